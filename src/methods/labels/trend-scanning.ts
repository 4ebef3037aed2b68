import { Path } from "#kernel-exports";
import { numbers } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { type NumberParam, integer, number } from "../params.ts";
import { costParams } from "./costs.ts";
import { DIRECTIONS, labeler } from "./labeler.ts";

function bars(title: string, help: string, value: number, least: number): NumberParam {
  return integer({ title, help, default: value, range: [least, 2000], slider: [least, 200], unit: "bars" });
}

export const trendScanning = labeler({
  id: "trend_scanning",
  title: "Trend scanning",
  help: "Lines are fitted to the closes ahead, over many windows. The clearest one gives the direction.",
  needs: [],
  shape: "trend",
  tellingColumn: "t_value",
  classes: () => DIRECTIONS,
  params: {
    min_window: bars("Shortest window", "The fewest closes in a fit, the event's own included.", 5, 3),
    max_window: bars("Longest window", "The most closes in a fit. Purging covers all of them.", 20, 3),
    step: bars("Step", "How much longer each window is than the last.", 1, 1),
    t_threshold: number({
      title: "Least t-value",
      help: "A slope with a smaller |t| counts as no direction. A random walk often passes 2, so this is no test.",
      range: [0, 1e6],
      unit: "|t|",
      slider: [0, 20],
      default: 0,
    }),
    ...costParams,
  },
  run({ tape, bars, events }, { min_window: shortest, max_window: longest, step, t_threshold }) {
    if (longest < shortest) {
      const message = `labels.max_window must be at least labels.min_window, and ${longest} is below ${shortest}.`;
      throw new InputError(message, "labels.max_window");
    }
    const windows = { shortest, longest, step };
    const { labels, tValue, fitFrom, fitTo } = tape.kernels.trendScan(bars, events, windows, t_threshold);
    const window = numbers(events.length, (i) =>
      Number.isNaN(tValue[i]) ? NaN : (labels.exitBar[i] ?? 0) - (events[i] ?? 0) + 1,
    );
    return {
      labels,
      kind: "signed",
      path: Path.Close,
      fit: { from: fitFrom, to: fitTo },
      columns: [
        { name: "t_value", kind: "number", values: tValue },
        { name: "window", kind: "integer", values: window },
      ],
    };
  },
});

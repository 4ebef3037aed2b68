import { gather } from "../../core/columns.ts";
import { reviewCalendar } from "../calendars/review.ts";
import { OFF, choice, column, grouped } from "../params.ts";
import { barrierParams } from "./barrier-params.ts";
import { BARRIER_PRESETS } from "./barrier-presets.ts";
import {
  BARRIER_CLASSES,
  BARRIER_NEEDS,
  entryTimes,
  labelByBarriers,
  reviewBarriers,
  suggestBarriers,
} from "./barriers.ts";
import { labeler } from "./labeler.ts";

export const tripleBarrier = labeler({
  id: "triple_barrier",
  title: "Triple barrier",
  help: "A trade ends at its take-profit (+1), its stop (−1) or its horizon (0), whichever comes first.",
  needs: [],
  optionNeeds: BARRIER_NEEDS,
  presets: BARRIER_PRESETS,
  shape: "box",
  tellingColumn: "label_bars",
  classes: ({ side }) => (side === "none" ? ["upper", "lower", "timeout"] : BARRIER_CLASSES),
  params: {
    ...barrierParams,
    side: choice({
      title: "Side",
      help: "A long trade profits when the price rises, a short one when it falls. With none, the barriers are symmetric and the label is the direction.",
      options: { long: "Long", short: "Short", none: "None", column: "Column" },
      default: "long",
    }),
    side_column: column({
      title: "Side column",
      help: "Long where it is above zero, short where it is below. Other events get no label.",
      appliesWhen: ({ side }) => side === "column",
    }),
    ...grouped("Target", {
      timeout: choice({
        title: "Label of a timeout",
        help: "Zero, or the sign of the trade's return.",
        options: { zero: "Zero", sign: "Sign" },
        default: "zero",
      }),
      target: choice({
        title: "Target",
        help: "The class, or the hours from entry to exit with the class's sign.",
        options: { class: "Class", hours: "Time to barrier" },
        default: "class",
      }),
    }),
  },
  suggest: suggestBarriers,
  review: (input, values) => [
    ...(values.side === "none" ? [] : reviewBarriers(values, values.side === "short")),
    ...reviewCalendar(input, values),
  ],
  run(input, values) {
    const { side, take_profit, take_profit_column } = values;
    const symmetric = {
      stop_loss: take_profit,
      stop_loss_column: take_profit_column,
      trailing_stop: OFF,
      trailing_stop_column: undefined,
    } as const;
    const set = labelByBarriers(
      input,
      side === "none" ? { ...values, ...symmetric } : values,
      side === "column" ? input.column(values.side_column) : Float64Array.of(side === "short" ? -1 : 1),
      values.timeout === "sign",
    );
    if (values.target === "class") return { ...set, kind: "signed" };
    const entered = gather(entryTimes(input, values), input.events);
    const label = input.tape.kernels.hoursToExit(set.labels.label, entered, set.labels.exitTime);
    return { ...set, labels: { ...set.labels, label }, kind: "continuous" };
  },
});

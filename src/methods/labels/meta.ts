import { reviewCalendar } from "../calendars/review.ts";
import { number } from "../params.ts";
import { SIGNAL_NEEDS, signalLines, signalOf, signalParams } from "../signals.ts";
import { barrierParams } from "./barrier-params.ts";
import { BARRIER_PRESETS } from "./barrier-presets.ts";
import {
  BARRIER_CLASSES,
  BARRIER_NEEDS,
  labelByBarriers,
  reviewBarriers,
  suggestBarriers,
} from "./barriers.ts";
import { netReturns } from "./costs.ts";
import { labeler } from "./labeler.ts";

export const metaLabels = labeler({
  id: "meta",
  title: "Meta-labels",
  help: "A primary signal picks each trade's side. The label says whether that trade paid (1) or not (0).",
  needs: ["positive_prices"],
  optionNeeds: { ...BARRIER_NEEDS, ...SIGNAL_NEEDS },
  presets: BARRIER_PRESETS,
  shape: "box",
  tellingColumn: "label_bars",
  classes: () => BARRIER_CLASSES,
  params: {
    ...signalParams,
    ...barrierParams,
    min_return: number({
      title: "Least return",
      help: "A trade counts as paying when its return after costs is above this.",
      range: [-1, 100],
      slider: [0, 0.02],
      default: 0,
      unit: "× price",
      group: "Target",
    }),
  },
  suggest: suggestBarriers,
  review: (input, values) => [...reviewBarriers(values, false), ...reviewCalendar(input, values)],
  run(input, values) {
    const { kernels } = input.tape;
    const set = labelByBarriers(input, values, signalOf(input, values));
    const label = kernels.exceeds(netReturns(kernels, set.labels, values), values.min_return);
    return { ...set, labels: { ...set.labels, label }, kind: "binary", guides: signalLines(input, values) };
  },
});

import { stage } from "../graph/stage.ts";
import { countBySign } from "../judging/rates.ts";
import { labelNotices } from "../judging/warnings.ts";
import { eventsStage } from "../labels/events-stage.ts";
import { labelsStage } from "../labels/labels-stage.ts";
import { WEIGHT_SECTIONS, weightsStage } from "../weights/weights-stage.ts";
import { barsSummary } from "./bars-summary.ts";

export const labelsSummary = stage("labels summary", WEIGHT_SECTIONS, async (run, symbol: string) => {
  const bars = await barsSummary(run, symbol);
  const events = await eventsStage(run, symbol);
  const { labels, kind, counts, resolution } = await labelsStage(run, symbol);
  const weights = await weightsStage(run, symbol);
  return {
    bars,
    counts,
    kind,
    byLabel: kind === "continuous" ? undefined : countBySign(labels),
    meanUniqueness: weights.independent / counts.labelled,
    resolutions: { events: events.resolution, labels: resolution, weights: weights.resolution },
    notices: await labelNotices(run, symbol),
  };
});

export type LabelsSummary = Awaited<ReturnType<typeof labelsSummary>>;

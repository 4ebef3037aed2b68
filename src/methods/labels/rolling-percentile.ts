import { type Labels, Path } from "#kernel-exports";
import { gather, indices } from "../../core/columns.ts";
import type { TableColumn } from "../../core/table.ts";
import {
  type Param,
  type ParamValues,
  type ValuesOf,
  choice,
  grouped,
  horizon,
  integer,
  number,
  itemsOf,
  list,
} from "../params.ts";
import { costParams } from "./costs.ts";
import { barsOrDuration, forwardParams, forwardReturns } from "./forward.ts";
import { type LabelerInput, labeler } from "./labeler.ts";

function listOf(item: Param, title: string, help: string): ReturnType<typeof list> {
  return list(item, { title, help, isOptional: true });
}

const percentile = number({
  title: "Percentile",
  help: "A long label needs a return at or above this percentile of recent returns; a short one, at or below it.",
  range: [0, 100],
  slider: [0, 100],
  unit: "%",
  measuredIn: "side",
});

const params = {
  ...forwardParams,
  tolerance: {
    ...forwardParams.tolerance,
    appliesWhen: ({ horizon: length, more_horizons }: ParamValues) =>
      itemsOf(`${length} ${more_horizons ?? ""}`).some((each) => typeof each === "string"),
  },
  side: choice({
    title: "Side",
    help: "Whether unusually high returns are sought, or unusually low ones.",
    options: { long: "Long", short: "Short" },
    default: "long",
  }),
  percentile,
  lookback: horizon({
    title: "Lookback",
    help: "The percentile is of the returns that ended this recently: bars, or a duration.",
    default: 500,
  }),
  min_samples: integer({
    title: "Fewest returns",
    help: "With fewer returns in the lookback there is no threshold, and no label.",
    range: [1, 1_000_000],
    unit: "returns",
  }),
  ...grouped("More columns", {
    more_horizons: listOf(
      forwardParams.horizon,
      "More horizons",
      "Further label columns, for horizons such as 5, 20, 1h.",
    ),
    more_percentiles: listOf(
      percentile,
      "More percentiles",
      "Further label columns, for percentiles such as 5, 95.",
    ),
    more_sides: choice({
      title: "Their sides",
      help: "Further percentiles below 50 are short and the others long, or all take the side chosen above.",
      options: { by_percentile: "By percentile", same: "The same" },
      default: "by_percentile",
      appliesWhen: ({ more_percentiles }) => more_percentiles !== undefined,
    }),
  }),
  ...costParams,
};

type Values = ValuesOf<typeof params>;

function labelsFor(input: LabelerInput, values: Values): { labels: Labels; thresholds: Float64Array } {
  const { kernels } = input.tape;
  const { closeTime } = input.bars;
  const all = forwardReturns({ ...input, events: indices(closeTime.length) }, values);
  const lookback = { ...barsOrDuration(values.lookback), fewestReturns: values.min_samples };
  const thresholds = kernels.realisedQuantile(
    all.exitReturn,
    all.horizonBar,
    closeTime,
    lookback,
    values.percentile / 100,
  );
  const side = values.side === "long" ? 1 : -1;
  return {
    labels: kernels.classifyByPercentile(forwardReturns(input, values), thresholds, side),
    thresholds,
  };
}

function moreColumns(input: LabelerInput, values: Values): TableColumn[] {
  const [horizons, percentiles] = [itemsOf(values.more_horizons), itemsOf(values.more_percentiles)];
  if (horizons.length + percentiles.length === 0) return [];
  return [...new Set([values.horizon, ...horizons])].flatMap((length) =>
    [...new Set([values.percentile, ...percentiles.map(Number)])].map((percent) => {
      const keepsSide = percent === values.percentile || values.more_sides === "same";
      const side = keepsSide ? values.side : percent < 50 ? "short" : "long";
      const { labels } = labelsFor(input, { ...values, horizon: length, percentile: percent, side });
      const { label } = input.tape.kernels.unresolveFrom(labels, input.finished);
      return { name: `label_${side}_p${percent}_h${length}`, kind: "integer", values: label };
    }),
  );
}

export const rollingPercentile = labeler({
  id: "rolling_percentile",
  title: "Rolling percentile",
  help: "1 for a return that is extreme beside those that had already ended at the event, and 0 otherwise.",
  needs: ["positive_prices"],
  shape: "move",
  tellingColumn: "threshold",
  classes: () => ["extreme", "", "ordinary"],
  params,
  suggest: (_input, { side, lookback }) => ({
    percentile: side === "short" ? 10 : 90,
    min_samples: typeof lookback === "number" ? Math.max(1, Math.min(1008, Math.floor(lookback / 10))) : 100,
  }),
  run(input, values) {
    const { labels, thresholds } = labelsFor(input, values);
    const threshold: TableColumn = {
      name: "threshold",
      kind: "return",
      values: gather(thresholds, input.events),
    };
    return { labels, kind: "binary", path: Path.Close, columns: [threshold, ...moreColumns(input, values)] };
  },
});

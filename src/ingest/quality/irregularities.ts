// What looks wrong in a series. Nothing here drops or repairs a row.
import { at } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import type { DataFacts, GivenBars, Series } from "../../core/market-data.ts";
import { sumOf } from "../../core/statistics.ts";
import { counted } from "../../core/text.ts";
import { formatDuration, formatIso } from "../../core/time.ts";
import type { Finding } from "../report.ts";
import { findTiesAndGaps } from "./spacing.ts";
import { findSpikes } from "./spikes.ts";
import { MOST_EXAMPLES, type RankedFinding, Tally } from "./tally.ts";

/** Of the price. Adjusted prices carry rounding errors below this. */
const ROUNDING = 1e-9;

function findContradictions({ open, high, low, close }: GivenBars): Tally {
  const contradictions = new Tally();
  for (let row = 0; row < open.length; row++) {
    const top = Math.max(at(open, row), at(close, row));
    const bottom = Math.min(at(open, row), at(close, row));
    const excess = Math.max(top - at(high, row), at(low, row) - bottom) / (Math.abs(top) || 1);
    if (excess > ROUNDING) contradictions.add(row, excess);
  }
  return contradictions;
}

/** Tied stamps, gaps, price spikes and bars that contradict themselves, each with its worst cases. */
export function findIrregularities(symbol: string, series: Series): Finding[] {
  const bars = "bars" in series ? series.bars : undefined;
  const [time, price] =
    "bars" in series ? [series.bars.openTime, series.bars.close] : [series.ticks.time, series.ticks.price];
  const example = (row: number, what: string): Finding["examples"][number] => ({
    where: `${symbol} ${formatIso(at(time, row))}`.trimStart(),
    what,
  });
  const { ties, gaps } = findTiesAndGaps(time, bars !== undefined);
  return [
    ...ties.findings("tied", (row, rows) => example(row, `${counted(rows, "row")} share this time`)),
    ...gaps.findings("gap", (row) =>
      example(row - 1, `the next row comes ${formatDuration(at(time, row) - at(time, row - 1))} later`),
    ),
    ...findSpikes(price).findings("spike", (row) =>
      example(row, `the price leaps from ${at(price, row - 1)} to ${at(price, row)} and comes back`),
    ),
    ...(bars
      ? findContradictions(bars).findings("contradiction", (row) => {
          const parts = (["open", "high", "low", "close"] as const).map(
            (name) => `${name} ${at(bars[name], row)}`,
          );
          return example(row, parts.join(", "));
        })
      : []),
  ];
}

/** One finding of each kind, with the worst examples; of unranked ones, the first. */
export function mergeFindings(findings: readonly RankedFinding[]): Finding[] {
  return [...new Set(findings.map(({ kind }) => kind))].map((kind) => {
    const alike = findings.filter((finding) => finding.kind === kind);
    const examples = alike.flatMap((finding) => finding.examples);
    examples.sort((a, b) => (b.severity ?? 0) - (a.severity ?? 0));
    return {
      kind,
      count: sumOf(alike, ({ count }) => count),
      examples: examples
        .slice(0, examples[0]?.severity === undefined ? undefined : MOST_EXAMPLES)
        .map(({ where, what }) => ({ where, what })),
    };
  });
}

/** Of merged findings, those that can falsify a label. Gaps, and ties among ticks, are ordinary. */
export function irregularityNotices(findings: readonly Finding[], dataKind: DataFacts["kind"]): Notice[] {
  return findings.flatMap(({ kind, count, examples: [worst] }): Notice[] => {
    const leads: Partial<Record<Finding["kind"], string>> = {
      spike: `Kept ${counted(count, "price spike")}, which can touch barriers that the market never did.`,
      contradiction: `Kept ${counted(count, "bar")} whose high and low do not enclose the open and close.`,
      ...(dataKind === "bars" && {
        tied: `Kept ${counted(count, "bar")} with the same time as the bar before.`,
      }),
    };
    const lead = leads[kind];
    return lead && worst ? [{ level: "warning", message: `${lead} At ${worst.where}: ${worst.what}.` }] : [];
  });
}

import type { ReactElement } from "react";
import { counted, wholePercent } from "../../../../core/text.ts";
import { type Figure, type KnownFigure, valueOf } from "../../../../engine/judging/figure.ts";
import type { Judgement } from "../../../../engine/judging/judgement.ts";
import { formatShare } from "../../../format.ts";

function against(figure: Figure, value: number, name: string): string[] {
  if ("reason" in figure || !figure.interval || Number.isNaN(value)) return [];
  const { low, high } = figure.interval;
  return [`${value < low ? "is above" : value > high ? "is below" : "cannot be told from"} ${name}`];
}

function verdict(hitRate: KnownFigure, { randomWalk, breakEvenRate, expectancy }: Judgement): string {
  if (!hitRate.interval)
    return "The labels cover too few separate stretches of data to put an interval on the hit rate.";
  const findings = [
    ...against(hitRate, valueOf(randomWalk.hitRate), "a random walk's"),
    // Break-even is an estimate too. The expectancy's interval holds the doubt about both.
    ...("value" in breakEvenRate ? against(expectancy, 0, "break-even") : []),
  ];
  const events = counted(Math.round(hitRate.interval.effectiveEvents), "independent event");
  const worth = `Allowing for overlap, the rate rests on about ${events}.`;
  return findings.length > 0 ? `The hit rate ${findings.join(", and ")}. ${worth}` : worth;
}

/** The hit rate and its interval, on one scale with the rates that it has to beat. */
export function HitRateScale({ judgement }: { judgement: Judgement }): ReactElement | null {
  const { hitRate, randomWalk, breakEvenRate } = judgement;
  if ("reason" in hitRate) return null;
  const marks = [
    { title: "Random walk", value: valueOf(randomWalk.hitRate) },
    { title: "Break-even", value: valueOf(breakEvenRate) },
  ].filter(({ value }) => !Number.isNaN(value));
  const { low, high } = hitRate.interval ?? { low: hitRate.value, high: hitRate.value };
  const shown = [low, high, ...marks.map(({ value }) => value)];
  const from = Math.max(0, Math.floor(20 * Math.min(...shown) - 0.5) / 20);
  const to = Math.min(1, Math.ceil(20 * Math.max(...shown) + 0.5) / 20);
  const place = (rate: number): string => `${(100 * (rate - from)) / (to - from)}%`;
  const rows = [{ title: "Hit rate", value: hitRate.value }, ...marks];
  return (
    <div className="hit-rate">
      <p data-testid="verdict">{verdict(hitRate, judgement)}</p>
      <figure aria-hidden>
        <div className="track">
          <i className="interval" style={{ left: place(low), width: place(from + high - low) }} />
          {rows.map(({ title, value }) => (
            <div key={title} className="row">
              <span>{title}</span>
              <b style={{ left: place(value) }}>{formatShare(value)}</b>
            </div>
          ))}
        </div>
        <figcaption>
          <span>{wholePercent(from)}</span>
          <span>{wholePercent(to)}</span>
        </figcaption>
      </figure>
    </div>
  );
}

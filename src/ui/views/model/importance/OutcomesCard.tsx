import type { ReactElement } from "react";
import { at } from "../../../../core/columns.ts";
import type { OutcomeCell, Outcomes, Quantile } from "../../../../engine/importance/outcomes.ts";
import { outcomesTable } from "../../../../engine/importance/tables.ts";
import { featureColumns } from "../../../../methods/features/choice.ts";
import { Card } from "../../../controls/Card.tsx";
import { Select, namedOptions } from "../../../controls/Pickers.tsx";
import { Scroller } from "../../../controls/Scroller.tsx";
import { MISSING, formatCount, formatNumber, formatReturn, formatShare } from "../../../format.ts";
import { useRecipe } from "../../../state/hooks.ts";
import { useQuery } from "../../../state/use-query.ts";
import { usePicks } from "./picks.ts";

const DEEPEST_SHADE = 36;

function rangeOf({ lowest, highest }: Quantile): string {
  return lowest === highest ? formatNumber(lowest) : `${formatNumber(lowest)} to ${formatNumber(highest)}`;
}

function Cell({ count, hitRate, expectancy, largest }: OutcomeCell & { largest: number }): ReactElement {
  if (count === 0) return <td className="muted">{MISSING}</td>;
  const shade = (DEEPEST_SHADE * Math.abs(expectancy)) / largest || 0;
  return (
    <td
      style={{
        background: `color-mix(in srgb, var(--${expectancy < 0 ? "loss" : "gain"}) ${shade}%, transparent)`,
      }}
    >
      <strong>{formatReturn(expectancy)}</strong>{" "}
      <small>
        {formatShare(hitRate)} of {formatCount(count)}
      </small>
    </td>
  );
}

function Grid({ features, quantiles: [across = [], down], cells }: Outcomes): ReactElement {
  const largest = Math.max(...cells.map(({ expectancy }) => Math.abs(expectancy) || 0));
  const rows = down?.map(rangeOf) ?? ["All events"];
  return (
    <Scroller className="outcome-grid">
      <table aria-label={`Outcomes by ${features.join(" and ")}`} className={down ? undefined : "single"}>
        <thead>
          <tr>
            <td />
            {across.map((quantile, i) => (
              <th key={i} scope="col">
                {rangeOf(quantile)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((title, row) => (
            <tr key={row}>
              <th scope="row">{title}</th>
              {across.map((_, column) => (
                <Cell key={column} {...at(cells, column * rows.length + row)} largest={largest} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

/** `leading` is the feature to show until the user picks one. */
export function OutcomesCard({ leading }: { leading?: string }): ReactElement {
  const recipe = useRecipe();
  const picks = usePicks();
  const names = recipe.features.flatMap(featureColumns);
  const first = [picks.first, leading, names[0]].find((name) => name && names.includes(name));
  const second = names.find((name) => name === picks.second && name !== first);
  const features = [first, second].filter((name) => name !== undefined);
  const { answer, busy, error } = useQuery("outcomeByQuantile", first ? recipe : undefined, features);
  const options = namedOptions(names);
  return (
    <Card
      title="Outcome by quantile"
      help="Expectancy is the mean return net of the labels' costs, on each event's side, and a hit is a net return above zero. Events count equally and may overlap, so a count overstates the evidence."
      exact={{
        name: "outcomes",
        table: answer && !busy && !error ? () => outcomesTable([answer]) : undefined,
      }}
      aside={
        <>
          across
          <Select
            label="Feature across"
            options={options}
            value={first}
            onChange={(name) => usePicks.setState({ first: name })}
          />
          down
          <Select
            label="Feature down"
            options={[{ value: "", title: "None" }, ...options.filter(({ value }) => value !== first)]}
            value={second ?? ""}
            onChange={(name) => usePicks.setState({ second: name })}
          />
        </>
      }
    >
      {answer && (
        <>
          <p className="help card-note">
            In sample: a description, not a test. Each cell has the net expectancy, then the share of its
            events that made money. Over all: {formatReturn(answer.overall.expectancy)},{" "}
            {formatShare(answer.overall.hitRate)} of {formatCount(answer.overall.count)}.
          </p>
          <Grid {...answer} />
        </>
      )}
    </Card>
  );
}

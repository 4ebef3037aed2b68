import { type ReactElement, useState } from "react";
import { create } from "zustand";
import { inputFault } from "../../../../core/errors.ts";
import { counted } from "../../../../core/text.ts";
import { type Sweepable, sweepables } from "../../../../engine/sweep/axes.ts";
import type { Measure } from "../../../../engine/sweep/cell.ts";
import type { LabelsSummary } from "../../../../engine/views/labels-summary.ts";
import type { Recipe } from "../../../../recipe/recipe.ts";
import { Card, Empty } from "../../../controls/Card.tsx";
import { FieldError } from "../../../controls/FieldError.tsx";
import { Segmented } from "../../../controls/Pickers.tsx";
import { SaveMenu } from "../../../export/SaveMenu.tsx";
import { formatCount } from "../../../format.ts";
import { ViewLayout } from "../../../shell/ViewLayout.tsx";
import { editRecipe } from "../../../state/edit-recipe.ts";
import { warn } from "../../../state/store.ts";
import { LabelChanges } from "../judge/LabelChanges.tsx";
import { PinButton, usePinned } from "../judge/Pin.tsx";
import type { LabelsPageProps } from "../page.ts";
import { AxisForm } from "./AxisForm.tsx";
import { CellFacts } from "./CellFacts.tsx";
import { Heatmap } from "./Heatmap.tsx";
import { MEASURES } from "./measures.ts";
import { type Planning, type SweepPlan, recipeAt, usePlan } from "./plan.ts";
import { type Sweep, useSweep } from "./use-sweep.ts";

const useMeasure = create<{ measure: Measure }>(() => ({ measure: "balance" }));

const DIRECTIONS = [
  ["x", "Across"],
  ["y", "Down"],
] as const;

function adopt(plan: SweepPlan, cell: number): void {
  const { bars, events, labels } = recipeAt(plan, cell);
  try {
    editRecipe({ bars, events, labels });
  } catch (error) {
    // A cell can be clicked before it is known to be invalid.
    warn(inputFault(error).message);
  }
}

function Headway({ done, total, milliseconds, isRunning, setCancelled }: Sweep): ReactElement {
  return (
    <div className="headway">
      <span data-testid="headway" className="muted">
        {done < total
          ? `${formatCount(done)} of ${counted(total, "cell")}`
          : `${counted(total, "cell")} in ${formatCount(milliseconds)} ms`}
      </span>
      {isRunning && <progress aria-label="Sweep" value={done / total} />}
      {done < total && (
        <button type="button" className="button" onClick={() => setCancelled(isRunning)}>
          {isRunning ? "Cancel" : "Resume"}
        </button>
      )}
    </div>
  );
}

function SweepMap({
  plan,
  offered,
  pick,
  setRange,
}: Required<Planning> & { offered: Sweepable[] }): ReactElement {
  const sweep = useSweep(plan);
  const { measure } = useMeasure();
  const [pointed, setPointed] = useState<number>();
  const pinned = usePinned();
  const { cells, error } = sweep;
  return (
    <>
      <section data-saves className="sweep" aria-label="Sweep">
        <header>
          <Segmented
            label="Measure"
            value={measure}
            options={Object.entries(MEASURES).map(([value, { title }]) => ({ value, title }))}
            onChange={(value) => useMeasure.setState({ measure: value as Measure })}
          />
          <Headway {...sweep} />
          <SaveMenu title="Sweep" />
        </header>
        <p className="help">{MEASURES[measure].help} Click a cell to adopt its values.</p>
        {error && (
          <FieldError>Tickbench hit a fault of its own, and the sweep stopped. {error.message}</FieldError>
        )}
        <Heatmap {...{ plan, cells, measure }} onPoint={setPointed} onAdopt={(cell) => adopt(plan, cell)} />
        <p className={measure === "netReturn" ? "help caution" : "help"}>
          Picking the best cell by net return is in-sample: all cells see the same data, so the best is partly
          luck, and flatters any score measured on that data later. Check it on data that the sweep has not
          seen.
        </p>
      </section>
      <div className="cards column side">
        <Card title="Parameters" grow={0} aside={<PinButton recipe={plan.recipe} />}>
          <div className="axes">
            {DIRECTIONS.map(([direction, title]) => (
              <AxisForm
                key={direction}
                {...{ title, offered }}
                axis={plan[direction]}
                onPick={(key) => pick(direction, key)}
                onRange={(range) => setRange(plan[direction], range)}
              />
            ))}
          </div>
        </Card>
        {pinned && <LabelChanges recipe={plan.recipe} pinned={pinned} />}
        <CellFacts {...{ plan, cells, pointed, measure }} />
      </div>
    </>
  );
}

function Planned({ summary, recipe }: { summary: LabelsSummary; recipe: Recipe }): ReactElement {
  const offered = sweepables({ ...summary.resolutions, bars: summary.bars.resolution });
  const { plan, ...edits } = usePlan(recipe, offered);
  return plan ? (
    <SweepMap {...{ plan, offered }} {...edits} />
  ) : (
    <Empty>A sweep needs two numeric parameters.</Empty>
  );
}

export function SweepPage({ frame, summary, recipe }: LabelsPageProps): ReactElement {
  return <ViewLayout {...frame} top={summary && recipe && <Planned {...{ summary, recipe }} />} />;
}

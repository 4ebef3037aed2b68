// The dataset as a search sees it: the earlier rows, with the later ones held out.
import { at, gather } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { counted } from "../../core/text.ts";
import { methodById } from "../../methods/method.ts";
import { splitters, trainTest } from "../../methods/validation/index.ts";
import { Role, rowsWithRole } from "../../methods/validation/purge.ts";
import { weightings } from "../../methods/weights/index.ts";
import { sampled } from "../bars/bars-stage.ts";
import { ledgerOf, ledgerStage } from "../bets/ledger.ts";
import { datasetStage } from "../dataset/dataset-stage.ts";
import { type Run, stage } from "../graph/stage.ts";
import { fewestRowsFor } from "../model/cross-validate.ts";
import { problemStage } from "../model/problem.ts";
import { FOLD_SECTIONS, type FoldSections } from "../validation/folds-stage.ts";

/** Weighs `rows` anew among themselves, since the weights' scale and decay depend on every label. */
async function weighedApart(run: Run<FoldSections>, rows: Int32Array): Promise<Float64Array> {
  const { dataset } = await datasetStage(run);
  const { weights } = run.recipe;
  const weight = dataset.weight.slice();
  for (const [code, symbol] of run.data.symbols.entries()) {
    const own = rows.filter((row) => dataset.symbol[row] === code);
    const base = await sampled(run, symbol);
    const labels = {
      eventBar: gather(dataset.bar, own),
      exitBar: gather(dataset.exitBar, own),
      exitReturn: gather(dataset.exitReturn, own),
      label: gather(dataset.label, own),
    };
    const overlap = base.tape.kernels.uniqueness(labels.eventBar, labels.exitBar, base.bars.close.length);
    const weighed = methodById(weightings, weights.method).run({ ...base, labels, overlap }, weights);
    own.forEach((row, i) => (weight[row] = at(weighed, i)));
  }
  return weight;
}

export const earlierRowsStage = stage("earlier rows", FOLD_SECTIONS, async (run, holdout: number) => {
  const { validation } = run.recipe;
  const { dataset } = await datasetStage(run);
  const spans = { start: dataset.eventTime, end: dataset.endTime };
  const finalRoles = at(trainTest.run(spans, { train_share: 1 - holdout, embargo: validation.embargo }), 0);
  const rows = rowsWithRole(finalRoles, Role.Train);

  const earlier = { start: gather(spans.start, rows), end: gather(spans.end, rows) };
  const folds = methodById(splitters, validation.method)
    .run(earlier, validation)
    .map((roles) => {
      const all = new Uint8Array(finalRoles.length).fill(Role.Unused);
      rows.forEach((row, i) => (all[row] = at(roles, i)));
      return all;
    });
  if (rows.length < fewestRowsFor(folds.length)) {
    throw new InputError(
      `The hold-out, its purge and its embargo leave ${counted(rows.length, "row")} to search on, too few for ${counted(folds.length, "fold")}. Lower search.holdout, or use more data.`,
      "search.holdout",
    );
  }

  const whole = { ...(await problemStage(run)), weight: await weighedApart(run, rows) };
  const seen = new Set(gather(whole.label, rows));
  const classLabels = whole.relabel
    ? whole.classLabels
    : whole.classLabels.filter((label) => seen.has(label));
  return {
    rowCount: rows.length,
    /** What the trials are given. Its folds leave the later rows unused. */
    problem: { ...whole, classLabels },
    folds,
    // In periods as long as the audit's, so that the Sharpe ratios compare.
    ledger: await ledgerOf(run, folds, (await ledgerStage(run)).periods.length),
    /** The winner's one fit to all the earlier rows, tested on the hold-out. */
    final: { problem: whole, roles: finalRoles },
  };
});

import { at, rowsBetween } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import { roundToDigits } from "../../core/rounding.ts";
import { counted } from "../../core/text.ts";
import { AUTOMATIC_SAMPLER, automaticSampler, samplers } from "../../methods/bars/index.ts";
import type { Sampling } from "../../methods/bars/sampler.ts";
import { applyChoice } from "../../methods/method.ts";
import type { Sampled, Tape } from "../../methods/tape.ts";
import { type Run, stage } from "../graph/stage.ts";

/** The ticks after the last finished bar. */
interface Unfinished {
  ticks: number;
  volume: number;
}

function unfinishedAfter(tape: Tape, used: number): Unfinished {
  const { rows } = tape.facts;
  if (used === rows) return { ticks: 0, volume: 0 };
  const size = tape.givenBars?.volume.slice(used) ?? tape.ticks.size.slice(used, rows);
  return { ticks: size.length, volume: at(tape.kernels.rollingSum(size, size.length), size.length - 1) };
}

function barNotices(tape: Tape, { bars, finished }: Sampling, { ticks, volume }: Unfinished): Notice[] {
  const held =
    counted(ticks, tape.givenBars ? "row" : "tick") +
    (volume > 0 ? ` (volume ${roundToDigits(volume, 12)})` : "");
  if (finished === 0)
    return [{ level: "warning", message: `No bar finishes in ${held}. Make the bars smaller.` }];
  const fate = bars.ends.length > finished ? "is kept, and will change as data is added" : "is left out";
  return ticks > 0 ? [{ level: "info", message: `The unfinished last bar, ${held}, ${fate}.` }] : [];
}

const wholeBars = stage("bars", ["bars"], async ({ data, recipe }, symbol: string) => {
  const tape = await data.tape(symbol);
  const choice =
    recipe.bars.method === AUTOMATIC_SAMPLER ? { method: automaticSampler(tape.met) } : recipe.bars;
  const { output, resolution, notices } = applyChoice("bars", samplers, choice, tape, tape.met);
  const unfinished = unfinishedAfter(tape, output.bars.ends[output.finished - 1] ?? 0);
  return {
    ...output,
    resolution,
    unfinished,
    notices: [...notices, ...barNotices(tape, output, unfinished)],
  };
});

export async function barsStage(run: Run<"bars">, symbol: string): ReturnType<typeof wholeBars> {
  const { cut } = run.data;
  if (!cut) return wholeBars(run, symbol);
  const whole = await wholeBars({ ...run, data: cut.whole }, symbol);
  return {
    ...whole,
    bars: rowsBetween(whole.bars, 0, cut.bars),
    diagnostics: rowsBetween(whole.diagnostics, 0, cut.bars),
    finished: Math.min(whole.finished, cut.bars),
  };
}

/** The input of every method that works on bars. */
export async function sampled(
  run: Run<"bars">,
  symbol: string,
  columns = new Map<string, Float64Array>(),
): Promise<Sampled> {
  const { bars } = await barsStage(run, symbol);
  const column = (name: string): Float64Array => {
    const values = columns.get(name);
    if (!values) throw new RangeError(`The column ${name} was not loaded`);
    return values;
  };
  return { bars, tape: await run.data.tape(symbol), column };
}

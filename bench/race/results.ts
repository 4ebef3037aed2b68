const SAMPLES = 200;

/** One side's time for a case, with some of its result. */
export interface Timed {
  case: string;
  ms: number;
  values: (number | null)[];
}

export interface OurTimed extends Timed {
  /** How long this machine takes to copy as many bytes as the case's inputs have. */
  copyMs?: number;
}

export interface PeerTimed extends Timed {
  peer: string;
  /** On a few rows, so mostly compilation. */
  firstCallMs: number;
}

export const groupOf = (title: string) => title.split(" ")[0]!;

/** As `sample` in bench/peers/timing.py: the length, and values from the second half. */
export function sample(all: Float64Array, count = all.length) {
  const values = all.subarray(0, count);
  const picked = Array.from({ length: SAMPLES }, (_, i) =>
    values.at(-1 - Math.floor((i * (count >> 1)) / SAMPLES))!,
  );
  return [values.length, ...picked.map((value) => (Number.isFinite(value) ? value : null))];
}

export const quantileOf = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1]!;

export const median = (values: number[]) => quantileOf(values, 0.5);

/** Of each sampled column's typical size. Peers' running sums drift over a million bars; accuracies are a point apart at most. */
const TOLERANCE: Record<string, number> = { talib: 1e-5, features: 1e-5, forest: 0.01, bars: 1e-7 };

/** Undefined if the two sides have the same result. */
export function difference(ours: Timed, theirs: Timed) {
  if (ours.values.length !== theirs.values.length)
    return `${ours.values.length} values against ${theirs.values.length}`;
  const tolerance = TOLERANCE[groupOf(ours.case)] ?? 1e-9;
  const at = theirs.values.findIndex((value, i) => {
    const mine = ours.values[i]!;
    if (value === null || mine === null) return value !== mine;
    // Each sampled column starts with its length. The forest's accuracy stands in that place too.
    const start = i - (i % (SAMPLES + 1));
    const column = theirs.values.slice(start + 1, start + 1 + SAMPLES).map((each) => Math.abs(each ?? 0));
    const size = i === start ? Math.min(1, value) : Math.max(median(column), Math.abs(value));
    return Math.abs(mine - value) > tolerance * size;
  });
  return at < 0 ? undefined : `value ${at} is ${ours.values[at]} against ${theirs.values[at]}`;
}

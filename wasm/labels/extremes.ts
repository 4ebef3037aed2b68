import { Column, F64s } from "../core/column";
import { Band } from "./band";
import { Path, PathBars } from "./rules";

const SHIFT = 6;
const BLOCK = 1 << SHIFT;

/** The first index in [from, to) that reaches `upper` or `lower`, or else `to`. It tests four at a time. */
export function firstOutside(high: F64s, low: F64s, from: i32, to: i32, upper: f64, lower: f64): i32 {
  const uppers = f64x2.splat(upper);
  const lowers = f64x2.splat(lower);
  for (; from + 4 <= to; from += 4) {
    const near = v128.and(f64x2.lt(high.vector(from), uppers), f64x2.gt(low.vector(from), lowers));
    const far = v128.and(f64x2.lt(high.vector(from + 2), uppers), f64x2.gt(low.vector(from + 2), lowers));
    const inside = i64x2.bitmask(near) | (i64x2.bitmask(far) << 2);
    if (inside != 0b1111) return from + ctz(~inside);
  }
  while (from < to && high[from] < upper && low[from] > lower) from++;
  return from;
}

/** Highs and lows, over blocks of blocks of them, so that a long horizon costs little more than a short one. */
@unmanaged
export class Extremes {
  private blocks: Extremes | null = null;

  constructor(
    public high: F64s,
    public low: F64s,
  ) {}

  /** The first index in [from, to) that reaches `upper` or `lower`, or else `to`. */
  firstOutside(from: i32, to: i32, upper: f64, lower: f64): i32 {
    const high = this.high;
    const low = this.low;
    if (to - from > 3 * BLOCK) {
      const edge = (from | (BLOCK - 1)) + 1;
      const found = this.firstOutside(from, edge, upper, lower);
      if (found < edge) return found;
      from = this.coarser().firstOutside(edge >> SHIFT, to >> SHIFT, upper, lower) << SHIFT;
    }
    return firstOutside(high, low, from, to, upper, lower);
  }

  /** The first index in [from, to) that a trailing `band` does not pass, or else `to`. It follows up to there. */
  firstAtRisk(from: i32, to: i32, band: Band): i32 {
    for (; from < to; from++) {
      if ((from & (BLOCK - 1)) == 0 && to - from > 3 * BLOCK)
        from = this.coarser().firstAtRisk(from >> SHIFT, to >> SHIFT, band) << SHIFT;
      if (from == to || !band.passes(this.high[from], this.low[from])) break;
    }
    return from;
  }

  /** The highest value in [from, to) for a `sign` of +1; minus the lowest for −1. */
  furthest(from: i32, to: i32, sign: f64): f64 {
    if (to - from > 3 * BLOCK) {
      const first = (from >> SHIFT) + 1;
      const last = to >> SHIFT;
      const ends = max(this.furthest(from, first << SHIFT, sign), this.furthest(last << SHIFT, to, sign));
      return max(ends, this.coarser().furthest(first, last, sign));
    }
    const values = sign > 0 ? this.high : this.low;
    let best = -Infinity;
    for (let i = from; i < to; i++) if (sign * values[i] > best) best = sign * values[i];
    return best;
  }

  private coarser(): Extremes {
    let blocks = this.blocks;
    if (blocks) return blocks;
    const count = this.high.length >> SHIFT;
    blocks = new Extremes(Column.uninitialised<f64>(count), Column.uninitialised<f64>(count));
    for (let block = 0; block < count; block++) {
      blocks.high[block] = this.furthest(block << SHIFT, (block + 1) << SHIFT, 1);
      blocks.low[block] = -this.furthest(block << SHIFT, (block + 1) << SHIFT, -1);
    }
    this.blocks = blocks;
    return blocks;
  }
}

export function extremesOn(path: Path, bars: PathBars): Extremes {
  return path == Path.Close ? new Extremes(bars.close, bars.close) : new Extremes(bars.high, bars.low);
}

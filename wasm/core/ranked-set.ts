import { Column, F64s, I32s } from "./column";
import { orderOf } from "./sort";

const EXPONENT: u64 = 0x7ff0000000000000;
/** Sums are exact up to about this many times the scale that `sumAround` was given. */
const HEADROOM: f64 = 1024;

/** A changing subset of a column's known values, with its order statistics in O(log n): a Fenwick tree over ranks. */
@unmanaged
export class RankedSet {
  size: i32 = 0;
  private order: I32s;
  private rank: I32s;
  private tree: I32s;
  private sums: F64s;
  private origin: f64 = 0;
  private coarse: f64 = 0;

  constructor(private values: F64s) {
    const order = orderOf(values);
    const rank = Column.filled<i32>(values.length, -1);
    for (let i = 0; i < order.length; i++) rank[order[i]] = i;
    this.order = order;
    this.rank = rank;
    this.tree = Column.filled<i32>(order.length + 1, 0);
    this.sums = Column.filled<f64>(order.length + 1, 0);
  }

  /**
   * Sums are of distances from `origin`, rounded to about 10⁻¹³ of `scale`. Within HEADROOM they then add
   * exactly, so a value that has left leaves no trace. Call it while the set is empty.
   */
  sumAround(origin: f64, scale: f64): void {
    this.origin = origin;
    // Adding 1.5 × a power of two and taking it away again rounds to that number's last place.
    this.coarse = 1.5 * HEADROOM * reinterpret<f64>(reinterpret<u64>(scale) & EXPONENT);
  }

  /** `change` is +1 to add the value at `index`, and −1 to remove it. Unknown values are passed over. */
  update(index: i32, change: i32): void {
    if (this.rank[index] < 0) return;
    this.size += change;
    const excess = change * (this.values[index] - this.origin + this.coarse - this.coarse);
    for (let node = this.rank[index] + 1; node < this.tree.length; node += node & -node) {
      this.tree[node] += change;
      this.sums[node] += excess;
    }
  }

  /** The member with `below` members before it. */
  nth(below: i32): f64 {
    return this.values[this.order[this.rankOfNth(below)]];
  }

  /** Interpolated between ranks. */
  quantile(share: f64): f64 {
    const place = share * (this.size - 1);
    const lower = this.nth(<i32>place);
    return place == floor(place)
      ? lower
      : lower + (this.nth(<i32>place + 1) - lower) * (place - floor(place));
  }

  /** The member whose rank is nearest to the quantile's. */
  @inline nearestQuantile(share: f64): f64 {
    return this.nth(<i32>floor(share * (this.size - 1) + 0.5));
  }

  /** How many members are below `value`, or with `orEqual` at most that. */
  countBelow(value: f64, orEqual: bool): i32 {
    let from = 0;
    for (let to = this.order.length; from < to;) {
      const middle = (from + to) >> 1;
      const other = this.values[this.order[middle]];
      if (other < value || (orEqual && other == value)) from = middle + 1;
      else to = middle;
    }
    let count = 0;
    for (let node = from; node > 0; node &= node - 1) count += this.tree[node];
    return count;
  }

  /** Σ (member − origin) over the `count` lowest members. */
  sumOfLowest(count: i32, origin: f64): f64 {
    if (count == 0) return 0;
    // The exact parts come first: which nodes hold them depends on the ranks of values still to come.
    let sum = 0.0;
    for (let node = this.rankOfNth(count - 1) + 1; node > 0; node &= node - 1) sum += this.sums[node];
    return sum + count * (this.origin - origin);
  }

  private rankOfNth(below: i32): i32 {
    let node = 0;
    for (let step = 1 << (31 - clz(this.tree.length)); step > 0; step >>= 1) {
      if (node + step >= this.tree.length || this.tree[node + step] > below) continue;
      node += step;
      below -= this.tree[node];
    }
    return node;
  }
}

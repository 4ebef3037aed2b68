import { Column, F64s, I32s } from "../core/column";

/** The values of a moving window that no later one has reached. The first is the window's extreme. */
@unmanaged
export class Leaders {
  private places: I32s;
  private first: i32 = 0;
  private end: i32 = 0;

  /** `sign` is +1 for the highest values, and −1 for the lowest. */
  constructor(
    private values: F64s,
    private sign: f64,
  ) {
    this.places = Column.uninitialised<i32>(values.length);
  }

  /** Call it for each index in turn. */
  add(index: i32): void {
    while (this.end > this.first && !this.isBeyond(this.end - 1, this.values[index])) this.end--;
    this.places[this.end++] = index;
  }

  forgetBefore(from: i32): void {
    while (this.first < this.end && this.places[this.first] < from) this.first++;
  }

  /** 0 if there is none. Earlier values are forgotten. */
  extremeSince(from: i32): f64 {
    this.forgetBefore(from);
    return this.first < this.end ? this.values[this.places[this.first]] : 0;
  }

  /** The latest index whose value lies beyond `level`, or −1. */
  lastBeyond(level: f64): i32 {
    let from = this.first;
    for (let to = this.end; from < to;) {
      const middle = (from + to) >> 1;
      if (this.isBeyond(middle, level)) from = middle + 1;
      else to = middle;
    }
    return from > this.first ? this.places[from - 1] : -1;
  }

  @inline private isBeyond(slot: i32, level: f64): bool {
    return this.sign * this.values[this.places[slot]] > this.sign * level;
  }
}

import { Column, I32s } from "../core/column";
import { CARRIAGE_RETURN, LINE_FEED, QUOTE, SPACE, Text, ZERO } from "./text";

/** Where each cell of some whole lines ends. */
@unmanaged
export class CellEnds {
  /** Begins with −1, the end of the cell before the first. */
  ends: I32s;
  private count: i32 = 1;
  private lines: i32 = 0;
  private returns: i32 = 0;
  private strange: i32 = 0;
  private separatorBytes: v128;
  private feedBytes: v128 = i8x16.splat(<i8>LINE_FEED);
  private spaceBytes: v128 = i8x16.splat(<i8>SPACE);
  private quoteBytes: v128 = i8x16.splat(<i8>QUOTE);

  constructor(
    private text: Text,
    separator: i32,
  ) {
    this.separatorBytes = i8x16.splat(<i8>separator);
    // The −1, an end for every byte, and the three that `mark` may write past the last.
    this.ends = Column.uninitialised<i32>(1 + text.length + 3);
    this.ends[0] = -1;
  }

  /** The number of lines, if they are unquoted ASCII and each has `width` cells. Else 0. */
  find(width: i32): i32 {
    const text = this.text;
    const ends = this.ends;
    const whole = text.length & ~63;
    const tail = Column.filled<u8>(64, <u8>ZERO);
    memory.copy(tail.address(0), text.address(whole), text.length - whole);
    for (let at = 0; at <= whole; at += 64) this.mark(at < whole ? text.address(at) : tail.address(0), at);

    const lines = this.lines;
    if (this.strange != 0 || <i64>lines * width != this.count - 1) return 0;
    let lineReturns = 0;
    for (let line = 1; line <= lines; line++) {
      const end = ends[line * width];
      if (text[end] != LINE_FEED) return 0;
      lineReturns += i32(end > 0 && text[end - 1] == CARRIAGE_RETURN);
    }
    return lineReturns == this.returns && ends[lines * width] == text.length - 1 ? lines : 0;
  }

  @inline private mark(address: usize, at: i32): void {
    let marks: u64 = 0;
    let feeds: u64 = 0;
    let others: u64 = 0;
    for (let part = 0; part < 64; part += 16) {
      const bytes = v128.load(address + part);
      const isFeed = i8x16.eq(bytes, this.feedBytes);
      const isMark = v128.or(isFeed, i8x16.eq(bytes, this.separatorBytes));
      // As signed bytes, all that is not ASCII lies below the space too.
      const isOther = v128.or(i8x16.lt_s(bytes, this.spaceBytes), i8x16.eq(bytes, this.quoteBytes));
      marks |= (<u64>i8x16.bitmask(isMark)) << part;
      feeds |= (<u64>i8x16.bitmask(isFeed)) << part;
      others |= (<u64>i8x16.bitmask(isOther)) << part;
    }
    for (others &= ~marks; others != 0; others &= others - 1) {
      if (load<u8>(address + <usize>ctz(others)) == CARRIAGE_RETURN) this.returns++;
      else this.strange++;
    }
    this.lines += <i32>popcnt(feeds);
    const ends = this.ends;
    const count = this.count + <i32>popcnt(marks);
    // Four at a time, past the last if need be, so that the loop's end is easier to predict.
    for (let i = this.count; i < count; i += 4) {
      ends[i] = at + <i32>ctz(marks);
      ends[i + 1] = at + <i32>ctz((marks &= marks - 1));
      ends[i + 2] = at + <i32>ctz((marks &= marks - 1));
      ends[i + 3] = at + <i32>ctz((marks &= marks - 1));
      marks &= marks - 1;
    }
    this.count = count;
  }
}

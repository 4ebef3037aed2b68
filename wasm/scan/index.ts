// Reads the plainly written cells of some lines of a table, and lists the others for the general parsers.
import { Column, I32s, I64s } from "../core/column";
import { NO_TIME } from "../core/time";
import { CellEnds } from "./cells";
import { bytesBefore, decimal, lastBytes } from "./digits";
import { CARRIAGE_RETURN, Text } from "./text";
import { epoch, isoTime, zoneLength } from "./times";

export enum CellKind {
  /** None is read here. */
  Odd,
  /** As an f64. */
  Number,
  /** A number that is not negative. */
  Amount,
  Epoch,
  IsoTime,
  /** The row where the same word stood before. Its first time, a word is odd. */
  Word,
}

@unmanaged
class ScanPlan {
  separator!: i32;
  width!: i32;
  /** The wanted columns, and how to read each. */
  columns!: I32s;
  kinds!: I32s;
  epochPlaces!: I32s;
}

@unmanaged
class Scan {
  /** 0 if the lines are not a plain table. */
  rows!: i32;
  /** Column after column. */
  values!: I64s;
  /** The row, start and end of each odd cell, column after column; and where each column's part of that ends. */
  odd!: I32s;
  oddEnds!: I32s;
  /** How many of the times that were read here name a zone. */
  zoned!: i32;
}

/** Marks a cell that was not read. No number is read as these bits either, which are those of −0. */
const UNREAD = NO_TIME;

const WORD_BITS = 10;

/** Remembers the last row of each short word, as far as the words do not share a slot. */
@unmanaged
class Words {
  private spellings: I64s = Column.filled<i64>(2 << WORD_BITS, -1);
  private rows: I32s = Column.uninitialised<i32>(1 << WORD_BITS);

  @inline earlierRow(text: Text, start: i32, end: i32, row: i32): i64 {
    if (end - start > 16) return UNREAD;
    const word = lastBytes(bytesBefore(text, end), end - start);
    const front = i64x2.extract_lane(word, 0);
    const back = i64x2.extract_lane(word, 1);
    const slot = <i32>(((front + rotr<i64>(back, 29)) * 0x2545f4914f6cdd1d) >>> (64 - WORD_BITS));
    if (this.spellings[2 * slot] == front && this.spellings[2 * slot + 1] == back) return this.rows[slot];
    this.spellings[2 * slot] = front;
    this.spellings[2 * slot + 1] = back;
    this.rows[slot] = row;
    return UNREAD;
  }
}

// @inline
function readCells(kind: CellKind, text: Text, plan: ScanPlan, ends: I32s, scan: Scan, index: i32): void {
  const rows = scan.rows;
  const width = plan.width;
  const isLast = plan.columns[index] == width - 1;
  const mayBeNegative = plan.kinds[index] == CellKind.Number;
  const values = scan.values;
  const odd = scan.odd;
  const words = kind == CellKind.Word ? new Words() : null;
  let oddCount = index > 0 ? scan.oddEnds[index - 1] : 0;
  for (let row = 0, cell = plan.columns[index]; row < rows; row++, cell += width) {
    const start = ends[cell] + 1;
    let end = ends[cell + 1];
    if (isLast && end > start && text[end - 1] == CARRIAGE_RETURN) end--;
    let value = UNREAD;
    if (kind == CellKind.Number) {
      const number = decimal(text, start, end);
      if (number >= 0 || (number < 0 && mayBeNegative)) value = reinterpret<i64>(number);
    } else if (kind == CellKind.Word) value = changetype<Words>(words).earlierRow(text, start, end, row);
    else if (kind == CellKind.Epoch) value = epoch(text, start, end, plan.epochPlaces);
    else if (kind == CellKind.IsoTime) {
      value = isoTime(text, start, end);
      scan.zoned += i32(value != UNREAD && zoneLength(text, start, end) > 0);
    }
    values[index * rows + row] = value;
    if (value != UNREAD) continue;
    odd[oddCount++] = row;
    odd[oddCount++] = start;
    odd[oddCount++] = end;
  }
  scan.oddEnds[index] = oddCount;
}

export function scanLines(text: Text, plan: ScanPlan): Scan {
  const cells = new CellEnds(text, plan.separator);
  const ends = cells.ends;
  const rows = cells.find(plan.width);
  const wanted = plan.columns.length;
  const scan: Scan = {
    rows,
    values: Column.uninitialised<i64>(wanted * rows),
    odd: Column.uninitialised<i32>(3 * wanted * rows),
    oddEnds: Column.uninitialised<i32>(wanted),
    zoned: 0,
  };
  for (let i = 0; i < wanted; i++) {
    // Each kind gets a loop of its own.
    const kind = plan.kinds[i];
    if (kind == CellKind.Number || kind == CellKind.Amount)
      readCells(CellKind.Number, text, plan, ends, scan, i);
    else if (kind == CellKind.Word) readCells(CellKind.Word, text, plan, ends, scan, i);
    else if (kind == CellKind.Epoch) readCells(CellKind.Epoch, text, plan, ends, scan, i);
    else if (kind == CellKind.IsoTime) readCells(CellKind.IsoTime, text, plan, ends, scan, i);
    else readCells(CellKind.Odd, text, plan, ends, scan, i);
  }
  scan.odd.truncate(scan.oddEnds[wanted - 1]);
  return scan;
}

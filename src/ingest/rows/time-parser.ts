import { DAY_SECONDS } from "../../core/time.ts";
import { Moment, addClock, parseDateTime } from "../cells/calendar.ts";
import { Cursor } from "../cells/cursor.ts";
import type { DateOrder } from "../cells/dates.ts";
import { SERIAL_ORIGIN, addDays, parseEpoch, parseSinceMidnight } from "../cells/epochs.ts";
import { ORDERED_DATE, type TimeLayout } from "../layout/time-layout.ts";

/** Writes seconds × 10^9 + nanos as the two halves of an int64, which spares a BigInt a row. */
function writeTime(halves: Int32Array, row: number, { seconds, nanos }: Moment): void {
  const low = (Math.imul(seconds, 1e9) + nanos) >>> 0;
  halves[2 * row] = low;
  // The double is off by a few thousand at most, which rounding to a multiple of 2^32 removes.
  halves[2 * row + 1] = Math.round((seconds * 1e9 + nanos - low) / 0x1_0000_0000);
}

/** Reads one file's times. */
export class TimeParser {
  /** Whether the times are in UTC already. The first row decides, and the rest must agree. */
  isAbsolute?: boolean;
  private readonly moment = new Moment();

  constructor(
    private readonly layout: TimeLayout,
    private readonly order: DateOrder,
  ) {}

  parse(cell: Cursor, clock: Cursor | undefined, halves: Int32Array, row: number): void {
    const { moment } = this;
    this.readWhole(cell);
    if (clock) {
      if (moment.seconds % DAY_SECONDS !== 0)
        cell.fail("holds more than a date, though the time of day has a column of its own");
      this.addClockCell(clock);
    }
    this.isAbsolute ??= moment.isAbsolute;
    if (moment.isAbsolute !== this.isAbsolute) {
      (clock ?? cell).fail(
        moment.isAbsolute
          ? "names a zone, but the first row does not"
          : "names no zone, but the first row does",
      );
    }
    writeTime(halves, row, moment);
  }

  private readWhole(cell: Cursor): void {
    const { moment } = this;
    const { form, unit, day, stepMs, needsOrder } = this.layout;
    if (form === "calendar" && !needsOrder && cell.digitsAhead() < 3 && ORDERED_DATE.test(cell.text())) {
      cell.ask("is not written as the first dates are. Set data.date_order", "data.date_order");
    }
    if (form === "calendar") parseDateTime(cell, this.order, moment);
    else if (form === "serial") {
      moment.setDay(SERIAL_ORIGIN);
      addDays(cell, stepMs, moment);
    } else if (!day) parseEpoch(cell, unit, moment);
    else if (unit) parseSinceMidnight(cell, unit, day.seconds, moment);
    else {
      moment.setDay(day.seconds);
      addClock(cell, moment);
    }
  }

  private addClockCell(cell: Cursor): void {
    const { clock: { spelling = "text" } = {}, stepMs } = this.layout;
    if (spelling === "days") return addDays(cell, stepMs, this.moment);
    const lostZeros = spelling !== "text" && !cell.done && cell.end - cell.start < spelling.length;
    if (!lostZeros) return addClock(cell, this.moment);
    addClock(Cursor.over(cell.text().padStart(spelling.length, "0"), cell.column), this.moment);
  }
}

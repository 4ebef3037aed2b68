// Signs that a file was harmed before it came here: a last line cut short, and rounded times.
import { at } from "../../core/columns.ts";
import type { Notice } from "../../core/errors.ts";
import { sumOf } from "../../core/statistics.ts";
import { counted, quoted } from "../../core/text.ts";
import { NANOSECONDS } from "../../core/time.ts";
import { type Layout, holdsBars } from "../layout/layout.ts";
import type { Finding } from "../report.ts";
import type { TextRecord } from "../text/records.ts";
import type { Rows } from "./rows.ts";

function decimalsOf(text: string): number {
  return /[.,](\d*)$/.exec(text)?.[1]?.length ?? -1;
}

/** A last cell that lost its end can still be a number or a date, so it is held against those above. */
export function looksCutShort({ rows, header, time, columns }: Layout, { cells, line }: TextRecord): boolean {
  const last = header.length - 1;
  const cell = cells[last];
  const above = rows.filter((row) => row.line < line).map((row) => at(row.cells, last));
  if (cell === undefined || cells.length > header.length || above.length < 3) return false;
  const isShorter = above.every(({ length }) => cell.length < length);
  if (last === time.column || last === time.clock?.column || header[last] === columns.symbol) {
    return isShorter && new Set(above.map(({ length }) => length)).size === 1;
  }
  const decimals = new Set(above.map(decimalsOf));
  return cell === ""
    ? isShorter
    : /\d[.,]$/.test(cell) ||
        (decimals.size === 1 && above.length >= 10 && decimalsOf(cell) < Math.min(...decimals));
}

function tiedShare(symbols: readonly Rows[]): number {
  const time = symbols[0]?.time.subarray(0, 5000) ?? new BigInt64Array();
  return time.filter((stamp, i) => stamp === time[i - 1]).length / time.length;
}

/** A spreadsheet shows a long epoch as 1.70027E+12, and a time without its seconds, and saves what it shows. */
export function findRoundedTimes({ file, rows, time, kind }: Layout, symbols: readonly Rows[]): Finding[] {
  const cells = rows.map((row) => at(row.cells, time.clock?.column ?? time.column));
  const digits = Math.max(
    ...cells.map((text) => /^(\d[.,]?\d*)e\+?\d+$/i.exec(text)?.[1]?.replace(/\D/, "").length ?? Infinity),
  );
  const ties = tiedShare(symbols);
  const lacksSeconds =
    !holdsBars({ kind }) &&
    ties > 0.5 &&
    !time.isDateOnly &&
    symbols.every((each) => each.time.every((stamp) => stamp % NANOSECONDS.m === 0n));
  if (!(digits <= 6 || (digits <= 9 && ties > 0) || lacksSeconds)) return [];
  const count = sumOf(symbols, (each) => each.time.length);
  const what = `${quoted(at(cells, 0))} has been rounded to ${lacksSeconds ? "the minute" : counted(digits, "digit")}`;
  return [{ kind: "rounded", count, examples: [{ where: `${file.name}, line ${at(rows, 0).line}`, what }] }];
}

export function roundingNotices(rounded: readonly Finding[]): Notice[] {
  return rounded.flatMap(({ examples }) =>
    examples.map(({ where, what }): Notice => ({
      level: "warning",
      message: `${where}: the time ${what}, as a spreadsheet does when it saves. The true times are lost: use the original file.`,
    })),
  );
}

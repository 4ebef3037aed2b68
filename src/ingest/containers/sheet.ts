// One sheet of a workbook as CSV, with a line for each of its rows.
import type { OnProgress } from "../../core/progress.ts";
import { DAY_MILLISECONDS, NANOSECONDS } from "../../core/time.ts";
import type { Source } from "./source.ts";
import type { Chunks } from "./streams.ts";
import { isoWriter, textCell } from "./typed-cells.ts";
import { type XmlHandlers, scanXml } from "./xml.ts";

export type NumberStyle = "number" | "date" | "clock" | "datetime";

/** What a sheet's cells refer to. */
export interface Workbook {
  strings: string[];
  styles: NumberStyle[];
  is1904: boolean;
}

const SERIAL_OF_1970 = { from1900: 25_569, from1904: 24_107 };
const [MOST_ROWS, MOST_COLUMNS] = [1 << 20, 1 << 14];
const iso = isoWriter(3);

function dateCell(serial: number, style: NumberStyle, is1904: boolean): string {
  // Spreadsheets keep milliseconds; anything finer is the noise of a fraction of a day.
  const time =
    Math.round(serial * DAY_MILLISECONDS) -
    SERIAL_OF_1970[is1904 ? "from1904" : "from1900"] * DAY_MILLISECONDS;
  const text = iso(BigInt(time) * NANOSECONDS.ms);
  if (style !== "date" && serial < 1) return text.slice(11);
  return style === "date" && time % DAY_MILLISECONDS === 0 ? text.slice(0, 10) : text;
}

function cellText(value: string, type: string, style: NumberStyle, workbook: Workbook): string {
  if (value === "") return "";
  if (type === "s") {
    const text = workbook.strings[Number(value)];
    if (text === undefined) throw new Error("a cell's text is missing");
    return textCell(text);
  }
  if (type === "b") return String(value === "1");
  if (type !== "n" || !Number.isFinite(Number(value))) return textCell(value);
  if (style !== "number") return dateCell(Number(value), style, workbook.is1904);
  // Excel writes 1.1 as 1.1000000000000001. Long integers stay as they are.
  return /^-?\d+$/.test(value) ? value : String(Number(value));
}

/** "C7" is in column 2. */
function columnOf(reference: string): number {
  let column = 0;
  for (const letter of reference.replace(/\d+$/, "")) column = 26 * column + letter.charCodeAt(0) - 64;
  if (column < 1 || column > MOST_COLUMNS) throw new Error("a cell lies outside the sheet");
  return column - 1;
}

/** Gathers the text of a string's runs, without the phonetic guides that may follow them. */
export class CellValue {
  private value = "";
  private isInside = false;
  private isGuide = false;

  mark(tag: string, isOpen: boolean): void {
    if (tag === "rPh") this.isGuide = isOpen;
    this.isInside = isOpen && !this.isGuide && (tag === "v" || tag === "t");
  }

  add(text: string): void {
    if (this.isInside) this.value += text;
  }

  take(): string {
    const { value } = this;
    this.value = "";
    return value;
  }
}

export async function* sheetText(sheet: Source, workbook: Workbook, onProgress: OnProgress): Chunks {
  const [value, encoder] = [new CellValue(), new TextEncoder()];
  let cells: string[] = [];
  let [text, row, column, width, type, style] = ["", 0, 0, 0, "n", 0];
  const handlers: XmlHandlers = {
    open(tag, attribute) {
      value.mark(tag, true);
      if (tag === "row") {
        const next = Number(attribute("r") ?? row + 1);
        if (!(next > row && next <= MOST_ROWS)) throw new Error("its rows are out of order");
        text += "\n".repeat(next - row - 1);
        [row, column, cells] = [next, -1, []];
      } else if (tag === "c") {
        const reference = attribute("r");
        column = reference ? columnOf(reference) : column + 1;
        [type, style] = [attribute("t") ?? "n", Number(attribute("s") ?? 0)];
      }
    },
    text: (part) => value.add(part),
    close(tag) {
      value.mark(tag, false);
      if (tag === "c") {
        const cell = cellText(value.take(), type, workbook.styles[style] ?? "number", workbook);
        if (cell !== "") cells[column] = cell;
      } else if (tag === "row") {
        // A sheet leaves out the empty cells at the end of a row.
        if (cells.length > 0) cells.length = width = Math.max(width, cells.length);
        text += `${cells.join(",")}\n`;
      }
    },
  };
  for await (const _ of scanXml(sheet, handlers, onProgress)) {
    yield encoder.encode(text);
    text = "";
  }
}

import { at } from "../../core/columns.ts";
import { type Table, type TableColumn, textColumn } from "../../core/table.ts";
import { MISSING } from "../format.ts";

type Value = string | number;

function textOf(cell: HTMLElement): string {
  const control = cell.querySelector<HTMLInputElement>("select, input");
  if (control) return control.type === "checkbox" ? String(control.checked) : control.value;
  return cell.innerText.trim().replaceAll(/\s+/g, " ");
}

/** Counts and a file's previewed values are shown with all their digits, so they need no `figure`. */
function numberIn(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (value === "" || value === MISSING) return NaN;
  const isPlain = /^[+−-]?(0|[1-9]\d{0,14})(,\d{3})*(\.\d+)?$/.test(value);
  return isPlain ? Number(value.replaceAll(",", "").replace("−", "-")) : undefined;
}

function columnOf(name: string, values: Value[]): TableColumn {
  const numbers = values.map(numberIn);
  if (numbers.every((each) => each !== undefined))
    return { name, kind: "number", values: Float64Array.from(numbers) };
  const texts = values.map((value) => (Number.isNaN(value) ? "" : String(value)));
  return textColumn(name, texts);
}

/** By the name of each part. A cell with no `figure` is its text. */
function partsOf(cell?: HTMLElement): Map<string, Value> {
  const figures = [...(cell?.querySelectorAll("data") ?? [])];
  if (figures.length > 0)
    return new Map(figures.map((each) => [each.dataset.part ?? "", Number(each.value)]));
  const text = cell ? textOf(cell) : "";
  return new Map(text === "" ? [] : [["", text]]);
}

/** A table on the page. A column with no title holds no data, unless it is the first. */
export function shownTable({ tHead, rows }: HTMLTableElement): Table {
  const body = [...rows].filter((row) => row.parentElement !== tHead);
  return [...at(tHead?.rows ?? [], 0).cells].flatMap((head, i) => {
    const title = head.querySelector<HTMLElement>("[data-title]")?.dataset.title ?? textOf(head);
    if (title === "" && i > 0) return [];
    const cells = body.map((row) => partsOf(row.cells[i]));
    const parts = new Set(cells.flatMap((cell) => [...cell.keys()]));
    return [...parts].map((part) =>
      columnOf(
        `${title || "Figure"} ${part}`.trim(),
        cells.map((cell) => cell.get(part) ?? ""),
      ),
    );
  });
}

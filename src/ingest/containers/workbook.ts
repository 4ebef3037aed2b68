import { InputError } from "../../core/errors.ts";
import { listed, quoted } from "../../core/text.ts";
import type { Unpacked } from "../input-file.ts";
import { CellValue, type NumberStyle, type Workbook, sheetText } from "./sheet.ts";
import { type Source, contents, damaged } from "./source.ts";
import { firstBytes } from "./streams.ts";
import { readXml } from "./xml.ts";
import type { Member } from "./zip.ts";

type Parts = ReadonlyMap<string, Member>;

interface Sheet {
  name: string;
  part: Member;
  isHidden: boolean;
}

/** The formats that a workbook need not spell out, with those of East Asian editions. */
function builtInStyle(id: number): NumberStyle {
  const isIn = (from: number, to: number): boolean => id >= from && id <= to;
  if (id === 22) return "datetime";
  if (isIn(18, 21) || isIn(32, 33) || isIn(45, 47)) return "clock";
  return isIn(14, 17) || isIn(27, 36) || isIn(50, 58) ? "date" : "number";
}

function styleOfCode(code: string): NumberStyle {
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/[hs]/i.test(letters)) return /[yd]/i.test(letters) ? "datetime" : "clock";
  return /[ymd]/i.test(letters) ? "date" : "number";
}

async function readStyles(parts: Parts): Promise<NumberStyle[]> {
  const custom = new Map<number, NumberStyle>();
  const styles: NumberStyle[] = [];
  let list = "";
  await readXml(parts.get("xl/styles.xml"), {
    open(tag, attribute) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(tag)) list = tag;
      const id = Number(attribute("numFmtId"));
      if (tag === "numFmt" && list === "numFmts") custom.set(id, styleOfCode(attribute("formatCode") ?? ""));
      if (tag === "xf" && list === "cellXfs") styles.push(custom.get(id) ?? builtInStyle(id));
    },
  });
  return styles;
}

async function readStrings(parts: Parts): Promise<string[]> {
  const strings: string[] = [];
  const value = new CellValue();
  await readXml(parts.get("xl/sharedstrings.xml"), {
    open: (tag) => value.mark(tag, true),
    text: (text) => value.add(text),
    close(tag) {
      value.mark(tag, false);
      if (tag === "si") strings.push(value.take());
    },
  });
  return strings;
}

async function readWorkbook(parts: Parts): Promise<Workbook & { sheets: Sheet[] }> {
  const targets = new Map<string | undefined, Member | undefined>();
  await readXml(parts.get("xl/_rels/workbook.xml.rels"), {
    open(_tag, attribute) {
      const target = attribute("Target")?.toLowerCase() ?? "";
      targets.set(attribute("Id"), parts.get(target.startsWith("/") ? target.slice(1) : `xl/${target}`));
    },
  });
  const sheets: Sheet[] = [];
  let is1904 = false;
  await readXml(parts.get("xl/workbook.xml"), {
    open(tag, attribute) {
      if (tag === "workbookPr") is1904 = ["1", "true"].includes(attribute("date1904") ?? "");
      const part = tag === "sheet" ? targets.get(attribute("id")) : undefined;
      if (part)
        sheets.push({
          name: attribute("name") ?? "",
          part,
          isHidden: /hidden/i.test(attribute("state") ?? ""),
        });
    },
  });
  return { sheets, is1904, styles: await readStyles(parts), strings: await readStrings(parts) };
}

/** Two rows of several cells, which a cover sheet seldom has. */
async function holdsTable(text: Source): Promise<boolean> {
  const start = new TextDecoder().decode(
    await firstBytes(
      text.chunks(() => {}),
      1 << 14,
    ),
  );
  return start.split("\n").filter((line) => /[^,],+[^,]/.test(line)).length >= 2;
}

/** The chosen sheet of an .xlsx file as CSV. Which it was is written to `unpacked`. */
export async function workbookText(
  source: Source,
  members: readonly Member[],
  chosen: string | undefined,
  unpacked: Unpacked,
): Promise<Source> {
  const parts = new Map(members.map((member) => [member.path.toLowerCase(), member]));
  const workbook = await readWorkbook(parts).catch((error: unknown) => {
    throw damaged(source.name, error);
  });
  const { sheets } = workbook;
  const names = listed(
    sheets.map(({ name }) => quoted(name)),
    "and",
  );
  for (const { name, part, isHidden } of sheets) {
    const text = contents(source, (onProgress) => sheetText(part, workbook, onProgress));
    if (chosen === undefined ? isHidden || !(await holdsTable(text)) : name !== chosen) continue;
    unpacked.detected.sheet = name;
    if (chosen === undefined && sheets.length > 1) {
      const message = `${source.name} has the sheets ${names}. ${quoted(name)} was read; set data.sheet for another.`;
      unpacked.notices.push({ level: "info", message });
    }
    return text;
  }
  if (chosen === undefined) throw new InputError(`${source.name} has no sheet with a table in it.`);
  throw new InputError(
    `${source.name} has no sheet ${quoted(chosen)}. Set data.sheet to one of ${names}.`,
    "data.sheet",
  );
}

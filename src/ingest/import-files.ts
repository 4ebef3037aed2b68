import { at } from "../core/columns.ts";
import { InputError } from "../core/errors.ts";
import { hashOf } from "../core/hash.ts";
import { type MarketData, type SymbolFacts, columnsOf } from "../core/market-data.ts";
import { sum } from "../core/statistics.ts";
import { counted } from "../core/text.ts";
import { TimeZone } from "../core/time-zone.ts";
import type { DataOptions, DataValues } from "../recipe/data-options.ts";
import { unpack } from "./containers/unpack.ts";
import type { Database } from "./database.ts";
import type { Scanner } from "./fast-lane/scanner.ts";
import type { InputFile } from "./input-file.ts";
import { settleDateOrder } from "./layout/date-order.ts";
import { type Layout, detectLayout, holdsBars } from "./layout/layout.ts";
import { findIrregularities, irregularityNotices, mergeFindings } from "./quality/irregularities.ts";
import type { ImportProgress, ImportReport } from "./report.ts";
import { checkAlike, joinFiles } from "./rows/join-files.ts";
import { nameSymbolsAfterFiles } from "./rows/name-symbols.ts";
import { previewOf } from "./rows/preview.ts";
import { type FileRows, type Reading, readFile } from "./rows/read-file.ts";
import { Room, mostRowsOf } from "./rows/room.ts";
import { SeriesBuilder } from "./rows/series-builder.ts";
import { SeriesStore } from "./series-store.ts";
import { readHead } from "./text/head.ts";
import { wholeNotices } from "./whole-notices.ts";

export interface ImportedData extends MarketData {
  report: ImportReport;
  store: SeriesStore;
}

export interface ImportTools {
  /** Called only if there is much text for the general reader. */
  database: () => Promise<Database>;
  /** Without it, the general reader and DuckDB read everything. */
  scanner?: Scanner;
  onProgress?: OnImportProgress;
  mostRows?: number;
}

type OnImportProgress = (progress: ImportProgress) => void;

/** So much text is split in less time than DuckDB takes to start. */
const QUICKER_WITHOUT_DATABASE = 5 * 2 ** 20;

/** Reading's share of the time that an import takes. */
const READING = 0.85;

async function readAll(
  reading: Reading,
  layouts: readonly Layout[],
  onProgress: OnImportProgress,
): Promise<FileRows[]> {
  const read: FileRows[] = [];
  const sizes = layouts.map(({ file }) => file.size);
  for (const [index, layout] of layouts.entries()) {
    const [step, before] = [`Reading ${layout.file.name}`, sum(sizes.slice(0, index))];
    const onRead = (share: number): void =>
      onProgress({ fraction: (READING * (before + share * layout.file.size)) / sum(sizes), step });
    read.push(await readFile(reading, layout, onRead));
  }
  return read;
}

/** The value in effect for each setting that has a bearing on this file. */
function settingsOf(layout: Layout, read: readonly FileRows[], { dateOrder, zone }: Reading): DataValues {
  const { file, kind, vendor, options, time, decimalMark } = layout;
  const isText = !file.unpacked?.isTyped;
  return {
    ...file.unpacked?.detected,
    kind,
    ...(vendor && { known_layout: "use" }),
    ...(isText && { separator: layout.separator, decimal_mark: decimalMark === "comma" ? "comma" : "point" }),
    header_line: layout.headerLine,
    price_scale: options.price_scale ?? 1,
    ...(kind === "quotes" && { quote_price: options.quote_price ?? "mid" }),
    ...(layout.sideMeaning && { side_meaning: at(read, 0).sideMeaning }),
    time_form: time.form,
    ...(time.day && { day: time.day.text }),
    ...(time.needsOrder && { date_order: dateOrder }),
    ...(read.some(({ usesZone }) => usesZone) && { time_zone: zone.name }),
    ...(holdsBars(layout) && { bar_stamp: layout.barStamp }),
  };
}

function nothingLeft({ symbols, from, to }: DataOptions): InputError {
  const keys = Object.entries({ symbols, from, to }).flatMap(([name, value]) =>
    value ? [`data.${name}`] : [],
  );
  return new InputError(
    keys.length > 0 ? `No row passes the filters: check ${keys.join(" and ")}.` : "No row holds market data.",
    keys[0],
  );
}

export async function importFiles(
  files: readonly InputFile[],
  options: DataOptions,
  { database, scanner, onProgress = () => {}, mostRows }: ImportTools,
): Promise<ImportedData> {
  if (files.length === 0) throw new InputError("There is no file to open.");
  const layouts: Layout[] = [];
  for (const file of await unpack(files, options))
    layouts.push(detectLayout(await readHead(file, options), options));
  checkAlike(layouts);
  const first = at(layouts, 0);
  let splitBytes = scanner ? 0 : Infinity;
  const databaseFor = (bytes: number): Promise<Database> | undefined =>
    (splitBytes += bytes) > QUICKER_WITHOUT_DATABASE ? database() : undefined;
  const unordered = layouts.filter(({ time }) => time.needsOrder);
  const given = unordered[0]?.options.date_order;
  const dates =
    given || unordered.length === 0
      ? { order: given ?? "dmy", notices: [] }
      : await settleDateOrder(databaseFor, unordered);
  const reading = {
    databaseFor,
    scanner,
    dateOrder: dates.order,
    zone: new TimeZone(options.time_zone ?? "UTC"),
    room: new Room(mostRows ?? Math.min(...layouts.map(mostRowsOf))),
  };
  const read = await readAll(reading, layouts, onProgress);
  reading.room.refuseIfExceeded(layouts.length > 1 ? counted(layouts.length, "file") : first.file.name);
  const naming =
    layouts.length > 1 && first.columns.symbol === undefined
      ? nameSymbolsAfterFiles(read, options)
      : undefined;

  onProgress({ fraction: READING, step: "Checking the rows" });
  const builder = new SeriesBuilder(layouts);
  const store = new SeriesStore();
  const symbols: SymbolFacts[] = [];
  const hashes: string[] = [];
  const irregularities = [];
  for (const [name, rows] of joinFiles(read)) {
    const built = builder.build(name, rows);
    if (!built) continue;
    symbols.push(built.facts);
    irregularities.push(...findIrregularities(name, built.series));
    hashes.push(
      await hashOf([name, ...columnsOf(built.series).map(([, values]) => values), ...built.extras.values()]),
    );
    store.add(name, built.series, built.extras);
  }
  if (symbols.length === 0) throw nothingLeft(options);
  onProgress({ fraction: 1, step: "Making bars" });

  const { columns, header, vendor, guessed } = first;
  const kind = first.kind === "closes" ? "bars" : first.kind;
  const findings = mergeFindings([...read.flatMap((file) => file.findings), ...irregularities]);
  const notices = [
    ...read.flatMap((file) => file.notices),
    ...dates.notices,
    ...(naming?.notices ?? []),
    ...builder.notices(),
    ...irregularityNotices(findings, kind),
    ...wholeNotices(symbols, sum(read.map(({ filtered }) => filtered))),
  ];
  return {
    facts: {
      fingerprint: await hashOf([kind, ...hashes]),
      kind,
      timeZone: options.time_zone,
      hasRange: first.kind !== "closes",
      hasBarFlow: [columns.volume, columns.buy_volume, columns.sell_volume].filter(Boolean).length >= 2,
      extraColumns: builder.extraNames,
      symbols,
    },
    store,
    series: async (...request) => store.series(...request),
    column: async (symbol, name) => store.column(symbol, name),
    report: {
      files: files.map(({ name, size }) => ({ name, size })),
      header,
      columns,
      detected: { ...settingsOf(first, read, reading), ...(naming && { files: naming.files }) },
      layout: { title: vendor?.title ?? (guessed ? "A guess" : "Read by column names"), guessed },
      allSymbols: [...new Set(read.flatMap(({ allSymbols }) => allSymbols))].sort(),
      preview: previewOf(first, reading),
      findings,
      notices: [...new Map(notices.map((notice) => [notice.message, notice])).values()],
    },
  };
}

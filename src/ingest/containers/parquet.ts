import { gunzipSync } from "fflate";
import { decompress } from "fzstd";
import {
  type Compressors,
  type FileMetaData,
  parquetMetadataAsync,
  parquetScan,
  parquetSchema,
} from "hyparquet";
import { InputError, type Notice } from "../../core/errors.ts";
import type { OnProgress } from "../../core/progress.ts";
import { sumOf } from "../../core/statistics.ts";
import { counted, listed } from "../../core/text.ts";
import { checkUnpackedSize } from "./limits.ts";
import { PARSERS, cellWriter, isInstant } from "./parquet-cells.ts";
import { type Source, contents, damaged, randomAccess } from "./source.ts";
import type { Chunks } from "./streams.ts";
import { textCell } from "./typed-cells.ts";

const BATCH_ROWS = 4096;
/** A row group is decoded whole. */
const MOST_GROUP_CELLS = 100_000_000;
const UNNAMED_INDEX = /^__index_level_\d+__$/;
const CODECS = ["UNCOMPRESSED", "SNAPPY", "GZIP", "ZSTD"];

const compressors: Compressors = {
  GZIP: (bytes, length) => gunzipSync(bytes, { out: new Uint8Array(length) }),
  ZSTD: (bytes) => decompress(bytes),
};

function checkGroups({ name, size }: Source, { row_groups: groups }: FileMetaData): void {
  checkUnpackedSize(
    name,
    sumOf(groups, (group) => Number(group.total_byte_size)),
    size,
  );
  for (const { num_rows: rows, columns } of groups) {
    if (Number(rows) * columns.length > MOST_GROUP_CELLS) {
      throw new InputError(
        `${name} has a row group over the limit of ${counted(MOST_GROUP_CELLS, "cell")}. Save it with smaller row groups.`,
      );
    }
    const codec = columns
      .map((column) => column.meta_data?.codec)
      .find((used) => used && !CODECS.includes(used));
    if (codec)
      throw new InputError(`${name} is compressed with ${codec}. Save it with snappy, zstd or gzip.`);
  }
}

/** A Parquet file as CSV, one row group at a time. */
export async function parquetText(source: Source, notices: Notice[]): Promise<Source> {
  const { size, read } = await randomAccess(source);
  const file = {
    byteLength: size,
    slice: async (start: number, end = size) => (await read(start, end)).buffer,
  };
  const metadata = await parquetMetadataAsync(file).catch((error: unknown) => {
    throw damaged(source.name, error);
  });
  checkGroups(source, metadata);

  const fields = parquetSchema(metadata).children;
  const flat = fields.filter(
    ({ children, element }) => children.length === 0 && element.repetition_type !== "REPEATED",
  );
  const nested = fields.filter((field) => !flat.includes(field)).map(({ element }) => element.name);
  if (nested.length > 0) {
    const message = `Left out of ${source.name}, as columns of lists or records: ${listed(nested, "and")}.`;
    notices.push({ level: "info", message });
  }
  const elements = flat.map(({ element }) => element);
  const header = elements.map((element) => {
    if (!UNNAMED_INDEX.test(element.name)) return textCell(element.name);
    // An index that pandas left unnamed is the rows' time, unless a named column is.
    return isInstant(element) && elements.filter(isInstant).length === 1 ? "datetime" : "index";
  });
  const columns = elements.map((element) => ({ column: element.name, write: cellWriter(element) }));

  async function* chunks(onProgress: OnProgress): Chunks {
    const encoder = new TextEncoder();
    yield encoder.encode(`${header.join(",")}\n`);
    const names = columns.map(({ column }) => column);
    const scan = await parquetScan({
      file,
      metadata,
      columns: names,
      compressors,
      parsers: PARSERS,
      utf8: false,
    });
    for (const range of scan.ranges) {
      const group = await Promise.all(
        columns.map(async ({ column, write }) => ({
          write,
          values: await scan.readColumn({ column, ...range }),
        })),
      );
      const rows = range.rowEnd - range.rowStart;
      if (group.some(({ values }) => values.length !== rows)) throw new Error("a column lacks rows");
      for (let from = 0; from < rows; from += BATCH_ROWS) {
        const to = Math.min(from + BATCH_ROWS, rows);
        let text = "";
        for (let row = from; row < to; row++) {
          let separator = "";
          for (const { write, values } of group) {
            const value: unknown = values[row];
            text += value === null || value === undefined ? separator : separator + write(value);
            separator = ",";
          }
          text += "\n";
        }
        onProgress((range.rowStart + to) / Number(metadata.num_rows));
        yield encoder.encode(text);
      }
    }
  }
  return contents(source, chunks);
}

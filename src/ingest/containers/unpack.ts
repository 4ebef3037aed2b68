import { InputError, type Notice } from "../../core/errors.ts";
import type { ContainerValues } from "../../recipe/container-options.ts";
import type { InputFile, Unpacked } from "../input-file.ts";
import { type Text, asUtf8 } from "./encoding.ts";
import { formatOf } from "./formats.ts";
import { gunzip } from "./gzip.ts";
import { type Source, contents, sourceOf, streamFrom } from "./source.ts";
import { firstBytes } from "./streams.ts";

const HEAD_BYTES = 4096;
const MOST_LAYERS = 3;
const PACKED_ENDING = /(?<=.)\.(gz|gzip|zst|zstd)$/i;

/** Where a source came from, and what its first text file is to report. */
interface Origin {
  outerName: string;
  layers: number;
  notices: Notice[];
}

function textFile(text: Text, unpacked: Unpacked): InputFile {
  const { name, size, unchecked } = text;
  return { name, size, unpacked, unchecked, stream: streamFrom(text) };
}

function unpackedFrom({ outerName, notices }: Origin, isTyped: boolean): Unpacked {
  return { outerName, isTyped, detected: {}, notices: notices.splice(0) };
}

async function* openZip(source: Source, options: ContainerValues, origin: Origin): AsyncGenerator<InputFile> {
  const { dataMembers, membersOf } = await import("./zip.ts");
  const all = await membersOf(source);
  const has = (path: string): boolean => all.some((member) => member.path === path);
  if (has("xl/workbook.xml")) {
    const { workbookText } = await import("./workbook.ts");
    const unpacked = unpackedFrom(origin, true);
    yield textFile(await workbookText(source, all, options.sheet, unpacked), unpacked);
  } else if (has("[Content_Types].xml") || has("META-INF/manifest.xml")) {
    throw new InputError(`${source.name} is an office document other than .xlsx. Save it as .xlsx or CSV.`);
  } else {
    const { members, notices } = dataMembers(source.name, all);
    origin.notices.push(...notices);
    for (const member of members) yield* open(member, options, origin);
  }
}

async function* open(source: Source, options: ContainerValues, origin: Origin): AsyncGenerator<InputFile> {
  if (origin.layers > MOST_LAYERS) {
    throw new InputError(`${origin.outerName} has archives more than ${MOST_LAYERS} deep. Unpack it first.`);
  }
  const head = await firstBytes(
    source.chunks(() => {}),
    HEAD_BYTES,
  );
  const format = formatOf(source.name, head);
  const within = { ...origin, layers: origin.layers + 1 };
  if (format === "zip") yield* openZip(source, options, within);
  else if (format === "gzip" || format === "zstd") {
    const decode = format === "gzip" ? gunzip : (await import("./zstd.ts")).unzstd;
    const name = source.name.replace(PACKED_ENDING, "");
    yield* open(
      contents(source, (onProgress) => decode(source.chunks(onProgress), source.name), name),
      options,
      within,
    );
  } else if (format === "parquet") {
    const { parquetText } = await import("./parquet.ts");
    const unpacked = unpackedFrom(origin, true);
    yield textFile(await parquetText(source, unpacked.notices), unpacked);
  } else {
    const unpacked = unpackedFrom(origin, false);
    yield textFile(asUtf8(source, head, options.encoding, unpacked), unpacked);
  }
}

/** Turns whatever was dropped into UTF-8 delimited text files, which unpack as they are read. */
export async function unpack(files: readonly InputFile[], options: ContainerValues): Promise<InputFile[]> {
  const texts: InputFile[] = [];
  for (const file of files) {
    const origin = { outerName: file.name, layers: 0, notices: [] };
    for await (const text of open(sourceOf(file), options, origin)) texts.push(text);
  }
  return texts;
}

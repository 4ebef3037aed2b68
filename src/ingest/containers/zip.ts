import { type FileEntry, Reader, ZipReader } from "@zip.js/zip.js/lib/zip-core-native.js";
import { InputError, type Notice } from "../../core/errors.ts";
import type { OnProgress } from "../../core/progress.ts";
import { counted, listed } from "../../core/text.ts";
import { checkUnpackedSize } from "./limits.ts";
import { type RandomAccess, type Source, contents, damaged, randomAccess } from "./source.ts";
import { type Chunks, chunksOfStream } from "./streams.ts";

const MOST_MEMBERS = 20_000;
const [STORED, DEFLATE, DEFLATE64] = [0, 8, 9];

class RangeReader extends Reader<RandomAccess> {
  constructor(private readonly file: RandomAccess) {
    super(file);
    this.size = file.size;
  }

  override readUint8Array(start: number, length: number): Promise<Uint8Array> {
    return this.file.read(start, Math.min(start + length, this.size));
  }
}

export interface Member extends Source {
  path: string;
  isEmpty: boolean;
}

async function* inflate(archive: string, entry: FileEntry, onProgress: OnProgress): Chunks {
  if (entry.encrypted) throw new InputError(`${archive} is encrypted. Unpack it with its password first.`);
  if (![STORED, DEFLATE, DEFLATE64].includes(entry.compressionMethod)) {
    throw new InputError(`${archive} is packed by a method other than deflate. Unpack it first.`);
  }
  let fail: (error: unknown) => void;
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start: (controller) => void (fail = (error) => controller.error(error)),
  });
  // The stream is closed only once the checksum has passed.
  entry
    .getData(writable, { checkSignature: true, useWebWorkers: false, preventClose: true })
    .then(() => writable.close())
    .catch((error: unknown) => fail(error));
  let done = 0;
  for await (const chunk of chunksOfStream(readable)) {
    onProgress(Math.min(1, (done += chunk.length) / entry.uncompressedSize));
    yield chunk;
  }
}

/** Every file in a zip archive. None is unpacked until it is read. */
export async function membersOf(source: Source): Promise<Member[]> {
  const file = await randomAccess(source);
  const members: Member[] = [];
  let unpacked = 0;
  try {
    for await (const entry of new ZipReader(new RangeReader(file)).getEntriesGenerator()) {
      if (entry.directory) continue;
      checkUnpackedSize(source.name, (unpacked += entry.uncompressedSize), source.size);
      if (members.length === MOST_MEMBERS) {
        throw new InputError(`${source.name} holds more than the limit of ${counted(MOST_MEMBERS, "file")}.`);
      }
      const path = entry.filename.replaceAll("\\", "/");
      const outer = { name: source.name, size: Math.ceil((entry.compressedSize * source.size) / file.size) };
      const name = path.slice(path.lastIndexOf("/") + 1);
      const member = contents(outer, (onProgress) => inflate(source.name, entry, onProgress), name);
      members.push({ ...member, path, isEmpty: entry.uncompressedSize === 0 });
    }
  } catch (error) {
    throw damaged(source.name, error);
  }
  return members;
}

const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\.[^./]|thumbs\.db$|desktop\.ini$)/i;
const DOCUMENT = /read[-_ ]?me|^licen[cs]e|\.(md|pdf|html?|json|xml|docx?|png|jpe?g|checksum|md5|sha\d*)$/i;
/** LOBSTER packs the book, which has no times, beside its messages. */
const ORDER_BOOK = /_\d+_\d+_orderbook_\d+\.csv$/;
const MOST_NAMED = 5;

/** The members that may be market data, and a notice that names the others. */
export function dataMembers(
  archive: string,
  all: readonly Member[],
): { members: Member[]; notices: Notice[] } {
  const visible = all.filter(({ path }) => !SYSTEM_FILE.test(path));
  const paths = new Set(visible.map(({ path }) => path));
  // HistData describes each X.csv in an X.txt.
  const isReport = (path: string): boolean => path.endsWith(".txt") && paths.has(`${path.slice(0, -4)}.csv`);
  const isData = ({ name, path, isEmpty }: Member): boolean =>
    !(isEmpty || DOCUMENT.test(name) || ORDER_BOOK.test(name) || isReport(path));
  const others = visible.filter((member) => !isData(member)).map(({ name }) => name);
  if (others.length > MOST_NAMED) others.splice(MOST_NAMED, Infinity, `${others.length - MOST_NAMED} more`);
  const members = visible.filter(isData);
  if (members.length === 0) {
    throw new InputError(
      `${archive} holds no data${others.length > 0 ? `, only ${listed(others, "and")}` : ""}.`,
    );
  }
  const message = `Left out of ${archive}, as empty or not a table of prices: ${listed(others, "and")}.`;
  return { members, notices: others.length > 0 ? [{ level: "info", message }] : [] };
}

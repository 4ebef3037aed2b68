// What this browser keeps: recent work with its files, and named recipes. See docs/sharing.md for the format.
import { type DBSchema, openDB } from "idb";
import { messageOf } from "../../core/errors.ts";
import { once } from "../../core/once.ts";
import { pause } from "../../core/pause.ts";
import { sum, sumOf } from "../../core/statistics.ts";
import { type Link, encodeLink } from "../../recipe/link.ts";
import { type OpenedData, getState, warn } from "./store.ts";

/** One tab's work on some data. Tabs never write the same record, so neither loses the other's. */
export interface Work {
  id: string;
  title: string;
  link: string;
  savedAt: number;
  /** These three are absent for a sample. `files` is a key in that store. */
  fingerprint?: string;
  files?: string;
  bytes?: number;
}

export interface NamedRecipe {
  name: string;
  /** As in a recipe file, and read as one. */
  recipe: unknown;
  savedAt: number;
}

interface Stores extends DBSchema {
  work: { key: string; value: Work };
  files: { key: string; value: File[] };
  recipes: { key: string; value: NamedRecipe };
}

const MOST_WORK = 12;
const MOST_BYTES = 2 ** 30;
/** Copying a large file would slow its first chart. */
const LARGE = { bytes: 50e6, delayMs: 15_000 };
const VISIT = crypto.getRandomValues(new Uint32Array(2)).join("-");

export const storage = once(async () =>
  openDB<Stores>("tickbench", 1, {
    upgrade(database) {
      database.createObjectStore("work", { keyPath: "id" });
      database.createObjectStore("files");
      database.createObjectStore("recipes", { keyPath: "name" });
    },
  }),
);

const newestFirst = (a: Work, b: Work): number => b.savedAt - a.savedAt;

/** Newest first. Where storage is forbidden there is none. */
export async function recentWork(): Promise<Work[]> {
  const all = await storage().then(
    (database) => database.getAll("work"),
    () => [],
  );
  return all.sort(newestFirst);
}

export async function keptFiles(fingerprint: string): Promise<File[] | undefined> {
  const key = (await recentWork()).find((work) => work.fingerprint === fingerprint)?.files;
  return key === undefined ? undefined : (await storage()).get("files", key).catch(() => undefined);
}

/** Deletes the work that `goes`, and the files that no other work uses. */
export async function forgetWork(goes: (work: Work, newer: readonly Work[]) => boolean): Promise<void> {
  const transaction = (await storage()).transaction(["work", "files"], "readwrite");
  const [works, files] = [transaction.objectStore("work"), transaction.objectStore("files")];
  const kept: Work[] = [];
  for (const work of (await works.getAll()).sort(newestFirst)) {
    if (goes(work, kept)) await works.delete(work.id);
    else kept.push(work);
  }
  for (const key of await files.getAllKeys())
    if (!kept.some((work) => work.files === key)) await files.delete(key);
  await transaction.done;
}

function isSurplus(work: Work, newer: readonly Work[]): boolean {
  const sizes = new Map(
    [...newer, work].map(({ files, bytes = 0 }) => [files, bytes > MOST_BYTES ? 0 : bytes]),
  );
  const bytes = sum([...sizes.values()]);
  return newer.length >= MOST_WORK || bytes > MOST_BYTES || newer.some(({ link }) => link === work.link);
}

export function storageFault(error: unknown): string {
  const isFull = error instanceof Error && error.name === "QuotaExceededError";
  return isFull
    ? "This browser's storage is full."
    : `This browser does not let Tickbench store it (${messageOf(error)}).`;
}

let lastWritten: { data: OpenedData; link: string } | undefined;

async function keepFiles(
  data: OpenedData,
  files: File[],
  { files: key = "", bytes = 0 }: Work,
): Promise<void> {
  if (bytes > LARGE.bytes) await pause(LARGE.delayMs);
  const database = await storage();
  if (bytes <= MOST_BYTES && getState().data === data && !(await database.getKey("files", key)))
    await database.put("files", files, key);
}

/** Never fails: the address still holds the settings. The user is told once for each file that is not kept. */
export async function keepWork(data: OpenedData, link: Link): Promise<void> {
  const { title, source, facts } = data;
  const files = data.imported?.files;
  const work: Work = {
    id: `${VISIT} ${"sample" in source ? source.sample : facts.fingerprint}`,
    title,
    link: encodeLink(link),
    savedAt: Date.now(),
    ...(files && {
      fingerprint: facts.fingerprint,
      files: JSON.stringify(files.map(({ name, size, lastModified }) => [name, size, lastModified])),
      bytes: sumOf(files, ({ size }) => size),
    }),
  };
  const isNew = lastWritten?.data !== data;
  if (!isNew && lastWritten?.link === work.link) return;
  lastWritten = { data, link: work.link };
  try {
    await (await storage()).put("work", work);
    if (isNew) await forgetWork(isSurplus);
    if (isNew && files) await keepFiles(data, files, work);
  } catch (error) {
    if (isNew && files && !getState().toast)
      warn(
        `${title} is open, but was not kept. ${storageFault(error)} After a reload, drop it again: the address holds your settings.`,
      );
  }
}

import { expect } from "vitest";
import { openDatabase } from "../../src/cli/open-files.ts";
import { createKernels } from "../../src/core/kernels/kernels.ts";
import { once } from "../../src/core/once.ts";
import { formatIso } from "../../src/core/time.ts";
import { localScanner } from "../../src/ingest/fast-lane/scanner.ts";
import { importFiles } from "../../src/ingest/import-files.ts";
import { readDataOptions } from "../../src/recipe/data-options.ts";
import { wasm } from "../support/kernels.ts";

const database = once(openDatabase);
export const scanner = localScanner(await createKernels(wasm));

/** All that a user can see of an import. The fingerprint covers every bit of every column. */
const outcomeOf = (importing) =>
  importing.then(
    ({ facts, report }) => ({ facts, report }),
    (error) => ({ error }),
  );

/** Imports texts named 1.csv, 2.csv and so on. The general reader alone must come to the same result. */
export async function open(contents, options = {}, onProgress?, mostRows?) {
  const files = [contents]
    .flat()
    .map((content, index) => (content instanceof File ? content : new File([content], `${index + 1}.csv`)));
  const given = readDataOptions(options);
  const general = await outcomeOf(importFiles(files, given, { database, mostRows }));
  const fast = importFiles(files, given, { database, scanner, onProgress, mostRows });
  expect(await outcomeOf(fast)).toEqual(general);
  return fast;
}

/** The first symbol's columns as plain arrays, with times as ISO text. */
export async function read(contents, options = {}) {
  const data = await open(contents, options);
  const series = await data.series(data.facts.symbols[0].name);
  const columns = Object.entries(series.ticks ?? series.bars).map(([name, values]) => [
    name,
    Array.from(values, (value) => (typeof value === "bigint" ? formatIso(value) : value)),
  ]);
  const named = Object.fromEntries(columns);
  return { time: named.openTime, ...named, facts: data.facts, report: data.report };
}

export function tradesCsv(...times) {
  return `time,price\n${times.map((time, row) => `${time},${row + 1}\n`).join("")}`;
}

export function barsCsv(...times) {
  return `time,open,high,low,close\n${times.map((time) => `${time},2,3,1,2\n`).join("")}`;
}

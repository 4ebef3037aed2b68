import { readFileSync } from "node:fs";
import { unpack } from "../../src/ingest/containers/unpack.ts";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** Each unpacked file with its whole text. A byte order mark would show in it. */
export async function unpacked(content, name = "dropped", options = {}) {
  const results = [];
  for (const file of await unpack([new File([content], name)], options)) {
    const text = Buffer.from(await new Response(file.stream()).arrayBuffer()).toString();
    results.push({ name: file.name, text, ...file.unpacked });
  }
  return results;
}

export const textOf = async (content, options = {}) => (await unpacked(content, "dropped", options))[0].text;

import { Parser } from "saxen";
import type { OnProgress } from "../../core/progress.ts";
import type { Source } from "./source.ts";

/** Names come without their namespace's prefix, and values with their entities decoded. */
export interface XmlHandlers {
  open(tag: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(tag: string): void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Calls the handlers as the XML streams by, and pauses after each chunk. */
export async function* scanXml(
  part: Source,
  handlers: XmlHandlers,
  onProgress: OnProgress,
): AsyncGenerator<void> {
  const [parser, decoder] = [new Parser(), new TextDecoder()];
  parser.on("openTag", (tag, attributes, decode) =>
    handlers.open(localName(tag), (name) => {
      const all = attributes();
      const value = all[name] ?? Object.entries(all).find(([key]) => localName(key) === name)?.[1];
      return value && decode(value);
    }),
  );
  parser.on("text", (text, decode) => handlers.text?.(decode(text)));
  parser.on("closeTag", (tag) => handlers.close?.(localName(tag)));
  parser.on("error", (error) => {
    throw error;
  });
  for await (const chunk of part.chunks(onProgress)) {
    parser.write(decoder.decode(chunk, { stream: true }));
    yield;
  }
  parser.end();
  yield;
}

export async function readXml(part: Source | undefined, handlers: XmlHandlers): Promise<void> {
  if (!part) return;
  const scan = scanXml(part, handlers, () => {});
  while (!(await scan.next()).done);
}

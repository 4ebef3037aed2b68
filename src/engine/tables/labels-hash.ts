import { hashOf } from "../../core/hash.ts";
import { hashableParts } from "../../core/table.ts";
import { barsTable } from "../bars/bars-table.ts";
import { stage } from "../graph/stage.ts";
import { labelsTable } from "../labels/labels-table.ts";
import { WEIGHT_SECTIONS } from "../weights/weights-stage.ts";

/** Identifies the bars, labels and weights of every symbol, bit for bit. */
export const labelsHash = stage("labels hash", WEIGHT_SECTIONS, async (run) => {
  const hashes: string[] = [];
  for (const symbol of run.data.symbols) {
    const tables = [await barsTable(run, symbol), await labelsTable(run, symbol)];
    hashes.push(await hashOf(tables.flatMap((table) => [...hashableParts(table)])));
  }
  return hashOf(hashes);
});

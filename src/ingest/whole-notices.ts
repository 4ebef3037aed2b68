// What can be said of an import only once all its symbols are known.

import type { Notice } from "../core/errors.ts";
import type { SymbolFacts } from "../core/market-data.ts";
import { counted, quoted } from "../core/text.ts";

export function wholeNotices(symbols: readonly SymbolFacts[], filtered: number): Notice[] {
  const notices: Notice[] = [];
  if (filtered > 0)
    notices.push({
      level: "info",
      message: `The filters by symbol and date left out ${counted(filtered, "row")}.`,
    });
  const firstSpelling = new Map<string, string>();
  for (const { name } of symbols) {
    const folded = name.normalize("NFKC").toUpperCase().replace(/\.$/, "");
    const twin = firstSpelling.get(folded);
    if (twin === undefined) firstSpelling.set(folded, name);
    else
      notices.push({
        level: "warning",
        message: `The symbols ${quoted(twin)} and ${quoted(name)} look alike, but are kept apart.`,
      });
  }
  if (symbols.every(({ totalVolume }) => totalVolume === 0)) {
    notices.push({ level: "warning", message: "Every volume is zero. Check the choice of columns." });
  }
  if (symbols.some(({ lowestPrice }) => lowestPrice <= 0)) {
    const message =
      "Some prices are zero or negative. They are kept, but methods that need returns or fractions are unavailable.";
    notices.push({ level: "warning", message });
  }
  return notices;
}

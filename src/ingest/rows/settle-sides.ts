import { countSides } from "../../core/describe-series.ts";
import { InputError, type Notice } from "../../core/errors.ts";
import { sumOf } from "../../core/statistics.ts";
import { counted, quoted } from "../../core/text.ts";
import type { SideMeaning } from "../cells/sides.ts";
import type { Layout } from "../layout/layout.ts";
import type { Rows } from "./rows.ts";

/** How many standard errors of agreement with the price's moves it takes to settle what bid and ask mean. */
const CONVINCING = 3;

/** How often the price moves, and how much more often it moves with the side than against it. */
function tallyMoves(symbols: readonly Rows[]): { moves: number; agreement: number } {
  let [moves, agreement] = [0, 0];
  for (const { side = [], price = [] } of symbols) {
    for (let i = 1; i < side.length; i++) {
      const vote = (side[i] ?? 0) * Math.sign((price[i] ?? 0) - (price[i - 1] ?? 0));
      moves += Math.abs(vote);
      agreement += vote;
    }
  }
  return { moves, agreement };
}

/** Checks the sides of ordered rows, and turns them round in place if the prices show that they name the maker. */
export function settleSides(
  { file, columns, sideMeaning }: Layout,
  symbols: readonly Rows[],
): { meaning?: SideMeaning; notices: Notice[] } {
  if (!sideMeaning) return { notices: [] };
  const counts = symbols.map(({ side = new Int8Array() }) => countSides(side));
  const unknown = sumOf(counts, (each) => each.unknown);
  const column = `${file.name}: column ${quoted(columns.side)}`;
  if (unknown > 0 && counts.every(({ sells }) => sells === 0)) {
    throw new InputError(
      `${column} has no sell, and ${counted(unknown, "row")} of unknown side. Set data.side_meaning, or set data.columns.side to null to use the tick rule.`,
      "data.side_meaning",
    );
  }
  const notices: Notice[] = [];
  if (unknown > 0) {
    notices.push({
      level: "warning",
      message: `${file.name}: ${counted(unknown, "trade")} of unknown side will count as neither buy nor sell.`,
    });
  }
  if (sideMeaning !== "from_prices") return { meaning: sideMeaning, notices };

  const { moves, agreement } = tallyMoves(symbols);
  if (Math.abs(agreement) <= CONVINCING * Math.sqrt(moves)) {
    throw new InputError(
      `${column} says bid or ask, and the prices do not show which is a buy. Set data.side_meaning to aggressor if "bid" is a buy, or to maker if it is a sale into the bid.`,
      "data.side_meaning",
    );
  }
  if (agreement < 0) for (const { side } of symbols) side?.set(side.map((sign) => 0 - sign));
  const message = `${column} says bid or ask. Prices rise on "${agreement > 0 ? "bid" : "ask"}", so that was read as a buy (data.side_meaning).`;
  return {
    meaning: agreement > 0 ? "aggressor" : "maker",
    notices: [...notices, { level: "info", message }],
  };
}

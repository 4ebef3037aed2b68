import { at } from "../../core/columns.ts";
import { InputError } from "../../core/errors.ts";
import { type SqlRequest, withoutQuotedLine } from "../../core/sql.ts";
import type { OpenData } from "../graph/open-data.ts";

interface Expression {
  section: string;
  name: string;
  bars: number;
  /** What to say when DuckDB complains of grouping, which the user did not write. */
  ofGrouping: string;
}

/** Runs a query built round a user's expression, which must give a number for each bar. */
export async function valuesOfExpression(
  data: OpenData,
  request: SqlRequest,
  { section, name, bars, ofGrouping }: Expression,
): Promise<Float64Array> {
  try {
    const { table } = await data.sql(request);
    if (table.length !== 1 || at(table, 0).values.length !== bars)
      throw new InputError("It must give one number for each bar.");
    return (at(table, 0).values as Float64Array).map((value) => (Number.isFinite(value) ? value : NaN));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const cause = error.message.includes("GROUP BY clause") ? ofGrouping : withoutQuotedLine(error.message);
    throw new InputError(`${section}: ${name}: ${cause}`, `${section}.${name}`);
  }
}

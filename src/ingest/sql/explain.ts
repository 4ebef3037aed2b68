// DuckDB's errors, in words that tell the user what to do.

import type { DuckDBConnection } from "@duckdb/duckdb-wasm/blocking";
import { InputError, messageOf } from "../../core/errors.ts";
import { withoutQuotedLine } from "../../core/sql.ts";

/** Preparing runs nothing, and its message points into the user's text instead of ours. */
function locatedMessage(connection: DuckDBConnection, text: string, message: string): string {
  try {
    connection.prepare(text).close();
  } catch (error) {
    if (messageOf(error).includes(message)) return messageOf(error);
  }
  return message;
}

export function explain(error: unknown, connection: DuckDBConnection, text: string): InputError {
  if (error instanceof InputError) return error;
  const message = withoutQuotedLine(messageOf(error));
  if (message.includes("Expected a single SELECT")) {
    return new InputError(
      "Write one statement that only reads: SELECT, FROM, WITH, DESCRIBE or SUMMARIZE. A PIVOT must list its values with IN.",
    );
  }
  const extension =
    /required extension '(\w+)'|exists in the (\w+) extension|requires the extension (\w+)/.exec(message);
  if (extension) {
    const name = extension.slice(1).join("");
    const hint = name === "icu" ? " Times are in UTC: add an INTERVAL to shift them." : "";
    return new InputError(`This needs DuckDB's ${name} extension, and extensions are not available.${hint}`);
  }
  if (message.startsWith("Out of Memory")) {
    return new InputError(`${message.split("\n")[0]}. Filter or aggregate the rows first.`);
  }
  if (/^(Parser|Binder|Catalog) Error/.test(message)) {
    return new InputError(locatedMessage(connection, text, message));
  }
  return new InputError(/^[\w ]+ Error/.test(message) ? message : `DuckDB could not run this: ${message}`);
}

const GROUPED = new Intl.NumberFormat("en-US");

/** "9,030". */
export function withCommas(count: number): string {
  return GROUPED.format(count);
}

/** "37%". */
export function wholePercent(share: number): string {
  return `${Math.round(100 * share)}%`;
}

/** "1 bar", "9,030 bars". */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}

/** "a, b or c". */
export function listed(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

function written(value: unknown): string {
  try {
    return typeof value === "number" ? String(value) : (JSON.stringify(value) ?? "nothing");
  } catch {
    // A YAML alias can make a list that holds itself.
    return "a value without end";
  }
}

/** A user's value as it appears in a message, cut short if it is long. */
export function quoted(value: unknown): string {
  const text = written(value);
  return text.length > 60 ? `${text.slice(0, 59)}…` : text;
}

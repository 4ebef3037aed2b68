// Arrow would round times to milliseconds and leave decimals unscaled, so each type crosses in a plain form.
import type { Data, Vector } from "apache-arrow";
import { at, concatenate } from "../../core/columns.ts";
import type { TableColumn } from "../../core/table.ts";
import { NO_TIME } from "../../core/time.ts";

export interface ResultColumn {
  /** What to select for it. */
  selected: string[];
  /** Takes a batch of each selected value, and returns the bytes that it keeps. */
  add(vectors: Vector[]): number;
  finish(): TableColumn;
}

function copyOf<C extends Float64Array | BigInt64Array>(vector: Vector): C {
  return (at<Data>(vector.data, 0).values as C).slice(0, vector.length) as C;
}

function timeColumn(name: string, value: string): ResultColumn {
  const parts: BigInt64Array[] = [new BigInt64Array()];
  return {
    selected: [`coalesce(epoch_ns(${value}), '${NO_TIME}'::BIGINT)`],
    add(vectors) {
      parts.push(copyOf(at(vectors, 0)));
      return 8 * at(vectors, 0).length;
    },
    finish: () => ({ name, kind: "time", values: concatenate(parts) }),
  };
}

/** `digits` is the value as text where a double may not hold it. One such value makes the column text. */
function numberColumn(
  name: string,
  kind: "integer" | "number",
  value: string,
  digits?: string,
): ResultColumn {
  const parts: Float64Array[] = [new Float64Array()];
  const exact: string[] = [];
  let rows = 0;
  return {
    selected: [`coalesce(${value}::DOUBLE, 'NaN'::DOUBLE)`, ...(digits ? [digits] : [])],
    add(vectors) {
      const [numbers, texts] = [at(vectors, 0), vectors[1]];
      const long = texts ? texts.length - texts.nullCount : 0;
      for (let i = 0; long > 0 && i < numbers.length; i++) {
        if (texts?.isValid(i)) exact[rows + i] = String(texts.get(i));
      }
      parts.push(copyOf(numbers));
      rows += numbers.length;
      return (exact.length > 0 ? 64 : 8) * numbers.length;
    },
    finish() {
      const values = concatenate(parts);
      if (exact.length === 0) return { name, kind, values };
      const texts = Array.from(values, (number, row) => exact[row] ?? String(number));
      const codes = Int32Array.from(values, (number, row) => (Number.isNaN(number) ? -1 : row));
      return { name, kind: "text", values: codes, texts, isFigures: true };
    },
  };
}

function codedColumn(name: string, value: string): ResultColumn {
  const parts: Int32Array[] = [new Int32Array()];
  const codes = new Map<string, number>();
  return {
    selected: [`${value}::VARCHAR`],
    add(vectors) {
      let bytes = 0;
      const codeOf = (text: string | null): number => {
        bytes += 4;
        if (text === null) return -1;
        if (!codes.has(text)) bytes += 64 + 2 * text.length;
        return codes.get(text) ?? codes.set(text, codes.size).size - 1;
      };
      parts.push(Int32Array.from(at(vectors, 0) as Iterable<string | null>, codeOf));
      return bytes;
    },
    finish: () => ({ name, kind: "text", values: concatenate(parts), texts: [...codes.keys()] }),
  };
}

/** `value` is how SQL refers to the column, and `type` its DuckDB type. */
export function resultColumn(name: string, type: string, value: string): ResultColumn {
  if (/^TIMESTAMP(_\w+| WITH TIME ZONE)?$/.test(type)) return timeColumn(name, value);
  if (/^(DOUBLE|FLOAT)$/.test(type)) return numberColumn(name, "number", value);
  if (/^U?(TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)$/.test(type)) {
    const isLong = `abs(${value}::DOUBLE) > ${Number.MAX_SAFE_INTEGER}`;
    return numberColumn(name, "integer", value, `CASE WHEN ${isLong} THEN ${value}::VARCHAR END`);
  }
  if (/^DECIMAL\([\d,]+\)$/.test(type)) {
    // Fifteen digits always survive a double, and parsing them rounds correctly where scaling may not.
    const text = `${value}::VARCHAR`;
    const isLong = `length(trim(translate(${text}, '-.', ''), '0')) > 15`;
    return numberColumn(name, "number", text, `CASE WHEN ${isLong} THEN ${text} END`);
  }
  return codedColumn(name, value);
}

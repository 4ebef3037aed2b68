import type { Column } from "./kernels/shapes.ts";

/** The element at an index that must exist. A miss is a bug, and throws instead of spreading NaN. */
export function at<T>(values: ArrayLike<T>, index: number): T {
  const value = values[index];
  if (value === undefined) throw new RangeError(`Index ${index} is outside 0..${values.length - 1}`);
  return value;
}

export function lastOf<T>(values: ArrayLike<T>): T {
  return at(values, values.length - 1);
}

export function indices(count: number): Int32Array {
  const all = new Int32Array(count);
  for (let i = 0; i < count; i++) all[i] = i;
  return all;
}

export function numbers(count: number, valueAt: (index: number) => number): Float64Array {
  const values = new Float64Array(count);
  for (let i = 0; i < count; i++) values[i] = valueAt(i);
  return values;
}

export function emptyLike<C extends Column>(column: C, length: number): C {
  return new (column.constructor as new (length: number) => C)(length);
}

export function gather<C extends Column>(column: C, rows: Int32Array): C {
  const picked = emptyLike(column, rows.length);
  for (let i = 0; i < rows.length; i++)
    picked[i] = column[rows[i] ?? -1] ?? at<C[number]>(column, at(rows, i));
  return picked;
}

export function concatenate<C extends Column>(parts: readonly C[]): C {
  if (parts.length === 1) return at(parts, 0);
  const length = parts.reduce((total, part) => total + part.length, 0);
  const joined = emptyLike(at(parts, 0), length);
  let offset = 0;
  for (const part of parts) {
    joined.set(part as never, offset);
    offset += part.length;
  }
  return joined;
}

/** Views of the same rows of each column. */
export function rowsBetween<T extends object>(columns: T, from?: number, to?: number): T {
  const entries = Object.entries(columns) as [string, Column][];
  return Object.fromEntries(entries.map(([name, values]) => [name, values.subarray(from, to)])) as T;
}

/** The first index in [0, count) at which `isPast` holds, or `count`. It must hold from there on. */
export function firstIndexWhere(count: number, isPast: (index: number) => boolean): number {
  let [from, to] = [0, count];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (isPast(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

export function hasNaN(values: Float64Array): boolean {
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) return true;
  return false;
}

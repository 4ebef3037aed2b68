import { at, firstIndexWhere, indices } from "../../core/columns.ts";
import { roundToDigits } from "../../core/rounding.ts";

/** What a row is to one fold. */
export const Role = { Train: 0, Test: 1, Purged: 2, Embargoed: 3, Unused: 4 } as const;

/** The time over which each row's label was decided, both ends included. Starts never decrease. */
export interface Spans {
  start: BigInt64Array;
  end: BigInt64Array;
}

/** The rows from `from` up to, but without, `to`. */
export type Block = readonly [from: number, to: number];

/** Rounded up, but 7% of 100 is 7 although 0.07 × 100 is a little more in floating point. */
export function embargoRows(rows: number, share: number): number {
  return Math.ceil(roundToDigits(rows * share, 14));
}

/** Tests the blocks, purges each row whose span meets a block's, and embargoes the rows after the purge. */
export function assignRoles({ start, end }: Spans, tests: readonly Block[], embargo: number): Uint8Array {
  const roles = new Uint8Array(start.length).fill(Role.Train);
  for (const [from, to] of tests) roles.fill(Role.Test, from, to);
  for (const [from, to] of tests) {
    if (from === to) continue;
    const opens = at(start, from);
    const closes = end.subarray(from, to).reduce((latest, time) => (time > latest ? time : latest));
    const firstClear = firstIndexWhere(start.length, (row) => at(start, row) > closes);
    for (let row = 0; row < firstClear; row++) {
      if (roles[row] !== Role.Test && at(end, row) >= opens) roles[row] = Role.Purged;
    }
    for (let row = firstClear; row < Math.min(start.length, firstClear + embargo); row++) {
      if (roles[row] === Role.Train) roles[row] = Role.Embargoed;
    }
  }
  return roles;
}

/** Trains only on the past, from row `oldest`. With no later rows to embargo, the last ones before the test are. */
export function assignPastRoles(
  { start, end }: Spans,
  oldest: number,
  [from, to]: Block,
  embargo: number,
): Uint8Array {
  const roles = new Uint8Array(start.length).fill(Role.Unused).fill(Role.Test, from, to);
  for (let row = from - 1, kept = 0; row >= oldest && from < to; row--) {
    roles[row] =
      at(end, row) >= at(start, from) ? Role.Purged : kept++ < embargo ? Role.Embargoed : Role.Train;
  }
  return roles;
}

/** Moves a cut back to the first row of its time, so that events of one instant stay together. */
export function cutByTime({ start }: Spans, row: number): number {
  return row < start.length ? firstIndexWhere(row, (earlier) => start[earlier] === start[row]) : row;
}

/** Consecutive blocks of equal size, except that the first `rows mod count` have a row more. */
export function equalBlocks(rows: number, count: number): Block[] {
  const edge = (block: number): number => block * Math.floor(rows / count) + Math.min(block, rows % count);
  return Array.from({ length: count }, (_, block) => [edge(block), edge(block + 1)]);
}

export function timeBlocks(spans: Spans, count: number): Block[] {
  return equalBlocks(spans.start.length, count).map(([from, to]) => [
    cutByTime(spans, from),
    cutByTime(spans, to),
  ]);
}

export function rowsWithRole(roles: Uint8Array, role: number): Int32Array {
  return indices(roles.length).filter((row) => roles[row] === role);
}

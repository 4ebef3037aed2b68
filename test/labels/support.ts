import fc from "fast-check";
import { SECOND, openTrades } from "../support/market.ts";
import { labelRows } from "../support/rows.ts";

const pick = fc.constantFrom;
export const whole = (min: number, max: number) => fc.integer({ min, max });

/** Prices in cents, from a few to ten million, with flat stretches, straight lines and tied times. */
export const centTapes = fc
  .record({
    level: pick(12, 10_000, 10_000_037),
    steps: fc.array(fc.tuple(pick(0, 0, 1, 1, -1, -1, 2, -3), pick(0n, 1n, 1n, 1n, 2n, 9n)), {
      minLength: 30,
      maxLength: 70,
    }),
  })
  .map(({ level, steps }) => {
    let [cents, time] = [level, 0n];
    return steps.map(([move, wait]) => ({
      cents: (cents = Math.max(1, cents + move)),
      price: cents / 100,
      time: (time += wait * SECOND),
    }));
  });

export type CentTape = { cents: number; price: number; time: bigint }[];

export const AS_IS = { method: "as_is" } as const;

export const labelEachTick = (rows: CentTape, labels: object) =>
  labelRows(openTrades(rows), { bars: AS_IS, labels });

export const column = (rows, name: string) => rows.map((row) => row[name] ?? NaN);

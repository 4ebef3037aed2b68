import { seededDraws } from "./draws.ts";

const MINUTE = 60_000_000_000n;
const START = 1_704_067_200_000_000_000n;

/** Seeded quarter-hour bars in cents, with clustered volatility, order flow, quotes and a correlated benchmark. */
export function peerBars(count = 1100, startPrice = 100) {
  const { uniform, bell } = seededDraws(20_240_101);
  const cents = (value: number) => Math.round(100 * value) / 100;
  let [price, other, pace] = [startPrice, 50, 1];
  const rows = Array.from({ length: count }, () => {
    pace = 0.95 * pace + 0.1 * uniform();
    const path = [0.3, 1, 1, 1, 1].map((step) => cents((price += 0.2 * pace * step * bell())));
    const [open, close] = [path[0]!, path[4]!];
    const volume = 50 + Math.floor(900 * pace * uniform());
    const buyVolume = Math.floor(volume * uniform());
    return {
      open,
      high: Math.max(...path),
      low: Math.min(...path),
      close,
      volume,
      ticks: 5 + Math.floor(60 * uniform()),
      dollarValue: (volume * (open + path[2]! + close)) / 3,
      buyVolume,
      sellVolume: volume - buyVolume,
      bid: cents(close - 0.01 - 0.03 * uniform()),
      ask: cents(close + 0.01 + 0.03 * uniform()),
      bidSize: 1 + Math.floor(200 * uniform()),
      askSize: 1 + Math.floor(200 * uniform()),
      benchmark: cents((other += 0.25 * (close - open) + 0.12 * bell())),
    };
  });
  type Name = keyof (typeof rows)[number];
  const columns = Object.keys(rows[0]!).map((name) => [
    name,
    Float64Array.from(rows, (row) => row[name as Name]),
  ]);
  return {
    ...(Object.fromEntries(columns) as Record<Name, Float64Array>),
    openTime: BigInt64Array.from(rows, (_, bar) => START + BigInt(15 * bar) * MINUTE),
    closeTime: BigInt64Array.from(rows, (_, bar) => START + BigInt(15 * bar + 15) * MINUTE),
  };
}

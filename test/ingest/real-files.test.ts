import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatIso } from "../../src/core/time.ts";
import { hasRealFiles, realFile, realManifest } from "../support/real-files.ts";
import { open } from "./support.ts";

async function expectFacts(content, kind, expected) {
  const { facts } = await open(content);
  expect([facts.kind, facts.symbols.length]).toEqual([kind, expected.symbols]);
  for (const symbol of facts.symbols) {
    const {
      rows,
      firstTime,
      lastTime,
      firstPrice,
      lastPrice,
      totalVolume,
      buyRows = null,
    } = expected.perSymbol?.[symbol.name] ?? expected;
    expect(symbol).toMatchObject({ rows, buyRows });
    // A mid is a sum of two doubles, which can differ from its decimal in the last place.
    const price = (value) => (kind === "quotes" ? Number(value.toPrecision(15)) : value);
    expect([symbol.firstPrice, symbol.lastPrice].map(price)).toEqual([firstPrice, lastPrice]);
    expect([symbol.firstTime, symbol.lastTime].map(formatIso)).toEqual([firstTime, lastTime]);
    if (totalVolume === null) expect(symbol.totalVolume).toBeNull();
    else expect(symbol.totalVolume / totalVolume).toBeCloseTo(1, 11);
  }
}

test("the facts of a small tape", () =>
  expectFacts("time,price,size,side\n1735689600,5,0.5,buy\n1735689601,6,2,sell\n", "trades", {
    symbols: 1,
    rows: 2,
    firstTime: "2025-01-01T00:00:00.000Z",
    lastTime: "2025-01-01T00:00:01.000Z",
    firstPrice: 5,
    lastPrice: 6,
    totalVolume: 2.5,
    buyRows: 1,
  }));

if (hasRealFiles) {
  const fileOf = (name) => new File([readFileSync(realFile(name))], name);
  test.each(realManifest())("the facts of $file", ({ file, kind, facts }) =>
    expectFacts(fileOf(file), kind, facts),
  );

  test("the file that a spreadsheet damaged is said to be rounded", async () => {
    const { report } = await open(fileOf("binance-klines-excel-damaged.csv"));
    expect(report.notices[0].message).toMatch(/1\.70027E\+12.* rounded/);
  });
}

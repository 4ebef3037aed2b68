import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { EXCHANGES, exchangeSchedule, loadCalendar } from "../../src/methods/calendars/exchanges.ts";
import { recorded } from "../peers/support.ts";
import { kernels } from "../support/kernels.ts";

const DIGESTS = recorded("calendar-digests");
await loadCalendar("NYSE");

test("every name of pandas_market_calendars is known", () => {
  expect([...EXCHANGES.keys()].sort()).toEqual(Object.keys(DIGESTS).sort());
});

test.each(Object.keys(DIGESTS))("%s opens and closes as the package says, in all its years", (name) => {
  const { date, open, close } = exchangeSchedule(kernels, EXCHANGES.get(name)!);
  const rows = new BigInt64Array(3 * date.length);
  date.forEach((day, i) => rows.set([BigInt(day), open[i], close[i]], 3 * i));
  const digest = createHash("sha256").update(rows).digest().readUIntBE(0, 6);
  expect({ stretches: [date.length], digest: [digest] }).toEqual(DIGESTS[name]);
});

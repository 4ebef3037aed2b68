import { expect, test } from "./support/fixtures.ts";

const NEW_YORK = new Intl.DateTimeFormat("en-GB", { timeZone: "America/New_York", timeStyle: "medium" });

test("picking NYSE fetches its hours, and keeps every trade inside one trading day", async ({ bench }) => {
  const { page } = bench;
  const fetched: string[] = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await page.reload();
  await bench.settled();
  const hasHours = () => fetched.some((url) => /\/hours-[^/]*\.js$/.test(url));
  expect(hasHours()).toBe(false);

  await page.locator("summary", { hasText: "Calendar" }).click();
  await bench.choose("Calendar", "NYSE");
  expect(hasHours()).toBe(true);
  await expect(bench.field("End trades at")).toHaveValue("close");

  const rows = await bench.exportRows("labels.csv");
  const trades = rows.filter(({ label }) => label !== "");
  const clock = (time: string) => NEW_YORK.format(new Date(time));
  const strays = trades.filter(
    ({ event_time, label_time }) =>
      clock(event_time) < "09:30:00" ||
      clock(label_time) > "16:00:00" ||
      event_time.slice(0, 10) !== label_time.slice(0, 10),
  );
  expect(strays).toEqual([]);
  expect(trades.some(({ label_time }) => clock(label_time) === "16:00:00")).toBe(true);
  expect(rows.some(({ barrier_hit }) => barrier_hit === "closed")).toBe(true);
});

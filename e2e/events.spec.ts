import { expect, test } from "./support/fixtures.ts";

test("a file of times becomes the events, asks what it must, and travels in the link", async ({ bench }) => {
  const { page } = bench;
  const times = [...(await bench.export("labels.csv")).matchAll(/^\d+,([^,]+)/gm)].map((match) => match[1]);
  const pick = (text: string) =>
    bench
      .field("Times file")
      .setInputFiles({ name: "news.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

  await bench.choose("Events method", "times");
  await expect(bench.alert).toContainText("choose a file");

  await pick("03/04/2001 10:00\n");
  await expect(page.getByText("whether the day or the month comes first")).toBeVisible();
  await page.getByRole("button", { name: "Month first" }).click();
  await expect(page.getByText(/Read 1 time from news.csv.*mdy/)).toBeVisible();
  await bench.type("Zone of these times", "Asia/Tokyo");
  await expect(page.getByText(/mdy.*read as Asia\/Tokyo/)).toBeVisible();

  await pick(["time", times[300], times[500], times[500], "2001-01-01T00:00:00Z"].join("\n"));
  await expect(bench.status).toContainText("2 labels");
  expect((await bench.export("labels.csv")).match(/^\d+/gm)).toEqual(["300", "500"]);
  await page.getByRole("button", { name: /notice/i }).click();
  await expect(page.getByText("Of 4 event times, 1 fell outside")).toBeVisible();
  await expect(page.getByText("Of 4 event times, 1 shared a bar")).toBeVisible();
  await page.keyboard.press("Escape");

  const { link, hash } = await bench.share();
  await page.goto("about:blank");
  await bench.open(link);
  expect((await bench.share()).hash).toBe(hash);
});

import { expect, test } from "./support/fixtures.ts";

test("a killed worker, a lack of memory and a broken view each leave a way to go on", async ({
  visit,
  site,
  tradesFile,
}) => {
  const bench = await visit(site, { expected: /This view is broken/ });
  const { page } = bench;
  const inWorker = (name: string, code: string) =>
    page
      .workers()
      .findLast((worker) => worker.url().includes(name))!
      .evaluate(code);
  await bench.settled();
  await bench.load(await tradesFile("a.csv", 3000));
  const counts = await bench.classCounts();

  await inWorker("import-worker", "void setTimeout(close)");
  await expect(bench.alert).toContainText("the files were read again");
  await page.getByRole("button", { name: "Dismiss" }).click();
  await bench.type("Horizon", "8");

  for (const [sabotage, message] of [
    ["self.postMessage = () => {}; close(); throw 0", "stopped by the browser"],
    ['throw new RangeError("Array buffer allocation failed")', "ran out of memory"],
  ]) {
    await inWorker("engine-worker", `void (Float64Array.prototype.slice = () => { ${sabotage} })`);
    await bench.type("Horizon", String(message!.length));
    await expect(bench.alert).toContainText(message!);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(bench.alert).toHaveCount(0);
    await bench.settled();
  }

  await page.evaluate(`void (Array.prototype.toReversed = () => { throw new Error("This view is broken") })`);
  await bench.tab("Weights");
  await expect(bench.alert).toContainText("This view could not be shown");
  await page.evaluate("void (Array.prototype.toReversed = function () { return [...this].reverse() })");
  await page.getByRole("button", { name: "Try again" }).click();
  await bench.tab("Chart");
  await bench.type("Horizon", "20");
  expect(await bench.classCounts()).toEqual(counts);
});

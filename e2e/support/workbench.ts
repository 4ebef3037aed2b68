import { readFileSync } from "node:fs";
import { type Page, expect } from "@playwright/test";

/** The page, as its user handles it. */
export class Workbench {
  /** How long a file is held over the page before it is dropped. */
  hoverMs = 0;

  constructor(readonly page: Page) {}

  get status() {
    return this.page.getByTestId("status");
  }

  get plot() {
    return this.page.getByRole("application");
  }

  get header() {
    return this.page.getByRole("banner");
  }

  get alert() {
    return this.page.getByRole("alert");
  }

  get resultHash() {
    return this.page.getByTestId("result-hash");
  }

  get sqlCells() {
    return this.page.getByRole("table", { name: "Result" }).locator("td");
  }

  async open(url: string) {
    await this.page.goto(url);
    await this.settled();
  }

  /** Waits until no work is in hand, and has not been for a few frames. */
  async settled(timeout = 90_000) {
    await expect(this.status.locator("li").first()).toBeVisible({ timeout });
    await this.page.waitForFunction(
      () => {
        const busy = document.querySelector('[aria-busy="true"], progress') !== null;
        const calmFrames = busy ? 0 : Number(document.body.dataset.calmFrames ?? 0) + 1;
        document.body.dataset.calmFrames = String(calmFrames % 6);
        return calmFrames === 6;
      },
      undefined,
      { timeout },
    );
  }

  /** A real drop, through the browser's own input, so that large files are not copied. */
  async drop(...files: string[]) {
    const devtools = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      if (type === "drop") await this.page.waitForTimeout(this.hoverMs);
      await devtools.send("Input.dispatchDragEvent", { type, x: 700, y: 300, data });
    }
    await devtools.detach();
  }

  async load(...files: string[]) {
    // A small file's progress bar can come and go between two looks.
    await this.page
      .evaluate(`void (window.started = new Promise((resolve) => new MutationObserver((_, observer) => {
      if (document.querySelector("progress")) resolve(observer.disconnect());
    }).observe(document.body, { childList: true, subtree: true })))`);
    await this.drop(...files);
    await this.page.evaluate("started");
    await this.settled();
  }

  async show(view: string) {
    await this.page.getByRole("navigation").getByRole("button", { name: view }).click();
    await this.settled();
  }

  /** Does not wait for the tab's work, which a test may want to cancel. */
  async tab(name: string) {
    await this.page.getByRole("tab", { name }).click();
  }

  field(name: string) {
    return this.page.getByLabel(name, { exact: true });
  }

  /** As `type`, without waiting for the work that follows. */
  async enter(name: string, value: string) {
    await this.field(name).fill(value);
    await this.field(name).press("Enter");
  }

  async type(name: string, value: string) {
    await this.enter(name, value);
    await this.settled();
  }

  async choose(name: string, option: string) {
    await this.field(name).selectOption(option);
    await this.settled();
  }

  async runSql(text: string) {
    await this.field("SQL query").fill(text);
    await this.field("SQL query").press("ControlOrMeta+Enter");
  }

  /** Presses a barrier's handle and moves it, without letting go. */
  async pull(barrier: string, right: number, down: number) {
    const box = await this.page.getByTestId(`${barrier} handle`).boundingBox();
    const [x, y] = [box!.x + box!.width / 2, box!.y + box!.height / 2];
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + right, y + down, { steps: 8 });
    await this.settled();
  }

  /** The numbers of take-profits, timeouts and stops. */
  async classCounts() {
    const cells = this.page.getByRole("table", { name: "Class balance" }).locator("td.muted");
    await expect(cells).not.toHaveCount(0);
    return (await cells.allTextContents()).map((text) => Number(text.replaceAll(",", "")));
  }

  async share() {
    await this.page.getByRole("button", { name: "Share" }).click();
    const hash = this.page.getByTestId("labels-hash");
    await expect(hash).toHaveText(/^[0-9a-f]{32}$/);
    const shared = { link: await this.field("Link").inputValue(), hash: await hash.textContent() };
    await this.page.keyboard.press("Escape");
    return shared;
  }

  /** Opens the menu of a button, and picks an item. */
  async pick(button: string | RegExp, item: string) {
    await this.page.getByRole("button", { name: button, exact: true }).click();
    await this.page.getByRole("menuitem", { name: item }).click();
  }

  async downloaded(start: () => Promise<void>) {
    const [download] = await Promise.all([this.page.waitForEvent("download"), start()]);
    return readFileSync(await download.path());
  }

  async export(fileName: string) {
    return String(await this.downloaded(() => this.pick("Export", fileName)));
  }

  /** An exported table's rows, as text by column. No cell may hold a comma. */
  async exportRows(fileName: string) {
    const [names, ...lines] = (await this.export(fileName))
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    return lines.map((cells) => Object.fromEntries(cells.map((cell, i) => [names![i], cell])));
  }
}

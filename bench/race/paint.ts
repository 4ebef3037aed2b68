// Times the production page as its user meets it: from an input to the paint that answers it.
import type { Page } from "@playwright/test";

/** Tests of a change to the page. The overview's window moves in the render that draws the candles. */
export const ANSWERED = `({ target, oldValue }) =>
  oldValue === "true" && target.matches('.price-chart[aria-busy="false"]') && target.querySelector(".chart")`;
export const PANNED = `({ target }) => target.matches(".overview i")`;

/** The time from the next event of this type until a change that `isDrawn` has been painted. */
const PAINT_AFTER = `(type, isDrawn) => new Promise((resolve) => {
  let start;
  addEventListener(type, (event) => (start = event.timeStamp), { once: true, capture: true });
  const observer = new MutationObserver((changes) => {
    if (start === undefined || !changes.some(isDrawn)) return;
    observer.disconnect();
    requestAnimationFrame(() => scheduler.postTask(() => resolve(performance.now() - start), { priority: "user-blocking" }));
  });
  observer.observe(document.body, { subtree: true, attributeFilter: ["aria-busy", "style"], attributeOldValue: true });
})`;

export async function timeToPaint(page: Page, type: string, act: () => Promise<void>, isDrawn = ANSWERED) {
  await page.evaluate(`void (window.painted = (${PAINT_AFTER})("${type}", ${isDrawn}))`);
  await act();
  return page.evaluate<number>("painted");
}

import { defineConfig } from "@playwright/test";
import { BROWSER_ARGS, findTestBrowser } from "./scripts/browser.ts";

// Workers read this file again; the setting saves them the search.
const executablePath = (process.env.TICKBENCH_BROWSER = findTestBrowser());

export default defineConfig({
  testDir: "e2e",
  workers: 2,
  retries: 0,
  forbidOnly: true,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: {
    viewport: { width: 1440, height: 900 },
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: { executablePath, args: BROWSER_ARGS },
  },
});

import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { type BrowserContext, type BrowserContextOptions, test as base, expect } from "@playwright/test";
import { serveSite } from "./static-server.ts";
import { writeTrades } from "./trades-file.ts";
import { Workbench } from "./workbench.ts";

/** Collects console errors, uncaught errors and requests that leave the site's folder. */
function watch(context: BrowserContext, site: string, report: (fault: string) => void) {
  context.on("console", (message) => message.type() === "error" && report(`console: ${message.text()}`));
  context.on("weberror", (error) => report(`uncaught: ${error.error().message}`));
  context.on("request", (request) => {
    const url = request.url();
    if (!url.startsWith(site) && !/^(blob|data):/.test(url)) report(`request: ${url}`);
  });
}

interface VisitOptions extends BrowserContextOptions {
  /** The faults that the test brings about. */
  expected?: RegExp;
  /** Runs in the page before its own code. */
  script?: string;
}

interface Fixtures {
  /** Opens an address in a browser context that has seen nothing. Any fault in it fails the test. */
  visit: (url: string, options?: VisitOptions) => Promise<Workbench>;
  /** The page as it first opens. */
  bench: Workbench;
  /** Writes a file for this test, and gives its path. */
  file: (name: string, contents: string | Uint8Array) => string;
  /** Writes a simulated tape for this test, and gives its path. */
  tradesFile: (name: string, rows: number, seed?: number) => Promise<string>;
  /** Runs a recipe through the command line, and reads the files that it writes. */
  commandLine: (recipe: string, ...files: string[]) => (output: string) => string;
}

/* oxlint-disable no-empty-pattern -- Playwright reads a fixture's needs from its first parameter */
export const test = base.extend<Fixtures, { site: string }>({
  site: [
    async ({}, provide) => {
      const server = await serveSite();
      await provide(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  visit: async ({ browser, site }, provide) => {
    const faults: string[] = [];
    const contexts: BrowserContext[] = [];
    await provide(async (url, { expected, script, ...options } = {}) => {
      const context = await browser.newContext(options);
      if (script) await context.addInitScript(script);
      contexts.push(context);
      watch(context, site, (fault) => expected?.test(fault) || faults.push(fault));
      const page = await context.newPage();
      await page.goto(url);
      return new Workbench(page);
    });
    await Promise.all(contexts.map((context) => context.close()));
    expect(faults).toEqual([]);
  },
  bench: async ({ visit, site }, provide) => {
    const bench = await visit(site);
    await bench.settled();
    await provide(bench);
  },
  file: async ({}, provide, info) => {
    await provide((name, contents) => {
      writeFileSync(info.outputPath(name), contents);
      return info.outputPath(name);
    });
  },
  tradesFile: async ({}, provide, info) => {
    await provide((name, rows, seed) => writeTrades(info.outputPath(name), rows, seed));
  },
  commandLine: async ({ file }, provide, info) => {
    await provide((recipe, ...files) => {
      const command = ["dist/cli/tickbench.js", "run", file("recipe.yaml", recipe), ...files];
      execFileSync(process.execPath, [...command, "--out", info.outputPath("out")], { stdio: "pipe" });
      return (output) => readFileSync(info.outputPath("out", output), "utf8");
    });
  },
});

export { expect };

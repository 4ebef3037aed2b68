import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { findBrowser } from "../../scripts/browser.ts";
import { scratchFolder } from "../support/scratch.ts";

// No command is really run, so nothing is installed.
vi.mock("node:child_process", () => ({ spawnSync: vi.fn() }));
vi.mock("@playwright/test", () => ({ chromium: { executablePath: () => join(folder, "playwright-own") } }));

let folder: string;

function program(name: string) {
  writeFileSync(join(folder, name), "", { mode: 0o755 });
  return join(folder, name);
}

/** Every command succeeds; the one that ends with `ending` leaves the program `name` behind. */
function installs(ending: string, name: string) {
  vi.mocked(spawnSync).mockImplementation((_command, args) => {
    if ((args as string[]).join(" ").endsWith(ending)) program(name);
    return { status: 0 } as never;
  });
}

beforeEach(() => {
  folder = scratchFolder();
  vi.stubEnv("PATH", folder);
  vi.stubEnv("TICKBENCH_BROWSER", "");
  vi.spyOn(console, "error").mockReturnValue();
  vi.mocked(spawnSync).mockReturnValue({ status: 0 } as never);
});

afterEach(() => vi.unstubAllEnvs());

test("the setting comes before PATH, and PATH before Playwright's own", () => {
  expect(program("playwright-own")).toBe(findBrowser());
  expect(program("chromium")).toBe(findBrowser());
  vi.stubEnv("TICKBENCH_BROWSER", "mine");
  expect(findBrowser).toThrow(/TICKBENCH_BROWSER is mine/);
  expect(program("mine")).toBe(findBrowser());
});

test("without a browser, Playwright's download is tried", () => {
  installs("--no-shell chromium", "playwright-own");
  expect(findBrowser()).toBe(join(folder, "playwright-own"));
});

test("when that brings none, the system's package is tried", () => {
  program("apt-get");
  installs("install -y chromium", "chromium");
  expect(findBrowser()).toBe(join(folder, "chromium"));
});

test("when no browser starts, the search fails and says what to do", () => {
  program("chromium");
  vi.mocked(spawnSync).mockReturnValue({ status: 1 } as never);
  expect(findBrowser).toThrow(/No browser was found.*TICKBENCH_BROWSER/);
});

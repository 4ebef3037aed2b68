// Finds a Chromium for the browser tests and the screenshot script, or installs one.
import { spawnSync } from "node:child_process";
import { accessSync, constants, statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, resolve } from "node:path";
import { chromium } from "@playwright/test";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
/** Chromium without its windows and services. The tests take a third less processor time in it. */
const SHELL = "chromium-headless-shell";

/** The commands with which each package manager installs Chromium. They run until there is one. */
const SYSTEM_INSTALLS: Record<string, string[][]> = {
  "apt-get": [["update"], ["install", "-y", SHELL], ["install", "-y", "chromium"]],
  dnf: [["install", "-y", "chromium"]],
  apk: [["add", "chromium"]],
};

/** Keeps the browser's own services from making requests. */
export const BROWSER_ARGS = ["--disable-background-networking", "--disable-component-update"];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function onPath(command: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.map((folder) => resolve(folder, command)).find(isExecutable);
}

/** A file can be there and not start: a missing library, or a stub that asks for a snap. */
function starts(path: string): boolean {
  if (!isExecutable(path)) return false;
  // On Windows, --version opens a window instead of answering.
  if (process.platform === "win32") return true;
  return spawnSync(path, ["--version"], { stdio: "ignore", timeout: 60_000 }).status === 0;
}

function installed(): string | undefined {
  return [
    ...[...COMMANDS, SHELL].flatMap((command) => onPath(command) ?? []),
    chromium.executablePath(),
  ].find(starts);
}

function run([command = "", ...args]: string[]): boolean {
  console.error(`Installing a browser: ${[command, ...args].join(" ")}`);
  return spawnSync(command, args, { stdio: ["ignore", 2, 2], timeout: 600_000 }).status === 0;
}

function fromPlaywright(): string | undefined {
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  run([process.execPath, cli, "install", "--no-shell", "chromium"]);
  return installed();
}

/** As root, or through sudo where that asks for no password. */
function fromSystem(): string | undefined {
  const [manager, steps] = Object.entries(SYSTEM_INSTALLS).find(([name]) => onPath(name)) ?? [];
  if (!manager || !steps) return undefined;
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "-n"];
  for (const step of steps) if (!installed()) run([...asRoot, manager, ...step]);
  return installed();
}

/** The path of a browser: TICKBENCH_BROWSER, one on PATH, Playwright's own, or else a new install. */
export function findBrowser(): string {
  const setting = process.env.TICKBENCH_BROWSER;
  if (setting) {
    const path = isExecutable(setting) ? resolve(setting) : onPath(setting);
    if (!path) throw new Error(`TICKBENCH_BROWSER is ${setting}, which is not a program that can be run.`);
    return path;
  }
  const found = installed() ?? fromPlaywright() ?? fromSystem();
  if (!found) {
    throw new Error(
      "No browser was found, and neither Playwright nor the system's package manager could install one. " +
        "Install Chromium or Chrome, or set TICKBENCH_BROWSER to its path.",
    );
  }
  return found;
}

export function findTestBrowser(): string {
  const shell = process.env.TICKBENCH_BROWSER ? undefined : onPath(SHELL);
  return shell && starts(shell) ? shell : findBrowser();
}

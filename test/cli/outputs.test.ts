import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { clearProgress, showProgress } from "../../src/cli/progress.ts";
import { writeOutputs } from "../../src/cli/write-outputs.ts";
import { scratchFolder } from "../support/scratch.ts";

test("a run that fails while writing leaves the last run's files as they were", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "bars.csv"), "old");
  function* cutShort() {
    yield "half";
    throw new Error("The disk is full");
  }
  await expect(
    writeOutputs(
      folder,
      [
        ["bars.csv", () => ["new"]],
        ["labels.csv", cutShort],
      ],
      () => {},
    ),
  ).rejects.toThrow("full");
  expect([readdirSync(folder), readFileSync(join(folder, "bars.csv"), "utf8")]).toEqual([
    ["bars.csv"],
    "old",
  ]);
});

test.each([
  [true, ["\r\x1b[K[##########          ] 50% Reading a [2J.csv", "\r\x1b[K"]],
  [false, []],
])("progress, where standard error is a terminal: %s", (isTTY, expected) => {
  const write = vi.fn();
  const stderr = vi.spyOn(process, "stderr", "get").mockReturnValue({ isTTY, write });
  showProgress("Reading a\x1b[2J.csv", 0.5);
  clearProgress();
  stderr.mockRestore();
  expect(write.mock.calls.flat()).toEqual(expected);
});

import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { unpack } from "../../src/ingest/containers/unpack.ts";
import { refusal } from "../support/messages.ts";
import { fixture, textOf, unpacked } from "./support.ts";

const lines = (count, line) => `time,price\n${Array.from({ length: count }, (_, row) => line(row)).join("")}`;
/** The text in the fixtures. */
const TICKS = lines(20_000, (row) => `${1706693400 + Math.floor(row / 5000)},${100 + (row % 7)}\n`);
const VARIED = lines(60_000, (row) => `${1706693400 + row},${(row * row * 7919) % 1000003}\n`);
const zip = (files, options = {}) =>
  zipSync(
    Object.fromEntries(
      Object.entries<string | Uint8Array>(files).map(([name, data]) => [name, Buffer.from(data)]),
    ),
    options,
  );

function flipped(bytes, index) {
  const copy = Buffer.from(bytes);
  copy[index < 0 ? copy.length + index : index] ^= 1;
  return copy;
}

describe("archives", () => {
  test("gzip gives all its members, under the name without the ending", async () => {
    const parts = [VARIED.slice(0, 5), VARIED.slice(5, 700_000), "", VARIED.slice(700_000)];
    const [file] = await unpacked(Buffer.concat(parts.map((part) => gzipSync(part))), "a.csv.gz");
    expect(file).toMatchObject({ name: "a.csv", outerName: "a.csv.gz", isTyped: false });
    expect(file.text === VARIED).toBe(true);
  });

  test("gzip members may end anywhere in the stream's chunks", async () => {
    const bytes = Buffer.concat([gzipSync("time,price\n"), gzipSync("1,2\n"), gzipSync("3,4\n")]);
    for (let cut = 1; cut < bytes.length; cut++) {
      const stream = () => new Blob([bytes.subarray(0, cut), bytes.subarray(cut)]).stream();
      const [file] = await unpack([{ name: "a", size: bytes.length, stream }], {});
      expect(await new Response(file.stream()).text()).toBe("time,price\n1,2\n3,4\n");
    }
  });

  test("zstd gives all its frames, and passes over skippable ones", async () => {
    const skippable = Buffer.from([0x50, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 7, 7]);
    const frame = fixture("ticks.csv.zst");
    expect((await textOf(Buffer.concat([skippable, frame, frame]))) === TICKS + TICKS).toBe(true);
  });

  test("zip64", async () => expect((await textOf(fixture("zip64.zip"))) === TICKS).toBe(true));

  test("zip gives each data file, even a packed one, and names what it leaves out", async () => {
    const members = { "d/": "", "d/a.csv": "a,b\n", "d/a.txt": "report", "b.csv.gz": gzipSync("c,d\n") };
    const extras = { "in.zip": zip({ "c.csv": "e,f\n" }), "__MACOSX/._a.csv": "\0", "ReadMe.txt": "Hello" };
    const files = await unpacked(zip({ ...members, ...extras }), "20240131.zip");
    expect(files.map(({ name, text, outerName }) => [name, text, outerName])).toEqual([
      ["a.csv", "a,b\n", "20240131.zip"],
      ["b.csv", "c,d\n", "20240131.zip"],
      ["c.csv", "e,f\n", "20240131.zip"],
    ]);
    expect(files.flatMap(({ notices }) => notices)).toEqual([
      { level: "info", message: expect.stringContaining(": a.txt and ReadMe.txt.") },
    ]);
  });

  test.each([
    ["text", Buffer.from(VARIED)],
    ["gzip", gzipSync(VARIED)],
    ["zip", zip({ "a.csv": VARIED })],
  ])("%s can be read in part, and then again to the end", async (_format, bytes) => {
    const [file] = await unpack([new File([bytes], "a")], {});
    const shares = [];
    const reader = file.stream((share) => shares.push(share)).getReader();
    await reader.read();
    await reader.cancel();
    expect(shares.at(-1)).toBeLessThan(0.6);
    const text = await new Response(file.stream((share) => shares.push(share))).text();
    expect([text === VARIED, shares.at(-1)]).toEqual([true, 1]);
  });
});

describe("refusals", () => {
  const stored = gzipSync(VARIED, { level: 0 });
  const zeros = Buffer.alloc(40 << 20, "0,0\n");
  const bomb = gzipSync(zeros);
  test.each([
    ["an empty file", "", /is empty/],
    ["gzip of nothing", gzipSync(""), /is empty/],
    ["a picture", Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"), /not a text file/],
    ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /old \.xls/],
    ["gzip cut short", gzipSync(VARIED).subarray(0, 200_000), /cut short/],
    ["gzip with a changed digit", flipped(stored, 500_000), /checksum/],
    ["gzip with a damaged first member", Buffer.concat([flipped(stored, 500_000), stored]), /checksum/],
    ["zstd cut short", fixture("ticks.csv.zst").subarray(0, -9), /cut short/],
    ["zstd with a wrong checksum", flipped(fixture("ticks.csv.zst"), -1), /checksum/],
    ["zip cut short", zip({ "a.csv": VARIED }).subarray(0, 200_000), /cut short/],
    ["zip with a changed digit", flipped(zip({ "a.csv": VARIED }, { level: 0 }), 500_000), /damaged/],
    ["zip with a password", fixture("encrypted.zip"), /encrypted/],
    ["zip without data", zip({ "README.md": "Hello" }), /no data, only README\.md/],
    ["a gzip bomb", bomb, /250 times its size/],
    ["a gzip bomb in a zip", zip({ "a.gz": bomb }), /250 times its size/],
    ["archives without end", gzipSync(gzipSync(gzipSync(gzipSync("a,b")))), /more than 3 deep/],
  ])("%s", async (_case, content, pattern) => {
    await expect(unpacked(content)).rejects.toMatchObject(refusal(pattern));
  });

  test("a zip that declares too much, before any is unpacked", async () => {
    const bytes = Buffer.from(zip({ "a.csv": "a,b\n" }));
    bytes.writeUInt32LE(2 ** 31, bytes.indexOf("PK\x01\x02") + 24);
    await expect(unpack([new File([bytes], "a")], {})).rejects.toMatchObject(refusal(/250 times/));
  });
});

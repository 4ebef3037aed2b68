import { describe, expect, test } from "vitest";
import { refusal } from "../support/messages.ts";
import { fixture, textOf, unpacked } from "./support.ts";

describe("Parquet", () => {
  test.each(["snappy", "zstd", "gzip"])("%s, in two row groups", async (codec) => {
    const second = "2024-01-31T09:30:00";
    expect(await textOf(fixture(`${codec}.parquet`))).toBe(
      `time,price\n${second}.123456789Z,1.1\n${second}.123456790Z,\n${second}.123456791Z,3\n`,
    );
  });

  test("an unnamed INT96 index is the time, to the nanosecond", async () => {
    expect(await textOf(fixture("int96-index.parquet"))).toBe(
      "price,datetime\n1.5,2024-01-31T09:30:00.123456789\n2.5,1969-12-31T23:59:59.999999999\n",
    );
  });

  test("every type keeps its digits", async () => {
    const [{ text, notices, isTyped }] = await unpacked(fixture("types.parquet"));
    expect(text.split("\n")).toEqual([
      "ms,us,day,clock,decimal,float,text,flag",
      '2024-01-31T09:30:00.123000000,2024-01-31T09:30:00.123456000Z,2024-01-31,09:30:00.000250000,12345.678901234567890123,0.1,"a,""b""",true',
      ",,1969-12-31,,-0.050000000000000000,16777.215,é,false",
      "",
    ]);
    expect([isTyped, notices]).toEqual([
      true,
      [{ level: "info", message: expect.stringMatching(/: list\.$/) }],
    ]);
  });

  test("another codec, or a file cut short, is refused", async () => {
    await expect(textOf(fixture("brotli.parquet"))).rejects.toMatchObject(refusal(/BROTLI/));
    await expect(textOf(fixture("snappy.parquet").subarray(0, -20))).rejects.toMatchObject(
      refusal(/cut short/),
    );
  });
});

describe("workbooks", () => {
  test.each(["1900", "1904"])("the first table is read, with dates counted from %s", async (system) => {
    const [{ text, detected, notices }] = await unpacked(fixture(`${system}.xlsx`));
    expect(text.split("\n")).toEqual([
      "time,day,clock,price,note",
      '2024-01-31T09:30:00.123,2024-01-31,09:30:01.000,1.1,"a, <b>"',
      "",
      "2024-02-01T00:00:00.000,,,2,",
      "",
    ]);
    expect(detected).toEqual({ sheet: "P&L" });
    expect(notices[0].message).toContain("data.sheet");
  });

  test("data.sheet chooses, and a wrong name gets the right ones", async () => {
    expect(await textOf(fixture("1900.xlsx"), { sheet: "Cover" })).toBe("Made-up prices\n");
    await expect(textOf(fixture("1900.xlsx"), { sheet: "Prices" })).rejects.toMatchObject({
      ...refusal(/"Cover" and "P&L"/),
      key: "data.sheet",
    });
  });
});

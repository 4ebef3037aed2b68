import { expect, test } from "vitest";
import { indices } from "../../src/core/columns.ts";
import { kernels } from "../support/kernels.ts";
import { sum } from "../support/reference/statistics.ts";
import { expectValues } from "../support/rows.ts";

const columns = (spans) => [0, 1].map((end) => Int32Array.from(spans, (span) => span[end]));

/** The definition, bar by bar. */
function probabilities(spans, drawn) {
  const covering = (bar) => drawn.filter((i) => spans[i][0] <= bar && bar <= spans[i][1]).length;
  const odds = spans.map(([first, last]) => {
    let total = 0;
    for (let bar = first; bar <= last; bar++) total += 1 / (1 + covering(bar));
    return total / (last - first + 1);
  });
  return odds.map((each) => each / sum(odds));
}

test("after the second of spans 0–2, 2–3 and 4–5, the probabilities are 5/14, 3/14 and 6/14", () => {
  const [first, last] = columns([
    [0, 2],
    [2, 3],
    [4, 5],
  ]);
  expectValues(kernels.nextDrawProbabilities(first, last, Int32Array.of(1)), [5 / 14, 3 / 14, 6 / 14]);
});

// The further the bars reach, the more rejections pass before the old odds are refreshed.
test.each([0, 150])("whole sequences come as often as the definition says, from bar %i", (start) => {
  const spans = [
    [2, 3],
    [0, 9],
    [3, 6],
  ].map((span) => span.map((bar) => bar + start));
  const [first, last] = columns(spans);
  const [draws, trials] = [4, 40_000];
  const seen = new Map();
  for (let trial = 0; trial < trials; trial++) {
    const key = kernels.sequentialBootstrap(first, last, draws, 7, trial).join("");
    seen.set(key, (seen.get(key) ?? 0) + 1);
  }
  let chiSquare = 0;
  for (const code of indices(3 ** draws)) {
    const key = code.toString(3).padStart(draws, "0");
    const drawn = Array.from(key, Number);
    const expected = drawn.reduce((n, span, i) => n * probabilities(spans, drawn.slice(0, i))[span], trials);
    chiSquare += ((seen.get(key) ?? 0) - expected) ** 2 / expected;
  }
  // The 99.9th percentile with 80 degrees of freedom.
  expect(chiSquare).toBeLessThan(124.8);
});

test("a draw depends on the seed and the stream, and on nothing else", () => {
  const first = indices(500);
  const draw = (seed, stream) =>
    kernels.sequentialBootstrap(
      first,
      first.map((bar) => bar + 9),
      500,
      seed,
      stream,
    );
  expect(draw(1, 2)).toEqual(draw(1, 2));
  expect(draw(1, 2)).not.toEqual(draw(1, 3));
  expect(draw(1, 2)).not.toEqual(draw(2, 2));
});

test("100,000 spans of 50,000 bars each are drawn from end to end", () => {
  const first = indices(100_000);
  const drawn = kernels
    .sequentialBootstrap(
      first,
      first.map((bar) => bar + 50_000),
      100_000,
      1,
      0,
    )
    .sort();
  expect(drawn[0]).toBeLessThan(20);
  expect(drawn.at(-1)).toBeGreaterThan(99_980);
});

test("no spans give no draws, and one span is always drawn", () => {
  expect(kernels.sequentialBootstrap(indices(0), indices(0), 5, 1, 0)).toHaveLength(0);
  expect([...kernels.sequentialBootstrap(Int32Array.of(4), Int32Array.of(4), 3, 1, 0)]).toEqual([0, 0, 0]);
});

// Draws spans with replacement, each with odds of the mean over its bars of 1 / (1 + earlier draws there).
import { Column, F64s, I32s } from "../core/column";
import { Purpose, randomFor } from "../core/random";
import { SpanSums } from "./spans";

/** One rejection costs about as much as refreshing this many spans or bars. */
const REFRESHED_PER_REJECTION = 32;

/** How many drawn spans cover each bar, as a Fenwick tree over the steps from bar to bar. */
@unmanaged
class Coverage {
  private tree: I32s;

  constructor(barCount: i32) {
    this.tree = Column.filled<i32>(barCount + 1, 0);
  }

  add(first: i32, last: i32): void {
    const tree = this.tree;
    for (let node = first + 1; node < tree.length; node += node & -node) tree[node] += 1;
    for (let node = last + 2; node < tree.length; node += node & -node) tree[node] -= 1;
  }

  at(bar: i32): i32 {
    let count = 0;
    for (let node = bar + 1; node > 0; node &= node - 1) count += this.tree[node];
    return count;
  }

  /** `at` for every bar, in linear time. */
  copyTo(counts: I32s): void {
    for (let bar = 0; bar < counts.length; bar++) {
      const parent = (bar + 1) & bar;
      counts[bar] = this.tree[bar + 1] + (parent > 0 ? counts[parent - 1] : 0);
    }
  }
}

/** The odds as of the last refresh. Draws only lower them, so they stay upper bounds. */
@unmanaged
class Odds {
  covered: I32s;
  ofBars: SpanSums;
  ofSpans: SpanSums;

  constructor(spanCount: i32, barCount: i32) {
    this.covered = Column.uninitialised<i32>(barCount);
    this.ofBars = new SpanSums(barCount);
    this.ofSpans = new SpanSums(spanCount);
  }

  refresh(first: I32s, last: I32s, coverage: Coverage): void {
    const covered = this.covered;
    coverage.copyTo(covered);
    for (let bar = 0; bar < covered.length; bar++) this.ofBars.set(bar, 1.0 / (1 + covered[bar]));
    for (let span = 0; span < first.length; span++)
      this.ofSpans.set(span, this.ofBars.mean(first[span], last[span]));
  }
}

function barsUnder(last: I32s): i32 {
  let count = 0;
  for (let span = 0; span < last.length; span++) count = max(count, last[span] + 1);
  return count;
}

/**
 * The spans drawn, in order. Every span must have a label; they may come in any order.
 *
 * A span and one of its bars are proposed by the old odds, and accepted with the ratio of that bar's
 * present odds to its old ones, which gives exactly the present distribution whatever the span's length.
 * Rejections outnumber draws only once the total odds have halved, which they can do log₂(draws) times.
 */
export function sequentialBootstrap(first: I32s, last: I32s, draws: i32, seed: u32, stream: i32): I32s {
  const spanCount = first.length;
  const barCount = barsUnder(last);
  const random = randomFor(Purpose.Bag, seed, stream);
  const coverage = new Coverage(barCount);
  const odds = new Odds(spanCount, barCount);
  const drawn = Column.uninitialised<i32>(spanCount > 0 ? draws : 0);
  let rejectionsLeft = 0;
  for (let count = 0; count < drawn.length;) {
    if (rejectionsLeft == 0) {
      odds.refresh(first, last, coverage);
      rejectionsLeft = 1 + (spanCount + barCount) / REFRESHED_PER_REJECTION;
    }
    const span = odds.ofSpans.indexAt(random.uniform(), 0, spanCount - 1);
    const bar = odds.ofBars.indexAt(random.uniform(), first[span], last[span]);
    if (random.uniform() * (1 + coverage.at(bar)) < 1 + odds.covered[bar]) {
      coverage.add(first[span], last[span]);
      drawn[count++] = span;
    } else rejectionsLeft--;
  }
  return drawn;
}

/** Each span's probability of coming next, after the spans `drawn`. */
export function nextDrawProbabilities(first: I32s, last: I32s, drawn: I32s): F64s {
  const barCount = barsUnder(last);
  const coverage = new Coverage(barCount);
  for (let i = 0; i < drawn.length; i++) coverage.add(first[drawn[i]], last[drawn[i]]);
  const odds = new Odds(first.length, barCount);
  odds.refresh(first, last, coverage);
  const total = odds.ofSpans.total(0, first.length - 1);
  const probabilities = Column.uninitialised<f64>(first.length);
  for (let span = 0; span < first.length; span++)
    probabilities[span] = odds.ofSpans.total(span, span) / total;
  return probabilities;
}

/** For comparison: draws with replacement in which every span stays equally likely. */
export function plainDraw(spanCount: i32, draws: i32, seed: u32, stream: i32): I32s {
  const random = randomFor(Purpose.Bag, seed, stream);
  const drawn = Column.uninitialised<i32>(spanCount > 0 ? draws : 0);
  for (let i = 0; i < drawn.length; i++) drawn[i] = random.below(spanCount);
  return drawn;
}

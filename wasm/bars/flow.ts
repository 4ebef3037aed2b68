// Imbalance and run bars: cuts that close when signed flow passes a threshold.
import { Column, F64s, I32s } from "../core/column";
import { higher, onlyIf } from "../core/compare";
import { REACHED } from "../core/rounding";
import { Ticks } from "../core/ticks";

/** What each tick weighs. */
export enum Measure {
  Ticks,
  Volume,
  Dollars,
}

export enum Adaptation {
  Fixed,
  Ewma,
  Window,
}

@unmanaged
class FlowRules {
  measure!: Measure;
  /** θ is the larger side's total, not the difference of the two. */
  runs!: bool;
  adaptation!: Adaptation;
  threshold!: f64;
  expectedTicks!: f64;
  minTicks!: i32;
  maxTicks!: i32;
  alpha!: f64;
  warmUpBars!: i32;
  adaptsLength!: bool;
  /** NaN: the first bar is cut by length, and gives the first estimates. */
  buyShare!: f64;
  tickWindow!: i32;
  barWindow!: i32;
}

/** Each diagnostic is as it stood on the bar's closing tick. */
@unmanaged
class FlowCuts {
  ends!: I32s;
  expectedTicks!: F64s;
  buyProbability!: F64s;
  threshold!: F64s;
  theta!: F64s;
}

@unmanaged
class FlowCutter {
  bars: i32 = 0;
  /** The bar in hand. */
  count: i32 = 0;
  buys: i32 = 0;
  sells: i32 = 0;
  bought: f64 = 0;
  sold: f64 = 0;
  /** Expectations: the length, each side's share of the ticks, and its mean weight. */
  length: f64;
  buyShare: f64;
  sellShare: f64;
  buyMean: f64 = 1;
  sellMean: f64 = 1;

  constructor(
    private ticks: Ticks,
    private rules: FlowRules,
    private out: FlowCuts,
  ) {
    this.length = rules.adaptation == Adaptation.Fixed ? NaN : rules.expectedTicks;
    this.buyShare = rules.buyShare;
    this.sellShare = 1 - rules.buyShare;
  }

  @inline weight(tick: i32): f64 {
    const measure = this.rules.measure;
    if (measure == Measure.Ticks) return 1;
    return measure == Measure.Volume ? this.ticks.size[tick] : this.ticks.size[tick] * this.ticks.price[tick];
  }

  @inline theta(bought: f64, sold: f64): f64 {
    return this.rules.runs ? higher(bought, sold) : bought - sold;
  }

  /** Adds the ticks of [from, to) until the bar is due. Gives the tick that closes it, or else `to`. */
  @inline addUntilDue(from: i32, to: i32, threshold: f64, fewest: i32, most: i32): i32 {
    // Local totals stay in registers.
    let count = this.count;
    let buys = this.buys;
    let sells = this.sells;
    let bought = this.bought;
    let sold = this.sold;
    const sides = this.ticks.side;
    const reach = threshold * REACHED;
    let tick = from;
    for (; tick < to; tick++) {
      const side = sides[tick];
      const weight = this.weight(tick);
      count++;
      buys += i32(side > 0);
      sells += i32(side < 0);
      bought += onlyIf(side > 0, weight);
      sold += onlyIf(side < 0, weight);
      if (count >= most || (abs(this.theta(bought, sold)) >= reach && count >= fewest)) break;
    }
    this.count = count;
    this.buys = buys;
    this.sells = sells;
    this.bought = bought;
    this.sold = sold;
    return tick;
  }

  record(tick: i32, threshold: f64): void {
    const bar = this.bars++;
    this.out.ends[bar] = tick + 1;
    this.out.expectedTicks[bar] = this.length;
    this.out.buyProbability[bar] = this.buyShare;
    this.out.threshold[bar] = threshold;
    this.out.theta[bar] = this.theta(this.bought, this.sold);
  }

  restart(): void {
    this.count = this.buys = this.sells = 0;
    this.bought = this.sold = 0;
  }

  /** E[T]·|E[b·x]| for imbalance; E[T]·max(p·E[x | buy], q·E[x | sell]) for runs. */
  expectedTheta(): f64 {
    const buying = this.buyShare * this.buyMean;
    const selling = this.sellShare * this.sellMean;
    return this.length * (this.rules.runs ? max(buying, selling) : abs(buying - selling));
  }

  /** Moves each expectation `alpha` of the way to what the finished bar showed. */
  learn(alpha: f64): void {
    if (this.rules.adaptsLength) this.length += alpha * (this.count - this.length);
    this.buyShare += alpha * (<f64>this.buys / this.count - this.buyShare);
    this.sellShare += alpha * (<f64>this.sells / this.count - this.sellShare);
    if (this.buys > 0) this.buyMean += alpha * (this.bought / this.buys - this.buyMean);
    if (this.sells > 0) this.sellMean += alpha * (this.sold / this.sells - this.sellMean);
  }

  cutFixed(): void {
    const threshold = this.rules.threshold;
    for (let tick = 0, n = this.ticks.side.length; tick < n; tick++) {
      tick = this.addUntilDue(tick, n, threshold, 1, i32.MAX_VALUE);
      if (tick == n) break;
      this.record(tick, threshold);
      this.restart();
    }
  }

  cutByEwma(): void {
    let threshold = this.expectedTheta();
    for (let tick = 0, n = this.ticks.side.length; tick < n; tick++) {
      const isSeeding = isNaN(threshold);
      const most = isSeeding ? <i32>ceil(this.length) : this.rules.maxTicks;
      tick = this.addUntilDue(tick, n, threshold, this.rules.minTicks, most);
      if (tick == n) break;
      this.record(tick, threshold);
      if (isSeeding) {
        this.buyShare = this.sellShare = 0;
        // A side not yet seen is taken to trade as the other does.
        this.buyMean = this.sellMean = (this.bought + this.sold) / max(1, this.buys + this.sells);
        this.learn(1);
      } else if (this.bars > this.rules.warmUpBars) this.learn(this.rules.alpha);
      threshold = this.expectedTheta();
      this.restart();
    }
  }

  /** The threshold is E[T] times the mean signed weight of the latest ticks. Counting starts once there are enough. */
  cutByWindow(): void {
    const side = this.ticks.side;
    const window = this.rules.tickWindow;
    const lengths = Column.uninitialised<i32>(this.rules.barWindow);
    let lengthSum = 0.0;
    let flow = 0.0;
    let buys = 0;
    for (let tick = 0; tick < side.length; tick++) {
      flow += side[tick] * this.weight(tick);
      buys += i32(side[tick] > 0);
      if (tick >= window) {
        flow -= side[tick - window] * this.weight(tick - window);
        buys -= i32(side[tick - window] > 0);
      }
      // Summing afresh now and then keeps the running total from drifting.
      if (tick >= window && tick % window == 0) {
        flow = 0;
        for (let i = tick - window + 1; i <= tick; i++) flow += side[i] * this.weight(i);
      }
      if (tick < window - 1) continue;
      const threshold = (this.length * abs(flow)) / window;
      const needed = threshold > 0 ? threshold : Infinity;
      if (this.addUntilDue(tick, tick + 1, needed, this.rules.minTicks, this.rules.maxTicks) > tick) continue;
      const slot = this.bars % lengths.length;
      lengthSum += this.count - (this.bars >= lengths.length ? lengths[slot] : 0);
      lengths[slot] = this.count;
      this.buyShare = <f64>buys / window;
      this.record(tick, threshold);
      this.length = lengthSum / min(this.bars, lengths.length);
      this.restart();
    }
  }
}

export function cutByFlow(ticks: Ticks, rules: FlowRules): FlowCuts {
  const fixed = rules.adaptation == Adaptation.Fixed;
  const most = ticks.side.length / (fixed ? 1 : min(rules.minTicks, rules.maxTicks)) + 1;
  const out: FlowCuts = {
    ends: Column.uninitialised<i32>(most),
    expectedTicks: Column.uninitialised<f64>(most),
    buyProbability: Column.uninitialised<f64>(most),
    threshold: Column.uninitialised<f64>(most),
    theta: Column.uninitialised<f64>(most),
  };
  const cutter = new FlowCutter(ticks, rules, out);
  if (fixed) cutter.cutFixed();
  else if (rules.adaptation == Adaptation.Ewma) cutter.cutByEwma();
  else cutter.cutByWindow();
  out.ends.truncate(cutter.bars);
  out.expectedTicks.truncate(cutter.bars);
  out.buyProbability.truncate(cutter.bars);
  out.threshold.truncate(cutter.bars);
  out.theta.truncate(cutter.bars);
  return out;
}

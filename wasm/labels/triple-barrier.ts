import { I32s } from "../core/column";
import { NEVER, NO_TIME, firstAfter } from "../core/time";
import { Band } from "./band";
import { Extremes, extremesOn, firstOutside } from "./extremes";
import { Labels, Outcome, recordClass, recordExit, unresolvedLabels } from "./labels";
import { BarrierRules, Path, PathBars, PathTicks, Tie } from "./rules";
import { TimeBarrier } from "./time-barrier";

/**
 * Volatility decays towards zero while prices are flat. A width below this share of the price counts
 * as none, or the unmoved price would come to touch its own barrier.
 */
const NARROWEST: f64 = 1e-13;

/** Labels one event at a time. The fields describe the event in hand. */
@unmanaged
class BarrierSearch {
  private event: i32 = 0;
  private band: Band = new Band();
  private limit: TimeBarrier = new TimeBarrier();

  constructor(
    private bars: PathBars,
    private ticks: PathTicks,
    private rules: BarrierRules,
    private labels: Labels,
    private extremes: Extremes,
  ) {}

  label(event: i32): void {
    const count = this.bars.close.length;
    const bar = this.labels.eventBar[event];
    this.event = event;
    if (this.rules.entersNext && bar + 1 == count) return;
    if (!this.placeBarriers(bar)) return;
    const limit = this.limit;
    limit.place(this.bars, this.rules, bar);
    this.labels.horizonBar[event] = limit.bar;
    const isCut = limit.time != NEVER;
    const to = min(isCut && this.rules.path != Path.Ticks ? limit.bar : limit.bar + 1, count);
    const trails = this.band.trailDistance < Infinity;
    if (trails ? this.trail(bar + 1, to) : this.search(bar + 1, to)) return;
    if (limit.bar < count) this.timeOut(bar);
  }

  @inline private placeBarriers(bar: i32): bool {
    const rules = this.rules;
    const labels = this.labels;
    const band = this.band;
    const event = this.event;
    const entry = rules.entryPrice[bar];
    labels.entryPrice[event] = entry;
    if (!(abs(rules.side.each(bar)) > 0)) return this.skip(Outcome.NoSignal);
    const side = rules.side.each(bar) > 0 ? 1.0 : -1.0;
    labels.side[event] = <i8>side;
    const entryTime = rules.entersNext ? this.bars.openTime[bar + 1] : this.bars.closeTime[bar];
    if (rules.horizons.cutoff.each(bar) <= entryTime) return this.skip(Outcome.Closed);

    const gain = this.distance(rules.takeProfit.each(bar), bar);
    const loss = this.distance(rules.stopLoss.each(bar), bar);
    const trail = this.distance(rules.trailingStop.each(bar), bar);
    if (isNaN(gain + loss + trail) || !(rules.horizons.bars.each(bar) >= 1))
      return this.skip(Outcome.NoWidth);
    const inProportion = rules.trailsInProportion && trail < Infinity;
    band.trailDistance = inProportion ? 0 : trail;
    band.trailShare = inProportion ? trail / entry : 0;
    band.place(side, entry, entry + side * gain, entry - side * (trail < loss ? trail : loss));
    if (gain < Infinity) labels.takeProfit[event] = band.takeProfit;
    if (isFinite(band.stop)) labels.stopLoss[event] = band.stop;
    return true;
  }

  /** NaN where no barrier can be placed. */
  @inline private distance(width: f64, bar: i32): f64 {
    if (width == Infinity) return width;
    const rules = this.rules;
    const price = abs(rules.entryPrice[bar]);
    let distance = width * rules.unit.each(bar);
    if (distance >= 0 && distance < rules.minWidth * price)
      distance = rules.skipsNarrow ? NaN : rules.minWidth * price;
    return distance > NARROWEST * price ? distance : NaN;
  }

  private skip(reason: Outcome): bool {
    this.labels.outcome[this.event] = <i8>reason;
    return false;
  }

  /** Whole bars are skipped by their extremes, so only the bar that touches is entered. */
  private search(from: i32, to: i32): bool {
    const upper = this.band.upper;
    const lower = this.band.lower;
    const bar = this.extremes.firstOutside(from, to, upper, lower);
    if (bar >= to) return false;
    if (this.rules.path != Path.Ticks) return this.exitOnBar(bar);
    const price = this.ticks.price;
    const ends = this.bars.ends;
    return this.exitOnTick(bar, firstOutside(price, price, ends[bar - 1], ends[bar], upper, lower));
  }

  /** The stop moves after each price is tested: a tick, or on the other paths a whole bar. */
  private trail(from: i32, to: i32): bool {
    const band = this.band;
    const extremes = this.extremes;
    for (let bar = from; (bar = extremes.firstAtRisk(bar, to, band)) < to; bar++) {
      if (this.rules.path != Path.Ticks) {
        if (band.touches(extremes.high[bar], extremes.low[bar])) return this.exitOnBar(bar);
        band.follow(band.side > 0 ? extremes.high[bar] : extremes.low[bar]);
        continue;
      }
      for (let tick = this.bars.ends[bar - 1]; tick < this.bars.ends[bar]; tick++) {
        const price = this.ticks.price[tick];
        if (band.touches(price, price)) return this.exitOnTick(bar, tick);
        band.follow(price);
      }
    }
    return false;
  }

  private exitOnTick(bar: i32, tick: i32): bool {
    const price = this.ticks.price[tick];
    if (this.ticks.time[tick] > this.limit.time) return false;
    this.exitAtTouch(bar, this.band.isGain(price), price);
    this.labels.exitTick[this.event] = tick;
    this.labels.exitTime[this.event] = this.ticks.time[tick];
    return true;
  }

  private exitOnBar(bar: i32): bool {
    const bars = this.bars;
    const band = this.band;
    const rules = this.rules;
    const first = rules.path == Path.Close ? bars.close[bar] : rules.usesOpens ? bars.open[bar] : NaN;
    if (band.touches(first, first)) return this.exitInBar(bar, band.isGain(first), first);
    const high = bars.high[bar];
    const low = bars.low[bar];
    let isGain = high >= band.upper == band.side > 0;
    let isAmbiguous = false;
    if (high >= band.upper && low <= band.lower) {
      const order = rules.tie == Tie.Order ? bars.highFirst[bar] : 0;
      isGain = order != 0 ? order * band.side > 0 : rules.tie == Tie.TakeProfit;
      isAmbiguous = order == 0;
    }
    const observed = max(low, min(high, isGain ? band.takeProfit : band.stop));
    if (!this.exitInBar(bar, isGain, observed)) return false;
    this.labels.ambiguous[this.event] = i8(isAmbiguous);
    return true;
  }

  /** A touch that is timed by the bar's high or low may come too late to count. */
  private exitInBar(bar: i32, isGain: bool, observed: f64): bool {
    const times = isGain == this.band.side > 0 ? this.bars.highTime : this.bars.lowTime;
    const time = this.rules.timesByExtreme ? times[bar] : NO_TIME;
    if (time > this.rules.horizons.deadline.each(this.labels.eventBar[this.event])) return false;
    this.exitAtTouch(bar, isGain, observed);
    if (time != NO_TIME) this.labels.exitTime[this.event] = time;
    return true;
  }

  private exitAtTouch(bar: i32, isGain: bool, observed: f64): void {
    const level = isGain ? this.band.takeProfit : this.band.stop;
    recordExit(this.labels, this.event, this.bars, bar, this.rules.fillsAtBarrier ? level : observed);
    recordClass(this.labels, this.event, isGain ? 1 : -1);
  }

  private timeOut(eventBar: i32): void {
    const bars = this.bars;
    const labels = this.labels;
    const event = this.event;
    const limit = this.limit;
    const isCut = limit.time != NEVER;
    const start = bars.ends[limit.bar - 1];
    const onTicks = isCut && this.rules.path == Path.Ticks;
    const end = onTicks ? firstAfter(this.ticks.time, limit.time, start, bars.ends[limit.bar]) : start;
    const bar = isCut && end == start ? limit.bar - 1 : limit.bar;
    if (bar == eventBar && this.rules.entersNext) {
      this.skip(Outcome.Closed);
      return;
    }
    recordExit(labels, event, bars, bar, onTicks ? this.ticks.price[end - 1] : bars.close[bar]);
    if (isCut) {
      labels.exitTick[event] = end - 1;
      labels.exitTime[event] = limit.time;
      labels.lastBar[event] = limit.bar;
    }
    const move = this.band.side * (labels.exitPrice[event] - this.band.entry);
    recordClass(labels, event, this.rules.signsTimeouts ? move : 0);
    labels.outcome[event] = <i8>Outcome.Neutral;
  }
}

/** `ticks` is read only on the tick path. */
export function tripleBarrier(bars: PathBars, ticks: PathTicks, events: I32s, rules: BarrierRules): Labels {
  const labels = unresolvedLabels(events);
  const search = new BarrierSearch(bars, ticks, rules, labels, extremesOn(rules.path, bars));
  for (let event = 0; event < events.length; event++) search.label(event);
  return labels;
}

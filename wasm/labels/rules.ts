import { F64s, I32s, I64s, I8s } from "../core/column";

export enum Path {
  Ticks,
  HighLow,
  Close,
}

/** What decides when one bar's range touches both barriers. */
export enum Tie {
  /** The earlier of its high and low if that is known, else the stop. */
  Order,
  StopLoss,
  TakeProfit,
}

@unmanaged
export class PathBars {
  ends!: I32s;
  openTime!: I64s;
  closeTime!: I64s;
  open!: F64s;
  high!: F64s;
  low!: F64s;
  close!: F64s;
  highTime!: I64s;
  lowTime!: I64s;
  highFirst!: I8s;
}

@unmanaged
export class PathTicks {
  time!: I64s;
  price!: F64s;
}

/** A trade ends at the first of these. Each column holds a value for each bar, or one for all. */
@unmanaged
class Horizons {
  /** Infinity for no limit. */
  bars!: F64s;
  /** Ticks stop exactly here. Bars cannot, and run to the first close at or after it. */
  deadline!: I64s;
  /** No price after this counts, on any path. */
  cutoff!: I64s;
}

/** Each column holds a value for each bar, or one for all. An infinite width is a barrier switched off. */
@unmanaged
export class BarrierRules {
  path!: Path;
  /** Above zero is long, and below it short. */
  side!: F64s;
  entryPrice!: F64s;
  /** The trade is entered in the bar after the event's. */
  entersNext!: bool;
  /** The price distance of one unit of width. */
  unit!: F64s;
  takeProfit!: F64s;
  stopLoss!: F64s;
  trailingStop!: F64s;
  /** The trailing width is a fraction of the best price so far, and not a fixed distance. */
  trailsInProportion!: bool;
  /** As a fraction of the entry price. */
  minWidth!: f64;
  skipsNarrow!: bool;
  horizons!: Horizons;
  /** A bar that lies wholly after the deadline, as after a weekend, still counts. */
  countsLateBar!: bool;
  tie!: Tie;
  usesOpens!: bool;
  /** A touch on a bar's range happens at the time of its high or low, where that is known. */
  timesByExtreme!: bool;
  fillsAtBarrier!: bool;
  signsTimeouts!: bool;
}

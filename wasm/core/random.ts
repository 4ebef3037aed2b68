const GOLDEN_GAMMA: u64 = 0x9e3779b97f4a7c15;

function mix(z: u64): u64 {
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

/** SplitMix64. Each (seed, stream) pair is its own sequence, so work can be split in any way. */
@unmanaged
export class Random {
  private state: u64;

  constructor(seed: u32, stream: u32) {
    this.state = mix(((<u64>seed) << 32) | stream);
  }

  @inline private next(): u64 {
    this.state += GOLDEN_GAMMA;
    return mix(this.state);
  }

  /** In (0, 1). */
  @inline uniform(): f64 {
    return (<f64>(this.next() >> 12) + 0.5) / <f64>((<u64>1) << 52);
  }

  /** A whole number in [0, bound). */
  @inline below(bound: i32): i32 {
    return <i32>(((this.next() >> 32) * <u64>bound) >> 32);
  }

  normal(): f64 {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** The next value of a first-order autoregression with unit variance, whose neighbours correlate by `persistence`. */
  drift(last: f64, persistence: f64): f64 {
    return persistence * last + sqrt(1 - persistence * persistence) * this.normal();
  }
}

export enum Purpose {
  Seed,
  Bag,
  Split,
  Shuffle,
  Search,
}

/** Keeps the draws for one purpose apart from those for another under the same seed and index. */
export function randomFor(purpose: Purpose, seed: u32, index: i32): Random {
  return new Random(seed, (purpose << 24) | index);
}

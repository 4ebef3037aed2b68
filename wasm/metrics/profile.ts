// The volume traded at each price.
import { F64s, I32s, unknowns } from "../core/column";
import { REACHED } from "../core/rounding";
import { Ticks, startOf } from "../core/ticks";

@unmanaged
class ProfileRules {
  bins!: i32;
  /** Bins of equal ratio, not of equal width. */
  logarithmic!: bool;
  /** The share of the volume that the value area holds. */
  valueShare!: f64;
}

/** Bins span low to high; each includes its lower edge, and the last its upper one too. */
@unmanaged
class Profile {
  edges!: F64s;
  volume!: F64s;
  buys!: F64s;
  sells!: F64s;
  /** The heaviest bin, the lowest on ties; and the first and last bin of the value area. */
  control!: i32;
  valueLow!: i32;
  valueHigh!: i32;
}

function emptyProfile(bins: i32): Profile {
  return {
    edges: unknowns(bins + 1),
    volume: unknowns(bins),
    buys: unknowns(bins),
    sells: unknowns(bins),
    control: 0,
    valueLow: 0,
    valueHigh: 0,
  };
}

function middleOf(profile: Profile, bin: i32): f64 {
  return (profile.edges[bin] + profile.edges[bin + 1]) / 2;
}

/** Returns the total volume. */
function fillProfile(profile: Profile, ticks: Ticks, start: i32, end: i32, rules: ProfileRules): f64 {
  const bins = rules.bins;
  const edges = profile.edges;
  const volume = profile.volume;
  let low = ticks.price[start];
  let high = low;
  for (let i = start; i < end; i++) {
    low = min(low, ticks.price[i]);
    high = max(high, ticks.price[i]);
  }
  for (let edge = 0; edge < bins; edge++) {
    edges[edge] = rules.logarithmic
      ? low * Math.pow(high / low, <f64>edge / bins)
      : low + edge * ((high - low) / bins);
  }
  edges[bins] = high;
  volume.fill(0);
  profile.buys.fill(0);
  profile.sells.fill(0);

  let total = 0.0;
  let bin = 0;
  for (let i = start; i < end; i++) {
    // Prices move little from one tick to the next, so the search starts at the last bin.
    while (high > low && bin < bins - 1 && ticks.price[i] >= edges[bin + 1]) bin++;
    while (ticks.price[i] < edges[bin]) bin--;
    const size = ticks.size[i];
    total += size;
    volume[bin] += size;
    if (ticks.side[i] > 0) profile.buys[bin] += size;
    if (ticks.side[i] < 0) profile.sells[bin] += size;
  }

  let control = 0;
  for (let each = 1; each < bins; each++) if (volume[each] > volume[control]) control = each;
  profile.control = profile.valueLow = profile.valueHigh = control;
  // The value area grows towards its heavier neighbour, upwards on ties.
  for (let held = volume[control]; held < rules.valueShare * total * REACHED;) {
    const above = profile.valueHigh + 1 < bins ? volume[profile.valueHigh + 1] : -1.0;
    const below = profile.valueLow > 0 ? volume[profile.valueLow - 1] : -1.0;
    if (max(above, below) < 0) break;
    if (above >= below) profile.valueHigh++;
    else profile.valueLow--;
    held += max(above, below);
  }
  return total;
}

export function volumeProfile(ticks: Ticks, start: i32, end: i32, rules: ProfileRules): Profile {
  const profile = emptyProfile(rules.bins);
  fillProfile(profile, ticks, start, end, rules);
  return profile;
}

@unmanaged
class BarProfiles {
  control!: F64s;
  controlPosition!: F64s;
  valueLow!: F64s;
  valueHigh!: F64s;
  mean!: F64s;
  median!: F64s;
  spread!: F64s;
  skew!: F64s;
  kurtosis!: F64s;
  modes!: F64s;
}

/** Peaks at least this share of the heaviest bin count as modes. */
const LEAST_MODE: f64 = 0.5;

/** Counts the separate runs of heavy bins, so that a ragged top is one mode. */
function countModes(profile: Profile): i32 {
  const least = LEAST_MODE * profile.volume[profile.control];
  let modes = 0;
  for (let bin = 0; bin < profile.volume.length; bin++) {
    modes += i32(profile.volume[bin] >= least && (bin == 0 || profile.volume[bin - 1] < least));
  }
  return modes;
}

/** The moments are those of the bins' middles, weighted by volume. A bar without volume has none. */
export function barProfiles(ticks: Ticks, ends: I32s, rules: ProfileRules): BarProfiles {
  const n = ends.length;
  const out: BarProfiles = {
    control: unknowns(n),
    controlPosition: unknowns(n),
    valueLow: unknowns(n),
    valueHigh: unknowns(n),
    mean: unknowns(n),
    median: unknowns(n),
    spread: unknowns(n),
    skew: unknowns(n),
    kurtosis: unknowns(n),
    modes: unknowns(n),
  };
  const profile = emptyProfile(rules.bins);
  for (let bar = 0; bar < n; bar++) {
    const total = fillProfile(profile, ticks, startOf(ends, bar), ends[bar], rules);
    if (!(total > 0)) continue;
    const control = middleOf(profile, profile.control);
    let offset = 0.0;
    let median = 0;
    let below = 0.0;
    for (let bin = 0; bin < rules.bins; below += profile.volume[bin++]) {
      offset += ((middleOf(profile, bin) - control) * profile.volume[bin]) / total;
      if (below < total / 2) median = bin;
    }
    let m2 = 0.0;
    let m3 = 0.0;
    let m4 = 0.0;
    for (let bin = 0; bin < rules.bins; bin++) {
      const d = middleOf(profile, bin) - control - offset;
      const weighted = (d * d * profile.volume[bin]) / total;
      m2 += weighted;
      m3 += weighted * d;
      m4 += weighted * d * d;
    }
    const isFlat = profile.edges[0] == profile.edges[rules.bins];
    out.control[bar] = control;
    out.controlPosition[bar] = isFlat ? 0 : (profile.control + 0.5) / rules.bins;
    out.valueLow[bar] = profile.edges[profile.valueLow];
    out.valueHigh[bar] = profile.edges[profile.valueHigh + 1];
    out.mean[bar] = control + offset;
    out.median[bar] = middleOf(profile, median);
    out.spread[bar] = sqrt(m2);
    out.skew[bar] = m2 > 0 ? m3 / (m2 * sqrt(m2)) : 0;
    out.kurtosis[bar] = m2 > 0 ? m4 / (m2 * m2) - 3 : 0;
    out.modes[bar] = countModes(profile);
  }
  return out;
}

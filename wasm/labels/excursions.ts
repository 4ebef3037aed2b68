import { F64s, unknowns } from "../core/column";
import { Extremes, extremesOn } from "./extremes";
import { Labels, Outcome } from "./labels";
import { Path, PathBars, PathTicks } from "./rules";

@unmanaged
class Excursions {
  best!: F64s;
  worst!: F64s;
}

/**
 * The best and worst return that each trade showed on its path. Of a bar whose range ended the trade
 * only the exit counts, since the rest of it may have come later.
 */
export function excursions(bars: PathBars, ticks: PathTicks, labels: Labels, path: Path): Excursions {
  const ofBars = extremesOn(path, bars);
  const ofTicks = new Extremes(ticks.price, ticks.price);
  const out: Excursions = { best: unknowns(labels.label.length), worst: unknowns(labels.label.length) };
  for (let event = 0; event < labels.label.length; event++) {
    if (isNaN(labels.exitReturn[event])) continue;
    const entry = labels.entryPrice[event];
    const exit = labels.exitBar[event];
    const from = labels.eventBar[event] + 1;
    const isWhole = path == Path.Close || (path == Path.HighLow && labels.outcome[event] == Outcome.Neutral);
    for (let sign = -1.0; sign <= 1; sign += 2) {
      let furthest = max(sign * entry, sign * labels.exitPrice[event]);
      furthest = max(furthest, ofBars.furthest(from, isWhole ? exit + 1 : exit, sign));
      if (path == Path.Ticks && exit >= from)
        furthest = max(furthest, ofTicks.furthest(bars.ends[exit - 1], labels.exitTick[event] + 1, sign));
      const move = (furthest - sign * entry) / entry;
      if (sign == labels.side[event]) out.best[event] = move;
      else out.worst[event] = 0 - move;
    }
  }
  return out;
}

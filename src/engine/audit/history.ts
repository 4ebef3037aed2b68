export const MOST_COUNTED_TRIALS = 1_000_000_000;

/** What was tried on this data, which a recipe does not say. */
export interface History {
  /** The number of configurations, this one included. */
  trials: number;
  /** The last search of this recipe. */
  search?: { trials: readonly { sharpe: number }[]; pbo: number };
}

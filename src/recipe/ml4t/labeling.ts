// ml4t-engineer's LabelingConfig, both ways.
import { quoted } from "../../core/text.ts";
import { NANOSECONDS, formatDuration, parseDuration } from "../../core/time.ts";
import type { Choice } from "../../methods/method.ts";
import { OFF } from "../../methods/params.ts";
import { type Mapping, isMapping, readName, rejectUnknownKeys } from "../checks.ts";

const DEFAULTS = {
  method: "triple_barrier",
  price_col: "close",
  upper_barrier: null,
  lower_barrier: null,
  max_holding_period: 10,
  side: 1,
  trailing_stop: false,
  weight_scheme: "equal",
  weight_decay_rate: 0.1,
  atr_tp_multiple: 2,
  atr_sl_multiple: 1,
  atr_period: 14,
  horizon: 10,
  return_method: "returns",
  threshold: null,
  min_horizon: 5,
  max_horizon: 20,
  t_value_threshold: 2,
  step: 1,
  percentile_window: 252,
  n_bins: 3,
};
/** Columns are detected on import, or chosen under `data`. */
const COLUMN_KEYS = "timestamp_col group_col symbol_col ticker_col asset_col data_contract contract".split(
  " ",
);

export const LABELING_KEYS = [...Object.keys(DEFAULTS), ...COLUMN_KEYS];

type Config = Record<keyof typeof DEFAULTS, unknown>;

const TIMEDELTA = "__ml4t_type__";

/** A text names a column. */
function numberOrColumn(key: string, value: unknown): Mapping {
  return typeof value === "string" ? { [`${key}_column`]: value } : { [key]: value ?? OFF };
}

function holding(period: unknown): Mapping {
  if (typeof period === "string" && parseDuration(period)) return { horizon: period };
  const isTimedelta = isMapping(period) && TIMEDELTA in period && "microseconds" in period;
  if (!isTimedelta) return numberOrColumn("horizon", period);
  const written = `${String(period.microseconds)}us`;
  const duration = parseDuration(written);
  return { horizon: duration ? formatDuration(duration, Infinity) : written };
}

function trade({ side, max_holding_period }: Config): Mapping {
  const known = side === -1 ? "short" : side === 1 || side === 0 || side === null ? "long" : side;
  const sides = typeof side === "string" ? { side: "column", side_column: side } : { side: known };
  return { method: "triple_barrier", ...sides, ...holding(max_holding_period) };
}

const IMPORTERS: Record<string, (config: Config, omitted: string[]) => Mapping> = {
  triple_barrier: (config) => ({
    ...trade(config),
    preset: "ml4t_engineer",
    unit: "fraction",
    ...numberOrColumn("take_profit", config.upper_barrier),
    ...numberOrColumn("stop_loss", config.lower_barrier),
    ...numberOrColumn(
      "trailing_stop",
      config.trailing_stop === true ? config.lower_barrier : config.trailing_stop,
    ),
  }),
  atr_barrier(config, omitted) {
    const { trailing_stop: trailing, atr_sl_multiple: stop_loss } = config;
    if (typeof trailing !== "boolean")
      omitted.push("trailing_stop: a fraction of the price, beside barriers in ATRs");
    const widths = {
      take_profit: config.atr_tp_multiple,
      stop_loss,
      trailing_stop: trailing === true ? stop_loss : OFF,
    };
    return {
      ...trade(config),
      preset: "ml4t_engineer_high_low",
      unit: "atr",
      atr_period: config.atr_period,
      ...widths,
    };
  },
  fixed_horizon: ({ horizon, return_method, threshold }) => ({
    method: "fixed_horizon",
    horizon,
    target: return_method,
    threshold: threshold ?? 0,
  }),
  trend_scanning: (config) => ({
    method: "trend_scanning",
    min_window: config.min_horizon,
    max_window: config.max_horizon,
    step: config.step,
    t_threshold: config.t_value_threshold,
  }),
  percentile({ horizon, percentile_window }, omitted) {
    omitted.push("n_bins: the labels are rolling-percentile labels of 0 and 1");
    return { method: "rolling_percentile", horizon, lookback: percentile_window };
  },
};

/** A recipe's `labels`, still to be checked. */
export function importLabeling(given: Mapping, omitted: string[]): Mapping {
  rejectUnknownKeys(given, LABELING_KEYS, "labeling");
  const config = { ...DEFAULTS, ...given } as Config;
  for (const key of ["price_col", "weight_scheme", "weight_decay_rate"] as const) {
    if (config[key] !== DEFAULTS[key]) omitted.push(`${key}: ${quoted(config[key])}`);
  }
  for (const key of COLUMN_KEYS) {
    if ((given[key] ?? "timestamp") !== "timestamp")
      omitted.push(`${key}: columns are detected, or chosen under data.columns`);
  }
  if (typeof config.side === "string")
    omitted.push("side: a 0 in its column gives no label here, and a long trade there");
  return (
    IMPORTERS[readName(config.method, Object.keys(IMPORTERS), "labeling.method")]?.(config, omitted) ?? {}
  );
}

function exportBarriers(labels: Choice): Mapping | undefined {
  const { unit, horizon, side } = labels;
  const width = (key: string): unknown =>
    labels[`${key}_column`] ?? (labels[key] === OFF ? null : labels[key]);
  const duration = typeof horizon === "string" ? parseDuration(horizon) : undefined;
  const period = duration
    ? { [TIMEDELTA]: "timedelta", microseconds: Number(duration / NANOSECONDS.us) }
    : horizon;
  const [upper, lower] = [width("take_profit"), width(side === "none" ? "take_profit" : "stop_loss")];
  if (upper === undefined || lower === undefined || (labels.horizon_column ?? horizon) === OFF)
    return undefined;
  const shared = {
    max_holding_period: labels.horizon_column ?? period,
    side: side === "column" ? labels.side_column : side === "short" ? -1 : side === "none" ? 0 : 1,
  };
  if ((unit ?? "fraction") === "fraction") {
    return {
      method: "triple_barrier",
      upper_barrier: upper,
      lower_barrier: lower,
      ...shared,
      trailing_stop: width("trailing_stop") ?? false,
    };
  }
  if (unit !== "atr" || typeof upper !== "number" || typeof lower !== "number") return undefined;
  const multiples = { atr_tp_multiple: upper, atr_sl_multiple: lower, atr_period: labels.atr_period };
  return { method: "atr_barrier", ...multiples, ...shared, trailing_stop: labels.trailing_stop === lower };
}

/** Undefined where no LabelingConfig comes near, as for widths in volatilities or left to the data. */
export function exportLabeling(labels: Choice): Mapping | undefined {
  const { method, horizon, t_threshold } = labels;
  if (method === "triple_barrier") return exportBarriers(labels);
  if (method === "fixed_horizon" && typeof horizon === "number")
    return { method, horizon, return_method: labels.target, threshold: labels.threshold };
  if (method !== "trend_scanning") return undefined;
  // Its threshold must be above zero.
  const t_value_threshold = Math.max(Number(t_threshold), 1e-9);
  return {
    method,
    min_horizon: labels.min_window,
    max_horizon: labels.max_window,
    step: labels.step,
    t_value_threshold,
  };
}

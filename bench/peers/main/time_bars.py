import warnings

import pandas as pd
import polars as pl
from ml4t.engineer import bars as ml4t
from pymlfinance import TickData, data
from quantreo.data_aggregation import bar_building as quantreo

from timing import SETTINGS, measure, read_trades, sample

warnings.simplefilter("ignore")
FIELDS = ["open", "high", "low", "close", "volume"]
size_of = {name: choice.get("threshold") for name, choice in SETTINGS["bars"].items()}
trades = read_trades()
stamps = trades["time"].astype("datetime64[ns]")


def ohlcv(made: object, count: int | None = None) -> list:
    return [value for field in FIELDS for value in sample(made[field], count)]


frame = pl.DataFrame(
    {"timestamp": stamps, "price": trades["price"], "volume": trades["size"], "side": trades["side"]}
)
for name, sampler in {
    "tick": ml4t.TickBarSampler,
    "volume": ml4t.VolumeBarSampler,
    "dollar": ml4t.DollarBarSampler,
    "tick_imbalance": ml4t.FixedTickImbalanceBarSampler,
    "volume_imbalance": ml4t.FixedVolumeImbalanceBarSampler,
    "tick_run": ml4t.FixedTickRunBarSampler,
}.items():
    sampling = sampler(size_of[name])
    measure(f"bars {name}", "ml4t-engineer", lambda rows, by=sampling: by.sample(frame[:rows]), ohlcv)

rule = SETTINGS["bars"]["tick_imbalance_ewma"]
adaptive = ml4t.TickImbalanceBarSampler(
    rule["expected_ticks"],
    alpha=rule["alpha"],
    initial_p_buy=rule["buy_share"],
    min_bars_warmup=rule["warmup_bars"],
)
measure("bars tick_imbalance_ewma", "ml4t-engineer", lambda rows: adaptive.sample(frame[:rows]), ohlcv)

table = pd.DataFrame({"price": trades["price"], "volume": trades["size"]}, index=pd.DatetimeIndex(stamps))
for name, build in {"tick": quantreo.ticks_to_tick_bars, "volume": quantreo.ticks_to_volume_bars}.items():
    size = size_of[name]
    measure(f"bars {name}", "quantreo", lambda rows, by=build, size=size: by(table[:rows], size), ohlcv)
measure(
    "bars time",
    "quantreo",
    lambda rows: quantreo.ticks_to_time_bars(table[:rows], SETTINGS["bars"]["time"]["interval"]),
    # It keeps the unfinished bar.
    lambda made: ohlcv(made, -1),
)

# It takes objects. Making them is not timed.
ticks = list(
    map(TickData, (trades["time"] / 1e9).tolist(), trades["price"].tolist(), trades["size"].tolist())
)
for name, aggregator in {
    "tick": data.TickBarAggregator,
    "volume": data.VolumeBarAggregator,
    "dollar": data.DollarBarAggregator,
}.items():
    measure(
        f"bars {name}",
        "pymlfinance",
        lambda rows, by=aggregator, size=size_of[name]: by(size).process_ticks(
            ticks[:rows] if rows < len(ticks) else ticks
        ),
        lambda made: ohlcv({field: [getattr(bar, field) for bar in made] for field in FIELDS}),
    )

import numpy as np
import polars as pl
import pymlfinance
from ml4t.engineer import labeling
from ml4t.engineer.config import LabelingConfig

from timing import SETTINGS, measure, read_columns, sample

RULES, COMPARED = SETTINGS["barLabels"], SETTINGS["comparedBars"]
NAMES = {"price_col": "close", "timestamp_col": "timestamp"}
bars = read_columns("bars")
close = bars["close"]
stamps = (np.arange(len(close)) * 900_000_000).astype("datetime64[us]")
frame = pl.DataFrame({"timestamp": stamps, **{name: bars[name] for name in ["high", "low", "close"]}})
config = LabelingConfig.triple_barrier(
    upper_barrier=RULES["take_profit"], lower_barrier=RULES["stop_loss"], max_holding_period=RULES["horizon"]
)

for path, prices in {"close": {}, "high_low": {"high_col": "high", "low_col": "low"}}.items():
    measure(
        f"labels {path}",
        "ml4t-engineer",
        lambda rows, prices=prices: labeling.triple_barrier_labels(frame[:rows], config, **NAMES, **prices),
        lambda made: sample(made["label"], COMPARED),
    )

every_bar, widths = list(range(len(close))), np.ones(len(close))
barriers = pymlfinance.TripleBarrierConfig(RULES["take_profit"], RULES["stop_loss"], RULES["horizon"])
measure(
    "labels close",
    "pymlfinance",
    lambda rows: pymlfinance.labeling.get_events(close[:rows], every_bar[:rows], barriers, widths[:rows]),
    # Its own label for a timeout is the sign of the return.
    lambda events: sample(
        [(e.return_value >= RULES["take_profit"]) - (e.return_value <= -RULES["stop_loss"]) for e in events],
        COMPARED,
    ),
)
# ml4t-engineer has a trend scan too, but it takes a quarter of an hour on these bars.
measure(
    "labels trend",
    "pymlfinance",
    lambda rows: pymlfinance.labeling.trend_scanning_labels(close[:rows], None, 20, 5),
    lambda trends: sample([trend.label for trend in trends], COMPARED),
)

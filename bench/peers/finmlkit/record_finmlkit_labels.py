import numpy as np
from finmlkit.label.tbm import triple_barrier

from fixtures import LABEL_BARS, TICKS_A_LABEL_BAR, label_columns, tape, write

trades = tape()
times, prices = trades["time"].to_numpy(), trades["price"].to_numpy()

events = np.arange(1, LABEL_BARS + 1) * TICKS_A_LABEL_BAR - 1
widths = np.ones(len(events))
# Its barriers are log returns. These lie at the same prices as fractions of 0.00171 up and 0.00113 down.
barriers = (-np.log1p(-0.00113), np.log1p(0.00171))

cases = {}
for name, ignored_seconds in [("barriers", 0.0), ("first_minute_ignored", 60.0)]:
    labels, exits, returns, _ = triple_barrier(
        times, prices, events, widths, barriers, 300.5, ignored_seconds, None, 0.0
    )
    cases[name] = label_columns(label=labels, exit_tick=exits, label_return=np.expm1(returns))
write("finmlkit-labels", "finmlkit", cases)

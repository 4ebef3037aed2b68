"""The closes and labelled spans on which events and weights are recorded."""

import numpy as np

from fixtures import tape

TICKS_A_BAR = 40
THRESHOLD = 0.00123
DECAYS = [0.5, 0.0, -0.4]
DRAWN = [3, 17, 4, 3, 30, 18]

close = tape()["price"].iloc[TICKS_A_BAR - 1 :: TICKS_A_BAR]
prices = close.to_numpy()
volatility = close.pct_change().ewm(span=20, min_periods=10).std()

# Nested, overlapping and lone spans, with bars between that none covers.
index = np.arange(36)
first = index * 3 + index % 3 + 12 * (index >= 20)
last = first + 1 + index * index % 13
returns = prices[last] / prices[first] - 1
labels = np.where(index % 5 == 0, 0, np.sign(returns)).astype(np.int8)

"""What every recording script shares: the inputs that record.ts writes, and the fixture files."""

import json
import math
from collections.abc import Iterable
from importlib.metadata import version
from pathlib import Path

import numpy as np
import pandas as pd

ROOT = Path(__file__).parents[2]
FOLDER = ROOT / "test/peers/fixtures"
CALENDARS = ROOT / "src/methods/calendars/recorded"
MOST_BARS = 40
LABEL_BARS = 100
TICKS_A_LABEL_BAR = 20
#: What datasets.ts multiplies the nine features by.
FEATURE_SCALES = np.tile([1, 0.001, 500], 3)

Columns = dict[str, list[float | None]]


def tape() -> pd.DataFrame:
    """The trades, with `time` in nanoseconds and an index of naive UTC times."""
    trades = pd.read_csv(ROOT / "build/peer-tape.csv", float_precision="round_trip")
    return trades.set_index(pd.DatetimeIndex(trades["time"].to_numpy(dtype="datetime64[ns]")))


def feature_bars() -> pd.DataFrame:
    """The bars on which features are compared."""
    return pd.DataFrame(json.loads((ROOT / "build/peer-bars.json").read_text())).astype(float)


def feature_case(name: str, params: dict[str, object]) -> str:
    return f"{name} {json.dumps(params)}"


def digest(values: Iterable[float | None]) -> list[float | None]:
    """A long column in brief: its first known row, its count of unknown rows, and some values."""
    column = np.array(list(values), dtype=float)
    known = np.isfinite(column)
    first = int(known.argmax())
    rows = [first, first + 1, first + 2, *range(first + 3, len(column), 61), len(column) - 1]
    some = [float(f"{column[row]:.12g}") if known[row] else None for row in rows]
    # Every row takes part in this sum, each with a weight of its own.
    total = float(np.sum(column[known] * (1 + np.flatnonzero(known) % 7)))
    return [first, int((~known).sum()), total, *some]


def datasets() -> dict[str, tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """Each dataset's features, labels and weights."""
    read = json.loads((ROOT / "build/peer-datasets.json").read_text())
    return {
        name: (np.array(each["features"]).T, np.array(each["label"]), np.array(each["weight"]))
        for name, each in read.items()
    }


def label_bars() -> pd.DataFrame:
    """The bars that are labelled, with columns of widths, horizons and sides that the tests repeat."""
    trades = tape()
    rows = []
    for bar in range(LABEL_BARS):
        prices = trades["price"].iloc[bar * TICKS_A_LABEL_BAR : (bar + 1) * TICKS_A_LABEL_BAR]
        rows.append(
            {
                "open_time": prices.index[0],
                "timestamp": prices.index[-1],
                "open": prices.iloc[0],
                "high": prices.max(),
                "low": prices.min(),
                "close": prices.iloc[-1],
                "high_time": prices.idxmax(),
                "low_time": prices.idxmin(),
                "gain": 0.00041 * (1 + bar % 4),
                "loss": 0.00053 * (1 + bar % 3),
                "hold": 1 + bar % 7,
                "lean": -1 if bar % 5 < 2 else 1,
                "lean_or_flat": bar % 3 - 1,
            }
        )
    return pd.DataFrame(rows)


def label_columns(**named: Iterable[float | None]) -> Columns:
    """A value for each labelled bar, to 12 digits."""
    return {
        name: [value if value is None else json.loads(f"{value:.12g}") for value in values]
        for name, values in columns(LABEL_BARS, **named).items()
    }


def columns(most: int = MOST_BARS, **named: Iterable[float | None]) -> Columns:
    """The first values of each column, with None where one is missing."""
    return {
        name: [None if value is None or math.isnan(value) else float(value) for value in list(values)[:most]]
        for name, values in named.items()
    }


def seconds(times: Iterable[object]) -> list[float]:
    return [pd.Timestamp(time).value / 1e9 for time in times]


def write(name: str, package: str, cases: dict[str, Columns]) -> None:
    lines = [
        f"{json.dumps(case)}: {json.dumps(values, separators=(',', ':'))}" for case, values in cases.items()
    ]
    head = json.dumps(f"{package} {version(package)}")
    (FOLDER / f"{name}.json").write_text(f'{{"package": {head}, "cases": {{\n' + ",\n".join(lines) + "\n}}\n")

"""What the timing scripts share. Each is given a folder of inputs, and the group of cases to run."""

import json
import sys
from collections.abc import Callable, Iterable
from importlib.metadata import version
from pathlib import Path
from statistics import median
from time import perf_counter

import numpy as np

FOLDER = Path(sys.argv[1])
GROUP = sys.argv[2]
SETTINGS = json.loads((FOLDER / "settings.json").read_text())
SAMPLES = 200
#: Enough rows for every kernel to be compiled, and little more.
WARM_UP_ROWS = 5_000
ALL = 10**9


def read_columns(name: str) -> dict[str, np.ndarray]:
    return {path.stem: np.fromfile(path) for path in (FOLDER / name).iterdir()}


def sample(values: Iterable[float], count: int | None = None) -> list[float | None]:
    """As `sample` in bench/race/results.ts: the length, and values from the second half."""
    values = np.asarray(values, dtype=float)[:count]
    picked = values[len(values) - 1 - np.arange(SAMPLES) * (len(values) // 2) // SAMPLES]
    return [len(values), *(float(value) if np.isfinite(value) else None for value in picked)]


def measure(case: str, package: str, work: Callable[[int], object], check: Callable[..., list]) -> None:
    """Times `work(rows)` warm, and prints a line of JSON with what `check` makes of its result."""
    start = perf_counter()
    work(WARM_UP_ROWS)
    first_call = perf_counter() - start
    times = []
    # Five runs, three if they are slow, and fewer once four seconds are spent.
    while len(times) < 5 and (len(times) < 3 or sum(times) < 1.5) and sum(times) < 4:
        start = perf_counter()
        result = work(ALL)
        times.append(perf_counter() - start)
    line = {"case": case, "peer": f"{package} {version(package)}", "values": check(result)}
    print(json.dumps(line | {"ms": 1000 * median(times), "firstCallMs": 1000 * first_call}), flush=True)


def read_trades(rows: int = ALL) -> dict[str, np.ndarray]:
    import polars as pl

    wanted = ["time", "price", "qty", "quote_qty", "is_buyer_maker"]
    return trades_of(pl.read_csv(SETTINGS["trades"], columns=wanted, n_rows=None if rows == ALL else rows))


def trades_of(table: object) -> dict[str, np.ndarray]:
    return {
        "time": np.asarray(table["time"]) * 1_000_000,
        "price": np.asarray(table["price"]),
        "size": np.asarray(table["qty"], dtype=float),
        "side": 1 - 2 * np.asarray(table["is_buyer_maker"]).astype(np.int8),
    }


def spans() -> tuple[np.ndarray, np.ndarray]:
    first = np.arange(SETTINGS["spans"])
    return first, first + 1 + first * first % 40

import duckdb
import numpy as np
from finmlkit.bar import logic
from finmlkit.bar.base import comp_bar_ohlcv
from finmlkit.label.tbm import triple_barrier
from finmlkit.label.weights import average_uniqueness

from timing import ALL, GROUP, SETTINGS, measure, read_trades, sample, spans, trades_of

BARS, BARRIERS = SETTINGS["bars"], SETTINGS["tickLabels"]
UP, DOWN = np.log1p(BARRIERS["take_profit"]), -np.log1p(-BARRIERS["stop_loss"])
SECONDS = float(BARRIERS["horizon"].removesuffix("s"))
Trades = dict[str, np.ndarray]


def cut(name: str, trades: Trades) -> np.ndarray:
    time, price, size = trades["time"], trades["price"], trades["size"]
    threshold = BARS[name].get("threshold")
    if name == "time":
        # Its intervals are (a, b], and it keeps empty ones.
        seconds = float(BARS[name]["interval"].removesuffix("s"))
        return np.unique(logic._time_bar_indexer(time + 1000, seconds)[1])[:-1]
    if name == "tick":
        return np.array(logic._tick_bar_indexer(time, threshold))
    if name == "cusum":
        return np.array(logic._cusum_bar_indexer(time, price, np.zeros(len(time)), threshold, 2.0))
    # Its own dollar cut carries the overshoot. Its volume cut over values gives our bars.
    return np.array(logic._volume_bar_indexer(price * size if name == "dollar" else size, threshold))


def bars(name: str, trades: Trades) -> tuple[np.ndarray, tuple]:
    ends = cut(name, trades)
    return ends, comp_bar_ohlcv(trades["price"], trades["size"], ends)


def label(trades: Trades, events: np.ndarray) -> np.ndarray:
    widths = np.ones(len(events))
    return triple_barrier(
        trades["time"], trades["price"], events, widths, (DOWN, UP), SECONDS, 0.0, None, 0.0
    )[2]


def classes(returns: np.ndarray) -> np.ndarray:
    return (returns >= UP).astype(float) - (returns <= -DOWN)


def first(trades: Trades, rows: int) -> Trades:
    return {name: values[:rows] for name, values in trades.items()}


def read_by_duckdb(rows: int) -> Trades:
    limit = "" if rows == ALL else f" LIMIT {rows}"
    query = f"SELECT time, price, qty, quote_qty, is_buyer_maker FROM read_csv(?){limit}"
    return trades_of(duckdb.execute(query, [SETTINGS["trades"]]).fetchnumpy())


def pipeline(trades: Trades) -> np.ndarray:
    return label(trades, bars("dollar", trades)[0][1:])


if GROUP == "drop":
    for package, read in [("polars", read_trades), ("duckdb", read_by_duckdb)]:
        measure(
            "drop",
            package,
            lambda rows, read=read: pipeline(read(rows)),
            lambda returns: [len(returns), *(int((classes(returns) == sign).sum()) for sign in [1, -1])],
        )

if GROUP == "bars":
    trades = read_trades()
    for name in ["tick", "volume", "dollar", "time", "cusum"]:
        measure(
            f"bars {name}",
            "finmlkit",
            lambda rows, name=name: bars(name, first(trades, rows))[1],
            lambda made: [value for column in made[:5] for value in sample(column)],
        )

if GROUP == "labels":
    trades = read_trades()
    events = cut("tick", trades)[1:]
    measure(
        "labels ticks",
        "finmlkit",
        lambda rows: label(first(trades, rows), events[events < min(rows, events[-1])]),
        lambda returns: sample(classes(returns), SETTINGS["comparedEvents"]),
    )

if GROUP == "weights":
    starts, ends = spans()
    clock = np.arange(ends.max() + 1)
    measure("weights uniqueness", "finmlkit", lambda _: average_uniqueness(clock, starts, ends)[0], sample)

"""Digests of the package's own schedules in UTC, which check the recorded calendars and their decoding."""

import hashlib
import json
import warnings

import exchange_calendars
import numpy as np
import pandas as pd
import pandas_market_calendars as mcal

from fixtures import CALENDARS, write

warnings.simplefilter("ignore")
YEARS = {
    alias: entry["years"]
    for name, entry in json.loads((CALENDARS / "names.json").read_text()).items()
    for alias in [name, *entry["aliases"]]
}


def stretches(day: dict[str, int]) -> list[list[int]]:
    """Cuts the day at every time in its row, and joins the pieces that no pause covers."""
    pauses = [(day[name], day[name.replace("start", "end")]) for name in day if "start" in name]
    cuts = sorted({time for time in day.values() if day["market_open"] <= time <= day["market_close"]})
    joined: list[list[int]] = []
    for start, end in zip(cuts, cuts[1:], strict=False):
        if any(pause <= start < resumption for pause, resumption in pauses):
            continue
        if joined and joined[-1][1] == start:
            joined[-1][1] = end
        else:
            joined.append([start, end])
    return joined


def schedule_of(name: str) -> pd.DataFrame:
    start, end = f"{YEARS[name][0]}-01-01", f"{YEARS[name][1]}-12-31"
    if name != "XSGO":
        return mcal.get_calendar(name).schedule(start, end, interruptions=True)
    # The package fails on this one, so its own source is asked.
    schedule = exchange_calendars.get_calendar(name, start=start, end=end).schedule
    return schedule[["open", "close"]].add_prefix("market_")


cases = {}
for name in mcal.get_calendar_names():
    schedule = schedule_of(name)
    stamps = {column: pd.DatetimeIndex(values).as_unit("ns").asi8 for column, values in schedule.items()}
    rows = [
        [date, *stretch]
        for row, date in enumerate((schedule.index - pd.Timestamp(0)).days)
        for stretch in stretches({key: at[row] for key, at in stamps.items() if at[row] != pd.NaT.value})
    ]
    digest = hashlib.sha256(np.array(rows, dtype="<i8").tobytes()).digest()
    cases[name] = {"stretches": [len(rows)], "digest": [int.from_bytes(digest[:6])]}
write("calendar-digests", "pandas_market_calendars", cases)

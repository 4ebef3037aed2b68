"""Records the exchanges of pandas_market_calendars as the data that src/methods/calendars reads."""

import json
import re
import warnings
from collections import Counter
from importlib.metadata import metadata
from statistics import median

import numpy as np
import pandas as pd
import pandas_market_calendars as mcal

from fixtures import CALENDARS

warnings.simplefilter("ignore")
YEARS = range(1970, 2041)
WELL_KNOWN_YEARS = range(2022, 2026)
MANY_HOLIDAYS = 12
EPOCH = pd.Timestamp(0)
TITLES = {
    code: title.strip()
    for title, code in re.findall(
        r"^\|([^|]+)\| *(\w{4}) *\|", metadata("exchange_calendars").get_payload(), re.MULTILINE
    )
}

Hours = tuple[int, ...]


def holiday_count(dates: pd.DatetimeIndex, year: int) -> int:
    traded = Counter(dates[dates.year == year].weekday)
    all_days = Counter(pd.date_range(f"{year}-01-01", f"{year}-12-31").weekday)
    return sum(all_days[weekday] - count for weekday, count in traded.items() if count > 26)


def known_years(calendar: mcal.MarketCalendar) -> tuple[int, int]:
    """The package answers for any year, also where its lists of holidays have run out."""
    dates = calendar.valid_days(f"{YEARS[0]}-01-01", f"{YEARS[-1]}-12-31")
    usual = median(holiday_count(dates, year) for year in WELL_KNOWN_YEARS)
    too_few = usual / 2 if usual >= MANY_HOLIDAYS else 0 if usual > 0 else -1
    unknown = [year for year in YEARS if holiday_count(dates, year) <= too_few]
    first = max([YEARS[0], *(year + 1 for year in unknown if year < WELL_KNOWN_YEARS[0])])
    last = min([YEARS[-1], *(year - 1 for year in unknown if year > WELL_KNOWN_YEARS[-1])])
    if source := getattr(calendar, "_ec_class", None):
        first = max(first, (source.bound_min() or pd.Timestamp.min).year)
        last = min(last, (source.bound_max() or pd.Timestamp.max).year)
    return first, last


def without_pauses(start: int, end: int, pauses: list[tuple[int, int]]) -> Hours:
    edges = []
    for pause, resumption in [*sorted(each for each in pauses if each[0] < each[1]), (end, end)]:
        if start < min(pause, end):
            edges += [start, min(pause, end)]
        start = max(start, resumption)
    return tuple(edges)


def hours_by_day(calendar: mcal.MarketCalendar, first: int, last: int) -> dict[int, Hours]:
    """Each trading day's opens and closes in turn, in local minutes from its midnight."""
    times = [name for name in calendar.regular_market_times if name.startswith(("market_", "break_"))]
    schedule = calendar.schedule(f"{first}-01-01", f"{last}-12-31", market_times=times, interruptions=True)
    minutes = {
        name: (pd.DatetimeIndex(stamps).tz_convert(calendar.tz).tz_localize(None) - schedule.index)
        / pd.Timedelta(minutes=1)
        for name, stamps in schedule.dropna(axis="columns", how="all").items()
    }
    hours = {}
    for day, *values in zip((schedule.index - EPOCH).days, *minutes.values(), strict=True):
        row = {name: int(value) for name, value in zip(minutes, values, strict=True) if not np.isnan(value)}
        pauses = [(row[name], row[name.replace("start", "end")]) for name in row if "start" in name]
        hours[day] = without_pauses(row["market_open"], row["market_close"], pauses)
    return hours


def encode(hours: dict[int, Hours], days: range) -> dict[str, object]:
    """Hours that a weekday keeps for three weeks become its regular ones; all others are exceptions."""
    kinds = list(dict.fromkeys([(), *hours.values()]))
    regular: list[Hours] = [()] * 7
    changes, exceptions = [], []
    for day in days:
        today = hours.get(day, ())
        if today == regular[day % 7]:
            continue
        if all(hours.get(day + ahead, ()) == today for ahead in (7, 14)):
            regular[day % 7] = today
            changes.append((day, kinds.index(today)))
        else:
            exceptions.append((day, kinds.index(today)))
    return {"hours": kinds, "weekly": steps(changes), "exceptions": steps(exceptions)}


def steps(entries: list[tuple[int, int]]) -> str:
    """Each entry as its distance from the one before, then a colon and its value unless that is 0."""
    places = [0, *(place for place, _ in entries)]
    return " ".join(
        f"{place - before}:{value}" if value else f"{place - before}"
        for before, (place, value) in zip(places, entries, strict=False)
    )


def clock_changes(zone: str) -> str:
    """Minutes ahead of UTC, by the quarter-hour since 1970 from which they hold."""
    utc = pd.date_range("1969-12-25", f"{YEARS[-1] + 1}-01-07", freq="15min")
    offset = (utc.tz_localize("UTC").tz_convert(zone).tz_localize(None) - utc) // pd.Timedelta(minutes=1)
    rows = [0, *(np.flatnonzero(np.diff(offset)) + 1)]
    return steps([((utc[row] - EPOCH) // pd.Timedelta(minutes=15), int(offset[row])) for row in rows])


def lines(entries: dict[str, object]) -> str:
    rows = (f"{json.dumps(key)}:{json.dumps(value, separators=(',', ':'))}" for key, value in entries.items())
    return "{\n" + ",\n".join(rows) + "\n}"


names_by_class: dict[type, list[str]] = {}
for name in mcal.get_calendar_names():
    names_by_class.setdefault(type(mcal.get_calendar(name)), []).append(name)

index, exchanges = {}, {}
for kind, (name, *aliases) in names_by_class.items():
    calendar = mcal.get_calendar(name)
    if "market_close" not in calendar.regular_market_times:
        # The package drops Santiago's seasonal closing times, and then cannot make its schedule.
        calendar.add_time("market_close", calendar.ec.close_times)
    first, last = known_years(calendar)
    title = calendar.full_name if "full_name" in vars(kind) else TITLES.get(name, "")
    index[name] = {"title": title, "aliases": aliases, "years": [first, last]}
    days = range(*((pd.Timestamp(year, 1, 1) - EPOCH).days for year in (first, last + 1)))
    exchanges[name] = {"zone": str(calendar.tz), **encode(hours_by_day(calendar, first, last), days)}
zones = {zone: clock_changes(zone) for zone in sorted({each["zone"] for each in exchanges.values()})}

(CALENDARS / "names.json").write_text(lines(index) + "\n")
(CALENDARS / "hours.json").write_text(f'{{"exchanges":{lines(exchanges)},"zones":{lines(zones)}}}\n')

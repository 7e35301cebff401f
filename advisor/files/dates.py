"""Dates as people and spreadsheets write them. An ambiguous one is never guessed."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta
from typing import Literal, NamedTuple

from advisor.errors import InputError, quote
from advisor.files.documents import load_vocabulary
from advisor.lean import compile_later

DateOrder = Literal["day-first", "month-first"]

_YEARS = range(1950, 2200)
_TIME = compile_later(
    r"[t ,]+(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?(?:([ap])\.?m\.?)? ?(?:z|utc|gmt|([+-])(\d\d):?(\d\d)?)?$"
)
_COMPACT = compile_later(r"^(\d{4})(\d\d)(\d\d)\b")
_NUMERIC = compile_later(r"(\d{4}|\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)")
_NAMED = compile_later(
    r"(?:[a-z]{3,9},? )??(?:(?P<before>\d\d?)(?:st|nd|rd|th)?[-./ ]*)?(?P<month>[^\W\d_]{3,10})\.?"
    r"(?(before)|(?: (?P<after>\d\d?)(?:st|nd|rd|th)?(?=[-., ]))?)(?:[-./, ]+(?P<year>\d{4}|\d\d))?"
)


class PossibleDate(NamedTuple):
    """One date that a text could mean. The year is as written, and it or the day may be left out."""

    year: str
    month: int
    day: int | None
    order: DateOrder | Literal["year-first", ""] = ""


def _split_time(text: str) -> tuple[str, re.Match[str] | None]:
    plain = " ".join(text[:80].lower().split())
    time = _TIME.search(plain) if ":" in plain else None
    return plain[: time.start()] if time else plain, time


def list_possible_dates(text: str) -> list[PossibleDate]:
    """Return two dates for `01/02/2025`, one for `Feb-40`, and none for a text that is no date."""
    plain, dates = _split_time(text)[0], []
    if found := _NUMERIC.fullmatch(plain):
        first, second, third = map(int, found.group(1, 3, 4))
        if first > 31 or len(found[1]) == 4:
            dates.append(PossibleDate(found[1], second, third, "year-first"))
        else:
            dates.append(PossibleDate(found[4], second, first, "day-first"))
            dates.append(PossibleDate(found[4], first, second, "month-first"))
    elif (found := _NAMED.fullmatch(plain)) and any(found.group("before", "after", "year")):
        day, year = found["before"] or found["after"], found["year"] or ""
        if day and int(day) > 31:
            # Some spreadsheets put the year first: 40-Feb.
            day, year = "", day
        for month, names in enumerate(load_vocabulary("reading/months"), 1):
            if f" {found['month']}" in f" {names}":
                dates.append(PossibleDate(year, month, int(day) if day else None))
    return [date for date in dates if 1 <= date.month <= 12 and (date.day is None or 1 <= date.day <= 31)]


def find_date_order(texts: Iterable[str]) -> DateOrder | None:
    """Return the order that some of these dates prove, unless others prove the opposite."""
    proved = {dates[0].order for dates in map(list_possible_dates, texts) if len(dates) == 1}
    if ("day-first" in proved) == ("month-first" in proved):
        return None
    return "day-first" if "day-first" in proved else "month-first"


def _read_day(plain: str, order: DateOrder | None, text: str) -> datetime:
    dates = list_possible_dates(_COMPACT.sub(r"\1-\2-\3", plain))
    # Nobody who writes dots puts the month first.
    order = order or ("day-first" if "." in plain and len(dates) > 1 else None)
    dates = [date for date in dates if not order or date.order in (order, "year-first", "")]
    if len({(date.month, date.day) for date in dates}) > 1:
        if not dates[0].order:
            raise ValueError(plain)
        raise InputError(
            f"{quote(text)} could be day or month first; write it as 2025-03-14, "
            "or give --date-order day-first or month-first"
        )
    if not dates or not dates[0].day:
        raise ValueError(plain)
    year = int(dates[0].year)
    if len(dates[0].year) == 2 and dates[0].order != "year-first":
        year += 2000 if year < 70 else 1900
    if year not in _YEARS:
        raise ValueError(plain)
    return datetime(year, dates[0].month, dates[0].day)


def read_moment(text: str, order: DateOrder | None = None) -> datetime:
    """Return a date with any time of day. One that states its offset is moved to UTC."""
    day, time = _split_time(text)
    try:
        moment = _read_day(day, order, text)
        if time:
            hour = int(time[1]) % 12 + (12 if time[4] == "p" else 0) if time[4] else int(time[1])
            moment = moment.replace(hour=hour, minute=int(time[2]), second=int(time[3] or 0))
            if time[5]:
                moment -= int(f"{time[5]}1") * timedelta(hours=int(time[6]), minutes=int(time[7] or 0))
    except InputError:
        raise
    except ValueError:
        # A spreadsheet's day count starts in 1900 or in 1904, and the number does not say which.
        advice = (
            "format the cell as a date" if re.fullmatch(r"\d{5}([.,]\d+)?", day) else "write it as 2025-03-14"
        )
        raise InputError(f"cannot read {quote(text)} as a date; {advice}") from None
    return moment

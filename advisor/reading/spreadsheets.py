"""What a spreadsheet does to a cell unasked: undone where that is certain, and named where it is not."""

import re
from datetime import date, timedelta

from advisor.errors import InputError, quote
from advisor.files.dates import list_possible_dates
from advisor.lean import compile_later

_TIME = compile_later(r"(\d+):(\d\d)(?::00(?: ?([AP])M)?| ?([AP])M)", re.I)
_ERROR = compile_later(r"#(?:N/A|[A-Z/0!]{3,8}[!?]|NV|N/D)|#{3,}|Err:\d+")
_DAY_ZERO = date(1899, 12, 30)
_SIZES = ("25", "35", "40", "41", "50", "60", "80")
_AS_TEXT = "Format the column as text and type it again"


def refuse_formula(text: str) -> None:
    """Refuse a formula that was never worked out, or one that failed."""
    if text.startswith("="):
        raise InputError(
            f"{quote(text)} is a formula with no saved result. Give the value, or open the file in a "
            "spreadsheet program and save it"
        )
    if text.startswith(("#", "E")) and _ERROR.fullmatch(text):
        raise InputError(f"{quote(text)} is a spreadsheet's error, not a value")


def refuse_date(text: str) -> None:
    """`7.5`, `3/8` and `1-3/8` all become dates, and the date does not tell which was typed."""
    if list_possible_dates(text):
        raise InputError(f"{quote(text)} is a date: a spreadsheet has changed what was typed. {_AS_TEXT}")


def recover_chain_name(text: str) -> str | None:
    """Typed into a spreadsheet, `40-2` becomes 1 February 1940, and `25-2` the 25th of February."""
    if re.fullmatch(r"[1-5]\d{4}", text):
        day = _DAY_ZERO + timedelta(int(text))
        if day.day == 1 and str(day.year)[2:] in _SIZES[1:]:
            raise InputError(
                f"{quote(text)} looks like a spreadsheet's number for the date that it makes of "
                f"{day.year % 100}-{day.month}. {_AS_TEXT}"
            )
    dates = list_possible_dates(text)
    names = {
        f"{size}-{each.month}"
        for each in dates
        if (size := each.year[-2:] if each.day in (None, 1) else str(each.day)) in _SIZES
    }
    if dates and len(names) != 1:
        raise InputError(f"{quote(text)} is a date: a spreadsheet has changed the chain's name. {_AS_TEXT}")
    return names.pop() if names else None


def recover_ratio(text: str) -> str | None:
    """Typed into a spreadsheet, `3:1` becomes a minute past three."""
    found = _TIME.fullmatch(text)
    if not found:
        return None
    half = (found[3] or found[4] or "").upper()
    return f"{int(found[1]) % 12 + (12 if half == 'P' else 0) if half else int(found[1])}:{int(found[2])}"

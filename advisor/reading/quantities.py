"""Numbers with units, as people type them."""

import math
import re
from numbers import Number as AnyNumber
from typing import Any, NamedTuple

from advisor.errors import InputError, quote
from advisor.files.cells import DecimalComma, Exact, Spelt
from advisor.lean import compile_later
from advisor.reading.spellings import convert_unit, tidy
from advisor.reading.spreadsheets import refuse_date
from advisor.units import UNITS, System

MAX_LENGTH = 100

_PLAIN = compile_later(r"[0-9]{1,15}(?:\.[0-9]{1,2})?")
_FRACTION = compile_later(r"([+-]?)(?:(\d+)[ -]+)?(\d+) ?/ ?(\d+)(?![\d.,])(.*)")
_DECIMAL = compile_later(
    r"([+-]?) ?(\d{1,3}(?:[ '_]\d{3})+(?!\d|/\d)(?:[.,]\d+)?|\d[\d.,]*|[.,]\d+)(e[+-]?\d+)?(.*)", re.I
)
_DOUBTFUL = compile_later(r"[1-9]\d{0,2}[.,]\d{3}")
_FEET_AND_INCHES = compile_later(
    r"(\d+) ?(?:'|ft\.?|feet|foot)[ -]*(\d[\d ./-]*(?:\"|in\.?|inch|inches|''))", re.I
)
_PINT_UNITS = {"nm": "N*m", "c": "degC", "deg": "degree", "pct": "percent", "h": "hour", "t_h": "tonne/hour"}


class Number(NamedTuple):
    value: float
    unit: str = ""
    """What followed the number, as written."""
    other_reading: float | None = None
    """What `1,440` or `1.440` would be if the mark meant the other thing."""


def keep_decimal_mark(whole: str, part: str) -> str:
    """Return a piece of a cell, which keeps what is known of the cell's decimal mark."""
    return type(whole)(part) if isinstance(whole, DecimalComma | Exact) else part


def _read_decimal(digits: str, written: object) -> tuple[float, float | None]:
    plain = re.sub("[ '_]", "", digits)
    if _DOUBTFUL.fullmatch(digits) and not isinstance(written, Exact):
        whole, fraction = float(re.sub("[.,]", "", digits)), float(digits.replace(",", "."))
        groups = "." if isinstance(written, DecimalComma) else ","
        return (whole, fraction) if groups in digits else (fraction, whole)
    if re.fullmatch(r"\d*[.,]?\d*", plain):
        return float(plain.replace(",", ".")), None
    for group, point in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(\{group}\d{{3}})+(\{point}\d+)?", plain):
            return float(plain.replace(group, "").replace(point, ".")), None
    raise InputError(f"cannot read {quote(digits)} as a number")


def _read_text(written: str) -> Number:
    if len(written) > MAX_LENGTH:
        raise InputError(f"{quote(written)} is too long for a number")
    text = tidy(written)
    refuse_date(text)
    if (found := _FRACTION.fullmatch(text)) and int(found[4]):
        if found[2] and int(found[3]) >= int(found[4]):
            raise InputError(f"cannot read {quote(written)} as a whole number and a fraction")
        size = int(found[2] or 0) + int(found[3]) / int(found[4])
        return Number(-size if found[1] == "-" else size, found[5].strip())
    if not (found := _DECIMAL.fullmatch(text)):
        raise InputError(f"{quote(written)} is not a finite number")
    if found[3]:
        size, _ = _read_decimal(found[2], Exact())
        return Number(float(f"{found[1]}{size:.20f}{found[3]}"), found[4].strip())
    (size, other), sign = _read_decimal(found[2], written), -1 if found[1] == "-" else 1
    return Number(sign * size, found[4].strip(), other and sign * other)


def split_number(written: Any) -> Number:
    """Return a number and whatever follows it."""
    if isinstance(written, Spelt) and _DOUBTFUL.fullmatch(written.text):
        written = written.text
    if isinstance(written, str):
        number = Number(float(written)) if _PLAIN.fullmatch(written) else _read_text(written)
    elif _is_pint(written):
        number = _read_pint(written, "")
    elif isinstance(written, bool | complex) or not isinstance(written, AnyNumber):
        refuse_date(str(written))
        raise InputError(f"{quote(written)} is not a number")
    else:
        try:
            number = Number(float(written))  # type: ignore[arg-type]
        except (OverflowError, ValueError):
            raise InputError("is not a finite number") from None
    if not math.isfinite(number.value):
        raise InputError(f"{quote(written)} is not a finite number")
    return number


def _refuse_pair(written: str, unit: str) -> None:
    """`1440/1750 rpm` is two speeds and `11/2 hp` a lost space; `57/19` is a ratio and `5/4 in` a length."""
    found = _FRACTION.fullmatch(tidy(written))
    if found and unit:
        above, below = int(found[3]), int(found[4])
        halved = unit in ("mm", "m") and below in (2, 4, 8, 16, 32, 64, 128) and above < 2 * below
        if not (halved or above < below <= 32) or (above > max(10, below) and below <= 8):
            raise InputError(f"{quote(written)} is not a usual fraction; give one number")


def read_quantity(written: object, unit: str, system: System = "si", bare_unit: str = "") -> Number:
    """Return the value in `unit`. `bare_unit`, from a column's heading, serves a number without one."""
    if _is_pint(written):
        return _read_pint(written, unit)
    if isinstance(written, str) and len(written) <= MAX_LENGTH:
        if unit in ("mm", "m") and (both := _FEET_AND_INCHES.fullmatch(tidy(written))):
            return Number(
                read_quantity(f"{both[1]} ft", unit).value + read_quantity(Exact(both[2]), unit).value
            )
        if "/" in written:
            _refuse_pair(written, unit)
    number = split_number(written)
    given, other = number.unit or bare_unit, number.other_reading
    if bare_unit and unit == "c" and given in ("°", "deg"):
        given = bare_unit
    return Number(
        convert_unit(number.value, given, unit, system),
        given,
        other and convert_unit(other, given, unit, system),
    )


def _is_pint(value: object) -> bool:
    return hasattr(value, "magnitude") and hasattr(value, "units")


def _read_pint(value: Any, unit: str) -> Number:
    target = _PINT_UNITS.get(unit, UNITS[unit].si.replace("²", "**2").replace("³", "**3"))
    try:
        # Pint takes 1/min as radians a minute, where an engineer means turns.
        if unit == "rpm" and "radian" not in format(value.to_root_units().units, "D"):
            target = "1/min"
        size = float(value.to(target).magnitude)
    except (TypeError, ValueError, AttributeError):
        raise InputError(f"{quote(value)} is not one {UNITS[unit].measures}") from None
    return split_number(size)

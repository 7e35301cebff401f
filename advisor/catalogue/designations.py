"""The forms in which people write a roller chain's name. Which chain a form means is for the catalogue."""

import re
import unicodedata
from typing import NamedTuple

from advisor.lean import compile_later
from advisor.units import INCH_MM

_STANDARD = compile_later(
    r"\b(?:(?:DIN |BS |EN )*ISO ?R? ?(?:606|487|1275)|DIN ?818[1789](?:-1(?=[ ,]))?|BS ?228"
    r"|(?:(?:ANSI|ASME|ASA)[ /]?)+B ?29\.(?:100|[134])M?|JIS ?B ?180[13]|[CČ]SN ?02 ?33[12]1"
    r"|(?:ГОСТ|GOST) ?13568)(?:[:-](?:19|20)\d\d|-[79]\d)?(?![\dA-Z])"
)
_NOISE = compile_later(
    r"#|\b(?:ANSI|ASA|ASME|ISO|DIN|BS|RS|NO|NR|NUMBER|SIZE)(?![A-Z])\.?|\bA(?=2\d{3}\b)"
    r"|\b(?:ROLLER|CHAIN|PITCH|AGRICULTURAL|ЦЕПЬ|ПРИВОДНАЯ|РОЛИКОВАЯ|ГОСТ|GOST)\b"
)
_STRAND_WORDS = {
    **{"SIMPLEX": 1, "DUPLEX": 2, "TRIPLEX": 3, "QUADRUPLEX": 4, "QUINTUPLEX": 5, "SEXTUPLEX": 6},
    **{"OCTUPLEX": 8, "DECUPLEX": 10, "SINGLE": 1, "DOUBLE": 2, "TWIN": 2, "DUAL": 2, "TRIPLE": 3},
    **{"QUAD": 4, "QUADRUPLE": 4},
}
_COUNTS = {"ONE": 1, "TWO": 2, "THREE": 3, "FOUR": 4}
_ROWS = r"[ -]?(?:STRANDS?|ROWS?)\b"
_STRANDS = compile_later(
    rf"\b({'|'.join(_STRAND_WORDS)})(?:{_ROWS}|\b)|\b({'|'.join(_COUNTS)}|[1-9]|10){_ROWS}"
)
_LONG_PITCH = compile_later(r"\b(?:DOUBLE|EXTENDED)[ -]PITCH\b")
_SIZE = compile_later(
    r"(CA|C|S|)[ -]?(\d{1,6})[ -]?([ABC]?) ?(R?H?[LV]?)"
    r"(?: ?[-X/] ?(\d\d?)R?| (\d\d?)|(?<=[A-Z])(\d\d?))? ?(?:-?(H))?"
)
_DECIMAL = r"\d{1,6}(?:[.,]\d{1,4})?"
_GOST = compile_later(rf"(\d?)[ -]?(?:П[РP]|PR)[ -]*({_DECIMAL})(?:[ -]+({_DECIMAL}))?(?:[ -]+([12]))?")
_LENGTH = compile_later(
    rf"(?:(?:(\d)[ -])?(\d{{1,3}})/([1-9]\d{{0,2}})|({_DECIMAL}|\.\d{{1,4}})) ?(MM|\"|''|IN\.?|INCH(?:ES)?|)"
)
# The last are Cyrillic letters that look like Latin ones.
_TYPOGRAPHY = str.maketrans("‐‑‒–—―−⁄×*“”′’()АВСНХ", "-------/XX\"\"''  ABCHX")


class Numbered(NamedTuple):
    """A size of ISO or ANSI, as in `16B` or `C2060H`."""

    name: str
    strands: int


class Gost(NamedTuple):
    """`2ПР-25,4-114`: strands, pitch and breaking load, and a last `-1` for the narrow one of two."""

    strands: int
    pitch_mm: float
    load: float | None
    """In kN, or in daN as the 1975 edition wrote it."""
    narrow: bool


class Dimensions(NamedTuple):
    """`1/2 x 1/8`: pitch by inner width. A bare number has two readings, in millimetres and in inches."""

    pitches_mm: tuple[float, ...]
    widths_mm: tuple[float, ...]
    strands: int


def strip_noise(text: str) -> str:
    """Return the name in capitals and plain signs, without its standard or words such as `chain`."""
    # Left to Unicode's own rules, 1¼ would become 11/4.
    text = unicodedata.normalize("NFKC", re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text)).upper()
    text = _NOISE.sub(" ", _STANDARD.sub(" ", text)).replace("HEAVY DUTY", "H").replace("HEAVY", "H")
    return text.translate(_TYPOGRAPHY).strip(" -,")


def _read_decimal(text: str) -> float:
    return float(text.replace(",", "."))


def _read_length(text: str) -> tuple[float, ...]:
    if not (found := _LENGTH.fullmatch(text.strip())):
        return ()
    if not found[4]:
        return () if found[5] == "MM" else (INCH_MM * (int(found[1] or 0) + int(found[2]) / int(found[3])),)
    size = _read_decimal(found[4])
    return {"MM": (size,), "": (size, INCH_MM * size)}.get(found[5], (INCH_MM * size,))


def _parse_size(text: str, counts: set[int]) -> Numbered | None:
    if not (found := _SIZE.fullmatch(text)):
        return None
    counts = counts | {int(count) for count in found.group(5, 6, 7) if count}
    # 081 to 085 are names of ISO's, but any other leading zero is padding.
    number = found[2] if re.fullmatch("08[1-5]", found[2]) else str(int(found[2]))
    name = f"{found[1]}{number}{found[3]}{found[8] or ''}{found[4]}"
    return Numbered(name, min(counts, default=1)) if len(counts) < 2 else None


def _parse_gost(text: str, counts: set[int]) -> Gost | None:
    if not (found := _GOST.fullmatch(text)):
        return None
    counts = counts | ({int(found[1])} if found[1] else set())
    load = _read_decimal(found[3]) if found[3] else None
    gost = Gost(min(counts, default=1), _read_decimal(found[2]), load, found[4] == "1")
    return gost if len(counts) < 2 else None


def _parse_dimensions(text: str, counts: set[int]) -> Dimensions | None:
    """A pitch alone has no widths. Whole numbers alone, as in `40 x 2`, are a size and its strands."""
    sides = [_read_length(side) for side in text.split("X")]
    if len(sides) > 2 or not all(sides) or len(counts) > 1:
        return None
    if not re.search(r"[.,\"'MI]|\b[1357]/[248]\b|/(?:16|32|64)", text):
        return None
    return Dimensions(sides[0], sides[1] if sides[1:] else (), min(counts, default=1))


def parse_designation(written: str) -> Numbered | Gost | Dimensions | None:
    text, long_pitch = _LONG_PITCH.subn(" ", written.upper())
    text = strip_noise(text)
    counts = {
        _STRAND_WORDS.get(word) or _COUNTS.get(count) or int(count) for word, count in _STRANDS.findall(text)
    }
    text = " ".join(_STRANDS.sub(" ", text).split()).strip(" -,")
    if long_pitch:
        # `40 double pitch` is neither No. 40 nor its duplex.
        size = _parse_size(text, counts)
        return size if size and re.match(r"C?2\d\d[\dAB]", size.name) else None
    return _parse_gost(text, counts) or _parse_dimensions(text, counts) or _parse_size(text, counts)

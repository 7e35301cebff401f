"""Prices as sellers write them, in any currency."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from advisor.errors import InputError, join_words
from advisor.files.cells import Exact
from advisor.files.documents import load_usual_names, load_vocabulary
from advisor.reading.quantities import keep_decimal_mark

_MONEY = re.compile(
    r"([^\d-]{0,12}?)\s*((?:\d|(?<![^\W\d])[.,]\d)(?:[\d.,' \u00a0\u202f]*\d)?)(?:[.,/][-–]+)?(\D{0,24})"
)
_LAKHS = re.compile(r"\d\d?(?:,\d\d)+,\d{3}(?:\.\d+)?")
_PER = re.compile(
    r"(.*?)\s*(?:(?:^|/|\bper )\s*(?:(m|metre|meter)|((?-i:ft|FT)|(?<=/)ft|foot)|each|ea|pc|piece)|\beach)",
    re.I,
)


class PriceUnit(NamedTuple):
    currency: str
    length: str
    """`m` or `ft`, if the price is for one."""


def _load_shared_signs() -> dict[str, list[str]]:
    return dict(load_vocabulary("reading/names")["shared_signs"])


def _name_currency(written: str) -> str:
    """Return a currency's code, or its sign if several share that, or else nothing."""
    if written == "ft":
        return ""
    names = load_usual_names("currencies") | {sign: sign for sign in _load_shared_signs()}
    word = unicodedata.normalize("NFKC", written).rstrip(".").lower()
    return next((code for name, code in names.items() if name.lower() == word), "")


def _is_currency(word: str, in_heading: bool) -> bool:
    has_sign = any(unicodedata.category(sign) == "Sc" for sign in word)
    is_code = re.fullmatch("[A-Z]{3}", word.upper() if in_heading else word)
    is_foreign = word.rstrip(".").isalpha() and not word.isascii()
    return bool(_name_currency(word) or is_code or (len(word) <= 5 and (has_sign or is_foreign)))


def read_price_unit(written: str, in_heading: bool = False) -> PriceUnit | None:
    """Read `€`, `SEK/m`, `per ft` or `each`."""
    currency, length = written.strip(), ""
    if per := _PER.fullmatch(currency):
        currency, length = per[1], "m" if per[2] else "ft" if per[3] else ""
    return PriceUnit(currency, length) if not currency or _is_currency(currency, in_heading) else None


def split_money(text: str, length: str) -> tuple[str, list[PriceUnit]] | None:
    """Return the number in `$7.72`, `7,72 kr/m` or `Fr. 12.–`, and what stands on either side of it.

    `length` is what its heading says that the price is for.
    """
    if not (found := _MONEY.fullmatch(text)):
        return None
    before, after = read_price_unit(found[1]), read_price_unit(found[3])
    if not before or not after:
        return None
    # `10 ft` under `price` may be a length in the wrong column.
    if after.length not in ("", length) and not re.search("/|per", found[3]):
        return None
    if _LAKHS.fullmatch(found[2]):
        return Exact(found[2].replace(",", "")), [before, after]
    return keep_decimal_mark(text, found[2]), [before, after]


def merge_currencies(written: Iterable[str]) -> str | None:
    names = {_name_currency(name) or name.rstrip(".").upper() for name in written if name}
    for sign, codes in _load_shared_signs().items():
        if any(name in codes or (sign == "$" and name.endswith("D")) for name in names):
            names.discard(sign)
    if len(names) > 1:
        raise InputError(f"mixes {join_words(sorted(names), 'and')}; give one currency")
    return names.pop() if names else None

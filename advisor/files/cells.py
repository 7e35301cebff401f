"""Values that carry what their file knows about them, so that `1.440` is not left to guesswork."""

import re
from functools import lru_cache
from typing import Any, NamedTuple, Self

MAX_ROWS = 500_000
MAX_COLUMNS = 500

INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\u00ad\x1a"))
FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
"""The letters and digits of East Asian keyboards, for plain ones."""


class Exact(str):
    """The text of a cell that a workbook holds as a number: a point in it is a decimal point."""

    __slots__ = ()


class DecimalComma(str):
    """Text from a table whose decimal mark is the comma: `1.440` is 1440 and `9,525` is 9.525."""

    __slots__ = ()


class Spelt(float):
    """A JSON or TOML number that remembers its digits, as its writer may have meant thousands by `1.440`."""

    text: str

    def __new__(cls, text: Any) -> Self:
        number = super().__new__(cls, text)
        number.text = str(text)
        return number


class Record(NamedTuple):
    """A line of a text table or a row of a sheet, before any heading gives it meaning."""

    line: int
    texts: list[str]
    values: list[Any]
    """As the file holds them, to be written back."""
    fault: str = ""
    copies: frozenset[int] = frozenset()
    """The columns that a merged cell fills from their left."""

    @property
    def own_texts(self) -> list[str]:
        return [text for at, text in enumerate(self.texts) if text and at not in self.copies]


def format_cell(cell: str) -> str:
    """Return a cell without stray spaces, or guards against a spreadsheet such as `="40-2"` and `'-5`."""
    text = cell if cell.isascii() else cell.translate(INVISIBLE)
    # Programs that copy a workbook to text leave Excel's code for a carriage return in it.
    text = text.replace("_x000D_", "\r").strip().strip("\x1a")
    if text.startswith('="') and text.endswith('"') and text.count('"') == 2:
        return text[2:-1].strip()
    return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text


@lru_cache(maxsize=4096)
def simplify_key(key: str) -> str:
    """`Center Distance`, `centre-distance`, `centreDistance` and `centre_distance` are one key."""
    words = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", key.translate(INVISIBLE)).lower()
    plain = re.sub(r"[\s_\-‐-―]+", "_", words).strip("_:*")
    return re.sub(r"(?<![a-z])meter", "metre", plain.replace("center", "centre"))

"""How a reader knows its own columns and their units, and so which row is a table's header."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from advisor.files.cells import MAX_COLUMNS, Record

LONGEST_HEADING = 200
BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_BEFORE_UNIT = re.compile(r"(?:^| )in (?=\S)|[:,=]| / | (?:are|is|units?) ")
_FIGURE = re.compile(r"[^\w(\[:]{0,3}\d")


def is_figure(text: str) -> bool:
    return bool(_FIGURE.match(text))


def share_word(heading: str, text: str) -> bool:
    """Whether the text names what the column holds, as `Torque unit` does for `Driver torque`."""
    words = re.findall(r"[^\W\d_]{4,}", BRACKETS.sub("", heading).lower())
    return bool(words) and words[-1] in text.lower()


def _has_figures(records: list[Record]) -> bool:
    return any(sum(map(is_figure, record.own_texts)) >= 3 for record in records)


class UsualUnit(NamedTuple):
    label: str
    is_spelt: Callable[[str], bool]
    """Whether a text is this unit, in any spelling."""


@dataclass(frozen=True)
class Headings:
    """How a reader knows its own columns."""

    knows: Callable[[str], bool]
    wanted: str
    """Some of them, for a message."""
    is_unit: Callable[[str, str], bool] = lambda heading, unit: False
    """Whether a column with that heading takes the unit."""
    suffice: Callable[[list[str]], bool] = lambda header: True
    """Whether a sheet with this header is the reader's, and not another table of the same workbook."""
    may_be_entries: Callable[[list[Record]], bool] = _has_figures
    """Whether the rows of a sheet without such a header look like the reader's own."""
    find_usual_unit: Callable[[str], UsualUnit | None] = lambda heading: None
    """The unit of a bare number under that heading, if it has one."""
    holds_figures: Callable[[str], bool] = lambda heading: False
    is_of_other_part: Callable[[str, str], bool] = lambda group, heading: False
    """Whether its group makes a heading another part's, as `Gearbox` does `Service factor`."""
    bears_on_verdicts: bool = True
    """If not, another unit on a cover sheet is no reason to refuse the table."""

    def is_known(self, text: str) -> bool:
        return 0 < len(text) < LONGEST_HEADING and self.knows(text)

    def score(self, record: Record) -> int:
        return len({text for text in record.texts[:MAX_COLUMNS] if self.is_known(text)})

    def find_unit(self, heading: str, text: str, is_title: bool = False) -> str:
        """Return the heading's unit in `kW`, `P [kW]` or `Sizes in inches`. A title must say it plainly."""
        if not text or len(text) > LONGEST_HEADING or not self.is_known(heading):
            return ""
        plain = BRACKETS.sub(",", text) if is_title else text
        lists = [*BRACKETS.findall(text), *_BEFORE_UNIT.split(plain)[" / " not in text :]]
        pieces = [each.strip(" .") for part in lists for each in re.split(r"[,;]| and |^in (?=\S)", part)]
        *before, last = re.split(r"[ _]", text)
        if is_title:
            pieces = [piece for piece in pieces if not (len(piece) == 1 and piece.isupper())]
        elif len(last) > 1 and last != "in" and not (before and is_figure(before[-1])):
            # After a figure, as in `Motors up to 50 hp`, it is only that figure's unit.
            pieces.append(last)
        units = [unit for unit in (unwrap(text), *pieces) if unit and self.is_unit(heading, unit)]
        # Of `Power in kW (hp)` neither may be taken, and joined they are refused.
        return " or ".join(dict.fromkeys(units if is_title else units[:1]))


def find_header(records: list[Record], headings: Headings) -> tuple[int, int] | None:
    """Return the score and place of the first record that names many columns: a title may name one."""
    scores = [0 if record.fault else headings.score(record) for record in records]
    best = max(scores, default=0)
    enough = max(min(2, best), best / 2, 1)
    return next(((score, at) for at, score in enumerate(scores) if score >= enough), None)


def unwrap(text: str) -> str:
    return text.strip("()[] -–")

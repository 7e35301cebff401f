"""A table's header as people lay it out: under a title, in tiers, with units above or below."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, groupby, takewhile

from advisor.errors import join_words, quote
from advisor.files.cells import MAX_COLUMNS, Record
from advisor.files.documents import load_vocabulary
from advisor.files.headings import (
    BRACKETS,
    LONGEST_HEADING,
    Headings,
    UsualUnit,
    is_figure,
    share_word,
    unwrap,
)

_MOST_ROWS_BELOW = 3
_MOST_TIERS_ABOVE = 2
_SYMBOL = re.compile(r"[^\W\d_]|[^\W\d_]{1,3}[_ ]?[\d₁₂]|[^\W\d_]_\w+")
_NO_UNIT = re.compile(r"[-–—/:#1 ]*")
_CHAIN_NAME = re.compile(r"(?!ISO|DIN|BS|EN)[A-Z]{1,4} ?\d\d.*", re.I)
_FOR_ALL = re.compile(r"(?:note: )?(?:all |units?:|dimensions are )", re.I)
_FILLERS = re.compile(
    r"^(?:number|no\.?) of |^sprocket (?=teeth)| (?:in \S+|sprockets?|wheel|shaft)$|,.*"
    r"|(?<=shaft) (?:dia\.?|diameters?|size|ø)(?: in \S+)?$",
    re.I,
)


_Tier = list[tuple[str, str]]
"""Each column's upper and lower heading, as written."""


def _find_odd_unit(text: str) -> str:
    """Return what looks like a unit, in brackets or alone, such as `Pfundfuß` or `oz·yd`."""
    patterns = load_vocabulary("reading/units")["odd_units"]
    words = [*BRACKETS.findall(text), text]
    return next(
        (each for each in words if any(re.fullmatch(pattern, each, re.I) for pattern in patterns)), ""
    )


def _tidy(texts: Sequence[str], width: int = 0) -> list[str]:
    return [" ".join(text.split()) for text in texts] + [""] * (width - len(texts))


def _spread(texts: list[str], record: Record) -> list[str]:
    """Text has no merged cells, so there a group's heading stands over the first of its columns only."""
    spread = list(texts)
    for at in range(1, 0 if record.copies else len(spread)):
        spread[at] = spread[at] or spread[at - 1]
    return spread


class Header:
    """One heading for each column, with its unit in it."""

    def __init__(
        self, above: list[Record], main: Record, following: Iterator[Record], headings: Headings
    ) -> None:
        self._headings = headings
        self.main = main
        self.above = above
        self.names = _tidy(main.texts)
        self.records = [main]
        """Those that a printed list repeats on each page."""
        self.notices: list[str] = []
        self.rest = following
        """The records under the header."""
        self._groups: dict[int, list[str]] = {}
        """For each column, the headings over its own, which may hold its unit."""
        self._tiers: list[_Tier] = []
        self.splits: dict[int, tuple[str, str]] = {}
        """The two headings of each column that is not read, though its group is a known figure."""
        labels = [record for record in reversed(above) if not self._has_values(record)]
        for record in labels[:_MOST_TIERS_ABOVE]:
            if record in above[-_MOST_TIERS_ABOVE:]:
                self._add_tier_above(record)
        for _ in range(_MOST_ROWS_BELOW):
            if not self._take_row_below():
                break
        for tier in self._tiers:
            self._disown_other_parts(tier[: len(self.names)])
            self._find_splits(tier[: len(self.names)])
        for at, groups in self._groups.items():
            for group in groups:
                self._inherit_unit(at, group)
        for record in labels:
            self._take_units_above(record)
        for record in above:
            self.take_note(record)
        for record in labels[:_MOST_TIERS_ABOVE]:
            self._take_odd_units(record)
        self.spilt = {at for at in main.copies if self.names[at] == self.names[at - 1]}
        """The further columns under one merged heading."""
        self.names = ["" if at in self.spilt else name for at, name in enumerate(self.names)]

    def _has_values(self, record: Record) -> bool:
        if self.are_units(record) or len(record.own_texts) == 1:
            return False
        return any(is_figure(text) and not BRACKETS.search(text) for text in record.texts)

    def lacks_unit(self, at: int) -> bool:
        name = self.names[at]
        return not (
            BRACKETS.search(name) or self._headings.find_unit(name, name) or re.search(r"[ _]in$", name)
        )

    def list_bare(self) -> dict[int, UsualUnit]:
        """Return the places of the columns that could have a unit and have none, each with its usual one."""
        known = [at for at, name in enumerate(self.names) if self._headings.is_known(name)]
        usual = {at: self._headings.find_usual_unit(self.names[at]) for at in known}
        return {at: unit for at, unit in usual.items() if unit and self.lacks_unit(at)}

    def list_noted(self, record: Record) -> list[tuple[int, str]]:
        """Return each column that a note gives its unit, with the note: `All in inches`, `Torque = lb-ft`."""
        own = record.own_texts
        # Under the header, a later cell is a remark on its own row.
        labelled = [(text, text) for text in (own if record.line < self.main.line else own[:1])]
        labelled += [(own[0], ": ".join(own))] * (len(own) == 2)
        return [
            (at, note)
            for label, note in labelled
            for at, name in enumerate(self.names)
            if (_FOR_ALL.match(label) or share_word(name, label))
            and self._headings.find_unit(name, note, is_title=True)
            and self.lacks_unit(at)
        ]

    def take_note(self, record: Record) -> None:
        taken: dict[str, list[str]] = {}
        for at, note in self.list_noted(record):
            name = self.names[at]
            if self._inherit_unit(at, note, is_title=True):
                taken.setdefault(note, []).append(name)
        for note, names in taken.items():
            self._tell_of_unit(note, names)

    def _list_cells(self, record: Record) -> list[tuple[int, str, str]]:
        """Return the place, heading and text of the record's cells in the known columns."""
        cells = enumerate(zip(self.names, _tidy(record.texts), strict=False))
        knows = self._headings.is_known
        return [(at, name, text) for at, (name, text) in cells if text not in ("", name) and knows(name)]

    def are_units(self, record: Record) -> bool:
        """Whether the record holds units or symbols, such as `kW`, `[-]` and `z1`, and not values."""
        units = figures = symbols = 0
        cells = self._list_cells(record)
        for _, name, text in cells:
            unit = self._headings.find_unit(name, text)
            if (is_figure(text) or _CHAIN_NAME.fullmatch(text)) and unit != unwrap(text):
                figures += text != "1"
            elif unit and not re.search(r"\d\d|[ (]\d", text):
                units += 1
            else:
                symbols += bool(_SYMBOL.fullmatch(text)) or (text[0] in "([" and not unwrap(text))
        return units > figures or symbols == len(cells) > 1

    def _set_unit(self, at: int, unit: str) -> None:
        if f"({unit})" not in self.names[at]:
            self.names[at] += f" ({unit})"

    def _take_units(self, record: Record, is_below: bool = True) -> None:
        """An odd unit among them still goes to its heading, where it is refused and not passed over."""
        for at, name, text in self._list_cells(record):
            unit, odd = (
                self._headings.find_unit(name, text),
                unwrap(BRACKETS.sub(r"|\1", text).split("|")[-1]),
            )
            if unit and (is_below or unit == unwrap(text)):
                self._set_unit(at, unit)
            elif not (unit or _SYMBOL.fullmatch(odd) or _NO_UNIT.fullmatch(odd) or name.startswith(text)):
                self._set_unit(at, re.sub(r"[,;|]", " ", odd[:50]))

    def _inherit_unit(self, at: int, text: str, is_title: bool = False) -> str:
        """Give a column the unit of a heading over several, unless it has its own."""
        if unit := self._headings.find_unit(self.names[at], text, is_title) if self.lacks_unit(at) else "":
            self._set_unit(at, unit)
        return unit

    def _take_units_above(self, record: Record) -> None:
        own, texts = record.own_texts, _tidy(record.texts, len(self.names))
        bare = {
            at for at, name, text in self._list_cells(record) if self._headings.is_unit(name, unwrap(text))
        }
        if bare and 2 * len(bare) >= len(self._list_cells(record)) and self.are_units(record):
            self._take_units(record, is_below=False)
            self.records.append(record)
        elif re.fullmatch(r"units?:?", own[0], re.I):
            own = [f"Units: {', '.join(own[1:])}"]
            texts = own + [""] * len(self.names)
        taken: dict[str, list[str]] = {}
        spread, ended = _spread(texts, record), False
        for at, (name, text) in enumerate(zip(list(self.names), spread, strict=False)):
            unit = (
                self._inherit_unit(at, text, len(own) == 1 and not record.copies)
                if texts[at] or not ended
                else ""
            )
            # A bare unit holds only for the run of columns that take it.
            ended = (ended and not texts[at]) or (at not in bare and not unit and at - 1 in bare)
            if unit and text == unit and not texts[at]:
                bare.add(at)
            if unit and (not texts[at] or len(own) == 1):
                taken.setdefault(text, []).append(name)
        for text, names in taken.items():
            self._tell_of_unit(text, names)

    def _take_odd_units(self, record: Record) -> None:
        """What looks like a unit and suits no column goes to those under it, where it is refused."""
        texts = _tidy(record.texts, len(self.names))
        for at in self.list_bare():
            odd = _find_odd_unit(texts[at][:LONGEST_HEADING])
            if odd and not any(self._headings.find_unit(name, texts[at]) for name in self.names):
                self._set_unit(at, odd)

    def _tell_of_unit(self, text: str, names: list[str]) -> None:
        if names:
            self.notices.append(f"the unit in {quote(text)} was taken for {join_words(names, 'and')}.")

    def _combine(self, upper: str, lower: str) -> str:
        """Return the known heading that two tiers make, as `Driver` does over `Teeth`, or under it."""
        find = self._headings.find_unit
        first, second = (BRACKETS.sub("", text).strip() for text in (upper, lower))
        if not first or not second[:1].isalpha() or first == second:
            return ""
        if find(upper, second) or find(lower, first) == first:
            return ""
        words = re.sub(r"(?i)^sprockets?$", "Teeth", _FILLERS.sub("", first))
        units = "".join(f" ({unit})" for unit in BRACKETS.findall(lower))
        stems = dict.fromkeys([first, words, words.removesuffix("s")])
        texts = (text for stem in stems for text in (f"{stem} {second}", f"{second} {stem}"))
        return next((text + units for text in texts if self._headings.is_known(text)), "")

    def _add_tier_above(self, record: Record) -> None:
        texts = _tidy(record.texts[:MAX_COLUMNS], len(self.names))
        before = self.names + [""] * (len(texts) - len(self.names))
        names, uppers = list(before), _spread(texts, record)
        self._tiers.append(list(zip(uppers, before, strict=True)))
        for at, upper in enumerate(uppers):
            if combined := self._combine(upper, names[at]):
                names[at] = combined
                self._groups.setdefault(at, []).append(upper)
        is_tier = names != before
        for at, upper in enumerate(texts):
            # Saved as text, a heading that was merged down stands in the upper row only.
            fits = is_tier or (len(record.own_texts) > 1 and self._headings.is_known(upper))
            if fits and not names[at] and at not in record.copies and upper not in names:
                names[at] = upper
        if names != before:
            self.names = names
            self.records.append(record)

    def _list_divided(self, tier: _Tier) -> dict[str, set[str]]:
        """Return each heading that has several others under it, with those."""
        runs = groupby(tier, lambda pair: pair[0])
        under = {upper: {lower for _, lower in pairs} - {"", upper} for upper, pairs in runs if upper}
        return {
            upper: lowers
            for upper, lowers in under.items()
            if len(lowers) > 1
            and not any(is_figure(lower) or self._headings.find_unit(upper, lower) for lower in lowers)
        }

    def _disown_other_parts(self, tier: _Tier) -> None:
        for at, (upper, lower) in enumerate(tier):
            group, name = BRACKETS.sub("", upper).strip(), self.names[at]
            if self._headings.is_known(name) and self._headings.is_of_other_part(group, name):
                self.names[at] = f"{group} {lower}"
                self.notices.append(f"{quote(lower)} under {quote(upper)} is not taken as the chain's.")

    def _find_splits(self, tier: _Tier) -> None:
        """`Temperature` over `Min` and `Max` is no column's heading, and must not go unread."""
        holds_figures = self._headings.holds_figures
        read = [name for name in self.names if holds_figures(name)]
        for upper, run in groupby(range(len(tier)), lambda at: tier[at][0]):
            places = list(run)
            is_combined = any(self.names[at] in read and self.names[at] != tier[at][1] for at in places)
            is_read = is_combined or any(name == upper or share_word(upper, name) for name in read)
            if holds_figures(upper) and not is_read:
                unread = takewhile(lambda at: self.names[at] not in read, places)
                self.splits |= {at: tier[at] for at in unread}

    def _add_tier_below(self, record: Record) -> bool:
        if any(
            re.search(r"\d\d", text) or (is_figure(text) and not self._headings.is_unit(name, text))
            for _, name, text in self._list_cells(record)
        ):
            return False
        knows, lowers = self._headings.is_known, _tidy(record.texts[:MAX_COLUMNS], len(self.names))
        names = self.names + [""] * (len(lowers) - len(self.names))
        uppers = _spread(names, self.main)
        combined = [self._combine(upper, lower) for upper, lower in zip(uppers, lowers, strict=True)]
        fresh = [at for at, lower in enumerate(lowers) if lower != names[at] and knows(lower)]
        under_group = [at for at in fresh if uppers.count(uppers[at]) > 1 or not knows(uppers[at])]
        tier = list(zip(uppers, lowers, strict=True))
        divided = self._list_divided(tier)
        only_divides = divided and all(lower in ("", upper) or upper in divided for upper, lower in tier)
        if not (any(combined) or only_divides or (under_group and len(record.own_texts) > 1)):
            return False
        self._tiers.append(tier)
        groups = {uppers[at] for at, text in enumerate(combined) if text or at in fresh}
        for at, (upper, lower) in enumerate(tier):
            if combined[at] or at in fresh:
                names[at] = combined[at] or lower
                self._groups.setdefault(at, []).insert(0, upper)
            elif unit := self._headings.find_unit(names[at], lower):
                names[at] += "" if lower == names[at] else f" ({unit})"
            elif upper in divided and lower:
                # `Value` and `Unit` are the two cells of one figure.
                has_unit_column = any(each.lower() in ("unit", "units") for each in divided[upper])
                names[at] = names[at] if has_unit_column else f"{upper} {lower}"
            elif lower not in ("", upper) and (upper in groups or not knows(names[at])):
                names[at] = f"{names[at] or upper * (upper in groups)} {lower}".strip()
        self.names = names
        return True

    def _take_row_below(self) -> bool:
        if (record := next(self.rest, None)) is None:
            return False
        if not self._add_tier_below(record):
            if not self.are_units(record):
                self.rest = chain([record], self.rest)
                return False
            self._take_units(record)
        self.records.append(record)
        return True

"""The rows of one table, as text by heading."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, islice, takewhile
from typing import Any

from advisor.errors import InputError, join_words, quote, word_count
from advisor.files.cells import MAX_COLUMNS, DecimalComma, Exact, Record, simplify_key
from advisor.files.documents import load_vocabulary
from advisor.files.headers import Header
from advisor.files.headings import Headings, UsualUnit, is_figure, share_word

# How many rows are read ahead to learn the decimal mark and the usual number of cells.
_SAMPLE_ROWS = 1000

_DECIMAL = r"[^\w\[]{{0,3}}(?:\d+{0}(?:\d\d?|\d{{4,}})|(?:0|\d{{4,}}|\d+{1}\d{{3}}){0}\d+)(?![\d.,])"
_DECIMAL_COMMA = re.compile(_DECIMAL.format(",", r"\."))
_DECIMAL_POINT = re.compile(_DECIMAL.format(r"\.", ","))
_BARE = re.compile(r"[-+]?[\d.,/' ]+")
_APART = "move it to its own sheet or file"
_UNIT_COLUMN = re.compile(r"(.*?)[ _]*\b(?:unit|uom)s?|(.*)_units?|", re.I)


@dataclass(frozen=True)
class Row:
    line: int
    cells: dict[str, str]
    """The cells that are not empty, by header as written."""
    fault: str = ""
    """Why the cells cannot be trusted to stand under the right headings."""
    notice: str = ""
    values: list[Any] = field(default_factory=list)
    """Every cell as the file holds it."""
    is_total: bool = False
    sheet: str = ""
    """Its title, where several sheets are read."""


def word_line(sheet: str, line: int) -> str:
    """Name a row as a spreadsheet does, where its number alone would not do."""
    return f"{sheet}!{line}" if sheet else str(line)


def _list_words(record: Record) -> list[tuple[int, str]]:
    """With their places, as the same headings one column along are another header."""
    return [
        (at, simplify_key(text)) for at, text in enumerate(record.texts) if text and at not in record.copies
    ]


class Spreadsheet:
    """A user's CSV file or worksheet. Its rows can be read once."""

    def __init__(self, name: str, header: Header, headings: Headings, delimiter: str = "") -> None:
        self.name = name
        self.delimiter = delimiter
        """Empty for a workbook."""
        self.sheet = ""
        """Its title, where several sheets are read."""
        self.header_line = header.main.line
        self.header = list(header.names)
        self.decimal_comma = False
        self.has_figures = False
        self.notices: list[str] = []
        self.notes = list(header.above)
        """The rows over the header, and those under the last entry."""
        self._with_bare_figures: set[int] = set()
        self._layout = header
        self._repeatable = [_list_words(record) for record in header.records]
        self._headings = headings
        self._score = max(map(headings.score, header.records))
        self._records = header.rest
        self._usual_width = len(self.header)
        if any(self.header[MAX_COLUMNS:]):
            raise InputError(f"{name} has more columns than the limit of {MAX_COLUMNS}")
        self._known = [at for at, text in enumerate(self.header) if headings.is_known(text)]
        self._appended = {
            at: max(left for left in range(at) if left not in header.spilt) for at in sorted(header.spilt)
        }
        """Columns whose cells go on the end of another's, as a unit does."""
        self.keys = self._make_keys()
        """The key in `Row.cells` of each column: its heading, made unique."""

    def _make_keys(self) -> list[str]:
        keys: dict[str, int] = {}
        for at, text in enumerate(self.header):
            if text in keys and at in self._known:
                raise InputError(
                    f"{self.name}:{self.header_line}: the column {quote(text)} is given twice "
                    f"(columns {keys[text] + 1} and {at + 1})"
                )
            key = text or f"column {at + 1}"
            while key in keys:
                key = f"{key} #{at + 1}"
            keys[key] = at
        return list(keys)

    def _list_known_cells(self, record: Record) -> list[tuple[int, str]]:
        return [(at, record.texts[at]) for at in self._known if at < len(record.texts) and record.texts[at]]

    def _find_unit_columns(self, sample: list[Record]) -> None:
        """`Torque` may have its units beside it, under `Unit` or no heading, or under `Torque unit`."""
        for at, heading in enumerate(self.header):
            if at in self._known or not (found := _UNIT_COLUMN.fullmatch(heading)):
                continue
            texts = Counter(text for record in sample for text in record.texts[at : at + 1] if text)
            takers = [each for each in self._known if self._takes_most(each, texts)]
            name = simplify_key(found[1] or found[2] or "")
            named = [each for each in takers if simplify_key(self.header[each]) == name]
            alike = [each for each in takers if share_word(self.header[each], name)]
            beside = [each for each in takers if each == at - 1]
            bare = [self.header[each] for each in takers if self._layout.lacks_unit(each)]
            # `Unit` may also be that of an own column, or a part of the plant, such as C.
            is_own = (at > 1 and at - 1 not in self._known) or all(len(text) == 1 for text in texts)
            if len(owners := named or beside or alike) == 1:
                self._appended[at] = owners[0]
            elif heading and bare and (alike or not is_own):
                raise InputError(
                    f"{self.name}:{self.header_line}: the units under {quote(heading)} may be those of "
                    f"{join_words(bare)}; put each column of units to the right of its figures"
                )

    def _takes_most(self, at: int, texts: Counter[str]) -> bool:
        units = sum(count for text, count in texts.items() if self._headings.is_unit(self.header[at], text))
        return 2 * units >= texts.total() > 0

    def _take_footnotes(self, sample: list[Record]) -> None:
        """A unit that is noted under the last entry holds for the table, as one in its title does."""
        for record in takewhile(lambda record: not self._is_entry(record), reversed(sample)):
            self.notes.append(record)
            self._layout.take_note(record)
        self.header = list(self._layout.names)

    def list_bare_columns(self) -> dict[str, UsualUnit]:
        """Return the headings with no unit under which some number has none either."""
        bare = self._layout.list_bare()
        return {self.header[at]: unit for at, unit in bare.items() if at in self._with_bare_figures}

    def _is_entry(self, record: Record) -> bool:
        return any(is_figure(text) and text[:2] != "1/" for _, text in self._list_known_cells(record))

    def list_splits(self) -> dict[str, tuple[str, str]]:
        """Return the two headings of each unread column whose group is known, by its key."""
        return {self.keys[at]: headings for at, headings in self._layout.splits.items()}

    def list_unit_columns(self) -> list[str]:
        return [self.keys[at] for at in self._appended]

    def survey(self) -> None:
        """Learn from the first rows what the header does not say. A live stream cannot wait for this."""
        sample = list(islice(self._records, _SAMPLE_ROWS))
        if len(sample) < _SAMPLE_ROWS and any(map(self._is_entry, sample)):
            self._take_footnotes(sample)
        self.notices += [f"{self.name}: {notice}" for notice in self._layout.notices]
        known = [text for record in sample for _, text in self._list_known_cells(record)]
        figures = (text for text in known if len(text) < 30 and re.search(r"\d", text))
        filled = sum(bool(self._list_known_cells(record)) for record in sample)
        self.has_figures = sum(not self._headings.is_known(text) for text in figures) > filled / 4
        cells = [text for text in known if type(text) is not Exact]
        has_points = any(map(_DECIMAL_POINT.match, cells))
        self.decimal_comma = any(map(_DECIMAL_COMMA.match, cells)) and not has_points
        if not self.delimiter:
            # In a sheet nothing can shift, so cells beyond the header are a column without a heading.
            widths = (
                len(record.texts) for record in sample if len(record.own_texts) > 1 or not record.copies
            )
            self.header += [""] * (min(MAX_COLUMNS, max(widths, default=0)) - len(self.header))
        elif sample and not any(any(record.texts[len(self.header) :]) for record in sample):
            self._usual_width = Counter(len(record.texts) for record in sample).most_common(1)[0][0]
            if self._usual_width > len(self.header):
                self.notices.append(
                    f"{self.name}: rows have {self._usual_width} cells and the header {len(self.header)}; "
                    "the empty ones at the end were left out."
                )
        self._find_unit_columns(sample)
        numbers = [
            [at for at, text in self._list_known_cells(row) if _BARE.fullmatch(text)] for row in sample
        ]
        self.has_figures |= any(places[1:] for places in numbers)
        self._with_bare_figures = set(chain(*numbers)) - set(self._appended.values())
        self.keys = self._make_keys()
        self._records = chain(sample, self._records)

    def _word_misfit(self, texts: list[str]) -> tuple[str, str]:
        """Return the fault of, or a notice about, a line that has not as many cells as the header."""
        count, width = len(texts), len(self.header)
        if not self.delimiter or count == width:
            return "", ""
        words = f"has {word_count(count, 'cell')} and the header has {width}"
        if count < width:
            lost = [self.header[at] for at in self._known if at >= count]
            names = join_words(lost, "and") if 0 < len(lost) < 4 else "the last"
            return "", f"The row {words}: {names} taken as empty." if any(self.header[count:]) else ""
        shiftable = self.delimiter == "," and count > self._usual_width
        if not any(texts[width:]) and not shiftable:
            return "", ""
        cause = (
            "a decimal comma, or a comma in a text," if self.delimiter == "," else "a text with the separator"
        )
        return f"the row {words}; {cause} needs quotes around its cell", ""

    def _is_total(self, record: Record) -> bool:
        """`Total` over figures; or `Line 2 total` over a few, as that could also be a machine's name."""
        first, *others = record.own_texts
        words, totals = (
            re.findall(r"[^\W\d_]+", first[:100].lower()),
            load_vocabulary("reading/names")["totals"],
        )
        if not words or (words[0] not in totals and words[-1] not in totals):
            return False
        # No sum is a word or a chain's name, and `Sum 2` may be a tag.
        has_names = any(re.search(r"^[^=].*[A-Za-z]{3}|^#\d|^\w+-\d$|^\d+[ABH]$", text) for text in others)
        is_plain = (len(words) == 1 or words[0] in ("grand", "sub")) and not re.search(r"\d\s*$", first)
        if is_plain and not has_names:
            return True
        is_sparse = len(others) <= max(1, min(2, len(self._known) // 2)) + (len(words) == 1)
        return is_sparse and all(re.fullmatch(r"=.*|\W*[\d.,' ]+\D*", text) for text in others)

    def _read_cells(self, record: Record) -> tuple[list[str], list[Any]]:
        texts, values = record.texts, record.values
        if record.copies:
            own = [at for at, _ in self._list_known_cells(record) if at not in record.copies]
            # A remark or a section's name, merged along the row, is no value of the columns under it.
            is_banner = not own or (len(record.own_texts) == 1 and len(record.copies) > 1)
            blank = record.copies if is_banner else record.copies & self._appended.keys()
            texts = ["" if at in blank else text for at, text in enumerate(texts)]
            values = [None if at in blank else value for at, value in enumerate(values)]
        if self._appended:
            texts = list(texts)
            for at, owner in self._appended.items():
                if at < len(texts) and texts[at] and owner < len(texts):
                    if texts[owner] or is_figure(texts[at]):
                        texts[owner] = type(texts[owner])(f"{texts[owner]} {texts[at]}".strip())
                    texts[at] = ""
        if self.decimal_comma:
            texts = [text if type(text) is Exact else DecimalComma(text) for text in texts]
        return texts, values

    def _list_rows_above(self) -> Iterator[Row]:
        """Sorting a sheet can take its header down among the entries, and those above it are no title."""
        for record in self._layout.above:
            texts = [text for at, text in self._list_known_cells(record) if at not in record.copies]
            numbers_columns = record.own_texts == [str(at + 1) for at in range(len(record.own_texts))]
            is_full = 2 * len(texts) > min(len(self._known), 8) or len(texts) == len(record.own_texts) > 2
            is_label = numbers_columns or record in self._layout.records or self._layout.are_units(record)
            if is_full and not is_label and self._headings.may_be_entries([Record(record.line, texts, [])]):
                fault = f"it looks like an entry, but stands above the header in row {self.header_line}"
                yield Row(record.line, {}, fault, values=record.values, sheet=self.sheet)

    def __iter__(self) -> Iterator[Row]:
        yield from self._list_rows_above()
        other_table = other_units = ""
        for record in self._records:
            if not self._is_entry(record):
                are_units = self._layout.are_units(record)
                if (words := _list_words(record)) in self._repeatable:
                    other_table = "" if words == self._repeatable[0] else other_table
                    other_units = "" if are_units else other_units
                    continue
                if self._headings.score(record) >= max(2, self._score / 2):
                    other_table = f"a table with other columns begins in row {record.line}; {_APART}"
                elif are_units or (len(record.own_texts) < 3 and self._layout.list_noted(record)):
                    other_units = f"a table with other units begins in row {record.line}; {_APART}"
            fault, notice = self._word_misfit(record.texts)
            texts, values = self._read_cells(record)
            cells = {key: text for key, text in zip(self.keys, texts, strict=False) if text}
            fault = other_table or other_units or record.fault or fault
            yield Row(record.line, cells, fault, notice, values, self._is_total(record), self.sheet)

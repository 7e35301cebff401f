"""Tables that users hand over, as text or a workbook: finding each, and its header."""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import TYPE_CHECKING, Any

from advisor.errors import InputError, join_words, quote, word_hint
from advisor.files.cells import MAX_ROWS, Record
from advisor.files.choices import NO_CHOICES, TableChoices
from advisor.files.covers import list_notes, refuse_other_units, word_bare_columns
from advisor.files.delimited import DELIMITERS, Lines, read_records
from advisor.files.headers import Header
from advisor.files.headings import Headings, find_header, is_figure
from advisor.files.rows import Row, Spreadsheet
from advisor.files.text import (
    OLD_OFFICE_MARK,
    WORKBOOK_MARKS,
    detect_encoding,
    find_marked_encoding,
    require_size,
)

if TYPE_CHECKING:
    from advisor.files.sheets import Book

MAX_TABLE_BYTES = 50_000_000
MAX_TITLE_ROWS = 100
_MOST_ROWS_SEARCHED = 2000

_FILLED_LINE = re.compile(rb"[^\s,;|\"\0][^\r\n]*")


@dataclass
class Tables:
    """All that a file holds for one reader. Its rows can be read once."""

    sheets: list[Spreadsheet]
    row_count: int
    """Near enough for a progress bar."""
    notices: list[str] = field(default_factory=list)
    doubts: list[Row] = field(default_factory=list)
    """A faulty row for each sheet that could not be read, though it may hold entries."""
    notes: dict[str, list[str]] = field(default_factory=dict)
    """The texts of the sheets that were not read, by title."""

    def __iter__(self) -> Iterator[Row]:
        return chain(*self.sheets, self.doubts)


def _make_header_error(name: str, headings: Headings, first: str) -> InputError:
    if not first.strip():
        return InputError(f"{name} is empty")
    if re.match(r"\s*<[!?a-zA-Z]", first):
        # Many programs give such an export the ending .xls.
        return InputError(f"{name} is HTML or XML; open it in a spreadsheet program and save it as .xlsx")
    return InputError(
        f"{name}: no header row has a column such as {headings.wanted}; it begins {quote(first.strip())}"
    )


def _split_lines(lines: list[str], delimiter: str, name: str) -> list[Record]:
    trial = Lines(io.BytesIO("".join(lines).encode(errors="replace")), "utf-8", name)
    return list(read_records(trial, delimiter))


def _find_text_header(lines: Lines, name: str, headings: Headings, look_ahead: int) -> tuple[Header, str]:
    """Try every delimiter on `look_ahead` more lines at a time. Return the header with its delimiter."""
    start: list[str] = []
    while lines.number < MAX_TITLE_ROWS and (more := list(islice(lines, look_ahead))):
        start += more
        found = []
        for delimiter in DELIMITERS:
            records = _split_lines(start, delimiter, name)
            if place := find_header(records, headings):
                found.append((place[0], len(records[place[1]].texts), delimiter, records[: place[1] + 1]))
        if found:
            *_, delimiter, (*above, main) = max(found, key=lambda entry: entry[:2])
            lines.put_back(start[main.line - 1 :])
            main = next(read_records(lines, delimiter))
            return Header(above, main, read_records(lines, delimiter, len(main.texts)), headings), delimiter
    raise _make_header_error(name, headings, next((line for line in start if line.strip()), ""))


def _require_few_rows(count: int, name: str) -> int:
    if count > MAX_ROWS:
        raise InputError(f"{name} has more rows than the limit of {MAX_ROWS}")
    return count


def _count_header_rows(header: Header) -> int:
    return len(header.above) + sum(record.line >= header.main.line for record in header.records)


def _open_text(data: bytes, name: str, headings: Headings, stated: str | None) -> Tables:
    encoding = detect_encoding(data, name, stated)
    lines = Lines(io.BytesIO(data), encoding, name)
    header, delimiter = _find_text_header(lines, name, headings, MAX_TITLE_ROWS)
    count = 1 + (data.count(b"\n", 0, -2) or data.count(b"\r", 0, -2))
    if count > MAX_ROWS:
        count = sum(1 for _ in islice(_FILLED_LINE.finditer(data), MAX_ROWS + 2 * MAX_TITLE_ROWS))
    count = _require_few_rows(count - _count_header_rows(header), name)
    table = Spreadsheet(name, header, headings, delimiter)
    table.survey()
    guessed = f"{name} is not Unicode, and was read as Windows code page {encoding}; --encoding sets another."
    notices = [*table.notices, *(word_bare_columns(table) if table.notes else ())]
    return Tables([table], count, notices if stated or "utf" in encoding else [guessed, *notices])


def _open_book(data: bytes, name: str) -> "Book":
    """Each format's library is slow to import, and most runs need none."""
    from advisor.files.sheets import open_archive

    if data.startswith(OLD_OFFICE_MARK):
        from advisor.files.xls import XlsBook

        return XlsBook(data, name)
    archive = open_archive(data, name)
    if "xl/workbook.xml" in archive.namelist():
        from advisor.files.xlsx import XlsxBook

        return XlsxBook(data, archive, name)
    if "content.xml" in archive.namelist():
        from advisor.files.ods import OdsBook

        return OdsBook(archive, name)
    raise InputError(f"{name} is not an .xlsx, .xls or .ods workbook; save it as .xlsx or CSV")


def _choose_titles(titles: list[str], name: str, choices: TableChoices) -> list[str]:
    plain = {title.strip().lower() for title in titles}
    missing = [sheet for sheet in choices.sheets if sheet.strip().lower() not in plain]
    if missing and not (choices.are_shared and len(missing) < len(choices.sheets)):
        raise InputError(f"{name} has no sheet {quote(missing[0])}. {word_hint(missing[0], titles)}", "sheet")
    named = {sheet.strip().lower() for sheet in choices.sheets}
    return [title for title in titles if title.strip().lower() in named or not named]


def _word_sheets(titles: Sequence[str]) -> str:
    names = join_words(map(quote, titles), "and")
    return f"the sheets {names} were" if titles[1:] else f"the sheet {names} was"


def _may_hold_entries(records: Iterator[Record], headings: Headings) -> bool:
    """They may also lie on their side, with the headings down the first column."""
    sample = list(islice(records, _MOST_ROWS_SEARCHED))
    pairs = (record.own_texts for record in sample if record.own_texts[1:])
    sideways = {first for first, second, *_ in pairs if is_figure(second) and headings.is_known(first)}
    return len(sideways) > 2 or headings.may_be_entries(sample)


def _open_sheets(book: "Book", name: str, headings: Headings, choices: TableChoices) -> Tables:
    starts: dict[str, list[Record]] = {}
    found: dict[str, tuple[int, Header, Spreadsheet]] = {}
    titles = _choose_titles(book.titles, name, choices)
    for title in titles:
        records = book.read_records(title)
        start = starts[title] = list(islice(records, MAX_TITLE_ROWS))
        if place := find_header(start, headings):
            at = place[1]
            header = Header(start[:at], start[at], chain(start[at + 1 :], records), headings)
            table = Spreadsheet(f"{name}, sheet {quote(title)}" if titles[1:] else name, header, headings)
            table.survey()
            found[title] = sum(map(headings.is_known, table.header)), header, table
    if not found:
        raise _make_header_error(
            name, headings, next((" ".join(s[0].texts) for s in starts.values() if s), "")
        )
    best = max(found, key=lambda title: found[title][0])
    read = [
        title
        for title, (score, _, table) in found.items()
        if score >= min(2, found[best][0]) and table.has_figures and headings.suffice(table.header)
    ] or [best]
    count = sum(book.count_rows(title) - _count_header_rows(found[title][1]) for title in read)
    tables = Tables([found[title][2] for title in read], _require_few_rows(count, name))
    unread = [title for title in titles if title not in read and starts[title]]
    for title in (title for title in unread if _may_hold_entries(book.read_records(title), headings)):
        fault = (
            f"the sheet {quote(title)} was not read, as it has no header with columns such as "
            f"{headings.wanted}. Give it one, or name the sheets to read with --sheet"
        )
        tables.doubts.append(Row(starts[title][0].line, {}, fault, sheet=title))
    tables.notes = {title: list(list_notes(starts[title])) for title in unread}
    for title, table in zip(read, tables.sheets, strict=True):
        table.sheet = title if read[1:] else ""
        if headings.bears_on_verdicts:
            refuse_other_units(table, headings, tables.notes)
        has_other_text = table.notes or unread or len(titles) < len(book.titles)
        tables.notices += [*table.notices, *(word_bare_columns(table) if has_other_text else ())]
    if read[1:] or unread:
        others = f", not {join_words(map(quote, unread), 'or')}" if unread else ""
        tables.notices.insert(0, f"{name}: {_word_sheets(read)} read{others}.")
    return tables


def open_tables(data: bytes, name: str, headings: Headings, choices: TableChoices = NO_CHOICES) -> Tables:
    """Open a workbook or a text table, told apart by content, as programs mix up their endings."""
    require_size(data, name, MAX_TABLE_BYTES)
    if data.startswith(WORKBOOK_MARKS):
        return _open_sheets(_open_book(data, name), name, headings, choices)
    return _open_text(data, name, headings, choices.choose_encoding(data))


def stream_rows(
    buffered: "io.BufferedReader[Any]", name: str, headings: Headings, encoding: str = "utf-8"
) -> Iterator[Row]:
    """Yield the rows of a text table, each as soon as its line arrives. A row may have a `fault`."""
    encoding = find_marked_encoding(buffered.peek(4096)[:4096], name) or encoding
    header, delimiter = _find_text_header(Lines(buffered, encoding, name), name, headings, 1)
    return iter(Spreadsheet(name, header, headings, delimiter))

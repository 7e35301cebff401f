"""A service log as entries: CSV, a workbook or JSON lines, from a file or a live stream."""

import io
import re
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import IO, Any

from advisor.errors import InputError, join_words, quote, word_path
from advisor.files.choices import NO_CHOICES, TableChoices
from advisor.files.dates import DateOrder, find_date_order
from advisor.files.delimited import MAX_LINE, Lines
from advisor.files.documents import parse_json
from advisor.files.rows import Row
from advisor.files.tables import MAX_TABLE_BYTES, open_tables, stream_rows
from advisor.files.text import WORKBOOK_MARKS, decode, detect_encoding, read_bytes, require_size
from advisor.service.monitor.dialect import Dialect
from advisor.service.monitor.entries import (
    Fault,
    IdleLine,
    Item,
    LogEntry,
    collect_columns,
    list_lacking,
    make_headings,
    read_line,
)
from advisor.units import System

_CHUNK = 65_536
_DAMAGED = "(damaged)"
_JSON_LINE = re.compile(r'^[\s\[]*\{\s*"', re.M)
_MOST_UNKNOWN_COLUMNS = 20


_Line = tuple[int, Mapping[str, Any], str] | Fault | IdleLine


@dataclass
class Log:
    name: str
    dialect: Dialect
    choices: TableChoices = NO_CHOICES
    has_more: Callable[[], bool] = lambda: True
    """False if the next entry may be a long time coming."""
    entries: Iterable[Item] = ()
    """A file's are in order of time; a stream's come as they arrive."""
    notices: list[str] = field(default_factory=list)
    unknown_columns: dict[str, None] = field(default_factory=dict)

    def list_notices(self) -> list[str]:
        unknown = join_words(map(quote, self.unknown_columns), "and")
        return [*self.notices, f"Columns that were not read: {unknown}."] if unknown else list(self.notices)


def _is_bytewise(start: bytes) -> bool:
    """Whether a newline is one byte, as it is not in UTF-16 or a workbook."""
    return not start.startswith((*WORKBOOK_MARKS, b"\xff\xfe", b"\xfe\xff")) and b"\0" not in start[:16]


def _mark_damage(line: bytes) -> bytes:
    """A power cut leaves zero bytes in a log, and that must cost only their line."""
    return line if b"\0" not in line and len(line) <= MAX_LINE else f"{_DAMAGED}\n".encode()


class _SoundLines(io.RawIOBase):
    """Hands on a line at a time, and so knows whether another has already arrived."""

    def __init__(self, source: "io.BufferedReader[Any]") -> None:
        self._source = source
        self._lines: deque[bytes] = deque()
        self._unfinished = b""

    def readable(self) -> bool:
        return True

    def has_entry(self) -> bool:
        """A line with a date, unlike a blank one, cannot be passed over on the way to waiting for more."""
        return bool(
            self._lines and re.search(rb"\d{4}", self._lines[0]) and self._lines[0].count(b'"') % 2 == 0
        )

    def readinto(self, buffer: Any) -> int:
        while not self._lines:
            arrived = self._source.read1(_CHUNK)
            *whole, rest = (self._unfinished + arrived).split(b"\n")
            self._lines += [_mark_damage(line + b"\n") for line in whole] if arrived else [_mark_damage(rest)]
            self._unfinished = rest[: MAX_LINE + 1] if arrived else b""
        line = self._lines.popleft()
        if len(line) > len(buffer):
            self._lines.appendleft(line[len(buffer) :])
        size = min(len(line), len(buffer))
        buffer[:size] = line[:size]
        return size


def _make_line(number: int, cells: object) -> _Line:
    return (number, cells, "") if isinstance(cells, dict) else Fault(line=number, message="not a JSON object")


def _read_json_lines(lines: Iterable[str]) -> Iterator[_Line]:
    for number, line in enumerate(lines, 1):
        # An array written one object to a line reads the same way.
        text = line.strip().lstrip("\ufeff").removesuffix(",")
        if text in ("", "[", "]"):
            continue
        try:
            cells = parse_json(text, "")
        except InputError as error:
            yield Fault(line=number, message=error.message)
            continue
        yield _make_line(number, cells)


def _read_json_file(text: str) -> list[_Line]:
    """Read JSON lines, or one indented array, whose objects are numbered by their first lines."""
    lines = text.split("\n")
    starts = [number for number, line in enumerate(lines, 1) if line.strip() in ("{", "[{", "}, {", "},{")]
    if not text.lstrip().startswith("[") or not (starts or len(text.strip().split("\n")) == 1):
        return list(_read_json_lines(lines))
    items = parse_json(text, "the log")
    numbers = starts if len(starts) == len(items) else range(1, len(items) + 1)
    return [_make_line(number, item) for number, item in zip(numbers, items, strict=True)]


def _make_fault(line: int, message: str, sheet: str) -> Fault:
    place = f"sheet {quote(sheet)}"
    return Fault(line=line, message=f"{place}: {message}" if sheet and place not in message else message)


def _read_table_lines(rows: Iterable[Row]) -> Iterator[_Line]:
    for row in rows:
        if _DAMAGED in row.cells.values():
            yield Fault(line=row.line, message="damaged: it holds zero bytes or is far too long")
        elif row.is_total:
            yield IdleLine(row.line, "a total", None)
        elif row.fault:
            yield _make_fault(row.line, row.fault, row.sheet)
        else:
            yield row.line, row.cells, row.sheet


def _read_entries(log: Log, lines: Iterable[_Line], order: DateOrder | None, units: System) -> Iterator[Item]:
    for line in lines:
        if not isinstance(line, tuple):
            yield line
            continue
        number, cells, sheet = line
        if len(log.unknown_columns) < _MOST_UNKNOWN_COLUMNS:
            log.unknown_columns |= {
                heading: None for heading in cells if log.dialect.find_column(heading) is None
            }
        try:
            yield from read_line(number, cells, log.dialect, order, units, log.notices)
        except InputError as error:
            yield _make_fault(number, str(error), sheet)


def _word_lacking(lacking: list[str]) -> str:
    return f"the header has no column {join_words(lacking)}; name one with --column 'HEADING={lacking[0]}'"


def _read_tables(data: bytes, log: Log, units: System) -> list[_Line]:
    """Read every sheet that is a log. One that nearly is gives a fault, as it may hold events."""
    tables = open_tables(data, log.name, make_headings(log.dialect, units), log.choices)
    log.notices += tables.notices
    lines = list(_read_table_lines(tables.doubts))
    for table in tables.sheets:
        if not (lacking := list_lacking(table.header, log.dialect)):
            lines += _read_table_lines(table)
        elif table.sheet:
            lines.append(_make_fault(table.header_line, _word_lacking(lacking), table.sheet))
        else:
            raise InputError(f"{table.name}:{table.header_line}: {_word_lacking(lacking)}")
    if tables.sheets[1:]:
        log.notices.append("Each sheet numbers its own lines.")
    return lines


def _read_file_lines(data: bytes, log: Log, units: System) -> list[_Line]:
    if _is_bytewise(data):
        data = b"".join(map(_mark_damage, data.splitlines(keepends=True)))
    text = "" if data.startswith(WORKBOOK_MARKS) else decode(data, log.name, log.choices.encoding)
    return _read_json_file(text) if _JSON_LINE.search(text[:2000]) else _read_tables(data, log, units)


def _open_whole(data: bytes, log: Log, order: DateOrder | None, units: System) -> Log:
    lines = _read_file_lines(data, log, units)
    sound = (collect_columns(line[1], log.dialect) for line in lines if isinstance(line, tuple))
    dates = (columns[name][0] for columns in sound for name in ("date", "raised") if name in columns)
    read = list(_read_entries(log, lines, order or find_date_order(map(str, dates)), units))
    entries = [entry for entry in read if isinstance(entry, LogEntry)]
    steps = [
        after.moment > before.moment for before, after in pairwise(entries) if after.moment != before.moment
    ]
    if steps and not any(steps):
        # Newest first, and so are the entries within one day.
        entries.reverse()
    entries.sort(key=lambda entry: entry.moment)
    log.entries = [*(item for item in read if not isinstance(item, LogEntry)), *entries]
    return log


def _open_stream(stream: IO[bytes], log: Log, order: DateOrder | None, units: System) -> Log:
    source = stream if isinstance(stream, io.BufferedReader) else io.BufferedReader(stream)  # type: ignore[type-var]
    start, name = source.peek(4096)[:4096], log.name
    if start.startswith(WORKBOOK_MARKS):
        data = require_size(source.read(MAX_TABLE_BYTES + 1), name, MAX_TABLE_BYTES)
        return _open_whole(data, log, order, units)
    encoding = detect_encoding(b"" if _is_bytewise(start) else start, name, log.choices.encoding)
    arriving = _SoundLines(source)
    sound = io.BufferedReader(arriving) if _is_bytewise(start) else source
    log.has_more = arriving.has_entry
    if _JSON_LINE.search(start.decode(encoding, "replace").lstrip("\ufeff")):
        lines = _read_json_lines(Lines(sound, encoding, name))
    else:
        lines = _read_table_lines(stream_rows(sound, name, make_headings(log.dialect, units), encoding))
    log.entries = _read_entries(log, lines, order, units)
    return log


def open_log(
    source: str | Path,
    order: DateOrder | None = None,
    units: System = "si",
    dialect: Dialect | None = None,
    choices: TableChoices = NO_CHOICES,
) -> Log:
    """`-` is standard input, which is read line by line as it comes. So is a named pipe."""
    log = Log("standard input" if source == "-" else word_path(source), dialect or Dialect(), choices)
    if source == "-":
        return _open_stream(sys.stdin.buffer, log, order, units)
    path = Path(source)
    try:
        if path.is_fifo():
            return _open_stream(path.open("rb"), log, order, units)
    except OSError as error:
        raise InputError(f"cannot read {quote(path)}: {error.strerror}") from None
    return _open_whole(read_bytes(path, MAX_TABLE_BYTES), log, order, units)

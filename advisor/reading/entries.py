"""The entries of a user's list, from a table or a document, each read as a model."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any, Generic, TypeVar

from advisor.errors import InputError, blame_place, find_nearest, join_words, quote, word_path
from advisor.files.choices import TableChoices
from advisor.files.documents import Located, load_usual_names, parse_document
from advisor.files.headings import Headings, UsualUnit
from advisor.files.rows import word_line
from advisor.files.tables import MAX_TABLE_BYTES, open_tables
from advisor.files.text import decode, read_bytes
from advisor.kinds.problem import FieldSpec, Problem, get_field_specs
from advisor.reading.keys import is_unit_of, split_key
from advisor.reading.problems import ProblemReader, is_blank
from advisor.reading.usual_units import describe_usual_unit

Line = TypeVar("Line", bound=Problem)
Cells = dict[str, Any]

MAX_ENTRIES = 50_000
_MOST_NOTICES = 5


@dataclass
class ListReader(Generic[Line]):
    path: Path
    model: type[Line]
    other_names: Mapping[str, str]
    """Further names of the model's fields."""
    choices: TableChoices
    telling: Collection[str]
    """Fields of which a sheet needs one to be such a list, as a workbook may hold other lists too."""
    prepare: Callable[[Cells], Cells] = dict
    """May change an entry's cells, which are keyed `field` or `field (unit)`, before they are read."""
    is_other_unit: Callable[[str, str], bool] = lambda key, unit: False
    """Whether the column takes a unit that its field does not know of, as a price does a currency."""
    bears_on_verdicts: bool = True
    notices: list[str] = field(default_factory=list)
    _keys: dict[str, str] = field(default_factory=dict)
    _unread: dict[str, None] = field(default_factory=dict)

    @cached_property
    def _specs(self) -> dict[str, FieldSpec]:
        specs = get_field_specs(self.model)
        return specs | {other: specs[name] for other, name in self.other_names.items()}

    def _find_key(self, heading: str) -> str:
        """Return `field` or `field (unit)`, or nothing for a column of the user's own."""
        if heading not in self._keys:
            name, unit = split_key(heading, self._specs)
            known = self._specs[name].name if name in self._specs else ""
            self._keys[heading] = f"{known} ({unit})" if known and unit else known
        return self._keys[heading]

    def _find_usual_unit(self, heading: str) -> UsualUnit | None:
        return describe_usual_unit(self._specs[self._find_key(heading).partition(" ")[0]].unit, "si")

    def _read_table(self) -> Iterator[tuple[str, Mapping[str, Any]]]:
        path, find = self.path, self._find_key
        headings = Headings(
            lambda heading: bool(find(heading)),
            join_words(list(get_field_specs(self.model))[:3]),
            lambda heading, unit: (
                is_unit_of(heading, unit, self._specs) or self.is_other_unit(find(heading), unit)
            ),
            lambda header: any(find(heading).partition(" ")[0] in self.telling for heading in header),
            find_usual_unit=self._find_usual_unit,
            bears_on_verdicts=self.bears_on_verdicts,
        )
        tables = open_tables(read_bytes(path, MAX_TABLE_BYTES), str(path), headings, self.choices)
        self.notices += tables.notices
        for row in (row for table in tables.sheets for row in table if not row.is_total):
            where = f":{word_line(row.sheet, row.line)}"
            if row.fault:
                raise InputError(f"{path}{where}: {row.fault}")
            if row.notice:
                self.notices.append(f"{path.name}{where}: {row.notice}")
            yield where, row.cells

    def _read_entries(self) -> Iterator[tuple[str, Mapping[str, Any]]]:
        """Yield each entry after its place in the file, such as `:12`."""
        path = self.path
        if path.suffix.lower() not in (".yaml", ".yml", ".json", ".toml"):
            yield from self._read_table()
            return
        data = read_bytes(path)
        document = parse_document(decode(data, str(path), self.choices.choose_encoding(data)), str(path))
        if isinstance(document, dict) and len(document) == 1:
            [document] = document.values()
        if not isinstance(document, list) or not all(isinstance(entry, dict) for entry in document):
            raise InputError(f"{path} must hold a list of entries, each a set of fields")
        for number, entry in enumerate(document, 1):
            where = f":{entry.line}" if isinstance(entry, Located) else f": entry {number}"
            yield from ((where, cells) for cells in _split_ratings(entry, f"{path}{where}"))

    def _collect_cells(self, entry: Mapping[str, Any]) -> Cells:
        cells: Cells = {}
        remarks = load_usual_names("remark_columns")
        for heading, value in entry.items():
            if is_blank(value):
                continue
            if key := self._find_key(heading):
                if key in cells:
                    raise InputError("is given twice", key)
                cells[key] = value
            elif heading not in self._unread and (name := split_key(heading, {})[0]) not in remarks:
                if close := find_nearest(name, self._specs, 1, 0.85):
                    raise InputError(f"unknown column {quote(heading)}. Did you mean {close[0]}?")
                self._unread[heading] = None
        return cells

    def __iter__(self) -> Iterator[tuple[str, Line]]:
        """Yield each entry with its place. A line with none of the model's fields is passed over."""
        entries = list(islice(self._read_entries(), MAX_ENTRIES + 1))
        if len(entries) > MAX_ENTRIES:
            raise InputError(f"{self.path} has more entries than the limit of {MAX_ENTRIES}")
        for where, entry in entries:
            reader = ProblemReader()
            with blame_place(f"{self.path}{where}"):
                cells = self._collect_cells(entry)
                line = reader.read(self.model, self.prepare(cells)) if cells else None
            if line:
                yield f"{self.path}{where}", line
            self.notices += [f"{self.path.name}{where}: {notice}" for notice in reader.notices]
        if (more := len(self.notices) - _MOST_NOTICES) > 1:
            self.notices[_MOST_NOTICES:] = [f"{self.path.name}: {more} more such notices."]
        if self._unread:
            unread = join_words(map(quote, list(self._unread)[:20]), "and")
            self.notices.append(f"{self.path.name}: column(s) not read: {unread}.")
        self.notices = list(map(word_path, self.notices))


def _split_ratings(entry: Mapping[str, Any], where: str) -> Iterator[Mapping[str, Any]]:
    """An entry with a list of `ratings` stands for one row for each of them."""
    key = next((key for key in entry if split_key(key, {})[0] == "ratings"), None)
    points = entry[key] if key else None
    if points and not (isinstance(points, list) and all(isinstance(point, dict) for point in points)):
        raise InputError(f"{where}: ratings is a list, each with speed, teeth and rated_power")
    rest = {name: value for name, value in entry.items() if name != key}
    yield from (rest | point for point in points or [{}])

"""Which columns of a plant list are fields, which are the user's own, and which we add."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
from itertools import product
from typing import Any

from advisor.errors import InputError, find_nearest, join_words, quote, word_hint
from advisor.files.cells import simplify_key
from advisor.files.documents import load_vocabulary
from advisor.files.headings import Headings, UsualUnit, is_figure
from advisor.files.rows import Row, Spreadsheet
from advisor.files.tables import Tables
from advisor.kinds import DEFAULT_KIND, get_kind, list_kind_names
from advisor.kinds.problem import FieldSpec, get_field_specs
from advisor.reading.keys import is_unit_of, split_key
from advisor.reading.options import OPTION_NAMES, split_options
from advisor.reading.problems import is_blank
from advisor.reading.usual_units import describe_usual_unit
from advisor.units import UNITS, System

ADDED = (
    "verdict", "design", "margin_pct", "broken_rules", "reasons", "first_fix",
    "not_judged", "notices", "error", "rests_on",
)  # fmt: skip
_ERROR = ADDED.index("error")
_OUT_OF_PLACE = (" and the header has ", " above the header ")
_PREFIX = "result_"
# These say how a row is written, so the row outranks a flag.
_ROW_FIRST = ("kind", "units")
_US = r"(?:imperial|english|u\.?s\b\.?)"
_US_UNITS = re.compile(
    rf"\bunits?(?: system| of measure\w*)?\W+(?:are )?(?:in )?{_US}|\b{_US} (?:units|customary|measure)"
    r"|\b(?:all|values|dimensions|sizes|figures)(?: are)?(?: in|:)? imperial\b|[(\[]imperial[)\]]",
    re.I,
)
# Only a denial of these very words counts: `Plant No. 3` and `converted to` are none.
_US_DENIED = re.compile(rf"\b(?:no|(?:not|never|don.t)(?: use| in)?|converted from) {_US}", re.I)


@cache
def get_specs(kind: str) -> dict[str, FieldSpec]:
    return get_field_specs(get_kind(kind).problem)


def _find_field(heading: str, kind: str) -> str | None:
    if simplify_key(heading) in OPTION_NAMES:
        return simplify_key(heading)
    name = split_key(heading, get_specs(kind))[0]
    return name if name in get_specs(kind) else None


@lru_cache(maxsize=4096)
def _is_field(heading: str) -> bool:
    return (
        heading[:1].isalpha()
        and not re.search(r"^[^(\[]*\d\d|[,;\t|].*[,;\t|]", heading)
        and any(_find_field(heading, kind) for kind in list_kind_names())
    )


def _list_every_name() -> list[str]:
    return [*OPTION_NAMES, *(name for kind in list_kind_names() for name in get_specs(kind))]


def _list_specs(heading: str) -> Iterator[FieldSpec]:
    """Yield the heading's field in each kind that has it."""
    for kind in list_kind_names():
        if spec := get_specs(kind).get(_find_field(heading, kind) or ""):
            yield spec


def _find_usual_unit(heading: str, system: System) -> UsualUnit | None:
    return describe_usual_unit(next((spec.unit for spec in _list_specs(heading) if spec.unit), ""), system)


def _holds_figures(heading: str) -> bool:
    return _is_field(heading) and any(spec.sort in ("quantity", "count") for spec in _list_specs(heading))


def _is_of_other_part(group: str, heading: str) -> bool:
    words = re.sub(r"_(?:data|details|nameplate|specs?|specifications?)$", "", simplify_key(group)).split("_")
    if len(words) > 2 or "chain" in words:
        return False
    parts = {words[-1], words[-1].removesuffix("s"), "_".join(words)}
    names = {spec.name for spec in _list_specs(heading)}
    return any(
        parts.intersection(entry["parts"]) and names.intersection(entry["fields"])
        for entry in load_vocabulary("reading/names")["nameplates"]
    )


def describe_headings(keep: Collection[str], system: System = "si") -> Headings:
    kept = {simplify_key(heading) for heading in keep}
    return Headings(
        lambda heading: simplify_key(heading) not in kept and _is_field(heading),
        "power, driver_speed or chain",
        lambda heading, text: any(is_unit_of(heading, text, get_specs(kind)) for kind in list_kind_names()),
        find_usual_unit=lambda heading: _find_usual_unit(heading, system),
        holds_figures=lambda heading: simplify_key(heading) not in kept and _holds_figures(heading),
        is_of_other_part=_is_of_other_part,
    )


@dataclass
class Columns:
    fields: list[str]
    """The keys of the columns that are a field of some kind."""
    own: list[str]
    misspelt: dict[str, str]
    """Columns so near to a field's name that to leave them unread could give a wrong pass."""
    splits: dict[str, tuple[str, str]]
    """Columns such as `Min` under `Temperature`, with those two headings."""
    kept: list[int]
    """The positions of the columns that are written back: all but the results of an earlier run."""
    keys: list[str]
    header: list[str]
    earlier_error: str
    flags: Mapping[str, Any]
    units_doubt: str
    """Why a row cannot be read without its own `units`, if it cannot."""
    _by_kind: dict[str, dict[str, str | None]] = field(default_factory=dict)

    def read_problem(self, row: Row) -> tuple[dict[str, Any], list[str]]:
        """Return the row's fields (none if it describes nothing) with the flags over them, and notices."""
        cells = row.cells
        if row.is_total:
            return {}, ["Taken as a row of totals."]
        if row.fault:
            raise InputError(row.fault)
        if any(words in cells.get(self.earlier_error, "") for words in _OUT_OF_PLACE):
            raise InputError("an earlier run found its cells out of place; mend them, and clear its error")
        for key, name in self.misspelt.items():
            if not is_blank(cells.get(key)):
                raise InputError(
                    f"unknown column {quote(key)}. Did you mean {name}? If it is yours, use --keep."
                )
        filled = [key for key in self.fields if not is_blank(cells.get(key))]
        if not filled:
            return {}, []
        if self.units_doubt and "units" not in map(simplify_key, filled):
            raise InputError(self.units_doubt)
        written = next((cells[key] for key in filled if simplify_key(key) == "kind"), None)
        kind = get_kind(written or self.flags.get("kind") or DEFAULT_KIND).name
        if kind not in self._by_kind:
            keys = [*self.fields, *self.flags, *(group for group, _ in self.splits.values())]
            self._by_kind[kind] = {key: _find_field(key, kind) for key in keys}
        names = self._by_kind[kind]
        self._refuse_splits(cells, names)
        fields: dict[str, Any] = {key: cells[key] for key in filled if names[key]}
        unread = [quote(key) for key in filled if not names[key]]
        is_described = any(names[key] not in OPTION_NAMES for key in fields)
        if not is_described and any(is_figure(cells[key]) for key in filled if not names[key]):
            raise InputError(
                f"a {kind} has no field {join_words(unread)}; give the row's kind in a column, or with --kind"
            )
        for flag, value in self.flags.items():
            same = [key for key in fields if names[key] == names[flag]]
            if names[flag] and not (same and flag in _ROW_FIRST):
                replaced = [fields.pop(key) for key in same]
                fields[flag] = (
                    [*replaced, *split_options({flag: value})[0].allow] if flag == "allow" else value
                )
        notices = [row.notice] if row.notice else []
        if unread:
            notices.append(f"Not read, as a {kind} has no such field: {join_words(unread, 'and')}.")
        return fields, notices

    def _refuse_splits(self, cells: Mapping[str, str], names: Mapping[str, str | None]) -> None:
        for key, (group, heading) in self.splits.items():
            name = names[group]
            is_flagged = any(names[flag] == name for flag in self.flags)
            if name and not is_flagged and is_figure(cells.get(key, "")):
                raise InputError(
                    f"{quote(heading)} under {quote(group)} is not understood; "
                    f"give the column to be judged the one heading {quote(group)}"
                )


def _check_flags(flags: Mapping[str, Any]) -> None:
    get_kind(split_options(flags)[0].kind)
    for flag in flags:
        if not _is_field(flag):
            raise InputError(
                f"unknown option or field. {word_hint(flag, _list_every_name())}".strip(), quote(flag)[1:-1]
            )


def _find_misspelt(own: list[str], fields: list[str]) -> dict[str, str]:
    present = {_find_field(key, kind) for key in fields for kind in list_kind_names()}
    absent = [name for name in _list_every_name() if name not in present]
    words = {key: split_key(key, {})[0] for key in own}
    close = {key: find_nearest(word, absent, 1, 0.88) for key, word in words.items() if len(word) > 5}
    return {key: names[0] for key, names in close.items() if names}


def _word_unstated_us_units(table: Spreadsheet, covers: Mapping[str, list[str]]) -> str:
    """A title's `Units: imperial` names no unit for a column, and its figures would be read as SI."""
    notes = [(f"{table.name}:{record.line}: this", " ".join(record.own_texts)) for record in table.notes]
    notes += [(f"{table.name}: the sheet {quote(title)}", text) for title in covers for text in covers[title]]
    noted = [place for place, text in notes if _US_UNITS.search(_US_DENIED.sub("", text))]
    for heading, kind in product(table.header, list_kind_names()) if noted else ():
        name, unit = split_key(heading, get_specs(kind))
        spec = get_specs(kind).get(name)
        if spec and spec.unit and not unit and UNITS[spec.unit].label("us") != UNITS[spec.unit].label("si"):
            return (
                f"{noted[0]} speaks of US units, and {quote(heading)} has no unit; "
                "put it in the heading, or give --units"
            )
    return ""


def _sort_columns(
    table: Spreadsheet, covers: Mapping[str, list[str]], keep: Collection[str], flags: Mapping[str, Any]
) -> Columns:
    units_doubt = "" if "units" in flags else _word_unstated_us_units(table, covers)
    if units_doubt and "units" not in map(simplify_key, table.header):
        raise InputError(units_doubt)
    plain = [simplify_key(key) for key in table.keys]
    # Results of an older version end with the error.
    spellings = ([_PREFIX + name for name in ADDED], list(ADDED))
    earlier = next((names for names in spellings if set(names[: _ERROR + 1]) <= set(plain)), [])
    kept = [at for at, name in enumerate(plain) if name not in earlier]
    knows = describe_headings(keep).knows
    fields = [table.keys[at] for at in kept if table.header[at] and knows(table.header[at])]
    read = {*fields, *table.list_unit_columns()}
    own = [table.keys[at] for at in kept if table.header[at] and table.keys[at] not in read]
    declared = {simplify_key(heading) for heading in keep}
    return Columns(
        fields,
        own,
        _find_misspelt([key for key in own if simplify_key(key) not in declared], fields),
        table.list_splits(),
        kept,
        [table.keys[at] for at in kept],
        [table.header[at] for at in kept],
        table.keys[plain.index(earlier[_ERROR])] if earlier else "",
        dict(flags),
        units_doubt,
    )


class SheetColumns:
    """The columns of every sheet, and where each stands in the one table of results."""

    def __init__(self, file: Tables, keep: Collection[str], flags: Mapping[str, Any]) -> None:
        _check_flags(flags)
        tables = file.sheets
        keys = [key for table in tables for key in table.keys]
        for heading in keep:
            if simplify_key(heading) not in map(simplify_key, keys):
                raise InputError(f"there is no column {quote(heading)}. {word_hint(heading, keys)}", "keep")
        self._by_sheet = {table.sheet: _sort_columns(table, file.notes, keep, flags) for table in tables}
        self._shapes = {table.sheet: (len(table.header), table.delimiter or " ") for table in tables}
        sorts = self._by_sheet.values()
        self._headings = {
            key: text for each in sorts for key, text in zip(each.keys, each.header, strict=True)
        }
        self._names_sheet = len(tables) > 1
        self.own = list(dict.fromkeys(key for each in sorts for key in each.own))
        self.header = [*["sheet"] * self._names_sheet, *self._headings.values()]
        clash = any(simplify_key(key) in ADDED for key in self._headings)
        self.added = [_PREFIX + name if clash else name for name in ADDED]

    def get_for(self, row: Row) -> Columns:
        return self._by_sheet.get(row.sheet) or next(iter(self._by_sheet.values()))

    def list_own_cells(self, row: Row) -> list[Any]:
        columns, values = self.get_for(row), row.values
        width, delimiter = self._shapes.get(row.sheet, (0, ""))
        if any(values[width:]):
            values = [*values[: width - 1], delimiter.join(str(value or "") for value in values[width - 1 :])]
        cells = {
            key: values[at] for key, at in zip(columns.keys, columns.kept, strict=True) if at < len(values)
        }
        return [*[row.sheet] * self._names_sheet, *map(cells.get, self._headings)]

"""The named facts of one kind of problem: its inputs, its tables, and the formulas over them."""

import math
from collections.abc import Iterable, Mapping
from functools import cache
from operator import itemgetter
from pathlib import Path
from typing import Any, Literal, NamedTuple

from advisor.engine.expressions import Expression, ExpressionError, compile_expression, make_constant
from advisor.engine.functions import FUNCTIONS, Function
from advisor.engine.lookup import Table
from advisor.engine.recipes import Recipe
from advisor.engine.sources import Mark, Source
from advisor.errors import InputError
from advisor.files import KNOWLEDGE
from advisor.files.documents import Strict, locate, read_yaml, validate
from advisor.units import get_unit_key

Shown = float | int | str | bool | None


class Fact(Strict):
    """A fact with no formula is supplied by the problem or by its candidates."""

    label: str
    symbol: str = ""
    """What stands for it on the calculation sheet. `F_c` is F with the subscript c."""
    formula: str = ""
    sources: tuple[Source, ...] = ()
    mark: Mark = "published"
    note: str = ""
    group: str = ""
    """A fact with a group is one of the result's `values`, shown under this heading."""
    internal: bool = False
    """It is left out of the reference, so users' rules cannot count on it and it may change or go."""
    levels: tuple[str, ...] = ()
    below_levels: str = ""
    """The name of level -1: one that was added below the others, whose numbers users' rules may count on."""
    truth: bool = False
    whole: bool = False
    searched: bool = False
    """It comes with the parts that the search tries, so it is not known from the duty alone."""
    life: bool = False
    """It is a life in hours, so the points of a duty that varies use it up between them."""
    implied_by: tuple[str, ...] = ()
    """Rules that cannot all hold where this condition is false. It is quicker, so a search tries it first."""
    best: float | None = None
    """The value most favourable to every capacity rule, with which a search can rule out whole lines."""
    scope: Literal["stage", "whole", "both"] = "stage"
    """In a design of several stages: whether each stage has its own, only the whole has one, or both do."""
    fields: tuple[str, ...] = ()
    """The problem fields that it comes from, and that are asked for when it is unknown."""

    def convert(self, value: float) -> Shown:
        if not math.isfinite(value):
            return None
        if self.levels:
            return self.below_levels if value < 0 else self.levels[int(value)]
        return bool(value) if self.truth else round(value) if self.whole else float(value)


class Caveat(Strict):
    """What the user is told about an estimate, whenever it bears on the result."""

    text: str
    when: str = "True"
    notice: bool = False
    """It is advice for a design that fails, and is told among the notices of its check."""


class _FactFile(Strict):
    tables: dict[str, Any] = {}  # noqa: RUF012
    facts: dict[str, Any] = {}  # noqa: RUF012
    shows: dict[str, tuple[str, ...]] = {}  # noqa: RUF012
    caveats: tuple[Caveat, ...] = ()
    working: Recipe | None = None


class _Knowledge(NamedTuple):
    tables: dict[str, Table]
    facts: dict[str, Fact]
    shows: dict[str, tuple[str, ...]]
    """Facts of earlier files that this kind adds to its `values`, in order, under their headings."""
    caveats: tuple[Caveat, ...]
    places: dict[str, str]
    working: Recipe | None


@cache
def _read_knowledge(path: Path) -> _Knowledge:
    raw = read_yaml(path)
    file = validate(_FactFile, raw, path)
    return _Knowledge(
        {name: validate(Table, entry, path) for name, entry in file.tables.items()},
        {name: validate(Fact, entry, path) for name, entry in file.facts.items()},
        file.shows,
        file.caveats,
        {name: locate(path, entry, "formula") for name, entry in file.facts.items()},
        file.working,
    )


def list_knowledge_files(*names: str) -> list[Path]:
    """Each name is that of a folder of knowledge/, or of a file there without its `.yaml`."""
    places = [KNOWLEDGE / name for name in names]
    by_place = [
        sorted(each.glob("*.yaml")) if each.is_dir() else [each.with_suffix(".yaml")] for each in places
    ]
    return [file for files in by_place for file in files]


class FactBook:
    """A later file's fact or table replaces an earlier one of the same name."""

    def __init__(
        self, inputs: Mapping[str, Fact], files: Iterable[Path], functions: Mapping[str, Function]
    ) -> None:
        self.facts = dict(inputs)
        self.tables: dict[str, Table] = {}
        self.recipe = Recipe()
        places: dict[str, str] = {}
        caveats: list[tuple[Path, Caveat]] = []
        for path in files:
            loaded = _read_knowledge(path)
            # Values are shown in the order of the files, not that of the problem's fields.
            for name in loaded.facts.keys() & self.facts.keys():
                del self.facts[name]
            self.facts |= loaded.facts
            for group, names in loaded.shows.items():
                self.facts |= {
                    name: self.facts.pop(name).model_copy(update={"group": group}) for name in names
                }
            self.tables |= loaded.tables
            self.recipe = self.recipe.extend(loaded.working) if loaded.working else self.recipe
            places |= loaded.places
            caveats += [(path, caveat) for caveat in loaded.caveats]
        self._constants = {name: float(table.cells) for name, table in self.tables.items() if not table.axes}
        lookups = {name: table.make_function() for name, table in self.tables.items() if table.axes}
        self.functions = {**FUNCTIONS, **functions, **lookups}
        self.formulas = {
            name: self._compile(fact.formula, places[name], fact.levels)
            for name, fact in self.facts.items()
            if fact.formula
        }
        self.caveats = [(self._compile(caveat.when, str(path)), caveat) for path, caveat in caveats]
        self.shown = {name: fact for name, fact in self.facts.items() if fact.group}
        self.shortcuts = [name for name, fact in self.facts.items() if fact.implied_by]
        self.searched = frozenset(name for name, fact in self.facts.items() if fact.searched)
        self.remembered = [
            name.removeprefix("present_") for name in self.facts if name.startswith("present_")
        ]
        """The facts of a design that those near it know as `present_` facts."""
        self._reach: dict[str | tuple[str, ...], frozenset[str]] = {}
        for name, formula in self.formulas.items():
            if formula.truth != self.facts[name].truth:
                raise InputError(
                    f"{places[name]}: {name} needs `truth: true` if, and only if, it is a condition"
                )
            self.find_sources(name)
        self.best: dict[str, float] = {
            name: bool(fact.best) if fact.truth else fact.best
            for name, fact in self.facts.items()
            if fact.best is not None
        }
        self.untouched_by_best = frozenset(
            name for name in self.facts if self.find_sources(name).isdisjoint(self.best)
        )

    def _compile(self, text: str, where: str, levels: tuple[str, ...] = ()) -> Expression:
        try:
            return compile_expression(text, self, levels)
        except ExpressionError as error:
            raise InputError(f"{where}: {error}") from None

    def refer_to(self, name: str) -> Expression | None:
        if fact := self.facts.get(name):
            return Expression(itemgetter(name), (name,), (), fact.truth, fact.levels, name)
        if name in self.tables and not self.tables[name].axes:
            return make_constant(self.get_constant(name))
        return None

    def list_known_names(self) -> list[str]:
        return [*self.facts, *self.tables]

    def get_constant(self, name: str) -> float:
        return self._constants[name]

    def get_unit(self, name: str) -> str:
        fact = self.facts[name]
        return "" if fact.levels or fact.truth else get_unit_key(name)

    def find_all_sources(self, names: tuple[str, ...]) -> frozenset[str]:
        if names not in self._reach:
            self._reach[names] = frozenset().union(*map(self.find_sources, names))
        return self._reach[names]

    def find_sources(self, name: str, path: tuple[str, ...] = ()) -> frozenset[str]:
        """The fact, and every fact that it may be worked out from."""
        if name not in self._reach:
            if name in path:
                raise InputError(f"the formulas go round in a circle: {' → '.join((*path, name))}")
            inputs = self.formulas[name].list_names() if name in self.formulas else ()
            self._reach[name] = frozenset([name]).union(
                *(self.find_sources(each, (*path, name)) for each in inputs)
            )
        return self._reach[name]

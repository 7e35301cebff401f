"""From fields and options to an answer. The command line, the web page and batch all come here."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from advisor.advice.results import Check, Explanation, Selection
from advisor.advice.task import Task
from advisor.catalogue.chains import Catalogue, load_roller_catalogue
from advisor.catalogue.prices import Prices
from advisor.engine.own_rules import read_own_entries
from advisor.engine.rulefiles import Entry, load_rulebook
from advisor.engine.rules import Rulebook
from advisor.errors import InputError, quote, word_hint
from advisor.files.choices import TableChoices
from advisor.kinds import get_kind, list_base_names, list_kind_names
from advisor.kinds.base import Kind
from advisor.kinds.finish import Finished
from advisor.kinds.records import Context
from advisor.reading.options import OPTION_NAMES, Options, override_fields, split_options
from advisor.reading.problems import ProblemReader

File = str | PathLike[str]
Fields = Mapping[str, Any]


class _Lists(NamedTuple):
    catalogue: Catalogue
    prices: Prices | None
    notices: list[str]


class Advisor:
    """Answers problems with one set of rules, chains and prices, each read once."""

    def __init__(
        self,
        rules: File | list[File] | None = None,
        catalogue: File | None = None,
        prices: File | None = None,
        sheets: str | Sequence[str] | None = None,
        encoding: str | None = None,
    ) -> None:
        self._folders = [
            Path(folder) for folder in (rules if isinstance(rules, list | tuple) else [rules]) if folder
        ]
        self._catalogue = catalogue
        self._prices = prices
        self._choices = TableChoices([sheets] if isinstance(sheets, str) else sheets or (), encoding, True)
        self._rulebooks: dict[tuple[str, str], Rulebook] = {}

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker process reads the same files afresh."""
        return Advisor, (self._folders, self._catalogue, self._prices, *self._choices[:2])

    def select(self, fields: Fields) -> Selection:
        from advisor.advice.selection import select

        with np.errstate(all="ignore"):
            task, options = self.read_task(fields)
            return select(task, options.prefer, options.top)

    def check(self, fields: Fields) -> Check:
        from advisor.advice.checking import check

        with np.errstate(all="ignore"):
            return check(self.read_task(fields)[0])

    def explain(self, fields: Fields) -> Explanation:
        from advisor.advice.explaining import explain

        with np.errstate(all="ignore"):
            return explain(self.read_task(fields)[0])

    def check_and_mend(self, fields: Fields) -> Check:
        """Check a design, and find the one change that mends it all, as the terminal shows it."""
        from advisor.advice.explaining import check_and_mend

        with np.errstate(all="ignore"):
            return check_and_mend(self.read_task(fields)[0])

    @cached_property
    def _own_rules(self) -> list[tuple[str, Entry]]:
        return [
            entry
            for folder in self._folders
            for entry in read_own_entries(folder, list_kind_names(), list_base_names())
        ]

    @cached_property
    def lists(self) -> _Lists:
        if not (self._catalogue or self._prices):
            return _Lists(load_roller_catalogue(), None, [])
        from advisor.reading.lists import read_catalogue, read_prices

        notices: list[str] = []
        catalogue = load_roller_catalogue()
        if self._catalogue:
            catalogue = read_catalogue(Path(self._catalogue), notices, self._choices)
        prices = read_prices(Path(self._prices), catalogue, self._choices) if self._prices else None
        return _Lists(catalogue, prices, [*notices, *(prices.notices if prices else ())])

    def get_rulebook(self, kind: Kind[Any], profile: str) -> Rulebook:
        if (kind.name, profile) not in self._rulebooks:
            self._rulebooks[kind.name, profile] = load_rulebook(
                kind.rule_entries, kind.book, profile, self.list_own_rules(kind)
            )
        return self._rulebooks[kind.name, profile]

    def list_own_rules(self, kind: Kind[Any]) -> list[Entry]:
        return kind.select_own_rules(self._own_rules)

    def read_task(self, fields: Fields) -> tuple[Task, Options]:
        """The problem, read and understood. Work on it under `np.errstate(all="ignore")`."""
        if not isinstance(fields, Mapping):
            raise InputError(f"a problem is a set of fields such as `power: 7.5 kW`, not {quote(fields)}")
        options, rest = split_options(fields)
        kind, reader = get_kind(options.kind), ProblemReader(options.units)
        problem = reader.read(kind.problem, rest, others=OPTION_NAMES)
        rulebook = _apply_waivers(self.get_rulebook(kind, options.profile), options.allow)
        context = Context(rulebook, self.lists.catalogue, self.lists.prices, options.units)
        problem, notices = kind.interpret(problem, context)
        if duty := kind.describe_duty(problem):
            context = context._replace(rulebook=rulebook.vary(duty))
        if context.prices and isinstance(problem, Finished):
            context = context._replace(prices=context.prices.take_finish(problem.finish))
        changes = ", ".join(rulebook.changes) or f"none is for the kind {kind.name}"
        own = [f"Own rules: {changes}."] if self._folders else []
        return Task(
            kind, problem, context, (*reader.notices, *notices, *own, *self.lists.notices), options.strict
        ), options


def _apply_waivers(rulebook: Rulebook, allowed: tuple[str, ...]) -> Rulebook:
    if not allowed:
        return rulebook
    for name in allowed:
        if name not in rulebook.every_id:
            raise InputError(f"there is no rule {quote(name)}. {word_hint(name, rulebook.every_id)}", "allow")
    return replace(
        rulebook, rules=tuple(replace(r, waived=True) if r.id in allowed else r for r in rulebook.rules)
    )


_BUILT_IN = Advisor()


def _read_arguments(problem: Fields | None, fields: dict[str, Any]) -> tuple[Advisor, Fields]:
    """Files are named only by keyword, never by the mapping, which may have come from anyone."""
    files = {name: fields.pop(name, None) for name in ("rules", "catalogue", "prices")}
    advisor = Advisor(**files) if any(files.values()) else _BUILT_IN
    if problem is not None and not isinstance(problem, Mapping):
        raise InputError(f"a problem is a mapping of fields, not {quote(problem)}")
    return advisor, override_fields(problem, fields) if problem else fields


def select(problem: Fields | None = None, /, **fields: Any) -> Selection:
    """Ranked alternatives for a duty. Keywords are fields or options, and override `problem`."""
    advisor, merged = _read_arguments(problem, fields)
    return advisor.select(merged)


def check(problem: Fields | None = None, /, **fields: Any) -> Check:
    """The verdict on a design, rule by rule."""
    advisor, merged = _read_arguments(problem, fields)
    return advisor.check(merged)


def explain(problem: Fields | None = None, /, **fields: Any) -> Explanation:
    """A check with, for each broken rule, why it matters and how to mend it."""
    advisor, merged = _read_arguments(problem, fields)
    return advisor.explain(merged)

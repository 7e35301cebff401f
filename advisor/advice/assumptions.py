"""What a verdict rests on: the assumed inputs of which a harsher value would make the design fail."""

from collections.abc import Container, Iterator, Sequence
from functools import cache
from typing import Any, Literal, NamedTuple

import numpy as np
from pydantic import Field

from advisor.advice.results import Assumption
from advisor.advice.staging import list_judged_parts
from advisor.advice.task import Task
from advisor.engine.candidates import Candidates, Columns
from advisor.engine.logic import TRUE, Value, settle
from advisor.engine.rules import Rule
from advisor.errors import join_words
from advisor.files import KNOWLEDGE
from advisor.files.documents import Strict, read_yaml, validate
from advisor.kinds.base import Kind
from advisor.kinds.problem import FieldSpec, Percent, get_field_specs
from advisor.lean import record
from advisor.units import show


class _Ladders(Strict):
    fact: str = ""
    """The fact that the field settles, where that is not the field's own."""
    unit: Literal["", "pct"] = ""
    """The figures are percentages, for a field that takes one in place of its own unit."""
    harsher: tuple[tuple[str, ...], ...] = Field(min_length=1)


class _Step(NamedTuple):
    value: Any
    trial: int
    """Its place along the axis of trials."""


@record
class _Trials:
    """Every harsher value that a kind tries, each with all other inputs as they are."""

    ladders: list[tuple[FieldSpec, list[_Step]]]
    figures: dict[str, Value]
    """For each fact that is varied, its figure in each trial: NaN in those that leave it alone."""
    count: int
    untouched: frozenset[str]
    """The facts that no trial changes."""


def _read_steps(
    written: Sequence[str], spec: FieldSpec, levels: Sequence[str]
) -> Iterator[tuple[Any, float]]:
    """Yield the values that the field can take, each with its figure as a fact."""
    for text in written:
        if spec.sort == "flag":
            yield text == "true", text == "true"
        elif not levels:
            yield int(text) if spec.sort == "count" else float(text), float(text)
        elif text in levels:
            yield text, levels.index(text)


@cache
def _plan_trials(kind: Kind[Any]) -> _Trials:
    path, specs, book = KNOWLEDGE / "assumptions.yaml", get_field_specs(kind.problem), kind.book
    ladders: list[tuple[FieldSpec, list[_Step]]] = []
    tried: list[tuple[str, float]] = []
    for name, written in read_yaml(path).items():
        entry, spec = validate(_Ladders, written, path), specs.get(name)
        if spec is None or (kind.problem.model_fields[name].default is None and not spec.assumed):
            continue
        fact = entry.fact or spec.fact
        for ladder in entry.harsher:
            ladders.append((spec, []))
            for value, figure in _read_steps(ladder, spec, book.facts[fact].levels):
                ladders[-1][1].append(_Step(Percent(percent=value) if entry.unit else value, len(tried)))
                tried.append((fact, figure))
    figures = {
        fact: np.array([[figure if own == fact else np.nan for own, figure in tried]]) for fact, _ in tried
    }
    untouched = frozenset(name for name in book.facts if book.find_sources(name).isdisjoint(figures))
    return _Trials(ladders, figures, len(tried), untouched)


def _lay_out_trials(task: Task, designs: Candidates, trials: _Trials) -> Candidates:
    """Return a grid with a row for each design, and a column for each trial."""

    def lay_down(value: Value) -> Value:
        return value.reshape(-1, 1) if value.ndim else value

    columns: Columns = {}
    for name, figures in trials.figures.items():
        present = designs[name]
        columns[name] = np.where(np.isnan(figures), lay_down(present), figures).astype(present.dtype)
    grid, kept = (
        Candidates(designs.book, columns),
        trials.untouched.union(designs.columns).difference(columns),
    )
    grid.values |= {name: lay_down(value) for name, value in designs.values.items() if name in kept}
    if derived := task.kind.derive_columns(task.problem, grid):
        given, sources = {*designs.columns, *columns}, grid.book.find_sources
        known = {
            name: value
            for name, value in grid.values.items()
            if name in given or sources(name).isdisjoint(derived)
        }
        grid = Candidates(grid.book, columns | derived)
        grid.values = known | grid.values
    return grid


def _find_breaches(
    task: Task, rules: Sequence[Rule], designs: Candidates, trials: _Trials
) -> dict[tuple[int, int], list[str]]:
    """Return the ids of the broken rules, by design and trial."""
    grids: dict[Candidates, Candidates] = {}
    breaches: dict[tuple[int, int], list[str]] = {}
    everywhere = np.ones((len(designs), trials.count), bool)
    for rule in rules:
        if trials.untouched.issuperset(rule.names):
            continue
        for part in list_judged_parts(rule, designs):
            if part not in grids:
                grids[part] = _lay_out_trials(task, part, trials)
            if (holds := settle(rule.holds(grids[part]))) is not TRUE:
                for cell in np.flatnonzero((holds == 0) & everywhere).tolist():
                    breaches.setdefault(divmod(cell, trials.count), []).append(rule.id)
    return breaches


def _describe(task: Task, spec: FieldSpec, fails_at: Any, rules: Sequence[str]) -> Assumption:
    present, units = getattr(task.problem, spec.name), task.context.units
    assumed = spec.assumed if present is None else present
    ids = list(dict.fromkeys(rules))
    turn = f"{show(assumed, spec.unit, units)}, and {task.word_value(spec.name, fails_at)}"
    return Assumption(
        field=spec.name,
        assumed=assumed,
        fails_at=task.write_fields({spec.name: fails_at})[spec.name],
        rule=ids[0],
        message=f"{spec.label}: assumed {turn} would break {join_words(ids, 'and')}.",
    )


def find_deciding_assumptions(
    tasks: Sequence[Task], designs: Candidates, failing: Container[int] = ()
) -> list[list[Assumption]]:
    """Return them for each design, which has the task at its place. Those at the `failing` places get none.

    All designs and trials are judged as one grid, and facts that no trial changes are not worked out again.
    """
    if len(tasks) > 1 and any(task.problem.list_given(*task.kind.deriving) for task in tasks):
        return [
            [] if row in failing else find_deciding_assumptions([task], designs.take_one(row))[0]
            for row, task in enumerate(tasks)
        ]
    trials = _plan_trials(tasks[0].kind)
    rulebook = tasks[0].context.rulebook
    rules = rulebook.list_rules("must", "should") if tasks[0].strict else rulebook.list_rules("must")
    breaches = _find_breaches(tasks[0], rules, designs, trials)
    found: list[list[Assumption]] = [[] for _ in tasks]
    for row, task in enumerate(tasks):
        for spec, steps in trials.ladders if breaches and row not in failing else ():
            if task.problem.list_given(spec.name):
                continue
            values, present = [step.value for step in steps], getattr(task.problem, spec.name)
            for step in steps[values.index(present) + 1 :] if present in values else steps:
                if (row, step.trial) in breaches:
                    found[row].append(_describe(task, spec, step.value, breaches[row, step.trial]))
                    break
    return found

"""A problem with all that is needed to answer it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from advisor.advice.results import Answer, Input
from advisor.engine.candidates import Candidates
from advisor.engine.findings import Verdict
from advisor.engine.rules import Rule
from advisor.kinds.base import Kind
from advisor.kinds.problem import (
    FieldSpec,
    Problem,
    compare_loads,
    get_field_specs,
    is_list_of_loads,
    write_value,
)
from advisor.kinds.records import Candidate, Context
from advisor.lean import record
from advisor.units import UNITS, show


@record
class Task:
    kind: Kind[Any]
    problem: Problem
    context: Context
    notices: tuple[str, ...] = ()
    strict: bool = False

    @property
    def rules(self) -> tuple[Rule, ...]:
        return self.context.rulebook.rules

    @property
    def specs(self) -> dict[str, FieldSpec]:
        return get_field_specs(type(self.problem))

    def change(self, changes: Mapping[str, Any]) -> "Task":
        """Raises InputError if the changed fields contradict the others."""
        return replace(self, problem=self.kind.interpret(self.problem.change(changes), self.context)[0])

    def keep_rules(self, rules: Iterable[Rule]) -> "Task":
        rulebook = replace(self.context.rulebook, rules=tuple(rules))
        return replace(self, context=self.context._replace(rulebook=rulebook))

    def take_stage(self, problem: Problem) -> "Task":
        """Return the task of a stage of this problem, under the same options."""
        return replace(self, problem=problem, notices=())

    def build_candidate(self) -> Candidates:
        return self.kind.build_candidate(self.problem, self.context)

    def accepts(self, verdict: Verdict) -> bool:
        return verdict == "pass" if self.strict else verdict != "fail"

    def write_fields(self, fields: Mapping[str, Any]) -> dict[str, Any]:
        return {name: write_value(self.specs[name], value) for name, value in fields.items()}

    def write_design(self, candidate: Candidate) -> dict[str, Any]:
        return self.write_fields(self.kind.extract_design(self.problem, self.context, candidate))

    def word_value(self, name: str, value: Any) -> str:
        """Put a field's value into words for a sentence, in the user's units."""
        spec = self.specs[name]
        if isinstance(value, float):
            return show(value, spec.unit, self.context.units)
        if is_list_of_loads(value):
            return f"at {show(compare_loads(value, getattr(self.problem, name)), 'pct')} of its loads"
        return "left out" if value is None else show(write_value(spec, value))

    def make_answer(self, acceptable: bool, *notices: str) -> Answer:
        return Answer(
            kind=self.kind.name,
            profile=self.context.rulebook.profile,
            inputs=self.list_inputs(),
            notices=[*self.notices, *notices],
            waived=[rule.id for rule in self.rules if rule.waived],
            acceptable=acceptable,
        )

    def list_inputs(self) -> list[Input]:
        given, assumed = [], []
        for name, spec in self.specs.items():
            value = getattr(self.problem, name)
            if value is not None and name in self.problem.model_fields_set:
                plain = isinstance(value, int | float | str)
                shown = value if plain else write_value(spec, value)
                given.append(Input(field=name, value=shown, unit=UNITS[spec.unit].si if plain else ""))
            elif value is not None or spec.assumed:
                unit = UNITS[spec.unit].si if value is not None else ""
                assumed.append(
                    Input(field=name, value=spec.assumed if value is None else value, unit=unit, assumed=True)
                )
        return given + assumed

"""One design with other values of one field. Each value is tried once, whichever rules ask about it."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from advisor.advice.baseline import Baseline, Changed
from advisor.advice.easing import find_least_value
from advisor.advice.staging import join_states, list_judged_parts
from advisor.advice.task import Task
from advisor.engine.candidates import Candidates
from advisor.engine.rules import Rule
from advisor.errors import InputError
from advisor.kinds.problem import FieldSpec
from advisor.kinds.records import Candidate


class Trials:
    def __init__(self, task: Task, baseline: Baseline) -> None:
        self.task, self.baseline = task, baseline
        self._built: dict[str, Candidates | None] = {}
        self._compared: dict[Candidates, Candidates] = {}
        self._varied: dict[tuple[str, Any, Candidates], Changed] = {}

    def build(self, changes: Mapping[str, Any]) -> Candidates | None:
        """Return the design of the changed problem, or None if that is refused."""
        if (key := repr(changes)) not in self._built:
            try:
                self._built[key] = self.task.change(changes).build_candidate()
            except InputError:
                self._built[key] = None
        return self._built[key]

    def rebuild(self, changes: Mapping[str, Any]) -> Candidates | None:
        """Return that design as a change to the present one, which is quicker to judge alone."""
        if (design := self.build(changes)) is not None and design not in self._compared:
            self._compared[design] = self.baseline.compare(design)
        return None if design is None else self._compared[design]

    def _vary(self, part: Candidates, spec: FieldSpec, value: Any) -> Changed:
        if (key := (spec.name, value, part)) not in self._varied:
            present, figure = getattr(self.task.problem, spec.name), value
            if spec.sort == "choice":
                figure = spec.first_level + spec.choices.index(value)
            elif part[spec.fact] != present:
                # A later stage has its own share of the power or the speed.
                figure = part[spec.fact] * value / present
            self._varied[key] = Changed(part, {spec.fact: figure})
        return self._varied[key]

    def _mends_when_rebuilt(self, rule: Rule, name: str, value: Any) -> bool:
        design = self.rebuild({name: value})
        if design is None:
            return False
        return self.baseline.is_mended([rule], partial(self.baseline.judge, design=design))

    def _mends_when_varied(self, rule: Rule, spec: FieldSpec, value: Any) -> bool:
        def judge(judged: Rule) -> float:
            design = self.baseline.design
            if judged is not rule and spec.fact not in judged.list_facts(design.book):
                return self.baseline.states[judged.id]
            parts = list_judged_parts(judged, design)
            return join_states(judged.holds(self._vary(part, spec, value)) for part in parts)

        return self.baseline.is_mended([rule], judge)

    def find_least_change(self, rule: Rule, name: str, unchecked: bool = False) -> Any:
        """Return the field's nearest value that mends the rule and makes no must rule worse, or None.

        With `unchecked`, the caller makes sure of that on the changed design.
        """
        task, design = self.task, self.baseline.design
        spec, present = task.specs[name], getattr(task.problem, name)
        if name in task.kind.list_plain_fields(task.problem, Candidate(design)):
            value = find_least_value(spec, present, partial(self._mends_when_varied, rule, spec))
            # The other fields may contradict a value that the rules accept.
            if value is None or (
                self.build({name: value}) if unchecked else self._mends_when_rebuilt(rule, name, value)
            ):
                return value
        return find_least_value(spec, present, partial(self._mends_when_rebuilt, rule, name))

"""How a design stands before any fix, and changed designs that are judged only where they differ from it."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property

from advisor.advice.staging import States, judge_state
from advisor.engine.candidates import Candidates
from advisor.engine.logic import Numbers, Value
from advisor.engine.ranking import find_least_margin
from advisor.engine.rules import Rule
from advisor.kinds.records import Assembly


class Changed(Candidates):
    """One design with other columns, and without some. It lends every fact that does not follow from them."""

    def __init__(self, base: Candidates, columns: Mapping[str, Numbers], dropped: Iterable[str] = ()) -> None:
        super().__init__(base.book, columns)
        self._base, self._changed = base, frozenset((*columns, *dropped))

    def _work_out(self, name: str) -> Value:
        is_kept = name in self._base.columns and name not in self._changed
        if is_kept or self._changed.isdisjoint(self.book.find_sources(name)):
            return self._base[name]
        return super()._work_out(name)

    def may_affect(self, rule: Rule) -> bool:
        return rule.duty is not None or not self._changed.isdisjoint(rule.list_facts(self.book))


class Baseline:
    def __init__(self, design: Candidates, binding: Sequence[Rule], states: States | None = None) -> None:
        self.design, self.binding = design, binding
        self.states = states or {rule.id: judge_state(rule, design) for rule in binding}

    @cached_property
    def margin(self) -> float:
        return float(find_least_margin(self.design, self.binding))

    @cached_property
    def guarded(self) -> list[Rule]:
        """The must rules that are not broken. No fix may make one of them worse."""
        return [rule for rule in self.binding if rule.severity == "must" and self.states[rule.id] != 0]

    def choose_margin(self, mended: Sequence[Rule]) -> float:
        """A design is not made stronger for the sake of a rule that is not about its strength."""
        comfortable = self.design.book.get_constant("comfortable_margin")
        if any(rule.text.capacity and self.states.get(rule.id) == 0 for rule in mended):
            return comfortable
        return min(max(self.margin, 0), comfortable)

    def compare(self, designs: Candidates) -> Candidates:
        """Return the same designs as changes to this one, which makes them quicker to judge."""
        if isinstance(self.design, Assembly):
            return designs
        before, columns = self.design.columns, {}
        for name, column in designs.columns.items():
            value = column.flat[0] if column.ndim and column.size == 1 else column
            if value.ndim or name not in before or not _is_same(value, before[name]):
                columns[name] = value
        changed = Changed(self.design, columns, before.keys() - designs.columns.keys())
        changed.shape = designs.shape
        return changed

    def recall(self, rule: Rule, designs: Candidates) -> float | None:
        """Return the rule's state in these designs, if no change can have touched it."""
        is_untouched = isinstance(designs, Changed) and not designs.may_affect(rule)
        return self.states.get(rule.id) if is_untouched else None

    def judge(self, rule: Rule, design: Candidates) -> float:
        state = self.recall(rule, design)
        return judge_state(rule, design) if state is None else state

    def is_mended(self, rules: Sequence[Rule], judge: Callable[[Rule], float]) -> bool:
        """Whether, as `judge` finds them after a change, the rules hold and no guarded rule is worse."""
        return all(judge(rule) == 1 for rule in rules) and all(
            judge(rule) != 0 if math.isnan(self.states[rule.id]) else judge(rule) == 1
            for rule in self.guarded
        )


def _is_same(one: Value, other: Value) -> bool:
    return one is other or float(one) == float(other) or (math.isnan(one) and math.isnan(other))

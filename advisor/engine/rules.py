"""A rule as it is written, and as it runs."""

import os
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, reduce
from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from advisor.engine import logic
from advisor.engine.candidates import Candidates
from advisor.engine.duty import Duty
from advisor.engine.expressions import Comparison, Expression, Facts
from advisor.engine.facts import FactBook
from advisor.engine.logic import FALSE, TRUE, UNKNOWN, Value
from advisor.engine.sources import Source
from advisor.files import RULES
from advisor.files.documents import Strict
from advisor.lean import record

Severity = Literal["must", "should", "note"]
# A length within the pattern would take pydantic twenty times as long to compile.
RuleId = Annotated[str, Field(pattern=r"^[A-Za-z0-9][\w.-]*$", max_length=64)]
Example = dict[str, float | str]


class Examples(Strict):
    """Facts for which the rule passes, and for which it is broken. Other inputs take their defaults."""

    passes: tuple[Example, ...] = ()
    breaks: tuple[Example, ...] = ()


class RuleText(Strict):
    """One entry of a rule file."""

    id: RuleId = Field(description="The name in results and for --allow")
    title: str = Field("", description="What holds when the rule passes")
    severity: Severity | dict[str, Severity] = Field(
        description="must fails the design, should warns, note informs. May be given by profile."
    )
    when: str = Field("", description="The condition under which the rule applies")
    require: str = Field(description="The condition that must hold")
    limit: float | str | dict[str, float | str] | None = Field(
        None, description="The value of `limit` in the conditions: a number or expression, or one by profile"
    )
    worth: float | str | None = Field(
        None,
        description="For a should rule: the share of cost that keeping it is worth. An expression may use "
        "`miss`, the share by which the rule is missed. Without it, select keeps the rule wherever it can.",
    )
    capacity: bool = Field(False, description="Whether the rule's reserve counts towards a design's margin")
    profiles: tuple[str, ...] = Field((), description="The profiles that use the rule; all, if left out")
    says: str = Field(
        "", description="What a finding says when the rule is broken. It may hold {value} and {limit}."
    )
    background: bool = Field(False, description="For a note: it is told only in the full output")
    why: str = Field("", description="What goes wrong when the rule is broken")
    reading: str = Field("", description="What we chose where the sources give no figure")
    sources: tuple[Source, ...] = ()
    examples: Examples = Examples()


class Profile(Strict):
    title: str
    rules_of: str = ""
    """Another profile, all of whose rules it uses."""
    follows: tuple[str, ...] = ()
    """Whose limit or severity to take, in this order, where a rule has none under this profile's name."""


@record
class Rule:
    text: RuleText
    severity: Severity
    when: Expression | None
    require: Expression
    variants: Mapping[str, Expression]
    """The requirement under each guide's own limit, where guides differ."""
    place: str
    worth: Expression | None = None
    waived: bool = False
    insisted: bool = False
    """A search may not break this should rule at any price."""
    duty: Duty | None = None
    """It has to hold at every operating point of this duty."""

    @cached_property
    def id(self) -> str:
        return self.text.id

    @cached_property
    def title(self) -> str:
        return self.text.title or self.id

    @cached_property
    def as_insisted(self) -> "Rule":
        return replace(self, insisted=True)

    @cached_property
    def without_worth(self) -> "Rule":
        return replace(self, worth=None)

    @property
    def is_own(self) -> bool:
        """Whether a user's folder gives the rule, or changes it."""
        return not self.place.startswith(f"{RULES}{os.sep}")

    @property
    def binding(self) -> bool:
        return self.severity != "note" and not self.waived

    def applies(self, candidates: Candidates) -> Value:
        """TRUE or FALSE itself, where the candidates are known to agree."""
        return logic.settle(self.when.run(candidates)) if self.when else TRUE

    def list_points(self, candidates: Candidates) -> list[Candidates]:
        """Return the candidates as the rule judges them: at each operating point, or over them all."""
        if self.duty is None:
            return [candidates]
        if self.duty.time_shares and any(candidates.book.facts[name].life for name in self.names):
            return [self.duty.sum_up(candidates)]
        return self.duty.list_points(candidates)

    def holds(self, candidates: Candidates) -> Value:
        """True where the rule passes or does not apply, false where it is broken, NaN where unknown."""
        if self.duty is None:
            return self._holds_at(candidates)
        return reduce(logic.join_with_and, map(self._holds_at, self.list_points(candidates)))

    def _holds_at(self, candidates: Candidates) -> Value:
        applies = self.applies(candidates)
        if applies is TRUE or applies is FALSE:
            return self.require.run(candidates) if applies is TRUE else TRUE
        return logic.choose(applies, self.require.run(candidates), TRUE) if applies.ndim else UNKNOWN

    def find_axes(self, candidates: Candidates) -> int:
        axes = candidates.find_axes_read_by(self.when) if self.when else 0
        if not axes and self.applies(candidates) is FALSE:
            return 0
        return axes | candidates.find_axes_read_by(self.require)

    def compute_margin(self, candidates: Candidates) -> Value:
        """The least reserve of the rule's comparisons; NaN where it has none or does not apply."""
        return reduce(np.fmin, map(self.compute_margin_at, self.list_points(candidates)))

    def compute_margin_at(self, candidates: Candidates) -> Value:
        applies = self.applies(candidates)
        if applies is FALSE:
            return UNKNOWN
        least = find_least_reserve(self.require, candidates)
        return least if applies is TRUE else np.where(applies == 1, least, UNKNOWN)

    def list_facts(self, book: FactBook) -> frozenset[str]:
        """Every fact that can bear on the rule."""
        return book.find_all_sources(self.names)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The facts that the rule itself names."""
        return self.require.list_names() + (self.when.list_names() if self.when else ())

    def is_about_whole(self, book: FactBook) -> bool:
        """Whether, in a design of several stages, it is judged once instead of in each stage."""
        scopes = {book.facts[name].scope for name in self.names}
        return "whole" in scopes and "stage" not in scopes

    def list_fields(self, book: FactBook) -> set[str]:
        """Every problem field that can bear on the rule."""
        return {field for name in self.list_facts(book) for field in book.facts[name].fields}


def compute_reserve(comparison: Comparison, value: Value, limit: Value) -> Value:
    """The share by which the side that must be smaller could grow: 0.25 for 8 kW on a rating of 10."""
    if comparison.relation in ("==", "!=") or comparison.value.levels or comparison.value.fact.endswith("_c"):
        return UNKNOWN
    small, large = (value, limit) if comparison.relation[0] == "<" else (limit, value)
    return (large - small) / abs(small)


def find_least_reserve(condition: Expression, facts: Facts) -> Value:
    least = UNKNOWN
    for each in condition.comparisons:
        least = np.fmin(least, compute_reserve(each, each.value.run(facts), each.limit.run(facts)))
    return least


def express_miss(condition: Expression) -> Expression:
    """The share by which a condition is missed: 0.2 for 24 pitches where it asks for 30."""
    return Expression(lambda facts: np.fmax(-find_least_reserve(condition, facts), 0), condition.list_names())


@record
class Rulebook:
    book: FactBook
    rules: tuple[Rule, ...]
    profile: str
    every_id: tuple[str, ...]
    """Of the kind's rules in any profile."""
    changes: tuple[str, ...] = ()
    """What the user's own folders did to the built-in rules, in words."""
    duty: Duty | None = None

    @cached_property
    def capacity_places(self) -> list[int]:
        """Where those rules stand whose reserves count towards a design's margin."""
        return [at for at, rule in enumerate(self.rules) if rule.text.capacity and rule.binding]

    def vary(self, duty: Duty | None) -> "Rulebook":
        """Return the rulebook for a duty that varies."""
        if duty is None:
            return self

        def follow(rule: Rule) -> Rule:
            if duty.varied.isdisjoint(rule.list_facts(self.book)):
                return rule
            return replace(rule, duty=duty.finer or duty if rule.severity == "note" else duty)

        return replace(self, rules=tuple(map(follow, self.rules)), duty=duty)

    def find_governing_point(self, candidates: Candidates) -> Value:
        """Return, for each candidate, the place among the duty's points of the one with the least margin."""
        rules = [rule for rule in self.list_rules("must", "should") if rule.text.capacity]
        margins = [
            reduce(np.fmin, (rule.compute_margin_at(point) for rule in rules), np.full(point.shape, np.inf))
            for point in (self.duty.list_points(candidates) if self.duty else [candidates])
        ]
        return np.argmin(margins, 0)

    def show_worst(self, candidates: Candidates) -> Candidates:
        """Return the candidates as they are shown: if the duty varies, with the loads of its worst point."""
        return (
            self.duty.sum_up(candidates, self.find_governing_point(candidates)) if self.duty else candidates
        )

    def list_rules(self, *severities: Severity) -> list[Rule]:
        """Leaves out the waived ones."""
        return [rule for rule in self.rules if rule.severity in severities and not rule.waived]

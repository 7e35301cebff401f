"""Trial stages, each a pair of sprockets at one speed and torque, and how they are scored.

A train's score is the least, over levels of margin, of the sum of its stages' scores at that level. That
makes the least margin count, yet lets each stage be sized alone.
"""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from advisor.engine.candidates import Candidates, Columns
from advisor.engine.effort import Effort
from advisor.engine.facts import FactBook
from advisor.engine.logic import ZERO, Value
from advisor.engine.penalties import RULED_OUT, TIER, UNJUDGED, compute_penalty, split_penalty
from advisor.engine.ranking import SCORE_RANGE, Merits, Preference, compute_score
from advisor.engine.rules import Rule
from advisor.kinds.records import Context

_DUTY = ("driver_speed_rpm", "driver_torque_nm", "given_driver_speed_rpm", "given_driver_torque_nm")
_AT_SMALL_SPROCKET = (
    "small_teeth", "small_speed_rpm", "chain_speed_m_s", "chain_pull_n", "peak_pull_n", "working_load_n",
    "power_kw",
)  # fmt: skip
_EFFORT = {
    "design": (1, 3000), "train": (6, 500), "duty": (0.15, 2000), "parts": (0.4, 2000), "floor": (0.25, 150),
    "joined": (0.5, 300), "rough": (0.012, 0), "split": (3, 500), "fit": (0.03, 300),
}  # fmt: skip
"""For each sort of work, the time of one candidate and of starting on any, in stages fully judged."""


@dataclass(frozen=True)
class TrialStages:
    driver: Value
    driven: Value
    speed: Value
    torque: Value
    error_pct: Value
    """The error in the train's output speed, which is charged to its last stage."""

    @property
    def small(self) -> Value:
        return np.minimum(self.driver, self.driven)

    def take(self, at: Value) -> "TrialStages":
        return TrialStages(*(column[at] for column in vars(self).values()))

    def list_columns(self) -> Columns:
        duty: Columns = {"speed_error_pct": self.error_pct}
        if np.isfinite(self.speed).all():
            duty |= {"driver_speed_rpm": self.speed, "given_driver_speed_rpm": self.speed.flat[0]}
        if np.isfinite(self.torque).all():
            duty |= dict.fromkeys(("driver_torque_nm", "given_driver_torque_nm"), self.torque)
        return duty


def _reads(book: FactBook, rule: Rule, facts: Collection[str], settled: Collection[str] = ()) -> bool:
    """Whether any of these facts bears on the rule or its worth, other than through those `settled`."""

    def leads_to_one(name: str) -> bool:
        if name in settled or book.find_sources(name).isdisjoint(facts):
            return False
        return name in facts or any(map(leads_to_one, book.formulas[name].list_names()))

    return any(map(leads_to_one, rule.names + (rule.worth.list_names() if rule.worth else ())))


@dataclass(frozen=True)
class Scorer:
    """Scores add up over stages, so a stage's tier is counted into its score as so many SCORE_RANGEs."""

    context: Context
    rules: Sequence[Rule]
    prefer: Preference
    loaded: bool
    """Whether speed and load are known. If not, what cannot be judged counts against no design."""
    effort: Effort = field(default_factory=Effort)
    searched: set[tuple[bool, int, int]] = field(default_factory=set)
    """The searches that ran to their end: with unusual parts or not, by allowance and number of stages."""

    @property
    def book(self) -> FactBook:
        return self.context.rulebook.book

    @cached_property
    def stage_rules(self) -> list[Rule]:
        facts = self.book.facts
        return [rule for rule in self.rules if all(facts[name].scope != "whole" for name in rule.names)]

    @cached_property
    def parts_rules(self) -> list[Rule]:
        """The rules that one chain with its sprockets and links settles, whatever the duty."""
        unknown = {*_DUTY, "maker_rated", "maker_rating_kw", "parallel_chains"}
        return [rule for rule in self.stage_rules if not _reads(self.book, rule, unknown)]

    @cached_property
    def duty_rules(self) -> list[Rule]:
        parts = {rule.id for rule in self.parts_rules}
        return [rule for rule in self.stage_rules if rule.id not in parts]

    @cached_property
    def small_sprocket_rules(self) -> list[Rule]:
        """Those of the duty's rules that need no large sprocket, and no links but at their best."""
        book = self.book
        unknown = {*_DUTY, "links", "driver_teeth", "driven_teeth"}
        unknown |= {name for name in book.searched if "driver" in name or "driven" in name}
        return [
            rule
            for rule in self.duty_rules
            if not _reads(
                book, rule, unknown, {*_AT_SMALL_SPROCKET, *(book.best if rule.text.capacity else ())}
            )
        ]

    @cached_property
    def levels(self) -> Value:
        top = self.book.get_constant("useful_margin") if self.loaded and self.prefer != "cost" else 0
        return np.arange(0, top + 1e-9, self.book.get_constant("stage_margin_step"))

    def spend(self, work: str, candidates: int) -> None:
        each, start = _EFFORT[work]
        points = 2 if self.context.rulebook.duty and work in ("design", "duty") else 1
        self.effort.spend((candidates * each + start) * points)

    def find_level(self, margin: Value) -> Value:
        """Return the highest level that each margin reaches."""
        return self.levels[np.searchsorted(self.levels[1:], margin + 1e-9, "right")]

    def add_penalties(self, rules: Iterable[Rule], stages: Candidates) -> Value:
        by_shape: dict[tuple[int, ...], Value] = {}
        for rule in rules:
            if (penalty := compute_penalty(rule, stages)) is ZERO:
                continue
            if rule.severity == "must":
                # A few tiers are enough to put what cannot be judged last, and keep a sum of scores exact.
                penalty = np.where(penalty == UNJUDGED, 10 * TIER if self.loaded else 0, penalty)
            by_shape[penalty.shape] = by_shape.get(penalty.shape, ZERO) + penalty
        return sum(by_shape.values(), np.zeros(stages.shape))

    def score(
        self, cost: Value, handicap: Value, size: Value, penalty: Value, level: Value, count: int
    ) -> Value:
        """Return the score of one of `count` stages, which is infinite if it is ruled out."""
        tiers, factors = split_penalty(penalty)
        score = compute_score(self.book, self.prefer, Merits(cost, handicap, size, factors), level, count)
        return np.where(penalty < RULED_OUT, tiers * SCORE_RANGE, np.inf) + score

    def weigh(self, cost: Value, handicap: Value, size: Value = ZERO, penalty: Value = ZERO) -> Value:
        """Return the least that these merits add to a stage's score, whatever its margin."""
        top = self.levels[-1]
        return self.score(cost, handicap, size, penalty, top, 1) - self.score(ZERO, ZERO, ZERO, ZERO, top, 1)

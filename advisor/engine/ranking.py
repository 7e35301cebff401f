"""Ordering candidates by cost and margin, and picking ones that differ."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import field
from typing import Literal, NamedTuple

import numpy as np

from advisor.engine.candidates import Candidates, Indices
from advisor.engine.effort import Effort
from advisor.engine.facts import FactBook
from advisor.engine.logic import UNKNOWN, ZERO, Value, spread
from advisor.engine.penalties import split_penalty
from advisor.engine.rules import Rule
from advisor.lean import record

Preference = Literal["balanced", "cost", "margin", "compact"]


# Each order breaks its ties by the balanced one, and all of its scores stay below SCORE_RANGE.
SCORE_RANGE = 1e9
_TIE_BREAK = 1e-7
_WHOLE_MARGIN = 1e8
_SIZE_UNIT = 100


@record
class Order:
    """How many alternatives are wanted, and what tells them apart."""

    prefer: Preference = "balanced"
    top: int = 1
    choice: Sequence[str] = ()
    """Alternatives differ in at least one of these facts."""
    family: Sequence[str] = ()
    """Only a few alternatives share all of these facts."""
    effort: Effort = field(default_factory=Effort)
    """What all the searches for one answer have spent between them."""


class Merits(NamedTuple):
    """What a score is made of, with one figure for each candidate in each array."""

    cost: Value
    """In units of the cost index, whatever the currency."""
    handicap: Value
    """A share added to the cost in the balanced order, for what an engineer would rather avoid."""
    size: Value
    penalty_factor: Value


def find_least_margin(candidates: Candidates, rules: Sequence[Rule]) -> Value:
    least = UNKNOWN
    for rule in rules:
        if rule.text.capacity and rule.binding:
            least = np.fmin(least, rule.compute_margin(candidates))
    return spread(least, candidates.shape)


def measure_merits(rows: Candidates, penalty_factor: Value, prefer: Preference) -> Merits:
    size = np.fmin(rows.flatten("size"), np.inf) if prefer == "compact" else ZERO
    cost = np.fmin(rows.flatten("cost"), np.inf) / rows["money_per_index"]
    return Merits(cost, np.fmax(rows.flatten("handicap"), 0), size, penalty_factor)


def compute_score(
    book: FactBook, prefer: Preference, merits: Merits, margin: Value, stages: int = 1
) -> Value:
    """The one score that orders designs, the lowest first. That of several `stages` is the sum of theirs."""
    useful = book.get_constant("useful_margin")
    margin = np.fmax(np.minimum(margin, useful), 0)
    shortfall = np.maximum(1 - margin / book.get_constant("comfortable_margin"), 0)
    thin = shortfall * book.get_constant("thin_margin_cost")
    cost = merits.cost * merits.penalty_factor
    balanced = cost * (1 + merits.handicap + thin) / (1 + book.get_constant("margin_worth") * margin)
    if prefer == "margin":
        return balanced + (useful - margin) * _WHOLE_MARGIN / stages
    if prefer == "compact":
        return merits.size * merits.penalty_factor / _SIZE_UNIT + balanced * _TIE_BREAK
    return cost + balanced * _TIE_BREAK if prefer == "cost" else balanced


def pick(scores: Value, choice: Value, family: Value, top: int, per_family: int) -> Indices:
    """The best of each `choice`, in order. A family gets more than its share only if the others run out.

    Ties go to the earlier candidate, so the order is deterministic.
    """
    groups = int(choice.max()) + 1
    rows = np.arange(len(choice))
    for key in (scores, rows):
        best = np.full(groups, np.inf)
        own, values = choice[rows], key[rows].astype(float)
        np.minimum.at(best, own, values)
        rows = rows[values == best[own]]
    rows = rows[np.argsort(scores[rows], kind="stable")]
    taken: Counter[int] = Counter()
    picked: list[int] = []
    passed_over: list[int] = []
    for position, name in enumerate(family[rows].tolist()):
        taken[name] += 1
        (picked if taken[name] <= per_family else passed_over).append(position)
        if len(picked) == top:
            break
    return rows[sorted(picked + passed_over[: top - len(picked)])]


@record
class Ranking:
    rows: Candidates
    tier: int
    penalty_factors: Value
    scores: Value
    picked: Indices
    floor_needed: float
    """No candidate whose cost, times its penalty factor, is more than this could change the picks."""


def rank(rows: Candidates, penalties: Value, rules: Sequence[Rule], order: Order) -> Ranking:
    """The rows are all of one tier."""
    book, prefer = rows.book, order.prefer
    tiers, factors = split_penalty(penalties)
    margin, families = find_least_margin(rows, rules), number_groups(rows, order.family)
    scores = compute_score(book, prefer, measure_merits(rows, factors, prefer), margin)
    useful, share = book.get_constant("useful_margin"), int(book.get_constant("alternatives_per_family"))
    # A list is better short than filled with designs that break much more than its first does.
    fit = np.flatnonzero(factors <= factors[scores.argmin()] * book.get_constant("listed_penalty"))
    picked = fit[pick(scores[fit], number_groups(rows, order.choice)[fit], families[fit], order.top, share)]
    floor_needed = scores[picked[-1]] * rows["money_per_index"]
    if prefer != "cost":
        floor_needed *= 1 + book.get_constant("margin_worth") * useful
    is_full = len(picked) == order.top and max(Counter(families[picked].tolist()).values()) <= share
    is_bounded = is_full and prefer != "compact"
    return Ranking(
        rows, int(tiers[0]), factors, scores, picked, float(floor_needed) if is_bounded else np.inf
    )


def number_groups(candidates: Candidates, names: Sequence[str]) -> Value:
    """A small whole number for each candidate, the same where all these facts are the same."""
    numbers: Value = np.zeros(len(candidates), np.intp)
    for name in names:
        values = candidates.flatten(name)
        codes = values.astype(np.intp)
        if (codes != values).any() or codes.min() < 0 or codes.max() > 4096:
            codes = np.unique(values, return_inverse=True)[1]
        numbers = numbers * (codes.max() + 1) + codes
        if numbers.max() > 1 << 20:
            numbers = np.unique(numbers, return_inverse=True)[1]
    return numbers

"""What it costs a candidate, in a search, to break rules.

A penalty is one number that adds up over rules. Its whole thousands are a tier, and a candidate of a lower
tier beats one of a higher at any price. The rest is the logarithm of the factor on the candidate's score.
"""

from collections.abc import Iterable
from functools import reduce

import numpy as np

from advisor.engine.candidates import Candidates
from advisor.engine.logic import TRUE, ZERO, Value, settle
from advisor.engine.rules import Rule

TIER = 1e3
"""The penalty of a broken should rule that has no worth."""
UNJUDGED = 1e6
"""The penalty of a must rule that cannot be judged."""
RULED_OUT = 1e9
ANY = RULED_OUT - 1
NO_PENALTY = ZERO
# Even a rule that is worth nothing is kept where that is free, and no sum of worths reaches a tier.
_WORTH_RANGE = 1e-6, 1e6


def compute_penalty(rule: Rule, candidates: Candidates) -> Value:
    holds = rule.holds(candidates)
    if settle(holds) is TRUE:
        return NO_PENALTY
    is_known = holds.dtype.kind == "b"
    broken = ~holds if is_known else holds == 0
    if rule.severity == "must" and not is_known:
        return broken * RULED_OUT + np.isnan(holds) * UNJUDGED
    if rule.severity == "must" or rule.insisted:
        return broken * RULED_OUT
    if rule.worth is None:
        return broken * TIER
    # A worth that cannot be worked out is taken at its highest.
    worth = reduce(np.maximum, map(rule.worth.run, rule.list_points(candidates)))
    worth = np.maximum(np.fmin(worth, _WORTH_RANGE[1]), _WORTH_RANGE[0])
    return broken * np.log1p(worth)


def add_penalties(rules: Iterable[Rule], candidates: Candidates) -> Value:
    return sum((compute_penalty(rule, candidates) for rule in rules), np.zeros(candidates.shape))


def split_penalty(penalty: Value) -> tuple[Value, Value]:
    """Return the tier, and the factor on the score."""
    tier = np.floor(penalty / TIER)
    return tier, np.exp(penalty - tier * TIER)


def insist_on(rules: Iterable[Rule]) -> list[Rule]:
    return [rule.as_insisted if rule.severity == "should" else rule for rule in rules]


def remove_worths(rules: Iterable[Rule]) -> list[Rule]:
    """With these rules, a candidate's tier counts the should rules that it breaks."""
    return [rule.without_worth if rule.worth else rule for rule in rules]

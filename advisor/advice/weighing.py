"""What counts against a fix, besides the size of its change."""

from collections.abc import Iterable

import numpy as np

from advisor.engine.candidates import Candidates
from advisor.engine.logic import ZERO, Value
from advisor.engine.penalties import NO_PENALTY, UNJUDGED, compute_penalty
from advisor.engine.rules import Rule

# A rule without a worth has a penalty of a whole tier, which would swamp every distance.
_HIGHEST_PENALTY = 2


def weigh_side_effects(designs: Candidates, states: Iterable[tuple[Rule, Value | float]]) -> Value:
    """Return what new warnings and faults that remain add to a distance; infinite if a must rule gets worse.

    Each rule comes with its state before the change.
    """
    constant, by_shape = designs.book.get_constant, dict[tuple[int, ...], Value]()
    for rule, state in states:
        if (penalty := compute_penalty(rule, designs)) is NO_PENALTY:
            continue
        if rule.severity == "should":
            by_worth = constant("worth_distance") * np.minimum(penalty, _HIGHEST_PENALTY)
            added = (penalty > 0) * (constant("new_warning_distance") + by_worth)
        else:
            added = np.where(penalty > (state != 1) * UNJUDGED, np.inf, 0)
        if np.count_nonzero(was_broken := state == 0):
            added = np.where(was_broken, (penalty > 0) * constant("old_fault_distance"), added)
        by_shape[added.shape] = by_shape.get(added.shape, ZERO) + added
    return sum(sorted(by_shape.values(), key=np.size), ZERO)


def weigh_thinness(designs: Candidates, margin: Value, wanted: Value | float) -> Value:
    constant, lacking = designs.book.get_constant, np.fmax(np.minimum(wanted - margin, wanted), 0)
    return constant("thin_fix_distance") * (lacking / constant("comfortable_margin"))

"""Tooth pairs for a ratio, with the rules that speak only of teeth pushed in as constraints."""

from collections.abc import Callable, Sequence

import numpy as np

from advisor.engine.candidates import Candidates, Columns
from advisor.engine.facts import FactBook
from advisor.engine.logic import SLACK, TRUE, Value
from advisor.engine.penalties import RULED_OUT, compute_penalty
from advisor.engine.rules import Rule
from advisor.kinds.grids import list_searched_teeth
from advisor.kinds.transmission.drive.problem import MOST_TEETH

_THINNING = 6


def keep_tooth_rules(book: FactBook, rules: Sequence[Rule]) -> list[Rule]:
    """Return the rules that the duty and the two tooth counts settle."""
    return [rule for rule in rules if book.searched.isdisjoint(rule.list_facts(book))]


def list_pairs_near_ratio(book: FactBook, duty: Columns) -> tuple[Value, Value]:
    """Return the pairs within the speed tolerance, or else the nearest, so that a rule can refuse it."""
    known = Candidates(book, duty)
    usual = list_searched_teeth(book)
    ratio = float(np.fmax(known["wanted_ratio"], 1e-9))
    counts = []
    for role, times in (("driver_teeth", 1 / ratio), ("driven_teeth", ratio)):
        # A ratio beyond the usual counts still gets a pair, for the rules to refuse.
        beyond = min(np.ceil(usual[0] * times), MOST_TEETH)
        every = np.append(usual, beyond) if beyond > usual[-1] else usual
        counts.append(np.array([duty[role]] if role in duty else every, float))
    pairs = Candidates(
        book, known.columns | {"driver_teeth": counts[0][:, None], "driven_teeth": counts[1][None]}
    )
    error = pairs.flatten("speed_error_pct")
    too_far = error > max(known["speed_tolerance_pct"], error.min()) + SLACK
    drivers, drivens = np.divmod(np.flatnonzero(~too_far), counts[1].size)
    return counts[0][drivers], counts[1][drivens]


def keep_outer_pairs(driver: Value, driven: Value, thinned_from: float) -> tuple[Value, Value]:
    """Return, for each small sprocket, the pairs with the fewest and the most teeth on the large one.

    Of the small sprockets with more than `thinned_from` teeth, only every few are kept.
    """
    small, large = np.minimum(driver, driven), np.maximum(driver, driven)
    order = np.lexsort((large, small))
    starts = np.diff(small[order], prepend=0) > 0
    is_kept = (small <= thinned_from) | (np.unique(small, return_inverse=True)[1] % _THINNING == 0)
    kept = order[(starts | np.roll(starts, -1)) & is_kept[order]]
    return driver[kept], driven[kept]


def _allow_only(pairs: set[tuple[float, float]]) -> Callable[[float, float], bool]:
    return lambda driver, extra: (driver, extra) in pairs


def solve_tooth_pairs(
    book: FactBook, duty: Columns, rules: Sequence[Rule], small_teeth: tuple[float, float]
) -> tuple[Value, Value]:
    """Solve for the driver and driven counts that the ratio and the rules on teeth alone allow.

    Each rule is worked out for all the pairs at once, and its table of outcomes is one constraint.
    """
    from constraint import OptimizedBacktrackingSolver, Problem

    driver, driven = list_pairs_near_ratio(book, duty)
    small = np.minimum(driver, driven)
    is_wanted = (small_teeth[0] <= small) & (small <= small_teeth[1])
    driver, driven = driver[is_wanted], driven[is_wanted]
    if not len(driver):
        return driver, driven
    pairs = Candidates(book, {**duty, "driver_teeth": driver, "driven_teeth": driven})
    outcomes = [compute_penalty(rule, pairs) < RULED_OUT for rule in keep_tooth_rules(book, rules)]
    # A ratio leaves each driver a short run of driven counts, so the second variable is a place in that run.
    drivers, starts, runs = np.unique(driver, return_index=True, return_inverse=True)
    extra = driven - driven[starts][runs]
    problem = Problem(OptimizedBacktrackingSolver(forwardcheck=False))
    problem.addVariable("driver", drivers.tolist())
    problem.addVariable("extra", sorted(set(extra.tolist())))
    # The solver asks the constraints in turn, so the tightest goes first.
    for outcome in sorted((each for each in outcomes if not each.all()), key=np.count_nonzero) or [TRUE]:
        allowed = np.broadcast_to(outcome, driver.shape)
        table = set(zip(driver[allowed].tolist(), extra[allowed].tolist(), strict=True))
        problem.addConstraint(_allow_only(table), ("driver", "extra"))
    solutions = sorted((each["driver"], each["extra"]) for each in problem.getSolutions())
    found = np.array(solutions).reshape(-1, 2)
    return found[:, 0], found[:, 1] + driven[starts][np.searchsorted(drivers, found[:, 0])]

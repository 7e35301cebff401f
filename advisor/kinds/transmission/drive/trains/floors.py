"""The floor of a stage's design is the least that it can score.

It comes from two small tables: of what the parts settle, and of what the duty settles at the small sprocket.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from advisor.engine.candidates import Candidates
from advisor.engine.logic import ONE, ZERO, Value
from advisor.engine.penalties import RULED_OUT
from advisor.engine.ranking import find_least_margin
from advisor.kinds.transmission.drive.trains.parts import Parts
from advisor.kinds.transmission.drive.trains.trials import TrialStages

_CELLS = 200_000


@dataclass(frozen=True)
class Designs:
    """Designs of trial stages, with their merits at best."""

    trial: Value
    option: Value
    links: Value
    cost: Value
    handicap: Value
    size: Value
    parts_penalty: Value
    penalty: Value
    reach: Value
    """The highest level of margin that the design may have."""

    def take(self, at: Value) -> "Designs":
        return Designs(*(column[at] for column in vars(self).values()))


def _stand_for_groups(trials: TrialStages, group: Value) -> TrialStages:
    """Return for each group its largest pair, with the least chain speed and pull of any."""
    order = np.lexsort((-trials.driver, group))
    starts = np.flatnonzero(np.diff(group[order], prepend=-1))
    largest = trials.take(order[starts])
    speed = np.minimum.reduceat((trials.speed * trials.driver)[order], starts) / largest.driver
    torque = np.minimum.reduceat((trials.torque / trials.driver)[order], starts) * largest.driver
    return TrialStages(largest.driver, largest.driven, speed, torque, largest.error_pct)


def _build_at_best(parts: Parts, options: tuple[Value, Value], groups: TrialStages) -> Candidates:
    """Return a grid of options by groups, on the links that are kindest."""
    parts.scorer.spend("duty", len(groups.driver) * len(options[0]))
    chains, sets = (each[:, None] for each in options)
    groups = groups.take(np.arange(len(groups.driver))[None])
    return parts.build(
        chains, sets, groups.driver, groups.driven, groups.list_columns() | parts.scorer.book.best
    )


def _keep_hopeful(
    parts: Parts, options: tuple[Value, Value], groups: TrialStages, pair: Value
) -> tuple[Value, Value]:
    """Return the options that, with some small sprocket, bear its mildest duty and fit one of the pairs."""
    scorer, (smalls, by_small) = parts.scorer, np.unique(groups.small, return_inverse=True)
    grid = _build_at_best(parts, options, _stand_for_groups(groups, by_small))
    bears = scorer.add_penalties(scorer.small_sprocket_rules, grid) < RULED_OUT
    strong, pairs = np.flatnonzero(bears.any(1)), np.flatnonzero(np.bincount(pair))
    small = np.minimum(parts.driver, parts.driven)[pairs]
    order = np.argsort(small, kind="stable")
    chains, which = np.unique(options[0][strong], return_inverse=True)
    fits = parts.mark_fitting(chains, int(pairs[0]))[:, pairs[order]]
    fits = np.logical_or.reduceat(fits, np.searchsorted(small[order], smalls), 1)
    kept = strong[(bears[strong] & fits[which]).any(1)]
    return options[0][kept], options[1][kept]


class Floors:
    """The floors of one stage's entries. An option is a chain and a number of them.

    `mildest` holds each entry at its least speed, torque and error, and `pair` its place among the parts.
    The entries of a `group` have the same small sprocket, and much the same duty there.
    Where no option can bear them, `chains` is empty and there are no floors to ask for.
    """

    def __init__(
        self,
        parts: Parts,
        place: tuple[int, int],
        options: tuple[Value, Value],
        mildest: TrialStages,
        pair: Value,
        group: Value,
    ) -> None:
        self.parts, self.scorer, (self.index, self.count) = parts, parts.scorer, place
        self.mildest, self.pair, self._group = mildest, pair, np.unique(group, return_inverse=True)[1]
        self._first_pair = int(pair.min())
        scorer, groups = self.scorer, _stand_for_groups(mildest, self._group)
        self.chains, self.sets = options = _keep_hopeful(parts, options, groups, pair)
        if not len(self.chains):
            return
        grid = _build_at_best(parts, options, groups)
        penalty = scorer.add_penalties(scorer.small_sprocket_rules, grid)
        duty = {
            "penalty": penalty,
            "reach": scorer.find_level(np.fmin(find_least_margin(grid, scorer.small_sprocket_rules), np.inf)),
            "handicap": grid["chain_handicap"],
            "oiling": grid["oiling_costed"],
            "countershaft": self.cost_countershaft(grid),
        }
        viable = np.flatnonzero((penalty < RULED_OUT).any(1))
        self.chains, self.sets = (each[viable] for each in options)
        self._duty = {name: np.broadcast_to(each, grid.shape)[viable] for name, each in duty.items()}
        self._scalars = {"driver_speed_rpm": mildest.speed[0], "money_per_index": grid["money_per_index"]}

    def cost_countershaft(self, stages: Candidates) -> Value:
        return stages["countershaft_cost"] / stages["money_per_index"] if self.index else ZERO

    def _cost_oiling(self, oiling: Value, driver_cost: Value, driven_cost: Value) -> Value:
        columns = {"oiling_costed": oiling, "driver_cost": driver_cost, "driven_cost": driven_cost}
        stages = Candidates(self.scorer.book, columns | self._scalars)
        return stages["lubrication_cost"] / stages["money_per_index"]

    @cached_property
    def _terms(self) -> tuple[Value, Value]:
        """By pair and by group, two terms for each option whose sum is no more than its floor."""
        scorer, duty = self.scorer, self._duty
        least_cost, least_score = self.parts.tabulate(self.chains, self._first_pair)
        dearer = scorer.weigh(self.sets[:, None], duty["handicap"][:, :1]) - scorer.weigh(ONE, ZERO)
        by_pair = least_cost * dearer + least_score
        extras = duty["countershaft"] + self._cost_oiling(duty["oiling"], ZERO, ZERO)
        by_group = scorer.score(extras, duty["handicap"], ZERO, duty["penalty"], duty["reach"], self.count)
        return by_pair.T.copy(), by_group.T.copy()

    def estimate(self, entries: Value) -> Iterator[tuple[Value, Value]]:
        """Yield places among the entries, some at a time, with a rough floor for each and each option."""
        for first in range(0, len(entries), step := _CELLS // len(self.chains)):
            some, (by_pair, by_group) = np.arange(first, min(first + step, len(entries))), self._terms
            self.scorer.spend("rough", len(some) * len(self.chains))
            pairs = self.pair[entries[some]] - self._first_pair
            yield some, by_pair[pairs] + by_group[self._group[entries[some]]]

    def list_designs(self, entries: Value, trials: TrialStages, trial: Value, option: Value) -> Designs:
        """Return each `trial` on its `option`, with each number of links. A trial is a case of its entry."""
        self.scorer.spend("floor", len(trial))
        chains, pairs, sets = self.chains[option], self.pair[entries[trial]], self.sets[option]
        parts = self.parts.look_up(chains, pairs)
        cells = option * self._duty["reach"].shape[1] + self._group[entries[trial]]
        duty = {name: each.take(cells) for name, each in self._duty.items()}
        oiling = self._cost_oiling(duty["oiling"], sets * parts["driver_cost"], sets * parts["driven_cost"])
        cost = sets * parts["cost"] + oiling + duty["countershaft"]
        off_speed = Candidates(self.scorer.book, {"speed_error_pct": trials.error_pct[trial]})
        handicap = parts["handicap"] + duty["handicap"] + off_speed["speed_handicap"]
        penalties = parts["penalty"], parts["penalty"] + duty["penalty"]
        links, size = parts["links"], parts.get("size", ZERO)
        columns = trial, option, links, cost, handicap, size, *penalties, duty["reach"]
        return Designs(*(each.ravel() for each in np.broadcast_arrays(*columns)))

    def score(self, designs: Designs, level: Value) -> Value:
        return self.scorer.score(
            designs.cost, designs.handicap, designs.size, designs.penalty, level, self.count
        )

    def find_least(self, ceiling: Value) -> Value:
        """Return each entry's least floor, or infinity if that is not under its ceiling."""
        entries, least = np.arange(len(ceiling)), ceiling.copy()

        def lower(trial: Value, option: Value) -> None:
            designs = self.list_designs(entries, self.mildest, trial, option)
            np.fmin.at(least, designs.trial, self.score(designs, designs.reach))

        for some, rough in self.estimate(entries):
            likeliest = np.arange(len(some)), rough.argmin(1)
            is_open = rough[likeliest] < least[some]
            lower(some[is_open], likeliest[1][is_open])
            rough[likeliest] = np.inf
            trial, option = np.nonzero(rough < least[some, None])
            lower(some[trial], option)
        return np.where(least < ceiling, least, np.inf)

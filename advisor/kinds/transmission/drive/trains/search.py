"""The best tooth trains for a ratio, by branch and bound.

An entry is a pair of sprockets in one stage, behind stages whose ratio lies in one band. Its bound is at
first its floor, and later its score when sized at the lowest speed and torque of that band. No real stage
there scores less, so only the trains whose bounds could make the list are sized exactly. The score that a
train must beat to make the list is called the bar.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice

import numpy as np

from advisor.engine.candidates import Candidates
from advisor.engine.logic import Value
from advisor.engine.penalties import RULED_OUT, split_penalty
from advisor.engine.ranking import SCORE_RANGE
from advisor.kinds.transmission.conditions import list_own_chain_columns
from advisor.kinds.transmission.drive.trains.floors import Floors
from advisor.kinds.transmission.drive.trains.sizing import size_stages
from advisor.kinds.transmission.drive.trains.splits import Splits

_FIRST_ENTRIES = 200
_FIRST_TRAINS = 200
_MOST_TRAINS = 5000
_MOST_JOINED = 50_000

TrainChoice = tuple[tuple[int, ...], ...]
"""For each stage: chain, matched chains, links, driver teeth and driven teeth."""


@dataclass
class BestTrains:
    """The best train of each distinct choice of chains and small sprockets, in the lowest tier."""

    top: int
    listed_within: float
    """Nothing that scores more than this many times the best is listed."""
    rivals: Sequence[float] = ()
    """The scores of single stages, which take places in the list too."""
    entries: dict[TrainChoice, tuple[float, TrainChoice]] = field(default_factory=dict)
    ranked: int = 0

    def offer(self, score: float, train: TrainChoice) -> None:
        choice = tuple((stage[0], stage[1], min(stage[3:])) for stage in train)
        self.entries[choice] = min((score, train), self.entries.get(choice, (score, train)))

    def list_scores(self) -> list[float]:
        return sorted([*self.rivals, *(score for score, _ in self.entries.values())])

    def find_bar(self) -> float:
        """Return the score that a newcomer has to beat."""
        if not (scores := self.list_scores()):
            return math.inf
        tier, least = divmod(scores[0], SCORE_RANGE)
        limit = tier * SCORE_RANGE + min(least * self.listed_within, SCORE_RANGE / 2)
        return min(limit, scores[self.top - 1]) if len(scores) >= self.top else limit

    def list_best(self) -> list[tuple[float, TrainChoice]]:
        bar = self.find_bar()
        return sorted(entry for entry in self.entries.values() if entry[0] <= bar)[: self.top]


def _find_least_by(keys: Value, values: Value, count: int) -> Value:
    """Return for each row of values, and each key below `count`, the least value that has that key."""
    least = np.full((len(values), count), np.inf)
    for row, own in zip(least, values, strict=True):
        np.minimum.at(row, keys, own)
    return least


def _order_with_variety(bounds: Value, kinds: Value, share: int) -> Value:
    """Return the order of the bounds, but with all beyond the first `share` of each kind put last."""
    order = np.lexsort((bounds, kinds))
    is_surplus = np.arange(len(order)) - np.searchsorted(kinds[order], kinds[order]) >= share
    return order[np.lexsort((bounds[order], is_surplus))]


def _find_ceiling(bar: float, others: Value) -> Value:
    return np.where(others < bar, bar - others, -np.inf)


@dataclass
class _Entries:
    """Those of one stage, in the order of the band ahead and then of the step."""

    ahead: Value
    cell: Value
    """One number for the band ahead and the entry's own."""
    floors: Floors
    bounds: Value
    """By level of margin and entry. One row serves for every level until some are sized."""
    sized: Value


class Search:
    """The search among the trains of one number of stages, on one series of chain."""

    def __init__(self, splits: Splits, chains: Value, best: BestTrains) -> None:
        self.splits, self.scope, self.scorer, self.best = splits, splits.scope, splits.scope.scorer, best
        self.count, self.open = splits.count, splits.all
        """The splits that may yet beat the bar."""
        columns = list_own_chain_columns(self.scope.problem, self.scorer.context.catalogue, chains)
        index = Candidates(self.scorer.book, columns)["chain_index_per_metre"]
        price = np.outer(np.broadcast_to(index, len(chains)), self.scope.sets)
        which, sets = np.unravel_index(np.argsort(price, None, kind="stable"), price.shape)
        self._options = chains[which], self.scope.sets[sets]
        self._side = int(self.open.sum(1).max(initial=0)) + self.count
        self.entries: dict[int, _Entries] = {}

    def _list_cells(self, stage: int) -> Value:
        """Return each open split's cells in this stage: one for each stage ahead, as bands add up loosely."""
        ahead = self.open[:, :stage].sum(1) + np.arange(max(stage, 1))[:, None]
        return np.asarray(ahead * self._side + self.open[:, stage])

    def _bound_others(self, stage: int) -> Value:
        """Return the least that a train's other stages add, by level and by this stage's cell.

        Splits that cannot beat the bar are closed on the way.
        """
        levels = max((len(own.bounds) for own in self.entries.values()), default=1)
        cells, least = self._side**2, np.zeros((self.count, levels, len(self.open)))
        for each, own in self.entries.items():
            least[each] = _find_least_by(own.cell, own.bounds, cells)[:, self._list_cells(each)].min(1)
        kept = least.sum(0).min(0) < self.best.find_bar()
        self.open, rest = self.open[kept], np.delete(least, stage, 0).sum(0)[:, kept]
        own_cells = self._list_cells(stage)
        return _find_least_by(own_cells.ravel(), np.tile(rest, len(own_cells)), cells)

    def _make_entries(self, stage: int) -> _Entries | None:
        """Return the entries of the open splits, as yet unbounded, unless no chain can bear any of them."""
        splits, others = self.splits, self._bound_others(stage).min(0)
        if not len(self.open):
            return None
        ahead, pair = splits.list_entries(stage, others.reshape(self._side, -1) < self.best.find_bar())
        if not len(pair):
            return None
        trials, band = splits.make_mildest_trials(stage, ahead, pair), ahead // splits.slices[stage]
        own = splits.bands[stage][pair]
        group = trials.small * 2 * self._side + (band if self.scope.reducing else band + own)
        floors = Floors(splits.parts[stage], (stage, self.count), self._options, trials, pair, group)
        bounds = np.zeros((1, len(pair)))
        entries = _Entries(ahead, band * self._side + own, floors, bounds, np.zeros(len(pair), bool))
        return entries if len(floors.chains) else None

    def _lay_floors(self, stages: Sequence[int]) -> bool:
        """Bound these stages' entries by their floors. Return False if one stage has none."""
        for stage in stages:
            if not (entries := self._make_entries(stage)):
                return False
            own = self.entries[stage] = entries
            others = self._bound_others(stage).min(0)[own.cell]
            if not len(self.open):
                return False
            own.bounds[:] = own.floors.find_least(_find_ceiling(self.best.find_bar(), others))
            if np.isinf(own.bounds).all():
                return False
        return True

    def _choose(self, stage: int, most: int, sizing: bool) -> tuple[Value, bool]:
        """Return the entries with the best prospects, and whether they are all that have any."""
        own, bar = self.entries[stage], self.best.find_bar()
        others = self._bound_others(stage)[:, own.cell]
        prospect = (own.bounds + others).min(0)
        at = np.flatnonzero(prospect < bar)
        if not (is_all := len(at) <= most):
            at = np.sort(
                at[_order_with_variety(prospect[at], own.floors.mildest.small[at], most // 8)[:most]]
            )
        if sizing:
            new = at[~own.sized[at]]
            ceiling = _find_ceiling(bar, others[:, new])
            own.bounds = own.bounds + np.zeros((len(self.scorer.levels), 1))
            own.bounds[:, new] = size_stages(own.floors, new, own.floors.mildest.take(new), ceiling).score
            own.sized[new] = True
        return at[(own.bounds[:, at] + others[:, at]).min(0) < bar], is_all

    def _join(
        self, chosen: Sequence[Value], trains: Value, steps: Value, sums: Value
    ) -> Iterator[tuple[Value, Value]]:
        """Yield, in batches with their bounds, the ways to end these trains with chosen entries."""
        stage, splits = len(trains), self.splits
        own, at = self.entries[stage], chosen[stage]
        own_steps, ahead = splits.parts[stage].steps[own.floors.pair[at]], splits.find_slice(stage, steps)
        rest = _find_least_by(own.ahead[at], own.bounds[:, at], max(ahead.max(), own.ahead.max()) + 1)
        is_last, span = stage == self.count - 1, 100
        ends = (np.clip(each - steps, 0, span / 2) for each in self.scope.steps) if is_last else (0, span / 2)
        first, end = (np.searchsorted(own.ahead[at] * span + own_steps, ahead * span + each) for each in ends)
        least = (sums + rest[:, ahead]).min(0)
        waiting = np.flatnonzero((first < end) & (least < self.best.find_bar()))
        waiting = waiting[np.argsort(least[waiting], kind="stable")]
        while len(waiting := waiting[least[waiting] < self.best.find_bar()]):
            some = waiting[: np.searchsorted(np.cumsum((end - first)[waiting]), _MOST_JOINED) + 1]
            waiting, counts = waiting[len(some) :], (end - first)[some]
            self.scorer.spend("joined", counts.sum())
            start = np.repeat(some, counts)
            added = np.arange(len(start)) + np.repeat(end[some] - np.cumsum(counts), counts)
            longer, more = np.vstack([trains[:, start], at[added]]), sums[:, start] + own.bounds[:, at[added]]
            if is_last:
                yield longer, more.min(0)
            else:
                yield from self._join(chosen, longer, steps[start] + own_steps[added], more)

    def _accumulate_ratios(self, trains: Value) -> Value:
        """Return the ratio ahead of each stage and last the overall ratio, for each train."""
        ratios = [np.ones(trains.shape[1])]
        for stage, at in enumerate(trains):
            trials = self.entries[stage].floors.mildest
            ratios.append(ratios[-1] * (trials.driven[at] / trials.driver[at]))
        return np.array(ratios)

    def size(self, trains: Value) -> None:
        """Size trains exactly, and offer those that beat the bar. They are entries, by stage and train."""
        bar, ratios = self.best.find_bar(), self._accumulate_ratios(trains)
        scores = np.zeros((self.count, len(self.scorer.levels), trains.shape[1]))
        for stage, at in enumerate(trains):
            scores[stage] = self.entries[stage].bounds[:, at]
        self.scorer.spend("train", trains.shape[1])
        designs: list[Value] = []
        for stage in reversed(range(self.count)):
            own, at = self.entries[stage], trains[stage]
            trials = self.splits.make_trials(stage, own.floors.pair[at], ratios[stage], ratios[-1])
            if stage == self.count - 1:
                trials = replace(trials, error_pct=self.scope.find_error_pct(ratios[-1]))
            # Many trains share a stage, which is sized once.
            key = at + 1j * (ratios[stage] + np.nan_to_num(trials.torque)).round(9)
            _, first, same = np.unique(key, return_index=True, return_inverse=True)
            others = _find_least_by(same, np.delete(scores, stage, 0).sum(0), len(first))
            sizes = size_stages(own.floors, at[first], trials.take(first), _find_ceiling(bar, others))
            scores[stage] = sizes.score[:, same]
            designs.insert(0, sizes.design[:, same])
        tiers, factors = split_penalty(self.scope.penalise_whole(ratios[-1]))
        own_tiers, totals = np.divmod(scores.sum(0), SCORE_RANGE)
        totals = np.nan_to_num((own_tiers + tiers) * SCORE_RANGE + totals * factors, nan=np.inf)
        self.best.ranked += trains.shape[1]
        level, totals = totals.argmin(0), totals.min(0)
        for index in np.argsort(totals, kind="stable").tolist():
            if not totals[index] < bar:
                break
            teeth = (self.entries[stage].floors.mildest.take(at) for stage, at in enumerate(trains[:, index]))
            train = tuple(
                (*design[level[index], index].tolist(), int(pair.driver), int(pair.driven))
                for design, pair in zip(designs, teeth, strict=True)
            )
            self.best.offer(float(totals[index]), train)
            bar = self.best.find_bar()

    def _list_batches(self, chosen: Sequence[Value], size: int) -> Iterator[Value]:
        """Yield the trains of these entries, the likeliest first, for as long as any could beat the bar."""
        nothing = np.zeros((0, 1), np.intp), np.zeros(1), np.zeros((1, 1))
        for trains, bounds in self._join(chosen, *nothing):
            at = np.flatnonzero(bounds < self.best.find_bar())
            at = at[self.scope.penalise_whole(self._accumulate_ratios(trains[:, at])[-1]) < RULED_OUT]
            # The bar falls only as the list fills, and that takes trains with different small sprockets.
            kinds = np.zeros(len(at))
            for stage, entries in enumerate(trains[:, at]):
                kinds = kinds * 1e4 + self.entries[stage].floors.mildest.small[entries]
            at = at[_order_with_variety(bounds[at], kinds, size // self.best.top // 2 + 1)]
            while len(at := at[bounds[at] < self.best.find_bar()]):
                yield trains[:, at[:size]]
                at, size = at[size:], min(size * 8, _MOST_TRAINS)

    def run(self) -> Iterator[None]:
        """Search ever more entries, pausing between rounds so that searches can lower each other's bar."""
        # The ends are the likeliest to have no design, and they narrow down the middle, which is far larger.
        ends, middle = (self.count - 1, 0), range(1, self.count - 1)
        if not (self._lay_floors(ends) and self._lay_floors(middle)):
            return
        most = _FIRST_ENTRIES
        while True:
            found = {stage: self._choose(stage, most, most > _FIRST_ENTRIES) for stage in (*ends, *middle)}
            is_all = all(whole for _, whole in found.values())
            batches = self._list_batches(
                [found[stage][0] for stage in range(self.count)], min(most, _MOST_TRAINS)
            )
            # Until the last round, one batch is enough to lower the bar.
            for trains in batches if is_all and most > _FIRST_ENTRIES else islice(batches, 1):
                self.size(trains)
            if is_all and next(batches, None) is None:
                return
            most *= 5
            yield

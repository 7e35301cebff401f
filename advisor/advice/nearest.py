"""Picking, from a grid of designs near a given one, the nearest that mends some rules.

But for the margin wanted, a design's distance is the same whichever rules it is to mend. So each design is
judged once, and each broken rule then picks from those that mend it.
"""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from advisor.advice.baseline import Baseline
from advisor.advice.weighing import weigh_side_effects, weigh_thinness
from advisor.engine.candidates import Candidates, Indices
from advisor.engine.logic import SLACK, TRUE, Value, spread
from advisor.engine.ranking import find_least_margin
from advisor.engine.rules import Rule
from advisor.engine.screening import FIRST_BATCH, LARGEST_BATCH, POSSIBLE
from advisor.kinds.records import Candidate

# Up to this size, judging every design is quicker than ruling some out.
_SMALL_GRID = 6000
_FARTHEST = 1e300


class _Lines(Candidates):
    """Some lines along a grid's last axis, as a grid of two axes."""

    def __init__(self, grid: Candidates, lines: Indices) -> None:
        super().__init__(grid.book, {})
        self.shape = len(lines), grid.shape[-1]
        self._grid, self._place = grid, np.unravel_index(lines, grid.shape[:-1])

    def _work_out(self, name: str) -> Value:
        value = self._grid.values.get(name)
        if value is None:
            return super()._work_out(name)
        if not value.ndim:
            return value
        lines = zip(self._place, value.shape[:-1], strict=True)
        own: Value = value[tuple(at if size > 1 else 0 for at, size in lines)]
        return own


class _Piece:
    """Designs that are judged together, and only once some of them mend a rule."""

    def __init__(
        self, designs: Candidates, cells: Indices, rules: Sequence[Rule], baseline: Baseline
    ) -> None:
        self.designs, self.cells, self.rules, self.baseline = designs, cells, rules, baseline
        self._holding: dict[str, Value] = {}

    def mark_mending(self, mended: Sequence[Rule]) -> Value:
        mending = TRUE
        for rule in mended:
            if rule.id not in self._holding:
                self._holding[rule.id] = rule.holds(self.designs) == 1
            if not (mending := mending & self._holding[rule.id]).any():
                break
        return mending

    @cached_property
    def _side_effects(self) -> Value:
        touched = (rule for rule in self.rules if self.baseline.recall(rule, self.designs) != 1)
        return weigh_side_effects(self.designs, ((rule, self.baseline.states[rule.id]) for rule in touched))

    @cached_property
    def _margin(self) -> Value:
        return find_least_margin(self.designs, self.rules)

    def weigh(self, wanted_margin: float) -> Value:
        """Return all that counts against each design, besides the size of the change."""
        return self._side_effects + weigh_thinness(self.designs, self._margin, wanted_margin)

    def find_nearest(self, mended: Sequence[Rule], wanted_margin: float, limit: float) -> tuple[float, int]:
        """Return the least distance and that design's cell. Past the limit, it may be given as infinite."""
        designs, mending = self.designs, self.mark_mending(mended)
        if mending.any():
            change = np.fmin(designs["distance"], _FARTHEST)
            mending = mending & (change <= limit)
            if POSSIBLE in designs.book.facts:
                mending = mending & (designs[POSSIBLE] == 1)
        if not mending.any():
            return math.inf, 0
        distances = np.where(mending, change + self.weigh(wanted_margin), np.inf).reshape(-1)
        nearest = distances.argmin()
        return float(distances[nearest]), int(self.cells[nearest])


class Survey:
    """One neighbourhood, as far as it has been judged.

    A large one is judged in pieces: the most promising lines first, until no other could be nearer.
    """

    def __init__(self, grid: Candidates, baseline: Baseline) -> None:
        self.grid, self.baseline = grid, baseline
        self._pieces: list[_Piece] = []
        self._waiting = np.zeros(0, bool)
        if len(grid) > _SMALL_GRID and len(grid.shape) > 1:
            self._waiting = np.ones(math.prod(grid.shape[:-1]), bool)
        elif len(grid):
            self._pieces.append(
                _Piece(baseline.compare(grid), np.arange(len(grid)), baseline.binding, baseline)
            )

    @cached_property
    def _outline(self) -> _Piece:
        """Each line at its best, with the rules that can be judged on that: no design in it does better."""
        grid, book = self.grid, self.grid.book
        at_best = Candidates(book, {**grid.columns, **book.best})
        rules = [
            rule
            for rule in self.baseline.binding
            if (rule.text.capacity or book.untouched_by_best.issuperset(rule.names))
            and not rule.find_axes(at_best) >> (len(grid.shape) - 1)
        ]
        at_best.shape = (*grid.shape[:-1], 1)
        return _Piece(at_best, np.arange(len(at_best)), rules, self.baseline)

    def _find_floors(self, mended: Sequence[Rule], wanted_margin: float, limit: float) -> Value:
        """Return for each line a distance that none of its designs which mend the rules is under."""
        if limit < _FARTHEST and "_outline" not in vars(self):
            changes = spread(np.fmax(self.grid["least_distance"], 0), (*self.grid.shape[:-1], 1)).reshape(-1)
            if np.count_nonzero(changes <= limit) * self.grid.shape[-1] <= _SMALL_GRID:
                return changes - SLACK
        outline, untouched = self._outline, self.grid.book.untouched_by_best
        ids = {rule.id for rule in mended}
        mending = outline.mark_mending([rule for rule in outline.rules if rule.id in ids])
        if not mending.any():
            return np.full(len(self._waiting), np.inf)
        floors = np.fmax(outline.designs["least_distance"], 0) + outline.weigh(wanted_margin) - SLACK
        self.grid.values |= {name: v for name, v in outline.designs.values.items() if name in untouched}
        return np.where(mending, floors, np.inf).reshape(-1)

    def _take_piece(self, lines: Indices) -> _Piece:
        length = self.grid.shape[-1]
        cells = (lines[:, None] * length + np.arange(length)).reshape(-1)
        self._waiting[lines] = False
        self._pieces.append(_Piece(_Lines(self.grid, lines), cells, self.baseline.binding, self.baseline))
        return self._pieces[-1]

    def find_nearest(self, mended: Sequence[Rule], limit: float) -> tuple[float, Candidate] | None:
        """Return the nearest design within the limit that mends the rules, with its distance."""
        wanted, limit = self.baseline.choose_margin(mended), min(limit, _FARTHEST)
        best = min((each.find_nearest(mended, wanted, limit) for each in self._pieces), default=(math.inf, 0))
        if self._waiting.any():
            floors, size = self._find_floors(mended, wanted, limit), FIRST_BATCH
            while len(lines := np.flatnonzero(self._waiting & (floors <= min(best[0], limit)))):
                if len(lines) > (count := max(size // self.grid.shape[-1], 1)):
                    lines = np.sort(lines[np.argpartition(floors[lines], count)[:count]])
                best = min(best, self._take_piece(lines).find_nearest(mended, wanted, min(best[0], limit)))
                size = min(size * 4, LARGEST_BATCH)
        return (best[0], Candidate(self.grid.take_one(best[1]))) if best[0] <= limit else None

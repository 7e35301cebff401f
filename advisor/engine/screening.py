"""Judging the cheap rules on the whole grid, and listing only the candidates that survive them."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from advisor.engine.candidates import Candidates, Indices, narrow_to
from advisor.engine.facts import FactBook
from advisor.engine.logic import TRUE, Value
from advisor.engine.penalties import NO_PENALTY, RULED_OUT, compute_penalty, split_penalty
from advisor.engine.rules import Rule

# Candidates listed at a time. The first batch is small as it often settles the matter; the largest
# bounds the memory and keeps the arrays in the processor's cache.
FIRST_BATCH = 1 << 11
LARGEST_BATCH = 1 << 16
# The shares of a grid, and of one axis, that must be left at most for a copy to pay.
_SPARSE, _WORTH_NARROWING = 0.3, 0.4

POSSIBLE = "possible"
"""A kind may define this fact; a candidate for which it is not true is not a design at all."""

CostFloor = Callable[[Candidates], Value]
"""The least cost along a grid's last axis, or less."""


class Batch(NamedTuple):
    cells: Indices
    penalties: Value
    next_tier: float
    """No later candidate is in a lower tier than this."""
    next_floor: float
    """In that tier, no later candidate has a lower product of cost and penalty factor than this."""


class Screen(NamedTuple):
    grid: Candidates
    parts: list[Value]
    """Arrays whose broadcast sum is each candidate's penalty so far."""
    waiting: list[Rule]
    """The rules that are less work to judge on lists of the survivors."""
    is_sifted: bool = True
    """False if the lists still hold candidates that are not possible."""

    def list_batches(
        self, limit: float, floor: CostFloor | None = None, first: int = FIRST_BATCH
    ) -> Iterator[Batch]:
        """Yield the survivors in whole lines along the last axis: the lowest tier, then the cheapest."""
        shape = self.grid.shape if len(self.grid.shape) > 1 else (1, len(self.grid))
        lines, length = (*shape[:-1], 1), shape[-1]
        parts = [np.reshape(part, (1,) * (len(shape) - part.ndim) + part.shape) for part in self.parts]
        least = np.broadcast_to(sum(part.min(-1, keepdims=True) for part in parts), lines).reshape(-1)
        alive = np.flatnonzero(least <= limit)
        tier, cost = split_penalty(least[alive])
        if floor and len(self.grid.shape) > 1:
            cost *= np.broadcast_to(np.fmax(floor(self.grid), 0), lines).reshape(-1)[alive]
        else:
            cost *= 0
        order = np.lexsort((cost, tier))
        start, size = 0, min(first, LARGEST_BATCH)
        while start < len(order):
            end = start + max(size // length, 1)
            chosen = alive[order[start:end]]
            place = np.unravel_index(chosen, shape[:-1])
            total = sum((np.broadcast_to(part, shape)[place] for part in parts), NO_PENALTY)
            line, along = np.nonzero(total <= limit)
            later = (tier[order[end]], cost[order[end]]) if end < len(order) else (math.inf, math.inf)
            yield Batch(chosen[line] * length + along, total[line, along], *later)
            start, size = end, min(size * 3, LARGEST_BATCH)


def _find_survivors(parts: Iterable[Value], limit: float) -> dict[int, Indices] | None:
    """Return the positions to keep along each axis that can be narrowed, or None if no candidate is left."""
    surviving: dict[int, Value] = {}
    for part in parts:
        alive: Value = part <= limit
        count = np.count_nonzero(alive)
        if not count:
            return None
        # One axis at a time, from the front, is many times quicker than over several axes at once.
        for axis, size in enumerate(alive.shape if count < alive.size else ()):
            if size > 1:
                surviving[axis] = surviving.get(axis, TRUE) & alive.reshape(size, -1).any(1)
            alive = np.asarray(alive.any(0) if 1 < size < alive.size else alive[0])
    if not all(marks.any() for marks in surviving.values()):
        return None
    return {
        axis: np.flatnonzero(alive)
        for axis, alive in surviving.items()
        if np.count_nonzero(alive) <= _WORTH_NARROWING * len(alive)
    }


def mark_strong_enough(grid: Candidates, rules: Sequence[Rule]) -> Value:
    """False for lines that break a capacity rule even with every fact that has a `best` at its best."""
    best, strong, dimensions = grid.book.best, TRUE, _count_dimensions(grid)
    rules = [rule for rule in rules if rule.text.capacity and rule.severity == "must"]
    if best and rules and len(grid) > FIRST_BATCH:
        untouched = grid.book.untouched_by_best
        known = {name: value for name, value in grid.values.items() if name in untouched}
        at_best = Candidates(grid.book, known | best)
        for rule in rules:
            axes = rule.find_axes(at_best)
            is_quick = axes.bit_count() < dimensions or len(grid) <= LARGEST_BATCH
            if is_quick and not axes >> (len(grid.shape) - 1):
                holds = rule.holds(at_best)
                strong = strong & (holds if holds.dtype == bool else holds != 0)
        grid.values.update({name: value for name, value in at_best.values.items() if name in untouched})
    return strong


def _count_dimensions(grid: Candidates) -> int:
    return max(sum(size > 1 for size in grid.shape), 1)


class _Screener:
    """A grid that is narrowed as its candidates are ruled out."""

    def __init__(self, grid: Candidates, limit: float) -> None:
        self.grid, self.limit = grid, limit
        self.parts: dict[tuple[int, ...], Value] = {(): NO_PENALTY}
        self._has_news = False

    def add(self, penalty: Value) -> None:
        if penalty is not NO_PENALTY and (penalty.ndim or penalty):
            self._has_news = True
            earlier = self.parts.get(penalty.shape)
            self.parts[penalty.shape] = penalty if earlier is None else earlier + penalty

    def narrow(self) -> bool:
        """Drop the rows and columns that hold no survivor. Return whether any is left."""
        kept = _find_survivors(self.parts.values(), self.limit) if self._has_news else {}
        if kept:
            parts, self.grid, self.parts = self.parts, self.grid.narrow(kept), {(): NO_PENALTY}
            for part in parts.values():
                self.add(narrow_to(part, kept))
        self._has_news = kept is None
        return kept is not None

    def count_survivors(self) -> float:
        """Return the most that there can be."""
        return len(self.grid) * min(
            (np.count_nonzero(part <= self.limit) / part.size for part in self.parts.values()), default=1
        )


def list_shortcuts(book: FactBook, rules: Sequence[Rule]) -> list[str]:
    """Return the quick conditions without which these rules cannot all hold."""
    musts = {rule.id for rule in rules if rule.severity == "must" and not rule.is_own}
    return [name for name in book.shortcuts if musts.issuperset(book.facts[name].implied_by)]


def lay_out_lines(grid: Candidates, cells: Indices, axes: int) -> Candidates:
    """Return these candidates along the first axis of a grid whose other axes are empty."""
    rows, shape = grid.take(cells), (len(cells), *[1] * (axes - 1))
    columns = {name: rows[name].reshape(shape) if rows[name].ndim else rows[name] for name in grid.columns}
    lines = Candidates(grid.book, columns)
    lines.shape = shape
    return lines


def sift_by_shortcuts(grid: Candidates, rules: Sequence[Rule]) -> Candidates:
    """Return the candidates that pass the rules' shortcuts, one to a line; or the grid, if many do."""
    passing = np.ones(grid.shape, bool)
    for name in list_shortcuts(grid.book, rules):
        passing &= grid[name] != 0
    if passing.mean() > _SPARSE:
        return grid
    return lay_out_lines(grid, np.flatnonzero(passing), 2)


def screen_grid(grid: Candidates, rules: Sequence[Rule], limit: float, among: Value) -> Screen | None:
    """Return None if no candidate `among` those marked can have a penalty within the limit."""
    share = np.count_nonzero(among) / among.size if len(grid) else 0
    if not share:
        return None
    screener, facts = _Screener(grid, limit), grid.book.facts
    screener.add(~among * RULED_OUT)
    if share < _SPARSE:
        screener.narrow()
    dimensions = _count_dimensions(screener.grid)
    spans = [(rule, rule.find_axes(screener.grid).bit_count()) for rule in rules]
    waiting = [rule for rule, span in spans if span >= dimensions]
    # The grid is narrowed after each step, so what rules out most for least work comes first.
    for rule, span in spans:
        if span < dimensions - 1:
            screener.add(compute_penalty(rule, screener.grid))
    for name in list_shortcuts(grid.book, rules):
        if not screener.narrow():
            return None
        screener.add((screener.grid[name] == 0) * RULED_OUT)
    if not among.ndim and screener.narrow():
        screener.add(~mark_strong_enough(screener.grid, waiting) * RULED_OUT)
    if not screener.narrow():
        return None
    grid, survivors = screener.grid, max(screener.count_survivors(), FIRST_BATCH)
    is_sifted = POSSIBLE not in facts or grid.count_cells_along(grid.find_axes(POSSIBLE)) <= min(
        survivors, LARGEST_BATCH
    )
    if POSSIBLE in facts and is_sifted:
        screener.add((grid[POSSIBLE] != 1) * RULED_OUT)
    for rule in (rule for rule, span in spans if span == dimensions - 1):
        if len(grid) > survivors and grid.count_cells_along(rule.find_axes(grid)) > survivors:
            waiting.append(rule)
        else:
            screener.add(compute_penalty(rule, grid))
    if not screener.narrow():
        return None
    waiting.sort(key=lambda rule: (rule.severity != "must", not rule.text.capacity))
    return Screen(screener.grid, list(screener.parts.values()), waiting, is_sifted)

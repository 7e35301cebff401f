"""A duty that varies: the same candidates, seen at each of its operating points."""

from collections.abc import Callable, Mapping, Sequence

import numpy as np

from advisor.engine.candidates import Candidates
from advisor.engine.logic import Value
from advisor.lean import record

Scales = Mapping[str, Value | float]
"""One operating point, as the factor on each fact that varies."""


@record
class Duty:
    varied: frozenset[str]
    """The facts that a point scales. All that follow from them are worked out afresh."""
    list_scales: Callable[[Candidates], Sequence[Scales]]
    named_by: str
    """The fact by which a finding names its point."""
    load_groups: tuple[str, ...]
    """The groups of values that are shown at the point with the least margin."""
    time_shares: tuple[float, ...] = ()
    """With these, a fact that is a `life` adds up the damage of every point."""
    finer: "Duty | None" = None
    """More points, for the notes, which no search has to judge."""

    def list_points(self, candidates: Candidates) -> list[Candidates]:
        if self not in candidates.points:
            candidates.points[self] = [
                {name: candidates[name] * scale for name, scale in scales.items()}
                for scales in self.list_scales(candidates)
            ]
        # Were the views kept too, they would point back, and large grids would wait for the collector.
        return [_AtPoint(candidates, values, self.varied) for values in candidates.points[self]]

    def sum_up(self, candidates: Candidates, governing: Value | None = None) -> Candidates:
        """Return the candidates with their lives over the whole duty, and their loads at the points given."""
        return _OverDuty(candidates, self, governing)


class _View(Candidates):
    """Candidates that take most of their facts from others."""

    def __init__(self, base: Candidates) -> None:
        super().__init__(base.book, {})
        self.base, self.shape = base, base.shape

    def take_one(self, cell: int) -> Candidates:
        return self.base.take_one(cell)


class _AtPoint(_View):
    def __init__(self, base: Candidates, values: dict[str, Value], varied: frozenset[str]) -> None:
        super().__init__(base)
        self.values, self._varied = values, varied

    def _work_out(self, name: str) -> Value:
        is_steady = self._varied.isdisjoint(self.book.find_sources(name)) or name not in self.book.formulas
        return self.base[name] if is_steady else super()._work_out(name)


class _OverDuty(_View):
    def __init__(self, base: Candidates, duty: Duty, governing: Value | None) -> None:
        super().__init__(base)
        self._duty, self._governing = duty, governing

    def _work_out(self, name: str) -> Value:
        fact, duty = self.book.facts[name], self._duty
        governing = self._governing if fact.group in duty.load_groups else None
        if governing is None and not fact.life:
            return self.base[name]
        values = np.array([np.broadcast_to(point[name], self.shape) for point in duty.list_points(self.base)])
        if governing is not None:
            return np.take_along_axis(values, np.broadcast_to(governing, self.shape)[None], 0)[0]
        if not duty.time_shares:
            return values.min(0)
        # Miner's rule: each point uses up its share of the time over the life that it would give.
        return 1 / np.average(1 / values, 0, duty.time_shares)

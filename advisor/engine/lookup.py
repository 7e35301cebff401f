"""Tables of any number of axes, looked up on whole arrays."""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any, Literal, NamedTuple, Self

import numpy as np
from pydantic import Field, model_validator

from advisor.engine.functions import Function
from advisor.engine.logic import Value
from advisor.engine.sources import Mark, Source
from advisor.files.documents import Strict

# For more, it is quicker to take a level's number as its slot than to search for it.
_FEW_FIGURES = 200


class Place(NamedTuple):
    """Where a figure, or each of an array of figures, falls on an axis."""

    slot: Value | int
    fraction: Value | float | None = None
    """Between points: how far it lies from that slot towards the next; NaN if it is outside the table."""


class Axis(Strict):
    """Named levels, bands that end at `up_to`, bands that begin at `starts`, or `points` to interpolate."""

    name: str
    labels: tuple[str, ...] = ()
    up_to: tuple[float, ...] = ()
    starts: tuple[float, ...] = ()
    points: tuple[float, ...] = ()
    below: Literal["nearest", "unknown"] = "unknown"
    above: Literal["nearest", "unknown"] = "unknown"

    @model_validator(mode="after")
    def _require_one_sort(self) -> Self:
        if sum(map(bool, (self.labels, self.up_to, self.starts, self.points))) != 1:
            raise ValueError("give one of labels, up_to, starts and points")
        edges = self.up_to or self.starts or self.points
        if list(edges) != sorted(set(edges)):
            raise ValueError("the figures must rise")
        return self

    def __len__(self) -> int:
        return len(self.labels or self.up_to or self.starts or self.points)

    def list_slots(self) -> list[int]:
        """Return the cell of each slot, or -1 for unknown. What is outside the bands has slots too."""
        cells, last = list(range(len(self))), len(self) - 1
        if self.up_to:
            return [*cells, last if self.above == "nearest" else -1, -1]
        if self.starts:
            return [0 if self.below == "nearest" else -1, *cells, -1]
        return cells if self.points else [*cells, -1]

    @cached_property
    def _edges(self) -> Value:
        """NaN sorts last, so one more edge gives it the last slot."""
        if self.points or self.up_to:
            return np.array(self.points or (*self.up_to, np.inf))
        return np.array((*(self.starts or range(1, len(self))), np.nan))

    @cached_property
    def _scale(self) -> tuple[Value, Value, float | None, float | None]:
        below, above = (None if side == "nearest" else np.nan for side in (self.below, self.above))
        return self._edges, np.arange(len(self), dtype=float), below, above

    def locate(self, x: Value | float) -> Place:
        if self.labels and isinstance(x, np.ndarray) and x.size > _FEW_FIGURES:
            return Place(np.fmin(np.maximum(x, 0), len(self.labels)).astype(np.intp))
        if not self.points:
            return Place(self._edges.searchsorted(x, "left" if self.up_to else "right"))
        position = np.interp(x, *self._scale)
        if isinstance(position, np.ndarray):
            slot = np.fmax(position, 0).astype(np.intp)
            return Place(slot, position - slot)
        return Place(0, math.nan) if math.isnan(position) else Place(int(position), float(position) % 1)


def _blend(cells: Value, at: Value, steps: Sequence[tuple[Value, Value]]) -> Value:
    """Interpolate a flat table along some axes, each given by the step to its next cell and the fraction."""
    if not steps:
        return cells.take(at)
    (step, fraction), later = steps[0], steps[1:]
    return _blend(cells, at, later) * (1 - fraction) + _blend(cells, at + step, later) * fraction


def _gather(table: Value, places: Sequence[Place]) -> Value:
    """Look up arrays of places, one for each axis of the table."""
    if len(places) == 1 and places[0].fraction is None:
        return table.take(places[0].slot)
    at: Any = None
    steps: list[Any] = []
    stride = 1
    for (slot, fraction), size in zip(reversed(places), reversed(table.shape), strict=True):
        at = slot if at is None else at + slot * stride
        if fraction is not None:
            # Exactly on a point the neighbour is not read, so an empty cell beside it does no harm.
            steps.append(((fraction > 0) * stride, fraction))
        stride *= size
    return _blend(table.ravel(), at, steps)


def _read_numbers(values: Any) -> Any:
    if isinstance(values, list):
        return [_read_numbers(value) for value in values]
    return np.nan if values is None else np.inf if values == "unlimited" else float(values)


class Table(Strict):
    """With no axes it is a constant, named like a fact; else it is called like a function."""

    title: str
    sources: tuple[Source, ...] = Field(min_length=1)
    mark: Mark = "published"
    note: str = ""
    internal: bool = False
    """It is left out of the reference, as an internal fact is."""
    axes: tuple[Axis, ...] = ()
    values: Any

    @cached_property
    def cells(self) -> Value:
        return np.array(_read_numbers(self.values), dtype=float)

    @cached_property
    def slots(self) -> Value:
        """The cells, as the axes' places count them."""
        with_unknown = np.full([size + 1 for size in self.cells.shape], np.nan)
        with_unknown[(slice(-1),) * len(self.axes)] = self.cells
        return with_unknown[np.ix_(*(axis.list_slots() for axis in self.axes))]

    @model_validator(mode="after")
    def _require_fit_to_axes(self) -> Self:
        expected = tuple(len(axis) for axis in self.axes)
        if self.cells.shape != expected:
            raise ValueError(f"the values have shape {self.cells.shape}, the axes {expected}")
        return self

    def look_up(self, *arguments: Value | float) -> Value:
        """Single figures are dealt with first, which leaves a smaller table for the arrays."""
        table = self.slots
        arrays: list[Place] = []
        for axis, argument in zip(self.axes, arguments, strict=True):
            slot, fraction = place = axis.locate(argument)
            if isinstance(slot, np.ndarray):
                arrays.append(place)
                continue
            before: Any = (slice(None),) * len(arrays)
            here = table[*before, slot]
            if fraction:
                here = here * (1 - fraction) + table[*before, slot + (fraction > 0)] * fraction
            table = here
        return _gather(table, arrays) if arrays else table

    def make_function(self) -> Function:
        return Function(self.look_up, len(self.axes), labels=tuple(axis.labels or None for axis in self.axes))

"""Candidate designs as a grid of broadcast arrays, with facts worked out on demand.

A fact is an array only along the axes that it depends on, so a grid of a million candidates costs
little until a fact spans all of it.
"""

import math
from collections.abc import Mapping
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from advisor.engine.expressions import Expression
from advisor.engine.facts import FactBook
from advisor.engine.logic import UNKNOWN, Numbers, Value, has_unknown, make_value, spread
from advisor.engine.stopping import stop_if_asked

Indices = NDArray[np.intp]
Columns = dict[str, Numbers]
"""The facts that are given, not worked out, by name."""
# For so few rows it is quicker to work a fact out than to ask where that is less work.
_FEW_ROWS = 256
# A longer list is not kept in memory for the sake of one that was taken from it.
_MOST_ROWS_KEPT = 1 << 13


@lru_cache(maxsize=256)
def _find_axes_of_shape(shape: tuple[int, ...]) -> int:
    return sum(1 << axis for axis, size in enumerate(shape) if size != 1)


@lru_cache(maxsize=256)
def _count_cells(shape: tuple[int, ...], axes: int) -> int:
    return math.prod(size for axis, size in enumerate(shape) if axes >> axis & 1)


@lru_cache(maxsize=256)
def _join_shapes(shapes: frozenset[tuple[int, ...]]) -> tuple[int, ...]:
    return np.broadcast_shapes(*shapes) if shapes else ()


class Candidates:
    """`columns` are numbers, or float arrays that all have the same number of axes and broadcast together.

    A column takes the place of the fact's formula. With no array among them there is one candidate.
    Work under `np.errstate(all="ignore")`: NaN and infinity are ordinary values here.
    """

    def __init__(self, book: FactBook, columns: Mapping[str, Numbers]) -> None:
        stop_if_asked()
        self.book = book
        self.columns = {name: make_value(column) for name, column in columns.items()}
        self.values = dict(self.columns)
        self._varying = {name for name, column in self.columns.items() if column.ndim}
        self.shape = _join_shapes(frozenset([self.columns[name].shape for name in self._varying]))
        self._axes: dict[str, int] = {}
        self.points: dict[object, list[dict[str, Value]]] = {}
        """The facts worked out so far at each operating point of a duty that varies."""

    def __len__(self) -> int:
        return math.prod(self.shape)

    def __getitem__(self, name: str) -> Value:
        value = self.values.get(name)
        if value is None:
            value = self.values[name] = self._work_out(name)
        return value

    def _work_out(self, name: str) -> Value:
        formula = self.book.formulas.get(name)
        return formula.run(self) if formula else UNKNOWN

    def flatten(self, name: str) -> Value:
        """The fact for every candidate, as one array."""
        return spread(self[name], self.shape).reshape(-1)

    def find_axes(self, name: str) -> int:
        """A bit for each axis along which the fact varies."""
        axes = self._axes.get(name)
        if axes is None:
            if name in self.values:
                axes = _find_axes_of_shape(self.values[name].shape)
            elif name in self.book.formulas and not self._varying.isdisjoint(self.book.find_sources(name)):
                axes = self.find_axes_read_by(self.book.formulas[name])
            else:
                axes = 0
            self._axes[name] = axes
        return axes

    def find_axes_read_by(self, expression: Expression) -> int:
        """Leaves out the branches that no candidate takes."""
        axes = 0
        for name in expression.names:
            axes |= self.find_axes(name)
        for test, then, otherwise in expression.branches:
            if tested := self.find_axes_read_by(test):
                axes |= tested | self.find_axes_read_by(then) | self.find_axes_read_by(otherwise)
            elif not has_unknown(outcome := test.run(self)):
                axes |= self.find_axes_read_by(then if outcome else otherwise)
        return axes

    def count_cells_along(self, axes: int) -> int:
        return _count_cells(self.shape, axes)

    def narrow(self, kept: Mapping[int, Indices]) -> "Candidates":
        """The grid with only these positions along these axes."""
        narrow = Candidates(self.book, {})
        arrays = {name: narrow_to(value, kept) for name, value in self.values.items() if value.ndim}
        narrow.columns, narrow._varying = self.values | arrays, set(arrays)
        narrow.values = dict(narrow.columns)
        narrow.shape = tuple(
            len(kept[axis]) if axis in kept else size for axis, size in enumerate(self.shape)
        )
        narrow._axes = dict(self._axes) if narrow.shape.count(1) == self.shape.count(1) else {}
        return narrow

    def take(self, cells: Indices) -> "CandidateList":
        """Some of the candidates, by their positions in the flattened grid."""
        return CandidateList(self, cells)

    def take_one(self, cell: int) -> "Candidates":
        """A single candidate, all of whose facts are scalars."""
        place = np.unravel_index(cell, self.shape) if self.shape else ()
        return Candidates(self.book, {name: _get_cell(value, place) for name, value in self.columns.items()})


def _get_cell(value: Value, place: tuple[np.intp, ...]) -> Value:
    if not isinstance(value, np.ndarray):
        return value
    return value[tuple(index if size > 1 else 0 for index, size in zip(place, value.shape, strict=True))]


def narrow_to(value: Value, kept: Mapping[int, Indices]) -> Value:
    if value.ndim:
        for axis, positions in kept.items():
            if value.shape[axis] > 1:
                value = value.take(positions, axis)
    return value


class CandidateList(Candidates):
    """A list of candidates from a grid. A fact is fetched from the grid where that is less work."""

    def __init__(self, grid: Candidates, cells: Indices) -> None:
        super().__init__(grid.book, {})
        self.grid = grid
        self.cells = cells
        self.shape = (len(cells),)
        self._positions: dict[tuple[int, ...], Indices] = {grid.shape: cells}
        self._place: tuple[Indices, ...] = ()
        self._earlier: list[tuple[dict[str, Value], Indices]] = []
        """The facts of the lists that this one was taken from, each with its rows in them."""

    def _work_out(self, name: str) -> Value:
        for values, rows in self._earlier:
            if (value := values.get(name)) is not None:
                return value[rows] if value.ndim else value
        grid, count = self.grid, len(self.cells)
        if (value := grid.values.get(name)) is None:
            if count <= _FEW_ROWS or grid.count_cells_along(grid.find_axes(name)) > count:
                return super()._work_out(name)
            value = grid[name]
        if not value.ndim:
            return value
        return value.flat[0] if value.size == 1 else value.take(self._find_positions_in(value.shape))

    def _find_positions_in(self, shape: tuple[int, ...]) -> Indices:
        if shape not in self._positions:
            self._place = self._place or np.unravel_index(self.cells, self.grid.shape)
            positions = np.zeros(len(self.cells), np.intp)
            for index, size in zip(self._place, shape, strict=True):
                if size > 1:
                    positions = positions * size + index
            self._positions[shape] = positions
        return self._positions[shape]

    def find_axes(self, name: str) -> int:
        return int(bool(self.grid.find_axes(name)))

    def take(self, cells: Indices) -> "CandidateList":
        taken = CandidateList(self.grid, self.cells[cells])
        if len(self.cells) <= _MOST_ROWS_KEPT:
            taken._earlier = [
                (self.values, cells),
                *((values, rows[cells]) for values, rows in self._earlier),
            ]
        return taken

    def take_one(self, cell: int) -> Candidates:
        return self.grid.take_one(self.cells[cell])

"""Helpers with which a kind lays out its candidates as a grid."""

import numpy as np
from numpy.typing import ArrayLike

from advisor.engine.candidates import Candidates
from advisor.engine.facts import FactBook
from advisor.engine.logic import Value
from advisor.kinds.records import Candidate, Neighbourhood


def lay_along(axis: int, values: ArrayLike) -> Value:
    """Return a list of values as one of the three axes of a grid."""
    return np.reshape(values, [-1 if each == axis else 1 for each in range(3)])


def list_counts(book: FactBook, first: str | int, last: str) -> Value:
    """Return the whole numbers from `first` to `last`. A name stands for that constant of the book."""
    start = book.get_constant(first) if isinstance(first, str) else first
    return np.arange(start, book.get_constant(last) + 1)


def list_searched_teeth(book: FactBook) -> Value:
    return list_counts(book, "fewest_searched_teeth", "most_searched_teeth")


def make_neighbourhood(grid: Candidates, present: Candidate, last_resort: bool = False) -> Neighbourhood:
    """Return the grid's designs as possible fixes of the present one."""
    return Neighbourhood(
        lambda: Candidates(grid.book, grid.columns | present.list_present_columns()), last_resort
    )

"""Single candidates as one list: a formula costs little more on a hundred rows than on one."""

from collections.abc import Mapping, Sequence

import numpy as np

from advisor.engine.candidates import Candidates
from advisor.engine.logic import Numbers, Value

FEWEST_STACKED = 6


def list_overruled(single: Candidates) -> frozenset[str]:
    """Return the facts that are given in place of their formulas, in which those of a stack must agree."""
    return frozenset(single.book.formulas.keys() & single.columns.keys())


def stack_columns(singles: Sequence[Mapping[str, Numbers]]) -> dict[str, Value]:
    """Return each column as an array, or as one figure where all agree. One that is left out is unknown."""
    columns = {}
    for name in {name for single in singles for name in single}:
        column = np.array([single.get(name) for single in singles])
        column = column if column.dtype == bool else column.astype(float)
        columns[name] = column[0] if (column == column[0]).all() else column
    return columns


def stack_candidates(singles: Sequence[Candidates]) -> Candidates:
    if len(singles) == 1:
        return singles[0]
    stack = Candidates(singles[0].book, stack_columns([single.columns for single in singles]))
    stack.shape = (len(singles),)
    return stack


def share_facts(stack: Candidates, index: int, single: Candidates) -> None:
    """Hand a candidate its facts from the stack, so that it need not work them out again."""
    shared = {name: value[index] if value.ndim else value for name, value in stack.values.items()}
    single.values = shared | single.values

"""The functions that any expression may call. Angles are in degrees."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from advisor.engine.logic import FALSE, ONE, RELATIONS, SLACK, TRUE, ZERO, Value, compare, has_unknown


class Function(NamedTuple):
    call: Callable[..., Value]
    arguments: int | None = 1
    """None for two or more."""
    gives_truth: bool = False
    labels: tuple[tuple[str, ...] | None, ...] = ()
    """For a table: the names that each argument picks from, or None where it takes a number."""
    definition: str = ""
    """For a kind's own function: what it works out, for a reader with a calculator."""


def _take_first_known(*values: Value) -> Value:
    known = values[0]
    for value in values[1:]:
        if not has_unknown(known):
            break
        known = np.where(np.isnan(known), value, known) if known.ndim else value
    return known


def _take_least(first: Value, second: Value, *more: Value) -> Value:
    """An unknown figure makes the least unknown. For scalars, NumPy's own function is slow."""
    if first.ndim or second.ndim:
        least = np.minimum(first, second)
    else:
        least = first if first <= second or math.isnan(first) else second
    return _take_least(least, *more) if more else least


def _take_greatest(first: Value, second: Value, *more: Value) -> Value:
    if first.ndim or second.ndim:
        greatest = np.maximum(first, second)
    else:
        greatest = first if first >= second or math.isnan(first) else second
    return _take_greatest(greatest, *more) if more else greatest


def _mark_given(value: Value) -> Value:
    if not has_unknown(value):
        return TRUE
    return ~np.isnan(value) if value.ndim else FALSE


def _take_parity(count: Value) -> Value:
    # On an array, % is several times slower.
    return count - 2 * np.floor(count / 2) if count.ndim else count % 2


FUNCTIONS: dict[str, Function] = {
    "abs": Function(abs),
    "sqrt": Function(np.sqrt),
    "exp": Function(np.exp),
    "ln": Function(np.log),
    "floor": Function(lambda x: np.floor(x + SLACK)),
    "ceil": Function(lambda x: np.ceil(x - SLACK)),
    "round": Function(lambda x: np.floor(x + 0.5)),
    "sin": Function(lambda x: np.sin(x * (np.pi / 180))),
    "cos": Function(lambda x: np.cos(x * (np.pi / 180))),
    "tan": Function(lambda x: np.tan(x * (np.pi / 180))),
    "asin": Function(lambda x: np.arcsin(x) * (180 / np.pi)),
    "acos": Function(lambda x: np.arccos(x) * (180 / np.pi)),
    "atan": Function(lambda x: np.arctan(x) * (180 / np.pi)),
    "min": Function(_take_least, None),
    "max": Function(_take_greatest, None),
    "first_known": Function(_take_first_known, None),
    "given": Function(_mark_given, gives_truth=True),
    "odd": Function(lambda x: compare(RELATIONS["=="], _take_parity(x), ONE), gives_truth=True),
    "even": Function(lambda x: compare(RELATIONS["=="], _take_parity(x), ZERO), gives_truth=True),
}

CONSTANTS: dict[str, float] = {"pi": np.pi, "g": 9.80665, "unlimited": np.inf, "unknown": np.nan}

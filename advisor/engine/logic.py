"""Three-valued logic on scalars and arrays: true, false, and NaN for what cannot be known.

Values are NumPy scalars or arrays. A truth is boolean, or 1.0 / 0.0 / NaN where something is unknown.
"""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Value = NDArray[Any]
"""A NumPy scalar stands in for an array of no axes: it behaves as one, and is much quicker."""
Numbers = ArrayLike | None
"""What a value can be made from: a number, a list, an array, or None for unknown."""


def make_value(given: Any) -> Value:
    """Takes `Numbers`. It runs for every column of every design, so the usual sorts come first."""
    sort = type(given)
    if sort is np.float64 or sort is np.bool_:
        value = given
    elif sort is bool:
        value = np.bool_(given)
    elif isinstance(given, np.ndarray):
        value = given if given.ndim else given[()]
    else:
        value = np.float64(math.nan if given is None else given)
    return value


UNKNOWN, TRUE, FALSE, ZERO, ONE = map(make_value, (None, True, False, 0, 1))
# A value that equals its limit on paper must not break it by a rounding error.
SLACK = 1e-9


class Relation(NamedTuple):
    holds: Callable[[Value, Value], Value]
    slack: float = 0
    """What is added to the limit first."""


RELATIONS = {
    "<=": Relation(operator.le, SLACK),
    ">=": Relation(operator.ge, -SLACK),
    "<": Relation(operator.lt, -SLACK),
    ">": Relation(operator.gt, SLACK),
    "==": Relation(lambda a, b: abs(a - b) <= SLACK),
    "!=": Relation(lambda a, b: abs(a - b) > SLACK),
}
# Levels are whole numbers, so no rounding error can come between them.
RELATIONS_OF_LEVELS = {"==": Relation(operator.eq), "!=": Relation(operator.ne)}


def spread(value: Value, shape: tuple[int, ...]) -> Value:
    """Return the value in this shape, for reading only."""
    return value if value.ndim and value.shape == shape else np.broadcast_to(value, shape)


def has_unknown(value: Value) -> bool:
    if not value.ndim:
        return math.isnan(value)
    # The least of some numbers is NaN if any is.
    return value.size > 0 and math.isnan(value.item(value.argmin()))


def compare(relation: Relation, left: Value, right: Value) -> Value:
    if left is UNKNOWN or right is UNKNOWN:
        return UNKNOWN
    result = relation.holds(left, right + relation.slack if relation.slack else right)
    if not result.ndim:
        return UNKNOWN if math.isnan(left) or math.isnan(right) else result
    if has_unknown(left) or has_unknown(right):
        return np.where(np.isnan(left) | np.isnan(right), UNKNOWN, result)
    return result


def negate(truth: Value) -> Value:
    if truth is TRUE or truth is FALSE:
        return FALSE if truth is TRUE else TRUE
    return ~truth if truth.dtype.kind == "b" else 1 - truth


def make_number(truth: Value) -> Value:
    return ONE if truth is TRUE else ZERO if truth is FALSE else truth.astype(float)


def join_with_and(left: Value, right: Value) -> Value:
    if left.dtype.kind == "b" == right.dtype.kind:
        return left & right
    return np.where((left == 0) | (right == 0), 0.0, left * right)[()]


def join_with_or(left: Value, right: Value) -> Value:
    if left.dtype.kind == "b" == right.dtype.kind:
        return left | right
    return np.where((left == 1) | (right == 1), 1.0, left + right)[()]


def choose(test: Value, then: Value, otherwise: Value) -> Value:
    if test.dtype.kind == "b":
        return np.where(test, then, otherwise)
    return np.where(np.isnan(test), UNKNOWN, np.where(test == 1, then, otherwise))


def settle(truth: Value) -> Value:
    """Return TRUE or FALSE itself where that holds for every candidate, so that one case is spared."""
    if truth is TRUE or truth is FALSE:
        return truth
    if not truth.ndim:
        return truth if math.isnan(truth) else TRUE if truth else FALSE
    if truth.dtype.kind != "b" or not truth.size:
        return truth
    count = np.count_nonzero(truth)
    return FALSE if not count else TRUE if count == truth.size else truth

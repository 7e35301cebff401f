"""An expression gives the same for a candidate, whether it is alone or among others that agree or differ."""

import math
from itertools import product

import numpy as np
import pytest

from advisor.engine.candidates import Candidates
from advisor.engine.expressions import compile_expression
from advisor.engine.facts import Fact, FactBook

BOOK = FactBook({"a": Fact(label="a"), "b": Fact(label="b")}, [], {})
NAN = math.nan
PAIRS = list(product([1, 2, 3, NAN], repeat=2))


def known(result, *inputs):
    return NAN if any(map(math.isnan, inputs)) else float(result)


def either(one, other):
    return 1 if 1 in (one, other) else known(0, one, other)


def both(one, other):
    return 0 if 0 in (one, other) else known(1, one, other)


EXPECTED = {
    "min(a, b, 2)": lambda a, b: known(min(a, b, 2), a, b),
    "max(2, a, b)": lambda a, b: known(max(a, b, 2), a, b),
    "first_known(a, b, 7)": lambda a, b: next(each for each in (a, b, 7) if not math.isnan(each)),
    "given(a) + given(b)": lambda a, b: 2 - math.isnan(a) - math.isnan(b),
    "a ** 3 - 2 ** b": lambda a, b: a**3 - 2**b,
    "a ** 0": lambda a, b: known(1, a),
    "a <= 2 and b > 1": lambda a, b: both(known(a <= 2, a), known(b > 1, b)),
    "a == 2 or b != 3": lambda a, b: either(known(a == 2, a), known(b != 3, b)),
    "not a < b": lambda a, b: known(a >= b, a, b),
    "a * 0.1 * 3 <= 0.3": lambda a, b: known(a <= 1, a),
    "a < unknown": lambda a, b: NAN,
    "b if a >= 2 else -1": lambda a, b: NAN if math.isnan(a) else b if a >= 2 else -1,
}


@pytest.mark.parametrize("text", EXPECTED)
def test_alone_and_in_any_company(text):
    run = compile_expression(text, BOOK).run
    with np.errstate(all="ignore"):
        for rows in product(PAIRS, repeat=2):
            expected = [EXPECTED[text](*row) for row in rows]
            together = Candidates(BOOK, dict(zip("ab", np.array(rows, float).T, strict=True)))
            np.testing.assert_allclose(np.broadcast_to(run(together), 2), expected, err_msg=str(rows))
        for a, b in PAIRS:
            np.testing.assert_allclose(run(Candidates(BOOK, {"a": a, "b": b})), EXPECTED[text](a, b))

"""A whitelisted subset of Python, compiled to closures over named facts. Nothing is ever passed to eval.

Every value is a number. A fact with named levels (`manual`, `drip`...) holds the level's position, and
a quoted name in an expression is turned into that position here.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol

import numpy as np

from advisor.engine import logic
from advisor.engine.functions import CONSTANTS, Function
from advisor.engine.logic import FALSE, TRUE, UNKNOWN, Numbers, Value
from advisor.errors import quote, word_hint

MAX_LENGTH = 2000
MAX_DEPTH = 40
_PLAIN_NUMBER = re.compile(r"(?:0|[1-9][0-9]{0,8})(?:\.[0-9]{1,9})?")

Levels = tuple[str, ...]

_ARITHMETIC: dict[type, Callable[[Value, Value], Value]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    # NaN ** 0 and 1 ** NaN are 1, which would turn an unknown into a figure.
    ast.Pow: lambda a, b: a**b if not (logic.has_unknown(a) or logic.has_unknown(b)) else a**b + 0 * (a + b),
}
_RELATIONS: dict[type, str] = {
    ast.LtE: "<=",
    ast.GtE: ">=",
    ast.Lt: "<",
    ast.Gt: ">",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
_MIRRORED = {"<=": ">=", ">=": "<=", "<": ">", ">": "<", "==": "==", "!=": "!="}


class ExpressionError(ValueError):
    pass


class Facts(Protocol):
    def __getitem__(self, name: str) -> Value: ...


@dataclass(slots=True, eq=False)
class Expression:
    run: Callable[[Facts], Value]
    names: tuple[str, ...] = ()
    """The facts read whatever the conditions; `branches` holds the rest."""
    branches: tuple[tuple["Expression", "Expression", "Expression"], ...] = ()
    """The test, and the two outcomes, of each `a if test else b`."""
    truth: bool = False
    levels: Levels = ()
    fact: str = ""
    """The fact's name, where the expression is nothing more."""
    comparisons: tuple["Comparison", ...] = ()
    source: ast.expr | None = None

    @property
    def text(self) -> str:
        return ast.unparse(self.source) if self.source else ""

    @property
    def is_constant(self) -> bool:
        return not (self.names or self.branches)

    @property
    def is_one_comparison(self) -> bool:
        return isinstance(self.source, ast.Compare) and len(self.comparisons) == 1

    def list_names(self) -> tuple[str, ...]:
        nested = (name for branch in self.branches for part in branch for name in part.list_names())
        return tuple(dict.fromkeys((*self.names, *nested)))


class Comparison(NamedTuple):
    value: Expression
    relation: str
    limit: Expression


class Scope(Protocol):
    """What an expression may name."""

    @property
    def functions(self) -> Mapping[str, Function]: ...

    def refer_to(self, name: str) -> Expression | None: ...

    def list_known_names(self) -> list[str]: ...


def make_constant(number: Numbers, levels: Levels = ()) -> Expression:
    value = logic.make_value(number)
    return Expression(lambda _: value, truth=value.dtype.kind == "b", levels=levels)


def _build_on(
    parts: Sequence[Expression],
    run: Callable[[Facts], Value],
    truth: bool = False,
    comparisons: tuple[Comparison, ...] = (),
) -> Expression:
    names: tuple[str, ...] = ()
    branches: tuple[tuple[Expression, Expression, Expression], ...] = ()
    for part in parts:
        names += part.names
        branches += part.branches
    return Expression(run, names, branches, truth, comparisons=comparisons)


def _choose_power(exponent: Value) -> Callable[[Value, Value], Value]:
    if exponent == 3:
        return lambda base, _: base * base * base
    return operator.pow if 0 < abs(exponent) < np.inf else _ARITHMETIC[ast.Pow]


def _bind_operator(
    apply: Callable[[Value, Value], Value], left: Expression, right: Expression
) -> Callable[[Facts], Value]:
    """A constant is bound here. Beside an array, NumPy is quicker if the constant is an array too."""
    first, second = left.run, right.run
    if right.is_constant:
        fixed, wrapped = second({}), np.array(second({}))
        step = _choose_power(fixed) if apply is _ARITHMETIC[ast.Pow] else apply
        return lambda facts: step(value, wrapped) if (value := first(facts)).ndim else step(value, fixed)
    if left.is_constant:
        fixed, wrapped = first({}), np.array(first({}))
        return lambda facts: apply(wrapped, value) if (value := second(facts)).ndim else apply(fixed, value)
    return lambda facts: apply(first(facts), second(facts))


def _bind_call(call: Callable[..., Value], runs: list[Callable[[Facts], Value]]) -> Callable[[Facts], Value]:
    first, last = runs[0], runs[-1]
    if len(runs) == 1:
        return lambda facts: call(first(facts))
    if len(runs) == 2:
        return lambda facts: call(first(facts), last(facts))
    return lambda facts: call(*[run(facts) for run in runs])


def _join_conditions(left: Expression, right: Expression, any_will_do: bool) -> Expression:
    first, second = left.run, right.run
    combine = logic.join_with_or if any_will_do else logic.join_with_and
    decided, undecided = (TRUE, FALSE) if any_will_do else (FALSE, TRUE)

    def run(facts: Facts) -> Value:
        truth = logic.settle(first(facts))
        if truth is decided:
            return truth
        return second(facts) if truth is undecided else combine(truth, second(facts))

    return _build_on([left, right], run, True, left.comparisons + right.comparisons)


def _make_comparison(left: Expression, relation: str, right: Expression) -> Expression:
    first, second, test = left.run, right.run, logic.RELATIONS[relation]
    if left.levels and right.levels:
        test = logic.RELATIONS_OF_LEVELS.get(relation, test)

    def compare_both(facts: Facts) -> Value:
        return logic.compare(test, first(facts), second(facts))

    def compare_with_constant(facts: Facts) -> Value:
        value = first(facts)
        if not value.ndim:
            return UNKNOWN if math.isnan(value) else test.holds(value, limit)
        return compare_both(facts) if logic.has_unknown(value) else test.holds(value, wrapped)

    limit = second({}) + test.slack if right.is_constant else UNKNOWN
    wrapped, run = np.array(limit), compare_both if math.isnan(limit) else compare_with_constant
    return _build_on([left, right], run, True, (Comparison(left, relation, right),))


class _Compiler:
    def __init__(self, scope: Scope, local: Mapping[str, Expression]) -> None:
        self.scope = scope
        self.local = local
        self.depth = 0

    def compile(self, node: ast.expr, levels: Levels = ()) -> Expression:
        """`levels` are the names that a quoted word here may be one of."""
        build = self.BUILDERS.get(type(node))
        if build is None:
            raise ExpressionError(f"{quote(ast.unparse(node))} is not allowed in an expression")
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise ExpressionError(f"the expression is nested deeper than {MAX_DEPTH} levels")
        expression: Expression = build(self, node, levels)
        self.depth -= 1
        expression.source = node
        return expression

    def compile_number(self, node: ast.expr, levels: Levels = ()) -> Expression:
        expression = self.compile(node, levels)
        if not expression.truth:
            return expression
        run = expression.run
        return replace(
            expression, run=lambda facts: logic.make_number(run(facts)), truth=False, comparisons=()
        )

    def compile_condition(self, node: ast.expr) -> Expression:
        expression = self.compile(node)
        if not expression.truth:
            raise ExpressionError(f"{quote(expression.text)} is not a condition; compare it with something")
        return expression

    def compile_literal(self, node: ast.Constant, levels: Levels) -> Expression:
        value = node.value
        if isinstance(value, bool):
            return make_constant(value)
        if isinstance(value, str) and value in levels:
            return make_constant(levels.index(value), levels)
        if isinstance(value, str) and levels:
            raise ExpressionError(f"{quote(value)} is not one of the levels here. {word_hint(value, levels)}")
        if not isinstance(value, int | float) or not abs(value) < 1e300:
            raise ExpressionError(f"{quote(value)} is not allowed here; give a number")
        return make_constant(value)

    def compile_name(self, node: ast.Name, _: Levels) -> Expression:
        if node.id in self.local:
            return replace(self.local[node.id])
        if found := self.scope.refer_to(node.id):
            return found
        if node.id in CONSTANTS:
            return make_constant(CONSTANTS[node.id])
        known = [*self.local, *self.scope.list_known_names()]
        raise ExpressionError(f"unknown fact {quote(node.id)}. {word_hint(node.id, known)}".strip())

    def compile_arithmetic(self, node: ast.BinOp, _: Levels) -> Expression:
        apply = _ARITHMETIC.get(type(node.op))
        if apply is None:
            raise ExpressionError(f"the operator in {quote(ast.unparse(node))} is not allowed; powers are **")
        left, right = self.compile_number(node.left), self.compile_number(node.right)
        expression = _build_on([left, right], _bind_operator(apply, left, right))
        if not expression.is_constant:
            return expression
        value = expression.run({})
        if not np.isfinite(value):
            raise ExpressionError(f"{quote(ast.unparse(node))} is not a finite number")
        return make_constant(value)

    def compile_unary(self, node: ast.UnaryOp, _: Levels) -> Expression:
        if isinstance(node.op, ast.Invert):
            raise ExpressionError("~ is not allowed; write not")
        negation = isinstance(node.op, ast.Not)
        operand = self.compile_condition(node.operand) if negation else self.compile_number(node.operand)
        apply = logic.negate if negation else operator.neg if isinstance(node.op, ast.USub) else operator.pos
        run = operand.run
        return _build_on([operand], lambda facts: apply(run(facts)), negation)

    def compile_connective(self, node: ast.BoolOp, _: Levels) -> Expression:
        if len(node.values) > MAX_DEPTH:
            raise ExpressionError(f"more than {MAX_DEPTH} conditions in a row")
        joined = self.compile_condition(node.values[0])
        for value in node.values[1:]:
            joined = _join_conditions(joined, self.compile_condition(value), isinstance(node.op, ast.Or))
        return joined

    def compile_comparison(self, node: ast.Compare, _: Levels) -> Expression:
        if len(node.ops) > 2:
            raise ExpressionError("chain at most two comparisons, as in 30 <= x <= 50")
        if isinstance(node.ops[0], ast.In | ast.NotIn) and len(node.ops) == 1:
            return self.compile_membership(node)
        if not all(type(op) in _RELATIONS for op in node.ops):
            raise ExpressionError(f"the comparison in {quote(ast.unparse(node))} is not allowed")
        relations = [_RELATIONS[type(op)] for op in node.ops]
        if len(relations) == 1 and not isinstance(node.left, ast.Constant):
            return self.compare_with(self.compile_number(node.left), relations[0], node.comparators[0])
        # The value under judgement is the middle of `30 <= x <= 50`, and the right of `30 <= x`.
        value = self.compile_number(node.comparators[0])
        lower = self.compare_with(value, _MIRRORED[relations[0]], node.left)
        if len(relations) == 1:
            return lower
        return _join_conditions(lower, self.compare_with(value, relations[1], node.comparators[1]), False)

    def compare_with(self, value: Expression, relation: str, node: ast.expr) -> Expression:
        limit = self.compile_number(node, value.levels)
        if value.levels and limit.levels and value.levels != limit.levels:
            raise ExpressionError(f"{value.text} and {limit.text} have different levels")
        return _make_comparison(value, relation, limit)

    def compile_membership(self, node: ast.Compare) -> Expression:
        options = node.comparators[0]
        if not isinstance(options, ast.Tuple | ast.List) or not 0 < len(options.elts) <= 200:
            raise ExpressionError("`in` takes a list of up to 200 values, as in small_teeth in (19, 21)")
        value = self.compile_number(node.left)
        members = [self.compile_number(option, value.levels) for option in options.elts]
        outside = isinstance(node.ops[0], ast.NotIn)

        def run(facts: Facts) -> Value:
            found = logic.FALSE
            for member in members:
                equal = logic.compare(logic.RELATIONS["=="], value.run(facts), member.run(facts))
                found = logic.join_with_or(found, equal)
            return logic.negate(found) if outside else found

        return _build_on([value, *members], run, True)

    def compile_choice(self, node: ast.IfExp, levels: Levels) -> Expression:
        test = self.compile_condition(node.test)
        then, otherwise = self.compile(node.body, levels), self.compile(node.orelse, levels)

        def run(facts: Facts) -> Value:
            truth = logic.settle(test.run(facts))
            if truth is TRUE or truth is FALSE:
                return (then if truth is TRUE else otherwise).run(facts)
            return logic.choose(truth, then.run(facts), otherwise.run(facts)) if truth.ndim else UNKNOWN

        truth = then.truth and otherwise.truth
        return Expression(run, (), ((test, then, otherwise),), truth, then.levels or otherwise.levels)

    def compile_call(self, node: ast.Call, levels: Levels) -> Expression:
        if not isinstance(node.func, ast.Name) or node.keywords:
            raise ExpressionError(f"the call {quote(ast.unparse(node))} is not allowed in an expression")
        name, functions = node.func.id, self.scope.functions
        if name not in functions:
            raise ExpressionError(
                f"unknown function or table {quote(name)}. {word_hint(name, functions)}".strip()
            )
        function = functions[name]
        if len(node.args) != (function.arguments or max(len(node.args), 2)):
            raise ExpressionError(f"{name} takes {function.arguments or 'two or more'} arguments")
        labels = function.labels or [None] * len(node.args)
        arguments = [
            self.compile_label(argument, names) if names else self.compile_number(argument, levels)
            for argument, names in zip(node.args, labels, strict=True)
        ]
        call, runs = function.call, [argument.run for argument in arguments]
        return _build_on(arguments, _bind_call(call, runs), function.gives_truth)

    def compile_label(self, node: ast.expr, labels: Levels) -> Expression:
        argument = self.compile_number(node, labels)
        if argument.levels != labels:
            raise ExpressionError(f"{argument.text} must have the table's levels: {', '.join(labels)}")
        return argument

    BUILDERS: Mapping[type, Callable[..., Expression]] = {
        ast.Constant: compile_literal,
        ast.Name: compile_name,
        ast.BinOp: compile_arithmetic,
        ast.UnaryOp: compile_unary,
        ast.BoolOp: compile_connective,
        ast.Compare: compile_comparison,
        ast.IfExp: compile_choice,
        ast.Call: compile_call,
    }


def compile_expression(
    text: str, scope: Scope, levels: Levels = (), local: Mapping[str, Expression] | None = None
) -> Expression:
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"the expression is longer than {MAX_LENGTH} characters")
    if _PLAIN_NUMBER.fullmatch(text):
        # Many limits and worths are such, and parsing them slows the start.
        return _Compiler(scope, {}).compile(ast.Constant(float(text) if "." in text else int(text)))
    try:
        tree = ast.parse(" ".join(text.split()), mode="eval")
        with np.errstate(all="ignore"):
            return _Compiler(scope, local or {}).compile(tree.body, levels)
    except ExpressionError:
        raise
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        reason = error.msg if isinstance(error, SyntaxError) else "it is too deeply nested or too large"
        raise ExpressionError(f"cannot read {quote(text)}: {reason}") from None

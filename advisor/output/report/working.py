"""The steps that a checker follows: formula, numbers put in, result and source."""

import ast
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import count

from advisor.engine.facts import Fact
from advisor.engine.lookup import Table
from advisor.engine.rules import Rule
from advisor.errors import lower_first
from advisor.kinds.presenter import OwnWorking
from advisor.kinds.problem import Problem
from advisor.output.report.checks import write_grade
from advisor.output.report.equations import Equation
from advisor.output.report.formulas import MARKS, list_names, name_function, parse_conditions, parse_formula
from advisor.output.report.maths import Maths, make_row, make_symbol
from advisor.output.report.quantities import ACCELERATION, DIGITS, MOST_DIGITS, Quantity
from advisor.output.report.reduction import Reducer
from advisor.output.report.sheet import (
    Block,
    Cell,
    Column,
    Line,
    Paragraph,
    References,
    SheetTable,
    make_cell,
    make_maths_line,
    tabulate_two_up,
)
from advisor.output.view_records import FindingView
from advisor.units import UNITS, System, Unit, format_number, get_unit_key

_COLUMNS = [Column("", 3.2), Column("", 26), Column("", 58.8), Column("", 12, True)]
_DATA_COLUMNS = [Column("", 4.6), Column("", 26), Column("", 10.4, True), Column("", 9)]
_RELATIONS: dict[type, tuple[str, str]] = {
    ast.LtE: ("≤", ">"), ast.GtE: ("≥", "<"), ast.Lt: ("<", "≥"), ast.Gt: (">", "≤"),
}  # fmt: skip

Row = list[Cell]


@dataclass
class Working(Reducer):
    units: System
    references: References
    origins: Mapping[str, str]
    """Where each field comes from: given, assumed, and so on."""
    problem: Problem
    varied: frozenset[str]
    """The facts that were set by the point of the duty that is being worked."""

    def __post_init__(self) -> None:
        super().__post_init__()
        self._known: dict[str, Quantity] = {}
        self._data: list[Row] = []
        self._rows: list[Row] = []
        self._told: set[str] = set()
        self._numbers, self._spare_symbols = count(1), count(1)

    def list_blocks(
        self,
        steps: Mapping[str, Sequence[str]],
        checks: Mapping[str, tuple[Rule, FindingView]],
        own: Sequence[OwnWorking],
    ) -> list[Block]:
        """`steps` are facts and rule ids under their headings. Of the rules, only `checks` are worked."""
        tables: list[Block] = []
        for each in own:
            self._work_own(each)
            tables += [Paragraph(each.key, each.caption, small=True), self._take_table("")]
        for heading, entries in steps.items():
            for entry in entries:
                if entry in checks:
                    self._work_check(*checks[entry])
                elif entry in self.book.facts and math.isfinite(self.get_fact(entry)):
                    self._work_fact(entry)
            tables += [self._take_table(heading)] if self._rows else []
        return [*self._tabulate_data(), *tables, *self._word_idle()]

    def _take_table(self, caption: str) -> SheetTable:
        rows, self._rows = self._rows, []
        return SheetTable(_COLUMNS, rows, caption)

    def _tabulate_data(self) -> Iterator[SheetTable]:
        self._data.sort(key=lambda row: (row[3][0].text != "given", row[0][0].text.lower()))
        if self._data:
            yield tabulate_two_up(_DATA_COLUMNS, self._data, "Starting figures")

    def _word_idle(self) -> Iterator[Paragraph]:
        sentences = []
        for idle, sort in ((1, "Factors of 1"), (0, "Terms of 0")):
            names = (name for name, value in self.idle.items() if value == idle and name not in self._known)
            if labels := dict.fromkeys(filter(None, (lower_first(self._get_label(name)) for name in names))):
                sentences.append(f"{sort} that were left out: {'; '.join(labels)}.")
        if sentences:
            yield Paragraph(" ".join(sentences), small=True)

    def _get_label(self, name: str) -> str:
        if name in self.book.recipe.labels:
            return self.book.recipe.labels[name]
        if name in self.book.tables:
            return re.split(r"\.(?: [A-Z]|$)", self.book.tables[name].title)[0]
        return self.book.facts[name].label if name in self.book.facts else "Worked out by the program"

    def _cite(self, entries: Sequence[Fact | Table]) -> str:
        cited = self.references.cite([source for each in entries for source in each.sources], named=False)
        return "; ".join(filter(None, (cited, *dict.fromkeys(MARKS[each.mark] for each in entries))))

    def _name_quantity(self, name: str, quantity: Quantity) -> bool:
        """Give it a symbol of its own. Return False if it is on the sheet already, under another name."""
        symbol = quantity.symbol or f"x_{next(self._spare_symbols)}"
        while other := next((each for each in self._known.values() if each.symbol == symbol), None):
            if other.unit is quantity.unit and math.isclose(other.value, quantity.value, rel_tol=1e-12):
                self._known[name] = other
                return False
            symbol = symbol.replace("_", "′_") if "_" in symbol else f"{symbol}′"
        self._known[name] = replace(quantity, symbol=symbol)
        return True

    def _work_fact(self, name: str) -> None:
        if name in self._known:
            return
        definition, unit = self.define(name), UNITS[self.book.get_unit(name)]
        if definition.formula:
            self._work_inputs(definition.formula)
        symbol = self.get_symbol(name)
        if not self._name_quantity(name, Quantity(symbol, self.get_fact(name), unit, not definition.formula)):
            return
        quantity, label = self._known[name], self._get_label(name)
        if definition.formula is None:
            self._add_datum(quantity, label, self._word_origin(definition.facts[-1]))
        else:
            source = self._cite([self.book.facts[each] for each in definition.facts])
            is_empirical = not set(definition.facts).isdisjoint(self.book.recipe.empirical)
            self._add_step(label, source, quantity, definition.formula, is_empirical)

    def _add_datum(self, quantity: Quantity, label: str, origin: str) -> None:
        symbol, value = make_maths_line(make_symbol(quantity.symbol)), quantity.word(self.units)
        self._data.append([[symbol], [Line(label)], [Line(value)], [Line(origin, tone="quiet")]])

    def _comes_from(self, name: str, field: str) -> bool:
        """A fact may also name a field that would replace it, or one that only bears on it."""
        stated = getattr(self.problem, field, None)
        if isinstance(stated, int | float):
            return field in self.origins and math.isclose(stated, self.get_fact(name))
        is_figure = not isinstance(stated, str | list) and (
            stated or self.book.facts[name].fields == (field,)
        )
        return field in self.origins and bool(is_figure)

    def _word_origin(self, name: str) -> str:
        fact = self.book.facts[name]
        if name in self.varied:
            return "this point"
        origins = [self.origins[field] for field in fact.fields if self._comes_from(name, field)]
        stated = [origin for origin in origins if origin != "Assumed"]
        cited = "" if stated else self.references.list_numbers(fact.sources)
        return lower_first(next(iter(stated), "") or cited or next(iter(origins), "") or "program")

    def _work_inputs(self, formula: ast.expr) -> None:
        for name in list_names(formula):
            if name in self.looked_up:
                self._work_look_up(name, self.looked_up[name])
            elif name in self.book.facts:
                self._work_fact(name)

    def _work_look_up(self, key: str, node: ast.expr) -> None:
        """A table's arguments are told with it, so only those that are worked out need a place."""
        is_table = name_function(node) in self.book.tables
        for argument in node.args if isinstance(node, ast.Call) else ():
            for name in () if isinstance(argument, ast.Constant) else list_names(self.reduce(argument, [])):
                if name in self.book.facts and (self.define(name).formula or not is_table):
                    self._work_fact(name)
        table = name_function(node) or key
        symbol = "g" if key == "g" else self.get_symbol(table)
        unit = (
            ACCELERATION if symbol == "g" else UNITS[self.book.recipe.units.get(table) or get_unit_key(table)]
        )
        quantity = Quantity(symbol, self.evaluate(node), unit, True)
        if symbol == "g" and key not in self._known:
            self._add_datum(quantity, "Gravity", "")
        self._known[key] = quantity

    def _word_argument(self, argument: ast.expr, labels: tuple[str, ...] | None, is_named: bool) -> str:
        value = self.evaluate(argument, labels or ())
        if labels:
            return labels[int(value)]
        name = next(
            (each for each in self.list_facts(argument) if abs(self.get_fact(each)) == abs(value)), ""
        )
        if name and (unit := self.book.get_unit(name)):
            return Quantity("", value, UNITS[unit], is_given=True).word(self.units)
        figure = self.word_fact(name) if name and self.book.facts[name].truth else format_number(value)
        return f"{lower_first(self._get_label(name))} {figure}" if name and is_named else figure

    def _explain_look_ups(self, formula: ast.expr, system: System, step_source: str) -> Iterator[Line]:
        """Say what each table gave and what it was entered with, where it is first used."""
        for key in list_names(formula):
            if key in self.looked_up and key not in self._told and self._known[key].symbol != "g":
                self._told.add(key)
                node, name = self.looked_up[key], name_function(self.looked_up[key]) or key
                words = self._get_label(name)
                if not isinstance(formula, ast.Name):
                    words = f"{self._known[key].word(system)}: {lower_first(words)}"
                if isinstance(node, ast.Call) and name in self.book.tables:
                    labels = self.book.functions[name].labels or [None] * len(node.args)
                    entered = map(partial(self._word_argument, is_named=len(labels) > 1), node.args, labels)
                    words += f" ({', '.join(entered)})"
                source = self._cite([self.book.tables[name]]) if name in self.book.tables else ""
                yield Line(f"{words}. {'' if source in step_source else source}".strip(), "small")

    def _add_step(
        self, label: str, source: str, result: Quantity, formula: ast.expr, is_empirical: bool = False
    ) -> None:
        known = self._known | {
            name: Quantity(self.get_symbol(name), value, UNITS[get_unit_key(name)], True)
            for name, value in self.figures.items()
        }
        inputs = {name: known[name] for name in list_names(formula)}
        equation = Equation(result, formula, inputs).convert(self.units, is_empirical)
        system, pieces = equation.system, equation.typeset(self.try_to_evaluate)
        remarks, results = (
            list(dict.fromkeys(self._explain_look_ups(formula, system, source))),
            [result.word(system)],
        )
        if system != self.units:
            units = ", ".join(dict.fromkeys(each.unit.si for each in inputs.values() if each.unit.si))
            remarks.append(
                Line(f"Worked in SI, which its constants need: {units or result.unit.si}.", "small")
            )
            results += [f"= {result.word(self.units)}"] if result.unit.si != result.unit.us else []
        self._rows.append(
            [
                make_cell(Line(str(next(self._numbers)), tone="quiet")),
                make_cell(label, Line(source, "small")),
                [make_maths_line(*pieces), *remarks],
                [Line(text, "strong") for text in results],
            ]
        )

    def _work_own(self, own: OwnWorking) -> None:
        for number, step in enumerate(own.steps, 1):
            if not step.formula:
                continue
            self.figures = step.figures
            formula = self.reduce(self.prune(parse_formula(step.formula), []), [])
            self._work_inputs(formula)
            result = Quantity(f"{own.symbol}_{number}", step.value, UNITS[own.unit])
            self._add_step(step.name, step.remark, result, formula)

    def _work_side(self, side: ast.expr, unit: Unit, label: str) -> Quantity:
        """Return one side of a rule's comparison, which gets a step if it is more than a fact or a number."""
        formula = self.reduce(side, [])
        self._work_inputs(formula)
        if isinstance(formula, ast.Name) and formula.id in self.book.facts:
            return self._known[formula.id]
        if isinstance(formula, ast.Constant):
            return Quantity("", self.evaluate(side), unit, True)
        key = ast.dump(formula)
        symbol = "F_lim" if unit is UNITS["n"] else ""
        if self._name_quantity(key, Quantity(symbol, self.evaluate(side), unit)):
            self._add_step(label, "", self._known[key], formula)
        return self._known[key]

    def _work_check(self, rule: Rule, finding: FindingView) -> None:
        test = self.prune(parse_conditions(rule)[1], [])
        if not isinstance(test, ast.Compare) or len(test.ops) > 1 or type(test.ops[0]) not in _RELATIONS:
            return
        sides = test.left, test.comparators[0]
        if not all(math.isfinite(self.try_to_evaluate(side)) for side in sides):
            return
        named = [side.id for side in sides if isinstance(side, ast.Name) and side.id in self.book.facts]
        unit = UNITS[self.book.get_unit(named[0]) if named else ""]
        value = self._work_side(sides[0], unit, f"Value for {rule.id}")
        limit = self._work_side(sides[1], unit, f"Limit for {rule.id}")
        holds, digits = self.evaluate(test) == 1, DIGITS
        while (
            not holds
            and digits < MOST_DIGITS
            and len({q.round(self.units, digits) for q in (value, limit)}) < 2
        ):
            digits += 1
        wanted, otherwise = _RELATIONS[type(test.ops[0])]
        figures = [Maths("mtext", each.word(self.units, digits)) for each in (value, limit)]
        symbols = [
            make_symbol(q.symbol) if q.symbol else n for q, n in zip((value, limit), figures, strict=True)
        ]
        line = make_maths_line(
            make_row(
                Maths("mtext", "Needs\u2002"), symbols[0], wanted, symbols[1], Maths("mtext", ":\u2003")
            ),
            make_row(figures[0], wanted if holds else otherwise, figures[1]),
        )
        margin = float(rule.compute_margin_at(self.candidate).item())
        is_worse = bool(self.varied) and finding.margin is not None and finding.margin < margin - 1e-6
        elsewhere = f"It is worse at another point. {finding.message}" if is_worse else ""
        self._rows.append(
            [
                [],
                make_cell(Line(f"Check: {rule.id}", "strong")),
                make_cell(line, elsewhere),
                [write_grade(finding)],
            ]
        )

"""What each rule says of each candidate, with the value, limit and margin that explain it."""

import math
from collections.abc import Container, Iterable, Sequence
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field

from advisor.engine import logic
from advisor.engine.candidates import Candidates
from advisor.engine.expressions import Comparison, Expression, make_constant
from advisor.engine.facts import Fact, FactBook, Shown
from advisor.engine.logic import UNKNOWN, Value
from advisor.engine.rules import Rule, Severity, compute_reserve
from advisor.engine.sources import Source
from advisor.errors import join_words, lower_first
from advisor.units import System, show

Status = Literal["passed", "broken", "unknown", "not-applicable", "waived"]
Verdict = Literal["pass", "warn", "incomplete", "fail"]

_WORDS = {"<=": "at most ", ">=": "at least ", "<": "below ", ">": "above ", "==": "", "!=": "other than "}
_WORST_FIRST = ("broken", "unknown", "waived", "passed", "not-applicable")
_UNMET = frozenset(("broken", "unknown"))
_NUMBER = Fact.model_construct(label="")


class Result(BaseModel):
    model_config = ConfigDict(defer_build=True)


class Finding(Result):
    rule: str
    title: str
    severity: Severity
    status: Status
    value: Shown = None
    limit: Shown = None
    margin: float | None = None
    message: str = ""
    sources: tuple[Source, ...] = ()
    quantity: str = ""
    """What `value` is, in words."""
    relation: str = ""
    unit: str = ""
    missing: tuple[str, ...] = ()
    """The fields without which the rule cannot be judged."""
    sentence: str = Field("", exclude=True)
    """The broken rule's own words, with {value} and {limit} still to fill in."""
    background: bool = Field(False, exclude=True)
    """A note that is true of most designs, which the short form leaves out."""

    def word(self, system: System) -> str:
        """The message, in either system of units."""
        if self.missing or self.status in ("unknown", "not-applicable"):
            return self.message
        if self.sentence:
            return _fill_in(self.sentence, *_show_apart(self.value, self.limit, self.unit, system))
        return _word_finding(
            self.title,
            self.status,
            self.quantity,
            self.value,
            self.relation,
            self.limit,
            self.unit,
            system,
            self.severity == "note",
        )


_EVERY_FIELD = set(Finding.model_fields)
_NOT_APPLICABLE = {name: each.default for name, each in Finding.model_fields.items()}
_NOT_APPLICABLE |= {"status": "not-applicable", "message": "Does not apply here."}


def _show_apart(value: Shown, limit: Shown, unit: str, system: System) -> tuple[str, str]:
    """Show a value and its limit, with more digits where they would otherwise look the same."""
    shown, bound = show(value, unit, system), show(limit, unit, system)
    if shown == bound and value != limit:
        return show(value, unit, system, 6), show(limit, unit, system, 6)
    return shown, bound


def _fill_in(sentence: str, value: str, limit: str) -> str:
    return sentence.replace("{value}", value).replace("{limit}", limit)


def _word_finding(
    title: str,
    status: str,
    quantity: str,
    value: Shown,
    relation: str,
    limit: Shown,
    unit: str,
    system: System,
    informs: bool,
) -> str:
    shown, bound = _show_apart(value, limit, unit, system)
    if limit is None or relation == "!=":
        wanted = f"Wanted: {lower_first(title)}." if status != "passed" else ""
        return (f"{quantity}: {shown}. {wanted}" if quantity else wanted or f"{title}.").strip()
    link = "; the guideline is" if informs else "; needs to be" if status == "passed" else ", but needs to be"
    return f"{quantity}: {shown}{link} {_WORDS[relation]}{bound}."


def word_unjudged(missing: Sequence[str]) -> str:
    reason = f"without {join_words(missing, 'and')}" if missing else "as a figure is outside the tables"
    return f"Cannot be judged {reason}"


def judge_verdict(findings: Iterable[Finding]) -> Verdict:
    return sum_up_outcomes([(each.severity, each.status) for each in findings if each.status in _UNMET])


def sum_up_outcomes(seen: Container[tuple[Severity, Status]]) -> Verdict:
    if ("must", "broken") in seen:
        return "fail"
    if ("must", "unknown") in seen:
        return "incomplete"
    return "warn" if ("should", "broken") in seen else "pass"


def list_per_candidate(value: Value, count: int) -> list[Any]:
    """A scalar, or an array over a list of candidates, as plain Python values."""
    if value.ndim:
        return value.tolist() if value.size == count else [value.item()] * count
    # The usual sorts are spared `item`, which is slow on a NumPy scalar.
    if value is logic.TRUE or value is logic.FALSE:
        return [value is logic.TRUE] * count
    return [float(value) if isinstance(value, float) else value.item()] * count


def find_missing_fields(candidate: Candidates, expressions: Iterable[Expression]) -> tuple[str, ...]:
    """The problem fields behind the unknown facts that these expressions read."""
    fields: dict[str, None] = {}
    seen: set[str] = set()

    def trace(expression: Expression) -> None:
        for test, then, otherwise in expression.branches:
            outcome = test.run(candidate)
            trace(test if logic.has_unknown(outcome) else then if outcome else otherwise)
        for name in expression.names:
            if name not in seen and logic.has_unknown(candidate[name]):
                seen.add(name)
                if asked := candidate.book.facts[name].fields:
                    fields[asked[0]] = None
                elif name in candidate.book.formulas:
                    trace(candidate.book.formulas[name])

    for expression in expressions:
        trace(expression)
    return tuple(fields)


def _measure(comparison: Comparison, candidates: Candidates) -> tuple[Value, Value, Value, Value]:
    """Return whether the comparison holds, its reserve, its value and its limit."""
    value, limit = comparison.value.run(candidates), comparison.limit.run(candidates)
    holds = logic.compare(logic.RELATIONS[comparison.relation], value, limit)
    return holds, compute_reserve(comparison, value, limit), value, limit


def _find_deciding(measures: Sequence[tuple[float, ...]], outcome: float) -> int:
    """Of a rule's comparisons, the tightest one among those that agree with its outcome."""
    positions = range(len(measures))
    agreeing = [at for at in positions if measures[at][0] == outcome] or positions
    return min(agreeing, key=lambda at: math.inf if math.isnan(measures[at][1]) else measures[at][1])


class _Subject(NamedTuple):
    """A comparison, and how its value is shown."""

    comparison: Comparison
    quantity: str
    fact: Fact
    unit: str
    relation: str


def _describe_subject(book: FactBook, comparison: Comparison, relation: str) -> _Subject:
    name, unit_from = comparison.value.fact, comparison.value.fact or comparison.limit.fact
    fact, unit = book.facts[name] if name else _NUMBER, book.get_unit(unit_from) if unit_from else ""
    return _Subject(comparison, fact.label if name else comparison.value.text, fact, unit, relation)


@lru_cache(maxsize=1024)
def _list_subjects(require: Expression, book: FactBook) -> list[_Subject]:
    """A condition that compares nothing, such as `odd(links)`, shows its first fact."""
    if require.comparisons:
        return [_describe_subject(book, each, each.relation) for each in require.comparisons]
    first = book.refer_to(next(iter(require.list_names()), "")) or make_constant(UNKNOWN)
    value = Expression(lambda facts: first.run(facts) * 1.0, fact=first.fact)
    return [_describe_subject(book, Comparison(value, "==", make_constant(UNKNOWN)), "")]


def find_worst(findings: Sequence[Finding]) -> int:
    """Return the place of the gravest of one rule's findings, and of those the one with the least margin."""

    def measure_gravity(index: int) -> tuple[int, float]:
        finding = findings[index]
        return _WORST_FIRST.index(finding.status), math.inf if finding.margin is None else finding.margin

    return min(range(len(findings)), key=measure_gravity)


def place_finding(finding: Finding, place: str, quantity: str) -> Finding:
    """Name where the finding is, such as `Stage 2`: before its own sentence, or else in its quantity."""
    sentence = finding.sentence and f"{place}: {lower_first(finding.sentence)}"
    placed = finding.model_copy(update={"quantity": quantity, "sentence": sentence})
    return placed.model_copy(update={"message": placed.word("si")})


def make_findings(rule: Rule, candidates: Candidates, require: Expression | None = None) -> list[Finding]:
    """One finding for each of a list of candidates. `require` stands in for the rule's own, if given."""
    points = rule.list_points(candidates)
    if rule.duty is None or len(points) == 1:
        return _make_findings_at(rule, points[0], require)
    name, findings = rule.duty.named_by, []
    for row, own in enumerate(zip(*(_make_findings_at(rule, at, require) for at in points), strict=True)):
        at = find_worst(own)
        if own[at].status in ("not-applicable", "unknown"):
            findings.append(own[at])
        else:
            place = show(float(points[at].flatten(name)[row]), candidates.book.get_unit(name))
            findings.append(place_finding(own[at], f"At {place}", f"{own[at].quantity} at {place}"))
    return findings


def _make_findings_at(rule: Rule, candidates: Candidates, require: Expression | None) -> list[Finding]:
    count, applies, condition = len(candidates), rule.applies(candidates), require or rule.require
    if applies is logic.FALSE:
        return [_make_inapplicable(rule)] * count
    subjects = _list_subjects(condition, candidates.book)
    measures = [_measure(subject.comparison, candidates) for subject in subjects]
    outcomes = measures[0][0] if condition.is_one_comparison else condition.run(candidates)

    def make_finding(row: int, applying: float, outcome: float, *own: tuple[float, ...]) -> Finding:
        if applying == 0:
            return _make_inapplicable(rule)
        missing = None
        if math.isnan(applying) or math.isnan(outcome):
            one = candidates.take_one(row) if candidates.shape else candidates
            unknown = (rule.when if math.isnan(applying) else None, condition)
            missing = find_missing_fields(one, filter(None, unknown))
        at = _find_deciding(own, outcome) if len(own) > 1 else 0
        return _make_finding(rule, subjects[at], own[at], bool(outcome), missing)

    if not (applies.ndim or outcomes.ndim or any(column.ndim for each in measures for column in each)):
        own = [tuple(map(float, each)) for each in measures]
        return [make_finding(0, float(applies), float(outcomes), *own)] * count
    rows = zip(
        list_per_candidate(applies, count),
        list_per_candidate(outcomes, count),
        *[zip(*[list_per_candidate(column, count) for column in each], strict=True) for each in measures],
        strict=True,
    )
    # Alternatives agree on most rules, and those that agree share one finding.
    shared: dict[tuple[Any, ...], Finding] = {}
    return [
        shared.get(key) or shared.setdefault(key, make_finding(row, *key)) for row, key in enumerate(rows)
    ]


def _assemble_finding(fields: dict[str, Any]) -> Finding:
    """Make it as unpickling does, from all its fields in order. To validate each would slow select by 5 %."""
    finding = Finding.__new__(Finding)
    finding.__setstate__(
        {
            "__dict__": fields,
            "__pydantic_fields_set__": _EVERY_FIELD,
            "__pydantic_extra__": None,
            "__pydantic_private__": None,
        }
    )
    return finding


def _make_inapplicable(rule: Rule) -> Finding:
    about = {"rule": rule.id, "title": rule.title, "severity": rule.severity, "sources": rule.text.sources}
    return _assemble_finding(_NOT_APPLICABLE | about)


def _make_finding(
    rule: Rule, subject: _Subject, measure: tuple[float, ...], holds: bool, missing: tuple[str, ...] | None
) -> Finding:
    """`missing` is None for a rule that can be judged."""
    text, (_, margin, number, bound), (_, quantity, fact, unit, relation) = rule.text, measure, subject
    # A count may have a fractional limit, which must not be rounded.
    value, limit = fact.convert(number), (_NUMBER if fact.whole and bound % 1 else fact).convert(bound)
    sentence = text.says if missing is None and not holds else ""
    if missing is not None:
        status = "waived" if rule.waived else "unknown"
        margin, message = math.nan, f"{word_unjudged(missing)}."
    else:
        status = "passed" if holds else "waived" if rule.waived else "broken"
        informs = rule.severity == "note"
        message = _word_finding(rule.title, status, quantity, value, relation, limit, unit, "si", informs)
        if sentence:
            message = _fill_in(sentence, *_show_apart(value, limit, unit, "si"))
    fields = {
        "rule": text.id,
        "title": rule.title,
        "severity": rule.severity,
        "status": status,
        "value": value,
        "limit": limit,
        "margin": None if not math.isfinite(margin) else margin if abs(margin) > logic.SLACK else 0.0,
        "message": message,
        "sources": text.sources,
        "quantity": quantity,
        "relation": relation,
        "unit": unit,
        "missing": missing or (),
        "sentence": sentence,
        "background": text.background,
    }
    return _assemble_finding(fields)

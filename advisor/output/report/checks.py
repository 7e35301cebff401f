"""The findings on a sheet: what decides the verdict on the first page, and a line each for the rest."""

import math
import re

from advisor.advice.results import Assessment
from advisor.engine.findings import Finding
from advisor.engine.rules import Rule
from advisor.errors import lower_first
from advisor.output.report.sheet import (
    Block,
    Bullets,
    Cell,
    Column,
    Line,
    Section,
    SheetTable,
    Tone,
    make_cell,
    make_section,
    tabulate_two_up,
)
from advisor.output.view import Viewer, word_percent
from advisor.output.view_records import DesignView, FindingView
from advisor.units import System, show

_TONES: dict[str, Tone] = {"fail": "fail", "pass": "pass", "note": "quiet"}
_SIGNS = {"<=": "≤", ">=": "≥", "<": "<", ">": ">"}
_CAPACITY_COLUMNS = [
    Column("Status", 10),
    Column("Requirement", 49),
    Column("Value", 11, True),
    Column("Limit", 12, True),
    Column("Utilisation", 18, True),
]


def write_grade(finding: FindingView) -> Line:
    return Line(finding.grade_word.upper(), "strong", _TONES.get(finding.grade, "warn"))


def _word_plainly(text: str, viewer: Viewer) -> str:
    """A user's own rule may judge an expression, which its finding quotes."""
    facts = viewer.kind.book.facts
    return re.sub(
        r"\w+_\w+",
        lambda name: lower_first(facts[name[0]].label) if name[0] in facts else name[0],
        viewer.name_fields(text),
    )


def _is_capacity_check(finding: FindingView) -> bool:
    return finding.is_capacity and finding.severity != "note" and finding.margin is not None


def _needs_attention(finding: FindingView) -> bool:
    return finding.grade not in ("pass", "skipped") and finding.severity != "note"


def _write_utilisation(view: FindingView) -> Line:
    """A rule that is only just broken shows 101 %, not 100 %."""
    assert view.margin is not None
    share = 1 / (1 + view.margin) if view.margin > -1 else math.inf
    share = max(share, 1.01) if view.margin < 0 else share
    return Line(word_percent(share), tone=write_grade(view).tone, bar=min(share, 1))


def _make_capacity_row(finding: Finding, view: FindingView, rule: Rule, viewer: Viewer) -> list[Cell]:
    def word_figures(digits: int, units: System = viewer.units) -> list[str]:
        return [show(each, finding.unit, units, digits) for each in (finding.value, finding.limit)]

    value, limit = word_figures(0)
    if value == limit and finding.value != finding.limit:
        value, limit = word_figures(6)
    # The quantity names the stage or the speed at which the rule is worst, if there are several.
    labels = {viewer.kind.book.facts[name].label for name in rule.names}
    place = "" if finding.quantity in labels else _word_plainly(finding.quantity, viewer)
    return [
        [write_grade(view)],
        make_cell(view.title, Line(place, "small")),
        make_cell(value),
        make_cell(f"{_SIGNS.get(finding.relation, '')} {limit}"),
        [_write_utilisation(view)],
    ]


def list_checks(design: Assessment, view: DesignView, viewer: Viewer) -> list[Block]:
    """Return the capacity checks, and every other must or should rule that is not simply passed."""
    capacities = [
        _make_capacity_row(finding, each, viewer.rules[each.rule], viewer)
        for finding, each in zip(design.findings, view.findings, strict=True)
        if _is_capacity_check(each)
    ]
    unjudged = [finding for finding in view.findings if finding.grade == "unknown"]
    others = [
        [[write_grade(each)], make_cell(_word_plainly(each.message, viewer)), [Line(each.rule, tone="quiet")]]
        for each in (*view.attention, *unjudged)
        if _needs_attention(each) and not _is_capacity_check(each)
    ]
    columns = [Column("Status", 10), Column("Also needs attention", 70), Column("Rule", 20, True)]
    return [
        SheetTable(heads, rows)
        for heads, rows in ((_CAPACITY_COLUMNS, capacities), (columns, others))
        if rows
    ]


def compose_other_rules(design: Assessment, view: DesignView, viewer: Viewer) -> list[Section]:
    """Return the notes that arise, and a line for each passed rule that is not on the first page."""
    notes, passed = [], []
    for finding, each in zip(design.findings, view.findings, strict=True):
        if each.grade == "note":
            notes.append(_word_plainly(each.message, viewer))
        elif each.grade == "pass" and each.severity != "note" and not _is_capacity_check(each):
            # With no limit to set a figure against, the title says more than the finding.
            has_limit = finding.limit is not None and finding.relation != "!="
            passed.append([make_cell(_word_plainly(each.message, viewer) if has_limit else f"{each.title}.")])
    return [
        make_section("Notes, which do not change the verdict", Bullets(notes)),
        Section("Other rules passed", [tabulate_two_up([Column("", 1)], passed, "")] if passed else []),
    ]

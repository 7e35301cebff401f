"""What `view.py` hands to the front ends: a result's words, ready to be laid out."""

from dataclasses import dataclass
from typing import Any, Literal

from advisor.engine.findings import Verdict
from advisor.lean import record

Grade = Literal["fail", "warn", "note", "waived", "unknown", "pass", "skipped"]
"""A finding's status and severity taken together."""


@record
class QuestionView:
    given: dict[str, str]
    assumed: dict[str, str]
    summary: str
    notices: list[str]
    waived: list[str]
    labels: dict[str, str]
    """The user's words for each of these fields."""
    main_assumed: list[str]
    """The assumed fields that describe the duty and its conditions by a figure or a class."""


@dataclass(frozen=True)
class FixView:
    changes: dict[str, Any]
    summary: str
    verdict: Verdict
    still_broken: str


@record
class RemedyView:
    """One change, however many rules it mends."""

    fix: FixView
    effect: str


@record
class FindingView:
    rule: str
    title: str
    severity: str
    grade: Grade
    grade_word: str
    message: str
    margin: float | None
    margin_text: str
    is_capacity: bool
    why: str
    reading: str
    sources: list[str]
    guides: str
    fixes: list[FixView]
    no_fix: str


@record
class PartView:
    quantity: int
    description: str
    price: str


@record
class DesignView:
    verdict: Verdict
    headline: str
    summary: str
    """The tally of the rules, and the least margin."""
    least_margin: str
    findings: list[FindingView]
    attention: list[FindingView]
    bearing: list[FindingView]
    """Those of `attention` that bear on the design: no note beside a failure, and none that is background."""
    remedies: list[RemedyView]
    key_figures: list[tuple[str, str]]
    unjudged: dict[str, tuple[str, ...]]
    """Sentences on the rules that cannot be judged, each with the fields that it asks for."""
    groups: dict[str, list[tuple[str, str]]]
    """Labels and values under their headings."""
    tables: dict[str, list[list[str]]]
    rests_on: list[str]
    estimates: list[str]
    parts: list[PartView]
    nearest_heading: str
    nearest: FixView | None


@record
class AlternativeView:
    number: int
    verdict: Verdict
    headline: str
    cells: list[list[str]]
    """For each stage, its text in each column. The units are in the headings."""
    sort_keys: list[Any]
    cost_text: str
    margin_text: str
    margin_rule: str
    marks: str
    remark: str
    standing: str
    """The rules that it gives up; or that it is the best that gives up none, where others do."""


@record
class SelectionView:
    given_up: list[str]
    large_saving: str
    columns: dict[str, str]
    """The unit of each column, by its heading."""
    cost_unit: str
    alternatives: list[AlternativeView]
    unbeaten_note: str
    legend: list[str]
    """What the marks mean, each line beginning with its mark."""

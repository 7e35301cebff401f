"""From a problem to its calculation sheet."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import Any

import numpy as np

from advisor.advice.results import Selection
from advisor.api import Advisor, Fields
from advisor.engine.rules import Rulebook
from advisor.errors import join_words
from advisor.output.curves import list_rating_rules
from advisor.output.drawings import drawing_svg
from advisor.output.report.appendix import compose_appendix
from advisor.output.report.chart import draw_rating_chart
from advisor.output.report.checks import compose_other_rules, list_checks
from advisor.output.report.inputs import Inputs
from advisor.output.report.sheet import (
    Block,
    Bullets,
    Column,
    Figure,
    Line,
    Pairs,
    Paragraph,
    References,
    Section,
    Sheet,
    SheetTable,
    make_cell,
    make_section,
    make_text_table,
)
from advisor.output.report.stages import WorkedStage, list_stages
from advisor.output.report.working import Working
from advisor.output.subject import Subject, find_subject
from advisor.output.view import LEFT_OPEN, NOTHING_FOUND, RESTS_ON, Viewer, word_meaning
from advisor.output.view_records import DesignView
from advisor.version import __version__

_VARIES = "The duty varies. Speeds on this page are the highest, and loads those where the margin is least."
_HOW_TO_READ = (
    "Each step gives its formula, the numbers put in, and the result. Angles are in degrees. "
    "Numbers in square brackets are the sources, listed at the end."
)


def _make_digest(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:12]


def _digest_rules(rulebook: Rulebook) -> str:
    """The digest changes with any rule in force or with the profile, but not with a waiver."""
    rules = [rule.text.model_dump(exclude={"examples"}) for rule in rulebook.rules]
    return _make_digest([rulebook.profile, rules])


def _digest_formulas(rulebook: Rulebook) -> str:
    book = rulebook.book
    formulas = {name: book.facts[name].formula.split() for name in book.formulas}
    tables = {name: table.model_dump(include={"axes", "values"}) for name, table in book.tables.items()}
    return _make_digest([formulas, tables])


def _compose_parts(design: DesignView, is_priced: bool) -> Section:
    count = 3 if is_priced else 2
    columns = [Column("Qty", 1, True), Column("Part", 14), Column("Cost", 5, True)][:count]
    rows = [list(map(make_cell, (str(p.quantity), p.description, p.price)))[:count] for p in design.parts]
    return Section("Parts", [SheetTable(columns, rows, dense=True)] if rows else [])


def _compose_alternatives(selection: Selection, viewer: Viewer) -> Section:
    rows = [
        [make_cell(str(each.number)), make_cell(each.headline, Line(each.remark, "small"))]
        + [make_cell(text) for text in (each.verdict, each.cost_text, each.margin_text)]
        for each in viewer.describe_selection(selection).alternatives
    ]
    columns = [Column("No.", 1), Column("Design", 13), Column("Verdict", 2.2)]
    columns += [Column(f"Cost ({selection.cost_unit})", 2.6, True), Column("Margin", 2.2, True)]
    trade_offs = Bullets([each.message for each in selection.trade_offs], "Trade-offs")
    return make_section("Alternatives considered", SheetTable(columns, rows, dense=True), trade_offs)


def _compose_working(stage: WorkedStage, references: References, is_first: bool) -> Section:
    task, recipe = stage.task, stage.task.kind.book.recipe
    findings = {finding.rule: finding for finding in stage.view.findings if finding.grade != "skipped"}
    checks = {
        rule.id: (rule, findings[rule.id])
        for rule in task.rules
        if rule.text.capacity and rule.severity != "note" and rule.id in findings
    }
    steps = recipe.steps or {"Results": tuple(task.kind.book.shown)}
    listed = {entry for entries in steps.values() for entry in entries}
    further = [rule for rule in checks if rule not in listed]
    duty = task.context.rulebook.duty
    varied = duty.varied if duty else frozenset()
    working = Working(
        stage.candidate, listed, task.context.units, references, stage.origins, task.problem, varied
    )
    blocks: list[Block] = [Paragraph(_HOW_TO_READ, small=True)] if is_first else []
    blocks += [Paragraph(stage.point)] if stage.point else []
    blocks += working.list_blocks({**steps, "Further checks": further}, checks, stage.own_working)
    return Section(stage.name("Working"), blocks)


def _compose_chart(stage: WorkedStage) -> Section:
    is_rated = bool(list_rating_rules(stage.task, stage.design))
    blocks = draw_rating_chart(stage.task, str(stage.design.values.get("chain"))) if is_rated else []
    return Section(stage.name("Rating chart"), blocks)


def _compose_front(subject: Subject, design: DesignView, viewer: Viewer, inputs: Inputs) -> Iterator[Section]:
    """Yield the first page, which stands alone."""
    assert subject.design is not None
    task, answer = subject.task, subject.answer
    given, outcome = task.kind.presenter.sheet_headings
    yield make_section(given, Pairs(inputs.duty, across=3))
    figures = Pairs(list(dict([*inputs.design, *design.key_figures]).items()), across=3)
    yield make_section(
        outcome, figures, *([Paragraph(_VARIES, small=True)] if task.context.rulebook.duty else [])
    )
    if svg := drawing_svg(subject.design, viewer.units, answer.kind, answer.inputs, task.context.catalogue):
        yield Section(task.kind.presenter.drawing_title, [Figure(svg)])
    yield Section("Checks", list_checks(subject.design, design, viewer))
    yield make_section(
        RESTS_ON, Bullets(list(map(viewer.name_fields, design.rests_on))), *inputs.word_assumed()
    )
    yield replace(
        make_section("Estimates", Bullets(list(map(viewer.name_fields, design.estimates)))), may_wait=True
    )


def _compose_body(
    subject: Subject,
    design: DesignView,
    viewer: Viewer,
    stages: Sequence[WorkedStage],
    references: References,
    full: bool,
) -> Iterator[Section]:
    for stage in stages:
        yield _compose_chart(stage)
        yield _compose_working(stage, references, stage is stages[0])
    if not stages[0].own_working:
        yield from (Section(title, [make_text_table(rows, "")]) for title, rows in design.tables.items())
    assert subject.design is not None
    yield from compose_other_rules(subject.design, design, viewer)
    yield _compose_parts(design, bool(viewer.currency))
    if full and isinstance(subject.answer, Selection):
        yield _compose_alternatives(subject.answer, viewer)


def _start_page(*sections: Section) -> list[Section]:
    first, *rest = (section for section in sections if section.blocks)
    return [replace(first, new_page=True), *rest]


def _compose_sections(
    subject: Subject, design: DesignView | None, viewer: Viewer, full: bool
) -> Iterator[Section]:
    answer, references = subject.answer, References()
    inputs = Inputs(subject, viewer)
    if design:
        stages = list_stages(subject, design, viewer)
        yield from _compose_front(subject, design, viewer, inputs)
        yield from _start_page(
            inputs.compose_details(), *_compose_body(subject, design, viewer, stages, references, full)
        )
        appendix = _start_page(*compose_appendix(design, stages, references)) if full else []
        yield Section("Sources", [references.list_titles()] if references.numbers else [])
        yield from appendix
    elif isinstance(answer, Selection):
        blocks: list[Block] = []
        for conflict in answer.conflicts:
            eased = list(map(viewer.word_relaxation, conflict.relaxations))
            blocks += [Paragraph(viewer.name_fields(conflict.message)), Bullets(eased)]
        yield make_section("What stands in the way", *blocks)
        yield make_section("Duty", Pairs(inputs.duty + inputs.design), *inputs.word_assumed())
        yield inputs.compose_details()


def _summarise(subject: Subject, design: DesignView) -> Iterator[str]:
    answer = subject.answer
    if isinstance(answer, Selection):
        yield from (given_up.message for given_up in answer.given_up)
    yield f"{word_meaning(design.verdict, bool(answer.waived))} {design.summary}"
    if isinstance(answer, Selection):
        yield f"{LEFT_OPEN} (order: {subject.prefer})."
    if answer.waived:
        yield f"Waived on request: {join_words(answer.waived, 'and')}."


def compose_sheet(
    fields: Fields,
    advisor: Advisor | None = None,
    heading: Mapping[str, Any] | None = None,
    full: bool = False,
) -> Sheet:
    """`heading` may hold `title`, `project`, `author` and `date`. Raises InputError."""
    named = {key: " ".join(str(text).split())[:300] for key, text in (heading or {}).items() if text}
    with np.errstate(all="ignore"):
        subject = find_subject(fields, advisor or Advisor())
        viewer = Viewer.from_task(subject.task)
        design = viewer.describe_design(subject.design) if subject.design else None
        sections = [section for section in _compose_sections(subject, design, viewer, full) if section.blocks]
    rulebook, verdict = subject.task.context.rulebook, design.verdict if design else "fail"
    product, digest = f"Chain Advisor {__version__}", _digest_rules(rulebook)
    return Sheet(
        title=named.get("title") or f"{viewer.kind.name.replace('-', ' ').capitalize()} calculation",
        details=[
            ("Project", named.get("project", "")),
            ("Date", named.get("date") or date.today().isoformat()),
            ("Prepared by", named.get("author", "")),
            ("Checked by", ""),
            ("Program", f"{product}, profile {rulebook.profile}"),
            ("Digests", f"rules {digest}, formulas {_digest_formulas(rulebook)}"),
        ],
        verdict=verdict.upper(),
        tone="warn" if verdict == "incomplete" else verdict,
        headline=design.headline if design else NOTHING_FOUND.capitalize(),
        summary=list(_summarise(subject, design)) if design else ["The search found no design to work out."],
        sections=sections,
        footer=f"{product} · rules {digest}",
        paper="us-letter" if viewer.units == "us" else "a4",
        acceptable=subject.answer.acceptable,
    )

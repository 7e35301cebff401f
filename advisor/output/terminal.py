"""Select, check and explain, laid out as text in full. `brief` has the short form."""

import shlex
from collections.abc import Mapping, Sequence

from advisor.advice.results import Answer, Assessment, Check, Explanation, Selection
from advisor.kinds import get_kind
from advisor.output.page import WIDTH, Page
from advisor.output.view import NOTHING_BROKEN, NOTHING_FOUND, RESTS_ON, Viewer, word_title
from advisor.output.view_records import DesignView, FindingView, SelectionView
from advisor.units import System, show


def add_inputs(page: Page, lead: str, inputs: Mapping[str, str]) -> None:
    if inputs:
        page.add_text("; ".join(f"{name} {text}" for name, text in inputs.items()), 0, lead)


def add_findings(page: Page, findings: Sequence[FindingView], heading: str = "") -> None:
    if findings and heading:
        page.add_heading(heading)
    page.add_table([(finding.grade_word, finding.rule, finding.message) for finding in findings])


def _add_question(page: Page, answer: Answer, viewer: Viewer) -> None:
    question = viewer.describe_question(answer)
    page.add_gap()
    add_inputs(page, "Given:   ", question.given)
    add_inputs(page, "Assumed: ", question.assumed)
    if answer.profile != "default":
        page.add_text(answer.profile, 0, "Profile: ")
    if question.waived:
        page.add_text(", ".join(question.waived), 0, "Waived:  ")
    for notice in question.notices:
        page.add_text(notice, 0, "Note:    ")


def make_viewer(answer: Answer, units: System) -> Viewer:
    currency = answer.cost_unit if isinstance(answer, Selection) and answer.cost_unit != "index" else ""
    return Viewer(get_kind(answer.kind), units, currency)


def _start_page(result: Check, units: System) -> tuple[Page, DesignView]:
    page, viewer = Page(), make_viewer(result, units)
    design = viewer.describe_design(result)
    page.add_text(word_title(design.verdict, design.headline))
    page.add_text(design.summary)
    _add_question(page, result, viewer)
    return page, design


def _add_stage_commands(page: Page, result: Assessment, heading: str) -> None:
    if result.stages:
        page.add_heading(heading)
    for stage in result.stages or ():
        page.lines.append("  chain-advisor check")
        for name, value in stage.problem.items():
            flag = f"--{name.replace('_', '-')}={shlex.quote(show(value, '', 'si', 7))}"
            # Continued with backslashes, so that it can be pasted.
            if len(page.lines[-1]) + len(flag) + 3 > WIDTH:
                page.lines[-1] += " \\"
                page.lines.append("   ")
            page.lines[-1] += f" {flag}"


def add_nearest(page: Page, design: DesignView) -> None:
    if design.nearest_heading:
        page.add_heading(design.nearest_heading)
    if design.nearest:
        page.add_text(design.nearest.summary, 2)


def add_parts(page: Page, design: DesignView, heading: str) -> None:
    if design.parts:
        page.add_heading(heading)
    for part in design.parts:
        page.add_text(": ".join(filter(None, (part.description, part.price))), 2, f"{part.quantity} × ")


def build_check_page(result: Check, units: System) -> Page:
    page, design = _start_page(result, units)
    add_findings(page, design.attention, "Needs attention (`explain` says why, and how to mend it)")
    add_nearest(page, design)
    page.add_bullets("Not judged", design.unjudged)
    page.add_bullets(RESTS_ON, design.rests_on)
    for group, entries in design.groups.items():
        page.add_heading(group)
        page.add_pairs(entries)
    for heading, rows in design.tables.items():
        page.add_heading(heading)
        page.add_table(rows, right=range(1, len(rows[0])))
    add_findings(page, [finding for finding in design.findings if finding.grade == "pass"], "Passed")
    add_parts(page, design, "Parts")
    _add_stage_commands(page, result, "Every value of each stage (add the same options)")
    page.add_bullets("Estimates", design.estimates)
    return page


def build_explanation_page(result: Explanation, units: System) -> Page:
    page, design = _start_page(result, units)
    for finding in design.attention:
        page.add_heading(f"{finding.grade_word} {finding.rule} ({finding.severity}): {finding.title}")
        page.add_text(finding.message, 2)
        fixes = [
            f"{fix.summary} ({fix.still_broken})" if fix.still_broken else fix.summary
            for fix in finding.fixes
        ]
        for label, texts in (
            ("Why:", [finding.why]),
            ("Reading:", [finding.reading]),
            ("Guides:", [finding.guides]),
            ("Source:", finding.sources),
            ("Fix:", [*fixes, finding.no_fix]),
        ):
            for text in filter(None, texts):
                page.add_text(text, 2, f"{label:<9}")
    if not design.attention:
        page.add_heading(NOTHING_BROKEN)
    page.add_bullets("Not judged", design.unjudged)
    page.add_bullets(RESTS_ON, design.rests_on)
    add_nearest(page, design)
    page.add_bullets("Estimates", design.estimates)
    return page


def add_alternatives(page: Page, selection: SelectionView) -> None:
    rows = [
        ["#", *selection.columns, "Cost", "Margin", "", "Limited by"],
        ["", *selection.columns.values(), selection.cost_unit, "", "", ""],
    ]
    for each in selection.alternatives:
        rows.append(
            [str(each.number), *each.cells[0], each.cost_text, each.margin_text, each.marks, each.margin_rule]
        )
        rows += [["", f"+ {chain}", *rest, "", "", "", ""] for chain, *rest in each.cells[1:]]
    page.add_gap()
    page.add_table(rows, right={0, *range(2, len(selection.columns) + 3)}, indent=0)
    page.add_gap()
    for line in selection.legend:
        page.add_text(line)


def build_selection_page(result: Selection, units: System) -> Page:
    page, viewer = Page(), make_viewer(result, units)
    if not result.alternatives:
        page.add_text(word_title("fail", NOTHING_FOUND))
        _add_question(page, result, viewer)
        for conflict in result.conflicts:
            page.add_heading(conflict.message)
            for relaxation in conflict.relaxations:
                page.add_text(relaxation.message, 2, "- ")
        return page
    selection, best = viewer.describe_selection(result), viewer.describe_design(result.alternatives[0])
    for line in (word_title(best.verdict, best.headline), *selection.given_up):
        page.add_text(line)
    if selection.large_saving:
        page.add_text(selection.large_saving, 0, "But consider: ")
    _add_question(page, result, viewer)
    add_alternatives(page, selection)
    page.add_bullets("Trade-offs", (trade_off.message for trade_off in result.trade_offs))
    add_findings(page, best.attention, "About No. 1")
    page.add_bullets("Not judged", best.unjudged)
    page.add_bullets(RESTS_ON, best.rests_on)
    page.add_bullets("Estimates", best.estimates)
    add_parts(page, best, "Parts to order for No. 1")
    _add_stage_commands(
        page, result.alternatives[0], "To check or explain each stage of No. 1 (add the same options)"
    )
    return page

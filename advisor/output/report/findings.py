"""For `--full`: every rule's finding, with the condition that was tested."""

import ast
from collections.abc import Mapping

from advisor.engine.rules import Rule
from advisor.output.report.checks import write_grade
from advisor.output.report.formulas import parse_conditions
from advisor.output.report.sheet import Block, Cell, Column, Line, Paragraph, SheetTable, make_cell
from advisor.output.report.trace import Trace
from advisor.output.view_records import DesignView, FindingView

_COLUMNS = [Column("Status", 12), Column("Rule", 24), Column("Finding", 55), Column("Margin", 9, True)]
_CAPTIONS = {
    "Broken": ("fail", "warn"),
    "Not judged": ("unknown",),
    "Waived: broken or not judged, and left out of the verdict on request": ("waived",),
    "Notes, which do not change the verdict": ("note",),
    "Passed": ("pass",),
}


def _is_plain(node: ast.expr) -> bool:
    """Whether a condition is one fact, alone or against a number, so that the finding says it all."""
    node = node.operand if isinstance(node, ast.UnaryOp) else node
    return isinstance(node, ast.Name) or (
        isinstance(node, ast.Compare)
        and isinstance(node.left, ast.Name)
        and all(isinstance(other, ast.Constant) for other in node.comparators)
    )


def _make_row(finding: FindingView, rule: Rule, trace: Trace) -> list[Cell]:
    require = parse_conditions(rule)[1]
    tested = [] if _is_plain(require) or finding.grade == "unknown" else trace.write_lines(require)
    remarks = [
        f"Why: {finding.why}" if finding.why and finding.grade not in ("pass", "unknown") else "",
        f"Our reading: {finding.reading}" if finding.reading else "",
        trace.references.cite(rule.text.sources),
    ]
    return [
        make_cell(write_grade(finding), Line(finding.severity, "small")),
        make_cell(finding.title, Line(finding.rule, "formula", "quiet")),
        make_cell(finding.message, *tested, *(Line(remark, "small") for remark in remarks)),
        make_cell(finding.margin_text.replace("-", "−")),
    ]


def list_rule_blocks(design: DesignView, rules: Mapping[str, Rule], trace: Trace) -> list[Block]:
    blocks: list[Block] = []
    for caption, grades in _CAPTIONS.items():
        if findings := [each for grade in grades for each in design.findings if each.grade == grade]:
            rows = [_make_row(each, rules[each.rule], trace) for each in findings]
            blocks.append(SheetTable(_COLUMNS, rows, caption))
    if skipped := [finding.rule for finding in design.findings if finding.grade == "skipped"]:
        blocks.append(Paragraph(", ".join(skipped) + ".", "Not applicable"))
    return blocks

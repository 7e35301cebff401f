"""What `--full` appends: every result, the whole trace in the names that rule files use, and every rule."""

from collections.abc import Iterator, Sequence

from advisor.output.report.findings import list_rule_blocks
from advisor.output.report.sheet import (
    Block,
    Bullets,
    Pairs,
    Paragraph,
    References,
    Section,
    make_section,
    make_text_table,
)
from advisor.output.report.stages import WorkedStage
from advisor.output.report.trace import Trace
from advisor.output.view_records import DesignView

_HOW_TO_READ = (
    "Each step gives its formula, then the same with the numbers put in. A name ends in its unit, "
    "and the working is in SI with angles in degrees. Only the branch that applies is shown, "
    "with the reason. Numbers in square brackets are the sources, listed at the end."
)


def _list_results(design: DesignView) -> list[Block]:
    tables = [make_text_table(rows, caption) for caption, rows in design.tables.items()]
    return [*(Pairs(entries, group) for group, entries in design.groups.items()), *tables]


def _compose_whole(design: DesignView, stages: Sequence[WorkedStage]) -> Section:
    """A train has rules that only its stages together can meet, such as the output speed."""
    of_stages = {each.rule for stage in stages for each in stage.view.findings if each.grade != "skipped"}
    own = [
        f"{finding.grade_word.upper()}, {finding.rule}: {finding.message}"
        for finding in design.findings
        if finding.grade != "skipped" and finding.rule not in of_stages
    ]
    return make_section("The whole drive", *_list_results(design), Bullets(own, "Rules on the whole drive"))


def compose_appendix(
    design: DesignView, stages: Sequence[WorkedStage], references: References
) -> Iterator[Section]:
    if len(stages) > 1:
        yield _compose_whole(design, stages)
    unsure: dict[str, dict[str, None]] = {}
    for stage in stages:
        task, presenter = stage.task, stage.task.kind.presenter
        trace = Trace(stage.candidate, task.context.units, references, stage.origins, unsure)
        rules = {rule.id: rule for rule in task.rules}
        applying = [rules[finding.rule] for finding in stage.view.findings if finding.grade != "skipped"]
        steps: list[Block] = [Paragraph(_HOW_TO_READ)] if stage is stages[0] else []
        steps += [Paragraph(stage.point)] if stage.point else []
        steps += trace.list_tables(presenter.groups, applying)
        steps += map(trace.tabulate_own, stage.own_working)
        yield Section(stage.name("All results"), _list_results(stage.view))
        yield Section(stage.name("Whole trace"), steps)
        yield Section(stage.name("Rules in full"), list_rule_blocks(stage.view, rules, trace))
    marked = [f"{mark.capitalize()}: {', '.join(names)}." for mark, names in sorted(unsure.items())]
    yield make_section("Formulas and tables used that are not simply as published", Bullets(marked))

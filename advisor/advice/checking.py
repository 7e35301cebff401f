"""Judging candidates. `check` is this with one candidate, so it cannot disagree with `select`."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import Any

from advisor.advice.assumptions import find_deciding_assumptions
from advisor.advice.results import Assessment, Check, Stage
from advisor.advice.staging import make_finding_from_stages
from advisor.advice.task import Task
from advisor.engine.candidates import Candidates
from advisor.engine.facts import Fact
from advisor.engine.findings import Finding, judge_verdict, list_per_candidate, make_findings
from advisor.engine.logic import Value
from advisor.engine.stacking import FEWEST_STACKED, list_overruled, share_facts, stack_candidates
from advisor.kinds.presenter import round_cost
from advisor.kinds.problem import Problem
from advisor.kinds.records import Assembly, Candidate


def _convert_column(fact: Fact, value: Value, count: int) -> list[Any]:
    numbers = list_per_candidate(value, count)
    is_plain = not (fact.levels or fact.truth or fact.whole) and value.dtype.kind == "f"
    return numbers if is_plain and math.isfinite(sum(numbers)) else list(map(fact.convert, numbers))


def list_values(task: Task, candidates: Candidates) -> list[dict[str, Any]]:
    count, shown = len(candidates), candidates.book.shown
    worst = task.context.rulebook.show_worst(candidates)
    shared: dict[str, Any] = dict.fromkeys(shown)
    columns = {}
    for name, fact in shown.items():
        if (value := worst[name]).ndim:
            columns[name] = _convert_column(fact, value, count)
        else:
            shared[name] = fact.convert(float(value))
    rows = [shared.copy() for _ in range(count)]
    for name, column in columns.items():
        for index, values in enumerate(rows):
            values[name] = column[index]
    for index, values in enumerate(rows):
        values |= task.kind.presenter.list_labels(task.problem, task.context, Candidate(candidates, index))
    return rows


class LazyValues(Mapping[str, Any]):
    """One candidate's values, each worked out only when it is read."""

    def __init__(self, task: Task, candidate: Candidates) -> None:
        self._facts = Candidate(task.context.rulebook.show_worst(candidate))
        self._labels = task.kind.presenter.list_labels(task.problem, task.context, Candidate(candidate))
        self._names = {**candidate.book.shown, **self._labels}

    def __getitem__(self, name: str) -> Any:
        return self._labels[name] if name in self._labels else self._names[name].convert(self._facts[name])

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def _list_caveats(candidates: Candidates, notices: bool) -> list[list[str]]:
    """Return for each candidate the caveats that are told as notices, or else the others."""
    if isinstance(candidates, Assembly):
        by_stage = (_list_caveats(stage, notices)[0] for _, stage in candidates.stages)
        return [[f"Stage {number}: {text}" for number, texts in enumerate(by_stage, 1) for text in texts]]
    count = len(candidates)
    caveats = [
        (list_per_candidate(when.run(candidates), count), caveat.text)
        for when, caveat in candidates.book.caveats
        if caveat.notice == notices
    ]
    return [[text for applies, text in caveats if applies[index] == 1] for index in range(count)]


def _sum_up(
    task: Task, facts: Candidate, values: dict[str, Any], findings: list[Finding], estimates: list[str]
) -> Assessment:
    capacities = (findings[at] for at in task.context.rulebook.capacity_places)
    margins = [(finding.margin, finding.rule) for finding in capacities if finding.margin is not None]
    margin, margin_rule = min(margins, default=(None, None))
    # It is validated as the check, stage or alternative that it becomes.
    return Assessment.model_construct(
        verdict=judge_verdict(findings),
        values=values,
        findings=findings,
        margin=margin,
        margin_rule=margin_rule,
        estimates=estimates + task.kind.presenter.list_cautions(task.problem, task.context, facts),
        parts=task.kind.presenter.list_parts(task.problem, task.context, facts),
    )


def _assess_assembly(task: Task, assembly: Assembly, alone: Sequence[Assessment]) -> Assessment:
    stages = []
    for (problem, candidate), own in zip(assembly.stages, alone, strict=True):
        given = {name: getattr(problem, name) for name in problem.list_given(*task.specs)}
        cost = round_cost(Candidate(candidate)["cost"])
        stages.append(Stage(**vars(own), problem=task.write_fields(given), cost=cost))
    facts = Candidate(assembly)
    values = task.kind.presenter.list_labels(task.problem, task.context, facts)
    by_rule = zip(task.rules, *(stage.findings for stage in stages), strict=True)
    findings = [make_finding_from_stages(rule, assembly, own) for rule, *own in by_rule]
    estimates = [text for text in stages[0].estimates if all(text in stage.estimates for stage in stages)]
    estimates += [
        f"Stage {number}: {text}"
        for number, stage in enumerate(stages, 1)
        for text in stage.estimates
        if text not in estimates
    ]
    return _sum_up(task, facts, values, findings, estimates).model_copy(update={"stages": stages})


def assess_each(tasks: Sequence[Task], designs: Sequence[Candidates]) -> list[Assessment]:
    """Judge single designs that share their rules and options, with all their stages side by side."""
    stages = [stage for design in designs if isinstance(design, Assembly) for stage in design.stages]
    families: dict[Hashable, list[tuple[Problem, Candidates]]] = defaultdict(list)
    for problem, stage in stages:
        stacks = tasks[0].kind.presenter.can_stack and len(stages) >= FEWEST_STACKED
        families[list_overruled(stage) if stacks else stage].append((problem, stage))
    alone: dict[Candidates, Assessment] = {}
    for family in families.values():
        stack = stack_candidates([stage for _, stage in family])
        for index, own in enumerate(assess(tasks[0].take_stage(family[0][0]), stack)):
            alone[family[index][1]] = own
            share_facts(stack, index, family[index][1])
    return [
        _assess_assembly(task, design, [alone[stage] for _, stage in design.stages])
        if isinstance(design, Assembly)
        else assess(task, design)[0]
        for task, design in zip(tasks, designs, strict=True)
    ]


def assess(task: Task, candidates: Candidates) -> list[Assessment]:
    """Judge each of a list of candidates by every rule."""
    if isinstance(candidates, Assembly):
        return assess_each([task], [candidates])
    by_rule = [make_findings(rule, candidates) for rule in task.rules]
    worst = task.context.rulebook.show_worst(candidates)
    estimates = _list_caveats(worst, notices=False)
    findings = [list(own) for own in zip(*by_rule, strict=True)] or [[]] * len(candidates)
    rows = zip(list_values(task, candidates), findings, estimates, strict=True)
    return [_sum_up(task, Candidate(worst, index), *row) for index, row in enumerate(rows)]


def make_checks(tasks: Sequence[Task], designs: Candidates) -> list[Check]:
    """Judge designs that share their rules and options, each with the task at its place."""
    assessments = assess(tasks[0], designs)
    acceptable = [task.accepts(each.verdict) for task, each in zip(tasks, assessments, strict=True)]
    if any(acceptable):
        failing = {index for index, is_acceptable in enumerate(acceptable) if not is_acceptable}
        for each, assumptions in zip(
            assessments, find_deciding_assumptions(tasks, designs, failing), strict=True
        ):
            each.rests_on = assumptions
    is_steady = tasks[0].context.rulebook.duty is None
    advice = _list_caveats(designs, notices=True) if is_steady and not all(acceptable) else [[]] * len(tasks)
    return [
        Check(**vars(assessment), **vars(task.make_answer(is_acceptable, *notices)))
        for task, assessment, is_acceptable, notices in zip(
            tasks, assessments, acceptable, advice, strict=True
        )
    ]


def check(task: Task) -> Check:
    return make_checks([task], task.build_candidate())[0]

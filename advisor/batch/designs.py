"""Complete designs, judged many at a time: a formula costs little more on a hundred rows than on one."""

import math
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from advisor.advice.assumptions import find_deciding_assumptions
from advisor.advice.checking import LazyValues, make_checks
from advisor.advice.first_fixes import find_first_fixes
from advisor.advice.fixes import Repairer
from advisor.advice.results import Assumption, Check, Fix
from advisor.advice.staging import list_states
from advisor.advice.task import Task
from advisor.engine.candidates import Candidates
from advisor.engine.findings import Finding, list_per_candidate, make_findings
from advisor.engine.stacking import list_overruled, share_facts, stack_candidates
from advisor.kinds.records import Assembly

_STATES = {"broken": 0.0, "unknown": math.nan}


@dataclass(frozen=True)
class PendingDesign:
    task: Task
    candidate: Candidates

    def make_family_key(self) -> Hashable:
        """Return a key that is equal for designs that can be judged together."""
        task = self.task
        if not task.kind.presenter.can_stack or isinstance(self.candidate, Assembly):
            return id(self)
        waived = tuple(rule.id for rule in task.rules if rule.waived)
        return (
            task.kind.name,
            task.context.rulebook.profile,
            task.context.rulebook.duty,
            task.context.units,
            task.strict,
            waived,
            list_overruled(self.candidate),
        )


@dataclass(frozen=True)
class Appraisal:
    findings: list[Finding]
    """These include the findings of all the must and should rules that do not hold."""
    values: Mapping[str, Any]
    margin: float | None
    rests_on: list[Assumption]
    whole: Check | None = None
    first_fix: Fix | None = None


def _appraise_in_brief(designs: Sequence[PendingDesign], stack: Candidates) -> Iterator[Appraisal]:
    """Make findings only of the rules that do not hold; a table shows the others only as the margin."""
    count, rules = len(designs), designs[0].task.context.rulebook.list_rules("must", "should")
    states = list_states(rules, stack)
    margins = [list_per_candidate(rule.compute_margin(stack), count) for rule in rules if rule.text.capacity]
    musts = [rule.id for rule in rules if rule.severity == "must"]
    failing = {index for index, own in enumerate(states) if any(own[name] == 0 for name in musts)}
    assumptions = find_deciding_assumptions([design.task for design in designs], stack, failing)
    for index, design in enumerate(designs):
        unmet = [rule for rule in rules if states[index][rule.id] != 1]
        if unmet:
            share_facts(stack, index, design.candidate)
        yield Appraisal(
            [make_findings(rule, design.candidate)[0] for rule in unmet],
            LazyValues(design.task, design.candidate),
            min((column[index] for column in margins if math.isfinite(column[index])), default=None),
            assumptions[index],
        )


def _appraise_in_full(designs: Sequence[PendingDesign], stack: Candidates) -> Iterator[Appraisal]:
    checks = make_checks([design.task for design in designs], stack)
    for index, (design, whole) in enumerate(zip(designs, checks, strict=True)):
        if whole.verdict != "pass":
            share_facts(stack, index, design.candidate)
        yield Appraisal(whole.findings, whole.values, whole.margin, whole.rests_on, whole)


def _make_repairer(design: PendingDesign, findings: Sequence[Finding]) -> Repairer:
    unmet = {each.rule: _STATES[each.status] for each in findings if each.status in _STATES}
    binding = design.task.context.rulebook.list_rules("must", "should")
    return Repairer(design.task, design.candidate, {rule.id: unmet.get(rule.id, 1.0) for rule in binding})


def appraise(designs: Sequence[PendingDesign], whole: bool) -> list[Appraisal]:
    """Judge designs of one family together. Without `whole`, only what a table shows is worked out."""
    in_full = whole or isinstance(designs[0].candidate, Assembly)
    stack = stack_candidates([design.candidate for design in designs])
    appraisals = list((_appraise_in_full if in_full else _appraise_in_brief)(designs, stack))
    repairers = {
        index: _make_repairer(design, each.findings)
        for index, (design, each) in enumerate(zip(designs, appraisals, strict=True))
        if any(finding.status == "broken" and finding.severity != "note" for finding in each.findings)
    }
    for index, fix in zip(repairers, find_first_fixes(list(repairers.values())), strict=True):
        appraisals[index] = replace(appraisals[index], first_fix=fix)
    return appraisals

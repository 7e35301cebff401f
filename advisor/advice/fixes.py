"""Searching for the smallest changes that mend a design. Every fix is checked before it is offered."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import chain, tee
from typing import Any, NamedTuple

from advisor.advice.baseline import Baseline
from advisor.advice.easing import measure_change
from advisor.advice.nearest import Survey
from advisor.advice.results import Fix
from advisor.advice.staging import States, judge_state
from advisor.advice.task import Task
from advisor.advice.trials import Trials
from advisor.engine.candidates import Candidates
from advisor.engine.findings import sum_up_outcomes
from advisor.engine.rules import Rule
from advisor.kinds.records import Assembly, Candidate, Neighbourhood

MAX_DESIGN_FIXES = 3

Changes = dict[str, Any]
"""Fields to put over a problem's, as its model holds them. None takes a field away."""


class UncheckedFix(NamedTuple):
    """Changes that should mend some rules, and the design that they give."""

    changes: Changes
    rules: Sequence[Rule]
    design: Candidates


def _list_surveys(task: Task, baseline: Baseline) -> Iterator[tuple[Neighbourhood, Callable[[], Survey]]]:
    def survey(near: Neighbourhood) -> Survey:
        return Survey(near.build(), baseline)

    for each in task.kind.list_neighbourhoods(task.problem, task.context, Candidate(baseline.design)):
        yield each, cache(partial(survey, each))


class Repairer:
    def __init__(self, task: Task, candidate: Candidates | None = None, states: States | None = None) -> None:
        """`states` spares judging the candidate again."""
        self.task = task
        self.candidate = task.build_candidate() if candidate is None else candidate
        self.binding = task.context.rulebook.list_rules("must", "should")
        self.baseline = Baseline(self.candidate, self.binding, states)
        self.states = self.baseline.states
        broken = (rule for rule in self.binding if self.states[rule.id] == 0)
        self.broken = sorted(broken, key=lambda rule: rule.severity != "must")
        self._trials = Trials(task, self.baseline)
        self._surveys = _list_surveys(task, self.baseline)
        self._by_stage: dict[int, Repairer] = {}

    def _make_fix(self, changes: Changes, rules: Sequence[Rule]) -> Fix | None:
        """Return the changes as a fix, if the changed problem, checked afresh, mends these rules."""
        if (candidate := self._trials.rebuild(changes) if changes else None) is None:
            return None
        states = {rule.id: self.baseline.judge(rule, candidate) for rule in self.binding}
        states |= {rule.id: judge_state(rule, candidate) for rule in rules if rule.id not in states}
        return self.confirm(UncheckedFix(changes, rules, candidate), states)

    def confirm(self, proposal: UncheckedFix, known: States) -> Fix | None:
        """Return the proposal as a fix, if its rules are mended by the states that its design has."""
        changes, rules, candidate = proposal
        task, states = self.task, [(rule, known[rule.id]) for rule in self.binding]
        if not self.baseline.is_mended(rules, lambda rule: known[rule.id]):
            return None
        broken = [rule.id for rule, state in states if state == 0]
        verdict = sum_up_outcomes(
            {(rule.severity, "broken" if state == 0 else "unknown") for rule, state in states if state != 1}
        )
        summary = task.kind.presenter.word_changes(task.problem, changes, task.word_value)
        before, after = Candidate(self.candidate), Candidate(candidate)
        if effect := task.kind.presenter.word_effect(before, after, task.context.units):
            summary = f"{summary}: {effect}"
        return Fix(changes=task.write_fields(changes), summary=summary, verdict=verdict, still_broken=broken)

    def _make_fixes(self, options: Iterable[Changes], rules: Sequence[Rule]) -> Iterator[Fix]:
        return filter(None, (self._make_fix(changes, rules) for changes in options))

    def _redesign_stages(
        self, assembly: Assembly, rules: Sequence[Rule], first_only: bool, concede: bool
    ) -> list[Changes]:
        """Mend every stage that breaks one of the rules: each by its nearest fix, then by its next."""
        by_stage = {}
        for index, (_, stage) in enumerate(assembly.stages):
            if any(rule.holds(stage) == 0 for rule in rules):
                if index not in self._by_stage:
                    self._by_stage[index] = Repairer(self.task.take_stage(assembly.isolate(index)))
                by_stage[index] = self._by_stage[index].redesign(rules, first_only, concede)
        options = zip(*by_stage.values(), strict=False)
        return [assembly.combine(dict(zip(by_stage, option, strict=True))) for option in options]

    def redesign(
        self, rules: Sequence[Rule], first_only: bool = False, concede: bool = False
    ) -> list[Changes]:
        """Return the changes to the few nearest designs that mend these rules.

        With `concede`, a design may give up part of the duty where no other is near.
        """
        task, present = self.task, self.candidate
        if not any(task.kind.depends_on_design(rule) for rule in rules):
            return []
        if isinstance(present, Assembly):
            return self._redesign_stages(present, rules, first_only, concede)
        far = task.kind.book.get_constant("far_fix_distance")
        only_notes = all(rule.severity == "note" for rule in rules)
        mends_must = any(rule.severity == "must" and self.states.get(rule.id) == 0 for rule in rules)
        farthest = math.inf if mends_must else task.kind.book.get_constant("farthest_fix_of_warning")
        reach = 0 if first_only else far / 2
        found: list[tuple[float, Changes]] = []
        # They are built once, and only as far as some rule needs them.
        self._surveys, surveys = tee(self._surveys)
        for near, survey in surveys:
            least = min((distance for distance, _ in found), default=math.inf)
            if (least <= far and first_only) or (near.last_resort and (least <= far or only_notes)):
                break
            if near.concession and (not concede or (first_only and found)):
                continue
            if nearest := survey().find_nearest(rules, min(least + reach, farthest)):
                changes = task.kind.list_changes(task.problem, task.context, Candidate(present), nearest[1])
                if changes and all(changes != earlier for _, earlier in found):
                    found.append((nearest[0], changes))
        found.sort(key=lambda entry: entry[0])
        return [changes for distance, changes in found[:MAX_DESIGN_FIXES] if distance <= found[0][0] + reach]

    def _ease_fields(self, rule: Rule, concessions: bool, unchecked: bool = False) -> Iterator[Changes]:
        """Yield changes of one input each that mend the rule."""
        bearing = rule.list_fields(self.task.kind.book)
        for name, spec in self.task.specs.items():
            # A field that is left out and assumed is already taken at its best.
            at_best = spec.assumed and getattr(self.task.problem, name) is None
            is_remedy = not spec.eased_for or not set(rule.names).isdisjoint(spec.eased_for)
            if name in bearing and spec.ease and spec.concession == concessions and is_remedy and not at_best:
                value = self._trials.find_least_change(rule, name, unchecked)
                if value is not None and not (concessions and self._is_another_duty(name, value)):
                    yield {name: value}

    def _is_another_duty(self, name: str, value: Any) -> bool:
        """Whether a concession is so large that nobody would call it a fix."""
        most = self.task.kind.book.get_constant("largest_concession")
        return measure_change(self.task.specs[name], getattr(self.task.problem, name), value) > most

    def _rearrange(self, rule: Rule, unchecked: bool = False) -> Iterator[Changes]:
        """Yield the changes that mend the rule with the same chain and the same duty."""
        task = self.task
        options = task.kind.list_rearrangements(task.problem, task.context, Candidate(self.candidate))
        mending = (changes for changes in options if self._make_fix(changes, [rule]))
        return chain(mending, self._ease_fields(rule, False, unchecked))

    def _list_changes(self, rule: Rule, first_only: bool = False) -> Iterator[Changes]:
        """Yield changes to the arrangement, then to the design, and last those that give up some duty."""
        yield from self._rearrange(rule)
        yield from self.redesign([rule], first_only, concede=True)
        yield from self._ease_fields(rule, True)

    def find_best_fixes(self, rule: Rule) -> list[Fix]:
        """Leave out the fixes that break another rule, where one that gives up no duty does not."""
        # A field and a neighbourhood may arrive at the same change.
        fixes = list(
            {fix.summary: fix for fix in self._make_fixes(self._list_changes(rule), [rule])}.values()
        )
        broken, task = {rule.id for rule in self.broken}, self.task
        duty = {name for name, spec in task.specs.items() if spec.concession} - set(task.kind.demands)
        clean = [fix for fix in fixes if broken.issuperset(fix.still_broken)]
        return clean if any(not duty.issuperset(fix.changes) for fix in clean) else fixes

    def _list_first_changes(self) -> Iterator[tuple[Changes, Rule]]:
        return ((changes, rule) for rule in self.broken for changes in self._list_changes(rule, True))

    def find_first_fix(self) -> Fix | None:
        """Return the fix that is quickest to find, for the first broken rule that has one."""
        fixes = (self._make_fix(changes, [rule]) for changes, rule in self._list_first_changes())
        return next(filter(None, fixes), None)

    def _propose(self, options: Iterable[tuple[Changes, Rule]]) -> UncheckedFix | None:
        for changes, rule in options:
            if changes and (design := self._trials.build(changes)) is not None:
                return UncheckedFix(changes, [rule], design)
        return None

    def propose_rearrangement(self) -> UncheckedFix | None:
        return self._propose(
            (changes, self.broken[0]) for changes in self._rearrange(self.broken[0], unchecked=True)
        )

    def propose_neighbour(self, neighbour: Candidate) -> UncheckedFix | None:
        task = self.task
        changes = task.kind.list_changes(task.problem, task.context, Candidate(self.candidate), neighbour)
        return self._propose([(changes, self.broken[0])])

    def propose_first_fix(self) -> UncheckedFix | None:
        """Return what `find_first_fix` would check first, for a caller that checks many at once."""
        proposal = self._propose(self._list_first_changes())
        # The surveys are large, and seldom needed again.
        self._surveys = _list_surveys(self.task, self.baseline)
        return proposal

    def _rearrange_all(self) -> tuple["Repairer", Changes]:
        """Mend all that a change of arrangement can, and return what is left to repair."""
        repairer = self
        changes: Changes = {}
        for rule in self.broken:
            if repairer.states[rule.id] == 0 and (change := next(repairer._rearrange(rule), None)):
                changes |= change
                repairer = Repairer(self.task.change(changes))
        return repairer, changes

    def _redesign_and_rearrange(self, wanted: Sequence[Rule]) -> Iterator[Changes]:
        """Yield the nearest redesign; then one that calls for a new arrangement, such as more oil."""
        yield from self.redesign(wanted)
        task, book = self.task, self.task.kind.book
        arranged = task.problem.list_given(
            *(n for n, spec in task.specs.items() if spec.ease and not spec.concession)
        )
        loose = [rule for rule in wanted if rule.text.capacity or rule.list_fields(book).isdisjoint(arranged)]
        if len(loose) < len(wanted):
            for changes in Repairer(task.keep_rules(loose)).redesign(loose)[:1]:
                yield changes | Repairer(task.change(changes))._rearrange_all()[1]

    def find_nearest_passing(self) -> Fix | None:
        """Return the fix that mends every broken rule and breaks none, without giving up any of the duty."""
        if not self.broken:
            return None
        wanted = [rule for rule in self.binding if not math.isnan(self.states[rule.id])]
        rearranged, earlier = self._rearrange_all()
        options = chain(
            [earlier],
            (earlier | changes for changes in rearranged._redesign_and_rearrange(wanted)),
            self._redesign_and_rearrange(wanted) if earlier else (),
        )
        return next(self._make_fixes(options, wanted), None)

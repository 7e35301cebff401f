"""When nothing fits: what cannot hold together, and the least that would have to give."""

from collections.abc import Sequence
from typing import Any, Literal

from advisor.advice.feasibility import Feasibility, leave_out
from advisor.advice.results import Conflict, Relaxation
from advisor.advice.shortlist import Searcher
from advisor.advice.task import Task
from advisor.engine.conflicts import find_minimal_conflict
from advisor.engine.ranking import Order
from advisor.engine.rules import Rule
from advisor.engine.search import list_within
from advisor.errors import InputError, join_words, lower_first
from advisor.kinds.records import Candidate

MAX_CONFLICTS = 4
_Scope = Literal["problem", "stage", "conflict"]
_OUTCOMES: dict[_Scope, str] = {
    "problem": "would do",
    "stage": "would settle this stage, though the train may need more",
    "conflict": "would settle this conflict, though not the others",
}
"""What a relaxation is said to do, by how much of the problem its rules stand for."""


def _find_smallest_conflict(designs: Feasibility, rules: Sequence[Rule]) -> tuple[list[Rule], list[str]]:
    """Return the fewest of these rules that leave no design, and the fewest demands with which they do."""
    task = designs.task
    suspects = [rule for rule in rules if rule.id in designs.prober.obstacles]
    members = find_minimal_conflict(suspects, designs.can_hold) if designs.can_hold([]) else []
    read = {field for rule in members for field in rule.list_fields(task.kind.book)}
    demands = task.problem.list_given(*task.kind.demands)
    suspected = [
        name
        for name in demands
        if name in read or not task.kind.is_plain_input(task.problem, task.context, name)
    ]

    def holds(kept: list[str]) -> bool:
        try:
            return designs.can_hold_without([name for name in suspected if name not in kept], members)
        except InputError:
            # What is left cannot be searched without one of the demands, so that one stays.
            return True

    return members, find_minimal_conflict(suspected, holds) if suspected and holds([]) else []


def _find_nearest_design(freed: Task, name: str, present: float, rules: Sequence[Rule]) -> Candidate | None:
    for space in freed.kind.list_spaces(freed.problem, freed.context, rules):
        nearest = []
        for rows in list_within(space.grid, rules):
            gaps = abs(rows.flatten(name) - present)
            nearest.append((gaps.min(), Candidate(rows.take_one(int(gaps.argmin())))))
        if nearest:
            return min(nearest, key=lambda entry: entry[0])[1]
    return None


def _choose_when_open(task: Task, name: str, rules: Sequence[Rule]) -> list[Any]:
    """Return the value that the search would choose for a field, or nothing if leaving it out is no help."""
    present, freed = getattr(task.problem, name), leave_out(task, [name])
    try:
        if isinstance(present, int) and name in task.kind.book.facts:
            # For a count the nearest will do, whatever it costs and however it warns.
            facts = _find_nearest_design(freed, name, present, rules)
        else:
            relevant = [*rules, *task.context.rulebook.list_rules("should")]
            entries = Searcher(freed.keep_rules(relevant), "balanced").find(relevant, 1).entries
            facts = next(
                (Candidate(each.ranking.rows.take_one(each.row)) for each in entries if each.ranking), None
            )
        values = [task.kind.extract_design(freed.problem, freed.context, facts).get(name)] if facts else []
        if values == [None]:
            task.change({name: None})  # another field may need it
    except InputError:
        return []
    return values


def _find_nearest_fit(designs: Feasibility, name: str, rules: Sequence[Rule]) -> float | None:
    """Return the nearest design's own value, for a field that designs must match within a tolerance.

    Few values are matched by any, so trying one value after another would miss them.
    """
    task = designs.task
    tolerance, fact = task.kind.fits.get(name, ("", ""))
    present = getattr(task.problem, name)
    if not (task.problem.list_given(tolerance) and isinstance(present, float)):
        return None
    wider = designs.find_least_change(tolerance, rules)
    nearest = wider and _find_nearest_design(task.change({tolerance: wider}), fact, present, rules)
    values = (round(nearest[fact], places) for places in (1, 2, 3)) if nearest else ()
    return next((value for value in values if Feasibility(task.change({name: value})).can_hold(rules)), None)


def _helps_when_left_out(designs: Feasibility, name: str, rules: Sequence[Rule]) -> bool:
    try:
        return designs.can_hold_without([name], rules)
    except InputError:
        return True


def _find_relaxation(
    designs: Feasibility, name: str, rules: Sequence[Rule], scope: _Scope
) -> Relaxation | None:
    """Return the nearest value of a field at which these rules can hold."""
    task = designs.task
    if name in task.kind.demands and not _helps_when_left_out(designs, name, rules):
        return None
    fitting = None if scope == "conflict" else _find_nearest_fit(designs, name, rules)
    eased = fitting or designs.find_least_change(name, rules)
    values = [] if eased is None else [eased]
    if not values and name in task.kind.demands:
        values = _choose_when_open(task, name, rules)
    if not values:
        return None
    change = f"leaving out {name}" if values[0] is None else f"{name} {task.word_value(name, values[0])}"
    return Relaxation(
        field=name,
        value=task.write_fields({name: values[0]})[name],
        enough=scope == "problem",
        message=f"{change} {_OUTCOMES[scope]} (now {task.word_value(name, getattr(task.problem, name))})",
    )


class _Relaxer:
    """Each field's relaxation is searched for once, however many conflicts it bears on."""

    def __init__(
        self, designs: Feasibility, conflicts: Sequence[Sequence[Rule]], derived: Sequence[str]
    ) -> None:
        self.designs, self.task = designs, designs.task
        self.tried: dict[str, Relaxation | None] = {}
        self.derived = derived
        self.scope: _Scope = "stage" if derived else "problem"
        task, book = self.task, self.task.kind.book
        for members in conflicts:
            # A field that one conflict's rules do not read cannot settle them all.
            read = {field for rule in members for field in rule.list_fields(book)}
            plain = (
                name for name in task.specs if task.kind.is_plain_input(task.problem, task.context, name)
            )
            self.tried |= dict.fromkeys(name for name in plain if name not in read)

    def list_relaxations(
        self, members: list[Rule], inputs: list[str], apart: Sequence[Rule] | None
    ) -> list[Relaxation]:
        """`apart` holds the rules without the other conflicts', if there are others."""
        task, found = self.task, []
        bearing = {field for rule in members for field in rule.list_fields(task.kind.book)}
        bearing = bearing.union(inputs, task.kind.duty).difference(self.derived)
        musts = task.context.rulebook.list_rules("must")
        for name in task.problem.list_given(*(name for name in task.specs if name in bearing)):
            if name not in self.tried:
                self.tried[name] = _find_relaxation(self.designs, name, musts, self.scope)
            relaxation = self.tried[name]
            if relaxation is None and apart is not None and name in inputs:
                relaxation = _find_relaxation(self.designs, name, apart, "conflict")
            found += [relaxation] if relaxation else []
        return sorted(found, key=lambda each: (each is not self.tried[each.field], each.field not in inputs))


def find_conflicts(designs: Feasibility, relax: bool = True, derived: Sequence[str] = ()) -> list[Conflict]:
    """Return separate conflicts, until the rules that are left can hold.

    A task with `derived` fields is one stage of the user's problem, and those fields are not relaxed.
    """
    task = designs.task
    rules = task.context.rulebook.list_rules("must")
    smallest: list[tuple[list[Rule], list[str]]] = []
    while len(smallest) < MAX_CONFLICTS and (not smallest or smallest[-1][0]) and not designs.can_hold(rules):
        smallest.append(_find_smallest_conflict(designs, rules))
        named = {rule.id for rule in smallest[-1][0]}
        rules = [rule for rule in rules if rule.id not in named]
    smallest = smallest or [([], [])]
    found, relaxer = [], _Relaxer(designs, [members for members, _ in smallest], derived)
    for members, inputs in smallest:
        apart = [*rules, *members] if len(smallest) > 1 else None
        words = [f"{rule.id} ({lower_first(rule.text.title)})" for rule in members]
        words += [f"{name} = {task.word_value(name, getattr(task.problem, name))}" for name in inputs]
        together = "cannot hold together" if len(words) > 1 else "cannot be met for this duty"
        message = f"{join_words(words, 'and')} {together}." if words else "The catalogue has nothing to try."
        found.append(
            Conflict(
                rules=[rule.id for rule in members],
                inputs=task.write_fields({name: getattr(task.problem, name) for name in inputs}),
                relaxations=relaxer.list_relaxations(members, inputs, apart) if relax else [],
                message=message,
            )
        )
    return found


def explain_no_design(task: Task, order: Order, advise: bool) -> list[Conflict]:
    """`advise` adds the relaxations, which take searches of their own."""
    obstacle = task.kind.find_obstacle(task.problem, task.context, order)
    if obstacle is None:
        return find_conflicts(Feasibility(task), advise)
    musts = task.context.rulebook.list_rules("must")
    for lead, problem in obstacle.simpler:
        if not (designs := Feasibility(task.take_stage(problem))).can_hold(musts):
            found = find_conflicts(designs, advise, obstacle.derived)
            for each in found:
                each.message = lead + each.message
            return found
    offers = obstacle.offers if advise else ()
    relaxations = [Relaxation(field=name, value=value, message=text) for name, value, text in offers]
    headline = obstacle.message if relaxations else f"{obstacle.message} {obstacle.hint}".rstrip()
    if advise:
        for name, lead in obstacle.eased.items():
            if (value := Feasibility(task).find_least_change(name, musts)) is not None:
                message = f"{lead} {name} {task.word_value(name, value)}"
                relaxations.append(
                    Relaxation(field=name, value=task.write_fields({name: value})[name], message=message)
                )
    inputs = task.write_fields(obstacle.inputs)
    return [Conflict(rules=obstacle.rules, inputs=inputs, relaxations=relaxations, message=headline)]

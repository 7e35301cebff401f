"""The best designs for a problem under some rules, from its kind's grids and proposals together."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import field, replace
from itertools import groupby, tee
from typing import Any, NamedTuple

import numpy as np

from advisor.advice.checking import assess, assess_each
from advisor.advice.results import Alternative, Assessment
from advisor.advice.task import Task
from advisor.engine.candidates import Candidates
from advisor.engine.logic import Value
from advisor.engine.penalties import ANY, TIER, UNJUDGED
from advisor.engine.ranking import Order, Preference, Ranking
from advisor.engine.rules import Rule
from advisor.engine.screening import mark_strong_enough
from advisor.engine.search import search
from advisor.kinds.presenter import round_cost
from advisor.kinds.records import Candidate, Space, Standing
from advisor.lean import record


@record
class Entry:
    """A row of a ranking, or else the fields of a design that the kind proposed."""

    standing: Standing
    ranking: Ranking | None = None
    row: int = 0
    fields: Mapping[str, Any] = field(default_factory=dict)


class Shortlist(NamedTuple):
    entries: list[Entry]
    ranked: int
    notices: Sequence[str]


def _make_alternative(task: Task, row: Candidate, assessment: Assessment) -> Alternative:
    findings = [] if assessment.verdict == "pass" else assessment.findings
    broken = [f.rule for f in findings if f.status == "broken" and f.severity == "should"]
    design, cost = task.write_design(row), round_cost(row["cost"])
    return Alternative(**vars(assessment), design=design, cost=cost, broken=broken)


def _make_alternatives(task: Task, designs: Candidates) -> list[Alternative]:
    return [
        _make_alternative(task, Candidate(designs, index), assessment)
        for index, assessment in enumerate(assess(task, designs))
    ]


def _list_spaces(task: Task) -> Iterator[Space]:
    musts = task.context.rulebook.list_rules("must")
    for space in task.kind.list_spaces(task.problem, task.context, musts):
        if space.ordinary and len(space.grid):
            # The trade-offs need the floors of the whole grid, and narrower grids take them over from it.
            task.kind.find_cost_floor(space.grid)
        # What every search of the space would rule out is found once.
        yield space._replace(strong=mark_strong_enough(space.grid, musts))


class Searcher:
    def __init__(self, task: Task, prefer: Preference) -> None:
        self.task = task
        self.order = Order(prefer, 1, task.kind.get_choice(task.problem), task.kind.family)
        self._described: dict[str, Alternative] = {}
        self._spaces = _list_spaces(task)

    def list_spaces(self) -> Iterator[Space]:
        """Each is built once, and only if some search gets so far."""
        self._spaces, spaces = tee(self._spaces)
        return spaces

    def _find_floor(self, grid: Candidates) -> Value:
        floor = self.task.kind.find_cost_floor(grid)
        return floor if self.order.prefer == "cost" else floor * (1 + np.fmax(grid["least_handicap"], 0))

    def find(
        self, rules: Sequence[Rule], top: int, ordinary_only: bool = False, limit: float = ANY
    ) -> Shortlist:
        """With `ordinary_only`, the list is empty unless ordinary parts can lead it."""
        task, order, ranked = self.task, replace(self.order, top=top), 0
        entries: list[Entry] = []
        for space in self.list_spaces():
            if ranking := search(space.grid, rules, order, self._find_floor, limit, space.strong):
                ranked += len(ranking.rows)
                for row in ranking.picked.tolist():
                    standing = Standing(ranking.tier, not space.ordinary, float(ranking.scores[row]))
                    entries.append(Entry(standing, ranking, row))
                # Another grid is searched only to fill the list, or to keep a rule that has no price.
                fills = space.sparse and len(entries) < top
                if not (fills or ranking.tier * TIER % UNJUDGED):
                    break
                limit = (ranking.tier + fills) * TIER - 1
            elif ordinary_only or (entries and not entries[-1].standing.tier * TIER % UNJUDGED):
                break
        rivals = [entry.standing for entry in entries]
        proposals = task.kind.propose(task.problem, task.context, rules, order, rivals, ordinary_only)
        entries += [Entry(standing, fields=fields) for standing, fields in proposals.designs]
        entries.sort(key=lambda entry: entry.standing)
        if ordinary_only and entries and entries[0].standing.unusual:
            entries = []
        level = [entry for entry in entries if entry.standing.tier == entries[0].standing.tier]
        return Shortlist(level[:top], ranked + proposals.ranked, proposals.notices)

    def build_design(self, entry: Entry) -> Candidates:
        """Build it as `check` would. In a row of a ranking, facts that were worked out stand as given."""
        task, fields = self.task, entry.fields
        if entry.ranking:
            fields = task.kind.extract_design(
                task.problem, task.context, Candidate(entry.ranking.rows, entry.row)
            )
        return task.change(fields).build_candidate()

    def describe(self, shortlist: Shortlist) -> list[Alternative]:
        task, alternatives = self.task, []
        # The rows of one ranking are judged together, which costs little more than judging one.
        for ranking, entries in groupby(shortlist.entries, key=lambda entry: entry.ranking):
            if ranking:
                rows = ranking.rows.take(np.array([entry.row for entry in entries]))
                # A later search for one design often finds one of the first list.
                design = task.write_design(Candidate(rows))
                known = self._described.get(str(design)) if len(rows) == 1 else None
                alternatives += [known] if known else _make_alternatives(task, rows)
            else:
                tasks = [task.change(entry.fields) for entry in entries]
                designs = [each.build_candidate() for each in tasks]
                alternatives += map(
                    _make_alternative, tasks, map(Candidate, designs), assess_each(tasks, designs)
                )
        self._described |= {str(each.design): each for each in alternatives}
        return alternatives

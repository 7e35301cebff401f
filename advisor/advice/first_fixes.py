"""The first fix of each of many designs, as `Repairer` finds it for one, but mostly found together."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

import numpy as np

from advisor.advice.fixes import Repairer, UncheckedFix
from advisor.advice.results import Fix
from advisor.advice.staging import list_states
from advisor.advice.weighing import weigh_side_effects, weigh_thinness
from advisor.engine.candidates import Candidates, Indices
from advisor.engine.logic import FALSE, SLACK, Value, spread
from advisor.engine.ranking import find_least_margin
from advisor.engine.screening import POSSIBLE, lay_out_lines
from advisor.engine.stacking import FEWEST_STACKED, list_overruled, stack_candidates
from advisor.kinds.grids import lay_along
from advisor.kinds.records import Candidate, SharedNeighbourhood


class _SharedSurvey:
    """Designs of one group, each looking for the nearest neighbour that mends its first broken rule."""

    def __init__(self, repairers: Sequence[Repairer]) -> None:
        self._rules = repairers[0].binding
        self._far = repairers[0].task.kind.book.get_constant("far_fix_distance")
        places = {rule.id: at for at, rule in enumerate(self._rules)}
        self._mended = np.array([places[each.broken[0].id] for each in repairers])
        self._states = np.array([[each.states[name] for name in places] for each in repairers]).T
        self._all_hold = (self._states == 1).all(1)
        self._margins = np.array([each.baseline.choose_margin(each.broken[:1]) for each in repairers])

    def _mark_mending(self, lines: Candidates, owners: Indices) -> Value:
        mended, mending = lay_along(0, self._mended[owners]), FALSE
        for at in np.unique(mended):
            mending = mending | ((mended == at) & (self._rules[at].holds(lines) == 1))
        return mending & (lines[POSSIBLE] == 1) if POSSIBLE in lines.book.facts else mending

    def _weigh(self, lines: Candidates, owners: Indices) -> Value:
        states = (
            (rule, 1.0 if all_hold else lay_along(0, own[owners]))
            for rule, own, all_hold in zip(self._rules, self._states, self._all_hold, strict=True)
        )
        margin, wanted = find_least_margin(lines, self._rules), lay_along(0, self._margins[owners])
        return weigh_side_effects(lines, states) + weigh_thinness(lines, margin, wanted)

    def find_nearest(self, near: SharedNeighbourhood, places: Indices) -> dict[int, Candidate]:
        """Return, by their places, the nearest neighbours of those designs that have one which is not far."""
        grid = near.build_lines(places)
        cells = np.flatnonzero(grid.flatten("least_distance") <= self._far + SLACK)
        if not len(cells):
            return {}
        owners = places[cells // grid.shape[1]]
        lines = near.complete(lay_out_lines(grid, cells, 3))
        mending = spread(self._mark_mending(lines, owners) & (lines["distance"] <= self._far), lines.shape)
        kept = np.flatnonzero(mending.any(-1))
        if not len(kept):
            return {}
        lines, owners = lines.narrow({0: kept}), owners[kept]
        distances = np.where(mending[kept], lines["distance"] + self._weigh(lines, owners), np.inf)[:, 0]
        least = distances.min(1)
        order = np.lexsort((least, owners))
        best = order[np.unique(owners[order], return_index=True)[1]]
        best = best[least[best] <= self._far]
        chosen = lines.take(best * distances.shape[1] + distances[best].argmin(1))
        return {owner: Candidate(chosen, row) for row, owner in enumerate(owners[best].tolist())}


def _find_neighbours(repairers: Sequence[Repairer]) -> Iterator[tuple[Repairer, Candidate]]:
    task, survey = repairers[0].task, _SharedSurvey(repairers)
    problems, presents = (
        [each.task.problem for each in repairers],
        [Candidate(each.candidate) for each in repairers],
    )
    waiting = np.arange(len(repairers))
    for near in task.kind.list_shared_neighbourhoods(problems, task.context, presents):
        found = survey.find_nearest(near, waiting)
        yield from ((repairers[place], neighbour) for place, neighbour in found.items())
        if not len(waiting := np.setdiff1d(waiting, list(found))):
            return


def _propose_fixes(repairers: Sequence[Repairer]) -> dict[Repairer, UncheckedFix | None]:
    proposals = {each: each.propose_rearrangement() for each in repairers}
    groups: dict[Hashable, list[Repairer]] = defaultdict(list)
    for each in (each for each, proposal in proposals.items() if proposal is None):
        groups[each.task.kind.find_fix_group(each.task.problem)].append(each)
    for key, group in groups.items():
        for each, neighbour in _find_neighbours(group) if key is not None else ():
            proposals[each] = each.propose_neighbour(neighbour)
    return {each: proposal or each.propose_first_fix() for each, proposal in proposals.items()}


def find_first_fixes(repairers: Sequence[Repairer]) -> list[Fix | None]:
    """The designs share their rules and options, and each breaks a rule."""
    if len(repairers) < FEWEST_STACKED:
        return [each.find_first_fix() for each in repairers]
    families: dict[Hashable, dict[Repairer, UncheckedFix]] = defaultdict(dict)
    for each, proposal in _propose_fixes(repairers).items():
        if proposal:
            families[list_overruled(proposal.design)][each] = proposal
    fixes: dict[Repairer, Fix | None] = dict.fromkeys(repairers)
    for family in families.values():
        stack = stack_candidates([proposal.design for proposal in family.values()])
        for (each, proposal), states in zip(
            family.items(), list_states(repairers[0].binding, stack), strict=True
        ):
            fixes[each] = each.confirm(proposal, states) or each.find_first_fix()
    return list(fixes.values())

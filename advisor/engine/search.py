"""Finding the candidates that break no `must` rule."""

from collections.abc import Iterator, Sequence

import numpy as np

from advisor.engine.candidates import CandidateList, Candidates
from advisor.engine.logic import TRUE, Value
from advisor.engine.penalties import ANY, NO_PENALTY, TIER, compute_penalty
from advisor.engine.ranking import Order, Ranking, rank
from advisor.engine.rules import Rule
from advisor.engine.screening import FIRST_BATCH, POSSIBLE, Batch, CostFloor, Screen, screen_grid

# A longer list takes more candidates to settle, and a second batch costs as much as 2 000 more in the first.
_FIRST_BATCH_EACH = 300


def _judge_batch(screen: Screen, batch: Batch, limit: float) -> tuple[CandidateList, Value]:
    """Return the candidates whose penalties are within the limit, and those penalties."""
    rows, total = screen.grid.take(batch.cells), batch.penalties
    for at, rule in enumerate(list(screen.waiting)):
        if len(rows) and (more := compute_penalty(rule, rows)) is not NO_PENALTY:
            total = total + more
            alive = total <= limit
            if np.count_nonzero(alive) * 2 <= len(rows):
                rows, total = rows.take(np.flatnonzero(alive)), total[alive]
                # What rules out most of one batch is likely to do so in the next.
                screen.waiting.insert(0, screen.waiting.pop(at))
    alive = total <= limit
    if not screen.is_sifted and len(rows):
        alive &= rows[POSSIBLE] == 1
    return rows.take(np.flatnonzero(alive)), total[alive]


def search(
    grid: Candidates,
    rules: Sequence[Rule],
    order: Order,
    floor: CostFloor | None = None,
    limit: float = ANY,
    among: Value = TRUE,
) -> Ranking | None:
    """Rank the candidates of the lowest tier that has any within the limit of penalty.

    With a `floor` the cheapest are judged first, and the search ends once no other could enter the list.
    """
    screen = screen_grid(grid, rules, limit, among)
    if screen is None:
        return None
    ranking, rows, penalties = None, screen.grid.take(np.zeros(0, np.intp)), np.zeros(0)
    for batch in screen.list_batches(limit, floor, max(FIRST_BATCH, order.top * _FIRST_BATCH_EACH)):
        new, new_penalties = _judge_batch(screen, batch, limit)
        if len(new):
            rows = screen.grid.take(np.append(rows.cells, new.cells)) if len(rows) else new
            penalties = np.append(penalties, new_penalties)
            limit = (penalties.min() // TIER + 1) * TIER - 1
            kept = np.flatnonzero(penalties <= limit)
            kept = kept[np.argsort(rows.cells[kept], kind="stable")]
            ranking, rows, penalties = None, rows.take(kept), penalties[kept]
        if batch.next_tier > limit // TIER:
            break
        if len(rows) and batch.next_tier == limit // TIER and batch.next_floor > 0:
            ranking = ranking or rank(rows, penalties, rules, order)
            if ranking.floor_needed < batch.next_floor:
                break
    return ranking or (rank(rows, penalties, rules, order) if len(rows) else None)


def list_within(
    grid: Candidates, rules: Sequence[Rule], limit: float = ANY, among: Value = TRUE
) -> Iterator[CandidateList]:
    """Yield, in batches, every candidate `among` those marked whose penalty is within the limit."""
    if screen := screen_grid(grid, rules, limit, among):
        yield from list_survivors(screen, limit)


def list_survivors(screen: Screen, limit: float = ANY) -> Iterator[CandidateList]:
    for batch in screen.list_batches(limit):
        rows, _ = _judge_batch(screen, batch, limit)
        if len(rows):
            yield rows

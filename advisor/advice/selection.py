"""Select: the best designs, the rules that the first gives up, and what a waiver would save."""

import math
from collections.abc import Sequence
from itertools import islice

import numpy as np

from advisor.advice.assumptions import find_deciding_assumptions
from advisor.advice.checking import LazyValues
from advisor.advice.results import Alternative, Conflict, GivenUp, Selection, TradeOff
from advisor.advice.shortlist import Searcher, Shortlist
from advisor.advice.task import Task
from advisor.engine.candidates import Candidates
from advisor.engine.findings import Finding, make_findings
from advisor.engine.penalties import TIER, insist_on, remove_worths
from advisor.engine.ranking import Preference
from advisor.engine.rules import Rule
from advisor.engine.search import list_within
from advisor.errors import join_words, lower_first
from advisor.kinds.records import Candidate
from advisor.units import System, show


def _find_shortlist(searcher: Searcher, rules: Sequence[Rule], top: int) -> Shortlist:
    """Cost may outweigh a should rule only where teeth or centres are given, or ordinary parts fail."""
    task = searcher.task
    if task.problem.list_given(*task.kind.pinning) and not task.strict:
        return searcher.find(rules, top)
    keeping = searcher.find(insist_on(rules), top, ordinary_only=not task.strict)
    if not keeping.entries:
        return searcher.find(rules, top)
    if tier := keeping.entries[0].standing.tier:
        # A design that cannot be judged is no better than one that warns.
        judged = searcher.find(rules, top, ordinary_only=True, limit=tier * TIER - 1)
        if judged.entries and judged.entries[0].standing.tier < tier:
            return judged
    return keeping


def _word_figure(finding: Finding, units: System) -> str:
    return f"{lower_first(finding.quantity)} {show(finding.value, finding.unit, units)}"


def _word_given_up(
    searcher: Searcher, first: Alternative, ids: list[str], clean: Alternative | None
) -> GivenUp:
    task, units, them = searcher.task, searcher.task.context.units, "them" if ids[1:] else "it"
    findings = [first.finding(name) for name in ids]
    rules = join_words(
        (f"{f.rule} ({_word_figure(f, units)})" if f.value is not None else f.rule for f in findings), "and"
    )
    is_cut_short = searcher.order.effort.has_run_out
    if clean is None and is_cut_short:
        message = f"Gives up {rules}. The search for a design that keeps {them} was cut short."
        return GivenUp(rules=ids, message=message)
    if clean is None:
        return GivenUp(rules=ids, message=f"Gives up {rules}, which no design can keep with these inputs.")
    extra = clean.cost / first.cost - 1 if clean.cost and first.cost else None
    price = "would take"
    if extra is not None:
        price = f"would cost {100 * extra:.0f} % more:" if extra >= 0.005 else "costs no more, but would take"
    design = task.kind.presenter.word_headline(clean.values, units)
    if clean.margin is not None and clean.margin < task.kind.book.get_constant("comfortable_margin"):
        design += f", with a margin of only {100 * clean.margin:.0f} %"
    message = f"Gives up {rules}. Keeping {them} {price} {design}."
    if is_cut_short:
        message += " That search was cut short, so less may do."
    return GivenUp(rules=ids, extra_cost=extra, design=clean.design, message=message)


def _weigh_given_up(
    searcher: Searcher, rules: Sequence[Rule], first: Alternative
) -> tuple[list[GivenUp], Alternative | None]:
    """Return what keeping the first alternative's broken rules would cost, and the best that keeps all."""
    broken = [rule for rule in rules if rule.id in first.broken]
    if not broken:
        return [], first

    def find_keeping(kept: Sequence[Rule]) -> Shortlist:
        ids = {rule.id for rule in kept}
        return searcher.find(insist_on(kept) + [rule for rule in rules if rule.id not in ids], 1)

    def describe(shortlist: Shortlist) -> Alternative | None:
        no_worse = ("pass", "warn", first.verdict)
        return next((each for each in searcher.describe(shortlist) if each.verdict in no_worse), None)

    if clean := describe(find_keeping(rules)):
        return [_word_given_up(searcher, first, [rule.id for rule in broken], clean)], clean
    alone = {rule.id: shortlist for rule in broken if (shortlist := find_keeping([rule])).entries}
    if len(alone) > 1 and (clean := describe(find_keeping([rule for rule in broken if rule.id in alone]))):
        given_up = [_word_given_up(searcher, first, list(alone), clean)]
    else:
        given_up = [_word_given_up(searcher, first, [name], describe(each)) for name, each in alone.items()]
    if lost := [rule.id for rule in broken if rule.id not in alone]:
        given_up.append(_word_given_up(searcher, first, lost, None))
    return given_up, None


def _include_clean_design(alternatives: list[Alternative], clean: Alternative, top: int) -> list[Alternative]:
    if top > 1 and all(each.design != clean.design for each in alternatives):
        alternatives = [*alternatives[: top - 1], clean]
    for each in alternatives:
        each.best_meeting_every_rule = each.design == clean.design and not each.broken
    return alternatives


def _mark_unbeaten(task: Task, alternatives: list[Alternative]) -> None:
    """Only those listed are compared, so that a reader can check the marks against the list."""
    useful = task.kind.book.get_constant("useful_margin")
    points = [(each.cost or math.inf, -min(each.margin or 0, useful)) for each in alternatives]
    for each, own in zip(alternatives, points, strict=True):
        each.unbeaten = not any(p != own and p[0] <= own[0] and p[1] <= own[1] for p in points)


def _word_trade_off(task: Task, rule: Rule, design: Candidates, saving: float) -> TradeOff:
    [finding], units = make_findings(rule, design), task.context.units
    headline = task.kind.presenter.word_headline(LazyValues(task, design), units)
    offer = f"{100 * saving:.0f} % cheaper with {_word_figure(finding, units)} ({headline})"
    return TradeOff(
        rule=rule.id,
        saving=saving,
        design=task.write_design(Candidate(design)),
        message=f"{offer}: --allow {rule.id}",
        offer=offer,
    )


def _find_trade_offs(
    searcher: Searcher, rules: Sequence[Rule], shortlist: Shortlist, first: Alternative
) -> list[TradeOff]:
    """Find the should rules whose waiver alone would save much on the cheapest design that keeps them all."""
    task, standing, least_cost = searcher.task, shortlist.entries[0].standing, first.cost
    if standing.tier or not least_cost:
        return []
    if ranking := shortlist.entries[0].ranking:
        least_cost = float(ranking.rows.flatten("cost")[ranking.penalty_factors == 1].min(initial=least_cost))
    ceiling = least_cost * (1 - task.kind.book.get_constant("trade_off_saving"))
    shoulds = [rule for rule in rules if rule.severity == "should"]
    cheapest: dict[str, tuple[float, Rule, Candidates]] = {}
    for space in islice(searcher.list_spaces(), None if standing.unusual else 1):
        if not len(space.grid):
            continue
        affordable = np.fmax(task.kind.find_cost_floor(space.grid), 0) <= ceiling
        for batch in list_within(space.grid, remove_worths(rules), TIER, affordable & space.strong):
            rows = batch.take(np.flatnonzero(batch.flatten("cost") <= ceiling))
            cost = rows.flatten("cost")
            for rule in shoulds:
                breaking = np.flatnonzero(np.broadcast_to(rule.holds(rows) == 0, rows.shape))
                if len(breaking):
                    row = int(breaking[cost[breaking].argmin()])
                    if rule.id not in cheapest or cost[row] < cheapest[rule.id][0]:
                        cheapest[rule.id] = float(cost[row]), rule, rows.take_one(row)
    best = sorted(cheapest.values(), key=lambda entry: entry[0])
    return [_word_trade_off(task, rule, design, 1 - cost / least_cost) for cost, rule, design in best]


def _find_conflicts(searcher: Searcher, failed: Sequence[Alternative], advise: bool) -> list[Conflict]:
    from advisor.advice.conflicts import explain_no_design

    if not failed:
        return explain_no_design(searcher.task, searcher.order, advise)
    broken = [f for f in failed[0].findings if f.status == "broken" and f.severity == "must"]
    return [Conflict(rules=[f.rule], inputs={}, relaxations=[], message=f.message) for f in broken]


def select(task: Task, prefer: Preference = "balanced", top: int = 10, advise: bool = True) -> Selection:
    """`advise` adds what is given up, the trade-offs and the relaxations, each a further search."""
    searcher, kind, prices = Searcher(task, prefer), task.kind, task.context.prices
    # A should rule that no design can mend has no say in the choice.
    binding = task.context.rulebook.list_rules("must", "should")
    rules = [rule for rule in binding if rule.severity == "must" or kind.depends_on_design(rule)]
    shortlist = _find_shortlist(searcher, rules, top)
    # A kind's proposals are judged here for the first time by every rule.
    described = searcher.describe(shortlist)
    alternatives = [each for each in described if each.verdict != "fail"]
    first = alternatives[0] if alternatives else None
    given_up: list[GivenUp] = []
    trade_offs: list[TradeOff] = []
    if first and advise:
        given_up, clean = _weigh_given_up(searcher, rules, first)
        alternatives = _include_clean_design(alternatives, clean, top) if clean else alternatives
        trade_offs = [] if given_up else _find_trade_offs(searcher, rules, shortlist, first)
    if first and task.accepts(first.verdict):
        design = searcher.build_design(shortlist.entries[described.index(first)])
        [first.rests_on] = find_deciding_assumptions([task], design)
    _mark_unbeaten(task, alternatives)
    remarks = kind.remark_on_search(task.problem, task.context, first.broken) if first else []
    answer = task.make_answer(first is not None and task.accepts(first.verdict), *shortlist.notices, *remarks)
    return Selection(
        alternatives=alternatives,
        given_up=given_up,
        trade_offs=trade_offs,
        conflicts=[] if first else _find_conflicts(searcher, described, advise),
        cost_unit=prices.currency if prices else "index",
        candidates=shortlist.ranked if first else 0,
        **vars(answer),
    )

"""Which searches for trains are run, and what is said where no number of stages gives a design."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import Any

import numpy as np

from advisor.engine.candidates import Candidates
from advisor.engine.conflicts import find_minimal_conflict
from advisor.engine.effort import Effort, OutOfEffortError
from advisor.engine.logic import Value
from advisor.engine.penalties import RULED_OUT, TIER, UNJUDGED, add_penalties, insist_on
from advisor.engine.ranking import SCORE_RANGE, Order
from advisor.engine.rules import Rule
from advisor.kinds.records import Context, Obstacle, Proposals, Standing
from advisor.kinds.transmission.conditions import (
    get_chain_field,
    is_free_pitch,
    keep_ordinary_chains,
    list_open_chains,
)
from advisor.kinds.transmission.drive.grids import CENTRES, build_duty, list_duty_columns
from advisor.kinds.transmission.drive.problem import DriveProblem, StageDesign
from advisor.kinds.transmission.drive.teeth import keep_tooth_rules, list_pairs_near_ratio
from advisor.kinds.transmission.drive.trains.figures import word_stages
from advisor.kinds.transmission.drive.trains.search import BestTrains, Search, TrainChoice
from advisor.kinds.transmission.drive.trains.splits import Scope, Splits
from advisor.kinds.transmission.drive.trains.stages import (
    MOST_STAGES,
    ONE_STAGE,
    find_input_speed,
    find_input_torque,
    make_open_stage,
)
from advisor.kinds.transmission.drive.trains.trials import Scorer
from advisor.units import format_number

_ALLOWANCES = {False: (0, 1, 2, 4), True: (0, 1)}
"""How many should rules a stage's teeth may break in each search in turn, with ordinary or unusual parts."""
_WIDENING_SHARE = 0.4
_WORDS = {2: "two", 3: "three"}


def _find_ratio(problem: DriveProblem, context: Context) -> float:
    return float(build_duty(problem, context)["wanted_ratio"])


def _word_ratio(ratio: float) -> str:
    figure = format_number(ratio, 3) if ratio >= 1 else f"1:{format_number(1 / ratio, 3)}"
    return f"a ratio of {figure}"


def _word_cut_short(has_found: bool) -> str:
    return f"The search for trains was cut short, so {'a better one' if has_found else 'one'} may exist."


def _make_scorer(problem: DriveProblem, context: Context, rules: Sequence[Rule], order: Order) -> Scorer:
    ratio = _find_ratio(problem, context)
    is_loaded = math.isfinite(find_input_speed(problem, ratio) * find_input_torque(problem, ratio, 1))
    return Scorer(context, rules, order.prefer, is_loaded, order.effort)


def _split_by_series(problem: DriveProblem, context: Context, unusual: bool) -> list[Value]:
    """Return the open chains of each series apart, since a train keeps to one series."""
    chains = list_open_chains(problem, context.catalogue)
    if is_free_pitch(chains):
        return [chains]
    chains = chains if unusual else keep_ordinary_chains(problem, context, chains)
    series = np.array([context.catalogue.chains[chain].series for chain in chains])
    return [chains[series == name] for name in np.unique(series)]


def _write_design(context: Context, train: TrainChoice) -> dict[str, Any]:
    stages = []
    for chain, sets, links, driver, driven in train:
        fields = get_chain_field(context, chain)
        fields |= {"driver_teeth": driver, "driven_teeth": driven, "links": links}
        stages.append(StageDesign.model_validate(fields | ({"parallel_chains": sets} if sets > 1 else {})))
    return {"stages": stages}


def _search(
    scorer: Scorer, problem: DriveProblem, counts: Sequence[int], unusual: bool, best: BestTrains
) -> None:
    """Add trains to `best`, trying teeth that break more rules only until some design is found."""
    has_choice = any(rule.severity == "should" and not rule.insisted for rule in scorer.rules)
    most = scorer.book.get_constant("most_train_effort")
    for allowance in _ALLOWANCES[unusual] if has_choice else (0,):
        if allowance <= 1:
            # Ordinary parts that break ever more rules must leave some work for the unusual ones.
            scorer.effort.allow(most, _WIDENING_SHARE if allowance and not unusual else 1)
        try:
            scorer.spend("split", 0)
            scope = Scope(scorer, problem, allowance, unusual)
            for count in (count for count in counts if (unusual, allowance, count) not in scorer.searched):
                splits, series = Splits(scope, count), _split_by_series(problem, scorer.context, unusual)
                for _ in zip_longest(*(Search(splits, chains, best).run() for chains in series)):
                    pass
                scorer.searched.add((unusual, allowance, count))
        except OutOfEffortError:
            return
        if best.find_bar() < SCORE_RANGE or (best.entries and allowance):
            return


def _find_trains(
    problem: DriveProblem,
    scorer: Scorer,
    counts: Sequence[int],
    top: int,
    rivals: Sequence[Standing] = (),
    ordinary_only: bool = False,
) -> Proposals:
    context, ranked = scorer.context, 0
    # With no load nothing can be judged, which the scores of trains leave out.
    step = UNJUDGED / TIER
    unjudged = 0 if scorer.loaded or not rivals else int(rivals[0].tier // step * step)
    designs: list[tuple[Standing, dict[str, Any]]] = []
    for unusual in (False,) if ordinary_only else (False, True):
        alike = (rival for rival in rivals if rival.unusual == unusual)
        scores = [(rival.tier - unjudged) * SCORE_RANGE + rival.score for rival in alike]
        best = BestTrains(top, context.rulebook.book.get_constant("trains_listed_within"), scores)
        _search(scorer, problem, counts, unusual, best)
        ranked += best.ranked
        for score, train in best.list_best():
            standing = Standing(int(score // SCORE_RANGE) + unjudged, unusual, score % SCORE_RANGE)
            designs.append((standing, _write_design(context, train)))
        if best.list_scores():
            break
    return Proposals(designs, ranked, [_word_cut_short(bool(designs))] if scorer.effort.has_run_out else [])


def propose_trains(
    problem: DriveProblem,
    context: Context,
    rules: Sequence[Rule],
    order: Order,
    rivals: Sequence[Standing],
    ordinary_only: bool,
) -> Proposals:
    fixed = problem.list_given(*ONE_STAGE)
    if fixed or math.isnan(_find_ratio(problem, context)):
        given = fixed[0] if fixed else "no ratio"
        return Proposals(notices=[f"With {given} given, only one stage was tried."])
    scorer, counts = _make_scorer(problem, context, rules, order), range(2, (problem.max_stages or 1) + 1)
    found = _find_trains(problem, scorer, counts, order.top, rivals, ordinary_only)
    is_last_try = not (found.designs or rivals or any(rule.insisted for rule in rules))
    if is_last_try and order.effort.has_run_out and counts[1:]:
        # Allowing a third stage must not lose what two would have found.
        two = _find_trains(
            problem, replace(scorer, effort=Effort()), counts[:1], order.top, (), ordinary_only
        )
        found = two._replace(notices=[_word_cut_short(True)]) if two.designs else found
    notices = list(found.notices)
    if found.designs and problem.list_given(*CENTRES):
        notices.append("The centres asked for hold for each stage.")
    if rivals and not found.designs and not order.effort.has_run_out:
        notices.append("One stage does better here than more.")
    return found._replace(notices=notices)


def _find_tooth_conflict(problem: DriveProblem, context: Context, rules: Sequence[Rule]) -> list[str]:
    """Return the fewest rules that between them leave one stage no teeth for the ratio, if any do."""
    book, duty = context.rulebook.book, list_duty_columns(problem, context)
    if math.isnan(_find_ratio(problem, context)) or (problem.driver_teeth and problem.driven_teeth):
        return []
    # A far ratio has a single pair. Listed twice, it still shows which rules vary with the teeth.
    driver, driven = (np.tile(counts, 2) for counts in list_pairs_near_ratio(book, duty))
    pairs = Candidates(book, duty | {"driver_teeth": driver, "driven_teeth": driven})
    # The speed is left out, since more stages are no cure for a tolerance that is too fine.
    rules = keep_tooth_rules(book, rules)
    on_teeth = [rule for rule in rules if rule.find_axes(pairs) and not rule.is_about_whole(book)]

    def can_hold(some: list[Rule]) -> bool:
        return bool(np.any(add_penalties(some, pairs) < RULED_OUT))

    return [] if can_hold(on_teeth) else [rule.id for rule in find_minimal_conflict(on_teeth, can_hold)]


def remark_on_stretch(problem: DriveProblem, context: Context, broken: Sequence[str]) -> list[str]:
    ratio, book = _find_ratio(problem, context), context.rulebook.book
    rules = context.rulebook.list_rules("must", "should")
    if not any(rule.id in broken for rule in keep_tooth_rules(book, rules)):
        return []
    free = problem.change({"driver_teeth": None, "driven_teeth": None})
    is_mild = max(ratio, 1 / ratio) < book.get_constant("least_stretched_ratio")
    if is_mild or not _find_tooth_conflict(free, context, insist_on(rules)):
        return []
    return [f"One stage is stretched at {_word_ratio(ratio)}; max_stages 2 also tries two."]


def _offer_more_stages(
    problem: DriveProblem, context: Context, order: Order, fewest: int
) -> Iterator[tuple[str, Any, str]]:
    """Yield the fewest stages, from so many, with which ordinary parts would do."""
    rules = context.rulebook.list_rules("must", "should")
    for count in () if problem.list_given(*ONE_STAGE) else range(fewest, MOST_STAGES + 1):
        scorer = _make_scorer(problem, context, rules, order)
        for _, design in _find_trains(problem, scorer, [count], 1, ordinary_only=True).designs:
            stages = [dict(stage) | {"chain": stage.chain or "the chain"} for stage in design["stages"]]
            such = word_stages(stages)
            yield "max_stages", count, f"{_WORDS[count]} stages would do (max_stages {count}), such as {such}"
            return


def _split_evenly(problem: DriveProblem, context: Context, count: int) -> Iterator[tuple[str, DriveProblem]]:
    book, ratio = context.rulebook.book, _find_ratio(problem, context)
    efficiency = book.get_constant("stage_efficiency")
    for index in range(count):
        before = ratio ** (index / count)
        duty = {
            "driver_speed": find_input_speed(problem, ratio) / before,
            "driver_torque": find_input_torque(problem, ratio, efficiency**count)
            * before
            * efficiency**index,
            "ratio": ratio ** (1 / count),
            "speed_tolerance": book.get_constant("even_split_tolerance_pct"),
        }
        known = {name: value for name, value in duty.items() if math.isfinite(value)}
        lead = f"In stage {index + 1} of {count}, with the ratio split evenly: "
        yield lead, make_open_stage(problem, index, count, ratio >= 1).change(known)


def find_obstacle(problem: DriveProblem, context: Context, order: Order) -> Obstacle | None:
    ratio, musts = _find_ratio(problem, context), context.rulebook.list_rules("must")
    count = 1 if problem.list_given(*ONE_STAGE) or math.isnan(ratio) else problem.max_stages or 1
    offers = _offer_more_stages(problem, context, order, count + 1)
    if count == 1:
        # Where other teeth than those given would do, the usual search for conflicts names them.
        free = problem.change({"driver_teeth": None, "driven_teeth": None})
        if not (rules := _find_tooth_conflict(problem, context, musts)):
            return None
        if free != problem and not _find_tooth_conflict(free, context, musts):
            return None
        message = f"One stage cannot reach {_word_ratio(ratio)} ({', '.join(rules)})."
        inputs = {name: getattr(problem, name) for name in problem.list_given("driver_teeth", "driven_teeth")}
        eased = {problem.list_given("ratio", "driven_speed")[0]: "one stage would do for"}
        hint = "Set max_stages to 2 or 3 to try a train."
        return Obstacle(message, rules, inputs, offers, eased, hint=hint)
    simpler = list(_split_evenly(problem, context, count))
    is_reached = Splits(Scope(_make_scorer(problem, context, musts, order), problem), count).is_reached()
    why = "that meets every must rule" if is_reached else "of allowed sprockets"
    trains = f"up to {_WORDS[count]} stages {why}"
    # Only a few lengths of chain are tried, so finding none is no proof.
    gives = "was found for" if is_reached else "gives"
    message = f"No train of {trains} {gives} {_word_ratio(ratio)} within the tolerance."
    rules = [rule.id for rule in musts if rule.is_about_whole(context.rulebook.book)]
    rules += _find_tooth_conflict(simpler[0][1], context, musts)
    derived = ("driver_speed", "driver_torque", "ratio", "speed_tolerance")
    return Obstacle(message, rules, {"max_stages": count}, offers, {}, simpler if is_reached else (), derived)

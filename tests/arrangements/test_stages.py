"""Drives of several stages."""

import math
import shlex
from dataclasses import replace
from functools import cache
from itertools import product

import numpy as np
import pytest

import advisor
from advisor.advice.selection import select
from advisor.api import Advisor
from advisor.catalogue.chains import Catalogue, load_roller_catalogue
from advisor.errors import InputError
from advisor.kinds.records import Candidate
from advisor.kinds.transmission.drive.trains import floors
from advisor.kinds.transmission.drive.trains.search import BestTrains, Search
from advisor.kinds.transmission.drive.trains.splits import Scope, Splits
from advisor.kinds.transmission.drive.trains.trials import Scorer

DUTY = {"power": 2.2, "driver_speed": 1450}
CHAINS = ("06B-1", "08B-1", "10B-1", "16B-1")
SMALL = Catalogue(load_roller_catalogue().find(name) for name in CHAINS)
TRAIN = [
    {"chain": "08B-1", "driver_teeth": 19, "driven_teeth": 95, "links": 142},
    {"chain": "12B-1", "driver_teeth": 19, "driven_teeth": 76, "links": 130},
]


def small_task(**fields):
    task = Advisor().read_task(fields)[0]
    return replace(task, context=task.context._replace(catalogue=SMALL))


@pytest.fixture(scope="module")
def twenty():
    return advisor.select(**DUTY, driven_speed=72.5, max_stages=2)


def test_each_stage_has_its_own_speed_and_98_per_cent_of_the_power(twenty):
    for alternative in twenty.alternatives:
        first, second = (stage.values for stage in alternative.stages)
        between = 1450 * first["driver_teeth"] / first["driven_teeth"]
        output = between * second["driver_teeth"] / second["driven_teeth"]
        assert (second["driver_speed_rpm"], second["power_kw"]) == pytest.approx((between, 2.156))
        assert alternative.values["driven_speed_rpm"] == pytest.approx(output)
        assert abs(output / 72.5 - 1) <= 0.03
        assert alternative.margin == min(stage.margin for stage in alternative.stages)
        assert alternative.cost > sum(stage.cost for stage in alternative.stages) + 50
        assert alternative.cost == pytest.approx(sum(part.cost for part in alternative.parts), abs=0.1)


def test_the_train_and_each_stage_can_be_checked(twenty):
    best = twenty.alternatives[0]
    checked = advisor.check(**DUTY, driven_speed=72.5, max_stages=2, **best.design)
    for finding, selected in zip(checked.findings, best.findings, strict=True):
        # With AVX-512, the power of an array differs from that of one number in the last bit.
        for name, value in selected:
            is_number = isinstance(value, float)
            assert getattr(finding, name) == (pytest.approx(value, rel=1e-12) if is_number else value)
    for stage in best.stages:
        alone = advisor.check(stage.problem)
        assert (alone.verdict, alone.margin) == (stage.verdict, pytest.approx(stage.margin))


def test_the_cheapest_train_is_that_of_an_exhaustive_search():
    """The reference tries every pair of pairs on every chain, one plain drive at a time."""
    fields = {"centre_distance": 480, "speed_tolerance": 0.5}
    base = small_task(**fields)

    @cache
    def cheapest(speed, power, driver, driven, countershaft):
        costs = [math.inf]
        for chain in CHAINS:
            duty = {"power": power, "driver_speed": speed, "driver_teeth": driver, "driven_teeth": driven}
            one = base.change(duty | {"chain": chain}).build_candidate()
            if all(rule.holds(one) == 1 for rule in base.rules if rule.binding):
                costs.append(Candidate(one)["cost"] + countershaft * Candidate(one)["countershaft_cost"])
        return min(costs)

    pairs = list(product(range(19, 30, 2), range(30, 115)))
    with np.errstate(all="ignore"):
        costs = [
            cheapest(1450, 2.2, a, b, False) + cheapest(1450 * a / b, 2.2 * 0.98, c, d, True)
            for (a, b), (c, d) in product(pairs, pairs)
            if abs(23 * a * c / (b * d) - 1) <= 0.005
        ]
        found = select(small_task(**DUTY, **fields, ratio=23, max_stages=2, strict=True), "cost").alternatives
    assert len(costs) > 100
    assert found[0].cost == pytest.approx(min(costs), abs=0.01)


@pytest.mark.parametrize(
    ("count", "prefer", "fields"),
    [
        (2, "balanced", DUTY | {"ratio": 12}),
        (2, "margin", {"driven_torque": 500, "driver_speed": 960, "driven_speed": "50 to 60"}),
        (2, "compact", {"power": 2, "driver_speed": 60, "driven_speed": 900}),
        (3, "balanced", {"power": 1, "driver_speed": 1450, "ratio": 140, "speed_tolerance": 1}),
    ],
)
def test_the_bounds_lose_no_train(count, prefer, fields, monkeypatch):
    task = small_task(**fields)
    rules = task.context.rulebook.list_rules("must", "should")
    pruned, whole = BestTrains(5, 2), BestTrains(5, 2)
    monkeypatch.setattr(Scorer, "spend", lambda *_: None)
    with np.errstate(all="ignore"), monkeypatch.context() as patch:
        patch.setattr(whole, "find_bar", lambda: math.inf)
        splits = Splits(Scope(Scorer(task.context, rules, prefer, True), task.problem), count)
        for best in (pruned, whole):
            list(Search(splits, np.arange(len(CHAINS)), best).run())
    assert pruned.ranked < whole.ranked
    assert [score for score, _ in pruned.list_best()] == pytest.approx(
        [score for score, _ in whole.list_best()], abs=1e-3
    )
    assert len(pruned.list_best()) == 5


@pytest.mark.parametrize(
    "room",
    [{"max_driven_diameter": 330}, {"max_centre_distance": 300, "driver_shaft": 40}, {"max_width": 30}],
    ids=str,
)
def test_dropping_hopeless_chains_loses_no_train(room, monkeypatch):
    fields = {"power": 1.5, "driver_speed": 720, "ratio": 12, "max_stages": 2} | room
    monkeypatch.setattr(Scorer, "spend", lambda *_: None)
    pruned = advisor.select(fields).alternatives
    monkeypatch.setattr(floors, "_keep_hopeful", lambda parts, options, *_: options)
    assert pruned and [each.design for each in pruned] == [
        each.design for each in advisor.select(fields).alternatives
    ]


@pytest.mark.parametrize(("ratio", "count"), [(7, 2), (23, 2), (1 / 12, 2), (140, 3)])
def test_the_splits_hold_every_train_within_the_tolerance(ratio, count):
    task = small_task(**DUTY, ratio=ratio, speed_tolerance=1)
    rules = task.context.rulebook.list_rules("must", "should")
    with np.errstate(all="ignore"):
        splits = Splits(Scope(Scorer(task.context, rules, "cost", True), task.problem), count)
    ratios = [parts.driven / parts.driver for parts in splits.parts]
    # No stage of three can be under 3.8 here, which keeps their product small.
    pairs = [np.flatnonzero(each > (3.8 if count == 3 else 0)) for each in ratios]
    trains = np.stack(np.meshgrid(*pairs)).reshape(count, -1)
    reached = math.prod(each[at] for each, at in zip(ratios, trains, strict=True))
    trains = trains[:, abs(ratio / reached - 1) <= 0.01]
    needed = set(zip(*(bands[at] for bands, at in zip(splits.bands, trains, strict=True)), strict=True))
    assert needed and needed <= set(map(tuple, splits.all))


def test_a_search_that_was_cut_short_claims_no_more_than_it_knows():
    result = advisor.select(power=21, driver_speed=16.8, ratio=35.4, max_stages=3, finish="stainless")
    assert result.alternatives and "cut short" in result.given_up[0].message
    assert not any("no design can" in each.message for each in result.given_up)


@pytest.mark.parametrize(("speed", "stages"), [(100, 2), (30, 2), (12, 3), (5, 3), (50_000, None)])
def test_every_ratio_beyond_one_stage_is_told_as_such(speed, stages):
    [conflict] = advisor.select(power=1, driver_speed=1440, driven_speed=speed).conflicts
    assert conflict.message.startswith("One stage cannot reach")
    assert {each.field: each.value for each in conflict.relaxations}.get("max_stages") == stages


@pytest.mark.parametrize("more", [{}, {"chain": "50"}])
def test_the_stages_of_a_train_are_shortened_to_fit_the_room(more):
    found = advisor.select(power=1.5, driver_speed=960, ratio=8, max_length=400, max_stages=2, **more)
    assert all(stage.values["overall_length_mm"] <= 400 for stage in found.alternatives[0].stages)


def test_a_third_stage_loses_no_design_of_two():
    duty = {"driver_speed": 2160, "driver_torque": 7, "ratio": 12.2, "lubrication": "none"}
    assert advisor.select(duty, temperature=-25, starts_per_hour=30, max_stages=3).alternatives


def test_a_rule_that_no_train_can_meet_is_named():
    [conflict] = advisor.select(DUTY, ratio=20, finish="plated", temperature=160, max_stages=2).conflicts
    assert conflict.rules == ["finish-temperature"]
    assert not advisor.select(DUTY, ratio=20, finish="plated", temperature=160).alternatives


def test_what_settles_one_stage_is_not_promised_for_the_train():
    [conflict] = advisor.select(DUTY, ratio=30, max_driven_diameter=80, max_stages=2).conflicts
    assert conflict.relaxations and not any(each.enough for each in conflict.relaxations)


def test_given_teeth_are_blamed_where_others_reach_the_ratio():
    conflict = advisor.select(power=1, driver_speed=200, ratio=0.5, driver_teeth=15).conflicts[0]
    # The fewest teeth that can work are 9.
    assert (conflict.relaxations[0].field, conflict.relaxations[0].value) == ("driver_teeth", 18)


def test_a_driven_torque_is_what_leaves_the_last_stage():
    values = advisor.check(driven_torque=300, driver_speed=1450, stages=TRAIN).values
    assert values["driven_torque_nm"] == pytest.approx(300)
    assert values["driver_torque_nm"] == pytest.approx(300 / 20 / 0.98**2)


def test_shafts_and_room_go_to_the_stages_that_they_bear_on():
    limits = {"driver_shaft": 24, "driven_shaft": 45, "max_driven_diameter": 500}
    first, second = (stage.problem for stage in advisor.check(**DUTY, **limits, stages=TRAIN).stages)
    assert limits.keys() & first.keys() == {"driver_shaft", "max_driven_diameter"}
    assert limits.keys() & second.keys() == {"driven_shaft", "max_driven_diameter"}


def test_one_stage_is_kept_where_it_does_better():
    found = advisor.select(**DUTY, ratio=3, max_stages=2).alternatives
    assert [each.design for each in found] == [
        each.design for each in advisor.select(**DUTY, ratio=3).alternatives
    ]


def test_a_ratio_beyond_one_stage_is_said_and_two_are_offered():
    selection = advisor.select(**DUTY, ratio=20, series="B")
    conflict = selection.conflicts[0]
    assert not selection.acceptable
    assert "One stage cannot reach a ratio of 20" in conflict.message
    assert (conflict.relaxations[0].field, conflict.relaxations[0].value) == ("max_stages", 2)


def test_a_ratio_beyond_two_stages_offers_three():
    [conflict] = advisor.select(**DUTY, ratio=150, max_stages=2, series="B").conflicts
    assert [(each.field, each.value) for each in conflict.relaxations] == [("max_stages", 3)]


def test_a_weak_stage_fails_the_train_and_explain_mends_it():
    problem = DUTY | {"ratio": 20, "stages": [TRAIN[0], TRAIN[1] | {"chain": "08B-1", "driven_teeth": 70}]}
    explained = advisor.explain(problem)
    assert explained.verdict == "fail"
    assert explained.finding("power-rating").message.startswith("Stage 2,")
    for rule in ("power-rating", "output-speed"):
        fix = explained.finding(rule).fixes[0]
        assert advisor.check(problem, **fix.changes).finding(rule).status == "passed"
    assert advisor.check(problem, **explained.nearest_passing.changes).verdict == "pass"


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"stages": TRAIN[:1]}, "stages"),
        ({"stages": TRAIN, "links": 100}, "links"),
        ({"stages": TRAIN, "driver_teeth": 21}, "driver_teeth"),
        ({"stages": [TRAIN[0], TRAIN[1] | {"chain": "nonesuch"}]}, "stages[2].chain"),
        ({"stages": [TRAIN[0], TRAIN[1] | {"links": 20}]}, "stages[2].links"),
        ({"max_stages": 4}, "max_stages"),
    ],
)
def test_bad_stages_name_the_field(fields, field):
    with pytest.raises(InputError) as refusal:
        advisor.check(**DUTY, **fields)
    assert refusal.value.field == field


def test_the_terminal_shows_each_stage_with_a_command_that_checks_it(run):
    shown = run(
        "select",
        "--power",
        "2.2",
        "--driver-speed",
        "1450",
        "--ratio",
        "20",
        "--max-stages",
        "2",
        "--top",
        "2",
        "--full",
    )
    lines = shown.out.replace("\\\n", "").splitlines()
    commands = [shlex.split(line)[1:] for line in lines if "chain-advisor check" in line]
    assert "Countershaft" in shown.out
    assert [run(*command).status for command in commands] == [0, 0]


@pytest.mark.parametrize("power", [0.37, 2.2, 11])
def test_a_train_keeps_to_one_series(power):
    for each in advisor.select(power=power, driver_speed=1450, ratio=18, max_stages=2).alternatives:
        assert len({"B" in stage.values["chain"] for stage in each.stages}) == 1


def test_a_companys_rule_on_the_speed_holds_for_the_whole_train(tmp_path):
    (tmp_path / "own.yaml").write_text(
        "- {id: exact, severity: must, when: given(speed_error_pct), require: speed_error_pct <= 0.1}\n"
        "- {id: mixed, severity: must, when: pitch_mm > 15, require: speed_error_pct <= 0.1}\n"
    )
    # The train's ratio is 20, so 20.4 is missed by 2 %.
    checked = advisor.check(DUTY, ratio=20.4, stages=TRAIN, rules=tmp_path)
    assert (checked.finding("exact").status, checked.finding("exact").value) == ("broken", pytest.approx(2))
    assert checked.finding("mixed").message.startswith("Stage 2, error in driven speed: 2 %")
    found = advisor.select(DUTY, ratio=20.4, max_stages=2, rules=tmp_path).alternatives
    assert found and all(each.values["speed_error_pct"] <= 0.1 for each in found)

import random

import plain_model
import pytest
from constraint import Problem

import advisor
from advisor.advice.shortlist import Searcher
from advisor.api import Advisor
from advisor.catalogue.chains import Catalogue, load_roller_catalogue
from advisor.engine.findings import Finding
from advisor.engine.penalties import insist_on
from advisor.engine.ranking import Order
from advisor.engine.search import list_within, search

PUMP = {"power": 7.5, "driver_speed": 1440, "driven_speed": 360}
FEW = [load_roller_catalogue().find(name) for name in ("06B-2", "08B", "41", "35-3", "60H", "16B")]

pytestmark = pytest.mark.usefixtures("quiet_numpy")


def duties(seed, count):
    generator = random.Random(seed)
    for _ in range(count):
        speed = round(10 ** generator.uniform(1.3, 3.2))
        duty = {"power": round(10 ** generator.uniform(-1, 1.6), 2), "driver_speed": speed}
        duty["driven_speed"] = round(speed / generator.choice([0.4, 1, 1.5, 2.3, 3, 4.4, 7]), 1)
        duty |= generator.choice(
            [{}, {"centre_distance": 700}, {"min_centre_distance": 500, "max_centre_distance": 900}]
        )
        yield duty | generator.choice([{}, {"driven": "heavy"}, {"adjustment": "jockey"}, {"profile": "csn"}])


def feasible(duty, chains, only=None):
    task, _ = Advisor().read_task(duty | {"parallel_chains": 1})
    rules = insist_on(rule for rule in task.rules if rule.binding and (not only or rule.id in only))
    *_, widest = task.kind.list_spaces(
        task.problem, task.context._replace(catalogue=Catalogue(chains)), rules
    )
    designs = []
    for rows in list_within(widest.grid, rules, 0):
        columns = (
            rows.flatten(name).astype(int).tolist()
            for name in ("chain", "driver_teeth", "driven_teeth", "links")
        )
        designs += [(chains[chain].name, *rest) for chain, *rest in zip(*columns, strict=True)]
    assert len(designs) == len(set(designs))
    return set(designs)


@pytest.mark.parametrize("seed", range(6))
def test_the_search_equals_a_plain_constraint_model(seed):
    generator = random.Random(seed)
    speed = generator.uniform(300, 2000)
    duty = {
        "power": generator.uniform(1, 9),
        "driver_speed": speed,
        "driven_speed": speed / generator.uniform(1.1, 5),
    }
    expected = plain_model.solve(FEW, *duty.values())
    assert expected
    assert feasible(duty, FEW, plain_model.RULES) == expected


def test_with_the_whole_rulebook_it_equals_checking_every_design():
    duty, chains = (
        {"power": 3, "driver_speed": 960, "ratio": 4.5, "speed_tolerance": 1, "driven": "moderate"},
        FEW[:3],
    )
    checker = Advisor()

    def passes(chain, small, large, links):
        task, _ = checker.read_task(
            duty | {"chain": chain, "driver_teeth": small, "driven_teeth": large, "links": links}
        )
        try:
            candidate = task.build_candidate()
        except advisor.InputError:
            return False
        return all(rule.holds(candidate) == 1 for rule in task.rules if rule.binding)

    problem = Problem()
    domains = {
        "chain": [c.name for c in chains],
        "small": range(18, 27),
        "large": range(60, 125),
        "links": range(110, 180),
    }
    for name, domain in domains.items():
        problem.addVariable(name, list(domain))
    problem.addConstraint(lambda small, large: abs(4.5 * small / large - 1) < 0.011, ("small", "large"))
    problem.addConstraint(passes, tuple(domains))
    assert feasible(duty, chains) == {
        tuple(each[name] for name in domains) for each in problem.getSolutions()
    }


@pytest.mark.parametrize("duty", list(duties(3, 14)), ids=str)
def test_every_alternative_gets_the_same_findings_from_check(duty):
    found = advisor.select(duty, top=4)
    assert found.alternatives
    for alternative in found.alternatives:
        checked = advisor.check(duty | alternative.design)
        assert checked.verdict == alternative.verdict != "fail"
        assert [f.status for f in checked.findings] == [f.status for f in alternative.findings]
        assert checked.values == pytest.approx(alternative.values)


def test_findings_are_what_validation_would_make():
    for finding in advisor.check(chain="40", driver_teeth=15, driven_teeth=45, links=101).findings:
        validated = Finding.model_validate(vars(finding), strict=True)
        assert (finding, finding.model_dump_json()) == (validated, validated.model_dump_json())


@pytest.mark.parametrize("prefer", ["balanced", "cost", "margin", "compact"])
@pytest.mark.parametrize("duty", list(duties(4, 4)), ids=str)
def test_stopping_early_gives_the_ranking_of_the_whole_search(duty, prefer):
    task, _ = Advisor().read_task(duty)
    rules, searcher = task.context.rulebook.list_rules("must", "should"), Searcher(task, prefer)
    whole = search(
        next(searcher.list_spaces()).grid, rules, Order(prefer, 10, task.kind.choice, task.kind.family)
    )
    scores = [entry.standing.score for entry in searcher.find(rules, 10).entries]
    assert scores == pytest.approx(whole.scores[whole.picked].tolist(), rel=1e-12)
    found = advisor.select(duty, prefer=prefer).alternatives
    points = [(each.cost, min(each.margin, 0.5)) for each in found]
    for each, (cost, margin) in zip(found, points, strict=True):
        beaten = any(c <= cost and m >= margin and (c, m) != (cost, margin) for c, m in points)
        assert each.unbeaten != beaten


def test_the_top_ten_are_different_choices_in_a_fixed_order():
    first, again = (advisor.select(PUMP) for _ in range(2))
    assert first == again
    assert len({(each.values["chain"], each.values["driver_teeth"]) for each in first.alternatives}) == 10
    assert len({each.values["chain"] for each in first.alternatives}) >= 4
    assert {each.verdict for each in first.alternatives} == {"pass"}


def test_preferences():
    cost, margin, compact = (
        advisor.select(PUMP, prefer=p).alternatives for p in ("cost", "margin", "compact")
    )
    assert [each.cost for each in cost] == sorted(each.cost for each in cost)
    assert cost[0].unbeaten
    assert margin[0].margin >= 0.5 > cost[0].margin
    assert margin[0].cost < 2 * cost[0].cost
    assert compact[0].values["overall_length_mm"] < cost[0].values["overall_length_mm"]


def test_what_is_given_is_kept():
    found = advisor.select(
        PUMP, chain="10B", driver_teeth=21, min_centre_distance=600, max_centre_distance=650
    )
    for each in found.alternatives:
        assert (each.values["chain"], each.values["driver_teeth"]) == ("10B-1", 21)
        assert 600 <= each.values["centre_distance_mm"] <= 650


def test_a_speed_range():
    found = advisor.select(
        power=10, driver_speed=900, driven_speed="225 to 245 rpm", service_factor=1.4, series="ANSI"
    )
    assert all(225 <= each.values["driven_speed_rpm"] <= 245 for each in found.alternatives)
    assert not any("B" in each.values["chain"] for each in found.alternatives)


def test_matched_chains_only_where_no_single_chain_will_do():
    assert {each.values["parallel_chains"] for each in advisor.select(PUMP, top=100).alternatives} == {1}
    heavy = advisor.select(PUMP, power=400, series="B").alternatives
    assert heavy and all(2 <= each.values["parallel_chains"] <= 4 for each in heavy)


def test_where_nothing_meets_every_should_rule_the_least_is_given_up():
    found = advisor.select(power=1, driver_speed=700, ratio=7)
    assert (found.given_up[-1].rules, found.given_up[-1].design) == (["min-teeth"], None)
    assert not any(each.best_meeting_every_rule for each in found.alternatives)
    assert found.acceptable
    assert not advisor.select(power=1, driver_speed=700, ratio=7, strict=True).acceptable


def test_unrated_chains_are_offered_only_by_name():
    assert all(
        load_roller_catalogue().find(each.values["chain"]).rated
        for each in advisor.select(PUMP, top=300).alternatives
    )
    assert advisor.select(PUMP, chain="520").alternatives[0].verdict == "incomplete"


def test_a_trade_off_is_what_the_waiver_gives():
    duty = PUMP | {"centre_distance": 1000, "prefer": "cost", "strict": True}
    found = advisor.select(duty)
    trade_off = next(each for each in found.trade_offs if each.rule == "centre-range")
    waived = advisor.select(duty, allow="centre-range").alternatives[0]
    assert "--allow centre-range" in trade_off.message
    assert waived.finding("centre-range").status == "waived"
    assert 1 - waived.cost / found.alternatives[0].cost == pytest.approx(trade_off.saving, abs=1e-3)


def test_prices_turn_cost_into_money(tmp_path):
    prices = tmp_path / "prices.csv"
    prices.write_text(
        "item,chain,teeth,price,price_per_m,currency\nchain,08B-1,,,10,EUR\nsprocket,08B-1,19,12,,EUR\n"
    )
    found = advisor.select(PUMP, chain="08B", driver_teeth=19, driven_teeth=76, links=122, prices=prices)
    [best] = found.alternatives
    chain, _, driver, driven, _ = best.parts
    assert found.cost_unit == "EUR"
    assert (chain.cost, driver.cost) == (15.49, 12)
    assert (chain.estimated, driver.estimated, driven.estimated) == (False, False, True)
    assert best.cost == pytest.approx(sum(part.cost for part in best.parts), abs=0.03)


def test_a_makers_catalogue(tmp_path):
    catalogue = tmp_path / "chains.csv"
    catalogue.write_text("chain,like,speed,teeth,rated_power\nX8,08B-1,1000,19,8\nX8,,2000,19,16\n")
    design = {
        "power": 7.5,
        "chain": "X8",
        "driver_teeth": 19,
        "driven_teeth": 76,
        "links": 122,
        "catalogue": catalogue,
    }
    assert advisor.check(**design, driver_speed=1500).values["rated_power_kw"] == pytest.approx(12)
    assert advisor.check(**design, driver_speed=500).values["rated_power_kw"] == pytest.approx(4)
    assert advisor.check(**design, driver_speed=2100).verdict == "incomplete"
    assert advisor.select(PUMP, power=9, catalogue=catalogue).alternatives[0].values["chain"] == "X8"

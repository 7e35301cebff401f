"""The drive, as select, check and explain see it."""

import math
from collections.abc import Hashable, Iterator, Sequence
from itertools import combinations
from typing import Any, ClassVar

import numpy as np

from advisor.catalogue.motors import find_motor_frame
from advisor.engine.candidates import Candidates, Columns
from advisor.engine.duty import Duty
from advisor.engine.logic import Value, make_value
from advisor.engine.ranking import Order
from advisor.engine.rules import Rule
from advisor.errors import InputError
from advisor.kinds.problem import Pitches
from advisor.kinds.records import (
    Candidate,
    Context,
    Neighbourhood,
    Obstacle,
    Proposals,
    SharedNeighbourhood,
    Space,
    Standing,
)
from advisor.kinds.transmission.base import KNOWLEDGE, Transmission
from advisor.kinds.transmission.conditions import interpret_conditions, list_open_chains, refuse_low_peak
from advisor.kinds.transmission.drive import grids, neighbours, variable_duty
from advisor.kinds.transmission.drive.presenter import DrivePresenter
from advisor.kinds.transmission.drive.problem import COUNTS, DriveProblem
from advisor.kinds.transmission.drive.trains import stages
from advisor.kinds.transmission.drive.trains.train import Train
from advisor.kinds.transmission.problem import LOADS
from advisor.units import System, format_number, show

_PLAIN_INPUTS = (
    *LOADS, "lubrication", "environment", "temperature", "life", "elongation", "driver_shaft",
    "driven_shaft", "max_driver_diameter", "max_driven_diameter", "max_width", "max_length",
    "max_overhung_load", "starts_per_hour", "centre_tolerance",
)  # fmt: skip


def _refuse_contradictions(problem: DriveProblem, rounding_pct: float) -> None:
    problem.allow_one_of(*LOADS)
    problem.allow_one_of("driver_shaft", "motor_frame")
    for name, later in combinations(("min_centre_distance", "centre_distance", "max_centre_distance"), 2):
        first, second = getattr(problem, name), getattr(problem, later)
        if isinstance(first, Pitches) and isinstance(second, Pitches):
            first, second = first.pitches, second.pitches
        if isinstance(first, int | float) and isinstance(second, int | float) and first > second:
            raise InputError(f"is greater than {later}", name)
    if isinstance(problem.driven_speed, tuple):
        problem.require("driver_speed", purpose="with a range of driven speeds")
    if problem.ratio and problem.driver_speed and problem.driven_speed:
        speeds = problem.driven_speed if isinstance(problem.driven_speed, tuple) else (problem.driven_speed,)
        speed = variable_duty.get_top_speed(problem) / problem.ratio
        slack = 1 + max(problem.speed_tolerance, rounding_pct) / 100
        if not min(speeds) / slack <= speed <= max(speeds) * slack:
            gives = f"{format_number(problem.ratio)} gives {show(speed, 'rpm')}"
            raise InputError(f"{gives}, which contradicts driven_speed; give one", "ratio")


def _settle_fixed_centres(problem: DriveProblem) -> DriveProblem:
    if problem.centre_tolerance is None:
        return problem
    if problem.adjustment == "jockey":
        raise InputError("is for a drive with no tensioner; a jockey fits any centres", "centre_tolerance")
    if not (problem.stages and all(stage.centre_distance for stage in problem.stages)):
        problem.require("centre_distance", purpose="with centre_tolerance")
    return problem.assume(adjustment="none")


def _settle_rated_teeth(problem: DriveProblem, teeth: int) -> tuple[DriveProblem, list[str]]:
    """Fix the small sprocket's teeth beside a maker's rating, since that holds for one sprocket only."""
    if problem.rated_power is None or problem.list_given("driver_teeth", "driven_teeth", "stages"):
        return problem, []
    speeds = problem.driven_speed if isinstance(problem.driven_speed, tuple) else (problem.driven_speed or 0,)
    speeds_up = problem.ratio < 1 if problem.ratio else max(speeds) > variable_duty.get_top_speed(problem)
    small = "driven_teeth" if speeds_up else "driver_teeth"
    return problem.change({small: teeth}), [
        f"rated_power is taken as the rating on {teeth} teeth, as makers' charts are, so the small sprocket "
        f"has {teeth}. If your figure is for another count, give {small}."
    ]


def _find_greatest_torque(problem: DriveProblem, context: Context) -> float:
    """Return the greatest running torque at the driver, by the teeth or else by the ratio wanted."""
    duty = grids.build_duty(problem, context)
    ratios = [each.driven_teeth / each.driver_teeth for each in problem.stages or ()]
    ratio = math.prod(ratios) if ratios else np.fmax(duty["speed_ratio"], duty["wanted_ratio"])
    torque = Candidates(duty.book, duty.columns | {"speed_ratio": ratio})["driver_torque_nm"]
    return float(torque) * variable_duty.get_torque_rise(problem)


def _remark_on_motor(problem: DriveProblem, context: Context) -> list[str]:
    if problem.motor_frame is None:
        return []
    frame, shaft = find_motor_frame(problem.motor_frame), grids.find_motor_shaft(problem)
    words = f"motor_frame: the shaft of {frame.name} is taken as {show(shaft, 'mm', context.units)}"
    if frame.status == "recalled":
        words += ", from memory"
    if variable_duty.get_top_speed(problem) < context.rulebook.book.get_constant("slowest_motor_rpm"):
        words += ". So slow a driver is likely a gear unit, whose shaft is larger: give driver_shaft instead"
    elif frame.is_too_small_for(float(grids.build_duty(problem, context)["power_kw"])):
        words += ". No motor in this frame gives so much power, so check it"
    return [f"{words}."]


def _require_ratio(problem: DriveProblem) -> None:
    any_pair = problem.centre_tolerance is not None and problem.list_given("chain", "pitch")
    if not (problem.ratio or any_pair or (problem.driver_teeth and problem.driven_teeth)):
        steady = variable_duty.make_steady(problem)
        steady.require("driven_speed", "driver_speed", purpose="to choose the teeth; or give `ratio`")


def _refuse_impossible(problem: DriveProblem, facts: Candidate, units: System) -> None:
    if problem.centre_distance is not None and math.isnan(facts["theoretical_links"]):
        raise InputError(
            f"at {show(facts['target_centre_mm'], 'mm', units)} one sprocket lies inside the other; "
            f"they clear each other from {show(facts['least_centres_mm'], 'mm', units)}",
            "centre_distance",
        )
    if math.isnan(facts["centre_pitches"]):
        pitches = facts["least_centres_mm"] / facts["pitch_mm"]
        clear = grids.compute_links(pitches, facts["driver_teeth"], facts["driven_teeth"])
        raise InputError(
            f"{problem.links} links cannot close round these sprockets; "
            f"the shortest chain that keeps them apart has "
            f"{grids.round_up_to_even(clear) + facts['jockey_links']:.0f} links",
            "links",
        )
    if facts["swapped"] and math.isnan(facts["previous_centres_mm"]):
        raise InputError("the old chain cannot close round the old sprockets", "previous_links")
    if facts["possible"] != 1:
        raise InputError(
            f"{problem.links} links contradict a centre_distance of "
            f"{show(facts['target_centre_mm'], 'mm', units)}, "
            f"which takes {facts['links_for_target']:.0f}; give one of them",
            "links",
        )


class Drive(Transmission[DriveProblem]):
    name = "drive"
    problem = DriveProblem
    presenter = DrivePresenter()
    knowledge = (*KNOWLEDGE, "drive")
    counts = COUNTS
    design_needs = (("chain", "pitch"), ("driver_teeth",), ("driven_teeth",), ("links", "centre_distance"))
    demands = (
        "chain", "series", "strands", "pitch", *COUNTS, "centre_distance", "min_centre_distance",
        "max_centre_distance", "max_driver_diameter", "max_driven_diameter", "max_width", "driver_shaft",
        "driven_shaft", "lubrication", "motor_frame", "max_overhung_load", "max_length",
    )  # fmt: skip
    duty = ("driven_speed", "ratio")
    fits: ClassVar = {"centre_distance": ("centre_tolerance", "centre_distance_mm")}
    pinning = ("centre_distance", "min_centre_distance", "max_centre_distance", "stages", *COUNTS[1:])
    choice = ("chain", "parallel_chains", "small_teeth")

    def list_example_defaults(self) -> Columns:
        return grids.list_duty_columns(DriveProblem()) | {"parallel_chains": 1, "maker_rated": False}

    def interpret(self, problem: DriveProblem, context: Context) -> tuple[DriveProblem, list[str]]:
        on_duty = variable_duty.interpret_duty(problem)
        _refuse_contradictions(
            variable_duty.make_steady(problem), self.book.get_constant("input_rounding_pct")
        )
        problem, on_stages = stages.interpret_stages(problem, context)
        problem, assumed = _settle_rated_teeth(problem, int(self.book.get_constant("chart_teeth")))
        problem, notices = interpret_conditions(_settle_fixed_centres(problem), context)
        if isinstance(problem.peak_torque, float):
            refuse_low_peak(problem, _find_greatest_torque(problem, context), context.units)
        return problem, [*notices, *assumed, *on_duty, *on_stages, *_remark_on_motor(problem, context)]

    def describe_duty(self, problem: DriveProblem) -> Duty | None:
        return variable_duty.describe_duty(problem)

    def is_design(self, problem: DriveProblem) -> bool:
        return bool(problem.stages) or super().is_design(problem)

    def build_candidate(self, problem: DriveProblem, context: Context) -> Candidates:
        if problem.stages:

            def build_stage(stage: DriveProblem) -> tuple[DriveProblem, Candidates]:
                stage = self.interpret(stage, context)[0]
                return stage, self.build_candidate(stage, context)

            return Train(problem, context, build_stage)
        purpose = "to check a design; `select` chooses what is left open"
        needed = [] if problem.pitch else ["chain"]
        problem.require(*needed, "driver_teeth", "driven_teeth", purpose=purpose)
        if problem.centre_distance is None:
            problem.require("links", purpose=f"(or centre_distance) {purpose}")
        [chain] = list_open_chains(problem, context.catalogue, searching=False)
        teeth = make_value(problem.driver_teeth), make_value(problem.driven_teeth)
        drive = grids.build_drives(problem, context, chain, problem.parallel_chains or 1, teeth)
        candidate = grids.add_links(problem, drive)
        _refuse_impossible(problem, Candidate(candidate), context.units)
        return candidate

    def list_spaces(self, problem: DriveProblem, context: Context, rules: Sequence[Rule]) -> Iterator[Space]:
        if problem.stages:
            return iter(())
        _require_ratio(problem)
        return grids.list_spaces(problem, context, rules)

    def list_probe_grids(self, problem: DriveProblem, context: Context, quick: bool) -> Iterator[Candidates]:
        _require_ratio(problem)
        return iter(()) if problem.stages else grids.list_probe_grids(problem, context, quick)

    def is_plain_input(self, problem: DriveProblem, context: Context, name: str) -> bool:
        if name == "driver_speed" and not (problem.driven_speed or context.catalogue.has_makers_ratings):
            return isinstance(problem.driver_speed, float)
        return name in _PLAIN_INPUTS

    def find_mildest(self, problem: DriveProblem, name: str) -> float | None:
        """Nothing is gained by a ratio further from 1, unless the load is a torque at the driven speed."""
        if name == "driven_speed" and isinstance(problem.driver_speed, float) and not problem.driven_torque:
            return problem.driver_speed
        return 1.0 if name == "ratio" and not problem.driven_torque else None

    def propose(
        self,
        problem: DriveProblem,
        context: Context,
        rules: Sequence[Rule],
        order: Order,
        rivals: Sequence[Standing],
        ordinary_only: bool,
    ) -> Proposals:
        if problem.stages:
            return Proposals([(Standing(0, False, 0), {})], 1)
        if (problem.max_stages or 1) == 1:
            return Proposals()
        from advisor.kinds.transmission.drive.trains.proposals import propose_trains

        return propose_trains(problem, context, rules, order, rivals, ordinary_only)

    def find_obstacle(self, problem: DriveProblem, context: Context, order: Order) -> Obstacle | None:
        from advisor.kinds.transmission.drive.trains.proposals import find_obstacle

        return find_obstacle(problem, context, order)

    def remark_on_search(self, problem: DriveProblem, context: Context, broken: Sequence[str]) -> list[str]:
        if not broken or problem.max_stages or problem.stages:
            return []
        from advisor.kinds.transmission.drive.trains.proposals import remark_on_stretch

        return remark_on_stretch(problem, context, broken)

    def get_choice(self, problem: DriveProblem) -> tuple[str, ...]:
        """Count each tooth pair as an alternative at fixed centres, since few of them fit."""
        return self.choice if problem.centre_tolerance is None else (*self.choice, "large_teeth")

    def find_cost_floor(self, space: Candidates) -> Value:
        return grids.find_cost_floor(space)

    def depends_on_design(self, rule: Rule) -> bool:
        return super().depends_on_design(rule) or not rule.list_facts(self.book).isdisjoint(COUNTS)

    def leave_out(self, problem: DriveProblem, demands: Sequence[str]) -> DriveProblem:
        freed = super().leave_out(problem, demands)
        has_ratio = problem.ratio or ((problem.driver_speed or problem.duty_cycle) and problem.driven_speed)
        if problem.driver_teeth and problem.driven_teeth and not has_ratio:
            return freed.change({"ratio": problem.driven_teeth / problem.driver_teeth})
        return freed

    def list_neighbourhoods(
        self, problem: DriveProblem, context: Context, present: Candidate
    ) -> Iterator[Neighbourhood]:
        return neighbours.list_neighbourhoods(problem, context, present)

    def find_fix_group(self, problem: DriveProblem) -> Hashable:
        return neighbours.find_fix_group(problem)

    def list_shared_neighbourhoods(
        self, problems: Sequence[DriveProblem], context: Context, presents: Sequence[Candidate]
    ) -> Iterator[SharedNeighbourhood]:
        return neighbours.list_shared_neighbourhoods(problems, context, presents)

    def list_rearrangements(
        self, problem: DriveProblem, context: Context, present: Candidate
    ) -> Iterator[dict[str, Any]]:
        if isinstance(present.candidates, Train):
            yield from present.candidates.correct_ratio()
        elif problem.adjustment == "none":
            centres = problem.centre_distance or round(present["centre_distance_mm"], 1)
            jockey: dict[str, Any] = {"adjustment": "jockey", "centre_distance": centres}
            jockey |= dict.fromkeys(problem.list_given("centre_tolerance", "centre_allowance"))
            fitted = Candidate(self.build_candidate(problem.change(jockey | {"links": None}), context))
            yield jockey | {"links": int(fitted["links"])}

    def extract_design(self, problem: DriveProblem, context: Context, facts: Candidate) -> dict[str, Any]:
        if problem.stages:
            return {"stages": problem.stages}
        return super().extract_design(problem, context, facts)

    def list_changes(
        self, problem: DriveProblem, context: Context, present: Candidate, facts: Candidate
    ) -> dict[str, Any]:
        changes = super().list_changes(problem, context, present, facts)
        if not changes:
            return changes
        changes["links"] = int(facts["links"])
        if problem.centre_distance is not None and problem.centre_tolerance is None:
            # The centres that the user gave stand wherever they lead to this chain.
            asked, centres = problem.change(changes | {"links": None}), facts["centre_distance_mm"]
            teeth = facts["driver_teeth"], facts["driven_teeth"]
            drive = grids.build_drives(asked, context, int(facts["chain"]), facts["parallel_chains"], teeth)
            drive = grids.add_links(asked, drive)
            if drive["links"] != facts["links"] or not math.isclose(drive["centre_distance_mm"], centres):
                changes["centre_distance"] = float(np.floor(centres * 10 + 1e-6) / 10)
        return changes


KIND = Drive()

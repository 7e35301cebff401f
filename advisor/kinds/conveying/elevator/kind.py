"""The bucket elevator, as select, check and explain see it."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from advisor.catalogue.materials import find_material
from advisor.catalogue.names import refuse_other_sorts
from advisor.engine.candidates import Candidates, Columns
from advisor.engine.rules import Rule
from advisor.errors import InputError
from advisor.kinds.conveying.base import SHARED_KNOWLEDGE, Conveying, Lists
from advisor.kinds.conveying.conditions import (
    infer_environment,
    list_open_chains,
    settle_names,
)
from advisor.kinds.conveying.elevator.presenter import ElevatorPresenter
from advisor.kinds.conveying.elevator.problem import ElevatorProblem
from advisor.kinds.conveying.volume_flow import weigh_capacity
from advisor.kinds.grids import list_counts, list_searched_teeth
from advisor.kinds.problem import Pitches
from advisor.kinds.records import Candidate, Context, Neighbourhood, Space


def _require_duty(problem: ElevatorProblem, duty: Candidate) -> None:
    """Refuse an elevator whose pull cannot be worked out, since select needs it."""
    purpose = "to choose a chain"
    problem.require("centre_distance", "bucket_mass", purpose=purpose)
    if math.isnan(duty["bulk_density_kg_m3"]):
        raise InputError(f"is needed {purpose}, or a material for which the guide gives it", "density")
    if not problem.capacity:
        problem.require("bucket_capacity", purpose=f"(or capacity) {purpose}")
    if problem.buckets == "continuous":
        problem.require("bucket_spacing", purpose=f"{purpose} for continuous buckets")
    if duty["thrown"] == 1 or not problem.bucket_spacing:
        problem.require("bucket_projection", purpose=purpose)
    if duty["thrown"] != 1 and not (problem.capacity and problem.bucket_capacity):
        problem.require("speed", purpose=f"(or both capacity and bucket_capacity) {purpose}")


class Elevator(Conveying[ElevatorProblem]):
    name = "elevator"
    problem = ElevatorProblem
    presenter = ElevatorPresenter()
    knowledge = (*SHARED_KNOWLEDGE, "elevator")
    demands = (
        "chain", "pitch", "series", "pin", "parallel_chains", "sprocket_teeth", "boot_teeth", "snub_teeth",
        "max_sprocket_diameter",
    )  # fmt: skip

    def list_duty_columns(self, problem: ElevatorProblem) -> Columns:
        lengths = {
            "given_spacing_pitches": problem.bucket_spacing,
            "given_snub_pitches": problem.snub_distance,
        }
        in_pitches = {name: length.pitches for name, length in lengths.items() if isinstance(length, Pitches)}
        return super().list_duty_columns(problem) | in_pitches

    def list_example_defaults(self) -> Columns:
        """Return a conveyor's conditions, since many rules and their examples are shared with it."""
        clean = ElevatorProblem().change({"lubrication": "regular", "environment": "clean"})
        return self.list_duty_columns(clean) | {"parallel_chains": 2}

    def interpret(self, problem: ElevatorProblem, context: Context) -> tuple[ElevatorProblem, list[str]]:
        if problem.discharge != "positive" and (snub := problem.list_given("snub_teeth", "snub_distance")):
            raise InputError("is for an elevator with a snub sprocket; give `discharge: positive`", snub[0])
        if problem.chain:
            refuse_other_sorts(problem.chain, context.catalogue, "conveyor")
        problem, notices = weigh_capacity(settle_names(problem, context), context.units, lightest=True)
        if problem.chain_mass and not problem.chain:
            notices.append("Every chain is worked with the chain_mass that you gave.")
        if problem.material:
            material = find_material(problem.material)
            notices += [f"{material.name}: {note}." for note in material.notes if "friction" not in note]
        # The chain runs in the material, so its surroundings are dirty at best.
        if (made := infer_environment(problem, self.book)) == {"environment": "abrasive"}:
            problem = problem.assume(**made)
        return problem, notices

    def build_candidate(self, problem: ElevatorProblem, context: Context) -> Candidates:
        purpose = "to check a design; `select` chooses what is left open"
        problem.require("chain", "sprocket_teeth", purpose=purpose)
        count = problem.parallel_chains or (2 if problem.discharge == "positive" else 1)
        return self.build_named_design(problem, context, count, problem.sprocket_teeth)

    def _list_open_teeth(self, problem: ElevatorProblem) -> Lists:
        teeth: Lists = {"sprocket_teeth": list_searched_teeth(self.book)}
        if problem.discharge == "positive":
            teeth["given_snub_teeth"] = list_counts(self.book, "least_snub_teeth", "most_snub_teeth")
        return teeth

    def list_spaces(
        self, problem: ElevatorProblem, context: Context, rules: Sequence[Rule]
    ) -> Iterator[Space]:
        _require_duty(problem, Candidate(Candidates(self.book, self.list_duty_columns(problem))))
        # One chain is offered only for a bucket that is known to be narrow enough for it.
        counts = [1, 2] if problem.bucket_width else [2]
        lists: Lists = {"parallel_chains": [problem.parallel_chains] if problem.parallel_chains else counts}
        lists |= self._list_open_teeth(problem)
        if problem.sprocket_teeth:
            lists["sprocket_teeth"] = [problem.sprocket_teeth]
        if problem.snub_teeth or problem.discharge != "positive":
            lists["given_snub_teeth"] = [problem.snub_teeth or np.nan]
        yield Space(self.build_grid(problem, context, list_open_chains(problem, context), lists))

    def list_neighbourhoods(
        self, problem: ElevatorProblem, context: Context, present: Candidate
    ) -> Iterator[Neighbourhood]:
        """Yield changes of the speed, snub, teeth, spacing, chain or number of chains; last, of several."""
        chain, chains = (
            [int(present["chain"])],
            list_open_chains(problem.change({"chain": None, "pitch": None}), context),
        )
        own: Lists = {name: [present[name]] for name in ("parallel_chains", "sprocket_teeth")}
        # A clean throw needs a narrow band of speeds, which a search by widening strides would step over.
        step = self.book.get_constant("speed_step_m_s")
        speeds = np.arange(step, self.book.get_constant("fastest_searched_m_s") + step / 2, step).round(6)
        spacings = list_counts(self.book, 1, "most_spacing_pitches")
        teeth = self._list_open_teeth(problem)
        if problem.boot_teeth:
            teeth["given_boot_teeth"] = [problem.boot_teeth, np.nan]  # unknown makes it follow the head

        def vary(among: Sequence[int], last_resort: bool = False, /, **lists: ArrayLike) -> Neighbourhood:
            asked = problem.change({"bucket_spacing": None}) if "given_spacing_pitches" in lists else problem
            return Neighbourhood(
                partial(self.build_grid, asked, context, among, own | lists, present), last_resort
            )

        if problem.speed:
            yield vary(chain, given_speed_m_s=speeds)
        if present["snub_run_fits"] == 0:
            yield vary(chain, given_snub_pitches=[present["advised_snub_pitches"]])
        yield vary(chain, **teeth)
        yield vary(chain, given_spacing_pitches=spacings)
        yield vary(chains)
        yield vary(chain, parallel_chains=[1, 2])
        if problem.speed:
            yield vary(chain, True, given_speed_m_s=speeds, **teeth)
        yield vary(chains, True, parallel_chains=[1, 2], **teeth)
        yield vary(chains, True, parallel_chains=[1, 2], given_spacing_pitches=spacings, **teeth)

    def extract_design(self, problem: ElevatorProblem, context: Context, facts: Candidate) -> dict[str, Any]:
        snub = {"snub_teeth": facts.get_plain("snub_teeth")} if problem.discharge == "positive" else {}
        return super().extract_design(problem, context, facts) | snub

    def list_changes(
        self, problem: ElevatorProblem, context: Context, present: Candidate, facts: Candidate
    ) -> dict[str, Any]:
        changes = super().list_changes(problem, context, present, facts)
        pitches = facts["given_spacing_pitches"]
        same_spacing = math.isclose(facts["bucket_spacing_mm"], present["bucket_spacing_mm"])
        moved = "pitch" in changes or not same_spacing
        if moved and pitches > 0 and pitches != present["given_spacing_pitches"]:
            changes["bucket_spacing"] = Pitches(pitches=pitches)
        if (run := facts["given_snub_pitches"]) > 0 and run != present["given_snub_pitches"]:
            changes["snub_distance"] = Pitches(pitches=run)
        if problem.boot_teeth and facts["boot_teeth"] != problem.boot_teeth:
            changes["boot_teeth"] = facts.get_plain("boot_teeth")
        if problem.speed and facts["given_speed_m_s"] != problem.speed:
            changes["speed"] = facts["given_speed_m_s"]
        return changes


KIND = Elevator()

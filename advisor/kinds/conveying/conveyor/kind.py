"""The conveyor, as select, check and explain see it."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from advisor.catalogue.conveyor_chains import is_conveyor_name
from advisor.engine.candidates import Candidates, Columns
from advisor.engine.rules import Rule
from advisor.errors import InputError
from advisor.kinds.conveying.base import SHARED_KNOWLEDGE, Conveying, Lists
from advisor.kinds.conveying.conveyor import conditions
from advisor.kinds.conveying.conveyor.chains import FIGURES_OF_ONE_CHAIN, list_searched_chains
from advisor.kinds.conveying.conveyor.circuits import (
    list_circuit_columns,
    list_path_columns,
    list_shape_columns,
)
from advisor.kinds.conveying.conveyor.presenter import ConveyorPresenter
from advisor.kinds.conveying.conveyor.problem import ConveyorProblem
from advisor.kinds.conveying.volume_flow import weigh_capacity
from advisor.kinds.finish import ALLOWABLE_LOAD_PROFILE, keep_finish
from advisor.kinds.grids import list_counts, list_searched_teeth
from advisor.kinds.problem import get_field_specs
from advisor.kinds.records import Candidate, Context, Neighbourhood, Space


def _require_straight_duty(problem: ConveyorProblem, duty: Candidate) -> None:
    """Refuse a straight conveyor whose pull cannot be worked out, since select needs it."""
    problem.require("centre_distance", purpose="(or `sections`) to choose a chain")
    if math.isnan(duty["load_kg_m"]):
        raise InputError("is needed (or load_per_metre, or capacity) to choose a chain", "load_mass")
    needed = "is needed to choose a chain, or a material for which the guide gives it"
    if problem.load_motion == "sliding" and math.isnan(duty["load_friction"]):
        raise InputError(needed, "load_friction")
    if math.isnan(duty["side_drag"]):
        raise InputError(needed, "side_friction")


class Conveyor(Conveying[ConveyorProblem]):
    name = "conveyor"
    service_traits = ("conveys", "runs_on_tracks")
    problem = ConveyorProblem
    presenter = ConveyorPresenter()
    knowledge = (
        "roller-chain/derating",
        "roller-chain/allowable-load",
        "transmission/shock",
        "load-share",
        *SHARED_KNOWLEDGE,
        "conveyor",
    )
    deriving = ("sections",)
    demands = (
        "chain", "pitch", "series", "pin", "parallel_chains", "sprocket_teeth", "max_sprocket_diameter",
    )  # fmt: skip

    def is_design(self, problem: ConveyorProblem) -> bool:
        has_pitch = problem.pitch or not is_conveyor_name(problem.chain or "")
        return bool(problem.chain and has_pitch and problem.sprocket_teeth)

    def list_duty_columns(self, problem: ConveyorProblem) -> Columns:
        shape = list_shape_columns(problem.sections) if problem.sections else {}
        return super().list_duty_columns(problem) | shape

    def build_designs(self, problem: ConveyorProblem, context: Context, design: Columns) -> Candidates:
        profile = {"follows_allowable_load": context.rulebook.profile == ALLOWABLE_LOAD_PROFILE}
        grid = super().build_designs(problem, context, design | profile)
        if not problem.sections:
            return grid
        path = list_path_columns(problem.sections, grid)
        return Candidates(grid.book, grid.columns | path | self.derive_columns(problem, grid))

    def derive_columns(self, problem: ConveyorProblem, designs: Candidates) -> Columns:
        return list_circuit_columns(problem.sections, designs) if problem.sections else {}

    def list_example_defaults(self) -> Columns:
        return self.list_duty_columns(ConveyorProblem()) | {"parallel_chains": 2}

    def interpret(self, problem: ConveyorProblem, context: Context) -> tuple[ConveyorProblem, list[str]]:
        problem, weighed = weigh_capacity(problem, context.units, lightest=False)
        problem, notices = conditions.interpret(problem, context)
        notices += weighed
        if (
            not problem.parallel_chains
            and problem.chain
            and (problem.pitch or not is_conveyor_name(problem.chain))
        ):
            notices.append("With no parallel_chains, a check is of one chain.")
        return problem, notices

    def build_candidate(self, problem: ConveyorProblem, context: Context) -> Candidates:
        purpose = "to check a design; `select` chooses what is left open"
        needed = ["chain", "sprocket_teeth"] if problem.sections else ["chain"]
        problem.require(*needed, purpose=purpose)
        if not problem.sections:
            problem.require("centre_distance", purpose="(or `sections`) to work out the pull")
        return self.build_named_design(problem, context, problem.parallel_chains or 1, problem.sprocket_teeth)

    def list_spaces(
        self, problem: ConveyorProblem, context: Context, rules: Sequence[Rule]
    ) -> Iterator[Space]:
        problem.require("speed", purpose="to choose a chain")
        duty = Candidate(Candidates(self.book, self.list_duty_columns(problem)))
        if not problem.sections:
            _require_straight_duty(problem, duty)
        chains = list_searched_chains(problem, context, duty)
        teeth = [problem.sprocket_teeth] if problem.sprocket_teeth else list_searched_teeth(self.book)
        usual = [1, 2] if duty["one_chain_will_do"] == 1 else [2]
        counts = [problem.parallel_chains] if problem.parallel_chains else usual
        lists: Lists = {"parallel_chains": counts, "sprocket_teeth": teeth}
        yield Space(self.build_grid(problem, context, chains, lists))
        if not problem.parallel_chains:
            lists["parallel_chains"] = list_counts(self.book, max(usual) + 1, "searched_parallel_chains")
            yield Space(self.build_grid(problem, context, chains, lists), ordinary=False)

    def list_neighbourhoods(
        self, problem: ConveyorProblem, context: Context, present: Candidate
    ) -> Iterator[Neighbourhood]:
        """Yield other teeth; other chains on as many teeth; and last, all of these with more chains."""
        if problem.list_given(*FIGURES_OF_ONE_CHAIN):
            chains = [int(present["chain"])]
        else:
            opened = problem.change({"chain": None, "pitch": None})
            chains = list_searched_chains(opened, context, present, also=str(present.get_plain("series")))
        own: Lists = {name: [present[name]] for name in ("parallel_chains", "sprocket_teeth")}
        any_teeth = (
            own | {"sprocket_teeth": list_searched_teeth(self.book)} if problem.sprocket_teeth else own
        )
        counts = present["parallel_chains"] + list_counts(self.book, 0, "most_added_chains")
        more = {"parallel_chains": counts[counts <= get_field_specs(ConveyorProblem)["parallel_chains"].high]}
        yield Neighbourhood(
            partial(self.build_grid, problem, context, [int(present["chain"])], any_teeth, present)
        )
        yield Neighbourhood(partial(self.build_grid, problem, context, chains, own, present))
        yield Neighbourhood(
            partial(self.build_grid, problem, context, chains, any_teeth | more, present), last_resort=True
        )

    def list_rearrangements(
        self, problem: ConveyorProblem, context: Context, present: Candidate
    ) -> Iterator[dict[str, Any]]:
        """Yield other rollers on the same chain, for a chain whose rollers are overworked."""
        if problem.roller_type in (None, "standard") and present["rubbing_rollers"] == 1:
            if (
                problem.roller_diameter is None
                and (larger := present["larger_roller_mm"]) > present["roller_diameter_mm"]
            ):
                yield {"roller_type": "large", "roller_diameter": larger}
            if present.get_plain("pin") == "hollow":
                yield {"roller_type": "outboard"}
        if problem.load_share is None and (chains := present["parallel_chains"]) > 2:
            yield {"load_share": math.floor(1000 / chains) / 1000}

    def leave_out(self, problem: ConveyorProblem, demands: Sequence[str]) -> ConveyorProblem:
        figures = FIGURES_OF_ONE_CHAIN if "chain" in demands else ()
        share = ["load_share"] if "parallel_chains" in demands else []
        return super().leave_out(problem, [*demands, *figures, *share])

    def extract_design(self, problem: ConveyorProblem, context: Context, facts: Candidate) -> dict[str, Any]:
        return keep_finish(problem, super().extract_design(problem, context, facts))

    def list_changes(
        self, problem: ConveyorProblem, context: Context, present: Candidate, facts: Candidate
    ) -> dict[str, Any]:
        return keep_finish(problem, super().list_changes(problem, context, present, facts))


KIND = Conveyor()

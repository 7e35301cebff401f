"""How a drive is named, listed as parts and put into words."""

import math
from collections.abc import Callable, Mapping
from typing import Any, ClassVar

from advisor.kinds.presenter import Part, name_set
from advisor.kinds.records import Candidate, Context
from advisor.kinds.transmission.drive.problem import COUNTS, DriveProblem, StageDesign
from advisor.kinds.transmission.drive.trains import figures
from advisor.kinds.transmission.drive.trains.train import Train
from advisor.kinds.transmission.parts import list_chain_parts, list_jockeys, list_lubricators, make_sprockets
from advisor.kinds.transmission.presenter import TransmissionPresenter, name_chain
from advisor.units import System, format_number, show


def _word_design(after: DriveProblem | StageDesign, changes: Mapping[str, Any], finish: str) -> str:
    parts = []
    if "chain" in changes or "parallel_chains" in changes:
        chain = {"chain": after.chain or "the chain", "parallel_chains": after.parallel_chains}
        parts.append(name_set(chain | {"finish": after.finish or finish}))
    if "driver_teeth" in changes or "driven_teeth" in changes:
        parts.append(f"{after.driver_teeth}/{after.driven_teeth} teeth")
    return f"{' on '.join(parts)} with {after.links} links" if parts else f"{after.links} links"


def _word_efficiency(context: Context) -> str:
    return f"{format_number(100 * context.rulebook.book.get_constant('stage_efficiency'))} %"


class DrivePresenter(TransmissionPresenter[DriveProblem]):
    groups = (
        "Design",
        "Sprocket swap",
        "Geometry",
        "Speed",
        "Load",
        "Rating",
        "Strength",
        "Sprockets",
        "Upkeep",
    )
    columns: ClassVar[Mapping[str, str]] = {
        "chain": "Chain",
        "driver_teeth": "Driver",
        "driven_teeth": "Driven",
        "links": "Links",
        "centre_distance_mm": "Centres",
        "fit_error_mm": "Off by",
        "shaft_move_mm": "Move",
        "driven_speed_rpm": "Output",
        "lubrication_supplied": "Oil",
    }
    drawing_module = f"{__package__}.drawing"
    has_outlines = True
    can_stack = True
    first_example = "pump"
    first_fields = (
        "power", "driver_speed", "driven_speed", "centre_distance", "driver", "driven", "lubrication",
        "chain", "driver_teeth", "driven_teeth", "links",
    )  # fmt: skip
    kept_on_reopening = ()

    def reopen_stages(self, count: int) -> dict[str, Any]:
        return {"stages": None, "max_stages": count}

    def word_stage_origins(self, problem: DriveProblem, context: Context, number: int) -> dict[str, str]:
        origin = f"From stage {number - 1}, which passes on {_word_efficiency(context)} of its power"
        passed_on = problem.list_given("power", "driver_torque", "driver_speed")
        return dict.fromkeys(passed_on, origin) if number > 1 else {}

    def list_labels(self, problem: DriveProblem, context: Context, facts: Candidate) -> dict[str, Any]:
        if isinstance(train := facts.candidates, Train):
            chains = [name_chain(context, stage) for stage in train.rows]
            return figures.list_values(facts, train.rows, chains)
        return super().list_labels(problem, context, facts)

    def list_cautions(self, problem: DriveProblem, context: Context, facts: Candidate) -> list[str]:
        if isinstance(facts.candidates, Train):
            return [
                f"Each stage passes on {_word_efficiency(context)} of its power. "
                "A countershaft is costed but not sized: check its diameter, its bearings, and that its "
                "sprockets can be bored for it."
            ]
        return super().list_cautions(problem, context, facts)

    def list_parts(self, problem: DriveProblem, context: Context, facts: Candidate) -> list[Part]:
        if isinstance(train := facts.candidates, Train):
            return figures.list_parts(
                train.rows, [self.list_parts(problem, context, each) for each in train.rows], context
            )
        sprockets = [
            make_sprockets(facts, context, f"{role.capitalize()} sprocket", role)
            for role in ("driver", "driven")
        ]
        return (
            list_chain_parts(facts, context)
            + sprockets
            + list_jockeys(facts, context)
            + list_lubricators(facts)
        )

    def word_headline(self, values: Mapping[str, Any], units: System) -> str:
        if "stages" in values:
            return f"{len(values['stages'])} stages: {figures.word_stages(values['stages'])}"
        return f"{figures.word_stages([values])}, centres {show(values['centre_distance_mm'], 'mm', units)}"

    def tabulate(self, values: Mapping[str, Any], units: System) -> dict[str, list[list[str]]]:
        return {"Stages": figures.tabulate(values, units)} if "stages" in values else {}

    def word_changes(
        self, problem: DriveProblem, changes: Mapping[str, Any], word_value: Callable[[str, Any], str]
    ) -> str:
        rest, words = dict(changes), []
        stages_changed = zip(problem.stages or (), rest.pop("stages", ()), strict=False)
        for number, (old, new) in enumerate(stages_changed, 1):
            if own := {name: value for name, value in new if value != getattr(old, name)}:
                words.append(f"stage {number}: {_word_design(new, own, problem.finish)}")
        if rest.get("finish") == problem.finish:
            del rest["finish"]  # the chain's name says it
        if "links" in rest:
            words.append(_word_design(problem.change(changes), changes, problem.finish))
            rest = {name: rest[name] for name in rest if name not in ("chain", "centre_distance", *COUNTS)}
        return ", ".join(filter(None, ["; ".join(words), super().word_changes(problem, rest, word_value)]))

    def word_effect(self, before: Candidate, after: Candidate, units: System) -> str:
        moves = [("", before, after)]
        if isinstance(before.candidates, Train) and isinstance(after.candidates, Train):
            stages_before_and_after = zip(before.candidates.rows, after.candidates.rows, strict=True)
            moves = [(f"stage {n} ", old, new) for n, (old, new) in enumerate(stages_before_and_after, 1)]
        effects = []
        for lead, old, new in moves:
            if not math.isclose(new["shaft_centres_mm"], old["shaft_centres_mm"], rel_tol=1e-6):
                moved = new["shaft_centres_mm"] - old["intended_centres_mm"]
                if abs(moved) >= 0.05:
                    way = "out" if moved > 0 else "in"
                    effects.append(f"{lead}centres move {way} {show(abs(moved), 'mm', units, 3)}")
        faster = 100 * (before["speed_ratio"] / after["speed_ratio"] - 1)
        if abs(faster) >= 0.05:
            effects.append(f"output {format_number(abs(faster), 2)} % {'faster' if faster > 0 else 'slower'}")
        return ", ".join(effects)

"""The drives near a given one, in which fixes are looked for."""

import math
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cached_property, partial
from typing import NamedTuple

import numpy as np

from advisor.engine.candidates import Candidates, Columns, Indices
from advisor.engine.logic import Value
from advisor.engine.stacking import stack_columns
from advisor.kinds.grids import lay_along, list_counts, list_searched_teeth
from advisor.kinds.problem import Pitches
from advisor.kinds.records import Candidate, Context, Neighbourhood, SharedNeighbourhood
from advisor.kinds.transmission.conditions import list_other_chains
from advisor.kinds.transmission.drive import grids
from advisor.kinds.transmission.drive.problem import DriveProblem
from advisor.kinds.transmission.drive.teeth import list_pairs_near_ratio

Teeth = tuple[Value, Value]
"""The driver's and the driven sprocket's teeth, as two lists of the same length."""


def _keep_nearest_pairs(teeth: Teeth, ratio: float) -> Teeth:
    """Return the pair nearest the ratio for each small sprocket, to keep a grid of every chain small."""
    driver, driven = teeth
    order = np.argsort(abs(np.log(driven / driver / ratio)), kind="stable")
    kept = order[np.unique(np.minimum(driver, driven)[order], return_index=True)[1]]
    return driver[kept], driven[kept]


def _keep_rated_pairs(problem: DriveProblem, present: Candidate, teeth: Teeth) -> Teeth:
    """Return the pairs for which a given rating holds: it says nothing of a smaller sprocket."""
    if problem.rated_power is None:
        return teeth
    kept = np.minimum(*teeth) >= present["small_teeth"]
    return teeth[0][kept], teeth[1][kept]


def _list_links(grid: Candidates, fixed: bool, every_length: bool) -> Value:
    """Return the link counts round the present centres, and then those for the usual centres or for all."""
    teeth, extra = (grid["driver_teeth"], grid["driven_teeth"]), grid["jockey_links"]
    same = grids.compute_links(grid["present_intended_centres_mm"] / grid["pitch_mm"], *teeth) + extra
    centres = (
        list_counts(grid.book, 1, "searched_centre_pitches")
        if every_length
        else grids.list_usual_centres(grid.book)
    )
    others = grids.round_up_to_even(grids.compute_links(lay_along(2, centres), *teeth)) + extra
    options = [grids.round_up_to_even(same - 1e-6) + lay_along(2, [-2, 0, -1] if fixed else [-2, 0]), others]
    if not every_length:
        options.append(others - 2)
    shape = np.broadcast_shapes(*(option.shape[:2] for option in options))
    return np.concatenate([np.broadcast_to(option, (*shape, option.shape[2])) for option in options], 2)


class _Parts(NamedTuple):
    """Chains and tooth pairs to try, each with each."""

    chains: Value
    teeth: Teeth


class _Vicinity:
    """One drive, and the parts that a fix may put in place of its own."""

    def __init__(self, problem: DriveProblem, context: Context, present: Candidate) -> None:
        self.problem, self.context, self.present = problem, context, present
        self.chain = np.array([int(present["chain"])])
        self.teeth = np.array([present["driver_teeth"]]), np.array([present["driven_teeth"]])
        self.before = present.list_present_columns()
        if isinstance(problem.centre_distance, float):
            self.before["present_centre_distance_mm"] = present["intended_centres_mm"]
        self.loose = problem.change(
            dict.fromkeys(("centre_distance", "driver_teeth", "driven_teeth", "links"))
        )
        self.is_fixed = problem.centre_tolerance is not None
        # With fixed centres or a jockey the shafts stay put; only the latter may be moved, as a last resort.
        self.in_place = self.is_fixed or bool(present["jockey_links"] and problem.centre_distance)
        centres = {"centre_distance": problem.centre_distance}
        self.staying = self.loose.change(centres) if self.in_place else self.loose
        self.duty = grids.list_duty_columns(self.staying, context)

    @cached_property
    def ratio(self) -> float:
        return self.present["speed_ratio" if math.isnan(self.present["wanted_ratio"]) else "wanted_ratio"]

    @cached_property
    def same_speed(self) -> Teeth:
        pairs = list_pairs_near_ratio(self.context.rulebook.book, self.duty | {"wanted_ratio": self.ratio})
        return _keep_rated_pairs(self.problem, self.present, pairs)

    @cached_property
    def other_chains(self) -> Value:
        return list_other_chains(self.problem, self.context, self.present)

    def keep_parts(self) -> _Parts:
        return _Parts(self.chain, self.teeth)

    def change_teeth(self) -> _Parts:
        return _Parts(self.chain, self.same_speed)

    def change_strands(self) -> _Parts:
        sizes = self.context.catalogue.size_numbers
        return _Parts(self.other_chains[sizes[self.other_chains] == sizes[self.chain]], self.teeth)

    def change_size(self) -> _Parts:
        strands = self.context.catalogue.get_column("strands")
        return _Parts(self.other_chains[strands[self.other_chains] == self.present["strands"]], self.teeth)

    def change_chain(self) -> _Parts:
        return _Parts(self.other_chains, self.teeth)

    def build(self, parts: _Parts, sets: Value | None = None, every_length: bool = False) -> Candidates:
        asked = self.loose if every_length and not self.is_fixed else self.staying
        grid = grids.build_drives(
            asked,
            self.context,
            lay_along(0, parts.chains) if len(parts.chains) != 1 else int(parts.chains[0]),
            self.present["parallel_chains"] if sets is None else lay_along(0, sets),
            (lay_along(1, parts.teeth[0]), lay_along(1, parts.teeth[1])),
            self.before,
        )
        if len(parts.chains) == 1 or len(parts.teeth[0]) == 1:
            return _add_links(grid, self.is_fixed, every_length)
        links = grids.add_geometry(grid, partial(_list_links, fixed=self.is_fixed, every_length=every_length))
        return Candidates(grid.book, grid.columns | {"links": links["links"]})


def _add_links(grid: Candidates, fixed: bool, every_length: bool) -> Candidates:
    return Candidates(grid.book, grid.columns | {"links": _list_links(grid, fixed, every_length)})


def list_neighbourhoods(
    problem: DriveProblem, context: Context, present: Candidate
) -> Iterator[Neighbourhood]:
    """Yield other links, other teeth and other chains; and as last resorts, several of these at once."""
    book, near = context.rulebook.book, _Vicinity(problem, context, present)
    yield Neighbourhood(
        partial(near.build, near.keep_parts(), every_length=near.is_fixed or not near.in_place)
    )
    if has_pairs := near.same_speed[0].size > 0:
        yield Neighbourhood(partial(near.build, near.change_teeth()))
    if len(others := near.other_chains) > 1:
        # Another strand and the next size are different remedies, so each is offered.
        yield Neighbourhood(partial(near.build, near.change_strands()))
        yield Neighbourhood(partial(near.build, near.change_size()))
        yield Neighbourhood(partial(near.build, near.change_chain()), last_resort=True)
    nearest_speed = near.same_speed if near.is_fixed else _keep_nearest_pairs(near.same_speed, near.ratio)
    if has_pairs:
        yield Neighbourhood(partial(near.build, _Parts(others, nearest_speed)), last_resort=True)
    counts = list_counts(book, 2, "searched_parallel_chains")
    matched, sets = (
        others if len(others) == 1 else np.repeat(others, len(counts)),
        np.tile(counts, len(others)),
    )
    yield Neighbourhood(partial(near.build, _Parts(matched, near.teeth), sets), last_resort=True)
    if has_pairs:
        yield Neighbourhood(partial(near.build, _Parts(matched, nearest_speed), sets), last_resort=True)
    if near.in_place and not near.is_fixed:
        yield Neighbourhood(
            partial(near.build, near.keep_parts(), every_length=True), last_resort=True, concession=True
        )
    if np.isnan(present["wanted_ratio"]) and (problem.rated_power is None or present["speed_ratio"] >= 1):
        driver, driven = np.meshgrid(list_searched_teeth(book), list_searched_teeth(book))
        same_way = (driver <= driven) == (present["speed_ratio"] >= 1)
        any_speed = _keep_rated_pairs(problem, present, (driver[same_way], driven[same_way]))
        yield Neighbourhood(
            partial(near.build, _Parts(near.chain, any_speed)), last_resort=True, concession=True
        )


def find_fix_group(problem: DriveProblem) -> Hashable:
    """Drives of one finish share their neighbourhoods, unless they bring more than figures to them."""
    in_pitches = any(isinstance(getattr(problem, name), Pitches) for name in grids.CENTRES)
    stays = problem.centre_tolerance is not None or (
        problem.adjustment == "jockey" and problem.centre_distance
    )
    is_special = in_pitches or stays or problem.list_given("stages", "pitch", *problem.own_figures)
    return None if is_special else problem.finish


def _pad(rows: Sequence[Value]) -> Value:
    """Return one line for each drive. A short one repeats its last entry."""
    padded = np.empty((len(rows), max(map(len, rows)), 1), rows[0].dtype)
    for line, row in zip(padded[..., 0], rows, strict=True):
        line[: len(row)], line[len(row) :] = row, row[-1]
    return padded


def list_shared_neighbourhoods(
    problems: Sequence[DriveProblem], context: Context, presents: Sequence[Candidate]
) -> Iterator[SharedNeighbourhood]:
    """Yield the first of `list_neighbourhoods`, for several drives of one group."""
    vicinities = [_Vicinity(each, context, present) for each, present in zip(problems, presents, strict=True)]
    duties = stack_columns([each.duty | each.before for each in vicinities])

    def build(choose: Callable[[_Vicinity], _Parts], rows: Indices) -> Candidates:
        chosen = [(vicinities[row], choose(vicinities[row])) for row in rows]
        parts = [own if own.teeth[0].size else near.keep_parts() for near, own in chosen]
        chains, driver, driven = map(_pad, zip(*((own.chains, *own.teeth) for own in parts), strict=True))
        duty: Columns = {
            name: lay_along(0, each[rows]) if each.ndim else each for name, each in duties.items()
        }
        sets = lay_along(0, [presents[row]["parallel_chains"] for row in rows])
        return grids.build_drives(vicinities[0].loose, context, chains, sets, (driver, driven), duty)

    yield SharedNeighbourhood(
        partial(build, _Vicinity.keep_parts), partial(_add_links, fixed=False, every_length=True)
    )
    for choose in (
        _Vicinity.change_teeth,
        _Vicinity.change_strands,
        _Vicinity.change_size,
        _Vicinity.change_chain,
    ):
        yield SharedNeighbourhood(
            partial(build, choose), partial(_add_links, fixed=False, every_length=False)
        )

"""The ways to split a ratio. Ratios are put in narrow bands, and a split gives each stage one band."""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from advisor.engine.candidates import Candidates
from advisor.engine.logic import SLACK, Value
from advisor.engine.penalties import add_penalties
from advisor.kinds.grids import list_counts
from advisor.kinds.transmission.drive.grids import build_duty
from advisor.kinds.transmission.drive.problem import DriveProblem
from advisor.kinds.transmission.drive.trains.parts import Parts
from advisor.kinds.transmission.drive.trains.stages import (
    find_input_speed,
    find_input_torque,
    make_open_stage,
)
from advisor.kinds.transmission.drive.trains.train import list_whole_columns
from advisor.kinds.transmission.drive.trains.trials import Scorer, TrialStages

_BAND = {2: 0.04, 3: 0.07}
"""A band's width in the logarithm of the ratio, by the number of stages."""
_SLICE = 0.01
_MOST_SLICES = 6
_SAMPLES = 101


class Scope:
    """What one search may try. `unusual` adds matched chains, and more teeth on the small sprockets."""

    def __init__(
        self, scorer: Scorer, problem: DriveProblem, allowance: int = 0, unusual: bool = False
    ) -> None:
        self.scorer, self.problem, self._allowance = scorer, problem, allowance
        duty, book = build_duty(problem, scorer.context), scorer.book
        self.wanted = float(duty["wanted_ratio"])
        self.reducing = self.wanted >= 1
        tolerance = (float(duty["speed_tolerance_pct"]) + SLACK) / 100
        self.ratios = self.wanted / (1 + tolerance), self.wanted / (1 - tolerance)
        self.steps = np.sort(np.log(self.ratios) * (1 if self.reducing else -1))
        """The least and the most that the steps of a train's stages may add up to."""
        self.sets = list_counts(book, 1, "searched_parallel_chains") if unusual else np.ones(1)
        if problem.parallel_chains:
            self.sets = np.array([problem.parallel_chains])
        self._most_teeth = book.get_constant("most_unusual_stage_teeth" if unusual else "most_stage_teeth")
        self._parts: list[Parts] = []

    def _find_parts(self, stage: DriveProblem) -> Parts:
        """Stages for which the same fields hold share their parts."""
        if all(parts.problem != stage for parts in self._parts):
            self._parts.append(Parts(self.scorer, stage, self.reducing, self._allowance, self._most_teeth))
        return next(parts for parts in self._parts if parts.problem == stage)

    def list_parts(self, count: int) -> list[Parts]:
        stages = (make_open_stage(self.problem, index, count, self.reducing) for index in range(count))
        return list(map(self._find_parts, stages))

    def find_error_pct(self, ratios: Value) -> Value:
        return 100 * abs(self.wanted / ratios - 1)

    def penalise_whole(self, ratios: Value) -> Value:
        """Judge trains of these overall ratios by the rules about the whole that those settle."""
        book = self.scorer.book
        wholes = Candidates(book, list_whole_columns(self.problem, self.scorer.context, ratios))
        penalties = np.zeros(len(ratios))
        for rule in self.scorer.rules:
            if rule.is_about_whole(book):
                penalties += np.where(rule.holds(wholes) == 0, add_penalties([rule], wholes), 0)
        return penalties


class Splits:
    def __init__(self, scope: Scope, count: int) -> None:
        self.scope, self.count, self.width = scope, count, _BAND[count]
        self.parts = scope.list_parts(count)
        self.bands = [(parts.steps / self.width).astype(np.intp) for parts in self.parts]
        # The last stage costs most and bears the error in speed, so the band ahead of it is cut finer.
        finest = max(_SLICE, float(np.ptp(scope.steps)) / _MOST_SLICES)
        self.slices = [1] * (count - 1) + [math.ceil(self.width / finest)]

    def find_slice(self, stage: int, steps_ahead: Value) -> Value:
        return ((steps_ahead + 1e-9) / self.width * self.slices[stage]).astype(np.intp)

    @cached_property
    def all(self) -> Value:
        """Each way to give the stages bands that can multiply to the ratio."""
        from constraint import OptimizedBacktrackingSolver, Problem

        low, high = (self.scope.steps / self.width).tolist()
        if not all(map(len, self.bands)):
            return np.zeros((0, self.count), np.intp)
        # The last stage is left out of the problem, since it can only take what the others leave.
        stages, last = range(self.count - 1), np.unique(self.bands[-1])
        problem = Problem(OptimizedBacktrackingSolver(forwardcheck=False))
        for stage in stages:
            problem.addVariable(stage, np.unique(self.bands[stage]).tolist())
        least, most = low - self.count - int(last[-1]), high - int(last[0])
        problem.addConstraint(lambda *bands: least <= sum(bands) <= most, stages)
        found = sorted([split[stage] for stage in stages] for split in problem.getSolutions())
        self.scope.scorer.spend("split", len(found))
        ahead = np.array(found, np.intp).reshape(-1, len(stages))
        sums = ahead.sum(1)[:, None] + last
        start, end = np.nonzero((low - self.count <= sums) & (sums <= high))
        return np.column_stack([ahead[start], last[end]])

    def is_reached(self) -> bool:
        """Whether any train of these sprockets is within the tolerance."""
        ahead = np.zeros(1)
        for parts in self.parts[:-1]:
            ahead = np.add.outer(ahead, np.unique(parts.steps)).ravel()
        # There are millions, and a sample of them usually has one.
        for some in (ahead[start::_SAMPLES] for start in range(_SAMPLES)):
            first, end = (np.searchsorted(self.parts[-1].steps, each - some) for each in self.scope.steps)
            if np.any(first < end):
                return True
        return False

    def make_trials(
        self, stage: int, pair: Value, before: Value, whole: Value | float, slower: float = 1
    ) -> TrialStages:
        """Return these pairs as trials, after stages of the ratio `before` in a train of ratio `whole`."""
        scope, parts = self.scope, self.parts[stage]
        kept = scope.scorer.book.get_constant("stage_efficiency")
        torque = find_input_torque(scope.problem, whole, kept**self.count) * before * kept**stage
        speed = find_input_speed(scope.problem, scope.wanted) / before / slower
        return TrialStages(parts.driver[pair], parts.driven[pair], speed, torque, np.zeros(len(pair)))

    def list_entries(self, stage: int, is_open: Value) -> tuple[Value, Value]:
        """Return the slices ahead and the pairs that a stage may have, given its open cells."""
        bands, slices = np.minimum(self.bands[stage], len(is_open) - 1), self.slices[stage]
        is_open = is_open[:, bands]
        if stage < self.count - 1:
            return np.nonzero(is_open)  # type: ignore[return-value]
        # Only a few slices ahead bring each pair within the tolerance.
        low, high = ((end - self.parts[stage].steps) / self.width * slices for end in self.scope.steps)
        ahead = (
            np.floor(np.maximum(low - 1e-6, 0))
            + np.arange(min(np.max(high - low), len(is_open) * slices) + 2)[:, None]
        )
        ahead, pair = ahead.astype(np.intp), np.broadcast_to(np.arange(len(bands)), ahead.shape)
        fits = (ahead <= high + 1e-6) & (ahead < len(is_open) * slices)
        ahead, pair = ahead[fits], pair[fits]
        kept = np.flatnonzero(is_open[ahead // slices, pair])
        kept = kept[np.lexsort((pair[kept], ahead[kept]))]
        return ahead[kept], pair[kept]

    def make_mildest_trials(self, stage: int, ahead: Value, pair: Value) -> TrialStages:
        """Return these pairs at the least speed, torque and error that they can have behind these slices."""
        scope, width = self.scope, self.width / self.slices[stage]
        spread = width if stage else 0  # nothing is ahead of the first stage
        least = np.exp(ahead * width if scope.reducing else -ahead * width - spread)
        if stage < self.count - 1:
            return self.make_trials(stage, pair, least, scope.ratios[1], math.exp(spread))
        lowest = least * self.parts[stage].driven[pair] / self.parts[stage].driver[pair]
        highest = lowest * math.exp(spread)
        trials = self.make_trials(stage, pair, least, np.minimum(highest, scope.ratios[1]), math.exp(spread))
        return replace(trials, error_pct=scope.find_error_pct(np.clip(scope.wanted, lowest, highest)))

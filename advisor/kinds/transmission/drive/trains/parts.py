"""The sprockets that a stage may have, and what they come to with each chain, whatever the duty."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from advisor.engine.candidates import Candidates, Columns
from advisor.engine.logic import ONE, ZERO, Value
from advisor.engine.penalties import RULED_OUT, compute_penalty
from advisor.engine.screening import list_shortcuts
from advisor.kinds.grids import lay_along, list_searched_teeth
from advisor.kinds.transmission.drive import grids
from advisor.kinds.transmission.drive.problem import DriveProblem
from advisor.kinds.transmission.drive.teeth import keep_tooth_rules
from advisor.kinds.transmission.drive.trains.trials import Scorer
from advisor.mechanics.geometry import compute_pitch_radius

_CELLS = 20_000
_SPROCKET_COSTS = ("driver_cost", "driven_cost")
_LEAST = ("least_cost", "least_score")


def _list_unknown_blocks(known_from: Value, chains: Value, first_pair: int) -> Iterator[tuple[Value, slice]]:
    """Yield the chains and pairs that a table lacks, a few at a time, and then update `known_from`."""
    chains = np.unique(chains)
    for end in np.unique(known := known_from[chains]).tolist():
        new = chains[known == end]
        for first in range(first_pair, end, step := _CELLS // len(new)):
            yield new, slice(first, min(first + step, end))
    known_from[chains] = np.minimum(known, first_pair)


class Parts:
    """`allowance` is the most should rules that the teeth may break, above the fewest possible."""

    def __init__(
        self, scorer: Scorer, problem: DriveProblem, reducing: bool, allowance: int, most_teeth: float
    ) -> None:
        self.scorer, self.problem = scorer, problem
        self._by_links = ("links", "cost", "handicap", "penalty", *["size"] * (scorer.prefer == "compact"))
        every = list_searched_teeth(scorer.book)
        few = every[every <= most_teeth]
        drivers = [problem.driver_teeth] if problem.driver_teeth else few if reducing else every
        drivens = [problem.driven_teeth] if problem.driven_teeth else every if reducing else few
        driver, driven = (each.ravel() * 1.0 for each in np.meshgrid(drivers, drivens, indexing="ij"))
        duty = grids.list_duty_columns(problem, scorer.context)
        pairs = Candidates(scorer.book, duty | {"driver_teeth": driver, "driven_teeth": driven})
        allowed, breaches = driven > driver if reducing else driven < driver, np.zeros(len(pairs))
        on_teeth = keep_tooth_rules(scorer.book, scorer.stage_rules)
        for rule in (rule for rule in on_teeth if rule.find_axes(pairs)):
            allowed &= compute_penalty(rule, pairs) < RULED_OUT
            breaches += rule.holds(pairs) == 0
        kept = np.flatnonzero(allowed & (breaches <= breaches.min(where=allowed, initial=np.inf) + allowance))
        steps = abs(np.log(driven / driver))
        kept = kept[np.argsort(steps[kept], kind="stable")]
        self.driver, self.driven, self.steps = driver[kept], driven[kept], steps[kept]
        """The pairs, in the order of their steps: the logarithms of their ratios."""
        self._tabulated_from = np.full(len(scorer.context.catalogue.chains), len(self.steps))
        """For each chain, the first pair that is in the table. All later ones are too."""
        self._fitted_from = self._tabulated_from.copy()
        self._fits = np.zeros((len(self._fitted_from), len(self.steps)), bool)
        self._rows, self._next_row = np.zeros(self._fits.shape, np.int32), 1
        """By chain and pair, the row of the table. Row 0 stands for all that do not fit."""

    def build(self, chains: Value, sets: Value, driver: Value, driven: Value, more: Columns) -> Candidates:
        # A chain that is given only by its pitch is one chain, however many sets of it are tried.
        chains = chains if chains.min() >= 0 else chains[:1]
        return grids.build_drives(self.problem, self.scorer.context, chains, sets, (driver, driven), more)

    def _list_links(self, grid: Candidates) -> Value:
        """Return the links for the centres asked, or else for the shortest, usual and longest allowed."""
        if self.problem.centre_distance is not None:
            return grid["links_for_target"]
        teeth, usual = (grid["driver_teeth"], grid["driven_teeth"]), grids.list_usual_centres(grid.book)
        # Open centres take the same links on any chain, which saves working them out for each.
        pitch = grid["pitch_mm"] if self.problem.list_given(*grids.CENTRES, "max_length") else ONE
        low, high = grid["min_centre_distance_mm"] / pitch, grid["max_centre_distance_mm"] / pitch
        if self.problem.max_length:
            # No chain stands out from its pitch circles by more than half a pitch.
            ends = sum(map(compute_pitch_radius, teeth)) + 1
            high = np.fmin(high, self.problem.max_length / pitch - ends)
        centres = np.fmin(np.fmax(lay_along(0, usual), low), high)
        links = grids.round_up_to_even(grids.compute_links(centres, *teeth))
        # Rounded up, unless that would leave the range.
        longest = grids.compute_links(np.fmin(np.fmax(usual.max(), low + 1), high), *teeth)
        return np.where(links > longest, links - 2, links) + grid["jockey_links"]

    @cached_property
    def _table(self) -> Value:
        """Rows are filled in turn, so the memory of the many that are never needed is not touched."""
        links = len(grids.list_usual_centres(self.scorer.book)) if self.problem.centre_distance is None else 1
        widths = dict.fromkeys(self._by_links, links) | dict.fromkeys(_SPROCKET_COSTS + _LEAST, 1)
        table = np.empty(1 + self._rows.size, [(name, float, (width,)) for name, width in widths.items()])
        table["least_cost"][0], table["least_score"][0] = 0, np.inf
        return table

    def mark_fitting(self, chains: Value, first_pair: int) -> Value:
        """Return, by these chains and by pair, whether they may fit as far as is known without the links."""
        book = self.scorer.book
        musts = [rule for rule in self.scorer.parts_rules if rule.severity == "must"]
        rules = [rule for rule in musts if "links" not in rule.list_facts(book)]
        for new, pairs in _list_unknown_blocks(self._fitted_from, chains, first_pair):
            grid = self._build_plane(new, pairs)
            self.scorer.spend("fit", len(grid))
            fits = self.scorer.add_penalties(rules, grid) < RULED_OUT
            for name in list_shortcuts(book, musts):
                fits &= grid[name] != 0
            self._fits[new, pairs] = fits[0]
        return self._fits[chains]

    def _build_plane(self, chains: Value, pairs: slice) -> Candidates:
        teeth = lay_along(2, self.driver[pairs]), lay_along(2, self.driven[pairs])
        return self.build(lay_along(1, chains), ONE, *teeth, {"speed_error_pct": 0, "driver_speed_rpm": None})

    def _work_out(self, chains: Value, pairs: slice) -> dict[str, Value]:
        scorer, grid = self.scorer, self._build_plane(chains, pairs)
        scorer.spend("parts", len(grid))
        grid = grids.add_geometry(grid, self._list_links, "centre_pitches", "lap_deg", "possible")
        cost = np.fmin(grid["cost"], np.inf) / grid["money_per_index"]
        handicap = np.fmax(grid["handicap"] - grid["chain_handicap"], 0)
        size = np.fmin(grid["size"], np.inf) if scorer.prefer == "compact" else ZERO
        penalty = np.where(grid["possible"] == 1, scorer.add_penalties(scorer.parts_rules, grid), RULED_OUT)
        score = scorer.weigh(cost, handicap, size, penalty)
        figures = {
            "links": grid["links"],
            "cost": cost,
            "handicap": handicap,
            "penalty": penalty,
            "size": size,
        }
        figures |= {"least_cost": cost.min(0), "least_score": score.min(0)}
        names = self._by_links + _SPROCKET_COSTS + _LEAST
        return {name: figures[name] if name in figures else grid[name] for name in names}

    def _add_rows(self, chains: Value, pairs: slice) -> None:
        figures, shape = self._work_out(chains, pairs), (len(chains), pairs.stop - pairs.start)
        start, end = self._next_row, self._next_row + shape[0] * shape[1]
        rows = self._table[start:end].reshape(shape)
        for name, figure in figures.items():
            np.moveaxis(rows[name], -1, 0)[:] = figure
        self._rows[chains, pairs], self._next_row = np.arange(start, end).reshape(shape), end

    def tabulate(self, chains: Value, first_pair: int) -> tuple[Value, Value]:
        """Return the least cost and the least score, by these chains and by pair from the first.

        They are for one chain, and without the handicap of the chain itself. A high ratio has no use for the
        pairs before the first.
        """
        self.mark_fitting(chains, first_pair)
        for new, pairs in _list_unknown_blocks(self._tabulated_from, chains, first_pair):
            if len(fitting := new[self._fits[new, pairs].any(1)]):
                self._add_rows(fitting, pairs)
        rows = self._rows[chains, first_pair:].astype(np.intp)
        return self._table["least_cost"][:, 0][rows], self._table["least_score"][:, 0][rows]

    def look_up(self, chains: Value, pairs: Value) -> dict[str, Value]:
        """Return by links the figures of chains, each with a pair whose least score is finite."""
        rows = self._table.take(self._rows[chains, pairs])
        return {name: rows[name].T.copy() for name in self._by_links + _SPROCKET_COSTS}

"""What passes between a kind and the search, the checks and the fixes."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import field
from typing import Any, NamedTuple

from advisor.catalogue.chains import Catalogue
from advisor.catalogue.prices import Prices
from advisor.engine.candidates import Candidates, Columns, Indices
from advisor.engine.facts import Shown
from advisor.engine.logic import TRUE, Value
from advisor.engine.rules import Rulebook
from advisor.kinds.problem import Problem
from advisor.lean import record
from advisor.units import System


class Context(NamedTuple):
    """Everything but the problem that bears on an answer."""

    rulebook: Rulebook
    catalogue: Catalogue
    prices: Prices | None = None
    units: System = "si"
    """For words, and for which chain is usual. Figures in results are always SI."""


class Candidate:
    """The facts of one candidate of a list, as plain numbers (NaN where unknown)."""

    __slots__ = ("candidates", "index")

    def __init__(self, candidates: Candidates, index: int = 0) -> None:
        self.candidates, self.index = candidates, index

    def __getitem__(self, name: str) -> float:
        value = self.candidates[name]
        return float(value.item(self.index if value.size > 1 else 0) if value.ndim else value)

    def get_plain(self, name: str) -> Shown:
        return self.candidates.book.facts[name].convert(self[name])

    def list_present_columns(self) -> Columns:
        """Return this design as the `present_` facts, from which a fix's `distance` is worked out."""
        return {f"present_{name}": self[name] for name in self.candidates.book.remembered}


class Neighbourhood(NamedTuple):
    """Designs near a given one. They have the fact `distance`, which is least for the smallest change."""

    build: Callable[[], Candidates]
    """Returns their grid."""
    last_resort: bool = False
    """Searched only for rules that nothing earlier has mended."""
    concession: bool = False
    """Its designs give up part of the duty, such as the output speed."""


class SharedNeighbourhood(NamedTuple):
    """One sort of neighbourhood for several designs, in two steps, so that far lines are never built."""

    build_lines: Callable[[Indices], Candidates]
    """For the designs at these places: a grid of three axes, the designs first and the last still empty."""
    complete: Callable[[Candidates], Candidates]
    """Adds the last axis to some of those lines."""


class Space(NamedTuple):
    """A grid of designs to search."""

    grid: Candidates
    ordinary: bool = True
    """Its parts are those that an engineer reaches for first."""
    sparse: bool = False
    """So few of its designs can pass that a short list goes on with those of the next grid."""
    strong: Value = TRUE
    """False where a design is known to be too weak."""


class Assembly(Candidates, ABC):
    """A design of several stages. Its own facts are those of the whole."""

    stages: Sequence[tuple[Problem, Candidates]]
    """Each stage as a problem on its own, and as a candidate."""

    @abstractmethod
    def isolate(self, index: int) -> Problem:
        """Return a stage as a problem whose fixes leave the other stages as they are."""

    @abstractmethod
    def combine(self, changes: Mapping[int, Mapping[str, Any]]) -> dict[str, Any]:
        """Turn changes to the designs of some stages into changes to the whole problem."""


class Standing(NamedTuple):
    """A design's place in a search. Its score counts only among designs that are otherwise equal."""

    tier: int
    unusual: bool
    score: float


class Proposals(NamedTuple):
    """Designs that a kind finds by a search of its own, each as fields to put over the problem."""

    designs: Sequence[tuple[Standing, dict[str, Any]]] = ()
    ranked: int = 0
    notices: Sequence[str] = ()


@record
class Obstacle:
    """Why a search found nothing, where the kind can say so better than a conflict of rules does."""

    message: str
    rules: list[str]
    inputs: dict[str, Any]
    offers: Iterable[tuple[str, Any, str]] = ()
    """A field, a value of it that would do, and that in words."""
    eased: Mapping[str, str] = field(default_factory=dict)
    """Fields whose nearest workable value is worth finding, each with the words that lead up to it."""
    simpler: Sequence[tuple[str, Problem]] = ()
    """Smaller problems, each with leading words. If one has no design, its conflicts are told instead."""
    derived: Sequence[str] = ()
    """The fields of those problems that were worked out, and so are not the user's to ease."""
    hint: str = ""
    """What to try, for an answer that has no offers."""

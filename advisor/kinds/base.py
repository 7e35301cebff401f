"""What a kind of problem supplies so that select, check and explain work on it."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, ClassVar, Generic, TypeVar

from advisor.engine.candidates import Candidates, Columns
from advisor.engine.duty import Duty
from advisor.engine.facts import FactBook, list_knowledge_files
from advisor.engine.functions import Function
from advisor.engine.logic import ZERO, Value
from advisor.engine.ranking import Order
from advisor.engine.rulefiles import Entry, list_left_out, load_built_in
from advisor.engine.rules import Rule
from advisor.kinds import DEFAULT_KIND
from advisor.kinds.presenter import Presenter
from advisor.kinds.problem import Problem, list_input_columns, list_input_facts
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

P = TypeVar("P", bound=Problem)


class Kind(ABC, Generic[P]):
    """For ranking, its knowledge has the facts `cost`, `size` and `handicap` (see `engine.ranking`)."""

    name: ClassVar[str]
    problem: type[P]
    presenter: Presenter[P]
    base: ClassVar[str] = ""
    """The folder of rules/ whose rules it takes, besides those of its own."""
    knowledge: ClassVar[tuple[str, ...]]
    """Folders or files (without `.yaml`) of knowledge/ that hold its tables and formulas."""
    functions: ClassVar[Mapping[str, Function]] = {}
    """What its formulas may call from `mechanics`."""
    demands: ClassVar[tuple[str, ...]] = ()
    """Fields that narrow the search and can be left out: the inputs that a conflict may name."""
    fits: ClassVar[Mapping[str, tuple[str, str]]] = {}
    """For a field that a design may have to match: the field of the tolerance, and the design's own fact."""
    duty: ClassVar[tuple[str, ...]] = ()
    """Fields that shape the search though no rule may read them, and that a conflict may ease."""
    pinning: ClassVar[tuple[str, ...]] = ()
    """Fields that fix the teeth or centres. Only with one of them given may cost outweigh a should rule."""
    deriving: ClassVar[tuple[str, ...]] = ()
    """Fields with which some facts come of `derive_columns`, and not of formulas."""
    choice: ClassVar[tuple[str, ...]] = ("chain",)
    """Alternatives differ in at least one of these facts."""
    family: ClassVar[tuple[str, ...]] = ("chain",)
    """Only a few alternatives share all of these facts."""
    service_traits: ClassVar[tuple[str, ...]] = ()
    """The traits in knowledge/service/sheet-facts.yaml that hold for it. With none, it gets no such sheet."""

    @cached_property
    def book(self) -> FactBook:
        return FactBook(
            list_input_facts(self.problem), list_knowledge_files("ranking", *self.knowledge), self.functions
        )

    @property
    def rule_entries(self) -> dict[str, Entry]:
        return load_built_in(self.name, self.base)

    def select_own_rules(self, own: Sequence[tuple[str, Entry]]) -> list[Entry]:
        """Return a company's rules for this kind: those for its base that it takes, and then its own."""
        shared = [entry for name, entry in own if name == self.base]
        if shared:
            foreign = {*list_left_out(self.name), *load_built_in(DEFAULT_KIND)} - self.rule_entries.keys()
            shared = [entry for entry in shared if entry.keys["id"] not in foreign]
        return shared + [entry for name, entry in own if name == self.name]

    def list_example_defaults(self) -> Columns:
        """Return the facts that a rule's example need not repeat."""
        return list_input_columns(self.problem.model_construct())

    def interpret(self, problem: P, context: Context) -> tuple[P, list[str]]:
        """Return the problem with names in their usual form, and notices about how it was read.

        Raises InputError for an unknown name, or fields that contradict each other.
        """
        return problem, []

    def describe_duty(self, problem: P) -> Duty | None:
        """Return the operating points of a duty that varies. No fix may change them."""
        return None

    @abstractmethod
    def build_candidate(self, problem: P, context: Context) -> Candidates:
        """Build the one design that the problem describes. Raises InputError if it is open or impossible."""

    def derive_columns(self, problem: P, designs: Candidates) -> Columns:
        """Return the facts that are worked out in Python from the other facts of these designs."""
        return {}

    def is_design(self, problem: P) -> bool:
        """Whether the problem leaves nothing for select to choose."""
        return True

    def list_spaces(self, problem: P, context: Context, rules: Sequence[Rule]) -> Iterator[Space]:
        """Yield grids of all that the problem leaves open. Only the first may be ordinary, and a later one is
        used only if the earlier hold nothing.

        Candidates that break a must rule among `rules` may be left out beforehand.
        """
        yield Space(self.build_candidate(problem, context))

    def list_probe_grids(self, problem: P, context: Context, quick: bool) -> Iterator[Candidates]:
        """Yield grids that hold a design for any must rules if the spaces do. Quick ones may miss a few."""
        return (space.grid for space in self.list_spaces(problem, context, ()))

    def is_plain_input(self, problem: P, context: Context, name: str) -> bool:
        """Whether a field reaches the grids only as its own fact, so that easing it needs no new ones."""
        return False

    def find_mildest(self, problem: P, name: str) -> float | None:
        """Return the value towards which alone a field is worth easing, if there is one."""
        return None

    def propose(
        self,
        problem: P,
        context: Context,
        rules: Sequence[Rule],
        order: Order,
        rivals: Sequence[Standing],
        ordinary_only: bool,
    ) -> Proposals:
        """Find the designs that no grid holds, and that could enter a list beside these rivals."""
        return Proposals()

    def find_obstacle(self, problem: P, context: Context, order: Order) -> Obstacle | None:
        return None

    def remark_on_search(self, problem: P, context: Context, broken: Sequence[str]) -> list[str]:
        """Return notices about a search whose best design breaks these rules."""
        return []

    def find_cost_floor(self, space: Candidates) -> Value:
        """Return the least cost along the space's last axis, or less. A search tries the cheapest first."""
        return ZERO

    def get_choice(self, problem: P) -> tuple[str, ...]:
        return self.choice

    def depends_on_design(self, rule: Rule) -> bool:
        """Whether another design could mend the rule."""
        return not rule.list_facts(self.book).isdisjoint(self.book.searched)

    def leave_out(self, problem: P, demands: Sequence[str]) -> P:
        return problem.change(dict.fromkeys(demands))

    def list_plain_fields(self, problem: P, present: Candidate) -> Collection[str]:
        """Return fields that reach this design only as their own facts, so that a fix can try other values
        without building it again."""
        return ()

    def list_neighbourhoods(
        self, problem: P, context: Context, present: Candidate
    ) -> Iterator[Neighbourhood]:
        """Yield the grids in which to look for fixes, the smallest sort of change first."""
        return iter(())

    def find_fix_group(self, problem: P) -> Hashable:
        """Return a key that is equal for designs which can share neighbourhoods, or None."""
        return None

    def list_shared_neighbourhoods(
        self, problems: Sequence[P], context: Context, presents: Sequence[Candidate]
    ) -> Iterator[SharedNeighbourhood]:
        """Yield the first few of `list_neighbourhoods`, in their order, for many designs of one group."""
        return iter(())

    def list_rearrangements(
        self, problem: P, context: Context, present: Candidate
    ) -> Iterator[dict[str, Any]]:
        """Yield changes of several fields at once, such as adding a jockey, to try as fixes."""
        return iter(())

    def extract_design(self, problem: P, context: Context, facts: Candidate) -> dict[str, Any]:
        """Return the fields that, put over the problem, describe this candidate."""
        return {}

    def list_changes(
        self, problem: P, context: Context, present: Candidate, facts: Candidate
    ) -> dict[str, Any]:
        """Return the changes that make the problem describe this neighbour; None takes a field away."""
        before = self.extract_design(problem, context, present)
        after = self.extract_design(problem, context, facts)
        return {name: value for name, value in after.items() if value != before.get(name)}

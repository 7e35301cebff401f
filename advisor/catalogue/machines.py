"""Driving and driven machines by name."""

import re
from functools import cache, cached_property, lru_cache
from typing import Literal, NamedTuple, get_args

from pydantic import Field

from advisor.catalogue.data import CATALOGUE
from advisor.errors import InputError, find_nearest, join_words, quote, word_guess
from advisor.files.documents import Strict, read_yaml, validate
from advisor.lean import compile_later

Shock = Literal["smooth", "slight", "moderate", "heavy"]
Role = Literal["driver", "driven"]
SHOCKS: tuple[Shock, ...] = get_args(Shock)

_LONGEST_NAME = 200
_SLIP = 0.8
_WORD = compile_later(r"[^\W\d_]+|\d+(?:[.,]\d+)?|[<≤]")
_PLURAL = compile_later(r"(?:(?<=ss|ch|sh)|(?<=[xo]))es\b|(?<=\w[^s\W])s\b")


class Machine(NamedTuple):
    """Looking up `name` gives the same class, coefficient and passengers flag again."""

    name: str
    shock: Shock
    shock_coefficient: float | None = None
    carries_passengers: bool = False
    basis: str = ""
    """Where the class comes from, in a few words. It is empty for a bare class word."""
    exact: bool = True
    """This is false when the machine was found among other words."""

    @property
    def reverses(self) -> bool:
        words = _read_machine_file().words
        found = words.read(self.name)
        return bool(found & words.reversing) and not found & words.denying


class _Basis(Strict):
    label: str
    source: dict[str, str] = Field(default_factory=dict)


class _Coefficients(Strict):
    source: dict[str, str]
    driven: dict[float, list[str]]


class _Words(Strict):
    spellings: dict[str, list[str]]
    filler: set[str]
    joining: list[str]
    units: set[str]
    harmless: set[str]
    at_least: dict[Role, dict[Shock, set[str]]]
    harsher: set[str]
    denying: set[str]
    passengers: set[str]
    reversing: set[str]

    @cached_property
    def usual(self) -> dict[str, str]:
        return {other: usual for usual, others in self.spellings.items() for other in others}

    def read(self, name: str) -> frozenset[str]:
        """The words of a name are made singular and spelt the usual way, less fillers and sizes."""
        written = _PLURAL.sub("", " ".join(_WORD.findall(name.lower()))).split()
        words: list[str] = []
        while written:
            length = 2 if " ".join(written[:2]) in self.usual else 1
            phrase, written = " ".join(written[:length]), written[length:]
            if phrase in self.units and words and words[-1][0].isdigit():
                words.pop()
            words += self.usual.get(phrase, phrase).split()
        return frozenset(words) - self.filler


class _MachineFile(Strict):
    bases: dict[str, _Basis]
    driver: dict[str, dict[Shock, list[list[str]]]]
    driven: dict[str, dict[Shock, list[list[str]]]]
    shock_coefficients: _Coefficients
    carry_passengers: list[str]
    classes: dict[Shock, list[str]]
    words: _Words


@cache
def _read_machine_file() -> _MachineFile:
    path = CATALOGUE / "machines.yaml"
    return validate(_MachineFile, read_yaml(path), path)


@cache
def load_machines(role: Role) -> dict[str, Machine]:
    """Each machine appears under each of its names."""
    file = _read_machine_file()
    listed_y = {name: y for y, names in file.shock_coefficients.driven.items() for name in names}
    found: dict[str, Machine] = {}
    for basis, classes in getattr(file, role).items():
        for shock, entries in classes.items():
            for name, *others in entries:
                y = listed_y.get(name) if role == "driven" else None
                machine = Machine(name, shock, y, name in file.carry_passengers, file.bases[basis].label)
                found |= dict.fromkeys([name, *others], machine)
    return found


@cache
def _index_by_words(role: Role) -> dict[frozenset[str], Machine]:
    read = _read_machine_file().words.read
    return {read(name): machine for name, machine in load_machines(role).items()}


@lru_cache(maxsize=1024)
def find_machine(name: str, role: Role) -> Machine:
    for shock in SHOCKS:
        if name == shock:
            return Machine(shock, shock)
    if name in load_machines(role):
        return load_machines(role)[name]
    if len(name) > _LONGEST_NAME:
        raise _make_refusal(name, role, [])
    file = _read_machine_file()
    words = file.words.read(name)
    for shock, names in file.classes.items():
        if words in map(file.words.read, names):
            return Machine(shock, shock)
    return _find_among(words, name, role)


def _match_names(words: frozenset[str], role: Role) -> list[frozenset[str]]:
    """Only the fullest names count: the "pump" in "centrifugal pump" is no machine in its own right."""
    keys = [key for key in _index_by_words(role) if key <= words]
    return [key for key in keys if not any(key < other for other in keys)]


def _find_among(words: frozenset[str], name: str, role: Role) -> Machine:
    """The harshest machine in the words decides, and the words left over can only make it harsher."""
    file, index = _read_machine_file(), _index_by_words(role)
    lists = file.words
    written = re.sub(r"[^\w.,<≤-]+", " ", name.lower()).strip()
    keys = _match_names(words, role)
    # In "pump for a centrifugal fan", the pump must not borrow the fan's mild adjective.
    parts = re.split(rf",|\b(?:{'|'.join(lists.joining)})\b", written)
    apart = [own for part in parts if (own := _match_names(lists.read(part), role))]
    if len(apart) > 1:
        keys += [key for own in apart for key in own]
    if set(keys) == {words}:
        return index[words]
    if not keys:
        raise _make_refusal(
            name, role, [machine.name for key, machine in index.items() if words and words < key]
        )
    found = sorted(
        (index[key] for key in keys),
        key=lambda machine: (SHOCKS.index(machine.shock), machine.shock_coefficient or 0),
        reverse=True,
    )
    left = words.difference(*keys)
    floors = lists.at_least[role]
    known = lists.harmless.union(lists.units, lists.harsher, lists.passengers, *floors.values())
    telling = (known - lists.harmless - lists.units).union(*index, *map(str.split, lists.usual))
    for word in sorted(left - known):
        # A strange word is passed over, unless it denies something or may be a slip for a word that matters.
        if word in lists.denying or (not word[0].isdigit() and find_nearest(word, telling, 1, _SLIP)):
            raise _make_refusal(name, role, [machine.name for machine in found], word)

    harshest = found[0]
    shock = max([harshest.shock, *(floor for floor in floors if left & floors[floor])], key=SHOCKS.index)
    if left & lists.harsher:
        # Renold's chart has no slight class for a driven machine.
        above = SHOCKS[SHOCKS.index(shock) + 1 :]
        shock = next((step for step in above if role == "driver" or step != "slight"), shock)
    machine = harshest._replace(
        shock=shock,
        shock_coefficient=max(each.shock_coefficient or 0 for each in found) or None,
        carries_passengers=bool(left & lists.passengers) or any(each.carries_passengers for each in found),
        basis=harshest.basis if shock == harshest.shock else file.bases["our-reading"].label,
    )
    # Where no listed name gives these figures back, the words as written do.
    return machine._replace(name=harshest.name if machine == harshest else written, exact=False)


def _make_refusal(name: str, role: Role, related: list[str], unknown_word: str = "") -> InputError:
    close = find_nearest(name, [*load_machines(role), *SHOCKS], cutoff=0.78)
    guesses = list(dict.fromkeys([*close, *related]))[:6]
    fault = f": {quote(unknown_word)} is not understood" if unknown_word else ""
    guess = word_guess(guesses)
    return InputError(
        f"unknown machine {quote(name)}{fault}. {guess}Or give its class: {join_words(SHOCKS)}.", role
    )

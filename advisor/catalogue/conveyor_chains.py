"""BS and ISO conveyor chains. One name comes in several pitches, and each pair is a row."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Literal

from pydantic import Field

from advisor.catalogue.chains import Size
from advisor.catalogue.columns import ChainColumns
from advisor.catalogue.data import load_records
from advisor.catalogue.tolerances import is_same_pitch
from advisor.errors import InputError, find_nearest, join_words, quote, word_other_chains
from advisor.files.documents import Strict
from advisor.lean import compile_later

_NAME = compile_later(r"(?:ISO|RENOLD)?(BS|MC|M)0*(\d{1,4})")

Series = Literal["BS", "ISO", "roller", "double-pitch", "agricultural", "own"]


class ConveyorChain(Strict):
    """One size at one pitch, with its standard plain roller and no attachments."""

    name: str
    series: Series
    pin: Literal["solid", "hollow"]
    pitch_mm: Size
    breaking_load_kn: Size
    roller_diameter_mm: Size
    bush_diameter_mm: Size
    pin_diameter_mm: Size
    pin_bore_mm: Size | None = None
    inner_width_mm: Size
    plate_depth_mm: Size
    plate_thickness_mm: Size
    roller_material: Literal["case-hardened", "sintered"]
    roller_bearing_area_mm2: Size
    friction_regular: Size
    friction_occasional: Size
    friction_none: Size
    min_track_radius_mm: Size | None = None
    mass_kg_m: Size
    sources: str
    status: Literal["one-source", "recalled"]
    derived: str = ""
    # Only a roller chain that serves as a conveyor chain has these.
    strands: int = Field(1, exclude=True)
    joint_area_mm2: float | None = Field(None, exclude=True)
    is_ansi: bool = Field(False, exclude=True)
    is_common: bool = Field(True, exclude=True)


def _parse_name(text: str) -> str | None:
    found = _NAME.fullmatch(re.sub(r"[\s\-‐-―_.]", "", text.upper()))
    return found[1] + found[2] if found else None


def is_conveyor_name(text: str) -> bool:
    """Whether the text is in the form of a conveyor chain's name, listed or not."""
    return _parse_name(text) is not None


class ConveyorCatalogue(ChainColumns[ConveyorChain]):
    """A row's position here is its `chain` fact."""

    def __init__(self, chains: Iterable[ConveyorChain]) -> None:
        super().__init__(chains)
        self.names = tuple(dict.fromkeys(chain.name for chain in self.chains))

    def list_sizes(self, name: str) -> list[ConveyorChain]:
        """The chain at each of its pitches, shortest first; empty for a name that is not listed."""
        key = name if name in self.names else _parse_name(name)
        return [chain for chain in self.chains if chain.name == key]

    def list_positions(self, name: str | None = None, pitch_mm: float | None = None) -> list[int]:
        """The rows of that name and pitch; either may be left open. None at all is an input error."""
        key = None if name is None else self._settle_name(name)
        named = [index for index, chain in enumerate(self.chains) if key in (None, chain.name)]
        if pitch_mm is None:
            return named
        found = [i for i in named if is_same_pitch(self.chains[i].pitch_mm, pitch_mm)]
        if found:
            return found
        pitches = sorted({self.chains[index].pitch_mm for index in named})
        if key:
            raise InputError(f"{key} is listed at {_word_pitches(pitches)}, not {pitch_mm:g} mm.", "pitch")
        close = sorted(sorted(pitches, key=lambda pitch: abs(pitch - pitch_mm))[:2])
        raise InputError(
            f"no conveyor chain has a pitch of {pitch_mm:g} mm. The nearest is {_word_pitches(close)}.",
            "pitch",
        )

    def index(self, name: str, pitch_mm: float | None) -> int:
        first, *others = self.list_positions(name, pitch_mm)
        if others:
            pitches = _word_pitches(chain.pitch_mm for chain in self.list_sizes(name))
            raise InputError(f"is needed: {self.chains[first].name} is listed at {pitches}.", "pitch")
        return first

    def find(self, name: str, pitch_mm: float | None) -> ConveyorChain:
        return self.chains[self.index(name, pitch_mm)]

    def _settle_name(self, name: str) -> str:
        key = name if name in self.names else _parse_name(name)
        if key in self.names:
            return key
        close = find_nearest(name, self.names)
        if key and (parts := _NAME.fullmatch(key)):
            alike = [other for other in self.names if other.rstrip("0123456789") == parts[1]]
            close = sorted(alike, key=lambda other: abs(int(other[len(parts[1]) :]) - int(parts[2])))[:2]
        guess = word_other_chains(close)
        raise InputError(
            f"unknown conveyor chain {quote(name)}. {guess}"
            "`chain-advisor chains --series conveyor` lists them all.",
            "chain",
        )


def _word_pitches(pitches: Iterable[float]) -> str:
    return join_words(f"{pitch:g}" for pitch in pitches) + " mm"


@cache
def load_conveyor_catalogue() -> ConveyorCatalogue:
    return ConveyorCatalogue(load_records("conveyor-chains.csv", ConveyorChain))

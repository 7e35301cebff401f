"""Roller chains, and which of them a name means."""

import re
from collections.abc import Iterable
from functools import cache, cached_property
from typing import Annotated, Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from advisor.catalogue.columns import ChainColumns
from advisor.catalogue.data import load_records
from advisor.catalogue.designations import Dimensions, Gost, Numbered, parse_designation, strip_noise
from advisor.catalogue.finishes import Finish
from advisor.catalogue.tolerances import is_same_pitch, load_tolerances
from advisor.errors import InputError, find_nearest, join_words, quote, word_other_chains
from advisor.files.documents import Strict

Series = Literal["A", "B", "other"]
Family = Literal["standard", "bush", "light", "heavy", "double-pitch", "vehicle", "special", "agricultural"]
Size = Annotated[float, Field(gt=0, lt=1e9)]


class RatedPoint(Strict):
    """A maker's rating of the whole chain, on a small sprocket of so many teeth."""

    rpm: Size
    teeth: Annotated[int, Field(ge=3)]
    power_kw: Size


class Chain(Strict):
    name: str
    iso: str = ""
    series: Series = "other"
    family: Family = "special"
    strands: Annotated[int, Field(ge=1, le=10)] = 1
    pitch_mm: Size
    roller_diameter_mm: Size | None = None
    inner_width_mm: Size | None = None
    inner_link_width_mm: Size | None = None
    pin_diameter_mm: Size | None = None
    plate_depth_mm: Size | None = None
    plate_thickness_mm: Size | None = None
    transverse_pitch_mm: Size | None = None
    width_mm: Size | None = None
    tensile_kn: Size | None = None
    mass_kg_m: Size | None = None
    bearing_area_mm2: Size | None = None
    sources: str
    status: Literal["two-sources", "one-source", "derived", "recalled", "user"]
    derived: str = ""
    note: str = ""
    sprockets_of: str = ""
    """The built-in chain whose sprockets fit, where that is another one."""
    ratings: tuple[RatedPoint, ...] = ()
    finish: Finish | None = None
    allowable_load_n: Size | None = None

    @property
    def size(self) -> str:
        """The name without its strand count."""
        return self.name.removesuffix(f"-{self.strands}")

    @property
    def rated(self) -> bool:
        """Whether select may offer it unasked, as a plain chain whose rating is known."""
        if self.finish or self.allowable_load_n:
            return False
        return bool(self.ratings) or self.family in ("standard", "bush", "light", "heavy")

    @property
    def has_long_pitch(self) -> bool:
        return self.family in ("double-pitch", "agricultural")

    @property
    def is_gost(self) -> bool:
        return "ПР" in self.name

    @property
    def is_variant(self) -> bool:
        """Whether it is a GOST or reinforced twin of a common chain, which a calliper hardly tells apart."""
        return self.is_gost or (self.name.endswith("H") and bool(self.sprockets_of))


def _squeeze(name: str) -> str:
    return "".join(name.upper().split())


class Catalogue(ChainColumns[Chain]):
    """A chain's position here is its `chain` fact. A later chain replaces an earlier one of the same name."""

    def __init__(self, chains: Iterable[Chain]) -> None:
        super().__init__({_squeeze(chain.name): chain for chain in chains}.values())
        self._by_name = {_squeeze(chain.name): index for index, chain in enumerate(self.chains)}
        self.has_makers_ratings = any(chain.ratings for chain in self.chains)

    @cached_property
    def size_numbers(self) -> NDArray[np.intp]:
        """For each chain, a number that it shares with those which differ only in their strands."""
        return np.unique([chain.size for chain in self.chains], return_inverse=True)[1]

    @cached_property
    def _by_key(self) -> dict[tuple[str, int], int]:
        return {
            (key.name, chain.strands): index
            for index, chain in enumerate(self.chains)
            for size in (chain.iso, chain.size)
            if isinstance(key := parse_designation(size), Numbered)
        }

    @cached_property
    def _gost_names(self) -> dict[int, Gost]:
        forms = (parse_designation(chain.name) if chain.is_gost else None for chain in self.chains)
        return {index: form for index, form in enumerate(forms) if isinstance(form, Gost)}

    def _match_gost(self, wanted: Gost) -> list[int]:
        """The editions differ in strength. The chain is never stronger than the load that the name gives."""
        most = 1 + load_tolerances().gost_editions
        by_shape: dict[tuple[float | None, ...], int] = {}
        by_load = sorted(
            self._gost_names.items(), key=lambda entry: entry[1].load or 0, reverse=not wanted.load
        )
        for index, listed in by_load:
            if listed.strands != wanted.strands or not is_same_pitch(listed.pitch_mm, wanted.pitch_mm):
                continue
            shares = [(wanted.load or 0) / per_kn / (listed.load or 1) for per_kn in (1, 100)]
            agrees = listed.narrow == wanted.narrow and any(1 - 1e-9 <= share <= most for share in shares)
            if agrees or wanted.load is None:
                by_shape[self.chains[index].roller_diameter_mm, self.chains[index].inner_width_mm] = index
        return sorted(by_shape.values())

    def _match_dimensions(self, wanted: Dimensions) -> list[int]:
        """A heavy chain is never meant without its H, nor a long-pitch one where a common chain fits."""
        within = load_tolerances().named_width
        fitting = [
            index
            for index, chain in enumerate(self.chains)
            if chain.strands == wanted.strands
            and not (chain.is_variant or chain.family == "heavy")
            and any(is_same_pitch(chain.pitch_mm, pitch) for pitch in wanted.pitches_mm)
            and (
                not wanted.widths_mm
                or any(
                    abs((chain.inner_width_mm or 0) - width) <= within * width for width in wanted.widths_mm
                )
            )
        ]
        return [index for index in fitting if not self.chains[index].has_long_pitch] or fitting

    def _list_positions(self, name: str) -> list[int]:
        """Return every chain that the name could mean."""
        if _squeeze(name) in self._by_name:
            return [self._by_name[_squeeze(name)]]
        form = parse_designation(name)
        if isinstance(form, Gost):
            return self._match_gost(form)
        if isinstance(form, Dimensions):
            return self._match_dimensions(form) if form.widths_mm else []
        position = self._by_key.get(form) if form else self._by_name.get(_squeeze(strip_noise(name)))
        return [] if position is None else [position]

    def _find_position(self, name: str) -> int | None:
        positions = self._list_positions(name)
        return positions[0] if len(positions) == 1 else None

    def has_name(self, name: str) -> bool:
        """Whether a chain is listed under just this name, and not only under another spelling of it."""
        return _squeeze(name) in self._by_name

    def index(self, name: str, field: str = "chain") -> int:
        positions = self._list_positions(name)
        if not positions:
            hint = self._word_hint(name)
            raise InputError(
                f"unknown chain {quote(name)}. {hint}`chain-advisor chains` lists them all.", field
            )
        if len(positions) > 1:
            names = join_words(self.chains[position].name for position in positions)
            raise InputError(
                f"{quote(name)} could be {names}, which differ. Name one; `chain-advisor chains NAME` has "
                "the figures to tell them by",
                field,
            )
        return positions[0]

    def get(self, name: str) -> Chain | None:
        position = self._find_position(name)
        return None if position is None else self.chains[position]

    def find(self, name: str, field: str = "chain") -> Chain:
        return self.chains[self.index(name, field)]

    def _list_near_sizes(self, key: Numbered) -> list[int]:
        parts = re.fullmatch(r"(\D*)(\d+)(\D*)", key.name)
        alike = [
            (abs(int(other[1]) - int(parts[2])), index)
            for (size, strands), index in self._by_key.items()
            if parts
            and strands == key.strands
            and (other := re.fullmatch(rf"{parts[1]}(\d+){parts[3]}", size))
        ]
        return [index for _, index in sorted(alike)[:2]]

    def _word_hint(self, name: str) -> str:
        form, near = parse_designation(name), []
        if isinstance(form, Dimensions):
            near = self._match_dimensions(form._replace(widths_mm=()))
            if near and not form.widths_mm:
                names = join_words((self.chains[at].name for at in near), "and")
                return f"A pitch alone names no chain: the catalogue has {names} at this one. "
        elif isinstance(form, Gost):
            near = self._match_gost(form._replace(load=None))
        elif form:
            if counts := sorted(strands for size, strands in self._by_key if size == form.name):
                strands_word = "strand" if counts == [1] else "strands"
                return f"That size is listed with {join_words(map(str, counts))} {strands_word}. "
            near = self._list_near_sizes(form)
        size = re.match(r"(?:CA?|S)?\d+[AB]?H?(?:-\d+)?(?=[ -]?[A-Z])", strip_noise(name))
        if size and isinstance(form, Numbered | None) and (plain := self.get(size[0])):
            return (
                f"What follows the size makes it a different chain from {plain.name}, which may be stronger. "
                "Describe yours by pitch and tensile_strength in place of its name, or in a --catalogue. "
            )
        common = (chain.name for chain in self.chains if "ПР" in name.upper() or not chain.is_variant)
        return word_other_chains(
            [self.chains[at].name for at in near] or find_nearest(name, common, cutoff=0.6)
        )


@cache
def load_roller_catalogue() -> Catalogue:
    return Catalogue(load_records("roller-chains.csv", Chain))

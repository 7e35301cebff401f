"""Leaf chains: BL (ISO's LH), LL and AL."""

from functools import cache
from typing import Literal

from advisor.catalogue.chains import Size
from advisor.catalogue.data import load_records
from advisor.errors import InputError, find_nearest, quote, word_other_chains
from advisor.files.documents import Strict
from advisor.lean import compile_later

LeafSeries = Literal["BL", "LL", "AL"]

_NOISE = compile_later(r"\b(?:ANSI|ASME|ISO|DIN|LEAF|CHAIN)\b|[\s#\-‐-―]")
_NAME = compile_later(r"(BL|LH|LL|AL)0*(\d{1,6})")


class LeafChain(Strict):
    name: str
    iso: str = ""
    series: LeafSeries
    pitch_mm: Size
    lacing: str
    plate_depth_mm: Size
    plate_thickness_mm: Size
    pin_diameter_mm: Size
    width_mm: Size
    tensile_kn: Size
    mass_kg_m: Size
    sources: str
    status: Literal["two-sources", "one-source"]
    derived: str = ""
    note: str = ""

    @property
    def mass_estimated(self) -> bool:
        return "mass_kg_m" in self.derived


def _parse_name(name: str) -> str | None:
    found = _NAME.fullmatch(_NOISE.sub("", name.upper()))
    return found[1] + found[2] if found else None


@cache
def load_leaf_chains() -> tuple[LeafChain, ...]:
    return tuple(load_records("leaf-chains.csv", LeafChain))


@cache
def _index_by_name() -> dict[str, LeafChain]:
    return {
        key: chain
        for chain in load_leaf_chains()
        for name in (chain.name, chain.iso)
        if (key := _parse_name(name))
    }


def is_leaf_name(name: str) -> bool:
    """Whether a name has a leaf chain's form, listed or not."""
    return _parse_name(name) is not None


def get_leaf_chain(name: str) -> LeafChain | None:
    return _index_by_name().get(_parse_name(name) or "")


def find_leaf_chain(name: str, field: str = "chain") -> LeafChain:
    if chain := get_leaf_chain(name):
        return chain
    names = [name for chain in load_leaf_chains() for name in (chain.name, chain.iso) if name]
    key = _parse_name(name) or name
    # The last two digits are the lacing, so the same size in another lacing is the likeliest meaning.
    same_size = [other for other in names if (_parse_name(other) or "")[:-2] == key[:-2]]
    guess = word_other_chains(dict.fromkeys(same_size or find_nearest(key, names)))
    raise InputError(
        f"unknown leaf chain {quote(name)}. {guess}`chain-advisor chains --series leaf` lists them all.",
        field,
    )

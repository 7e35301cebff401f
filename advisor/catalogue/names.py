"""The one place that decides which catalogue a chain's name belongs to."""

from typing import Literal

from advisor.catalogue.chains import Catalogue, Chain
from advisor.errors import InputError, join_words, quote
from advisor.lean import compile_later

Sort = Literal["roller", "leaf", "conveyor"]

# To the roller catalogue `BS` is only a prefix, which would make the conveyor chain BS160 a No. 160.
_BS_NUMBER = compile_later(r"(?<![A-Z])BS[\W_]*(?:NO\W*)?(\d+)(?!\d|\W*[AB](?![A-Z]))")


def classify_chain(name: str, catalogue: Catalogue) -> Sort:
    """Return the sort of chain that a name means, whether or not that size is listed."""
    if catalogue.has_name(name):
        return "roller"
    from advisor.catalogue.conveyor_chains import is_conveyor_name, load_conveyor_catalogue
    from advisor.catalogue.leaf_chains import is_leaf_name

    if is_leaf_name(name):
        return "leaf"
    if (number := _BS_NUMBER.search(name.upper())) and load_conveyor_catalogue().list_sizes(f"BS{number[1]}"):
        return "conveyor"
    return "conveyor" if is_conveyor_name(name) and not catalogue.get(name) else "roller"


def refuse_other_sorts(name: str, catalogue: Catalogue, *wanted: Sort, field: str = "chain") -> Sort:
    """Return the sort of the name, which the catalogue of that sort then finds or refuses."""
    sort = classify_chain(name, catalogue)
    if sort not in wanted and (sort != "roller" or catalogue.get(name)):
        raise InputError(
            f"{quote(name)} names a {sort} chain, and this takes a {join_words(wanted)} chain", field
        )
    return sort


def find_roller_chain(name: str, catalogue: Catalogue, field: str = "chain") -> Chain:
    refuse_other_sorts(name, catalogue, "roller", field=field)
    return catalogue.find(name, field)


def is_listed(name: str, catalogue: Catalogue) -> bool:
    """Whether the name is that of a roller chain or a conveyor chain that we have figures for."""
    from advisor.catalogue.conveyor_chains import load_conveyor_catalogue

    return bool(catalogue.get(name) or load_conveyor_catalogue().list_sizes(name))

"""The finish and the allowable load of a chain (their figures are in knowledge/roller-chain/)."""

from collections.abc import Mapping
from functools import cache
from typing import Any, TypeVar, get_args

from advisor.catalogue.chains import Catalogue
from advisor.catalogue.finishes import Finish, split_finish
from advisor.engine.facts import FactBook, list_knowledge_files
from advisor.errors import InputError, quote
from advisor.kinds.problem import Problem, about

ALLOWABLE_LOAD_PROFILE = "allowable-load"
_ALIASES = {
    **dict.fromkeys(("plain", "standard", "carbon-steel"), "steel"),
    **dict.fromkeys(("nickel", "nickel-plated", "zinc", "zinc-plated", "np"), "plated"),
    **dict.fromkeys(("self-lubricating", "self-lube", "maintenance-free", "lambda"), "lube-free"),
    **dict.fromkeys(("ss", "stainless-steel", "304", "316", "stainless-304", "stainless-316"), "stainless"),
    **dict.fromkeys(("as", "600"), "stainless-600"),
}


class Finished(Problem):
    """The fields of any problem whose chain comes in several finishes."""

    finish: Finish = about(
        "Finish",
        "A name such as 60SS sets it too",
        default="steel",
        group="Chain",
        aliases=_ALIASES,
        ease="up",
        concession=True,
        # Other rules would only cease to apply, and the chain would be none the better.
        eased_for=("finish", "allowable_load_n", "temperature_c"),
    )
    allowable_load: float | None = about(
        "Allowable load",
        "A maker's figure for one chain, in place of ours",
        unit="n",
        group="Chain",
        fact="given_allowable_load_n",
    )


F = TypeVar("F", bound=Finished)


def settle_finish(problem: F, catalogue: Catalogue) -> F:
    """Move a finish from the name in `chain` to `finish`, and so what the user's own list says of it."""
    name = getattr(problem, "chain", None)
    if not name:
        return problem
    plain, finish = split_finish(name)
    if catalogue.has_name(name):
        plain, own = name, catalogue.find(name)
        finish = own.finish or finish
        if own.allowable_load_n and problem.allowable_load is None:
            problem = problem.change({"allowable_load": own.allowable_load_n})
    if finish is None:
        return problem
    if problem.list_given("finish") and problem.finish != finish:
        # A maker's SS says only that the chain is stainless, not of which grade.
        if (finish, problem.finish) != ("stainless", "stainless-600"):
            raise InputError(f"{quote(name)} is {finish}, not {problem.finish}; give one of them", "finish")
        finish = problem.finish
    return problem.change({"chain": plain, "finish": finish})


def recognise_finish(words: str | None) -> Finish | None:
    """Return the finish in a list's column, which may also describe a plain chain in any words."""
    word = "-".join((words or "").lower().split())
    return split_finish(f"0 {_ALIASES.get(word, words or '')}")[1]


@cache
def _look_up(table: str, finish: Finish) -> float:
    book = FactBook({}, list_knowledge_files("roller-chain/finish"), {})
    return float(book.tables[table].look_up(get_args(Finish).index(finish)))


def get_strength_share(finish: Finish) -> float:
    """Return the share of a plain chain's tensile strength that a chain of this finish has."""
    return _look_up("finish_strength", finish)


def get_price_factor(finish: Finish) -> float:
    return _look_up("finish_price", finish)


def keep_finish(problem: Finished, fields: Mapping[str, Any]) -> dict[str, Any]:
    """Add the finish to fields that name a chain, since the name that they replace may have stated it."""
    is_stated = problem.finish != "steel" and "chain" in fields
    return {**fields, "finish": problem.finish} if is_stated else dict(fields)


def word_finish(chain: str, finish: object) -> str:
    return chain if finish in (None, "steel") else f"{chain} {finish}"

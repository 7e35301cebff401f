"""The options that may stand among a problem's fields. None of them names a file."""

import re
from collections.abc import Mapping
from typing import Any, get_args

from advisor.engine.ranking import Preference
from advisor.engine.rulefiles import DEFAULT_PROFILE, load_profiles
from advisor.errors import InputError, blame_field, quote
from advisor.files.cells import simplify_key
from advisor.kinds import DEFAULT_KIND, get_kind
from advisor.kinds.problem import get_field_specs
from advisor.lean import record
from advisor.reading.keys import split_key
from advisor.reading.problems import is_blank, read_choice, read_count, read_flag
from advisor.units import System

MAX_TOP = 1000


@record
class Options:
    kind: str = DEFAULT_KIND
    units: System = "si"
    top: int = 10
    prefer: Preference = "balanced"
    profile: str = DEFAULT_PROFILE
    allow: tuple[str, ...] = ()
    strict: bool = False


def _read_top(written: object) -> int:
    if not 1 <= (count := read_count(written)) <= MAX_TOP:
        raise InputError(f"must be from 1 to {MAX_TOP}, not {quote(written)}")
    return count


def _read_rule_ids(written: object) -> tuple[str, ...]:
    entries = written if isinstance(written, list | tuple | set | frozenset) else [written]
    return tuple(sorted({word for entry in entries for word in re.findall(r"[^\s,;]+", str(entry))}))


_READERS: dict[str, Any] = {
    "kind": str,
    "units": lambda written: read_choice(
        written, get_args(System), {"metric": "si", "imperial": "us", "inch": "us"}
    ),
    "top": _read_top,
    "prefer": lambda written: read_choice(written, get_args(Preference)),
    "profile": lambda written: read_choice(written, load_profiles()),
    "allow": _read_rule_ids,
    "strict": read_flag,
}
OPTION_NAMES = tuple(_READERS)


def split_options(fields: Mapping[Any, Any]) -> tuple[Options, dict[Any, Any]]:
    """Return the options, and the fields that are left."""
    options: dict[str, Any] = {}
    rest = {}
    for key, written in fields.items():
        name = simplify_key(str(key))
        if name not in _READERS:
            rest[key] = written
        elif name in options:
            raise InputError("is given twice", name)
        elif not is_blank(written):
            with blame_field(name):
                options[name] = _READERS[name](written)
    return Options(**options), rest


def override_fields(fields: Mapping[Any, Any], overrides: Mapping[str, Any]) -> dict[Any, Any]:
    """`overrides` take the place of the same fields, however those are spelt."""
    if not fields or not overrides:
        return {**fields, **overrides}
    kinds = [
        str(value)
        for key, value in (*fields.items(), *overrides.items())
        if simplify_key(str(key)) == "kind" and not is_blank(value)
    ]
    specs = get_field_specs(get_kind(kinds[-1] if kinds else DEFAULT_KIND).problem)
    replaced = {split_key(key, specs)[0] for key in overrides}
    kept = {key: value for key, value in fields.items() if split_key(str(key), specs)[0] not in replaced}
    return {**kept, **overrides}

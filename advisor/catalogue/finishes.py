"""The finish that a chain's name states, as in `60SS`."""

import re
from functools import cache
from typing import Literal

from advisor.files import KNOWLEDGE
from advisor.files.documents import read_yaml

Finish = Literal["steel", "plated", "lube-free", "stainless", "stainless-600"]

# A finish stands apart from other letters, except for the one that ends a size such as 08B or 60H.
_START = r"(?:(?<![A-Z])|(?<=\d[ABHL]))"
_PLAIN = re.compile(r"\d+[ABH]?-\d+")


@cache
def _load_patterns() -> dict[Finish, re.Pattern[str]]:
    written = read_yaml(KNOWLEDGE / "reading" / "finishes.yaml")
    return {finish: re.compile(f"{_START}(?:{text})(?![A-Z])", re.I) for finish, text in written.items()}


def split_finish(name: str) -> tuple[str, Finish | None]:
    """Return the name without its finish, and that finish if it states one: `60SS-2` is a stainless 60-2."""
    for finish, pattern in () if _PLAIN.fullmatch(name) else _load_patterns().items():
        if found := pattern.search(name):
            before, after = name[: found.start()].rstrip(" -/,("), name[found.end() :].lstrip(",)")
            if plain := (before + after).strip(" -/"):
                return plain, finish
    return name, None

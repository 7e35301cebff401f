"""What the free text of a line says. It may raise an alarm or set a line aside, by English words alone."""

import re
from functools import cache, lru_cache

from advisor.files.documents import load_vocabulary
from advisor.service.monitor.events import LOG_WORDS

_CLAUSE_END = r"[,;.!]|\bbut\b|\band(?= {chain_part} (?:is |are )?{damaged})"


@cache
def _compile(template: str) -> re.Pattern[str]:
    patterns = {name: rf"\b(?:{each})\b" for name, each in load_vocabulary(LOG_WORDS)["patterns"].items()}
    return re.compile(template.format(**patterns), re.I)


def _says(text: str, template: str) -> bool:
    return bool(text and _compile(template).search(text))


def _list_claims(text: str) -> list[str]:
    """Return the clauses, each cut off where it begins to deny something."""
    return [_compile("{denial}").split(clause)[0] for clause in _compile(_CLAUSE_END).split(text) if clause]


def tells_of_breakage(text: str) -> bool:
    between = r"(?: (?!{other_part})\w+){{0,3}} "
    either = "{chain}" + between + r"{broken}|{broken} (?:\w+ )?{chain}"
    return any(_says(claim, either) for claim in _list_claims(text))


def tells_of_damage(text: str) -> bool:
    return _says(text, "{damaged}") and any(
        _says(claim, "{damaged}") and (_says(claim, "{chain_part}") or not names_other_part(text))
        for claim in _list_claims(text)
    )


def holds_reading(text: str) -> bool:
    is_wear = _says(text, r"\d ?%") and _says(text, "{wear}")
    return is_wear or (_says(text, "{heat}") and not names_other_part(text))


def heads_wear(heading: str) -> bool:
    return "%" in heading and _says(heading, "{wear}")


def is_refusal(text: str) -> bool:
    return _says(text, "(?:^|; ){refusal}(?:$|;)")


def tells_of_delay(text: str) -> bool:
    return _says(text, "(?:^|[,;.-] ?)(?:job |work )?{delay}")


def tells_of_retirement(text: str) -> bool:
    return _says(text, "{retirement}") and not _says(text, "links?")


@lru_cache(maxsize=1024)
def heads(heading: str, sort: str) -> bool:
    """Whether a heading has a word of this sort."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z0-9])|_", " ", heading.replace("%", " pct ").replace("#", " no "))
    return _says(spaced, f"{{{sort}_heading}}")


def names_other_part(text: str) -> bool:
    return _says(text, "{other_part}")


def names_chain(text: str) -> bool:
    return _says(text, "{chain}")


def speaks_of_teeth(text: str) -> bool:
    return _says(text, "{tooth_wear}") and not names_chain(text)

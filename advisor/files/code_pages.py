"""The Windows code page of a text that does not say: the one in which it gives real words."""

import codecs
import re
from collections.abc import Iterator
from functools import cache
from itertools import islice
from typing import Any

import yaml

from advisor.files import KNOWLEDGE
from advisor.lean import compile_later

_MOST_WORDS = 300
# The second byte of an ideograph is never below @.
_WORD = compile_later(rb"(?:[\x80-\xff]\|?|[@-{}~])+")
_SIGNS = compile_later(
    r"[\s\[\]_@|–—‘’“”„«»•·°×±€™®©…№]|^[£¥§¼½¾ºª]$|^[¿¡]|^µ(?=.?$)|^[¼½¾](?=in$|hp$)"
    r"|(?<=m)[²³]|(?<=in|ft)[²³]|(?<=^[nN])º"
)
# What a familiar stem adds, and what a word of rare ideographs counts, beside a well-spelt word.
_FAMILIAR, _UNCOMMON = 2, 0.2


@cache
def _load_pages() -> Any:
    """Not through the reader of documents, which itself needs this module."""
    return yaml.safe_load((KNOWLEDGE / "reading/code-pages.yaml").read_text("utf-8"))


def _is_spelt_well(word: str, language: Any, is_latin: bool) -> bool:
    if word.isascii():
        return True
    if word[1:] not in (word[1:].lower(), word[1:].upper()) or (word[0].islower() and word != word.lower()):
        return False
    lower = word.replace("İ", "ı").lower()
    beyond = re.sub("[a-z]", "", lower)
    is_own_script = len(beyond) < max(3, len(lower)) if is_latin else beyond == lower
    is_odd = "never" in language and re.search(language["never"], lower)
    return is_own_script and set(beyond) <= set(language["letters"]) and not is_odd


def _count_stems(text: str, language: Any) -> int:
    return _FAMILIAR * sum(stem in text for stem in language.get("stems", "").split())


def _score_alphabets(texts: list[str], languages: list[Any], is_latin: bool) -> float:
    """A word counts in full in the page's likeliest language, and by half in another."""
    parts = [_SIGNS.sub(" ", text).split() for text in texts]
    fits = [[all(_is_spelt_well(w, each, is_latin) for w in words) for words in parts] for each in languages]
    whole = " ".join(texts).lower()
    best = max(sum(fit) + _count_stems(whole, each) for fit, each in zip(fits, languages, strict=True))
    return (best + sum(map(any, zip(*fits, strict=True)))) / 2


def _score_pages(words: list[bytes]) -> Iterator[tuple[str, float]]:
    pages = _load_pages()
    for group in ("latin", "other_alphabets"):
        for page, languages in pages[group].items():
            texts = [word.decode(page, "replace") for word in words]
            yield page, _score_alphabets(texts, list(languages.values()), group == "latin")
    for page, script in pages["ideographs"].items():
        common = re.compile(f"(?:{script['common']}|[@-_])+".encode())
        read = {word: text for word in words if "\ufffd" not in (text := word.decode(page, "replace"))}
        count = sum(1 if common.fullmatch(word) else _UNCOMMON for word in read)
        yield page, count + _count_stems(" ".join(read.values()), script) / 2


def guess_code_page(sample: bytes) -> str:
    found = (word[0][:200] for word in _WORD.finditer(sample) if not word[0].isascii())
    words = list(dict.fromkeys(islice(found, 20 * _MOST_WORDS)))[:_MOST_WORDS]
    scores = dict(_score_pages(words))
    best = [page for page, score in scores.items() if score == max(scores.values())]
    if not best[1:] or best[0] in _load_pages()["latin"]:
        return best[0]
    # It knows how often each script's letters occur, but misjudges short Latin texts.
    from charset_normalizer import from_bytes

    likeliest = from_bytes(b" ".join(words), cp_isolation=best).best()
    by_codec = {codecs.lookup(page).name: page for page in best}
    return by_codec.get(codecs.lookup(likeliest.encoding).name, best[0]) if likeliest else best[0]

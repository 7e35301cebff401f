"""YAML, JSON and TOML documents.

YAML scalars stay text, so that `no`, `3:1` and `035` reach the field that knows what they mean.
Tags, aliases and repeated keys are refused.
"""

import re
from collections.abc import Collection, Iterator, Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

from advisor.errors import InputError, quote, word_hint
from advisor.files import KNOWLEDGE
from advisor.files.cells import INVISIBLE, Spelt, simplify_key
from advisor.files.text import read_text
from advisor.lean import compile_later

MAX_NESTING = 20

_TOO_DEEP = f"nested deeper than the limit of {MAX_NESTING} levels"
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_AFTER_HASH = compile_later(r"[ \t]+(# ?[A-Za-z]{0,2}\d(?:\s*+[^#\s])*+)")
_CHAIN_NAME = compile_later(r"# ?\w+(?: ?[-x] ?\d+)?(?: (?:simplex|duplex|triplex|heavy|H|chain))?", re.I)
_CHAIN_KEYS = frozenset(spelt for key in ("chain", "like") for spelt in (key, key.title(), key.upper()))
# Text pasted from a web page or a word processor brings these along.
_PASTED = {**INVISIBLE, **dict.fromkeys(map(ord, "\u00a0\u2007\u2009\u202f\x85\u2028\u2029"), " ")}
_IS_PASTED = compile_later(f"[{''.join(map(chr, _PASTED))}]")
_YAML_ADVICE = {
    "mapping values": "check the indentation, and put a value that holds a colon and a space in quotes",
    "tab character": "indent with spaces",
    "cannot start any token": "indent with spaces, and put a value that begins with a sign in quotes",
    "expected ':'": "each line needs a colon and a space after its key",
}
Model = TypeVar("Model", bound=BaseModel)


class Strict(BaseModel):
    """A part of a file: unknown keys are faults, and nothing changes after loading."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Located(dict[str, Any]):
    """A YAML mapping that remembers the line of each key."""

    def __init__(self, line: int) -> None:
        super().__init__()
        self.line = line
        self.lines: dict[str, int] = {}


def locate(file: object, mapping: object, key: str = "") -> str:
    """Return the `file:line` of a mapping or of one of its keys."""
    return f"{file}:{mapping.lines.get(key, mapping.line)}" if isinstance(mapping, Located) else str(file)


class _YamlReader:
    def __init__(self, text: str, name: str) -> None:
        self.text = text
        self.name = name
        self.events: Iterator[Any] = iter(_LOADER(text).get_event, None)

    def refuse(self, event: Any, reason: str) -> InputError:
        return InputError(f"{self.name}:{event.start_mark.line + 1}: {reason}")

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    def read_document(self) -> Any:
        documents = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                documents.append(self.read_node(event, 0))
        filled = [document for document in documents if document is not None]
        if len(filled) > 1:
            raise InputError(f"{self.name} holds {len(filled)} documents; give one")
        return filled[0] if filled else None

    def read_node(self, event: Any, depth: int) -> Any:
        kind = type(event)
        if event.anchor:
            raise self.refuse(event, "YAML anchors and aliases are not allowed; write the value out")
        if event.tag:
            raise self.refuse(event, f"YAML tags such as {quote(event.tag)} are not allowed")
        if kind is yaml.ScalarEvent:
            return None if not event.style and event.value in _NULLS else event.value
        if depth >= MAX_NESTING:
            raise self.refuse(event, _TOO_DEEP)
        if kind is yaml.MappingStartEvent:
            return self.read_mapping(event, depth)
        return self.read_sequence(event, depth)

    def read_sequence(self, event: Any, depth: int) -> list[Any]:
        items = []
        while type(item := next(self.events)) is not yaml.SequenceEndEvent:
            items.append(self.read_node(item, depth + 1))
        if event.flow_style and len(items) > 2 and all(type(each) is str for each in items):
            end: Any = item.end_mark
            written = self.text[event.start_mark.index : end.index]
            if ", " in written and re.search(r"[\[ ]\d+,\d", written) and not re.search("[\"']", written):
                raise self.refuse(event, "a comma inside a number splits it in two here; use a decimal point")
        return items

    def read_mapping(self, start: Any, depth: int) -> Located:
        mapping = Located(start.start_mark.line + 1)
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            key = self.read_node(event, depth + 1)
            if not isinstance(key, str):
                raise self.refuse(event, "a key must be a plain word")
            if key in mapping:
                raise self.refuse(event, f"{quote(key)} is given twice (first on line {mapping.lines[key]})")
            value = self.read_node(given := next(self.events), depth + 1)
            if (value is None or key in _CHAIN_KEYS) and type(given) is yaml.ScalarEvent and not given.style:
                value = self._add_comment(key, given, value)
            mapping[key] = value
            mapping.lines[key] = event.start_mark.line + 1
        return mapping

    def _add_comment(self, key: str, event: Any, value: str | None) -> str | None:
        """`chain: #40` and `chain: ANSI #40` end in a comment to YAML, and in a chain to everyone else."""
        end = event.end_mark
        found = _AFTER_HASH.match(self.lines[end.line], end.column) if end.line < len(self.lines) else None
        if not found or (event.value and (value is None or re.search(r"\d", value))):
            return value
        if _CHAIN_NAME.fullmatch(found[1]) and (key in _CHAIN_KEYS or found[1][1].isdigit()):
            return f"{event.value} {found[1]}".strip()
        if key in _CHAIN_KEYS or re.fullmatch(r"#\d.*|# \d+", found[1]):
            raise self.refuse(event, f"YAML reads what follows # as a comment; put {key}'s value in quotes")
        return value


def _clean_pasted(text: str) -> str:
    return text.translate(_PASTED) if not text.isascii() and _IS_PASTED.search(text) else text


def parse_yaml(text: str, name: str) -> Any:
    text = _clean_pasted(text)
    try:
        return _YamlReader(text, name).read_document()
    except yaml.MarkedYAMLError as error:
        problem = error.problem or ""
        if "nesting depth" in problem:
            raise _make_error(name, _TOO_DEEP) from None
        unfinished = "expected ':'" in problem or "end of stream" in problem
        mark = error.context_mark if unfinished else error.problem_mark
        advice = next((f"; {words}" for sign, words in _YAML_ADVICE.items() if sign in problem), "")
        if re.search(r"[{,] *\w+: +#\d", text):
            advice = "; YAML reads what follows # as a comment, so put a name such as #40 in quotes"
        raise _make_error(name, f"not valid YAML: {problem}{advice}", mark.line + 1 if mark else 1) from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise InputError(f"{name}: not valid YAML: {str(error).splitlines()[0]}") from None


def _make_error(name: str, reason: str, line: int = 0) -> InputError:
    """Return an error that begins with its place, unless the text has no name."""
    place = f"{name}:{line}" if line else name
    return InputError(f"{place}: {reason}" if name else reason)


def _require_shallow(document: Any, name: str) -> Any:
    level = [document] if isinstance(document, dict | list) else []
    for _ in range(MAX_NESTING):
        inner = (each.values() if isinstance(each, dict) else each for each in level)
        level = [item for items in inner for item in items if isinstance(item, dict | list)]
        if not level:
            return document
    raise _make_error(name, _TOO_DEEP)


def _read_number(text: str) -> float:
    return Spelt(text) if text[-4:-3] == "." else float(text)


def parse_json(text: str, name: str) -> Any:
    import json

    def refuse_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for key, value in pairs:
            if key in mapping:
                raise _make_error(name, f"{quote(key)} is given twice")
            mapping[key] = value
        return mapping

    try:
        return _require_shallow(
            json.loads(_clean_pasted(text), object_pairs_hook=refuse_repeats, parse_float=_read_number), name
        )
    except InputError:
        raise
    except RecursionError:
        raise _make_error(name, _TOO_DEEP) from None
    except json.JSONDecodeError as error:
        advice = _word_advice(
            text, error.lineno, "JSON allows no comments, and no comma after the last entry"
        )
        raise _make_error(name, f"not valid JSON: {error.msg}{advice}", error.lineno) from None
    except ValueError:
        raise _make_error(name, "holds a number with thousands of digits") from None


def _word_advice(text: str, line: int, general: str) -> str:
    written = "".join(text.split("\n")[line - 1 : line]).strip()[:200]
    if re.search("[“”‘’]", written):
        general = "use straight quotation marks"
    elif re.search(r"[:=]\s*(#|0\d|[\d.]+(,\d|[ ]*[^\s\d.,}\]#])|(?!true|false|null)[A-Za-z])", written):
        general = "put a name, or a number with a unit or a decimal comma, in quotes"
    return f" in {quote(written)}; {general}".rstrip("; ") if written else ""


def parse_toml(text: str, name: str) -> Any:
    import tomllib

    # The parser's work grows with the square of a dotted key's length.
    if re.search(rf"^[ \t\[]*+(?:[\w\"' \t-]++\.){{{MAX_NESTING + 1}}}", text, re.M):
        raise _make_error(name, _TOO_DEEP)
    if re.search(r"\b0[xob][\da-fA-F_]{1000}", text):
        raise _make_error(name, "holds a number with thousands of digits")
    try:
        document = tomllib.loads(_clean_pasted(text), parse_float=_read_number)
    except RecursionError:
        raise _make_error(name, _TOO_DEEP) from None
    except ValueError as error:
        found = re.search(r"line (\d+)", str(error))
        line = int(found[1]) if found else text.rstrip().count("\n") + 1
        reason = re.sub(r" \(at .*", "", str(error)).replace(
            "Cannot overwrite a value", "a key is given twice"
        )
        raise InputError(f"{name}:{line}: not valid TOML: {reason}{_word_advice(text, line, '')}") from None
    return _require_shallow(document, name)


def parse_document(text: str, name: str) -> Any:
    """Parse a text in the format of its name's ending, or else in the one that it looks like."""
    ending = Path(name).suffix.lower()
    if ending not in (".json", ".toml", ".yaml", ".yml"):
        toml = re.search(r"^[ \t]*(?:[\w-]+|\"[^\"\n]*\")[ \t]*=", text, re.M)
        ending = ".json" if re.match(r'[\s\[]*\{\s*"', text) else ".toml" if toml else ".yaml"
    return {".json": parse_json, ".toml": parse_toml}.get(ending, parse_yaml)(text, name)


def simplify_keys(mapping: Any, file: object, keywords: Collection[str] = ()) -> Any:
    """Return a user's mapping with its keys, and the values of `keywords`, in their usual spelling."""
    if not isinstance(mapping, Located):
        return mapping
    plain = Located(mapping.line)
    for written, value in mapping.items():
        if (key := simplify_key(written)) in plain:
            raise InputError(f"{locate(file, mapping, written)}: {quote(key)} is given twice")
        plain[key] = value.lower() if key in keywords and isinstance(value, str) else value
        plain.lines[key] = mapping.lines[written]
    return plain


def read_yaml(path: Path) -> Any:
    return parse_yaml(read_text(path), str(path))


@cache
def load_vocabulary(name: str) -> Any:
    """Return a file of knowledge/ that lists words, such as names or labels."""
    return read_yaml(KNOWLEDGE / f"{name}.yaml")


@cache
def load_usual_names(part: str, file: str = "reading/names") -> dict[str, str]:
    """Return the usual name for each of the names that a part of a file of knowledge/ lists."""
    return {other: name for name, others in load_vocabulary(file)[part].items() for other in (name, *others)}


def validate(
    model: type[Model], mapping: object, file: object, places: Mapping[str, str] | None = None
) -> Model:
    """Return a mapping as a model, or name the fault by file, line and key. `places` gives those by key."""
    try:
        return model.model_validate(mapping)
    except ValidationError as error:
        faults = error.errors()
        fault = next((fault for fault in faults if fault["type"] == "extra_forbidden"), faults[0])
        # pydantic names each member of a union that it tried.
        path = [str(step) for step in fault["loc"] if "[" not in str(step)]
        reason = fault["msg"].removeprefix("Value error, ")
        if fault["type"] == "extra_forbidden":
            keys = [field.alias or name for name, field in model.model_fields.items()]
            reason = f"unknown key. {word_hint(path[-1], keys) if len(path) == 1 else ''}".strip()
        key = path[0] if path else ""
        where = (places or {}).get(key) or locate(file, mapping, key)
        raise InputError(": ".join(filter(None, [where, ".".join(path), reason]))) from None

"""Loading rule folders: the built-in rules, and a company's additions, overrides and removals."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from advisor.engine.expressions import Expression, ExpressionError, compile_expression
from advisor.engine.facts import FactBook
from advisor.engine.rules import Profile, Rule, Rulebook, RuleText, express_miss
from advisor.errors import InputError, quote, word_hint, word_path
from advisor.files import RULES
from advisor.files.documents import Model, locate, read_yaml, simplify_keys, validate
from advisor.files.text import read_text
from advisor.lean import record

DEFAULT_PROFILE = "default"

Choice = TypeVar("Choice")


@record
class Entry:
    """A rule's keys, and the `file:line` of each."""

    keys: dict[str, Any]
    places: dict[str, str]
    topic: str
    """The name of the file that first gives the rule, by which rules are put in order."""

    def locate(self, key: str) -> str:
        """Return the beginning of a message about a key: `file:line: rule top-speed`."""
        return f"{self.places.get(key, self.places['id'])}: rule {self.keys['id']}"

    def validate(self, model: type[Model]) -> Model:
        return validate(model, self.keys, self.places["id"], self.places)

    def drop(self, *names: str) -> "Entry":
        return replace(self, keys={key: value for key, value in self.keys.items() if key not in names})

    def merge(self, other: "Entry") -> "Entry":
        # A sentence is about one condition.
        kept = (
            self.drop("says") if other.keys.get("require") not in (None, self.keys.get("require")) else self
        )
        return Entry(kept.keys | other.keys, self.places | other.places, self.topic)

    def override(self, other: "Entry") -> "Entry":
        keys = dict(self.keys)
        if other.keys.keys() & {"when", "require", "limit"}:
            keys.pop("examples", None)
        if "require" in other.keys and "limit" not in str(other.keys["require"]):
            keys.pop("limit", None)
        # An overridden rule must not lie idle because the built-in one belongs to other profiles.
        keys.pop("profiles", None)
        return replace(self, keys=keys).merge(other)


@cache
def load_profiles() -> dict[str, Profile]:
    path = RULES / "profiles.yaml"
    return {name: validate(Profile, entry, path) for name, entry in read_yaml(path).items()}


def read_entries(path: Path) -> Iterator[Entry]:
    document, is_built_in = read_yaml(path), RULES in path.parents
    if document is None and not read_text(path).strip():
        raise InputError(f"{path} is empty; was it saved?", "rules")
    for written in document if isinstance(document, list) else [document] if document else []:
        keys = written if is_built_in else simplify_keys(written, path, ("severity", "kind"))
        if not isinstance(keys, dict) or not isinstance(keys.get("id"), str):
            raise InputError(f"{locate(path, keys)}: a rule file is a list of rules, each with an `id`")
        yield Entry(dict(keys), {key: locate(path, keys, key) for key in keys}, word_path(path.name))


def read_rule_files(paths: Iterable[Path]) -> dict[str, Entry]:
    """Return the entries of some files by id, which must be unique among them."""
    entries: dict[str, Entry] = {}
    for path in paths:
        for entry in read_entries(path):
            refuse_repeat(entry, entries)
    return entries


def refuse_repeat(entry: Entry, seen: dict[str, Entry]) -> None:
    first = seen.setdefault(entry.keys["id"], entry)
    if first is not entry:
        raise InputError(f"{entry.locate('id')} is also at {first.places['id']}")


@cache
def _read_folder(folder: str) -> dict[str, Entry]:
    return read_rule_files(sorted((RULES / folder).glob("*.yaml")))


def list_left_out(folder: str) -> dict[str, str]:
    """Return the reason for which a kind leaves out a rule of its base, or of another folder."""
    return {
        name: each.keys["left_out"] for name, each in _read_folder(folder).items() if "left_out" in each.keys
    }


@cache
def load_built_in(folder: str, base: str = "") -> dict[str, Entry]:
    """Return a folder's rules, with all those of its base that it does not give a reason to leave out.

    An entry changes the keys of the base's rule of the same id, or with `from` those of another folder's.
    """
    entries = dict(_read_folder(base)) if base else {}
    for name, entry in _read_folder(folder).items():
        lender = entry.keys.get("from")
        lent = (_read_folder(lender) if lender else entries).get(name)
        if lent is None and (lender or "left_out" in entry.keys):
            raise InputError(f"{entry.places['id']}: {lender or base} has no rule {name}")
        if "left_out" in entry.keys:
            entries.pop(name, None)
        elif lent and lender:
            entries[name] = replace(lent, topic=entry.topic).merge(entry.drop("from"))
        else:
            entries[name] = lent.merge(entry) if lent else entry
    return dict(sorted(entries.items(), key=lambda item: item[1].topic))


def _is_disabled(entry: Entry) -> bool:
    word = str(entry.keys.get("disabled", "false")).lower()
    if word not in ("true", "yes", "false", "no"):
        raise InputError(f"{entry.places['disabled']}: disabled is true or false, not {quote(word)}")
    return word in ("true", "yes")


def overlay_rules(
    built: Mapping[str, Entry], own: Sequence[Entry], needed: str = "require"
) -> tuple[dict[str, Entry], list[str]]:
    """Return the rules with a company's over them, and the changes in words. New rules must give `needed`."""
    entries, changes = dict(built), []
    for entry in own:
        name, disabled = entry.keys["id"], _is_disabled(entry)
        entry = entry.drop("disabled")
        if name not in entries and (disabled or needed not in entry.keys):
            raise InputError(
                f"{entry.places['id']}: there is no rule {quote(name)} to change, and a new one needs "
                f"`{needed}`. {word_hint(name, entries)}"
            )
        if disabled:
            del entries[name]
            changes.append(f"{name} disabled")
        else:
            changes.append(f"{name} {'changed' if name in entries else 'added'}")
            entries[name] = entries[name].override(entry) if name in entries else entry
    return entries, changes


def _choose_for_profile(choices: Mapping[str, Choice], profile: str, where: str) -> Choice:
    _require_profiles(choices, where)
    for name in (profile, *load_profiles()[profile].follows, *choices):
        if name in choices:
            return choices[name]
    raise InputError(f"{where}: no value is given")


def _require_profiles(names: Collection[str], where: str) -> None:
    for name in names:
        if name not in load_profiles():
            raise InputError(f"{where}: unknown profile {quote(name)}. {word_hint(name, load_profiles())}")


def _compile_rule(entry: Entry, book: FactBook, profile: str) -> Rule:
    text = entry.validate(RuleText)

    def compile_key(key: str, source: object, **names: Expression | None) -> Expression:
        local = {name: expression for name, expression in names.items() if expression}
        try:
            expression = compile_expression(str(source), book, local=local)
        except ExpressionError as error:
            raise InputError(f"{entry.locate(key)}: {error}") from None
        if key in ("when", "require") and not expression.truth:
            raise InputError(f"{entry.locate(key)}: `{key}` must be a condition, such as small_teeth >= 19")
        return expression

    if text.limit is not None and "limit" not in text.require + text.when:
        raise InputError(
            f"{entry.locate('limit')}: its conditions do not use `limit`; override `require` instead"
        )
    written = text.limit if isinstance(text.limit, dict) else {DEFAULT_PROFILE: text.limit}
    limits = {name: None if limit is None else compile_key("limit", limit) for name, limit in written.items()}
    variants = {name: compile_key("require", text.require, limit=limit) for name, limit in limits.items()}
    severities = text.severity if isinstance(text.severity, dict) else {DEFAULT_PROFILE: text.severity}
    _require_profiles(text.profiles, entry.locate("profiles"))
    require = _choose_for_profile(variants, profile, entry.locate("limit"))
    limit = _choose_for_profile(limits, profile, entry.locate("limit"))
    worth = None if text.worth is None else compile_key("worth", text.worth, miss=express_miss(require))
    if worth and (worth.truth or not (worth.list_names() or 0 <= worth.run({}) < math.inf)):
        raise InputError(
            f"{entry.locate('worth')}: `worth` is a share of the cost from 0 up, such as 0.2 for 20 %"
        )
    return Rule(
        text,
        _choose_for_profile(severities, profile, entry.locate("severity")),
        compile_key("when", text.when, limit=limit) if text.when else None,
        require,
        variants if len(variants) > 1 else {},
        entry.places["id"],
        worth,
    )


def compile_every_rule(
    built: Mapping[str, Entry], book: FactBook, profile: str, own: Sequence[Entry] = ()
) -> list[Rule]:
    """Return all the rules, including those that the profile does not use."""
    return [_compile_rule(entry, book, profile) for entry in overlay_rules(built, own)[0].values()]


def load_rulebook(
    built: Mapping[str, Entry], book: FactBook, profile: str, own: Sequence[Entry] = ()
) -> Rulebook:
    if profile not in load_profiles():
        raise InputError(
            f"unknown profile {quote(profile)}. {word_hint(profile, load_profiles())}", "profile"
        )
    entries, changes = overlay_rules(built, own)
    rules = [_compile_rule(entry, book, profile) for entry in entries.values()]
    names = {profile, load_profiles()[profile].rules_of}
    used = tuple(rule for rule in rules if not rule.text.profiles or names.intersection(rule.text.profiles))
    return Rulebook(book, used, profile, tuple(entries), tuple(changes))

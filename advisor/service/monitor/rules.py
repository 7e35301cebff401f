"""The rule sets of rules/monitor/, checked before the engine sees them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pydantic import Field, field_validator

from advisor.engine import rulefiles
from advisor.engine.own_rules import list_rule_files
from advisor.engine.rules import RuleId, Severity
from advisor.engine.sources import Source
from advisor.errors import InputError, blame_place, quote, word_hint
from advisor.files.documents import Strict
from advisor.service.monitor.events import Event, format_day, list_event_figures
from advisor.units import System, get_unit_key, show

MAX_RULES = 60
RELATIONS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte", "==": "$eq", "!=": "$neq"}

_FIGURE = r"(now|earlier)\.(\w+)"
_CONDITION = re.compile(rf"{_FIGURE} *([<>]=?|[=!]=) *(?:{_FIGURE}|(-?\d{{1,6}}(?:\.\d+)?))")
_PLACEHOLDER = re.compile(rf"\{{{_FIGURE}\}}")


class MonitorRuleText(Strict):
    id: RuleId
    title: str = ""
    severity: Severity = "should"
    event: str
    after: str = ""
    same: Literal["position", "drive"] = "position"
    cleared_by: tuple[str, ...] = ()
    when: tuple[str, ...] = Field((), max_length=8)
    action: str
    why: str = ""
    reading: str = ""
    sources: tuple[Source, ...] = ()

    @field_validator("when", mode="before")
    @classmethod
    def _split_conditions(cls, when: object) -> object:
        return when.split(" and ") if isinstance(when, str) else when


Figure = tuple[str, str]
"""`now` or `earlier`, and the figure's name."""


@dataclass(frozen=True)
class Condition:
    left: Figure
    relation: str
    right: Figure | float


@dataclass(frozen=True)
class MonitorRule:
    text: MonitorRuleText
    conditions: tuple[Condition, ...]

    def list_figures(self, role: str) -> set[str]:
        sides = (side for each in self.conditions for side in (each.left, each.right))
        return {side[1] for side in sides if isinstance(side, tuple) and side[0] == role}

    def word_action(self, now: Event, earlier: Event | None, units: System) -> str:
        def word_figure(found: re.Match[str]) -> str:
            event, name = earlier if found[1] == "earlier" and earlier else now, found[2]
            figure = event.get_figure("day" if name == "date" else name)
            if figure is not None and (name == "date" or name.endswith("day")):
                return format_day(figure)
            return show(figure, get_unit_key(name), units, 4 if get_unit_key(name) == "c" else 0)

        return _PLACEHOLDER.sub(word_figure, self.text.action)


def _check_figure(text: MonitorRuleText, role: str, name: str, others: Sequence[str] = ()) -> Figure:
    event = text.event if role == "now" else text.after
    if not event:
        raise InputError("`earlier` needs `after`, the name of the earlier event")
    if name not in (known := ("day", *list_event_figures()[event], *others)):
        raise InputError(f"a {event} event has no figure {quote(name)}. {word_hint(name, known)}")
    return role, name


def _read_condition(text: MonitorRuleText, written: str) -> Condition:
    if not (found := _CONDITION.fullmatch(written.strip())):
        raise InputError(f"cannot read {quote(written)}; write one comparison, as in now.temperature_c > 90")
    right = _check_figure(text, found[4], found[5]) if found[4] else float(found[6])
    return Condition(_check_figure(text, found[1], found[2]), found[3], right)


def _compile_rule(entry: rulefiles.Entry) -> MonitorRule:
    text = entry.validate(MonitorRuleText)
    known = list_event_figures()
    events = [("event", text.event), ("after", text.after or text.event)]
    for key, name in events + [("cleared_by", name) for name in text.cleared_by]:
        if name not in known:
            raise InputError(f"{entry.locate(key)}: unknown event {quote(name)}. {word_hint(name, known)}")
    with blame_place(entry.locate("action")):
        for role, name in _PLACEHOLDER.findall(text.action):
            _check_figure(text, role, name, ["date"])
    with blame_place(entry.locate("when")):
        return MonitorRule(text, tuple(_read_condition(text, written) for written in text.when))


def read_own_rules(folder: Path) -> dict[str, rulefiles.Entry]:
    """Return a company's monitor rules. If its folder holds design rules too, they are in `monitor` there."""
    inner = folder / "monitor"
    return rulefiles.read_rule_files(list_rule_files(inner if inner.is_dir() else folder))


def is_monitor_folder(folder: Path) -> bool:
    """Whether the folder's rules are the monitor's, though it has no subfolder `monitor`."""
    files = [] if (folder / "monitor").is_dir() else list_rule_files(folder)
    return any(
        "event" in entry.keys or entry.keys["id"] in rulefiles.load_built_in("monitor")
        for path in files
        if path.name != "profiles.yaml"
        for entry in rulefiles.read_entries(path)
    )


def load_rules(folders: Sequence[Path] = (), waived: Sequence[str] = ()) -> list[MonitorRule]:
    """Return the built-in rules with those of a company's folders over them, less the waived ones."""
    own = [entry for folder in folders for entry in read_own_rules(folder).values()]
    entries = rulefiles.overlay_rules(rulefiles.load_built_in("monitor"), own, needed="event")[0]
    known = rulefiles.load_built_in("monitor") | entries
    for name in waived:
        if name not in known:
            raise InputError(f"there is no rule {quote(name)}. {word_hint(name, known)}", "allow")
    rules = [rule for rule in map(_compile_rule, entries.values()) if rule.text.id not in waived]
    if len(rules) > MAX_RULES:
        raise InputError(f"there are {len(rules)} monitor rules; the limit is {MAX_RULES}", "rules")
    return rules

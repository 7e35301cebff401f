"""A result in words and in the user's units. The terminal, the sheet, the page and batch only lay it out."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import field
from typing import Any, Self

from advisor.advice.results import (
    Alternative,
    Answer,
    Assessment,
    ExplainedFinding,
    Fix,
    MendedCheck,
    Relaxation,
    Selection,
)
from advisor.advice.task import Task
from advisor.engine.findings import Finding, Verdict, word_unjudged
from advisor.engine.rules import Rule
from advisor.errors import join_words, lower_first
from advisor.kinds.base import Kind
from advisor.kinds.presenter import Part, name_set
from advisor.kinds.problem import get_field_specs
from advisor.lean import record
from advisor.output.view_records import (
    AlternativeView,
    DesignView,
    FindingView,
    FixView,
    Grade,
    PartView,
    QuestionView,
    RemedyView,
    SelectionView,
)
from advisor.units import UNITS, System, format_number, show

NOTHING_FOUND = "nothing meets every must rule"
NOTHING_TO_DRAW = f"{NOTHING_FOUND}, so there is nothing to draw; `select` says why"
NOTHING_BROKEN = "No rule is broken. `check` lists every value and finding."
LEFT_OPEN = "The problem leaves the design open. This is the alternative that select ranks first"
RESTS_ON = "The verdict rests on"
LEAST_MARGIN = "Least margin"
BADGES = {"unknown": "not judged", "skipped": "n/a", "none-found": "none found", "error": "bad row"}
"""The page's words for the grades and verdicts that it does not show under their own names."""

# A broken rule is graded by its severity, and any other by its status.
_GRADES: dict[str, Grade] = {
    "must": "fail", "should": "warn", "note": "note",
    "passed": "pass", "unknown": "unknown", "waived": "waived", "not-applicable": "skipped",
}  # fmt: skip
_GRADE_WORDS = {"fail": "FAIL", "warn": "WARN", "unknown": "UNKNOWN", "pass": "ok", "skipped": "n/a"}
_TALLY_WORDS = {"broken": "broken", "unknown": "not judged", "waived": "waived", "passed": "passed"}
_MEANINGS = {
    "pass": "{no} must or should rule is broken.",
    "warn": "{no} must rule is broken, but a should rule is.",
    "incomplete": "A must rule could not be judged, so this is not a pass.",
    "fail": "A must rule is broken.",
}
_NO_FIX = "No single change was found that mends this without breaking a must rule."
_KEEPER = "the best design that meets every rule"
_MAIN_GROUPS = ("Duty", "Conditions")
# A name with an underscore anywhere, or any name that heads a notice. Quoted input is left as it is.
_FIELD_NAME = re.compile(r"^[a-z_]+(?=: )|(?<![\w'/.-])[a-z]+(?:_[a-z]+)+(?![\w'])")
_FIVE_DIGITS = ("theoretical_links", "pitch_mm")


def word_percent(share: float | None) -> str:
    return "" if share is None else "over 999 %" if share > 9.99 else f"{100 * share:.0f} %"


def word_title(verdict: str, headline: str) -> str:
    return f"{verdict.upper()}: {headline}"


def word_meaning(verdict: Verdict, has_waivers: bool) -> str:
    return _MEANINGS[verdict].format(no="Waivers apart, no" if has_waivers else "No")


def word_not_judged(rules: Sequence[str]) -> str:
    return f"Not judged: {', '.join(rules)}." if rules else ""


def list_needing_attention(findings: Sequence[Finding]) -> list[Finding]:
    """Return what is broken or waived, the gravest first."""
    noted = (finding for finding in findings if finding.status in ("broken", "waived"))
    return sorted(noted, key=lambda each: (each.status == "waived", list(_GRADES).index(each.severity)))


def _word_tally(findings: Sequence[Finding]) -> str:
    counts = Counter[str](finding.status for finding in findings if finding.severity != "note")
    tally = ", ".join(f"{counts[status]} {word}" for status, word in _TALLY_WORDS.items() if counts[status])
    return f"Rules: {tally or 'none apply'}."


def _group_unjudged(findings: Sequence[Finding]) -> dict[str, tuple[str, ...]]:
    rules: dict[tuple[str, ...], list[str]] = {}
    for finding in findings:
        if finding.status == "unknown":
            rules.setdefault(finding.missing, []).append(finding.rule)
    return {f"{word_unjudged(missing)}: {', '.join(ids)}.": missing for missing, ids in rules.items()}


def _word_breaches(designs: Mapping[int, Alternative]) -> list[str]:
    breaking: dict[str, list[str]] = {}
    for number, design in designs.items():
        if design.broken:
            breaking.setdefault(join_words(design.broken, "and"), []).append(str(number))
    return [f"! No. {', '.join(numbers)}: breaks {rules}." for rules, numbers in breaking.items()]


def _word_standing(design: Alternative, listed: Sequence[Alternative]) -> str:
    if design.broken:
        return f"Gives up {join_words(design.broken, 'and')}"
    stands_out = design.best_meeting_every_rule and any(each.broken for each in listed)
    unjudged = " that can be judged" if design.verdict == "incomplete" else ""
    return f"{_KEEPER.capitalize()}{unjudged}" if stands_out else ""


def _describe_fix(fix: Fix) -> FixView:
    still_broken = f"still breaks {join_words(fix.still_broken, 'and')}" if fix.still_broken else ""
    return FixView(fix.changes, fix.summary, fix.verdict, still_broken)


def _list_remedies(findings: Sequence[Finding]) -> list[RemedyView]:
    """Return each fix once, those that mend most first. Of like changes, only those that mend more stay."""
    broken = [each for each in findings if each.status == "broken" and each.severity != "note"]
    ids = [each.rule for each in broken]
    fixes = {fix.summary: fix for each in broken if isinstance(each, ExplainedFinding) for fix in each.fixes}
    remedies: list[RemedyView] = []
    kept: list[Fix] = []
    for fix in sorted(fixes.values(), key=lambda fix: len(fix.still_broken)):
        is_single = len(fix.changes) == 1
        if is_single and any(
            other.changes.keys() == fix.changes.keys() and set(other.still_broken) <= set(fix.still_broken)
            for other in kept
        ):
            continue
        mended = [rule for rule in ids if rule not in fix.still_broken]
        effect = "mends it all" if len(mended) == len(ids) > 1 else f"mends {join_words(mended, 'and')}"
        if new := [rule for rule in fix.still_broken if rule not in ids]:
            effect += f", but breaks {join_words(new, 'and')}"
        kept.append(fix)
        remedies.append(RemedyView(_describe_fix(fix), effect))
    return remedies


def _word_item(item: Any) -> str:
    return (
        ", ".join(f"{key.replace('_', ' ')} {show(value)}" for key, value in item.items())
        if isinstance(item, dict)
        else str(item)
    )


def _list_stage_values(design: Assessment) -> list[dict[str, Any]]:
    return [stage.values for stage in design.stages or ()] or [design.values]


@record
class Viewer:
    """Makes the views of one kind's results."""

    kind: Kind[Any]
    units: System
    currency: str = ""
    """The currency of the user's price list, without which no part shows a price."""
    rules: Mapping[str, Rule] = field(default_factory=dict)
    """With these, by id, every finding has its reasons and not only one that was explained."""

    @classmethod
    def from_task(cls, task: Task) -> Self:
        currency = task.context.prices.currency if task.context.prices else ""
        return cls(task.kind, task.context.units, currency, {rule.id: rule for rule in task.rules})

    def word_headline(self, values: Mapping[str, Any]) -> str:
        return self.kind.presenter.word_headline(values, self.units)

    def name_fields(self, text: str, as_flags: bool = False, also: Sequence[str] = ()) -> str:
        """Put the user's words, or else the flags to type, in place of the names of fields in a sentence.

        A name that is a plain word, such as `power`, is taken for a field only if it is listed in `also`.
        """
        specs = get_field_specs(self.kind.problem)

        def rename(found: re.Match[str]) -> str:
            if found[0] not in specs:
                return found[0]
            if as_flags and found.start():
                return f"--{found[0].replace('_', '-')}"
            return lower_first(specs[found[0]].label) if found.start() else specs[found[0]].label

        plain = (rf"(?<![\w-]){name}(?![\w-])" for name in also)
        return re.sub("|".join([_FIELD_NAME.pattern, *plain]), rename, text)

    def word_relaxation(self, relaxation: Relaxation, as_flags: bool = False) -> str:
        text = self.name_fields(relaxation.message, as_flags)
        return text[0].upper() + text[1:]

    def _list_bearing(self, design: Assessment) -> list[Finding]:
        return [
            finding
            for finding in list_needing_attention(design.findings)
            if finding.severity != "note" or not (design.verdict == "fail" or finding.background)
        ]

    def _list_key_figures(self, values: Mapping[str, Any]) -> list[tuple[str, str]]:
        facts, names = self.kind.book.facts, self.kind.presenter.key_figures
        known = (name for name in names if values.get(name) is not None)
        return [(facts[name].label, self._word_value(name, values[name])) for name in known]

    def describe_question(self, answer: Answer) -> QuestionView:
        specs = get_field_specs(self.kind.problem)
        given: dict[str, str] = {}
        assumed: dict[str, str] = {}
        for entry in answer.inputs:
            value = entry.value
            if isinstance(value, list):
                value = " ".join(f"({_word_item(item)})" for item in value)
            texts = assumed if entry.assumed else given
            texts[entry.field] = show(value, specs[entry.field].unit, self.units, 6)
        summary = f"Read as {len(given)} inputs, with {len(assumed)} assumptions"
        labels = {name: specs[name].label for name in (*given, *assumed)}
        main = [
            name
            for name, text in assumed.items()
            if specs[name].group in _MAIN_GROUPS and specs[name].sort != "flag" and text.count(" ") <= 1
        ]
        return QuestionView(given, assumed, summary, answer.notices, answer.waived, labels, main)

    def describe_finding(self, finding: Finding) -> FindingView:
        grade = _GRADES[finding.severity if finding.status == "broken" else finding.status]
        rule = self.rules.get(finding.rule)
        why, reading = (rule.text.why, rule.text.reading) if rule else ("", "")
        guides, fixes, no_fix = "", [], ""
        if isinstance(finding, ExplainedFinding):
            why, reading, fixes = finding.why, finding.reading, list(map(_describe_fix, finding.fixes))
            guides = " | ".join(
                f"{guide.profile} {show(guide.limit, finding.unit, self.units)} ({guide.status})"
                for guide in finding.guides
            )
            if self.kind.presenter.has_fixes and grade in ("fail", "warn") and not fixes:
                no_fix = _NO_FIX
        return FindingView(
            rule=finding.rule,
            title=finding.title,
            severity=finding.severity,
            grade=grade,
            grade_word=_GRADE_WORDS.get(grade, grade),
            message=finding.word(self.units),
            margin=finding.margin,
            margin_text=word_percent(finding.margin),
            is_capacity=bool(rule and rule.text.capacity),
            why=why,
            reading=reading,
            sources=[str(source) for source in finding.sources],
            guides=guides,
            fixes=fixes,
            no_fix=no_fix,
        )

    def _get_unit(self, name: str) -> str:
        return self.kind.book.get_unit(name) if name in self.kind.book.facts else ""

    def _word_value(self, name: str, value: Any, with_unit: bool = True) -> str:
        if isinstance(value, list):
            return ", ".join(self._word_value(name, item) for item in value)
        return show(value, self._get_unit(name), self.units, 5 if name in _FIVE_DIGITS else 0, with_unit)

    def _group_values(self, values: Mapping[str, Any]) -> dict[str, list[tuple[str, str]]]:
        groups: dict[str, list[tuple[str, str]]] = {name: [] for name in self.kind.presenter.groups}
        for name, fact in self.kind.book.shown.items():
            if values.get(name) is not None:
                groups.setdefault(fact.group, []).append((fact.label, self._word_value(name, values[name])))
        return {group: entries for group, entries in groups.items() if entries}

    def _describe_part(self, part: Part) -> PartView:
        price = f"{part.cost:.2f} {self.currency}" if self.currency and part.cost is not None else ""
        if price and part.estimated:
            price += " (estimated)"
        return PartView(part.quantity, part.description, price)

    def _describe_nearest(self, design: Assessment) -> tuple[str, FixView | None]:
        if not isinstance(design, MendedCheck):
            return "", None
        if nearest := design.nearest_passing:
            unjudged = " that can be judged" if nearest.verdict == "incomplete" else ""
            return f"Nearest design that passes everything{unjudged}", _describe_fix(nearest)
        broken = any(each.status == "broken" and each.severity != "note" for each in design.findings)
        if broken and self.kind.presenter.has_fixes:
            return "No design near this one passes everything for this duty.", None
        return "", None

    def describe_design(self, design: Assessment) -> DesignView:
        summary, least_margin = _word_tally(design.findings), ""
        if design.margin is not None:
            least_margin = f"{word_percent(design.margin)} ({design.margin_rule})"
            summary += f" {LEAST_MARGIN} {least_margin}."
        nearest_heading, nearest = self._describe_nearest(design)
        return DesignView(
            verdict=design.verdict,
            headline=self.word_headline(design.values),
            summary=summary,
            least_margin=least_margin,
            findings=list(map(self.describe_finding, design.findings)),
            attention=list(map(self.describe_finding, list_needing_attention(design.findings))),
            bearing=list(map(self.describe_finding, self._list_bearing(design))),
            remedies=_list_remedies(design.findings),
            key_figures=self._list_key_figures(design.values),
            unjudged=_group_unjudged(design.findings),
            groups=self._group_values(design.values),
            tables=self.kind.presenter.tabulate(design.values, self.units),
            rests_on=[assumption.message for assumption in design.rests_on],
            estimates=design.estimates,
            parts=list(map(self._describe_part, design.parts)),
            nearest_heading=nearest_heading,
            nearest=nearest,
        )

    def _word_cell(self, values: Mapping[str, Any], name: str) -> str:
        if values.get(name) is None:
            return ""
        return name_set(values) if name == "chain" else self._word_value(name, values[name], with_unit=False)

    def _describe_alternative(
        self, number: int, design: Alternative, names: list[str], selection: Selection
    ) -> AlternativeView:
        stages, is_keeper = _list_stage_values(design), design.best_meeting_every_rule and selection.given_up
        marks = {"*": design.unbeaten, "!": design.broken, "+": is_keeper}
        return AlternativeView(
            number=number,
            verdict=design.verdict,
            headline=self.word_headline(design.values),
            cells=[[self._word_cell(values, name) for name in names] for values in stages],
            # A train sorts by its last stage, whose speed is the output.
            sort_keys=[stages[-1].get(name) for name in names],
            cost_text="" if design.cost is None else format_number(design.cost, 3),
            margin_text=word_percent(design.margin),
            margin_rule=design.margin_rule or "",
            marks="".join(mark for mark, applies in marks.items() if applies),
            remark=_KEEPER.capitalize() if is_keeper else "",
            standing=_word_standing(design, selection.alternatives),
        )

    def describe_selection(self, selection: Selection, most: int | None = None) -> SelectionView:
        """Beyond the `most` first alternatives, only the best that meets every rule is shown."""
        headings, book = self.kind.presenter.columns, self.kind.book
        designs = {
            number: each
            for number, each in enumerate(selection.alternatives, 1)
            if most is None or number <= most or each.best_meeting_every_rule
        }
        every = [values for design in designs.values() for values in _list_stage_values(design)]
        names = [name for name in headings if any(values.get(name) is not None for values in every)]
        alternatives = [
            self._describe_alternative(number, each, names, selection) for number, each in designs.items()
        ]
        useful = word_percent(book.get_constant("useful_margin"))
        basis = "from your prices, and estimated where none" if self.currency else "a relative estimate"
        unbeaten = f"No other beats it on both cost and margin (counted up to {useful}). Cost is {basis}."
        keepers = [f"+ No. {each.number} is {_KEEPER}." for each in alternatives if each.remark]
        large = [each for each in selection.trade_offs[:1] if each.saving > book.get_constant("large_saving")]
        return SelectionView(
            given_up=[each.message for each in selection.given_up],
            large_saving=large[0].message if large else "",
            columns={headings[name]: UNITS[self._get_unit(name)].label(self.units) for name in names},
            cost_unit=selection.cost_unit,
            alternatives=alternatives,
            unbeaten_note=unbeaten,
            legend=[f"* {unbeaten}", *_word_breaches(designs), *keepers],
        )

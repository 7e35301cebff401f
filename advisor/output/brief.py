"""Select, check and explain in short: the answer first, on about one screen."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import NamedTuple

from advisor.advice.results import Answer, Check, Explanation, Selection
from advisor.errors import join_words, word_count
from advisor.output.page import Page
from advisor.output.terminal import add_alternatives, add_findings, add_nearest, add_parts, make_viewer
from advisor.output.view import NOTHING_FOUND, RESTS_ON, Viewer, word_title
from advisor.output.view_records import DesignView, FindingView
from advisor.units import System

SCREEN_LINES = 40
EXPLANATION_LINES = 70
_LONGEST_INPUT = 60


class _Detail(NamedTuple):
    """How much is shown of what can be spared. What is broken, the fix and the notices never can."""

    alternatives: int = 5
    remedies: int = 8
    assumed: bool = True
    estimates: int = 9
    figures: bool = True
    sources: bool = True


_LESS_AND_LESS = (
    _Detail(),
    _Detail(4, 6),
    _Detail(3, 5, assumed=False),
    _Detail(3, 4, assumed=False, estimates=1),
    _Detail(3, 4, assumed=False, estimates=1, figures=False),
    _Detail(2, 3, assumed=False, estimates=0, figures=False, sources=False),
    _Detail(1, 2, assumed=False, estimates=0, figures=False, sources=False),
)


def _fit(build: Callable[[_Detail], Page], lines: int) -> Page:
    """Return the fullest page that fits, or else the shortest."""
    for detail in _LESS_AND_LESS:
        page = build(detail)
        if len(page.lines) <= lines:
            break
    return page


def _add_led(page: Page, lead: str, texts: Iterable[str]) -> None:
    for position, text in enumerate(texts):
        page.add_text(text, 0, f"{'' if position else lead:<10}")


def _add_notices(page: Page, answer: Answer, viewer: Viewer) -> None:
    _add_led(page, "Note:", (viewer.name_fields(text, as_flags=True) for text in answer.notices))


def _add_question(page: Page, answer: Answer, viewer: Viewer, detail: _Detail) -> None:
    question = viewer.describe_question(answer)
    given = [
        f"{question.labels[name]} {text if len(text) <= _LONGEST_INPUT else 'as listed'}"
        for name, text in question.given.items()
    ]
    given += [f"Profile {answer.profile}"] if answer.profile != "default" else []
    assumed = [f"{question.labels[name]} {question.assumed[name]}" for name in question.main_assumed]
    page.add_gap()
    for lead, entries in (("Given:", given), ("Assumed:", assumed if detail.assumed else [])):
        _add_led(page, lead, ["; ".join(entries)] if entries else [])
    _add_led(page, "Waived:", [", ".join(question.waived)] if question.waived else [])
    _add_notices(page, answer, viewer)


def _add_ending(
    page: Page, answer: Answer, viewer: Viewer, design: DesignView, detail: _Detail, *more: str
) -> None:
    """`more` is what the full form adds."""
    _add_question(page, answer, viewer, detail)
    shown = design.estimates[: detail.estimates]
    _add_led(page, "Estimate:", (viewer.name_fields(text, as_flags=True) for text in shown))
    if left := len(design.estimates) - len(shown):
        more = (*more, word_count(left, "more estimate" if shown else "estimate"))
    page.add_text(f"--full adds {join_words(more, 'and')}.")


def _add_standing(page: Page, viewer: Viewer, design: DesignView) -> None:
    unjudged = (viewer.name_fields(text, True, missing) for text, missing in design.unjudged.items())
    page.add_bullets("Not judged", unjudged)
    page.add_bullets(RESTS_ON, design.rests_on)


def _add_figures(page: Page, design: DesignView, detail: _Detail) -> None:
    if detail.figures and design.key_figures:
        page.add_gap()
        page.add_pairs(design.key_figures)


def _start_page(design: DesignView) -> Page:
    page = Page()
    page.add_text(word_title(design.verdict, design.headline))
    page.add_text(design.summary)
    return page


def _add_bearing(page: Page, findings: Sequence[FindingView]) -> None:
    if findings:
        page.add_gap()
        add_findings(page, findings)


def _build_check(result: Check, viewer: Viewer, detail: _Detail) -> Page:
    design = viewer.describe_design(result)
    page = _start_page(design)
    _add_bearing(page, design.bearing)
    add_nearest(page, design)
    _add_standing(page, viewer, design)
    _add_figures(page, design, detail)
    # Nobody orders the parts of a design that fails, but a worn chain that fails is to be replaced.
    if design.verdict != "fail" or not viewer.kind.presenter.has_fixes:
        add_parts(page, design, "Parts")
    _add_ending(page, result, viewer, design, detail, "every value", "every rule")
    if design.nearest_heading:
        page.add_text("`explain` gives the reasons, and other fixes.")
    return page


def _add_reasons(page: Page, viewer: Viewer, finding: FindingView, detail: _Detail) -> None:
    page.add_text(finding.message, 0, f"{finding.grade_word} {finding.rule}: ")
    guides = f"By guide: {finding.guides}." if finding.guides else ""
    source = f"({finding.sources[0]})" if finding.sources and detail.sources else ""
    why = viewer.name_fields(finding.why.replace("`", ""), as_flags=True)
    if reasons := " ".join(filter(None, (why, guides, finding.no_fix, source))):
        page.add_text(reasons, 5)


def _build_explanation(result: Explanation, viewer: Viewer, detail: _Detail) -> Page:
    design = viewer.describe_design(result)
    page = _start_page(design)
    add_nearest(page, design)
    page.add_gap()
    for finding in design.bearing:
        _add_reasons(page, viewer, finding, detail)
    if not design.bearing:
        page.add_text("No rule is broken.")
    others = [each for each in design.remedies if each.fix != design.nearest]
    page.add_bullets(
        "Other changes" if design.nearest else "Changes that help",
        (f"{each.fix.summary}; {each.effect}." for each in others[: detail.remedies]),
    )
    _add_standing(page, viewer, design)
    _add_ending(page, result, viewer, design, detail, "every fix", "every source", "every note")
    return page


def _build_refusal(result: Selection, viewer: Viewer) -> Page:
    page = Page()
    page.add_text(word_title("fail", NOTHING_FOUND))
    for conflict in result.conflicts:
        page.add_heading(viewer.name_fields(conflict.message))
        for relaxation in conflict.relaxations:
            page.add_text(viewer.word_relaxation(relaxation, as_flags=True), 2, "- ")
    _add_question(page, result, viewer, _Detail())
    return page


def _build_selection(
    result: Selection, viewer: Viewer, best: DesignView, lists_all: bool, detail: _Detail
) -> Page:
    page = Page()
    selection = viewer.describe_selection(result, None if lists_all else detail.alternatives)
    for line in (word_title(best.verdict, best.headline), *selection.given_up):
        page.add_text(line)
    if selection.large_saving:
        page.add_text(selection.large_saving, 0, "But consider: ")
    add_alternatives(page, selection)
    _add_bearing(page, best.bearing)
    _add_standing(page, viewer, best)
    _add_figures(page, best, detail)
    add_parts(page, best, "Parts to order for No. 1")
    left = len(result.alternatives) - len(selection.alternatives)
    more = [word_count(left, "more alternative")] if left else []
    more += ["the trade-offs"] if result.trade_offs else []
    _add_ending(page, result, viewer, best, detail, *more, "every note")
    return page


def build_check_page(result: Check, units: System) -> Page:
    return _fit(partial(_build_check, result, make_viewer(result, units)), SCREEN_LINES)


def build_explanation_page(result: Explanation, units: System) -> Page:
    return _fit(partial(_build_explanation, result, make_viewer(result, units)), EXPLANATION_LINES)


def build_selection_page(result: Selection, units: System, lists_all: bool = False) -> Page:
    """With `lists_all`, as where the user said how many, no alternative is left out."""
    viewer = make_viewer(result, units)
    if not result.alternatives:
        return _build_refusal(result, viewer)
    lines = SCREEN_LINES + (len(result.alternatives) if lists_all else 0)
    best = viewer.describe_design(result.alternatives[0])
    return _fit(partial(_build_selection, result, viewer, best, lists_all), lines)

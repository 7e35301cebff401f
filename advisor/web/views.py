"""What the page shows of a result: its view, with the fields that the page's buttons put into the form."""

import base64
import io
from collections.abc import Mapping
from dataclasses import replace

from advisor.advice.results import Answer, Assessment, Assumption, Conflict, Stage
from advisor.advice.task import Task
from advisor.api import Advisor, Fields
from advisor.batch.judging import Outcome
from advisor.batch.run import MEDIA_TYPES, PlantList
from advisor.errors import InputError
from advisor.files.choices import TableChoices
from advisor.files.rows import Row, word_line
from advisor.kinds import get_kind
from advisor.kinds.records import Candidate
from advisor.output.drawings import drawing_svg
from advisor.output.view import LEAST_MARGIN, NOTHING_FOUND, Viewer, word_not_judged, word_percent
from advisor.output.view_records import QuestionView
from advisor.reading.options import split_options
from advisor.reading.problems import ProblemReader
from advisor.units import show
from advisor.web.exchange import MAX_LIST_ROWS, Json
from advisor.web.ratings import show_rating

_FOR_PLOT_AND_FORM = {"cost", "margin", "unbeaten", "broken", "design"}
_IN_A_NAME = ("finish",)
_PLACES = {"x", "y", "to_x", "to_y", "pivot_x", "pivot_y"}


def write_stage_fields(task: Task, stage: Stage) -> Json:
    """Return a stage as a problem on its own, under the same options."""
    waived = ", ".join(rule.id for rule in task.rules if rule.waived)
    options = {"units": task.context.units, "profile": task.context.rulebook.profile, "allow": waived}
    return stage.problem | options


def _show_assumption(task: Task, assumption: Assumption) -> Json:
    name = assumption.field
    harsher = ProblemReader("si").read_value(task.specs[name], assumption.fails_at, "", name)
    return dict(assumption) | {"fails_at_text": task.word_value(name, harsher)}


def _name_flags(viewer: Viewer, texts: list[str]) -> list[str]:
    """The page turns each flag into a link to its field."""
    return [viewer.name_fields(text, as_flags=True) for text in texts]


def _show_question(viewer: Viewer, answer: Answer) -> QuestionView:
    return replace(viewer.describe_question(answer), notices=_name_flags(viewer, answer.notices))


def _show_conflict(viewer: Viewer, conflict: Conflict) -> Json:
    ways_out = [dict(each) | {"message": viewer.word_relaxation(each)} for each in conflict.relaxations]
    return {"rules": conflict.rules, "message": viewer.name_fields(conflict.message), "relaxations": ways_out}


def _show_design(task: Task, viewer: Viewer, design: Assessment) -> Json:
    stages = [
        {
            "verdict": each.verdict,
            "headline": viewer.word_headline(each.values),
            "fields": write_stage_fields(task, each),
        }
        for each in design.stages or ()
    ]
    view = viewer.describe_design(design)
    return vars(view) | {
        "stages": stages,
        "rests_on": [_show_assumption(task, each) for each in design.rests_on],
        "unjudged": {viewer.name_fields(text): missing for text, missing in view.unjudged.items()},
        "estimates": _name_flags(viewer, view.estimates),
    }


def show_selection(advisor: Advisor, fields: Fields) -> Json:
    task, result = advisor.read_task(fields)[0], advisor.select(fields)
    viewer = Viewer.from_task(task)
    selection = viewer.describe_selection(result)
    return vars(selection) | {
        "question": _show_question(viewer, result),
        "alternatives": [
            vars(view) | _show_design(task, viewer, each) | each.model_dump(include=_FOR_PLOT_AND_FORM)
            for view, each in zip(selection.alternatives, result.alternatives, strict=True)
        ],
        "margin_heading": LEAST_MARGIN,
        "trade_offs": {each.rule: each.offer for each in result.trade_offs},
        "nothing_found": NOTHING_FOUND.capitalize(),
        "conflicts": [_show_conflict(viewer, each) for each in result.conflicts],
    }


def _reopen(task: Task, design: Assessment) -> Json:
    """Return the changes that turn this design back into its duty, for select."""
    kind, problem = task.kind, task.problem
    if design.stages:
        return kind.presenter.reopen_stages(len(design.stages))
    chosen = kind.extract_design(problem, task.context, Candidate(task.build_candidate()))
    demands = set(kind.demands) - set(kind.presenter.kept_on_reopening)
    # The figures of one chain must not be carried over to the others.
    freed = kind.leave_out(problem, [*(name for name in chosen if name in demands), *problem.own_figures])
    changes = {name: value for name, value in freed if value != getattr(problem, name)}
    changes = {name: changes[name] if freed.list_given(name) else None for name in changes}
    # The chain's name, which goes, may have been all that stated the finish.
    return task.write_fields({name: getattr(freed, name) for name in freed.list_given(*_IN_A_NAME)} | changes)


def show_explanation(advisor: Advisor, fields: Fields) -> Json:
    task, result = advisor.read_task(fields)[0], advisor.explain(fields)
    viewer = Viewer.from_task(task)
    question = _show_question(viewer, result)
    return _show_design(task, viewer, result) | {"question": question, "reopening": _reopen(task, result)}


def show_assumptions(advisor: Advisor, fields: Fields) -> Json:
    """A search works these out for its first alternative only."""
    task = advisor.read_task(fields)[0]
    return {"rests_on": [_show_assumption(task, each) for each in advisor.check(fields).rests_on]}


def show_figures(advisor: Advisor, fields: Fields) -> Json:
    task, result = advisor.read_task(fields)[0], advisor.check(fields)
    svg = drawing_svg(result, task.context.units, catalogue=task.context.catalogue)
    stages: dict[str, tuple[Task, Assessment]] = {
        f"Rating curves, stage {number}": (advisor.read_task(write_stage_fields(task, stage))[0], stage)
        for number, stage in enumerate(result.stages or (), 1)
    }
    ratings = [
        {"title": title, **curves}
        for title, (own, design) in (stages or {"Rating curves": (task, result)}).items()
        if (curves := show_rating(own, design))
    ]
    return {"drawing": svg and {"title": task.kind.presenter.drawing_title, "svg": svg}, "ratings": ratings}


def show_board(advisor: Advisor, fields: Fields) -> Json:
    """The sprockets come back even where no chain can go round them, so that they can be dragged apart."""
    options = split_options(fields)[0]
    kind, units = get_kind(options.kind), options.units
    if not kind.presenter.has_board:
        raise InputError(f"there are no sprockets to place for kind {kind.name}", "kind")
    sprockets = ProblemReader(units).read(kind.problem, {"sprockets": fields.get("sprockets")}).sprockets
    given = [
        {
            "name": each.name or f"No. {number}",
            "teeth": each.teeth,
            "places_mm": each.model_dump(include=_PLACES, exclude_none=True),
        }
        for number, each in enumerate(sprockets, 1)
    ]
    try:
        if not kind.is_design(advisor.read_task(fields)[0].problem):
            return {"given": given, "note": "No chain is chosen."}
        result = advisor.check(fields)
    except InputError as error:
        return {"given": given, "note": str(error)}
    values = result.values
    return {
        "given": given,
        "verdict": result.verdict,
        "note": kind.presenter.word_headline(values, units),
        "sprockets": [each | {"lap": show(each["lap_deg"], "deg", units, 3)} for each in values["sprockets"]],
        "travel": values["travel"],
    }


def show_plant_list(
    advisor: Advisor, data: bytes, name: str, options: Mapping[str, str], choices: TableChoices
) -> Json:
    """The list is answered once, for the table on the page and for both downloads."""
    rows = []

    def watch(row: Row, outcome: Outcome) -> None:
        shown = {
            "place": word_line(row.sheet, row.line),
            "first_cell": str(row.values[0] or "") if row.values else "",
            "margin": word_percent(outcome.margin),
            "not_judged": word_not_judged(outcome.not_judged),
        }
        rows.append(vars(outcome) | shown)

    files = [(form, io.BytesIO()) for form in ("xlsx", "csv")]
    summary = PlantList(data, name, advisor, options, (), choices, MAX_LIST_ROWS).answer(files, watch=watch)
    return {
        "headline": summary.headline,
        "acceptable": summary.acceptable,
        "rules": [each.write_cells() for each in summary.rules],
        "remarks": summary.remarks,
        "rows": rows,
        "files": [
            {"format": form, "type": MEDIA_TYPES[form], "base64": base64.b64encode(file.getvalue()).decode()}
            for form, file in files
        ],
    }

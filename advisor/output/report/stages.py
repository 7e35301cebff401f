"""What is worked out on a sheet: one design, or each stage of a train, under one steady duty."""

from dataclasses import dataclass
from functools import cached_property

from advisor.advice.results import Alternative, Assessment
from advisor.advice.task import Task
from advisor.engine.candidates import Candidates
from advisor.errors import join_words, lower_first
from advisor.kinds.presenter import OwnWorking
from advisor.kinds.records import Assembly, Candidate
from advisor.output.curves import build_governing_candidate
from advisor.output.subject import Subject
from advisor.output.view import Viewer
from advisor.output.view_records import DesignView
from advisor.units import show


@dataclass(frozen=True)
class WorkedStage:
    number: int | None
    """None where the design has no other stage."""
    task: Task
    design: Assessment
    view: DesignView
    candidate: Candidates
    origins: dict[str, str]
    """Where each field comes from: given, assumed, and so on."""
    point: str
    """Which point of a varying duty is worked, in words."""

    @cached_property
    def own_working(self) -> list[OwnWorking]:
        return self.task.kind.presenter.list_own_working(self.task.problem, Candidate(self.candidate))

    def name(self, title: str) -> str:
        return f"Stage {self.number}: {lower_first(title)}" if self.number else title


def _word_point(task: Task, candidate: Candidates) -> str:
    duty, book, facts = task.context.rulebook.duty, candidate.book, Candidate(candidate)
    if duty is None:
        return ""
    names = [duty.named_by, *sorted(name for name in duty.varied - {duty.named_by} if name in book.shown)]
    figures = [
        f"{lower_first(book.facts[name].label)} {show(facts[name], book.get_unit(name), task.context.units)}"
        for name in names
    ]
    return (
        f"The duty varies. This is the working of its governing point, where the margin is least: "
        f"{join_words(figures, 'and')}. Every rule was judged at every point; its finding names the worst."
    )


def list_stages(subject: Subject, view: DesignView, viewer: Viewer) -> list[WorkedStage]:
    design, whole = subject.design, subject.design_task
    assert design is not None
    parts = [(whole, design, view)]
    if design.stages and isinstance(train := whole.build_candidate(), Assembly):
        parts = [
            (whole.take_stage(problem), stage, viewer.describe_design(stage))
            for (problem, _), stage in zip(train.stages, design.stages, strict=True)
        ]
    chosen = design.design if isinstance(design, Alternative) else {}
    given = dict.fromkeys(chosen, "Chosen")
    given |= {entry.field: "Assumed" if entry.assumed else "Given" for entry in subject.answer.inputs}
    stages = []
    for number, (task, part, part_view) in enumerate(parts, 1):
        candidate = build_governing_candidate(task)
        origins = given | task.kind.presenter.word_stage_origins(task.problem, task.context, number)
        place = number if len(parts) > 1 else None
        stages.append(
            WorkedStage(place, task, part, part_view, candidate, origins, _word_point(task, candidate))
        )
    return stages

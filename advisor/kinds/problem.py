"""Problem models: flat sets of fields in SI, each described well enough to read, show and vary it."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from types import NoneType, UnionType
from typing import Any, ClassVar, Literal, Self, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, Field

from advisor.engine.candidates import Columns
from advisor.engine.facts import Fact
from advisor.errors import InputError, join_words
from advisor.lean import record
from advisor.units import format_number, show

Sort = Literal["quantity", "count", "choice", "flag", "text", "list"]
Ease = Literal["", "up", "down", "any"]

_SORTS: dict[Any, Sort] = {float: "quantity", int: "count", bool: "flag", str: "text", Literal: "choice"}


class Problem(BaseModel):
    """Also the base of a problem's parts, such as one sprocket of a layout. None means "not given"."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, allow_inf_nan=False)

    groups: ClassVar[tuple[str, ...]] = ()
    """The order in which groups of fields are shown; any others follow, as they are declared."""

    own_figures: ClassVar[tuple[str, ...]] = ()
    """Fields that describe one chain, and so cannot be carried over to another."""

    def change(self, changes: Mapping[str, Any]) -> Self:
        """Return a copy; a change to None takes the field back to its default."""
        defaults = {name: _get_default(type(self), name) for name, to in changes.items() if to is None}
        copy = self.model_copy(update={**changes, **defaults})
        copy.model_fields_set.difference_update(defaults)
        return copy

    def assume(self, **defaults: Any) -> Self:
        """Return a copy with other defaults for fields that were not given. They still show as assumed."""
        names = [name for name in defaults if not self.list_given(name)]
        copy = self.model_copy(update={name: defaults[name] for name in names})
        copy.model_fields_set.difference_update(names)
        return copy

    def list_given(self, *names: str) -> list[str]:
        given = self.model_fields_set
        return [name for name in names if name in given and getattr(self, name) is not None]

    def allow_one_of(self, *names: str) -> None:
        if len(given := self.list_given(*names)) > 1:
            raise InputError(
                f"{join_words(given, 'and')} each settle the same thing; give one of them", given[1]
            )

    def require(self, *names: str, purpose: str) -> None:
        if missing := [name for name in names if getattr(self, name) is None]:
            also = f" (and so {'are' if len(missing) > 2 else 'is'} {join_words(missing[1:], 'and')})"
            raise InputError(f"is needed {purpose}{also if missing[1:] else ''}", missing[0])


@cache
def _get_default(model: Any, name: str) -> Any:
    return model.model_fields[name].default


class Pitches(Problem):
    """A length given in pitches of whichever chain is used, as in `40p`."""

    pitches: float


class Percent(Problem):
    """A quantity given as a share of another, as in `-0.2 %`."""

    percent: float


class Load(Problem):
    """One of a list of loads, which a fix lightens all alike."""

    @abstractmethod
    def get_size(self) -> float: ...

    @abstractmethod
    def scale(self, factor: float) -> Self: ...


def is_list_of_loads(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], Load)


def compare_loads(loads: Sequence[Load], present: Sequence[Load]) -> float:
    """Return the loads as a percentage of the present ones, of which they are a scaled copy."""
    return 100 * sum(each.get_size() for each in loads) / sum(each.get_size() for each in present)


class VolumeFlow(Problem):
    """A mass flow given by volume, as in `40 m³/h`, which the kind turns into mass by the density."""

    m3_h: float


@record
class FieldSpec:
    label: str
    """What it is, as a heading: `Driver speed`."""
    help: str = ""
    unit: str = ""
    """A key of `UNITS`: the unit in which the model holds it, and that of a bare number."""
    group: str = ""
    """The heading that it stands under in help and forms."""
    fact: str = ""
    """Its name in formulas and rules; by default the field's name and unit, as in `power_kw`."""
    low: float | None = None
    """The least value allowed; by default any above zero."""
    high: float = 1e9
    typical: tuple[float, float] | None = None
    """Where values usually lie: decides whether `1,440` could as well be 1.44."""
    first_level: int = 0
    """The number of its first choice as a fact."""
    percent_range: tuple[float, float] = (-5, 5)
    """The percentages allowed, for a field that takes one."""
    aliases: Mapping[str, str] | None = None
    """Other spellings of its choices."""
    assumed: str = ""
    """What is taken when it is left out, for a field whose default is None."""
    ease: Ease = ""
    """The way in which a fix may change it; not at all, by default."""
    concession: bool = False
    """Changing it gives up part of the duty, so such a fix comes last."""
    eased_for: tuple[str, ...] = ()
    """If any are listed, only a rule that names one of these facts is offered such a fix."""
    name: str = ""
    sort: Sort = "quantity"
    choices: tuple[str, ...] = ()
    item: Any = None
    """For a list: the type of its items."""
    takes_range: bool = False
    takes_pitches: bool = False
    takes_percent: bool = False
    takes_volume_flow: bool = False


def about(label: str, help: str = "", *, default: Any = None, **spec: Any) -> Any:
    """A problem field; the keywords are those of `FieldSpec`. `default=...` makes it required."""
    field = Field(default, title=label, description=help or label)
    field.metadata.append(FieldSpec(label, help, **spec))
    return field


def _list_types(annotation: Any) -> list[Any]:
    options = get_args(annotation) if get_origin(annotation) in (Union, UnionType) else (annotation,)
    return [option for option in options if option is not NoneType]


def get_field_specs(model: type[Problem]) -> dict[str, FieldSpec]:
    """A field's first type decides its sort. A quantity may also be a `tuple[float, float]` or `Pitches`."""
    return _build_field_specs(model)


@cache
def _build_field_specs(model: Any) -> dict[str, FieldSpec]:
    specs = {}
    for name, field in model.model_fields.items():
        spec = next(entry for entry in field.metadata if isinstance(entry, FieldSpec))
        first, *others = _list_types(field.annotation)
        origin = get_origin(first)
        specs[name] = replace(
            spec,
            name=name,
            fact=spec.fact or (f"{name}_{spec.unit}" if spec.unit else name),
            sort=_SORTS.get(origin or first, "list"),
            choices=get_args(first) if origin is Literal else (),
            item=get_args(first)[0] if origin in (list, tuple) else None,
            takes_range=tuple[float, float] in others,
            takes_pitches=Pitches in others,
            takes_percent=Percent in others,
            takes_volume_flow=VolumeFlow in others,
        )
    order = {group: position for position, group in enumerate(model.groups)}
    return dict(sorted(specs.items(), key=lambda entry: order.get(entry[1].group, len(order))))


@cache
def _list_plain_specs(model: Any) -> list[FieldSpec]:
    return [spec for spec in get_field_specs(model).values() if spec.sort not in ("text", "list")]


def list_input_facts(model: type[Problem]) -> dict[str, Fact]:
    """Every number, choice and flag of a problem is a fact."""
    return {
        spec.fact: Fact(
            label=spec.label,
            levels=spec.choices,
            truth=spec.sort == "flag",
            whole=spec.sort == "count",
            fields=(spec.name,),
        )
        for spec in _list_plain_specs(model)
    }


def list_input_columns(problem: Problem) -> Columns:
    """Return the values of the input facts. A range, or a length in pitches, is left to the kind."""
    columns: Columns = {}
    values = vars(problem)
    for spec in _list_plain_specs(type(problem)):
        if (value := values.get(spec.name)) is None:
            continue
        if isinstance(value, str):
            columns[spec.fact] = spec.first_level + spec.choices.index(value)
        elif isinstance(value, (int, float)):
            columns[spec.fact] = value
        elif isinstance(value, Percent):
            columns[f"{spec.name}_pct"] = value.percent
    return columns


def write_value(spec: FieldSpec, value: Any) -> Any:
    """Return a field's value in a form that reads back the same in either system of units."""
    if isinstance(value, Pitches):
        return f"{format_number(value.pitches, 7)} pitches"
    if isinstance(value, Percent):
        return f"{format_number(value.percent, 7)} %"
    if isinstance(value, VolumeFlow):
        return show(value.m3_h, "m3_h", "si", 7)
    if isinstance(value, Problem):
        specs = get_field_specs(type(value))
        return {name: write_value(specs[name], getattr(value, name)) for name in value.list_given(*specs)}
    if spec.sort == "list" and isinstance(value, list | tuple):
        return [write_value(spec, item) for item in value]
    if isinstance(value, tuple):
        return f"{format_number(value[0], 7)} to {show(value[1], spec.unit, 'si', 7)}"
    return show(value, spec.unit, "si", 7) if spec.unit and isinstance(value, int | float) else value

"""The measurements and settings on a line of a log, in SI."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from advisor.errors import InputError, blame_field, quote
from advisor.files.documents import load_vocabulary
from advisor.reading.problems import ProblemReader
from advisor.reading.quantities import split_number
from advisor.reading.spellings import is_unit
from advisor.service.monitor.dialect import SPECS
from advisor.service.monitor.events import LOG_WORDS

MEASURED = {"wear": "elongation", "temperature": "temperature", "sprocket-wear": "tooth_wear"}
MEASUREMENTS = (*MEASURED.values(), "measured_length")

Cells = Mapping[str, tuple[Any, str]]
"""Each column's value, and the unit in its heading."""


@dataclass
class Readings:
    figures: dict[str, Any] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    """What could not be read of a value on a line that need not have one."""
    is_length_aside: bool = False
    """Whether the length is such a value, and so may be no length of chain."""
    other_unit: str = ""
    """The unit of a value that is no measurement of a chain, as mm/s is not."""

    @property
    def has_measurement(self) -> bool:
        return any(name in self.figures for name in MEASUREMENTS)


def _is_other_unit(unit: str) -> bool:
    return unit.casefold() in load_vocabulary(LOG_WORDS)["other_units"]


def _choose_value_column(event: str, value: float, unit: str, counted: bool, of_sprocket: bool) -> str:
    """The unit says what was measured, on any line. Without one, only the event can."""
    if not unit:
        if event not in MEASURED:
            raise InputError(f"{value:g} has no unit, and this event does not say what was measured")
        large = value > float(load_vocabulary(LOG_WORDS)["most_bare_elongation_pct"])
        return "measured_length" if event == "wear" and counted and large else MEASURED[event]
    if is_unit(unit, "pct"):
        return "tooth_wear" if of_sprocket else "elongation"
    if is_unit(unit, "mm"):
        return "tooth_wear" if event == "sprocket-wear" else "measured_length"
    if is_unit(unit, "c") or event == "temperature":
        return "temperature"
    raise InputError(f"{quote(unit)} is no unit of a chain's wear, length or temperature")


def _read_value(
    found: Readings, event: str, cells: Cells, unit: str, of_sprocket: bool, reader: ProblemReader
) -> None:
    written, number = cells["value"][0], split_number(cells["value"][0])
    is_shared, unit = not (unit or number.unit), unit or cells["value"][1]
    if other := next(filter(_is_other_unit, (number.unit, unit)), ""):
        found.other_unit = other
        return
    if not (number.unit or unit) and event in load_vocabulary(LOG_WORDS)["events_with_amounts"]:
        found.other_unit = "no unit"
        return
    counted = "pitches" in cells or "pins" in cells
    name = _choose_value_column(event, number.value, number.unit or unit, counted, of_sprocket)
    if is_shared and event in MEASURED and (name == "temperature") != (event == "temperature"):
        raise InputError(
            f"the column's unit {quote(unit)} is no unit of {event}; write the unit beside the figure"
        )
    figure = reader.read_value(SPECS[name], written, unit, name)
    found.is_length_aside = name == "measured_length" and event not in MEASURED and name not in cells
    found.figures[name] = max(figure, found.figures.get(name, figure))


def read_figures(event: str, cells: Cells, unit: str, of_sprocket: bool, reader: ProblemReader) -> Readings:
    """`unit` is what the unit column holds. A cell that cannot be read costs no other cell."""
    found = Readings()
    measured = [name for name in MEASUREMENTS if name in cells]
    alone = measured if len(measured) == 1 and "value" not in cells and not _is_other_unit(unit) else []
    for name, (written, own_unit) in cells.items():
        shares_unit = unit and name in measured and (name in alone or is_unit(unit, SPECS[name].unit))
        try:
            with blame_field(name):
                if name in SPECS:
                    stated = own_unit or (unit if shares_unit else "")
                    found.figures[name] = reader.read_value(SPECS[name], written, stated, name)
        except InputError as error:
            found.faults.append(str(error))
    if "value" in cells and re.search(r"\d", str(cells["value"][0])):
        try:
            with blame_field("value"):
                _read_value(found, event, cells, unit, of_sprocket, reader)
        except InputError as error:
            (found.faults if event in MEASURED else found.doubts).append(f"{str(error).rstrip('.')}.")
    return found

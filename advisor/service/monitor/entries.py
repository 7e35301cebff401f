"""One line of a service log: what happened on it, if anything did."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from advisor.engine.findings import Result
from advisor.errors import InputError, join_words, quote, word_hint
from advisor.files.cells import Record
from advisor.files.dates import DateOrder, list_possible_dates, read_moment
from advisor.files.documents import load_vocabulary
from advisor.files.headings import Headings, UsualUnit, is_figure
from advisor.reading.problems import ProblemReader, is_blank
from advisor.reading.spellings import is_unit
from advisor.reading.usual_units import describe_usual_unit
from advisor.service.monitor import notes
from advisor.service.monitor.dialect import IGNORE, SPECS, Dialect, hyphenate, list_meanings
from advisor.service.monitor.doubts import WORDY, list_doubts, list_unread_cells
from advisor.service.monitor.events import ALL, LOG_WORDS
from advisor.service.monitor.readings import MEASURED, MEASUREMENTS, Cells, Readings, read_figures
from advisor.units import System

REQUIRED = ("date", "drive", "event")
_LONGEST_NAME = 200
_WATCHFUL = ("note", "inspected", "lubricated", "adjusted")
_DECIMAL = re.compile(r"\d+[.,]\d+ ?(?:%|mm|in)?|\d+ ?%")
_OPEN = "not done yet"
_OTHER_PART = "work on another part than the chain"


class Fault(Result):
    """A line that was left out, or a part of one."""

    line: int
    message: str


@dataclass(frozen=True, slots=True)
class LogEntry:
    line: int
    moment: datetime
    drive: str
    event: str
    position: str
    figures: dict[str, Any]
    """The measurements and settings that the line gives."""
    tells_of_damage: bool = False
    is_repair: bool = False
    """Whether its breakage is known only from the repair, and so may be logged already."""
    doubt: str = ""
    """What was not understood of the line, and may matter."""
    is_length_aside: bool = False


@dataclass(frozen=True, slots=True)
class IdleLine:
    """A line whose job did not happen, or is no concern of the chain."""

    line: int
    reason: str
    moment: datetime | None


Item = LogEntry | IdleLine | Fault


def collect_columns(cells: Mapping[str, Any], dialect: Dialect) -> Cells:
    """Return each known column's value and unit. All notes count, and so do words in place of a value."""
    found = [(column, value) for heading, value in cells.items() if (column := dialect.find_column(heading))]
    columns: dict[str, tuple[Any, str]] = {}
    texts = []
    for column, value in sorted(found, key=lambda each: each[0].rank):
        if is_blank(value):
            continue
        is_wordy = not re.search(r"\d", str(value))
        if column.name == "note" or (is_wordy and column.name == "value"):
            texts.append(" ".join(str(value)[:2000].split()))
        # `Completed` may hold yes instead of a date, and `Wear` a word.
        elif not (is_wordy and column.name in WORDY):
            columns.setdefault(column.name, (value, column.unit))
    return columns | {"note": ("; ".join(texts), "")}


def list_lacking(header: list[str], dialect: Dialect) -> list[str]:
    present = {column.name for heading in header if (column := dialect.find_column(heading))}
    return [name for name in REQUIRED if name not in present]


def _hold_events(records: list[Record], dialect: Dialect) -> bool:
    """A date with an event, or several rows that begin with a date."""
    events = {*list_meanings("events"), *dialect.events}
    rows = [each.own_texts for each in records if any(map(list_possible_dates, each.texts))]
    has_event = any(hyphenate(text) in events for texts in rows for text in texts)
    return has_event or sum(len(texts) > 2 and bool(list_possible_dates(texts[0])) for texts in rows) > 1


def _heads_wear(heading: str, dialect: Dialect) -> bool:
    if column := dialect.find_column(heading):
        return column.name in ("elongation", "tooth_wear")
    return notes.heads_wear(heading)


def _hold_readings(records: list[Record], dialect: Dialect) -> bool:
    """Figures under a heading of wear, or decimals beside several dates, whichever way the table lies."""
    worn: set[int] = set()
    dates, has_decimal = 0, False
    for record in records:
        for at, text in enumerate(record.texts):
            if not is_figure(text):
                if _heads_wear(text[:_LONGEST_NAME], dialect):
                    worn.add(at)
            elif at in worn:
                return True
            elif _DECIMAL.fullmatch(text):
                has_decimal = True
            else:
                dates += bool(list_possible_dates(text))
    return has_decimal and dates > 1


def make_headings(dialect: Dialect, units: System) -> Headings:
    def is_unit_of(heading: str, unit: str) -> bool:
        column = dialect.find_column(heading)
        names = () if not column else MEASUREMENTS if column.name == "value" else (column.name,)
        return any(name in SPECS and SPECS[name].unit and is_unit(unit, SPECS[name].unit) for name in names)

    def find_usual_unit(heading: str) -> UsualUnit | None:
        column = dialect.find_column(heading)
        return (
            describe_usual_unit(SPECS[column.name].unit, units) if column and column.name in SPECS else None
        )

    def may_be_entries(records: list[Record]) -> bool:
        return _hold_events(records, dialect) or _hold_readings(records, dialect)

    return Headings(
        lambda text: bool(dialect.find_column(text)),
        join_words(REQUIRED),
        is_unit_of,
        lambda header: len(list_lacking(header, dialect)) < 2,
        may_be_entries,
        find_usual_unit,
    )


def _read_word(columns: Cells, name: str) -> str:
    value = columns.get(name, ("", ""))[0]
    if isinstance(value, bool) or not isinstance(value, str | int | float) or len(str(value)) > _LONGEST_NAME:
        raise InputError(f"must be a short text, not {quote(value)}", name)
    # Lone surrogates from JSON escapes could not be printed.
    return " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", " ", str(value)).split())


def _read_position(columns: Cells, event: str) -> str:
    """`LH` and `Left chain` are one position. What is found on all the chains is found on any."""
    written, words = _read_word(columns, "position").casefold(), load_vocabulary(LOG_WORDS)
    bare = " ".join(word for word in written.split() if word not in words["around_positions"]) or written
    position = list_meanings("positions").get(hyphenate(bare), bare)
    return "" if position == ALL and not event.endswith("replaced") else position


@dataclass
class _Job:
    event: str = "note"
    idle: str = ""
    """Why it is passed over."""
    fault: str = ""
    is_repair: bool = False
    doubt: str = ""


def _word_unknown_event(written: str, is_general: bool) -> str:
    hint = word_hint(hyphenate(written), dict.fromkeys(list_meanings("events").values()))
    trouble = "does not say what was done, nor does its note." if is_general else f"is not known. {hint}"
    return f"event: {quote(written)} {trouble} Give its meaning with --event 'WORD=EVENT', or WORD={IGNORE}."


def _is_retirement(columns: Cells) -> bool:
    """What was removed may be two links, so the drive is meant only if nothing else can be."""
    note = columns["note"][0]
    return not columns.keys() & {"value", "position"} and (not note or notes.tells_of_retirement(note))


def _read_job(written: str, columns: Cells, dialect: Dialect) -> _Job:
    note = columns["note"][0]
    word, words, usual = hyphenate(written), load_vocabulary(LOG_WORDS), list_meanings("events")
    is_general = word in words["general_work"] and word not in dialect.events
    if is_general:
        # Only a note that is an event's name will do: "chain to be replaced" must clear nothing.
        said = (hyphenate(each) for each in note.split("; "))
        word = next((each for each in said if each in dialect.events or each in usual), word)
    event, text = dialect.events.get(word) or usual.get(word, ""), f"{written}; {note}"
    if event == IGNORE:
        return _Job(idle=f"{quote(written)} is to be ignored")
    if word == "removed" and word not in dialect.events and _is_retirement(columns):
        return _Job("retired")
    if notes.tells_of_breakage(text) and (event == "breakage" or not event or word in words["repairs"]):
        return _Job("breakage", is_repair=event != "breakage")
    # A reading counts whatever its note says, and so does an event that names the chain or a sprocket.
    is_plain = word == "breakage" or event in MEASURED or "chain" in word or "sprocket" in word
    is_ours = notes.tells_of_damage(text) or (event != "breakage" and notes.names_chain(text))
    if not is_plain and not is_ours and notes.names_other_part(text):
        return _Job(idle=_OTHER_PART)
    return _Job(event) if event else _Job(fault=_word_unknown_event(written, is_general))


def _is_put_off(event: str, note: str) -> bool:
    """An inspection's "no" may answer whether anything was found."""
    if event in ("note", *MEASURED):
        return False
    return notes.tells_of_delay(note) or (event != "inspected" and notes.is_refusal(note))


def _apply_status(job: _Job, columns: Cells, dialect: Dialect) -> _Job:
    written = _read_word(columns, "status")
    is_undated = "raised" in columns and "date" not in columns
    status = dialect.statuses.get(hyphenate(written)) if written else "open" if is_undated else "done"
    if status == "cancelled":
        return _Job(idle="cancelled")
    if status == "done" and _is_put_off(job.event, columns["note"][0]):
        status = "open"
    # A chain has broken whether or not its repair is finished.
    if status == "done" or job.event == "breakage" or job.idle:
        return job
    if status == "open":
        return _Job(idle=_OPEN)
    advice = "Give its meaning with --status 'WORD=done', open or cancelled."
    doubt = f"status: {quote(written)} is not known, so the job does not count. {advice}"
    return _Job(fault=job.fault, doubt=doubt)


def _settle_measurement(job: _Job, found: Readings) -> _Job:
    """What was measured follows from the figures, so a measuring job without its own is none."""
    if job.event not in MEASURED:
        return job
    if found.has_measurement or found.faults:
        return _Job()
    if found.other_unit:
        return _Job(idle=f"a reading in {found.other_unit} is not of the chain")
    return _Job(fault=f"value: is needed for a {job.event} event")


def read_line(
    line: int,
    cells: Mapping[str, Any],
    dialect: Dialect,
    order: DateOrder | None,
    units: System,
    notices: list[str],
) -> Iterator[Item]:
    """Yield the line's entry, what could not be read of it, and why it is passed over, as each applies."""
    columns, reader = collect_columns(cells, dialect), ProblemReader(units)
    when, drive, written = (_read_word(columns, name) for name in REQUIRED)
    when, note = when or _read_word(columns, "raised"), columns["note"][0]
    meant = _read_job(written, columns, dialect) if written else _Job(fault="event: is missing")
    position = _read_position(columns, meant.event)
    of_sprocket = meant.event.startswith("sprocket") or (
        meant.event not in ("wear", "chain-replaced") and notes.speaks_of_teeth(note)
    )
    found = read_figures(meant.event, columns, _read_word(columns, "unit"), of_sprocket, reader)
    job = _settle_measurement(_apply_status(meant, columns, dialect), found)
    unread = {} if meant.idle else list_unread_cells(cells, columns, dialect)
    doubts = [job.doubt, *found.doubts, *list_doubts(unread, "note" if job.idle else meant.event, dialect)]
    is_unmeasured = not (found.has_measurement or meant.idle or meant.event == "chain-replaced")
    if is_unmeasured and notes.holds_reading(note):
        doubts.append("note: seems to hold a reading, which is read only from value or its own column.")
    doubt = " ".join(filter(None, doubts))
    notices += [f"Line {line}: {notice}" for notice in reader.notices]
    # A breakage has its own rule, and a replacement's note is of the part that came off.
    is_watchful = job.event in _WATCHFUL and not meant.idle and meant.event != "breakage"
    damaged = is_watchful and any(map(notes.tells_of_damage, {note, "; ".join([note, *unread.values()])}))
    if job.idle and not (found.has_measurement or found.faults or ((damaged or doubt) and when)):
        moment = read_moment(when, order) if when else None
        yield IdleLine(line, job.idle, moment)
        if moment and drive and found.figures and not meant.event.endswith("replaced"):
            yield LogEntry(line, moment, drive, "note", "", found.figures)
        return
    for name, text in (("date", when), ("drive", drive)):
        if not text:
            raise InputError("is missing", name)
    moment = read_moment(when, order)
    if faults := list(filter(None, [job.fault, *found.faults])):
        yield Fault(line=line, message=" ".join(faults))
    if job.idle:
        notices.append(f"Line {line}: only what was found counts, and not the job ({job.idle}).")
    elif found.other_unit:
        notices.append(
            f"Line {line}: its value ({found.other_unit}) is no reading of the chain, and was left out."
        )
    if job.event == "retired" and hyphenate(written) == "removed":
        notices.append(
            f"Line {line}: {quote(written)} was taken to retire {drive}. Else note what was removed."
        )
    if not faults or found.figures or damaged or doubt or job.event != "note":
        said = (damaged, job.is_repair, doubt, found.is_length_aside)
        yield LogEntry(line, moment, drive, job.event, position, found.figures, *said)

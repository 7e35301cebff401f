"""Units that are stated away from a table's headings, as on a cover sheet.

Such a note may be about something else, so its unit is never taken. Nor may it be passed over in silence.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import product, zip_longest

from advisor.errors import InputError, join_words, quote
from advisor.files.cells import Record, simplify_key
from advisor.files.documents import load_vocabulary
from advisor.files.headings import Headings, is_figure
from advisor.files.rows import Spreadsheet


def list_notes(records: Sequence[Record]) -> Iterator[str]:
    """Yield the texts of a sheet that head no figures. Two cells may make one, as `Torque` and `lb-ft` do."""
    for record, below in zip_longest(records, records[1:]):
        if not (below and any(map(is_figure, below.own_texts[1:]))):
            yield from record.own_texts
            yield ": ".join(record.own_texts[:2])


def _list_words(text: str) -> set[str]:
    return {word.removesuffix("s") for word in re.findall(r"[^\W\d_]+", text.lower())}


def refuse_other_units(table: Spreadsheet, headings: Headings, covers: Mapping[str, list[str]]) -> None:
    """Refuse a table whose bare numbers a note on another sheet plainly gives another unit."""
    filler = _list_words(" ".join(load_vocabulary("reading/units")["note_words"]))
    bare = table.list_bare_columns().items()
    for title, notes in covers.items():
        for (heading, usual), note in product(bare, notes):
            unit = headings.find_unit(heading, note, is_title=True)
            said = _list_words(note) - _list_words(unit)
            if unit and said and said <= filler | _list_words(heading) and not usual.is_spelt(unit):
                raise InputError(
                    f"{table.name}: the sheet {quote(title)} says {quote(note)}, and {quote(heading)} has "
                    "no unit. Put it in the heading, or name the sheets to read with --sheet"
                )


def word_bare_columns(table: Spreadsheet) -> list[str]:
    """Any text round a table may name a unit in a way that we miss, so say what was taken instead."""
    taken = [f"{unit.label} under {quote(heading)}" for heading, unit in table.list_bare_columns().items()]
    unless = ", unless its row has other `units`" if "units" in map(simplify_key, table.header) else ""
    return (
        [f"{table.name}: a number with no unit is taken as {join_words(taken, 'and')}{unless}."]
        if taken
        else []
    )

"""A plant list from its bytes to its results."""

import io
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import PurePath
from typing import IO, Any

from advisor.api import Advisor
from advisor.batch.columns import SheetColumns, describe_headings
from advisor.batch.judging import Judge, Outcome
from advisor.batch.summary import Summary
from advisor.batch.workers import answer_rows
from advisor.batch.writers import CsvWriter, JsonWriter, Writer
from advisor.errors import InputError, join_words, quote
from advisor.files.choices import NO_CHOICES, TableChoices
from advisor.files.rows import Row
from advisor.files.tables import open_tables
from advisor.kinds import DEFAULT_KIND, get_kind
from advisor.reading.options import split_options

MEDIA_TYPES = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "json": "application/json",
}


def require_known_format(word: str) -> str:
    if (plain := word.lower().lstrip(".")) not in MEDIA_TYPES:
        raise InputError(f"results are written as {join_words(MEDIA_TYPES)}, not {quote(word)}", "format")
    return plain


class PlantList:
    """A table of problems, to be answered once. Raises InputError for a fault of the whole."""

    def __init__(
        self,
        data: bytes,
        name: str,
        advisor: Advisor | None = None,
        fields: Mapping[str, Any] | None = None,
        keep: Collection[str] = (),
        choices: TableChoices = NO_CHOICES,
        max_rows: int | None = None,
    ) -> None:
        options = split_options(fields or {})[0]
        self.tables = open_tables(data, name, describe_headings(keep, options.units), choices)
        self.table = self.tables.sheets[0]
        self.columns = SheetColumns(self.tables, keep, fields or {})
        self._advisor = advisor or Advisor()
        # A fault in the user's rules or prices is not a row's fault.
        self._advisor.get_rulebook(get_kind(options.kind), options.profile)
        self._notices = self._advisor.lists.notices
        rows = iter(self.tables)
        first = list(islice(rows, (max_rows or 0) + 1))
        if not first:
            raise InputError(f"{name} has no rows under its header")
        if max_rows and len(first) > max_rows:
            raise InputError(f"{name} has more rows than the limit of {max_rows}")
        self._rows = chain(first, rows)

    def _open_writer(self, form: str, file: IO[bytes], piped: bool, cleanup: ExitStack) -> Writer:
        columns, table = self.columns, self.table
        if form == "json":
            return JsonWriter(file)
        if form == "csv":
            comma = bool(table.delimiter) and table.decimal_comma
            return CsvWriter(file, columns.header + columns.added, table.delimiter or ",", comma, not piped)
        from advisor.batch.sheets import SheetWriter

        writer = SheetWriter(file, columns.header, columns.added, bool(table.delimiter))
        cleanup.callback(writer.abandon)
        return writer

    def answer(
        self,
        outputs: Sequence[tuple[str, IO[bytes]]],
        workers: int = 1,
        watch: Callable[[Row, Outcome], None] | None = None,
        piped: bool = False,
    ) -> Summary:
        """Writes the results to each of `outputs`, a format and a file. `watch` sees each row when done."""
        summary = Summary([*self.tables.notices, *self._notices], self.columns.own)
        judge = Judge(self._advisor, self.columns, any(form == "json" for form, _ in outputs))
        with ExitStack() as cleanup:
            writers = [self._open_writer(form, file, piped, cleanup) for form, file in outputs]
            for row, outcome in cleanup.enter_context(closing(answer_rows(judge, self._rows, workers))):
                outcome.notices = [notice for notice in outcome.notices if notice not in self._notices]
                summary.add(outcome)
                cells = self.columns.list_own_cells(row)
                for writer in writers:
                    writer.add(cells, outcome)
                if watch:
                    watch(row, outcome)
            summary.finish()
            for writer in writers:
                writer.finish(summary)
        return summary


@dataclass(frozen=True)
class BatchResult:
    data: bytes
    name: str
    """The name for the result file."""
    media_type: str
    summary: Summary


def run_batch(
    data: bytes,
    name: str,
    format: str | None = None,
    advisor: Advisor | None = None,
    fields: Mapping[str, Any] | None = None,
    max_rows: int | None = None,
    workers: int = 1,
    sheets: Sequence[str] = (),
    encoding: str | None = None,
) -> BatchResult:
    """Return the results of a plant list, by default in its own format. Safe to call from any thread.

    `fields` are options and fields for every row. With one worker, no process is started.
    """
    plants = PlantList(data, name, advisor, fields, (), TableChoices(sheets, encoding), max_rows)
    form = require_known_format(format or ("csv" if plants.table.delimiter else "xlsx"))
    file = io.BytesIO()
    summary = plants.answer([(form, file)], workers)
    stem = PurePath(name.replace("\\", "/")).stem or "plant"
    return BatchResult(file.getvalue(), f"{stem}-results.{form}", MEDIA_TYPES[form], summary)


def build_template(kind: str = DEFAULT_KIND, units: str = "si") -> bytes:
    """Return an empty workbook with a column for each field of the kind."""
    from advisor.batch.sheets import write_template

    options = split_options({"kind": kind, "units": units})[0]
    file = io.BytesIO()
    write_template(file, get_kind(options.kind).name, options.units)
    return file.getvalue()

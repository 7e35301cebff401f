"""batch: a plant list from a file to a file, a pipe or the terminal."""

import os
import sys
import time
from argparse import Namespace
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import IO, Any

from advisor.batch import build_template
from advisor.batch.judging import Outcome
from advisor.batch.run import PlantList, require_known_format
from advisor.batch.summary import Summary
from advisor.batch.workers import count_usable_cores
from advisor.cli.common import ProblemParser, collect_options, make_advisor, print_page, read_input
from advisor.cli.outputs import list_inputs
from advisor.errors import InputError, quote
from advisor.files.choices import TableChoices
from advisor.files.rows import Row, word_line
from advisor.files.tables import MAX_TABLE_BYTES
from advisor.files.writing import refuse_overwriting, write_atomically
from advisor.kinds import DEFAULT_KIND
from advisor.output.page import Page
from advisor.output.view import word_not_judged

_LISTED_ROWS = 200


def _parse(command: str, arguments: Sequence[str]) -> tuple[Namespace, dict[str, Any]]:
    parser = ProblemParser(command)
    parser.epilog = "A field given as a flag holds for every row."
    parser.file_argument.help = "a CSV file or a workbook; - for standard input"
    add = parser.add_argument
    add("-o", "--output", "--out", metavar="FILE", help="write the results to a .csv, .xlsx or .json file")
    add("--template", metavar="FILE", nargs="?", const="", help="write an empty workbook for --kind")
    add("--keep", metavar="COLUMN", action="append", default=[], help="your own column, named like a field")
    add("-j", "--jobs", metavar="N", type=int, help="how many processes (one for each core)")
    parsed, flags = parser.parse_problem(arguments)
    if parsed.jobs is not None and not 1 <= parsed.jobs <= 256:
        raise InputError("must be from 1 to 256", "jobs")
    return parsed, flags | collect_options(parsed)


def _write_template(parsed: Namespace) -> int:
    path = Path(parsed.template or parsed.output or parsed.file or "plant-list.xlsx")
    if path.suffix.lower() != ".xlsx":
        raise InputError(f"is a workbook, so its name must end in .xlsx, not {quote(path)}", "template")
    if os.path.lexists(os.path.realpath(path)):
        raise InputError(f"{path} exists, and may hold your work; choose another name", "template")
    with write_atomically(path) as file:
        file.write(build_template(parsed.kind or DEFAULT_KIND, parsed.units or "si"))
    print(
        f"Wrote {path}. Fill in a row for each problem, then run: chain-advisor batch {path} -o results.xlsx"
    )
    return 0


def _word_outcome(outcome: Outcome) -> str:
    sentences = [
        f"{outcome.design}." if outcome.design and outcome.action == "select" else "",
        f"Breaks {', '.join(outcome.broken)}." if outcome.broken else "",
        word_not_judged(outcome.not_judged),
        *outcome.notices,
        f"First fix: {outcome.first_fix}" if outcome.first_fix else "",
        outcome.error,
    ]
    return " ".join(filter(None, sentences))


class _Progress:
    """Shows progress on a terminal, and keeps the first rows for a listing."""

    def __init__(self, plants: PlantList) -> None:
        self._count = plants.tables.row_count
        self._shown = sys.stderr.isatty()
        self._began = self._drawn = time.monotonic()
        self._done = 0
        self._tag = next(iter(plants.columns.own), "")
        self.listing: list[tuple[str, ...]] = [("Row", self._tag, "Verdict", "")]

    def __call__(self, row: Row, outcome: Outcome) -> None:
        self._done += 1
        if self._done <= _LISTED_ROWS:
            tag = row.cells.get(self._tag, "")[:24]
            self.listing.append(
                (word_line(row.sheet, row.line), tag, outcome.verdict.upper(), _word_outcome(outcome))
            )
        if self._shown and (now := time.monotonic()) - self._drawn > 0.1:
            self._drawn, text = now, f"{self._done} rows"
            if self._count >= self._done:
                share = self._done / self._count
                left = (now - self._began) * (1 - share) / share
                text = f"[{'#' * round(30 * share):<30}] {share:.0%}, {text}, about {left:.0f} s left"
            print(f"\r{text:<78}", end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._shown:
            print(f"\r{'':<78}\r", end="", file=sys.stderr, flush=True)


def _open_plant_list(parsed: Namespace, fields: dict[str, Any]) -> PlantList:
    if not parsed.file:
        raise InputError("give a CSV file or workbook, or --template FILE for an empty one")
    name, data = read_input(parsed.file, MAX_TABLE_BYTES)
    advisor = make_advisor(parsed, with_sheets=False)
    return PlantList(data, name, advisor, fields, parsed.keep, TableChoices(parsed.sheet, parsed.encoding))


def _print_summary(summary: Summary, progress: _Progress, output: str | None, piped: bool) -> None:
    if piped:
        print(summary.build_page().render(), file=sys.stderr)
        return
    page = Page()
    if not output:
        page.add_table(progress.listing, right=[0], indent=0)
        page.add_gap()
    page.lines += summary.build_page().lines
    cut = f"The first {_LISTED_ROWS} rows are listed. " if summary.rows > _LISTED_ROWS else ""
    page.add_heading(f"Wrote {output}." if output else f"{cut}For every detail, add -o results.xlsx.")
    print_page(page)
    if summary.errors and not sys.stdout.isatty():
        count = summary.verdicts["error"]
        print(f"chain-advisor: {count} bad row(s), the first: {summary.errors[0]}", file=sys.stderr)


def run(command: str, arguments: Sequence[str]) -> int:
    parsed, fields = _parse(command, arguments)
    if parsed.template is not None:
        return _write_template(parsed)

    plants = _open_plant_list(parsed, fields)
    output = None if parsed.output == "-" else parsed.output
    piped = parsed.json or parsed.output == "-" or not (output or sys.stdout.isatty())
    outputs: list[tuple[str, IO[bytes]]] = []
    progress = _Progress(plants)
    with ExitStack() as stack:
        stack.callback(progress.clear)
        if output:
            path = Path(output)
            refuse_overwriting(path, list_inputs(parsed))
            form = require_known_format(path.suffix or path.name)
            outputs.append((form, stack.enter_context(write_atomically(path))))
        if piped:
            outputs.append(("json" if parsed.json else "csv", sys.stdout.buffer))
        summary = plants.answer(outputs, parsed.jobs or count_usable_cores(), progress, piped=not output)
    _print_summary(summary, progress, output, piped)
    if summary.verdicts.keys() <= {"error", "skipped"}:
        return 2
    return 0 if summary.acceptable else 1

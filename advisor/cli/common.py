"""What the commands share: the options, a problem from a file and flags, and printing."""

import argparse
import os
import re
import sys
from collections.abc import Iterable, Sequence
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

from pydantic import BaseModel

from advisor.api import Advisor
from advisor.cli import COMMANDS, completion
from advisor.errors import InputError, find_nearest, lower_first, quote, word_path
from advisor.files.documents import parse_document
from advisor.files.text import MAX_DOCUMENT_BYTES, decode, read_bytes, require_size
from advisor.kinds import DEFAULT_KIND, get_kind, list_kind_names
from advisor.kinds.problem import FieldSpec, get_field_specs
from advisor.output.page import WIDTH, Page
from advisor.reading.keys import split_key
from advisor.reading.options import OPTION_NAMES, Options, override_fields, split_options
from advisor.units import UNITS

_LIKE_AN_OPTION = 0.75

PROFILE_HELP = "default, renold, wippermann, csn or allowable-load"


class Parser(argparse.ArgumentParser):
    def __init__(self, command: str, **settings: Any) -> None:
        self.flags: set[str] = set()
        summary = COMMANDS[command][1]
        # Asking the terminal for its width would cost every run an import, for the sake of --help.
        settings.setdefault("formatter_class", partial(argparse.HelpFormatter, width=WIDTH - 2))
        super().__init__(
            f"chain-advisor {command}", description=f"{summary}.", allow_abbrev=False, **settings
        )
        self.add_argument("--json", action="store_true", help="print JSON, always in SI")

    def add_argument(self, *names: str, **settings: Any) -> argparse.Action:
        self.flags.update(names)
        return super().add_argument(*names, **settings)

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See `{self.prog} --help`.")

    def _complete_if_asked(self) -> None:
        if completion.is_asked():
            completion.complete(self)

    def parse_args(self, args: Any = None, namespace: Any = None) -> Any:
        self._complete_if_asked()
        return super().parse_args(args, namespace)

    def parse_intermixed_args(self, args: Any = None, namespace: Any = None) -> Any:
        self._complete_if_asked()
        return super().parse_intermixed_args(args, namespace)

    def add_full(self) -> None:
        self.add_argument("--full", action="store_true", help="print everything, not the short form")

    def add_units(self) -> None:
        self.add_argument("--units", metavar="si|us", help="of bare numbers and of the output")

    def add_own_files(self) -> None:
        self.add_argument("--rules", metavar="DIR", action="append", help="your own rules; may be repeated")
        self.add_argument("--catalogue", "--catalog", metavar="FILE", help="your own chains and ratings")
        self.add_argument("--prices", metavar="FILE", help="your price list")
        self.add_table_choices()

    def add_table_choices(self) -> None:
        add = self.add_argument
        add("--sheet", metavar="NAME", action="append", default=[], help="read only this; may be repeated")
        add("--encoding", metavar="NAME", help="of a CSV file that is not Unicode, such as cp1250")

    def add_judging(self) -> None:
        self.add_units()
        self.add_argument("--profile", metavar="NAME", help=PROFILE_HELP)
        self.add_argument("--allow", metavar="RULE", action="append", help="waive a rule; may be repeated")
        self.add_argument(
            "--strict", action="store_const", const=True, help="exit 1 unless the verdict is pass"
        )
        self.add_argument("--top", metavar="N", help="how many alternatives (10)")
        self.add_argument("--prefer", metavar="ORDER", help="balanced, cost, margin or compact")
        self.add_own_files()


class ProblemParser(Parser):
    """Any flag that is not an option is a field of the problem."""

    def __init__(self, command: str, default_kind: str = DEFAULT_KIND) -> None:
        super().__init__(command, add_help=False, usage="%(prog)s [FILE] [--FIELD VALUE ...] [options]")
        self.default_kind = default_kind
        self.file_argument = self.add_argument(
            "file", nargs="?", metavar="FILE", help="a YAML, JSON or TOML problem; - for standard input"
        )
        self.add_argument("-h", "--help", action="store_true", help="show this, with the fields of --kind")
        self.add_argument("--kind", help=", ".join(list_kind_names()))
        self.add_judging()

    def parse_problem(self, arguments: Sequence[str]) -> tuple[argparse.Namespace, dict[str, Any]]:
        """Return the options, and the fields that were given as flags."""
        options, fields, waiting = [], {}, list(arguments)
        while waiting:
            word = waiting.pop(0)
            flag, equals, value = word.partition("=")
            if not flag.startswith("--") or flag in self.flags or flag == "--":
                options.append(word)
                continue
            if not equals:
                value = waiting.pop(0) if waiting and not waiting[0].startswith("--") else "yes"
            if (name := flag[2:].replace("-", "_")) in fields:
                raise InputError("is given twice", name)
            fields[name] = value
        parsed = self.parse_args(options)
        if parsed.help:
            print(f"{self.format_help()}\n{_build_fields_page(parsed.kind or self.default_kind).render()}")
            raise SystemExit(0)
        self._refuse_misspelt_options(fields, parsed.kind)
        return parsed, fields

    def _refuse_misspelt_options(self, names: Iterable[str], kind: str | None) -> None:
        """Tell a flag that is no field as an option, where an option is what it is most like."""
        usual = get_field_specs(get_kind(kind or self.default_kind).problem)
        for name in (name for name in names if name not in usual):
            if not find_nearest(f"--{name}", self.flags, 1, _LIKE_AN_OPTION):
                continue
            every = {
                key: spec
                for each in list_kind_names()
                for key, spec in get_field_specs(get_kind(each).problem).items()
            }
            flag = f"--{name.replace('_', '-')}"
            [nearest] = find_nearest(
                flag, [*self.flags, *(f"--{key.replace('_', '-')}" for key in every)], 1, 0
            )
            if nearest in self.flags and split_key(name, every)[0] not in every:
                raise InputError(f"unknown option {quote(flag)}. Did you mean {nearest}?")


def _word_field(spec: FieldSpec, default: Any) -> str:
    text = f"{spec.label}: {lower_first(spec.help)}" if spec.help else spec.label
    if spec.choices or spec.sort == "flag":
        text += f". {', '.join(spec.choices) or 'yes or no'}"
    if spec.unit:
        text += f" [{UNITS[spec.unit].si}]"
    return f"{text} ({default})" if default else text


def _build_fields_page(kind: str) -> Page:
    model, page = get_kind(kind).problem, Page()
    groups: dict[str, list[tuple[str, str]]] = {}
    for name, spec in get_field_specs(model).items():
        field = model.model_fields[name]
        default = spec.assumed or (None if field.is_required() else field.default)
        default = f"{default:g}" if isinstance(default, float) else default
        groups.setdefault(spec.group or "Fields", []).append(
            (f"--{name.replace('_', '-'):<20}", _word_field(spec, default))
        )
    page.add_text(f"Fields of kind {kind}, with [the unit of a bare number] and (the default):")
    for group, rows in groups.items():
        page.add_heading(group)
        page.add_table(rows)
    return page


def read_input(name: str, limit: int) -> tuple[str, bytes]:
    """Return the name for messages and the content of a file, or for `-` of standard input."""
    if name == "-":
        return "standard input", require_size(sys.stdin.buffer.read(limit + 1), "standard input", limit)
    return word_path(name), read_bytes(Path(name), limit)


def collect_options(parsed: argparse.Namespace) -> dict[str, Any]:
    return {name: value for name in OPTION_NAMES if (value := getattr(parsed, name, None)) is not None}


def read_options(parsed: argparse.Namespace) -> Options:
    return split_options(collect_options(parsed))[0]


def read_problem_file(name: str) -> dict[str, Any]:
    name, data = read_input(name, MAX_DOCUMENT_BYTES)
    document = parse_document(decode(data, name), name)
    if not isinstance(document, dict):
        raise InputError(f"{name} must hold fields, one to a line, such as `power: 7.5 kW`")
    return document


def collect_problem_fields(parsed: argparse.Namespace, flags: dict[str, Any]) -> dict[str, Any]:
    """Return the file's fields with the flags over them. Waivers add up."""
    stored = read_problem_file(parsed.file) if parsed.file else {}
    options = collect_options(parsed)
    if "allow" in options:
        options["allow"] = [*split_options(stored)[0].allow, *options["allow"]]
    return override_fields(stored, flags | options)


def make_advisor(parsed: argparse.Namespace, with_sheets: bool = True) -> Advisor:
    """A command that reads a table of its own keeps `--sheet` for that."""
    rules, catalogue, prices, sheets, encoding = (
        getattr(parsed, name, None) for name in ("rules", "catalogue", "prices", "sheet", "encoding")
    )
    return Advisor(rules, catalogue, prices, sheets=sheets if with_sheets else None, encoding=encoding)


def print_json(result: Any) -> None:
    if isinstance(result, BaseModel):
        print(result.model_dump_json(indent=2))
    else:
        import json

        print(json.dumps(result, indent=2, ensure_ascii=False, allow_nan=False))


def print_page(page: Page) -> None:
    colour = sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    print(page.render(colour))


def print_result(parsed: argparse.Namespace, record: Any, page: Page) -> None:
    if parsed.json:
        print_json(record)
    else:
        print_page(page)


def is_rule_id(word: str | None) -> bool:
    return bool(word and re.fullmatch(r"[A-Za-z0-9][\w-]*", word) and not Path(word).is_file())

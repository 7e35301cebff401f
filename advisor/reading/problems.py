"""From fields as people write them to a problem model."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from pydantic import ValidationError

from advisor.errors import InputError, join_words, quote, word_hint
from advisor.files.cells import FULL_WIDTH, DecimalComma, format_cell
from advisor.files.documents import load_usual_names, parse_yaml
from advisor.kinds.problem import FieldSpec, Percent, Pitches, Problem, VolumeFlow, get_field_specs
from advisor.lean import compile_later
from advisor.reading.keys import PITCHES, SLOPE, split_key
from advisor.reading.quantities import MAX_LENGTH, Number, keep_decimal_mark, read_quantity, split_number
from advisor.reading.spellings import is_unit, tidy
from advisor.reading.spreadsheets import recover_chain_name, recover_ratio, refuse_date, refuse_formula
from advisor.units import System, show

MAX_TEXT = 500
MAX_ITEMS = 200

P = TypeVar("P", bound=Problem)

_BLANKS = frozenset(("", "-", "--", "---", "–", "—", "n/a", "N/A"))
_CHAIN_FIELDS = ("chain", "like")
_COUNTED = compile_later(
    r"(-? ?(t|z|teeth|tooth|l|links?|p|pitch(es)?|pins?|x|chains?|rollers?|stages?|strands?|rows?))?\.?", re.I
)
_SYMBOLS = {
    "ratio": compile_later(r"^[iu] ?= ?", re.I),
    "centre_distance": compile_later(
        r"^(?:c ?[-/] ?c|[ac](?= ?=)) ?[=:]? ?|,? ?(?:c ?[-/2] ?c|c to c|cent(?:re|er)s|crs)\.?$", re.I
    ),
}
"""What people write beside these fields' values to say what they are."""
_RANGE = compile_later(r"(.*?\d.*?) ?(?:\bto\b|\.{2,3}|…|–|—|~|-(?= ?\d\d|(?<!min-)(?<!s-)\d)) ?(\d.*)", re.I)


def _strip_quotes(text: str) -> str:
    """YAML takes a word processor's quotation marks for part of the word."""
    text = format_cell(text)
    return text[1:-1].strip() if len(text) > 2 and text[0] in "“„‘" and text[-1] in "”“’" else text


def _simplify_word(written: object) -> str:
    return tidy(_strip_quotes(str(written))).lower().removesuffix(".")


def read_flag(written: object) -> bool:
    word = load_usual_names("flags").get(_simplify_word(written))
    if word is None:
        raise InputError(f"{quote(written)} is not yes or no")
    return word == "yes"


def read_choice(written: object, choices: Collection[str], aliases: Mapping[str, str] | None = None) -> str:
    word = re.sub(r"[\s_\-‐-―]+", "-", _simplify_word(written))
    # A program that reads YAML and writes it out again turns `no` into false.
    word = "no" if word == "false" else word
    if word in choices:
        return word
    spellings = {**(aliases or {}), **{re.sub(r"[\s_]+", "-", choice.lower()): choice for choice in choices}}
    if word not in spellings:
        raise InputError(f"{quote(written)} is not a choice here. {word_hint(word, choices)}")
    return spellings[word]


def read_count(written: object) -> int:
    if isinstance(written, str) and not written.isdigit():
        written = keep_decimal_mark(written, re.sub(r"^\s*(sae|[zn][12]? ?=|z) ?", "", written, flags=re.I))
    number = split_number(written)
    if not number.value.is_integer() or not _COUNTED.fullmatch(number.unit):
        raise InputError(f"{quote(written)} is not a whole number")
    return int(number.value)


def is_blank(written: object) -> bool:
    return written is None or (isinstance(written, str) and written.strip() in _BLANKS)


@dataclass
class ProblemReader:
    system: System = "si"
    notices: list[str] = field(default_factory=list)

    def read(
        self, model: type[P], fields: Mapping[Any, Any], prefix: str = "", others: Collection[str] = ()
    ) -> P:
        """`others` are further names to offer for a misspelt key."""
        specs = get_field_specs(model)
        values: dict[str, Any] = {}
        for key, written in fields.items():
            name, unit = split_key(str(key), specs)
            if name not in specs:
                raise InputError(
                    f"unknown field. {word_hint(name, [*specs, *others])}".strip(), prefix + quote(key)[1:-1]
                )
            if is_blank(written):
                if written and "/" in written:
                    self.notices.append(f"{prefix}{name}: {quote(written)} was read as not given.")
                continue
            if name in values:
                raise InputError("is given twice", prefix + name)
            try:
                values[name] = self.read_value(specs[name], written, unit, prefix + name)
            except InputError as error:
                raise InputError(error.message, error.field or prefix + name) from None
        for name, declared in model.model_fields.items():
            if name not in values and declared.is_required():
                raise InputError("is needed", prefix + name)
        try:
            return model.model_validate(values)
        except ValidationError as error:
            fault = error.errors()[0]
            cause = fault.get("ctx", {}).get("error")
            if isinstance(cause, InputError):
                raise InputError(cause.message, cause.field and prefix + cause.field) from None
            where = prefix + "".join(map(str, fault["loc"][:1]))
            raise InputError(fault["msg"].removeprefix("Value error, "), where or None) from None

    def read_value(self, spec: FieldSpec, written: Any, unit: str, where: str) -> Any:
        if isinstance(written, str):
            refuse_formula(written)
            if not written.isascii():
                written = keep_decimal_mark(written, written.translate(FULL_WIDTH))
        elif isinstance(written, int) and written.bit_length() > 1000:
            raise InputError("is not a finite number")
        if spec.sort == "list":
            return self._read_list(spec, written, unit, where)
        if spec.sort == "quantity":
            value = self._read_quantity(spec, written, unit, where)
            if spec.name == "ratio" and value < 1 and re.search(":|/| to |[¼-¾⅐-⅞]", str(written)):
                self.notices.append(
                    f"{where}: {quote(written)} was read as speeding up; a reduction is {1 / value:.4g}:1."
                )
            return value
        if isinstance(written, Mapping | list | tuple):
            raise InputError(f"takes one value, not {quote(written)}")
        if spec.sort == "count":
            if is_unit(unit, "mm"):
                raise InputError(f"is a count, and cannot be in {quote(unit)}")
            return _require_range(spec, read_count(written), "si")
        if spec.sort == "choice":
            return read_choice(written, spec.choices, spec.aliases)
        if spec.sort == "flag":
            return read_flag(written)
        return self._read_text(spec, written, where)

    def _read_text(self, spec: FieldSpec, written: Any, where: str) -> str:
        text = _strip_quotes(
            str(int(written) if isinstance(written, float) and written.is_integer() else written)
        )
        if len(text) > MAX_TEXT:
            raise InputError(f"is longer than the limit of {MAX_TEXT} characters")
        if spec.name not in _CHAIN_FIELDS:
            return text
        if name := recover_chain_name(text):
            self.notices.append(
                f"{where}: {quote(text)} was read as {name}, which a spreadsheet turns into that date."
            )
        # Tables that have been through a data frame write 40 as 40.0.
        return name or re.sub(r"^(\d+)[.,]0+$", r"\1", text)

    def _read_list(self, spec: FieldSpec, written: Any, unit: str, where: str) -> list[Any]:
        if isinstance(written, str) and written.lstrip().startswith("["):
            written = parse_yaml(written, "the list")
        elif spec.item is float and not isinstance(written, Mapping | list | tuple):
            parts = re.split(r";|, ", written) if isinstance(written, str) else None
            written = [keep_decimal_mark(written, part.strip()) for part in parts] if parts else [written]
        if not isinstance(written, list | tuple):
            raise InputError(f"takes a list, not {quote(written)}")
        if len(written) > MAX_ITEMS:
            raise InputError(f"has {len(written)} entries; the limit is {MAX_ITEMS}")
        if spec.item is str:
            return [str(item).strip() for item in written]
        if spec.item is float:
            return [
                _require_range(spec, self._read_number(spec, item, unit, where), self.system)
                for item in written
            ]
        items = []
        for number, item in enumerate(written, 1):
            if not isinstance(item, Mapping):
                raise InputError(
                    f"takes fields ({join_words(get_field_specs(spec.item), 'and')})", f"{where}[{number}]"
                )
            items.append(self.read(spec.item, item, f"{where}[{number}]."))
        return items

    def _read_quantity(self, spec: FieldSpec, written: Any, unit: str, where: str) -> Any:
        if isinstance(written, str) and not written.isdigit() and len(written) <= MAX_LENGTH:
            written = keep_decimal_mark(written, tidy(_strip_quotes(written)))
            if symbol := _SYMBOLS.get(spec.name.removeprefix("min_").removeprefix("max_")):
                written = keep_decimal_mark(written, symbol.sub("", written))
            refuse_date(written)
            if not spec.unit and (":" in written or " to " in written):
                return _require_range(spec, self._read_ratio(spec, written, where), self.system)
            if spec.unit == "pct":
                written = keep_decimal_mark(written, re.sub(r"^(±|\+/?-) ?", "", written))
        if spec.takes_range and not _is_one_quantity(spec, written, unit) and (ends := _split_range(written)):
            unit = (split_number(ends[1]).unit if isinstance(ends[1], str) else "") or unit
            low, high = (
                _require_range(spec, self._read_number(spec, end, unit, where), self.system) for end in ends
            )
            if low > high:
                raise InputError(f"the range {quote(written)} must run from low to high")
            return low, high
        if isinstance(written, str) and spec.unit and re.search(r"\d ?(to|\.\.) ?\d", written):
            raise InputError(f"takes one value, not a range such as {quote(written)}")
        if spec.takes_percent and re.search(r"%|pct|per ?cent", f"{written} {unit}"):
            percent = read_quantity(written, "pct", self.system, unit).value
            low, high = spec.percent_range
            if not low <= percent <= high:
                raise InputError(f"must be from {low:g} % to {high:g} %")
            return Percent.model_validate({"percent": percent})
        if spec.name == SLOPE and _is_written_in(written, unit, "pct"):
            angle = math.degrees(math.atan(read_quantity(written, "pct", self.system, unit).value / 100))
            return _require_range(spec, angle, self.system)
        if spec.takes_volume_flow and _is_written_in(written, unit, "m3_h"):
            by_volume = replace(spec, unit="m3_h")
            flow = self._read_number(by_volume, written, unit, where)
            return VolumeFlow(m3_h=_require_range(by_volume, flow, self.system))
        if spec.takes_pitches and isinstance(written, str | int | float):
            number = split_number(written)
            if PITCHES.fullmatch(number.unit or unit):
                if not 0 < number.value <= 10_000:
                    raise InputError("must be above 0 and at most 10 000 pitches")
                self._note_other_reading(written, number, where, (1, 500), "")
                return Pitches.model_validate({"pitches": number.value})
        return _require_range(spec, self._read_number(spec, written, unit, where), self.system)

    def _read_ratio(self, spec: FieldSpec, written: str, where: str) -> float:
        if typed := recover_ratio(written):
            self.notices.append(
                f"{where}: {quote(written)} was read as {typed}, which a spreadsheet turns into that time."
            )
        sides = re.split(":| to ", typed or written)
        if len(sides) != 2:
            raise InputError(f"{quote(written)} is not a ratio")
        first, second = (
            self._read_number(spec, keep_decimal_mark(written, side.strip()), "", where) for side in sides
        )
        if second <= 0:
            raise InputError(f"{quote(written)} is not a ratio")
        return first / second

    def _read_number(self, spec: FieldSpec, written: Any, unit: str, where: str) -> float:
        number = read_quantity(written, spec.unit, self.system, unit)
        self._note_other_reading(
            written, number, where, spec.typical or (spec.low or 0, spec.high), spec.unit
        )
        return number.value

    def _note_other_reading(
        self, written: Any, number: Number, where: str, plausible: tuple[float, float], unit: str
    ) -> None:
        other = number.other_reading
        # A table's decimal comma may have led to a figure that nobody means.
        overruled = isinstance(written, DecimalComma) and not plausible[0] <= number.value <= plausible[1]
        if other is not None and (overruled or plausible[0] <= other <= plausible[1]):
            self.notices.append(
                f"{where}: {quote(getattr(written, 'text', written))} was read as "
                f"{show(number.value, unit, self.system, 6)}, not {show(other, unit, self.system, 6)}."
            )


def _is_written_in(written: Any, heading_unit: str, unit: str) -> bool:
    return isinstance(written, str | int | float) and is_unit(
        split_number(written).unit or heading_unit, unit
    )


def _is_one_quantity(spec: FieldSpec, written: Any, unit: str) -> bool:
    """A unit may look like the end of a range, as in `1440 min^-1`."""
    if not isinstance(written, str):
        return False
    try:
        read_quantity(written, spec.unit, "si", unit)
    except InputError:
        return False
    return True


def _split_range(written: Any) -> tuple[Any, Any] | None:
    if isinstance(written, list | tuple) and len(written) == 2:
        return written[0], written[1]
    found = _RANGE.fullmatch(written) if isinstance(written, str) and len(written) <= MAX_LENGTH else None
    if not found or re.search(r"\de$|\d+-\d+/\d", f"{found[1]}\n{written}", re.M | re.I):
        return None
    return keep_decimal_mark(written, found[1]), keep_decimal_mark(written, found[2])


def _require_range(spec: FieldSpec, value: float, system: System) -> Any:
    def word_number(number: float) -> str:
        return f"{number:.3g}" if abs(number) > 1e12 else show(number, spec.unit, system)

    if spec.low is None and value < 1e-9:
        raise InputError(f"must be above zero, not {word_number(value)}")
    if spec.low is not None and value < spec.low:
        raise InputError(f"must be at least {word_number(spec.low)}, not {word_number(value)}")
    if value > spec.high:
        raise InputError(f"must be at most {word_number(spec.high)}, not {word_number(value)}")
    return value

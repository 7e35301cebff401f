"""A number as its cell's format shows it, but never rounded: 7500 as `0.0," kW"` is 7.5 kW."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

_PARTS = re.compile(r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[([^\]]*)\]|[_*].|((?i:general|e[+-])|.)')
_CONDITION = re.compile(r"(<=|>=|<>|[<>=]) *(-?\d+(?:\.\d+)?)")
_RELATIONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq,
    "<>": operator.ne,
}  # fmt: skip
# These name what follows. Any other word is a unit or a currency, which is read behind its number.
_LEADING = re.compile(r".*[=#]|z|no\.?|rs|ansi|iso|din|1:", re.I)
_ORNAMENTS = " +()Øø⌀~≈"
_DIGIT = "\0"


class _Section(NamedTuple):
    condition: tuple[str, float] | None
    scale: float
    before: str
    between: tuple[str, ...]
    """What stands between each two places for a digit."""
    after: str


def _read_section(parts: list[tuple[str, ...]]) -> _Section:
    condition, shown, codes = None, "", ""
    for text, escaped, currency, bracketed, code in parts:
        if found := _CONDITION.fullmatch(bracketed):
            condition = found[1], float(found[2])
        codes += code
        if code.lower() in ("0", "#", "?", "@", "general"):
            shown += _DIGIT
        elif code.lower() not in (",", ".", "/", "e+", "e-"):
            shown += text + escaped + currency + code
    thousands = re.search(r"[0#?](,+)(?![,0#?])", codes)
    scale = (100 if "%" in codes else 1) / 1000 ** len(thousands[1] if thousands else "")
    before, *between, after = shown.split(_DIGIT) if _DIGIT in shown else ("", shown)
    is_whole = not re.search("[./eE]", codes) and any(map(str.strip, between))
    after = after.strip(_ORNAMENTS).rstrip(" -")
    if not ("%" in codes or re.match(r"[-:]|[AB]-\d|[ABH]$", after)):
        after = f" {after}".rstrip()
    return _Section(condition, scale, before.strip(f"{_ORNAMENTS}-"), tuple(between * is_whole), after)


@lru_cache(maxsize=256)
def _read_sections(number_format: str) -> list[_Section]:
    sections: list[list[tuple[str, ...]]] = [[]]
    for part in _PARTS.findall(number_format):
        if part[-1] == ";":
            sections.append([])
        else:
            sections[-1].append(part)
    return [_read_section(parts) for parts in sections]


def _dress(text: str, section: _Section) -> str:
    if _LEADING.fullmatch(section.before):
        return f"{section.before}{text}{section.after}"
    if re.match(r" (?:/|per |ea)", section.after):
        return f"{text} {section.before}".rstrip() + section.after
    return f"{text}{section.after} {section.before}".rstrip()


def show_number(value: float, number_format: str) -> str:
    sections = _read_sections(number_format)
    holding = (
        each
        for each in sections
        if not each.condition or _RELATIONS[each.condition[0]](value, each.condition[1])
    )
    section = next(holding, sections[-1])
    digits = f"{value * section.scale:.15g}"
    if section.between and digits.isdigit():
        # `00"-"0` shows 402 as 40-2.
        count = len(section.between)
        digits = digits.zfill(count + 1)
        digits = digits[:-count] + "".join(map(operator.add, section.between, digits[-count:]))
    return _dress(digits, section)


def show_text(text: str, number_format: str) -> str:
    """A figure that was typed as text may have its unit in the format too: `@" hp"`."""
    has_unit = "@" in number_format and text[-1:].isdigit()
    return _dress(text, _read_sections(number_format)[-1]) if has_unit else text

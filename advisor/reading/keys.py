"""The field that a key or a heading names, and the unit in it."""

import re
from collections.abc import Mapping

from advisor.files.cells import simplify_key
from advisor.files.documents import load_usual_names
from advisor.kinds.problem import FieldSpec
from advisor.lean import compile_later
from advisor.reading.spellings import convert_unit, is_unit

PITCHES = compile_later(r"(?:[x×*] ?)?(?:p|pitch(?:es)?)", re.I)
SLOPE = "inclination"
"""The one angle that may be given in per cent, as the rise over the run."""
_BRACKETED = compile_later(r"([^(\[]*)[(\[](.*)[)\]][\s:*]*", re.S)
_SEPARATORS = compile_later(r"[\s_,/-]+|(?=[%°º])")
_MAX_KEY = 200
_WITH_UNITS = {"driver_rpm": ("driver_speed", "rpm"), "driven_rpm": ("driven_speed", "rpm")}


def _takes_unit(spec: FieldSpec, unit: str) -> bool:
    others = {"pct": spec.takes_percent or spec.name == SLOPE, "m3_h": spec.takes_volume_flow}
    if any(is_taken and is_unit(unit, key) for key, is_taken in others.items()):
        return True
    return is_unit(unit, spec.unit) or (spec.takes_pitches and bool(PITCHES.fullmatch(unit)))


def _find_name(words: str, specs: Mapping[str, FieldSpec]) -> str:
    name = simplify_key(words)
    usual = name if name in specs else load_usual_names("fields").get(name, name)
    return usual if usual in specs else name


def _merge_units(written: list[str], spec: FieldSpec | None) -> str:
    """`power_kw (kW)` names one unit. `power_kw (hp)` names two, and joined they are refused as a unit."""
    units = list(filter(None, written))
    sizes = {
        convert_unit(1, unit, spec.unit, "si") if spec and is_unit(unit, spec.unit) else unit
        for unit in units
    }
    return " or ".join(units if len(sizes) > 1 else units[:1])


def split_key(key: str, specs: Mapping[str, FieldSpec]) -> tuple[str, str]:
    """`Power (hp)`, `Power [hp]`, `Power, hp`, `Power in hp` and `power_hp` all give power and hp."""
    if key in specs or len(key) > _MAX_KEY:
        return key, ""
    if (name := _find_name(key, specs)) in specs:
        return name, ""
    if name in _WITH_UNITS and _WITH_UNITS[name][0] in specs:
        return _WITH_UNITS[name]
    if found := _BRACKETED.fullmatch(key.strip()):
        (name, inner), unit = split_key(found[1].strip(), specs), re.sub(r"^in (?=\S)", "", found[2].strip())
        return name, _merge_units([inner, *re.split(r"[)\]]\s*[(\[]", unit)], specs.get(name))
    for gap in reversed(list(_SEPARATORS.finditer(key))):
        if spec := specs.get(_find_name(key[: gap.start()], specs)):
            rest = key[gap.end() :].strip()
            for written in (rest, re.sub(r"^in[ _]", "", rest, flags=re.I)):
                for unit in (written, re.sub(r"[_ -](per[_ -])?", "/", written), written.replace("_", "")):
                    if _takes_unit(spec, unit):
                        return spec.name, unit
    return name, ""


def is_unit_of(heading: str, unit: str, specs: Mapping[str, FieldSpec]) -> bool:
    spec = specs.get(split_key(heading, specs)[0])
    return bool(spec and unit and _takes_unit(spec, unit))

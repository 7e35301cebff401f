"""The unit of a bare number, as the readers of tables need to know it."""

import math

from advisor.files.headings import UsualUnit
from advisor.reading.spellings import convert_unit, is_unit
from advisor.units import UNITS, System


def describe_usual_unit(key: str, system: System) -> UsualUnit | None:
    def is_spelt(text: str) -> bool:
        return is_unit(text, key) and math.isclose(
            convert_unit(1, text, key, system), convert_unit(1, "", key, system), rel_tol=1e-4
        )

    return UsualUnit(UNITS[key].label(system), is_spelt) if key else None

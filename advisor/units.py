"""Units. A fact's name ends in its unit's key (`chain_speed_m_s`), and values are held in that unit."""

import math
from functools import cache, lru_cache
from typing import Literal, NamedTuple

System = Literal["si", "us"]

INCH_MM = 25.4
FOOT_M = 0.3048
POUND_KG = 0.45359237
GRAVITY = 9.80665
LBF_N = POUND_KG * GRAVITY
HP_KW = 0.74569987


class Unit(NamedTuple):
    measures: str
    si: str
    us: str
    si_per_us: float = 1.0
    us_zero: float = 0.0

    def label(self, system: System) -> str:
        return self.us if system == "us" else self.si

    def to_system(self, value: float, system: System) -> float:
        return value / self.si_per_us + self.us_zero if system == "us" else value

    def from_system(self, value: float, system: System) -> float:
        return (value - self.us_zero) * self.si_per_us if system == "us" else value


UNITS: dict[str, Unit] = {
    "": Unit("number", "", ""),
    "kw": Unit("power", "kW", "hp", HP_KW),
    "rpm": Unit("shaft speed", "rpm", "rpm"),
    "mm": Unit("length", "mm", "in", INCH_MM),
    "m": Unit("length", "m", "ft", FOOT_M),
    "mm2": Unit("area", "mm²", "in²", INCH_MM**2),
    "mm4": Unit("second moment of area", "mm⁴", "in⁴", INCH_MM**4),
    "n": Unit("force", "N", "lbf", LBF_N),
    "nm": Unit("torque", "N·m", "lbf·ft", LBF_N * FOOT_M),
    "c": Unit("temperature", "°C", "°F", 5 / 9, 32.0),
    "m_s": Unit("speed", "m/s", "ft/min", FOOT_M / 60),
    "mpa": Unit("pressure", "MPa", "psi", LBF_N / INCH_MM**2),
    "deg": Unit("angle", "°", "°"),
    "pct": Unit("percentage", "%", "%"),
    "h": Unit("time", "h", "h"),
    "s": Unit("short time", "s", "s"),
    "per_h": Unit("rate", "/h", "/h"),
    "hz": Unit("frequency", "Hz", "Hz"),
    "kg": Unit("mass", "kg", "lb", POUND_KG),
    "kg_m": Unit("mass per length", "kg/m", "lb/ft", POUND_KG / FOOT_M),
    "kg_m3": Unit("density", "kg/m³", "lb/ft³", POUND_KG / FOOT_M**3),
    "t_h": Unit("mass flow", "t/h", "ton/h", 2 * POUND_KG),
    "m3_h": Unit("volume flow", "m³/h", "ft³/h", FOOT_M**3),
    "m3": Unit("volume", "m³", "ft³", FOOT_M**3),
}


@cache
def get_unit_key(name: str) -> str:
    """The key of the unit that a fact's name ends in; empty for a plain number."""
    return max((key for key in UNITS if name.endswith(f"_{key}")), key=len, default="")


def format_number(value: float, significant: int = 4) -> str:
    """A number to so many significant digits, never in exponent form and without trailing zeros."""
    if not math.isfinite(value):
        return "unknown" if math.isnan(value) else "unlimited"
    if abs(value) < 1e-9:
        return "0"
    places = max(0, significant - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{places}f}"
    return text.rstrip("0").rstrip(".") if places else text


def show(
    value: object, unit: str = "", system: System = "si", significant: int = 0, with_unit: bool = True
) -> str:
    """A value as an engineer would write it: `458.6 mm`, `5.79 m/s`, `bath`."""
    if value is True or value is False:
        return "yes" if value else "no"
    if isinstance(value, (float, int)):
        return _show_number(value, unit, system, significant, with_unit)
    return "unknown" if value is None else str(value)


@lru_cache(maxsize=1024)
def _show_number(value: float, unit: str, system: System, significant: int, with_unit: bool) -> str:
    """Remembered, as the same limits are worded for one alternative after another."""
    spec = UNITS[unit]
    number = spec.to_system(value, system)
    if not significant:
        significant = 4 if unit in ("mm", "m", "rpm", "deg") or (not unit and abs(number) >= 100) else 3
        significant += unit == "mm" and system == "si" and abs(number) >= 1000
    if unit == "mm" and system == "us" and math.isfinite(number) and abs(number) >= 0.001:
        # Inches go to a thousandth, so that eighths are exact.
        thousandths = 4 + math.floor(math.log10(abs(number)))
        significant = max(significant, thousandths) if significant > 4 else thousandths
    text = format_number(number, significant)
    if not (with_unit and math.isfinite(number)):
        return text
    return f"{text}°" if unit == "deg" else f"{text} {spec.label(system)}".rstrip()

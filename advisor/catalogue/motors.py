"""The shafts of standard motors, by frame."""

from functools import cache
from typing import Literal

from advisor.catalogue.data import load_records
from advisor.errors import InputError, quote
from advisor.files.documents import Strict
from advisor.lean import compile_later

# An IEC frame's length (S, M, L), its poles and either standard's flange leave the shaft as it is.
_NAME = compile_later(
    r"(IEC|NEMA)?[ -]?D?(\d{2,3})[ -]?(?:(T)[CD]?|[CH]|[SML][A-C]?)?(?:[ -]?[2468])?(?:[ -]?B\d\d?)?"
)
_TWO_POLE_RPM = 2700


class MotorFrame(Strict):
    standard: Literal["IEC", "NEMA"]
    frame: str
    shaft_mm: float
    two_pole_shaft_mm: float | None = None
    status: Literal["two-sources", "one-source", "recalled"]
    most_kw: float | None = None
    """The greatest power that our tables list in this frame."""

    @property
    def name(self) -> str:
        return f"{self.standard} {self.frame}"

    def is_too_small_for(self, power_kw: float) -> bool:
        """Makers fit up to about twice the listed power. A frame with none listed is under the next one."""
        larger = (each for each in load_motor_frames() if each.shaft_mm >= self.shaft_mm and each.most_kw)
        return power_kw > 2 * (self.most_kw or min(each.most_kw or 0 for each in larger))

    def get_shaft_mm(self, rpm: float) -> float:
        return self.two_pole_shaft_mm if self.two_pole_shaft_mm and rpm >= _TWO_POLE_RPM else self.shaft_mm


@cache
def load_motor_frames() -> list[MotorFrame]:
    return load_records("motor-frames.csv", MotorFrame)


def find_motor_frame(name: str) -> MotorFrame:
    if found := _NAME.fullmatch(name.upper().replace("FRAME", "").strip()):
        for each in load_motor_frames():
            if each.frame == found[2] + (found[3] or "") and found[1] in (None, each.standard):
                return each
    raise InputError(
        f"unknown frame {quote(name)}. We list IEC 63 to 315, and NEMA 48, 56 and 143T to 444T; "
        "for any other give driver_shaft",
        "motor_frame",
    )

"""A chain round two sprockets, by the tangent construction. Lengths are in pitches.

The spans are tangent to the pitch circles, and a sprocket holds one link for each tooth in its lap.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Numbers = NDArray[Any]

LINKS_FOR = (
    "links_for(c, z, Z) = (z + Z) / 2 + (Z − z) × s / 180 + 2 × c × cos(s), "
    "where sin(s) = (1 / sin(180 / Z) − 1 / sin(180 / z)) / (2 × c)"
)
CENTRES_FOR = f"centres_for(L, z, Z) is the c, found by iteration, that gives L links in {LINKS_FOR}"

_NEWTON_STEPS = 40
# The error that is left after a step is far smaller than the step.
_CLOSE_ENOUGH = 1e-4
_FEW_CHAINS = 500


def compute_pitch_radius(teeth: Numbers | int) -> Numbers:
    return 0.5 / np.sin(np.pi / teeth)


def compute_tangent(centres: Numbers, step: Numbers) -> tuple[Numbers, Numbers]:
    """Return a span's slant to the line of centres, in radians, and its length; NaN if there is no span.

    `step` is the difference of the two radii, or their sum where the span crosses between the circles.
    """
    slant = np.arcsin(step / centres)
    return slant, centres * np.cos(slant)


def compute_links_for(centres: Numbers, small: Numbers, large: Numbers) -> Numbers:
    """The chain's exact length. NaN where the small pitch circle lies inside the large one."""
    slant, span = compute_tangent(centres, compute_pitch_radius(large) - compute_pitch_radius(small))
    return (small + large) / 2 + (large - small) * slant / np.pi + 2 * span


def compute_centres_for(links: Numbers, small: Numbers, large: Numbers) -> Numbers:
    """The inverse of `links_for`. NaN where the chain is too short to go round the large sprocket."""
    step, spread = compute_pitch_radius(large) - compute_pitch_radius(small), (large - small) / np.pi
    free = np.where(links > large, links - (small + large) / 2, np.nan)[()]
    # The guides' approximation is a little too long, and from that side Newton's method cannot overshoot.
    centres = np.maximum((free + np.sqrt(np.maximum(free**2 - 2 * spread**2, 0))) / 4, step * 1.001)
    return _refine_centres(centres, step, spread, free, _NEWTON_STEPS)


def _refine_centres(
    centres: Numbers, step: Numbers, spread: Numbers, free: Numbers, steps_left: int
) -> Numbers:
    """Take Newton's steps. Most chains need two, so only the very short ones go on."""
    sine = step / centres
    cosine = np.sqrt(1 - sine * sine)
    change = (spread * np.arcsin(sine) + 2 * centres * cosine - free) / (2 * cosine)
    centres, unsettled = centres - change, abs(change) > _CLOSE_ENOUGH
    count = np.count_nonzero(unsettled) if unsettled.ndim else int(unsettled)
    if not (count and steps_left):
        return centres
    if centres.size < _FEW_CHAINS or 2 * count > centres.size:
        return _refine_centres(centres, step, spread, free, steps_left - 1)
    step, spread, free = (np.broadcast_to(each, centres.shape)[unsettled] for each in (step, spread, free))
    centres[unsettled] = _refine_centres(centres[unsettled], step, spread, free, steps_left - 1)
    return centres

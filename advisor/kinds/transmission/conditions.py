"""Reading the machines and the chain of any problem that has `TransmissionProblem`."""

from collections.abc import Iterator
from typing import Any, TypeVar, cast, get_args

import numpy as np

from advisor.catalogue.chains import Catalogue, Chain, Family, Series
from advisor.catalogue.machines import SHOCKS, Machine, Role, find_machine
from advisor.catalogue.names import find_roller_chain
from advisor.catalogue.tolerances import is_same_pitch, load_tolerances
from advisor.engine.candidates import Columns
from advisor.engine.logic import Value
from advisor.errors import InputError, quote
from advisor.kinds.finish import ALLOWABLE_LOAD_PROFILE, get_strength_share, settle_finish
from advisor.kinds.grids import list_counts
from advisor.kinds.problem import list_input_columns
from advisor.kinds.records import Candidate, Context
from advisor.kinds.roller_chain import list_chain_columns
from advisor.kinds.transmission.problem import ShaftProblem, TransmissionProblem
from advisor.units import System, show

C = TypeVar("C", bound=TransmissionProblem)

FREE_PITCH = -1
"""The `chain` fact of a chain that is given only by its pitch."""
_ROLES: tuple[Role, ...] = ("driver", "driven")
_TABLE_4_PROFILE = "csn"
_ROUNDING = 0.99


def _get_chain_roller(problem: TransmissionProblem) -> float | None:
    return problem.roller_diameter if isinstance(problem, ShaftProblem) else None


def _get_machine(problem: TransmissionProblem, role: Role) -> Machine | None:
    """Return None for a name that is only a label, as an unknown one is beside a service factor."""
    try:
        return find_machine(getattr(problem, role) or SHOCKS[0], role)
    except InputError:
        if problem.service_factor is None:
            raise
        return None


def _word_machine(written: str, machine: Machine | None, context: Context) -> str:
    if machine is None:
        return f"{quote(written)} is not a machine that we know, so only the service_factor counts."
    subject = machine.name
    if not machine.exact and machine.name != written.lower():
        subject = f"{quote(written)} is taken as {machine.name}, which"
    words = f"{subject} is classed as {machine.shock} ({machine.basis})"
    if machine.shock_coefficient and context.rulebook.profile == _TABLE_4_PROFILE:
        words += f", with a shock coefficient of {machine.shock_coefficient:g}"
    return words + "."


def _refuse_other_chain(problem: TransmissionProblem, chain: Chain) -> None:
    if problem.series and chain.series != problem.series:
        raise InputError(f"{chain.name} is not of series {problem.series}; leave one of them out", "series")
    if problem.strands and chain.strands != problem.strands:
        raise InputError(
            f"{chain.name} has {chain.strands}; leave strands out, or name that chain", "strands"
        )
    if problem.pitch and not is_same_pitch(chain.pitch_mm, problem.pitch):
        pitch = show(chain.pitch_mm, "mm")
        raise InputError(f"{chain.name} has a pitch of {pitch}; leave pitch out", "pitch")


def interpret_conditions(problem: C, context: Context) -> tuple[C, list[str]]:
    catalogue, notices = context.catalogue, []
    problem = settle_finish(problem, catalogue)
    names: dict[str, Any] = {}
    for role in problem.list_given(*_ROLES):
        machine = _get_machine(problem, cast(Role, role))
        if machine is None or machine.basis:
            notices.append(f"{role}: {_word_machine(getattr(problem, role), machine, context)}")
        if machine:
            names[role] = machine.name
            if machine.carries_passengers and not problem.list_given("passengers"):
                names["passengers"] = True
                notices.append(f"{role}: {machine.name} is taken to carry passengers.")
            if machine.reverses and not problem.list_given("reversing"):
                names["reversing"] = True
                notices.append(f"{role}: {machine.name} is taken as reversing.")
    if problem.chain is not None:
        chain = find_roller_chain(problem.chain, catalogue)
        names["chain"] = chain.name
        _refuse_other_chain(problem, chain)
    elif problem.pitch is None and (figures := problem.list_given(*problem.own_figures)):
        raise InputError("describes one chain, so give `chain` (or `pitch`) with it", figures[0])
    if problem.pitch and (_get_chain_roller(problem) or 0) >= problem.pitch:
        raise InputError("must be smaller than the pitch", "roller_diameter")
    if problem.pitch and problem.chain is None:
        notices += _remark_on_pitch(problem.pitch, context)
    return problem.change(names), notices


def refuse_low_peak(problem: ShaftProblem, running_nm: float, units: System) -> None:
    if isinstance(problem.peak_torque, float) and problem.peak_torque < _ROUNDING * running_nm:
        peak, running = (show(torque, "nm", units) for torque in (problem.peak_torque, running_nm))
        raise InputError(
            f"{peak} is under the running torque of {running}. For a share of that, write 250 %",
            "peak_torque",
        )


def _remark_on_pitch(pitch: float, context: Context) -> list[str]:
    listed = min(context.catalogue.get_column("pitch_mm").tolist(), key=lambda each: abs(each - pitch))
    given, standard = (show(each, "mm", context.units, 5) for each in (pitch, listed))
    if given == standard or abs(listed / pitch - 1) > load_tolerances().near_pitch:
        return []
    use = "select tries the chains of that pitch" if is_same_pitch(listed, pitch) else "it is used as given"
    return [f"pitch: {given} is near the standard {standard}; {use}."]


def list_condition_columns(problem: TransmissionProblem, context: Context | None = None) -> Columns:
    driver, driven = (_get_machine(problem, role) or find_machine(SHOCKS[0], role) for role in _ROLES)
    columns = list_input_columns(problem)
    if isinstance(problem, ShaftProblem) and isinstance(problem.driven_speed, tuple):
        low, high = problem.driven_speed
        columns["wanted_speed_rpm"] = (low + high) / 2
        if low < high:
            columns["speed_tolerance_pct"] = 100 * (high - low) / (high + low)
    return {
        **columns,
        "driver_shock": SHOCKS.index(driver.shock),
        "driven_shock": SHOCKS.index(driven.shock),
        "listed_shock_coefficient": driven.shock_coefficient,
        "machines_given": bool(problem.list_given(*_ROLES)),
        "life_given": bool(problem.list_given("life")),
        "us_units": context is not None and context.units == "us",
        "follows_table_4": context is not None and context.rulebook.profile == _TABLE_4_PROFILE,
        "follows_allowable_load": context is not None and context.rulebook.profile == ALLOWABLE_LOAD_PROFILE,
    }


def list_open_chains(problem: TransmissionProblem, catalogue: Catalogue, searching: bool = True) -> Value:
    """Return the positions of the chains that the problem leaves open. An unrated one must be named."""
    if problem.chain is not None:
        return np.array([catalogue.index(problem.chain)])
    wanted = catalogue.get_column("rated") == 1
    if problem.series:
        wanted &= catalogue.get_column("series", get_args(Series)) == get_args(Series).index(problem.series)
    if problem.pitch:
        wanted &= is_same_pitch(catalogue.get_column("pitch_mm"), problem.pitch)
        if not searching or not wanted.any() or problem.list_given(*problem.own_figures):
            if (problem.strands or 1) > 1:
                raise InputError("needs a chain of the catalogue; give `chain` instead of `pitch`", "strands")
            return np.array([FREE_PITCH])
    if problem.strands:
        wanted &= catalogue.get_column("strands") == problem.strands
    return np.flatnonzero(wanted)


def keep_ordinary_chains(problem: TransmissionProblem, context: Context, chains: Value) -> Value:
    """Return those of the open chains that an engineer reaches for first, or that the user asked for."""
    if problem.chain or is_free_pitch(chains):
        return chains
    catalogue = context.catalogue
    most_strands = problem.strands or context.rulebook.book.get_constant("most_ordinary_strands")
    chains = chains[catalogue.get_column("strands")[chains] <= most_strands]
    ansi = chains[catalogue.get_column("series", get_args(Series))[chains] != get_args(Series).index("B")]
    return ansi if context.units == "us" and len(ansi) else chains


def list_unusual_chains(problem: TransmissionProblem, context: Context) -> Iterator[tuple[Value, Value]]:
    """Yield every open chain with how many run side by side: alone or as a pair, then in larger sets."""
    chains = list_open_chains(problem, context.catalogue)
    larger = list_counts(context.rulebook.book, 3, "searched_parallel_chains").tolist()
    for counts in [[problem.parallel_chains]] if problem.parallel_chains else [[1, 2], larger]:
        yield (
            chains if is_free_pitch(chains) else np.tile(chains, len(counts)),
            np.repeat(counts, len(chains)),
        )


def list_other_chains(problem: TransmissionProblem, context: Context, present: Candidate) -> Value:
    """Return the chains that a fix may use, the present one among them."""
    own = np.array([int(present["chain"])])
    if problem.list_given("pitch", *problem.own_figures):
        return own
    return np.union1d(list_open_chains(problem.change({"chain": None}), context.catalogue), own)


def get_chain_field(context: Context, chain: int) -> dict[str, Any]:
    """Return the field that names the chain at this position; a chain given by its pitch has none."""
    return {} if chain == FREE_PITCH else {"chain": context.catalogue.chains[chain].name}


def is_free_pitch(chains: Value | int) -> bool:
    if isinstance(chains, np.ndarray):
        return chains.size == 1 and bool(chains.item() == FREE_PITCH)
    return bool(chains == FREE_PITCH)


def list_own_chain_columns(
    problem: TransmissionProblem, catalogue: Catalogue, chains: Value | int
) -> Columns:
    """Return the chain's facts, with the problem's own figures in place of the catalogue's."""
    if is_free_pitch(chains):
        columns: Columns = {
            "chain": FREE_PITCH,
            "pitch_mm": problem.pitch,
            "strands": 1,
            "series": get_args(Series).index("other"),
            "family": get_args(Family).index("special"),
            "maker_rated": False,
        }
    else:
        columns = list_chain_columns(catalogue, chains, get_strength_share(problem.finish))
        if problem.tensile_strength:
            columns["listed_strength_n"] = catalogue.get_column("tensile_kn")[chains] * 1000
    own = {
        "tensile_strength_n": problem.tensile_strength,
        "given_tensile_strength_n": problem.tensile_strength,
        "chain_mass_kg_m": problem.chain_mass,
        "roller_diameter_mm": _get_chain_roller(problem),
    }
    return columns | {name: figure for name, figure in own.items() if figure is not None}

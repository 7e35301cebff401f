"""The facts that any kind takes from the roller chain catalogue (declared in knowledge/roller-chain/)."""

from typing import get_args

import numpy as np

from advisor.catalogue.chains import Catalogue, Chain, Family, Series
from advisor.catalogue.sprockets import tabulate_stock
from advisor.engine.candidates import Columns
from advisor.engine.facts import FactBook
from advisor.engine.logic import UNKNOWN, Value

_FIGURES = (
    "strands", "pitch_mm", "roller_diameter_mm", "inner_width_mm", "inner_link_width_mm", "pin_diameter_mm",
    "plate_depth_mm", "transverse_pitch_mm", "bearing_area_mm2",
)  # fmt: skip


def list_chain_columns(catalogue: Catalogue, chains: Value | int, strength_share: float = 1) -> Columns:
    """Return the facts of the chain at a position in the catalogue, or at each of an array of them."""
    return {
        "chain": chains * 1.0,
        "series": catalogue.get_column("series", get_args(Series))[chains],
        "family": catalogue.get_column("family", get_args(Family))[chains],
        "tensile_strength_n": catalogue.get_column("tensile_kn")[chains] * (1000 * strength_share),
        "chain_width_mm": catalogue.get_column("width_mm")[chains],
        "chain_mass_kg_m": catalogue.get_column("mass_kg_m")[chains],
        **{name: catalogue.get_column(name)[chains] for name in _FIGURES},
    }


def list_stock_columns(catalogue: Catalogue, chains: Value | int, teeth: Value | float, role: str) -> Columns:
    stock = tabulate_stock(catalogue)
    width = stock.stocked.shape[1]
    at = chains * width + np.minimum(teeth, width - 1).astype(np.intp)
    return {
        f"{role}_stock": stock.stocked.take(at),
        f"{role}_hub_mm": stock.hub_mm.take(at),
        f"{role}_listed_bore_mm": stock.max_bore_mm.take(at),
    }


def interpolate_makers_rating(chain: Chain, teeth: Value, rpm: Value, exponent: float) -> Value:
    """Return a maker's rating in kW, interpolated between its speeds; unknown above the last one.

    Below the first speed the pull is held constant. The table of the nearest tooth count is scaled by
    the less favourable of the two ways in which the standard's rating varies with teeth.
    """
    rating: Value = UNKNOWN
    nearest = np.inf
    for listed_teeth in sorted({point.teeth for point in chain.ratings}):
        points = sorted((point.rpm, point.power_kw) for point in chain.ratings if point.teeth == listed_teeth)
        speeds, powers = np.log(points).T
        at = np.log(rpm)
        power = np.exp(np.interp(at, speeds, powers) + np.minimum(at - speeds[0], 0))
        share = teeth / listed_teeth
        scaled = np.where(at > speeds[-1] + 1e-9, UNKNOWN, power * np.minimum(share, share**exponent))
        gap = abs(teeth - listed_teeth)
        rating, nearest = np.where(gap < nearest, scaled, rating), np.minimum(gap, nearest)
    return rating


def list_maker_columns(
    book: FactBook, catalogue: Catalogue, chains: Value | int, teeth: Value, rpm: Value
) -> Columns:
    rated = [index for index in np.unique(chains).tolist() if catalogue.chains[index].ratings]
    rating: Value = UNKNOWN
    for index in rated:
        exponent = book.get_constant("impact_teeth_exponent")
        own = interpolate_makers_rating(catalogue.chains[index], teeth, rpm, exponent)
        rating = np.where(chains == index, own, rating)
    return {"maker_rated": np.isin(chains, rated) if rated else False, "maker_rating_kw": rating}


def word_catalogue_caution(chain: Chain) -> list[str]:
    words = {
        "derived": "are worked out from narrower chains; confirm them, and its supply, with a maker",
        "one-source": "rest on one source",
        "recalled": "are recalled and were not checked against a catalogue",
    }
    note = f" ({chain.note})" if chain.note else ""
    return [f"The figures for {chain.name} {words[chain.status]}{note}."] if chain.status in words else []

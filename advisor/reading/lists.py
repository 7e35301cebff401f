"""A user's own price list and chain catalogue."""

import re
from collections import defaultdict
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

from advisor.catalogue.chains import Catalogue, Chain, load_roller_catalogue
from advisor.catalogue.finishes import split_finish
from advisor.catalogue.names import classify_chain, find_roller_chain
from advisor.catalogue.prices import Prices
from advisor.catalogue.tolerances import is_same_pitch
from advisor.errors import InputError, blame_place, join_words, quote, word_path
from advisor.files.choices import NO_CHOICES, TableChoices
from advisor.files.documents import load_usual_names, validate
from advisor.kinds.finish import get_price_factor, get_strength_share, recognise_finish
from advisor.kinds.problem import Problem, about, get_field_specs
from advisor.reading.entries import Cells, ListReader
from advisor.reading.money import merge_currencies, read_price_unit, split_money
from advisor.reading.spellings import is_unit, tidy
from advisor.units import FOOT_M

MAX_CHAINS = 2000


class PriceLine(Problem):
    item: str | None = about("Item")
    chain: str = about("Chain", default=...)
    strands: int | None = about("Strands", high=10)
    teeth: int | None = about("Teeth", low=3, high=1000)
    length: float | None = about("Length that the price is for", unit="m", typical=(0.1, 200))
    unit: str | None = about("What the price is for: m, ft or each")
    # In rupiah or won, a price has six figures.
    price: float | None = about("Price", typical=(0.1, 1e6))
    price_per_m: float | None = about("Price of a metre", typical=(0.1, 1e6))
    price_per_ft: float | None = about("Price of a foot", typical=(0.1, 1e6))
    currency: str | None = about("Currency")
    finish: str | None = about("Finish")


class CatalogueLine(Problem):
    chain: str = about("Name", default=...)
    like: str | None = about("A built-in chain whose figures fill the gaps")
    series: Literal["A", "B", "other"] | None = about("Series", aliases={"ansi": "A", "bs": "B"})
    strands: int | None = about("Strands", high=10)
    pitch: float | None = about("Pitch", unit="mm", low=1, high=1000)
    roller_diameter: float | None = about("Roller diameter", unit="mm", high=1000)
    inner_width: float | None = about("Inner width", unit="mm", high=1000)
    pin_diameter: float | None = about("Pin diameter", unit="mm", high=1000)
    plate_depth: float | None = about("Plate depth", unit="mm", high=1000)
    transverse_pitch: float | None = about("Transverse pitch", unit="mm", high=1000)
    width: float | None = about("Width over the pins", unit="mm", high=2000)
    tensile_strength: float | None = about("Least tensile strength", unit="n", low=500)
    mass: float | None = about("Mass", unit="kg_m", high=1000)
    bearing_area: float | None = about("Bearing area", unit="mm2", high=1e6)
    finish: str | None = about("Finish")
    allowable_load: float | None = about("Allowable load", unit="n", low=20)
    speed: float | None = about("Speed of the rating", unit="rpm", typical=(1, 20_000))
    teeth: int | None = about("Teeth of the rating", low=3, high=1000)
    rated_power: float | None = about("Rated power", unit="kw", typical=(0.01, 2000))
    units: str | None = about("Refused, since to pass over it would misread the figures")


_ITEMS = ("chain", "sprocket", "connecting link")
_PRICES = ("price", "price_per_m", "price_per_ft")
_PRICE_KEY = re.compile(r"(price\w*)(?: \((.*)\))?")


def _is_price_unit(key: str, unit: str) -> bool:
    return key.startswith("price") and read_price_unit(unit) is not None


def _name_price(key: str, lengths: set[str]) -> str:
    """Return the field of a price that its heading or cell says is for one of these lengths."""
    if len(lengths := (lengths | {key.removeprefix("price").removeprefix("_per_")}) - {""}) > 1:
        raise InputError("is given both for a metre and for a foot", key)
    return f"price_per_{lengths.pop()}" if lengths else key


def _extract_currency(cells: Cells) -> Cells:
    """Move the currency out of `$7.72`, `7,72 €/m` and `Price (EUR/m)` to a field of its own."""
    plain: Cells = {}
    currencies = {tidy(str(cells.pop("currency", "")))}
    for key, value in cells.items():
        if heading := _PRICE_KEY.fullmatch(key):
            # A row of units under `Price (EUR)` gives `EUR or m`.
            written = (heading[2] or "").split(" or ")
            units = [unit for each in written if (unit := read_price_unit(each, in_heading=True))]
            if len(units) == len(written):
                if isinstance(value, str) and (money := split_money(value, heading[1].rpartition("_")[2])):
                    value, units = money[0], [*units, *money[1]]
                key = _name_price(heading[1], {unit.length for unit in units})
                currencies |= {unit.currency for unit in units}
        if key in plain:
            raise InputError("is given twice", key)
        plain[key] = value
    if is_unit(str(plain.get("unit", "")), "m") and not any(key.startswith("length") for key in plain):
        plain["length"] = f"1 {plain['unit']}"
    return plain | {"currency": merge_currencies(currencies)}


def _find_with_strands(chain: Chain, strands: int | None, catalogue: Catalogue) -> Chain:
    if strands in (None, chain.strands):
        return chain
    if chain.strands > 1 or chain.is_variant:
        raise InputError(f"{chain.name} does not have {strands} strands")
    return catalogue.find(f"{chain.size}-{strands}")


def _compute_metre_price(line: PriceLine) -> float:
    if line.price_per_m or line.price_per_ft:
        return line.price_per_m or (line.price_per_ft or 0) / FOOT_M
    if not (line.price and line.length):
        raise InputError("a chain needs price_per_m, or price and length_m")
    return line.price / line.length


def read_prices(path: Path, catalogue: Catalogue, choices: TableChoices = NO_CHOICES) -> Prices:
    """Of several prices for one part, the lowest is taken."""
    names = load_usual_names("price_columns")
    reader = ListReader(
        path, PriceLine, names, choices, _PRICES, _extract_currency, _is_price_unit, bears_on_verdicts=False
    )
    by_finish: dict[str, dict[str, dict[Any, float]]] = defaultdict(lambda: {item: {} for item in _ITEMS})
    currencies, skipped = set(), []
    for where, line in reader:
        item = " ".join(re.split(r"[\s_-]+", (line.item or ("sprocket" if line.teeth else "chain")).lower()))
        item = item.removesuffix("s").removeprefix("roller ").replace("master link", "connecting link")
        written, finish = (line.chain, None) if catalogue.has_name(line.chain) else split_finish(line.chain)
        try:
            name = _find_with_strands(find_roller_chain(written, catalogue), line.strands, catalogue).name
        except InputError:
            skipped.append(f"{line.chain} {item} (unknown chain)")
            continue
        finish = catalogue.find(name).finish or finish or recognise_finish(line.finish) or "steel"
        prices = by_finish[finish]
        if item not in prices or not line.list_given(*_PRICES):
            skipped.append(f"{name} {item} (no price)" if item in prices else f"{name} {item}")
            continue
        with blame_place(where):
            if item != "chain":
                line.require(
                    *(("price", "teeth") if item == "sprocket" else ("price",)), purpose=f"for a {item}"
                )
            price = (
                _compute_metre_price(line) / get_price_factor(finish) if item == "chain" else line.price or 0
            )
        key = (name, line.teeth) if item == "sprocket" else name
        prices[item][key] = min(price, prices[item].get(key, price))
        currencies.add(line.currency or "")
    try:
        currency = merge_currencies(currencies)
    except InputError as error:
        raise InputError(f"{path} {error}", "prices") from None
    unused = f"{len(skipped)} price(s) not used: {join_words(skipped[:5], 'and')}"
    lists = {
        name: Prices(currency or "money", each["chain"], each["sprocket"], each["connecting link"])
        for name, each in by_finish.items()
    }
    plain, basis = lists.pop("steel", Prices(currency or "money")), Prices(currency or "money")
    for each in (*lists.values(), plain):
        basis.chain_per_metre.update(each.chain_per_metre)
        basis.sprockets.update(each.sprockets)
    if not basis.chain_per_metre and not basis.sprockets:
        reason = f"{path} prices no chain or sprocket of the catalogue"
        raise InputError(f"{reason}; {unused}" if skipped else reason, "prices")
    notices = [*reader.notices, f"{word_path(path.name)}: {unused}."] if skipped else reader.notices
    return replace(plain, notices=tuple(notices), finished=lists, basis=basis)


def _find_built_in(line: CatalogueLine) -> Chain | None:
    """Return the chain that the line changes, or that it is like."""
    catalogue = load_roller_catalogue()
    base = catalogue.get(line.chain) if classify_chain(line.chain, catalogue) == "roller" else None
    if line.like:
        base = find_roller_chain(line.like, catalogue, "like")
    return base and _find_with_strands(base, line.strands, catalogue)


def _build_own_chain(lines: list[CatalogueLine], source: str) -> Chain:
    figures: dict[str, Any] = {}
    rating = ("speed", "teeth", "rated_power")
    specs = get_field_specs(CatalogueLine)
    for line in lines:
        for name in line.list_given(*(specs.keys() - {"chain", *rating})):
            if figures.setdefault(name, getattr(line, name)) != getattr(line, name):
                raise InputError(f"its rows disagree on {name}")
        if line.list_given(*rating):
            line.require(*rating, purpose="for a rating")
    points = {(line.speed, line.teeth, line.rated_power) for line in lines if line.rated_power}
    if len({point[:2] for point in points}) < len(points):
        raise InputError("it has two ratings for the same speed and teeth")
    like, name = figures.pop("like", None), lines[0].chain
    if not like and recognise_finish(figures.get("finish")) and load_roller_catalogue().get(name):
        raise InputError(
            f"a finish would replace the plain chain. Give it a name of its own, and like: {name}"
        )
    base = _find_built_in(CatalogueLine(chain=name, like=like, strands=figures.get("strands")))
    if base is None and "pitch" not in figures:
        raise InputError("it needs a pitch, or `like` with a built-in chain")
    known = {**base.model_dump(), "sprockets_of": base.sprockets_of or base.name} if base else {}
    if base and not is_same_pitch(base.pitch_mm, figures.pop("pitch", base.pitch_mm)):
        raise InputError(f"its pitch is not that of {base.name}")
    finish = known["finish"] = recognise_finish(figures.pop("finish", None)) or split_finish(name)[1]
    if "tensile_strength" in figures:
        # The catalogue holds a plain chain's strength, of which a finish keeps its share.
        known["tensile_kn"] = figures.pop("tensile_strength") / 1000 / get_strength_share(finish or "steel")
    known |= {specs[field].fact: value for field, value in figures.items()}
    ratings = [{"rpm": rpm, "teeth": teeth, "power_kw": power} for rpm, teeth, power in sorted(points)]
    known |= {"name": name, "iso": ""} if like else {"name": base.name if base else name}
    return validate(Chain, known | {"sources": source, "status": "user", "ratings": ratings}, "")


def _refuse_unit_column(cells: Cells) -> Cells:
    if "units" in cells:
        raise InputError("a column of units is not read; put each unit in its heading or cell: `pitch (in)`")
    return cells


def read_catalogue(path: Path, notices: list[str], choices: TableChoices = NO_CHOICES) -> Catalogue:
    """Return the built-in chains with the user's. A chain has one row for each point of its rating."""
    by_name: dict[str, list[tuple[str, CatalogueLine]]] = {}
    names = load_usual_names("catalogue_columns")
    figures = get_field_specs(CatalogueLine).keys() - {"chain", "strands", "speed", "teeth", "units"}
    reader = ListReader(path, CatalogueLine, names, choices, figures, _refuse_unit_column)
    for where, line in reader:
        with blame_place(where):
            same = None if line.like else _find_built_in(line)
        key = "".join((same.name if same else line.chain).upper().split())
        by_name.setdefault(key, []).append((where, line))
    notices += reader.notices
    if not 0 < len(by_name) <= MAX_CHAINS:
        raise InputError(f"{path} must hold 1 to {MAX_CHAINS} chains, and has {len(by_name)}", "catalogue")
    chains = []
    for entries in by_name.values():
        where, first = entries[0]
        with blame_place(f"{where}: chain {quote(first.chain)}"):
            chains.append(_build_own_chain([line for _, line in entries], word_path(path.name)))
    return Catalogue([*load_roller_catalogue().chains, *chains])

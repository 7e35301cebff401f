"""Stock sprockets."""

from functools import cache, lru_cache
from typing import Annotated, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from advisor.catalogue.chains import Catalogue, Chain, Size
from advisor.catalogue.data import load_tuples


class StockSprocket(NamedTuple):
    chain: str
    teeth: Annotated[int, Field(ge=3)]
    hub_mm: Size | None
    max_bore_mm: Size | None
    source: str
    status: Literal["two-sources", "one-source"]


class Stock(NamedTuple):
    """Tables by a chain's position and tooth count. The last column stands for every larger count."""

    stocked: NDArray[np.bool_]
    hub_mm: NDArray[np.float64]
    max_bore_mm: NDArray[np.float64]


@cache
def _load_by_chain() -> dict[str, list[StockSprocket]]:
    sprockets: dict[str, list[StockSprocket]] = {}
    for sprocket in load_tuples("sprockets.csv", StockSprocket):
        sprockets.setdefault(sprocket.chain, []).append(sprocket)
    return sprockets


def name_sprocket_size(chain: Chain) -> str:
    """Return the chain under whose name its sprockets are sold. A simplex heavy one has the standard's."""
    name = chain.sprockets_of or chain.name
    return name.replace("H-", "-") if chain.strands == 1 else name


def list_stock_sprockets(chain: Chain) -> list[StockSprocket]:
    return _load_by_chain().get(name_sprocket_size(chain), [])


@lru_cache(maxsize=8)
def tabulate_stock(catalogue: Catalogue) -> Stock:
    largest = max(sprocket.teeth for sprockets in _load_by_chain().values() for sprocket in sprockets)
    shape = (len(catalogue.chains), largest + 2)
    stock = Stock(np.zeros(shape, bool), np.full(shape, np.nan), np.full(shape, np.nan))
    for row, chain in enumerate(catalogue.chains):
        if sprockets := list_stock_sprockets(chain):
            teeth = [sprocket.teeth for sprocket in sprockets]
            stock.stocked[row, teeth] = True
            stock.hub_mm[row, teeth] = [sprocket.hub_mm or np.nan for sprocket in sprockets]
            stock.max_bore_mm[row, teeth] = [sprocket.max_bore_mm or np.nan for sprocket in sprockets]
    return stock

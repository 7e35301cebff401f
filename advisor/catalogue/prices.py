"""A user's price list."""

from collections.abc import Mapping
from dataclasses import field, replace

from advisor.lean import record


@record
class Prices:
    """Keyed by the chain's name in the catalogue."""

    currency: str
    chain_per_metre: dict[str, float] = field(default_factory=dict)
    sprockets: dict[tuple[str, int], float] = field(default_factory=dict)
    connecting_links: dict[str, float] = field(default_factory=dict)
    notices: tuple[str, ...] = ()
    finished: Mapping[str, "Prices"] = field(default_factory=dict)
    """The prices of other finishes. A chain's is divided by the factor that the cost puts on its finish."""
    basis: "Prices | None" = None
    """All the prices that show what a unit of the cost index is worth, if there are more than these."""

    def take_finish(self, finish: str) -> "Prices":
        """Return the prices that hold for a chain of this finish. Plain sprockets serve any."""
        if finish == "steel":
            return self
        own = self.finished.get(finish, Prices(self.currency))
        sprockets = self.sprockets | own.sprockets
        return replace(own, sprockets=sprockets, notices=self.notices, basis=self.basis or self)

"""A figure held against its limit."""

from typing import Literal

from advisor.common.units import Kind
from advisor.results.findings import Result

_OFF_THE_SCALE = 1e6


class Margin(Result):
    """`actual` and `limit` are in the working unit of `kind`. The limit is a ceiling if `at_most`, else a floor."""

    name: str
    group: Literal["gears", "catalog", "mounting"]
    actual: float
    limit: float
    kind: Kind = "number"
    at_most: bool
    utilisation: float
    """The fraction of the limit that is used: above 1, it is broken."""
    holds: bool

    @classmethod
    def of(
        cls,
        name: str,
        group: Literal["gears", "catalog", "mounting"],
        actual: float,
        limit: float,
        kind: Kind = "number",
        *,
        at_most: bool,
    ) -> "Margin":
        used, available = (actual, limit) if at_most else (limit, actual)
        return cls(
            name=name,
            group=group,
            actual=actual,
            limit=limit,
            kind=kind,
            at_most=at_most,
            utilisation=min(used / available, _OFF_THE_SCALE) if available > 0 else _OFF_THE_SCALE,
            holds=bool(used <= available),
        )

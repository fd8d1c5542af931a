"""The table of rolling bearings."""

import re
from collections.abc import Mapping
from functools import cache
from typing import NamedTuple, cast

from advisor.knowledge.tables import load_csv
from advisor.results.mounting import BearingType


class Bearing(NamedTuple):
    """One bearing, in mm, N and rpm. The load factors of a deep-groove bearing depend on its load, and are 0 here."""

    designation: str
    type: BearingType
    series: str
    bore: float
    outside: float
    width: float
    dynamic_rating: float
    static_rating: float
    e: float
    x: float
    y: float
    x0: float
    y0: float
    f0: float
    contact_angle: float
    load_centre: float
    """From the back face of the outer ring."""
    grease_speed: float
    oil_speed: float
    mass: float

    @property
    def is_roller(self) -> bool:
        return self.type == "tapered_roller"

    @property
    def is_deep_groove(self) -> bool:
        return self.type == "deep_groove_ball"

    @property
    def life_exponent(self) -> float:
        return 10 / 3 if self.is_roller else 3.0


_COLUMNS = "d_mm D_mm width_mm C_N C0_N e X Y X0 Y0 f0 contact_angle_deg a_mm n_grease_rpm n_oil_rpm mass_kg"


@cache
def bearings() -> Mapping[str, Bearing]:
    return {
        row["designation"]: Bearing(
            row["designation"],
            cast(BearingType, row["type"]),
            row["series"],
            *(float(row[column] or 0) for column in _COLUMNS.split()),
        )
        for row in load_csv("bearings.csv")
    }


def find_bearing(typed: str) -> Bearing | None:
    """The bearing of this designation, in any case, with or without spaces and NSK's own prefix and suffix."""
    name = re.sub(r"\s", "", typed).upper()
    return bearings().get(re.sub(r"^(?:HR)?(3\d{4})(?:X|J|XJ)?$", r"\1", name))

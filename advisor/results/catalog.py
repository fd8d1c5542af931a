"""A stock set as its own publisher's procedure rates it."""

from typing import Literal

from advisor.results.findings import Result

Procedure = Literal["arrow", "paes", "chiaravalli", "house", "none"]


class CatalogRating(Result):
    """Torques and powers are the pinion's. A figure that the procedure does not have is None."""

    procedure: Procedure
    load_factor: float
    """What the procedure asks for: Arrow's overload factor, the service factor of PAES 308."""
    service_factor: float
    """What the set achieves. Where `design_power_w` is given, it is the factor that went into it instead."""
    margin: float
    """Capacity ÷ what the procedure requires: 1 or more holds."""
    pitch_line_speed_m_s: float
    working_torque_nm: float
    rated_torque_nm: float | None = None
    velocity_factor: float | None = None
    allowable_torque_nm: float | None = None
    safety_factor: float | None = None
    """What the publisher advises on top of the load factor."""
    distribution_factor: float | None = None
    design_power_w: float | None = None
    printed_design_power_w: float | None = None
    """By the formula as PAES 308 prints it, which divides where it should multiply."""
    rated_power_w: float | None = None
    printed_choice: str | None = None
    """The set that the printed formula would pick, in words."""
    printed_choice_part: str | None = None

"""What a mounting is designed for: one member's teeth, loads and wishes, and the limits that the rules set."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from advisor.common.units import System
from advisor.engine.outcome import Outcome
from advisor.inputs.mounting import MemberMounting as Wishes
from advisor.knowledge.bearings import Bearing
from advisor.knowledge.shafts import Steel
from advisor.results.mounting import Member as Name


class Corner(NamedTuple):
    position: float
    radius: float


class Teeth(NamedTuple):
    """The axial section of the teeth. Positions run from the middle of the face, away from the apex."""

    toe_root: Corner
    toe_tip: Corner
    heel_tip: Corner
    heel_root: Corner
    toe_depth: float
    heel_depth: float
    mean_radius: float
    mean_to_crossing: float
    pitch_diameter: float
    pitch_angle: float
    module: float


class Forces(NamedTuple):
    tangential: float
    radial: float
    axial: float


class Loads(NamedTuple):
    """Every load is a multiple of the nominal torque, which is the highest sustained one."""

    torque: float
    forces: list[Forces]
    """At nominal torque: in the main direction, and then in the other if the bearings are sized for it."""
    steps: NDArray[np.float64]
    revolution_shares: NDArray[np.float64]
    application_factor: float
    peak: float
    speed: float
    mean_speed: float
    top_speed: float
    reversing: bool


class StockBlank(NamedTuple):
    """What a catalogue prints of a blank."""

    bore: float | None = None
    hub_diameter: float | None = None
    length: float | None = None
    mounting_distance: float | None = None
    ring: bool = False
    """A ring that is bolted to a flange on the shaft."""
    made_to_suit: bool = False
    """It is shaped to the buyer's drawing, and a mounting distance is the least that the maker allows."""


@dataclass(frozen=True)
class Limits:
    lift: float
    outward: float
    deflection_aim: float
    spread_ratio: float
    spread_over_overhang: float
    shaft_over_overhang: float
    life: float
    roller_safety: float
    ball_safety: float
    speed_aim: float
    roller_tilt: float
    ball_tilt: float
    shaft_safety: float
    shaft_safety_aim: float
    key_pressure: float

    @classmethod
    def concluded(cls, rules: Outcome, name: Name) -> "Limits":
        return cls(
            lift=rules.number("lift_limit"),
            outward=rules.number("gear_outward_limit" if name == "gear" else "lift_limit"),
            deflection_aim=rules.number("deflection_aim"),
            spread_ratio=rules.number("least_spread_ratio"),
            spread_over_overhang=rules.number("least_spread_over_overhang"),
            shaft_over_overhang=rules.number("least_shaft_over_overhang"),
            life=rules.number("least_bearing_life"),
            roller_safety=rules.number("least_roller_safety"),
            ball_safety=rules.number("least_ball_safety"),
            speed_aim=rules.number("bearing_speed_aim"),
            roller_tilt=rules.number("roller_tilt_limit"),
            ball_tilt=rules.number("ball_tilt_limit"),
            shaft_safety=rules.number("least_shaft_safety"),
            shaft_safety_aim=rules.number("shaft_safety_aim"),
            key_pressure=rules.number("key_pressure_limit"),
        )

    def static_safety(self, bearing: Bearing) -> float:
        return self.roller_safety if bearing.is_roller else self.ball_safety

    def tilt(self, bearing: Bearing) -> float:
        return self.roller_tilt if bearing.is_roller else self.ball_tilt


@dataclass(frozen=True)
class Member:
    name: Name
    teeth: Teeth
    loads: Loads
    limits: Limits
    wishes: Wishes
    steel: Steel
    """Of a shaft that is a part of its own."""
    system: System
    own_steel: Steel | None = None
    """Of the shaft if the teeth are cut on it; None if the user has named the shaft's steel."""
    stock: StockBlank | None = None
    iron: bool = False
    greased: bool = False
    mate_straddled: bool = False
    blanks: dict[tuple[float, float], Any] = field(default_factory=dict, init=False, compare=False, repr=False)
    """The blanks worked out so far, since many trial layouts share one."""

    @property
    def fixed(self) -> bool:
        return self.wishes.fixes_layout

    def shaft_steel(self, joint: str) -> Steel:
        return self.own_steel if self.own_steel and joint == "integral" else self.steel

    def speed_limit(self, bearing: Bearing) -> float:
        return bearing.grease_speed if self.greased else bearing.oil_speed

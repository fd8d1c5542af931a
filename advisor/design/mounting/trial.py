"""One layout held against its limits. Each part is worked out when it is first asked for, as most trials fail early."""

from functools import cached_property
from typing import Literal

import numpy as np

from advisor.design.mounting.bearing_duty import BearingDuty
from advisor.design.mounting.member import Member
from advisor.design.mounting.shaft import Layout, build_shaft
from advisor.design.mounting.stiffness import Displacement, choose_preload, displacements
from advisor.design.mounting.strength import Strength, shaft_strength

Movement = Literal["lift", "axial yield"]


class Trial:
    """A `..._used` figure is the fraction of a limit that the layout uses: above 1, the limit is broken."""

    def __init__(self, member: Member, layout: Layout) -> None:
        self.member, self.layout, self.limits = member, layout, member.limits
        self.shaft = build_shaft(member, layout)
        self.preload = choose_preload(member, self.shaft)

    @cached_property
    def duty(self) -> BearingDuty:
        return BearingDuty(self.member, self.shaft)

    @cached_property
    def displacements(self) -> list[Displacement]:
        return displacements(self.member, self.shaft, self.duty, self.preload)

    @cached_property
    def strength(self) -> Strength:
        return shaft_strength(self.member, self.shaft, self.duty)

    @cached_property
    def lives(self) -> list[float]:
        """With the preload."""
        if not self.preload:
            return self.duty.lives
        return self.duty.preloaded_lives(self.preload, np.array([each.front_axial_load for each in self.displacements]))

    @cached_property
    def lift(self) -> float:
        return max(abs(each.u_y) for each in self.displacements)

    @cached_property
    def axial_yield(self) -> float:
        return max(abs(each.axial) for each in self.displacements)

    @cached_property
    def inward_yield(self) -> float:
        return max(0.0, *(-min(each.w, each.w_m) for each in self.displacements))

    @cached_property
    def tilts(self) -> list[float]:
        return [max(each.bearing_tilts[index] for each in self.displacements) for index in (0, 1)]

    @property
    def axial_used(self) -> float:
        return max(self.axial_yield / self.limits.outward, self.inward_yield / self.limits.lift)

    @property
    def inward_governs(self) -> bool:
        """Whether the yield into mesh uses more of its limit than the axial yield as a whole."""
        return self.inward_yield / self.limits.lift > self.axial_yield / self.limits.outward

    @property
    def deflection_used(self) -> float:
        return max(self.lift / self.limits.lift, self.axial_used)

    @property
    def governing(self) -> Movement:
        return "lift" if self.lift / self.limits.lift >= self.axial_used else "axial yield"

    def parts(self, movement: Movement) -> dict[str, float]:
        """What a displacement is made of, in the load case where it uses most of its limit."""
        cases = self.displacements
        if movement == "lift":
            return max(cases, key=lambda each: abs(each.u_y)).lift_parts()
        if self.inward_governs:
            case = min(cases, key=lambda each: min(each.w, each.w_m))
            return case.axial_parts(min(case.w, case.w_m))
        case = max(cases, key=lambda each: abs(each.axial))
        return case.axial_parts(case.axial)

    @property
    def speeds_used(self) -> list[float]:
        return [self.member.loads.top_speed / self.member.speed_limit(bearing) for bearing in self.layout.bearings]

    @property
    def statics_used(self) -> list[float]:
        pairs = zip(self.layout.bearings, self.duty.static_safeties, strict=True)
        return [self.limits.static_safety(bearing) / safety for bearing, safety in pairs]

    @property
    def tilts_used(self) -> list[float]:
        return [tilt / self.limits.tilt(each) for each, tilt in zip(self.layout.bearings, self.tilts, strict=True)]

    def rating_used(self, *, preloaded: bool) -> float:
        """How many times stronger the weaker bearing would have to be, for its life and for the peak."""
        lives = zip(self.layout.bearings, self.lives if preloaded else self.duty.lives, strict=True)
        for_life = [float((self.limits.life / life) ** (1 / bearing.life_exponent)) for bearing, life in lives]
        return max(*for_life, *self.statics_used)

    @property
    def bearings_serve(self) -> bool:
        return (
            max(self.speeds_used) <= 1
            and self.rating_used(preloaded=False) <= 1
            and self.rating_used(preloaded=True) <= 1
        )

    @property
    def shaft_safety(self) -> float:
        return min(self.strength.fatigue, self.strength.at_peak)

    @property
    def key_used(self) -> float:
        key = self.shaft.blank.key
        return key.pressure / key.limit if key else 0.0

    @property
    def shaft_holds(self) -> bool:
        return self.deflection_used <= 1 and self.shaft_safety >= self.limits.shaft_safety and self.key_used <= 1

    @property
    def holds(self) -> bool:
        return self.bearings_serve and self.shaft_holds

    @property
    def stiffness_aim_used(self) -> float:
        """A shaft on stand-in bearings may use half of what is aimed at, and leaves them the other half."""
        aim = self.limits.deflection_aim * (1.0 if self.layout.listed else 0.5)
        return max(self.deflection_used / aim, *self.tilts_used)

    @property
    def overhang_used(self) -> float:
        return self.limits.shaft_over_overhang * (self.layout.overhang or 0.0) / self.layout.diameter

    @cached_property
    def aims_used(self) -> float:
        """At most 1 for a layout that needs no warning about its stiffness or strength."""
        return max(self.stiffness_aim_used, self.limits.shaft_safety_aim / self.shaft_safety, self.key_used)

"""What the two bearings of a shaft carry, in each direction of rotation and of a pull, and how long they last."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from advisor.calc.bearing_loads import BEARING_LOADS, mean_load
from advisor.calc.maths import V, cos, sin
from advisor.calc.sheet import Sheet
from advisor.design.mounting.member import Member
from advisor.design.mounting.shaft import Shaft
from advisor.knowledge.shafts import shaft_data

Array = NDArray[np.float64]

NOMINAL, RUNNING, PEAK = range(3)
"""The first columns of the sheet. RUNNING is NOMINAL with the application factor, as are the duty's steps."""
STEPS = slice(3, None)
SIDES = "AB"
_LONGEST_LIFE = 1e9


def nominal_pull(member: Member) -> float:
    """The pull of a belt or chain at nominal torque."""
    wishes = member.wishes
    if wishes.overhung_load is not None:
        return wishes.overhung_load
    if wishes.pulley_diameter and wishes.drive_element:
        factor = shaft_data().pull_factors.values[wishes.drive_element]
        return factor * 2000 * member.loads.torque / wishes.pulley_diameter
    return 0.0


class BearingDuty:
    """Its sheet has a row for each load case, those of the main direction first, and a column for each load."""

    def __init__(self, member: Member, shaft: Shaft) -> None:
        self.member, self.layout = member, shaft.layout
        loads, layout, data = member.loads, shaft.layout, shaft_data()
        running = loads.steps * loads.application_factor
        self.scales = np.concatenate([[1, loads.application_factor, loads.peak], running])
        pull, angle = nominal_pull(member), member.wishes.overhung_load_angle
        count = data.proportions.pull_directions
        angles = [angle or 0.0] if angle is not None or not pull else [360 * i / count for i in range(count)]
        self.main_cases = len(angles)
        # y follows the tangential force, so a pull that stays where it is changes sign when the drive reverses.
        cases = [(*forces, -each % 360 if way else each) for way, forces in enumerate(loads.forces) for each in angles]
        tangential, radial, axial, direction = np.array(list(dict.fromkeys(cases))).T[:, :, None]
        pulls = pull * (np.ones_like(self.scales) if member.wishes.overhung_load else self.scales)
        self.deep_groove = layout.bearings[0].is_deep_groove
        self.locating = int(abs(layout.positions[1]) < abs(layout.positions[0]))
        thrust = axial * self.scales
        given: dict[str, V] = {
            "F_t": tangential * self.scales,
            "F_r": radial * self.scales,
            "F_a": thrust,
            "F_ex": pulls * cos(direction),
            "F_ey": pulls * sin(direction),
            "z_e": shaft.pull_position or 0.0,
            "r_m": member.teeth.mean_radius,
            "n_m": loads.mean_speed,
            "k": data.proportions.induced_thrust if layout.listed and not self.deep_groove else 0.0,
            "F_ae": thrust if layout.arrangement == "indirect" else -thrust,
        }
        if self.deep_groove:
            given["F_ae"] = -np.abs(thrust) if self.locating else np.abs(thrust)
        for side, bearing, position in zip(SIDES, layout.bearings, layout.positions, strict=True):
            e: V = bearing.e
            y: V = bearing.y
            if self.deep_groove:
                table, relative = data.deep_groove, bearing.f0 * np.abs(thrust) / bearing.static_rating
                e, y = (np.interp(relative, table.relative_thrust, column) for column in (table.e, table.y))
            own = {"z_": position, "e_": e, "Y_": y, "X_": bearing.x, "X_0": bearing.x0, "Y_0": bearing.y0}
            own |= {"C_": bearing.dynamic_rating, "C_0": bearing.static_rating, "p_": bearing.life_exponent}
            given |= {name + side: value for name, value in own.items()}
        self.sheet = Sheet(BEARING_LOADS, **given)

    @property
    def cases(self) -> int:
        return len(self.sheet["F_t"])

    def at(self, symbol: str, column: int) -> Array:
        """A symbol's value in each load case."""
        values: Array = self.sheet[symbol][:, column]
        return values

    def nominal(self, symbol: str) -> float:
        """In the main direction, with a pull from its worst side."""
        return float(self.at(symbol, NOMINAL)[: self.main_cases].max())

    def mean_loads(self, index: int, sheet: Sheet | None = None) -> Array:
        loads = (sheet or self.sheet)[f"P_{SIDES[index]}"][:, STEPS]
        return np.asarray(
            mean_load(loads, self.member.loads.revolution_shares, self.layout.bearings[index].life_exponent)
        )

    def _lives(self, sheet: Sheet) -> list[float]:
        worst = sheet.changed(P_mA=self.mean_loads(0, sheet).max(), P_mB=self.mean_loads(1, sheet).max())
        return [min(worst.number(f"L_10h{side}"), _LONGEST_LIFE) for side in SIDES]

    @cached_property
    def lives(self) -> list[float]:
        return self._lives(self.sheet)

    def preloaded_lives(self, preload: float, front_axial_loads: Array) -> list[float]:
        """The lives with the axial load that the preload adds: all of it at rest, less as the load rises.

        `front_axial_loads` are those of the elastic pair at the highest sustained load, in each case.
        """
        added = np.maximum(0.0, front_axial_loads - self.at("A_A", NOMINAL))[:, None]
        along = np.minimum(1.0, self.scales)
        return self._lives(self.sheet.changed(A_A=self.sheet["A_A"] + preload * (1 - along) + added * along))

    @cached_property
    def static_safeties(self) -> list[float]:
        return [min(float(self.at(f"s_0{side}", PEAK).min()), 1e6) for side in SIDES]

    def one_case(self, case: int, column: int, **changes: V) -> Sheet:
        """The sheet of a single load, for the worked calculation."""
        given = {name: self.sheet[name] for name in self.sheet.given}
        single: dict[str, V] = {name: value[case, column] if np.ndim(value) else value for name, value in given.items()}
        return Sheet(BEARING_LOADS, **single | changes)

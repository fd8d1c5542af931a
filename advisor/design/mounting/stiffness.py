"""How far a member moves at the mesh under the highest sustained load, from its shaft and bearings together."""

from functools import cache
from math import copysign, degrees, hypot
from typing import NamedTuple

from advisor.calc import bearing_yield, mesh_displacement
from advisor.calc.beam import Load, flexibility, stretch
from advisor.calc.bearing_yield import Contact
from advisor.design.mounting.bearing_duty import NOMINAL, BearingDuty
from advisor.design.mounting.member import Member
from advisor.design.mounting.shaft import Shaft
from advisor.knowledge.bearings import Bearing
from advisor.knowledge.shafts import shaft_data


class Displacement(NamedTuple):
    """One load case. `given` holds the parts, in the symbols of advisor.calc.mesh_displacement."""

    given: dict[str, float]
    u_x: float
    u_y: float
    theta_x: float
    w: float
    w_m: float
    bearing_tilts: tuple[float, ...]
    """In degrees."""
    front_axial_load: float

    @property
    def axial(self) -> float:
        """The member's yield or that of its teeth, whichever is larger."""
        return max(self.w, self.w_m, key=abs)

    def lift_parts(self) -> dict[str, float]:
        given, sign = self.given, copysign(1, self.u_y)
        spread = given["z_B"] - given["z_A"]
        return {
            "the bending of the shaft": sign * given["u_sy"],
            "the yield of the front bearing": sign * given["u_Ay"] * given["z_B"] / spread,
            "the yield of the rear bearing": -sign * given["u_By"] * given["z_A"] / spread,
        }

    def axial_parts(self, total: float) -> dict[str, float]:
        given = self.given
        parts = {"the axial yield of the bearings": given["w_b"], "the shaft's change in length": given["w_s"]}
        if total != self.w:
            parts["the bending of the shaft"] = -given["r_m"] * given["theta_sx"]
            parts["the radial yield of the bearings"] = -given["r_m"] * (self.theta_x - given["theta_sx"])
        return {name: copysign(1, total) * part for name, part in parts.items()}


@cache
def _contact(bearing: Bearing) -> Contact:
    size = bearing.bore, bearing.outside, bearing.static_rating
    if bearing.is_deep_groove:
        return bearing_yield.deep_groove_contact(*size, bearing.f0)
    kind = bearing_yield.tapered_contact if bearing.is_roller else bearing_yield.angular_contact
    return kind(*size, bearing.contact_angle)


def choose_preload(member: Member, shaft: Shaft) -> float:
    """The user's, or the least that keeps the idle bearing seated, within what the bearings take without harm."""
    wishes, bearings = member.wishes, shaft.layout.bearings
    if bearings[0].is_deep_groove or not shaft.layout.listed or wishes.end_play:
        return 0.0
    if wishes.preload is not None or wishes.end_play is not None:
        return wishes.preload or 0.0
    shares, rating = shaft_data().proportions.preload, min(bearing.dynamic_rating for bearing in bearings)
    thrust = max(abs(forces.axial) for forces in member.loads.forces)
    seated = thrust / 2 ** _contact(bearings[0]).exponent
    return float(f"{min(max(seated, shares['least'] * rating), shares['most'] * rating):.2g}")


def displacements(member: Member, shaft: Shaft, duty: BearingDuty, preload: float) -> list[Displacement]:
    front, rear = shaft.layout.positions
    radius, spread = member.teeth.mean_radius, rear - front
    units = [Load(0, force=1), Load(0, couple=1), *(Load(seat, couple=1) for seat in shaft.held_at)]
    pulled = shaft.pull_position is not None
    matrix = flexibility(
        shaft.steps, front, rear, units + [Load(shaft.pull_position or 0, force=1)] * pulled, shaft.held_at
    )
    responses = [(row[0], row[1], row[4] if pulled else 0.0) for row in matrix[:4]]
    stretches = [stretch(shaft.steps, 0, position) * copysign(1, position) for position in shaft.held_at]
    symbols = ("F_t", "F_r", "F_a", "F_ex", "F_ey", "F_ae", "R_xA", "R_yA", "R_xB", "R_yB")
    found = []
    for case in zip(*(duty.at(symbol, NOMINAL).tolist() for symbol in symbols), strict=True):
        tangential, radial, axial, pull_x, pull_y, thrust, ax, ay, bx, by = case
        in_x = [-radial * force - radius * axial * couple + pull_x * pull for force, couple, pull in responses]
        in_y = [tangential * force + pull_y * pull for force, _, pull in responses]
        loads = hypot(ax, ay), hypot(bx, by)
        shift, yields, front_axial = _bearing_yields(member, duty, loads, axial, thrust, preload)
        soft_a, soft_b = (-each / load if load else 0.0 for each, load in zip(yields, loads, strict=True))
        given = {"z_A": front, "z_B": rear, "r_m": radius, "w_b": shift, "w_s": axial * stretches[thrust < 0]}
        given |= {"u_sx": in_x[0], "theta_sx": in_x[1], "u_Ax": soft_a * ax, "u_Bx": soft_b * bx}
        given |= {"u_sy": in_y[0], "theta_sy": in_y[1], "u_Ay": soft_a * ay, "u_By": soft_b * by}
        across, along = (soft_a * ax, soft_b * bx, front, rear), (soft_a * ay, soft_b * by, front, rear)
        theta_x = float(mesh_displacement.theta_(in_x[1], *across))
        w = float(mesh_displacement.w(shift, given["w_s"]))
        rigid_x, rigid_y = (across[1] - across[0]) / spread, (along[1] - along[0]) / spread
        found.append(
            Displacement(
                given,
                u_x=float(mesh_displacement.u_(in_x[0], *across)),
                u_y=float(mesh_displacement.u_(in_y[0], *along)),
                theta_x=theta_x,
                w=w,
                w_m=float(mesh_displacement.w_m(w, radius, theta_x)),
                bearing_tilts=tuple(degrees(hypot(in_x[i] + rigid_x, in_y[i] + rigid_y)) for i in (2, 3)),
                front_axial_load=front_axial,
            )
        )
    return found


def _bearing_yields(
    member: Member, duty: BearingDuty, radial_loads: tuple[float, float], axial: float, thrust: float, preload: float
) -> tuple[float, tuple[float, ...], float]:
    """The shaft's shift away from the apex, each bearing's radial yield, and the front bearing's axial load."""
    layout = duty.layout
    if not layout.listed:
        return 0.0, (0.0, 0.0), 0.0
    contacts = _contact(layout.bearings[0]), _contact(layout.bearings[1])
    if duty.deep_groove:
        play = shaft_data().unconfirmed.radial_clearance
        each = [
            bearing_yield.deep_groove_yield(contact, play["at_zero_bore"] + play["per_mm"] * bearing.bore, load, axial)
            for contact, bearing, load in zip(contacts, layout.bearings, radial_loads, strict=True)
        ]
        return copysign(each[duty.locating][1], axial), (each[0][0], each[1][0]), 0.0
    pair = bearing_yield.opposed_pair(contacts, radial_loads, thrust, preload, member.wishes.end_play or 0.0)
    return pair.shift if layout.arrangement == "indirect" else -pair.shift, pair.radial, pair.axial_loads[0]

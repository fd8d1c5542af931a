"""The body under the teeth, and how it is joined to its shaft."""

from itertools import starmap
from math import ceil, floor, hypot, radians, sin
from typing import Literal, NamedTuple

from advisor.calc.shaft_strength import KEY_STRENGTH, SHAFT_STRENGTH
from advisor.calc.sheet import Sheet
from advisor.design.mounting.member import Member, StockBlank
from advisor.knowledge.shafts import KeySize, key_size, shaft_data

_FLAT = 55.0  # The pitch angle from which a gear has room within its ring of teeth.


class KeyJoint(NamedTuple):
    size: KeySize
    keys: int
    length: float
    limit: float
    sheet: Sheet

    @property
    def pressure(self) -> float:
        return self.sheet.number("p")


class Blank(NamedTuple):
    joint: Literal["integral", "keyed", "spline_or_fit", "bolted"]
    bore: float | None
    """The shaft's diameter under the hub; for a ring, under the flange that carries it."""
    hub_diameter: float
    front: float
    rim_back: float
    back: float
    locating_face: float
    printed: bool = False
    key: KeyJoint | None = None


def design_blank(member: Member, diameter: float, through: float) -> Blank:
    """The blank for a shaft of this diameter. `through` is the largest bearing seat that it must slide over, if any."""
    if (diameter, through) not in member.blanks:
        member.blanks[diameter, through] = _design(member, diameter, through)
    blank: Blank = member.blanks[diameter, through]
    return blank


def shortened(member: Member, blank: Blank, front: float, back: float) -> Blank:
    """The blank with its hub cut back, as far as it can be, to lie between the user's bearings."""
    if (front <= blank.front and back >= blank.back) or (member.stock and member.stock.length):
        return blank
    teeth = member.teeth
    front = min(max(front, blank.front), web_front(member))
    back = max(min(back, blank.back), teeth.heel_root.position, web_front(member) + teeth.heel_depth / 2)
    blank = blank._replace(front=front, back=back, rim_back=min(blank.rim_back, back))
    blank = blank if blank.printed else blank._replace(locating_face=back)
    if blank.joint != "keyed" or blank.bore is None:
        return blank
    key = _key(member, blank.bore, back - front, fixed=True)
    return blank._replace(key=key, joint="keyed" if key else "spline_or_fit")


def largest_bore(member: Member) -> float:
    """The largest bore whose keyway leaves enough rim under the toe."""
    teeth, stock, data = member.teeth, member.stock or StockBlank(), shaft_data()
    room = teeth.toe_root.radius - data.unconfirmed.rim * teeth.toe_depth
    bore = max(1, floor(2 * room))
    while bore > 1 and bore / 2 + (key.hub_depth if (key := key_size(bore, "metric")) else 0.06 * bore) > room:
        bore -= 1
    if stock.ring and stock.bore:
        return floor(stock.bore / data.proportions.hub_diameter)
    if stock.hub_diameter:
        bore = min(bore, floor(data.proportions.rebore * stock.hub_diameter))
    return max(bore, stock.bore or 0.0)


def _design(member: Member, diameter: float, through: float) -> Blank:
    stock, largest = member.stock or StockBlank(), largest_bore(member)
    if stock.bore and not stock.ring:
        return _least_rebored(member, stock.bore, through, min(diameter, largest))
    blank = _bored(member, min(diameter, largest), straddled=bool(through))
    if member.iron or stock.ring:
        return blank
    if member.stock and not stock.made_to_suit:  # A hub type, whose bore the catalogue does not give
        return _integral(member) if diameter > largest and not _carries(member, blank) else blank
    proportions = shaft_data().proportions
    small = 2 * member.teeth.heel_tip.radius <= proportions.integral_member * diameter
    long_hub = not through and blank.back > max(proportions.overhung_hub * diameter, blank.rim_back + 1)
    return _integral(member) if diameter > largest or (small and (long_hub or not blank.key)) else blank


def _least_rebored(member: Member, bought: float, through: float, largest: float) -> Blank:
    """The stock blank as it is bought, or else with the smallest bore that passes the seat and carries the load."""
    for bore in (bought, *range(floor(bought) + 1, ceil(largest))):
        if bore >= min(through, largest) and _carries(member, blank := _bored(member, float(bore))):
            return blank
    return _bored(member, max(bought, largest))


def _is_flat_gear(member: Member) -> bool:
    return member.name == "gear" and member.teeth.pitch_angle > _FLAT


def web_front(member: Member) -> float:
    """A flat gear is dished to make room for the front bearing of a straddled pinion, if its blank is ours to shape."""
    teeth, stock = member.teeth, member.stock
    if not (_is_flat_gear(member) and member.mate_straddled and (not stock or stock.ring)):
        return teeth.toe_root.position
    return teeth.toe_root.position + shaft_data().proportions.dish * min(teeth.mean_to_crossing, teeth.mean_radius / 3)


def rim_back(member: Member) -> float:
    teeth = member.teeth
    backing = shaft_data().proportions.back_rim * teeth.heel_depth * max(0.4, sin(radians(teeth.pitch_angle)))
    return max(teeth.heel_root.position, web_front(member)) + backing


def _round_back(member: Member, back: float) -> float:
    """A position at or behind this one, which gives a mounting distance in whole half millimetres."""
    crossing = member.teeth.mean_to_crossing
    return ceil(2 * (back + crossing) - 1e-6) / 2 - crossing


def _integral(member: Member) -> Blank:
    teeth = member.teeth
    back = _round_back(member, rim_back(member))
    if member.stock and member.stock.mounting_distance:
        back = max(back, member.stock.mounting_distance - teeth.mean_to_crossing)
    return Blank("integral", None, 2 * teeth.heel_root.radius, web_front(member), back, back, back)


def _bored(member: Member, bore: float, *, straddled: bool = False) -> Blank:
    teeth, stock, proportions = member.teeth, member.stock or StockBlank(), shaft_data().proportions
    front, rim = web_front(member), rim_back(member)
    hub = stock.hub_diameter or min(proportions.hub_diameter * bore, 2 * teeth.heel_root.radius)
    printed = stock.mounting_distance - teeth.mean_to_crossing if stock.mounting_distance else None
    if printed is not None and not (stock.ring or stock.made_to_suit):
        key = _key(member, bore, printed - front, fixed=True)
        joint: Literal["keyed", "spline_or_fit"] = "keyed" if key else "spline_or_fit"
        return Blank(joint, bore, hub, front, min(rim, printed), printed, printed, True, key)
    face = printed if printed is not None and stock.ring else rim
    back = max(rim, printed or rim) + (teeth.heel_depth if stock.ring else 0.0)
    length = max(back - front, proportions.hub_length * bore)
    roomy = straddled and _is_flat_gear(member) and not member.mate_straddled
    key = _key(member, bore, length, fixed=False, one_up_to=proportions.one_key_hub * bore * roomy)
    excess = max(length, key.length if key else 0.0) - (back - front)
    if _is_flat_gear(member) and not member.mate_straddled:
        front, excess = front - excess / 2, excess / 2
    back = _round_back(member, back + excess)
    if stock.ring:
        return Blank("bolted", bore, hub, front, max(rim, face), back, face, printed is not None, key)
    return Blank("keyed" if key else "spline_or_fit", bore, hub, front, rim, back, back, False, key)


def _key(member: Member, bore: float, hub_length: float, *, fixed: bool, one_up_to: float = 0.0) -> KeyJoint | None:
    """One key or two that carry the torque, in a longer hub if need be. A key of the user's is kept as it is.

    Up to the length `one_up_to`, a longer hub is preferred to a second key.
    """
    size, data = key_size(bore, member.system), shaft_data().unconfirmed
    if size is None:
        return None
    limit = member.limits.key_pressure / (2 if member.iron else 1)

    def joint(count: int, length: float) -> KeyJoint:
        torque, counted = member.loads.torque, data.two_keys if count == 2 else 1.0
        dimensions = {"d": bore, "b": size.width, "h": size.height, "t_1": size.shaft_depth}
        return KeyJoint(
            size, count, length, limit, Sheet(KEY_STRENGTH, T=torque, l_k=length, k_n=counted, **dimensions)
        )

    if member.wishes.key_length:
        return joint(1, max(member.wishes.key_length, 1.01 * size.width))
    lengths = [length for length in data.key_lengths if size.width < length <= 1.5 * bore + 2 * size.width]
    inside = [length for length in lengths if length <= hub_length][-1:]
    longer = [] if fixed else [length for length in lengths if length > hub_length]
    options = [(1, length) for length in inside + longer if length <= one_up_to]
    options += [(count, length) for length in inside + longer for count in (1, 2)]
    return next((key for key in starmap(joint, options) if key.pressure <= limit), None)


def _carries(member: Member, blank: Blank) -> bool:
    """Whether a seat of the blank's bore carries the torque, and the bending of an overhung member."""
    assert blank.bore is not None
    if blank.key is None and key_size(blank.bore, member.system):
        return False
    moment = max(
        hypot(each.tangential * blank.back, abs(each.radial) * blank.back + abs(each.axial) * member.teeth.mean_radius)
        for each in member.loads.forces
    )
    loads, notch = member.loads, shaft_data().notches.values["keyseat"]
    running = loads.application_factor
    sheet = Sheet(
        SHAFT_STRENGTH,
        d=blank.bore,
        M=moment / 1000 * running,
        M_p=moment / 1000 * loads.peak,
        K_t=notch.bending,
        K_ts=notch.torsion,
        r=notch.radius * blank.bore,
        **strength_data(member, blank),
    )
    return min(sheet.number("n_f"), sheet.number("n_y")) >= member.limits.shaft_safety_aim


def strength_data(member: Member, blank: Blank) -> dict[str, float]:
    """The torques and the steel of a shaft, in the symbols of the formulas for its strength."""
    loads, steel = member.loads, member.shaft_steel(blank.joint)
    torque = loads.torque * loads.application_factor
    return {
        "T_m": 0.0 if loads.reversing else torque,
        "T_a": torque if loads.reversing else 0.0,
        "T_p": loads.torque * loads.peak,
        "S_ut": steel.tensile,
        "S_y": steel.yield_point,
        "k_e": shaft_data().unconfirmed.reliability_factor,
    }

"""Where two bearings can stand on a shaft: as close to the teeth as the mate allows, and far enough apart."""

from collections.abc import Iterator
from math import ceil, floor

from advisor.design.mounting.blank import Blank, design_blank, largest_bore
from advisor.design.mounting.member import Member
from advisor.design.mounting.room import Room
from advisor.design.mounting.shaft import Layout, lead
from advisor.knowledge.bearings import Bearing
from advisor.knowledge.shafts import shaft_data
from advisor.results.mounting import Arrangement, Style

Pair = tuple[Bearing, Bearing]


def shoulder(bore: float) -> float:
    """The diameter of a straddled shaft between two bearings of this bore."""
    diameter = shaft_data().proportions.shoulder * bore
    step = 1 if diameter < 25 else 5
    return float(step * ceil(diameter / step - 1e-9))


def largest_front_seat(member: Member, diameter: float, *, rebore: bool) -> float:
    """The largest bearing bore that can stand in front of a straddled member."""
    if member.stock and member.stock.bore and not member.stock.ring and not rebore:
        return member.stock.bore
    integral = design_blank(member, diameter, diameter).bore is None
    return min(diameter, 2 * member.teeth.toe_root.radius if integral else largest_bore(member))


def stands_in_front(member: Member, room: Room, diameter: float, bearing: Bearing) -> bool:
    """Whether the shaft reaches a place in front of the teeth that has room for this bearing."""
    blank, teeth = design_blank(member, diameter, bearing.bore), member.teeth
    face = min(blank.front, teeth.toe_tip.position)
    end = room.ahead(bearing, face - room.clearance - bearing.width) + bearing.width
    radius = min(diameter, blank.bore or 2 * teeth.toe_root.radius) / 2
    return room.free_radius(end, face - teeth.heel_depth, touching=False) >= radius


def nearest_behind(member: Member, room: Room, blank: Blank, diameter: float, bearing: Bearing) -> float:
    """The first place behind the blank for a bearing's front face."""
    teeth, gap = member.teeth, 0.0
    if blank.bore is None and diameter > 2 * teeth.heel_root.radius:
        gap = shaft_data().proportions.cutter_runout * teeth.heel_depth
    elif bearing.outside / 2 > blank.hub_diameter / 2:  # The outer ring stands still, and must clear the rim.
        gap = max(0.0, blank.rim_back + room.clearance - blank.back)
    return room.behind(bearing, blank.back + gap)


def least_overhang(member: Member, room: Room, diameter: float, arrangement: Arrangement, bearing: Bearing) -> float:
    start = nearest_behind(member, room, design_blank(member, diameter, 0.0), diameter, bearing)
    return float(max(ceil(start + lead(bearing, arrangement, 0)), ceil(member.teeth.module)))


def layouts(member: Member, room: Room, style: Style, diameter: float, pair: Pair) -> Iterator[Layout]:
    """The layouts to try with this shaft and these bearings, the most compact first."""
    arrangement = member.wishes.arrangement or "indirect"
    if given := member.wishes.bearing_positions:
        yield Layout(diameter, arrangement, pair, (min(given), max(given)))
        return
    place = _overhung if style == "overhung" else _straddled
    for positions in dict.fromkeys(place(member, room, diameter, arrangement, pair)):
        yield Layout(diameter, arrangement, pair, positions)


def _overhung(
    member: Member, room: Room, diameter: float, arrangement: Arrangement, pair: Pair
) -> Iterator[tuple[float, float]]:
    limits, (front, rear) = member.limits, pair
    overhang = least_overhang(member, room, diameter, arrangement, front)
    spacer = overhang - lead(front, arrangement, 0) + front.width + max(room.clearance, 0.2 * diameter)
    least = max(limits.spread_over_overhang * overhang, limits.spread_ratio * member.teeth.pitch_diameter)
    least = max(least, spacer + lead(rear, arrangement, 1) - overhang)
    for wider in shaft_data().proportions.wider_spreads:
        start = room.behind(rear, overhang + wider * least - lead(rear, arrangement, 1))
        yield overhang, float(ceil(start + lead(rear, arrangement, 1)))


def _straddled(
    member: Member, room: Room, diameter: float, arrangement: Arrangement, pair: Pair
) -> Iterator[tuple[float, float]]:
    """First with the member near the middle of its spread, and then with the front bearing close to the teeth."""
    (front, rear), teeth = pair, member.teeth
    blank = design_blank(member, diameter, front.bore)
    spread = member.limits.spread_ratio * teeth.pitch_diameter
    front_lead, rear_lead = lead(front, arrangement, 0), lead(rear, arrangement, 1)
    face = min(blank.front, teeth.toe_tip.position) - room.clearance
    closest = min(face - front.width, -1 - front_lead)
    centred = min(closest, -(1 - shaft_data().proportions.rear_share) * spread - front_lead)
    nearest = nearest_behind(member, room, blank, diameter, rear)
    for wanted in (centred, closest):
        ahead = float(floor(room.ahead(front, wanted) + front_lead))
        behind = room.behind(rear, max(nearest, max(ahead + spread, 1.0) - rear_lead))
        yield ahead, float(ceil(behind + rear_lead))

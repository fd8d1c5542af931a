"""Finds the lightest bearings, with their shaft and positions, that meet every aim. What the user fixed is kept."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, cached_property
from math import ceil, inf, pi, sqrt

from advisor.calc.bearing_loads import mean_load
from advisor.design.mounting.facts import named_bearings
from advisor.design.mounting.member import Member
from advisor.design.mounting.placing import largest_front_seat, layouts, shoulder, stands_in_front
from advisor.design.mounting.room import Room
from advisor.design.mounting.shaft import Layout, stand_in
from advisor.design.mounting.trial import Trial
from advisor.inputs.mounting import LAYOUT_KEYS
from advisor.knowledge.bearings import Bearing, bearings
from advisor.knowledge.shafts import key_size, shaft_data
from advisor.results.mounting import Style

_STEEL_DENSITY = 7.85e-6  # kg/mm³
_PATIENCE = 3  # Trials in a row that bring no gain, after which a series is given up.


def find_layout(member: Member, room: Room, style: Style) -> Trial:
    """The best layout there is. It stands on stand-ins if no bearing in the table serves."""
    if pair := named_bearings(member.wishes):
        diameter = _given_diameter(member) or _diameter(max(bearing.bore for bearing in pair), style)
        trials = [Trial(member, layout) for layout in layouts(member, room, style, diameter, pair)]
        return min(trials, key=lambda trial: (not trial.holds, _rank(trial, room)))
    found = _Search(member, room, style).run()
    if found and found.shaft_holds:
        return found
    unlisted = on_stand_ins(member, room, style)
    if found:  # It is too soft or too weak. That is the table's fault if it has no bearing for a thicker shaft.
        able = (each.bore for each in _by_weight() if member.loads.top_speed <= member.speed_limit(each))
        if not (unlisted.shaft_holds and unlisted.layout.diameter > max(able)):
            return found
    if member.fixed:  # If other dimensions would let a bearing serve, it is these that fail, and not the table.
        freely = _Search(set_free(member), room, style).run()
        at_fault = not unlisted.shaft_holds or (freely and freely.shaft_holds)
        return (_strongest(member, room, style) if at_fault else None) or unlisted
    return (_listed_in_place(unlisted, room) if unlisted.shaft_holds else None) or unlisted


def set_free(member: Member) -> Member:
    """The member without the dimensions that the user fixed. Its style, steel and pull stay."""
    return replace(member, wishes=member.wishes.changed(dict.fromkeys(LAYOUT_KEYS)))


def _listed_in_place(unlisted: Trial, room: Room) -> Trial | None:
    """Bearings that serve where the stand-ins are, which the search has not tried on that shaft."""
    member, layout = unlisted.member, unlisted.layout
    wishes = member.wishes.changed({"shaft_diameter": layout.diameter, "bearing_positions": layout.positions})
    found = _Search(replace(member, wishes=wishes), room, layout.style).run()
    return Trial(member, found.layout) if found and found.shaft_holds and not room.clashes(found.shaft) else None


def _given_diameter(member: Member) -> float | None:
    wishes = member.wishes
    if wishes.shaft_diameter or not wishes.shaft_steps:
        return wishes.shaft_diameter
    places = wishes.bearing_positions or ()
    seats = [step.diameter for step in wishes.shaft_steps for place in places if step.start <= place <= step.end]
    return min(seats or [step.diameter for step in wishes.shaft_steps])


def _stock_bore(member: Member) -> float:
    """The printed bore of a stock member that sits on the shaft itself; otherwise 0."""
    return (member.stock.bore or 0.0) if member.stock and not member.stock.ring else 0.0


def _diameter(bore: float, style: Style) -> float:
    return bore if style == "overhung" else shoulder(bore)


@cache
def _by_weight() -> list[Bearing]:
    """By the weight of a pair, with a steel shaft three diameters long.

    Single deep-groove bearings float too much to hold a bevel gear, so only the user can ask for them.
    """
    opposed = (each for each in bearings().values() if not each.is_deep_groove)
    return sorted(opposed, key=lambda each: 2 * each.mass + _STEEL_DENSITY * 3 * pi / 4 * each.bore**3)


def _fitting(member: Member, style: Style) -> list[Bearing]:
    """The bearings that suit the shaft, if the user has fixed one."""
    diameter = _given_diameter(member)
    if diameter is None:
        return [each for each in _by_weight() if _diameter(each.bore, style) >= _stock_bore(member)]
    bores = {each.bore for each in _by_weight()}
    chosen = {max((bore for bore in bores if fits(bore) <= diameter), default=0.0) for fits in (float, shoulder)}
    chosen = {max(chosen)} if style == "overhung" else chosen
    return [each for each in _by_weight() if each.bore in chosen and each.bore >= 0.7 * diameter]


def _rank(trial: Trial, room: Room) -> tuple[bool, bool, float]:
    """Lower is better; (False, False, 1.0) meets every aim."""
    return bool(room.clashes(trial.shaft)), not trial.shaft_holds, _shortfall(trial)


def _is_worth_it(heavier: tuple[bool, bool, float], lighter: tuple[bool, bool, float]) -> bool:
    """Of two layouts that both miss an aim, the heavier must be clearly better."""
    return (*heavier[:2], heavier[2] * (1.0 if heavier[2] == 1 else 1.05)) < lighter


def _shortfall(trial: Trial) -> float:
    member, blank = trial.member, trial.shaft.blank
    shortfall = max(1.0, trial.aims_used)
    if not (member.wishes.bearing_positions and member.wishes.shaft_diameter):
        shortfall = max(shortfall, trial.overhang_used)
    could_be_keyed = blank.bore == trial.layout.diameter and key_size(blank.bore, member.system)
    return max(shortfall, 1.05) if blank.joint == "spline_or_fit" and could_be_keyed else shortfall


class _Search:
    """Tries bearings from the lightest up. A failed trial says how much larger the next of its series must be."""

    def __init__(self, member: Member, room: Room, style: Style) -> None:
        self.member, self.room, self.style = member, room, style
        self.diameter = _given_diameter(member)
        self.best: tuple[tuple[bool, bool, float], Trial] | None = None

    def run(self) -> Trial | None:
        member = self.member
        able = self._could_carry(_fitting(member, self.style))
        used = {each: member.loads.top_speed / member.speed_limit(each) for each in able}
        easy = [each for each in able if used[each] <= member.limits.speed_aim]
        pressed = [each for each in able if member.limits.speed_aim < used[each] <= 1]
        may_rebore = self.style == "straddle" and _stock_bore(member) > 0
        for candidates in (easy, pressed):
            for rebore in (False, True) if may_rebore else (False,):
                if self._through(candidates, rebore):
                    break
            if self.best and self.best[0] == (False, False, 1.0):
                break
        return self.best[1] if self.best else None

    def _could_carry(self, candidates: list[Bearing]) -> list[Bearing]:
        """A bound that needs no layout: one bearing takes half the tooth force or more, and one all the thrust."""
        loads, wishes = self.member.loads, self.member.wishes
        share = 0.0 if wishes.overhung_load or wishes.pulley_diameter else 1.0 if self.style == "overhung" else 0.5
        radial, thrust = share * loads.forces[0].tangential, max(abs(each.axial) for each in loads.forces)
        turns = 60 * loads.mean_speed * self.member.limits.life / 1e6
        needed = {
            p: float(loads.application_factor * mean_load(loads.steps, loads.revolution_shares, p) * turns ** (1 / p))
            for p in {each.life_exponent for each in candidates}
        }
        return [
            each
            for each in candidates
            if each.dynamic_rating >= needed[each.life_exponent] * max(radial, each.y * thrust)
        ]

    def _through(self, candidates: list[Bearing], rebore: bool) -> bool:
        """Whether one of these meets every aim."""
        least_rating: dict[str, float] = {}
        least_bore: dict[str, float] = {}
        record: dict[str, tuple[float, int]] = {}
        thinnest = 0.0 if self.diameter else thinnest_shaft(self.member)
        for bearing in candidates:
            series = bearing.series
            lowest, misses = record.get(series, (inf, 0))
            if (
                misses >= _PATIENCE
                or bearing.dynamic_rating < least_rating.get(series, 0.0)
                or bearing.bore < max(least_bore.get(series, 0.0), thinnest)
            ):
                continue
            weak, short = inf, inf
            for layout in self._layouts(bearing, rebore):
                trial = Trial(self.member, layout)
                if self._is_absurd(trial):
                    continue
                if not trial.bearings_serve:
                    weak = min(weak, max(1.0, trial.rating_used(preloaded=False)))
                    if weak > 1.3:
                        break
                    continue
                rank = _rank(trial, self.room)
                if self.best is None or _is_worth_it(rank, self.best[0]):
                    self.best = rank, trial
                if rank == (False, False, 1.0):
                    return True
                short = min(short, rank[2])
                if short > 1.6:
                    break
            if short < inf:  # Nothing stiffens faster than with the fourth power of the diameter.
                least_bore[series] = 0.0 if self.diameter else bearing.bore * short**0.25
                record[series] = (short, 0) if short < 0.97 * lowest else (lowest, misses + 1)
            elif weak < inf:
                least_rating[series] = 0.85 * weak * bearing.dynamic_rating
        return False

    def _is_absurd(self, trial: Trial) -> bool:
        """A shaft far thicker than the member that it carries, or bearings inside one another."""
        if trial.shaft.seats[0].end > trial.shaft.seats[1].start:
            return True
        thickest = max(2 * shaft_data().proportions.integral_shaft * self.member.teeth.heel_tip.radius, 20.0)
        return not self.diameter and trial.layout.diameter > thickest

    def _layouts(self, bearing: Bearing, rebore: bool) -> Iterator[Layout]:
        diameter = self.diameter or _diameter(bearing.bore, self.style)
        front = bearing if self.style == "overhung" else self._front(bearing, diameter, rebore)
        if front:
            yield from layouts(self.member, self.room, self.style, diameter, (front, bearing))

    def _front(self, rear: Bearing, diameter: float, rebore: bool) -> Bearing | None:
        """The rear bearing's twin; or, where that has no room, the strongest smaller one of its type that has."""
        member, placed = self.member, bool(self.member.wishes.bearing_positions)
        largest = largest_front_seat(member, diameter, rebore=rebore or placed)
        if rear.bore <= largest and (placed or stands_in_front(member, self.room, diameter, rear)):
            return rear
        if not stands_in_front(member, self.room, diameter, _by_weight()[0]):
            return None
        lighter = (each for each in self._by_capacity if each.type == rear.type and each.mass < rear.mass)
        fitting = (each for each in lighter if each.bore <= min(largest, rear.bore))
        return next((each for each in fitting if stands_in_front(member, self.room, diameter, each)), None)

    @cached_property
    def _by_capacity(self) -> list[Bearing]:
        """The bearings that take the speed, the longest-lived under this member's mix of loads first."""
        member, thrust = self.member, max(abs(each.axial) for each in self.member.loads.forces)
        radial = member.loads.forces[0].tangential / 2
        able = [each for each in _by_weight() if member.loads.top_speed <= member.speed_limit(each)]
        return sorted(able, key=lambda each: max(radial, each.x * radial + each.y * thrust) / each.dynamic_rating)


def thinnest_shaft(member: Member) -> float:
    """No shaft is thinner than one that the torque alone would bring to its tensile strength at a keyseat."""
    torque = 1000 * member.loads.torque * member.loads.application_factor
    stress = member.steel.tensile / (sqrt(3) * 2 * member.limits.shaft_safety)
    return float((16 * torque / (pi * stress)) ** (1 / 3))


def _strongest(member: Member, room: Room, style: Style) -> Trial | None:
    """The user's shaft on the best bearings that go on it, to show by how much it fails."""
    diameter = _given_diameter(member)
    fitting = _fitting(member, style)
    if not (diameter and fitting):
        return None
    pairs = [(each, each) for each in fitting if each.bore == max(each.bore for each in fitting)]
    trials = [Trial(member, next(layouts(member, room, style, diameter, pair))) for pair in pairs]
    return min(trials, key=lambda trial: (max(1.0, *trial.speeds_used), trial.rating_used(preloaded=False)))


def on_stand_ins(member: Member, room: Room, style: Style) -> Trial:
    """The thinnest shaft that is stiff and strong enough by itself."""
    given = _given_diameter(member)
    diameter = max(4.0, thinnest_shaft(member), _stock_bore(member))
    trials: list[Trial] = []
    while len(trials) < 40:
        diameter = given or float(ceil(diameter) if diameter < 20 else 5 * ceil(diameter / 5))
        rear = stand_in(diameter)
        front = rear if style == "overhung" else _front_stand_in(member, diameter)
        latest = [Trial(member, layout) for layout in layouts(member, room, style, diameter, (front, rear))]
        trials += latest
        short = min(_shortfall(trial) for trial in latest)
        if given or short <= 1 or diameter > 3 * member.teeth.heel_tip.radius:
            break
        diameter *= max(1.02, short**0.25)
    return min(trials, key=lambda trial: (not trial.shaft_holds, _rank(trial, room)))


def _front_stand_in(member: Member, diameter: float) -> Bearing:
    """In front of a pinion there is room only for a small bearing."""
    share = shaft_data().proportions.unlisted_bearing["pinion_nose"] if member.name == "pinion" else 1.0
    return stand_in(max(1.0, share * largest_front_seat(member, diameter, rebore=True) // 1))

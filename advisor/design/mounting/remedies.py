"""Changes that bring the user's failing layout within its limits. Each is recomputed before it is offered."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from math import ceil, floor
from typing import Any

from advisor.common.units import System, format_quantity
from advisor.design.mounting.member import Member
from advisor.design.mounting.placing import least_overhang
from advisor.design.mounting.room import Room
from advisor.design.mounting.search import find_layout, set_free
from advisor.design.mounting.trial import Trial
from advisor.knowledge.bearings import Bearing, bearings
from advisor.knowledge.shafts import shaft_data
from advisor.results.mounting import Remedy

Option = tuple[str, Trial]


def as_input(trial: Trial) -> dict[str, Any]:
    """The keys of an inquiry that give this layout."""
    layout = trial.layout
    keys = {
        "style": layout.style,
        "bearing_positions": layout.positions,
        "arrangement": layout.arrangement,
        "shaft_diameter": layout.diameter,
        "bearings": tuple(bearing.designation for bearing in layout.bearings) if layout.listed else None,
    }
    return trial.member.wishes.changed(keys).as_mapping()


def find_remedies(failing: Trial, room: Room) -> list[Remedy]:
    kinds = (_thicker_shaft(failing), _less_overhang(failing, room), _other_bearings(failing), _no_play(failing))
    found = [option for options in kinds if failing.layout.listed and (option := _least(options, failing, room))]
    if anew := _least(_new_layout(failing, room), failing, room):
        thinnest = min((trial.layout.diameter for _, trial in found if trial.aims_used <= 1), default=None)
        if thinnest is None:
            found.append(anew)
        elif thinnest > shaft_data().proportions.clumsy_shaft * anew[1].layout.diameter:
            found.insert(0, anew)
    return [
        Remedy(
            member=failing.member.name,
            text=text,
            lift_mm=trial.lift,
            axial_yield_mm=trial.axial_yield,
            life_h=min(trial.lives),
            input=as_input(trial),
        )
        for text, trial in found
    ]


def _least(options: Iterable[Option], failing: Trial, room: Room) -> Option | None:
    """The first option that leaves the housing its share; failing that, the first that keeps the limits."""
    known_clashes, holding = set(room.clashes(failing.shaft)), None
    for option in options:
        trial = option[1]
        if trial.layout.listed and trial.holds and known_clashes.issuperset(room.clashes(trial.shaft)):
            if trial.aims_used <= 1:
                return option
            holding = holding or option
    return holding


def diameter_text(diameter: float, system: System) -> str:
    """A shaft for metric bearings is a metric size, whatever units the user works in."""
    own = format_quantity(diameter, "length", system)
    return f"{diameter:g} mm ({own})" if system == "us" and diameter == round(diameter) else own


def _a_shaft(diameter: float, system: System) -> str:
    size = diameter_text(diameter, system)
    return f"{'an' if re.match(r'8|1[18](?![0-9])', size) else 'a'} {size} shaft"


def _length(member: Member, value: float) -> str:
    return format_quantity(value, "length", member.system)


def _without(member: Member, *keys: str) -> Member:
    return replace(member, wishes=member.wishes.changed(dict.fromkeys(keys)))


def _thicker_shaft(failing: Trial) -> Iterator[Option]:
    layout, member = failing.layout, _without(failing.member, "shaft_steps")
    front, rear = layout.bearings
    shoulder = max(0.0, layout.diameter - max(front.bore, rear.bore))
    thinnest = min((step.diameter for step in failing.member.wishes.shaft_steps or ()), default=layout.diameter)
    sizes = [each for each in bearings().values() if each.series == rear.series and each.bore + shoulder > thinnest]
    for bearing in sizes[:12]:
        if bearing.bore + shoulder <= 3 * member.teeth.heel_tip.radius:
            pair = layout.bearings if bearing.bore <= min(front.bore, rear.bore) else (bearing, bearing)
            changed = layout._replace(diameter=bearing.bore + shoulder, bearings=pair)
            plain = " without steps" if failing.member.wishes.shaft_steps else ""
            text = f"{_a_shaft(changed.diameter, member.system)}{plain} in {changed.bearing_names} bearings"
            yield text, Trial(member, changed)


def _less_overhang(failing: Trial, room: Room) -> Iterator[Option]:
    layout, member = failing.layout, failing.member
    overhang, rear = layout.positions
    if overhang <= 0 or member.wishes.shaft_steps:
        return
    most = floor(overhang - least_overhang(member, room, layout.diameter, layout.arrangement, layout.bearings[0]))
    for less in sorted({ceil(most * part / 12) for part in range(1, 13)} if most > 0 else ()):
        text = f"{_length(member, less)} less overhang, with the front bearing at {_length(member, overhang - less)}"
        yield text, Trial(member, layout._replace(positions=(overhang - less, rear)))


def _other_bearings(failing: Trial) -> Iterator[Option]:
    layout = failing.layout

    def of_series(series: str, like: Bearing) -> Bearing | None:
        return next((each for each in bearings().values() if each.series == series and each.bore == like.bore), None)

    same_bore = [each for each in bearings().values() if each.bore == layout.bearings[1].bore]
    for rear in sorted(same_bore, key=lambda each: each.mass):
        if not rear.is_deep_groove and (front := of_series(rear.series, layout.bearings[0])):
            changed = layout._replace(bearings=(front, rear))
            yield f"{changed.bearing_names} bearings on the same shaft", Trial(failing.member, changed)


def _no_play(failing: Trial) -> Iterator[Option]:
    wishes = failing.member.wishes
    if wishes.end_play is not None or wishes.preload is not None:
        trial = Trial(_without(failing.member, "end_play", "preload"), failing.layout)
        yield f"a preload of {format_quantity(trial.preload, 'force', trial.member.system)}", trial


def _new_layout(failing: Trial, room: Room) -> Iterator[Option]:
    member = set_free(failing.member)
    trial = find_layout(member, room, failing.layout.style)
    layout = trial.layout
    front, rear = (_length(member, position) for position in layout.positions)
    text = f"{_a_shaft(layout.diameter, member.system)} in {layout.bearing_names} bearings at {front} and {rear}"
    if failing.member.wishes.end_play is not None or failing.member.wishes.preload is not None:
        text += f", with a preload of {format_quantity(trial.preload, 'force', member.system)}"
    yield text, trial

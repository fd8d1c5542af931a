"""Mounts the two members one after the other, the second in the room that the first leaves."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from advisor.calc.clearance import Frustum
from advisor.calc.mesh_displacement import RELATIVE_DISPLACEMENT
from advisor.calc.sheet import Line, Sheet
from advisor.design.gearset import top_speed
from advisor.design.mounting import present
from advisor.design.mounting.findings import Facts, findings
from advisor.design.mounting.member import Member
from advisor.design.mounting.reading import read_members
from advisor.design.mounting.remedies import find_remedies
from advisor.design.mounting.room import Room
from advisor.design.mounting.search import find_layout, on_stand_ins, thinnest_shaft
from advisor.design.mounting.shaft import all_parts, toothed_parts
from advisor.design.mounting.trial import Trial
from advisor.design.mounting.working import member_lines
from advisor.engine.outcome import Outcome
from advisor.knowledge.backlash import assembly_backlash
from advisor.results.mounting import Assembly, Mounting, Style

if TYPE_CHECKING:
    from advisor.design.gearset import GearSet
    from advisor.design.job import Job

_RELATIVE = {
    "pinion_axial_mm": "P",
    "gear_axial_mm": "G",
    "offset_mm": "E",
    "shaft_angle_change_deg": "Delta_Sigma",
    "backlash_change_mm": "Delta_j",
}


@dataclass(frozen=True)
class Mounted:
    result: Mounting
    facts: Facts
    given_fails: bool
    """What the user fixed breaks a limit."""
    no_room: bool
    """The set leaves no room for a stiff mounting, so that another one may do better."""
    no_bearing: bool
    """No bearing in the table serves one of the members. The gears stand."""
    _trials: tuple[Trial, Trial]
    _relative: Sheet

    def lines(self) -> list[Line]:
        lines = [line for trial in self._trials for line in member_lines(trial)]
        return lines if self.no_bearing else lines + self._relative.lines(_RELATIVE.values())


class _Axes(NamedTuple):
    shaft_angle: float
    offset: float

    def room(self, member: Member, mate: Trial) -> Room:
        return Room(member, mate.member, all_parts(mate.member, mate.shaft), *self)


def mount(job: Job, gears: GearSet, geometry: Sheet, *, keep_style: bool, what_if: bool = False) -> Mounted:
    """`keep_style` forbids a style other than the one that the rules conclude, as when the rating is final.

    `what_if` asks only for the verdict on the user's own layout: it seeks no remedies, and no bearings for the mate.
    """
    size = {"gear_diameter": geometry.number("d_e2"), "gear_ratio": geometry.number("u")}
    rules = job.judge(gear_type=gears.type, pitch_line_speed=float(top_speed(job, geometry)), **size)
    styles: dict[str, Style] = {
        name: "straddle" if rules.text(f"{name}_style") == "straddle" else "overhung" for name in ("pinion", "gear")
    }
    axes = _Axes(geometry.number("Sigma"), geometry.number("a"))
    members = read_members(job, gears, geometry, rules)
    first, second = members[::-1] if members[1].fixed and not members[0].fixed else members

    room = Room(first, second, _provisional(second, styles[second.name]), *axes)
    one = _best(first, room, styles[first.name], keep_style)
    if first.name == "pinion":
        second = replace(second, mate_straddled=one.layout.style == "straddle")
    room = axes.room(second, one)
    if what_if and not second.fixed:
        two = on_stand_ins(second, room, styles[second.name])
    else:
        two = _best(second, room, styles[second.name], keep_style or second.name == "pinion")
    rooms = {first.name: axes.room(first, two), second.name: room}
    pinion, gear = (one, two) if first.name == "pinion" else (two, one)

    relative = _relative_displacement(pinion, gear, geometry)
    result = _result(job, (pinion, gear), [rooms["pinion"], rooms["gear"]], relative, geometry, rules)
    failing = [trial for trial in (pinion, gear) if _fails(trial)]
    if not what_if:
        result.remedies = [remedy for trial in failing for remedy in find_remedies(trial, rooms[trial.member.name])]
    facts = findings([trial for trial in (pinion, gear) if trial.member.fixed or not what_if], result)
    if changed := [trial for trial in (pinion, gear) if trial.layout.style != styles[trial.member.name]]:
        words = [
            f"the {trial.member.name} is {trial.layout.style.replace('straddle', 'straddled')}" for trial in changed
        ]
        facts |= {f"{trial.member.name}_style": trial.layout.style for trial in changed}
        facts["style_departure"] = " and ".join(words).capitalize()
    free = [(trial, each) for trial, each in ((pinion, result.pinion), (gear, result.gear)) if not trial.member.fixed]
    return Mounted(
        result,
        facts,
        given_fails=bool(failing),
        no_room=any(each.clashes or not trial.shaft_holds for trial, each in free),
        no_bearing=not (pinion.layout.listed and gear.layout.listed),
        _trials=(pinion, gear),
        _relative=relative,
    )


def _fails(trial: Trial) -> bool:
    return trial.member.fixed and not (trial.holds if trial.layout.listed else trial.shaft_holds)


def _provisional(mate: Member, style: Style) -> list[Frustum]:
    """The mate before it is mounted: its teeth, on a shaft of a likely size."""
    teeth = mate.teeth
    radius = (mate.wishes.shaft_diameter or min(2 * thinnest_shaft(mate), teeth.toe_root.radius)) / 2
    start = -0.7 * teeth.pitch_diameter if style == "straddle" else teeth.toe_root.position
    shaft = Frustum(start, teeth.pitch_diameter, radius, radius)
    return [*toothed_parts(mate), shaft]


def _best(member: Member, room: Room, style: Style, keep_style: bool) -> Trial:
    """The layout in the usual style. A straddled one gives way to an overhung one if only that can be built."""

    def flaws(trial: Trial) -> tuple[bool, ...]:
        """The worst first."""
        broken = not trial.shaft_holds or bool(room.clashes(trial.shaft))
        return broken, not trial.layout.listed, bool(present.rebored_from(trial)) or trial.aims_used > 1

    usual = find_layout(member, room, style)
    if style == "overhung" or keep_style or member.fixed or member.wishes.style or not any(flaws(usual)):
        return usual
    other = find_layout(member, room, "overhung")
    return other if flaws(other) < flaws(usual) and other.overhang_used <= 1 else usual


def _relative_displacement(pinion: Trial, gear: Trial, geometry: Sheet) -> Sheet:
    """In the main direction; a pull of unknown direction comes from the side that lifts each member most."""
    given = {name: geometry.number(name) for name in ("Sigma", "delta1", "delta2")}
    given["alpha_n"] = geometry.number("alpha")  # Backlash opens on both flanks, whose angles differ on a hypoid.
    for number, trial in enumerate((pinion, gear), 1):
        case = max(trial.displacements[: trial.duty.main_cases], key=lambda each: abs(each.u_y))
        given |= {f"{name}{number}": getattr(case, name) for name in ("u_x", "u_y", "theta_x", "w_m")}
    return Sheet(RELATIVE_DISPLACEMENT, **given)


def _result(
    job: Job, trials: tuple[Trial, Trial], rooms: list[Room], relative: Sheet, geometry: Sheet, rules: Outcome
) -> Mounting:
    drives = not job.duty.increaser
    turns: tuple[Literal["cw", "ccw"], ...] = ("cw", "ccw") if job.duty.pinion_clockwise else ("ccw", "cw")
    pinion, gear = (
        present.member_mounting(trial, room.clashes(trial.shaft), turn, drives=driver)
        for trial, room, turn, driver in zip(trials, rooms, turns, (drives, not drives), strict=True)
    )
    known = all(trial.layout.listed for trial in trials)
    least, most = assembly_backlash(geometry.number("m_et"))
    return Mounting(
        pinion=pinion,
        gear=gear,
        shaft_angle_deg=geometry.number("Sigma"),
        hypoid_offset_mm=geometry.number("a"),
        both_directions=len(trials[0].member.loads.forces) > 1,
        limits_extrapolated=rules.flag("limits_extrapolated"),
        assembly=Assembly(
            backlash_min_mm=least,
            backlash_max_mm=most,
            least_shim_mm=rules.number("least_shim"),
            backlash_per_pinion_move=relative.number("k_j1"),
            backlash_per_gear_move=relative.number("k_j2"),
        ),
        remedies=[],
        margins=[margin for trial in trials for margin in present.margins(trial)],
        **{key: relative.number(symbol) if known else None for key, symbol in _RELATIVE.items()},
    )

"""The fatigue and yield of a shaft at every shoulder, seat and keyseat."""

from itertools import pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from advisor.calc.beam import diameter_at
from advisor.calc.shaft_strength import SHAFT_STRENGTH
from advisor.calc.sheet import Sheet
from advisor.design.mounting.bearing_duty import PEAK, RUNNING, Array, BearingDuty
from advisor.design.mounting.blank import strength_data
from advisor.design.mounting.member import Member
from advisor.design.mounting.shaft import Shaft
from advisor.knowledge.shafts import shaft_data

_BESIDE = 1e-6  # The couple of the thrust makes the moment jump at the gear, so both sides are checked.


class Strength(NamedTuple):
    fatigue: float
    at_peak: float
    position: float
    """Of the section with the least safety of either kind."""
    sheet: Sheet
    """Of all the sections."""


def shaft_strength(member: Member, shaft: Shaft, duty: BearingDuty) -> Strength:
    sections = _sections(shaft)
    notches = shaft_data().notches.values
    rows = [(z, d, notches[kind].bending, notches[kind].torsion, notches[kind].radius * d) for z, d, kind in sections]
    positions, diameters, bending, torsion, radii = np.array(rows).T
    drive = inf if shaft.pull_position is None else shaft.pull_position
    twisted = (positions >= min(0.0, drive)) & (positions <= max(0.0, drive))
    data = strength_data(member, shaft.blank)
    sheet = Sheet(
        SHAFT_STRENGTH,
        d=diameters,
        M=_moments(member, shaft, duty, positions, RUNNING),
        M_p=_moments(member, shaft, duty, positions, PEAK),
        K_t=bending,
        K_ts=torsion,
        r=radii,
        **{name: value * twisted if name.startswith("T_") else value for name, value in data.items()},
    )
    weakest = int(np.minimum(sheet["n_f"], sheet["n_y"]).argmin())
    fatigue, at_peak = (min(float(sheet[name].min()), 1e6) for name in ("n_f", "n_y"))
    return Strength(fatigue, at_peak, round(float(positions[weakest]), 3) + 0.0, sheet)


def _sections(shaft: Shaft) -> list[tuple[float, float, str]]:
    """The position, diameter and kind of notch of each section to check."""
    steps, blank = shaft.steps, shaft.blank
    # Where a ring or a hub sits against a shoulder, there is room only for a small fillet.
    sharp = {(edge, seat.diameter) for seat in shaft.seats for edge in seat[:2]} | {(blank.back, blank.bore)}
    shoulders = [(one.end, min(one.diameter, two.diameter)) for one, two in pairwise(steps)]
    sections = [(*each, "bearing_shoulder" if each in sharp else "rounded_shoulder") for each in shoulders]
    under_teeth = "keyseat" if blank.key else "rounded_shoulder"
    places = [(-_BESIDE, under_teeth), (_BESIDE, under_teeth), (blank.back - _BESIDE, under_teeth)]
    places += [(position, "rounded_shoulder") for position in shaft.held_at]
    places.append((steps[-1].end - _BESIDE if shaft.pull_position is None else shaft.pull_position, "keyseat"))
    return sections + [(position, diameter_at(steps, position), kind) for position, kind in places]


def _moments(member: Member, shaft: Shaft, duty: BearingDuty, positions: Array, column: int) -> Array:
    """The bending moment in N·m at each position, in its worst load case."""
    pull = shaft.pull_position or 0.0
    lines, entries = (np.array([0.0, *places, pull])[:, None] for places in (shaft.layout.positions, shaft.held_at))
    arms = (positions - lines) * (positions > entries)
    in_x = np.array([-duty.at("F_r", column), *(duty.at(name, column) for name in ("R_xA", "R_xB", "F_ex"))]).T @ arms
    in_y = np.array([duty.at(name, column) for name in ("F_t", "R_yA", "R_yB", "F_ey")]).T @ arms
    in_x += member.teeth.mean_radius * duty.at("F_a", column)[:, None] * (positions > 0)
    moments: Array = np.hypot(in_x, in_y).max(axis=0) / 1000
    return moments

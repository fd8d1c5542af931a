"""Why no set meets an inquiry: the constraints that clash, and the nearest change that works, found by running it."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from advisor.common.errors import InputError
from advisor.common.units import format_number, format_quantity
from advisor.common.values import sentence
from advisor.design.existing import Library
from advisor.design.finalist import Finalist, judge_set
from advisor.design.job import Job
from advisor.design.present import in_words
from advisor.design.selection import Selection, select
from advisor.design.strength import Required
from advisor.design.what_if import Changes, lower_load, remedy, rounded, stated_load
from advisor.knowledge.advice import advice_table
from advisor.knowledge.teeth import teeth_table
from advisor.results.recommendation import Remedy

_MOST = 3
_NEAR_IN_LOAD, _NEAR_IN_SIZE = 1.08, 1.04
_TIGHTEST = 0.7
"""No other form or finish shrinks a gear to less than this share."""
_FIXED = {
    "the pitch": ("gears.module", "gears.diametral_pitch", "gears.gear_pitch_diameter"),
    "the face width": ("gears.face_width",),
    "the tooth numbers": ("gears.pinion_teeth", "gears.gear_teeth"),
    "the finish": ("gears.finish", "gears.accuracy_grade", "gears.agma_quality"),
    "the material": tuple(f"gears.{of}{key}" for of in ("", "pinion_", "gear_") for key in ("material", "hardness")),
    "the type": ("gears.type", "gears.spiral_angle"),
    "the tooth form": tuple(
        f"gears.{key}"
        for key in ("pressure_angle", "profile_shift", "thickness_modification", "cutter_radius", "depth_factor",
                    "clearance_factor", "addendum_angle", "dedendum_angle", "taper", "backlash", "transverse_backlash",
                    "tool_edge_radius", "pinion_tool_edge_radius", "gear_tool_edge_radius", "cutting", "blade_groups")
    ),
    "the hand": ("gears.pinion_hand",),
    "the least safeties": ("rating.min_pitting_safety", "rating.min_bending_safety"),
    "the source": ("gears.source", "gears.catalog", "gears.part"),
}  # fmt: skip


class _Option(NamedTuple):
    constraint: str
    """What it gives up, as the inquiry states it."""
    action: str
    changes: Changes


def relaxations(job: Job, selection: Selection, library: Library) -> tuple[list[str], list[Remedy]]:
    """The clash is the duty, and each constraint whose removal lets a set through."""
    inquiry, system = job.inquiry, job.system
    name, kind, load = stated_load(inquiry)
    speed = format_quantity(job.duty.speed, "speed", system)
    duty = f"with the pinion at {speed} and a ratio of {format_number(job.duty.ratio)}"
    clash = [f"{name} {format_quantity(load, kind, system)}, {duty}"]
    options = [*_without_reserve(job, selection), *_options(job, selection, library)]
    found: list[Remedy] = []
    for size in sorted({1, 2, len(options)} - {0}):
        for group in combinations(options, size):
            changes = {key: value for option in group for key, value in option.changes.items()}
            if len(found) < _MOST and (winner := _winner(job, library, changes)):
                clash += [option.constraint for option in group if option.constraint not in clash]
                action = " and ".join(option.action for option in group)
                found.append(_remedy(job, sentence(action) + ".", changes, winner))
        if found:
            break
    if len(found) < _MOST and not selection.barred and (easier := _most_load(job, selection, library)):
        found.append(easier)
    return clash, found


def _winner(job: Job, library: Library, changes: Changes) -> Finalist | None:
    try:
        return select(
            library.job(job.inquiry.changed(changes), checking=False), library.catalogs, mounting=False
        ).winner
    except InputError:
        return None


def _remedy(job: Job, action: str, changes: Changes, winner: Finalist) -> Remedy:
    ground = ", ground" if winner.gears.choices.finish == "ground" else ""
    return remedy(job.inquiry, f"{action} That gives a {in_words(winner.gears, job.system)}{ground}.", changes)


def _options(job: Job, selection: Selection, library: Library) -> Iterator[_Option]:
    inquiry, system, given = job.inquiry, job.system, job.inquiry.given()

    def stated(*keys: str) -> str:
        return ", ".join(f"{key.rpartition('.')[2].replace('_', ' ')} {given[key]}" for key in keys if key in given)

    # Tooth numbers that go may have been all that gave the ratio.
    ratio: Changes = (
        {} if inquiry.ratio or inquiry.input_speed and inquiry.output_speed else {"ratio": inquiry.speed_ratio}
    )
    if inquiry.max_gear_diameter:
        room = _least_room(job, selection, library)
        action = f"allow a gear of {format_quantity(room, 'length', system)}" if room else "allow a larger gear"
        yield _Option(
            f"a gear with an outside diameter of at most {given['max_gear_diameter']}",
            action,
            {"max_gear_diameter": room},
        )
    if inquiry.ratio_tolerance is not None and inquiry.ratio_tolerance < (usual := advice_table().wider_tolerance)[-1]:
        wider = next(
            (
                each
                for each in usual
                if each > inquiry.ratio_tolerance and _winner(job, library, {"ratio_tolerance": each})
            ),
            usual[-1],
        )
        yield _Option(
            stated("ratio_tolerance"),
            f"let the ratio miss by {format_quantity(wider, 'fraction', system)}",
            {"ratio_tolerance": wider},
        )
    for what, keys in _FIXED.items():
        if present := [key for key in keys if key in given and given[key] not in ("any", "custom")]:
            frees_ratio = what in ("the tooth numbers", "the source")
            yield _Option(
                stated(*present), f"leave {what} open", dict.fromkeys(present) | (ratio if frees_ratio else {})
            )
    if job.facts.get("asked_source") == "stock" and job.outcome.facts["pitting"] != "ignored":
        yield _Option("no pitting", "accept pitting", {"rating.pitting": "ignored"})
    if inquiry.shaft_angle and inquiry.shaft_angle != 90:
        angle = _widest_angle(job, library) if inquiry.shaft_angle > 90 else 90.0
        yield _Option(stated("shaft_angle"), f"set the shafts at {angle:g}°", {"shaft_angle": angle})
    if inquiry.offset:
        smaller = (rounded(inquiry.offset * share, "length", system) for share in (0.8, 0.6, 0.4, 0.2))
        offset = next((each for each in smaller if _winner(job, library, {"offset": each})), None)
        action = f"reduce the offset to {format_quantity(offset, 'length', system)}" if offset else "let the axes meet"
        yield _Option(
            stated("offset"), action, {"offset": offset} | ({} if offset else {"gears.type": None, "offset_side": None})
        )
    if job.duty.ratio > (most := advice_table().highest_ratio):
        changes = {
            "ratio": 1 / most if job.duty.increaser else most,
            "input_speed": inquiry.driving_speed,
            "output_speed": None,
        }
        yield _Option(
            f"a ratio of {format_number(job.duty.ratio)} in one stage",
            f"take {most:g} of the ratio in this stage",
            changes,
        )


def _without_reserve(job: Job, selection: Selection) -> Iterator[_Option]:
    """Where a set within the limits would pass `check`, and only the reserve of a new design rules it out."""
    for miss in filter(None, (each.nearest_miss for each in selection.custom.values())):
        nearest = judge_set(job, miss.gears)
        pitting, bending = Required.floors(nearest.gears.choices)
        if not (nearest.fails or nearest.rejected):
            changes = {"rating.min_pitting_safety": pitting, "rating.min_bending_safety": bending}
            yield _Option(
                "the reserve that a new set is given", "do without a reserve, if you are sure of the load", changes
            )
            return


def _least_room(job: Job, selection: Selection, library: Library) -> float | None:
    """About the smallest diameter that lets a set through: where the nearest miss points, and then by halves."""
    if not (best := _winner(job, library, {"max_gear_diameter": None})):
        return None
    room, nearest = job.inquiry.max_gear_diameter or 0.0, _nearest_margin(selection)
    low = max(room, _TIGHTEST * best.outside_diameter)
    if (
        nearest and nearest >= teeth_table().search.grinding_from
    ):  # Then all was tried, and capacity goes with the cube.
        low = max(low, room / nearest ** (1 / 3))
        middle = low * _NEAR_IN_SIZE
    else:
        middle = math.sqrt(low * best.outside_diameter)
    while best.outside_diameter > low * _NEAR_IN_SIZE:
        smaller = _winner(job, library, {"max_gear_diameter": middle})
        low, best = (low, smaller) if smaller else (middle, best)
        middle = math.sqrt(low * best.outside_diameter)
    return rounded(best.outside_diameter, "length", job.system, up=True)


def _nearest_margin(selection: Selection) -> float | None:
    """The share of the load that the strongest set within the limits takes."""
    misses = (each.nearest_miss for each in selection.custom.values() if not each.turned_down)
    return max((miss.margin for miss in misses if miss), default=None)


def _widest_angle(job: Job, library: Library) -> float:
    """The gear becomes a crown gear where the cosine of the shaft angle is minus one over the ratio."""
    crown = min(math.degrees(math.acos(-1 / job.duty.ratio)), job.inquiry.shaft_angle or 90)
    angles = (float(math.ceil(crown) - step) for step in (1, 2, 5, 10))
    return next((each for each in angles if each > 90 and _winner(job, library, {"shaft_angle": each})), 90.0)


def _most_load(job: Job, selection: Selection, library: Library) -> Remedy | None:
    """Down from what the nearest miss would take, or else from the whole load, and then back up by halves."""

    def tried(factor: float) -> Remedy | None:
        action, changes = lower_load(job.inquiry, factor)
        winner = _winner(job, library, changes)
        return _remedy(job, action, changes, winner) if winner else None

    nearest = _nearest_margin(selection)
    high = nearest or 1.0
    for low in [high * share for share in ((0.96, 0.88, 0.7, 0.3, 0.01) if nearest else (0.5, 0.1, 0.01, 1e-4))]:
        if found := tried(low):
            break
        high = low
    while found and high / low > _NEAR_IN_LOAD:
        middle = math.sqrt(low * high)
        better = tried(middle)
        low, high, found = (middle, high, better) if better else (low, middle, found)
    return found

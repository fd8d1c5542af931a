"""How far to move what the rules say must move."""

import math
from typing import NamedTuple

import numpy as np

from advisor.calc import pattern
from advisor.calc.pattern import G, P, Response, Separation, T, V
from advisor.engine.outcome import Outcome
from advisor.knowledge.patterns import axle_mesh, pattern_figures, response_of
from advisor.troubleshooting.case import Case, Facts
from advisor.troubleshooting.history import Lessons
from advisor.troubleshooting.marks import height_shift, length_shift
from advisor.troubleshooting.shims import Fit, either_side, fit_pinion

Range = tuple[float, float]


class Plan(NamedTuple):
    """The axial moves. Positive is out."""

    pinion: Fit
    pinion_range: Range | None
    gear: float
    gear_range: Range | None
    """None if only the direction of the gear's move is known."""
    backlash_after_pinion: float | None
    backlash_after: float | None
    companion: float | None
    """The pinion move that the height may still call for, where the gear moves alone."""
    shims_suit: bool

    def facts(self, case: Case) -> Facts:
        present, sense = case.observation.pinion_shim_thickness, case.observation.shim_sense
        facts: Facts = {
            "backlash_after_pinion": self.backlash_after_pinion,
            "backlash_after": self.backlash_after,
            "companion_amount": self.companion,
            "shims_do_not_suit": not self.shims_suit,
        }
        if move := self.pinion.move:
            facts |= {"pinion_goes": "out" if move > 0 else "in", "pinion_amount": abs(move)}
            facts["new_shim"] = round(present + move * sense, 6) if present is not None and sense else None
        if self.gear:
            facts["gear_goes"] = "out" if self.gear > 0 else "in"
            facts["gear_amount"] = abs(self.gear) if self.gear_range else None
        return facts


def plan_moves(case: Case, causes: Outcome, lessons: Lessons) -> Plan:
    observation, response = case.observation, lessons.response
    change = _backlash_change(case, causes)
    wanted, pinion_range = _pinion_move(case, causes, lessons, change or 0.0)
    fit = fit_pinion(wanted, observation) if wanted else Fit(0.0)
    if fit.move and pinion_range:
        pinion_range = _round((min(pinion_range[0], abs(fit.move)), max(pinion_range[1], abs(fit.move))))
    backlash = observation.backlash
    after_pinion = None if backlash is None else backlash + float(response.backlash[P]) * fit.move

    pinion_first = fit.move and not causes.flag("pinion_follows")
    gear, gear_range, suits = 0.0, None, True
    if "gear_aim" in causes.facts and change is None:  # No backlash at all, and no range to aim for.
        gear = 1.0
    elif "gear_aim" in causes.facts:
        exact = pattern.gear_move_for(response, fit.move, change or 0.0)
        if exact * fit.move > 0 and pinion_first and causes.flag("backlash_right"):
            gear = 0.0  # The pinion's move alone takes the backlash toward its aim.
        elif not case.teeth_known and not change:
            gear = exact
        else:
            gear, suits = _rounded_gear_move(exact, case, response, after_pinion, alone=not fit.move)
            doubt = pattern_figures().doubt.gear if case.teeth_known else pattern_figures().doubt.gear_without_teeth
            gear_range = _round((min(abs(gear), abs(exact) / doubt), max(abs(gear), abs(exact) * doubt)))

    known = after_pinion is not None and bool(fit.move or gear) and (gear_range is not None or not gear)
    alone = case.teeth_known and gear_range and not fit.move
    return Plan(
        pinion=fit,
        pinion_range=pinion_range,
        gear=gear,
        gear_range=gear_range,
        backlash_after_pinion=round(after_pinion, 4) if after_pinion is not None and pinion_first else None,
        backlash_after=round((after_pinion or 0) + float(response.backlash[G]) * gear, 4) if known else None,
        companion=_companion(case, causes, response, gear) if alone else None,
        shims_suit=fit.suits and suits,
    )


def _companion(case: Case, causes: Outcome, response: Response, gear: float) -> float | None:
    """Positive is the way that the gear goes. Part of the gear's move may go to cure an error of height."""
    side = {"tip": 1, "root": -1, "centred": 0}.get(str(causes.facts.get("height")))
    if side is None:
        return None
    pinion, _ = pattern.moves_for(response, side * _first_error(case, causes), float(response.backlash[G]) * gear)
    return round(pinion * math.copysign(1, gear), 2)


def _round(limits: Range) -> Range:
    return round(limits[0], 4), round(limits[1], 4)


def _backlash_change(case: Case, causes: Outcome) -> float | None:
    aim, backlash = causes.facts.get("gear_aim", "keep"), case.observation.backlash
    if aim == "keep" or backlash is None:
        return 0.0
    if case.backlash_range is None:
        return None
    least, most, _ = case.backlash_range
    return least + pattern_figures().aims[str(aim)] * (most - least) - backlash


def _pinion_move(case: Case, causes: Outcome, lessons: Lessons, change: float) -> tuple[float, Range | None]:
    move, response, figures = causes.facts.get("pinion_move"), lessons.response, pattern_figures()
    if move == "by_etched_marks":
        return causes.number("etched_difference"), None
    if causes.flag("pinion_follows"):
        follow, doubt = pattern.moves_for(response, 0, change)[0], figures.doubt.follow
        worth_it = abs(follow) >= figures.least_follow
        return (follow, (abs(follow) / doubt, abs(follow) * doubt)) if worth_it else (0.0, None)
    if move not in ("in", "out"):
        return 0.0, None

    side = 1 if move == "in" else -1  # of the error, which is positive for a pinion that is too far out
    if (belief := lessons.belief) and belief.error * side > 0:
        doubt = figures.doubt.learnt
        errors = [belief.error, belief.low, belief.high, belief.error / doubt, belief.error * doubt]
    else:
        error, doubt = side * _first_error(case, causes), float(causes.facts.get("amount_doubt", 1))
        errors = [error, error / doubt, error * doubt]
    step, *ends = (max(0.0, -side * pattern.moves_for(response, error, change)[0]) for error in errors)
    step = max(step, float(causes.facts.get("least_step", 0)))
    step = min(step, float(causes.facts.get("greatest_step", math.inf)))
    return -side * step, (min(ends), max(ends))


def _first_error(case: Case, causes: Outcome) -> float:
    """The height error that the manuals' step for a car axle stands for, on this set.

    The model and that rule of thumb are trusted alike, hence the root. A mark on the edge says only that the error is
    large, so there the step is not reduced; and at a low ratio the gear's error adds to the pinion's.
    """
    scale = math.sqrt(response_of(axle_mesh()).height_gain / case.response.height_gain)
    if causes.facts.get("height_error") == "edge":
        scale = max(scale, math.hypot(1, min(1, abs(case.response.gear_share))))
    least, most = pattern_figures().first_step_scale
    return float(causes.facts.get("first_step", pattern_figures().least_telling_move)) * min(max(scale, least), most)


def _rounded_gear_move(
    exact: float, case: Case, response: Response, backlash: float | None, alone: bool
) -> tuple[float, bool]:
    """The nearest move that leaves the backlash in range, and whether the fitter's shims can make it."""
    step, fine = case.observation.shim_step, pattern_figures().rounding[case.observation.system][1]
    least, most, _ = case.backlash_range or (-math.inf, math.inf, "")
    for size in (step or fine, fine):
        for move in either_side(exact, size):
            if (move or not alone) and (backlash is None or least <= backlash + response.backlash[G] * move <= most):
                return move, size == (step or fine)
    return either_side(exact, fine)[0], not step


def separation(case: Case, response: Response) -> Separation | None:
    """The errors that explain both marks and the backlash together, where all of those are known."""
    shifts = [(length_shift(mark), height_shift(mark)) for mark in case.marks.values()]
    read = np.array([(along.typical, up.typical) for along, up in shifts if along and up])
    backlash, figures = case.observation.backlash, pattern_figures()
    if len(read) < 2 or not backlash or not case.backlash_range or not case.teeth_known:
        return None
    excess = backlash - (case.backlash_range[0] + case.backlash_range[1]) / 2
    doubt = figures.reading_doubt.shift, figures.reading_doubt.backlash
    return pattern.separate(response, read[:, 0], read[:, 1], excess, doubt, figures.tolerable_shift)


def offset_amount(case: Case) -> float | None:
    """The move of the pinion's axis that takes out the crossed part of the pattern."""
    return _along_amount(case, V, (1, -1))


def shaft_angle_amount(case: Case) -> float | None:
    """The change of shaft angle, in degrees, that takes out the part which both flanks share."""
    turn = _along_amount(case, T, (1, 1))
    return math.degrees(turn / case.cone_distances[0]) if turn and case.cone_distances else None


def _along_amount(case: Case, error: int, weights: tuple[int, int]) -> float | None:
    shifts = [shift.typical for mark in case.marks.values() if (shift := length_shift(mark))]
    if len(shifts) < 2:
        return None
    return abs(float(np.dot(weights, shifts) / np.dot(weights, case.response.along[:, error])))

"""What the earlier attempts teach: the true sensitivity, a bracket round the answer, and moves that went wrong."""

import math
from itertools import pairwise
from typing import NamedTuple

from advisor.calc.pattern import G, P, Response
from advisor.calc.pattern_learning import Belief, Sighting, backlash_factor, remaining_error
from advisor.inputs.observation import Move
from advisor.knowledge.patterns import pattern_figures
from advisor.troubleshooting.case import Case, Facts
from advisor.troubleshooting.marks import Shift, height_shift, on_gear


class _Trial(NamedTuple):
    heights: dict[int, Shift]
    backlash: float | None
    move: Move
    """Made after it."""
    height_move: float
    """That move, as the pinion move that does as much to the mark's height."""
    moved_since: float

    @property
    def level(self) -> float | None:
        """The height of both marks together; None if unread, or if they lie to opposite sides."""
        levels = [shift.level for shift in self.heights.values()]
        return sum(levels) / len(levels) if levels and min(levels) * max(levels) >= 0 else None


class Lessons(NamedTuple):
    facts: Facts
    belief: Belief | None
    """The height error that remains, as a pinion error. None if the attempts say nothing of it."""
    response: Response
    """With the response of the backlash as it was seen."""


def learn(case: Case) -> Lessons:
    trials = _trials(case)
    if len(trials) < 2:
        return Lessons({}, None, case.response)
    factor = _backlash_factor(trials, case.response)
    response = case.response._replace(backlash=case.response.backlash * (factor or 1))
    facts: Facts = {
        "mark_went_wrong_way": _mark_went_wrong(*trials[-2:]),
        "backlash_went_wrong_way": _backlash_went_wrong(trials[-2], trials[-1], case.response),
        "backlash_factor_seen": factor and round(factor, 1),
    }
    # A move that went wrong is not known, so nothing before it can be placed.
    for start in range(len(trials) - 1, 0, -1):
        pair = trials[start - 1], trials[start]
        if _mark_went_wrong(*pair) or _backlash_went_wrong(*pair, case.response):
            trials = trials[start:]
            break
    now, earlier = trials[-1], [trial for trial in trials[:-1] if trial.level is not None and trial.moved_since]
    if not now.level or not earlier:
        return Lessons(facts, None, response)

    prior, side = pattern_figures().prior, math.copysign(1, now.level)
    crossed = [trial.moved_since * side for trial in earlier if (trial.level or 0) * side < 0]
    bracket = min((width for width in crossed if width > 0), default=None)
    gains = case.response.up[:, P]
    belief = remaining_error(
        [
            Sighting(trial.moved_since, gains[slot], *shift.bounds)
            for trial in (*earlier, now)
            for slot, shift in trial.heights.items()
        ],
        side,
        bracket,
        prior._replace(usual_error=prior.usual_error * math.hypot(1, case.response.gear_share)),
    )
    facts["bracket"] = bracket and round(bracket, 3)
    if any(trial.level != now.level or abs(now.level) < 3 for trial in earlier):
        facts["sensitivity_seen"] = round(belief.sensitivity, 1)
    else:
        facts["travel_at_edge"] = max(abs(trial.moved_since) for trial in earlier)
    return Lessons(facts, belief, response)


def _trials(case: Case) -> list[_Trial]:
    """The attempts, and last the present observation."""
    observation = case.observation
    records = [(each.flanks, each.backlash, each.move) for each in observation.attempts or ()]
    trials, since = [], 0.0
    for flanks, backlash, move in reversed([*records, (observation.flanks, observation.backlash, Move())]):
        marks = on_gear(flanks, case.marked_on)
        heights = {slot: shift for slot, mark in marks.items() if (shift := height_shift(mark))}
        height_move = move.pinion + case.response.gear_share * move.gear
        since += height_move
        trials.append(_Trial(heights, backlash, move, height_move, since))
    return trials[::-1]


def _mark_went_wrong(before: _Trial, after: _Trial) -> bool:
    """Only a change that no reading of the move explains: gear moves are less well known than pinion moves."""
    move, figures = before.height_move, pattern_figures()
    changes = [after.heights[slot].level - before.heights[slot].level for slot in before.heights.keys() & after.heights]
    telling = abs(move) >= figures.least_telling_move and move * before.move.pinion > 0
    return telling and bool(changes) and all(change * move < 0 for change in changes)


def _backlash_change(trial: _Trial, response: Response) -> tuple[float, float]:
    """What the pinion's move and the gear's should each have done to the backlash."""
    return float(response.backlash[P] * trial.move.pinion), float(response.backlash[G] * trial.move.gear)


def _telling(parts: tuple[float, float]) -> bool:
    """Whether the net change stands clear of the dial's error, and of the error of two parts that nearly cancel."""
    return abs(sum(parts)) >= max(pattern_figures().least_telling_backlash, sum(map(abs, parts)) / 2)


def _backlash_went_wrong(before: _Trial, after: _Trial, response: Response) -> bool:
    if before.backlash is None or after.backlash is None:
        return False
    parts, seen = _backlash_change(before, response), after.backlash - before.backlash
    return _telling(parts) and seen * sum(parts) < 0 and abs(seen) >= pattern_figures().least_telling_backlash / 2


def _backlash_factor(trials: list[_Trial], response: Response) -> float | None:
    """A reading of nothing tells nothing, since the teeth may be jammed."""
    changes = [
        (sum(parts), after.backlash - before.backlash)
        for before, after in pairwise(trials)
        if before.backlash and after.backlash and _telling(parts := _backlash_change(before, response))
    ]
    changes = [(predicted, seen) for predicted, seen in changes if predicted * seen > 0]
    if not changes:
        return None
    least, most = pattern_figures().backlash_factor
    return min(max(backlash_factor(*zip(*changes, strict=True)), least), most)

"""Where the answer stops holding: the load, the speed and the life at which `check` turns, and the capacity curve."""

from collections.abc import Callable

import numpy as np

from advisor.common.units import format_number, format_quantity
from advisor.design.existing import Library, named_set, pinned
from advisor.design.finalist import Finalist, judge_set
from advisor.design.present import governing_check
from advisor.design.strength import Required
from advisor.design.what_if import Changes, load_times, speed_times, stated_load, turning_point
from advisor.results.recommendation import Boundary, CurvePoint

_CURVE = np.geomspace(0.1, 4.0, 11)


def boundaries(finalist: Finalist, library: Library) -> list[Boundary]:
    inquiry, life, system = pinned(finalist), finalist.job.duty.life, finalist.job.system
    passing = not finalist.fails
    name, kind, load = stated_load(inquiry)
    speed = inquiry.driving_speed or max(step.input_speed for step in inquiry.load_steps())
    same = "power" if kind == "power" else "torque"

    def boundary(
        quantity: str, label: str, kind: str, duty: float, change: Callable[[float], Changes], up: bool
    ) -> Boundary:
        def rechecked(factor: float) -> Finalist:
            return library.recheck(inquiry.changed(change(factor)))

        turn = turning_point(lambda factor: not rechecked(factor).fails, up=up, now=passing)
        fields = {"quantity": quantity, "label": label, "kind": kind, "duty": duty}
        if turn is None:
            reach = "a hundred times" if up else "a hundredth of"
            text = f"The set {'still holds' if passing else 'still fails'} at {reach} this."
            return Boundary.model_validate(fields | {"limit": None, "factor": None, "gives_first": "", "text": text})
        factor, first = turn[0], _gives_first(rechecked(turn[1]))
        limit = format_quantity(duty * factor, kind, system)  # type: ignore[arg-type]
        side = "down to" if quantity == "speed_low" else "up to"
        text = f"The set holds {side} {limit}, {format_number(factor, 2)} times the duty's. The limit is {first}."
        return Boundary.model_validate(
            fields | {"limit": duty * factor, "factor": factor, "gives_first": first, "text": text}
        )

    found = [boundary("load", name.capitalize(), kind, load, lambda k: load_times(inquiry, k), passing)]
    if passing:
        for quantity, word, up in (("speed_low", "Lowest", False), ("speed_high", "Highest", True)):
            label = f"{word} input speed, at the same {same}"
            found.append(boundary(quantity, label, "speed", speed, lambda k: speed_times(inquiry, k), up))
    return [*found, boundary("life", "Life", "time", life, lambda k: {"life": life * k}, passing)]


def _gives_first(finalist: Finalist) -> str:
    if not finalist.ratable:
        return "the range of the rating"
    if not finalist.facts["iso_holds"]:
        return governing_check(finalist)
    if finalist.facts.get("catalog_holds") is False:
        return "the catalogue's own rating"
    broken = [margin.name for margin in finalist.mounted.result.margins if not margin.holds] if finalist.mounted else []
    return f"the mounting ({broken[0].lower()})" if broken else f"the rule {finalist.objections[-1].rule}"


def capacity_curve(finalist: Finalist, library: Library) -> list[CurvePoint]:
    inquiry, points = pinned(finalist), []
    for factor in sorted({*_CURVE.tolist(), 1.0}):
        job = library.job(inquiry.changed(speed_times(inquiry, factor)), checking=True)
        at_speed = judge_set(job, named_set(job, library.catalogs))
        strength, (pitting, bending) = at_speed.strength, Required.floors(at_speed.gears.choices)
        points.append(
            CurvePoint(
                speed_rpm=at_speed.job.duty.speed,
                pitting_nm=pitting and strength.capacity(Required(pitting, None)),
                bending_nm=strength.capacity(Required(None, bending)),
            )
        )
    return points

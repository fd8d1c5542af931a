"""Where the answer stops holding: the load, the speed and the life at which `check` turns, and the capacity curve."""

from collections.abc import Callable
from functools import cache, partial
from typing import Literal, NamedTuple

import numpy as np

from advisor.common.units import format_quantity
from advisor.design.existing import Library, named_set
from advisor.design.finalist import Finalist, judge_set
from advisor.design.mounting import layout_is_given
from advisor.design.pinned import pinned
from advisor.design.present import governing_check
from advisor.design.strength import Required
from advisor.design.what_if import Changes, load_times, rounded, speed_times, stated_load, turning_point
from advisor.inputs.inquiry import Inquiry
from advisor.knowledge.advice import advice_table
from advisor.results.recommendation import Boundary, CurvePoint

_CURVE = np.geomspace(0.1, 4.0, 11)


class _Dial(NamedTuple):
    """One figure of the duty, and how the inquiry changes with a factor on it."""

    quantity: Literal["load", "speed_low", "speed_high", "life"]
    label: str
    kind: Literal["power", "torque", "speed", "time"]
    duty: float
    change: Callable[[float], Changes]
    up: bool


def boundaries(finalist: Finalist, library: Library) -> list[Boundary]:
    inquiry, life, passing = pinned(finalist), finalist.job.duty.life, not finalist.fails
    if finalist.outcome.text("lubrication") == "oil_bath":  # At another speed the rules would change to jets unseen.
        inquiry = inquiry.changed({"lubrication": "oil_bath"})
    name, kind, load = stated_load(inquiry)
    speed = inquiry.driving_speed or max(step.input_speed for step in inquiry.load_steps())
    faster = partial(speed_times, inquiry)
    dials = [_Dial("load", name.capitalize(), kind, load, partial(load_times, inquiry), passing)]
    if passing:
        dials.append(_Dial("speed_low", f"Lowest input speed, at the same {kind}", "speed", speed, faster, False))
        dials.append(_Dial("speed_high", f"Highest input speed, at the same {kind}", "speed", speed, faster, True))
    dials.append(_Dial("life", "Life", "time", life, lambda factor: {"life": life * factor}, passing))
    return [_boundary(dial, inquiry, library, passing) for dial in dials]


def _boundary(dial: _Dial, inquiry: Inquiry, library: Library, passing: bool) -> Boundary:
    @cache
    def rechecked(factor: float) -> Finalist:
        return library.recheck(inquiry.changed(dial.change(factor)))

    def shown(factor: float) -> str:
        figure = rounded(dial.duty * factor, dial.kind, inquiry.system, up=dial.quantity == "speed_low")
        return format_quantity(figure, dial.kind, inquiry.system)

    reach = advice_table().reach[dial.quantity] ** (1 if passing else 2)
    if dial.quantity == "speed_high" and not rechecked(1.0).rejected:  # Past a rejection, no verdict is of use.
        ruled_out = turning_point(lambda factor: not rechecked(factor).rejected, up=True, now=True, reach=reach)
        reach = ruled_out[0] if ruled_out else reach
    turn = turning_point(lambda factor: not rechecked(factor).fails, up=dial.up, now=passing, reach=reach)
    what = "set" if layout_is_given(inquiry) else "gear pair"
    factor, first = (turn[0], _gives_first(rechecked(turn[1]))) if turn else (None, "")
    if factor:
        side = "down to" if dial.quantity == "speed_low" else "up to"
        text = f"The {what} holds {side} {shown(factor)}. The limit is {first}."
    elif dial.quantity == "life" and passing:
        text = f"The {what} still holds at {reach:g} times this life."
    else:
        end = shown(reach if dial.up else 1 / reach)
        text = f"The {what} still {'holds' if passing else 'fails'} at {end}, which is as far as was tried."
    if dial.quantity == "speed_high":
        known = {reason.rule for reason in rechecked(1.0).outcome.reasons("warning", "rejection")}

        def news(factor: float) -> list[str]:
            return [
                each.text
                for each in rechecked(factor).outcome.reasons("warning", "rejection")
                if each.rule not in known and each.topic != "pitting"
            ]

        if calm := turning_point(lambda factor: not news(factor), up=True, now=True, reach=factor or reach):
            text += f" Above {shown(calm[0])}, though, a warning applies. {news(calm[1])[0]}"
    limit = factor and dial.duty * factor
    return Boundary(
        quantity=dial.quantity,
        label=dial.label,
        kind=dial.kind,
        duty=dial.duty,
        limit=limit,
        factor=factor,
        gives_first=first,
        text=text,
    )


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

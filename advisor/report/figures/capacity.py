"""Allowable pinion torque against speed, with the duty on it."""

import math
from collections.abc import Callable

from advisor.common.units import convert, format_number
from advisor.report import formats
from advisor.report.svg import AMBER, BLUE, GREY, INK, PAGE_WIDTH, PAPER, RULE, Svg
from advisor.results.recommendation import Recommendation

_LEFT, _RIGHT, _TOP, _BOTTOM = 66, 18, 22, 32
_TEXT = 9
Scale = Callable[[float], float]


def draw(result: Recommendation, width: float = PAGE_WIDTH, height: float = 210) -> Svg:
    """Speed is on a logarithmic scale, and so is torque where its range is wide."""
    svg = Svg(width, height, "Allowable pinion torque against pinion speed")
    duty, curve = result.duty, result.capacity_curve
    factor, unit = convert(1, "torque", result.units)
    pitting = [(point.speed_rpm, point.pitting_nm * factor) for point in curve if point.pitting_nm]
    bending = [(point.speed_rpm, point.bending_nm * factor) for point in curve if point.bending_nm]
    speed, torque = duty.pinion_speed_rpm, duty.pinion_torque_nm * factor
    points = [*pitting, *bending, (speed, torque)]
    speeds, torques = [n for n, _ in points], [t for _, t in points]
    floor, right = height - _BOTTOM, width - _RIGHT
    x_of, x_ticks = _logarithmic(min(speeds) / 1.02, max(speeds) * 1.02, _LEFT, right)
    if max(torques) > 8 * min(torques):
        y_of, y_ticks = _logarithmic(min(torques) / 1.8, max(torques) * 1.3, floor, _TOP)
    else:
        y_of, y_ticks = _linear(max(torques) * 1.05, floor, _TOP)

    limits = [(point.speed_rpm, min(point.bending_nm, point.pitting_nm or math.inf)) for point in curve]
    if safe := [(x_of(n), y_of(limit * factor)) for n, limit in limits if limit]:
        svg.polygon([(safe[0][0], floor), *safe, (safe[-1][0], floor)], fill="#edf6f0", stroke="none")
    for tick in x_ticks:
        svg.line((x_of(tick), _TOP), (x_of(tick), floor), stroke=RULE, stroke_width=0.4)
        svg.text((x_of(tick), floor + 12), format_number(tick), anchor="middle", size=_TEXT, fill=GREY)
    for tick in y_ticks:
        svg.line((_LEFT, y_of(tick)), (right, y_of(tick)), stroke=RULE, stroke_width=0.4)
        svg.text((_LEFT - 4, y_of(tick) + 3), format_number(tick), anchor="end", size=_TEXT, fill=GREY)
    svg.rect(_LEFT, _TOP, right - _LEFT, floor - _TOP, stroke=GREY, stroke_width=0.6)
    svg.text(((_LEFT + right) / 2, height - 4), "Pinion speed, rpm", anchor="middle", size=_TEXT)
    svg.text((9, (_TOP + floor) / 2), f"Pinion torque, {unit}", anchor="middle", size=_TEXT, rotate=-90)

    if result.design and min(speeds) < (resonance := result.design.rating.resonance_speed_rpm) < max(speeds):
        svg.line((x_of(resonance), _TOP), (x_of(resonance), floor), stroke=GREY, stroke_dasharray="2 2")
        svg.text((x_of(resonance) - 3, _TOP + 4), "resonance", anchor="end", size=_TEXT, fill=GREY, rotate=-90)

    x = float(_LEFT)
    for name, line, colour, dashes in (("Pitting", pitting, BLUE, None), ("Tooth breakage", bending, AMBER, "6 3")):
        if line:
            for path in ([(x_of(n), y_of(t)) for n, t in line], [(x, 10), (x + 22, 10)]):
                svg.polyline(path, stroke=colour, stroke_width=1.7, stroke_dasharray=dashes)
            svg.text((x + 27, 13), name, size=_TEXT)
            x += 45 + 5.5 * len(name)
    for centre in ((x_of(speed), y_of(torque)), (x + 6, 10)):
        svg.circle(centre, 4, fill=INK, stroke=PAPER)
    shown = formats.quantity(duty.pinion_torque_nm, "torque", result.units)
    svg.text((x + 15, 13), f"The duty: {shown} at {format_number(speed)} rpm", size=_TEXT)
    return svg


def _logarithmic(low: float, high: float, start: float, end: float) -> tuple[Scale, list[float]]:
    span = math.log10(high / low)
    steps = (1, 2, 5) if span < 3.5 else (1,)
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    ticks = [tick for power in decades for step in steps if low <= (tick := step * 10.0**power) <= high]
    return lambda value: start + (end - start) * math.log10(value / low) / span, ticks


def _linear(high: float, start: float, end: float) -> tuple[Scale, list[float]]:
    decade = 10.0 ** math.floor(math.log10(high / 6))
    step = next(each * decade for each in (1, 2, 5, 10) if each * decade * 6 >= high)
    count = math.ceil(high / step)
    return lambda value: start + (end - start) * value / (count * step), [step * index for index in range(count + 1)]

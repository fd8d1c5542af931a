"""How far rolling bearings give under load, by Palmgren's contact law. Lengths in mm, forces in N.

Catalogues do not print the size and number of the rolling elements. They are estimated from the envelope and the
static rating, which leaves about 25 % of doubt on each yield.
"""

from bisect import bisect_left
from collections.abc import Callable
from functools import cache
from math import acos, cos, pi, radians, sin, sqrt, tan
from typing import NamedTuple

import numpy as np

ROLLER, BALL = 10 / 9, 3 / 2
_STATIONS = 72


class Contact(NamedTuple):
    """Each of the `elements` carries stiffness · approach^exponent."""

    elements: float
    stiffness: float
    exponent: float
    angle: float
    """The contact angle, in radians."""
    diameter: float


class PairYield(NamedTuple):
    shift: float
    """Of the shaft, in the direction of the thrust that the first bearing carries."""
    radial: tuple[float, float]
    axial_loads: tuple[float, float]


def tapered_contact(bore: float, outside: float, static_rating: float, angle_deg: float) -> Contact:
    pitch, roller, angle = (bore + outside) / 2, 0.25 * (outside - bore), radians(angle_deg)
    count = 0.92 * pi * pitch / roller
    length = static_rating / (44 * (1 - roller * cos(angle) / pitch) * count * roller * cos(angle))
    return Contact(count, (length**0.8 / 7.7e-5) ** ROLLER, ROLLER, angle, roller)


def angular_contact(bore: float, outside: float, static_rating: float, angle_deg: float) -> Contact:
    return _balls(0.32 * (outside - bore), static_rating, 14.0, radians(angle_deg))


def deep_groove_contact(bore: float, outside: float, static_rating: float, f0: float) -> Contact:
    return _balls(0.30 * (outside - bore), static_rating, f0, 0.0)


def _balls(ball: float, static_rating: float, f0: float, angle: float) -> Contact:
    return Contact(static_rating / (f0 * ball**2 * cos(angle)), sqrt(ball) / 4.4e-4**BALL, BALL, angle, ball)


def thrust_yield(contact: Contact, thrust: float) -> float:
    """The axial approach of the rings under pure thrust."""
    return _approach(contact, thrust / (contact.elements * sin(contact.angle))) / sin(contact.angle)


def opposed_pair(
    contacts: tuple[Contact, Contact],
    radial_loads: tuple[float, float],
    thrust: float,
    preload: float = 0.0,
    end_play: float = 0.0,
) -> PairYield:
    """Two bearings set against each other, whose radial and axial yields are coupled.

    A positive `thrust` goes to the first. The one unknown is the axial load of the second: it is the load at which
    the two axial approaches add up to what was set at assembly.
    """
    first, second = contacts
    set_first, set_second = (thrust_yield(contact, preload) - end_play / 2 for contact in contacts)
    least = max(radial_loads[1] * tan(second.angle), radial_loads[0] * tan(first.angle) - thrust)
    scale = max(*radial_loads, abs(thrust), preload, 1e-6)

    def misfit(excess: float) -> float:
        load = least + scale * excess**3  # The cube evens out the steep start of the curve.
        approaches = _loaded(first, radial_loads[0], load + thrust)[0] + _loaded(second, radial_loads[1], load)[0]
        return approaches - set_first - set_second

    load = least + scale * _rising_root(misfit, 0.0, 1.5) ** 3
    axial_first, peak_first, slack_first = _loaded(first, radial_loads[0], load + thrust)
    axial_second, peak_second, slack_second = _loaded(second, radial_loads[1], load)
    # A bearing that rests on one element, or on none, takes up whatever gap the other leaves.
    shift = set_second - axial_second if slack_first > slack_second else axial_first - set_first
    radial = (
        max(0.0, (peak_first - (set_first + shift) * sin(first.angle)) / cos(first.angle)),
        max(0.0, (peak_second - (set_second - shift) * sin(second.angle)) / cos(second.angle)),
    )
    return PairYield(shift, radial, (load + thrust, load))


def deep_groove_yield(contact: Contact, clearance: float, radial_load: float, thrust: float) -> tuple[float, float]:
    """The radial and the axial shift from the centred position, each with its share of the radial `clearance`."""
    conformity = 0.05 * contact.diameter
    free = 1 - clearance / (2 * conformity)

    def misfit(angle: float) -> float:
        approach = conformity * max(0.0, free / cos(angle) - 1)
        return (contact.elements * sin(angle) * contact.stiffness * approach**BALL) ** (1 / 3) - abs(thrust) ** (1 / 3)

    angle = _rising_root(misfit, acos(free), 1.5)
    return _approach(contact, 5 * radial_load / contact.elements) + clearance / 2, conformity * free * tan(angle)


def _approach(contact: Contact, element_load: float) -> float:
    return (element_load / contact.stiffness) ** (1 / contact.exponent)


def _loaded(contact: Contact, radial_load: float, axial_load: float) -> tuple[float, float, float]:
    """The axial approach, that of the most loaded element, and how narrow the loaded zone is (0 to 1)."""
    if axial_load <= 0:
        return 0.0, 0.0, 1.0
    ratios, falls, integrals = _load_zones(contact.exponent)
    ratio = min(radial_load * tan(contact.angle) / axial_load, ratios[-1])
    i = max(1, bisect_left(ratios, ratio))
    part = (ratio - ratios[i - 1]) / (ratios[i] - ratios[i - 1])
    fall = falls[i - 1] + part * (falls[i] - falls[i - 1])
    integral = integrals[i - 1] + part * (integrals[i] - integrals[i - 1])
    sine = sin(contact.angle)
    peak = _approach(contact, axial_load / (contact.elements * sine * integral))
    return (1 - fall) * peak / sine, peak, ratio


@cache
def _load_zones(exponent: float) -> tuple[list[float], list[float], list[float]]:
    """Sjövall's load integrals, for an approach that falls round the ring as 1 - fall · (1 - cos ψ).

    Gives the radial over the axial integral, the fall, and the axial integral, from an even load to a single element.
    """
    cosines = np.cos(np.arange(_STATIONS) * 2 * pi / _STATIONS)
    falls = np.concatenate([[0.0], np.geomspace(1e-3, 1 / (1 - cosines[1]), 600)])
    loads = np.maximum(0.0, 1 - falls[:, None] * (1 - cosines)) ** exponent
    axial = loads.mean(axis=1)
    return ((loads * cosines).mean(axis=1) / axial).tolist(), falls.tolist(), axial.tolist()


def _rising_root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function crosses zero, by the Illinois method; the nearer end if it does not."""
    at_low, at_high = function(low), function(high)
    if at_low >= 0 or at_high <= 0:
        return low if at_low >= 0 else high
    x, last_side = low, 0
    for _ in range(80):
        x = (low * at_high - high * at_low) / (at_high - at_low)
        value = function(x)
        if abs(value) < 1e-8 or high - low < 1e-9:
            break
        if value < 0:
            low, at_low, at_high, last_side = x, value, at_high / 2 if last_side < 0 else at_high, -1
        else:
            high, at_high, at_low, last_side = x, value, at_low / 2 if last_side > 0 else at_low, 1
    return x

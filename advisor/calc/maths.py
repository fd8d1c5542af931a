"""The functions that formulas are written in. Angles are degrees, as the sources print them.

Each takes one value or an array of candidates alike.
"""

import numpy as np
from numpy import abs, clip, exp, log, log10, maximum, minimum, pi, sqrt
from numpy import degrees as deg
from numpy import radians as rad
from numpy.typing import NDArray

__all__ = [
    "V", "abs", "acos", "asin", "atan", "atan2", "clip", "cos", "deg", "exp", "inv", "log", "log10",
    "maximum", "minimum", "pi", "rad", "sin", "sqrt", "tan", "where",
]  # fmt: skip

V = float | NDArray[np.float64]
"""One value, or one for each candidate."""

_RAD = pi / 180


def sin(angle: V) -> V:
    return np.sin(angle * _RAD)


def cos(angle: V) -> V:
    return np.cos(angle * _RAD)


def tan(angle: V) -> V:
    return np.tan(angle * _RAD)


def asin(value: V) -> V:
    return np.arcsin(value) / _RAD


def acos(value: V) -> V:
    return np.arccos(value) / _RAD


def atan(value: V) -> V:
    return np.arctan(value) / _RAD


def atan2(y: V, x: V) -> V:
    return np.arctan2(y, x) / _RAD


def inv(angle: V) -> V:
    """The involute function, in radians."""
    return tan(angle) - angle * _RAD


def where(condition: bool | np.bool_ | NDArray[np.bool_], then: V, otherwise: V) -> V:
    if isinstance(condition, np.ndarray):
        return np.where(condition, then, otherwise)
    return then if condition else otherwise

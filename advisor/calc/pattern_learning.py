"""What a series of marks, and the moves between them, say about the error that remains.

A mark is known only as a band ("clearly toward the tip"), and the true sensitivity only within a factor of about three.
So every pair of remaining error and sensitivity on a grid is weighed by how well it explains all the marks.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from advisor.calc.pattern import Array


class Sighting(NamedTuple):
    """One flank's mark at one attempt. Its shift lay between `low` and `high`."""

    moved_since: float
    """The change of the height error from then until now, in mm of pinion movement."""
    gain: float
    low: float
    high: float


class Belief(NamedTuple):
    error: float
    low: float
    high: float
    """Four times in five, the remaining error lies between `low` and `high`."""
    sensitivity: float
    """What was seen, over what the model gives."""


def remaining_error(
    sightings: Sequence[Sighting],
    within: tuple[float, float],
    *,
    usual_error: float,
    sensitivity_doubt: float,
    blur: float,
) -> Belief:
    """The median of the remaining error, which must lie `within` these bounds.

    Before the first mark, errors of about `usual_error` and sensitivities within a factor of `sensitivity_doubt` are
    the likely ones. `blur` is how far two people differ on where one band ends and the next begins.
    """
    error = np.linspace(*within, 401)[:, None]
    spread = np.linspace(-1.3, 1.3, 27)[None, :]
    factor = sensitivity_doubt**spread
    at_first = (error - sightings[0].moved_since) / usual_error
    log_weight = -2 * np.log1p(at_first**2 / 3) - spread**2 / 2  # heavy tails: a gross error stays possible
    for sighting in sightings:
        shift = factor * sighting.gain * (error - sighting.moved_since)
        inside = _step((shift - sighting.low) / blur) * _step((sighting.high - shift) / blur)
        log_weight = log_weight + np.log(inside + 0.003)  # No single mark is beyond doubt.
    weight = np.exp(log_weight - log_weight.max())
    low, middle, high = _quantiles(error[:, 0], weight.sum(axis=1), [0.1, 0.5, 0.9])
    (seen,) = _quantiles(spread[0], weight.sum(axis=0), [0.5])
    return Belief(float(middle), float(low), float(high), float(sensitivity_doubt**seen))


def _step(x: Array) -> Array:
    return (1 + np.tanh(x)) / 2


def _quantiles(values: Array, weights: Array, shares: list[float]) -> Array:
    return np.interp(shares, (np.cumsum(weights) - weights / 2) / weights.sum(), values)


def backlash_factor(predicted: Sequence[float], seen: Sequence[float]) -> float:
    """Seen over predicted change of backlash, by least squares."""
    return float(np.dot(predicted, seen) / np.dot(predicted, predicted))

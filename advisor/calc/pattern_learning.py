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


class Prior(NamedTuple):
    """What is believed before the first mark. knowledge/contact-pattern.yaml explains each figure."""

    usual_error: float
    gross_share: float
    gross_times: float
    sensitivity_doubt: float
    blur: float
    misread: float


class Belief(NamedTuple):
    error: float
    low: float
    high: float
    """Four times in five, the remaining error lies between `low` and `high`."""
    sensitivity: float
    """What was seen, over what the model gives."""


def remaining_error(sightings: Sequence[Sighting], side: float, bracket: float | None, prior: Prior) -> Belief:
    """The median of the remaining error. It has the sign of `side`, and is no larger than `bracket` if there is one."""
    reach = side * (bracket or 2 * prior.gross_times * prior.usual_error)
    error = np.sort(reach * np.linspace(0, 1, 401) ** 2)[:, None]  # finest near nothing, where the last step is made
    spread = np.linspace(-1.3, 1.3, 27)[None, :]
    factor = prior.sensitivity_doubt**spread
    at_first = (error - sightings[0].moved_since) / prior.usual_error
    gross = np.log(prior.gross_share / prior.gross_times) - (at_first / prior.gross_times) ** 2 / 2
    log_weight = np.logaddexp(-(at_first**2) / 2, gross) - spread**2 / 2 + np.log(np.gradient(error, axis=0))
    for sighting in sightings:
        shift = factor * sighting.gain * (error - sighting.moved_since)
        inside = _step((shift - sighting.low) / prior.blur) * _step((sighting.high - shift) / prior.blur)
        log_weight = log_weight + np.log(inside + prior.misread)
    weight = np.exp(log_weight - log_weight.max())
    low, middle, high = _quantiles(error[:, 0], weight.sum(axis=1), [0.1, 0.5, 0.9])
    (seen,) = _quantiles(spread[0], weight.sum(axis=0), [0.5])
    return Belief(float(middle), float(low), float(high), float(prior.sensitivity_doubt**seen))


def _step(x: Array) -> Array:
    return (1 + np.tanh(x)) / 2


def _quantiles(values: Array, weights: Array, shares: list[float]) -> Array:
    return np.interp(shares, (np.cumsum(weights) - weights / 2) / weights.sum(), values)


def backlash_factor(predicted: Sequence[float], seen: Sequence[float]) -> float:
    """Seen over predicted change of backlash, by least squares."""
    return float(np.dot(predicted, seen) / np.dot(predicted, predicted))

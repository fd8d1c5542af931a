"""Rounds a move to what the shims at hand can make."""

import math
from itertools import combinations_with_replacement
from typing import NamedTuple

from advisor.inputs.observation import Observation
from advisor.knowledge.patterns import pattern_figures


class Fit(NamedTuple):
    move: float
    """Positive is out."""
    leaves: tuple[float, ...] = ()
    """The shims that make the new stack; or that make the change, if the present thickness is not known."""
    suits: bool = True


def fit_pinion(wanted: float, observation: Observation) -> Fit:
    """The nearest move that the shims allow. If that is far from the wanted one, none suits."""
    figures = pattern_figures()
    (usual, fine), (least, most) = figures.rounding[observation.system], figures.suiting
    plain = Fit(_nearest(wanted, usual if abs(wanted) >= figures.usual_from_steps * usual else fine))
    options = _from_stock(observation, wanted)
    if observation.shim_step:
        options.append(Fit(_nearest(wanted, observation.shim_step)))
    if not (observation.shim_step or observation.shims_at_hand):
        return plain
    options = [fit for fit in options if least <= fit.move / wanted <= most]
    # A further leaf must gain a quarter of the usual rounding to be worth stacking.
    best = min(options, key=lambda fit: abs(fit.move - wanted) + len(fit.leaves) * usual / 4, default=None)
    return best or plain._replace(suits=False)


def either_side(wanted: float, step: float) -> list[float]:
    """The two multiples of the step on either side of the wanted move, the nearer first."""
    moves = (round(math.floor(wanted / step) * step, 6), round(math.ceil(wanted / step) * step, 6))
    return sorted(moves, key=lambda move: abs(move - wanted))


def _nearest(wanted: float, step: float) -> float:
    return math.copysign(round(max(1, round(abs(wanted) / step)) * step, 6), wanted)


def _from_stock(observation: Observation, wanted: float) -> list[Fit]:
    stock = sorted(set(observation.shims_at_hand or ()), reverse=True)
    stacks = [
        stack for count in range(pattern_figures().leaves) for stack in combinations_with_replacement(stock, count + 1)
    ]
    present, sense = observation.pinion_shim_thickness, observation.shim_sense
    changes = [Fit(math.copysign(round(sum(stack), 6), wanted), stack) for stack in stacks]
    if present is None or not sense:
        return changes
    whole = [Fit(round((sum(stack) - present) * sense, 6), stack) for stack in stacks]
    # Leaves can always be added to the present stack, but only taken from it if it happens to hold them.
    added = [fit._replace(leaves=(present, *fit.leaves)) for fit in changes if wanted * sense > 0]
    return whole + added

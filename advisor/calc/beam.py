"""A stepped round shaft on two rigid supports, in one plane, by the unit-load method with bending and shear.

Positions and diameters are in mm, forces in N, couples in N·mm and slopes in radians. A positive couple makes the
slope positive.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import pi
from typing import NamedTuple

ELASTIC_MODULUS = 206_000.0
SHEAR_MODULUS = 79_200.0
SHEAR_COEFFICIENT = 0.886  # solid round section


class Step(NamedTuple):
    start: float
    end: float
    diameter: float


class Load(NamedTuple):
    position: float
    force: float = 0.0
    couple: float = 0.0


def with_reactions(loads: Sequence[Load], front: float, rear: float) -> list[Load]:
    """The loads, followed by the forces of the front and the rear support on the shaft."""
    at_rear = -sum(load.force * (load.position - front) + load.couple for load in loads) / (rear - front)
    return [*loads, Load(front, -sum(load.force for load in loads) - at_rear), Load(rear, at_rear)]


def moved(load: Load, position: float) -> Load:
    """The same load, brought into the shaft at another position."""
    return Load(position, load.force, load.couple + load.force * (load.position - position))


def flexibility(
    steps: Sequence[Step], front: float, rear: float, loads: Sequence[Load], seats: Sequence[float] = ()
) -> list[list[float]]:
    """Entry [i][j] is the work that load i does through the displacement which load j causes.

    With unit loads, that is the deflection (for a force) or the slope (for a couple) at i under j. The first and the
    last step are taken to reach as far as any load or support. A bearing whose load centre lies outside its ring
    still holds the shaft only at the ring: `seats` then says where the two reactions come in.
    """
    seats = seats or (front, rear)
    cuts = sorted({*seats, *(load.position for load in loads)})
    cuts = sorted({*cuts, *(step.start for step in steps if cuts[0] < step.start < cuts[-1])})
    balanced = [[load, *map(moved, with_reactions([load], front, rear)[1:], seats)] for load in loads]
    matrix = [[0.0] * len(loads) for _ in loads]
    for start, end in pairwise(cuts):
        length, diameter = end - start, diameter_at(steps, (start + end) / 2)
        bending = length / (6 * ELASTIC_MODULUS * pi * diameter**4 / 64)
        shear = length / (SHEAR_COEFFICIENT * SHEAR_MODULUS * pi * diameter**2 / 4)
        diagrams = []
        for system in balanced:
            moment = force = 0.0
            for position, own_force, couple in system:
                if position <= start:
                    moment += own_force * (start - position) - couple
                    force += own_force
            diagrams.append((moment, moment + force * length, force))
        for row, (p, q, v) in zip(matrix, diagrams, strict=True):
            with_p, with_q, with_v = bending * (2 * p + q), bending * (p + 2 * q), shear * v
            for j, (other_p, other_q, other_v) in enumerate(diagrams):
                row[j] += with_p * other_p + with_q * other_q + with_v * other_v
    return matrix


def stretch(steps: Sequence[Step], start: float, end: float) -> float:
    """How much the shaft between two positions lengthens under 1 N."""
    start, end = sorted((start, end))
    cuts = [start, *(step.start for step in steps if start < step.start < end), end]
    return sum((b - a) / (ELASTIC_MODULUS * pi * diameter_at(steps, (a + b) / 2) ** 2 / 4) for a, b in pairwise(cuts))


def diameter_at(steps: Sequence[Step], position: float) -> float:
    for step in steps:
        if position < step.end:
            return step.diameter
    return steps[-1].diameter

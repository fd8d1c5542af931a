"""The figures of knowledge/contact-pattern.yaml, and the response of a given set's mark that follows from them."""

from typing import Literal, NamedTuple

import numpy as np
from pydantic import BaseModel, Field

from advisor.calc import cones, pattern
from advisor.calc.maths import sin
from advisor.calc.pattern import Array, P, Response
from advisor.calc.pattern_learning import Prior
from advisor.knowledge.tables import load_yaml
from advisor.results.pattern import Spot

Band = Literal["centre", "slight", "clear", "edge"]


class _Band(BaseModel):
    start: float = Field(alias="from")
    to: float
    typical: float


class _AmountDoubt(BaseModel):
    gear: float
    gear_without_teeth: float
    follow: float
    learnt: float


class _ReadingDoubt(BaseModel):
    shift: float
    backlash: float


class _Cutter(BaseModel):
    q: float
    along: list[list[float]]
    up: list[list[float]]


class _AxleSet(BaseModel):
    pinion_teeth: int
    gear_teeth: int
    gear_spiral_angle: float
    backlash_per_pinion_move: float
    generated_below_ratio: float
    cutters: tuple[_Cutter, _Cutter]


class PatternFigures(BaseModel):
    mark: Spot
    loaded_mark: Spot
    film: float
    face_share: float
    bands: dict[Band, _Band]
    prior: Prior
    doubt: _AmountDoubt
    first_step_scale: tuple[float, float]
    least_follow: float
    reading_doubt: _ReadingDoubt
    tolerable_shift: float
    least_telling_move: float
    least_telling_backlash: float
    backlash_factor: tuple[float, float]
    used_backlash_tolerance: float
    aims: dict[str, float]
    rounding: dict[str, tuple[float, float]]
    usual_from_steps: int
    suiting: tuple[float, float]
    leaves: int
    axle_set: _AxleSet

    def band_of(self, shift: float) -> Band:
        return next((name for name, band in self.bands.items() if abs(shift) < band.to), "edge")


class _Steps(BaseModel):
    steps: dict[str, str]


def pattern_figures() -> PatternFigures:
    return load_yaml("contact-pattern.yaml", PatternFigures)


def fitting_steps() -> dict[str, str]:
    """The title of each action, in working order."""
    return load_yaml("fitting-steps.yaml", _Steps).steps


class Mesh(NamedTuple):
    """What the response of a mark depends on."""

    hypoid: bool
    pinion_teeth: float
    gear_teeth: float
    shaft_angle: float
    pressure_angle: float
    spiral_angle: float
    """The gear's."""
    q: float
    """Mean cone distance over cutter radius; 0 for straight teeth."""
    face_over_cone: float
    """Face width over mean cone distance."""

    @property
    def pitch_angles(self) -> tuple[float, float]:
        delta1 = float(cones.delta1(self.shaft_angle, self.gear_teeth / self.pinion_teeth))
        return delta1, float(cones.delta2(self.shaft_angle, delta1))


def response_of(mesh: Mesh) -> Response:
    figures = pattern_figures()
    # Past q·sin β = 1 the first-order response of the height fades, and at last reverses, which no manual bears out.
    q = mesh.q / max(1.0, mesh.q * float(sin(mesh.spiral_angle)))
    X, Y = pattern.coefficients(mesh.pressure_angle, mesh.spiral_angle, *mesh.pitch_angles, q)
    backlash = pattern.backlash_per_mm(mesh.pressure_angle, *mesh.pitch_angles)
    axle = figures.axle_set
    if mesh.hypoid and mesh.gear_teeth / mesh.pinion_teeth >= axle.generated_below_ratio:
        large, small = axle.cutters
        part = float(np.clip((mesh.q - large.q) / (small.q - large.q), 0, 1))
        X[:, :3] = _between(large.along, small.along, part)
        Y[:, :3] = _between(large.up, small.up, part)
        as_bevel = pattern.backlash_per_mm(mesh.pressure_angle, *axle_mesh().pitch_angles)
        backlash[P] *= axle.backlash_per_pinion_move / as_bevel[P]
    depth = pattern.depth_over_cone_distance(mesh.spiral_angle, mesh.pitch_angles[1], mesh.gear_teeth)
    return Response(
        along=pattern.shift_per_mm(X, figures.mark.length, mesh.face_over_cone, figures.film),
        up=pattern.shift_per_mm(Y, figures.mark.height, depth, figures.film),
        backlash=backlash,
    )


def axle_mesh() -> Mesh:
    """The car axle for which the manuals' steps are meant."""
    figures = pattern_figures()
    axle, face = figures.axle_set, figures.face_share / (1 - figures.face_share / 2)
    return Mesh(True, axle.pinion_teeth, axle.gear_teeth, 90, 20, axle.gear_spiral_angle, axle.cutters[0].q, face)


def _between(first: list[list[float]], second: list[list[float]], part: float) -> Array:
    return np.asarray(np.multiply(first, 1 - part) + np.multiply(second, part))

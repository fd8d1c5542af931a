"""Tooth proportions, standard sizes and cutters. The look-ups take one candidate or an array of them."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from pydantic import BaseModel

from advisor.knowledge.tables import load_yaml

Floats = NDArray[np.float64]


class _ByTeeth(BaseModel):
    spiral: dict[int, float]
    hypoid: dict[int, float]

    def at(self, gear_type: str, pinion_teeth: ArrayLike, otherwise: Any) -> Floats:
        rows: dict[int, float] = getattr(self, gear_type, {})
        if not rows:
            return np.asarray(otherwise, dtype=float)
        teeth = np.asarray(pinion_teeth)
        return np.asarray(np.where(teeth <= max(rows), np.interp(teeth, list(rows), list(rows.values())), otherwise))


class _Depth(_ByTeeth):
    usual: float


class _Addendum(_ByTeeth):
    base: float
    few_teeth_from_ratio: float


class Search(BaseModel):
    teeth_below_usual: int
    teeth_above_usual: int
    most_pinion_teeth: int
    most_gear_teeth: int
    face_shares: list[float]
    other_pressure_angles: list[float]
    other_spiral_angles: list[float]
    most_thickness_modification: float
    near_equal: float
    other_form_from: float
    grinding_from: float
    mounting_tries: int
    roomier: float


class Teeth(BaseModel):
    depth_factor: _Depth
    clearance_factor: float
    addendum_share: _Addendum
    catalog_proportions: dict[str, dict[str, float]]
    backlash_allowance: list[tuple[float, float, float]]
    backlash_table_from: float
    fine_quality_from: int
    cutter_radii: list[float]
    least_cutter_ratio: float
    blade_groups: int
    modules: list[float]
    diametral_pitches: list[float]
    free_modules: dict[str, float]
    face_steps: dict[str, list[tuple[float, float]]]
    search: Search

    def backlash(self, module: ArrayLike, agma_quality: int) -> Floats:
        """The least outer normal allowance. Off either end of the table it is in proportion to the module."""
        table, size = np.array(self.backlash_allowance), np.asarray(module)
        row = np.minimum(np.searchsorted(table[:, 0], size * (1 - 1e-9)), len(table) - 1)
        beyond = size / np.clip(size, self.backlash_table_from, table[-1, 0])
        return np.asarray(table[row, 2 if agma_quality >= self.fine_quality_from else 1] * beyond)

    def cutter_radius(self, gear_diameter: ArrayLike, uniform_depth_radius: ArrayLike) -> Floats:
        """The standard cutter nearest the gear's size. If even the largest is too small, the radius needed."""
        radii, least = np.array(self.cutter_radii), self.least_cutter_ratio * np.asarray(uniform_depth_radius)
        nearest = np.searchsorted(np.sqrt(radii[:-1] * radii[1:]), np.asarray(gear_diameter) / 2)
        chosen = np.maximum(nearest, np.searchsorted(radii, least))
        standard = radii[np.minimum(chosen, len(radii) - 1)]
        return np.asarray(np.where(chosen < len(radii), standard, np.ceil(least / 10) * 10))

    def standard_modules(self, system: str) -> list[float]:
        return [25.4 / pitch for pitch in self.diametral_pitches] if system == "us" else self.modules

    def round_face(self, width: ArrayLike, system: str) -> Floats:
        """The widest round face that is no wider than this."""
        steps, size = np.array(self.face_steps[system]), np.asarray(width)
        step = steps[np.minimum(np.searchsorted(steps[:, 0], size), len(steps) - 1), 1]
        return np.asarray(np.round(np.floor(size / step + 1e-9) * step, 6))


def teeth_table() -> Teeth:
    return load_yaml("teeth.yaml", Teeth)

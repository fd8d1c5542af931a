"""The sizes that a custom set may take: tooth pairs, modules and face widths, as arrays."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from advisor.calc import proportions
from advisor.design.duty import Floats
from advisor.design.gearset import CURVED, Choices, meets_ratio, plain_cones
from advisor.design.job import Job
from advisor.design.strength import Required
from advisor.knowledge.teeth import teeth_table

_FEWEST = 5.0
"""Teeth, of any member that the rating can take."""


class Latitude(NamedTuple):
    """How far the search may leave the usual proportions."""

    any_teeth: bool = False
    other_angles: bool = False
    any_module: bool = False
    few_teeth: bool = False
    rough_proportions: bool = False
    """Too little overlap, narrow tips, undercut and a wide face draw a warning, and do not rule a set out."""
    no_reserve: bool = False

    def required(self, choices: Choices) -> Required:
        return Required.floors(choices) if self.no_reserve else Required.targets(choices)


def latitudes(job: Job) -> Iterator[Latitude]:
    """The defaults first; then, only as far as the inquiry forces it, more and more freedom."""
    asked = job.inquiry.gears
    yield Latitude()
    yield Latitude(any_teeth=True)
    yield Latitude(any_teeth=True, other_angles=True)
    if job.inquiry.max_gear_diameter:
        yield Latitude(any_teeth=True, any_module=True)
        yield Latitude(any_teeth=True, any_module=True, few_teeth=True, other_angles=True)
    shaping = [asked.pinion_teeth, asked.gear_teeth, asked.outer_module, asked.gear_pitch_diameter, asked.face_width]
    shaping += [asked.spiral_angle, asked.pressure_angle, asked.profile_shift, asked.thickness_modification]
    if any(value is not None for value in shaping):
        yield Latitude(rough_proportions=True)
        yield Latitude(rough_proportions=True, any_teeth=True)
        if job.inquiry.max_gear_diameter:
            yield Latitude(rough_proportions=True, any_teeth=True, any_module=True)
    if _size_is_fixed(job):
        yield Latitude(rough_proportions=True, any_teeth=True, no_reserve=True)


class Sizes(NamedTuple):
    pinion_teeth: Floats
    gear_teeth: Floats
    module: Floats
    face_width: Floats
    offset: Floats

    def take(self, index: Any) -> "Sizes":
        return Sizes._make(column[index] for column in self)

    @property
    def gear_diameter(self) -> Floats:
        return self.gear_teeth * self.module

    @property
    def total(self) -> int:
        return len(self.module)


def tooth_pairs(job: Job, least: float | None) -> tuple[Floats, Floats]:
    """Every pair that meets the ratio."""
    asked, search = job.inquiry.gears, teeth_table().search
    if asked.pinion_teeth and asked.gear_teeth:
        return np.array([float(asked.pinion_teeth)]), np.array([float(asked.gear_teeth)])
    ratio, tolerance = job.duty.ratio, job.outcome.number("ratio_tolerance")
    if asked.pinion_teeth:
        pinions = np.array([float(asked.pinion_teeth)])
    elif asked.gear_teeth:
        pinions = np.arange(_FEWEST, asked.gear_teeth + 1)
    else:
        pinions = np.arange(least or _FEWEST, search.most_pinion_teeth + 1.0)
    most = asked.gear_teeth or (
        np.ceil(pinions[0] * ratio * (1 + tolerance)) if asked.pinion_teeth else search.most_gear_teeth
    )
    z1, z2 = (grid.ravel() for grid in np.meshgrid(pinions, np.arange(asked.gear_teeth or _FEWEST, most + 1.0)))
    meets = (z2 >= z1) & meets_ratio(z2 / z1, ratio, tolerance)
    return z1[meets], z2[meets]


def all_sizes(job: Job, gear_type: str, choices: Choices, latitude: Latitude) -> Sizes:
    """Every size that the inquiry and these choices allow, the smallest gear first."""
    asked, table = job.inquiry.gears, teeth_table()
    z1, z2 = tooth_pairs(job, (latitude.few_teeth and choices.fewest_pinion_teeth) or choices.least_pinion_teeth)
    if asked.outer_module:
        module = np.full(len(z1), asked.outer_module)
    elif asked.gear_pitch_diameter:
        module = asked.gear_pitch_diameter / z2
    else:
        if latitude.any_module:
            z1, z2 = _few_gears_each(z1, z2, job.duty.ratio)
        series = _free_modules() if latitude.any_module else np.array(table.standard_modules(job.system))
        z1, z2, module = np.repeat(z1, len(series)), np.repeat(z2, len(series)), np.tile(series, len(z1))
    diameter = z2 * module
    offset = _offsets(job, gear_type, choices, diameter)
    cones = plain_cones(job, z1, z2, module)
    fits = (diameter <= (job.inquiry.max_gear_diameter or np.inf)) & (cones["delta2"] < 90)
    if choices.most_offset_share and not (latitude.rough_proportions and _size_is_fixed(job)):
        fits &= offset <= choices.most_offset_share * diameter * (1 + 1e-9)
    if not (latitude.any_teeth or asked.pinion_teeth or asked.gear_teeth):
        fits &= z1 >= np.round(proportions.usual_pinion_teeth(z1 * module, z2 / z1)) - _below_usual(choices)
    widest = choices.widest_face(cones["R_e2"], module)
    if asked.face_width:
        faces = [np.full(len(z1), asked.face_width)]
        fits &= asked.face_width <= (cones["R_e2"] / 2 if latitude.rough_proportions else widest * (1 + 1e-9))
    else:
        faces = [table.round_face(widest * share, job.system) for share in table.search.face_shares]
    rows = [np.array([z1, z2, module, face, offset])[:, fits & (face > 0)] for face in faces]
    sizes = Sizes._make(np.concatenate(rows, axis=1))
    return sizes.take(np.argsort(sizes.gear_diameter, kind="stable"))


def near_usual_teeth(job: Job, gear_type: str, choices: Choices, sizes: Sizes, latitude: Latitude) -> Any:
    """Which sizes have no more pinion teeth than usual, or only as many more as their overlap needs."""
    asked, z1 = job.inquiry.gears, sizes.pinion_teeth
    if latitude.any_teeth or asked.pinion_teeth or asked.gear_teeth:
        return np.ones(sizes.total, dtype=bool)
    search = teeth_table().search
    usual = np.round(proportions.usual_pinion_teeth(z1 * sizes.module, sizes.gear_teeth / z1))
    near = z1 <= np.maximum(usual, choices.least_pinion_teeth or 0) + search.teeth_above_usual
    if gear_type == "spiral" and choices.least_face_contact_ratio and not latitude.rough_proportions:
        cones = plain_cones(job, z1, sizes.gear_teeth, sizes.module, b2=sizes.face_width, beta=choices.spiral_angle)
        needed = z1 * choices.least_face_contact_ratio / cones["eps_beta"]  # The overlap grows with the teeth.
        near |= (z1 >= needed) & (z1 <= needed + search.teeth_below_usual)
    return near


def angle_choices(job: Job, gear_type: str, latitude: Latitude) -> Iterator[dict[str, float]]:
    """The facts that put other angles in place of the usual ones."""
    yield {}
    if latitude.other_angles:
        asked, search = job.inquiry.gears, teeth_table().search
        pressures = [] if asked.pressure_angle else [{"pressure_angle": a} for a in search.other_pressure_angles]
        free_spiral = gear_type in CURVED and asked.spiral_angle is None
        spirals = [{"spiral_angle": angle} for angle in search.other_spiral_angles] if free_spiral else []
        yield from pressures + spirals


def _few_gears_each(z1: Floats, z2: Floats, ratio: float) -> tuple[Floats, Floats]:
    """For each pinion, the gears nearest the ratio and the one of fewest teeth. A free module fills the gaps."""
    fewest = np.zeros(len(z1), dtype=bool)
    fewest[np.unique(z1, return_index=True)[1]] = True
    kept = fewest | (np.abs(z2 - z1 * ratio) <= 1)
    return z1[kept], z2[kept]


def _below_usual(choices: Choices) -> float:
    """Rules that allow fewer teeth than usual, as for an axle, mean them to be used."""
    table = teeth_table()
    few = (choices.least_pinion_teeth or 0) <= max(table.depth_factor.spiral)
    return np.inf if few else table.search.teeth_below_usual


def _size_is_fixed(job: Job) -> bool:
    asked = job.inquiry.gears
    return bool(asked.gear_pitch_diameter or (asked.outer_module and (asked.pinion_teeth or asked.gear_teeth)))


def _offsets(job: Job, gear_type: str, choices: Choices, diameter: Floats) -> Floats:
    if gear_type == "hypoid" and choices.usual_offset_share:
        return teeth_table().round_face(choices.usual_offset_share * diameter, job.system)
    return np.full(len(diameter), job.inquiry.offset or 0.0)


def _free_modules() -> Floats:
    table = teeth_table()
    finest, step = table.free_modules["finest"], table.free_modules["step"]
    series = finest * step ** np.arange(np.log(table.modules[-1] / finest) / np.log(step))
    return np.unique([float(f"{module:.3g}") for module in series])

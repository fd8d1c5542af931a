"""A set of gears, or an array of candidates that differ only in size, and its geometry."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from advisor.calc import forces, proportions
from advisor.calc.pair import pair_sheet
from advisor.calc.sheet import Sheet
from advisor.calc.teeth import outer_normal_backlash
from advisor.knowledge.materials import Material
from advisor.knowledge.rating import rating_tables
from advisor.knowledge.teeth import teeth_table

if TYPE_CHECKING:
    from advisor.design.job import Job
    from advisor.engine.outcome import Outcome
    from advisor.knowledge.catalogs import StockSet
    from advisor.results.design import GearType, Hand

CURVED = ("spiral", "hypoid")
"""The types whose teeth have a hand."""
HAND_OF_SIDE: dict[str, Hand] = {"below": "left", "above": "right"}
"""Of a hypoid pinion, by where it lies against the gear's centre."""
_EXACT = 1e-6
"""A ratio this near counts as exact, since one that is typed as a decimal cannot be."""


class Choices(NamedTuple):
    """What the rules conclude for one set, under the names of their facts. None where they conclude nothing."""

    material: str
    material_quality: str
    finish: str
    accuracy_grade: float
    profile_crowning: str
    cutting: str | None
    taper: str
    pressure_angle: float
    spiral_angle: float | None
    mounting_factor: float
    film_allowance: float | None
    pitting: str
    pitting_floor: float | None
    bending_floor: float
    pitting_target: float | None
    bending_target: float | None
    least_pinion_teeth: float | None
    fewest_pinion_teeth: float | None
    least_face_contact_ratio: float | None
    least_top_land: float | None
    most_face_share: float
    most_face_modules: float
    most_offset_share: float | None
    usual_offset_share: float | None

    @classmethod
    def of(cls, outcome: Outcome) -> Choices:
        return cls._make(outcome.facts.get(name) for name in cls._fields)

    def widest_face(self, cone_distance: Any, module: Any) -> Any:
        return np.minimum(self.most_face_share * cone_distance, self.most_face_modules * module)

    @property
    def agma_quality(self) -> int:
        return round(rating_tables().grade_plus_quality - self.accuracy_grade)


@dataclass(frozen=True, eq=False)
class GearSet:
    """The fields of type Any are numbers, or arrays with one value for each candidate."""

    type: GearType
    choices: Choices
    pinion_teeth: Any
    gear_teeth: Any
    module: Any
    face_width: Any
    pinion_hand: Hand | None
    pinion_material: Material
    gear_material: Material
    offset: Any = 0.0
    thickness_modification: Any = 0.0
    stock: StockSet | None = None
    fixed: tuple[tuple[str, Any], ...] = ()
    """Facts of this set that stand whatever the rules would choose."""

    @property
    def ratio(self) -> Any:
        return self.gear_teeth / self.pinion_teeth

    @property
    def gear_diameter(self) -> Any:
        return self.gear_teeth * self.module

    @property
    def has_spiral(self) -> bool:
        return has_spiral(self.type, self.choices.spiral_angle)

    @property
    def taper(self) -> str:
        """Only the standard and the uniform taper are defined without a cutter."""
        return self.choices.taper if self.type != "straight" or self.choices.taper == "uniform" else "standard"

    @property
    def materials(self) -> dict[str, Material]:
        return {"1": self.pinion_material, "2": self.gear_material}


def meets_ratio(ratio: Any, wanted: float, tolerance: float) -> Any:
    """Whichever way round the error is counted."""
    slack = 1 + tolerance + _EXACT
    return (ratio <= wanted * slack) & (wanted <= ratio * slack)


def has_spiral(gear_type: str, spiral_angle: float | None) -> bool:
    """Zerol teeth have none, unless the inquiry gives them a few degrees."""
    return gear_type in CURVED or (gear_type == "zerol" and bool(spiral_angle))


def pinion_hand(job: Job, gear_type: str) -> Hand | None:
    """The hand that is asked for, or that the side of the offset fixes, or else the one whose thrust separates."""
    asked, side = job.inquiry.gears.pinion_hand, job.inquiry.offset_side
    if not has_spiral(gear_type, job.inquiry.gears.spiral_angle):
        return asked if gear_type == "zerol" else None
    if asked:
        return asked
    if side and gear_type == "hypoid":
        return HAND_OF_SIDE[side]
    return "left" if forces.loaded_flank(True, job.duty.pinion_clockwise, not job.duty.increaser) > 0 else "right"


def plain_cones(job: Job, pinion_teeth: Any, gear_teeth: Any, module: Any, **more: Any) -> Sheet:
    """The pair as if its axes met: enough for the first choices of face, spiral, shift and cutter."""
    shaft_angle = job.outcome.number("shaft_angle")
    return pair_sheet(
        "straight", None, "standard", z1=pinion_teeth, z2=gear_teeth, m_et=module, Sigma=shaft_angle, **more
    )


def spiral_angle(gears: GearSet) -> Any:
    if gears.choices.spiral_angle is None and gears.type == "hypoid":
        return np.round(proportions.hypoid_spiral_angle(gears.ratio, gears.offset, gears.gear_diameter))
    return gears.choices.spiral_angle if gears.has_spiral else 0.0


def geometry_of(job: Job, gears: GearSet) -> Sheet:
    """The set's sheet, under the nominal load in the main direction."""
    asked, table, duty = job.inquiry.gears, teeth_table(), job.duty
    cones = plain_cones(job, gears.pinion_teeth, gears.gear_teeth, gears.module, b2=gears.face_width)
    printed = table.catalog_proportions.get(gears.stock.catalog, {}) if gears.stock else {}
    depth = asked.depth_factor or _plain(
        table.depth_factor.at(gears.type, gears.pinion_teeth, table.depth_factor.usual)
    )
    torque, speed, _ = duty.scales(gears.ratio)
    given = {name: cones[name] for name in ("z1", "z2", "m_et", "Sigma", "b2")} | {
        "a": gears.offset,
        "alpha": gears.choices.pressure_angle,
        "beta": spiral_angle(gears),
        "k_d": depth,
        "k_c": _first(asked.clearance_factor, printed.get("clearance_factor"), table.clearance_factor),
        "x_hm1": _first(asked.profile_shift, _usual_shift(gears, cones, depth, printed.get("base"))),
        "x_smn": _first(asked.thickness_modification, gears.thickness_modification),
        "j_en": _first(asked.backlash, _plain(table.backlash(gears.module, gears.choices.agma_quality))),
        "k_eff": rating_tables().effective_face_share,
        "s": _loaded_flank(job, gears),
        "T1": duty.torque * torque,
        "n1": duty.speed * speed,
    }
    cutting = None if gears.type == "straight" else gears.choices.cutting
    if cutting:
        least = proportions.radius_for_uniform_depth(cones["R_m2"], given["beta"])
        given["r_c0"] = asked.cutter_radius or _plain(table.cutter_radius(gears.gear_diameter, least))
    if cutting == "face_hobbed":
        given["z_0"] = asked.blade_groups or table.blade_groups
    optional = {"theta_a2": asked.addendum_angle, "theta_f2": asked.dedendum_angle}
    if gears.stock and not np.ndim(gears.module):
        optional |= {"d_ae1": gears.stock.pinion_outside_diameter, "d_ae2": gears.stock.gear_outside_diameter}
    given |= {name: value for name, value in optional.items() if value is not None}
    sheet = pair_sheet(gears.type, cutting, gears.taper, **given)
    if asked.backlash is None and asked.transverse_backlash is not None:
        return sheet.changed(j_en=outer_normal_backlash(asked.transverse_backlash, sheet["beta_e2"], sheet["alpha"]))
    return sheet


def top_speed(job: Job, geometry: Sheet) -> Any:
    """The pitch-line speed of the fastest step."""
    return geometry["v_et"] * job.duty.top_speed / job.duty.speed


def _loaded_flank(job: Job, gears: GearSet) -> float:
    if not gears.has_spiral:
        return 1.0
    return float(forces.loaded_flank(gears.pinion_hand == "left", job.duty.pinion_clockwise, not job.duty.increaser))


def _usual_shift(gears: GearSet, cones: Sheet, depth: Any, base: float | None) -> Any:
    table = teeth_table().addendum_share
    with np.errstate(all="ignore"):
        ratio_squared = proportions.equivalent_ratio_squared(cones["u"], cones["delta1"], cones["delta2"])
        share = proportions.gear_addendum_share(base or table.base, ratio_squared)
    few_teeth = table.at(gears.type, gears.pinion_teeth, share)
    share = np.where(ratio_squared >= table.few_teeth_from_ratio**2, few_teeth, share)
    return _plain(np.round(proportions.profile_shift(depth, share), 3) + 0.0)


def _plain(value: Any) -> Any:
    """A look-up's result, as a number if it is for one set."""
    return value if np.ndim(value) else float(value)


def _first(*values: Any) -> Any:
    return next(value for value in values if value is not None)

"""One set, worked in full."""

from typing import Any, Literal

from advisor.results.catalog import CatalogRating
from advisor.results.findings import Result
from advisor.results.margin import Margin
from advisor.results.mounting import Lubrication, Mounting
from advisor.results.pattern import PatternUnderLoad

GearType = Literal["straight", "zerol", "spiral", "hypoid"]
Hand = Literal["left", "right"]


class MemberGeometry(Result):
    """Axial places are measured from the crossing point along the member's own axis."""

    pitch_angle_deg: float
    face_angle_deg: float
    root_angle_deg: float
    addendum_angle_deg: float
    dedendum_angle_deg: float
    spiral_angle_deg: float
    heel_spiral_angle_deg: float
    toe_spiral_angle_deg: float
    face_width_mm: float
    outer_cone_distance_mm: float
    mean_cone_distance_mm: float
    pitch_diameter_mm: float
    mean_diameter_mm: float
    outside_diameter_mm: float
    root_diameter_mm: float
    toe_tip_diameter_mm: float
    toe_root_diameter_mm: float
    crown_to_crossing_mm: float
    front_crown_to_crossing_mm: float
    heel_root_to_crossing_mm: float
    toe_root_to_crossing_mm: float
    mean_point_to_crossing_mm: float
    pitch_apex_beyond_crossing_mm: float
    face_apex_beyond_crossing_mm: float
    root_apex_beyond_crossing_mm: float
    outer_addendum_mm: float
    outer_dedendum_mm: float
    outer_whole_depth_mm: float
    mean_addendum_mm: float
    mean_dedendum_mm: float
    circular_thickness_mm: float
    """Mean normal, less its share of the backlash; so are the chordal values and the top land."""
    chordal_thickness_mm: float
    chordal_addendum_mm: float
    top_land_mm: float
    tool_edge_radius_mm: float


class Geometry(Result):
    outer_cone_distance_mm: float
    mean_normal_module_mm: float
    mean_working_depth_mm: float
    clearance_mm: float
    backlash_allowance_mm: float
    """Outer normal, taken off the teeth. The range to set at assembly is in the mounting."""
    drive_pressure_angle_deg: float
    coast_pressure_angle_deg: float
    transverse_contact_ratio: float
    face_contact_ratio: float
    least_profile_shift: float
    greatest_profile_shift: float
    pinion: MemberGeometry
    gear: MemberGeometry


class MemberForces(Result):
    tangential_n: float
    axial_n: float
    radial_n: float


class FlankForces(Result):
    pinion_flank: Literal["concave", "convex", "either"]
    pinion: MemberForces
    gear: MemberForces


class Forces(FlankForces):
    """At nominal torque, in the main direction. Positive separates."""

    reverse: FlankForces
    """The same torque on the other flank: turning the other way, or braking."""


class Material(Result):
    name: str
    """As it goes on the drawing, such as "AISI 8620, carburized"."""
    kind: str
    quality: str
    hardness: str
    callout: list[str]
    contact_limit_mpa: float
    root_limit_mpa: float


class MemberRating(Result):
    root_stress_mpa: float
    pitting_safety: float
    bending_safety: float
    peak_pitting_safety: float | None = None
    peak_bending_safety: float | None = None


class Rating(Result):
    """After ISO 10300, method B1. Stresses are those of the heaviest step of the duty."""

    contact_stress_mpa: float
    min_pitting_safety: float
    """The lower of the two members' safeties; so is min_bending_safety."""
    min_bending_safety: float
    required_pitting_safety: float | None
    """None where pitting is ignored."""
    required_bending_safety: float
    capacity_nm: float
    """The nominal pinion torque at which the first required safety is just met."""
    pitting_life_h: float | None
    """Hours until the flanks fall below their least safety; None if they never do. Likewise for the root."""
    bending_life_h: float | None
    governs: str
    holds: bool
    dynamic_factor: float
    mounting_factor: float
    resonance_speed_rpm: float
    pinion: MemberRating
    gear: MemberRating


class SecondOpinion(Result):
    """After AGMA 2003, on its own scale of stress, where a safety of 1 passes."""

    holds: bool
    contact_stress_mpa: float
    pinion_root_stress_mpa: float
    gear_root_stress_mpa: float
    pitting_safety: float
    bending_safety: float
    pitting_power_w: float
    bending_power_w: float
    dynamic_factor: float
    geometry_factor_i: float
    geometry_factor_j_pinion: float
    geometry_factor_j_gear: float
    geometry_factors: Literal["computed", "entered", "partly entered"]
    """Computed ones are good to about 10 %."""


class Design(Result):
    description: str
    type: GearType
    source: Literal["stock", "custom"]
    catalog: str | None
    catalog_title: str | None
    part: str | None
    pinion_teeth: int
    gear_teeth: int
    ratio: float
    hunting: bool
    module_mm: float
    diametral_pitch: float
    face_width_mm: float
    pressure_angle_deg: float
    spiral_angle_deg: float
    shaft_angle_deg: float
    offset_mm: float
    offset_side: Literal["above", "below"] | None
    pinion_hand: Hand | None
    gear_hand: Hand | None
    profile_shift: float
    thickness_modification: float
    taper: str
    cutting: str | None
    cutter_radius_mm: float | None
    profile_crowning: str
    finish: str
    accuracy_grade: int
    agma_quality: int
    material: str | None
    """The class that both members share, if they do."""
    pinion_material: Material
    gear_material: Material
    pitch_line_speed_m_s: float
    geometry: Geometry
    forces: Forces
    catalog_rating: CatalogRating | None
    rating: Rating
    second_opinion: SecondOpinion | None = None
    mounting: Mounting | None = None
    lubrication: Lubrication
    pattern_under_load: PatternUnderLoad | None = None
    margins: list[Margin]
    gears: dict[str, Any]
    """The `gears:` block of an inquiry that names this very set."""
    role: str | None = None
    """Of an alternative: what it is best at."""
    gains: list[str] = []
    costs: list[str] = []

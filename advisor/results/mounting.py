"""The shafts, bearings and lubrication of a set.

A position is measured along a member's own axis from the middle of its face, and is positive away from the apex.
"""

from typing import Any, Literal

from advisor.results.findings import Result
from advisor.results.margin import Margin

Member = Literal["pinion", "gear"]
Style = Literal["overhung", "straddle"]
Arrangement = Literal["indirect", "direct"]
BearingType = Literal["tapered_roller", "angular_contact_ball", "deep_groove_ball"]


class MountedBearing(Result):
    """One bearing. Where none in the table serves, `designation` and all that depends on it are None."""

    designation: str | None
    type: BearingType | None
    position_mm: float
    """Of the load centre."""
    from_mm: float
    to_mm: float
    bore_mm: float
    outside_diameter_mm: float
    """Without a designation, the space that is kept for the bearing."""
    radial_load_n: float
    axial_load_n: float
    """Both at nominal torque in the main direction, without preload."""
    life_h: float | None
    """Basic rating life over the duty cycle, with the application factor, in the worse direction of rotation."""
    preloaded_life_h: float | None
    static_safety: float | None
    speed_limit_rpm: float | None
    tilt_deg: float | None
    dynamic_rating_n: float | None
    static_rating_n: float | None


class BearingSpecification(Result):
    """What to ask of a bearing maker, for both bearings of a shaft."""

    speed_rpm: float
    life_h: float
    radial_loads_n: list[float]
    """At the highest sustained load with the application factor, in the worse direction; front bearing first."""
    thrust_away_n: float
    thrust_toward_n: float
    peak_factor: float
    """The peak load over these loads."""
    radial_stiffness_n_per_um: float | None
    axial_stiffness_n_per_um: float | None
    """The least stiffness that will do; None if the shaft alone uses up the limit."""


class ShaftStep(Result):
    from_mm: float
    to_mm: float
    diameter_mm: float


class Key(Result):
    standard: str
    count: int
    width_mm: float
    height_mm: float
    length_mm: float
    pressure_mpa: float
    pressure_limit_mpa: float


class Blank(Result):
    """The body that carries the teeth."""

    joint: Literal["integral", "keyed", "spline_or_fit", "bolted"]
    bore_mm: float | None
    """None for a member that is cut on its shaft."""
    rebored_from_mm: float | None
    hub_diameter_mm: float
    front_mm: float
    back_mm: float
    """The positions of the front face and of the locating face at the back."""
    mounting_distance_mm: float
    """From the crossing point of the axes to the locating face."""
    mounting_distance_printed: bool
    """True if it is the catalogue's; otherwise it belongs to the blank that is proposed here."""
    crown_to_back_mm: float
    mean_to_crossing_mm: float
    mean_radius_mm: float
    outline_mm: list[tuple[float, float]]
    """Half the axial section with the teeth, as (position, radius), from the front face round to the back face."""
    teeth_mm: list[tuple[float, float]]
    """The corners of a tooth, as (position, radius): toe root, toe tip, heel tip, heel root."""


class Pull(Result):
    """The pull of a belt or chain on the shaft, at nominal torque."""

    position_mm: float
    force_n: float
    direction_deg: float | None
    """None if it is not known, and the worst direction is taken for each result."""


class MemberMounting(Result):
    """One shaft. Displacements are the largest at the highest sustained load, and leave out the housing."""

    style: Style
    origin: Literal["proposed", "completed", "given"]
    arrangement: Arrangement
    shaft_diameter_mm: float
    shaft_material: str
    steps: list[ShaftStep]
    bearings: list[MountedBearing]
    """The front bearing, which has the smaller position, and then the rear one."""
    specification: BearingSpecification | None
    """Only where no bearing in the table serves."""
    spread_mm: float
    overhang_mm: float | None
    preload_n: float | None
    end_play_mm: float | None
    blank: Blank
    key: Key | None
    pull: Pull | None
    speed_rpm: float
    rotation: Literal["cw", "ccw"]
    """In the main direction, seen from the member's back."""
    drives: bool
    tangential_n: float
    axial_n: float
    radial_n: float
    """The tooth forces at nominal torque in the main direction; positive separates."""
    lift_mm: float | None
    lift_limit_mm: float
    axial_yield_mm: float | None
    axial_limit_mm: float
    inward_yield_mm: float | None
    inward_limit_mm: float
    """The part of the axial yield that goes into mesh, for which a gear of higher ratio has a tighter limit."""
    within_limits: bool | None
    left_for_housing_lift_mm: float | None
    left_for_housing_axial_mm: float | None
    contributions_mm: dict[str, float]
    """What makes up the displacement that uses most of its limit; a negative part works against the others."""
    fatigue_safety: float
    yield_safety: float
    weakest_section_mm: float
    clashes: list[str]
    input: dict[str, Any]
    """This layout, as the keys of an inquiry's `mounting.pinion` or `mounting.gear`."""


class Remedy(Result):
    """A change that was recomputed, and brings a member's mounting within all its limits."""

    member: Member
    text: str
    lift_mm: float
    axial_yield_mm: float
    life_h: float
    input: dict[str, Any]
    """The changed layout, as the keys of an inquiry's `mounting.pinion` or `mounting.gear`."""


class Assembly(Result):
    """The figures of the assembly sheet."""

    backlash_min_mm: float
    backlash_max_mm: float
    """Normal backlash at the tightest point of mesh."""
    least_shim_mm: float
    backlash_per_pinion_move: float
    backlash_per_gear_move: float
    """The change of normal backlash for a unit of axial movement."""


class Mounting(Result):
    pinion: MemberMounting
    gear: MemberMounting
    shaft_angle_deg: float
    hypoid_offset_mm: float
    both_directions: bool
    limits_extrapolated: bool
    pinion_axial_mm: float | None
    gear_axial_mm: float | None
    """Relative shift at the mesh along each axis (P and G), in the main direction; positive is out of mesh."""
    offset_mm: float | None
    """Relative shift across both axes (E)."""
    shaft_angle_change_deg: float | None
    backlash_change_mm: float | None
    assembly: Assembly
    remedies: list[Remedy]
    margins: list[Margin]

    def as_input(self) -> dict[str, Any]:
        """The `mounting:` mapping of an inquiry that gives these same figures."""
        return {"pinion": dict(self.pinion.input), "gear": dict(self.gear.input)}


class Lubrication(Result):
    method: Literal["oil_bath", "oil_jet", "oil_drip", "grease", "intermittent"]
    oil_grade: float
    """ISO VG; for a grease, that of its base oil."""
    advised_grade: float
    """What the tables give, which differs from `oil_grade` if the user named one."""
    speed_rule_grade: float
    """A cross-check, from the pitch-line speed alone."""
    oil_type: Literal["plain", "mild_ep", "ep", "hypoid"]
    synthetic: bool
    lubricant: str
    """What to order, in words."""
    mesh_efficiency: float
    efficiency: float
    """With an allowance for bearings, seals and churning."""
    friction_coefficient: float
    loss_w: float
    ambient_temperature_c: float
    housing_area_m2: float
    """Estimated from the size of the gears."""
    uncooled_temperature_c: float
    cooling: Literal["none", "fan", "cooler"]
    oil_temperature_c: float
    """With that cooling, or as the user gave it."""
    operating_viscosity_mm2_s: float
    oil_flow_l_min: float | None
    jets: int | None
    oil_volume_l: float | None
    dip_min_mm: float | None
    dip_max_mm: float | None
    """How much of the gear's face width stands in the bath."""

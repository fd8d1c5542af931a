"""A finalist as the result model. Nothing is decided here."""

import math
from typing import Any

from advisor.calc.sheet import Sheet
from advisor.common.units import System, format_number, format_quantity
from advisor.common.values import sentence
from advisor.design.existing import Library
from advisor.design.finalist import Finalist
from advisor.design.gearset import GearSet
from advisor.design.pinned import gears_block
from advisor.design.strength import CHECK_NAMES, FLANKS, ROOTS, Required
from advisor.knowledge import materials
from advisor.results.design import (
    Design,
    FlankForces,
    Forces,
    Geometry,
    Material,
    MemberForces,
    MemberGeometry,
    MemberRating,
    Rating,
)
from advisor.results.margin import Margin

MEMBER_GEOMETRY = {
    "pitch_angle_deg": "delta", "face_angle_deg": "delta_a", "root_angle_deg": "delta_f",
    "addendum_angle_deg": "theta_a", "dedendum_angle_deg": "theta_f", "spiral_angle_deg": "beta_m",
    "heel_spiral_angle_deg": "beta_e", "toe_spiral_angle_deg": "beta_i", "face_width_mm": "b",
    "outer_cone_distance_mm": "R_e", "mean_cone_distance_mm": "R_m", "pitch_diameter_mm": "d_e",
    "mean_diameter_mm": "d_m", "outside_diameter_mm": "d_ae", "root_diameter_mm": "d_fe", "toe_tip_diameter_mm": "d_ai",
    "toe_root_diameter_mm": "d_fi", "crown_to_crossing_mm": "t_xo", "front_crown_to_crossing_mm": "t_xi",
    "heel_root_to_crossing_mm": "t_fe", "toe_root_to_crossing_mm": "t_fi", "mean_point_to_crossing_mm": "t_zm",
    "pitch_apex_beyond_crossing_mm": "t_z", "face_apex_beyond_crossing_mm": "t_zF",
    "root_apex_beyond_crossing_mm": "t_zR", "outer_addendum_mm": "h_ae", "outer_dedendum_mm": "h_fe",
    "outer_whole_depth_mm": "h_e", "mean_addendum_mm": "h_am", "mean_dedendum_mm": "h_fm",
    "circular_thickness_mm": "s_mn", "chordal_thickness_mm": "s_mnc", "chordal_addendum_mm": "h_amc",
    "top_land_mm": "s_amn", "tool_edge_radius_mm": "rho_a0",
}  # fmt: skip
_PAIR_GEOMETRY = {
    "outer_cone_distance_mm": "R_e2", "mean_normal_module_mm": "m_mn", "mean_working_depth_mm": "h_mw",
    "clearance_mm": "c", "backlash_allowance_mm": "j_en", "transverse_contact_ratio": "eps_a",
    "face_contact_ratio": "eps_beta", "least_profile_shift": "x_min", "greatest_profile_shift": "x_max",
}  # fmt: skip
_TYPE_NAMES = {"straight": "straight bevel", "zerol": "Zerol bevel", "spiral": "spiral bevel", "hypoid": "hypoid"}
_MARGIN_NAMES = {"S_H": "Pitting", "S_F": "Tooth breakage", "S_Hst": "Flanks at the peak", "S_Fst": "Roots at the peak"}


def pitch_in_words(module: float, system: System) -> str:
    return f"{format_number(25.4 / module)} diametral pitch" if system == "us" else f"module {format_number(module)}"


def size_in_words(gears: GearSet, system: System) -> str:
    return f"{gears.pinion_teeth:g}/{gears.gear_teeth:g} teeth, {pitch_in_words(gears.module, system)}"


def name_of(gears: GearSet) -> str:
    """Such as "spiral bevel set 6P45L15"."""
    return f"{_TYPE_NAMES[gears.type]} set" + (f" {gears.stock.part}" if gears.stock else "")


def data_of(gears: GearSet, system: System) -> str:
    """Such as "15/45 teeth, module 4, face 28 mm"."""
    assumed = gears.stock and "face_width" in gears.stock.assumed and gears.face_width == gears.stock.face_width
    face = format_quantity(gears.face_width, "length", system)
    return f"{size_in_words(gears, system)}, face {'taken as ' if assumed else ''}{face}"


def in_words(gears: GearSet, system: System) -> str:
    return f"{name_of(gears)}, {data_of(gears, system)}"


def design_of(finalist: Finalist, library: Library) -> Design:
    """For a finalist that has its oil."""
    gears, sheet, system = finalist.gears, finalist.sheet, finalist.job.system
    choices, stock = gears.choices, gears.stock
    assert finalist.lubricated
    kinds = {each.kind for each in gears.materials.values()}
    return Design(
        description=sentence(in_words(gears, system)),
        type=gears.type,
        source="stock" if stock else "custom",
        catalog=stock and stock.catalog,
        catalog_title=next((each.title for each in library.catalogs if stock and each.id == stock.catalog), None),
        part=stock and stock.part,
        pinion_teeth=int(gears.pinion_teeth),
        gear_teeth=int(gears.gear_teeth),
        ratio=gears.ratio,
        hunting=finalist.facts["hunting"],
        module_mm=gears.module,
        diametral_pitch=round(25.4 / gears.module, 9),
        face_width_mm=gears.face_width,
        pressure_angle_deg=choices.pressure_angle,
        spiral_angle_deg=sheet["beta"],
        shaft_angle_deg=sheet["Sigma"],
        offset_mm=gears.offset,
        offset_side=("below" if gears.pinion_hand == "left" else "above") if gears.type == "hypoid" else None,
        pinion_hand=gears.pinion_hand,
        gear_hand=gears.pinion_hand and ("right" if gears.pinion_hand == "left" else "left"),
        profile_shift=sheet["x_hm1"],
        thickness_modification=sheet["x_smn"],
        taper=gears.taper,
        cutting=None if gears.type == "straight" else choices.cutting,
        cutter_radius_mm=sheet.get("r_c0"),
        profile_crowning=choices.profile_crowning,
        finish=choices.finish,
        accuracy_grade=int(choices.accuracy_grade),
        agma_quality=finalist.job.inquiry.gears.agma_quality or choices.agma_quality,
        material=kinds.pop() if len(kinds) == 1 else None,
        pinion_material=_material(gears.pinion_material, sheet, "1", system),
        gear_material=_material(gears.gear_material, sheet, "2", system),
        pitch_line_speed_m_s=finalist.facts["pitch_line_speed"],
        geometry=_geometry(sheet),
        forces=Forces(**_forces(gears, sheet), reverse=FlankForces(**_forces(gears, sheet.changed(s=-sheet["s"])))),
        catalog_rating=finalist.verdict and finalist.verdict.rating,
        rating=_rating(finalist),
        second_opinion=finalist.opinion.result if finalist.opinion else None,
        mounting=finalist.mounted.result if finalist.mounted else None,
        lubrication=finalist.lubricated.result,
        margins=_margins(finalist),
        gears=gears_block(finalist).as_mapping(system),
    )


def governing_check(finalist: Finalist) -> str:
    margins = finalist.strength.load_margins(Required.floors(finalist.gears.choices))
    return CHECK_NAMES[min(margins, key=lambda check: margins[check][0])]


def _geometry(sheet: Sheet) -> Geometry:
    pinion, gear = (MemberGeometry(**{key: sheet[symbol + i] for key, symbol in MEMBER_GEOMETRY.items()}) for i in "12")
    return Geometry(
        **{key: sheet[symbol] for key, symbol in _PAIR_GEOMETRY.items()},
        drive_pressure_angle_deg=sheet.changed(s=1.0)["alpha_n"],
        coast_pressure_angle_deg=sheet.changed(s=-1.0)["alpha_n"],
        pinion=pinion,
        gear=gear,
    )


def _forces(gears: GearSet, sheet: Sheet) -> dict[str, Any]:
    members = {
        name: MemberForces(tangential_n=sheet[f"F_t{i}"], axial_n=sheet[f"F_a{i}"], radial_n=sheet[f"F_r{i}"])
        for name, i in (("pinion", 1), ("gear", 2))
    }
    flank = ("concave" if sheet["s"] > 0 else "convex") if gears.has_spiral else "either"
    return {"pinion_flank": flank, **members}


def _material(material: materials.Material, sheet: Sheet, member: str, system: System) -> Material:
    depth = ""
    if case := material.properties.case_depth:
        least = min(max(case["least"] * sheet["m_mn"], case["floor"]), case.get("ceiling", math.inf))
        step = 0.127 if system == "us" else 0.05
        ends = (math.ceil(end / step - 1e-9) * step for end in (least, least * case["most"] / case["least"]))
        depth = " to ".join(format_quantity(end, "length", system) for end in ends)
    return Material(
        name=material.name,
        kind=material.kind,
        quality=material.quality.upper(),
        hardness=str(material.hardness),
        callout=[line.format(hardness=material.hardness, depth=depth) for line in material.properties.callout],
        contact_limit_mpa=sheet[f"sigma_Hlim{member}"],
        root_limit_mpa=sheet[f"sigma_Flim{member}"],
    )


def _rating(finalist: Finalist) -> Rating:
    strength, facts = finalist.strength, finalist.facts
    floors, sheet = Required.floors(finalist.gears.choices), strength.traced
    safety = {check: float(values[0]) for check, values in strength.safeties.items()}
    assert floors.bending
    pinion, gear = (
        MemberRating(
            root_stress_mpa=sheet[f"sigma_F{i}"],
            pitting_safety=safety[f"S_H{i}"],
            bending_safety=safety[f"S_F{i}"],
            peak_pitting_safety=safety.get(f"S_Hst{i}"),
            peak_bending_safety=safety.get(f"S_Fst{i}"),
        )
        for i in "12"
    )
    return Rating(
        contact_stress_mpa=sheet["sigma_H"],
        min_pitting_safety=facts["pitting_safety"],
        min_bending_safety=facts["bending_safety"],
        required_pitting_safety=floors.pitting,
        required_bending_safety=floors.bending,
        capacity_nm=strength.capacity(floors),
        pitting_life_h=strength.life(floors.pitting or 1.0, FLANKS),
        bending_life_h=strength.life(floors.bending, ROOTS),
        governs=governing_check(finalist),
        holds=facts["iso_holds"],
        dynamic_factor=sheet["K_v"],
        mounting_factor=sheet["K_be"],
        resonance_speed_rpm=sheet["n_E1"],
        pinion=pinion,
        gear=gear,
    )


def _margins(finalist: Finalist) -> list[Margin]:
    """A flank's utilisation is a share of the load, like a root's, and not of the stress."""
    floors, strength = Required.floors(finalist.gears.choices), finalist.strength
    on_load, margins = strength.load_margins(floors), []
    for check in CHECK_NAMES:
        if check in on_load:
            name = f"{_MARGIN_NAMES[check[:-1]]}, {'pinion' if check[-1] == '1' else 'gear'}"
            margin = Margin.of(name, "gears", strength.safeties[check][0], floors.of(check) or 1.0, at_most=False)
            margins.append(margin.model_copy(update={"utilisation": float(1 / on_load[check][0])}))
    if finalist.verdict and finalist.verdict.rating:
        margins.append(Margin.of("The catalogue's own rating", "catalog", finalist.verdict.margin, 1.0, at_most=False))
    return margins + (finalist.mounted.result.margins if finalist.mounted else [])

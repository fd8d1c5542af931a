"""What the ISO 10300 rating needs besides the geometry: materials, finish, oil and the user's overrides."""

from typing import Any

import numpy as np

from advisor.calc.iso10300 import pitting, root
from advisor.calc.iso10300.life import LifeCurve
from advisor.calc.sheet import Sheet
from advisor.design.gearset import GearSet, top_speed
from advisor.design.job import Job
from advisor.design.lubrication import oil_grades
from advisor.knowledge.materials import Material, poisson
from advisor.knowledge.rating import rating_tables


def with_strength(job: Job, gears: GearSet, geometry: Sheet) -> Sheet:
    own, asked, tables, choices = job.inquiry.rating, job.inquiry.gears, rating_tables(), gears.choices
    given: dict[str, Any] = {
        "K_be": choices.mounting_factor,
        "B": choices.accuracy_grade,
        "e": tables.crowning_exponent[choices.profile_crowning],
        "nu_P": poisson(),
        "nu_40": oil_grades(job, top_speed(job, geometry)),
        "R_zH": flank_roughness(job, gears),
        "Z_G": choices.film_allowance or 1.0,
        "Y_M": root.reversing_factor(job.duty.reversals or np.inf) if job.duty.reversing else 1.0,
        "k_rho": _edge_radius(geometry),
    }
    for member, material in gears.materials.items():
        given |= {symbol + member: value for symbol, value in _of_material(job, gears, material).items()}
    given["Z_W1"], given["Z_W2"] = _work_hardening(gears, given["R_zH"])
    optional = {
        "K_v": own.dynamic_factor,
        "f_pt1": own.pinion_pitch_deviation,
        "f_pt2": own.gear_pitch_deviation,
        "rho_a01": asked.tool_edge_radius if asked.pinion_tool_edge_radius is None else asked.pinion_tool_edge_radius,
        "rho_a02": asked.tool_edge_radius if asked.gear_tool_edge_radius is None else asked.gear_tool_edge_radius,
        # A maker may take another cutter than the usual one, so only a stated one earns its credit.
        "K_F0": None if asked.cutter_radius else 1.0,
    }
    sheet = geometry.changed(**given | {name: value for name, value in optional.items() if value is not None})
    return under_load(sheet, gears, sheet["T1"], sheet["n1"], job.duty.application_factor)


def under_load(sheet: Sheet, gears: GearSet, torque: Any, speed: Any, application_factor: Any) -> Sheet:
    """The sheet at another load. How far the teeth run in depends on the speed."""
    sheet = sheet.changed(T1=torque, n1=speed, K_A=application_factor)
    band = np.searchsorted(rating_tables().running_in_speeds, sheet["v_mt2"])
    most = {}
    for member, material in gears.materials.items():
        running_in = material.group.running_in
        per = sheet[f"sigma_Hlim{member}"] if running_in.over_contact_limit else 1.0
        most[f"y_max{member}"] = np.array(running_in.most)[band] / per
    return sheet.changed(**most)


def flank_roughness(job: Job, gears: GearSet) -> float:
    return job.inquiry.rating.flank_roughness or rating_tables().roughness[gears.choices.finish]["flank"]


def life_curves(job: Job, gears: GearSet, member: str) -> tuple[LifeCurve, LifeCurve]:
    """For the flank and for the root. A life factor of the user's own is a level curve."""
    own, group = job.inquiry.rating, gears.materials[member].group
    flank = (gears.choices.pitting == "some" and group.some_pitting_life) or group.pitting_life
    flank_curve, root_curve = (
        LifeCurve(((1.0, factor), (1e10, factor)) if factor else points)
        for factor, points in ((own.pitting_life_factor, flank), (own.root_life_factor, group.root_life))
    )
    return flank_curve, root_curve


def _edge_radius(geometry: Sheet) -> Any:
    """The usual edge radius, or as much as the tool's tip has room for."""
    thickest = np.maximum(geometry["x_sm1"], geometry["x_sm2"])
    fitting = root.largest_edge_radius(thickest, geometry["k_hfp"], geometry["alpha"])
    tables = rating_tables()
    return np.clip(np.floor(fitting * 100) / 100, tables.least_tool_edge_radius, tables.tool_edge_radius)


def _of_material(job: Job, gears: GearSet, material: Material) -> dict[str, float]:
    own, group = job.inquiry.rating, material.group
    contact_limit = own.contact_limit or material.contact_limit
    roughness = own.root_roughness or rating_tables().roughness[gears.choices.finish]["root"]
    notch = group.static_notch
    return {
        "E_mod": own.elastic_modulus or material.properties.modulus,
        "rho_mat": material.properties.density,
        "sigma_Hlim": contact_limit,
        "sigma_Flim": own.root_limit or material.root_limit,
        "k_y": group.running_in.share / (contact_limit if group.running_in.over_contact_limit else 1.0),
        "rho_s": material.slip_layer,
        "Y_R": root.root_surface_factor(roughness, *group.root_surface),
        "k_X": group.size["slope"],
        "Y_Xmin": group.size["least"],
        "k_st": notch["slope"]
        if "slope" in notch
        else root.static_notch_slope(notch["factor"], notch["reference_yield"], material.properties.yield_strength),
    }


def _work_hardening(gears: GearSet, roughness: float) -> tuple[Any, Any]:
    pinion, gear = gears.pinion_material, gears.gear_material
    if pinion.soft_steel and gear.soft_steel:
        return 1.0, pitting.work_hardening_by_harder_pinion(pinion.brinell / gear.brinell, gears.ratio)
    smooth = roughness <= rating_tables().smooth_flank_up_to

    def by_mate(own: Material, mate: Material) -> Any:
        hardens = smooth and own.soft_steel and mate.properties.surface_hardened
        return pitting.work_hardening_by_hard_mate(own.brinell) if hardens else 1.0

    return by_mate(pinion, gear), by_mate(gear, pinion)

"""What the rules are told of one set."""

import math

from advisor.calc import proportions
from advisor.calc.iso10300.load_factors import RESONANCE
from advisor.calc.sheet import Sheet
from advisor.design.catalog_rating import CatalogVerdict
from advisor.design.gearset import CURVED, GearSet, top_speed
from advisor.design.job import Facts, Job
from advisor.design.members import weaker
from advisor.design.strength import FLANKS, Required, Strength


def geometry_facts(job: Job, gears: GearSet, sheet: Sheet) -> Facts:
    materials = (gears.pinion_material, gears.gear_material)
    facts = {
        "gear_type": gears.type,
        "source": "stock" if gears.stock else "custom",
        "catalog": gears.stock and gears.stock.catalog,
        "pitch_line_speed": top_speed(job, sheet),
        "gear_diameter": sheet["d_e2"],
        "outside_diameter": sheet["d_ae2"],
        "pinion_teeth": gears.pinion_teeth,
        "gear_teeth": gears.gear_teeth,
        "usual_pinion_teeth": round(
            float(proportions.usual_pinion_teeth(gears.pinion_teeth * gears.module, gears.ratio))
        ),
        "hunting": math.gcd(int(gears.pinion_teeth), int(gears.gear_teeth)) == 1,
        "module": gears.module,
        "diametral_pitch": 25.4 / gears.module,
        "face_width": gears.face_width,
        "face_share": gears.face_width / sheet["R_e2"],
        "face_modules": gears.face_width / gears.module,
        "face_normal_modules": gears.face_width / sheet["m_mn"],
        "transverse_contact_ratio": sheet["eps_a"],
        "mean_spiral_angle": sheet["beta_v"],
        "gear_pitch_angle": sheet["delta2"],
        "undercut_margin": sheet["x_clear"],
        "top_land": min(sheet["s_amn1"], sheet["s_amn2"]) / sheet["m_mn"],
        "deeper_at_toe": bool(sheet["theta_a2"] + sheet["theta_f2"] < -1e-9),
        "cutter_radius": sheet.get("r_c0"),
        "profile_shift": sheet["x_hm1"],
        "thickness_modification": sheet["x_smn"],
        "backlash_allowance": sheet["j_en"],
        "soft_teeth": not all(each.properties.surface_hardened for each in materials),
        "idle_keys": ", ".join(_idle_keys(job, gears)) or None,
        "below_hardness_range": any(each.too_soft for each in materials),
    }
    if gears.stock or "asked_material" in job.facts:
        facts["material"] = weaker(materials).kind
    if gears.type in CURVED:
        facts |= {
            "face_contact_ratio": sheet["eps_beta"],
            "pinion_spiral_angle": sheet["beta"],
            "pinion_hand": gears.pinion_hand,
            "concave_flank_loaded": bool(sheet["s"] > 0),
            "pinion_thrust": abs(sheet["F_a1"]),
            "gear_thrust_separates": bool(sheet["F_a2"] >= 0),
        }
    if gears.type == "hypoid":
        facts |= {"set_offset": gears.offset, "offset_share": gears.offset / sheet["d_e2"]}
    return _known(facts) | dict(gears.fixed)


def rating_facts(strength: Strength, verdict: CatalogVerdict | None) -> Facts:
    safety = {check: float(values[0]) for check, values in strength.safeties.items()}
    floors, sheet = Required.floors(strength.gears.choices), strength.sheet
    middle = sum(RESONANCE) / 2
    speeds = strength.reference_speeds()
    resonant = speeds[(speeds > RESONANCE[0]) & (speeds <= RESONANCE[1])]
    facts: Facts = {
        "pitting_safety": min(safety["S_H1"], safety["S_H2"]),
        "bending_safety": min(safety["S_F1"], safety["S_F2"]),
        "iso_holds": bool(strength.margin(floors)[0] >= 1),
        "tool_tip_fits": bool(min(sheet["E1"], sheet["E2"]) >= -1e-9),
        "resonance_ratio": min(resonant, key=lambda speed: abs(speed - middle), default=speeds.max()),
        "resonance_speed": float(f"{sheet['n_E1']:.2g}"),
    }
    if "S_Hst1" in safety:
        facts["peak_pitting_safety"] = min(safety["S_Hst1"], safety["S_Hst2"])
        facts["peak_bending_safety"] = min(safety["S_Fst1"], safety["S_Fst2"])
    if floors.pitting is None and (life := strength.life(1.0, FLANKS)) is not None:
        facts["pitting_life"] = float(f"{life:.2g}")
    if verdict and verdict.outside:
        facts["off_catalog"] = verdict.outside.text
    elif verdict:
        facts |= {"catalog_holds": verdict.holds, "catalog_margin": verdict.margin}
    return _known(facts)


def _idle_keys(job: Job, gears: GearSet) -> list[str]:
    """The keys that were given, and mean nothing for this type of teeth."""
    agma = ["rating.agma_i", "rating.agma_j_pinion", "rating.agma_j_gear", "rating.critical_service"]
    keys = agma if gears.type == "hypoid" else ["offset_side"]
    if gears.type == "straight":
        keys += ["gears.pinion_hand", "gears.cutter_radius"]
    if gears.type == "straight" or gears.choices.cutting != "face_hobbed":
        keys.append("gears.blade_groups")
    if gears.taper != gears.choices.taper:
        keys.append("gears.taper")
    return [key for key in keys if job.inquiry.value_of(key)]


def _known(facts: Facts) -> Facts:
    """Without what has no value, as in a set whose geometry does not close."""
    return {name: value for name, value in facts.items() if not isinstance(value, float) or math.isfinite(value)}

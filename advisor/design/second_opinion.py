"""The set rated again, by AGMA 2003."""

from typing import Any, NamedTuple

import numpy as np

from advisor.calc import agma2003
from advisor.calc.agma_geometry import geometry_factors
from advisor.calc.iso10300.pitting import work_hardening_by_harder_pinion
from advisor.calc.sheet import Sheet
from advisor.design.gearset import top_speed
from advisor.design.job import Facts
from advisor.design.strength import Strength
from advisor.design.strength_inputs import flank_roughness
from advisor.engine.outcome import Outcome
from advisor.knowledge.rating import rating_tables
from advisor.results.design import SecondOpinion

RESULTS = ("S_HA1", "S_HA2", "S_FA1", "S_FA2")


class Opinion(NamedTuple):
    result: SecondOpinion
    facts: Facts
    sheet: Sheet


def second_opinion(strength: Strength, outcome: Outcome, oil_temperature: float) -> Opinion | None:
    """None for a hypoid, which the standard does not cover, and where its geometry factors cannot be found."""
    job, gears, tables = strength.job, strength.gears, rating_tables().agma
    if gears.type == "hypoid":
        return None
    own, duty = job.inquiry.rating, job.duty
    entered = (own.agma_i, own.agma_j_pinion, own.agma_j_gear)
    factors = [mine or computed for mine, computed in zip(entered, geometry_factors(strength.sheet), strict=True)]
    if not all(factor > 0 for factor in factors):
        return None
    quality = job.inquiry.gears.agma_quality or gears.choices.agma_quality
    failures, reliability_factors = zip(*tables.reliability_factor, strict=True)
    overhung = sum(outcome.text(f"{member}_style") == "overhung" for member in ("pinion", "gear"))
    cycles = agma2003.equivalent_cycles(duty.cycles, duty.torques)
    given: dict[str, Any] = {
        "Q_v": np.clip(quality, *tables.quality_range),
        "K_mb": tables.mounting_factor[overhung],
        "C_xc": tables.crowning_factor["crowned" if outcome.flag("crowned") else "uncrowned"],
        "theta_oil": oil_temperature,
        "K_R": np.interp(np.log(1 - outcome.number("reliability")), np.log(failures), reliability_factors),
        "N_L1": cycles,
        "N_L2": cycles / gears.ratio,
        "C_H1": 1.0,
        "C_H2": _hardness_factor(strength),
        **dict(zip(("k_L", "e_L"), tables.root_life["critical" if own.critical_service else "general"], strict=True)),
        **dict(zip(("I_A", "J_A1", "J_A2"), factors, strict=True)),
    }
    for member, material in gears.materials.items():
        given |= {f"s_ac{member}": material.agma_contact, f"s_at{member}": material.agma_root}
    sheet = strength.sheet.changed(**given)
    pitting, bending = float(min(sheet["S_HA1"], sheet["S_HA2"])), float(min(sheet["S_FA1"], sheet["S_FA2"]))
    least = bending if gears.choices.pitting == "ignored" else min(pitting, bending)
    result = SecondOpinion(
        holds=least >= 1,
        contact_stress_mpa=sheet["s_c"],
        pinion_root_stress_mpa=sheet["s_t1"],
        gear_root_stress_mpa=sheet["s_t2"],
        pitting_safety=pitting,
        bending_safety=bending,
        pitting_power_w=sheet["P_ac"],
        bending_power_w=sheet["P_at"],
        dynamic_factor=sheet["K_vA"],
        geometry_factor_i=factors[0],
        geometry_factor_j_pinion=factors[1],
        geometry_factor_j_gear=factors[2],
        geometry_factors="entered" if all(entered) else "partly entered" if any(entered) else "computed",
    )
    too_fast = quality <= tables.quality_range[1] and top_speed(job, sheet) > sheet["v_max"]
    facts = {"agma_holds": result.holds, "agma_safety": least, "too_fast_for_accuracy": bool(too_fast)}
    return Opinion(result, facts, sheet)


def _hardness_factor(strength: Strength) -> Any:
    gears = strength.gears
    pinion, gear = gears.pinion_material, gears.gear_material
    if gear.soft_steel and pinion.soft_steel:
        return work_hardening_by_harder_pinion(pinion.brinell / gear.brinell, gears.ratio)
    if gear.soft_steel and pinion.properties.surface_hardened:
        roughness = flank_roughness(strength.job, gears) / rating_tables().rz_per_ra
        return agma2003.hardness_factor_by_hard_pinion(roughness, gear.brinell)
    return 1.0

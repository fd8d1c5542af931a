"""The lubricant, the losses and the heat of a set. Rules choose the method, the kind of oil and the cooling."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from math import ceil
from typing import TYPE_CHECKING, Any

import numpy as np

from advisor.calc import oil
from advisor.calc.efficiency import EFFICIENCY
from advisor.calc.maths import V
from advisor.calc.sheet import Line, Method, Sheet
from advisor.common.units import Kind, System, convert
from advisor.design.gearset import top_speed
from advisor.engine.outcome import Outcome
from advisor.knowledge.lubricants import lubricants
from advisor.results.mounting import Lubrication

if TYPE_CHECKING:
    from advisor.design.gearset import GearSet
    from advisor.design.job import Job


@dataclass(frozen=True)
class Lubricated:
    result: Lubrication
    facts: dict[str, float]
    _sheet: Sheet
    _geometry: Sheet

    def lines(self) -> list[Line]:
        flows = ["Q_heat", "Q_mesh"] if self.result.oil_flow_l_min else []
        shown_above = set(self._geometry.method.symbols) - {"v_mt1"}  # The rating reads only the gear's speed.
        lines = self._sheet.lines(["eta_mesh", "t_sump", *flows, "nu_oil"], known=shown_above)
        return [line._replace(block=EFFICIENCY.title) if line.symbol == "v_mt1" else line for line in lines]


def oil_grades(job: Job, pitch_line_speeds: V) -> V:
    """The ISO viscosity grade that the report specifies for each speed: the user's, or else the table's."""
    grades = _advised_grades(job, pitch_line_speeds)
    return grades * 0 + job.inquiry.oil_grade if job.inquiry.oil_grade else grades


def _advised_grades(job: Job, pitch_line_speeds: V) -> V:
    data, temperature = lubricants(), job.inquiry.oil_temperature
    table = data.by_ambient_temperature if temperature is None else data.by_oil_temperature
    row = table.row(job.outcome.number("ambient_temperature") if temperature is None else temperature)
    columns = np.searchsorted(table.speeds, pitch_line_speeds, side="right") - 1
    grades: V = np.minimum(row, data.thickest_grade)[columns]
    return grades


@cache
def _with_losses(pair: Method) -> Method:
    return Method(*pair.blocks, oil.VISCOSITY, oil.HEAT, EFFICIENCY)


def lubricate(job: Job, gears: GearSet, geometry: Sheet) -> Lubricated:
    data, heat, speed = lubricants(), lubricants().heat, float(top_speed(job, geometry))
    grade, advised = float(oil_grades(job, speed)), float(_advised_grades(job, speed))
    sheet = _heat_balance(job, geometry, grade)
    ratio = geometry.number("u")
    facts = {
        "advised_oil_grade": advised,
        "tooth_loading": geometry.number("F_t1") / (geometry.number("b2") * geometry.number("d_m1")) * (1 + 1 / ratio),
        "power_loss": _two_figures(sheet.number("P_loss"), "power", job.system),
        "uncooled_temperature": float(round(sheet["t_sump"])),
        "fan_temperature": float(round(sheet.changed(k_air=heat.fan)["t_sump"])),
    }
    rules = job.judge(gear_type=gears.type, pitch_line_speed=speed, **facts)
    sheet = sheet.changed(t_oil=rules.number("running_temperature"))
    facts["running_viscosity"] = float(f"{sheet['nu_oil']:.3g}")

    method, face, flow = rules.text("lubrication"), geometry.number("b2"), None
    if method == "oil_jet":
        flow = max(sheet.number("Q_heat"), sheet.number("Q_mesh"))
    elif rules.text("cooling") == "cooler":
        flow = sheet.number("Q_heat")
    if flow:
        facts["oil_flow"] = _two_figures(flow, "flow", job.system)
    bath = heat.bath_volume * sheet.number("P_max") / 1000 if method == "oil_bath" else None
    usual = oil.grade_from_speed(speed)
    chosen: dict[str, Any] = {"method": method, "oil_type": rules.text("oil_type"), "cooling": rules.text("cooling")}
    result = Lubrication(
        oil_grade=grade,
        advised_grade=advised,
        speed_rule_grade=min(data.grades.at_40, key=lambda each: abs(np.log(each / usual))),
        synthetic=rules.flag("synthetic_oil"),
        lubricant=_lubricant(rules, grade),
        mesh_efficiency=sheet.number("eta_mesh"),
        efficiency=sheet.number("eta_mesh") - heat.other_losses,
        friction_coefficient=sheet.number("mu_m"),
        loss_w=sheet.number("P_loss"),
        ambient_temperature_c=sheet.number("t_amb"),
        housing_area_m2=sheet.number("A_box"),
        uncooled_temperature_c=sheet.number("t_sump"),
        oil_temperature_c=sheet.number("t_oil"),
        operating_viscosity_mm2_s=sheet.number("nu_oil"),
        oil_flow_l_min=flow,
        jets=ceil(face / heat.face_per_jet) if method == "oil_jet" else None,
        oil_volume_l=heat.tank_minutes * flow if flow else bath,
        dip_min_mm=heat.least_dip * face if bath else None,
        dip_max_mm=face if bath else None,
        **chosen,
    )
    return Lubricated(result, facts, sheet, geometry)


def _two_figures(value: float, kind: Kind, system: System) -> float:
    """An estimate, rounded in the unit in which a rule will tell it."""
    shown = convert(value, kind, system)[0]
    return value * float(f"{shown:.2g}") / shown if shown else value


def _heat_balance(job: Job, geometry: Sheet, grade: float) -> Sheet:
    data, heat, estimates = lubricants(), lubricants().heat, lubricants().estimates
    at_100 = float(np.exp(np.interp(np.log(grade), np.log(data.grades.at_40), np.log(data.grades.at_100))))
    at_100 = min(at_100, grade / 2)  # An oil thinner than any in the table
    diameters = geometry.number("d_e1"), geometry.number("d_e2")
    return geometry.changed(
        _with_losses(geometry.method),
        VG=grade,
        VG_100=at_100,
        eta_oil=heat.density * oil.nu_oil(grade, at_100, estimates.friction_temperature),
        Ra_flank=estimates.roughness,
        driver=2 if job.duty.increaser else 1,
        P_max=job.duty.top_power,
        f_other=heat.other_losses,
        t_amb=job.outcome.number("ambient_temperature"),
        k_air=heat.still_air,
        D_box=estimates.box_side.round(*diameters),
        H_box=estimates.box_depth.round(*diameters),
        Delta_t=heat.oil_warming,
        q_jet=heat.jet_flow,
    )


def _lubricant(rules: Outcome, grade: float) -> str:
    base, kind = "synthetic" if rules.flag("synthetic_oil") else "mineral", rules.text("oil_type")
    if rules.text("lubrication") != "grease":
        return f"{base} {lubricants().kinds[kind]}, ISO VG {grade:g}"
    grease = lubricants().greases["enclosed" if rules.flag("enclosed") else "open"]
    return f"{grease}{'' if kind == 'plain' else ', with EP additives'}, on a {base} base oil of ISO VG {grade:g}"

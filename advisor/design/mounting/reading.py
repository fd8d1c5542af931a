"""Reads what the mounting needs of each member from the job, the set and its geometry."""

from __future__ import annotations

from typing import TYPE_CHECKING

from advisor.calc.sheet import Sheet
from advisor.design.mounting.facts import output_member
from advisor.design.mounting.member import Corner, Forces, Limits, Loads, Member, StockBlank, Teeth
from advisor.engine.outcome import Outcome
from advisor.knowledge.shafts import Steel, shaft_data
from advisor.results.mounting import Member as Name

if TYPE_CHECKING:
    from advisor.design.gearset import GearSet
    from advisor.design.job import Job
    from advisor.knowledge.materials import Material
    from advisor.knowledge.stock import StockSet

_NAMES: dict[str, Name] = {"1": "pinion", "2": "gear"}
_SOFT_STEELS = ("carbon_steel", "mild_steel")


def read_members(job: Job, gears: GearSet, geometry: Sheet, rules: Outcome) -> list[Member]:
    """The pinion and the gear. Unless one direction is given, their bearings are sized for both."""
    one_way = job.inquiry.rotation in ("cw", "ccw") and not job.duty.reversing
    flanks = [geometry] if one_way else [geometry, geometry.changed(s=-geometry["s"])]
    members = []
    for number, name in _NAMES.items():
        wishes, material = getattr(job.inquiry.mounting, name), gears.materials[number].kind
        if name == output_member(job.inquiry) and job.inquiry.overhung_load:
            wishes = wishes.changed({"overhung_load": job.inquiry.overhung_load})
        steel = wishes.shaft_material or ("c45" if material in _SOFT_STEELS and not gears.stock else "42crmo4")
        members.append(
            Member(
                name,
                _teeth(geometry, number),
                _loads(job, flanks, number),
                Limits.concluded(rules, name),
                wishes,
                shaft_data().steels.values[steel],
                job.system,
                own_steel=None if wishes.shaft_material else _own_steel(gears.materials[number]),
                stock=_stock_blank(gears.stock, name) if gears.stock else None,
                iron=material.endswith("_iron"),
                greased=rules.text("lubrication") in ("grease", "oil_drip", "intermittent"),
                mate_straddled=name == "gear" and rules.text("pinion_style") == "straddle",
            )
        )
    return members


def _own_steel(material: Material) -> Steel:
    """The steel of the teeth as a shaft, with a yield point in the proportion of the shaft steel most like it."""
    data = shaft_data()
    like = data.steels.values["c45" if material.kind in _SOFT_STEELS else "42crmo4"]
    brinell = data.cut_on_shaft.core_hardness.get(material.kind) or material.brinell
    tensile = round(data.cut_on_shaft.tensile_per_brinell * brinell, -1)
    yield_point = round(tensile * like.yield_point / like.tensile, -1)
    return Steel(key=like.key, name=f"that of the teeth: {material.name}", tensile=tensile, yield_point=yield_point)


def _teeth(geometry: Sheet, number: str) -> Teeth:
    def own(symbol: str) -> float:
        return geometry.number(symbol + number)

    corners = (("t_fi", "d_fi"), ("t_xi", "d_ai"), ("t_xo", "d_ae"), ("t_fe", "d_fe"))
    toe_root, toe_tip, heel_tip, heel_root = (Corner(own(t) - own("t_zm"), max(own(d), 0.5) / 2) for t, d in corners)
    return Teeth(
        toe_root,
        toe_tip,
        heel_tip,
        heel_root,
        toe_depth=own("h_i"),
        heel_depth=own("h_e"),
        mean_radius=own("d_m") / 2,
        mean_to_crossing=own("t_zm"),
        pitch_diameter=own("d_e"),
        pitch_angle=own("delta"),
        module=geometry.number("m_et"),
    )


def _loads(job: Job, flanks: list[Sheet], number: str) -> Loads:
    duty = job.duty
    ratio, turns = duty.ratio if number == "2" else 1.0, duty.shares * duty.speeds
    return Loads(
        torque=duty.torque * ratio,
        forces=[Forces(*(flank.number(force + number) for force in ("F_t", "F_r", "F_a"))) for flank in flanks],
        steps=duty.torques / duty.torque,
        revolution_shares=turns / turns.sum(),
        application_factor=duty.application_factor,
        peak=max(duty.application_factor, (duty.peak_torque or 0.0) / duty.torque),
        speed=duty.speed / ratio,
        mean_speed=float(turns.sum()) / ratio,
        top_speed=duty.top_speed / ratio,
        reversing=duty.reversing,
    )


def _stock_blank(stock: StockSet, name: Name) -> StockBlank:
    """A gear with no hub and a bore of over half its size is a ring, whose pinion the maker shapes to suit.

    PAES 308 lists sizes of teeth, and no blanks.
    """
    ring = not stock.gear_hub_diameter and (stock.gear_bore or 0.0) > stock.module * stock.gear_teeth / 2
    printed = [getattr(stock, f"{name}_{figure}") for figure in ("bore", "hub_diameter", "length", "mounting_distance")]
    bore, hub_diameter, length, mounting_distance = printed
    suited = stock.procedure == "paes" or (ring and name == "pinion" and not bore)
    return StockBlank(bore, hub_diameter, length, mounting_distance, ring and name == "gear", suited)

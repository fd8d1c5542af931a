"""The set that an inquiry names, rated as it is."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from advisor.common.errors import InputError
from advisor.design.finalist import Finalist, judge_set, with_mounting
from advisor.design.gearset import HAND_OF_SIDE, Choices, GearSet, meets_ratio, pinion_hand
from advisor.design.job import Job, start_job
from advisor.design.members import custom_materials, weaker
from advisor.design.mounting import layout_is_given
from advisor.design.selection import admissible_types
from advisor.design.stock import gears_of, keeps, on_offer
from advisor.engine.rulebase import RuleBase
from advisor.inputs.inquiry import Inquiry
from advisor.knowledge.catalogs import Catalog, StockSet, find_part
from advisor.knowledge.materials import strongest_material


@dataclass(frozen=True)
class Library:
    """The rules and the catalogues in force."""

    rules: RuleBase
    catalogs: Sequence[Catalog]

    def job(self, inquiry: Inquiry, *, checking: bool) -> Job:
        """Raises InputError where the inquiry contradicts the part that it names, or the hand the offset."""
        asked = inquiry.gears
        _vet_hand(inquiry)
        if not asked.part:
            return start_job(inquiry, self.rules, checking=checking)
        stock = find_part(asked.part, (each for each in self.catalogs if asked.catalog in (None, each.id)))
        job = start_job(_with_part(inquiry, stock), self.rules, checking=checking)
        _vet_part(job, stock)
        return job

    def recheck(self, inquiry: Inquiry) -> Finalist:
        """The verdict of `check`, without the work that cannot change it."""
        job = self.job(inquiry, checking=True)
        finalist = judge_set(job, named_set(job, self.catalogs))
        if finalist.ratable and layout_is_given(inquiry):
            return with_mounting(finalist, keep_style=True, what_if=True)
        return finalist


def _vet_hand(inquiry: Inquiry) -> None:
    asked, side = inquiry.gears, inquiry.offset_side
    if side and asked.pinion_hand not in (None, HAND_OF_SIDE[side]) and (inquiry.offset or asked.type == "hypoid"):
        message = f"is {asked.pinion_hand}, but a hypoid pinion {side} centre is {HAND_OF_SIDE[side]}-handed."
        raise InputError(inquiry.fault("gears.pinion_hand", message + " Leave out one of the two."))


def _with_part(inquiry: Inquiry, stock: StockSet) -> Inquiry:
    """With what the part itself tells, where the inquiry is silent."""
    known: dict[str, Any] = {"gears.part": stock.part, "gears.catalog": stock.catalog}
    if inquiry.speed_ratio is None:
        known |= {"gears.pinion_teeth": stock.pinion_teeth, "gears.gear_teeth": stock.gear_teeth}
    if inquiry.shaft_angle is None and stock.shaft_angle != 90:
        known["shaft_angle"] = stock.shaft_angle
    return inquiry.changed(known)


def _vet_part(job: Job, stock: StockSet) -> None:
    inquiry = job.inquiry
    tolerance = job.judge(checking=False).number("ratio_tolerance")
    if not meets_ratio(stock.ratio, job.duty.ratio, tolerance):
        message = f"has {stock.pinion_teeth} and {stock.gear_teeth} teeth, which miss the ratio that is asked for."
        raise InputError(inquiry.fault("gears.part", message + " Leave the ratio out, or name another part."))
    if inquiry.offset or stock.shaft_angle != job.outcome.number("shaft_angle") or not keeps(job, stock):
        message = "is not what the other keys of the inquiry describe. Give the part alone, or the set without it."
        raise InputError(inquiry.fault("gears.part", message))


def require_a_set(job: Job) -> None:
    """Raises InputError unless the inquiry names one set."""
    inquiry, asked = job.inquiry, job.inquiry.gears
    if asked.part:
        return
    needed = {
        "gears.pinion_teeth": (asked.pinion_teeth, "Count the teeth of the smaller member."),
        "gears.gear_teeth": (asked.gear_teeth, "Count the teeth of the larger member."),
        "gears.module": (
            asked.outer_module or asked.gear_pitch_diameter,
            "Give it, or diametral_pitch, or gear_pitch_diameter.",
        ),
        "gears.face_width": (
            asked.face_width or asked.catalog,
            "Measure the length of the gear's teeth along the cone.",
        ),
        "offset": (inquiry.offset or asked.type != "hypoid", "Measure the distance between the two axes."),
    }
    faults = [
        inquiry.fault(key, f"is missing, and a set cannot be checked without it. {how}")
        for key, (value, how) in needed.items()
        if not value
    ]
    if faults:
        raise InputError(faults)


def named_set(job: Job, catalogs: Sequence[Catalog]) -> GearSet:
    inquiry, asked = job.inquiry, job.inquiry.gears
    if asked.part or asked.catalog:
        if found := on_offer(job, catalogs):
            return gears_of(job, found[0])
        raise InputError(inquiry.fault("gears.catalog", "holds no such set. Leave it out to rate the set by itself."))
    gear_type = admissible_types(job)[0]
    outcome = job.judge(gear_type=gear_type, source="custom")
    materials = custom_materials(
        asked, str(outcome.facts.get("material", strongest_material())), outcome.text("material_quality")
    )
    choices = Choices.of(job.judge(gear_type=gear_type, source="custom", material=weaker(materials).kind))
    sizes = float(asked.pinion_teeth or 0), float(asked.gear_teeth or 0), asked.outer_module, asked.face_width
    return GearSet(gear_type, choices, *sizes, pinion_hand(job, gear_type), *materials, inquiry.offset or 0.0)

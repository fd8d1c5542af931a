"""The set that an inquiry names, rated as it is."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from advisor.common.errors import InputError
from advisor.design.finalist import Finalist, judge_set, with_mounting
from advisor.design.gearset import Choices, GearSet, member_materials, pinion_hand, weaker
from advisor.design.job import Job, start_job
from advisor.design.mounting import layout_is_given
from advisor.design.selection import admissible_types
from advisor.design.stock import gears_of, keeps, on_offer
from advisor.engine.rulebase import RuleBase
from advisor.inputs.gears import Gears
from advisor.inputs.inquiry import Inquiry
from advisor.knowledge.catalogs import Catalog, find_part


@dataclass(frozen=True)
class Library:
    """The rules and the catalogues in force."""

    rules: RuleBase
    catalogs: Sequence[Catalog]

    def job(self, inquiry: Inquiry, *, checking: bool) -> Job:
        """Raises InputError where the inquiry contradicts the part that it names, or the hand the offset."""
        asked = inquiry.gears
        if asked.part:
            stock = find_part(asked.part, (each for each in self.catalogs if asked.catalog in (None, each.id)))
            known = {"gears.part": stock.part, "gears.catalog": stock.catalog}
            if inquiry.speed_ratio is None:
                known |= {"gears.pinion_teeth": stock.pinion_teeth, "gears.gear_teeth": stock.gear_teeth}  # type: ignore[dict-item]
            if inquiry.shaft_angle is None and stock.shaft_angle != 90:
                known["shaft_angle"] = stock.shaft_angle  # type: ignore[assignment]
            inquiry = inquiry.changed(known)
        job = start_job(inquiry, self.rules, checking=checking)
        if asked.part:
            tolerance = inquiry.ratio_tolerance or float(job.outcome.facts.get("ratio_tolerance", _RATIO_SLIP))
            if abs(stock.ratio / job.duty.ratio - 1) > tolerance + 1e-6:
                message = (
                    f"has {stock.pinion_teeth} and {stock.gear_teeth} teeth, which miss the ratio that is asked for."
                )
                raise InputError(inquiry.fault("gears.part", message + " Leave the ratio out, or name another part."))
            if not (
                keeps(job, stock) and stock.shaft_angle == job.outcome.number("shaft_angle") and not inquiry.offset
            ):
                message = (
                    "is not what the other keys of the inquiry describe. Give the part alone, or the set without it."
                )
                raise InputError(inquiry.fault("gears.part", message))
        by_side = {"below": "left", "above": "right"}.get(inquiry.offset_side or "")
        if by_side and asked.pinion_hand not in (None, by_side) and (inquiry.offset or asked.type == "hypoid"):
            message = f"is {asked.pinion_hand}, but a hypoid pinion {inquiry.offset_side} centre is {by_side}-handed."
            raise InputError(inquiry.fault("gears.pinion_hand", message + " Leave out one of the two."))
        return job

    def recheck(self, inquiry: Inquiry) -> Finalist:
        """The verdict of `check`, without the work that cannot change it."""
        job = self.job(inquiry, checking=True)
        finalist = judge_set(job, named_set(job, self.catalogs))
        if finalist.ratable and layout_is_given(inquiry):
            return with_mounting(finalist, keep_style=True, what_if=True)
        return finalist


_RATIO_SLIP = 0.03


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
    materials = member_materials(
        job, str(outcome.facts.get("material", "carburized_steel")), outcome.text("material_quality")
    )
    choices = Choices.of(job.judge(gear_type=gear_type, source="custom", material=weaker(materials).kind))
    sizes = float(asked.pinion_teeth or 0), float(asked.gear_teeth or 0), asked.outer_module, asked.face_width
    return GearSet(gear_type, choices, *sizes, pinion_hand(job, gear_type), *materials, inquiry.offset or 0.0)


def gears_block(finalist: Finalist) -> Gears:
    """The `gears:` that name this very set."""
    gears, asked, sheet = finalist.gears, finalist.job.inquiry.gears, finalist.sheet
    if gears.stock:
        return asked.changed({"source": None, "catalog": gears.stock.catalog, "part": gears.stock.part})
    choices, pinion, gear = gears.choices, gears.pinion_material, gears.gear_material
    named: dict[str, Any] = {
        "source": None,
        "type": gears.type,
        "pinion_teeth": int(gears.pinion_teeth),
        "gear_teeth": int(gears.gear_teeth),
        "face_width": float(gears.face_width),
        "pressure_angle": choices.pressure_angle,
        "spiral_angle": sheet.number("beta") or None,
        "pinion_hand": gears.pinion_hand,
        "finish": choices.finish,
        "accuracy_grade": int(choices.accuracy_grade),
        "profile_shift": sheet.number("x_hm1"),
        "thickness_modification": sheet.number("x_smn"),
    }
    if not asked.outer_module and not asked.gear_pitch_diameter:
        pitch = round(25.4 / gears.module, 9)
        whole = finalist.job.system == "us" and pitch == round(pitch, 2)
        named["diametral_pitch" if whole else "module"] = pitch if whole else float(gears.module)
    if pinion.key == gear.key:
        named |= {"material": pinion.key, "pinion_material": None, "gear_material": None}
    else:
        named |= {"material": None, "pinion_material": pinion.key, "gear_material": gear.key}
    return asked.changed(named)


def pinned(finalist: Finalist) -> Inquiry:
    """The inquiry with this set written into it, ready for `check`."""
    inquiry = finalist.job.inquiry
    changes: dict[str, Any] = {"gears": gears_block(finalist), "offset": finalist.gears.offset or inquiry.offset}
    for member in ("pinion", "gear"):
        if (style := f"{member}_style") in finalist.job.facts:
            changes[f"mounting.{member}.style"] = finalist.job.facts[style]
    return inquiry.changed(changes)

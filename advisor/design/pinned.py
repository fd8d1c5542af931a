"""A chosen set written back as the keys of an inquiry, so that `check` rates this very set."""

from typing import Any

from advisor.design.finalist import Finalist
from advisor.design.members import implied
from advisor.inputs.gears import Gears
from advisor.inputs.inquiry import Inquiry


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
    for member, implied_one in zip(("pinion", "gear"), implied(asked), strict=True):
        if implied_one.hardness and not (asked.hardness or getattr(asked, f"{member}_hardness")):
            named[f"{member}_hardness"] = asked.pinion_hardness or asked.gear_hardness  # Taken from its mate.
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

"""What has changed between the result that a report holds and a new run of its inquiry."""

import math
from typing import Any

from advisor.common.units import format_number
from advisor.common.values import printable
from advisor.results.recommendation import Recommendation

_WATCHED = {
    "provenance.version": "The program's version",
    "provenance.rules_digest": "The rule base",
    "status": "The status",
    "duty.application_factor": "The application factor",
    "design.description": "The set",
    "design.finish": "The finish",
    "design.pinion_material.name": "The pinion's material",
    "design.gear_material.name": "The gear's material",
    "design.pinion_hand": "The pinion's hand",
    "design.rating.min_pitting_safety": "The safety against pitting",
    "design.rating.min_bending_safety": "The safety against breakage",
    "design.rating.capacity_nm": "The capacity in N·m",
    "design.lubrication.lubricant": "The lubricant",
    **{f"design.mounting.{member}.shaft_diameter_mm": f"The {member}'s shaft in mm" for member in ("pinion", "gear")},
    **{f"design.mounting.{member}.input.bearings": f"The {member}'s bearings" for member in ("pinion", "gear")},
    **{
        f"design.geometry.{member}.outside_diameter_mm": f"The {member}'s outside diameter in mm"
        for member in ("pinion", "gear")
    },
}


def changes_since(before: dict[str, Any], result: Recommendation) -> list[str]:
    """`before` comes from a file, so nothing in it is trusted to have its proper shape."""
    now, changes = result.model_dump(mode="json"), []
    for path, name in _WATCHED.items():
        old, new = _at(before, path), _at(now, path)
        if old != new and not (
            isinstance(old, float) and isinstance(new, float) and math.isclose(old, new, rel_tol=1e-6)
        ):
            changes.append(f"{name} was {_shown(old)}, and is now {_shown(new)}.")
    listed = before.get("warnings")
    earlier = {str(_at(each, "rule")): _shown(_at(each, "text")) for each in listed} if isinstance(listed, list) else {}
    current = {each.rule: each.text for each in result.warnings}
    changes += [f"A new warning: {text}" for rule, text in current.items() if rule not in earlier]
    return changes + [f"No longer a warning: {text}" for rule, text in earlier.items() if rule not in current]


def _at(data: Any, path: str) -> Any:
    for name in path.split("."):
        data = data.get(name) if isinstance(data, dict) else None
    return data


def _shown(value: Any) -> str:
    text = "none" if value is None else format_number(value) if isinstance(value, float) else str(value)
    return printable(text[:400])

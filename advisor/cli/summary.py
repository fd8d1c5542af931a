"""A recommendation in a few lines of the terminal."""

from collections.abc import Iterator

from advisor.cli.output import section, wrapped
from advisor.common.units import Kind, format_number, format_quantity
from advisor.results.design import Design
from advisor.results.recommendation import Recommendation


def summary(result: Recommendation) -> str:
    lines = [wrapped(result.title)] if result.title else []
    lines.append(wrapped(f"{result.status.replace('_', ' ').upper()}. {result.headline}"))
    if result.design:
        lines += ["", *(wrapped(text, f"  {label:<10}") for label, text in _figures(result, result.design))]
    else:
        lines += section("These clash", result.clash)
        lines += section("Why", (f"{each.option}: {each.text}" for each in result.rejected[:3]))
    lines += section("Take care", (warning.text for warning in result.warnings))
    lines += section("What would work", (remedy.text for remedy in result.remedies))
    lines += section("Confirm", result.confirm)
    lines += section("Also possible", (f"{each.role}: {each.description}" for each in result.alternatives))
    if assumed := [f"{each.field} {each.value}" for each in result.assumptions if each.field in _WEIGHTY]:
        lines += ["", wrapped("; ".join(assumed) + ". The report lists every assumption.", "Assumed: ")]
    if result.changes is not None:
        lines += section("Since that report", result.changes or ["Nothing has changed."])
    return "\n".join(lines)


_WEIGHTY = ("driven_machine", "prime_mover", "life", "rotation", "ratio_tolerance")


def _figures(result: Recommendation, design: Design) -> Iterator[tuple[str, str]]:
    def show(value: float, kind: Kind) -> str:
        return format_quantity(value, kind, result.units)

    duty, rating, own = result.duty, design.rating, design.catalog_rating
    load = f"{show(duty.pinion_torque_nm, 'torque')} at {show(duty.pinion_speed_rpm, 'speed')} on the pinion"
    yield "Duty", f"{load}, application factor {format_number(duty.application_factor, 2)}"
    hand = f", {design.pinion_hand}-hand pinion" if design.pinion_hand else ""
    speed = show(design.pitch_line_speed_m_s, "velocity")
    yield "Teeth", f"ratio {format_number(design.ratio)}, {design.finish}{hand}, at {speed}"
    yield "Material", "; ".join(dict.fromkeys(each.name for each in (design.pinion_material, design.gear_material)))
    yield "Size", f"gear {show(design.geometry.gear.outside_diameter_mm, 'length')} outside"
    pitting = f"needs {rating.required_pitting_safety:.2f}" if rating.required_pitting_safety else "ignored"
    breakage = f"breakage {rating.min_bending_safety:.2f} (needs {rating.required_bending_safety:.2f})"
    yield "Safety", f"pitting {rating.min_pitting_safety:.2f} ({pitting}), {breakage}"
    yield "Capacity", f"{show(rating.capacity_nm, 'torque')}; the limit is {rating.governs}"
    if own and own.design_power_w and own.rated_power_w:
        printed = f" ({own.printed_design_power_w:,.0f} W as printed)" if own.printed_design_power_w else ""
        yield "Catalogue", f"design power {own.design_power_w:,.0f} W{printed}, rated {own.rated_power_w:,.0f} W"
    elif own and own.allowable_torque_nm:
        achieved = f"service factor {own.service_factor:.2f} (needs {own.load_factor:.2f})"
        yield "Catalogue", f"{show(own.allowable_torque_nm, 'torque')} allowable, {achieved}"
    for name in ("pinion", "gear") if design.mounting else ():
        member = getattr(design.mounting, name)
        bearings = " and ".join(filter(None, (each.designation for each in member.bearings))) or "special bearings"
        yield name.capitalize(), f"{member.style}, shaft {show(member.shaft_diameter_mm, 'length')}, on {bearings}"
    yield "Lubricant", f"{design.lubrication.lubricant}; {design.lubrication.method.replace('_', ' ')}"

"""What an inquiry lacks, and where its keys contradict each other. Each check yields a key and a message."""

from collections.abc import Iterator

from pydantic import BaseModel

from advisor.calc import cones
from advisor.common.fields import Angle, Number, Share
from advisor.common.units import format_number, format_quantity
from advisor.common.values import did_you_mean, one_of, quoted
from advisor.inputs.inquiry import LOAD_KEYS, RAD_S_PER_RPM, DutyStep, Gears, Inquiry
from advisor.knowledge.materials import find_material, material_kinds, material_names
from advisor.knowledge.tables import load_yaml

Findings = Iterator[tuple[str, str]]


class Agreement(BaseModel):
    load: Share
    losses: Share
    ratio: Share
    rounding: Share
    shares: Share
    pitch_angle: Angle


class Checks(BaseModel):
    agreement: Agreement
    plausible: dict[str, dict[str, str]]
    peak_over_normal: Number


def checks() -> Checks:
    return load_yaml("inquiry-checks.yaml", Checks)


def missing(inquiry: Inquiry, faulty: set[str]) -> Findings:
    """`faulty` are the keys that were given but could not be read: those are not missing."""

    def given(*keys: str) -> bool:
        return any(key in faulty or inquiry.value_of(key) for key in keys)

    if not given(*LOAD_KEYS, "duty_cycle"):
        yield "power", 'is missing. Give the load as power ("7.5 kW"), input_torque, output_torque or duty_cycle.'
    has_teeth = given("gears.pinion_teeth") and given("gears.gear_teeth")
    has_ratio = given("ratio", "gears.part") or has_teeth or (given("input_speed") and given("output_speed"))
    has_speed = given("input_speed") or (given("output_speed") and has_ratio)
    if not has_speed and not given("duty_cycle"):
        yield "input_speed", 'is missing. Give the speed of the driving shaft, such as "1450 rpm".'
    if not has_ratio and (has_speed or inquiry.duty_cycle or not given("output_speed")):
        yield "ratio", 'is missing. Give it ("3:1"), or input_speed with output_speed, or both tooth numbers.'
    for number, step in enumerate(inquiry.duty_cycle or (), 1):
        if all(getattr(step, key) is None for key in LOAD_KEYS):
            yield f"duty_cycle[{number}].input_torque", "is missing. Give each step a torque or a power."
        if not step.input_speed and not has_speed:
            yield f"duty_cycle[{number}].input_speed", "is missing. Give it here, or once for all steps."


def contradictions(inquiry: Inquiry) -> Findings:
    yield from _load_twice(inquiry, inquiry, "")
    yield from _duty_cycle(inquiry)
    yield from _peak(inquiry)
    yield from _ratio_twice(inquiry)
    yield from _offset(inquiry)
    yield from _cones(inquiry)


def unknown_materials(gears: Gears) -> Findings:
    for key in ("material", "pinion_material", "gear_material"):
        if (name := getattr(gears, key)) and find_material(name) is None:
            hint = did_you_mean(name, material_names())
            yield f"gears.{key}", f"found {quoted(name)}. Give a grade, or a class: {one_of(material_kinds())}.{hint}"


def _load_twice(inquiry: Inquiry, load: Inquiry | DutyStep, prefix: str) -> Findings:
    agreement = checks().agreement
    torques = list(inquiry.torques_of(load).items())
    for key, torque in torques[1:]:
        first, expected = torques[0]
        at_output = key == "output_torque"
        least = 1 - (agreement.losses if at_output else agreement.load)
        if not expected * least <= torque <= expected * (1 + agreement.load):
            shown = format_quantity(expected * (inquiry.speed_ratio or 1 if at_output else 1), "torque", inquiry.system)
            typed = format_quantity(getattr(load, key), "torque", inquiry.system)
            yield prefix + key, f"is {typed}, but {first} gives {shown} there. Give the load once, or make them agree."


def _duty_cycle(inquiry: Inquiry) -> Findings:
    if not inquiry.duty_cycle:
        return
    for key in LOAD_KEYS:
        if getattr(inquiry, key):
            yield key, "cannot go with duty_cycle, which stands instead of one load. Leave out one of the two."
    total = sum(step.share for step in inquiry.duty_cycle)
    if abs(total - 1) > checks().agreement.shares + 1e-9:
        yield "duty_cycle", f"has shares that add up to {format_number(total * 100)} %. They must add up to 100 %."
    for number, step in enumerate(inquiry.duty_cycle, 1):
        yield from _load_twice(inquiry, step, f"duty_cycle[{number}].")
    if (steps := inquiry.load_steps()) and max(step.input_torque for step in steps) < 1e-6:
        yield "duty_cycle", "has no step that carries a load."


def _peak(inquiry: Inquiry) -> Findings:
    if not (steps := inquiry.load_steps()):
        return
    least = 1 - checks().agreement.load
    torque = max(step.input_torque for step in steps)
    power = max(step.input_torque * step.input_speed for step in steps) * RAD_S_PER_RPM
    if inquiry.peak_torque and inquiry.peak_torque < torque * least:
        yield "peak_torque", f"is below the normal input torque, {format_quantity(torque, 'torque', inquiry.system)}."
    if inquiry.peak_power and inquiry.peak_power < power * least:
        yield "peak_power", f"is below the normal power, {format_quantity(power, 'power', inquiry.system)}."
    if inquiry.peak_power and inquiry.peak_torque and inquiry.driving_speed:
        torque = inquiry.peak_power / (inquiry.driving_speed * RAD_S_PER_RPM)
        if torque * least > inquiry.peak_torque:  # The other way round is a stall, at a lower speed.
            shown = format_quantity(torque, "torque", inquiry.system)
            yield "peak_torque", f"is below the {shown} that peak_power gives. Give the peak once."


def _ratio_twice(inquiry: Inquiry) -> Findings:
    agreement, ratio, gears = checks().agreement, inquiry.speed_ratio, inquiry.gears
    if ratio is None:
        return
    tolerance = agreement.ratio if inquiry.ratio_tolerance is None else max(inquiry.ratio_tolerance, agreement.rounding)
    if inquiry.ratio and inquiry.input_speed and inquiry.output_speed:
        of_speeds = inquiry.input_speed / inquiry.output_speed
        if abs(of_speeds / ratio - 1) > tolerance + 1e-9:
            yield "ratio", f"is {format_number(ratio)}, but input_speed ÷ output_speed is {format_number(of_speeds)}."
    if inquiry.drive and ratio != 1 and (ratio < 1) != (inquiry.drive == "increaser"):
        yield "drive", f"is {inquiry.drive}, but input ÷ output speed is {format_number(ratio)}."
    if gears.pinion_teeth and gears.gear_teeth and gears.pinion_teeth <= gears.gear_teeth:
        of_teeth = gears.gear_teeth / gears.pinion_teeth
        if abs((of_teeth if ratio >= 1 else 1 / of_teeth) / ratio - 1) > tolerance + 1e-9:
            yield (
                "ratio" if inquiry.ratio else "output_speed",
                f"asks for a ratio of {format_number(max(ratio, 1 / ratio))}, but {gears.pinion_teeth} and "
                f"{gears.gear_teeth} teeth give {format_number(of_teeth)}. Leave it out, or widen ratio_tolerance.",
            )


def _offset(inquiry: Inquiry) -> Findings:
    kind = inquiry.gears.type
    if inquiry.offset and kind and kind != "hypoid":
        yield "offset", f"is not zero, but the axes of a {kind} set meet. Leave it out, or make the type hypoid."
    if inquiry.offset == 0 and kind == "hypoid":
        yield "offset", "is zero, but the type is hypoid. Give the offset, or make the type spiral."


def _cones(inquiry: Inquiry) -> Findings:
    gears = inquiry.gears
    if not gears.pinion_teeth or not gears.gear_teeth or gears.type == "hypoid" or inquiry.offset:
        return
    shaft_angle = inquiry.shaft_angle or 90.0
    pinion = float(cones.delta1(shaft_angle, gears.gear_teeth / gears.pinion_teeth))
    for member, angle in (("pinion", pinion), ("gear", shaft_angle - pinion)):
        typed = getattr(gears, f"{member}_pitch_angle")
        if typed and abs(typed - angle) > checks().agreement.pitch_angle:
            yield (
                f"gears.{member}_pitch_angle",
                f"is {typed:g}°, but pitch angles are not a free choice: {gears.pinion_teeth} and {gears.gear_teeth} "
                f"teeth on shafts at {shaft_angle:g}° fix them at {pinion:.2f}° and {shaft_angle - pinion:.2f}°. "
                "Cones of other angles do not share an apex, and will not mesh.",
            )
    if gears.outer_module and gears.face_width:
        cone_distance = float(cones.R_e2(gears.outer_module * gears.gear_teeth, shaft_angle - pinion))
        if gears.face_width >= cone_distance:
            shown = format_quantity(cone_distance, "length", inquiry.system)
            yield "gears.face_width", f"would reach past the apex: the cone distance is {shown}. Check its unit."

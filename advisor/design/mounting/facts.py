"""What an inquiry says of the mounting before any set is chosen, and what is wrong with it."""

from collections.abc import Iterator

from advisor.common.errors import InputError
from advisor.common.units import System, format_quantity
from advisor.common.values import did_you_mean
from advisor.design.mounting.shaft import Layout, style_of
from advisor.inputs.inquiry import Inquiry
from advisor.inputs.mounting import MemberMounting
from advisor.knowledge.bearings import Bearing, bearings, find_bearing


def mounting_facts(inquiry: Inquiry) -> dict[str, str | float]:
    """The facts that the user gives or implies. Raises InputError for a layout that cannot exist."""
    facts: dict[str, str | float] = {}
    faults = []
    for name, wishes in (("pinion", inquiry.mounting.pinion), ("gear", inquiry.mounting.gear)):
        faults += [inquiry.fault(f"mounting.{name}.{key}", text) for key, text in _faults(wishes, inquiry.system)]
        if style := style_of(wishes.bearing_positions) if wishes.bearing_positions else wishes.style:
            facts[f"{name}_style"] = style
    output = getattr(inquiry.mounting, output_member(inquiry))
    own_pull = output.pulley_diameter if output.overhung_load is None else output.overhung_load != inquiry.overhung_load
    if inquiry.overhung_load and own_pull:
        message = f"differs from the pull that mounting.{output_member(inquiry)} gives. Leave out one of the two."
        faults.append(inquiry.fault("overhung_load", message))
    if faults:
        raise InputError(faults)
    return facts


def output_member(inquiry: Inquiry) -> str:
    return "pinion" if (inquiry.speed_ratio or 1) < 1 else "gear"


def layout_is_given(inquiry: Inquiry) -> bool:
    return inquiry.mounting.pinion.fixes_layout or inquiry.mounting.gear.fixes_layout


def named_bearings(wishes: MemberMounting) -> tuple[Bearing, Bearing] | None:
    """The user's bearings, the one at the smaller position first."""
    first, second = (find_bearing(name) for name in wishes.bearings or ("", ""))
    if not (first and second):
        return None
    swapped = wishes.bearing_positions and wishes.bearing_positions[0] > wishes.bearing_positions[1]
    return (second, first) if swapped else (first, second)


def _faults(wishes: MemberMounting, system: System) -> Iterator[tuple[str, str]]:
    for name in dict.fromkeys(wishes.bearings or ()):
        if not find_bearing(name):
            yield (
                "bearings",
                f'"{name}" is not in the table of bearings.{did_you_mean(name, list(bearings()))} It holds the series '
                "302, 303, 313, 320, 322 and 323 (tapered roller), 72B and 73B (angular contact), and 62 and 63 (deep "
                "groove), up to 200 mm bore. Leave the key out to have bearings chosen.",
            )
    if not (pair := named_bearings(wishes)):
        return
    if pair[0].is_deep_groove != pair[1].is_deep_groove:
        single = pair[pair[0].is_deep_groove]
        yield (
            "bearings",
            f"{single.designation} takes thrust one way only, and needs a tapered or angular-contact bearing set "
            "against it. Give two such bearings, or two deep-groove ones.",
        )
    elif pair[0].is_deep_groove and (wishes.preload or wishes.end_play):
        yield "preload" if wishes.preload else "end_play", "cannot be set on deep-groove bearings. Leave it out."
    if positions := wishes.bearing_positions:
        layout = Layout(1.0, wishes.arrangement or "indirect", pair, (min(positions), max(positions)))
        if (overlap := layout.seat(0).end - layout.seat(1).start) > 1e-6:
            least = format_quantity(layout.spread + overlap, "length", system)
            yield (
                "bearing_positions",
                f"puts the two bearings in one place: side by side in {layout.arrangement} mounting, their centres "
                f"are already {least} apart. Give positions at least that far apart.",
            )

"""The smallest changes that make a failing set pass. Each is run before it is offered."""

from collections.abc import Callable, Iterator

from advisor.common.units import format_quantity
from advisor.design.existing import Library
from advisor.design.finalist import Finalist
from advisor.design.present import pitch_in_words
from advisor.design.what_if import Changes, load_times, lower_load, remedy, rounded, turning_point
from advisor.inputs.mounting import LAYOUT_KEYS, MemberMounting
from advisor.knowledge.advice import advice_table
from advisor.knowledge.teeth import teeth_table
from advisor.results.recommendation import Remedy

_MOST = 4


def remedies(finalist: Finalist, library: Library) -> list[Remedy]:
    """First what keeps the housing and the duty; then a larger set; then an easier duty."""
    inquiry = finalist.job.inquiry

    def passes(changes: Changes) -> bool:
        return not library.recheck(inquiry.changed(changes)).fails

    found = [remedy(inquiry, text, changes) for text, changes in _other_mounting(finalist) if passes(changes)]
    if not finalist.teeth_hold:
        anew = _layout_left_open(finalist)
        mounting_fails = bool(finalist.mounted and finalist.mounted.given_fails)
        for options, freed in ((_same_housing(finalist), anew if mounting_fails else {}), (_larger(finalist), anew)):
            if working := next(((text, changes | freed) for text, changes in options if passes(changes | freed)), None):
                found.append(
                    remedy(inquiry, working[0] + (" Have the mounting proposed anew." if freed else ""), working[1])
                )
    found += [remedy(inquiry, text, changes) for text, changes in _easier(finalist, library) if passes(changes)]
    return found[:_MOST]


def _other_mounting(finalist: Finalist) -> Iterator[tuple[str, Changes]]:
    """The first remedy of each member whose own layout fails, all in one."""
    first = {each.member: each for each in reversed(finalist.mounted.result.remedies if finalist.mounted else [])}
    if first:
        text = " ".join(
            f"For the {member}: {each.text.rstrip('.')}." for member, each in sorted(first.items(), reverse=True)
        )
        yield text, {f"mounting.{member}": MemberMounting.model_validate(each.input) for member, each in first.items()}


def _layout_left_open(finalist: Finalist) -> Changes:
    """Of the user's own layout, only the style and the pull on each shaft stay."""
    changes: Changes = {}
    for member in ("pinion", "gear"):
        wishes = getattr(finalist.job.inquiry.mounting, member)
        if wishes.fixes_layout:
            changes |= {f"mounting.{member}.{key}": None for key in LAYOUT_KEYS if getattr(wishes, key) is not None}
            changes[f"mounting.{member}.style"] = finalist.outcome.text(f"{member}_style")
    return changes


def _same_housing(finalist: Finalist) -> Iterator[tuple[str, Changes]]:
    gears, system = finalist.gears, finalist.job.system
    if gears.stock:
        return
    choices, table = gears.choices, teeth_table()
    widest = float(choices.widest_face(finalist.sheet["R_e2"], gears.module))
    faces = sorted(
        {float(table.round_face(gears.face_width + (widest - gears.face_width) * k / 4, system)) for k in range(1, 5)}
    )
    for face in (each for each in faces if gears.face_width < each <= widest):
        yield f"Widen the face to {format_quantity(face, 'length', system)}.", {"gears.face_width": face}
    for step in advice_table().upgrades:
        yield step.text, dict(step.changes)


def _larger(finalist: Finalist) -> Iterator[tuple[str, Changes]]:
    gears, system, table = finalist.gears, finalist.job.system, teeth_table()
    if gears.stock:
        return
    for module in sorted(each for each in table.standard_modules(system) if each > gears.module * 1.001):
        face = float(table.round_face(gears.face_width * module / gears.module, system))
        pitch = pitch_in_words(module, system)
        size: Changes = dict.fromkeys(
            ("gears.module", "gears.diametral_pitch", "gears.gear_pitch_diameter", "gears.cutter_radius")
        )
        size |= {"gears.diametral_pitch": round(25.4 / module, 6)} if system == "us" else {"gears.module": module}
        text = f"Take the same teeth at {pitch}, with a face of {format_quantity(face, 'length', system)}."
        yield text, size | {"gears.face_width": face}


def _easier(finalist: Finalist, library: Library) -> Iterator[tuple[str, Changes]]:
    inquiry, system, life = finalist.job.inquiry, finalist.job.system, finalist.job.duty.life

    def limit(changes: Callable[[float], Changes]) -> float | None:
        turn = turning_point(
            lambda factor: not library.recheck(inquiry.changed(changes(factor))).fails, up=False, now=False
        )
        return turn and turn[0]

    if factor := limit(lambda factor: load_times(inquiry, factor)):
        yield lower_load(inquiry, factor)
    elif (peak := inquiry.peak_torque or 0.0) and (factor := limit(lambda factor: {"peak_torque": peak * factor})):
        allowed = rounded(peak * factor, "torque", system)
        if allowed >= max(step.input_torque for step in inquiry.load_steps()):
            yield (
                f"Limit the peak to {format_quantity(allowed, 'torque', system)}, as with a slip clutch.",
                {"peak_torque": allowed},
            )
    if factor := limit(lambda factor: {"life": life * factor}):
        hours = rounded(life * factor, "time", system)
        yield f"Accept a life of {format_quantity(hours, 'time', system)}.", {"life": hours}
    if finalist.gears.choices.pitting != "ignored" and finalist.facts["soft_teeth"]:
        yield advice_table().accept_pitting, {"rating.pitting": "ignored"}

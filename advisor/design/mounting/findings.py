"""The facts of a worked mounting, for the rules to judge."""

from collections.abc import Iterable, Iterator, Sequence
from math import ceil, floor

from advisor.common.units import Kind, System, format_number, format_quantity
from advisor.design.mounting.bearing_duty import RUNNING, SIDES
from advisor.design.mounting.present import is_judged, rebored_from
from advisor.design.mounting.remedies import diameter_text
from advisor.design.mounting.room import BEARING_NAMES
from advisor.design.mounting.trial import Movement, Trial
from advisor.results.mounting import BearingSpecification, MemberMounting, Mounting

Facts = dict[str, float | bool | str]
_TYPES = {
    "tapered_roller": "tapered roller",
    "angular_contact_ball": "angular-contact ball",
    "deep_groove_ball": "deep-groove ball",
}
_LOWEST_IS_WORST = (
    "bearing_life",
    "shaft_safety",
    "proposed_shaft_safety",
    "spread_ratio",
    "spread_over_overhang",
    "shaft_over_overhang",
)


def findings(trials: Sequence[Trial], mounting: Mounting) -> Facts:
    facts: Facts = {}
    for trial in trials:
        result = mounting.pinion if trial.member.name == "pinion" else mounting.gear
        facts |= {f"{trial.member.name}_{name}": value for name, value in _own(trial, result, mounting).items()}
    facts.pop("pinion_inward_yield", None)

    readings = [reading for trial in trials for reading in _readings(trial)]
    for name, value, place in sorted(readings, key=lambda each: -each[1] if each[0] in _LOWEST_IS_WORST else each[1]):
        facts |= {name: _down(value) if name in _LOWEST_IS_WORST else _up(value), f"{name}_at": place}
    if listed := [trial for trial in trials if trial.layout.listed]:
        trial = max(listed, key=lambda trial: max(trial.statics_used))
        index = trial.statics_used.index(max(trial.statics_used))
        facts["bearing_static_safety"] = _down(trial.duty.static_safeties[index])
        facts["bearing_static_limit"] = trial.limits.static_safety(trial.layout.bearings[index])
        facts["bearing_static_safety_at"] = _bearing_name(trial, index)
        facts["left_for_housing"] = _down(max(0.0, 1 - max(trial.deflection_used for trial in listed)))

    facts |= {name: text for name, text in _remarks(trials).items() if text}
    if clashes := mounting.pinion.clashes + mounting.gear.clashes:
        facts["mounting_clash"] = "; ".join(clashes)
    return facts | {
        "bearings_preloaded": any(trial.preload > 0 for trial in trials),
        "longest_spread": max(trial.layout.spread for trial in trials),
        "keyed": any(trial.shaft.blank.key for trial in trials),
        "stock_blanks_assumed": any(trial.member.stock and not trial.shaft.blank.printed for trial in trials),
        "pinion_mounting_distance": mounting.pinion.blank.mounting_distance_mm,
        "least_assembly_backlash": round(mounting.assembly.backlash_min_mm, 4),
        "most_assembly_backlash": round(mounting.assembly.backlash_max_mm, 4),
    }


def _up(value: float) -> float:
    """Figures are rounded to hundredths, toward their worse side, so that rounding never hides a broken limit."""
    return ceil(value * 100 - 1e-7) / 100


def _down(value: float) -> float:
    return floor(value * 100 + 1e-7) / 100


def _own(trial: Trial, result: MemberMounting, mounting: Mounting) -> Facts:
    member, layout = trial.member, trial.layout
    facts: Facts = {"layout_fixed": member.fixed}
    facts["pulled"] = trial.shaft.pull_position is not None
    if trial.shaft.blank.joint != "integral":
        facts |= {"usual_steel": member.steel.key, "steel_name": member.steel.name}
    if is_judged(trial):
        facts |= {"lift": trial.lift, "axial_yield": trial.axial_yield, "inward_yield": trial.inward_yield}
        facts |= {"lift_cause": _cause(trial, "lift"), "axial_cause": _cause(trial, "axial yield")}
        facts |= {"limit_used": _up(trial.deflection_used), "largest_part": _cause(trial, trial.governing)}
    if result.specification:
        facts["bearing_need"] = _need(result.specification, layout.diameter, member.system)
    else:
        kinds = " and ".join(dict.fromkeys(_TYPES[bearing.type] for bearing in layout.bearings))
        arranged = "" if layout.bearings[0].is_deep_groove else f" in {layout.arrangement} mounting"
        facts["bearings"] = f"{kinds} bearings {layout.bearing_names}{arranged}"
    if remedies := [remedy.text for remedy in mounting.remedies if remedy.member == member.name]:
        facts["remedy"] = "; or ".join(remedies)
    elif member.fixed and not trial.holds and (layout.listed or not trial.shaft_holds):
        facts["remedy"] = (
            "no shaft or bearings in the table were found to do it, so choose a larger set or a lower load"
        )
    return facts


def _cause(trial: Trial, movement: Movement) -> str:
    parts, system = trial.parts(movement), trial.member.system
    largest = max(parts, key=parts.__getitem__)
    amount = format_quantity(parts[largest], "length", system, 3 if system == "metric" else 4)
    return f"The largest part of the {movement}, {amount}, comes from {largest}"


def _need(need: BearingSpecification, diameter: float, system: System) -> str:
    def show(value: float, kind: Kind) -> str:
        return format_quantity(float(f"{value:.3g}") if kind == "force" else value, kind, system)

    def stiffness(value: float) -> str:
        scale, unit = (1.0, "N/µm") if system == "metric" else (25400 / 4.4482216, "lbf/in")
        return f"{format_number(float(f'{value * scale * 1.005:.3g}'))} {unit}"

    radial = " and ".join(show(load, "force") for load in need.radial_loads_n)
    text = (
        f"a pair, on a shaft of at least {diameter_text(diameter, system)}, that lasts {show(need.life_h, 'time')} at "
        f"{show(need.speed_rpm, 'speed')}, under radial loads of {radial} (front and rear) and a thrust of "
        f"{show(need.thrust_away_n, 'force')} away from the apex"
    )
    if need.thrust_toward_n:
        text += f" or {show(need.thrust_toward_n, 'force')} toward it"
    if need.radial_stiffness_n_per_um and need.axial_stiffness_n_per_um:
        text += (
            f", with a stiffness of at least {stiffness(need.radial_stiffness_n_per_um)} radially for each and "
            f"{stiffness(need.axial_stiffness_n_per_um)} axially for the pair"
        )
    return text


def _bearing_name(trial: Trial, index: int) -> str:
    return f"the {trial.member.name}'s {BEARING_NAMES[index]} ({trial.layout.bearings[index].designation})"


def _readings(trial: Trial) -> Iterator[tuple[str, float, str]]:
    """Figures of which the rules see only the worst: the fact, its value, and where it is."""
    member, layout, strength = trial.member, trial.layout, trial.strength
    whose = f"the {member.name}"
    for index, bearing in enumerate(layout.bearings if layout.listed else ()):
        place, load = _bearing_name(trial, index), float(trial.duty.at(f"P_{SIDES[index]}", RUNNING).max())
        yield "bearing_life", trial.lives[index], place
        yield "bearing_speed_share", trial.speeds_used[index], place
        yield "bearing_tilt_share", trial.tilts_used[index], place
        yield "bearing_load_share", load / bearing.dynamic_rating, place
    against = "fatigue" if strength.fatigue <= strength.at_peak else "yield at the peak load"
    position = round(strength.position, 1)
    section = format_quantity(position, "length", member.system) if position else "the middle of the face"
    yield (
        "shaft_safety" if member.fixed else "proposed_shaft_safety",
        trial.shaft_safety,
        f"{whose}'s shaft against {against}, at {section},",
    )
    yield "spread_ratio", layout.spread / member.teeth.pitch_diameter, whose
    if layout.overhang:
        yield "spread_over_overhang", layout.spread / layout.overhang, whose
        yield "shaft_over_overhang", layout.diameter / layout.overhang, whose
    if trial.shaft.blank.key:
        yield "key_pressure_share", trial.key_used, whose


def _remarks(trials: Sequence[Trial]) -> dict[str, str]:
    def members(chosen: Iterable[object]) -> str:
        return " and ".join(f"the {trial.member.name}" for trial, yes in zip(trials, chosen, strict=True) if yes)

    def rebored(trial: Trial) -> str:
        before, after = (rebored_from(trial) or 0.0, trial.shaft.blank.bore or 0.0)
        sizes = (diameter_text(bore, trial.member.system) for bore in (before, after))
        return "the {} from {} to {}".format(trial.member.name, *sizes)

    layouts = [trial.layout for trial in trials]
    return {
        "direct_rollers_on": members(each.arrangement == "direct" and each.bearings[0].is_roller for each in layouts),
        "deep_groove_on": members(layout.bearings[0].is_deep_groove for layout in layouts),
        "integral_member": members(trial.shaft.blank.joint == "integral" for trial in trials),
        "stock_on_its_shaft": members(
            trial.shaft.blank.joint == "integral" and trial.member.stock and not trial.member.stock.made_to_suit
            for trial in trials
        ),
        "unkeyed_member": members(trial.shaft.blank.bore and not trial.shaft.blank.key for trial in trials),
        "rebored_member": " and ".join(rebored(trial) for trial in trials if rebored_from(trial)),
    }

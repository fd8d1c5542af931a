"""A worked layout as the result model."""

from typing import Literal

from advisor.common.units import Kind
from advisor.design.mounting.bearing_duty import NOMINAL, RUNNING, SIDES, nominal_pull
from advisor.design.mounting.blank import web_front
from advisor.design.mounting.remedies import as_input
from advisor.design.mounting.room import BEARING_NAMES
from advisor.design.mounting.trial import Trial
from advisor.results import mounting as results
from advisor.results.margin import Margin


def member_mounting(
    trial: Trial, clashes: list[str], rotation: Literal["cw", "ccw"], *, drives: bool
) -> results.MemberMounting:
    member, layout, limits, wishes = trial.member, trial.layout, trial.limits, trial.member.wishes
    listed, forces, pull = layout.listed, member.loads.forces[0], trial.shaft.pull_position
    complete = wishes.bearing_positions and wishes.bearings and (wishes.shaft_diameter or wishes.shaft_steps)
    axial_left = min(
        limits.outward - trial.axial_yield, limits.lift - trial.inward_yield if trial.inward_yield else 1e9
    )
    return results.MemberMounting(
        style=layout.style,
        origin="given" if complete else "completed" if member.fixed else "proposed",
        arrangement=layout.arrangement,
        shaft_diameter_mm=layout.diameter,
        shaft_material=member.shaft_steel(trial.shaft.blank.joint).name,
        steps=[results.ShaftStep(from_mm=a, to_mm=b, diameter_mm=d) for a, b, d in trial.shaft.steps],
        bearings=[_bearing(trial, index) for index in (0, 1)],
        specification=None if listed else specification(trial),
        spread_mm=layout.spread,
        overhang_mm=layout.overhang,
        preload_n=trial.preload if listed else None,
        end_play_mm=wishes.end_play,
        blank=_blank(trial),
        key=_key(trial),
        pull=None
        if pull is None
        else results.Pull(position_mm=pull, force_n=nominal_pull(member), direction_deg=wishes.overhung_load_angle),
        speed_rpm=member.loads.speed,
        rotation=rotation,
        drives=drives,
        tangential_n=forces.tangential,
        axial_n=forces.axial,
        radial_n=forces.radial,
        lift_mm=trial.lift if is_judged(trial) else None,
        lift_limit_mm=limits.lift,
        axial_yield_mm=trial.axial_yield if is_judged(trial) else None,
        axial_limit_mm=limits.outward,
        inward_yield_mm=trial.inward_yield if is_judged(trial) else None,
        inward_limit_mm=limits.lift,
        within_limits=trial.deflection_used <= 1 if is_judged(trial) else None,
        left_for_housing_lift_mm=max(0.0, limits.lift - trial.lift) if listed else None,
        left_for_housing_axial_mm=max(0.0, axial_left) if listed else None,
        contributions_mm=trial.parts(trial.governing) if is_judged(trial) else {},
        fatigue_safety=trial.strength.fatigue,
        yield_safety=trial.strength.at_peak,
        weakest_section_mm=trial.strength.position,
        clashes=clashes,
        input=as_input(trial),
    )


def is_judged(trial: Trial) -> bool:
    """Without bearings the displacements are unknown, unless the shaft alone already breaks a limit."""
    return trial.layout.listed or trial.deflection_used > 1


def _bearing(trial: Trial, index: int) -> results.MountedBearing:
    bearing, seat, duty, listed = (
        trial.layout.bearings[index],
        trial.shaft.seats[index],
        trial.duty,
        trial.layout.listed,
    )
    return results.MountedBearing(
        designation=bearing.designation or None,
        type=bearing.type if listed else None,
        position_mm=trial.layout.positions[index],
        from_mm=seat.start,
        to_mm=seat.end,
        bore_mm=bearing.bore,
        outside_diameter_mm=bearing.outside,
        radial_load_n=duty.nominal(f"R_{SIDES[index]}"),
        axial_load_n=duty.nominal(f"A_{SIDES[index]}"),
        life_h=duty.lives[index] if listed else None,
        preloaded_life_h=trial.lives[index] if listed else None,
        static_safety=duty.static_safeties[index] if listed else None,
        speed_limit_rpm=trial.member.speed_limit(bearing) if listed else None,
        tilt_deg=trial.tilts[index] if listed else None,
        dynamic_rating_n=bearing.dynamic_rating if listed else None,
        static_rating_n=bearing.static_rating if listed else None,
    )


def specification(trial: Trial) -> results.BearingSpecification:
    """The loads on two unknown bearings, and the stiffness that keeps them to what the shaft leaves of a limit."""
    loads, duty, limits, layout = trial.member.loads, trial.duty, trial.limits, trial.layout
    thrusts = duty.at("F_a", RUNNING)
    levers = [abs(position) / layout.spread for position in reversed(layout.positions)]
    across = levers[0] * abs(duty.at("R_yA", NOMINAL)) + levers[1] * abs(duty.at("R_yB", NOMINAL))

    def stiffness(force: float, limit: float, used: float) -> float | None:
        left = limits.deflection_aim * limit - used if used < 0.9 * limits.deflection_aim * limit else limit - used
        return force / (1000 * left) if left > 0 else None

    thrust = float(abs(duty.at("F_a", NOMINAL)).max())
    axial_limit = limits.outward if thrusts.min() >= 0 else limits.lift
    return results.BearingSpecification(
        speed_rpm=loads.top_speed,
        life_h=limits.life,
        radial_loads_n=[float(duty.at(f"R_{side}", RUNNING).max()) for side in SIDES],
        thrust_away_n=max(0.0, float(thrusts.max())),
        thrust_toward_n=max(0.0, -float(thrusts.min())),
        peak_factor=loads.peak / loads.application_factor,
        radial_stiffness_n_per_um=stiffness(float(across.max()), limits.lift, trial.lift),
        axial_stiffness_n_per_um=stiffness(thrust, axial_limit, trial.axial_used * axial_limit),
    )


def rebored_from(trial: Trial) -> float | None:
    stock, bore = trial.member.stock, trial.shaft.blank.bore
    return stock.bore if stock and stock.bore and bore and bore > stock.bore and not stock.ring else None


def _blank(trial: Trial) -> results.Blank:
    blank, teeth, stock = trial.shaft.blank, trial.member.teeth, trial.member.stock
    bore = stock.bore if stock and stock.ring and stock.bore else blank.bore
    inner, hub = (blank.bore or 0.0) / 2, blank.hub_diameter / 2
    corners = [(float(z), float(r)) for z, r in teeth[:4]]
    toe, heel = teeth.toe_root, teeth.heel_root
    outline, web = [(blank.front, inner)], web_front(trial.member)
    if blank.front < web:
        outline += [(blank.front, min(hub, toe.radius)), (web, min(hub, toe.radius))]
    outline.append((web, toe.radius))
    outline += [*corners, (blank.rim_back, heel.radius), (blank.rim_back, hub), (blank.back, hub), (blank.back, inner)]
    return results.Blank(
        joint=blank.joint,
        bore_mm=bore,
        rebored_from_mm=rebored_from(trial),
        hub_diameter_mm=blank.hub_diameter,
        front_mm=blank.front,
        back_mm=blank.locating_face,
        mounting_distance_mm=round(blank.locating_face + teeth.mean_to_crossing, 6),
        mounting_distance_printed=blank.printed,
        crown_to_back_mm=blank.locating_face - teeth.heel_tip.position,
        mean_to_crossing_mm=teeth.mean_to_crossing,
        mean_radius_mm=teeth.mean_radius,
        outline_mm=list(dict.fromkeys(outline)),
        teeth_mm=corners,
    )


def _key(trial: Trial) -> results.Key | None:
    if not (key := trial.shaft.blank.key):
        return None
    return results.Key(
        standard=key.size.standard,
        count=key.keys,
        width_mm=key.size.width,
        height_mm=key.size.height,
        length_mm=key.length,
        pressure_mpa=key.pressure,
        pressure_limit_mpa=key.limit,
    )


def margins(trial: Trial) -> list[Margin]:
    member, limits = trial.member, trial.limits
    found = []

    def add(what: str, actual: float, limit: float, kind: Kind, *, at_most: bool) -> None:
        found.append(Margin.of(f"{member.name.title()} {what}", "mounting", actual, limit, kind, at_most=at_most))

    if is_judged(trial):
        add("lift", trial.lift, limits.lift, "length", at_most=True)
        add("axial yield", trial.axial_yield, limits.outward, "length", at_most=True)
        if trial.inward_governs:
            add("yield into mesh", trial.inward_yield, limits.lift, "length", at_most=True)
    if trial.layout.listed:
        bearings, safeties = trial.layout.bearings, trial.duty.static_safeties
        shortest, dented = trial.lives.index(min(trial.lives)), trial.statics_used.index(max(trial.statics_used))
        add(f"{BEARING_NAMES[shortest]} life", trial.lives[shortest], limits.life, "time", at_most=False)
        add("bearing static safety", safeties[dented], limits.static_safety(bearings[dented]), "number", at_most=False)
        add("bearing speed", member.loads.top_speed, min(map(member.speed_limit, bearings)), "speed", at_most=True)
    add("shaft safety", trial.shaft_safety, limits.shaft_safety, "number", at_most=False)
    if key := trial.shaft.blank.key:
        add("key pressure", key.pressure, key.limit, "stress", at_most=True)
    return found

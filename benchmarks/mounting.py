"""Over the seeded inquiries, every proposed layout keeps its promises or says that it does not."""

from collections.abc import Iterator
from typing import Any

import advisor
from advisor.results.mounting import MemberMounting
from advisor.results.recommendation import Recommendation
from benchmarks.collisions import deepest_collision
from benchmarks.figures import Figure, seconds
from benchmarks.seeded import seeded_inquiry

_INQUIRIES = 300
_CONVEYOR = {"power": "15 kW", "input_speed": "1450 rpm", "ratio": 3}


def broken_promises(inquiry: dict[str, Any], result: Recommendation) -> list[str]:
    """What is wrong with the mounting of a recommended set, without a warning to say so."""
    assert result.design and result.design.mounting
    design, mounting, warned = result.design, result.design.mounting, {warning.rule for warning in result.warnings}
    found = [
        f"{name}: {fault}"
        for name in ("pinion", "gear")
        for fault in _member_faults(name, getattr(mounting, name), result, warned)
    ]
    if deepest_collision(mounting) > 0.1 and "mounting.clash" not in warned:
        found.append("parts collide")
    checked = advisor.check(inquiry | {"gears": design.gears, "mounting": mounting.as_input()}).design
    origins: Any = {"pinion": {"origin"}, "gear": {"origin"}, "remedies": True}
    if not (
        checked and checked.mounting and _same(*(m.model_dump(exclude=origins) for m in (mounting, checked.mounting)))
    ):
        found.append("check gives other figures")
    return found


def _member_faults(name: str, member: MemberMounting, result: Recommendation, warned: set[str]) -> Iterator[str]:
    assert result.design
    if member.specification:
        if f"bearings.none-for-{name}" not in warned:
            yield "has no bearings"
        return
    assert member.lift_mm is not None and member.axial_yield_mm is not None
    soft = member.lift_mm > member.lift_limit_mm / 2 or member.axial_yield_mm > member.axial_limit_mm / 2
    if soft and warned.isdisjoint({f"mounting.{name}-marginal", f"mounting.{name}-no-room"}):
        yield "uses more than half a limit"
    if any(
        not margin.holds and "life" in margin.name for margin in result.design.margins if margin.group == "mounting"
    ):
        yield "a bearing's life is short"
    if member.spread_mm < 0.7 * getattr(result.design.geometry, name).pitch_diameter_mm:
        yield "the bearings stand too close"
    if member.overhang_mm and member.spread_mm < 2.5 * member.overhang_mm:
        yield "the overhang is too long for the spread"
    if (member.overhang_mm or 0) > member.shaft_diameter_mm and "mounting.thin-shaft" not in warned:
        yield "the shaft is thinner than its overhang"
    front, rear = member.bearings
    body = member.blank.outline_mm[0][0], member.blank.outline_mm[-1][0]
    if front.to_mm > rear.from_mm or any(
        b.from_mm < body[1] - 1e-6 and b.to_mm > body[0] + 1e-6 for b in (front, rear)
    ):
        yield "a bearing has no room"


def _same(one: Any, two: Any) -> bool:
    if isinstance(one, dict) and isinstance(two, dict):
        return one.keys() == two.keys() and all(_same(one[key], two[key]) for key in one)
    if isinstance(one, list | tuple) and isinstance(two, list | tuple):
        return len(one) == len(two) and all(map(_same, one, two))
    if isinstance(one, float) and isinstance(two, float):
        return abs(one - two) <= 1e-6 * abs(one) + 1e-9
    return bool(one == two)


def run() -> list[Figure]:
    answered = [(inquiry, advisor.advise(inquiry)) for inquiry in map(seeded_inquiry, range(_INQUIRIES))]
    mounted = [(inquiry, result) for inquiry, result in answered if result.design]
    warned = [{warning.rule for warning in result.warnings} for _, result in mounted]

    def share(*endings: str) -> float:
        return 100 * sum(any(rule.endswith(endings) for rule in rules) for rules in warned) / len(warned)

    return [
        Figure(f"Mountings proposed, of {_INQUIRIES} seeded inquiries", len(mounted), ""),
        Figure(
            "Mountings with a fault and no warning",
            sum(bool(broken_promises(*each)) for each in mounted),
            "",
            at_most=0,
        ),
        Figure("Mountings that need more than half a deflection limit", share("-marginal", "-no-room"), "%"),
        Figure("Drives that no bearing in the table serves", share("none-for-pinion", "none-for-gear"), "%"),
        Figure("Warm advise, with the mounting", seconds(lambda: advisor.advise(_CONVEYOR)), "s", at_most=0.3),
    ]

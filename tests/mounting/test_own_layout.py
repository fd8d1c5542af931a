"""The user's own layout, through `check`."""

from math import degrees, radians, sin

import pytest
from pytest import approx

import advisor

STEADY = {"prime_mover": "uniform", "driven_machine": "uniform"}
CONVEYOR = STEADY | {
    "power": "15 kW",
    "input_speed": "1500 rpm",
    "gears": {
        "type": "spiral",
        "pinion_teeth": 15,
        "gear_teeth": 45,
        "module": 4.5,
        "face_width": "30 mm",
        "material": "carburized_steel",
    },
}
STOUT = {"bearing_positions": ["35 mm", "140 mm"], "shaft_diameter": "45 mm", "bearings": ["32309", "32309"]}


def steps(*rows):
    return [{"from": f"{start} mm", "to": f"{end} mm", "diameter": f"{size} mm"} for start, end, size in rows]


def check(pinion, base=CONVEYOR, **more):
    return advisor.check(base | more | {"mounting": {"pinion": pinion}})


def fired(result):
    return {each.rule: each.text for each in result.warnings}


@pytest.fixture(scope="module")
def example():
    """The set of Shigley's example 13-8, on shafts whose figures were confirmed by a finite-element beam."""
    gears = {"type": "straight", "pinion_teeth": 15, "gear_teeth": 45, "module": 5.08, "face_width": "33.27 mm"}
    pinion = {
        "bearing_positions": ["25 mm", "105 mm"],
        "bearings": ["30205", "30205"],
        "preload": "500 N",
        "shaft_steps": steps((0, 20, 40), (20, 115, 25), (115, 150, 22)),
        "overhung_load": "900 N",
        "overhung_load_position": "145 mm",
        "overhung_load_angle": "-90 deg",
    }
    gear = {
        "bearing_positions": ["-96.3 mm", "59.2 mm"],
        "bearings": ["30206", "30206"],
        "arrangement": "direct",
        "preload": "500 N",
        "shaft_steps": steps((-96.3, -90, 30), (-90, 52, 36), (52, 59.2, 30)),
    }
    duty = {"power": "5 hp", "input_speed": "600 rpm", "rotation": "cw"}
    return advisor.check(STEADY | duty | {"gears": gears, "mounting": {"pinion": pinion, "gear": gear}}).design.mounting


@pytest.mark.parametrize(
    ("member", "radial", "axial", "life", "static", "lift", "axial_yield"),
    [
        ("pinion", [2914, 1918], [910.6, 703.6], [81_760, 329_900], [12.01, 18.25], 0.01345, 0.003936),
        ("gear", [756.7, 1235], [236.5, 859.5], [58_790_000, 2_886_000], [62.77, 34.58], 0.009295, 0.008696),
    ],
)
def test_the_worked_example(example, member, radial, axial, life, static, lift, axial_yield):
    shaft = getattr(example, member)
    found = [(b.radial_load_n, b.axial_load_n, b.life_h, b.static_safety) for b in shaft.bearings]
    for figures, expected in zip(found, zip(radial, axial, life, static, strict=True), strict=True):
        assert figures == approx(expected, rel=0.005)
    assert (shaft.lift_mm, shaft.axial_yield_mm) == approx((lift, axial_yield), rel=0.005)
    assert all(bearing.preloaded_life_h <= bearing.life_h for bearing in shaft.bearings)


def test_the_worked_example_member_against_member(example):
    found = example.offset_mm, example.pinion_axial_mm, example.gear_axial_mm, example.shaft_angle_change_deg
    assert found == approx((0.02275, -0.004502, 0.01217, degrees(-2.561e-5)), rel=0.02)


def test_a_stout_layout_passes_and_is_kept():
    result = check(STOUT)
    pinion = result.design.mounting.pinion
    assert (result.status, pinion.origin, pinion.within_limits) == ("ok", "given", True)
    assert [(b.designation, b.position_mm) for b in pinion.bearings] == [("32309", 35), ("32309", 140)]


@pytest.mark.parametrize(
    ("layout", "rule"),
    [
        ({"bearing_positions": ["110 mm", "220 mm"], "shaft_diameter": "25 mm"}, "mounting.pinion-lift"),
        (STOUT | {"bearing_positions": ["110 mm", "400 mm"]}, "mounting.pinion-lift"),
        (STOUT | {"bearings": ["6309", "6309"]}, "mounting.pinion-axial-yield"),
        (STOUT | {"end_play": "0.3 mm"}, "mounting.pinion-axial-yield"),
        (STOUT | {"shaft_diameter": "30 mm", "bearings": ["32006", "32006"]}, "bearings.short-life"),
        (STOUT | {"shaft_steps": steps((0, 20, 14), (20, 200, 45))}, "shaft.breaks"),
        ({"shaft_diameter": "20 mm"}, "bearings.short-life"),
    ],
)
def test_a_broken_limit_fails_and_every_remedy_passes(layout, rule):
    result = check(layout)
    remedies = result.design.mounting.remedies
    assert result.status == "fails" and rule in fired(result) and remedies
    for remedy in remedies:
        mended = check(remedy.input)
        assert remedy.text in fired(result)["mounting.pinion-remedy"]
        assert mended.status != "fails" and mended.design.mounting.pinion.within_limits
        assert mended.design.mounting.pinion.lift_mm == approx(remedy.lift_mm)


def test_a_slender_pinion_is_told_that_its_shaft_bends():
    result = check({"bearing_positions": ["110 mm", "220 mm"], "shaft_diameter": "25 mm"})
    assert "the bending of the shaft" in fired(result)["mounting.pinion-lift"]
    assert any(not margin.holds and margin.name == "Pinion lift" for margin in result.design.margins)


def test_the_order_of_the_two_bearings_does_not_matter():
    one = check(STOUT | {"bearings": ["32309", "30309"]})
    two = check(STOUT | {"bearings": ["30309", "32309"], "bearing_positions": ["140 mm", "35 mm"]})
    assert one.design.mounting == two.design.mounting


def test_both_directions_are_as_bad_as_the_worse_one():
    gears = CONVEYOR["gears"] | {"pinion_hand": "left"}
    cw, ccw, both = (check(STOUT, gears=gears, rotation=way).design.mounting.pinion for way in ("cw", "ccw", "both"))
    for index in (0, 1):
        assert both.bearings[index].life_h == approx(min(cw.bearings[index].life_h, ccw.bearings[index].life_h))
    assert cw.axial_n > 0 > ccw.axial_n


def test_life_over_a_duty_cycle_follows_miners_rule():
    def life(**duty):
        base = {key: value for key, value in CONVEYOR.items() if key not in ("power", "input_speed")}
        return check(STOUT, base, rotation="cw", **duty).design.mounting.pinion.bearings[0].life_h

    light, heavy = {"input_torque": "50 N*m", "input_speed": 1500}, {"input_torque": "120 N*m", "input_speed": 400}
    mixed = life(duty_cycle=[light | {"share": "70 %"}, heavy | {"share": "30 %"}])
    assert 1 / mixed == approx(0.7 / life(**light) + 0.3 / life(**heavy))


def test_static_safety_is_taken_at_the_peak():
    base = {key: value for key, value in CONVEYOR.items() if key != "power"} | {"input_torque": "90 N*m"}
    steady, peaked = (check(STOUT, base, **peak) for peak in ({}, {"peak_torque": "270 N*m"}))
    assert steady.design.mounting.pinion.bearings[0].static_safety == approx(
        3 * peaked.design.mounting.pinion.bearings[0].static_safety
    )


def test_a_belt_of_unknown_direction_pulls_from_the_worst_side():
    belt = STOUT | {"drive_element": "v_belt", "pulley_diameter": "160 mm", "overhung_load_position": "200 mm"}
    unknown = check(belt).design.mounting.pinion
    assert unknown.pull.force_n == approx(2.0 * 2 * 95.49 / 0.160, rel=1e-3)
    for angle in (0, 90, 195, 270):
        known = check(belt | {"overhung_load_angle": angle}).design.mounting.pinion
        assert known.lift_mm <= unknown.lift_mm * 1.000001
        assert known.bearings[1].life_h >= unknown.bearings[1].life_h * 0.999999


@pytest.mark.parametrize("given", [{"shaft_diameter": "50 mm"}, {"bearings": ["31310", "31310"]}])
def test_a_partial_layout_is_completed_round_what_is_fixed(given):
    pinion = check(given).design.mounting.pinion
    assert (pinion.origin, pinion.shaft_diameter_mm, pinion.within_limits) == ("completed", 50, True)
    assert all(bearing.bore_mm == 50 for bearing in pinion.bearings)


def test_a_bearing_in_the_teeth_is_warned_of():
    assert (
        "front bearing runs into" in fired(check(STOUT | {"bearing_positions": ["8 mm", "140 mm"]}))["mounting.clash"]
    )


@pytest.mark.parametrize(
    ("layout", "message"),
    [
        (STOUT | {"bearings": ["32309", "99999"]}, r'mounting\.pinion\.bearings: "99999" is not in the table'),
        (STOUT | {"bearing_positions": ["40 mm", "40 mm"]}, "in one place"),
        (STOUT | {"bearing_positions": ["40 mm", "60 mm"]}, "in one place"),
        (STOUT | {"style": "straddle"}, "both bearings on one side"),
        ({"style": "overhung", "bearing_positions": ["-40 mm", "60 mm"]}, "a bearing on each side"),
        (STOUT | {"bearings": ["32309", "6309"]}, "takes thrust one way only"),
        ({"drive_element": "chain"}, "needs a pulley_diameter"),
    ],
)
def test_a_layout_that_cannot_exist_is_refused(layout, message):
    with pytest.raises(advisor.InputError, match=message):
        check(layout)


def test_teeth_cut_on_the_shaft_make_it_of_their_own_steel():
    carburized = check(STOUT).design.mounting.pinion
    soft = check(STOUT, gears=CONVEYOR["gears"] | {"material": "carbon_steel"}).design.mounting.pinion
    assert carburized.blank.joint == soft.blank.joint == "integral"
    assert "carburized" in carburized.shaft_material and "42CrMo4" not in carburized.shaft_material
    assert soft.yield_safety < 0.7 * carburized.yield_safety


def test_a_new_layout_comes_before_a_shaft_far_thicker_than_it_needs():
    slender = {"bearing_positions": ["80 mm", "200 mm"], "shaft_diameter": "25 mm", "bearings": ["30205", "30205"]}
    remedies = check(slender).design.mounting.remedies
    first, thicker = (check(remedy.input).design.mounting.pinion for remedy in remedies[:2])
    assert first.within_limits and thicker.within_limits
    assert first.overhang_mm < 80 == thicker.overhang_mm
    assert first.shaft_diameter_mm < thicker.shaft_diameter_mm


def test_the_worked_calculation_reaches_both_safeties_of_each_shaft():
    result = advisor.check(CONVEYOR, full=True)
    for name in ("pinion", "gear"):
        shaft = getattr(result.design.mounting, name)
        shown = {step.symbol: step.value for step in result.calculation if step.block.startswith(name.title())}
        assert (shown["n_f"], shown["n_y"]) == approx((shaft.fatigue_safety, shaft.yield_safety))


def test_a_hypoid_gains_backlash_on_both_flanks():
    design = advisor.advise(
        STEADY | {"power": "15 kW", "input_speed": "1450 rpm", "ratio": 4, "offset": "25 mm"}
    ).design
    flanks = (design.geometry.drive_pressure_angle_deg, design.geometry.coast_pressure_angle_deg)
    gained = sum(sin(radians(angle)) for angle in flanks) * sin(radians(design.geometry.gear.pitch_angle_deg))
    assert design.mounting.assembly.backlash_per_gear_move == approx(gained, rel=0.01)

"""`check`, and what a report adds: boundaries, guesses, the worked calculation and explanations."""

import math

import pytest

import advisor
from advisor.calc import maths
from benchmarks.sizing import changed

SET = {
    "type": "spiral",
    "pinion_teeth": 15,
    "gear_teeth": 46,
    "module": 4,
    "face_width": "28 mm",
    "material": "AISI 8620",
}
DUTY = {"input_torque": "100 N*m", "input_speed": 1450, "driven_machine": "uniform", "gears": SET}


def rating(**changes):
    return advisor.check(changed(DUTY, changes)).design.rating


def test_inches_and_millimetres_rate_the_same():
    inch = {"gears.module": None, "gears.diametral_pitch": 6.35, "gears.face_width": f"{28 / 25.4} in", "units": "us"}
    one, other = rating(), rating(**inch, input_torque=f"{100 / 0.1129848290276167} lbf*in")
    assert (other.min_pitting_safety, other.min_bending_safety, other.capacity_nm) == pytest.approx(
        (one.min_pitting_safety, one.min_bending_safety, one.capacity_nm), rel=1e-6
    )


@pytest.mark.parametrize(
    "changes", [{}, {"gears.material": "AISI 4140"}, {"rotation": "both"}, {"offset": "20 mm", "gears.type": "hypoid"}]
)
def test_the_capacity_is_where_the_verdict_turns(changes):
    capacity = rating(**changes).capacity_nm
    assert rating(**changes, input_torque=f"{capacity * 0.999} N*m").holds
    assert not rating(**changes, input_torque=f"{capacity * 1.001} N*m").holds


def test_the_life_is_where_the_flanks_reach_their_floor():
    soft = {"gears.material": "through_hardened_steel", "input_torque": "60 N*m"}
    hours = rating(**soft).pitting_life_h
    assert rating(**soft, life=f"{hours} h").min_pitting_safety == pytest.approx(1)


def test_reversing_costs_the_roots_30_percent_and_the_flanks_nothing():
    one_way, both = rating(), rating(rotation="both")
    assert both.min_bending_safety / one_way.min_bending_safety == pytest.approx(0.7)
    assert both.min_pitting_safety == one_way.min_pitting_safety
    assert rating(rotation="both", reversals=100).min_bending_safety / one_way.min_bending_safety == pytest.approx(0.8)


def test_idle_time_only_shortens_the_time_under_load():
    steps = [{"share": "25 %", "input_torque": "100 N*m"}, {"share": "75 %", "input_torque": "0 N*m"}]
    cycle, plain = rating(input_torque=None, duty_cycle=steps), rating(life="5000 h")
    assert (cycle.min_pitting_safety, cycle.min_bending_safety) == pytest.approx(
        (plain.min_pitting_safety, plain.min_bending_safety)
    )


def test_a_peak_fails_the_set_when_it_is_high_or_when_it_is_frequent():
    assert rating(peak_torque="250 N*m", peak_cycles=100).holds
    assert not rating(peak_torque="250 N*m", peak_cycles=1e7).holds
    assert "at the peak" in rating(peak_torque="900 N*m", peak_cycles=1).governs


@pytest.mark.parametrize(
    "changes", [{"input_torque": "170 N*m"}, {"gears.material": "C45"}, {"peak_torque": "900 N*m"}]
)
def test_each_remedy_makes_the_set_pass(changes):
    inquiry = changed(DUTY, changes)
    result = advisor.check(inquiry)
    assert result.status == "fails" and result.remedies
    for remedy in result.remedies:
        assert advisor.check(changed(inquiry, remedy.changes)).status != "fails", remedy.text


def test_an_unknown_material_is_never_passed_in_silence():
    result = advisor.check(changed(DUTY, {"gears.material": None}))
    assert result.status == "caution" and "gears.material" in [each.field for each in result.assumptions]


def test_a_set_that_is_not_described_is_refused_with_all_that_is_missing():
    with pytest.raises(advisor.InputError) as error:
        advisor.check({"power": "1 kW", "input_speed": 900, "ratio": 2})
    assert {fault.key for fault in error.value.faults} == {
        "gears.pinion_teeth",
        "gears.gear_teeth",
        "gears.module",
        "gears.face_width",
    }


@pytest.mark.parametrize(
    "changes", [{"offset": "95 mm", "gears.type": "hypoid"}, {"shaft_angle": 130}, {"gears.material": "bronze"}]
)
def test_a_set_that_cannot_be_rated_gets_a_reason_and_no_figures(changes):
    result = advisor.check(changed(DUTY, changes))
    assert (result.status, result.design) == ("no_solution", None) and result.rejected


def test_the_safer_rating_decides_for_a_stock_set():
    inquiry = {"power": "3 kW", "input_speed": 200, "driven_machine": "uniform", "gears": {"part": "PAES-m4-18x36"}}
    result = advisor.check(inquiry)
    assert result.design.catalog_rating.margin > 1 and result.status == "fails"


@pytest.mark.parametrize("name", ["conveyor", "arrow-example", "paes-annex-a"])
def test_each_stated_boundary_is_real(examples, name):
    result = advisor.advise(examples / f"{name}.yaml", full=True)
    inquiry = result.inquiry | {"gears": result.design.gears, "ratio": result.design.ratio, "output_speed": None}
    real = [each for each in result.boundaries if each.limit]
    assert len(real) >= 2
    for boundary in real:
        key, unit = {"power": ("power", "W"), "speed": ("input_speed", "rpm"), "time": ("life", "h")}[boundary.kind]
        outward = -0.002 if boundary.quantity == "speed_low" else 0.002
        inside, outside = (
            advisor.check(inquiry | {key: f"{boundary.limit * (1 + step):.6f} {unit}"}) for step in (-outward, outward)
        )
        assert inside.status != "fails" and outside.status == "fails", boundary.label


def test_the_guesses_that_would_fail_the_set_come_first_and_do_fail_it():
    inquiry = {
        "power": "7.5 kW",
        "input_speed": 1450,
        "ratio": 3,
        "gears": {"source": "custom"},
        "prime_mover": "uniform",
    }
    result = advisor.advise(inquiry, full=True)
    effects = [each.effect for each in result.sensitivities]
    assert effects == sorted(effects, key=["fails", "oversize", "none"].index) and 0 < len(result.confirm) <= 3
    by_field = {each.field: each for each in result.sensitivities}
    for field, worst in (("rotation", "both"), ("driven_machine", "heavy_shock")):
        rechecked = advisor.check(inquiry | {"gears": result.design.gears, field: worst})
        assert (rechecked.status == "fails") == (by_field[field].effect == "fails")


def test_a_plain_run_leaves_out_the_reports_work_and_changes_no_figure(examples):
    plain, full = (advisor.advise(examples / "conveyor.yaml", full=each) for each in (False, True))
    assert not (plain.calculation or plain.boundaries or plain.sensitivities)
    assert full.design.pattern_under_load
    assert plain.design == full.design.model_copy(update={"pattern_under_load": None})
    assert {"straight", "zerol", "hypoid", "ground", "nitrided_steel"} <= {each.option for each in full.rejected}


@pytest.mark.parametrize("name", ["hypoid-axle", "paes-annex-a", "arrow-example"])
def test_a_calculator_reproduces_every_line_of_the_appendix(examples, name):
    steps = [
        step
        for step in advisor.advise(examples / f"{name}.yaml", full=True).calculation
        if step.expression and not step.solved
    ]
    assert len(steps) > 200
    functions = {name: getattr(maths, name) for name in maths.__all__} | {"hypot": math.hypot}
    for step in steps:
        value = eval(step.expression, functions, {symbol: value for symbol, (value, _) in step.inputs.items()})
        assert value == pytest.approx(step.value, rel=1e-9, abs=1e-12), step.symbol


@pytest.mark.parametrize(
    ("topic", "expected"),
    [
        ("straight", "type.spiral-at-speed"),
        ("spiral", "type.spiral-at-speed"),
        ("finish", "finish.lapped"),
        ("life", "Life: 40,000 h"),
        ("application_factor", "duty.application-factor"),
        ("design.rating.contact_stress_mpa", "K_Hb"),
        ("module", "safety.root-reserve"),
        ("K_v", "method B"),
        ("hand.separating", "concave"),
    ],
)
def test_a_topic_is_followed_back(examples, topic, expected):
    assert expected in advisor.explain(examples / "conveyor.yaml", topic).model_dump_json()


def test_the_appendix_starts_from_the_power(examples):
    steps = advisor.advise(examples / "conveyor.yaml", full=True).calculation
    assert [(step.symbol, step.value) for step in steps[:3]] == [
        ("P_in", pytest.approx(7500)),
        ("n1", 1450),
        ("T1", pytest.approx(9549.3 * 7.5 / 1450, rel=1e-5)),
    ]


def test_an_unknown_topic_gets_a_suggestion(examples):
    with pytest.raises(advisor.InputError, match='Did you mean "straight"'):
        advisor.explain(examples / "conveyor.yaml", "straigt")

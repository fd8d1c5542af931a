"""What `advise` must do for any duty. benchmarks/sizing.py runs the same on many more."""

import math
import shutil
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest

import advisor
from advisor.common.paths import RULES
from advisor.design.existing import Library, named_set
from advisor.design.gearset import geometry_of
from advisor.design.strength import Strength
from advisor.knowledge import rulebase
from advisor.knowledge.inquiries import read_inquiry
from benchmarks.seeded import seeded_inquiry
from benchmarks.sizing import changed, is_near_smallest, is_sound

DUTY = {"power": "15 kW", "input_speed": 1450, "ratio": 3, "driven_machine": "uniform"}


def custom(**gears):
    return DUTY | {"gears": {"source": "custom", **gears}}


def rules_of(reasons):
    return {each.rule for each in reasons}


@pytest.mark.parametrize("seed", range(24))
def test_each_answer_is_sound(seed):
    inquiry = seeded_inquiry(seed)
    assert is_sound(inquiry, advisor.advise(inquiry))


@pytest.mark.parametrize("seed", [1, 3, 4])
def test_no_exhaustive_search_finds_a_much_smaller_set(seed):
    assert is_near_smallest(seeded_inquiry(seed))


@pytest.mark.parametrize(
    ("kind", "key", "unit"), [("spiral", "power", "kW"), ("straight", "power", "kW"), ("spiral", "life", "h")]
)
def test_more_load_or_life_never_gives_a_smaller_set(kind, key, unit):
    inquiry = custom(type=kind, material="carburized_steel")
    amounts = np.geomspace(2, 40, 14) if key == "power" else np.geomspace(1, 1e5, 8)
    sets = [advisor.advise(inquiry | {key: f"{amount:.4f} {unit}"}).design for amount in amounts]
    diameters = [each.geometry.gear.pitch_diameter_mm for each in sets]
    assert diameters == sorted(diameters)
    assert diameters[-1] > 1.2 * diameters[0]


def test_a_custom_set_keeps_the_defaults_and_the_reserve():
    design = advisor.advise(custom()).design
    assert (design.type, design.pressure_angle_deg, design.spiral_angle_deg, design.finish) == (
        "spiral",
        20,
        35,
        "lapped",
    )
    assert design.pinion_teeth >= 12 and design.module_mm * 4 % 1 == 0 and design.face_width_mm % 1 == 0
    assert design.face_width_mm <= min(0.3 * design.geometry.outer_cone_distance_mm, 10 * design.module_mm)
    assert design.rating.min_pitting_safety >= 1.15 and design.rating.min_bending_safety >= 1.625
    assert design.rating.pinion.bending_safety == pytest.approx(design.rating.gear.bending_safety, rel=0.02)
    assert design.geometry.face_contact_ratio >= 1.25 and abs(design.ratio / 3 - 1) <= 0.03


@pytest.mark.parametrize(
    ("fixed", "key", "value"),
    [
        ({"type": "zerol"}, "type", "zerol"),
        ({"pinion_teeth": 9}, "pinion_teeth", 9),
        ({"gear_teeth": 61}, "gear_teeth", 61),
        ({"module": 3.1}, "module_mm", 3.1),
        ({"face_width": "14 mm"}, "face_width_mm", 14),
        ({"pressure_angle": 25}, "pressure_angle_deg", 25),
        ({"spiral_angle": 15}, "spiral_angle_deg", 15),
        ({"pinion_hand": "right"}, "pinion_hand", "right"),
        ({"material": "AISI 4140 nitrided"}, "material", "nitrided_steel"),
        ({"finish": "ground"}, "finish", "ground"),
        ({"accuracy_grade": 10}, "accuracy_grade", 10),
        ({"profile_shift": 0.3}, "profile_shift", 0.3),
        ({"cutting": "face_hobbed"}, "taper", "uniform"),
    ],
)
def test_what_the_user_fixes_is_kept(fixed, key, value):
    assert getattr(advisor.advise(DUTY | {"gears": fixed}).design, key) == value


def test_an_exact_ratio_is_met_exactly():
    design = advisor.advise(DUTY | {"ratio": "41/11", "ratio_tolerance": "0 %"}).design
    assert design.gear_teeth * 11 == design.pinion_teeth * 41


@pytest.mark.parametrize(("rotation", "ratio", "hand"), [("cw", 3, "left"), ("ccw", 3, "right"), ("cw", 1 / 3, "left")])
def test_the_hand_makes_the_thrust_separate(rotation, ratio, hand):
    design = advisor.advise(custom() | {"rotation": rotation, "ratio": ratio}).design
    assert design.pinion_hand == hand
    assert design.forces.pinion.axial_n > 0 > design.forces.reverse.pinion.axial_n


def test_an_increaser_is_rated_at_its_fast_shaft():
    result = advisor.advise(custom() | {"input_speed": 500, "ratio": 0.5})
    speed = 500 * result.design.ratio
    assert result.duty.pinion_speed_rpm == pytest.approx(speed)
    assert result.duty.pinion_torque_nm == pytest.approx(15000 / (speed * math.pi / 30))
    assert result.duty.application_factor == pytest.approx(1.04)


def test_between_the_sources_limits_the_straight_set_is_an_alternative():
    result = advisor.advise(custom() | {"power": "2 kW"})
    assert result.design.type == "spiral"
    assert "straight" in [each.type for each in result.alternatives]
    assert "type.sources-differ" in rules_of(result.notes)


def test_a_tight_envelope_is_met_or_its_remedies_work():
    free = advisor.advise(custom()).design.geometry.gear.outside_diameter_mm
    snug = advisor.advise(custom() | {"max_gear_diameter": f"{0.985 * free:.2f} mm"}).design
    assert snug.geometry.gear.outside_diameter_mm <= 0.985 * free
    inquiry = custom() | {"max_gear_diameter": f"{0.6 * free:.0f} mm"}
    result = advisor.advise(inquiry)
    assert (result.status, result.design) == ("no_solution", None)
    assert any("diameter of at most" in each for each in result.clash)
    assert len(result.remedies) == 2 and all(
        advisor.advise(changed(inquiry, each.changes)).design for each in result.remedies
    )


@pytest.mark.parametrize(
    ("inquiry", "rule"),
    [(DUTY | {"shaft_angle": 120}, "type.crown-gear"), (DUTY | {"gears": {"material": "nylon"}}, "material.no-data")],
)
def test_what_no_method_covers_is_refused_with_the_reason_and_a_way_out(inquiry, rule):
    result = advisor.advise(inquiry)
    assert (result.status, rules_of(result.rejected)) == ("no_solution", {rule})
    assert advisor.advise(changed(inquiry, result.remedies[0].changes)).design


def test_a_soft_stock_set_that_would_pit_is_bought_only_knowingly():
    inquiry = {"power": "1 kW", "input_speed": 200, "ratio": 1, "driven_machine": "uniform"}
    inquiry["gears"] = {"catalog": "chiaravalli", "type": "straight"}
    wary, knowing = advisor.advise(inquiry), advisor.advise(inquiry | {"rating": {"pitting": "ignored"}})
    assert any("Pitting would begin" in each.text for each in wary.rejected)
    assert knowing.design.module_mm * knowing.design.gear_teeth < wary.design.module_mm * wary.design.gear_teeth
    assert knowing.status == "caution" and knowing.design.rating.pitting_life_h < 20000


@pytest.mark.parametrize("kind", ["straight", "zerol", "spiral", "hypoid"])
def test_the_array_and_the_traced_rating_are_equal(kind):
    gears = {"type": kind, "pinion_teeth": 15, "gear_teeth": 46, "module": 4, "face_width": "24 mm"}
    steps = [
        {"share": "70 %", "input_torque": "80 N*m"},
        {"share": "30 %", "input_torque": "130 N*m", "input_speed": 700},
    ]
    inquiry = {
        "duty_cycle": steps,
        "input_speed": 1450,
        "rotation": "both",
        "peak_torque": "300 N*m",
        "peak_cycles": 9000,
    }
    inquiry |= {"gears": gears, "offset": "20 mm" if kind == "hypoid" else None}
    job = Library(rulebase.load_rules("design"), ()).job(read_inquiry(inquiry), checking=True)
    many = replace(named_set(job, ()), module=np.array([3.5, 4, 5]), face_width=np.array([20, 24.0, 30]))
    safeties = Strength(job, many, geometry_of(job, many)).safeties
    traced = {step.symbol: step.value for step in advisor.check(inquiry, full=True).calculation}
    assert {check: traced[check] for check in safeties} == pytest.approx({c: each[1] for c, each in safeties.items()})


def test_a_threshold_in_a_rule_file_changes_the_recommendation(tmp_path):
    inquiry = custom() | {"power": "2 kW"}
    assert advisor.advise(inquiry).design.type == "spiral"
    for folder in ("advisor", "rules", "knowledge"):
        shutil.copytree(RULES.parent / folder, tmp_path / folder)
    edited = tmp_path / "rules" / "design" / "type.yaml"
    edited.write_text(edited.read_text("utf-8").replace("above: 1000 rpm", "above: 2000 rpm"), "utf-8")
    code = f"import advisor; print(advisor.advise({inquiry!r}).design.type)"
    assert subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True).strip() == "straight"


def test_a_house_rule_that_rejects_a_set_brings_the_next(tmp_path):
    rule = "- {id: ours.teeth, kind: rejection, when: {pinion_teeth: {below: 18}}, reason: Too few., source: Our book}"
    (tmp_path / "ours.yaml").write_text(rule)
    assert (
        advisor.advise(custom(), rules=tmp_path).design.pinion_teeth
        >= 18
        > advisor.advise(custom()).design.pinion_teeth
    )

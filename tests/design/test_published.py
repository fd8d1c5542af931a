"""Published examples, through the public `advise` and `check`."""

import pytest

import advisor
from advisor.calc.agma_geometry import geometry_factors
from advisor.calc.pair import pair_sheet
from tests.calc.published import SAMPLE_1

LBF_IN, FT_MIN, HP, LBF = 0.112984829, 0.00508, 745.7, 4.448222
SAMPLE_SET = {
    "type": "spiral", "pinion_teeth": 14, "gear_teeth": 39, "module": "4.535717949 mm", "face_width": "25.4 mm",
    "material": "carburized_steel", "profile_shift": 0.50526, "thickness_modification": 0.04575,
    "cutter_radius": "114.3 mm", "backlash": "0.127 mm",
}  # fmt: skip


def traced(result):
    return {step.symbol: step.value for step in reversed(result.calculation)}


def test_arrows_example(examples):
    result = advisor.advise(examples / "arrow-example.yaml")
    design, own = result.design, result.design.catalog_rating
    assert (design.part, design.pinion_hand, design.rating.holds) == ("6P45L15", "left", True)
    # Arrow cuts 1,330.5 short, takes 0.262 for pi / 12, and rounds the velocity factor before it multiplies.
    assert result.duty.pinion_torque_nm / LBF_IN == pytest.approx(1330, abs=1)
    assert own.pitch_line_speed_m_s / FT_MIN == pytest.approx(1179, abs=0.5)
    assert own.velocity_factor == pytest.approx(0.833, abs=0.0005)
    assert own.allowable_torque_nm / LBF_IN == pytest.approx(1983, abs=2381 * 0.0005)
    assert own.service_factor == pytest.approx(1.49, abs=0.005)


def test_paes_annex_a(examples):
    result = advisor.advise(examples / "paes-annex-a.yaml")
    own = result.design.catalog_rating
    assert (own.load_factor, own.distribution_factor) == pytest.approx((1.5, 1.325))
    assert (own.design_power_w, own.printed_design_power_w) == pytest.approx((2385, 1358), abs=0.5)
    assert own.printed_choice == "module 2.5, 20/40 teeth"
    assert own.printed_choice_part in [each.option for each in result.rejected]
    assert own.rated_power_w >= 2385
    assert result.design.rating.min_bending_safety >= 1.5


def test_iso_10300_sample_1():
    tools = {"pinion_tool_edge_radius": "0.8 mm", "gear_tool_edge_radius": "1.2 mm", "profile_crowning": "low"}
    rating = {
        "application_factor": 1.1, "mounting_factor": 1.1, "root_limit": "480 MPa", "elastic_modulus": "210 GPa",
        "pitting_life_factor": 1, "root_life_factor": 1,
        "pinion_pitch_deviation": "12 µm", "gear_pitch_deviation": "26 µm",
    }  # fmt: skip
    duty = {"input_torque": "300 N*m", "input_speed": 1200, "oil_grade": 150}
    result = advisor.check(duty | {"gears": SAMPLE_SET | tools, "rating": rating}, full=True)
    values = traced(result)
    assert len(SAMPLE_1.keys() - values.keys()) <= 2
    for symbol in SAMPLE_1.keys() & values.keys():
        assert values[symbol] == pytest.approx(SAMPLE_1[symbol], rel=0.001, abs=0.001), symbol
    assert (result.status, result.design.rating.governs) == ("fails", "pitting of the pinion")
    assert result.design.geometry.pinion.outside_diameter_mm == pytest.approx(75.324, abs=0.003)


def test_the_iso_hypoid():
    gears = {
        "type": "hypoid", "pinion_teeth": 13, "gear_teeth": 42, "gear_pitch_diameter": "170 mm", "face_width": "30 mm",
        "spiral_angle": 50, "cutter_radius": "63.5 mm", "profile_shift": 0.3, "thickness_modification": 0.05,
        "addendum_angle": 1, "dedendum_angle": 4, "transverse_backlash": "0.2 mm",
    }  # fmt: skip
    design = advisor.check({"input_torque": "250 N*m", "input_speed": 1000, "offset": "15 mm", "gears": gears}).design
    pinion, gear = design.geometry.pinion, design.geometry.gear
    found = pinion.mean_diameter_mm, pinion.outside_diameter_mm, pinion.crown_to_crossing_mm, gear.spiral_angle_deg
    assert found == pytest.approx((53.383, 73.528, 83.07, 38.609), abs=0.003)
    assert pinion.circular_thickness_mm == pytest.approx(4.922, abs=0.003)
    assert design.forces.pinion.tangential_n == pytest.approx(9366.1, abs=0.5)
    assert (design.offset_side, design.pinion_hand, design.second_opinion) == ("below", "left", None)


def test_agma_2003_annex_e():
    charts = {"application_factor": 1, "agma_i": 0.109, "agma_j_pinion": 0.222, "agma_j_gear": 0.217}
    gears = SAMPLE_SET | {"agma_quality": 11, "material_quality": "ML"}
    duty = {"input_torque": "162.70 N*m", "input_speed": 1750, "life": 1e9 / 60 / 1750}
    opinion = advisor.check(duty | {"gears": gears, "rating": charts}).design.second_opinion
    stresses = opinion.contact_stress_mpa, opinion.pinion_root_stress_mpa, opinion.gear_root_stress_mpa
    # The example works with a dynamic factor of 1.081 where its formula gives 1.082, and with Z_E rounded up to 190.
    assert opinion.dynamic_factor == pytest.approx(1.082, abs=0.0005)
    dynamic = 1.082 / 1.081
    assert stresses == pytest.approx((1030.0 * dynamic**0.5 * 189.8 / 190, 125.4 * dynamic, 128.3 * dynamic), rel=0.001)
    assert (opinion.pitting_power_w, opinion.bending_power_w) == pytest.approx((53400, 45600), rel=0.015)
    assert opinion.geometry_factors == "entered"


@pytest.mark.parametrize(
    ("cycles", "reliability", "safety", "bending_lbf", "pitting_lbf"),
    [(1e7, "99 %", 1, 552.6, 458.1), (1e9, "99.5 %", 1.5, 295.4, 108.6)],
)
def test_a_textbook_miter_pair(cycles, reliability, safety, bending_lbf, pitting_lbf):
    """Example 15-1 of a machine-design textbook, which rounds each of its eight factors to three figures."""
    gears = {
        "type": "straight", "pinion_teeth": 25, "gear_teeth": 25, "diametral_pitch": 5, "face_width": "1.10 in",
        "crowned": False, "agma_quality": 7, "material": "through_hardened_steel", "hardness": "180 HB",
    }  # fmt: skip
    rating = {"agma_i": 0.065, "agma_j_pinion": 0.216, "agma_j_gear": 0.216, "critical_service": True}
    inquiry = {"power": "5 hp", "input_speed": 600, "driven_machine": "uniform", "life": cycles / 36000}
    inquiry |= {"reliability": reliability, "gears": gears, "rating": rating}
    inquiry["mounting"] = {"pinion": {"style": "overhung"}, "gear": {"style": "overhung"}}
    opinion = advisor.check(inquiry).design.second_opinion
    speed = 785.4 * FT_MIN
    assert opinion.bending_power_w / speed / LBF / safety == pytest.approx(bending_lbf, rel=0.005)
    assert opinion.pitting_power_w / speed / LBF / safety**2 == pytest.approx(pitting_lbf, rel=0.005)


def test_the_teeth_fix_the_pitch_angles():
    gears = {"pinion_teeth": 12, "gear_teeth": 30, "module": 2, "face_width": "10 mm"}
    duty = {"power": "100 W", "input_speed": 100}
    geometry = advisor.check(duty | {"gears": gears}).design.geometry
    assert (geometry.pinion.pitch_angle_deg, geometry.gear.pitch_angle_deg) == pytest.approx((21.80, 68.20), abs=0.005)
    with pytest.raises(advisor.InputError, match="21.80° and 68.20°"):
        advisor.check(duty | {"gears": gears | {"pinion_pitch_angle": 25, "gear_pitch_angle": 65}})


def test_a_straight_pair_worked_by_another_program():
    gears = {
        "type": "straight", "pinion_teeth": 18, "gear_teeth": 45, "module": 3, "face_width": "20 mm",
        "backlash": f"{0.08 * 72.6997 / 62.6997} mm", "tool_edge_radius": "0.65 mm", "accuracy_grade": 8,
        "profile_shift": 0.4, "material": "carburized_steel",
    }  # fmt: skip
    duty = {"input_torque": "40 N*m", "input_speed": 1000, "life": 10000, "oil_grade": 220, "service_factor": 1.25}
    rating = advisor.check(duty | {"gears": gears}).design.rating
    stresses = rating.contact_stress_mpa, rating.pinion.root_stress_mpa, rating.gear.root_stress_mpa
    assert stresses == pytest.approx((1111.6, 232.3, 224.5), abs=0.05)
    assert (rating.pinion.pitting_safety, rating.gear.pitting_safety) == pytest.approx((1.358, 1.397), abs=0.0005)
    assert (rating.pinion.bending_safety, rating.gear.bending_safety) == pytest.approx((3.212, 3.372), abs=0.0005)
    assert rating.capacity_nm == pytest.approx(76.0, abs=0.05)


@pytest.mark.parametrize(
    ("kind", "given", "another_program", "charts"),
    [
        (
            "spiral",
            {
                "z1": 14,
                "z2": 39,
                "m_et": 4.5357,
                "b2": 25.4,
                "beta": 35,
                "r_c0": 114.3,
                "x_hm1": 0.50526,
                "x_smn": 0.04575,
                "j_en": 0.127,
            },
            (0.1135, 0.2345, 0.2047),
            (0.109, 0.222, 0.217),
        ),
        (
            "straight",
            {"z1": 25, "z2": 25, "m_et": 1, "b2": 5.3033, "x_hm1": 0},
            (0.0677, 0.2258, 0.2258),
            (0.065, 0.216, 0.216),
        ),
        (
            "straight",
            {"z1": 20, "z2": 60, "m_et": 1, "b2": 9.4868, "x_hm1": 0.5156},
            (0.0902, 0.2619, 0.2108),
            (0.0825, 0.248, 0.202),
        ),
    ],
)
def test_agma_geometry_factors(kind, given, another_program, charts):
    usual = {"Sigma": 90, "alpha": 20, "k_d": 2, "k_c": 0.125, "x_smn": 0, "j_en": 0}
    tools = dict.fromkeys(("rho_a01", "rho_a02"), 0.12 * given["m_et"])
    sheet = pair_sheet(kind, "face_milled" if kind == "spiral" else None, "standard", **usual | tools | given)
    assert geometry_factors(sheet) == pytest.approx(another_program, abs=0.0001)
    assert geometry_factors(sheet) == pytest.approx(charts, rel=0.1)

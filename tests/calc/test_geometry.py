"""Geometry and forces against the samples of ISO 23509 and ISO/TR 10300-30, Arrow's Fig. 24, and invariants."""

import math
import random

import numpy as np
import pytest

from advisor.calc.forces import loaded_flank
from advisor.calc.pair import pair_sheet
from advisor.calc.teeth import outer_normal_backlash
from advisor.calc.tooth_trace import lengthwise_radius
from tests.calc.published import ARROW_FIG_24, METHOD_0, METHOD_1

USUAL = {"Sigma": 90, "alpha": 20, "k_d": 2, "k_c": 0.125, "s": 1, "k_eff": 0.85}


def spiral_sample(taper="duplex"):
    sizes = {"z1": 14, "z2": 39, "m_et": 176.893 / 39, "b2": 25.4, "beta": 35, "r_c0": 114.3}
    return pair_sheet(
        "spiral", "face_milled", taper, **USUAL, **sizes, x_hm1=0.50526, x_smn=0.04575, j_en=0.127, T1=300
    )


def hypoid_sample(cutting="face_milled", **changes):
    sizes = {"z1": 13, "z2": 42, "a": 15, "m_et": 170 / 42, "b2": 30, "beta": 50, "r_c0": 63.5}
    form = {"x_hm1": 0.3, "x_smn": 0.05, "theta_a2": 1, "theta_f2": 4, "T1": 250}
    sheet = pair_sheet("hypoid", cutting, "duplex", **USUAL | sizes | form | changes)
    return sheet.changed(j_en=outer_normal_backlash(0.2, sheet["beta_e2"], 20))


@pytest.mark.parametrize(("sample", "published"), [(spiral_sample, METHOD_0), (hypoid_sample, METHOD_1)])
def test_every_published_value_of_the_iso_samples(sample, published):
    sheet = sample()
    for tolerance, values in published:
        assert {name: sheet[name] for name in values} == pytest.approx(values, **tolerance)


def test_the_hypoid_sample_has_its_published_pressure_angles():
    assert hypoid_sample()["alpha_n"] == pytest.approx(17.747, abs=0.003)
    assert hypoid_sample(s=-1)["alpha_n"] == pytest.approx(22.253, abs=0.003)


def test_duplex_taper_gives_the_samples_angles():
    assert [spiral_sample()[name] for name in ("theta_a2", "theta_f2")] == pytest.approx([2.1342, 6.4934], abs=1e-4)


def test_each_taper_does_what_its_name_says():
    standard, tilted, uniform = (spiral_sample(name) for name in ("standard", "tilted_root_line", "uniform"))
    assert standard["t_zR2"] == pytest.approx(0, abs=1e-9)  # The root cone runs to the pitch apex.
    assert standard["h_fe2"] / standard["h_fi2"] == pytest.approx(standard["R_e2"] / standard["R_i2"])
    assert tilted["theta_sum"] == pytest.approx(1.3 * standard["theta_sum"])
    assert uniform["h_e1"] == pytest.approx(uniform["h_i1"])


@pytest.mark.parametrize(("ratio", "printed"), ARROW_FIG_24.items())
def test_arrows_load_coefficients(ratio, printed):
    sizes = {"z1": 20, "z2": 20 * ratio, "m_et": 4, "b2": 10, "beta": 35, "T1": 100}
    concave = pair_sheet("spiral", "face_milled", "duplex", **USUAL, **sizes)
    computed = [
        sheet[axial] / sheet["F_t1"] for sheet in (concave, concave.changed(s=-1)) for axial in ("F_a1", "F_a2")
    ]
    assert computed == pytest.approx(printed, abs=0.0005)


@pytest.mark.parametrize(
    ("left", "clockwise", "drives", "flank"),
    [
        (True, True, True, 1),
        (True, False, True, -1),
        (False, True, True, -1),
        (False, False, True, 1),
        (True, True, False, -1),
    ],
)
def test_a_left_hand_driver_turning_clockwise_works_on_its_concave_flank(left, clockwise, drives, flank):
    assert loaded_flank(left, clockwise, drives) == flank


@pytest.mark.parametrize("seed", range(40))
def test_any_pair_closes_its_cones_and_balances_its_forces(seed):
    dice = random.Random(seed)
    kind, z1 = dice.choice(["straight", "zerol", "spiral", "hypoid"]), dice.randint(14, 25)
    z2, module, angle = z1 + dice.randint(3, 12), dice.uniform(1, 12), dice.uniform(50, 110)
    given = {"z1": z1, "z2": z2, "m_et": module, "b2": 4 * module, "Sigma": angle, "s": dice.choice([1, -1]), "T1": 100}
    given |= {"x_hm1": 0.2, "x_smn": 0.03, "j_en": 0.03 * module, "r_c0": z2 * module / 1.6}
    given |= {"spiral": {"beta": 35}, "hypoid": {"beta": 42, "a": 0.08 * z2 * module}}.get(kind, {})
    sheet = pair_sheet(kind, None if kind == "straight" else "face_milled", "standard", **USUAL | given)
    for i in "12":
        assert math.hypot(sheet[f"F_t{i}"], sheet[f"F_a{i}"], sheet[f"F_r{i}"]) == pytest.approx(sheet["F_n"])
    assert sheet["F_t2"] * sheet["d_m2"] / 2000 == pytest.approx(100 * z2 / z1, rel=1e-6)  # No power is lost.
    assert sheet["s_mn1"] + sheet["s_mn2"] + sheet["j_x"] == pytest.approx(math.pi * sheet["m_mn"])
    if kind != "hypoid":  # In the plane of the axes, the force on the gear is the opposite of that on the pinion.
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        assert sheet["F_a2"] == pytest.approx(sheet["F_r1"] * sin - sheet["F_a1"] * cos)
        assert sheet["delta_a1"] + sheet["delta_f2"] == pytest.approx(angle)


def test_a_vanishing_offset_gives_the_bevel_pair():
    sheet = hypoid_sample(a=0.05, beta=35)
    assert sheet["delta1"] + sheet["delta2"] == pytest.approx(90, abs=0.001)
    assert sheet["d_m2"] / sheet["d_m1"] == pytest.approx(42 / 13, rel=1e-3)


def test_the_hobbed_radius_is_that_of_the_hobbed_trace():
    """For a plane curve, the curvature is sin(beta) / R + cos(beta) d(beta)/dR."""
    sheet = hypoid_sample("face_hobbed", z_0=5)
    mean, step = sheet["R_m2"], 1e-3
    near = sheet.changed(R_e21=mean + step, R_i21=mean - step)
    beta, slope = math.radians(sheet["beta_m2"]), math.radians(near["beta_e21"] - near["beta_i21"]) / (2 * step)
    radius = lengthwise_radius(mean, sheet["delta2"], sheet["beta_m2"], 63.5, 5, 42)
    assert (near["beta_e21"] + near["beta_i21"]) / 2 == pytest.approx(sheet["beta_m2"])
    assert 1 / (math.sin(beta) / mean + math.cos(beta) * slope) == pytest.approx(radius, rel=1e-5)


def test_an_impossible_hypoid_is_nan_and_spoils_no_other_candidate():
    angles = hypoid_sample(a=np.array([15.0, 90.0]))["delta1"]
    assert angles[0] == pytest.approx(21.291, abs=0.004)
    assert np.isnan(angles[1])


@pytest.mark.parametrize(("teeth", "undercut"), [(10, True), (20, False)])
def test_a_straight_miter_is_undercut_below_about_fourteen_teeth(teeth, undercut):
    """A rack undercuts fewer than 2 / sin² 20° = 17 virtual teeth, which is 12 real ones; the standard adds a tenth."""
    sheet = pair_sheet("straight", None, "standard", **USUAL, z1=teeth, z2=teeth, m_et=3, b2=0.6 * teeth, x_hm1=0)
    assert (sheet["x_clear"] < 0) == undercut

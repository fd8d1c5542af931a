import pytest
from pytest import approx

import advisor
from advisor.calc.efficiency import EFFICIENCY
from advisor.calc.oil import HEAT, nu_oil
from advisor.calc.sheet import Method, Sheet

SPIRAL = {"type": "spiral", "pinion_teeth": 14, "gear_teeth": 39, "module": 4.536, "face_width": "25.4 mm"}
HYPOID = {"type": "hypoid", "pinion_teeth": 13, "gear_teeth": 42, "module": 4.0476, "face_width": "30 mm"}


def checked(gears=SPIRAL, speed=1200, **more):
    return advisor.check({"input_torque": "80 N*m", "input_speed": speed, "gears": gears} | more)


def test_viscosity_runs_through_its_two_known_points():
    assert [nu_oil(220, 18.8, temperature) for temperature in (40, 60, 100)] == approx([220, 78, 18.8], rel=0.01)


def test_the_flow_that_carries_off_two_kilowatts():
    sheet = Sheet(Method(HEAT), P_max=100_000, eta_mesh=0.99, f_other=0.01, Delta_t=15)
    assert sheet["Q_heat"] == approx(2.0 / (0.88 * 1.95 * 15) * 60, rel=0.005)


@pytest.mark.parametrize("driver", [1, 2])
def test_only_an_offset_slides_along_the_teeth(driver):
    lengthwise = EFFICIENCY.symbols["eta_length"].function
    assert lengthwise(driver, 20, 0.05, 35, 35) == 1
    assert 0.97 < lengthwise(driver, 20, 0.05, 50, 38.6) < 0.985


def test_the_loss_factor_of_a_spiral_pair_and_the_cost_of_an_offset():
    spiral = checked(SPIRAL | {"profile_shift": 0.505}).design.lubrication
    hypoid = checked(HYPOID, offset="15 mm").design.lubrication
    assert (1 - spiral.mesh_efficiency) / spiral.friction_coefficient == approx(0.178, rel=0.03)
    assert 0.90 < hypoid.mesh_efficiency < 0.98 < spiral.mesh_efficiency < 0.995
    assert (hypoid.oil_type, spiral.oil_type) == ("hypoid", "ep") and "GL-5" in hypoid.lubricant


@pytest.mark.parametrize(
    ("speed", "more", "method", "grade"),
    [
        (1200, {}, "oil_bath", 320),
        (3000, {}, "oil_bath", 220),
        (6000, {}, "oil_jet", 150),
        (3000, {"ambient_temperature": "0 °C"}, "oil_bath", 100),
        (1600, {"oil_temperature": "50 °C"}, "oil_bath", 150),
        (1200, {"oil_grade": 460, "lubrication": "grease"}, "grease", 460),
    ],
)
def test_method_and_grade(speed, more, method, grade):
    oil = checked(speed=speed, **more).design.lubrication
    assert (oil.method, oil.oil_grade) == (method, grade)
    assert (oil.jets is not None) == (method == "oil_jet")


def test_the_teeth_are_rated_with_the_oil_that_is_specified():
    free = checked().design
    named, thin = (checked(oil_grade=grade).design.rating for grade in (free.lubrication.oil_grade, 68))
    assert thin.min_pitting_safety < named.min_pitting_safety == approx(free.rating.min_pitting_safety)


def test_the_housing_sheds_what_the_drive_loses():
    oil = checked().design.lubrication
    assert oil.loss_w == approx(80 * 1200 / 9.5493 * (1 - oil.efficiency), rel=1e-4)
    assert oil.loss_w == approx(17.5 * oil.housing_area_m2 * (oil.uncooled_temperature_c - 20))

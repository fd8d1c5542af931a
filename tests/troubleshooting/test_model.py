"""The sensitivity model against values from a separate, numerical model of the crown gear, and against geometry."""

import math

import numpy as np
import pytest

import advisor
from advisor.calc import pattern
from advisor.design.pattern_under_load import shifted_mark
from advisor.knowledge.patterns import Mesh, response_of


def angles(ratio):
    return math.degrees(math.atan(1 / ratio)), math.degrees(math.atan(ratio))


@pytest.mark.parametrize(
    ("ratio", "beta", "q", "convex", "concave"),
    [  # X and Y of P, then of G, then of V
        (1, 0, 0, [0.24, 2.07, 0.24, -2.07, 0.94, 0], [0.24, 2.07, 0.24, -2.07, -0.94, 0]),
        (2, 0, 1, [-0.69, 2.62, 0.73, -1.31, 0.94, 0], [0.99, 2.62, -0.11, -1.31, -0.94, 0]),
        (2, 35, 0.8, [0.32, 1.82, 0.15, -0.85, 0.77, -1.21], [-0.08, 1.77, 0.35, -0.95, -0.77, -1.21]),
        (2, 35, 1, [0.05, 1.76, 0.22, -0.83, 0.77, -1.21], [0.15, 1.72, 0.17, -0.91, -0.77, -1.21]),
        (2, 35, 1.5, [-0.65, 1.62, 0.40, -0.79, 0.77, -1.21], [0.71, 1.61, -0.28, -0.82, -0.77, -1.21]),
    ],
)
def test_coefficients(ratio, beta, q, convex, concave):
    X, Y = pattern.coefficients(20, beta, *angles(ratio), q)
    assert np.stack([X, Y], axis=2)[:, :3].reshape(2, 6) == pytest.approx(np.array([convex, concave]), abs=0.0051)


@pytest.mark.parametrize(
    ("ratio", "pinion", "gear", "transverse"),
    [
        (1, 0.48, 0.48, 0.63),
        (1.5, 0.38, 0.57, 0.74),
        (2, 0.31, 0.61, 0.79),
        (3, 0.22, 0.65, 0.84),
        (5, 0.13, 0.67, 0.87),
    ],
)
def test_backlash_for_a_unit_move(ratio, pinion, gear, transverse):
    found = pattern.backlash_per_mm(20, *angles(ratio))
    assert [*found[:2], found[1] / pattern.normal_over_transverse(20, 35)] == pytest.approx(
        [pinion, gear, transverse], abs=0.0051
    )


EXAMPLE = Mesh(False, 15, 30, 90, 20, 35, 1, 25 / 71.35)


def test_a_tenth_of_a_millimetre_on_a_15_30_set():
    response = response_of(EXAMPLE)
    found = [way[0, error] * 10 for error in (pattern.P, pattern.V) for way in (response.up, response.along)]
    assert found == pytest.approx([18, 1, -12, 14], abs=0.55)  # per cent


def test_a_hypoid_axle_moves_its_backlash_by_the_numerical_figures():
    backlash = response_of(Mesh(True, 11, 41, 90, 20, 30, 1, 0.35)).backlash
    assert 0.25 <= backlash[pattern.P] <= 0.29 and 0.65 <= backlash[pattern.G] <= 0.67


@pytest.mark.parametrize("errors", [[0.15, -0.1, 0, 0], [0, 0, 0.2, 0], [0.1, 0.05, -0.2, 0], [0, 0, 0, 0.5]])
def test_exact_readings_give_back_the_errors_behind_them(errors):
    response = response_of(EXAMPLE)
    found = pattern.separate(response, *(part @ errors for part in response), (0.005, 0.002), 0.05)
    assert found.errors == pytest.approx(errors, abs=0.005)
    assert (found.beyond_shims > 0.05) == any(errors[2:])


@pytest.mark.parametrize("flank", ["convex", "concave"])
def test_a_load_that_pushes_the_pinion_off_its_flank_takes_the_mark_to_the_heel(flank):
    under_load = shifted_mark(EXAMPLE, flank, 0, 0, 0.1, 0)
    assert under_load.toward_heel == pytest.approx(0.14, abs=0.005)
    assert under_load.view.mark.along > under_load.view.target.along
    assert under_load.text.startswith("Estimate") and "toward the heel" in under_load.text


@pytest.mark.parametrize("hand", ["left", "right"])
def test_a_design_carries_the_estimate_for_the_flank_that_its_load_falls_on(hand):
    """A left-hand pinion that drives clockwise works on its concave flank, and so on the gear's convex one."""
    gears = {"type": "spiral", "pinion_teeth": 15, "gear_teeth": 45, "module": 5, "face_width": "35 mm"}
    duty = {"power": "20 kW", "input_speed": "1450 rpm", "rotation": "cw"}
    design = advisor.advise(duty | {"gears": gears | {"pinion_hand": hand, "source": "custom"}}, full=True).design
    assert design.pattern_under_load.view.flank == ("convex" if hand == "left" else "concave")
    assert design.mounting.offset_mm > 0 and design.pattern_under_load.toward_heel > 0

import random
from math import cos, pi, sin

import numpy as np
import pytest
from pytest import approx

from advisor.calc.bearing_loads import BEARING_LOADS, mean_load
from advisor.calc.bearing_yield import (
    angular_contact,
    deep_groove_contact,
    deep_groove_yield,
    opposed_pair,
    tapered_contact,
    thrust_yield,
)
from advisor.calc.sheet import Sheet
from advisor.knowledge.bearings import bearings, find_bearing

ROLLERS = tapered_contact(40, 80, 70_000, 13.9)  # 30208
BALLS = angular_contact(40, 80, 23_000, 40)  # 7208B


def test_shigley_example_13_8():
    """The gear shaft of a 15/45 straight set, in lbf and inches."""
    given = {"F_t": 406, "F_r": 46.6, "F_a": 140, "r_m": 3.88, "z_A": -3.793, "z_B": 2.332}
    sheet = Sheet(BEARING_LOADS, F_ex=0, F_ey=0, z_e=0, **given)
    assert [sheet[name] for name in ("R_xA", "R_yA", "R_xB", "R_yB")] == approx([-71.4, -155, 118, -251], rel=0.01)


def test_bearing_loads_balance_forces_and_moments_in_space():
    draw = np.random.default_rng(7)
    for _ in range(200):
        f_t, f_r, f_a, f_ex, f_ey = draw.uniform(-1e4, 1e4, 5)
        z_a, z_e, radius = draw.uniform(-150, 80), draw.uniform(-200, 400), draw.uniform(10, 200)
        z_b = z_a + draw.uniform(20, 300)
        loads = {"F_t": f_t, "F_r": f_r, "F_a": f_a, "F_ex": f_ex, "F_ey": f_ey, "F_ae": f_a}
        s = Sheet(BEARING_LOADS, r_m=radius, z_A=z_a, z_B=z_b, z_e=z_e, k=0.5, Y_A=1.6, Y_B=0.7, **loads)
        points = np.array([[radius, 0, 0], [0, 0, z_e], [0, 0, z_a], [0, 0, z_b]])
        forces = np.array(
            [[-f_r, f_t, f_a], [f_ex, f_ey, 0], [s["R_xA"], s["R_yA"], -s["A_A"]], [s["R_xB"], s["R_yB"], s["A_B"]]]
        )
        assert forces.sum(axis=0) == approx([0, 0, 0], abs=1e-6)
        assert np.cross(points, forces).sum(axis=0) == approx([0, 0, f_t * radius], abs=1e-3)
        assert min(s["A_A"] - 0.5 * s["R_A"] / 1.6, s["A_B"] - 0.5 * s["R_B"] / 0.7) == approx(0, abs=1e-6)


def test_a_duty_cycle_does_the_damage_of_its_steps():
    loads, revolutions = np.array([1000.0, 4000.0]), np.array([0.9, 0.1])
    assert mean_load(loads, revolutions, 3) ** 3 == approx(0.9e9 + 6.4e9)


def test_the_inside_of_a_30208_and_its_yield_under_pure_thrust():
    assert (ROLLERS.diameter, ROLLERS.elements) == approx((10, 17.34), abs=0.005)
    assert thrust_yield(ROLLERS, 5000) == approx(0.0273, abs=5e-5)


@pytest.mark.parametrize(
    ("setting", "expected"),
    [
        ({"end_play": 0.05}, (0.0490, 0.0031, 0.0226, 385)),
        ({}, (0.0241, 0.0031, 0.0093, 399)),
        ({"preload": 1000}, (0.0178, 0.0031, 0.0057, 413)),
        ({"preload": 2500}, (0.0107, 0.0030, 0.0012, 631)),
    ],
)
def test_opposed_pair_agrees_with_a_solution_by_bisection(setting, expected):
    pair = opposed_pair((ROLLERS, ROLLERS), (5000, 1500), 4000, **setting)
    assert (pair.shift, *pair.radial) == approx(expected[:3], abs=6e-5)
    assert pair.axial_loads[1] == approx(expected[3], abs=1)


def element_sums(contact, axial, radial):
    angles = [2 * pi * i / 72 for i in range(72)]
    approaches = [max(0, axial * sin(contact.angle) + radial * cos(contact.angle) * cos(psi)) for psi in angles]
    loads = [contact.elements / 72 * contact.stiffness * approach**contact.exponent for approach in approaches]
    return cos(contact.angle) * sum(q * cos(psi) for q, psi in zip(loads, angles, strict=True)), sin(
        contact.angle
    ) * sum(loads)


def test_the_elements_of_any_opposed_pair_carry_its_loads():
    draw = random.Random(11)
    for _ in range(300):
        contacts = draw.choice([ROLLERS, BALLS]), draw.choice([ROLLERS, BALLS])
        radial = draw.choice([0, 10, 3000, 9000]) * draw.random(), draw.choice([0, 10, 3000]) * draw.random()
        thrust = draw.uniform(-6000, 6000)
        preload, play = draw.choice([(0, 0), (1500 * draw.random(), 0), (0, 0.1 * draw.random())])
        pair = opposed_pair(contacts, radial, thrust, preload, play)
        first = element_sums(contacts[0], thrust_yield(contacts[0], preload) - play / 2 + pair.shift, pair.radial[0])
        second = element_sums(contacts[1], thrust_yield(contacts[1], preload) - play / 2 - pair.shift, pair.radial[1])
        assert (first[0], second[0], first[1] - second[1]) == approx((*radial, thrust), rel=0.003, abs=5)


def test_a_deep_groove_bearing_floats_more_than_the_axial_limit():
    contact = deep_groove_contact(40, 80, 17_900, 14)  # 6208
    assert deep_groove_yield(contact, 0.013, 0, 0) == approx((0.0065, 0.09), abs=0.003)
    assert deep_groove_yield(contact, 0.013, 0, 1000)[1] == approx(0.15, abs=0.005)


@pytest.mark.parametrize(("typed", "name"), [("HR 32008 XJ", "32008"), ("7208 b", "7208B"), ("6208", "6208")])
def test_a_bearing_is_found_as_the_maker_writes_it(typed, name):
    assert find_bearing(typed) is bearings()[name]

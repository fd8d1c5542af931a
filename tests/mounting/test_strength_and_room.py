from math import inf, radians, tan

import numpy as np
import pytest
from pytest import approx

from advisor.calc.clearance import Frustum, Obstacle
from advisor.calc.shaft_strength import KEY_STRENGTH, SHAFT_STRENGTH
from advisor.calc.sheet import Sheet
from advisor.knowledge.backlash import assembly_backlash
from advisor.knowledge.shafts import key_size


def test_fatigue_of_a_shoulder_worked_by_hand():
    given = {"d": 40, "M": 200, "T_m": 300, "T_a": 0, "M_p": 400, "T_p": 600, "K_t": 1.7, "K_ts": 1.5, "r": 4}
    sheet = Sheet(SHAFT_STRENGTH, S_ut=800, S_y=600, k_e=0.814, **given)
    # Kf = 1 + 0.7/1.125 = 1.622; Kfs = 1 + 0.5/1.1005 = 1.454; Se = 0.767 · 0.836 · 0.814 · 400 = 208.7 MPa.
    # The section modulus is 6,283 mm³, so the stresses are 51.6 MPa alternating and 60.1 MPa mean.
    assert sheet["S_e"] == approx(208.7, rel=0.002)
    assert sheet["n_f"] == approx(1 / (51.6 / 208.7 + 60.1 / 800), rel=0.002)
    assert sheet["n_y"] == approx(600 / (2 * np.hypot(51.6, 60.1)), rel=0.002)


def test_a_key_bears_on_its_straight_length_up_to_one_and_a_half_bores():
    def pressure(length):
        return Sheet(KEY_STRENGTH, T=300, d=40, b=12, h=8, t_1=5, l_k=length, k_n=1)["p"]

    assert pressure(62) == approx(15_000 / (3 * 50))
    assert pressure(200) == approx(15_000 / (3 * 60))


def test_keys_follow_the_shaft():
    assert key_size(38, "metric")[3:5] == (10, 8)
    assert key_size(38.1, "us")[3:5] == (9.525, 9.525)
    assert key_size(40, "us").standard == "ISO 773"
    assert key_size(6, "metric") is None


@pytest.mark.parametrize(
    ("pitch", "inches"), [(6, (0.004, 0.006)), (1, (0.020, 0.030)), (48, (0.001, 0.003)), (0.5, (0.040, 0.060))]
)
def test_backlash_at_assembly(pitch, inches):
    assert assembly_backlash(25.4 / pitch) == approx([25.4 * each for each in inches])


def test_room_beside_a_cylinder_at_right_angles():
    edges = np.array([-40.0, -30.0, 0.0, 10.0])
    assert Obstacle([Frustum(50, 90, 20, 20)], 90, 0).free_radii(edges) == approx([inf, 50, 50])
    assert Obstacle([Frustum(-50, 50, 20, 20)], 90, 35).free_radii(edges)[1:] == approx([15, 15], abs=0.2)


def test_room_beside_a_cone_with_the_same_apex():
    cone = Obstacle([Frustum(0, 200, 0, 200 * tan(radians(20)))], 45, 0)
    assert cone.free_radii(np.array([100.0, 110.0]))[0] == approx(100 * tan(radians(25)), rel=0.05)


def test_no_point_of_the_mate_lies_within_the_free_radius():
    draw = np.random.default_rng(3)
    for _ in range(40):
        angle, offset = draw.uniform(45, 120), draw.choice([0, 25])
        part = Frustum(*np.sort(draw.uniform(20, 150, 2)), *draw.uniform(10, 80, 2))
        along, turn = draw.random(3000), draw.uniform(0, 2 * np.pi, 3000)
        station = part.start + along * (part.end - part.start)
        radius = part.start_radius + along * (part.end_radius - part.start_radius)
        sine, cosine, across = np.sin(radians(angle)), np.cos(radians(angle)), radius * np.cos(turn)
        z, r = (
            station * cosine + across * sine,
            np.hypot(station * sine - across * cosine, offset + radius * np.sin(turn)),
        )
        edges = np.linspace(z.min() - 1, z.max() + 1, 21)
        free = Obstacle([part], angle, offset).free_radii(edges)[np.searchsorted(edges, z) - 1]
        assert np.quantile(free - r, 0.995) <= 3  # The discs stand up to 3 mm apart.

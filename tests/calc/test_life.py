import numpy as np
import pytest

from advisor.calc.iso10300.life import LifeCurve

PITTING = LifeCurve(((1e5, 1.6), (5e7, 1.0), (1e10, 0.85)))


def column(*values):
    return np.array(values, dtype=float)[:, None]


def test_the_curve_is_straight_on_logarithmic_axes_and_flat_beyond_its_ends():
    cycles = np.array([10, 1e5, (1e5 * 5e7) ** 0.5, 5e7, 1e12])
    assert PITTING.factor(cycles) == pytest.approx([1.6, 1.6, 1.6**0.5, 1.0, 0.85])


def test_two_steps_that_each_use_half_their_life_use_all_of_it():
    needed, cycles = column(1.6, 1.0), column(0.5e5, 2.5e7)
    assert PITTING.damage(needed, cycles) == pytest.approx(1)
    assert PITTING.safety(needed / 1.25, cycles) == pytest.approx(1.25)


def test_a_step_split_in_two_keeps_its_safety():
    whole = PITTING.safety(column(0.8), column(3e8))
    assert PITTING.safety(column(0.8, 0.8), column(1e8, 2e8)) == pytest.approx(whole)


def test_a_light_step_does_no_damage_and_one_beyond_the_static_limit_fails_at_once():
    assert PITTING.damage(column(0.85), column(1e15)) == 0
    assert PITTING.damage(column(1.61), column(1)) == np.inf

import random
from math import pi

import pytest
from pytest import approx

from advisor.calc.beam import Load, Step, flexibility, stretch, with_reactions

E, G, KAPPA = 206_000, 79_200, 0.886
FORCE_AND_COUPLE = [Load(0, force=1), Load(0, couple=1)]


def stiffnesses(diameter):
    return E * pi * diameter**4 / 64, KAPPA * G * pi * diameter**2 / 4


@pytest.mark.parametrize(("a", "span", "diameter"), [(25, 80, 25), (120, 60, 20), (5, 400, 90)])
def test_overhung_shaft_matches_the_closed_form(a, span, diameter):
    bending, shear = stiffnesses(diameter)
    (uf, uc), (tf, tc) = flexibility([Step(0, a + span, diameter)], a, a + span, FORCE_AND_COUPLE)
    assert uf == approx(a**2 * (a + span) / (3 * bending) + a * (1 + a / span) / shear)
    assert uc == tf == approx(-a * (3 * a + 2 * span) / (6 * bending) - a / span / shear)
    assert tc == approx((3 * a + span) / (3 * bending) + 1 / (span * shear))


@pytest.mark.parametrize(("a", "b", "diameter"), [(96, 59, 36), (20, 300, 50)])
def test_straddled_shaft_matches_the_closed_form(a, b, diameter):
    (bending, shear), span = stiffnesses(diameter), a + b
    (uf, uc), (_, tc) = flexibility([Step(-a, b, diameter)], -a, b, FORCE_AND_COUPLE)
    assert uf == approx(a**2 * b**2 / (3 * bending * span) + a * b / (span * shear))
    assert uc == approx(a * b * (b - a) / (3 * bending * span))
    assert tc == approx((a**2 - a * b + b**2) / (3 * bending * span) + 1 / (span * shear))


def test_a_thinner_overhang_adds_the_deflection_of_a_cantilever():
    plain = flexibility([Step(0, 140, 40)], 40, 140, [Load(0, 1)])[0][0]
    stepped = flexibility([Step(0, 40, 25), Step(40, 140, 40)], 40, 140, [Load(0, 1)])[0][0]
    thin, thick = (40**3 / (3 * bending) + 40 / shear for bending, shear in map(stiffnesses, (25, 40)))
    assert stepped - plain == approx(thin - thick)


def test_reactions_balance_any_loads():
    draw = random.Random(4)
    for _ in range(200):
        loads = [Load(draw.uniform(-200, 300), draw.uniform(-1e4, 1e4), draw.uniform(-1e6, 1e6)) for _ in range(3)]
        front, pivot = draw.uniform(-150, 80), draw.uniform(-500, 500)
        system = with_reactions(loads, front, front + draw.uniform(10, 300))
        assert sum(load.force for load in system) == approx(0, abs=1e-6)
        assert sum(load.force * (load.position - pivot) + load.couple for load in system) == approx(0, abs=1e-4)


def test_steps_stretch_in_series():
    assert stretch([Step(-50, 0, 20), Step(0, 50, 40)], 30, -10) == approx((10 / 100 + 30 / 400) / (pi * E))


def test_a_load_centre_ahead_of_its_ring_leaves_the_shaft_there_a_cantilever():
    def deflection(diameter):
        return flexibility([Step(0, 30, diameter), Step(30, 140, 50)], 5, 140, [Load(0, 1)], seats=(30, 120))[0][0]

    thin, thick = (30**3 / (3 * bending) + 30 / shear for bending, shear in map(stiffnesses, (20, 50)))
    assert deflection(20) - deflection(50) == approx(thin - thick)

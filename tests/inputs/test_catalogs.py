import math
import random
from itertools import pairwise

import pytest

from advisor.common.values import read_quantity, squash
from advisor.design.catalog_rating import CatalogLoad, rate_by_catalog
from advisor.knowledge.catalogs import find_part, load_catalogs

LBF_IN = read_quantity("1 lbf·in", "torque")
CATALOGS = load_catalogs()
SETS = [each for catalog in CATALOGS for each in catalog.sets]


def load(power, speed, **changes):
    torque = read_quantity(power, "power") / (speed * math.pi / 30)
    return CatalogLoad(torque, speed, "uniform", "uniform", None, 10, "oil_bath", 1)._replace(**changes)


def rate(part, duty):
    return rate_by_catalog(find_part(part, CATALOGS), duty)


def test_the_catalogues_are_whole():
    assert [(each.id, len(each.sets)) for each in CATALOGS] == [("arrow", 32), ("paes-308", 43), ("chiaravalli", 110)]
    assert len({squash(each.part) for each in SETS}) == len(SETS)


def test_printed_diameters_fit_the_teeth_and_each_assumption_has_a_note():
    for each in SETS:
        if each.pinion_outside_diameter:
            assert 0 < each.pinion_outside_diameter - each.module * each.pinion_teeth < 3.2 * each.module, each.part
        assert each.notes or not each.assumed


def test_arrows_example():
    verdict = rate("6P45L15", load("38 hp", 1800, system="us"))
    rating = verdict.rating
    assert rating.working_torque_nm / LBF_IN == pytest.approx(1330, abs=1)  # Arrow cuts 1,330.5 short.
    assert rating.pitch_line_speed_m_s / 0.00508 == pytest.approx(1179, abs=0.5)
    assert rating.velocity_factor == pytest.approx(0.833, abs=0.0005)
    assert rating.allowable_torque_nm / LBF_IN == pytest.approx(1983, abs=2381 * 0.0005)  # It rounds the factor first.
    assert rating.service_factor == pytest.approx(1.49, abs=0.005)
    assert verdict.holds and rating.load_factor == 1
    assert "1,179 ft/min" in verdict.reasons[-1].text
    assert {line.symbol: line.value for line in verdict.lines()}["SF"] == rating.service_factor


@pytest.mark.parametrize(
    ("prime_mover", "driven", "factor"),
    [("uniform", "light_shock", 1.25), ("light_shock", "medium_shock", 1.5), ("medium_shock", "heavy_shock", 2.25)],
)
def test_arrows_overload_table(prime_mover, driven, factor):
    verdict = rate("6P45L15", load("38 hp", 1800, prime_mover=prime_mover, driven=driven))
    assert (verdict.rating.load_factor, verdict.holds) == (factor, factor < 1.49)


def test_arrow_has_no_answer_off_its_table_but_takes_a_service_factor():
    duty = load("1 hp", 1800, prime_mover="heavy_shock")
    verdict = rate("6P45L15", duty)
    assert not verdict.holds and verdict.rating is None and "service_factor" in verdict.outside.text
    assert rate("6P45L15", duty._replace(service_factor=3)).rating.load_factor == 3


def test_paes_annex_a():
    duty = load("1200 W", 200, driven="heavy_shock", hours_per_day=12, overhung=2)
    printed, next_larger = rate("PAES-m2.5-20x40", duty), rate("PAES-m4-18x36", duty)
    rating = next_larger.rating
    assert (rating.load_factor, rating.service_factor, rating.distribution_factor) == pytest.approx((1.5, 1.5, 1.325))
    assert (rating.design_power_w, rating.printed_design_power_w) == pytest.approx((2385, 1358), abs=0.5)
    assert (rating.printed_choice, rating.rated_power_w) == ("module 2.5, 20/40 teeth", 4119)
    assert next_larger.holds and not printed.holds and printed.rating.rated_power_w == 1450
    why = {note.rule: note.text for note in next_larger.notes}["catalog.paes-printed-choice"]
    assert "1,450 W" in why and "2,385 W" in why


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"hours_per_day": 2}, 1.0),
        ({"hours_per_day": 10.5}, 1.1),
        ({"hours_per_day": 24, "prime_mover": "light_shock"}, 1.4),
        ({"driven": "medium_shock", "lubrication": "grease"}, 1.8),
        ({"service_factor": 2, "driven": "heavy_shock", "lubrication": "intermittent"}, 2.7),
    ],
)
def test_paes_tables_6_and_7(changes, factor):
    assert rate("PAES-m4-18x36", load("1 kW", 200, **changes)).rating.load_factor == pytest.approx(factor)


def test_the_wrong_paes_columns_give_way_to_the_curve():
    verdict = rate("PAES-m2-24x24", load("1 kW", 2400))
    assert 1207 < verdict.rating.rated_power_w < 1327  # Its neighbours; printed is 1,811.
    assert any("1,811 W" in note.text for note in verdict.notes)
    assert not any("column" in note.rule for note in rate("PAES-m2-24x24", load("1 kW", 2200)).notes)


def test_paes_ratings_rise_with_speed_while_their_torques_fall():
    speeds = sorted(random.Random(3).sample(range(40, 2801, 20), 30) + [1600.1, 2400.1])
    for each in CATALOGS[1].sets:
        powers = [(speed, rate_by_catalog(each, load("1 kW", speed)).rating.rated_power_w) for speed in speeds]
        assert all(p1 < p2 and p1 / n1 > p2 / n2 for (n1, p1), (n2, p2) in pairwise(powers)), each.part


@pytest.mark.parametrize("speed", [39, 2801])
def test_paes_is_not_read_beyond_its_columns(speed):
    assert "2,800 rpm" in rate("PAES-m4-18x36", load("1 W", speed)).outside.text


def test_chiaravalli_selects_on_the_scaled_rating_with_its_safety_factor():
    duty = load("1 kW", 500, application_factor=1.25)._replace(pinion_torque=20)
    rating = rate("CHS-m3-16x32", duty).rating
    assert (rating.allowable_torque_nm, rating.load_factor) == (115 / 2, 1.25 * 1.5)
    assert rating.margin == pytest.approx(57.5 / (20 * 1.875))
    assert "176 N·m" in find_part("CHS-m3-16x32", CATALOGS).notes[-1].text
    assert rate("CHG-m3-16x32", duty) is None


def test_every_verdict_can_be_put_in_words_and_halves_with_twice_the_load():
    duty = load("2 kW", 1500, driven="light_shock")
    for each in (each for each in SETS if each.procedure != "none"):
        verdict = rate_by_catalog(each, duty)
        assert verdict.reasons and verdict.lines()[-1].value == verdict.margin
        assert not any("{" in reason.text for reason in verdict.reasons + verdict.notes)
        doubled = rate_by_catalog(each, duty._replace(pinion_torque=2 * duty.pinion_torque))
        assert doubled.margin == pytest.approx(verdict.margin / 2)

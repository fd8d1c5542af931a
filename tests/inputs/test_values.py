import random
from typing import get_args

import pytest

from advisor.common.units import Kind, convert, format_number, format_quantity
from advisor.common.values import read_bool, read_choice, read_count, read_quantity, read_ratio, write_quantity

SPELLINGS = [
    (
        "power",
        "7.5 kW",
        ["7,5 kW", "7.5KW", "7500 W", "7,500 W", "7 500 w", "7.5\xa0kW", "７.５ kW", "7½ kW", "7.5e3 W"],
    ),
    ("power", "10 hp", ["10 HP", "10hp", "10 h.p.", "10 horsepower"]),
    ("power", "0.75 kW", ["0,750 kW", ".75 kW", "3/4 kW"]),
    ("power", "1500 hp", ["1,500 hp"]),
    ("speed", "1450 rpm", ["1 450 rpm", "1,450 r/min", "1450 min-1", "1450 min⁻¹", "1450 1/min", "1'450 U/min", 1450]),
    ("speed", "1450.5 rpm", ["1,450.5 rpm", "1.450,5 rpm", "1\u202f450,5 R.P.M.", "1450.5 rev per min"]),
    ("length", "1.25 in", ['1 1/4"', "1¼ in", "1 ¼ inch", "1-1/4 in.", "1,25 in", "1.250 in", "31.75 mm", "1 1⁄4″"]),
    ("length", "0.005 in", ["5 thou", "5 mils", "0,005 in", "127 µm", "127 μm", "127 um"]),
    ("torque", "250 N*m", ["250 Nm", "250 N·m", "250 N.m", "250 N-m", "250 N m", "250nm", "0.25 kNm", "25 daNm"]),
    ("torque", "184 lbf*ft", ["184 ft-lb", "184 lb-ft", "184 ft. lbs.", "184 foot-pounds", "2,208 lbf·in"]),
    ("torque", "2381 lbf*in", ["2381 in. lb.", "2,381 in-lbs", "2381 lb in", "2381 inch pounds"]),
    ("torque", "245.16625 N*m", ["25 kgf·m", "25 kgm", "2500 kgf cm"]),
    ("angle", "90 deg", ["90°", "90º", "90 degrees", "90", "90 °"]),
    ("angle", "22.5 deg", ["22°30'", "22½°", "22° 30′ 0″"]),
    ("time", "20000 h", ["20,000 h", "20 000 hours", "20000", "20,000", "2e4 hrs", "2x10^4 h"]),
    ("temperature", "-40 °C", ["−40 °F", "-40C", "-40 ℃"]),
    ("fraction", "3 %", ["3%", "±3 %", "+/- 3 percent", 0.03]),
    ("stress", "1500 MPa", ["1500 N/mm²", "1500 N/mm^2", "1.5 GPa"]),
]


@pytest.mark.parametrize(("kind", "clean", "typed"), [(k, c, t) for k, c, others in SPELLINGS for t in others])
def test_a_spelling_gives_the_very_value_of_its_clean_form(kind, clean, typed):
    assert read_quantity(typed, kind) == read_quantity(clean, kind)


@pytest.mark.parametrize(
    ("typed", "kind", "value"),
    [
        ("1 hp", "power", 745.69987),
        ("1 PS", "power", 735.49875),
        ("1 lbf·in", "torque", 0.11298483),
        ("1 lbf·ft", "torque", 1.3558179),
        ("1 lbf", "force", 4.4482216),
        ("1 psi", "stress", 0.006894757),
        ("1000 ft/min", "velocity", 5.08),
        ("212 °F", "temperature", 100),
        ("1 rad/s", "speed", 9.5492966),
        ("1 thou", "roughness", 25.4),
    ],
)
def test_units_have_their_defined_sizes(typed, kind, value):
    assert read_quantity(typed, kind) == pytest.approx(value, rel=1e-7)


@pytest.mark.parametrize(
    ("typed", "kind", "readings"),
    [
        ("1,500 kW", "power", ["1.5 kW", "1500 kW"]),
        ("1,250 Nm", "torque", ["1.25 N·m", "1250 N·m"]),
        ("1.450 rpm", "speed", ["1.45 rpm", "1450 rpm"]),
        ("20.000 h", "time", ['"20 h"', "20000 h"]),
        ("38", "power", ["38 kW", "38 hp"]),
        (28, "length", ["28 mm", "28 in"]),
    ],
)
def test_an_ambiguous_value_gets_both_readings(typed, kind, readings):
    with pytest.raises(ValueError) as error:
        read_quantity(typed, kind)
    assert all(reading in str(error.value) for reading in readings)


def test_a_tables_convention_settles_both_marks():
    assert [read_quantity("1,500 kW", "power", mark) for mark in ",."] == [1500, 1_500_000]
    assert [read_quantity("1.450 rpm", "speed", mark) for mark in ",."] == [1450, 1.45]
    assert read_quantity("7.5 kW", "power", ",") == 7500


@pytest.mark.parametrize(
    "typed",
    [
        "5 mW",
        "5 mw",
        "5-7 kW",
        "5 7 kW",
        "10² W",
        "1,2,3 kW",
        "7.5.1 kW",
        "1 5/4 kW",
        "1/0 kW",
        "kW",
        "",
        True,
        [1],
        "5 kVA",
    ],
)
def test_what_could_be_misread_is_refused(typed):
    with pytest.raises(ValueError, match="found"):
        read_quantity(typed, "power")


@pytest.mark.parametrize(
    "typed", ["NaN", ".inf", "1e400", "1e-400", "9" * 400, float("nan"), float("inf"), 10**5000], ids=type
)
def test_a_number_past_the_limit_names_it(typed):
    with pytest.raises(ValueError, match="limit"):
        read_quantity(typed, "speed")


def test_a_wrong_dimension_is_named():
    with pytest.raises(ValueError, match="which is a power. Give a speed of rotation"):
        read_quantity("1450 kW", "speed")


@pytest.mark.parametrize(
    ("typed", "drive", "ratio"),
    [
        ("3:1", None, 3),
        ("3 to 1", None, 3),
        ("i = 2,5", None, 2.5),
        ("41/11", None, 41 / 11),
        ("03:01:00", None, 3),
        ("0.5", None, 0.5),
        ("1:1", None, 1),
        ("1:4 increaser", None, 0.25),
        ("4:1 step-up", None, 0.25),
        ("1:4 reduction", None, 4),
        ("1:4", "reducer", 4),
        ("4", "increaser", 0.25),
    ],
)
def test_ratios(typed, drive, ratio):
    assert read_ratio(typed, drive) == ratio


@pytest.mark.parametrize("typed", ["1:3", "15/45"])
def test_a_ratio_that_does_not_say_which_way_gets_both_readings(typed):
    with pytest.raises(ValueError, match="reducer.*increaser"):
        read_ratio(typed)


@pytest.mark.parametrize("typed", ["0", "-3", "3:0", "3:2:1", "2 1/2", "3,727", "3 kW"])
def test_what_is_no_ratio_is_refused(typed):
    with pytest.raises(ValueError):
        read_ratio(typed)


def test_words():
    assert read_choice("Heavy Shock", ["uniform", "heavy_shock"]) == "heavy_shock"
    assert read_choice("center", ["toe", "centre"]) == "centre"
    assert read_choice("L.H.", ["left", "right"]) == "left"
    assert read_choice("ｓｐｉｒａｌ", ["spiral"]) == "spiral"
    assert [read_bool(word) for word in ("yes", "No", "TRUE", True, 0)] == [True, False, True, True, False]
    assert [read_count(word) for word in ("10,000", "1e7", "10^7", 15.0)] == [10_000, 10**7, 10**7, 15]
    with pytest.raises(ValueError, match='Did you mean "spiral"'):
        read_choice("spirl", ["straight", "spiral"])
    with pytest.raises(ValueError, match="whole number"):
        read_count("15.5")


def test_what_is_written_reads_back_exactly():
    chance = random.Random(1)
    for _ in range(1500):
        kind, system = chance.choice(get_args(Kind)), chance.choice(["metric", "us"])
        value = chance.choice([chance.random(), round(chance.uniform(0, 999), 3), 10 ** chance.uniform(-6, 9)])
        value = value % 1 if kind == "fraction" else value
        assert read_quantity(write_quantity(value, kind, system), kind) == value


def test_quantities_are_shown_in_the_users_units():
    assert format_quantity(5.08, "velocity", "us") == "1,000 ft/min"
    assert format_quantity(35, "angle", "us") == "35°"
    assert format_quantity(0.03, "fraction", "metric") == "3 %"
    assert [format_quantity(watts, "power", "metric") for watts in (750, 7500)] == ["750 W", "7.5 kW"]
    assert [format_quantity(mm, "length", "us") for mm in (74.282, 0.8)] == ["2.924 in", "0.0315 in"]
    assert convert(50.8, "length", "us") == (2, "in")
    assert [format_number(-0.001, 2), format_number(0.83333), format_number(12345.6)] == ["0.00", "0.8333", "12,346"]

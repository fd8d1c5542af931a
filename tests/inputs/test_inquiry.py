import json
import random

import pytest

from advisor.common.documents import parse_document
from advisor.common.errors import InputError
from advisor.common.fields import Choice, Quantity, Whole, YesNo
from advisor.common.model import dotted_keys
from advisor.common.values import write_quantity
from advisor.inputs.inquiry import Inquiry
from advisor.knowledge.inquiries import doubts, read_inquiry

BASE = {"power": "7.5 kW", "input_speed": "1450 rpm", "ratio": "3"}
STEP = {"share": "50 %", "input_torque": "40 Nm"}
TEETH = {"gears.pinion_teeth": 15, "gears.gear_teeth": 45}


def faults(**changes):
    with pytest.raises(InputError) as error:
        read_inquiry(BASE | changes)
    return {fault.key: fault.message for fault in error.value.faults}


def test_all_faults_come_at_once_in_the_order_of_the_file():
    text = "powr: 3 kW\ninput_speed: -3\noffset: 3 mm\ndriven machine: convyor\n"
    text += "gears:\n  type: straight\n  spiral_angle: 30\n"
    with pytest.raises(InputError) as error:
        read_inquiry(parse_document(text.encode(), "a.yaml"))
    assert [(fault.line, fault.key) for fault in error.value.faults] == [
        (1, "powr"),
        (2, "input_speed"),
        (3, "offset"),
        (4, "driven_machine"),
        (7, "gears.spiral_angle"),
        (None, "ratio"),
    ]
    assert str(error.value).startswith('a.yaml, line 1: powr: is not a known key. Did you mean "power"?')


def test_a_key_in_the_wrong_group_is_pointed_to_its_own():
    assert '"gears.module"' in faults(module=4)["module"]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"power": None}, "power"),
        ({"power": "0 kW"}, "power"),
        ({"input_speed": "don't know"}, "input_speed"),
        ({"input_torque": "60 Nm"}, "input_torque"),
        ({"output_torque": "160 Nm"}, "output_torque"),
        ({"output_speed": "400 rpm"}, "ratio"),
        ({"ratio": "0.5", "drive": "reducer"}, "drive"),
        ({"ratio": "2", **TEETH}, "ratio"),
        ({"ratio": "3.05", "ratio_tolerance": "0 %", **TEETH}, "ratio"),
        ({"ratio_tolerance": "0.5"}, "ratio_tolerance"),
        ({"peak_torque": "30 Nm"}, "peak_torque"),
        ({"peak_power": "5 kW"}, "peak_power"),
        ({"hours_per_day": 25}, "hours_per_day"),
        ({"shaft_angle": 180}, "shaft_angle"),
        ({"oil_grade": "SAE 90"}, "oil_grade"),
        ({"duty_cycle": [STEP, STEP]}, "power"),
        ({"power": None, "duty_cycle": [STEP]}, "duty_cycle"),
        ({"power": None, "duty_cycle": [STEP, {"share": "50 %"}]}, "duty_cycle[2].input_torque"),
        ({"offset": "20 mm", "gears.type": "spiral"}, "offset"),
        ({"offset": "0 mm", "gears.type": "hypoid"}, "offset"),
        ({"gears.pinion_teeth": 45, "gears.gear_teeth": 15}, "gears.pinion_teeth"),
        ({"gears.module": 4, "gears.diametral_pitch": 6}, "gears.diametral_pitch"),
        ({"gears.module": 4, "gears.gear_pitch_diameter": "200 mm", **TEETH}, "gears.gear_pitch_diameter"),
        ({"gears.module": 4, "gears.face_width": "28 in", **TEETH}, "gears.face_width"),
        ({"gears.source": "custom", "gears.catalog": "arrow"}, "gears.catalog"),
        ({"gears.catalog": "arow"}, "gears.catalog"),
        ({"gears.catalog": "chiaravalli", "gears.part": "6P45L15"}, "gears.part"),
        ({"gears.material": "unobtainium"}, "gears.material"),
        ({"gears.hardness": "180 HRC"}, "gears.hardness"),
        ({"gears": "spiral"}, "gears"),
    ],
)
def test_one_fault_is_told_once_at_its_key(changes, key):
    assert list(faults(**changes)) == [key]


def test_the_teeth_fix_the_pitch_angles():
    pair = {"ratio": None, "gears.pinion_teeth": 12, "gears.gear_teeth": 30}
    assert "21.80° and 68.20°" in faults(**pair, **{"gears.gear_pitch_angle": 65})["gears.gear_pitch_angle"]
    assert read_inquiry(BASE | pair | {"gears.gear_pitch_angle": 68.2}).speed_ratio == 2.5


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"input_torque": "49.4 Nm", "output_torque": "145 Nm", "output_speed": "483 rpm"},
        {"power": None, "output_torque": "148.18 Nm"},
        {"ratio": None, "output_speed": "483.33 rpm"},
        {"input_speed": None, "output_speed": "483.33 rpm"},
        {"ratio": "1:3", "output_speed": "483 rpm"},
        {"ratio": None, **TEETH},
        {"power": None, "duty_cycle.1.share": "100 %", "duty_cycle[1].power": "7.5 kW"},
    ],
)
def test_a_load_comes_to_the_same_however_it_is_given(changes):
    inquiry = read_inquiry(BASE | changes)
    # 7,500 W ÷ (1,450 × 2π/60) = 49.39 N·m
    assert inquiry.load_steps() == [pytest.approx((1, 49.393, 1450), rel=1e-4)]
    assert inquiry.speed_ratio == pytest.approx(3, rel=1e-4)


def test_an_increaser_can_be_named_by_its_teeth():
    assert read_inquiry(BASE | TEETH | {"ratio": None, "drive": "increaser"}).speed_ratio == 1 / 3


@pytest.mark.parametrize(
    ("changes", "system"),
    [({}, "metric"), ({"power": "10 hp"}, "us"), ({"power": "10 PS"}, "metric"), ({"units": "US"}, "us")],
)
def test_the_report_speaks_the_units_typed(changes, system):
    assert read_inquiry(BASE | changes).system == system


def test_trade_spellings():
    typed = {
        "oil_grade": "ISO VG 220",
        "gears.module": "m 2,5",
        "gears.agma_quality": "Q9",
        "gears.hardness": "HRC 58-62",
    }
    inquiry = read_inquiry(BASE | typed | {"gears.catalog": "PAES 308", "mounting.pinion.bearings": "30208, 30209"})
    assert (inquiry.oil_grade, inquiry.gears.module, inquiry.gears.agma_quality) == (220, 2.5, 9)
    assert (inquiry.gears.hardness, inquiry.gears.catalog) == ((58, "HRC"), "paes-308")
    assert inquiry.mounting.pinion.bearings == ("30208", "30209")


def test_nothing_is_filled_in_and_a_change_leaves_the_original():
    inquiry = read_inquiry(BASE | {"life": None, "gears": {"type": "Spiral"}})
    assert inquiry.given() == {"power": "7.5 kW", "input_speed": "1,450 rpm", "ratio": "3:1", "gears.type": "spiral"}
    changed = inquiry.changed({"gears.type": None, "gears.module": 4.0, "power": 9000.0})
    assert changed == read_inquiry(BASE | {"power": "9 kW", "gears.module": 4})
    assert (inquiry.power, inquiry.gears.module) == (7500, None)


def _typed_at_random(reader, chance):
    if isinstance(reader, Quantity):
        low, high = reader.at_least or reader.above or 0, reader.at_most or reader.below or 100
        value = low + (min(high, low + 5000) - low) * chance.uniform(0.01, 0.99)
        return reader.write(round(value, chance.choice([3, 17])), chance.choice(["metric", "us"]))
    if isinstance(reader, Whole):
        return chance.randint(reader.at_least, reader.at_most)
    if isinstance(reader, Choice):
        return chance.choice(reader.choices)
    return chance.choice(["yes", "no"]) if isinstance(reader, YesNo) else None


def test_any_inquiry_reads_back_from_its_mapping():
    chance, keys, read = random.Random(2), dotted_keys(Inquiry), 0
    for _ in range(300):
        typed = {name: _typed_at_random(keys[name].reader, chance) for name in chance.sample(list(keys), 8)}
        typed |= {"power": chance.choice(["38 hp", "10 PS", "1.001 kW"]), "gears.hardness": "180 HB", "facts.a": "1"}
        typed |= {"input_speed": write_quantity(round(chance.uniform(1, 999), 3), "speed", "us"), "ratio": "41/11"}
        try:
            inquiry = read_inquiry(typed)
        except InputError:
            continue
        again = read_inquiry(parse_document(json.dumps(inquiry.as_mapping()).encode(), "a.json"))
        assert (again.changed({"units": inquiry.units}), again.system) == (inquiry, inquiry.system)
        read += 1
    assert read > 100


def test_a_legal_but_unlikely_value_is_doubted():
    assert doubts(read_inquiry(BASE)) == []
    found = doubts(read_inquiry(BASE | {"input_speed": "1.45 rpm", "life": "5 h"}))
    assert [reason.rule for reason in found] == ["input.unlikely-input-speed", "input.unlikely-life"]
    assert "1.45 rpm" in found[0].text

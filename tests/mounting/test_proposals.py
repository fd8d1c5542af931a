"""The layouts that `advise` proposes."""

import pytest

import advisor
from benchmarks.collisions import deepest_collision
from benchmarks.mounting import broken_promises
from benchmarks.seeded import seeded_inquiry

ORDINARY = {"power": "11 kW", "input_speed": "1450 rpm", "ratio": 3, "gears": {"source": "custom"}}


def rules(result):
    return {each.rule: each.text for each in result.warnings}


def test_seeded_proposals_keep_their_promises_or_warn():
    answered = [(inquiry, advisor.advise(inquiry)) for inquiry in map(seeded_inquiry, range(24))]
    faults = [broken_promises(inquiry, result) for inquiry, result in answered if result.design]
    assert len(faults) > 15 and not any(faults)


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"ratio": 1},
        {"ratio": 8},
        {"ratio": 0.4},
        {"shaft_angle": 45},
        {"shaft_angle": 120, "ratio": 1.3},
        {"offset": "20 mm"},
        {"mounting": {"pinion": {"style": "straddle"}, "gear": {"style": "overhung"}}},
        {"mounting": {"gear": {"drive_element": "chain", "pulley_diameter": "200 mm"}}},
    ],
)
def test_an_ordinary_drive_is_mounted_without_a_warning(more):
    result = advisor.advise(ORDINARY | more)
    assert not [warning for warning in result.warnings if warning.topic in ("mounting", "bearings", "shaft")]
    assert broken_promises(ORDINARY | more, result) == []


def test_the_five_usual_keys_are_enough_to_feed_a_layout_back():
    design = advisor.advise(ORDINARY).design
    layouts = {
        name: {
            "style": member.style,
            "shaft_diameter": f"{member.shaft_diameter_mm} mm",
            "bearing_positions": [f"{bearing.position_mm} mm" for bearing in member.bearings],
            "bearings": [bearing.designation for bearing in member.bearings],
        }
        for name, member in (("pinion", design.mounting.pinion), ("gear", design.mounting.gear))
    }
    assert (
        advisor.check(ORDINARY | {"gears": design.gears, "mounting": layouts}).design.mounting.margins
        == design.mounting.margins
    )


def test_the_default_styles_are_listed_as_assumptions():
    assumed = {each.field: each.value for each in advisor.advise(ORDINARY).assumptions}
    assert (assumed["mounting.pinion.style"], assumed["mounting.gear.style"]) == ("overhung", "straddle")


def test_a_gear_that_cannot_be_straddled_is_overhung_and_rated_so():
    """No bearing in the table passes through a bore of 8 mm."""
    inquiry = {"input_torque": "0.05 N*m", "input_speed": "100 rpm", "gears": {"part": "CHG-m1.5-20x20"}}
    free = advisor.advise(inquiry).design
    asked = advisor.advise(inquiry | {"mounting": {"gear": {"style": "overhung"}}}).design
    assert (free.mounting.gear.style, free.mounting.gear.blank.bore_mm) == ("overhung", 8)
    assert free.rating.mounting_factor == asked.rating.mounting_factor


def test_a_slim_pinion_is_cut_on_its_shaft_and_a_bore_leaves_a_rim():
    design = advisor.advise(ORDINARY | {"ratio": 6}).design
    assert design.mounting.pinion.blank.joint == "integral"
    assert design.mounting.gear.blank.bore_mm < design.geometry.gear.toe_root_diameter_mm - 4 * design.module_mm


def test_a_stock_set_keeps_its_printed_bore_and_mounting_distance():
    inquiry = {"input_torque": "0.5 N*m", "input_speed": "200 rpm", "gears": {"part": "CHG-m2-25x25"}}
    mounting = advisor.check(inquiry).design.mounting
    for member in (mounting.pinion, mounting.gear):
        assert (member.blank.bore_mm, member.blank.mounting_distance_mm) == (12, 42)
    assert mounting.gear.bearings[0].bore_mm <= 12


@pytest.mark.parametrize(
    "duty", [{"power": "300 kW", "input_speed": "18000 rpm"}, {"power": "2 MW", "input_speed": "500 rpm"}]
)
def test_where_no_bearing_serves_the_gears_stay_and_the_maker_is_briefed(duty):
    result = advisor.advise(duty | {"ratio": 2})
    pinion = result.design.mounting.pinion
    assert result.status == "caution" and "N/µm radially" in rules(result)["bearings.none-for-pinion"]
    assert (pinion.lift_mm, pinion.within_limits, pinion.bearings[0].designation) == (None, None, None)
    assert pinion.specification.radial_loads_n[0] > pinion.tangential_n  # The front bearing of an overhung shaft


def test_the_search_for_collisions_finds_one():
    mounting = advisor.advise(ORDINARY).design.mounting
    bearing = mounting.pinion.bearings[0]
    bearing.from_mm, bearing.to_mm = bearing.from_mm - 25, bearing.to_mm - 25
    assert deepest_collision(mounting) > 1


@pytest.mark.parametrize(("ratio", "output"), [(3, "gear"), (0.5, "pinion")])
def test_an_overhung_load_goes_on_the_output_shaft(ratio, output):
    inquiry = ORDINARY | {"ratio": ratio, "overhung_load": "3 kN", "bearing_life": "60000 h"}
    result = advisor.advise(inquiry)
    member = getattr(result.design.mounting, output)
    assert member.pull.force_n == 3000
    assert min(bearing.preloaded_life_h for bearing in member.bearings) >= 60_000
    assert broken_promises(inquiry, result) == []


def test_a_set_with_no_room_for_a_stiff_mounting_gives_way_to_a_larger_one(tmp_path):
    rule = "- {id: house.stiff, then: {lift_limit: 0.005 mm}, priority: 10, reason: Spindles need it., source: ours}"
    (tmp_path / "stiff.yaml").write_text(rule)
    usual, stiff = (advisor.advise(ORDINARY | {"ratio": 6}, rules=house) for house in ([], [tmp_path]))
    assert stiff.design.geometry.gear.pitch_diameter_mm > usual.design.geometry.gear.pitch_diameter_mm
    assert stiff.design.mounting.pinion.lift_mm <= 0.005
    assert "ranking.room-to-mount" in [reason.rule for reason in stiff.reasons + stiff.notes]

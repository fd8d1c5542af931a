"""The decision table, and what must hold over all observations."""

import itertools
import random

import pytest

from advisor.troubleshooting import diagnose
from tests.troubleshooting.helpers import MOVES, actions, moves, observation, read, step

MEASURED = {"mounting_distance_checked": True}
ROWS = [  # convex, concave, also, verdict, moves with a left-hand pinion
    ("centre tip", "centre tip", {}, "adjust", ["pinion_in", "gear_out"]),
    ("heel tip", "toe tip", {}, "adjust", ["pinion_in", "gear_out"]),
    ("toe tip", "heel tip", {}, "adjust", ["pinion_in", "gear_out"]),
    ("centre root", "centre root", {}, "adjust", ["pinion_out", "gear_in"]),
    ("heel root", "heel root", {}, "adjust", ["pinion_out", "gear_in"]),
    ("heel centre", "heel centre", {"backlash": 0.3}, "adjust", ["gear_in"]),
    ("toe centre", "toe centre", {"backlash": 0.04}, "adjust", ["gear_out"]),
    ("toe centre edge", "toe centre edge", MEASURED, "not_by_shims", ["decrease_shaft_angle"]),
    ("toe centre clear", "toe centre clear", MEASURED, "not_by_shims", ["decrease_shaft_angle"]),
    ("heel centre", "heel centre", MEASURED, "not_by_shims", ["increase_shaft_angle"]),
    ("heel centre", "toe centre", {}, "not_by_shims", ["pinion_down"]),
    ("toe centre", "heel centre", {}, "not_by_shims", ["pinion_up"]),
    ("centre tip", "centre root", {}, "not_by_shims", []),
    ("centre root", "centre tip", {}, "not_by_shims", []),
    ("centre centre", "centre centre", {"symptoms": ["heel_under_load"]}, "not_by_shims", []),
    ("centre tip", "centre tip", {"varies_round_gear": True}, "not_by_shims", []),
    ("centre centre", "centre centre", {}, "accept", []),
    ("toe centre slight", "toe centre slight", {}, "accept", []),
]
MIRROR = {"pinion_up": "pinion_down", "pinion_down": "pinion_up"}


@pytest.mark.parametrize(("convex", "concave", "also", "verdict", "expected"), ROWS)
def test_every_row_for_every_type_in_both_hands_and_on_both_members(convex, concave, also, verdict, expected):
    for kind, hand, on in itertools.product(
        ("straight", "zerol", "spiral", "hypoid"), ("left", "right"), ("gear", "pinion")
    ):
        result = read(convex, concave, kind=kind, hand=hand, on=on, **also)
        mirrored = hand == "right" and kind != "straight"
        assert (result.verdict, moves(result)) == (verdict, [MIRROR.get(m, m) if mirrored else m for m in expected])


@pytest.mark.parametrize("shape", ["too long", "too short", "narrow", "wide", "bridged", "split", "diagonal"])
def test_a_misshapen_mark_is_marked_again_and_then_goes_to_the_maker(shape):
    result = diagnose(observation("centre centre", "centre centre") | {"flanks.convex.shape": shape})
    assert (result.verdict, actions(result)) == ("not_by_shims", ["clean_and_mark", "return_to_maker"])


@pytest.mark.parametrize(
    ("height", "backlash", "first"),
    [("tip", 0.3, "pinion_in"), ("tip", 0.04, "gear_out"), ("root", 0.3, "gear_in"), ("root", 0.04, "pinion_out")],
)
def test_on_a_miter_the_backlash_says_which_member_is_out_of_place(height, backlash, first):
    assert moves(read(f"centre {height}", f"centre {height}", teeth=(20, 20), backlash=backlash))[0] == first


def test_on_a_miter_both_members_move_alike_to_keep_a_good_height():
    result = read("heel centre", "heel centre", teeth=(20, 20), backlash=0.3)
    assert moves(result) == ["gear_in", "pinion_in"]
    assert step(result, "pinion_in").amount_mm == pytest.approx(0.15 / (2 * 0.484), abs=0.006)
    assert step(result, "gear_in").amount_mm == pytest.approx(0.15 / (2 * 0.484), abs=0.008)


def test_on_a_miter_the_pinion_also_follows_a_gear_that_moves_within_the_backlash_range():
    result = read("heel centre slight", "heel centre slight", teeth=(20, 20), backlash=0.19)
    assert step(result, "pinion_in").amount_mm == pytest.approx(step(result, "gear_in").amount_mm, abs=0.006)


def test_a_pinion_that_measures_right_does_not_follow_the_gear():
    assert moves(read("heel centre", "heel centre", teeth=(20, 20), backlash=0.3, **MEASURED)) == ["gear_in"]


def test_a_miter_whose_gear_alone_would_overshoot_the_height_is_told_so():
    result = read("centre root slight", "centre root slight", teeth=(20, 20), backlash=0.45)
    assert moves(result) == ["gear_in"] and any("follow the gear in" in text for text in result.expect)


@pytest.mark.parametrize(
    ("fault", "check"),
    [
        ({"end_float": True}, "check_preload"),
        ({"runout": "0.1 mm"}, "check_runout"),
        ({"backlash": None}, "measure_backlash"),
        ({"backlash": 0.35}, "check_backlash"),
        ({"marking": "smeared"}, "clean_and_mark"),
    ],
)
def test_a_precondition_comes_first_and_the_pinion_step_is_provisional(fault, check):
    result = read("centre tip", "centre tip", **fault)
    assert actions(result)[:2] == [check, "pinion_in"]
    assert result.steps[1].provisional and not read("centre tip", "centre tip").steps[0].provisional


def test_one_measurement_tells_depth_from_offset():
    assert actions(read("heel root", "toe root"))[:2] == ["check_mounting_distance", "pinion_out"]
    assert actions(read("heel root", "toe root", **MEASURED)) == ["pinion_down"]
    assert actions(read("heel centre", "toe centre", cutting="face_hobbed")) == ["check_mounting_distance"]
    assert actions(read("heel centre", "toe centre", cutting="face_hobbed", **MEASURED)) == ["pinion_down"]


def test_what_is_not_known_is_asked_for():
    assert actions(read("heel centre", "toe centre", hand=None)) == ["find_hand"]
    assert actions(read("heel centre")) == actions(diagnose({"gears.type": "spiral"})) == ["mark_teeth"]
    assert (read("centre centre").verdict, actions(read("centre centre"))) == ("need_more", ["mark_teeth"])
    assert actions(read("centre centre", "centre centre", backlash=None)) == ["measure_backlash"]


WORDS = [
    " ".join(each)
    for each in itertools.product(("toe", "centre", "heel"), ("root", "centre", "tip"), ("slight", "clear", "edge"))
]
SETTINGS = {
    "kind": ["straight", "zerol", "spiral", "hypoid"],
    "teeth": [(20, 20), (18, 27), (15, 45), (7, 43), (None, None)],
    "backlash": [None, 0, 0.05, 0.1, 0.15, 0.2, 0.45],
    "condition": ["new", "used"],
    "mounting_distance_checked": [False, True],
    "cutting": [None, "face_hobbed"],
    "pinion_shim": [None, "behind_head", "under_flange"],
    "shaft_angle": [None, None, 45, 135],
}


def check_invariants(first, second, settings):
    result = read(first, second, **settings)
    found = moves(result)
    assert result.summary and bool(result.steps) == (result.verdict != "accept")
    for pair in (
        "pinion_in pinion_out",
        "gear_in gear_out",
        "pinion_up pinion_down",
        "increase_shaft_angle decrease_shaft_angle",
    ):
        assert not set(pair.split()) <= set(found)
    heights = {words.split()[1] for words in (first, second) if words} - {"centre"}
    assert "pinion_in" not in found or "root" not in heights or settings["condition"] == "used"
    assert "pinion_out" not in found or "tip" not in heights or settings["condition"] == "used"
    assert (result.verdict == "adjust") == any(move.endswith(("_in", "_out")) for move in found)
    assert result.backlash.after_all_moves_mm is None or 0.1 <= result.backlash.after_all_moves_mm <= 0.2
    if result.verdict == "accept":
        assert first and second and 0.1 <= settings["backlash"] <= 0.2
        assert not heights or settings["condition"] == "used"
    for each in result.steps:
        assert each.rule and each.text
        assert each.action not in MIRROR or "standard view" in each.text
        assert each.amount_mm is None or (
            each.action in MOVES and each.range_mm[0] <= each.amount_mm <= each.range_mm[1]
        )

    assert read(first, second, on="pinion", **settings).steps == result.steps
    other = read(first, second, hand="right", **settings)
    swap = MIRROR if settings["kind"] != "straight" else {}
    assert other.verdict == result.verdict
    assert [(swap.get(s.action, s.action), s.amount_mm, s.shim) for s in other.steps] == [
        (s.action, s.amount_mm, s.shim) for s in result.steps
    ]


@pytest.mark.parametrize("first", WORDS)
def test_every_pair_of_marks_gets_one_consistent_answer(first):
    chance = random.Random(first)
    for second in [None, *WORDS]:
        settings = {key: chance.choice(values) for key, values in SETTINGS.items()}
        if settings["kind"] == "straight":
            settings["cutting"] = None
        check_invariants(first, second, settings)


PLACES = [words for words in WORDS if words.endswith("clear")]


@pytest.mark.parametrize("backlash", [None, 0.05, 0.15, 0.3])
@pytest.mark.parametrize("measured", [False, True])
def test_every_place_of_the_marks_on_one_set_with_every_state_of_the_backlash(backlash, measured):
    settings = {"kind": "spiral", "condition": "new", "backlash": backlash, "mounting_distance_checked": measured}
    for first, second in itertools.product([None, *PLACES], repeat=2):
        check_invariants(first, second, settings)

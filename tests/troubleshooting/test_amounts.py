"""Amounts, shims, learning from earlier attempts, and cases from the field."""

import pytest

from advisor.inputs.observation import Move, read_observation
from advisor.troubleshooting import diagnose
from benchmarks import fitter
from tests.troubleshooting.helpers import actions, moves, observation, read, step

INCH = 25.4
TIP = ("centre tip", "centre tip")


def test_the_gear_restores_the_backlash_by_the_pinions_move_over_the_ratio():
    result = read("centre tip edge", "centre tip edge")
    pinion, gear = step(result, "pinion_in"), step(result, "gear_out")
    assert gear.amount_mm == pytest.approx(pinion.amount_mm / 3, abs=0.003)
    assert result.backlash.after_pinion_move_mm == pytest.approx(0.15 - 0.216 * pinion.amount_mm, abs=0.001)
    assert result.backlash.after_all_moves_mm == pytest.approx(0.15, abs=0.002)
    assert "preload" in gear.text


def test_first_steps_on_a_car_axle_are_those_of_the_manuals():
    amounts = [
        read(f"centre tip {s}", f"centre tip {s}", kind="hypoid", teeth=(11, 41)).steps[0].amount_mm
        for s in ("slight", "clear", "edge")
    ]
    assert 0.05 <= amounts[0] < amounts[1] <= 0.11 and 0.13 <= amounts[2] <= 0.38


def test_without_the_teeth_the_gear_is_set_by_the_dial():
    result = read(*TIP, teeth=(None, None))
    assert step(result, "gear_out").amount_mm is None
    assert "gears.pinion_teeth" in [each.field for each in result.assumptions]


@pytest.mark.parametrize(
    ("place", "inward", "outward"),
    [
        ("behind_head", "add", "remove"),
        ("behind_inner_cup", "add", "remove"),
        ("under_flange", "remove", "add"),
        ("between_bearings", None, None),
        (None, None, None),
    ],
)
def test_add_or_remove_follows_the_housing(place, inward, outward):
    assert read(*TIP, pinion_shim=place).steps[0].shim == inward
    assert read("centre root", "centre root", pinion_shim=place).steps[0].shim == outward


def test_moves_are_rounded_to_the_shims_at_hand():
    assert [each.amount_mm for each in read(*TIP, shim_step="0.05 mm").steps] == [0.1, 0.05]
    leaves = read(*TIP, shims_at_hand=["0.04 mm", "0.05 mm", "0.5 mm"]).steps[0]
    assert leaves.amount_mm == 0.09 and "0.05 mm + 0.04 mm" in leaves.text
    stock = {"pinion_shim": "behind_head", "pinion_shim_thickness": "0.80 mm"}
    single = read(*TIP, shims_at_hand=["0.72 mm", "0.88 mm", "1.0 mm"], **stock).steps[0]
    assert (single.amount_mm, single.new_shim_mm) == (0.08, 0.88)
    assert "shim.none-suits" in [each.rule for each in read(*TIP, shims_at_hand=["0.5 mm"]).warnings]


def test_shims_too_coarse_for_the_backlash_are_not_used():
    result = read("centre centre", "centre centre", backlash=0.22, shim_step="0.5 mm")
    assert step(result, "gear_in").amount_mm == pytest.approx(0.07 / 0.649, abs=0.003)
    assert "shim.none-suits" in [each.rule for each in result.warnings]


@pytest.mark.parametrize(("place", "new"), [("behind_head", 0.033), ("under_flange", 0.027)])
def test_the_starting_shim_follows_from_the_etched_marks(place, new):
    marks = {"old": "+2", "new": "-1", "unit": "0.001 in"}
    result = diagnose(
        {"gears.type": "hypoid", "etched_marks": marks, "pinion_shim": place, "pinion_shim_thickness": "0.030 in"}
    )
    assert actions(result) == ["pinion_in", "mark_teeth"]
    assert result.steps[0].new_shim_mm == pytest.approx(new * INCH)


def attempt(words, backlash=0.15, **move):
    seen = observation(words, words, backlash=backlash)
    return {
        "flanks": seen["flanks"],
        "backlash": seen["backlash"],
        "move": {key: f"{mm} mm" for key, mm in move.items()},
    }


def test_the_next_step_is_scaled_by_the_movement_that_was_seen():
    def after(mm):
        return read(
            "centre tip slight",
            "centre tip slight",
            attempts=[attempt("centre tip edge", pinion_in=mm, gear_out=mm / 3)],
        )

    lively, sluggish = after(0.04), after(0.4)
    assert sluggish.steps[0].amount_mm > 2 * lively.steps[0].amount_mm
    assert sluggish.sensitivity_seen < 1 < lively.sensitivity_seen


@pytest.mark.parametrize("severity", ["slight", "clear", "edge"])
def test_once_the_error_reverses_the_step_stays_inside_the_bracket(severity):
    earlier = [attempt("centre tip slight", pinion_in=0.06, gear_out=0.02)]
    result = read(f"centre root {severity}", f"centre root {severity}", attempts=earlier)
    assert 0 < step(result, "pinion_out").amount_mm < 0.06
    assert "attempts.bracketed" in [reason.rule for reason in result.reasons]


def test_a_gross_error_is_still_found_by_ever_bolder_steps():
    error, log = 1.1, []
    while error > 0.15:
        move = step(read("centre tip edge", "centre tip edge", attempts=log), "pinion_in").amount_mm
        error -= move
        log.append(attempt("centre tip edge", pinion_in=move, gear_out=move / 3))
    assert len(log) <= 5


def test_many_like_attempts_do_not_make_the_range_falsely_narrow():
    first = read(*TIP, attempts=[attempt("centre tip edge", pinion_in=0.02, gear_out=0.007)] * 20).steps[0]
    assert first.range_mm[0] < 0.8 * first.amount_mm and first.range_mm[1] > 1.25 * first.amount_mm


def test_a_fitter_who_has_logged_nothing_is_told_what_to_do_about_an_overshoot():
    assert any("go back half way" in text for text in read(*TIP).expect)


def test_a_mark_that_went_the_wrong_way_puts_the_shim_or_the_member_in_doubt():
    worse, earlier = ("centre tip edge", "centre tip edge"), [attempt("centre tip", pinion_in=0.1)]
    assert actions(read(*worse, backlash=0.13, attempts=earlier)) == ["check_shim_sense", "check_marked_member"]
    result = read(*worse, backlash=0.17, attempts=earlier)
    assert (result.verdict, actions(result)) == ("need_more", ["check_shim_sense"])


def test_after_logs_the_attempt_and_the_saved_observation_gives_the_same_diagnosis():
    first = read_observation(observation(*TIP, pinion_shim="under_flange", pinion_shim_thickness="1 mm"))
    second = first.after(Move(pinion_in="0.1 mm")).as_mapping()
    assert (second["pinion_shim_thickness"], "flanks" in second, len(second["attempts"])) == ("0.9 mm", False, 1)
    result = diagnose(second | {"flanks.convex.height": "root", "backlash": "0.005 in"})
    assert diagnose(result.observation) == result


def test_combined_errors_are_separated():
    """On a 3:1 set, a pinion that is out and a gear that is out by three times as much leave the height right."""
    estimate = read("heel centre slight", "heel centre slight", backlash=0.37).estimate
    assert (estimate.pinion_mm, estimate.gear_mm, estimate.offset_mm) == pytest.approx((0.1, 0.3, 0), abs=0.02)
    crossed = read("heel root edge", "toe root edge", hand="right", mounting_distance_checked=True).estimate
    assert crossed.offset_mm < -0.1 and abs(crossed.pinion_mm) < abs(crossed.offset_mm) / 2


AXLE = {"gears": {"type": "hypoid"}, "pinion_shim": "behind_head", "backlash_range": ["0.006 in", "0.010 in"]}


def both(**mark):
    return {"flanks": {"convex": mark, "concave": mark}}


def test_a_gm_axle_with_its_pinion_too_deep_loses_about_three_thousandths():
    first = diagnose(AXLE | both(height="root", severity="slight") | {"backlash": "0.008 in"}).steps[0]
    assert (first.action, first.shim, first.amount_mm) == ("pinion_out", "remove", pytest.approx(0.003 * INCH, rel=0.2))


def test_a_dana_60_that_marks_toward_the_toe_needs_nothing():
    seen = both(length="toe", height="centre") | {"backlash": "0.006 in", "condition": "used"}
    assert diagnose(AXLE | seen).verdict == diagnose({"gears.type": "hypoid"} | seen).verdict == "accept"


def test_a_mustang_axle_that_needed_ten_thousandths_more_than_its_measured_shim():
    """Its first pattern is not on record; an error of that size puts the mark on the edge."""
    first = diagnose(AXLE | both(height="tip", severity="edge") | {"backlash": "0.008 in"}).steps[0]
    assert (first.action, first.shim) == ("pinion_in", "add") and first.range_mm[0] < 0.010 * INCH < first.range_mm[1]


def test_a_ford_axle_whose_backlash_follows_the_gear_one_to_one():
    """Shims of 0.281, 0.276 and 0.273 in gave none, 0.005 and 0.008 in. The computed response is only 0.66."""
    log = [
        {"backlash": "0 in", "move": {"gear_out": "0.005 in"}},
        {"backlash": "0.005 in", "move": {"gear_out": "0.003 in"}},
    ]
    seen = {"gears": {"type": "hypoid", "pinion_teeth": 11, "gear_teeth": 41}, "backlash": "0.008 in"}
    wanted = seen | {"backlash_range": ["0.010 in", "0.014 in"], "gear_shim": "behind_bearing"}
    assert step(diagnose(wanted), "gear_out").amount_mm == pytest.approx(0.004 / 0.66 * INCH, rel=0.03)
    taught = step(diagnose(wanted | {"attempts": log}), "gear_out")
    assert (taught.shim, taught.amount_mm) == ("remove", pytest.approx(0.004 * INCH, rel=0.03))


def test_a_cooling_tower_drive_that_vibrates_with_a_good_pattern_keeps_its_shims():
    result = read("centre centre", "centre centre", symptoms=["vibration"], marking="running_mark", condition="used")
    assert (moves(result), actions(result)) == ([], ["clean_and_mark", "check_oil", "check_foundation"])


def test_a_used_set_goes_back_to_the_backlash_that_it_ran_with():
    used = {"condition": "used", "backlash_before": "0.30 mm"}
    assert read("centre centre", "centre centre", backlash=0.3, **used).verdict == "accept"
    assert read("centre centre", "centre centre", **used).backlash.after_all_moves_mm == pytest.approx(0.3, abs=0.003)


def test_the_simulated_fitter_converges_and_beats_a_fixed_step():
    """A sample of 120, whose share is uncertain by 3 %; `python -m benchmarks fitter` holds 1,200 to 90 %."""
    advised = [fitter.corrections(seed) for seed in range(120)]
    fixed = [fitter.corrections(seed, fitter.fixed_step) for seed in range(60)]
    assert max(advised) <= 6
    assert sum(count <= 3 for count in advised) / 120 >= 0.85 > sum(count <= 3 for count in fixed) / 60

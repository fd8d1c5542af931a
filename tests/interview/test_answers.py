import random
from contextlib import suppress

import pytest

import advisor
from advisor.common.documents import read_document
from advisor.common.paths import RULES
from advisor.interview.answers import as_text, dump, load
from advisor.interview.attempts import advised_move, next_attempt
from tests.interview.helpers import CONVEYOR, HIGH_MARKS, SET, go_through, interview_of

EXAMPLES = sorted((RULES.parent / "examples").rglob("*.yaml"))


@pytest.mark.parametrize(
    ("task", "given", "field", "typed", "key"),
    [
        ("advise", {}, "power", "50 Nm", "input_torque"),
        ("advise", {}, "ratio", "480 rpm", "output_speed"),
        ("advise", {}, "ratio", "1:3 increaser", "ratio"),
        ("advise", CONVEYOR, "peak_torque", "20 kW", "peak_power"),
        ("check", {}, "gears.module", "6 DP", "gears.diametral_pitch"),
    ],
)
def test_an_answer_goes_under_the_key_that_its_unit_shows(task, given, field, typed, key):
    interview = interview_of(given, task).answered({field: typed})
    assert interview.answers == given | {key: typed}
    assert field not in interview.pending


def test_part_of_a_name_is_enough_if_it_fits_one_machine():
    assert interview_of({}).answered({"prime_mover": "hydraul"}).answers == {"prime_mover": "Hydraulic motor"}
    assert len(interview_of({}).names("driven_machine", "conv")) > 2


@pytest.mark.parametrize(
    ("task", "given", "change", "gone"),
    [
        ("advise", CONVEYOR | {"offset": "20 mm", "offset_side": "below"}, {"offset": "0"}, {"offset_side"}),
        ("advise", CONVEYOR | {"peak_torque": "99 Nm", "peak_cycles": "9"}, {"peak_torque": None}, {"peak_cycles"}),
        ("check", SET | {"gears.type": "hypoid", "offset": "20 mm"}, {"gears.type": "spiral"}, {"offset"}),
        ("diagnose", HIGH_MARKS, {"gears.type": "straight"}, {key for key in HIGH_MARKS if "flanks" in key}),
    ],
)
def test_a_change_takes_out_what_depended_on_it(task, given, change, gone):
    assert given.keys() - interview_of(given, task).answered(change).answers.keys() == gone


@pytest.mark.parametrize("title", ["no", "3:1", "- a: [b", "{{ 7*7 }} <b>", "# 'x\"", "Ω Привод", "null", "```"])
def test_the_saved_file_reads_back_the_same_with_its_unknowns(tmp_path, title):
    answers = go_through(CONVEYOR)[0] | {"title": title, "mounting.gear.style": "overhung"}
    saved = load(data := dump("advise", answers), "inquiry.yaml")
    assert (saved.task, saved.answers, saved.own) == ("advise", answers, True)
    (tmp_path / "inquiry.yaml").write_bytes(data)
    assert advisor.advise(tmp_path / "inquiry.yaml") == advisor.advise(answers)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_a_loaded_file_loses_nothing_and_every_answer_can_be_typed_again(path):
    saved = load(path.read_bytes(), path.name)
    assert not saved.own and (saved.task == "diagnose") == (path.parent.name == "observations")
    interview = interview_of(saved.answers, saved.task)
    assert interview.given == type(interview.given).model_validate(read_document(path).data)
    assert load(dump(saved.task, interview.answers), "again.yaml").answers == saved.answers
    for row in interview.review()[0]:
        assert interview.question(row.field).text
        assert interview.answered({row.field: as_text(saved.answers[row.field])}).given == interview.given


def test_the_next_attempt_logs_the_move_and_asks_only_for_what_is_seen_afresh():
    answers, _ = go_through(HIGH_MARKS | {"pinion_shim": "behind_head"}, job="diagnose")
    move = advised_move(advisor.diagnose(answers))
    assert "pinion_in" in move
    second = next_attempt(interview_of(answers, "diagnose"), move)
    again, questions = go_through(HIGH_MARKS, second.answers, job="diagnose")
    assert {each.field.partition(".")[0] for each in questions} == {"flanks", "backlash"}
    assert [entry.move.startswith("pinion in") for entry in advisor.diagnose(again).log] == [True, False]


TYPED = [
    None, "0", "1", "3", "15", "45", "90", "1450", "-2", "5 kW", "40 Nm", "900 Nm", "300 rpm", "20 mm", "0.15 mm",
    "6 DP", "yes", "8 h", "1:3 increaser", "mixer", "engine", "6P45L15", "grey iron", "0.1 mm to 0.2 mm", "[{",
    "\ud800", "1e999",
]  # fmt: skip


@pytest.mark.parametrize("task", ["advise", "check", "diagnose"])
@pytest.mark.parametrize("seed", range(3))
def test_any_answers_in_any_order_give_a_refusal_or_a_state_that_can_be_saved(task, seed):
    dice, interview = random.Random(seed), interview_of({}, task)
    for _ in range(120):
        fields = [row.field for rows in interview.review() for row in rows]
        field = (dice.random() < 0.7 and interview.next_field) or dice.choice(fields)
        options = list(interview.question(field).options)
        with suppress(advisor.InputError):
            interview = interview.answered({field: dice.choice(options * 10 + TYPED)})
    assert load(dump(task, interview.answers), "saved.yaml").answers == interview.answers
    if not interview.missing:
        assert getattr(advisor, task)(interview.answers).format == 1

import random
import re

import pytest

import advisor
from advisor.interview import library_for
from advisor.interview.answers import keys_for
from advisor.knowledge.questions import TASKS, form_sections, scripts_of
from benchmarks.seeded import seeded_inquiry
from tests.interview.helpers import CONVEYOR, HIGH_MARKS, SET, go_through, interview_of

KNOWS_ALL = CONVEYOR | {
    "driven_machine": "belt conveyor",
    "prime_mover": "electric motor",
    "shaft_angle": "90",
    "offset": "0",
    "rotation": "clockwise",
    "life": "30000 h",
    "peak_torque": "120 Nm",
    "peak_cycles": "5000",
    "noise": "ordinary",
    "hours_per_day": "16",
    "max_gear_diameter": "300 mm",
}
SLOW = {"power": "300 W", "input_speed": "300 rpm", "ratio": "2"}


@pytest.mark.parametrize("known", [CONVEYOR, KNOWS_ALL, SLOW, KNOWS_ALL | SLOW])
def test_a_conveyor_takes_at_most_twelve_questions_and_none_is_about_hypoids(known):
    answers, questions = go_through(known)
    assert list(answers)[:3] == ["power", "input_speed", "ratio"]
    assert len(questions) <= 12
    assert not any("hypoid" in f"{each.field} {each.text} {each.hint} {each.why}".lower() for each in questions)
    assert all(each.text and each.why and "{{" not in repr(each) for each in questions)
    assert advisor.advise(answers).design


@pytest.mark.parametrize("job", TASKS)
def test_it_ends_when_nothing_at_all_is_known(job):
    answers, questions = go_through({}, job=job)
    assert 0 < len(questions) <= 12
    with pytest.raises(advisor.InputError, match="missing"):
        getattr(advisor, job)(answers)


def test_an_unknown_power_leads_to_a_torque_and_an_unknown_ratio_to_a_speed():
    answers, _ = go_through({"input_torque": "50 N·m", "input_speed": "1450", "output_speed": "480"})
    assert list(answers)[:5] == ["power", "input_torque", "input_speed", "ratio", "output_speed"]
    assert advisor.advise(answers).duty.pinion_torque_nm == pytest.approx(50)


@pytest.mark.parametrize(
    ("field", "without", "with_"),
    [
        ("offset_side", CONVEYOR | {"offset": "0 mm"}, CONVEYOR | {"offset": "20 mm"}),
        ("peak_cycles", CONVEYOR, CONVEYOR | {"peak_torque": "150 N·m"}),
        ("reversals", CONVEYOR | {"rotation": "cw"}, CONVEYOR | {"rotation": "both"}),
        ("hours_per_day", CONVEYOR, SLOW),
        ("hours_per_day", SLOW | {"noise": "quiet"}, SLOW),
        ("quantity", CONVEYOR, {"power": "10 W", "input_speed": "500 rpm", "ratio": "2.27"}),
    ],
)
def test_a_question_comes_only_when_it_can_matter(field, without, with_):
    assert field not in go_through(without)[0]
    assert field in go_through(with_)[0]


def test_a_service_factor_replaces_both_machines():
    answers, _ = go_through(CONVEYOR, {"service_factor": "1.5"})
    assert not {"driven_machine", "prime_mover"} & answers.keys()


def test_answers_may_be_nested_and_spelt_as_in_a_file():
    given = {
        "Power": "5 kW",
        "Input Speed": 900,
        "gears": {"pinion teeth": 15, "gear_teeth": 45},
        "Driven-Machine": None,
    }
    assert advisor.next_question(given).field == "prime_mover"


@pytest.mark.parametrize(
    "bad", [{"power": "fast"}, {"pwer": "5 kW"}, {"driven_machine": "xyzzy"}, {"facts.nope": "1"}, "inquiry.yaml", None]
)
def test_a_bad_answer_is_an_input_error(bad):
    with pytest.raises(advisor.InputError):
        advisor.next_question(bad)


def test_a_default_is_quoted_from_its_rule():
    question = interview_of(CONVEYOR | {"life": "500 h"}).question("life")
    assumed = next(each for each in advisor.advise(CONVEYOR).assumptions if each.field == "life")
    assert assumed.text in question.default
    assert interview_of({}, "diagnose").question("gears.type").default is None


def test_why_lists_the_rules_that_still_wait():
    assert "type.spiral-for-quiet" in dict(interview_of(SLOW).question("noise").rules)
    # Above 1,000 rpm the teeth are spiral, however quiet the drive must be.
    assert "type.spiral-for-quiet" not in dict(interview_of(CONVEYOR).question("noise").rules)


EXTRAS = {
    "hours_per_day": "24 h", "service_factor": "2", "quantity": "500", "gears.source": "custom", "dust": "yes",
    "max_gear_diameter": "900 mm", "reliability": "99.9 %", "lubrication": "oil_jet", "oil_grade": "100",
    "precise_positioning": "yes", "mounting.gear.style": "overhung", "gears.material": "nodular_iron",
    "gears.finish": "ground", "rating.pitting": "some", "reversals": "100000", "ambient_temperature": "45 °C",
}  # fmt: skip


@pytest.mark.parametrize("seed", range(12))
def test_the_interview_agrees_with_the_file_or_lists_what_it_did_not_ask(seed):
    known = {key: str(value) for key, value in seeded_inquiry(seed).items()}
    known |= dict(random.Random(seed).sample(sorted(EXTRAS.items()), 3))
    style = {"units": known.pop("units")}
    if "peak_power" in known:  # The question takes a power as well; see test_answers.py.
        style["peak_power"] = known.pop("peak_power")
    answers, _ = go_through(known, style)
    result = advisor.advise(answers)
    assert result == advisor.advise(style | {key: value for key, value in known.items() if key in answers})
    listed = {each.field for each in result.assumptions}
    for key in known.keys() - answers.keys() - listed if result.design else ():
        assert advisor.advise(answers | {key: known[key]}).design == result.design, key


def test_a_checked_set_is_asked_for_its_size_unless_it_has_a_part_number():
    answers, _ = go_through(SET, job="check")
    assert "ratio" not in answers and "offset" not in answers
    assert advisor.check(answers).design.module_mm == 4
    answers, _ = go_through({"power": "5 kW", "output_speed": "300", "gears.part": "6P45L15"}, job="check")
    assert "gears.module" not in answers
    assert advisor.check(answers).duty.pinion_speed_rpm == pytest.approx(900)


def test_shims_are_asked_about_only_when_something_must_move():
    good = {key: "centre" if "flanks" in key else value for key, value in HIGH_MARKS.items()}
    for known, verdict in ((HIGH_MARKS, "adjust"), (good, "accept")):
        answers, _ = go_through(known | {"backlash_range": "0.1 mm to 0.2 mm"}, job="diagnose")
        assert advisor.diagnose(answers).verdict == verdict
        assert ("pinion_shim" in answers) == (verdict == "adjust")
        assert not any("upper" in key for key in answers)


HOUSE = """
facts:
  food: {type: bool, label: works above food, default: no, question: {text: "Could oil drip onto food?", why: Oil.}}
  washdown_pressure: {type: stress, label: pressure of the washdown}
  fast_hypoid: {type: bool}
rules:
  - {id: house.food, kind: warning, when: {food: true}, reason: Use a food-grade oil., source: Works standard}
  - id: house.washdown
    kind: warning
    when: {food: true, outdoors: true, washdown_pressure: {above: 5 MPa}}
    reason: "At {{ washdown_pressure }}, fit double seals."
    source: Works standard
  - {id: house.hypoid, kind: advice, when: {gear_type: hypoid, fast_hypoid: true}, reason: Ask us., source: Works}
"""


def test_a_house_rule_brings_its_own_questions_and_a_dead_branch_asks_nothing(tmp_path):
    (tmp_path / "works.yaml").write_text(HOUSE)
    known = CONVEYOR | {"facts.food": "yes", "outdoors": "yes", "facts.washdown_pressure": "8 MPa"}
    answers, questions = go_through(known, rules=tmp_path)
    asked = {each.field: each for each in questions}
    assert asked["facts.food"].text == "Could oil drip onto food?"
    assert "double seals" in asked["facts.washdown_pressure"].why
    assert "facts.fast_hypoid" not in asked
    assert "house.washdown" in [each.rule for each in advisor.advise(answers, rules=tmp_path).warnings]
    assert "facts.washdown_pressure" not in go_through(known | {"facts.food": None}, rules=tmp_path)[0]
    assert "facts.fast_hypoid" in go_through(CONVEYOR | {"offset": "20 mm"}, rules=tmp_path)[0]


@pytest.mark.parametrize("task", TASKS)
def test_the_written_questions_name_real_keys_and_real_choices(task):
    keys, rules = keys_for(task), library_for(task).rules
    assert form_sections(task).keys() <= keys.keys() and next(iter(keys)) in form_sections(task)
    for script in scripts_of(task).values():
        named = {script.field, *script.also, *(key for each in script.when for key in each.split(" or "))}
        assert named <= keys.keys(), script.field
        assert all(keys[script.field].reader.read(option) == option for option in script.options)
        if script.rank != "offer":
            assert script.why and script.find_out and re.search(r"\?$", script.text), script.field
            read = {rules.facts[name].field for rule in rules.rules.values() for name in rule.reads}
            assert script.formula or script.fills or script.field in read, f"{script.field} would never be asked"

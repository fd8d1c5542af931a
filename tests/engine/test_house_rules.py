"""House rules, and the `rules` command."""

import json
import re
from pathlib import Path

import pytest

from advisor.cli import main
from advisor.common.errors import InputError
from advisor.engine.conflicts import conflicts
from advisor.engine.testing import failures, gaps, read_tests
from advisor.knowledge.rulebase import JOBS, built_in_tests, load_rules
from advisor.troubleshooting import diagnose

TIP = {"gears.type": "hypoid", "flanks.convex.height": "tip", "flanks.convex.severity": "clear"}
BOLDER = (
    "- {id: step.clear, when: {height_error: clear}, then: {first_step: 0.2 mm}, reason: Ours., source: Works manual}"
)


@pytest.fixture
def house(tmp_path):
    def write(**files):
        for name, text in files.items():
            (tmp_path / f"{name}.yaml").write_text(text)
        return tmp_path

    return write


@pytest.mark.parametrize("job", JOBS)
def test_the_built_in_rules_have_no_conflict_and_pass_their_tests_both_ways(job):
    base = load_rules(job)
    tests = read_tests(built_in_tests(job), base)
    faults = [*conflicts(base), *(fault for test in tests for fault in failures(test, base)), *gaps(tests, base)]
    assert not faults, "\n".join(map(str, faults))


def test_a_house_rule_replaces_the_rule_of_its_id_and_is_marked(house):
    plain, ours = diagnose(TIP), diagnose(TIP, rules=[house(steps=BOLDER, house="name: Our works")])
    moves = [next(step.amount_mm for step in result.steps if step.action == "pinion_in") for result in (plain, ours)]
    assert moves[1] == pytest.approx(2 * moves[0], abs=0.011)
    (reason,) = [reason for reason in ours.reasons if reason.rule == "step.clear"]
    assert (reason.standing, reason.source, reason.ref) == ("house", "Works manual", "")
    assert (ours.provenance.house_rules, plain.provenance.house_rules) == (1, 0)
    assert ours.house.name == "Our works"
    assert ours.provenance.rules_digest != plain.provenance.rules_digest


def test_a_house_rule_goes_to_the_job_whose_facts_it_uses(house):
    folder = house(steps=BOLDER, off="disable: [marking.one-flank, type.spiral-at-speed]")
    assert load_rules("design", [folder]).house_rules == 0
    assert "type.spiral-at-speed" not in load_rules("design", [folder]).rules
    assert "marking.one-flank" not in [warning.rule for warning in diagnose(TIP, rules=[folder]).warnings]


def test_disabling_a_rule_that_the_calculation_needs_is_an_input_error(house):
    with pytest.raises(InputError, match="leave the fact shaft_angle without a value"):
        diagnose(TIP, rules=[house(off="disable: [model.right-angle]")])


def test_a_replacement_keeps_its_rank_and_kind_and_keywords_may_be_in_any_case(house):
    folder = house(
        own="""
- {ID: reading.on-edge, When: {Any: [{backlash: {At Least: 1 mm}}]}, Then: {height_error: edge}, Reason: x, Source: y}
- {id: marking.one-flank, when: {flanks_read: 1}, kind: , reason: x, source: y}
- {id: marking.ours, when: {flanks_read: 1}, Kind: WARNING, reason: x, source: y}
"""
    )
    rules = load_rules("troubleshooting", [folder]).rules
    assert (rules["reading.on-edge"].house, rules["reading.on-edge"].priority) == (True, 2)
    assert rules["marking.one-flank"].kind == rules["marking.ours"].kind == "warning"


def test_an_edited_house_file_is_read_again(house):
    before = load_rules("troubleshooting", [house(steps=BOLDER)])
    assert load_rules("troubleshooting", [house(steps=BOLDER.replace("0.2 mm", "0.25 mm"))]).digest != before.digest


@pytest.mark.parametrize("job", JOBS)
def test_a_misspelt_fact_or_id_is_reported_whichever_job_runs(house, job):
    with pytest.raises(InputError, match="not a declared fact"):
        load_rules(job, [house(own="- {id: a.b, when: {hieght: tip}, reason: x, source: y}")])
    with pytest.raises(InputError, match="not the id of a rule"):
        load_rules(job, [house(own="disable: [step.claer]")])


def test_a_misspelling_is_reported_once_and_casts_no_doubt_on_the_rest_of_its_rule(house, capsys):
    rule = "- {id: a.b, when: {pitch_lin_speed: {above: 5 m/s}}, then: {finish: ground}, reason: x, source: y}"
    assert main(["rules", "check", "--rules", str(house(own=rule))]) == 2
    (fault,) = capsys.readouterr().err.splitlines()
    assert 'Did you mean "pitch_line_speed"?' in fault


def test_a_house_fact_brings_its_question_and_its_default(house):
    folder = house(
        own="""
facts:
  sealed: {type: bool, default: no, question: {text: Is the box sealed?, why: It needs a permit.}}
sources: {works: {short: Works manual}}
rules:
  - {id: site.permit, kind: warning, when: {sealed: yes, height: tip}, reason: Ask., source: {ref: works, at: §3}}
"""
    )
    fact = load_rules("troubleshooting", [folder]).facts["sealed"]
    assert (fact.field, fact.default, fact.question["why"]) == ("facts.sealed", "no", "It needs a permit.")
    assert "facts.sealed" in [each.field for each in diagnose(TIP, rules=[folder]).assumptions]
    assert "Works manual, §3" in [
        each.source for each in diagnose(TIP | {"facts.sealed": "yes"}, rules=[folder]).warnings
    ]
    with pytest.raises(InputError, match='facts.seeled.*Did you mean "sealed"'):
        diagnose(TIP | {"facts.seeled": "yes"}, rules=[folder])


def test_a_folder_that_is_missing_or_holds_no_rules_is_refused(tmp_path):
    for folder, message in ((tmp_path / "none", "no such folder"), (tmp_path, "holds no rule file")):
        with pytest.raises(InputError, match=message):
            load_rules("design", [folder])


def test_list_and_show(capsys):
    assert main(["rules", "list", "--json"]) == 0
    listed = json.loads(capsys.readouterr().out)
    assert all(rule["id"] and rule["reason"] and rule["source"] for rule in listed)
    assert len({rule["id"] for rule in listed}) == len(listed) > 300
    assert main(["rules", "show", "step.edge"]) == 0
    assert "first_step: 0.25 mm" in capsys.readouterr().out
    assert main(["rules", "show", "step.edg"]) == 2
    assert 'Did you mean "step.edge"' in capsys.readouterr().err


def test_what_show_prints_is_a_house_rule_to_edit(house, capsys):
    main(["rules", "show", "reading.clearly-off"])
    copied = load_rules("troubleshooting", [house(copy=capsys.readouterr().out)]).rules["reading.clearly-off"]
    assert copied.house and copied.when == load_rules("troubleshooting").rules["reading.clearly-off"].when


def test_check_and_test_cover_house_rules(house, capsys):
    folder = str(house(own=BOLDER.replace("step.clear", "step.ours")))
    assert main(["rules", "check", "--rules", folder]) == 2
    assert re.search(r"own.yaml, line 1: step.ours.*step.clear", capsys.readouterr().err)
    house(own=BOLDER, tests="- {name: Ours is bolder, given: {height_error: clear}, expect: {first_step: 0.3 mm}}")
    assert main(["rules", "test", "--rules", folder]) == 1
    assert "Ours is bolder: first_step should be 0.3 mm, but is 0.2 mm (by step.clear)" in capsys.readouterr().out


def test_the_first_rule_of_the_manual_checks_and_passes_its_tests(house, capsys):
    manual = (Path(__file__).parents[2] / "docs" / "rules.md").read_text()
    rule, tests = re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)[:2]
    folder = str(house(finish=rule, finish_tests=tests))
    assert main(["rules", "check", "--rules", folder]) == main(["rules", "test", "--rules", folder]) == 0
    assert "of them the house's" in capsys.readouterr().out

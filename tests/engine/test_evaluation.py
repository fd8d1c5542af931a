import numpy as np
import pytest

from advisor.common.errors import InputError
from advisor.common.values import read_quantity
from advisor.engine.conflicts import conflicts
from tests.engine.helpers import base_of, fired


def test_rules_chain_whatever_their_order_and_absence_waits_for_every_concluding_rule():
    base = base_of(
        "id: a.last, when: {teeth: {known: false}}, then: {name: undecided}",
        "id: b.middle, when: {fast: true}, then: {teeth: spiral}",
        "id: c.first, when: {rpm: {above: 1000 rpm}}, then: {fast: true}",
    )
    assert fired(base, rpm=1450) == ["c.first", "b.middle"]
    assert fired(base, rpm=900) == ["a.last"]
    assert [firing.rule.id for firing in base.evaluate({"rpm": 1450}).chain("teeth")] == ["c.first", "b.middle"]


@pytest.mark.parametrize(
    "speed", [5.08, 1000 * 0.3048 / 60, np.nextafter(5.08, 9), read_quantity("304.8 m/min", "velocity")]
)
def test_a_value_on_the_threshold_is_not_above_it_however_it_was_converted(speed):
    base = base_of(
        "id: a.above, when: {speed: {above: 1000 ft/min}}", "id: a.on, when: {speed: {at_least: 1000 ft/min}}"
    )
    assert fired(base, speed=speed) == ["a.on"]
    assert fired(base, speed=5.0800001) == ["a.above", "a.on"]


def test_a_fact_times_a_number_can_be_compared_and_concluded():
    base = base_of("id: a.b, when: {size: {above: {fact: limit, times: 0.3}}}, then: {name: wide}")
    assert fired(base, size=0.9, limit=3) == []  # although 0.3 * 3 is 0.8999999999999999
    assert fired(base, size=0.91, limit=3) == ["a.b"]
    assert fired(base, size=0.91) == []
    copy = base_of("id: a.b, then: {limit: {fact: size, times: 0.5}}")
    assert copy.evaluate({"size": 8}).number("limit") == 4
    assert fired(copy) == []


def test_a_missing_fact_fails_every_comparison_but_passes_not():
    base = base_of("id: a.is-not, when: {teeth: {is_not: spiral}}", "id: a.not, when: {not: {teeth: spiral}}")
    assert fired(base, teeth=None) == ["a.not"]
    assert fired(base, teeth="straight") == ["a.is-not", "a.not"]


def test_priority_settles_and_the_loser_shows_in_the_trace():
    base = base_of(
        "id: a.usual, then: {teeth: straight}", "id: a.quiet, when: {quiet: yes}, then: {teeth: spiral}, priority: 1"
    )
    (reason,) = base.evaluate({"quiet": True}).reasons()
    assert (reason.rule, reason.overruled, reason.facts) == ("a.quiet", ["a.usual"], {"quiet": "yes"})


def test_a_given_fact_beats_a_default_which_is_then_not_listed():
    base = base_of("id: duty.life, kind: assumption, then: {life: 20000 h}")
    (assumption,) = base.evaluate({}).assumptions()
    assert (assumption.field, assumption.value, assumption.rule) == ("life", "20,000 h", "duty.life")
    outcome = base.evaluate({"life": 20000})
    assert (outcome.assumptions(), outcome.fired, outcome.decided_by("life")) == ([], [], None)


def test_an_assumption_without_a_conclusion_is_about_what_is_missing():
    base = base_of('id: a.b, kind: assumption, when: {rpm: {above: 1}, life: {known: no}}, reason: "{{ share }}"')
    (assumption,) = base.evaluate({"rpm": 5, "share": 0.6317}).assumptions()
    assert (assumption.field, assumption.text) == ("life", "63 %")


def test_reasons_speak_the_users_units_and_leave_their_text_alone():
    base = base_of('id: a.b, reason: "{{ speed }}, {{teeth}}, {{ name }}, {{ size }}", source: {ref: handbook, at: §1}')
    (reason,) = base.evaluate({"speed": 5.08, "teeth": "face_hobbed", "name": "{{ rpm }} a_b"}, "us").reasons()
    assert reason.text == "1,000 ft/min, face hobbed, {{ rpm }} a_b, not known"
    assert (reason.source, reason.standing, reason.topic) == ("Krenzer and Hotchkiss, §1", "read-directly", "a")


@pytest.mark.parametrize(
    "facts", [{"sped": 1}, {"teeth": "hypoid"}, {"speed": "1"}, {"speed": True}, {"quiet": 1}, {"speed": float("nan")}]
)
def test_a_wrong_fact_is_the_callers_fault_and_no_input_error(facts):
    with pytest.raises((KeyError, TypeError)):
        base_of("id: a.b").evaluate(facts)


def test_numpy_scalars_are_facts_like_any_other():
    assert fired(base_of("id: a.b, when: {quiet: yes, rpm: 3}"), quiet=np.True_, rpm=np.int64(3)) == ["a.b"]


OVER_LIMIT = "id: a.one, when: {size: {above: {fact: limit}}}, then: {fast: yes}"
OVERLAP = (
    "id: a.one, when: {rpm: {at_least: 1000}}, then: {teeth: spiral}",
    "id: a.two, when: {rpm: {at_most: 1000}}, then: {teeth: straight}",
)


def test_equal_priority_with_different_values_is_an_error_that_names_both_rules():
    base = base_of(*OVERLAP)
    with pytest.raises(InputError, match="a.one.*a.two.*1,000 rpm"):
        base.evaluate({"rpm": 1000})
    assert fired(base, rpm=1000, teeth="spiral") == []


@pytest.mark.parametrize(
    ("rules", "found"),
    [
        (OVERLAP, 1),
        ((OVERLAP[0], OVERLAP[1].replace("at_most", "below")), 0),
        ((*OVERLAP, "id: a.tie, when: {rpm: 1000}, then: {teeth: spiral}, priority: 1"), 0),
        ((OVER_LIMIT, "id: a.two, when: {size: {at_most: {fact: limit}}}, then: {fast: no}"), 0),
        ((OVER_LIMIT, "id: a.two, when: {size: {below: {fact: limit, times: 2}}}, then: {fast: no}"), 1),
    ],
)  # fmt: skip
def test_check_finds_an_overlap_and_passes_disjoint_conditions(rules, found):
    assert len(conflicts(base_of(*rules))) == found


@pytest.mark.parametrize(("slow_below", "found"), [(500, 0), (1500, 1)])
def test_check_sees_through_concluded_facts(slow_below, found):
    base = base_of(
        "id: a.fast, when: {rpm: {above: 1000}}, then: {fast: yes}",
        f"id: a.slow, when: {{rpm: {{below: {slow_below}}}}}, then: {{slow: yes}}",
        "id: b.one, when: {fast: yes}, then: {teeth: spiral}",
        "id: b.two, when: {slow: yes}, then: {teeth: straight}",
    )
    assert len(conflicts(base)) == found

"""Bad observations, the command, the pictures and the job card."""

import io
import json
import random
from pathlib import Path
from typing import get_args

import pytest
from pypdf import PdfReader

from advisor.cli import main
from advisor.common.errors import InputError
from advisor.common.model import dotted_keys
from advisor.inputs.observation import Observation, Symptom
from advisor.knowledge.patterns import fitting_steps
from advisor.knowledge.rulebase import load_rules
from advisor.report import render_html, render_pdf
from advisor.report.figures import flank
from advisor.troubleshooting import diagnose
from advisor.troubleshooting.marks import mark_at, spot_of
from tests.troubleshooting.helpers import moves, observation, read

EXAMPLES = sorted((Path(__file__).parents[2] / "examples" / "observations").glob("*.yaml"))
SOUND = observation("centre tip", "centre tip")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"gears": {}}, "gears.type: is missing"),
        ({"gears": {"type": "straight"}}, "straight teeth have no convex flank"),
        ({"flanks": {"upper": {"height": "tip"}}}, '"convex" and "concave"'),
        ({"flanks": {"convex": {"height": "heel"}}}, "flanks.convex.height"),
        ({"flanks": {"convex": {"severity": "edge"}}}, "not which way"),
        ({"backlash": "-0.1 mm"}, "at least zero"),
        ({"backlash": "0.15"}, "backlash"),
        ({"backlash": "6 mm"}, "more than the module"),
        ({"backlash_range": ["0.2 mm", "0.1 mm"]}, "least backlash first"),
        ({"backlash_range": ["0.2 mm"]}, "two values"),
        ({"baklash": "0.1 mm"}, 'Did you mean "backlash"'),
        ({"etched_marks": {"old": 1, "new": 2}}, "etched_marks.unit: is missing"),
        ({"attempts": [{"backlash": "0.1 mm"}]}, r"attempts\[1\].move: is missing"),
        ({"attempts": [{"move": {"gear_in": "1 mm", "gear_out": "1 mm"}}]}, "net move"),
        ({"attempts": [{"move": {}}] * 51}, "limit is 50"),
        ({"backlash_before": "0.2 mm"}, "condition: used"),
        ({"gears.face_width": "200 mm"}, "past the apex"),
        ({"facts": {"verdict": "accept"}}, "program's own facts"),
    ],
)
def test_an_impossible_observation_gets_a_clear_error(change, message):
    with pytest.raises(InputError, match=message):
        diagnose(SOUND | change)


def test_any_mix_of_values_gives_a_diagnosis_or_an_input_error():
    keys = {name: key for name, key in dotted_keys(Observation).items() if key.reader}
    numbers = ["0 mm", "0.001 mm", "0.3 mm", "4 mm", "300 mm", "0", "1", "5", "11", "35", "179", "1000", "yes", "no"]
    answered = 0
    for seed in range(600):
        chance = random.Random(seed)
        seen = {"gears.type": "spiral", "gears.pinion_teeth": 11, "gears.gear_teeth": 41, "flanks.convex.height": "tip"}
        for name in chance.sample(sorted(keys), 25):
            for typed in chance.choices(getattr(keys[name].reader, "choices", numbers), k=5):
                try:
                    keys[name].reader.read(typed)
                except ValueError:
                    continue
                if chance.random() < 0.6 and not name.startswith(("flanks.upper", "flanks.lower", "etched")):
                    seen[name] = [typed] * 2 if keys[name].is_list else typed
                break
        try:
            answered += bool(diagnose(seen).summary)
        except InputError:
            continue
    assert answered > 100


@pytest.mark.parametrize("symptom", get_args(Symptom))
def test_a_symptom_alone_leads_to_checks_and_to_no_shim(symptom):
    result = diagnose({"gears.type": "spiral", "symptoms": symptom})
    assert any(step.rule.startswith("symptom.") for step in result.steps)
    assert not moves(result) and result.verdict in ("need_more", "not_by_shims")


def test_every_step_that_a_rule_can_ask_for_has_its_place_in_the_order():
    rules = load_rules("troubleshooting")
    assert {name for name in fitting_steps() if not name.endswith(("_in", "_out"))} <= rules.concluded_by.keys()
    for rule in rules.rules.values():
        assert rule.kind != "advice" or rule.then.keys() & fitting_steps().keys(), rule.id


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_example_is_diagnosed_from_the_command_line(path, capsys):
    assert main(["diagnose", str(path), "--json", "--full"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["format"] == 1 and result["sensitivities"]
    assert {"action", "amount_mm", "shim", "text", "rule"} <= result["steps"][0].keys()
    assert main(["diagnose", str(path)]) == 0
    assert result["steps"][0]["title"] in " ".join(capsys.readouterr().out.split())


def test_a_fault_in_a_file_is_placed_by_its_line_and_leaves_the_old_card(tmp_path, capsys):
    path, card = tmp_path / "seen.yaml", tmp_path / "card.html"
    path.write_text("gears: {type: straight}\nflanks:\n  convex: {height: tip}\n")
    card.write_text("old")
    assert main(["diagnose", str(path), "--html", str(card)]) == 2
    assert "seen.yaml, line 3: flanks.convex" in capsys.readouterr().err and card.read_text() == "old"


def test_the_job_card_keeps_to_one_page_when_there_is_much_to_say():
    log = [{"flanks": SOUND["flanks"], "backlash": "0.02 mm", "move": {"pinion_in": "0.02 mm"}, "note": "n" * 300}] * 8
    troubles = {"end_float": True, "runout": "0.1 mm", "marking": "smeared", "symptoms": ["heat", "whine_on_coast"]}
    result = read("toe tip", "heel tip", backlash=0.02, condition="used", attempts=log, paper="letter", **troubles)
    (page,) = PdfReader(io.BytesIO(render_pdf(result))).pages
    assert all(
        word in page.extract_text() for word in ("toe", "heel", "tip", "root", "Standard view", "Log of attempts")
    )


def test_no_number_of_symptoms_or_house_warnings_takes_the_card_past_a_page_or_costs_it_a_move(tmp_path):
    rule = {"when": {"height": "tip"}, "kind": "warning", "reason": "Mind the seal. " * 40, "source": "Works manual"}
    (tmp_path / "own.json").write_text(json.dumps([rule | {"id": f"a.n{n}"} for n in range(30)]))
    symptoms = [name for name in get_args(Symptom) if not name.startswith(("breakage", "knock"))]
    seen = observation("toe tip", "heel tip", backlash=0.02, symptoms=symptoms, paper="letter", end_float=True)
    result = diagnose(seen | {"pinion_shim": "behind_head"}, rules=[tmp_path])
    (page,) = PdfReader(io.BytesIO(render_pdf(result))).pages
    printed = " ".join(page.extract_text().split())
    assert "Shortened to fit" in printed and "to the shim behind the pinion" in printed
    assert all(step.title in printed for step in result.steps)
    assert render_html(result).count("Mind the seal.") == 30 * 40


def test_the_card_never_overwrites_the_observation_and_no_control_character_reaches_the_terminal(tmp_path, capsys):
    path = tmp_path / "seen.json"
    path.write_text(text := json.dumps(SOUND | {"title": "Pump\u009b2J"}))
    assert main(["diagnose", str(path), "--html", str(path)]) == 2 and path.read_text() == text
    assert main(["diagnose", str(path), "--html", str(tmp_path / "card.html")]) == 0
    out = capsys.readouterr().out
    assert "\u009b" not in out and "Written:" in out


def test_up_or_down_always_comes_with_the_standard_view_and_a_title_stays_text():
    page = render_html(read("heel centre", "toe centre", title="<script>{{ 7 * 7 }}"))
    assert "with arrows for pinion down" in page and "Standard view" in page
    assert "<script>" not in page and "&lt;script&gt;{{ 7 * 7 }}" in page


def test_a_tap_on_the_drawing_comes_back_as_the_words_that_drew_it():
    for view_words in ("toe tip edge", "heel root slight", "centre tip clear", "heel centre clear"):
        length, height, severity = view_words.split()
        spot = read(view_words).flanks[0].mark
        mark = mark_at(*flank.place(*flank.point(spot.along, spot.up)))
        assert (mark.length, mark.height, mark.severity) == (length, height, severity)
        assert spot_of(mark) == spot
    assert flank.point(0, 0.5)[0] < flank.point(1, 0.5)[0] and flank.point(0.5, 1)[1] < flank.point(0.5, 0)[1]

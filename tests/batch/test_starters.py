import json
import re
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

import advisor
from advisor.cli import main
from advisor.cli.new import STARTERS
from advisor.common.documents import parse_document
from advisor.common.model import dotted_keys
from advisor.common.paths import KNOWLEDGE
from advisor.inputs.inquiry import Inquiry
from advisor.inputs.observation import read_observation
from advisor.inputs.stock import StockRow
from advisor.knowledge.inquiries import read_inquiry

ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("kind", STARTERS)
def test_every_starter_runs_with_the_command_that_it_offers(kind, capsys):
    if kind != "inquiry":
        main(["new", "inquiry"])
    assert main(["new", kind]) == 0
    command = capsys.readouterr().out.rpartition("  bevel-advisor ")[2].partition(" --pdf")[0]
    assert main(command.split()) == 0


def test_the_starters_work_together_and_as_workbooks():
    for arguments in (["inquiry"], ["rule"], ["house"], ["catalog", "ours.xlsx"], ["table", "table.xlsx"]):
        assert main(["new", *arguments]) == 0
    with Path("inquiry.yaml").open("a") as file:
        file.write("facts: {food_plant: yes}\ngears: {catalog: ours}\n")
    result = advisor.advise("inquiry.yaml", rules=["house-rules"], catalogs=["ours.xlsx"], full=True)
    assert result.design.part.startswith("EXAMPLE") and result.house.name == "Your firm's name"
    assert "house.food-grade-oil" in [warning.rule for warning in result.warnings]
    assert main(["batch", "table.xlsx", "--jobs", "1"]) == 0


@pytest.mark.parametrize(("name", "read"), [("inquiry.yaml", read_inquiry), ("observation.yaml", read_observation)])
def test_the_lines_that_are_commented_out_are_sound(name, read):
    text = (KNOWLEDGE / "starters" / name).read_text(encoding="utf-8")
    whole = re.sub(r"(?m)^# (?=\s*\w+:(?!.*\|.*\|.*\|.*\|.*\|))", "", text)
    short, full = (read(parse_document(each.encode(), name)).given() for each in (text, whole))
    assert short.items() < full.items()


def test_a_starter_never_replaces_a_file():
    Path("inquiry.yaml").write_text("mine")
    assert main(["new", "inquiry"]) == 2
    assert Path("inquiry.yaml").read_text() == "mine"


def schema(kind, capsys):
    assert main(["schema", kind]) == 0
    return json.loads(capsys.readouterr().out)


def test_schemas_offer_keys_choices_and_names(capsys):
    inquiry = schema("inquiry", capsys)
    assert inquiry["properties"].keys() == Inquiry.model_fields.keys()
    assert {"enum": ["straight", "zerol", "spiral", "hypoid"]} in inquiry["$defs"]["Gears"]["properties"]["type"][
        "anyOf"
    ]
    assert "Concrete mixer" in inquiry["properties"]["driven_machine"]["examples"]
    assert "flanks" in schema("observation", capsys)["properties"]
    assert "pinion_speed" in schema("rule", capsys)["$defs"]["condition"]["properties"]


@pytest.mark.parametrize(
    ("kind", "pattern"),
    [
        ("inquiry", "examples/*.yaml"),
        ("observation", "examples/observations/*.yaml"),
        ("rule", "rules/*/*.yaml"),
        ("house", "knowledge/starters/house.yaml"),
    ],
)
def test_a_schema_passes_our_own_files_and_no_misspelt_key(kind, pattern, capsys):
    validator = Draft202012Validator(schema(kind, capsys))
    for path in [*ROOT.glob(pattern), KNOWLEDGE / "starters" / f"{kind}.yaml"]:
        faults = validator.iter_errors(yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
        assert [(path.name, fault.json_path, fault.message[:200]) for fault in faults] == []
    assert not validator.is_valid({"titel": "Mixer"})


@pytest.mark.parametrize(("model", "page"), [(Inquiry, "inquiry.md"), (StockRow, "catalogs.md")])
def test_every_key_is_in_the_manual(model, page):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    assert [key for key in dotted_keys(model) if f"`{key.rpartition('.')[2]}`" not in text] == []

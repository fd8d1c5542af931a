"""Print a JSON Schema, with which an editor completes and checks a file."""

import argparse
import json
from pathlib import Path
from typing import Any, get_args

from advisor.cli import options

_SCALAR = {"type": ["string", "number", "boolean"]}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", choices=("inquiry", "observation", "rule", "house"), help="the kind of file")
    parser.add_argument("--out", metavar="FILE", type=Path, help="write it to this file")
    options.add_rules(parser)


def run(args: argparse.Namespace) -> int:
    from advisor.common.files import write_whole
    from advisor.inputs.house import HouseFile
    from advisor.inputs.inquiry import Inquiry
    from advisor.inputs.observation import Observation

    models: dict[str, Any] = {"inquiry": Inquiry, "observation": Observation, "house": HouseFile}
    schema = models[args.kind].model_json_schema() if args.kind in models else _rule_schema(args.rules)
    if args.kind == "inquiry":
        _suggest_names(schema)
    text = json.dumps({"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}, indent=2)
    if args.out:
        write_whole(args.out, f"{text}\n".encode())
    else:
        print(text)
    return 0


def _suggest_names(schema: dict[str, Any]) -> None:
    from advisor.knowledge.catalogs import load_catalogs
    from advisor.knowledge.machines import CLASSES, search_machines
    from advisor.knowledge.materials import material_names

    for key in ("prime_mover", "driven_machine"):
        schema["properties"][key]["examples"] = [*CLASSES, *(machine.name for machine in search_machines("", key))]
    gears = schema["$defs"]["Gears"]["properties"]
    gears["catalog"]["examples"] = [catalog.id for catalog in load_catalogs()]
    for key in ("material", "pinion_material", "gear_material"):
        gears[key]["examples"] = material_names()


def _group(*required: str, **keys: Any) -> dict[str, Any]:
    return {"type": "object", "properties": keys, "required": required, "additionalProperties": False}


def _ref(name: str) -> dict[str, Any]:
    return {"$ref": f"#/$defs/{name}"}


def _list_of(entry: dict[str, Any]) -> dict[str, Any]:
    return {"type": "array", "items": entry}


def _rule_schema(house: list[Path]) -> dict[str, Any]:
    """Offers the facts and the rule ids that there are. `rules check` judges what a schema cannot."""
    from advisor.common.units import Kind
    from advisor.engine.model import RuleKind
    from advisor.knowledge.rulebase import JOBS, load_rules
    from advisor.knowledge.sources import sources
    from advisor.results.findings import Standing

    bases = [load_rules(job, house) for job in JOBS]
    facts = {name: fact for base in bases for name, fact in base.facts.items()}
    ids = {"type": "string", "examples": [name for base in bases for name in base.rules]}

    def by_fact(value: str) -> dict[str, Any]:
        named = {
            name: {**_ref(value), "description": f"{fact.label} ({fact.type})", "examples": list(fact.choices)}
            for name, fact in facts.items()
        }
        return {"type": "object", "properties": named, "additionalProperties": _ref(value)}

    values = _list_of(_ref("value"))
    comparisons = dict.fromkeys(("above", "below", "at_least", "at_most", "is", "is_not"), _ref("value"))
    conditions = {"anyOf": [_ref("condition"), _list_of(_ref("condition"))]}
    condition = by_fact("comparison")
    condition["properties"] |= {"all": conditions, "any": conditions, "not": _ref("condition")}
    source = _group(
        ref={"type": "string", "examples": list(sources())}, at=_SCALAR, standing={"enum": get_args(Standing)}
    )
    fact = _group(
        type={"enum": [*get_args(Kind), "bool", "text", "choice"]},
        choices=_list_of(_SCALAR),
        label={"type": "string"},
        field={"type": "string"},
        question={"type": ["string", "object"]},
        default=_SCALAR,
        decimals={"type": "integer", "minimum": 0},
    )
    definitions = {
        "value": {"anyOf": [_SCALAR, {"type": "null"}, _group("fact", fact={"type": "string"}, times=_SCALAR)]},
        "comparison": {
            "anyOf": [_ref("value"), values, _group(**comparisons, **{"in": values}, not_in=values, known=_SCALAR)]
        },
        "condition": condition,
        "facts": by_fact("value"),
        "rule": _group(
            "id",
            "reason",
            "source",
            id=ids,
            when=conditions,
            then=_ref("facts"),
            priority={"type": "number"},
            kind={"enum": get_args(RuleKind)},
            reason={"type": "string"},
            source={"anyOf": [{"type": "string"}, source]},
        ),
        "ids": {"anyOf": [ids, _list_of(ids)]},
        "test": _group(
            "name", name=_SCALAR, given=_ref("facts"), expect=_ref("facts"), fired=_ref("ids"), not_fired=_ref("ids")
        ),
    }
    sections = _group(
        job={"enum": JOBS},
        facts={"type": "object", "additionalProperties": {"anyOf": [{"type": "string"}, fact]}},
        sources={"type": "object"},
        rules=_list_of(_ref("rule")),
        tests=_list_of(_ref("test")),
        disable=_ref("ids"),
    )
    entry = {"anyOf": [_ref("rule"), _ref("test")]}
    return {"title": "Rule file", "anyOf": [sections, _list_of(entry), entry], "$defs": definitions}

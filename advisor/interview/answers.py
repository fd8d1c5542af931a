"""Answers as they were typed, by dotted key, and the file that holds them. None is "I don't know"."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

import yaml

from advisor.common.documents import Document, parse_document
from advisor.common.errors import Fault, InputError
from advisor.common.files import check_size
from advisor.common.model import Key, dotted_keys
from advisor.common.syntax import MAX_BYTES, parse_value
from advisor.common.values import is_blank, quoted, squash
from advisor.inputs.inquiry import Inquiry
from advisor.inputs.observation import Observation
from advisor.knowledge.questions import TASKS, Task

Answers = dict[str, Any]

_HEAD = "# Written by the interview of Bevel Advisor, which rewrites it at each answer. Job: {task}{state}\n"
_OWN = re.compile(rf"# Written by the interview of Bevel Advisor[^\n]* Job: ({'|'.join(TASKS)})(, finished)?\r?\n")


class Saved(NamedTuple):
    task: Task
    answers: Answers
    own: bool = False
    """The interview wrote this file, and may write it again."""
    finished: bool = False
    origin: Document | None = None
    """The file's name and lines, to place a fault."""


def model_of(task: Task) -> type[Inquiry] | type[Observation]:
    return Observation if task == "diagnose" else Inquiry


@cache
def keys_for(task: Task) -> dict[str, Key]:
    return {name: key for name, key in dotted_keys(model_of(task)).items() if name != "facts"}


@cache
def _spellings(task: Task) -> dict[str, str]:
    return {squash(name): name for name in keys_for(task)}


def flattened(task: Task, data: Mapping[Any, Any]) -> Answers:
    """Under the keys' own spellings. A key that is not known, or is given twice, stays as typed, to be refused."""
    answers: Answers = {}
    groups = {squash(name[:at]) for name in keys_for(task) for at, char in enumerate(name) if char == "."} | {"facts"}
    for typed, value in _leaves("", data, groups):
        head, dot, fact = typed.partition(".")
        key = f"facts.{fact.strip()}" if dot and squash(head) == "facts" else _spellings(task).get(squash(typed), typed)
        if answers.get(key) is None:
            answers[key] = None if is_blank(value) else value
        elif not is_blank(value):
            answers[f"{typed} "] = value
    return answers


def _leaves(prefix: str, data: Mapping[Any, Any], groups: set[str]) -> Iterator[tuple[str, Any]]:
    for name, value in data.items():
        key = f"{prefix}{name}"
        if squash(key) not in groups or not (isinstance(value, Mapping) or is_blank(value)):
            yield key, value
        elif isinstance(value, Mapping):
            yield from _leaves(f"{key}.", value, groups)


def as_text(value: Any) -> str:
    """An answer on one line, which `from_text` reads back."""
    if isinstance(value, list | tuple) and not any(isinstance(entry, Mapping) for entry in value):
        return "; ".join(map(str, value))
    if isinstance(value, list | tuple | Mapping):
        return str(yaml.dump(value, Dumper=_AsTyped, default_flow_style=True, width=MAX_BYTES, **_STYLE)).strip()
    return "" if value is None else ("yes" if value else "no") if isinstance(value, bool) else str(value)


def from_text(task: Task, field: str, typed: str | None) -> Any:
    if typed is None or is_blank(typed):
        return None
    text = typed.replace("\r\n", "\n").encode("utf-8", "replace").decode().strip()
    if field in keys_for(task) and keys_for(task)[field].model:
        return parse_value(text, field)
    return text


def dump(task: Task, answers: Answers, *, finished: bool = False) -> bytes:
    """An ordinary inquiry or observation, whose first line names the job."""
    nested: dict[str, Any] = {}
    for key, value in answers.items():
        *path, name = key.split(".") if key in keys_for(task) else key.split(".", key.startswith("facts."))
        group = nested
        for step in path:
            group = group.setdefault(step, {})
        group[name] = "unknown" if value is None else value
    head = _HEAD.format(task=task, state=", finished" if finished else "")
    data = (head + (yaml.dump(nested, Dumper=_AsTyped, width=120, **_STYLE) if nested else "")).encode()
    check_size(len(data), MAX_BYTES, "The answers' file")
    return data


def load(data: bytes, name: str, task: Task | None = None) -> Saved:
    """The answers in a file, or in one of this program's PDF reports. They are not yet checked."""
    if data.startswith(b"%PDF-") or name.lower().endswith(".pdf"):
        from advisor.report.embedded import read_embedded

        given, result = read_embedded(data, name)
        task = task or ("diagnose" if "verdict" in result else "check" if result.get("job") == "check" else "advise")
        return Saved(task, flattened(task, given), origin=Document(None, name))
    document = parse_document(data, name)
    mapping = mapping_of(document)
    own = _OWN.match(data[:200].decode("utf-8-sig", "replace"))
    task = task or next((each for each in TASKS if own and own[1] == each), None) or task_of(mapping)
    return Saved(task, flattened(task, mapping), bool(own) or not data.strip(), bool(own and own[2]), document)


def mapping_of(document: Document) -> dict[str, Any]:
    if document.data is not None and not isinstance(document.data, dict):
        message = f"found {quoted(document.data)}. Give keys with their values, such as power and input_speed."
        raise InputError(Fault(message, file=document.name))
    return document.data or {}


def task_of(mapping: Mapping[str, Any]) -> Task:
    """The job that a file's keys suggest."""
    inquiry, observation = flattened("advise", mapping), flattened("diagnose", mapping)
    if len(observation.keys() & keys_for("diagnose")) > len(inquiry.keys() & keys_for("advise")):
        return "diagnose"
    sized = all(inquiry.get(f"gears.{key}") for key in ("pinion_teeth", "gear_teeth", "face_width"))
    return "check" if sized or inquiry.get("gears.part") else "advise"


class _AsTyped(yaml.SafeDumper):
    def ignore_aliases(self, data: Any) -> bool:
        return True


_STYLE: dict[str, Any] = {"sort_keys": False, "allow_unicode": True}

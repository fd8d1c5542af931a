"""A YAML, JSON or TOML file, and its validation: every fault at once, by file, line and key."""

import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import PurePath
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from advisor.common.errors import Fault, InputError
from advisor.common.files import check_size, decode_text, read_bytes
from advisor.common.numbers import DecimalMark
from advisor.common.syntax import MAX_BYTES, KeyPath, check_limits, dotted, parse_json, parse_toml, parse_yaml
from advisor.common.values import did_you_mean, quoted, squash

M = TypeVar("M", bound=BaseModel)

MAX_FAULTS = 100
_PARSERS = {".yaml": parse_yaml, ".yml": parse_yaml, ".json": parse_json, ".toml": parse_toml}
_FENCE = re.compile(r"^```\w*+ *+$", re.MULTILINE)
_NOT_A_KEY = re.compile(r".*\[.*|str|int|float|bool|none|constrained-\w+")


class Conflicts(ValueError):
    """Raised by a model's validator: keys that contradict others, each with a message."""

    def __init__(self, conflicts: list[tuple[str, str]]) -> None:
        super().__init__(" ".join(f"{key}: {message}" for key, message in conflicts))
        self.conflicts = conflicts


@dataclass
class Document:
    """What a file holds: dicts, lists, scalars as the text that was typed, and None for an empty value."""

    data: Any
    name: str | None = None
    lines: dict[KeyPath, int] = field(default_factory=dict)
    decimal: DecimalMark | None = None
    """The decimal mark of the table of which this is a row."""

    @cached_property
    def _lines_by_spelling(self) -> dict[tuple[str, ...], int]:
        return {_spelling(path): line for path, line in self.lines.items()}

    def line_of(self, path: KeyPath) -> int | None:
        """The line of this key, however it is spelt, or else of the nearest group round it."""
        for end in range(len(path), 0, -1):
            if line := self.lines.get(path[:end]) or self._lines_by_spelling.get(_spelling(path[:end])):
                return line
        return None

    def fault(self, key: str | KeyPath, message: str) -> Fault:
        """A fault at a path, or at a dotted key such as "duty_cycle[2].share"."""
        path = key_path(key) if isinstance(key, str) else key
        return Fault(message, dotted(path) or None, self.name, self.line_of(path))


def key_path(key: str) -> KeyPath:
    parts = re.findall(r"\[(\d{1,6})\]|([^.\[\]]+)", key[:500])
    return tuple(int(index) - 1 if index else name for index, name in parts)


def _spelling(path: KeyPath) -> tuple[str, ...]:
    return tuple(squash(name) for part in path for name in (key_path(part) if isinstance(part, str) else [part]))


def read_document(path: str | os.PathLike[str]) -> Document:
    return parse_document(read_bytes(path, MAX_BYTES), str(path))


def parse_document(data: bytes, name: str) -> Document:
    """The end of `name` gives the format; where it does not, the content does."""
    check_size(len(data), MAX_BYTES, name)
    text = _FENCE.sub("", decode_text(data, name).replace("\xa0", " "))  # As pasted from a web page.
    parser = _PARSERS.get(PurePath(name.lower().removesuffix(".txt")).suffix)
    if parser is None:
        first = next((line for line in map(str.strip, text.split("\n")) if line and not line.startswith("#")), "")
        parser = parse_toml if re.match(r"\[+[\w.]+\]|[\w. \"]+=", first) else parse_yaml
    content, lines = parser(text, name) if text.strip() else (None, {})
    return Document(content, name, lines)


def as_document(source: object) -> Document:
    """The document of a path, or of a mapping that a program made."""
    if isinstance(source, Document):
        return source
    if isinstance(source, str | os.PathLike):
        return read_document(source)
    if not isinstance(source, Mapping):
        raise InputError(f"found {quoted(source)}. Give the path of a file, or a mapping of keys to values.")
    data = dict(source)
    check_limits(data, None)
    return Document(data)


def validate(model: type[M], document: Document) -> M:
    """The document as this model. Raises InputError with every fault in it."""
    try:
        return model.model_validate(
            {} if document.data is None else document.data, context={"decimal": document.decimal}
        )
    except ValidationError as error:
        raise InputError(faults_of(error, model, document)) from None


def faults_of(error: ValidationError, model: type[BaseModel], document: Document) -> list[Fault]:
    details = error.errors(include_url=False)
    faults = []
    for each in details[:MAX_FAULTS]:
        path = tuple(part for part in each["loc"] if not _NOT_A_KEY.fullmatch(str(part)))
        path = each["loc"] if each["type"] == "extra_forbidden" and not path else path
        if isinstance(cause := each.get("ctx", {}).get("error"), Conflicts):
            faults += [document.fault((*path, *key_path(key)), message) for key, message in cause.conflicts]
        else:
            faults.append(document.fault(path, _message(each, model)))
    faults = sorted(dict.fromkeys(faults), key=lambda fault: fault.line or 0)
    if len(details) > MAX_FAULTS:
        faults.append(Fault(f"has {len(details) - MAX_FAULTS:,} more faults.", file=document.name))
    return faults


def _message(error: ErrorDetails, model: type[BaseModel]) -> str:
    found = f"found {quoted(error['input'])}"
    match error["type"]:
        case "value_error" | "assertion_error":
            return str(error["ctx"]["error"])
        case "missing":
            return "is missing."
        case "extra_forbidden":
            return unknown_key(model, error["loc"])
        case "model_type" | "dict_type" | "model_attributes_type":
            return f'{found}. Give a group of keys, each as "key: value" with a space after the colon.'
        case "list_type" | "tuple_type":
            return f"{found}. Give a list."
        case "too_long":
            return f"has {error['ctx']['actual_length']:,} entries, past the limit of {error['ctx']['max_length']:,}."
        case "literal_error":
            choices = re.findall(r"'([^']*)'", error["ctx"]["expected"])
            return f"{found}. Give {error['ctx']['expected']}.{did_you_mean(quoted(error['input']), choices)}"
    return f"{found}. {error['msg']}."


def unknown_key(model: type[BaseModel], path: KeyPath) -> str:
    """Why this key is refused, and which was probably meant."""
    models = [model]
    for part in path[:-1]:
        inner = [
            found
            for each in models
            for name, info in each.model_fields.items()
            if part in (name, info.alias)
            for found in models_in(info.annotation)
        ]
        models = inner or models
    near = [info.alias or name for each in models for name, info in each.model_fields.items()]
    word = squash(path[-1])
    if word in map(squash, near):
        return "is given twice, in two spellings. Keep one."
    elsewhere = [key for key in _dotted_keys(model) if squash(key.rpartition(".")[2]) == word][:2]
    if elsewhere:
        return "does not belong here. Did you mean " + " or ".join(f'"{key}"' for key in elsewhere) + "?"
    return f"is not a known key.{did_you_mean(word, near) or did_you_mean(word, _dotted_keys(model))}"


def models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    """The models that a field's annotation holds."""
    if isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from models_in(argument)


def _dotted_keys(model: type[BaseModel], depth: int = 3) -> Iterator[str]:
    for name, info in model.model_fields.items():
        yield info.alias or name
        for inner in models_in(info.annotation) if depth > 1 else ():
            yield from (f"{name}.{key}" for key in _dotted_keys(inner, depth - 1))

"""The base of every model of what people type."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Annotated, Any, NamedTuple, Self, get_args, get_origin

from pydantic import (
    BaseModel,
    ConfigDict,
    ModelWrapValidatorHandler,
    PrivateAttr,
    ValidationError,
    ValidationInfo,
    model_validator,
)

from advisor.common.documents import Conflicts, Document, key_path, models_in
from advisor.common.errors import Fault
from advisor.common.fields import Reader
from advisor.common.units import System
from advisor.common.values import is_blank, squash


class Key(NamedTuple):
    """One key of a model. It has a `reader` if it holds values, or a `model` if it holds groups of keys."""

    attribute: str
    reader: Reader | None
    model: "type[InputModel] | None"
    is_list: bool
    description: str


class InputModel(BaseModel):
    """Keys may be dotted, in any case and with spaces. An empty value is the same as none."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    @model_validator(mode="wrap")
    @classmethod
    def _read(cls, data: Any, handler: ModelWrapValidatorHandler[Self], info: ValidationInfo) -> Self:
        data = tidy_keys(cls, data) if isinstance(data, Mapping) else data
        if (info.context or {}).get("salvage") and isinstance(data, dict):
            try:
                return handler(data)
            except ValidationError as error:
                faulty = {each["loc"][0] for each in error.errors() if each["loc"]}
                return handler({name: value for name, value in data.items() if name not in faulty})
        model = handler(data)
        if conflicts := list(model.conflicts()):
            raise Conflicts(conflicts)
        return model

    @classmethod
    def salvage(cls, document: Document) -> Self:
        """What can be read of a faulty document, so that it too can be checked. No key may be required."""
        data = document.data if isinstance(document.data, dict) else {}
        return cls.model_validate(data, context={"decimal": document.decimal, "salvage": True})

    def conflicts(self) -> Iterator[tuple[str, str]]:
        """The keys of this group that contradict another of its keys, each with a message."""
        return iter(())

    def all_conflicts(self) -> Iterator[tuple[str, str]]:
        """Those of the groups inside it too."""
        yield from self.conflicts()
        for name, value in self:
            if isinstance(value, InputModel):
                yield from ((f"{name}.{key}", message) for key, message in value.all_conflicts())

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and other.__dict__ == self.__dict__

    def __hash__(self) -> int:
        return hash(tuple(value for value in self.__dict__.values() if not isinstance(value, dict | list)))

    def as_mapping(self, system: System = "metric") -> dict[str, Any]:
        """All that was given, as text with units, which reads back to an equal model."""
        mapping = {}
        for name, key in keys_of(type(self)).items():
            value = getattr(self, key.attribute)
            if value is not None and (written := _write(value, key.reader, system)) not in ({}, []):
                mapping[name] = written
        return mapping

    def given(self, system: System = "metric") -> dict[str, str]:
        """Each dotted key that was given, with its value as the user reads it."""
        shown: dict[str, str] = {}
        for name, key in keys_of(type(self)).items():
            shown.update(_show(name, getattr(self, key.attribute), key.reader, system))
        return shown

    def changed(self, values: Mapping[str, Any]) -> Self:
        """A copy with these dotted keys set, in working units, or taken out by None. Nothing is checked."""
        update: dict[str, Any] = {}
        for dotted_key, value in values.items():
            name, _, rest = dotted_key.partition(".")
            key = keys_of(type(self))[name]
            if rest:
                inner = update.get(key.attribute, getattr(self, key.attribute))
                if key.model:
                    value = (inner or key.model()).changed({rest: value})
                else:
                    value = {fact: text for fact, text in {**inner, rest: value}.items() if text is not None}
            elif value is None:
                value = type(self).model_fields[key.attribute].get_default(call_default_factory=True)
            update[key.attribute] = value
        return self.model_copy(update=update)

    def value_of(self, dotted_key: str) -> Any:
        """The value at a dotted key, in working units, or None."""
        value: Any = self
        for name in dotted_key.split("."):
            if isinstance(value, InputModel):
                value = getattr(value, keys_of(type(value))[name].attribute)
            elif value is not None:
                value = value.get(name)
        return value


class FileModel(InputModel):
    """The whole of a file, which can still place a fault once it has been read."""

    _document: Document | None = PrivateAttr(None)

    def read_from(self, document: Document) -> Self:
        """Remember the file, for `fault`."""
        self._document = Document(None, document.name, document.lines)
        return self

    def fault(self, key: str, message: str) -> Fault:
        """A fault at the file and line of a dotted key."""
        return (self._document or Document(None)).fault(key, message)


@cache
def keys_of(model: type[InputModel]) -> dict[str, Key]:
    keys = {}
    for name, info in model.model_fields.items():
        parts = list(_parts(Annotated[info.annotation, None, *info.metadata]))
        inner = next((each for each in models_in(info.annotation) if issubclass(each, InputModel)), None)
        readers = (
            mark.bound_to(get_args(part)[0])
            for part in parts
            for mark in getattr(part, "__metadata__", ())
            if isinstance(mark, Reader)
        )
        is_list = any(get_origin(part) in (list, tuple) for part in parts)
        keys[info.alias or name] = Key(name, next(readers, None), inner, is_list, info.description or "")
    return keys


def dotted_keys(model: type[InputModel]) -> dict[str, Key]:
    """Every key that takes a value or a list, by its dotted name."""
    found = {}
    for name, key in keys_of(model).items():
        if key.model and not key.is_list:
            found.update({f"{name}.{inner}": each for inner, each in dotted_keys(key.model).items()})
        else:
            found[name] = key
    return found


def _parts(annotation: Any) -> Iterator[Any]:
    yield annotation
    for argument in get_args(annotation):
        yield from _parts(argument)


@cache
def _spellings(model: type[InputModel]) -> dict[str, str]:
    return {squash(name): name for name in keys_of(model)}


def tidy_keys(model: type[InputModel], data: Mapping[Any, Any]) -> dict[str, Any]:
    """The data under the model's own keys, one level down. An unknown or repeated key stays, to be refused."""
    keys, spellings = keys_of(model), _spellings(model)
    tidied: dict[str, Any] = {}
    dotted: list[tuple[str, str, str, Any]] = []
    for typed_key, value in data.items():
        text = str(typed_key).encode("utf-8", "replace").decode()
        head, rest = _split(text)
        name = text if text in keys else spellings.get(squash(text)) if not rest else None
        if rest and squash(head) in spellings:
            dotted += [] if is_blank(value) else [(text, spellings[squash(head)], rest, value)]
        elif name is None:
            tidied[text] = value
        elif not is_blank(value):
            is_text_for_list = keys[name].is_list and not keys[name].model and isinstance(value, str)
            tidied[f"{text} " if name in tidied else name] = split_list(value) if is_text_for_list else value
    numbered: dict[str, dict[int, Any]] = {}
    for text, name, rest, value in dotted:
        if keys[name].is_list:
            index, inner = _split(rest)
            entries = numbered.setdefault(name, {})
            if name in tidied or not (index.isdecimal() and len(index) < 7) or bool(inner) != bool(keys[name].model):
                tidied[text] = value
            elif inner:
                entries.setdefault(int(index), {})[inner] = value
            else:
                entries[int(index)] = value
        elif isinstance(group := tidied.get(name, {}), Mapping):
            tidied[name] = {**group, (f"{rest} " if rest in group else rest): value}
        else:
            tidied[text] = value
    return tidied | {name: [entries[i] for i in sorted(entries)] for name, entries in numbered.items() if entries}


def _split(key: str) -> tuple[str, str]:
    """The first part of a dotted key, and the rest: "duty_cycle[2].share" gives "duty_cycle" and "2.share"."""
    if "." not in key and "[" not in key:
        return key, ""
    head, *rest = [str(part + 1) if isinstance(part, int) else part.strip() for part in key_path(key)] or [key]
    return head, ".".join(rest)


def split_list(text: str) -> list[str]:
    """The entries of a list that is typed in one cell or at one prompt: "40 mm; 140 mm"."""
    parts = re.split(r";|\s+(?:and|to)\s+|,\s|(?<!\d),|(?<=\d{5}),", text.strip().strip("[]")[:10_000])
    return [re.sub(r"""^(["'])(.*)\1$""", r"\2", part.strip()) for part in parts if part.strip()]


def _write(value: Any, reader: Reader | None, system: System) -> Any:
    if isinstance(value, InputModel):
        return InputModel.as_mapping(value, system)
    if isinstance(value, Mapping):
        return {name: _write(entry, reader, system) for name, entry in value.items()}
    if type(value) in (list, tuple):
        return [_write(entry, reader, system) for entry in value]
    return reader.write(value, system) if reader else value


def _show(name: str, value: Any, reader: Reader | None, system: System) -> Iterator[tuple[str, str]]:
    if isinstance(value, InputModel):
        yield from ((f"{name}.{inner}", text) for inner, text in InputModel.given(value, system).items())
    elif isinstance(value, Mapping):
        for inner, entry in value.items():
            yield from _show(f"{name}.{inner}", entry, reader, system)
    elif type(value) in (list, tuple):
        if value and isinstance(value[0], InputModel):
            for number, entry in enumerate(value, 1):
                parts = [f"{inner.replace('_', ' ')} {text}" for inner, text in entry.given(system).items()]
                yield f"{name}[{number}]", ", ".join(parts)
        elif value:
            yield name, "; ".join(reader.show(entry, system) if reader else str(entry) for entry in value)
    elif value is not None:
        yield name, reader.show(value, system) if reader else str(value)

"""YAML, JSON and TOML text to plain data, with the line of every key, and within the limits.

Every scalar stays the text that was typed: a YAML loader would read `no` as false and `3:1` as 181.
"""

import json
import re
import tomllib
from dataclasses import dataclass, field
from typing import Any, NoReturn

import yaml

from advisor.common.errors import Fault, InputError
from advisor.common.files import MEGABYTE
from advisor.common.values import printable

MAX_BYTES = MEGABYTE
MAX_DEPTH = 20
MAX_ENTRIES = 150_000
TOO_DEEP = f"is nested deeper than the limit of {MAX_DEPTH} levels."
TOO_MANY = f"holds more than the limit of {MAX_ENTRIES:,} keys and values."

KeyPath = tuple[str | int, ...]
Parsed = tuple[Any, dict[KeyPath, int]]

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_JSON_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*+"|[{}\[\]\n]|[^\s,:{}\[\]"]+')
_JSON_LENIENCIES = [re.compile(rf'("(?:[^"\\]|\\.)*+"?)|{extra}') for extra in ("//.*", r",(?=\s*+[}\]])")]
"""Comments, and a comma after the last entry."""
_TOML_TEXT = re.compile(r'"""[\s\S]*?"""|\'\'\'[\s\S]*?\'\'\'|"(?:[^"\\\n]|\\.)*+"?|\'[^\'\n]*\'?|#.*')
_TOML_LINE = re.compile(r"""\s*+(\[{0,2})([\w\-. "'()/%]++)[\]=]""")


@dataclass
class _Open:
    """A list or mapping that is still being read."""

    value: Any
    path: KeyPath
    anchor: str | None
    size_before: int
    height: int = 1
    key: str | None = None
    merged: list[Any] = field(default_factory=list)


class _Builder:
    """Builds the data without recursion, and counts its depth and size as if every alias were written out."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.lines: dict[KeyPath, int] = {}
        self.faults: list[Fault] = []
        self.documents: list[Any] = []
        self.stack: list[_Open] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.size = self.entries = 0

    def refuse(self, message: str, line: int) -> NoReturn:
        raise InputError(Fault(message, file=self.name, line=line))

    def wants_key(self) -> bool:
        return bool(self.stack) and isinstance(self.stack[-1].value, dict) and self.stack[-1].key is None

    def _place(self, size: int, height: int, line: int) -> KeyPath:
        self.size += size
        self.entries += 1
        if len(self.stack) + height > MAX_DEPTH:
            self.refuse(TOO_DEEP, line)
        if self.entries > MAX_ENTRIES:
            self.refuse(TOO_MANY, line)
        if self.size > MAX_BYTES:
            self.refuse("is larger than the limit of 1 MB once its aliases are expanded.", line)
        if not self.stack:
            return ()
        top = self.stack[-1]
        if isinstance(top.value, dict):
            return (*top.path, top.key or "")
        self.lines[(*top.path, len(top.value))] = line
        return (*top.path, len(top.value))

    def open(self, value: Any, line: int, anchor: str | None = None) -> None:
        path = self._place(1, 1, line)
        self.stack.append(_Open(value, path, anchor, self.size - 1))
        if len(self.stack) > 1 and isinstance(self.stack[-2].value, dict) and self.stack[-2].key is None:
            self.refuse('has a list or braces where a key belongs. Put text that starts with "{" in quotes.', line)

    def close(self, line: int) -> None:
        done = self.stack.pop()
        for source in done.merged:
            if not isinstance(source, dict):
                self.refuse('"<<" must be followed by a group of keys.', line)
            done.value.update({key: value for key, value in source.items() if key not in done.value})
        if done.anchor:
            self.anchors[done.anchor] = (done.value, self.size - done.size_before, done.height)
        self._attach(done.value, done.height, line)

    def scalar(self, value: str | None, line: int, anchor: str | None = None) -> None:
        size = len(value or "") + 1
        self._place(size, 0, line)
        if anchor:
            self.anchors[anchor] = (value, size, 0)
        self._attach(value, 0, line)

    def alias(self, anchor: str, line: int) -> None:
        if anchor not in self.anchors:
            self.refuse(f"the alias *{anchor[:40]} names nothing above it, or nests itself past the limit.", line)
        value, size, height = self.anchors[anchor]
        self.entries += size // 8 if height else 0
        self._place(size, height, line)
        self._attach(value, height, line)

    def _attach(self, value: Any, height: int, line: int) -> None:
        if not self.stack:
            if value is not None and self.documents:
                self.refuse('holds a second document after "---". Keep one in a file.', line)
            self.documents += [] if value is None else [value]
            return
        top = self.stack[-1]
        top.height = max(top.height, height + 1)
        if isinstance(top.value, list):
            top.value.append(value)
        elif top.key is None:
            if not isinstance(value, str):
                self.refuse("has a value where a key belongs.", line)
            top.key, path = value, (*top.path, value)
            if value in top.value and len(self.faults) < 20:
                message = f"is given twice, here and on line {self.lines.get(path)}. Keep one."
                self.faults.append(Fault(message, dotted(path), self.name, line))
            self.lines[path] = line
        else:
            if top.key == "<<":
                top.merged += value if isinstance(value, list) else [value]
            else:
                top.value[top.key] = value
            top.key = None

    def finish(self) -> Parsed:
        if self.faults:
            raise InputError(self.faults)
        return (self.documents[0] if self.documents else None), self.lines


def dotted(path: KeyPath) -> str:
    """A key as it is named in a message. The entries of a list count from 1."""
    text = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part.strip()[:60]}" for part in path)
    return printable(text.removeprefix("."))


def parse_yaml(text: str, name: str) -> Parsed:
    typed = text
    if "\t" in text:  # YAML forbids a tab in an indent. It stands for the file's own step.
        step = min(map(len, re.findall(r"(?m)^ ++(?=[^\s#])", text)), default=2)
        text = re.sub(r"(?m)^[ \t]++", lambda indent: indent[0].expandtabs(min(step, 8)), text)
    builder = _Builder(name)
    try:
        _read_events(text, builder)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else None
        if (start := getattr(error, "context_mark", None)) and "scanning" in str(getattr(error, "context", "")):
            line = start.line + 1
        problem = getattr(error, "problem", None) or getattr(error, "reason", "")
        if "nesting depth" in str(problem):  # The scanner looks ahead, and may get there first.
            raise InputError(Fault(TOO_DEEP, file=name, line=line)) from None
        hint = 'Write each line as "key: value", indent a group evenly, and put text that holds ": " in quotes.'
        if re.search(r"(?m)^ *+\t", typed) and re.search(r"(?m)^ ++[^\s#]", typed):
            hint = f"Some lines are indented by tabs and others by spaces: use spaces only. {hint}"
        raise InputError(Fault(f"is not valid YAML: {problem}. {hint}", file=name, line=line)) from None
    return builder.finish()


def parse_value(text: str, key: str) -> Any:
    """A list or a group that is typed in one cell or at one prompt. Its faults are placed at the key."""
    try:
        return parse_yaml(text, key)[0]
    except InputError as error:
        raise InputError(Fault(fault.message, key) for fault in error.faults) from None


def _read_events(text: str, builder: _Builder) -> None:
    number_end = -1  # Where the last value in braces ended, if with a digit.
    split_off = False
    for event in yaml.parse(text, Loader=_LOADER):
        start, end = event.start_mark, event.end_mark
        assert start and end, "the parser marks every event"
        line = start.line + 1
        if (tag := getattr(event, "tag", None)) and not re.fullmatch(r"tag:yaml.org,2002:[a-z]+", tag):
            builder.refuse('has a YAML tag, and tags are not read. Put text that starts with "!" in quotes.', line)
        if isinstance(event, yaml.ScalarEvent):
            is_key, value = builder.wants_key(), event.value
            if split_off:
                if value:
                    builder.refuse("has a comma in a number between braces. Put the value in quotes.", line)
                split_off = False
                continue
            if is_key and start.index == number_end + 1 > 0 and value[:1].isdigit() and builder.stack[-1].value:
                group = builder.stack[-1].value  # In braces, YAML cuts "1,450 rpm" at its comma.
                group[next(reversed(group))] = f"{group[next(reversed(group))]},{value}"
                number_end, split_off = end.index, True
                continue
            ends_in_digit = not is_key and not event.style and value[-1:].isdigit()
            number_end = end.index if ends_in_digit and text.startswith(",", end.index) else -1
            builder.scalar(None if value in _NULLS and not event.style and not is_key else value, line, event.anchor)
        elif isinstance(event, yaml.CollectionStartEvent):
            builder.open({} if isinstance(event, yaml.MappingStartEvent) else [], line, event.anchor)
        elif isinstance(event, yaml.CollectionEndEvent):
            builder.close(line)
        elif isinstance(event, yaml.AliasEvent):
            builder.alias(str(event.anchor), line)


def parse_json(text: str, name: str) -> Parsed:
    for leniency in _JSON_LENIENCIES:
        text = leniency.sub(r"\1", text)
    try:
        json.loads(text, parse_int=str, parse_float=str, strict=False)
    except RecursionError:
        raise InputError(Fault(TOO_DEEP, file=name)) from None
    except json.JSONDecodeError as error:
        raise InputError(Fault(f"is not valid JSON: {error.msg}.", file=name, line=error.lineno)) from None
    builder, line = _Builder(name), 1
    for match in _JSON_TOKEN.finditer(text):
        token = match[0]
        if token in ("{", "["):
            builder.open({} if token == "{" else [], line)
        elif token in ("}", "]"):
            builder.close(line)
        elif token.startswith('"'):
            builder.scalar(json.loads(token, strict=False).encode("utf-8", "replace").decode(), line)
        elif token != "\n":
            builder.scalar(None if token == "null" else token, line)
        line += token.count("\n")
    return builder.finish()


def parse_toml(text: str, name: str) -> Parsed:
    bare = _TOML_TEXT.sub("", text)
    if re.search(rf"(?:\.[^.=,\n]*+){{{MAX_DEPTH}}}", bare):  # The parser takes quadratic time over a dotted key.
        raise InputError(Fault(TOO_DEEP, file=name))
    if sum(bare.count(sign) for sign in "=,[.") > MAX_ENTRIES // 2:
        raise InputError(Fault(TOO_MANY, file=name))
    try:
        data = tomllib.loads(text, parse_float=str)
    except RecursionError:
        raise InputError(Fault(TOO_DEEP, file=name)) from None
    except ValueError as error:
        problem, _, place = str(error).partition(" (at ")
        line = int(match[0]) if (match := re.search(r"\d{1,9}", place)) else text.count("\n") + 1
        message = f'is not valid TOML: {problem[:200]}. A value with a unit needs quotes, as in power = "7.5 kW".'
        message = "has a key that is given twice. Keep one." if "overwrite" in problem else message
        raise InputError(Fault(message, file=name, line=line)) from None
    check_limits(data, name)
    return _as_typed(data), _toml_lines(text)


def _as_typed(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _as_typed(entry) for key, entry in value.items()}
    if isinstance(value, list):
        return [_as_typed(entry) for entry in value]
    if isinstance(value, int):
        return str(value).lower() if value.bit_length() < 200 else "inf"
    return str(value)


def _toml_lines(text: str) -> dict[KeyPath, int]:
    lines: dict[KeyPath, int] = {}
    table: KeyPath = ()
    counts: dict[KeyPath, int] = {}
    for number, line in enumerate(text.split("\n"), 1):
        if match := _TOML_LINE.match(line):
            path: KeyPath = tuple(part.strip(" \"'") for part in match[2].split(".")[:MAX_DEPTH])
            if match[1] == "[[":
                lines.setdefault(path, number)
                counts[path] = counts.get(path, -1) + 1
                path = (*path, counts[path])
            table, path = (path, path) if match[1] else (table, (*table, *path))
            lines.setdefault(path, number)
    return lines


def check_limits(data: object, name: str | None) -> None:
    """Refuse data that is too deep or too large, however it was made. One that holds itself is too deep."""
    level, entries = [data], 0
    for _ in range(MAX_DEPTH + 1):
        groups = [group for group in level if isinstance(group, dict | list | tuple)]
        if not groups:
            return
        entries += sum(map(len, groups))
        if entries > MAX_ENTRIES:
            raise InputError(Fault(TOO_MANY, file=name))
        level = [entry for group in groups for entry in (group.values() if isinstance(group, dict) else group)]
    raise InputError(Fault(TOO_DEEP, file=name))


class AsWritten(yaml.SafeDumper):
    """Writes such data back. It knows no types, so it leaves "true" and "1.5" without quotes."""

    yaml_implicit_resolvers = {}

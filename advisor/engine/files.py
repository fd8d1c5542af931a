"""Sorts the entries of rule files, and puts a rule base together from them."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, TypeVar

from advisor.common.documents import Document
from advisor.common.errors import Fault, InputError
from advisor.common.values import squash
from advisor.engine.model import Fact, Place, Rule, Source
from advisor.engine.rulebase import RuleBase
from advisor.engine.syntax import KEYWORDS, RuleReader, mapping, read_fact, refusal, unknown, words

T = TypeVar("T")

MAX_FAULTS = 50
DEFAULT_PRIORITY = -1000  # of the rule that supplies a house fact's `default`
_SECTIONS = ("job", "facts", "rules", "tests", "disable", "sources")
_TEST_KEYS = frozenset(("given", "expect", "fired", "not_fired"))
_KEYWORDS = {squash(word): word for word in (*_SECTIONS, *_TEST_KEYS, "name", *KEYWORDS)}


class Entry(NamedTuple):
    data: Any
    place: Place


@dataclass
class RuleFile:
    """The entries of one file, not yet read."""

    house: bool
    job: Entry | None = None
    facts: dict[str, Entry] = field(default_factory=dict)
    sources: dict[str, Entry] = field(default_factory=dict)
    rules: list[Entry] = field(default_factory=list)
    tests: list[Entry] = field(default_factory=list)
    disable: list[Entry] = field(default_factory=list)


def sort_entries(document: Document, house: bool) -> RuleFile:
    """A file is a list of rules and tests, one rule alone, or a mapping of sections."""
    file, top = RuleFile(house), Place(document)
    data: Any = _respelt(document.data) if house else document.data
    if isinstance(data, list) or (isinstance(data, dict) and ("id" in data or _TEST_KEYS & data.keys())):
        for entry in _entries(data, top):
            is_test = isinstance(entry.data, dict) and "id" not in entry.data and _TEST_KEYS & entry.data.keys()
            (file.tests if is_test else file.rules).append(entry)
        return file
    for section, content in mapping(data or {}, top, "a rule file", _SECTIONS).items():
        place = top / section
        if content is None:
            continue
        if section == "job":
            file.job = Entry(content, place)
        elif section in ("facts", "sources"):
            named = {name: Entry(value, place / name) for name, value in mapping(content, place, section).items()}
            setattr(file, section, named)
        else:
            setattr(file, section, _entries(content, place))
    return file


def _respelt(data: Any) -> Any:
    """The data with each keyword in its own spelling: "At Least" is "at_least"."""
    if isinstance(data, list):
        return [_respelt(item) for item in data]
    if not isinstance(data, dict):
        return data
    respelt: dict[str, Any] = {}
    for key, value in data.items():
        keyword: str = _KEYWORDS.get(squash(key)) or key
        respelt[key if keyword in data or keyword in respelt else keyword] = _respelt(value)
    return respelt


def _entries(data: Any, place: Place) -> list[Entry]:
    return [Entry(item, place / i) for i, item in enumerate(data)] if isinstance(data, list) else [Entry(data, place)]


class Faults(list[Fault]):
    """Gathers faults, so that the user sees them all at once."""

    def attempt(self, read: Callable[..., T], *arguments: Any) -> T | None:
        try:
            return read(*arguments)
        except InputError as error:
            self.extend(error.faults)
            if len(self) >= MAX_FAULTS:
                raise InputError([*self, Fault(f"Stopped after {len(self)} faults.")]) from None
            return None

    def raise_any(self) -> None:
        if self:
            raise InputError(self)


def assemble(files: Iterable[RuleFile], sources: Mapping[str, Source]) -> RuleBase:
    """A house rule replaces the built-in rule of its id. Raises InputError with every fault."""
    files = sorted(files, key=lambda file: file.house)
    faults = Faults()
    facts: dict[str, Fact] = {}
    sources = dict(sources)
    for file in files:
        for name, entry in file.facts.items():
            faults.attempt(_declare, facts, name, entry, file.house)
        for ref, entry in file.sources.items():
            faults.attempt(_add_source, sources, ref, entry)
    faults.raise_any()  # A fact that could not be read would be reported again by each rule that uses it.

    reader = RuleReader(facts, sources)
    rules: dict[str, Rule] = {}
    for file in files:
        for entry in (*_defaults(file, facts), *file.rules):
            faults.attempt(_add_rule, rules, reader, entry, file.house)
    faults.raise_any()

    disabled = set()
    for entry in (entry for file in files for entry in file.disable):
        if isinstance(entry.data, str) and entry.data in rules:
            disabled.add(entry.data)
        else:
            faults.append(entry.place.fault(unknown(entry.data, "the id of a rule", rules), "disable"))
    faults.raise_any()
    kept = (rule for rule in rules.values() if rule.id not in disabled)
    return RuleBase(facts, kept, altered=any(file.house and (file.rules or file.disable) for file in files))


def _declare(facts: dict[str, Fact], name: str, entry: Entry, house: bool) -> None:
    fact = read_fact(name, entry.data, entry.place, house)
    earlier = facts.setdefault(name, fact)
    if (earlier.type, set(earlier.choices)) != (fact.type, set(fact.choices)):
        was = ", ".join(earlier.choices) or earlier.type
        raise refusal(entry.place, f"is declared already, and differently ({was}). Choose another name.", name)
    if earlier.house == house:
        decimals = fact.decimals if earlier.decimals is None else earlier.decimals
        facts[name] = replace(earlier, field=earlier.field or fact.field, decimals=decimals)


def _add_source(sources: dict[str, Source], ref: str, entry: Entry) -> None:
    data = entry.data
    if isinstance(data, dict):
        mapping(data, entry.place, "a source", ("short", "title", "standing", "note"))
        data = data.get("short") or data.get("title")
    if ref in sources and sources[ref].ref:
        raise refusal(entry.place, "is the id of a built-in source. Choose another.", ref)
    sources[ref] = Source("", words(data, entry.place, "the source's title"), "house")


def _defaults(file: RuleFile, facts: Mapping[str, Fact]) -> Iterable[Entry]:
    """A house fact's default is a rule like any other, so that it is listed among the assumptions."""
    for name, entry in file.facts.items():
        if facts[name].house and isinstance(entry.data, dict) and entry.data.get("default") is not None:
            rule = {
                "id": f"default.{name}",
                "then": {name: entry.data["default"]},
                "kind": "assumption",
                "priority": DEFAULT_PRIORITY,
                "reason": f"Not given, so the house's default is used: {{{{ {name} }}}}.",
                "source": "House rules",
            }
            yield Entry(rule, entry.place)


def _add_rule(rules: dict[str, Rule], reader: RuleReader, entry: Entry, house: bool) -> None:
    rule = reader.rule(entry.data, entry.place, house)
    earlier = rules.get(rule.id)
    if earlier and earlier.house == house:
        raise refusal(entry.place, f"this id is taken by the rule in {earlier.place}.", rule.id)
    if earlier:  # A replacement keeps the rank and the kind of the rule that it replaces, unless it gives its own.
        kept = {key: getattr(earlier, key) for key in ("priority", "kind") if rule.written.get(key) is None}
        rule = replace(rule, **kept)
    rules[rule.id] = rule

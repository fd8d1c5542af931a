"""One state of an interview: which question comes next, and what an answer makes of it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any, NamedTuple

from advisor.common.documents import Document, as_document
from advisor.common.errors import Fault, InputError
from advisor.common.model import InputModel
from advisor.common.values import squash
from advisor.design.existing import Library
from advisor.engine.model import Rule
from advisor.interview.answers import Answers, Saved, as_text, flattened, from_text, keys_for, model_of
from advisor.interview.names import names_like
from advisor.interview.question import (
    Question,
    WaitingRule,
    hint_of,
    options_of,
    readable,
    script_of_fact,
    script_of_key,
)
from advisor.interview.situation import situation_of
from advisor.knowledge.machines import find_machine
from advisor.knowledge.questions import Script, Task, plan_of, scripts_of, unlisted_script

_MOST_TYPED = 200_000


class Row(NamedTuple):
    """A line of the review screen."""

    field: str
    label: str
    value: str
    assumed: bool


class Interview:
    """It never changes: an answer gives a new one. Raises InputError for answers that will not do."""

    def __init__(self, task: Task, answers: Mapping[str, Any], library: Library) -> None:
        self.task, self.library = task, library
        self.answers: Answers = flattened(task, as_document(answers).data)
        self.situation = situation_of(task, Document(self.answers), library)
        self.given = self.situation.given

    @classmethod
    def resumed(cls, saved: Saved, library: Library) -> "Interview":
        try:
            return cls(saved.task, saved.answers, library)
        except InputError as error:
            origin = saved.origin or Document(None)
            faults = (each if each.file else origin.fault(each.key or "", each.message) for each in error.faults)
            raise InputError(faults) from None

    @cached_property
    def scripts(self) -> dict[str, Script]:
        """Those written for this job, and one for each other fact that a house's rule reads. The house's come last."""
        scripts, rules = dict(scripts_of(self.task)), self.library.rules
        read = [rules.facts[name] for rule in rules.rules.values() if rule.house for name in rule.reads]
        for fact in sorted(read, key=lambda fact: fact.house):
            derived = any(rule.kind != "assumption" for rule in rules.concluded_by.get(fact.name, ()))
            if fact.house and (fact.question or not derived):
                scripts[f"facts.{fact.name}"] = script_of_fact(fact)
            elif fact.field in keys_for(self.task) and not fact.field.startswith(("gears.", "rating.", "flanks.")):
                scripts.setdefault(fact.field, self._script_of_key(fact.field))
        return scripts

    def script(self, field: str) -> Script:
        return self.scripts.get(field) or self._script_of_key(field)

    def knows(self, field: str) -> bool:
        return field in self.scripts or field in self.answers or field in keys_for(self.task)

    @cached_property
    def missing(self) -> set[str]:
        """The keys without which there is no result."""
        required = (each for each in self.scripts.values() if each.required and self._applies(each))
        return self.situation.missing | {each.field for each in required if self._value(each.field) is None}

    @cached_property
    def pending(self) -> list[str]:
        """The questions that are still to be put, as far as can be told now."""
        pending: list[str] = []
        length = sum(self._is_answered(field) for field, each in self.scripts.items() if each.rank != "offer")
        for field, script in self.scripts.items():
            room = length + len(pending) < plan_of(self.task).usual_length
            second_way = any(script.fills & self.scripts[each].fills for each in pending)
            if self._is_open(script) and not second_way and self._is_needed(script, room):
                pending.append(field)
        return [field for field in pending if self.scripts[field].fills] if self._is_stuck else pending

    @property
    def next_field(self) -> str | None:
        """As the first of `pending`; but a question that was passed over comes again if there is no result without."""
        fallback = (field for field, each in self.scripts.items() if each.fills & self.missing and self._applies(each))
        return next(iter(self.pending), None) or next(fallback, None)

    @property
    def asked(self) -> list[str]:
        """The keys that have been answered, in the order of the questions."""
        places = {key: n for n, each in enumerate(self.scripts.values()) for key in each.also}
        places |= {field: n for n, field in enumerate(self.scripts)}
        return sorted((key for key in self.answers if key in places), key=places.__getitem__)

    def before(self, field: str | None) -> str | None:
        """The question that "back" leads to."""
        asked = self.asked
        return next(reversed(asked[: asked.index(field)] if field in asked else asked), None)

    def question(self, field: str) -> Question:
        script, key = self.script(field), keys_for(self.task).get(field)
        blank = self._without(field)
        waiting, rules = blank._waiting.get(field, []), self.library.rules
        direct = [rule for rule in waiting if field in (rules.facts[name].field for name in rule.reads)]
        listed = sorted(direct or waiting, key=lambda rule: (not rule.house, not rule.then, rule.kind == "note"))
        texts = [readable(rule, rules, blank.situation.facts, self.given.system) for rule in listed]
        why = [text for rule, text in zip(listed, texts, strict=True) if rule.house][:3] or texts[: not script.why]
        quoted = " ".join(f"A rule waits on it: {text}" for text in why)
        return Question(
            field=field,
            text=script.text,
            why=f"{script.why} {quoted}".strip() or (key and key.description) or "It goes into the calculation.",
            label=script.label,
            hint=hint_of(script, key),
            default=blank._default(script),
            find_out=script.find_out,
            options=options_of(script, key),
            several=bool(key and key.is_list and options_of(script, key)),
            rules=tuple(WaitingRule(rule.id, text) for rule, text in zip(listed, texts, strict=True)),
        )

    def names(self, field: str, part: str = "") -> list[str]:
        return names_like(self.script(field), part, self.library.catalogs)

    def answered(self, typed: Mapping[str, str | None]) -> "Interview":
        """With these answers, and without those that they make pointless."""
        answers = dict(self.answers)
        for field, text in typed.items():
            if len(text or "") > _MOST_TYPED:
                raise InputError(Fault(f"is longer than {_MOST_TYPED:,} characters, which is the limit.", field))
            key, value = self._understood(self.script(field), from_text(self.task, field, text))
            if key != field:
                answers.pop(field, None)
            answers[key] = value
        while pointless := self._pointless(answers) - typed.keys():
            answers = {key: value for key, value in answers.items() if key not in pointless}
        return Interview(self.task, answers, self.library)

    def dropped_since(self, earlier: "Interview", field: str) -> list[str]:
        """The keys of the answers that the one to `field` has made pointless."""
        gone = (key for key, value in earlier.answers.items() if value is not None and key not in self.answers)
        return [key for key in gone if key != field]

    def shown(self, field: str) -> str:
        """The answer in words."""
        script, key = self.script(field), keys_for(self.task).get(field)
        text, value = as_text(self.answers.get(field)), self._value(field)
        if script.names in ("driven_machine", "prime_mover") and value:
            machine = find_machine(value, script.names)
            kind = machine.class4.replace("_", " ")
            taken = "" if squash(machine.name) == squash(text) else f'taken as "{machine.name}", '
            return text if machine.name == kind else f"{text} ({taken}{kind})"
        if key and key.model and value:
            return f"{len(value)} {'entry' if len(value) == 1 else 'entries'}"
        if key and key.reader and value is not None and not key.is_list and not script.names:
            return script.options.get(value) or key.reader.show(value, self.given.system)
        return text.replace("_", " ") if options_of(script, key) else text

    def review(self) -> tuple[list[Row], list[Row]]:
        """What has been answered, and what else may be."""
        asked = self.asked
        fields = [*asked, *(key for key in self.answers if key not in asked and self.answers[key] is not None)]
        spare = {key for key, each in self.scripts.items() if each.fills and not each.fills & self.missing}
        spare |= {key for key, each in self.scripts.items() if not self._applies(each)}
        answered = [self._row(key) for key in fields if self.answers[key] is not None or key not in spare]
        others = (key for key, each in self.scripts.items() if self._is_open(each) and key not in spare)
        return answered, [self._row(key) for key in others]

    def _row(self, field: str) -> Row:
        label = self.script(field).label
        if self.answers.get(field) is not None:
            return Row(field, label, self.shown(field), False)
        assumed = self.situation.assumptions.get(field)
        value = assumed.value if assumed and assumed.value != "not known" else ""
        value = self.script(field).options.get(value.replace(" ", "_"), value)
        return Row(field, label, value or ("still needed" if field in self.missing else "not given"), bool(value))

    def _script_of_key(self, field: str) -> Script:
        return unlisted_script(field) or script_of_key(field, keys_for(self.task).get(field))

    def _value(self, field: str) -> Any:
        known = field in keys_for(self.task) or field.startswith("facts.") and field.count(".") == 1
        return self.given.value_of(field) if known else self.answers.get(field)

    def _is_answered(self, field: str) -> bool:
        return field in self.answers or self._value(field) is not None

    def _applies(self, script: Script) -> bool:
        return _holds(script, self.given) and all(self._value(key) is None for key in script.unless)

    def _is_open(self, script: Script) -> bool:
        return not self._is_answered(script.field) and self._applies(script)

    def _is_needed(self, script: Script, room: bool) -> bool:
        if script.fills:
            return bool(script.fills & self.missing)
        rules, waiting = self.library.rules, self._waiting.get(script.field, [])
        if any(rules.facts[name].field == script.field for rule in waiting if rule.house for name in rule.reads):
            return True
        in_play = script.formula in ("always", *self.situation.formulas) if script.formula else bool(waiting)
        return in_play and (script.rank == "ask" or (script.rank == "light" and room))

    @property
    def _is_stuck(self) -> bool:
        """No question is left for something that is missing, so that all the others are in vain."""
        fillable = {key for each in self.scripts.values() if self._is_open(each) for key in each.fills}
        return bool(self.missing - fillable)

    @cached_property
    def _waiting(self) -> dict[str, list[Rule]]:
        """By key, the rules that wait on a question which has not been answered."""
        fields = {field for field, script in self.scripts.items() if self._is_open(script)}
        facts = {fact.name: fact.field for fact in self.library.rules.facts.values() if fact.field in fields}
        waiting: dict[str, list[Rule]] = {}
        for name, rules in self.situation.waiting(facts).items():
            waiting[facts[name]] = list(dict.fromkeys([*waiting.get(facts[name], ()), *rules]))
        return waiting

    def _without(self, field: str) -> "Interview":
        if field in self.answers:
            with suppress(InputError):
                answers = {key: value for key, value in self.answers.items() if key != field}
                pointless = self._pointless(answers)
                return Interview(self.task, {key: answers[key] for key in answers.keys() - pointless}, self.library)
        return self

    def _default(self, script: Script) -> str | None:
        if gaps := script.fills & self.missing:
            order = list(self.scripts)
            later = (self.scripts[key] for key in order[order.index(script.field) + 1 :])
            other = next((each for each in later if each.fills >= gaps and self._applies(each)), None)
            return (script.otherwise or f"You are asked instead: {other.text}") if other else None
        if assumed := self.situation.assumptions.get(script.field):
            return f"Assumed: {assumed.text}"
        return script.otherwise or "It is left open."

    def _understood(self, script: Script, value: Any) -> tuple[str, Any]:
        """The key that the answer belongs under, such as the torque where the power was asked, and its full name."""
        keys = keys_for(self.task)
        if isinstance(value, str) and script.also and any(char.isalpha() for char in value):
            for field in (script.field, *script.also):
                with suppress(ValueError):
                    if reader := keys[field].reader:
                        reader.read(value)
                        return field, value
        if isinstance(value, str) and script.names in ("driven_machine", "prime_mover"):
            try:
                find_machine(value, script.names)
            except ValueError:
                names = self.names(script.field, value)
                if len(names) == 1 and squash(value) in squash(names[0]):
                    return script.field, names[0]
        return script.field, value

    def _pointless(self, answers: Answers) -> set[str]:
        """The answers to questions that applied before these answers, and no longer do."""
        now = model_of(self.task).salvage(Document(answers))
        gone = {key for key, each in self.scripts.items() if _holds(each, self.given) and not _holds(each, now)}
        return {key for key in answers if key in gone or any(key in each for each in self._going_with(gone))}

    def _going_with(self, fields: set[str]) -> Iterator[tuple[str, ...]]:
        for script in map(self.scripts.__getitem__, fields):
            yield script.also
            if script.picture == "flank":
                yield (script.field.rpartition(".")[0] + ".length_severity",)
                if script.field.endswith(".height"):
                    yield (script.field.rpartition(".")[0] + ".shape",)


def _holds(script: Script, given: InputModel) -> bool:
    """Whether the question's `when` holds."""

    def states(key: str) -> set[str]:
        value = given.value_of(key)
        return {"unknown"} if value is None else {str(value), "given" if value else "zero"}

    return all(any(states(key) & set(wanted) for key in keys.split(" or ")) for keys, wanted in script.when.items())

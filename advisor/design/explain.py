"""Follows one conclusion back: an option that lost, a rule, a fact, or a number of the calculation."""

import re
from collections.abc import Iterator

from advisor.common.errors import InputError
from advisor.common.units import format_number, with_unit
from advisor.common.values import did_you_mean, squash
from advisor.design.present import MEMBER_GEOMETRY, sentence
from advisor.design.recommend import Answer
from advisor.engine.outcome import Firing
from advisor.engine.rulebase import RuleBase
from advisor.knowledge.sources import cite
from advisor.results.explanation import Explanation, Link
from advisor.results.findings import Step

_FORMULA_DEPTH = 2
_OTHER_NAMES = {
    "type": "preferred_type", "gear_type": "preferred_type", "hand": "hand.separating",
    "pinion_hand": "hand.separating",    "application_factor": "table_factor",
    "source": "preference", "part": "preference",
}  # fmt: skip
_SYMBOLS = {
    "contact_stress": "sigma_H", "root_stress": "sigma_F", "pitting_safety": "S_H", "bending_safety": "S_F",
    "min_pitting_safety": "S_H", "min_bending_safety": "S_F", "tangential": "F_t", "axial": "F_a", "radial": "F_r",
    "pitch_line_speed": "v_et", "dynamic_factor": "K_v", "mean_normal_module": "m_mn", "gear_diameter": "d_e2",
    "face_contact_ratio": "eps_beta", "transverse_contact_ratio": "eps_a", "resonance_speed": "n_E1",
}  # fmt: skip
_SIZED = ("module", "diametral_pitch", "face_width", "pinion_teeth", "gear_teeth", "capacity")
_SIZING = ("preference", "pitting_target", "bending_target", "least_pinion_teeth", "most_face_share", "table_factor")
_UNIT_ENDING = re.compile(r"_(mm|mpa|nm|n|deg|rpm|m_s|h|w)$")


class Explainer:
    def __init__(self, answer: Answer, rules: RuleBase) -> None:
        self.result, self.outcome, self.rules = answer.result, answer.outcome, rules
        self._firings = {firing.rule.id: firing for firing in self.outcome.fired}
        self._steps = {step.symbol: step for step in reversed(self.result.calculation)}

    def explain(self, topic: str) -> Explanation:
        """Raises InputError, naming what can be asked, for a topic that this result does not hold."""
        for find in (self._option, self._rule, self._number, self._fact):
            if found := find(topic.strip()):
                return Explanation(topic=topic, title=found[0], links=found[1])
        options = [each.option for each in self.result.rejected]
        known = [*options, *self.outcome.facts, *_SYMBOLS, *self._firings, *self._steps]
        some = ", ".join([*options[:3], "type", "finish", "module", "contact_stress", "K_v"])
        raise InputError(
            f'"{topic}" is nothing that this result holds.{did_you_mean(topic, known)} Try one of: {some}.'
        )

    def _option(self, topic: str) -> tuple[str, list[Link]] | None:
        lost = [
            each for each in self.result.rejected if squash(each.option) in (squash(topic), squash(topic) + "steel")
        ]
        links: list[Link] = []
        for each in lost:
            rule = self.rules.rules.get(each.rule)
            links.append(Link(depth=0, kind="option", text=each.text, rule=each.rule, source=rule and rule.source.text))
            # What the rule read of the losing set is in the text; what it read of the inquiry holds for this set too.
            shared = [
                name for name in (rule.reads if rule else ()) if self.rules.facts[name].field or name == "pinion_speed"
            ]
            links += [link for name in shared for link in self._origin(name, 1, set())]
        if lost:
            return f"Why not {lost[0].option.replace('_', ' ')}?", links
        for name in ("preferred_type", "material", "finish", "source"):
            if squash(str(self.outcome.facts.get(name))) in (squash(topic), squash(topic) + "steel"):
                return self._fact(name)
        return None

    def _rule(self, topic: str) -> tuple[str, list[Link]] | None:
        if firing := self._firings.get(_OTHER_NAMES.get(topic, topic)):
            return f"Rule {firing.rule.id}", list(self._behind(firing, 0, set()))
        said = [
            each for each in (*self.result.reasons, *self.result.notes, *self.result.warnings) if each.rule == topic
        ]
        return (
            (f"Rule {topic}", [Link(depth=0, kind="rule", text=e.text, rule=e.rule, source=e.source) for e in said])
            if said
            else None
        )

    def _number(self, topic: str) -> tuple[str, list[Link]] | None:
        *path, key = topic.split(".")
        key = _UNIT_ENDING.sub("", key.lower().replace(" ", "_"))
        stems = _SYMBOLS | {_UNIT_ENDING.sub("", name): symbol for name, symbol in MEMBER_GEOMETRY.items()}
        members = ["1"] if "pinion" in path else ["2"] if "gear" in path else ["", "1", "2"]
        stem = (
            topic
            if any(topic + each in self._steps for each in members)
            else None
            if key in (*_SIZED, "spiral_angle")
            else stems.get(key)
        )
        steps = [self._steps[stem + each] for each in members if stem and stem + each in self._steps]
        if not steps:
            return None
        return steps[0].label.removesuffix(", pinion"), [link for step in steps for link in self._worked(step, 0)]

    def _fact(self, topic: str) -> tuple[str, list[Link]] | None:
        key = squash(_UNIT_ENDING.sub("", topic.rpartition(".")[2]))
        names = {
            squash(text): name
            for name, fact in self.rules.facts.items()
            for text in (fact.label, (fact.field or name).rpartition(".")[2])
            if name in self.outcome.facts
        }
        names |= {squash(name): name for name in self.outcome.facts}
        names |= {squash(name): other for name, other in _OTHER_NAMES.items() if other in self.outcome.facts}
        if key == "capacity":
            return self._number("pitting_safety")
        if (name := names.get(key)) is None:
            return None
        links = list(self._origin(name, 0, set()))
        if name in _SIZED and not self.outcome.flag("checking"):
            seen: set[str] = set()
            links += [link for each in _SIZING if each in self.outcome.facts for link in self._origin(each, 1, seen)]
        return sentence(self.rules.facts[name].label), links

    def _origin(self, name: str, depth: int, seen: set[str]) -> Iterator[Link]:
        """How a fact came to be: a rule's conclusion, an answer, or a computed figure."""
        fact = self.rules.facts[name]
        if name in seen or name not in self.outcome.facts:
            return
        seen.add(name)
        if firing := self.outcome.decided_by(name) or (
            self._firings.get("duty.application-factor") if name == "table_factor" else None
        ):
            yield from self._behind(firing, depth, seen)
        elif depth == 0 or fact.field or fact.type != "bool":
            text = f"{sentence(fact.label)}: {self.outcome.show(name)}"
            answered = fact.field in self.result.given
            yield Link(
                depth=depth,
                kind="answer" if answered else "computed",
                text=text,
                source=f"the inquiry, {fact.field}" if answered else None,
            )
            for key in _RESTS_ON.get(name, ()):
                if key in self.result.given:
                    yield Link(
                        depth=depth + 1, kind="answer", text=f"{key}: {self.result.given[key]}", source="the inquiry"
                    )

    def _behind(self, firing: Firing, depth: int, seen: set[str]) -> Iterator[Link]:
        reason = self.outcome.reason(firing)
        text = reason.text + (f" It overrules {', '.join(reason.overruled)}." if reason.overruled else "")
        kind = "assumed" if firing.rule.kind == "assumption" else "rule"
        yield Link.model_validate(
            {"depth": depth, "kind": kind, "text": text, "rule": reason.rule, "source": reason.source}
        )
        for name in firing.read:
            yield from self._origin(name, depth + 1, seen)

    def _worked(self, step: Step, depth: int) -> Iterator[Link]:
        value = with_unit(format_number(step.value), step.unit)
        formula = f"{step.expression.replace(' ** ', '^').replace('*', '·')} = " if step.expression else ""
        yield Link(
            depth=depth,
            kind="formula",
            text=f"{step.label}: {step.symbol} = {formula}{value}",
            source=cite(step.source) if step.source else None,
        )
        if fact := _FACT_OF_SYMBOL.get(step.symbol):
            yield from self._origin(fact, depth + 1, set())
        for symbol in step.inputs if depth < _FORMULA_DEPTH else ():
            if symbol in self._steps:
                yield from self._worked(self._steps[symbol], depth + 1)


_SPEED = ("input_speed", "output_speed")
_LOAD = ("power", "input_torque", "output_torque", *_SPEED)
_RESTS_ON = {"pinion_speed": _SPEED, "pinion_torque": _LOAD, "power": _LOAD, "gear_ratio": ("ratio", *_SPEED)}
_FACT_OF_SYMBOL = {
    "K_A": "table_factor",
    "K_be": "mounting_factor",
    "T1": "pinion_torque",
    "n1": "pinion_speed",
    "B": "accuracy_grade",
}

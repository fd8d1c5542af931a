"""Finds what a topic means in one result: an option that lost, a rule, a number, a fact, or a key of the JSON."""

import re
from collections.abc import Iterator
from typing import Any

from advisor.common.errors import InputError
from advisor.common.units import format_number
from advisor.common.values import did_you_mean, sentence, squash
from advisor.design.chain import Chain
from advisor.design.present import MEMBER_GEOMETRY
from advisor.design.recommend import Answer
from advisor.engine.rulebase import RuleBase
from advisor.results.explanation import Explanation, Link
from advisor.results.findings import Reason

Found = tuple[str, list[Link]] | None
"""A title and its links."""

_UNIT_ENDING = re.compile(r"_(mm|mpa|nm|n|deg|rpm|m_s|h|w)$")
_RULES = {"hand": "hand.separating", "pinion_hand": "hand.separating"}
_FACTS = {"type": "preferred_type", "gear_type": "preferred_type", "source": "preference", "part": "preference"}
_SYMBOLS = {
    "contact_stress": "sigma_H", "root_stress": "sigma_F", "pitting_safety": "S_H", "bending_safety": "S_F",
    "min_pitting_safety": "S_H", "min_bending_safety": "S_F", "capacity": "S_H", "tangential": "F_t", "axial": "F_a",
    "radial": "F_r", "pitch_line_speed": "v_et", "application_factor": "K_A", "dynamic_factor": "K_v",
    "mean_normal_module": "m_mn", "gear_diameter": "d_e2", "face_contact_ratio": "eps_beta",
    "transverse_contact_ratio": "eps_a", "resonance_speed": "n_E1",
} | {
    _UNIT_ENDING.sub("", key): symbol
    for key, symbol in MEMBER_GEOMETRY.items()
    if key not in ("face_width_mm", "spiral_angle_deg")  # These are chosen, and not worked out.
}  # fmt: skip
_OPTIONS = {"preferred_type": "preferred_type", "material": "material", "finish": "finish", "source": "preference"}
"""The facts whose choices can be asked about, each with the fact that settles it."""
_SIZED = ("module", "diametral_pitch", "face_width", "pinion_teeth", "gear_teeth")
_SIZING = ("preference", "pitting_target", "bending_target", "least_pinion_teeth", "most_face_share", "table_factor")
_TOPICS = {
    "catalog_rating": ("catalog", "stock"),
    "mounting": ("mounting", "bearings", "shaft"),
    "lubrication": ("lubrication",),
}
"""For a part of the design, the topics of the rules that bear on it."""


class Explainer:
    def __init__(self, answer: Answer, rules: RuleBase) -> None:
        self.result, self.outcome, self.rules = answer.result, answer.outcome, rules
        self.chain = Chain(answer, rules)

    def explain(self, topic: str) -> Explanation:
        """Raises InputError, naming what can be asked, for a topic that this result does not hold."""
        finders = (
            self._lost,
            self._choice,
            self._rule,
            self._number,
            self._fact,
            self._assumed,
            self._status,
            self._key,
        )
        for find in finders:
            if found := find(topic.strip()):
                return Explanation(topic=topic, title=found[0], links=found[1])
        options = [each.option for each in self.result.rejected]
        known = [*options, *self.outcome.facts, *self.chain.firings, *self.chain.steps]
        usual = ["status"]
        if self.result.design:
            known, usual = [*known, *_SYMBOLS], ["type", "finish", "module", "contact_stress", "K_v"]
        some = ", ".join([*options[:3], *usual])
        raise InputError(
            f'"{topic}" is nothing that this result holds.{did_you_mean(topic, known)} Try one of: {some}.'
        )

    def _lost(self, topic: str) -> Found:
        lost = [each for each in self.result.rejected if _names(topic, each.option)]
        links: list[Link] = []
        for each in lost:
            rule = self.rules.rules.get(each.rule)
            links.append(Link(depth=0, kind="option", text=each.text, rule=each.rule, source=rule and rule.source.text))
            # What the rule read of the losing set is in the text; what it read of the inquiry holds for this set too.
            for name in rule.reads if rule else ():
                if self.rules.facts[name].field or name == "pinion_speed":
                    links += self.chain.origin(name, 1, set())
        return (f"Why not {lost[0].option.replace('_', ' ')}?", links) if lost else None

    def _choice(self, topic: str) -> Found:
        """An option that won, or that lost without being sized: by what was chosen in its place."""
        for name, settled_by in _OPTIONS.items():
            if any(_names(topic, choice) for choice in self.rules.facts[name].choices):
                if self.result.design is None:
                    return self._status("status")
                found = self._fact(settled_by) or self._fact(name)
                comes_with_part = self.result.design.part and not self.outcome.decided_by(settled_by)
                if found and comes_with_part:
                    found[1].extend(self.chain.origin("preference", 1, set()))
                return found
        return None

    def _rule(self, topic: str) -> Found:
        if firing := self.chain.firings.get(_RULES.get(topic, topic)):
            return f"Rule {firing.rule.id}", list(self.chain.behind(firing, 0, set()))
        links = [_link(each, 0) for each in self._reasons() if each.rule == topic]
        return (f"Rule {topic}", links) if links else None

    def _number(self, topic: str) -> Found:
        path, known = topic.split("."), self.chain.steps
        members = ["1"] if "pinion" in path[:-1] else ["2"] if "gear" in path[:-1] else ["", "1", "2"]
        for stem in filter(None, (topic, _SYMBOLS.get(_bare(topic)))):
            if steps := [known[stem + each] for each in members if stem + each in known]:
                links = [link for step in steps for link in self.chain.worked(step, 0)]
                return steps[0].label.removesuffix(", pinion"), links
        return None

    def _fact(self, topic: str) -> Found:
        facts = self.outcome.facts
        names = {
            squash(text): name
            for name, fact in self.rules.facts.items()
            for text in (fact.label, (fact.field or name).rpartition(".")[2])
            if name in facts
        }
        names |= {squash(name): name for name in facts}
        names |= {squash(other): name for other, name in _FACTS.items() if name in facts}
        if (name := names.get(squash(_bare(topic)))) is None:
            return None
        links = list(self.chain.origin(name, 0, set()))
        if name in _SIZED and not self.outcome.flag("checking"):
            seen: set[str] = set()
            links += [link for each in _SIZING for link in self.chain.origin(each, 1, seen)]
        return sentence(self.rules.facts[name].label), links

    def _assumed(self, topic: str) -> Found:
        """A key that was left out, and has no value of its own."""
        rules = [each.rule for each in self.result.assumptions if _bare(each.field) == _bare(topic)]
        links = [link for rule in dict.fromkeys(rules) if (found := self._rule(rule)) for link in found[1]]
        return (_title(topic), links) if links else None

    def _status(self, topic: str) -> Found:
        if _bare(topic) != "status":
            return None
        links = [Link(depth=0, kind="computed", text=self.result.headline)]
        links += [_link(each, 1) for each in self.result.warnings]
        for each in () if self.result.design else self.result.rejected:
            links.append(Link(depth=1, kind="option", text=f"{sentence(each.option)}: {each.text}", rule=each.rule))
        return f"Status: {self.result.status.replace('_', ' ')}", links

    def _key(self, topic: str) -> Found:
        """Any other figure of the design, with the decisions of its part."""
        design = self.result.design.model_dump(mode="json") if self.result.design else {}
        wanted = [_bare(each) for each in topic.removeprefix("design.").split(".")]
        found = [(path, value) for path, value in _figures(design, ()) if set(wanted) <= set(map(_bare, path))]
        found = [(path, value) for path, value in found if _bare(path[-1]) == wanted[-1]] or found
        links = [Link(depth=0, kind="computed", text=f"{'.'.join(path)}: {value}") for path, value in found]
        topics = {each for path, _ in found for each in _TOPICS.get(path[0], ())}
        links += [_link(each, 1) for each in self.result.reasons if each.topic in topics]
        return (_title(topic), links) if links else None

    def _reasons(self) -> list[Reason]:
        return [*self.result.reasons, *self.result.notes, *self.result.warnings]


def _bare(topic: str) -> str:
    """The last name of a dotted key, without its unit."""
    return _UNIT_ENDING.sub("", topic.rpartition(".")[2].lower().replace(" ", "_"))


def _title(topic: str) -> str:
    return sentence(_bare(topic).replace("_", " "))


def _names(topic: str, option: str) -> bool:
    return squash(option) in (squash(topic), squash(topic) + "steel")


def _link(reason: Reason, depth: int) -> Link:
    return Link(depth=depth, kind="rule", text=reason.text, rule=reason.rule, source=reason.source)


def _figures(value: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], str]]:
    """Each single value under these keys. What only repeats the design as input is left out."""
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            if key not in ("gears", "input", "remedies"):
                yield from _figures(inner, (*path, str(key)))
    elif value is not None:
        yield path, format_number(value) if isinstance(value, float) else str(value)

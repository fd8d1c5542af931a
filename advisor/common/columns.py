"""The key and the unit that a column's header names."""

import difflib
import os
import re
from collections.abc import Mapping
from typing import NamedTuple

from advisor.common.fields import Quantity, Words
from advisor.common.model import InputModel, Key, dotted_keys, keys_of
from advisor.common.units import kind_of_unit
from advisor.common.values import did_you_mean, squash

_BRACKETED = re.compile(r"(.*?)[(\[]((?:[^()\[\]]|\([^()]*\))*)[)\]][\s*:]*")


class Column(NamedTuple):
    header: str
    name: str | None = None
    """The dotted key; None for a column of the user's own."""
    key: Key | None = None
    unit: str = ""


class Headers:
    """Finds the key that a header names."""

    def __init__(self, model: type[InputModel], aliases: Mapping[str, str]) -> None:
        self.keys = dotted_keys(model)
        self.spellings = {squash(alias): name for alias, name in aliases.items() if name in self.keys}
        self.spellings |= {squash(name): name for name in self.keys}
        self.groups = {squash(name) for name, key in keys_of(model).items() if key.model}

    def column(self, header: str) -> Column:
        header = " ".join(header.split())
        text = header[:120]
        if match := _BRACKETED.fullmatch(text):
            readings = [(match[1], match[2].strip())]
        else:  # "power", "power kW", "power_kw", "power in kW"
            cuts = re.finditer(r" in |[ _,/]+", text)
            readings = [(text, "")] + [(text[: cut.start()], text[cut.end() :]) for cut in cuts]
        for words, unit in readings:
            if found := self._find(words.strip()):
                unit = unit if match or kind_of_unit(unit) else unit.replace("_", "/")
                if match or not unit or (isinstance(found[1].reader, Quantity) and kind_of_unit(unit)):
                    return Column(header, *found, unit)
        return Column(header)

    def _find(self, words: str) -> tuple[str, Key] | None:
        if name := self.spellings.get(squash(words)):
            return name, self.keys[name]
        if match := re.fullmatch(r"(.+?)[.\[ ](\d{1,4})\]?(?:[. ](.+))?", words):  # duty_cycle.2.share
            name = self.spellings.get(squash(match[1]))
            if name and (key := self.keys[name]).is_list:
                if not key.model:
                    return None if match[3] else (f"{name}.{int(match[2])}", key._replace(is_list=False))
                for inner, step_key in keys_of(key.model).items():
                    if squash(inner) == squash(match[3] or ""):
                        return f"{name}.{int(match[2])}.{inner}", step_key
        group, _, fact = words.partition(".")
        if fact and squash(group) == "facts" and "facts" in self.keys:
            return f"facts.{fact.strip()}", self.keys["facts"]
        return None

    def misspelt(self, header: str) -> str:
        """Why a header that is no key cannot be taken for one of the user's own, if it cannot."""
        words = re.split(r"[(]|\[(?!\d)", header[:120])[0]
        if "." in words.strip(". ") and squash(re.split(r"[.\[]", words)[0]) in self.groups:
            return f"is not a known key.{did_you_mean(words, self.keys)}"
        for near in difflib.get_close_matches(squash(words), self.spellings, 1, 0.8):
            name, spelling = self.spellings[near], squash(words)
            is_label = isinstance(self.keys[name].reader, Words) and not re.search("machine|mover|material", name)
            if not is_label and _one_slip_apart(spelling, near):
                return f'is not a known key. Did you mean "{name}"? If the column is your own, rename it.'
        return ""


def _one_slip_apart(first: str, second: str) -> bool:
    """One letter wrong, missing, extra, or swapped with the next."""
    start = len(os.path.commonprefix([first, second]))
    first, second = first[start:], second[start:]
    return (
        first[1:] in (second[1:], second) or first == second[1:] or first[1::-1] + first[2:] == second
    ) and not first[:1].isdigit()

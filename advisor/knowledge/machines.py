"""Machines by name, and their load classes."""

import difflib
import re
from functools import cache, lru_cache
from typing import Literal, NamedTuple, cast, get_args

from pydantic import BaseModel

from advisor.common.values import one_of, quoted, read_choice, squash
from advisor.knowledge.tables import load_csv, load_yaml

LoadClass = Literal["uniform", "light_shock", "medium_shock", "heavy_shock"]
Basis = Literal["read", "carried-over", "unconfirmed", "own-judgement", "given"]
Which = Literal["driven_machine", "prime_mover"]

CLASSES: tuple[LoadClass, ...] = get_args(LoadClass)
"""From the mildest to the most severe."""
_FILES = {"driven_machine": "driven-machines.csv", "prime_mover": "prime-movers.csv"}


class Machine(NamedTuple):
    name: str
    class3: LoadClass
    """For the catalogues' own factors."""
    class4: LoadClass
    """For the application factor."""
    bases: tuple[Basis, Basis]
    """Of class3 and of class4; "given" where the user named the class itself."""
    life_h: float | None = None
    assumed: bool = False
    """The name was vague, so the most severe of the rows that it fits was taken."""

    @property
    def ref(self) -> str:
        """The source of class4, in knowledge/sources.yaml."""
        return {"read": "jiang", "unconfirmed": "iso-10300-unconfirmed"}.get(self.bases[1], "own-judgement")


class _Words(BaseModel):
    same_as: dict[str, str]
    empty_words: frozenset[str]
    refused: dict[str, str]


class _Row(NamedTuple):
    machine: Machine
    spellings: frozenset[str]
    nouns: frozenset[str]
    """What the machine is: "conveyor"."""
    words: frozenset[str]


def find_driven_machine(text: str) -> Machine:
    """The machine or load class that the text names. Raises ValueError, with a message for the user, if none."""
    return find_machine(text, "driven_machine")


def find_prime_mover(text: str) -> Machine:
    """As `find_driven_machine`."""
    return find_machine(text, "prime_mover")


@lru_cache(maxsize=1024)
def find_machine(text: str, which: Which) -> Machine:
    try:
        load_class = read_choice(text, CLASSES, {"uniformload": "uniform", "steady": "uniform"})
    except ValueError:
        pass
    else:
        return Machine(load_class.replace("_", " "), load_class, load_class, ("given", "given"))
    for pattern, why in _vocabulary().refused.items():
        if which == "driven_machine" and re.search(pattern, text.lower().replace("-", " ").strip()):
            raise ValueError(f"found {quoted(text)}. {why}")
    rows, words = _rows(which), set(_words(text))
    fitting = [row for row in rows if squash(text) in row.spellings]
    partly = False
    if not fitting and (noun := _noun(text)):
        fitting = [row for row in rows if words <= row.words and words & row.nouns]
        if not fitting:  # Some words are strange, as in "coal conveyor": the noun and the others decide.
            partly, kin = True, [row for row in rows if noun in row.nouns]
            most = max((len(words & row.words) for row in kin), default=0)
            fitting = [row for row in kin if len(words & row.words) == most]
    if not fitting:
        near = one_of([f'"{machine.name}"' for machine in search_machines(text, which)[:3]] or [""])
        raise ValueError(
            f"found {quoted(text)}, which is not a known {which.replace('_', ' ')}. "
            f"Give its load class instead: {one_of(CLASSES)}.{f' Did you mean {near}?' if near else ''}"
        )
    machines = [row.machine for row in fitting]
    worst = max(machines, key=lambda machine: (_severity(machine), machine.life_h or float("inf")))
    lives = [machine.life_h for machine in machines if machine.life_h]
    return worst._replace(
        life_h=max(lives) if len(lives) == len(machines) else None,
        assumed=partly or len(set(map(_severity, machines))) > 1,
    )


def search_machines(part: str, which: str) -> list[Machine]:
    """The machines whose name holds these words, or else words like them; all of them for no words.

    `which` is "driven_machine" or "prime_mover".
    """
    rows, words = _rows("prime_mover" if which.startswith("prime") else "driven_machine"), _words(part)[:8]
    found = [row for row in rows if all(any(own.startswith(word) for own in row.words) for word in words)]
    if not found:
        scores = [sum(bool(difflib.get_close_matches(word, row.words, 1, 0.78)) for word in words) for row in rows]
        found = [row for row, score in zip(rows, scores, strict=True) if score == max(scores) > 0]
    return [row.machine for row in found]


def _severity(machine: Machine) -> tuple[int, int]:
    return CLASSES.index(machine.class4), CLASSES.index(machine.class3)


def _vocabulary() -> _Words:
    return load_yaml("machine-words.yaml", _Words)


def _words(text: str) -> list[str]:
    text = re.sub(r"[-_]", " ", text.lower())
    for pattern, word in _vocabulary().same_as.items():
        text = re.sub(pattern, word, text)
    singular = (re.sub(r"(?<=..[^s])s$", "", word) for word in re.findall(r"\w+", text))
    return [word for word in singular if word not in _vocabulary().empty_words]


def _noun(name: str) -> str | None:
    """The last word before any qualifier: "conveyor" in "belt conveyor for coal"."""
    words = _words(re.split(r"[,(]| for | with | on | in ", name.lower())[0])
    return words[-1] if words else None


@cache
def _rows(which: Which) -> list[_Row]:
    rows = []
    for row in load_csv(_FILES[which]):
        names = [row["name"], *filter(None, row["aliases"].split(";"))]
        machine = Machine(
            row["name"],
            read_choice(row["class3"], CLASSES),
            read_choice(row["class4"], CLASSES),
            (cast(Basis, row["class3_basis"]), cast(Basis, row["class4_basis"])),
            float(row["life_h"]) if row["life_h"] else None,
        )
        heads = [head for name in names for head in name.split(",")[0].split(" or ")]
        nouns = frozenset(noun for head in heads if (noun := _noun(head)))
        words = frozenset(word for name in names for word in _words(name))
        rows.append(_Row(machine, frozenset(map(squash, [row["id"], *names])), nouns, words))
    return rows

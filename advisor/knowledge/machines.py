"""Machines by name, and their load classes."""

import difflib
import re
from contextlib import suppress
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
    """The name was vague, so the roughest ordinary machine that it fits was taken."""

    @property
    def ref(self) -> str:
        """The source of class4, in knowledge/sources.yaml."""
        return {"read": "jiang", "unconfirmed": "iso-10300-unconfirmed"}.get(self.bases[1], "own-judgement")


class _Words(BaseModel):
    same_as: dict[str, str]
    empty_words: frozenset[str]
    class_spellings: dict[str, LoadClass]
    class_in_name: dict[LoadClass, str]
    unusual: dict[str, str]
    refused: dict[str, str]


class _Row(NamedTuple):
    id: str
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
    """A name that fits several rows is taken for the roughest ordinary one. A load class within the name decides."""
    plain = re.sub(r"[-_]", " ", text.lower()).strip()
    for pattern, why in _vocabulary().refused.items():
        if which == "driven_machine" and re.search(pattern, plain):
            raise ValueError(f"found {quoted(text)}. {why}")
    if load_class := _class_named(plain):
        return Machine(load_class.replace("_", " "), load_class, load_class, ("given", "given"))
    fitting, partly = _fitting(text, _rows(which))
    if not fitting:
        near = one_of([f'"{machine.name}"' for machine in search_machines(text, which)[:3]] or [""])
        raise ValueError(
            f"found {quoted(text)}, which is not a known {which.replace('_', ' ')}. "
            f"Give its load class instead: {one_of(CLASSES)}.{f' Did you mean {near}?' if near else ''}"
        )
    unusual = _vocabulary().unusual
    ordinary = [row for row in fitting if row.id not in unusual or re.search(unusual[row.id], plain)]
    machines = [row.machine for row in ordinary or fitting]
    roughest = max(machines, key=lambda machine: (_severity(machine), machine.life_h or float("inf")))
    lives = [machine.life_h for machine in machines if machine.life_h]
    return roughest._replace(
        life_h=max(lives) if len(lives) == len(machines) and not partly else None,
        assumed=partly or len({_severity(row.machine) for row in fitting}) > 1,
    )


def _class_named(plain: str) -> LoadClass | None:
    """The class that the text is, or else the most severe one that it holds: "conveyor with heavy shocks"."""
    with suppress(ValueError):
        return read_choice(plain, CLASSES, _vocabulary().class_spellings)
    named = [name for name, pattern in _vocabulary().class_in_name.items() if re.search(pattern, plain)]
    return max(named, key=CLASSES.index, default=None)


def _fitting(text: str, rows: list[_Row]) -> tuple[list[_Row], bool]:
    """The rows that the name fits, and whether they fit only a part of it."""
    words, noun = set(_words(text)), _noun(text)
    spelt = [row for row in rows if squash(text) in row.spellings]
    if spelt or not noun:
        return spelt, False
    if described := [row for row in rows if words <= row.words and words & row.nouns]:
        return described, False
    kin = [row for row in rows if noun in row.nouns]  # Some words are strange, as in "coal conveyor".
    most = max((len(words & row.words) for row in kin), default=0)
    hinted = [row for row in kin if re.search(_vocabulary().unusual.get(row.id, "(?!)"), text.lower())]
    return [row for row in kin if len(words & row.words) == most or row in hinted], True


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
        rows.append(_Row(row["id"], machine, frozenset(map(squash, [row["id"], *names])), nouns, words))
    return rows

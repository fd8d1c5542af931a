"""Gear materials by class or grade, and their strength at a hardness and a quality."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal

import numpy as np
from pydantic import BaseModel

from advisor.knowledge.tables import load_yaml

Line = tuple[float, float]
Points = tuple[tuple[float, float], ...]
UNRATED = "unrated"


def _between(points: Points, at: float) -> float:
    return float(np.interp(at, [x for x, _ in points], [y for _, y in points]))


class Hardness(BaseModel, frozen=True):
    value: float
    scale: Literal["HB", "HV", "HRC"]

    def __str__(self) -> str:
        return f"{self.value:g} {self.scale}"

    def to(self, scale: str) -> float:
        """In HB or HV."""
        table = _table()
        if scale == self.scale:
            return self.value
        if self.scale == "HRC":
            vickers = _between(table.rockwell_c_to_vickers, self.value)
        else:
            vickers = self.value / table.brinell_per_vickers if self.scale == "HB" else self.value
        return vickers * table.brinell_per_vickers if scale == "HB" else vickers


class RunningIn(BaseModel):
    share: float
    most: tuple[float, float, float]
    over_contact_limit: bool = False


class Group(BaseModel):
    pitting_life: Points
    some_pitting_life: Points | None = None
    root_life: Points
    slip_layer: float | None = None
    root_surface: tuple[float, float, float]
    size: dict[str, float]
    static_notch: dict[str, float]
    running_in: RunningIn


class MaterialClass(BaseModel):
    treatment: str
    words: list[str]
    grade: str
    group: str
    surface_hardened: bool = False
    iron: bool = False
    hardness: Hardness
    scale: str
    range: Line
    yield_strength: float = 0
    modulus: float = 206000
    density: float = 7.86e-6
    contact: dict[str, Line]
    root: dict[str, Line]
    agma: dict[str, tuple[Line, Line]]
    case_depth: dict[str, float] | None = None
    callout: list[str]


class Grade(BaseModel):
    name: str
    also: list[str] = []
    classes: list[str]
    hardness: Hardness | None = None
    deep_hardening: float | None = None


class _Table(BaseModel):
    groups: dict[str, Group]
    slip_layers: Points
    brinell_per_vickers: float
    rockwell_c_to_vickers: Points
    poisson: float
    by_hardness: list[tuple[float, str]]
    strongest: str
    classes: dict[str, MaterialClass]
    grades: list[Grade]
    unrated: list[str]


def _table() -> _Table:
    return load_yaml("materials.yaml", _Table)


def poisson() -> float:
    return _table().poisson


def strongest_material() -> str:
    return _table().strongest


def steel_of_hardness(hardness: Hardness) -> str:
    """The class of steel that is usually this hard."""
    return [kind for least, kind in _table().by_hardness if hardness.to("HV") >= least][-1]


@dataclass(frozen=True)
class Named:
    """What a typed name means. `kind` is a class of knowledge/materials.yaml, or UNRATED."""

    kind: str
    grade: Grade | None = None


def _squash(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


def _bare(text: str) -> str:
    return _squash(re.sub(r"(?i)(?<![a-z])(aisi|sae|astm|din|jis|en(?=[- ]G)|steel)(?![a-z])", "", text))


@cache
def _names() -> dict[str, Named]:
    table = _table()
    names = {_bare(word): Named(kind) for kind, entry in table.classes.items() for word in (kind, *entry.words)}
    for grade in table.grades:
        for name in map(_bare, (grade.name, *grade.also)):
            names[name] = Named(grade.classes[0], grade)
            for kind in grade.classes:
                for word in map(_bare, (table.classes[kind].treatment, *table.classes[kind].words)):
                    names[name + word] = names[word + name] = Named(kind, grade)
    for kind, entry in table.classes.items():
        names.setdefault(_bare(entry.grade + entry.treatment), Named(kind))
    return names


def find_material(name: str) -> Named | None:
    """A class, a grade, or a grade with its treatment, in any spelling."""
    if found := _names().get(_bare(name)):
        return found
    words = re.findall(r"[a-z]+", name.casefold())
    unrated = any(
        word.removesuffix("s") == known.casefold().removesuffix("s") for word in words for known in _table().unrated
    )
    return Named(UNRATED) if unrated else None


def material_names() -> list[str]:
    return [*_table().classes, *(grade.name for grade in _table().grades)]


def material_kinds() -> list[str]:
    return list(_table().classes)


@dataclass(frozen=True, eq=False)
class Material:
    """One member's material, with all that the ratings ask of it."""

    key: str
    """A name that `find_material` reads back to this."""
    name: str
    kind: str
    quality: str
    hardness: Hardness
    too_soft: bool
    """Below the range that the strength data cover."""
    contact_limit: float
    root_limit: float
    agma_contact: float
    agma_root: float
    slip_layer: float
    properties: MaterialClass
    group: Group

    @property
    def brinell(self) -> float:
        return self.hardness.to("HB")

    @property
    def soft_steel(self) -> bool:
        return not (self.properties.surface_hardened or self.properties.iron)


@lru_cache(maxsize=256)
def material(name: str, quality: str, hardness: Hardness | None = None) -> Material:
    """For a name that `find_material` knows and can rate."""
    table, named = _table(), find_material(name)
    assert named is not None
    entry, grade = table.classes[named.kind], named.grade
    usual = grade is not None and named.kind == grade.classes[0]
    hardness = hardness or (grade.hardness if grade and usual else None) or entry.hardness
    level = hardness.to(entry.scale)
    too_soft = level < entry.range[0]
    counted = Hardness.model_validate({"value": min(level, entry.range[1]), "scale": entry.scale})
    grading = "ml" if too_soft and entry.surface_hardened else quality
    # A case far below its hardness is no case: its fixed limits shrink with it.
    share = min(1.0, level / (0.9 * entry.range[0])) if entry.surface_hardened else 1.0

    def at(line: Line, value: float) -> float:
        return (line[0] * value + line[1]) * share

    group = table.groups[entry.group]
    deep = grade.deep_hardening if grade and grading == "mq" else None
    return Material(
        key=named.kind if grade is None else grade.name if usual else f"{grade.name} {entry.treatment}",
        name=f"{grade.name if grade else entry.grade}, {entry.treatment}",
        kind=named.kind,
        quality=quality,
        hardness=hardness,
        too_soft=too_soft,
        contact_limit=at(entry.contact[grading], counted.value),
        root_limit=deep or at(entry.root[grading], counted.value),
        agma_contact=at(entry.agma[grading][0], counted.to("HB")),
        agma_root=at(entry.agma[grading][1], counted.to("HB")),
        slip_layer=group.slip_layer or _between(table.slip_layers, entry.yield_strength),
        properties=entry,
        group=group,
    )

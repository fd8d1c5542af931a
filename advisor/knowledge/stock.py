"""Stock sets, and what is known of each catalogue besides its rows."""

from dataclasses import dataclass
from typing import Literal

from pydantic import BaseModel

from advisor.common.fields import Number, Share
from advisor.inputs.gears import Finish, Hand
from advisor.inputs.readers import Hardness
from advisor.inputs.stock import StockRow
from advisor.knowledge.sources import cite, publication
from advisor.knowledge.tables import load_yaml
from advisor.results.catalog import Procedure
from advisor.results.findings import Reason


@dataclass(frozen=True, kw_only=True)
class StockSet:
    """A pair as a catalogue lists it, in working units. None is a figure that the catalogue does not give."""

    catalog: str
    procedure: Procedure
    """By which its own rating is used; "none" for a set without one."""
    part: str
    type: Literal["straight", "zerol", "spiral"]
    pinion_teeth: int
    gear_teeth: int
    module: float
    face_width: float
    pressure_angle: float
    spiral_angle: float = 0.0
    shaft_angle: float = 90.0
    pinion_hand: Hand | None = None
    material: str
    hardness: Hardness | None = None
    finish: Finish | None = None
    accuracy_grade: int | None = None
    pinion_outside_diameter: float | None = None
    gear_outside_diameter: float | None = None
    pinion_bore: float | None = None
    gear_bore: float | None = None
    pinion_hub_diameter: float | None = None
    gear_hub_diameter: float | None = None
    pinion_length: float | None = None
    gear_length: float | None = None
    pinion_mounting_distance: float | None = None
    gear_mounting_distance: float | None = None
    rated_torque: float | None = None
    """At the pinion, for service factor 1."""
    rated_speed: float | None = None
    rated_powers: tuple[tuple[float, float], ...] = ()
    """Pinion speeds with their powers, as printed."""
    wrong_speeds: tuple[tuple[float, float], ...] = ()
    """The speeds among those whose printed power is too high, each with the excess."""
    assumed: frozenset[str] = frozenset()
    """The fields that are our assumption, and not the catalogue's word."""
    notes: tuple[Reason, ...] = ()
    """One for each assumed figure or doubt."""

    @property
    def ratio(self) -> float:
        return self.gear_teeth / self.pinion_teeth

    def __hash__(self) -> int:
        return hash((self.catalog, self.part))


@dataclass(frozen=True)
class Catalog:
    id: str
    title: str
    ref: str
    """In knowledge/sources.yaml; empty for a house's own."""
    procedure: Procedure
    house: bool
    sets: tuple[StockSet, ...]


class _Note(BaseModel):
    text: str
    at: str | None = None
    """Where the publication says so. A note without it is our own judgement."""


class About(BaseModel):
    """A file of knowledge/catalogs/."""

    title: str
    ref: str
    every_set: StockRow
    spiral_sets: StockRow | None = None
    notes: dict[str, _Note]

    def note(self, name: str, **values: str) -> Reason:
        note = self.notes[name]
        ref = self.ref if note.at else "own-judgement"
        return Reason(
            rule=f"catalog.{'house' if self.ref == 'own-judgement' else self.ref.partition('-')[0]}-{name}",
            text=note.text.format(**values),
            source=cite(ref, note.at or ""),
            ref=ref,
            standing=publication(ref).standing,
            topic="catalog",
        )


class Arrow(About):
    example_set: StockRow
    overload_factor: dict[str, dict[str, Number]]


class _FaceWidth(BaseModel):
    of_cone_distance: Share
    modules: Number


class Paes(About):
    face_width: _FaceWidth
    wrong_columns: dict[str, dict[int, Share]]
    load_factor: dict[int, dict[str, Number]]
    lubrication_factor: dict[str, Number]
    distribution_factor: list[tuple[Number, Number]]


class Chiaravalli(About):
    safety_factor: Number


def arrow() -> Arrow:
    return load_yaml("catalogs/arrow.yaml", Arrow)


def paes() -> Paes:
    return load_yaml("catalogs/paes-308.yaml", Paes)


def chiaravalli() -> Chiaravalli:
    return load_yaml("catalogs/chiaravalli.yaml", Chiaravalli)


def house() -> About:
    return load_yaml("catalogs/house.yaml", About)

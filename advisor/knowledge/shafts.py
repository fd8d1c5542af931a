"""Shaft steels, notches, keys and the proportions of a layout."""

from functools import cache, lru_cache
from typing import Generic, NamedTuple, TypeVar

from pydantic import BaseModel

from advisor.common.units import System
from advisor.knowledge.tables import load_csv, load_yaml

T = TypeVar("T")


class Table(BaseModel, Generic[T]):
    values: dict[str, T]


class Steel(BaseModel):
    key: str
    name: str
    tensile: float
    yield_point: float


class CutOnShaft(BaseModel):
    tensile_per_brinell: float
    core_hardness: dict[str, float]


class Notch(BaseModel):
    bending: float
    torsion: float
    radius: float


class DeepGroove(BaseModel):
    relative_thrust: list[float]
    e: list[float]
    y: list[float]


class Unconfirmed(BaseModel):
    reliability_factor: float
    key_lengths: list[float]
    two_keys: float
    radial_clearance: dict[str, float]
    rim: float


class Proportions(BaseModel):
    running_clearance: dict[str, float]
    housing_wall: dict[str, float]
    back_rim: float
    dish: float
    hub_length: float
    one_key_hub: float
    hub_diameter: float
    rebore: float
    cutter_runout: float
    integral_shaft: float
    integral_member: float
    overhung_hub: float
    shoulder: float
    clumsy_shaft: float
    rear_share: float
    wider_spreads: list[float]
    unlisted_bearing: dict[str, float]
    preload: dict[str, float]
    induced_thrust: float
    pull_directions: int


class ShaftData(BaseModel):
    steels: Table[Steel]
    cut_on_shaft: CutOnShaft
    notches: Table[Notch]
    pull_factors: Table[float]
    deep_groove: DeepGroove
    unconfirmed: Unconfirmed
    proportions: Proportions


class KeySize(NamedTuple):
    standard: str
    shaft_over: float
    shaft_to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float


@cache
def shaft_data() -> ShaftData:
    return load_yaml("shafts.yaml", ShaftData)


@cache
def _key_sizes() -> list[KeySize]:
    return [
        KeySize(row["standard"], *(float(row[f"{column}_mm"]) for column in KeySize._fields[1:]))
        for row in load_csv("keys.csv")
    ]


@lru_cache(maxsize=1024)
def key_size(diameter: float, system: System) -> KeySize | None:
    """The key for a shaft. It is an inch key only on a shaft of whole sixteenths, for a user who works in inches."""
    sixteenths = diameter / 25.4 * 16
    inch = system == "us" and abs(sixteenths - round(sixteenths)) < 1e-6
    for size in _key_sizes():
        if size.standard.startswith("ANSI") == inch and size.shaft_over < round(diameter, 6) <= size.shaft_to:
            return size
    return None

"""The material of each member, as far as the inquiry states or implies it."""

from typing import NamedTuple

from advisor.inputs import readers
from advisor.inputs.gears import Gears
from advisor.knowledge.catalogs import StockSet
from advisor.knowledge.materials import Hardness, Material, material, steel_of_hardness

Materials = tuple[Material, Material]


class Stated(NamedTuple):
    name: str | None
    hardness: Hardness | None


def stated(asked: Gears) -> tuple[Stated, Stated]:
    """Of the pinion and of the gear."""
    return (
        Stated(asked.pinion_material or asked.material, _hardness(asked.pinion_hardness or asked.hardness)),
        Stated(asked.gear_material or asked.material, _hardness(asked.gear_hardness or asked.hardness)),
    )


def implied(asked: Gears) -> tuple[Stated, Stated]:
    """A member without a named material is of the steel that its hardness stands for, or else like its mate."""
    pinion, gear = (
        each._replace(name=steel_of_hardness(each.hardness)) if each.hardness and not each.name else each
        for each in stated(asked)
    )
    return pinion if pinion.name else gear, gear if gear.name else pinion


def custom_materials(asked: Gears, otherwise: str, quality: str) -> Materials:
    pinion, gear = (material(each.name or otherwise, quality, each.hardness) for each in implied(asked))
    return pinion, gear


def stock_materials(asked: Gears, stock: StockSet, quality: str) -> Materials:
    """The catalogue's, with whatever the inquiry knows better."""
    pinion, gear = (
        material(each.name or stock.material, quality, each.hardness or _hardness(stock.hardness))
        for each in stated(asked)
    )
    return pinion, gear


def weaker(materials: Materials) -> Material:
    return min(materials, key=lambda each: each.contact_limit)


def _hardness(typed: readers.Hardness | None) -> Hardness | None:
    return Hardness(value=typed.value, scale=typed.scale) if typed else None

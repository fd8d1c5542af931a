"""The catalogues of stock sets: the published ones, and the house's own."""

import os
import re
from collections.abc import Iterable, Sequence
from functools import cache
from statistics import median
from typing import Any

from advisor.calc import cones
from advisor.common.errors import Fault, InputError
from advisor.common.units import UNITS, format_number, format_quantity
from advisor.common.values import did_you_mean, quoted, squash
from advisor.inputs.stock import StockRow
from advisor.knowledge import stock
from advisor.knowledge.stock import Catalog, StockSet
from advisor.knowledge.tables import load_csv

__all__ = ["Catalog", "StockSet", "find_part", "load_catalogs", "paes_catalog"]

_PUBLISHED = ("arrow", "paes-308", "chiaravalli")

_INCH = float(UNITS["length"]["in"].size)
_LBF_IN = float(UNITS["torque"]["lbf·in"].size)
_DIMENSIONS = {"od": "outside_diameter", "bore": "bore", "hub_dia": "hub_diameter", "length": "length"} | {
    "mounting_distance": "mounting_distance"
}


def load_catalogs(house: Sequence[str | os.PathLike[str]] = ()) -> list[Catalog]:
    """The house's catalogues, from these files, and then the published ones. Raises InputError for a faulty file."""
    own: dict[str, Catalog] = {}
    for path in dict.fromkeys(map(str, house)):
        from advisor.knowledge.house_catalog import read_house_catalog

        catalog = read_house_catalog(path, reserved=_PUBLISHED)
        if own.setdefault(catalog.id, catalog) is not catalog:
            raise InputError(Fault(f'is a second catalogue named "{catalog.id}". Rename one file.', file=path))
    return [*own.values(), _arrow(), paes_catalog(), _chiaravalli()]


def find_part(part: str, catalogs: Iterable[Catalog]) -> StockSet:
    """The first set with this part number, in any case. Raises ValueError, with a message for the user, if none."""
    sets = [each for catalog in catalogs for each in catalog.sets]
    for same in (str.casefold, squash):
        if found := next((each for each in sets if same(each.part) == same(part)), None):
            return found
    hint = did_you_mean(part, [each.part for each in sets[:2000]])
    raise ValueError(f"found {quoted(part)}, which is in none of the catalogues searched.{hint}")


def _fields(*rows: StockRow | None) -> dict[str, Any]:
    return {name: value for row in rows for name, value in row or () if value is not None}


def _cone_distance(module: float, pinion_teeth: int, gear_teeth: int) -> float:
    gear_angle = cones.delta2(90.0, cones.delta1(90.0, gear_teeth / pinion_teeth))
    return float(cones.R_e2(module * gear_teeth, gear_angle))


def _in_both(length: float) -> str:
    return f"{format_quantity(length, 'length', 'us')} ({format_quantity(length, 'length', 'metric')})"


@cache
def _arrow() -> Catalog:
    about = stock.arrow()
    shared = {"catalog": "arrow", "procedure": "arrow", **_fields(about.every_set)}
    made_to_order = (about.note("made-to-order"),)
    sets = [
        StockSet(
            part=f"Arrow-Stan-{row['gear_pitch_dia_in']}-{row['pinion_teeth']}x{row['gear_teeth']}",
            pinion_teeth=int(row["pinion_teeth"]),
            gear_teeth=int(row["gear_teeth"]),
            module=float(row["gear_pitch_dia_in"]) * _INCH / int(row["gear_teeth"]),
            face_width=float(row["face_width_in"]) * _INCH,
            pinion_outside_diameter=float(row["pinion_od_in"]) * _INCH,
            gear_outside_diameter=float(row["gear_od_in"]) * _INCH,
            gear_bore=float(row["bore_in"]) * _INCH,
            pinion_mounting_distance=float(row["pinion_min_mounting_distance_in"]) * _INCH,
            gear_mounting_distance=float(row["gear_mounting_distance_in"] or 0) * _INCH or None,
            rated_torque=float(row["pinion_torque_lbf_in"]) * _LBF_IN,
            notes=made_to_order,
            **shared,
        )
        for row in load_csv("catalogs/arrow-stan.csv")
    ]
    share = median(each.face_width / _cone_distance(each.module, each.pinion_teeth, each.gear_teeth) for each in sets)
    example = _fields(about.example_set)
    module = _INCH / example.pop("diametral_pitch")
    face_width = share * _cone_distance(module, example["pinion_teeth"], example["gear_teeth"])
    note = about.note("face-width-assumed", face_width=_in_both(face_width), share=f"{share * 100:.1f} %")
    small = StockSet(
        module=module, face_width=face_width, assumed=frozenset({"face_width"}), notes=(note,), **example, **shared
    )
    return Catalog("arrow", about.title, about.ref, "arrow", False, (small, *sets))


@cache
def paes_catalog() -> Catalog:
    about = stock.paes()
    sets = []
    for table, wrong in about.wrong_columns.items():
        for row in load_csv(f"catalogs/{table}"):
            module, pinion, gear = float(row["module_mm"]), int(row["pinion_teeth"]), int(row["gear_teeth"])
            face_width = min(
                about.face_width.of_cone_distance * _cone_distance(module, pinion, gear),
                about.face_width.modules * module,
            )
            columns = ((re.fullmatch(r"w_at_(\d+)_rpm", name), watts) for name, watts in row.items())
            sets.append(
                StockSet(
                    catalog="paes-308",
                    procedure="paes",
                    part=f"PAES-m{module:g}-{pinion}x{gear}",
                    pinion_teeth=pinion,
                    gear_teeth=gear,
                    module=module,
                    face_width=face_width,
                    rated_powers=tuple((float(speed[1]), float(watts)) for speed, watts in columns if speed),
                    wrong_speeds=tuple(wrong.items()),
                    assumed=frozenset({"face_width", "hardness", "accuracy_grade"}),
                    notes=(about.note("set-assumed", face_width=format_quantity(face_width, "length", "metric")),),
                    **_fields(about.every_set),
                )
            )
    return Catalog("paes-308", about.title, about.ref, "paes", False, tuple(sets))


@cache
def _chiaravalli() -> Catalog:
    about = stock.chiaravalli()
    hardness, spiral = about.note("hardness-assumed"), about.note("spiral-angle-assumed")
    sets = []
    for row in load_csv("catalogs/chiaravalli-straight.csv") + load_csv("catalogs/chiaravalli-spiral.csv"):
        pinion, gear = int(row["pinion_teeth"]), int(row["gear_teeth"])
        notes, assumed = [hardness], {"hardness", "accuracy_grade"}
        if printed := float(row.get("gear_fatigue_torque_Nm", 0)):
            rated = float(row["gear_torque_at_miter_unit_load_Nm"])
            own = {"type": "straight", "procedure": "chiaravalli", "rated_torque": rated * pinion / gear}
            if rated != printed:
                torques = {"printed": f"{format_number(printed)} N·m", "rated": f"{format_number(rated)} N·m"}
                notes.append(about.note("rating-doubted", **torques))
        else:
            own = {"procedure": "none", **_fields(about.spiral_sets)}
            notes.append(spiral)
            assumed |= {"spiral_angle", "pinion_hand"}
        fields: dict[str, Any] = _fields(about.every_set) | own
        for member in ("pinion", "gear"):
            fields |= {f"{member}_{name}": float(row[f"{member}_{column}_mm"]) for column, name in _DIMENSIONS.items()}
        sets.append(
            StockSet(
                catalog="chiaravalli",
                part=row["id"],
                pinion_teeth=pinion,
                gear_teeth=gear,
                module=float(row["module_mm"]),
                face_width=float(row["face_width_mm"]),
                pressure_angle=float(row["pressure_angle_deg"]),
                assumed=frozenset(assumed),
                notes=tuple(notes),
                **fields,
            )
        )
    return Catalog("chiaravalli", about.title, about.ref, "chiaravalli", False, tuple(sets))

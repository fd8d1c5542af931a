"""A house's own catalogue, from a CSV or XLSX file."""

import re
from collections.abc import Collection, Iterator
from dataclasses import fields
from functools import lru_cache
from pathlib import Path

from advisor.calc import forces
from advisor.common.documents import MAX_FAULTS, validate
from advisor.common.errors import Fault, InputError
from advisor.common.files import unreadable
from advisor.common.sheets import Row
from advisor.common.table import Table, read_table
from advisor.common.values import quoted
from advisor.inputs.inquiry import Inquiry
from advisor.inputs.stock import ALIASES, StockRow
from advisor.knowledge import stock
from advisor.knowledge.consistency import Findings, checks, contradictions, unknown_materials
from advisor.knowledge.rating import rating_tables
from advisor.knowledge.stock import Catalog, StockSet
from advisor.results.catalog import Procedure

_REQUIRED = ("part", "type", "pinion_teeth", "gear_teeth", "module", "face_width", "material")
_FIELDS = {field.name for field in fields(StockSet)}


def read_house_catalog(path: str, reserved: Collection[str] = ()) -> Catalog:
    """Its id is the file's name. Raises InputError with the faults of every row: a set left out would go unnoticed."""
    try:
        status = Path(path).stat()
    except (OSError, ValueError) as error:
        raise unreadable(path, error) from None
    name = re.sub(r"[\W_]+", "-", Path(path).stem.lower()).strip("-") or "house"
    return _read(
        path, f"house-{name}" if name in reserved else name, (status.st_ino, status.st_mtime_ns, status.st_size)
    )


@lru_cache(maxsize=8)
def _read(path: str, name: str, version: tuple[int, ...]) -> Catalog:
    sets: dict[str, tuple[str, StockSet]] = {}
    faults: list[Fault] = []
    for table, row in ((sheet, row) for sheet in _tables(path) for row in sheet.rows()):
        try:
            if each := _stock_set(table, row, name):
                if each.part.casefold() in sets:
                    raise InputError(Fault(f"repeats the part number of {sets[each.part.casefold()][0]}.", "part"))
                where = f" of the sheet {quoted(table.sheet.title)}" if table.name != path else ""
                sets[each.part.casefold()] = f"row {row.number}{where}", each
        except InputError as error:
            faults += [table.placed(fault, row) for fault in error.faults]
            if len(faults) >= MAX_FAULTS:
                break
    if faults or not sets:
        raise InputError(faults or Fault("lists no set.", file=path))
    found = tuple(each for _, each in sets.values())
    procedure: Procedure = "house" if any(each.rated_torque for each in found) else "none"
    return Catalog(name, f'House catalogue "{name}"', "", procedure, True, found)


def _tables(path: str) -> list[Table]:
    """Every sheet that lists sets. One without tooth numbers, such as a price list, is passed over."""
    tables = [read_table(path, StockRow, ALIASES)]
    tables += [read_table(path, StockRow, ALIASES, title) for title in tables[0].other_sheets]
    tables = [each for each in tables if any(column.name == "gear_teeth" for column in each.columns)] or tables[:1]
    for table in tables:
        if len(tables) > 1:
            table.name = f"{path}, sheet {quoted(table.sheet.title)}"
        _check_columns(table)
    return tables


def _check_columns(table: Table) -> None:
    present = {"module" if column.name == "diametral_pitch" else column.name for column in table.columns}
    if lacking := [key for key in _REQUIRED if key not in present]:
        raise InputError(Fault(f"has no column for {', '.join(lacking)}.", file=table.name))
    if not present & {"rated_torque", "rated_gear_torque", "rated_power"}:
        for header in table.own_columns():  # A rating under such a header would be passed over in silence.
            if re.search(r"(?<![a-z])(torque|power|rating)(?![a-z])", header.lower()):
                message = "is not read. Call it rated_torque (the pinion's), rated_gear_torque or rated_power."
                raise InputError(Fault(message, f"column {quoted(header)}", table.name))


def _stock_set(table: Table, row: Row, catalog: str) -> StockSet | None:
    document = table.document(row)
    if not document.data.keys() - {"part"} and sum(bool(cell.strip()) for cell in row.cells) == 1:
        return None  # A heading between groups of sets.
    faults: list[Fault] = []
    try:
        typed = validate(StockRow, document)
    except InputError as error:
        faults, typed = error.faults, StockRow.salvage(document)
    given = {"module" if key == "diametral_pitch" else key for key in document.data}
    faults += [Fault("is missing.", key) for key in _REQUIRED if key not in given]
    faults += [Fault(message, key.removeprefix("gears.")) for key, message in _contradictions(typed)]
    if faults:
        raise InputError(faults)
    about = stock.house()
    defaults = {key: value for key, value in about.every_set if value}
    if typed.type != "straight" and about.spiral_sets:
        defaults["pinion_hand"] = about.spiral_sets.pinion_hand
        defaults |= {"spiral_angle": about.spiral_sets.spiral_angle} if typed.type == "spiral" else {}
    assumed = {key: value for key, value in defaults.items() if getattr(typed, key) is None}
    values = {key: value for key, value in typed if value is not None and key in _FIELDS} | assumed
    values |= {"module": typed.gears().outer_module, "rated_torque": next(_pinion_torques(typed), None)}
    if typed.agma_quality and not typed.accuracy_grade:
        values["accuracy_grade"] = rating_tables().grade_plus_quality - typed.agma_quality
    if typed.type == "straight":
        values["pinion_hand"] = None
    shown = StockRow.model_construct(**assumed).given()
    figures = ", ".join(f"{key.replace('_', ' ')} {text}" for key, text in shown.items())
    note = about.note("figures-assumed", catalog=f'The catalogue "{catalog}"', part=values["part"], figures=figures)
    return StockSet(
        catalog=catalog,
        procedure="house" if values["rated_torque"] else "none",
        assumed=frozenset(assumed),
        notes=(note,) if assumed else (),
        **values,
    )


def _pinion_torques(typed: StockRow) -> Iterator[float]:
    if typed.rated_torque:
        yield typed.rated_torque
    if typed.rated_gear_torque and typed.pinion_teeth and typed.gear_teeth:
        yield typed.rated_gear_torque * typed.pinion_teeth / typed.gear_teeth
    if typed.rated_power and typed.rated_speed:
        yield float(forces.torque(typed.rated_power, typed.rated_speed))


def _contradictions(typed: StockRow) -> Findings:
    inquiry = Inquiry().changed({"gears": typed.gears(), "shaft_angle": typed.shaft_angle})
    yield from contradictions(inquiry)
    yield from unknown_materials(inquiry.gears)
    torques = list(_pinion_torques(typed))
    if torques and min(torques) < max(torques) * (1 - checks().agreement.losses):
        yield "rated_torque" if typed.rated_torque else "rated_power", "disagrees with the row's other rating."

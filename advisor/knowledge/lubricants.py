"""Viscosity grades, and the figures of the heat balance."""

from pydantic import BaseModel

from advisor.knowledge.tables import load_yaml


class Grades(BaseModel):
    at_40: list[float]
    at_100: list[float]


class GradeRow(BaseModel):
    up_to: float
    grades: list[float]


class GradeTable(BaseModel):
    speeds: list[float]
    rows: list[GradeRow]

    def row(self, temperature: float) -> list[float]:
        return next((row for row in self.rows if temperature <= row.up_to), self.rows[-1]).grades


class Heat(BaseModel):
    other_losses: float
    still_air: float
    fan: float
    oil_warming: float
    jet_flow: float
    face_per_jet: float
    bath_volume: float
    tank_minutes: float
    least_dip: float
    density: float


class BoxSize(BaseModel):
    pinion_diameters: float = 0.0
    gear_diameters: float
    plus: float

    def round(self, pinion_diameter: float, gear_diameter: float) -> float:
        return self.pinion_diameters * pinion_diameter + self.gear_diameters * gear_diameter + self.plus


class Estimates(BaseModel):
    friction_temperature: float
    roughness: float
    box_side: BoxSize
    box_depth: BoxSize


class Lubricants(BaseModel):
    grades: Grades
    by_ambient_temperature: GradeTable
    by_oil_temperature: GradeTable
    thickest_grade: float
    kinds: dict[str, str]
    greases: dict[str, str]
    heat: Heat
    estimates: Estimates


def lubricants() -> Lubricants:
    return load_yaml("lubricants.yaml", Lubricants)

"""One row of a catalogue."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from advisor.common.fields import Choice, PositiveLength, Power, Speed, Text, Torque
from advisor.common.model import InputModel
from advisor.inputs.gears import Finish, Gears, Hand
from advisor.inputs.readers import (
    AccuracyGrade,
    AgmaQuality,
    DiametralPitch,
    HardnessValue,
    Module,
    PressureAngle,
    ShaftAngle,
    SpiralAngle,
    Teeth,
)

ALIASES = {
    "part number": "part", "part no": "part", "article": "part", "z1": "pinion_teeth", "z2": "gear_teeth",
    "hand": "pinion_hand", "pinion_torque": "rated_torque", "rated_pinion_torque": "rated_torque",
    "gear_torque": "rated_gear_torque", "pinion_od": "pinion_outside_diameter", "gear_od": "gear_outside_diameter",
} | {f"gears.{key}": key for key in Gears.model_fields}  # fmt: skip
"""Other headers under which a column is read."""


class StockRow(InputModel):
    """A set in a catalogue. It needs a part, a type, both tooth numbers, a size, a face width and a material."""

    part: Text | None = Field(None, description="Your part number for the set.")
    type: Annotated[Literal["straight", "zerol", "spiral"], Choice()] | None = Field(None, description="Of the teeth.")
    pinion_teeth: Teeth | None = None
    gear_teeth: Teeth | None = None
    module: Module | None = Field(None, description="Outer transverse module.")
    diametral_pitch: DiametralPitch | None = Field(None, description="Instead of module.")
    face_width: PositiveLength | None = None
    pressure_angle: PressureAngle | None = None
    spiral_angle: SpiralAngle | None = None
    shaft_angle: ShaftAngle | None = None
    pinion_hand: Annotated[Hand, Choice()] | None = None
    material: Text | None = Field(None, description="A class or a grade, as in an inquiry.")
    hardness: HardnessValue | None = None
    finish: Annotated[Finish, Choice()] | None = None
    accuracy_grade: AccuracyGrade | None = None
    agma_quality: AgmaQuality | None = None
    rated_torque: Torque | None = Field(None, description="At the pinion, for service factor 1.")
    rated_gear_torque: Torque | None = Field(None, description="The same at the gear, instead.")
    rated_power: Power | None = Field(None, description="At rated_speed, instead of a torque.")
    rated_speed: Speed | None = Field(None, description="The pinion speed up to which the rating holds.")
    pinion_outside_diameter: PositiveLength | None = None
    gear_outside_diameter: PositiveLength | None = None
    pinion_bore: PositiveLength | None = None
    gear_bore: PositiveLength | None = None
    pinion_hub_diameter: PositiveLength | None = None
    gear_hub_diameter: PositiveLength | None = None
    pinion_length: PositiveLength | None = None
    gear_length: PositiveLength | None = None
    pinion_mounting_distance: PositiveLength | None = None
    gear_mounting_distance: PositiveLength | None = None

    def gears(self) -> Gears:
        return Gears().model_copy(update={name: getattr(self, name) for name in _OF_GEARS})

    def conflicts(self) -> Iterator[tuple[str, str]]:
        yield from self.gears().conflicts()
        if self.rated_power and not self.rated_speed:
            yield "rated_speed", "is missing. A rated power needs the pinion speed at which it holds."


_OF_GEARS = StockRow.model_fields.keys() & Gears.model_fields.keys()

"""What the user fixes of the shafts and bearings. Positions run from the middle of the face, + away from the apex."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from advisor.common.fields import Angle, Choice, Force, Gap, PositiveLength, Quantity, Text
from advisor.common.model import InputModel

Position = Annotated[float, Quantity("length", at_least=-20_000, at_most=20_000)]
DriveElement = Literal["coupling", "chain", "toothed_belt", "v_belt", "flat_belt"]


class ShaftStep(InputModel):
    start: Position = Field(alias="from")
    end: Position = Field(alias="to")
    diameter: PositiveLength

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.end <= self.start:
            yield "to", 'must be beyond "from".'


class MemberMounting(InputModel):
    style: Annotated[Literal["overhung", "straddle"], Choice()] | None = Field(
        None, description="Both bearings on one side of the teeth, or one on each side."
    )
    bearing_positions: tuple[Position, Position] | None = Field(
        None, description="The two load centres, from the middle of the face; + away from the apex."
    )
    arrangement: Annotated[Literal["indirect", "direct"], Choice()] | None = Field(
        None, description="Back to back (indirect), or face to face (direct)."
    )
    shaft_diameter: PositiveLength | None = Field(None, description="At the bearings.")
    bearings: tuple[Text, Text] | None = Field(None, description="The two designations, in the order of the positions.")
    overhung_load: Force | None = Field(None, description="Side pull of a chain or belt on this shaft.")
    overhung_load_position: Position | None = Field(None, description="Where it acts, measured as the bearings are.")
    overhung_load_angle: Angle | None = Field(None, description="Its direction round the shaft.")
    drive_element: Annotated[DriveElement, Choice((("timingbelt", "toothed_belt"),))] | None = Field(
        None, description="What joins this shaft to its machine."
    )
    pulley_diameter: PositiveLength | None = Field(None, description="Pitch diameter of that pulley or sprocket.")
    preload: Force | None = Field(None, description="Axial preload of the bearing pair.")
    end_play: Gap | None = Field(None, description="Axial play of the bearing pair, instead of preload.")
    shaft_steps: Annotated[tuple[ShaftStep, ...], Field(max_length=50)] | None = Field(
        None, description="A stepped shaft: a list of {from, to, diameter}."
    )
    shaft_material: Text | None = Field(None, description="The shaft's steel.")
    key_length: PositiveLength | None = Field(None, description="Length of the key under the hub.")

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.bearing_positions:
            first, second = self.bearing_positions
            if first == second:
                yield "bearing_positions", "puts both bearings in one place. Give two positions."
            elif self.style == "overhung" and first * second < 0:
                yield "bearing_positions", "has a bearing on each side of the teeth, but the style is overhung."
            elif self.style == "straddle" and first * second > 0:
                yield (
                    "bearing_positions",
                    "has both bearings on one side of the teeth, but the style is straddle. "
                    "A bearing on the side of the apex has a negative position.",
                )
        if self.preload and self.end_play:
            yield "end_play", "cannot go with a preload. Give one of the two."


class MountingInput(InputModel):
    pinion: MemberMounting = Field(default_factory=MemberMounting)
    gear: MemberMounting = Field(default_factory=MemberMounting)

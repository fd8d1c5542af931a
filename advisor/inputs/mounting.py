"""What the user fixes of the shafts and bearings. Positions run from the middle of the face, + away from the apex."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from advisor.common.fields import Angle, Choice, Force, Gap, PositiveLength, Quantity, Text
from advisor.common.model import InputModel

Position = Annotated[float, Quantity("length", at_least=-20_000, at_most=20_000)]
DriveElement = Literal["coupling", "chain", "toothed_belt", "v_belt", "flat_belt", "flat_belt_with_idler"]
LAYOUT_KEYS = ("bearing_positions", "bearings", "shaft_diameter", "shaft_steps", "preload", "end_play", "key_length")
"""The dimensions, bearings and settings that a user can fix of a shaft."""
_STEELS = (("4140", "42crmo4"), ("aisi4140", "42crmo4"), ("1045", "c45"), ("aisi1045", "c45"))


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
    shaft_diameter: PositiveLength | None = Field(
        None, description="Wherever no bearing seat, bore or step makes it otherwise."
    )
    bearings: tuple[Text, Text] | None = Field(None, description="The two designations, in the order of the positions.")
    overhung_load: Force | None = Field(None, description="Side pull of a chain or belt on this shaft.")
    overhung_load_position: Position | None = Field(None, description="Where it acts, measured as the bearings are.")
    overhung_load_angle: Angle | None = Field(
        None, description="Its direction: 0° from the axis toward the mesh, 90° along this member's tangential force."
    )
    drive_element: Annotated[DriveElement, Choice((("timingbelt", "toothed_belt"),))] | None = Field(
        None, description="What joins this shaft to its machine."
    )
    pulley_diameter: PositiveLength | None = Field(None, description="Pitch diameter of that pulley or sprocket.")
    preload: Force | None = Field(None, description="Axial preload of the bearing pair.")
    end_play: Gap | None = Field(None, description="Axial play of the bearing pair, instead of preload.")
    shaft_steps: Annotated[tuple[ShaftStep, ...], Field(max_length=50)] | None = Field(
        None, description="A stepped shaft: a list of {from, to, diameter}."
    )
    shaft_material: Annotated[Literal["42crmo4", "c45"], Choice(_STEELS)] | None = Field(
        None, description="The shaft's steel: 42CrMo4 (AISI 4140) tempered, or C45 (AISI 1045) normalised."
    )
    key_length: PositiveLength | None = Field(None, description="Length of the key under the hub.")

    @property
    def fixes_layout(self) -> bool:
        """Whether a dimension, a bearing or its setting is given, so that a broken limit is this layout's fault."""
        given = self.bearing_positions, self.shaft_diameter, self.bearings, self.key_length, self.preload, self.end_play
        return any(value is not None for value in given)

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
        if self.shaft_steps and not self.bearing_positions:
            yield "shaft_steps", "needs bearing_positions, which say where the steps are carried."
        yield from self._pull_conflicts()

    def _pull_conflicts(self) -> Iterator[tuple[str, str]]:
        belted = self.drive_element not in (None, "coupling")
        if self.overhung_load is None and belted and not self.pulley_diameter:
            yield (
                "drive_element",
                "needs a pulley_diameter, or the overhung_load itself, to give the pull on the shaft.",
            )
        if self.overhung_load is None and self.pulley_diameter and not belted:
            yield "pulley_diameter", "needs a drive_element, such as chain or v_belt, to give the pull on the shaft."
        if self.overhung_load is None and not belted:
            for key in ("overhung_load_position", "overhung_load_angle"):
                if getattr(self, key) is not None:
                    yield key, "describes a pull that is not given. Add overhung_load, or a drive_element."


class MountingInput(InputModel):
    pinion: MemberMounting = Field(default_factory=MemberMounting)
    gear: MemberMounting = Field(default_factory=MemberMounting)

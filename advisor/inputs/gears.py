"""What the user fixes of the gear set."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from advisor.common.fields import Choice, Flag, Gap, PositiveLength, Quantity, Text, Whole
from advisor.common.model import InputModel
from advisor.common.units import format_number
from advisor.inputs.readers import (
    AccuracyGrade,
    AgmaQuality,
    DiametralPitch,
    HardnessValue,
    Module,
    PressureAngle,
    SpiralAngle,
    Teeth,
)

GearType = Literal["straight", "zerol", "spiral", "hypoid"]
Hand = Literal["left", "right"]
Finish = Literal["cut", "lapped", "ground"]

_PitchAngle = Annotated[float, Quantity("angle", above=0, below=180)]
_ToothAngle = Annotated[float, Quantity("angle", at_least=0, at_most=20)]
_Taper = Annotated[Literal["standard", "duplex", "tilted_root_line", "uniform"], Choice((("trl", "tilted_root_line"),))]
_Cutting = Annotated[
    Literal["face_milled", "face_hobbed"], Choice((("facemilling", "face_milled"), ("facehobbing", "face_hobbed")))
]
_ROUNDING = 0.005
"""Two printed figures for one size differ by up to this share."""


class Gears(InputModel):
    """Lengths in mm and angles in degrees. None is "not given": the defaults are rules."""

    source: Annotated[Literal["any", "stock", "custom"], Choice()] | None = Field(
        None, description="Whether a stock set, a set cut to order, or either will do."
    )
    catalog: Text | None = Field(
        None, description="The only catalogue to search: arrow, paes-308, chiaravalli or yours."
    )
    part: Text | None = Field(None, description="A stock set, by its part number.")
    type: Annotated[GearType, Choice()] | None = Field(None, description="The kind of teeth.")
    pinion_teeth: Teeth | None = Field(None, description="Teeth of the smaller member, whichever drives.")
    gear_teeth: Teeth | None = Field(None, description="Teeth of the larger member.")
    module: Module | None = Field(None, description="Outer transverse module; a hypoid's gear.")
    diametral_pitch: DiametralPitch | None = Field(None, description="Teeth per inch of diameter, instead of module.")
    gear_pitch_diameter: PositiveLength | None = Field(None, description="Outer pitch diameter, instead of module.")
    face_width: PositiveLength | None = Field(None, description="Along the pitch cone; a hypoid's gear.")
    pressure_angle: PressureAngle | None = Field(None, description="Normal pressure angle.")
    spiral_angle: SpiralAngle | None = Field(None, description="Mean spiral angle; a hypoid's pinion.")
    pinion_hand: Annotated[Hand, Choice()] | None = Field(None, description="Hand of the pinion's spiral.")
    pinion_pitch_angle: _PitchAngle | None = Field(None, description="Only checked: the tooth numbers fix it.")
    gear_pitch_angle: _PitchAngle | None = Field(None, description="Only checked: the tooth numbers fix it.")
    cutter_radius: PositiveLength | None = Field(None, description="Mean radius of the cutter.")
    cutting: _Cutting | None = Field(None, description="How curved teeth are cut.")
    blade_groups: Annotated[int, Whole(1, 50)] | None = Field(None, description="Of a face-hobbing cutter.")
    taper: _Taper | None = Field(None, description="How the tooth depth changes from heel to toe.")
    addendum_angle: _ToothAngle | None = Field(None, description="The gear's, instead of the taper's own.")
    dedendum_angle: _ToothAngle | None = Field(None, description="The gear's, instead of the taper's own.")
    depth_factor: Annotated[float, Quantity("number", at_least=1, at_most=5)] | None = Field(
        None, description="Mean working depth ÷ mean normal module; usually 2."
    )
    clearance_factor: Annotated[float, Quantity("number", at_least=0, at_most=0.5)] | None = Field(
        None, description="Clearance ÷ mean working depth; usually 0.125."
    )
    profile_shift: Annotated[float, Quantity("number", at_least=-1, at_most=1)] | None = Field(
        None, description="The pinion's profile shift coefficient, x_hm1."
    )
    thickness_modification: Annotated[float, Quantity("number", at_least=-0.5, at_most=0.5)] | None = Field(
        None, description="The pinion's thickness modification coefficient, x_smn."
    )
    backlash: Gap | None = Field(None, description="Outer normal backlash.")
    transverse_backlash: Gap | None = Field(None, description="Outer transverse backlash, instead of backlash.")
    tool_edge_radius: Gap | None = Field(None, description="Edge radius of the tool, for both members.")
    pinion_tool_edge_radius: Gap | None = Field(None, description="The same, for the pinion alone.")
    gear_tool_edge_radius: Gap | None = Field(None, description="The same, for the gear alone.")
    profile_crowning: Annotated[Literal["low", "high"], Choice()] | None = Field(
        None, description="Low as in vehicle axles, or high as in industrial sets."
    )
    crowned: Flag | None = Field(None, description="Whether the teeth are crowned along their length.")
    material: Text | None = Field(None, description='Of both members: a class, or a grade such as "AISI 8620".')
    pinion_material: Text | None = Field(None, description="The same, for the pinion alone.")
    gear_material: Text | None = Field(None, description="The same, for the gear alone.")
    hardness: HardnessValue | None = Field(None, description='Of both flanks: "180 HB", "60 HRC" or "650 HV".')
    pinion_hardness: HardnessValue | None = Field(None, description="The same, for the pinion alone.")
    gear_hardness: HardnessValue | None = Field(None, description="The same, for the gear alone.")
    material_quality: Annotated[Literal["ml", "mq", "me"], Choice()] | None = Field(
        None, description="Quality of the material and its heat treatment, after ISO 6336-5."
    )
    finish: Annotated[Finish, Choice()] | None = Field(None, description="The last operation on the flanks.")
    accuracy_grade: AccuracyGrade | None = Field(None, description="After ISO 17485; lower is finer.")
    agma_quality: AgmaQuality | None = Field(None, description="AGMA quality number, instead; higher is finer.")

    @property
    def outer_module(self) -> float | None:
        """The module in mm, in whichever of the three ways the size was given."""
        return next(iter(self._modules().values()), None)

    def _modules(self) -> dict[str, float]:
        modules = {
            "module": self.module,
            "diametral_pitch": self.diametral_pitch and 25.4 / self.diametral_pitch,
            "gear_pitch_diameter": self.gear_pitch_diameter
            and self.gear_teeth
            and self.gear_pitch_diameter / self.gear_teeth,
        }
        return {key: module for key, module in modules.items() if module}

    def conflicts(self) -> Iterator[tuple[str, str]]:
        if self.pinion_teeth and self.gear_teeth and self.pinion_teeth > self.gear_teeth:
            yield (
                "pinion_teeth",
                f"is {self.pinion_teeth}, more than the gear's {self.gear_teeth}. The pinion is the member with "
                'fewer teeth, whichever drives. Swap the two; if the larger one drives, add "drive: increaser".',
            )
        sizes = list(self._modules().items())
        for key, module in sizes[1:]:
            if abs(module / sizes[0][1] - 1) > _ROUNDING:
                first, this = format_number(sizes[0][1]), format_number(module)
                yield key, f"means a module of {this} mm, but {sizes[0][0]} gives {first} mm. Give the size once."
        if self.type == "straight" and self.spiral_angle:
            yield "spiral_angle", "is not zero, but straight teeth have no spiral. Leave it out, or change the type."
        if self.type == "zerol" and (self.spiral_angle or 0) > 10:
            yield "spiral_angle", "is above 10°, which makes a spiral set and not a Zerol one. Change one of the two."
        if self.type == "spiral" and self.spiral_angle == 0:
            yield "spiral_angle", 'is zero, but the type is spiral. Curved teeth with no spiral are "type: zerol".'
        if self.type == "straight" and self.cutting:
            yield "cutting", "is a way to cut curved teeth, but the type is straight. Leave it out."
        if self.source == "custom":
            for key in ("catalog", "part"):
                if getattr(self, key):
                    yield key, "names stock, but the source is custom. Leave out one of the two."
        if self.accuracy_grade and self.agma_quality and abs(self.accuracy_grade + self.agma_quality - 17) > 1:
            yield "agma_quality", f"is about ISO grade {17 - self.agma_quality}, not {self.accuracy_grade}. Give one."
        if self.backlash and self.transverse_backlash is not None and self.transverse_backlash < self.backlash:
            yield "transverse_backlash", "is less than the normal backlash, which cannot be. Give one of the two."

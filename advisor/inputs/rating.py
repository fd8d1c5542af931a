"""An expert's own figures, each of which replaces one that the rating would work out."""

from typing import Annotated, Literal

from pydantic import Field

from advisor.common.fields import Choice, Flag, Quantity, Stress
from advisor.common.model import InputModel

_Factor = Annotated[float, Quantity("number", at_least=1, at_most=10)]
_Safety = Annotated[float, Quantity("number", at_least=0.1, at_most=20)]
_LifeFactor = Annotated[float, Quantity("number", at_least=0.3, at_most=3)]
_Geometry = Annotated[float, Quantity("number", at_least=0.005, at_most=1)]
_Deviation = Annotated[float, Quantity("roughness", at_least=0, at_most=1000)]
_Roughness = Annotated[float, Quantity("roughness", at_least=0.01, at_most=200)]


class RatingOverrides(InputModel):
    application_factor: _Factor | None = Field(None, description="K_A.")
    mounting_factor: _Factor | None = Field(None, description="K_be.")
    dynamic_factor: _Factor | None = Field(None, description="K_v.")
    min_pitting_safety: _Safety | None = Field(None, description="Least safety factor against pitting, on stress.")
    min_bending_safety: _Safety | None = Field(None, description="Least safety factor against root breakage.")
    pitting: Annotated[Literal["none", "some", "ignored"], Choice((("ignore", "ignored"),))] | None = Field(
        None, description="How much pitting is accepted."
    )
    critical_service: Flag | None = Field(None, description="Rate for service in which a failure is not tolerable.")
    contact_limit: Stress | None = Field(None, description="Endurance limit of the flank, σ_Hlim.")
    root_limit: Stress | None = Field(None, description="Endurance limit of the root, σ_Flim.")
    elastic_modulus: Stress | None = Field(None, description="Young's modulus of both members.")
    pitting_life_factor: _LifeFactor | None = Field(None, description="Z_NT.")
    root_life_factor: _LifeFactor | None = Field(None, description="Y_NT.")
    pinion_pitch_deviation: _Deviation | None = Field(None, description="Single pitch deviation, f_pt.")
    gear_pitch_deviation: _Deviation | None = Field(None, description="Single pitch deviation, f_pt.")
    flank_roughness: _Roughness | None = Field(None, description="Rz of the flanks.")
    root_roughness: _Roughness | None = Field(None, description="Rz of the roots.")
    agma_i: _Geometry | None = Field(None, description="AGMA geometry factor for pitting, I.")
    agma_j_pinion: _Geometry | None = Field(None, description="AGMA geometry factor for bending, J.")
    agma_j_gear: _Geometry | None = Field(None, description="AGMA geometry factor for bending, J.")

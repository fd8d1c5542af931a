"""The factors that the two ratings look up."""

from pydantic import BaseModel

from advisor.knowledge.tables import load_yaml


class _ApplicationFactor(BaseModel):
    source: dict[str, str]
    values: dict[str, dict[str, float]]


class _Agma(BaseModel):
    mounting_factor: tuple[float, float, float]
    crowning_factor: dict[str, float]
    quality_range: tuple[int, int]
    root_life: dict[str, tuple[float, float]]
    reliability_factor: list[tuple[float, float]]


class RatingTables(BaseModel):
    application_factor: _ApplicationFactor
    roughness: dict[str, dict[str, float]]
    rz_per_ra: float
    smooth_flank_up_to: float
    running_in_speeds: tuple[float, float]
    effective_face_share: float
    crowning_exponent: dict[str, float]
    tool_edge_radius: float
    least_tool_edge_radius: float
    rare_peak_cycles: float
    grade_plus_quality: int
    agma: _Agma


def rating_tables() -> RatingTables:
    return load_yaml("rating.yaml", RatingTables)

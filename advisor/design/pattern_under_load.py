"""Where the computed deflection will take the contact mark, by the same model that reads a fitter's pattern."""

import math

import numpy as np

from advisor.knowledge.patterns import Mesh, pattern_figures, response_of
from advisor.results.design import Design
from advisor.results.pattern import FlankName, FlankView, PatternUnderLoad

_DEGREE = {"slight": "slightly", "clear": "clearly", "edge": "far"}
_GEAR_FLANK: dict[str, FlankName] = {"concave": "convex", "convex": "concave", "either": "loaded"}


def estimate(design: Design) -> PatternUnderLoad | None:
    """For the gear's loaded flank in the main direction. None if the displacements are not known."""
    mounting = design.mounting
    if mounting is None:
        return None
    pinion, gear = mounting.pinion_axial_mm, mounting.gear_axial_mm
    offset, turn = mounting.offset_mm, mounting.shaft_angle_change_deg
    if pinion is None or gear is None or offset is None or turn is None:
        return None
    cone = design.geometry.gear.mean_cone_distance_mm
    q = cone / design.cutter_radius_mm if design.cutter_radius_mm and design.type != "straight" else 0.0
    mesh = Mesh(
        hypoid=design.type == "hypoid",
        pinion_teeth=design.pinion_teeth,
        gear_teeth=design.gear_teeth,
        shaft_angle=design.shaft_angle_deg,
        pressure_angle=design.pressure_angle_deg,
        spiral_angle=design.geometry.gear.spiral_angle_deg,
        q=q if q or design.type == "straight" else 1.0,
        face_over_cone=design.face_width_mm / cone,
    )
    flank = _GEAR_FLANK[design.forces.pinion_flank]
    return shifted_mark(mesh, flank, pinion, gear, offset, cone * math.radians(turn))


def shifted_mark(
    mesh: Mesh, flank: FlankName, pinion: float, gear: float, offset: float, turn: float
) -> PatternUnderLoad:
    """`offset` is positive where the load pushes the pinion off the loaded flank, whichever flank that is."""
    figures, response = pattern_figures(), response_of(mesh)
    row, sign = (1, -1) if flank == "concave" else (0, 1)
    errors = np.array([pinion, gear, sign * offset, turn])
    along, up = float(response.along[row] @ errors), float(response.up[row] @ errors)
    ways = [
        f"{_DEGREE[band]} toward the {ends[shift > 0]}"
        for shift, ends in ((along, ("toe", "heel")), (up, ("root", "tip")))
        if (band := figures.band_of(shift)) != "centre"
    ]
    words = " and ".join(ways)
    loaded = figures.loaded_mark
    mark = loaded.model_copy(
        update={"along": min(max(loaded.along + along, 0), 1), "up": min(max(loaded.up + up, 0), 1)}
    )
    return PatternUnderLoad(
        view=FlankView(member="gear", flank=flank, target=figures.mark, mark=mark, words="estimate under load"),
        toward_heel=along,
        toward_tip=up,
        text=(
            f"Estimate: under load the mark on the gear spreads, and the yield of shafts and bearings "
            f"{f'moves it {words}' if ways else 'hardly moves it'}. The housing and the bending of the teeth are not "
            "counted, and the amount may be out by a factor of two or three."
        ),
    )

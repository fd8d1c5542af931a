"""Both blanks as a dimensioned DXF drawing, full size, in the user's units."""

import io
import math
from typing import Any

from advisor.common.errors import InputError
from advisor.common.units import System, convert
from advisor.common.values import sentence
from advisor.report import formats
from advisor.report.blanks import MEMBERS, Member, Shape, shape_of
from advisor.report.svg import Point
from advisor.results.design import Design
from advisor.results.recommendation import Recommendation

_STYLE = "BLANK"
_PARTS = {"OUTLINE": 7, "TEETH": 7, "SECTION": 8, "CENTRE": 1, "DIMENSIONS": 3, "NOTES": 7}  # With their colours.


def render_dxf(result: Recommendation) -> bytes:
    """Each member lies along x, on layers that begin with its name, and its crossing point is a POINT."""
    if result.design is None:
        raise InputError("There is no set to draw, since none meets the duty.")
    from ezdxf.filemanagement import new

    design, system = result.design, result.units
    scale = convert(1, "length", system)[0]
    shapes = {member: shape_of(design, member) for member in MEMBERS}
    text = shapes["gear"].geometry.outer_cone_distance_mm / 40
    document = new("R2010", units=1 if system == "us" else 4)
    document.linetypes.add("CENTER", [scale * text * each for each in (6, 4, -0.75, 0.5, -0.75)])
    decimals, height = 3 if system == "us" else 2, scale * text
    style = {"dimtxt": height, "dimasz": height, "dimexo": height / 2, "dimexe": height / 2, "dimgap": height / 4}
    style |= {"dimdec": decimals, "dimadec": 2, "dimzin": 0, "dimazin": 0, "dimdsep": ord("."), "dimtad": 1}
    document.dimstyles.new(_STYLE, dxfattribs=style | {"dimtih": 0, "dimtoh": 0, "dimlfac": 1})

    start = 0.0
    for member, shape in shapes.items():
        for part, colour in _PARTS.items():
            linetype = "CENTER" if part == "CENTRE" else "Continuous"
            document.layers.add(f"{member.upper()}_{part}", color=colour, linetype=linetype)
        view = _View(document.modelspace(), member, start, scale, text)
        view.draw(shape)
        view.dimension(shape)
        right = view.reach(shape) + 8 * text
        lowest = right * math.sin(math.radians(min(shape.geometry.face_angle_deg, 90)))
        view.write(_notes(design, member, system), -max(lowest, shape.radius) - 4 * text)
        start += max(right + 12 * text, 56 * text)
    document.set_modelspace_vport(scale * max(start, 3 * shapes["gear"].radius), (scale * start / 2, 0))
    stream = io.StringIO()
    document.write(stream)
    return document.encode(stream.getvalue())


def _notes(design: Design, member: Member, system: System) -> list[str]:
    teeth, hand = getattr(design, f"{member}_teeth"), getattr(design, f"{member}_hand")
    notes = [
        f"{member.upper()}: {teeth} teeth, {design.type}" + (f", {hand} hand" if hand else ""),
        sentence(formats.pitch(design.module_mm, design.diametral_pitch, system)),
        f"Dimensions in {'inches' if system == 'us' else 'mm'}. Teeth and material: see the data sheet.",
    ]
    if design.offset_mm:
        notes.append(f"Pinion offset {formats.dimension(design.offset_mm, system)} {design.offset_side} centre.")
    if design.mounting is None:
        return [*notes, "The body behind the teeth is only indicated."]
    if not getattr(design.mounting, member).blank.bore_mm:
        notes.append("Cut on its shaft, of which only the start is drawn.")
    if design.source == "stock":
        notes.append("Stock set: the maker's drawing governs.")
    return [*notes, "Tolerances, keyways and bolt holes are not drawn."]


class _View:
    """One member. Its methods take (distance from the crossing point, signed radius), in mm."""

    def __init__(self, space: Any, member: Member, start: float, scale: float, text: float) -> None:
        self.space, self.member, self.start, self.scale, self.text = space, member, start, scale, text

    def at(self, along: float, radius: float) -> Point:
        return (self.start + along) * self.scale, radius * self.scale

    def layer(self, part: str) -> dict[str, Any]:
        return {"layer": f"{self.member.upper()}_{part}"}

    def line(self, start: Point, end: Point, part: str) -> None:
        self.space.add_line(self.at(*start), self.at(*end), dxfattribs=self.layer(part))

    def draw(self, shape: Shape) -> None:
        section = self.space.add_hatch(dxfattribs=self.layer("SECTION"))
        section.set_pattern_fill("ANSI31", color=8, definition=[[45, (0, 0), self._hatch_step(), []]])
        for side in (1, -1):
            outline = [self.at(along, side * radius) for along, radius in shape.outline]
            self.space.add_lwpolyline(outline, close=bool(shape.bore), dxfattribs=self.layer("OUTLINE"))
            tooth = [self.at(along, side * radius) for along, radius in shape.tooth]
            self.space.add_lwpolyline(tooth, close=True, dxfattribs=self.layer("TEETH"))
            body = [point for point in outline if all(math.dist(point, tip) > 1e-3 * self.scale for tip in tooth[1:3])]
            section.paths.add_polyline_path(body)
            apex, (along, radius) = shape.pitch_line
            self.line(apex, (along, side * radius), "CENTRE")
        for along, radius in (shape.outline[0], shape.outline[-1]) if shape.bore else ():
            self.line((along, radius), (along, -radius), "OUTLINE")
        self.line((-3 * self.text, 0), (shape.back + self.text, 0), "CENTRE")
        self.line((self.reach(shape) - self.text, 0), (self.reach(shape) + 8 * self.text, 0), "CENTRE")
        self.space.add_point(self.at(0, 0), dxfattribs=self.layer("CENTRE"))

    def _hatch_step(self) -> Point:
        step = self.text * self.scale * 0.7
        return -step, step

    def reach(self, shape: Shape) -> float:
        """From the crossing point to the first arc of an angle, which clears the blank and its diameters."""
        farthest = max(math.hypot(*point) for point in shape.outline)
        return max(farthest + 4 * self.text, shape.back + 13 * self.text)

    def dimension(self, shape: Shape) -> None:
        g, step = shape.geometry, 3 * self.text
        crown, heel = shape.tooth[2], shape.pitch_line[1]
        diameters = [*([shape.outline[-1]] if shape.bore else []), heel, crown]
        for index, (along, radius) in enumerate(diameters, 1):
            self._linear((along, -radius), (along, radius), (shape.back + index * step, 0), 90, "%%c<>")
        self._linear((0, 0), crown, (0, shape.radius + step), 0, "<>")
        if distance := shape.mounting_distance:
            face = (distance, max((r for along, r in shape.outline if abs(along - distance) < 1e-3), default=0.0))
            self._linear(crown, face, (0, shape.radius + step), 0, "<>")
            self._linear((0, 0), face, (0, shape.radius + 2 * step), 0, "<> MD")
        cones = (
            ("root", shape.tooth[3], g.root_angle_deg),
            ("pitch", heel, g.pitch_angle_deg),
            ("face", crown, g.face_angle_deg),
        )
        for index, (name, (along, radius), angle) in enumerate(cones):
            apex = along - radius / math.tan(math.radians(angle))
            arc = self.reach(shape) + index * step - apex
            end = (apex + arc * math.cos(math.radians(angle)), -arc * math.sin(math.radians(angle)))
            self.line((along, -radius), end, "DIMENSIONS")
            self.space.add_angular_dim_cra(
                center=self.at(apex, 0),
                radius=arc * self.scale,
                start_angle=-angle,
                end_angle=0,
                distance=0.01 * self.text * self.scale,
                text=f"<> {name}",
                dimstyle=_STYLE,
                dxfattribs=self.layer("DIMENSIONS"),
            ).render()

    def _linear(self, start: Point, end: Point, base: Point, angle: float, text: str) -> None:
        self.space.add_linear_dim(
            base=self.at(*base),
            p1=self.at(*start),
            p2=self.at(*end),
            angle=angle,
            text=text,
            dimstyle=_STYLE,
            dxfattribs=self.layer("DIMENSIONS"),
        ).render()

    def write(self, notes: list[str], top: float) -> None:
        for index, note in enumerate(notes):
            entity = self.space.add_text(note, height=self.text * self.scale, dxfattribs=self.layer("NOTES"))
            entity.set_placement(self.at(0, top - 2 * index * self.text))

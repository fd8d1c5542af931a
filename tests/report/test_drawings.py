import io
import math
from xml.etree import ElementTree

import ezdxf
import pytest

from advisor.common.errors import InputError
from advisor.report.blanks import MEMBERS, shape_of
from advisor.report.dxf import render_dxf
from advisor.report.figures import section

DRAWN = ("stock", "angular", "hypoid", "failing")


@pytest.mark.parametrize("name", DRAWN)
def test_the_dxf_read_back_has_the_data_sheets_diameters_and_angles(results, name):
    result = results[name]
    document = ezdxf.read(io.StringIO(render_dxf(result).decode()))
    assert not document.audit().has_errors
    mm = {1: 25.4, 4: 1.0}[document.units]
    assert (mm == 25.4) == (result.units == "us")
    space = document.modelspace()
    for member in MEMBERS:
        g, layer = getattr(result.design.geometry, member), member.upper()
        toe_root, toe_tip, heel_tip, heel_root = space.query(f'LWPOLYLINE[layer=="{layer}_TEETH"]')[0].vertices()
        crossing = space.query(f'POINT[layer=="{layer}_CENTRE"]')[0].dxf.location
        assert 2 * heel_tip[1] * mm == pytest.approx(g.outside_diameter_mm)
        assert (heel_tip[0] - crossing.x) * mm == pytest.approx(g.crown_to_crossing_mm)
        for toe, heel, angle in ((toe_tip, heel_tip, g.face_angle_deg), (toe_root, heel_root, g.root_angle_deg)):
            assert math.degrees(math.atan2(heel[1] - toe[1], heel[0] - toe[0])) == pytest.approx(angle, abs=0.005)

        dimensions = space.query(f'DIMENSION[layer=="{layer}_DIMENSIONS"]')
        measured = {each.dxf.text: each.get_measurement() for each in dimensions}
        for cone in ("root", "pitch", "face"):
            assert measured[f"<> {cone}"] == pytest.approx(getattr(g, f"{cone}_angle_deg"), abs=1e-6)
        diameters = [each.get_measurement() * mm for each in dimensions if each.dxf.text == "%%c<>"]
        assert diameters[-2:] == pytest.approx([g.pitch_diameter_mm, g.outside_diameter_mm])
        blank = getattr(result.design.mounting, member).blank
        assert measured["<> MD"] * mm == pytest.approx(blank.mounting_distance_mm)


def test_there_is_no_dxf_without_a_set(results):
    with pytest.raises(InputError, match="no set"):
        render_dxf(results["no solution"])


@pytest.mark.parametrize("name", ["stock", "angular", "failing"])
def test_the_two_pitch_cones_are_drawn_in_contact(results, name):
    svg = ElementTree.fromstring(str(section.draw(results[name].design, "metric").markup()))
    pitch_lines = [path.get("d") for path in svg if path.get("stroke-dasharray") == "7 2 1.5 2"]
    assert len(pitch_lines) == 4 and len(set(pitch_lines)) == 3


@pytest.mark.parametrize("name", DRAWN)
@pytest.mark.parametrize("with_blanks", [True, False])
def test_the_section_stays_inside_its_frame(results, name, with_blanks):
    design = results[name].design
    design = design if with_blanks else design.model_copy(update={"mounting": None})
    svg = ElementTree.fromstring(str(section.draw(design, "us", 385, 250).markup()))
    points = [
        tuple(map(float, point.split()))
        for path in svg.iter("path")
        for point in path.get("d").strip("MZ").replace("M", "L").split("L")
    ]
    assert all(0 <= x <= 385 and 0 <= y <= 250 for x, y in points)
    assert shape_of(design, "gear").radius >= design.geometry.gear.outside_diameter_mm / 2 - 1e-6

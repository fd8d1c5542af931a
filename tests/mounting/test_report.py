import io
import re

import pypdf
import pytest

import advisor
from advisor.report import render_html, render_pdf
from advisor.report.figures.layout import draw

DRIVE = {"power": "11 kW", "input_speed": "1450 rpm", "ratio": 3}
SLENDER = {"pinion": {"bearing_positions": ["110 mm", "220 mm"], "shaft_diameter": "25 mm"}}


def test_the_assembly_sheet_is_one_page_with_the_pinion_set_first():
    result = advisor.advise(DRIVE | {"units": "us"})
    pages = [
        " ".join(page.extract_text().split())
        for page in pypdf.PdfReader(io.BytesIO(render_pdf(result, brief=True))).pages
    ]
    (sheet,) = [page for page in pages if "In this order" in page]
    places = [
        sheet.index(words)
        for words in ("Assembly sheet", "Set the pinion first", "Then move the gear", "Target pattern")
    ]
    assert places == sorted(places) and "which shim to change" in sheet and "0.015 in" in sheet


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"mounting": SLENDER}, "Remedies, each recomputed"),
        ({"power": "300 kW", "input_speed": "18000 rpm"}, "none in the table serves"),
        ({"offset": "20 mm"}, "hypoid oil"),
    ],
)
def test_the_report_shows_what_is_special_about_a_mounting(more, words):
    assert words in render_html(advisor.advise(DRIVE | more))


@pytest.mark.parametrize("more", [{}, {"shaft_angle": 45}, {"shaft_angle": 120, "ratio": 1}, {"power": "10 W"}])
def test_the_drawing_stays_on_its_sheet_and_is_to_scale(more):
    design = advisor.advise(DRIVE | more).design
    svg = draw(design, "metric")
    markup = str(svg.markup())
    points = [(float(x), float(y)) for x, y in re.findall(r"[ML](-?[\d.]+) (-?[\d.]+)", markup)]
    assert all(0 <= x <= svg.width and 0 <= y <= svg.height for x, y in points)
    dots = [float(x) for x in re.findall(r'<circle cx="([\d.]+)" cy="[\d.]+" r="2"', markup)]
    bar = float(re.findall(r">([\d.]+) mm</text>", markup)[-1])
    assert (dots[1] - dots[0]) / (points[-1][0] - points[-4][0]) * bar == pytest.approx(
        design.mounting.pinion.spread_mm, rel=0.002
    )

import io

import pytest
from pypdf import PdfReader

import advisor
from advisor.report import render_pdf

ARROW = {
    "title": "Förderband Ωμέγα Привод",
    "power": "38 hp",
    "input_speed": "1800 rpm",
    "ratio": 3,
    "prime_mover": "uniform",
    "driven_machine": "uniform",
    "gears": {"source": "stock", "catalog": "arrow"},
}
DUTY = {"power": "15 kW", "input_speed": "1450 rpm"}
SMALL_SET = {"type": "straight", "pinion_teeth": 20, "gear_teeth": 20, "module": 2, "face_width": "8 mm"}


@pytest.fixture(scope="session")
def results():
    return {
        "stock": advisor.advise(ARROW, full=True),
        "angular": advisor.advise({**DUTY, "ratio": 2, "shaft_angle": 60}, full=True),
        "hypoid": advisor.advise({**DUTY, "ratio": 4, "offset": "25 mm"}, full=True),
        "failing": advisor.check({**DUTY, "gears": SMALL_SET}, full=True),
        "no solution": advisor.advise({**DUTY, "ratio": 3, "max_gear_diameter": "40 mm"}, full=True),
    }


@pytest.fixture(scope="session")
def stock_pdf(results):
    return render_pdf(results["stock"], brief=True, date="2025-03-31")


@pytest.fixture(scope="session")
def stock_pages(stock_pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(stock_pdf)).pages]

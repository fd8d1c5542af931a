import datetime
import io
import subprocess
import sys

import pytest
from pypdf import PdfReader, PdfWriter

import advisor
from advisor.common.errors import InputError
from advisor.report import render_html, render_pdf
from advisor.report.embedded import read_embedded
from advisor.report.pdf import write_pdf
from advisor.results.findings import Reason
from tests.report.conftest import ARROW

LBF_IN = 0.112984829  # N·m


def test_page_one_has_the_figures_of_the_json(results, stock_pages):
    data = results["stock"].model_dump(mode="json")
    design, rating = data["design"], data["design"]["rating"]
    expected = [
        "6P45L15",
        "15 and 45",
        "38 hp at 1,800 rpm in, 600 rpm out",
        f"{data['duty']['pinion_torque_nm'] / LBF_IN:,.0f} lbf·in",
        f"{rating['capacity_nm'] / LBF_IN:,.0f} lbf·in",
        f"{rating['min_pitting_safety']:.2f} {rating['required_pitting_safety']:.2f}",
        f"{rating['min_bending_safety']:.2f} {rating['required_bending_safety']:.2f}",
        *(f"{design['geometry'][member]['outside_diameter_mm'] / 25.4:.3f} in" for member in ("pinion", "gear")),
        *(f"{design['mounting'][each]['blank']['mounting_distance_mm'] / 25.4:.3f} in" for each in ("pinion", "gear")),
    ]
    assert [text for text in expected if text not in stock_pages[0]] == []


def test_the_catalogue_rating_is_that_of_arrows_worked_example(stock_pages):
    text = " ".join(stock_pages)
    assert all(figure in text for figure in ("1,179 ft/min", "0.833", "2,381 lbf·in", "1.49"))


def test_greek_cyrillic_and_accents_print(stock_pages):
    assert ARROW["title"] in stock_pages[0]


def test_pages_are_numbered_and_bookmarked(stock_pdf, stock_pages):
    reader = PdfReader(io.BytesIO(stock_pdf))
    assert f"Page 2 of {len(stock_pages)}" in stock_pages[1]
    assert {"The inquiry", "Gear data sheet"} <= {each.title for each in reader.outline if not isinstance(each, list)}
    assert (reader.pages[0].mediabox.width, reader.pages[0].mediabox.height) == (612, 792)


@pytest.mark.parametrize(("paper", "points"), [("A4", 842), ("Letter", 792)])
def test_page_one_never_runs_over(results, paper, points):
    warnings = [
        Reason(rule="a.b", text=f"Warning {n} " + "WIDE words " * (3 + 7 * n % 40), source="") for n in range(15)
    ]
    long = {"title": "Ω" * 300, "headline": "A long headline. " * 60, "confirm": ["Confirm this. " * 15] * 3}
    html = render_html(results["hypoid"].model_copy(update={**long, "warnings": warnings}), paper=paper)
    opening = html[: html.index('<h2 id="inquiry"')]
    pages = PdfReader(io.BytesIO(write_pdf(opening, None, {}))).pages
    assert round(pages[0].mediabox.height) == points
    assert pages[1].extract_text().startswith("Warnings, continued")
    text = " ".join(page.extract_text() for page in pages)
    assert all(text.count(f"Warning {n} ") == 1 for n in range(15))


def test_the_embedded_inquiry_gives_the_embedded_result_again(results, stock_pdf):
    inquiry, result = read_embedded(stock_pdf, "report.pdf")
    assert result == results["stock"].model_dump(mode="json")
    assert advisor.advise(inquiry, full=True).model_dump(mode="json") == result


def test_another_process_writes_the_same_bytes(results):
    result = results["no solution"]
    code = (
        "import sys; from advisor.report import render_pdf; from advisor.results.recommendation import Recommendation;"
        "sys.stdout.buffer.write(render_pdf(Recommendation.model_validate_json(sys.stdin.read()), date='2025-03-31'))"
    )
    other = subprocess.run([sys.executable, "-c", code], input=result.model_dump_json().encode(), capture_output=True)
    assert other.stdout == render_pdf(result, date=datetime.date(2025, 3, 31))


def test_a_file_that_is_not_our_report_is_refused_by_name(stock_pdf):
    foreign, writer = io.BytesIO(), PdfWriter()
    writer.add_blank_page(100, 100)
    writer.write(foreign)
    for data, cause in (
        (b"power: 3 kW", "not a PDF"),
        (foreign.getvalue(), "holds no inquiry"),
        (stock_pdf[: len(stock_pdf) // 2], "damaged"),
        (stock_pdf + bytes(20 * 2**20), "20 MB"),
    ):
        with pytest.raises(InputError, match=f"^some.pdf: .*{cause}"):
            read_embedded(data, "some.pdf")


def test_the_pdf_cannot_take_in_a_local_file(tmp_path):
    from weasyprint.urls import FatalURLFetchingError

    (private := tmp_path / "private.txt").write_text("not for the report")
    with pytest.raises(FatalURLFetchingError):
        write_pdf(f'<link rel="attachment" href="{private.as_uri()}">', None, {})


def test_without_pango_the_error_says_what_to_install_and_offers_html():
    code = (
        "import sys; sys.modules['weasyprint'] = None; from advisor.report.pdf import write_pdf;write_pdf('', None, {})"
    )
    said = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stderr
    assert "SetupError" in said and "libpango" in said and "--html" in said

import re
from html.parser import HTMLParser

import pytest

from advisor.common.errors import InputError
from advisor.report import appendix, fonts, formats, formula, render_html, unprintable
from advisor.report.first_page import first_page
from advisor.results.findings import Reason
from advisor.results.house import House

MARKUP = '</title></style><script>alert(1)</script><img src="picture.png"> {{ 7 * 191 }} {% raw %} &amp;'


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.addresses, self.ids, self.text = set(), [], [], ""
        self.feed(html)
        self.text = " ".join(self.text.split())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href", "xlink:href", "data")]
        self.ids += [value for name, value in attributes if name == "id"]

    def handle_data(self, data):
        self.text += "" if self.lasttag == "style" else f" {data}"


def with_text_everywhere(result, text):
    reason = Reason(rule=text, text=text, source=text, standing="house", topic=text)
    margins = [margin.model_copy(update={"name": text}) for margin in result.design.margins]
    design = result.design.model_copy(update={"part": text, "description": text, "margins": margins})
    return result.model_copy(
        update={
            "title": text,
            "headline": text,
            "design": design,
            "inquiry": {**result.inquiry, "notes": text, "customer": text, "date": text},
            "given": {**result.given, "prime_mover": text},
            "house": House(name=text, address=text, logo="picture.png", sign_off={text: text}),
            **{name: [reason] for name in ("reasons", "warnings", "advice", "notes")},
        }
    )


def test_markup_and_template_syntax_stay_text(results):
    page = Page(render_html(with_text_everywhere(results["stock"], MARKUP)))
    assert not page.tags & {"script", "img"}
    assert f"Notes. {MARKUP}" in page.text
    assert "House rule" in page.text


def test_every_kind_of_result_makes_a_whole_page_that_loads_nothing(results):
    for result in results.values():
        html = render_html(result)
        page = Page(html)
        assert all(address[1:] in page.ids for address in page.addresses)
        assert len(page.ids) == len(set(page.ids))
        assert not re.search(r"url\(|@import", html)
        assert not re.search(r"\b(None|nan|inf)\b", page.text)
        assert all(" ".join(warning.text.split()) in page.text for warning in result.warnings)


def test_a_failing_check_says_so_and_asks_for_no_quotation(results):
    result = results["failing"]
    text = Page(render_html(result)).text
    assert "Fails" in text and "Request for quotation" not in text
    assert result.remedies and all(remedy.text in text for remedy in result.remedies)


def test_no_solution_names_the_clash_and_draws_no_set(results):
    result = results["no solution"]
    page = Page(render_html(result))
    assert result.clash and all(text.lower() in page.text.lower() for text in result.clash)
    assert "svg" not in page.tags


def test_brief_leaves_out_the_calculation(results):
    assert "calculation" in Page(render_html(results["stock"])).ids
    assert "calculation" not in Page(render_html(results["stock"], brief=True)).ids


def test_a_result_without_the_extras_still_makes_a_report(results):
    extras = ("given", "boundaries", "capacity_curve", "sensitivities", "confirm", "calculation", "sources")
    plain = type(results["stock"])(**{name: value for name, value in results["stock"] if name not in extras})
    page = Page(render_html(plain))
    assert all(address[1:] in page.ids for address in page.addresses)


def test_doubts_are_mentioned_only_where_there_are_some(results):
    assert "in doubt" not in render_html(results["stock"].model_copy(update={"notes": []}))


def test_decisions_and_rejected_options_link_to_their_explanation(results):
    result = results["angular"]
    addresses = Page(render_html(result, links=lambda topic: f"/explain?topic={topic}")).addresses
    assert f"/explain?topic={result.reasons[0].rule}" in addresses
    assert f"/explain?topic={result.rejected[0].option}" in addresses


def test_the_paper_follows_the_argument_then_the_inquiry_then_the_units(results):
    inch, metric = results["stock"], results["angular"]
    asked = inch.model_copy(update={"inquiry": {**inch.inquiry, "paper": "a4"}})
    assert "size: Letter" in render_html(inch) and "size: A4" in render_html(metric)
    assert "size: A4" in render_html(asked) and "size: Letter" in render_html(asked, paper="letter")
    with pytest.raises(InputError, match="A4 or Letter"):
        render_html(inch, paper="A5")


def test_the_date_follows_the_argument_then_the_inquiry_then_the_environment(results, monkeypatch):
    result = results["no solution"]
    dated = result.model_copy(update={"inquiry": {**result.inquiry, "date": "3 March 2021"}})
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1000000000")
    assert "2001-09-09" in render_html(result)
    assert "3 March 2021" in render_html(dated)
    assert "2020-02-02" in render_html(dated, date="2020-02-02")


def test_only_a_script_without_a_font_gets_a_warning(results, monkeypatch):
    monkeypatch.setattr(fonts, "_installed", frozenset)
    assert unprintable(results["stock"]) == []
    thai = results["no solution"].model_copy(update={"title": "เฟือง"})
    [warning] = unprintable(thai)
    assert "Thai" in warning and warning in Page(render_html(thai)).text
    monkeypatch.setattr(fonts, "_installed", lambda: {range(0xE00, 0xE80)})
    assert unprintable(thai) == []


def test_rounding_never_hides_a_broken_limit():
    assert formats.against(1.2996, 1.3) == ("1.2996", "1.3000")
    assert formats.against(1.304, 1.3) == ("1.30", "1.30")
    assert formats.used(1.002) == "101 %"


def test_every_assumption_and_reason_is_printed_but_no_unknown_value(results):
    for result in results.values():
        text = Page(render_html(result, brief=True)).text
        for each in (*result.assumptions, *result.reasons, *result.notes, *result.advice):
            assert " ".join(each.text.split()) in text
        assert all(each.field in text for each in result.assumptions)
        assert ": not known" not in text


def test_page_one_marks_what_nobody_gave(results):
    stock, checked = (dict(first_page(results[name], "A4", []).order) for name in ("stock", "failing"))
    assert stock["Face width"].endswith("(assumed)")
    assert checked["Material"].endswith("(assumed)") and "assumed" not in checked["Face width"] + checked["Type"]


def test_a_proposed_mounting_does_not_pass_for_the_users_own(results):
    names = [check.name for check in first_page(results["failing"], "A4", []).checks]
    assert "Life of the proposed bearings" in names and not any("your" in name for name in names)


@pytest.mark.parametrize("name", ["stock", "angular", "hypoid", "failing"])
def test_the_appendix_defines_each_symbol_before_a_formula_reads_it(results, name):
    steps = results[name].calculation
    reads = {(step.label, formula.symbol(step.symbol)): step.inputs for step in reversed(steps) if not step.solved}
    defined = set()
    for block in appendix.blocks(steps, "metric"):
        for line in block.given + block.worked:
            needed = reads.get((line.label, line.symbol), ()) if line.working else ()
            assert {formula.symbol(each) for each in needed} <= defined, line.label
            defined.add(line.symbol)

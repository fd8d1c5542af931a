"""The appendix: what is printed, keyed into a calculator, gives the result that is printed."""

import html
import math
import re

import pytest

from advisor.report import appendix, formula
from advisor.results.findings import Step

RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
NUMBER = r"\d+(?:\.\d+)?"
KEYS = {
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "inv": lambda x: math.tan(math.radians(x)) - math.radians(x),
    "arcsin": lambda x: math.degrees(math.asin(x)),
    "arccos": lambda x: math.degrees(math.acos(x)),
    "arctan": lambda x: math.degrees(math.atan(x)),
    "atan2": lambda y, x: math.degrees(math.atan2(y, x)),
    "sqrt": math.sqrt,
    "ln": math.log,
    "lg": math.log10,
    "exp": math.exp,
    "π": math.pi,
}


def key_in(printed):
    """Read printed arithmetic as a person would, without the typesetter's help."""
    text = printed.replace("<sup>", "**(").replace("</sup>", ")").replace("log₁₀", "lg").replace("°", "")
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(RAISED)})", text)
    text = re.sub(rf"\xa0({NUMBER})", r"(\1)", text)
    text = re.sub(rf"√({NUMBER}|π)", r"√(\1)", text)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", text)
    return eval(text.replace("√", "sqrt").replace("·", "*").replace("×", "*").replace("−", "-"), dict(KEYS))


def step(expression, value, **inputs):
    inputs = {name: each if isinstance(each, tuple) else (each, "") for name, each in inputs.items()}
    fields = {"block": "", "symbol": "x", "label": "", "unit": "", "source": "", "solved": False}
    return Step(expression=expression, inputs=inputs, value=value, **fields)


def printed(*arguments, **inputs):
    return html.unescape(str(appendix.working(step(*arguments, **inputs))).replace("<br>", " ")).replace("\xa0", " ")


def test_a_line_reads_as_symbols_and_then_values():
    line = printed("d_e2 / (2 * sin(delta2))", 100.402, d_e2=190.5, delta2=(71.565051, "°"))
    assert line == "d<sub>e2</sub> / (2 · sin δ<sub>2</sub>) = 190.5 / (2 · sin 71.565°)"


@pytest.mark.parametrize(
    ("expression", "value", "values"),
    [
        ("a - b", 5, "2 − (−3)"),
        ("b ** 2", 9, "(−3)²"),
        ("a - (a + b)", 3, "2 − (2 + (−3))"),
        ("a / (a * b)", -1 / 3, "2 / (2 · (−3))"),
        ("a ** (1 / b)", 2 ** (-1 / 3), "2<sup>1 / (−3)</sup>"),
        ("-(a + b)", 1, "−(2 + (−3))"),
        ("sqrt(a - b) * abs(b)", 3 * 5**0.5, "√(2 − (−3)) · |(−3)|"),
        ("clip(b, 0, a)", 0, "min(max((−3), 0), 2)"),
        ("a / 3000000.0", 2 / 3e6, "2 / (3×10⁶)"),
    ],
)
def test_brackets_stand_where_a_calculator_needs_them(expression, value, values):
    assert printed(expression, value, a=2, b=-3).endswith(f" = {values}")


def test_only_the_case_that_applies_is_shown_with_its_reason():
    assert printed("where(u > 2, 0.5 / u, 0.66)", 0.125, u=4) == "0.5 / u = 0.5 / 4, as u > 2"
    assert printed("where(u > 2, 0.5 / u, 0.66)", 0.66, u=1.5) == "0.66, as u ≤ 2"


def test_a_small_difference_of_large_values_gets_more_figures():
    assert printed("a - b", 0.0012345, a=100.1246912, b=100.1234567).endswith("100.1246912 − 100.1234567")


def test_an_expression_that_cannot_be_set_is_still_printed_as_text():
    line = appendix.working(step("unknown(a) < b", 1, a=2, b=3))
    assert line == "unknown(a) &lt; b, with a = 2, b = 3"


@pytest.mark.parametrize(
    ("value", "text"),
    [(53.88749, "53.887"), (210000, "210000"), (2.16e9, "2.16×10⁹"), (-7.86e-6, "−7.86×10⁻⁶"), (3e-17, "0")],
)
def test_figures(value, text):
    assert formula.figure(value, 5) == text


def test_every_line_of_every_report_can_be_followed_with_a_calculator(results):
    followed = 0
    for result in results.values():
        for line in result.calculation:
            working = str(appendix.working(line)).replace("<br>", " ")
            assert line.solved or ", with " not in working, f"{line.symbol} was not set"
            parts = working.partition(", as ")[0].split(" = ")
            if not line.solved and len(parts) == 2:
                assert key_in(str(parts[1])) == pytest.approx(line.value, rel=1e-4, abs=1e-4), line.symbol
                followed += 1
    assert followed > 500

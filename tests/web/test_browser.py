"""The three jobs in real Chromium: the one that CHROMIUM names, or else the one on PATH."""

import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

import advisor
from advisor.report.embedded import read_embedded

PHONE = {"viewport": {"width": 375, "height": 740}, "has_touch": True, "is_mobile": True}
DESK = {"viewport": {"width": 1440, "height": 900}}
expect.set_options(timeout=60_000)


@pytest.fixture(scope="module")
def browser():
    found = os.environ.get("CHROMIUM") or next(
        filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
    )
    assert found, 'Chromium was not found. Install it ("make test" does), or name it in CHROMIUM.'
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found)


@pytest.fixture
def visit(browser, address):
    """Opens the start page. Afterwards no script has failed, and nothing was asked of another server."""
    troubles = []

    def open_page(**options):
        page = browser.new_context(**options).new_page()
        page.set_default_timeout(90_000)
        page.on("pageerror", lambda error: troubles.append(error))
        page.on("console", lambda message: "Content Security" in message.text and troubles.append(message.text))
        page.on("request", lambda request: request.url.startswith(address) or troubles.append(request.url))
        page.goto(address)
        return page

    yield open_page
    for context in browser.contexts:
        context.close()
    assert not troubles


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).or_(page.get_by_role("link", name=name)).first.click()
    assert page.evaluate("document.documentElement.scrollWidth") <= page.viewport_size["width"]


def answer(page, question, text):
    page.get_by_label(question).fill(text)
    press(page, "Continue")


def pick(page, option):
    page.get_by_role("radio", name=option).check()
    press(page, "Continue")


def pass_over_until(page, field=None):
    while "/q/" in page.url and not page.url.endswith(f"/q/{field}"):
        press(page, "I don't know")


def download(page, name, folder):
    with page.expect_download() as started:
        page.get_by_role("link", name=name).click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def test_a_drive_is_designed_by_keyboard_through_to_the_pdf(visit, tmp_path):
    page = visit(**DESK)
    press(page, "Design a drive")
    for typed in ("7.5", "7.5 kW", "1450", "480 rpm"):
        expect(page.get_by_role("textbox")).to_be_focused()
        page.get_by_role("textbox").clear()
        page.keyboard.type(typed)
        with page.expect_navigation():
            page.keyboard.press("Enter")
        assert page.get_by_role("alert").count() == (typed == "7.5")
    expect(page.locator("aside svg")).to_be_visible()
    page.get_by_role("combobox").press_sequentially("mixer const")
    expect(page.get_by_role("option").first).to_contain_text("constant density")
    page.keyboard.press("ArrowDown")
    press(page, "Continue")
    so_far = {"power": "7.5 kW", "input_speed": "1450", "output_speed": "480 rpm", "driven_machine": "uniform"}
    expect(page.locator("aside .notice")).to_contain_text(advisor.advise(so_far).headline)
    page.reload()
    press(page, "Back")
    assert "constant density" in page.get_by_role("combobox").input_value()
    press(page, "Continue")
    pass_over_until(page, "rotation")
    assert page.locator(".options svg").count() == 3
    page.get_by_text("Why do you ask?").click()
    expect(page.get_by_role("link", name="duty.reversing")).to_be_visible()
    pick(page, "Counterclockwise")
    pass_over_until(page)
    press(page, "Change: Life")
    answer(page, "How many running hours", "5000 h")
    press(page, "See the result")
    page.get_by_text("The safety against pitting", exact=True).click()
    expect(page.locator(".chain[open]")).to_contain_text("ISO 10300")
    result = advisor.advise(download(page, "Download the inquiry", tmp_path))
    assert (result.duty.rotation, result.duty.life_h) == ("ccw", 5000)
    expect(page.locator(".notice").first).to_contain_text(result.headline)
    pdf = download(page, "Download the PDF", tmp_path)
    assert advisor.advise(pdf).design.description == result.design.description
    press(page, "Start")
    page.get_by_label("File", exact=True).set_input_files(pdf)
    press(page, "Open")
    expect(page.locator("aside .notice")).to_contain_text(result.headline)


def test_a_set_is_checked_without_javascript(visit, tmp_path):
    page = visit(**DESK, java_script_enabled=False)
    press(page, "Check a set")
    answer(page, "What power", "10 hp")
    answer(page, "How fast", "1750")
    press(page, "I don't know")
    answer(page, "teeth has the pinion", "15")
    answer(page, "teeth has the larger", "45")
    pick(page, "The smaller")
    answer(page, "What size", "6 DP")
    answer(page, "How long", "1.1 in")
    pick(page, "Spiral: curved")
    expect(page.frame_locator("aside iframe").locator("svg")).to_be_visible()
    pass_over_until(page, "driven_machine")
    answer(page, "What machine", "mixr")
    press(page, "Concrete mixer")
    pass_over_until(page, "gears.pinion_hand")
    pick(page, "Right-hand")
    pick(page, "Straddled")
    press(page, "Finish now")
    _, result = read_embedded(download(page, "Download the PDF", tmp_path).read_bytes(), "report.pdf")
    design = result["design"]
    assert (result["job"], design["pinion_hand"], design["mounting"]["pinion"]["style"]) == (
        "check",
        "right",
        "straddle",
    )
    assert design["module_mm"] == pytest.approx(25.4 / 6)


def test_a_fitter_taps_and_drags_the_marks_on_a_phone_and_comes_back(visit, address, tmp_path):
    page = visit(**PHONE)

    def place(up):
        """Over the target, which lies at 46 % of the drawing's width and 51 % of its height."""
        page.locator(".flank").scroll_into_view_if_needed()
        box = page.locator(".flank svg").bounding_box()
        return box["x"] + 0.46 * box["width"], box["y"] + (0.513 - up) * box["height"]

    press(page, "Fix a pattern")
    pick(page, "Spiral: curved")
    pick(page, "The gear")
    page.touchscreen.tap(*place(0.075))
    expect(page.get_by_role("radio", name="Toward the tip")).to_be_checked()
    press(page, "Continue")
    page.mouse.move(*place(-0.1))
    page.mouse.down()
    page.mouse.move(*place(0.075), steps=4)
    page.mouse.up()
    expect(page.locator(".reading")).to_contain_text("Clearly toward the tip")
    press(page, "Continue")
    pass_over_until(page, "backlash")
    answer(page, "What backlash do you measure", "0.15 mm")
    answer(page, "does the maker specify", "0.1 mm to 0.2 mm")
    pass_over_until(page, "pinion_shim")
    pick(page, "Between the pinion's head")
    pass_over_until(page)
    expect(page.locator(".steps li").first).to_contain_text("Move the pinion in")
    page.goto(address)
    press(page, "spiral teeth")
    press(page, "Give the new marks")
    for _ in range(2):
        page.touchscreen.tap(*place(0))
        press(page, "Continue")
    answer(page, "What backlash do you measure", "0.14 mm")
    _, card = read_embedded(download(page, "Download the PDF", tmp_path).read_bytes(), "job-card.pdf")
    assert card["verdict"] == "accept" and card["log"][0]["move"].startswith("pinion in")

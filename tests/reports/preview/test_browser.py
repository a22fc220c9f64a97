"""The preview in a real browser."""

import pytest
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait

from support.links import EQUIPPED_LINK, write_link
from support.preview import POWERS, chromium, edit, previewing

MARKUP = "<b id=typed>North</b>"
DRAWING = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"><circle r="20"/></svg>'


@pytest.fixture(scope="module")
def browser():
    with chromium() as started:
        yield started


def text(browser, name):
    return browser.execute_script(f"return document.getElementById('preview-{name}').innerText")


def until(browser, condition):
    return WebDriverWait(browser, 90, 0.05).until(lambda _: condition())


def top(browser, element):
    return browser.execute_script("return arguments[0].getBoundingClientRect().top", element)


def test_an_author_reads_corrects_and_traces(browser, tmp_path):
    link = EQUIPPED_LINK.replace("name: North", f'name: "{MARKUP}"')
    tests = POWERS + "  comment: Brief.\n  pictures: [{file: plan.svg, caption: Plan}]\n"
    file = write_link(tmp_path, link, tests, {"plan.svg": DRAWING}) / "link.yaml"

    def heading():
        return browser.find_element(By.XPATH, "//main//h1[starts-with(., '3.0')]")

    with previewing(tmp_path) as preview:
        browser.get(preview.address)
        until(browser, lambda: "1.23" in text(browser, "sheets"))
        assert MARKUP in text(browser, "sheets")
        assert not browser.find_elements(By.ID, "typed")
        assert browser.execute_script("return [...document.fonts].every(f => f.status == 'loaded')")

        for picture in browser.find_elements(By.CSS_SELECTOR, ".plot img"):
            browser.execute_script("arguments[0].scrollIntoView()", picture)
            until(browser, lambda picture=picture: picture.get_property("naturalWidth"))

        entry = browser.find_element(By.XPATH, "//body[@class='index']//a[starts-with(., '3.0')]")
        browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", entry)
        entry.click()
        place, scrolled = top(browser, heading()), browser.execute_script("return scrollY")
        assert 0 < place < 100

        edit(file, "Brief.", "Much longer. " * 80)
        until(browser, lambda: "Much longer." in text(browser, "sheets"))
        assert browser.execute_script("return scrollY") > scrolled + 100
        assert top(browser, heading()) == pytest.approx(place, abs=1)

        edit(file, "1.23 W", "1.23 kHz")
        errors = browser.find_element(By.ID, "preview-errors")
        until(browser, errors.is_displayed)
        assert f"link.yaml:{len(link.splitlines()) + 5}:" in errors.text
        assert top(browser, heading()) == pytest.approx(place, abs=1)

        edit(file, "1.23 kHz", "1.45 W")
        until(browser, lambda: not errors.is_displayed())
        browser.find_element(By.LINK_TEXT, "Volume II").click()
        until(browser, lambda: "DATA SHEET" in text(browser, "sheets"))
        number = browser.find_element(By.XPATH, "//span[@data-traced][. = '1.45']")
        browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", number)
        number.click()
        until(browser, lambda: "power: 1.45 W}" in text(browser, "trace"))
        assert browser.get_log("browser") == []

        preview.stop()
        until(browser, lambda: "Not connected" in text(browser, "status"))


def test_a_first_load_that_fails_is_followed_by_a_draft(browser, tmp_path):
    file = write_link(tmp_path, EQUIPPED_LINK + "colour: red\n", POWERS) / "link.yaml"
    with previewing(tmp_path) as preview:
        browser.get(preview.address)
        until(browser, lambda: "colour is not a known key" in text(browser, "problems"))
        edit(file, "colour: red\n", "")
        edit(file, "evaluation:\n", "evaluation:\n  conclusions: [Write your conclusions here.]\n")
        until(browser, lambda: "DRAFT" in text(browser, "stamp"))

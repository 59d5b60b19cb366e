"""The HTML report, used in headless Chromium."""

import json
import os
import re
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

from corrosion_advisor import assess
from corrosion_advisor.reports import html_lines, html_report
from support import CASES, EXAMPLES, cli, segment, write

REJECTED = {"К29-У29", "У4-У5", "У36-ДНС1", "К104-У104"}


@pytest.fixture(scope="module")
def browser():
    found = filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome")))
    if not (path := next(found, None)):
        assert not os.environ.get("CI"), "CI must have Chromium"
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def opened(browser):
    """Opens a file offline. The page must ask for nothing else, and raise no error."""
    faults = []

    def open_file(path, **options):
        page, address = browser.new_page(offline=True, **options), Path(path).resolve().as_uri()
        page.on("pageerror", lambda error: faults.append(error))
        page.on("request", lambda request: request.url == address or faults.append(request.url))
        page.set_default_timeout(10_000)
        page.goto(address)
        return page

    yield open_file
    for context in browser.contexts:
        context.close()
    assert faults == []


@pytest.fixture(scope="module")
def example(tmp_path_factory):
    path = tmp_path_factory.mktemp("example") / "report.html"
    html_report.write(assess(EXAMPLES / "exports", as_of="2026-10-01"), path)
    return path


def column(page, number=1):
    return page.locator(f".row > :nth-child({number}) >> visible=true").all_inner_texts()


def test_the_field_is_filtered_searched_and_sorted(opened, example):
    page = opened(example)
    assert set(column(page)[:4]) == REJECTED
    for action in ("replace", "repair"):
        page.click(f"#counts .{action}")
    assert set(column(page)) == REJECTED
    page.click("th:has-text('Length') button")
    page.keyboard.press("Enter")  # again, for the other direction
    assert column(page, 3) == ["4.2", "2.5", "1.2", "1"]
    page.click("#clear")
    page.click("th:has-text('Item')")
    page.fill("#find", "k1 y10")  # in Latin letters
    assert column(page)[:2] == ["К10-У10", "К100-У100"]
    page.evaluate("location.hash = 'n1'")  # as a link from the network does
    assert page.locator(".open .row a").inner_text() in REJECTED


def test_a_line_is_opened_by_keyboard(opened, example):
    page = opened(example)
    page.keyboard.press("/")
    page.keyboard.insert_text("У36-ДНС1 repair")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    line = page.locator(".open")
    assert line.locator("svg >> visible=true").count() == 2
    assert line.locator(".digs td:first-child").all_inner_texts() == ["1", "1", "1", "2"]
    assert re.search(r"inline.csv, row \d+: 2026-09-19, at 3046", line.locator(".why").inner_text())
    assert "to repair" in line.locator(".key").inner_text()
    page.keyboard.press("Escape")
    assert page.locator(".panel >> visible=true").count() == 0


def test_the_example_is_small_and_prints_on_few_pages(opened, example):
    assert example.stat().st_size < 1_500_000
    page = opened(example)
    assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) <= 15
    page.emulate_media(media="print")
    assert set(page.inner_text("#cover").split()) >= REJECTED
    assert page.locator("#cover").bounding_box()["y"] < page.locator("main").bounding_box()["y"]
    assert page.locator(".panel >> visible=true").count() == len(REJECTED)


def test_it_is_read_without_scripts_and_in_russian(opened):
    network = EXAMPLES / "network.yaml"
    run = cli("assess", network, "-o", "r.html", "--format", "json", "--lang", "ru").json
    page = opened("r.html", java_script_enabled=False)
    assert (column(page)[0], page.is_visible("#find")) == ("V-T2", False)
    page.click(".row a:text-is('T2-T1')")
    assert page.locator(".panel >> visible=true").locator("svg").count() == 1
    assert (page.locator("#plane circle").count(), page.locator(".pipe").count()) == (8, 8)
    text = page.text_content("main")
    assert run["rules"]["digest"] in text
    assert not re.search(r"\b(the|and|is|of|with|for)\b", text)


def test_users_text_stays_text(opened):
    ids = ["</script><script>window.injected=1</script>", '"><img src=x>', "{{ 7*7 }}"]
    odd = "</title></text></svg><img src=x>"
    surveys = [{"date": "2026-01-05", "point": odd, "measured_wall_mm": 1}]
    lines = [segment(id=name, surveys=surveys, **{"from": name, "to": odd}) for name in ids]
    cli("assess", write("odd.json", json.dumps(lines)), "--output", "r.html")
    page = opened("r.html")
    assert (set(column(page)[:3]), page.locator("img").count()) == (set(ids), 0)
    page.fill("#find", "</script>")
    page.click(".row")
    assert (column(page)[0], page.evaluate("window.injected")) == (ids[0], None)
    assert odd in page.inner_text("#digs")


def test_a_large_field_is_shown_in_parts_and_searched_whole(opened):
    lines = [{"id": f"L{i}", "outer_diameter_mm": 219, "measured_wall_mm": 7} for i in range(600)]
    html_report.write(assess(lines), Path("r.html"))
    page = opened("r.html")
    assert page.inner_text("#shown") == "Shown: 500 of 600"
    page.click("#more")
    assert (page.locator(".row").count(), page.is_visible("#more")) == (600, False)
    page.fill("#find", "L599")
    assert column(page) == ["L599"]


def test_an_override_shows_both_decisions():
    write("field/lines.csv", "id,outer_diameter_mm,measured_wall_mm\nA,219,1")
    cli("override", "field", "A", "--action", "watch", "--reason", "Bypassed", "--by", "Chief")
    cli("assess", "field", "-o", "r.html")
    field, cover = Path("r.html").read_text("utf-8").split("</main>")
    assert "<td>replace</td><td>watch</td>" in cover
    assert re.search(r'class="watch">.*<small>overrides: replace</small>', field, re.DOTALL)


def test_a_long_report_says_what_it_leaves_out(monkeypatch):
    monkeypatch.setattr(html_lines, "EXPLAINED", 3)
    monkeypatch.setattr(html_report, "LISTED", 15)
    cli("assess", CASES / "segments.csv", "--output", "r.html")
    text = Path("r.html").read_text("utf-8")
    assert (text.count('<tr class="row">'), text.count("<dl>")) == (15, 3)
    assert "The worst 15 of 20 are listed" in text

"""The HTML report, opened in headless Chromium."""

import html
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from corrosion_advisor.reports import html_report
from support import CASES, EXAMPLES, cli, segment, write

FLAGS = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
FLAGS += " --disable-component-update --disable-sync"
PROBE = """<script>
const count = (selector) => document.querySelectorAll(selector).length;
const cards = [...document.querySelectorAll("article")];
const pipes = [...document.querySelectorAll("#network .pipe")];
const seen = {
  ids: cards.map((card) => card.querySelector("h4").firstChild.textContent.trim()),
  zones: count("#plane rect"), points: count("#plane circle"),
  walls: count("#walls .limit:not(span)"),
  colours: new Set(pipes.map((pipe) => getComputedStyle(pipe).stroke)).size,
  programme: count("#programme tbody tr"), explained: count("details dl"),
  injected: window.injected === 1 || count("img") > 0,
  overflows: document.documentElement.scrollWidth > window.innerWidth,
};
const find = document.getElementById("find");
find.value = "t2-t1";
find.dispatchEvent(new Event("input"));
seen.found = cards.filter((card) => !card.hidden).length;
document.title = JSON.stringify(seen);
</script>"""


def opened(page):
    browser = (
        shutil.which("chromium")
        or shutil.which("chromium-browser")
        or shutil.which("google-chrome")
    )
    if not browser:
        assert not os.environ.get("CI"), "CI must have Chromium"
        pytest.skip("Chromium is not installed")
    probed = write("probed.html", Path(page).read_text() + PROBE).resolve()
    root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    command = [
        browser,
        *FLAGS.split(),
        *root,
        f"--user-data-dir={Path('profile').resolve()}",
        "--dump-dom",
        probed.as_uri(),
    ]
    dom = subprocess.run(command, capture_output=True, text=True, timeout=120).stdout
    return json.loads(html.unescape(re.search("<title>(.*?)</title>", dom)[1]))


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_the_report_of_a_network(lang):
    run = cli(
        "assess",
        EXAMPLES / "network.yaml",
        "--output",
        "r.html",
        "--format",
        "json",
        "--lang",
        lang,
    ).json
    text = Path("r.html").read_text()
    assert run["rules"]["digest"] in text
    assert not re.search(r"https?:|src=|<link", text)
    seen = opened("r.html")
    assert (seen["zones"], seen["points"], seen["walls"], seen["programme"], seen["found"]) == (
        5,
        8,
        8,
        5,
        1,
    )
    assert (seen["ids"][0], seen["colours"], seen["overflows"]) == ("V-T2", 3, False)
    assert seen["explained"] == len(seen["ids"])


def test_ids_stay_text():
    ids = ["<script>window.injected=1</script>", '"><img src=x>', "{{ 7*7 }}"]
    write(
        "odd.json",
        json.dumps(
            [segment(id=name, **{"from": name, "to": "</text></svg><img src=x>"}) for name in ids]
        ),
    )
    cli("assess", "odd.json", "--output", "r.html")
    seen = opened("r.html")
    assert (seen["ids"][:3], seen["injected"]) == (ids, False)


def test_a_long_report_explains_only_the_worst_and_says_so(monkeypatch):
    monkeypatch.setattr(html_report, "EXPLAINED", 3)
    monkeypatch.setattr(html_report, "LISTED", 15)
    cli("assess", CASES / "segments.csv", "--output", "r.html")
    text = Path("r.html").read_text()
    assert (text.count("<article"), text.count("<dl>")) == (15, 3)
    assert "The worst 15 of 20 are listed" in text

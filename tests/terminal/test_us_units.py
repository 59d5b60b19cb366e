"""`--units us`: nothing metric is left for people, and nothing changes for programs."""

import html
import json
import os
import re
import shutil
from pathlib import Path

import openpyxl
import pytest

from corrosion_advisor.audit import log
from corrosion_advisor.audit.database import log_path
from corrosion_advisor.inference.explanation.wording import Wording
from corrosion_advisor.inputs.notation.units import units_of
from corrosion_advisor.rulebook.loader import shipped_rules
from support import EXAMPLES, ROOT, cli, folder, own_rules, segment, write

US, DAY = ("--units", "us"), ("--as-of", "2026-12-18")
FIELD, SURVEYS = EXAMPLES / "field.csv", EXAMPLES / "surveys.yaml"
BUDGET = ("--budget", "9000000", "--rules", EXAMPLES / "prices")
METRIC = re.compile(
    r"(?<![\w/.-])(mm|km|MPa|kPa|kg|°C|m³|m/s|t/y|t/day|l/h|g/l|g/m³|[Tt]onnes|мм|км|МПа|м³|м/с|т/сут)\b"
    r"|(?<=[\d,] )[mtмт]\b(?![_/']|\.\w)|(?<![.,])\b\d{2,4}x\d+\b(?![.,]\d)|psig? gauge"
)


def leftovers(text):
    """A doubtful reading quotes its source, so it keeps the source's units."""
    text = " ".join(text.split())
    for reading in shipped_rules().readings.values():
        for quoted in (reading.printed, reading.used, reading.why, *reading.choices.values()):
            for words in (quoted or {}).values():
                text = text.replace(" ".join(words.split()), "")
    return [text[max(m.start() - 40, 0) : m.end() + 10] for m in METRIC.finditer(text)]


def case(**changes):
    return write("case.json", json.dumps({"format": 1, "segments": [segment(id="A", **changes)]}))


@pytest.fixture(scope="module")
def us():
    return Wording(shipped_rules(), "en", "us")


@pytest.mark.parametrize(
    "command",
    [
        *(
            ("assess", EXAMPLES / name, "--details")
            for name in ("network.yaml", "design.yaml", "purge.yaml", "rivulet.csv", "surveys.yaml")
        ),
        ("assess", FIELD, "--details"),
        ("assess", FIELD, "--details", "--lang", "ru"),
        ("what-if", EXAMPLES / "network.yaml", "T2-T1"),
        ("what-if", FIELD, "K14-T4", "--set", "wall_mm=0.4in"),
        ("plan", SURVEYS, *BUDGET, "--limit", "0"),
    ],
    ids=lambda command: " ".join(Path(word).name for word in command),
)
def test_no_metric_unit_is_left_in_the_text(command):
    done = cli(*command, *US, *DAY)
    assert done.code == 0 and done.out
    assert leftovers(done.out) == []


def test_no_metric_unit_is_left_in_the_reports():
    """The calculation sheets, which a page folds away, keep the formulas' own units."""
    cli("assess", SURVEYS, "-o", "page.html", *US, *DAY)
    page = Path("page.html").read_text(encoding="utf-8")
    page = re.sub(r"<(style|script|details)\b.*?</\1>", "", page, flags=re.DOTALL)
    assert leftovers(html.unescape(re.sub("<.*?>", " ", page))) == []
    cli("assess", FIELD, "-o", "assess.xlsx", *US, *DAY)
    cli("plan", SURVEYS, *BUDGET, "-o", "plan.xlsx", *US, *DAY)
    for name in ("assess.xlsx", "plan.xlsx"):
        rows = (row for sheet in openpyxl.load_workbook(name) for row in sheet.values)
        assert leftovers(" | ".join(c for row in rows for c in row if isinstance(c, str))) == []
    header, *rows = openpyxl.load_workbook("assess.xlsx")["Inputs"].values
    line = dict(zip(header, next(row for row in rows if row[0] == "T2-DNS1"), strict=True))
    assert line["Outer diameter, in"] == pytest.approx(426 / 25.4)
    assert [name for name in header if re.search("_(mm|m|mpa|c|t_day)$", name)] == []


@pytest.mark.parametrize(
    "command",
    [
        ("assess", SURVEYS, "--no-record"),
        ("explain", SURVEYS, "K12-T12"),
        ("what-if", FIELD, "K14-T4"),
        ("plan", SURVEYS, "--budget", "0", "--no-record"),
    ],
    ids=lambda command: command[0],
)
def test_json_does_not_change(command):
    metric, us = (cli(*command, "--format", "json", *more) for more in ((), US))
    assert us.json == metric.json


def test_the_dig_list_is_in_feet_and_inches():
    pits = [
        {"date": "2026-06-01", "distance_m": at, "measured_wall_mm": 1.27, "defect_length_mm": 254}
        for at in (304.8, 914.4)
    ]
    line = case(outer_diameter_mm=219, wall_mm=8, steel="20", length_m=5000, surveys=pits)
    text = cli("assess", line, *US, *DAY).flat
    assert "At, ft" in text and " 3000 0.05 10" in text
    assert leftovers(text) == []


def test_the_backtest_counts_miles_but_not_in_json():
    failures = [{"date": f"{year}-06-01"} for year in (2021, 2022, 2024)]
    line = case(length_m=16093.44, commissioned="2010-01-01", failures=failures)
    command = ("backtest", line, "--cut", "2024-01-01", "--no-record", *DAY, *US)
    text = cli(*command).flat
    assert " 10 mi," in text and leftovers(text) == []
    assert " 16.1 km," in cli(*command, "--format", "json").json["findings"][0]


def test_csv_and_the_log_do_not_change_and_a_run_is_shown_in_either():
    cli("assess", case(), "-o", "metric.csv")
    cli("assess", case(), "-o", "us.csv", *US)
    assert Path("us.csv").read_bytes() == Path("metric.csv").read_bytes()
    first, second = (log.load(log_path(), run) for run in "12")
    assert (first.parts, first.run.options) == (second.parts, second.run.options)
    assert " mpy" in cli("audit", "show", "1", *US).flat
    assert " mpy" not in cli("audit", "show", "2").flat


def test_each_size_agrees_with_the_units_that_files_are_read_in(us):
    unread = set()
    for name, fact in us.book.facts.items():
        if (shown := us.shown(name)) and fact.numeric and name != "winter_shortfall_c":
            unit = us.unit_of(name).replace("psig", "psi")  # the fact itself is a gauge pressure
            if scale := units_of(us.book).scale(name, unit):
                close = 1e-3 if unit == "lb/y" else 1e-8  # a year of 365 days, or of 365.25
                assert scale.one(shown.convert(7)) == pytest.approx(7, rel=close), name
            else:
                unread.add(unit)
    assert unread == {"ft²", "gal/d", "lb/gal", "°R", "scf/(bbl·psi)"}
    assert us.quantity(3.785411784, "l/h") == "24 gal/d"
    assert us.quantity(1, "g/cm3") == "8.35 lb/gal"


@pytest.mark.parametrize(
    ("name", "value", "text"),
    [
        ("pressure_mpa", 2, "290 psia"),
        ("gauge_pressure_mpa", 1.1, "160 psig"),  # 159.54
        ("hold_gauge_pressure_mpa", 1.1, "159 psig"),
        ("pressure_drop_mpa", 1, "145 psi"),
        ("measured_wall_mm", 3, "0.118 in"),  # 0.11811
        ("required_wall_mm", 3, "0.119 in"),
        ("required_wall_mm", 6.35, "0.25 in"),
        ("temperature_c", -40, "-40 °F"),
        ("winter_shortfall_c", 10, "18 °F"),
        ("corrosion_rate_mm_y", 0.4996, "19.67 mpy"),  # under 0.5 mm/y, which is 19.685
        ("gas_lift_m3_day", 1000, "35.3 Mscf/d"),
        ("liquid_flow_m3_day", 1000, "6290 bbl/d"),
        ("standard_pipe", "219x8", "8.622x0.315 in"),
    ],
)
def test_a_value_in_words(us, name, value, text):
    assert us.value(us.book.models["segment"], name, value) == text


def test_units_typed_into_your_own_texts_follow_the_values():
    text = "Wall {wall_mm:bare} mm, or {wall_mm:bare}; dig 3 to 6 m; {liquid_flow_t_day}."
    say = json.dumps({"en": text, "ru": text})
    rules = folder(rules__own=own_rules(f"when: [wall_mm > 0], say: {say}"))
    light = {"water_cut_pct": 50, "oil_density_kg_m3": 800, "water_density_kg_m3": 1000}
    said = cli("assess", case(wall_mm=8, liquid_flow_t_day=800, **light), "--rules", rules, *US)
    # 400 t of oil and 400 t of water are 900 m³.
    assert "Wall 0.315 in, or 0.315 in; dig 9.84 to 19.7 ft; 5661 bbl/d." in said.flat


def test_a_calculation_stays_true():
    shown = cli("explain", case(outer_diameter_mm=219, wall_mm=8), "A", "inner_diameter_mm", *US)
    assert "= 7.992 in (203 mm)" in shown.flat
    assert "= 219 − 2 · 8 = 203 mm" in shown.flat


@pytest.mark.parametrize(
    ("name", "asked", "answer", "kept"),
    [
        ("wall_mm", "(in; ", "0.25", "wall_mm: 6.35"),
        ("wall_mm", "(in; ", "7 mm", "wall_mm: 7"),
        ("outer_diameter_mm", "(in; ", "8.625x0.25", "outer_diameter_mm: 219.075"),
        ("temperature_c", "(°F; ", "104", "temperature_c: 40"),
        ("pressure_start_mpa", "(psia; ", "1000", "pressure_start_mpa: 6.89475"),
        ("liquid_flow_t_day", "(bbl/d)", "1000", "liquid_flow_m3_day: 158.987"),
    ],
)
def test_a_bare_answer_is_in_the_unit_of_the_question(name, asked, answer, kept):
    typed = f"change {name}\n{answer}\nquit\n"
    done = cli("advise", "--topic", "protection", "--save", "kept.yaml", *US, stdin=typed)
    assert asked in done.flat
    assert kept in Path("kept.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize("release", ["format-1", "format-1-release-0.2.0"])
def test_earlier_rules_are_shown_in_them_too(release):
    stored = ROOT / "tests" / "compatibility" / release
    shutil.copy(next(stored.glob("*.sqlite*")), os.environ["CORROSION_ADVISOR_LOG"])
    shown = cli("audit", "show", "1", *US).flat
    assert " mpy" in shown
    assert leftovers(shown.partition(" Notes ")[0]) == []  # notes tell of the files' own units

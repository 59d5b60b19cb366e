"""`assess` and `template` as a user or a script meets them."""

import json
import re
import signal
import subprocess
import sys

import pexpect
import pytest

from corrosion_advisor import assess
from support import CASES, COMMAND, EXAMPLES, ROOT, cli, process, segment, write

SEGMENTS = CASES / "segments.csv"
HOSTILE = ["=1+1", "<script>alert(1)</script>", "[/bold]", "\x1b[31mred", "{ph}", "x" * 300]


def test_the_json_result_has_the_promised_shape_and_equals_the_python_one():
    found = cli("assess", SEGMENTS, "--format", "json", "--no-record").json
    assert found == json.loads(json.dumps(assess(SEGMENTS).to_dict()))
    assert (found["format"], found["run"], found["errors"], len(found["rules"]["digest"])) == (
        1,
        None,
        [],
        64,
    )
    first = found["results"][0]
    assert (first["kind"], first["id"], first["missing"]) == ("segment", "S01", ["oxygen"])
    assert {"rule", "source", "text"} <= first["recommendations"][0].keys()
    assert {"code", "text"} <= first["warnings"][0].keys()


def test_python_takes_rows_from_any_iterable_or_frame():
    import polars as pl

    rows = [segment("S01"), segment("S02")]
    expected = assess(rows).results
    assert assess(iter(rows)).results == assess(pl.DataFrame(rows)).results == expected


def test_the_text_leads_with_a_summary_and_the_worst_segments():
    out = cli("assess", SEGMENTS, "--limit", "3").out
    assert out.startswith("segments.csv  segments: 20")
    assert re.findall(r"^(S\d+) ", out, re.MULTILINE) == ["S12", "S15", "S02"]
    assert "17 more: --limit 0" in out


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_everything_fits_eighty_columns(lang):
    write("odd.json", json.dumps([segment(id=name) for name in HOSTILE]))
    commands = [
        ("assess", path, "--details")
        for path in (*EXAMPLES.glob("*.csv"), *EXAMPLES.glob("*.yaml"), "odd.json")
    ]
    commands += [
        ("explain", SEGMENTS, "S02"),
        ("what-if", SEGMENTS, "S02"),
        ("rules", "list"),
        ("rules", "show", "table6"),
        ("audit", "list"),
    ]
    for command in commands:
        outcome = cli(*command, "--lang", lang)
        assert outcome.code == 0
        assert max(map(len, outcome.out.splitlines())) <= 80, command


def test_users_text_stays_text_on_a_terminal():
    write("odd.json", json.dumps([segment(id=name) for name in HOSTILE]))
    out = cli("assess", "odd.json").out
    assert all(f"\n{name} " in out for name in ("=1+1", "[/bold]", "{ph}", "\\x1b[31mred"))
    assert "\x1b" not in out
    shown = pexpect.run(" ".join([*COMMAND, "assess", "odd.json"]), encoding="utf-8")
    assert "[/bold] " in shown


def test_a_refused_row_does_not_sink_the_others():
    write(
        "bad.csv",
        SEGMENTS.read_text()
        .replace("949,140,8.0", "949,140,80")
        .replace("S03,377,10", "S03,377,x"),
    )
    outcome = cli("assess", "bad.csv", "--format", "json")
    assert (outcome.code, len(outcome.json["results"])) == (1, 18)
    assert [(e["id"], e["where"]) for e in outcome.json["errors"]] == [
        ("S01", "row 2, ph"),
        ("S03", "row 4, wall_mm"),
    ]
    assert "S01 (row 2, ph): 80 is impossible" in cli("assess", "bad.csv").out
    assert "was refused" in cli("explain", "bad.csv", "S01").err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["nowhere.csv"], "nowhere.csv: no such file"),
        (["."], "folder, not a file"),
        ([SEGMENTS, "--reading", "velocity=rising"], "Did you mean velocity_row?"),
        ([SEGMENTS, "--reading", "table_2=neerest"], "Did you mean nearest?"),
        ([SEGMENTS, "--output", "out.pdf"], "must end in"),
        ([SEGMENTS, "--output", "no/out.csv"], "no folder"),
        ([SEGMENTS, "--colour"], "No such option"),
    ],
)
def test_when_nothing_can_be_done(arguments, words):
    outcome = cli("assess", *arguments)
    assert (outcome.code, outcome.out) == (2, "")
    assert words in outcome.err


@pytest.mark.parametrize("lang", ["en", "ru"])
@pytest.mark.parametrize("suffix", ["yaml", "csv", "xlsx"])
def test_a_blank_reads_back_whole_and_is_never_written_over(suffix, lang):
    assert cli("template", f"blank.{suffix}", "--lang", lang).code == 0
    assessment = assess(f"blank.{suffix}")
    assert [n.code for n in assessment.warnings] == ["absolute-pressure", "survey.none-given"]
    assert [(r.facts["protection_case"], r.missing) for r in assessment.results] == [("3.6.1", [])]
    assert cli("template", f"blank.{suffix}").code == 2


def test_the_locale_chooses_the_language(monkeypatch):
    monkeypatch.setenv("LC_ALL", "ru_RU.UTF-8")
    assert "защищать" in cli("assess", SEGMENTS).out
    assert "такого файла нет" in cli("assess", "nowhere.csv").err
    assert "water settles" in cli("assess", SEGMENTS, "--lang", "en").flat


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "ascii"])
def test_narrow_consoles(encoding):
    options = {"encoding": encoding, "env": {"PYTHONIOENCODING": encoding}}
    outcome = process("explain", SEGMENTS, "S02", "--lang", "ru", **options)
    assert (outcome.code, outcome.err) == (0, "")
    assert ("Uchastok S02" if encoding == "ascii" else "Участок S02") in outcome.out
    assert "omega" in outcome.out
    text = process("assess", SEGMENTS, "--lang", "ru", "--format", "json", **options).json[
        "results"
    ][1]["recommendations"][0]["text"]
    assert "Участок нужно защищать" in text


def test_cli_py_runs_from_a_checkout():
    done = subprocess.run(
        [sys.executable, ROOT / "cli.py", "assess", SEGMENTS], capture_output=True, text=True
    )
    assert (done.returncode, "segments: 20" in done.stdout) == (0, True)


def large_file():
    header, *rows = SEGMENTS.read_text().splitlines()
    return write(
        "large.csv", "\n".join([header, *(f"{i}{row}" for i in range(400) for row in rows)])
    )


@pytest.mark.parametrize("stop", ["pipe", "interrupt"])
def test_a_closed_pipe_and_ctrl_c_end_quietly(stop):
    command = [*COMMAND, "assess", large_file(), "--format", "json", "--no-record"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as child:
        child.stdout.read(1000)
        if stop == "pipe":
            child.stdout.close()
        else:
            child.send_signal(signal.SIGINT)
            child.stdout.read()
        assert (child.stderr.read(), child.wait()) == (b"", 141 if stop == "pipe" else 130)


def test_long_work_shows_a_bar_only_on_a_terminal(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    arguments = ["assess", str(large_file()), "--limit", "1", "--no-record"]
    assert "Assessing" in pexpect.run(
        " ".join([*COMMAND, *arguments]), encoding="utf-8", timeout=120
    )
    assert process(*arguments).err == ""


def test_a_rejected_component_is_counted_and_listed_first():
    rows = "id,type,nominal_diameter_mm,measured_wall_mm,pressure_mpa,seals_beyond_repair\n"
    path = write("valves.csv", rows + "V1,valve,200,7,4,no\nV2,valve,200,4.5,4,no\n")
    out = cli("assess", path, "--limit", "1").flat
    assert "replace: 1, no action: 1 V2 valve, DN 200 replace* now 4.5 mm left" in out
    assert "V1" not in out


@pytest.mark.parametrize(("item", "words"), [("T2-DNS1", "is rejected"), ("K14-T4", "Measure the")])
def test_what_if_does_not_load_a_worn_pipe_without_a_word(item, words):
    assert words in cli("what-if", EXAMPLES / "field.csv", item).flat.split("1. ")[0]


def test_russian_names_are_taken_and_given():
    field = EXAMPLES / "field.csv"
    assert "fit.no-launchers" in cli("explain", field, "T4-T2", "--why-not", "пробка").out
    assert "«Расход жидкости»" in cli("assess", write("a.csv", "id,ph\nA,7"), "--lang", "ru").flat


@pytest.mark.parametrize("fact", ["reagent_cost_per_y", "ranked_treatments"])
def test_an_explained_cost_names_its_currency(fact):
    outcome = cli("explain", EXAMPLES / "field.csv", "K14-T4", fact, "--depth", "0")
    assert "Costs are in roubles of 1988" in outcome.flat


def test_skipped_rows_are_heard_of_when_the_result_goes_to_a_file():
    path = write("a.csv", "id,ph,wall_mm\nA,7,8\nTotal,7,8\n")
    assert (
        "skipped as totals, headings or remarks: 3" in cli("assess", path, "--output", "b.csv").err
    )

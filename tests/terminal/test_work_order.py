"""The text result: the action first, little else, and what is common said once."""

import json
import re
import zipfile

from support import EXAMPLES, ROOT, cli, folder, own_rules, segment, write

DAY = ("--as-of", "2026-12-18")
WORN = {"outer_diameter_mm": 219, "wall_mm": 8, "years_in_service": 10}


def text_of(rows, *options):
    return cli("assess", write("case.json", json.dumps(rows)), *DAY, *options)


def test_the_demo_is_short_and_leads_with_the_action_and_its_date():
    out = cli("assess", EXAMPLES / "field.csv", *DAY).out
    assert len(out.splitlines()) <= 40
    assert "as of 2026-12-18" in out.splitlines()[0]
    assert re.search("T2-DNS1 +426x8 3.4 km +replace +now +2.2 mm left, limit 2", out)
    assert re.search(r"K7-T2 .* no action!? +\(20\d\d-\d\d-\d\d\)", out)
    assert "Borderline" not in out


def test_details_hold_every_sentence_of_the_result():
    results = cli("assess", EXAMPLES / "field.csv", *DAY, "--format", "json").json["results"]
    flat = cli("assess", EXAMPLES / "field.csv", *DAY, "--details").flat
    texts = [each["text"] for r in results for each in r["recommendations"] + r["warnings"]]
    assert [text for text in texts if text not in flat] == []


def test_a_local_repair_and_a_line_out_of_scope_are_named():
    out = cli("assess", EXAMPLES / "surveys.yaml", *DAY).out
    assert "repair: 1" in out
    assert re.search("K12-T12 +219x8 +repair +now", out)
    out = cli("assess", EXAMPLES / "surveys.yaml", "KNS1-K12", *DAY).out
    assert re.search("KNS1-K12, 168x14, water or gas line  MEASURE THE WALL now", out)


def test_a_rejected_valve_stands_before_the_pipes_that_can_wait():
    out = cli("assess", EXAMPLES / "network.yaml", *DAY).out
    assert out.split("\n\n")[1].startswith("V-T2")


def test_a_question_is_asked_by_label_and_only_if_the_data_raised_it():
    no_age = text_of([segment(without=["ph", "years_in_service"])]).flat
    assert "Undetermined: Protection case; Inhibition. Give: pH." in no_age
    assert "Pipe." not in no_age
    register = text_of([{"id": "A", **WORN, "measured_wall_mm": 7}]).flat
    assert "Give:" not in register
    assert "Not assessed, for lack of data: Flow regime" in register
    assert "Liquid flow" in text_of([{"id": "A", "wall_mm": 8}]).flat


def test_what_most_lines_share_is_said_once():
    rows = [{"id": f"L{i}", **WORN, "measured_wall_mm": 7 - i / 10} for i in range(6)]
    flat = text_of(rows).flat
    assert flat.count("Strength was not checked") == 1
    assert "and 2 more: Strength was not checked" in flat


def test_notes_that_differ_in_a_figure_are_never_merged():
    rule = 'when: [wall_mm > 0], warn: {en: "Wall {wall_mm}.", ru: "{wall_mm}"}'
    rules = folder(rules__own=own_rules(rule))
    rows = [{"id": "A", "wall_mm": 6}, {"id": "B", "wall_mm": 9}, {"id": "C", "wall_mm": 6}]
    flat = text_of(rows, "--rules", rules).flat
    assert "A, C: Wall 6 mm." in flat
    assert "B: Wall 9 mm." in flat


def test_the_users_own_advice_is_never_left_to_details():
    mine = "ruleset: own\nrules: [{id: cleaning.mine, source: s, say: {en: Call us., ru: Звоните}}]"
    out = cli("assess", EXAMPLES / "field.csv", "--rules", folder(rules__own=mine)).out
    assert "and 5 more: Call us." in " ".join(out.split())


def test_what_puts_every_verdict_in_doubt_stands_first():
    zipfile.ZipFile(ROOT / "tests/compatibility/format-1/complete.zip").extractall("old")
    old = "old/complete"
    outcome = cli("assess", EXAMPLES / "rivulet.csv", "--rules", old)
    assert outcome.out.startswith("! ")
    assert "rules upgrade" in outcome.flat.split("rivulet.csv")[0]
    for form in ("html", "xlsx"):
        assert cli("assess", EXAMPLES / "network.yaml", "--rules", old, "-o", f"a.{form}").code == 0

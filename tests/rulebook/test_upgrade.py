"""Folders of an earlier release: they keep deciding as they did, and can catch up."""

import zipfile
from pathlib import Path

import pytest

from corrosion_advisor import assess
from corrosion_advisor.legacy.archive import release_layer
from corrosion_advisor.rulebook.loader import load_rules
from support import ROOT, cli, fired, folder, own_rules, write

LINE = {"id": "A", "regime_ratio": 0.5, "corrosion_rate_mm_y": 0.9}
OWN_STEEL = """
steel:
  type: choice
  choices: [soft, hard]
  label: {en: Our steel, ru: Наша сталь}
"""
STEEL_RULE = own_rules('when: [steel == soft], say: {en: "The steel is {steel}.", ru: Мягкая.}')


def old_copy(*edits):
    """An export of 0.1.0, with (file, old text, new text) edits."""
    for name, text in release_layer("0.1.0").files.items():
        write(f"old/{name}", text)
    for name, old, new in edits:
        path = Path("old", name)
        text = path.read_text("utf-8") if path.exists() else ""
        assert old in text
        write(path, text.replace(old, new, 1))
    return "old"


def upgraded(name="old"):
    outcome = cli("rules", "upgrade", name, "new", "--format", "json")
    assert outcome.code == 0, outcome.out + outcome.err
    return outcome.json


def contents(name):
    return {path: path.read_bytes() for path in Path(name).rglob("*.*")}


def rule_ids(book, name):
    rulesets = (each for model in book.models.values() for each in model.rulesets)
    return [rule.id for rule in next(each for each in rulesets if each.name == name).rules]


def test_an_unedited_copy_is_nobodys_own_says_what_it_lacks_and_upgrades_to_nothing():
    assessment = assess([LINE], old_copy())
    assert [model.own for model in assessment.book.models.values() if model.own] == []
    (notice,) = assessment.warnings
    assert ("strength" in notice.text, "rules upgrade" in notice.text) == (True, True)
    assert upgraded()["edits"] == []
    assert load_rules("new").digest == load_rules().digest


def test_a_copy_of_this_release_upgrades_too():
    cli("rules", "export", "old")
    path = Path("old/knowledge/parameters.yaml")
    write(path, path.read_text("utf-8").replace("rate: {value: 0.5,", "rate: {value: 0.7,"))
    edit = {"path": "parameters/high_corrosion_rate/value", "before": "0.5", "yours": "0.7"}
    assert upgraded()["edits"] == [edit]


def test_the_stored_copy_keeps_its_edits_and_is_left_alone():
    with zipfile.ZipFile(ROOT / "tests/compatibility/format-1/complete.zip") as archive:
        archive.extractall()
    before = contents("complete")
    assert len(upgraded("complete")["edits"]) == 6
    assert contents("complete") == before
    assessment = assess([{**LINE, "wall_mm": 8, "distance_to_river_m": 5}], "new")
    assert assessment.warnings == []
    assert assessment.results[0].facts["protection_case"] == "3.6.2"
    assert "river.inspect" in fired(assessment.results[0])
    assert "north-1" in assessment.book.documents.section("reagents")
    assert Path("new/rules/river.yaml").read_text("utf-8").startswith("# Synthetic.")
    assert cli("rules", "upgrade", "complete", "new").code == 2
    assert cli("rules", "upgrade", "complete", "complete/new").code == 2


def test_deletions_and_the_place_of_a_rule_are_edits_too():
    rule = "  - {id: own.old, source: s, when: [ph > 13], then: {pipe_verdict: reject}}\n"
    old_copy(
        ("rules/pipe_rejection.yaml", "  - id: pipe.keep\n", f"{rule}  - id: pipe.keep\n"),
        ("knowledge/catalogues/pipes.yaml", "  57x5: {outer_mm: 57, wall_mm: 5}\n", ""),
        ("knowledge/prices.yaml", "list: {}", "list: {ik-5m: 9}"),
    )
    Path("old/rules/cleaning.yaml").write_text("ruleset: own")
    order = rule_ids(load_rules("old"), "pipe_rejection")
    assert [conflict["cause"] for conflict in upgraded()["conflicts"]][-1] == "order"
    book = load_rules("new")
    ids = rule_ids(book, "pipe_rejection")
    assert ids[ids.index("own.old") - 1] == order[order.index("own.old") - 1]
    assert "57x5" not in book.documents.section("catalogues")["pipes"]
    assert book.documents.section("prices")["list"] == {"ik-5m": "9"}


def test_what_both_sides_changed_is_a_conflict_and_the_users_value_is_kept():
    old_copy(("knowledge/parameters.yaml", "0.5, unit: mm/y,", "0.5, range: [0, 2], unit: mm/y,"))
    (conflict,) = upgraded()["conflicts"]
    assert (conflict["path"], conflict["yours"]) == (
        "parameters/high_corrosion_rate/range",
        ["0", "2"],
    )
    assert load_rules("new").parameters["high_corrosion_rate"].range == (0, 2)
    assert "high_corrosion_rate/range" in Path("new/UPGRADE.txt").read_text("utf-8")


def test_an_old_copy_is_held_to_todays_ranges():
    old_copy(("knowledge/parameters.yaml", "roughness: {value: 0.03", "roughness: {value: 0"))
    assert "gas_line_roughness must be from" in cli("rules", "check", "old").out
    outcome = cli("rules", "upgrade", "old", "new")
    assert (outcome.code, "Mend the faults" in outcome.out) == (1, True)


def test_a_name_that_was_shipped_later_keeps_its_owners_meaning_until_it_is_renamed():
    own = folder(knowledge__facts=OWN_STEEL, rules__own=STEEL_RULE)
    assessment = assess([{**LINE, "steel": "soft"}], own)
    assert "own.0" in fired(assessment.results[0])
    assert any("steel is also a shipped name" in each.text for each in assessment.warnings)
    assert [(c["path"], c["yours"]) for c in upgraded(own)["conflicts"]] == [
        ("facts/steel", "own_steel")
    ]
    found = assess([{**LINE, "own_steel": "soft"}], "new").results[0]
    assert "The steel is soft." in [each.text for each in found.recommendations]


def test_a_change_to_a_later_name_is_no_clash():
    own = folder(knowledge__facts="steel: {label: {en: Grade, ru: Марка}}")
    assert assess([LINE], own).warnings == []
    assert load_rules(own).facts["steel"].label["en"] == "Grade"


@pytest.mark.parametrize("name", ["urgency", "pipe_rejection"])
def test_a_replaced_ruleset_opens_and_says_that_it_is_behind(name):
    (text,) = (t for t in release_layer("0.1.0").files.values() if f"\nruleset: {name}\n" in t)
    own = folder(rules__own=text)
    assert any("rules upgrade" in each.text for each in assess([LINE], own).warnings)
    assert upgraded(own)["edits"] == []


def test_an_input_of_ones_own_keeps_a_title_that_is_shipped_too():
    own = folder(knowledge__facts="grade: {type: text, label: {en: Grade, ru: Марка стали}}")
    assert assess([{"id": "A", "Марка стали": "20"}], own).results[0].facts["grade"] == "20"


def test_an_old_copy_still_refuses_a_measurement_inside_a_history():
    line = {"id": "A", "wall_mm": 8, "history": [{"year": 2020, "measured_wall_mm": 1.2}]}
    (error,) = assess([line], rules=old_copy()).errors
    assert "give it on the segment itself" in error.text

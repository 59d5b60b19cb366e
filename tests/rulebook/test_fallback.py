"""Which release's rules a folder is laid over, when there are several to choose from."""

import pytest

from corrosion_advisor import AdvisorError, assess
from corrosion_advisor.common.version import VERSION
from corrosion_advisor.inference.language.layers import Layer
from corrosion_advisor.legacy.archive import origin_of, release_layer
from corrosion_advisor.rulebook.loader import load_rules
from support import cli, fired, folder, own_rules

# 0.3.0 was the first to ship `design_factor`, and 0.2.0 the first with `gauge_error`.
OWN_FACTOR = "design_factor: {type: text, label: {en: Our factor, ru: Наш коэффициент}}"
FACTOR_RULE = own_rules("when: [design_factor is known], say: {en: Noted., ru: Учтено.}")
GAUGE = "gauge_error: {value: 0.2}"


@pytest.mark.parametrize(
    "files",
    [{"knowledge__folder": "release: 0.2.0"}, {"knowledge__parameters": GAUGE}, {}],
    ids=["named", "shown by an edit", "not known"],
)
def test_differences_fall_back_to_the_newest_release_that_they_fit_and_upgrade(files):
    own = folder(knowledge__facts=OWN_FACTOR, rules__own=FACTOR_RULE, **files)
    assessment = assess([{"id": "A", "design_factor": "high"}], own)
    assert "own.0" in fired(assessment.results[0])
    assert any("laid over those of 0.2.0" in each.text for each in assessment.warnings)
    upgrade = cli("rules", "upgrade", own, "new", "--format", "json").json
    assert [each["yours"] for each in upgrade["conflicts"]] == ["own_design_factor"]
    assert load_rules("new").notices == []


def test_differences_that_fit_are_laid_over_the_shipped_rules():
    book = load_rules(folder(knowledge__folder="release: 0.2.0", knowledge__parameters=GAUGE))
    assert book.documents.layers[0] == release_layer(VERSION)
    assert (book.parameters["gauge_error"].value, book.notices) == (0.2, [])


@pytest.mark.parametrize("files", [{"knowledge__folder": "release: 0.2.0"}, {}])
def test_a_ruleset_whose_name_was_shipped_later_runs_beside_the_shipped_one(files):
    ours = own_rules("say: {en: Noted., ru: Учтено.}").replace("ruleset: own", "ruleset: leaks")
    leaks = [{"date": f"2026-0{month}-01", "cause": "corrosion"} for month in (1, 3, 5)]
    line = {"id": "A", "outer_diameter_mm": 219, "failures": leaks}
    assessment = assess([line], folder(rules__own=ours, **files), as_of="2026-10-01")
    assert {"own.0", "leak.scan"} <= set(fired(assessment.results[0]))
    assert any("own_leaks" in each.text for each in assessment.warnings)


def test_a_formula_that_the_verdict_no_longer_reads_stays_in_force():
    edit = "life_rate_mm_y: {formula: 2 * gauge_error / years_to_next_inspection}"
    book = load_rules(folder(knowledge__folder="release: 0.2.0", knowledge__facts=edit))
    assert book.documents.layers[0] == release_layer("0.2.0")
    assert "life_rate_mm_y is now worked out" in " ".join(n.render() for n in book.notices)


def test_a_misspelt_parameter_is_refused_and_does_not_fall_back():
    misspelt = "gauge_eror: {value: 0.2, unit: mm, source: ours}"
    with pytest.raises(AdvisorError, match="gauge_error"):
        load_rules(folder(knowledge__parameters=misspelt))


@pytest.mark.parametrize("release", ["0.1.0", "0.2.0", VERSION])
def test_a_complete_copy_that_names_no_release_is_known_by_its_facts(release):
    files = {**release_layer(release).files, "knowledge/folder.yaml": "complete: yes"}
    assert origin_of(Layer(files)) == release

"""Which warnings stay on a line, and that many rows are worded as one row is."""

import importlib.util

import numpy as np
import pytest

from corrosion_advisor import assess
from corrosion_advisor.inference.explanation.wording import Wording
from support import ROOT, result, segment

_spec = importlib.util.spec_from_file_location("synthetic", ROOT / "benchmarks" / "synthetic.py")
synthetic = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(synthetic)


def detail(found, code):
    return next(warning.detail for warning in found.warnings if warning.code == code)


def test_fewer_than_one_ordinary_line_in_three_keeps_a_warning():
    results = assess(synthetic.segments(300)).results
    assert sum(any(not w.detail for w in r.warnings) for r in results) < 100
    assert sum(bool(r.warnings) for r in results) > 200
    assert all(w.detail for r in results for w in r.warnings if w.code == "borderline")


@pytest.mark.parametrize(("ph", "is_detail"), [(5.9, True), (4.5, False)])
def test_a_tables_end_matters_where_its_trend_would_change_the_action(ph, is_detail):
    # K_pH rises by 1 for each unit under pH 6: 3.1 or 4.5 in place of 3. The other factors come to
    # 0.066, so the rate stays under 0.25 mm/y at 3.1 and passes it at 4.5.
    water = {"chloride_g_l": 8, "bicarbonate_mg_l": 400, "calcium_mg_l": 400, "ph": ph}
    flow = {"regime_ratio": 2.2, "mixture_velocity_m_s": 1.1, "pressure_mpa": 0.8}
    found = result(outer_diameter_mm=219, water_cut_pct=50, **water, **flow)
    assert (found.facts["urgency"], detail(found, "table-end")) == ("sound", is_detail)


def test_a_warning_is_moot_on_a_pipe_that_is_to_be_replaced():
    line = {"regime_ratio": 1.5, "corrosion_rate_mm_y": 0.1, "outer_diameter_mm": 219}
    assert not detail(result(**line, bacteria=True), "limits.bacteria")
    assert detail(result(**line, bacteria=True, measured_wall_mm=1), "limits.bacteria")


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_every_rules_text_is_the_same_in_bulk(lang):
    rows = [*synthetic.segments(24, seed=3).to_dicts(), segment(without=["ph"]), {"id": "bare"}]
    rows[0] |= {"corrosion_rate_mm_y": 0.499951, "measured_on": "2024-03-01", "steel": "20"}
    assessment = assess(rows)
    sheet, wording = assessment.batch("segment", range(26)).sheet, Wording(assessment.book, lang)
    rules = (rule for ruleset in sheet.model.rulesets for rule in ruleset.rules)
    for text in filter(None, (text for rule in rules for text in (rule.say, rule.warn))):
        alone = [wording.text(text, sheet, row) for row in range(26)]
        assert wording.texts(text, sheet, np.arange(26)) == alone

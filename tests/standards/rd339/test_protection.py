"""§3.2, §3.6, §2.4, §2.7 and §2.10.4, below, on and above each threshold."""

import pytest

from support import facts, fired, result, segment

CLEAN = {"bacteria": False, "h2s": False, "oxygen": False}


@pytest.mark.parametrize(
    ("ratio", "regime"), [(0.999, "corrosive"), (1, "corrosive"), (1.001, "anticorrosive")]
)
def test_regime(ratio, regime):
    assert facts(regime_ratio=ratio)["regime"] == regime


@pytest.mark.parametrize(
    ("ratio", "rate", "case", "inhibition"),
    [
        (1, 0.501, "3.6.1", "as_fallback"),
        (1, 0.5, "3.6.1", "as_fallback"),
        (1, 0.499, "3.6.2", "if_economic"),
        (1, 0.251, "3.6.2", "if_economic"),
        (1, 0.25, "3.6.2", "if_economic"),
        (1, 0.249, "3.6.3", "inexpedient"),
        (1.001, 5, "3.6.4", "if_economic"),
        (1.001, 0.251, "3.6.4", "if_economic"),
        (1.001, 0.25, "3.6.4", "if_economic"),
        (1.001, 0.249, "3.6.5", "not_required"),
    ],
)
def test_operation(ratio, rate, case, inhibition):
    found = result(regime_ratio=ratio, corrosion_rate_mm_y=rate)
    assert (found.facts["protection_case"], found.facts["inhibition"]) == (case, inhibition)
    assert found.recommendations[0].source == f"rd339:{case}"
    assert f"{rate} mm/y" in found.recommendations[0].text
    assert "protection_mandatory" not in found.facts


def test_a_rate_is_never_rounded_onto_the_threshold_that_it_misses():
    found = result(regime_ratio=1, chemical_factor=1, hydrodynamic_factor=0.49996)
    assert "0.49996 mm/y" in found.recommendations[0].text


@pytest.mark.parametrize(
    ("factor", "water", "mandatory", "choice"),
    [
        (0.249, 50, False, None),
        (0.25, 50, False, None),
        (0.251, 50, True, "technological"),
        (2.99, 69.9, True, "technological"),
        (3, 69.9, True, "technological"),
        (3.01, 69.9, True, "combined"),
        (2, 70, True, "combined"),
        (2, 70.1, True, "combined"),
        (1.49, 70, True, "technological"),
        (1.5, 70, True, "technological"),
        (1.51, 70, True, "combined"),
    ],
)
def test_design_need(factor, water, mandatory, choice):
    found = facts(stage="design", chemical_factor=factor, water_cut_pct=water)
    assert (found["protection_mandatory"], found.get("first_choice")) == (mandatory, choice)
    assert "protection_case" not in found


@pytest.mark.parametrize(
    ("rate", "flags", "inhibition"),
    [
        (0.501, {}, "as_fallback"),
        (0.5, {}, "if_economic"),
        (0.499, {}, "if_economic"),
        (0.251, {}, "if_economic"),
        (0.25, {}, "if_economic"),
        (0.249, CLEAN, "not_required"),
        (0.249, {"bacteria": True}, "review"),
        (0.249, {"h2s": True}, "review"),
        (0.249, {"oxygen": True}, "review"),
    ],
)
def test_design_inhibition(rate, flags, inhibition):
    assert facts(stage="design", corrosion_rate_mm_y=rate, **flags)["inhibition"] == inhibition


def test_field_and_segment_verdicts_are_both_shown_when_they_differ():
    found = result(
        stage="design", chemical_factor=1, water_cut_pct=50, corrosion_rate_mm_y=0.1, **CLEAN
    )
    assert {"design-need.technological-oily", "design.slow-clean"} <= set(fired(found))


def test_without_technological_methods_inhibition_is_designed_in():
    line = {"stage": "design", "corrosion_rate_mm_y": 0.6}
    sources = [
        r.source for r in result(**line, technological_methods_possible=False).recommendations
    ]
    assert {"rd339:2.7", "rd339:2.10.4"} <= set(sources)
    assert "no-other-way.design" not in fired(result(**line, technological_methods_possible=True))


def test_an_undetermined_decision_names_just_the_inputs_that_it_lacks():
    found = result(**segment(without=["ph"], oxygen=False))
    assert found.facts["regime"] == "corrosive"
    assert "protection_case" not in found.facts
    assert found.missing == found.undetermined["protection_case"] == ["ph"]
    unknown = result(stage="design", corrosion_rate_mm_y=0.1, h2s=False, bacteria=False)
    assert unknown.undetermined["inhibition"] == ["oxygen"]


def test_an_input_that_this_case_does_not_use_is_not_missing():
    found = result(**segment(without=["interfacial_tension_n_m"], oxygen=False))  # formula (7)
    assert found.missing == []


def test_a_decision_that_holds_either_way_is_made():
    assert facts(corrosion_rate_mm_y=0.3)["inhibition"] == "if_economic"
    assert "inhibition" not in facts(corrosion_rate_mm_y=0.6)
    assert facts(stage="design", chemical_factor=1)["first_choice"] == "technological"


def test_a_given_value_wins_and_silences_the_advice_that_it_contradicts():
    assert facts(**segment(corrosion_rate_mm_y=0.1))["protection_case"] == "3.6.3"
    found = result(**segment(protection_case="3.6.5"))
    assert found.facts["protection_case"] == "3.6.5"
    assert "operation.corrosive-fast" not in fired(found)

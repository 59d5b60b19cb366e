"""Appendix 1: Table 2, the pH, the water-cut rule and the analyses."""

import pytest
from pytest import approx

from corrosion_advisor.rulebook.loader import load_rules
from support import codes, facts, result, segment, source_text

NEUTRAL = {"chloride_g_l": 8, "bicarbonate_mg_l": 400, "calcium_mg_l": 400, "ph": 7.5}
LINE = {
    "pressure_mpa": 0.8,
    "mixture_velocity_m_s": 1,
    "oil_viscosity_mpa_s": 5,
    "water_cut_pct": 50,
}


def test_tables_1_2_4_and_9_are_as_printed():
    lines = source_text().splitlines()

    def numbers(line):
        return [float(cell.replace(",", ".")) for cell in line.split("\t")[1:] if cell.strip()]

    def under(start, offset=0):
        return numbers(lines[next(i for i, s in enumerate(lines) if s.startswith(start)) + offset])

    tables = load_rules().tables
    starts = {
        "chloride": "Cl^- , г/л\t",
        "bicarbonate": "HCO_3^- , мг/л\t",
        "calcium": "Ca^{2+} , мг/л\t",
    }
    starts |= {
        "ph": "pH\t",
        "pressure": "P , МПа\t",
        "velocity": "v_{cm} , м/с\t",
        "rupture": "Диаметр, м\t",
    }
    for name, start in starts.items():
        table = tables[f"{name}_table"]
        assert (table.x, table.y or table.rows["printed"]) == (under(start), under(start, 1))
    assert tables["regime_table"].x == under("$v_{cm}/v_{кр}$\t")
    assert list(tables["regime_table"].rows.values()) == [
        under("$v_{cm}/v_{кр}$\t", i) for i in (2, 3, 4)
    ]
    assert list(tables["mean_rate_table"].rows.values()) == [
        under("Диаметр D , мм", i) for i in (1, 2, 3)
    ]
    assert tables["drag_table"].y[:-1] == under("Коэф. фикт.")


@pytest.mark.parametrize(
    ("ph", "linear", "nearest"),
    [
        (5, 3, 3),
        (6, 3, 3),
        (7.2, 1.6, 2),
        (7.25, 1.5, 2),
        (7.26, 1.48, 1),
        (8.5, 0.1, 0.1),
        (9, 0.1, 0.1),
    ],
)
def test_table_2_is_interpolated_or_read_by_its_nearest_column(ph, linear, nearest):
    water = {**NEUTRAL, "ph": ph}
    assert facts(**water)["chemical_factor"] == approx(linear)
    assert facts(**water, readings={"table_2": "nearest"})["chemical_factor"] == approx(nearest)


@pytest.mark.parametrize(("chloride", "past"), [(5.9, True), (6, False), (22, False), (22.1, True)])
def test_a_value_past_the_tables_end_is_said_so(chloride, past):
    assert ("table-end" in codes(result(**{**NEUTRAL, "chloride_g_l": chloride}))) == past


def test_a_field_ph_is_raised_by_half_a_unit():
    assert facts(**NEUTRAL, ph_measured_in="field")["chemical_factor"] == approx(0.3)


@pytest.mark.parametrize(
    ("outer", "factor"), [(376, 0.7), (377, 0.7), (378, 1.5), (529, 1.5), (530, 1.5), (531, 1.0)]
)
def test_pipes_are_grouped_by_outer_diameter(outer, factor):
    assert facts(**LINE, outer_diameter_mm=outer, wall_mm=8, regime_ratio=0.6)[
        "hydrodynamic_factor"
    ] == approx(factor)


@pytest.mark.parametrize(
    ("viscosity", "water", "factor"),
    [
        (25, 69.9, 0.04),
        (25, 70, 0.04),
        (25, 70.1, 0.4),
        (25.1, 70.1, 0.04),
        (26, 79.9, 0.04),
        (26, 80, 0.04),
        (26, 80.1, 0.4),
    ],
)
def test_watery_flow_earns_no_credit_for_its_regime(viscosity, water, factor):
    line = {**LINE, "oil_viscosity_mpa_s": viscosity, "water_cut_pct": water}
    assert facts(**line, outer_diameter_mm=219, regime_ratio=2)["hydrodynamic_factor"] == approx(
        factor
    )


def test_bacteria_bring_a_warning_even_where_no_protection_is_needed():
    found = result(**segment("S05", bacteria=True))
    assert found.facts["protection_case"] == "3.6.5"
    assert "limits.bacteria" in codes(found)


def analyses(*dates):
    return [{"date": date, **NEUTRAL, "ph": 7 + 0.25 * i} for i, date in enumerate(dates)]


@pytest.mark.parametrize(
    ("dates", "warnings"),
    [
        (["2024-01-01", "2024-02-01", "2024-04-01"], []),
        (["2024-01-01", "2024-02-01", "2024-04-02"], []),
        (["2024-01-01", "2024-02-01", "2024-04-03"], ["analyses.too-few"]),
        (["2024-01-01", "2024-02-01"], ["analyses.too-few"]),
        ([None, None, None], ["analyses.too-few"]),
        (["2020-01-01", "2024-01-01", "2024-01-05", "2024-01-09"], ["analyses.spread-out"]),
    ],
)
def test_analyses_are_averaged_and_counted(dates, warnings):
    found = result(analyses=analyses(*dates))
    assert found.facts["ph"] == approx(7 + 0.125 * (len(dates) - 1))
    assert codes(found) == warnings


def test_each_analysis_has_its_own_ph_correction():
    found = facts(analyses=[{**NEUTRAL, "ph": 7, "ph_measured_in": "field"}, NEUTRAL])
    assert found["chemical_factor"] == approx(1)
    assert facts(ph_measured_in="field", analyses=[{**NEUTRAL, "ph": 7}])[
        "chemical_factor"
    ] == approx(1)


def test_an_items_own_value_wins_over_its_analyses():
    assert facts(ph=8, analyses=[NEUTRAL])["chemical_factor"] == approx(0.3)


def test_a_rival_reading_warns_only_where_it_changes_a_decision():
    fast = segment("S08")  # 3.1156 m/s, where K_v is 1.3 as printed
    assert "velocity_row=rising" in next(
        w.text for w in result(**fast).warnings if w.code == "rival-reading"
    )
    rival = result(**fast, readings={"velocity_row": "rising"})
    assert rival.facts["corrosion_rate_mm_y"] == approx(0.218598 * 3.1156 / 1.3, rel=1e-4)
    assert "velocity_row=printed" in next(
        w.text for w in rival.warnings if w.code == "rival-reading"
    )
    assert "rival-reading" not in codes(
        result(**segment("S14"))
    )  # as fast, but far from a threshold


def test_the_live_oil_reading_of_formula_12():
    dead, live = (
        facts(**segment("S03"), readings={"viscous_oil": choice}) for choice in ("dead", "live")
    )
    ratio = (40 / live["liquid_viscosity_mpa_s"]) ** (1.125 * 0.205)
    assert live["critical_velocity_m_s"] == approx(dead["critical_velocity_m_s"] * ratio)

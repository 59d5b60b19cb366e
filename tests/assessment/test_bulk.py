"""One row and many take the same path and get the same answers."""

import csv

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from corrosion_advisor import assess
from corrosion_advisor.assessment import assessment as assessment_module
from support import CASES, cli, full_segments, rows_of

EXTRAS = st.fixed_dictionaries(
    {},
    optional={
        "stage": st.sampled_from(["operation", "design"]),
        "measured_wall_mm": st.sampled_from([1.5, 4]),
        "corrosion_rate_mm_y": st.sampled_from([0.1, 0.5]),
        "min_air_temperature_c": st.sampled_from([-30, -55]),
        "pig_launchers": st.booleans(),
        "gas_solubility_m3_m3_at": st.just(1),
        "profile": st.just([{"liquid_flow_t_day": 900}, {"liquid_flow_t_day": 4000}]),
    },
)


def near(value):
    return pytest.approx(value, rel=1e-9) if isinstance(value, float) else value


@st.composite
def partial_segments(draw):
    row = draw(full_segments) | draw(EXTRAS)
    return {
        key: row[key]
        for key in row.keys() - draw(st.sets(st.sampled_from(sorted(row)), max_size=3))
    }


@settings(max_examples=40)
@given(st.lists(partial_segments(), min_size=2, max_size=5))
def test_rows_together_equal_rows_alone(rows):
    rows = [{"id": f"S{index}", **row} for index, row in enumerate(rows)]
    for row, together in zip(rows, assess(rows).results, strict=True):
        alone = assess([row]).results[0]
        assert alone.facts == {name: near(value) for name, value in together.facts.items()}
        for part in ("recommendations", "missing", "warnings", "undetermined", "assumptions"):
            assert getattr(alone, part) == getattr(together, part)


@settings(max_examples=40)
@given(full_segments, st.data())
def test_less_data_never_changes_a_decision_and_the_missing_inputs_settle_it(row, data):
    row, optional = {**row, "steel": "20"}, {"parallel_lines", "gas_lift_m3_day", "steel"}
    gone = data.draw(
        st.sets(st.sampled_from(sorted(row.keys() - optional)), min_size=1, max_size=4)
    )
    less = {key: value for key, value in row.items() if key not in gone}
    whole, part = (assess([each]).results[0] for each in (row, less))
    for name in (
        "regime",
        "protection_case",
        "inhibition",
        "pipe_verdict",
        "rivulet",
        "applicable_treatments",
    ):
        assert part.facts.get(name) in (None, whole.facts.get(name))
    assert set(part.missing) <= gone
    # Whether a typical value is good enough shows only once the other inputs are there.
    while new := set(part.missing) - less.keys():
        less |= {name: row[name] for name in new}
        part = assess([less]).results[0]
    assert part.undetermined == {}


def test_threads_change_nothing(monkeypatch):
    def written(name):
        assert cli("assess", CASES / "segments.csv", "--output", name).code == 0
        with open(name, encoding="utf-8-sig") as file:
            return [{k: v for k, v in row.items() if v} for row in csv.DictReader(file)]

    alone = written("alone.csv")
    monkeypatch.setattr(assessment_module, "BATCH_ROWS", 7)
    assert written("shared.csv") == alone


def test_the_size_of_a_batch_changes_nothing(monkeypatch):
    whole = assess(CASES / "segments.csv").results
    monkeypatch.setattr(assessment_module, "BATCH_ROWS", 7)
    split = assess(CASES / "segments.csv").results
    assert [r.recommendations for r in split] == [r.recommendations for r in whole]
    assert cli("assess", CASES / "segments.csv", "--output", "out.csv").code == 0
    with open("out.csv", encoding="utf-8-sig") as file:
        written = list(csv.DictReader(file))
    assert [row["protection_case"] for row in written] == [
        row["protection_case"] for row in rows_of("segments.expected.csv")
    ]
    assert cli("audit", "replay", "last", "--format", "json").json["changes"] == []

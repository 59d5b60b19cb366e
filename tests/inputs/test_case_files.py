"""YAML and JSON."""

import pytest

from corrosion_advisor import AdvisorError, assess
from support import write

IDS = ["NO", "010", "3.10", "1:20", "null", "1e3", "2024-01-01"]


def test_ids_stay_as_typed():
    text = "segments:\n" + "".join(f"  - {{id: {name}, ph: 7}}\n" for name in IDS)
    assert [each.id for each in assess(write("case.yaml", text)).results] == IDS
    assert assess(write("case.json", '{"segments": [{"id": 3.10}]}')).results[0].id == "3.10"
    assert [each.id for each in assess(write("case.csv", "id,ph\n010,7\nNA,7")).results] == [
        "010",
        "NA",
    ]


def test_values_are_typed_by_their_declaration():
    text = """
segments:
  - id: A
    ph: 7,5
    Длина, км: 2
    pressure_mpa: 12 bar
    h2s: нет
    wall_mm: ~
    sediment_share_m3_m3: 1e-6
"""
    found = assess(write("case.yaml", text, "cp1251")).results[0].facts
    assert [
        found.get(name)
        for name in ("ph", "length_m", "pressure_mpa", "h2s", "wall_mm", "sediment_share_m3_m3")
    ] == [7.5, 2000, 1.2, False, None, 1e-6]


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("c.yaml", "segments:\n  - id: A\n    ph: 7\n    ph: 8", "c.yaml:4: duplicate key ph"),
        ("c.json", '{"segments": [\n{"id": "A", "ph": 7, "ph": 8}]}', "c.json:2: duplicate key ph"),
        ("c.json", '{"segments": [\n}', "c.json:2: not valid JSON"),
        ("c.yaml", "format: 2\nsegments: [{id: A}]", "c.yaml:1: format 2"),
        ("c.yaml", "segmnts: [{id: A}]", "Did you mean segments"),
        ("c.yaml", "segments: {id: A}", "segments must be a list"),
        (
            "c.yaml",
            "defaults: {ph: 77}\nsegments: [{id: A}]",
            "c.yaml, defaults, ph: 77 is impossible",
        ),
        ("c.yaml", "segments: [{id: A}]\n---\nsegments: [{id: B}]", "second YAML document"),
        ("c.yaml", "segments:\n\t- id: A", "c.yaml:2: .* a tab"),
        ("c.yaml", "just words", "a case file is a mapping"),
    ],
)
def test_a_broken_file_names_its_place(name, text, words):
    with pytest.raises(AdvisorError, match=words):
        assess(write(name, text))


@pytest.mark.parametrize(
    ("item", "words"),
    [
        ("{id: A, ph: 7,5}", "write the number with a point"),
        ("{id: A, ph: [7, 8]}", "not a number"),
        ("{ph: 7}", "the id is empty"),
        ("{id: A, history: 5}", "history must be a list"),
        ("{id: A, analyses: [{ph: 77}]}", "impossible"),
        ("words", "must be a mapping"),
    ],
)
def test_a_bad_item_is_refused_at_its_line(item, words):
    assessment = assess(write("c.yaml", f"segments:\n  - {{id: good}}\n  - {item}"))
    assert [each.id for each in assessment.results] == ["good"]
    assert assessment.errors[0].where.startswith("line 3")
    assert words in assessment.errors[0].text


def test_both_items_of_one_id_are_refused_at_their_lines():
    assessment = assess(write("c.yaml", "segments:\n  - {id: A}\n  - {id: A}\n  - {id: B}"))
    assert [each.id for each in assessment.results] == ["B"]
    assert [(error.where, error.text) for error in assessment.errors] == [
        ("line 3, id", "duplicate id A, first used in line 2"),
        ("line 2, id", "id A is used again in line 3, so neither row is trusted"),
    ]

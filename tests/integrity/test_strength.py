"""Strength under pressure. The check values are those of the method's description."""

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import advice, codes, facts, fired, result, segment

CALM = {"regime_ratio": 1.5, "corrosion_rate_mm_y": 0.1}
ATMOSPHERE, INCH, PSI = 0.101325, 25.4, 0.006894757


def pipe(outer=219, wall=8, gauge=4, **more):
    pressure = {"pressure_mpa": gauge + ATMOSPHERE} if gauge else {}
    return {**CALM, "outer_diameter_mm": outer, "wall_mm": wall, **pressure, **more}


@pytest.mark.parametrize(
    ("line", "wall"),
    [
        (pipe(219), 2.595),
        (pipe(325), 3.851),
        (pipe(530), 6.280),
        (pipe(service="gas"), 3.224),
        (pipe(readings={"well_fluid": "gas"}), 3.224),
        (pipe(service="water"), 2.333),
        (pipe(welded_pipe=True), 2.446),  # R = 0.8 · 0.75 · 0.85 · 412
        (pipe(gauge=1, max_pressure_mpa="4 MPa gauge"), 2.595),
        (pipe(gauge=0, pressure_start_mpa=4 + ATMOSPHERE, pressure_end_mpa=1), 2.595),
    ],
)
def test_the_wall_that_steel_20_needs(line, wall):
    assert facts(**line, steel="20")["strength_wall_mm"] == approx(wall, abs=0.001)


def test_the_yield_governs_under_the_ratio():
    def wall(yield_mpa):
        return facts(**pipe(yield_strength_mpa=yield_mpa, tensile_strength_mpa=400))

    for yield_mpa, resistance in ((224, 0.9 * 224), (225, 192), (226, 192)):
        assert wall(yield_mpa)["strength_wall_mm"] == approx(4.8 * 219 / 2 / (resistance + 4.8))


def test_every_spelling_of_a_steel():
    spellings = {
        (245, 412): [
            "Ст20",
            "ст. 20",
            "сталь 20ФА",
            "20",
            "Steel 20",
            "Ст.20А ГОСТ 8732-78",
            "К42",
        ],
        (265, 470): ["09Г2С", "09г2с-12", "09G2S", "сталь 09Г2С с полиэтиленовой изоляцией"],
        (353, 510): ["К52", "K52", "к 52", "13ХФА", "13ХФА К52"],
        (359, 455): ["X52", "Х52", "API 5L X52", "X-52"],
        (216, 353): ["Ст10"],
        (None, None): ["Ст3", "12Х18Н10Т", "ТУ 14-3-20", "сталь с полимерным покрытием"],
    }
    rows = [{"id": text, "steel": text} for texts in spellings.values() for text in texts]
    found = {each.id: each.facts for each in assess(rows).results}
    for strengths, texts in spellings.items():
        for text in texts:
            got = found[text].get("yield_strength_mpa"), found[text].get("tensile_strength_mpa")
            assert (text, got, found[text]["standard_scope"]) == (text, strengths, "covered")


def test_given_strengths_win_over_the_catalogue():
    found = facts(**pipe(steel="20", tensile_strength_mpa=353, yield_strength_mpa=216))
    assert found["strength_wall_mm"] == approx(4.8 * 219 / 2 / (0.48 * 353 + 4.8))


@pytest.mark.parametrize(
    ("outer", "wall", "yield_psi", "depth", "length", "burst"),
    [
        (30, 0.438, 52_000, 0.1, 7.5, 1526.47),
        (20, 0.25, 35_000, 0.18, 10, 566.44),
        (24, 0.432, 52_000, 0.3, 30, 629.2),
        (24, 0.432, 52_000, 0.3, None, 629.2),
        (20, 0.25, 35_000, 0.2, None, 192.5),  # on x = 0.8
        (20, 0.25, 35_000, 0.201, None, None),
    ],
)
def test_b31g(outer, wall, yield_psi, depth, length, burst):
    """The first three are from the test suite of the pipenostics package."""
    found = facts(
        **pipe(outer * INCH, wall * INCH, yield_strength_mpa=yield_psi * PSI),
        measured_wall_mm=(wall - depth) * INCH,
        defect_length_mm=length and length * INCH,
    )
    assert found.get("burst_gauge_pressure_mpa") == (burst and approx(burst * PSI, rel=1e-4))


def test_a_pipe_past_its_strength_is_replaced_and_derated():
    line = pipe(273, gauge=6.2, measured_wall_mm=1.9, tensile_strength_mpa=412)
    found = result(**line)
    assert (found.facts["pipe_verdict"], found.facts["urgency"]) == ("reject", "replace")
    assert "strength.lower-pressure" in fired(found)
    known = facts(**line, steel="20")
    assert known["allowed_gauge_pressure_mpa"] == approx(2 * 1.9 * 197.76 / 1.2 / (273 - 3.8))
    assert known["hold_gauge_pressure_mpa"] == 2.32
    assert facts(**pipe(273, gauge=2.32, steel="20"))["strength_wall_mm"] <= 1.9


@pytest.mark.parametrize(
    "line",
    [
        pipe(325, gauge=0, measured_wall_mm=0.8, yield_strength_mpa=205, weld_beyond_repair=True),
        pipe(325, gauge=0, measured_wall_mm=0.8, yield_strength_mpa=205),
        pipe(76, 5, gauge=0, measured_wall_mm=0.3, weld_beyond_repair=True),
        pipe(76, 5, gauge=0, measured_wall_mm=0.3),
        pipe(76, 5, gauge=10, measured_wall_mm=2, steel="20"),
    ],
)
def test_a_pipe_outside_the_method_is_still_rejected(line):
    assert facts(**line)["urgency"] == "replace"


@pytest.mark.parametrize(
    ("wall", "verdict"),
    # The strongest steel needs 1.831 mm and the weakest 3.192; a year takes 0.1.
    [(1.93, "reject"), (1.94, None), (3.29, None), (3.3, "keep")],
)
def test_an_unknown_steel_decides_only_between_the_weakest_and_the_strongest(wall, verdict):
    found = result(**pipe(measured_wall_mm=wall))
    assert found.facts.get("pipe_verdict") == verdict
    assert ("steel" in found.missing) == ("strength.ask-steel" in fired(found)) == (not verdict)
    assert "strength_wall_mm" not in found.facts
    assert verdict or found.facts["urgency"] != "sound"


def test_the_required_wall_is_the_greatest_of_three():
    def required(**line):
        return facts(**pipe(steel="20", **line))["required_wall_mm"]

    assert required(gauge=1) == 1.5
    assert required(rejection_wall_mm=2.5) == approx(2.595, abs=0.001)
    assert required(rejection_wall_mm=3) == 3
    assert required(outer=57, gauge=0, rejection_wall_mm=1) == 1


def test_a_keep_without_a_pressure_says_so():
    assert "strength.unchecked" in codes(result(**pipe(gauge=0, measured_wall_mm=6)))
    assert "strength.unchecked" not in codes(result(**pipe(measured_wall_mm=6)))


def test_a_nominal_wall_under_the_pressure_is_never_sound_nor_replaced_unmeasured():
    found = result(**pipe(530, 6, steel="20"))
    assert found.facts["urgency"] == "measure"
    assert "530x8" in advice(found, "strength.too-thin-when-new")


def test_a_proposed_pipe_holds_the_pressure():
    line = {"stage": "design", "critical_diameter_m": 0.52, "steel": "20"}
    assert facts(**line, pressure_mpa=4.1)["standard_pipe"] == "530x8"  # needs 6.3 mm, and 1 more
    assert facts(**line, pressure_mpa=6.4)["standard_pipe"] == "530x12"  # needs 9.8 mm
    found = facts(**segment(measured_wall_mm=2, max_pressure_mpa=6.4))
    outer, wall = map(float, found["standard_pipe"].split("x"))
    assert wall > 1.2 * 6.3 * outer / 2 / (0.48 * 333 + 1.2 * 6.3)

"""Every remedy, read from the text as it is printed and fed back, does what the text says."""

import random
import re

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import fired, result, segment

N, PIPE = r"(\d+(?:\.\d+)?)", r"(\d+)x(\d+)"
ATMOSPHERE = 0.101325


def random_line(number):
    draw = random.Random(number)
    outer, end = draw.choice([114, 159, 219, 325, 426, 530, 820]), draw.uniform(0.35, 1.8)
    lines = draw.choice([1, 1, 1, 2, 3])
    return {
        "id": str(number),
        "stage": draw.choice(["operation"] * 4 + ["design"]),
        "outer_diameter_mm": outer,
        "wall_mm": 8,
        "length_m": draw.randint(200, 7000),
        "parallel_lines": lines,
        "liquid_flow_t_day": round(lines * outer**2 * draw.uniform(0.003, 0.05)),
        "water_cut_pct": draw.choice([draw.randint(5, 97), draw.randint(30, 70)]),
        "gas_oil_ratio_m3_m3": draw.randint(15, 150),
        "gas_lift_m3_day": draw.choice([0] * 7 + [20_000]),
        "pressure_start_mpa": end + draw.uniform(0.05, 0.6),
        "pressure_end_mpa": end,
        "temperature_c": draw.randint(8, 60),
        "oil_density_kg_m3": draw.randint(820, 900),
        "water_density_kg_m3": 1012,
        "gas_density_kg_m3": 1.05,
        "oil_viscosity_mpa_s": draw.choice([2, 4.5, 8, 15, 40, 150]),
        "gas_viscosity_mpa_s": 0.012,
        "saturation_pressure_mpa": 10,
        "interfacial_tension_n_m": 0.028,
        "chloride_g_l": draw.randint(4, 24),
        "bicarbonate_mg_l": draw.randint(250, 2100),
        "calcium_mg_l": draw.randint(90, 1000),
        "ph": draw.uniform(6.4, 8.2),
        "bacteria": draw.random() < 0.2,
        "oxygen": draw.random() < 0.2,
        "min_air_temperature_c": draw.choice([-10, -30, -45, -51]),
        "measured_wall_mm": draw.choice([None] * 9 + [1.2]),
    }


def text_of(found):
    return " ".join(each.text for each in found.recommendations)


@pytest.fixture(scope="module")
def lines():
    rows = [random_line(number) for number in range(600)]
    rows = [row | {"measured_wall_mm": None} if row["stage"] == "design" else row for row in rows]
    return [(row, found, text_of(found)) for row, found in zip(rows, assess(rows), strict=True)]


def fed_back(lines, pattern, change, least=2):
    """For each line that prints the pattern: its facts before and after, and the figures."""
    cases = [
        (row, found.facts, [float(figure) for figure in match.groups() if figure])
        for row, found, text in lines
        if (match := re.search(pattern, text))
    ]
    assert len(cases) >= least
    after = assess([row | change(row, facts, *figures) for row, facts, figures in cases])
    return [(b, a.facts, f) for (_, b, f), a in zip(cases, after, strict=True)]


def assert_slower(before, after, printed):
    assert after["regime"] == "anticorrosive"
    assert after["corrosion_rate_mm_y"] == approx(printed, rel=0.006)
    assert after["corrosion_rate_mm_y"] <= 0.8001 * before["corrosion_rate_mm_y"]


def new_pipe(row, facts, outer, wall, *rest):
    return {"outer_diameter_mm": outer, "wall_mm": wall, "measured_wall_mm": None}


@pytest.mark.parametrize(
    ("pattern", "change"),
    [
        (
            rf"Raise its load to {N} t/day to slow that to about {N}",
            lambda r, f, q, _: {"liquid_flow_t_day": q},
        ),
        (
            rf"Shutting {N} of its {N} lines gives {N}",
            lambda r, f, k, n, _: {"parallel_lines": n - k},
        ),
        (
            rf"to {N} %, which leaves {N} t/day, gives {N}",
            lambda r, f, cut, q, _: {"water_cut_pct": cut, "liquid_flow_t_day": q},
        ),
        (rf"Taking off gas to {N} m³/m³ gives {N}", lambda r, f, g, _: {"gas_oil_ratio_m3_m3": g}),
    ],
)
def test_a_change_of_flow_gives_the_rate_that_it_promises(lines, pattern, change):
    for before, after, figures in fed_back(lines, pattern, change):
        assert_slower(before, after, figures[-1])


def test_a_load_is_one_that_the_pressure_carries(lines):
    loaded = [
        row | {"liquid_flow_t_day": found.facts[name]}
        for row, found, _ in lines
        for name in ("anticorrosive_flow_t_day", "clearing_flow_t_day", "flushing_flow_t_day")
        if name in found.facts and not row["gas_lift_m3_day"]
    ]
    assessment = assess(loaded)
    sheet = assessment.batch("segment", assessment.kept("segment")).sheet
    spare = sheet.numbers("pressure_start_mpa") - ATMOSPHERE
    assert len(loaded) > 100
    assert (sheet.numbers("pressure_drop_mpa") < spare).all()


def test_a_load_that_is_said_not_to_help_does_not(lines):
    def just_enough(row, facts):
        return {"liquid_flow_t_day": 1.05 * row["liquid_flow_t_day"] / facts["regime_ratio"]}

    for before, after, _ in fed_back(lines, "More load would not slow", just_enough):
        on_damaged_row = after["mixture_velocity_m_s"] > 2.5
        assert on_damaged_row or after["corrosion_rate_mm_y"] > 0.78 * before["corrosion_rate_mm_y"]
        assert "anticorrosive_flow_t_day" not in before


@pytest.mark.parametrize("pattern", [rf"quarterly at {N} t/day", rf"24 h at \S+ m/s \({N} t/day"])
def test_a_flushing_load_flushes(lines, pattern):
    for _, after, _ in fed_back(lines, pattern, lambda r, f, q: {"liquid_flow_t_day": q}):
        assert after["mixture_velocity_m_s"] >= after["flushing_velocity_m_s"]


@pytest.mark.parametrize(
    "pattern",
    [
        rf"that does is {PIPE}, with ω = {N} and {N}",
        rf"Replace it with {PIPE}.*?ω = {N}\) and corrodes it at {N}",
    ],
)
def test_a_new_pipe_gives_the_regime_and_the_rate_that_it_promises(lines, pattern):
    for _, after, (_, _, ratio, rate) in fed_back(lines, pattern, new_pipe):
        assert after["regime"] == "anticorrosive"
        assert (after["regime_ratio"], after["corrosion_rate_mm_y"]) == approx((ratio, rate), 0.006)


def with_bore(row, facts, bore):
    return {"outer_diameter_mm": 1000 * bore + 16}


def test_a_printed_bore_is_anticorrosive(lines):
    for _, after, _ in fed_back(lines, rf"keep the bore to {N}", with_bore):
        assert after["regime"] == "anticorrosive"


def with_phases(facts, rise, gas):
    liquid = facts["rivulet_gas_m3_s"] * (1 / facts["rivulet_gas_fraction"] - 1) * rise
    load = facts["liquid_flow_t_day"] * rise
    return {"liquid_flow_t_day": load, "rivulet_gas_fraction": gas / (gas + liquid)}


def with_same_produced_gas(row, facts, flow):
    ratio = row["gas_oil_ratio_m3_m3"] * row["liquid_flow_t_day"] / flow
    return {"liquid_flow_t_day": flow, "gas_oil_ratio_m3_m3": ratio}


def with_more_produced_gas(row, facts, before, after):
    return {name: row[name] * after / before for name in ("gas_oil_ratio_m3_m3", "gas_lift_m3_day")}


@pytest.mark.parametrize(
    ("pattern", "change"),
    [
        (rf"narrow the bore to {N}", with_bore),
        (rf"\(pipe {PIPE}\)", new_pipe),
        (
            rf"together to {N} t/day(?: \(lift gas {N})?",
            lambda r, f, q, lift=0: {"liquid_flow_t_day": q, "gas_lift_m3_day": lift},
        ),
        (
            rf"liquid alone to {N}",
            lambda r, f, q: with_phases(f, q / r["liquid_flow_t_day"], f["rivulet_gas_m3_s"]),
        ),
        (rf"liquid alone to {N}", with_same_produced_gas),
        (rf"alone from \S+ to {N}", lambda r, f, gas: with_phases(f, 1, gas)),
        (rf"alone from {N} to {N}", with_more_produced_gas),
    ],
)
def test_a_remedy_for_grooving_clears_the_line_within_the_method(lines, pattern, change):
    assert {after["rivulet"] for _, after, _ in fed_back(lines, pattern, change)} == {"clear"}


def test_a_clearing_flow_that_speeds_corrosion_says_how_much(lines):
    def load(row, facts, flow, lift_or_rate, rate=None):
        return {"liquid_flow_t_day": flow, "gas_lift_m3_day": lift_or_rate if rate else 0}

    pattern = rf"together to {N} t/day(?: \(lift gas {N} \S+)? \(but .*? corrosion to {N}"
    for before, after, figures in fed_back(lines, pattern, load):
        assert after["corrosion_rate_mm_y"] == approx(figures[-1], rel=0.006)
        assert after["corrosion_rate_mm_y"] > before["corrosion_rate_mm_y"]


def test_a_design_keeps_its_pipe_when_the_largest_would_corrode_faster(lines):
    pattern = rf"with such flow, {PIPE}, would corrode at {N}"
    for before, after, figures in fed_back(lines, pattern, new_pipe):
        assert before["regime"] == "anticorrosive"
        assert after["corrosion_rate_mm_y"] == approx(figures[-1], rel=0.006)
        assert after["corrosion_rate_mm_y"] > before["corrosion_rate_mm_y"]


def test_more_pressure_is_asked_only_for_a_drop_that_can_be_provided(lines):
    texts = " ".join(text for _, _, text in lines)
    drops = re.findall(rf"would lose about {N} MPa,? where \S+ MPa is at hand. Provide", texts)
    assert 0 < max(map(float, drops)) <= 4


def test_fast_measured_wear_gives_one_order_and_a_reagent():
    worn = {"stage": "operation", "inhibited_rate_mm_y": 3, "min_air_temperature_c": -10}
    found = assess([random_line(number) | worn for number in range(120)])
    texts = [text_of(each) for each in found]
    ordered = [text for text in texts if "protect the line as" in text]
    assert len(ordered) > 20
    for text in ordered:
        assert not re.search("only if (it|that) pays|as not required|to be replaced|to pay", text)
        assert re.search("If you treat it|No treatment of Table 6", text)
    replaced = [text for text in texts if "that replaces it will need protection" in text]
    assert replaced
    assert not any("It corrodes at" in text for text in replaced)


def random_design(number):
    draw, row = random.Random(number), random_line(number)
    peak, years = row.pop("liquid_flow_t_day") / row["parallel_lines"], draw.randint(3, 9)
    profile = [
        {
            "liquid_flow_t_day": round(peak * draw.uniform(0.3, 1)),
            "water_cut_pct": draw.randint(5, 90),
        }
        for _ in range(years)
    ]
    del row["water_cut_pct"], row["measured_wall_mm"]
    costs = {"single_capital_k": 900, "twin_capital_k": 100, "length_m": draw.randint(200, 2000)}
    return row | costs | {"stage": "design", "parallel_lines": 1, "profile": profile}


def test_pipes_for_a_profile_give_the_life_that_they_promise():
    rows = [random_design(number) for number in range(40)]
    designs = [(row, found, text_of(found)) for row, found in zip(rows, assess(rows), strict=True)]
    pattern = rf"that does is {PIPE}.*? anticorrosive for {N} %"
    for _, after, figures in fed_back(designs, pattern, new_pipe):
        assert after["anticorrosive_life_pct"] == approx(figures[-1], rel=0.006)
        assert after["anticorrosive_life_pct"] >= 60

    def twin(row, facts, outer, wall, _):
        runs = [[int(year) for year in run.split("-")] for run in facts["one_line_years"]]
        profile = [
            year | {"parallel_lines": 1 if any(r[0] <= number <= r[-1] for r in runs) else 2}
            for number, year in enumerate(row["profile"], 1)
        ]
        return new_pipe(row, facts, outer, wall) | {"profile": profile}

    for before, after, figures in fed_back(designs, rf"a twin of {PIPE}[^.]*?for {N} anti", twin):
        assert after["anticorrosive_life_pct"] == approx(
            100 * figures[-1] / before["profile_years"]
        )


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Raise its load|Shutting", "would not slow|cannot carry|do not show how much"),
        (
            "is to be replaced",
            "Raise its load|Shutting|Flush|If you treat|raise (the )?(liquid|gas)",
        ),
        ("Flush the line", "flushing adds nothing|out of reach"),
        ("marks inhibition as not required", "may pay|unlikely to pay|demands inhibition"),
        ("not worth its cost|No protection is needed", "If you treat it"),
        ("Keep the pipe given", "keep the bore to"),
        ("No bore will end", "narrow the bore|A bore that ends"),
        ("No standard pipe", "largest standard pipe|Replace it with \\d"),
        ("No treatment of Table 6", "If you treat it|nearest is SNPKh-1002"),
        ("Dropping water at the pads|Taking off gas", "gave no gain"),
    ],
)
def test_no_two_sentences_disagree(lines, one, other):
    assert any(re.search(f"{one}|{other}", text) for _, _, text in lines)
    assert [text for _, _, text in lines if re.search(one, text) and re.search(other, text)] == []


def test_no_advice_has_a_hole_or_shuts_a_single_line(lines):
    for row, _, text in lines:
        assert not re.search(r"\bunknown\b|\bnone\b(?! are)|does not apply|[,;:]\.", text), text
        assert row["parallel_lines"] > 1 or "Shutting" not in text


def test_a_line_whose_flow_may_not_change_is_offered_no_load():
    assert "anticorrosive_flow_t_day" in result(**segment()).facts
    found = result(**segment(technological_methods_possible=False))
    assert "anticorrosive_flow_t_day" not in found.facts
    assert "Raise its load" not in text_of(found)
    assert any(rule.startswith("operation.") for rule in fired(found))


def test_a_remedy_holds_across_the_spread_of_typical_values():
    typical = dict.fromkeys(
        ["water_density_kg_m3", "gas_viscosity_mpa_s", "interfacial_tension_n_m"]
    )
    rows = [random_line(n) | typical | {"measured_wall_mm": None} for n in range(120)]
    lines = [(row, found, text_of(found)) for row, found in zip(rows, assess(rows), strict=True)]

    def load(row, facts, flow):
        return {"liquid_flow_t_day": flow}

    for pattern, change, name, aim in (
        (rf"Raise its load to {N}", load, "regime", "anticorrosive"),
        (rf"narrow the bore to {N}", with_bore, "rivulet", "clear"),
        (rf"together to {N} t/day,", load, "rivulet", "clear"),
    ):
        assert {after.get(name) for _, after, _ in fed_back(lines, pattern, change)} == {aim}

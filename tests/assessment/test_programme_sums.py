"""On random networks, the plan's figures add up and every treated stretch gets its dose."""

import random
import re

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import advice, by_id, fired

REACH = 3000
# Table 6: the dose that the pump is set to, g/m³; the reagent's density; its consumption, kg/m³.
PUMPED = {
    "ik-5m/batch": (225, 1.05, 0.010),
    "ik-5m/continuous": (27.5, 1.05, 0.030),
    "corexit-7798/batch": (250, 0.892, 0.013),
    "corexit-7755/batch": (400, 0.895, 0.017),
    "snpkh-6011b/continuous": (20, 0.88, 0.032),
}
ODD_LINES = [{"lining": True}, {"measured_wall_mm": 1}, {"corrosion_rate_mm_y": 0.1}]


def random_direction(number):
    draw, pads, segments = random.Random(number), [], []
    common = {
        "oxygen": draw.random() < 0.3,
        "treatment": draw.choice([None, None, "ik-5m/continuous", "ik-5m/annulus"]),
    }
    for i in range(draw.randint(1, 7)):
        below = f"T{number}-{draw.randrange(max(i - 2, 0), i)}" if i else f"DNS{number}"
        pad, node = f"K{number}-{i}", f"T{number}-{i}"
        flow, cut = (
            draw.choice([0, 100, 900, 900, 5000]) if i else 900,
            draw.choice([0, 60, 60, 60]),
        )
        pads.append({"id": pad, "liquid_flow_m3_day": flow, "water_cut_pct": cut if i else 60})
        for start, end, lengths in (
            (pad, node, [100, 900, 2900]),
            (node, below, [300, 1500, 2800, 7000]),
        ):
            line = {"id": f"{start}>", "from": start, "to": end, "length_m": draw.choice(lengths)}
            line |= {"parallel_lines": draw.choice([1, 1, 1, 2]), **common}
            segments.append(line | draw.choice([{}] * 7 + ODD_LINES))
    return pads, segments


@pytest.fixture(scope="module")
def directions():
    """Each planned direction's result, with the facts of its segments by their start."""
    drawn = [random_direction(number) for number in range(120)]
    defaults = {
        "regime_ratio": 0.5,
        "corrosion_rate_mm_y": 1,
        "mixture_velocity_m_s": 1.5,
        "oil_density_kg_m3": 850,
        "water_density_kg_m3": 1000,
        "outer_diameter_mm": 325,
        "wall_mm": 8,
        "pig_launchers": False,
        "min_air_temperature_c": -30,
    }
    case = {
        "defaults": defaults,
        "collection_points": [f"DNS{number}" for number in range(len(drawn))],
        "pads": [pad for pads, _ in drawn for pad in pads],
        "segments": [line for _, lines in drawn for line in lines],
    }
    assessment = assess(case)
    assert assessment.errors == []
    found = by_id(assessment)
    planned = [
        (
            found[f"DNS{number}:T{number}-0>"],
            {line["from"]: found[line["id"]] for line in lines},
            found,
        )
        for number, (_, lines) in enumerate(drawn)
    ]
    assert not any(direction.facts["undecided_segments"] for direction, _, _ in planned)
    return [each for each in planned if "reagent" in each[0].facts]


def treated(direction, lines):
    return [line for line in lines.values() if line.id in direction.facts["protected_segments"]]


def fed_by(directions, field):
    chosen = [each for each in directions if field in each[0].facts]
    assert len(chosen) > 15
    return chosen


def way_down(lines, start):
    """Each segment from this node to the end, with the way to its start."""
    way = 0
    while start in lines:
        yield lines[start], way
        way, start = way + lines[start].facts["length_m"], lines[start].facts["to"]


def units(direction, lines):
    """Each unit as its text gives it: its segment, its place on it, and the liquid it doses for."""
    for line in treated(direction, lines):
        if "programme.choice" in fired(line):
            pattern = r"from a unit at (.*), set to ([\d.]+) l/h a line"
            places, rate = re.search(pattern, advice(line, "programme.choice")).groups()
            dose, density, _ = PUMPED[line.facts["treatment"]]
            flow = float(rate) * line.facts["parallel_lines"] * 24_000 * density / dose
            for place in places.split(", "):
                node, _, further = place.removesuffix(" km").partition(" + ")
                lead = 0 if node == line.facts["from"] else lines[node].facts["length_m"]
                yield line, 1000 * float(further or 0) - lead, flow


def test_the_segments_add_up_to_their_direction(directions):
    for direction, lines, _ in directions:
        for name in ("reagent_t_y", "reagent_cost_per_y"):
            assert sum(line.facts[name] for line in treated(direction, lines)) == approx(
                direction.facts[name]
            )


def test_the_printed_rates_of_the_units_make_the_plans_tonnes(directions):
    for direction, lines, _ in fed_by(directions, "dosing_units"):
        found = list(units(direction, lines))
        tonnes = sum(flow * PUMPED[line.facts["treatment"]][2] * 0.365 for line, _, flow in found)
        assert tonnes == approx(direction.facts["reagent_t_y"], rel=0.006)
        assert (
            len(found)
            == direction.facts["dosing_units"]
            == len(set(direction.facts["dosing_points"]))
        )


def test_every_point_of_a_treated_segment_is_within_reach_of_enough_inhibitor(directions):
    for direction, lines, _ in fed_by(directions, "dosing_units"):
        arriving = {line.id: [] for line in lines.values()}
        for own, place, flow in units(direction, lines):
            for line, way in way_down(lines, own.facts["from"]):
                arriving[line.id].append((way - place, flow))
        for line in treated(direction, lines):
            for point in range(50, int(line.facts["length_m"]), 100):
                dosed = sum(flow for way, flow in arriving[line.id] if 0 <= way + point <= REACH)
                assert dosed >= 0.994 * line.facts["liquid_flow_m3_day"], (line.id, point)


def test_the_portions_make_the_plans_tonnes_and_cover_each_segments_liquid(directions):
    for direction, lines, found in fed_by(directions, "injection_pads"):
        daily = {line.id: 0 for line in lines.values()}
        masses = [line for line in treated(direction, lines) if "injection_mass_kg" in line.facts]
        for own in masses:
            for line, _ in way_down(lines, own.facts["from"]):
                daily[line.id] += own.facts["injection_mass_kg"] / 25
        at_pads = sum(
            found[pad].facts["injection_mass_kg"] for pad in direction.facts["injection_pads"]
        )
        assert at_pads * 365 / 25 / 1000 == approx(direction.facts["reagent_t_y"])
        for line in treated(direction, lines):
            needed = line.facts["working_dose_g_m3"] / 1000 * line.facts["liquid_flow_m3_day"]
            assert daily[line.id] >= needed * (1 - 1e-9)


def test_lines_outside_the_standard_or_to_be_replaced_are_never_budgeted(directions):
    for direction, lines, _ in directions:
        for line in treated(direction, lines):
            assert line.facts["standard_scope"] == "covered"
            assert line.facts.get("wall_remedy") != "replace"


def test_a_direction_and_its_segments_tell_one_story(directions):
    for direction, lines, _ in directions:
        for line in treated(direction, lines):
            own = "programme.choice" in fired(line)
            assert own != ("programme.from-upstream" in fired(line))
            assert own == (line.facts["reagent_t_y"] > 0)
            assert line.facts["treatment"] in direction.facts["planned_treatments"]
            places = line.facts.get("dosing_points", []) + line.facts.get("fed_from", [])
            named = direction.facts.get("dosing_points") or direction.facts["injection_pads"]
            assert set(places) <= set(named)


def test_a_direction_lists_each_unit_with_a_rate_and_they_add_up(directions):
    for direction, _, _ in fed_by(directions, "dosing_units"):
        rated = [
            re.fullmatch(r"(.*): (?:(\d) × )?([\d.]+) l/h", each).groups()
            for each in direction.facts["dosing_rates"]
        ]
        assert [place for place, _, _ in rated] == direction.facts["dosing_points"]
        total = sum(int(pumps or 1) * float(rate) for _, pumps, rate in rated)
        assert total == approx(direction.facts["unit_rate_l_h"], rel=0.006)
        assert direction.facts["dosing_rates"][0] in advice(direction, "plan.dosing-units")


def line_with_bacteria_below_an_inhibited_one():
    line = {"water_cut_pct": 60, "mixture_velocity_m_s": 1.5, "liquid_flow_m3_day": 900}
    line |= {"length_m": 4000, "bacteria": True, "pig_launchers": False}
    upper = {"id": "A", "from": "K", "to": "T", "regime_ratio": 0.5, "corrosion_rate_mm_y": 1}
    lower = {"id": "B", "from": "T", "to": "D", "regime_ratio": 1.5, "corrosion_rate_mm_y": 0.3}
    upper["treatment"] = "ik-5m/batch"
    return {"collection_points": ["D"], "segments": [line | upper, line | lower]}


def test_a_bactericide_outside_the_plan_keeps_its_tonnes_apart():
    found = by_id(assess(line_with_bacteria_below_an_inhibited_one()))
    assert not {"treatment", "reagent_t_y"} & found["B"].facts.keys()
    assert found["B"].facts["bactericide_t_y"] > 0
    assert found["A"].facts["reagent_t_y"] == approx(found["D:B"].facts["reagent_t_y"])


def test_places_and_rates_have_russian_units():
    found = by_id(assess(line_with_bacteria_below_an_inhibited_one(), lang="ru"))
    assert re.search(r"K \+ 3 км: \d+,\d+ л/ч", advice(found["D:B"], "plan.dosing-units"))
    assert "K + 3 км" in advice(found["A"], "programme.choice")

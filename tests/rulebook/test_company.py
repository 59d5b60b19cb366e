"""A company's own rules: examples/company, and what else its author would try."""

import pytest
from pytest import approx

from corrosion_advisor import assess, plan
from corrosion_advisor.inference.verification.examples import run_examples
from corrosion_advisor.rulebook.loader import load_rules
from support import EXAMPLES, by_id, cli, fired, folder

COMPANY, TODAY = EXAMPLES / "company", "2026-10-01"
LINES = COMPANY / "lines.yaml"
PIPE = {"outer_diameter_mm": 219, "wall_mm": 8, "length_m": 900, "service": "water"}
PIPE |= {"commissioned": "1990-01-01", "crossing": "no_crossing"}
ORDER = ["sound", "watch", "undetermined", "improve", "protect", "measure", "repair", "replace"]


def judged(rules, **lines):
    rows = [{"id": name, **PIPE, **values} for name, values in lines.items()]
    assessment = assess({"segments": rows}, rules, as_of=TODAY)
    assert assessment.errors == []
    return by_id(assessment)


def wall(mm, on=TODAY, **more):
    return {"measured_wall_mm": mm, "measured_on": on, **more}


def points(*walls):
    return [
        {"date": TODAY, "distance_m": 100 * i, "measured_wall_mm": w} for i, w in enumerate(walls)
    ]


def sources(found):
    return {each.rule: each.source for each in found.recommendations}


@pytest.fixture(scope="module")
def example():
    return by_id(assess(LINES, COMPANY, as_of=TODAY))


def test_each_recipe_decides_its_line(example):
    assert {name: each.action for name, each in example.items()} == {
        **dict.fromkeys(("RIVER", "LEAKY", "THIN", "ALLOY"), "replace"),
        **{"ROAD": "measure", "WET": "protect"},
    }
    assert example["RIVER"].facts["required_wall_mm"] == approx(1.2 * 2.0)
    assert example["ALLOY"].facts["yield_strength_mpa"] == 372
    assert sources(example["RIVER"])["pipe.worn-now"] == "STO 12 §6.3"
    assert sources(example["THIN"])["pipe.worn-now"] == "STO 12 Table 3"
    assert sources(example["ALLOY"])["pipe.worn-now"] == "rd339:app5.2.1"
    assert sources(example["ROAD"])["tightening.survey-now"] == "STO 12 §6.3"
    assert sources(example["LEAKY"])["three-failures"] == "STO 12 §8.1"
    assert example["LEAKY"].facts["pipe_verdict"] == "reject"


def test_the_examples_of_the_folder_pass():
    run = run_examples(load_rules(COMPANY))
    assert ([each.render() for each in run.failures], run.unfired) == ([], [])


def test_a_reagent_of_four_values_is_ranked_priced_and_planned(example):
    wet = example["WET"]
    assert wet.facts["treatment"] == "north-7/continuous"
    assert wet.facts["reagent_cost_per_y"] == approx(20e-6 * 1000 * 365 * 180_000)
    assert "programme.unlisted" in fired(wet)
    assert "rd339:table6" not in sources(wet).values()
    funded = {each.id: each for each in plan(LINES, 2e8, COMPANY, as_of=TODAY).actions}
    assert [funded[n].action for n in ("RIVER", "LEAKY", "ROAD", "WET")] == [
        *("replace", "replace", "measure", "inhibit")
    ]
    assert funded["WET"].benefit == approx(0.92 * 0.5 * 20e6)


def test_the_thresholds_of_the_recipes():
    leaks = [{"date": day} for day in ("2025-10-01", "2026-01-01", "2026-02-01")]
    found = judged(
        COMPANY,
        on=wall(2.4, crossing="water"),
        over=wall(2.7, crossing="water"),
        due=wall(7.9, "2024-10-01", crossing="road"),
        soon=wall(7.9, "2024-10-02", crossing="road"),
        never={"crossing": "road", "commissioned": "2025-03-01"},
        three=wall(7, failures=leaks, length_m=9000),
        two=wall(7, failures=[{"date": "2025-09-30"}, *leaks[1:]], length_m=9000),
        spot={"crossing": "water", "surveys": points(7, 2.3, 7, 2.9)},
        given=wall(2.3, required_wall_mm=1.6, inspect_by="2031-01-01", crossing="road"),
        small=wall(1.7, outer_diameter_mm=76, wall_mm=5),
        sizeless=wall(2.1, outer_diameter_mm=None),
        unsaid=wall(2.3, crossing=None),
    )
    replaced = {name for name, each in found.items() if each.action == "replace"}
    assert replaced == {"on", "three", "given", "small"}
    assert (found["due"].action, found["soon"].facts["inspect_by"]) == ("measure", "2026-10-02")
    assert found["never"].facts["inspect_by"] == "2027-03-01"
    assert found["given"].facts["inspect_by"] == "2028-10-01"
    assert [place.facts["place_verdict"] for place in found["spot"].places].count("repair") == 1
    assert (found["spot"].action, len(found["spot"].digs)) == ("repair", 1)
    assert sources(found["small"])["pipe.worn-now"] == "STO 12 Table 3"
    assert "outer_diameter_mm" in found["sizeless"].missing
    assert "crossing" in found["unsaid"].missing


MORE = """
ruleset: more
rules:
  - {id: spare, source: A, when: [crossing == water], then: {reject_at_mm: 0.5 * wall_mm}}
  - {id: whole, source: B, when: [crossing == water, wall_remedy == repair],
     then: {least_action: replace}}
  - {id: short, source: C, when: [remaining_life_y < 3], then: {least_action: measure}}
  - {id: old, source: D, when: [years_in_service > 50], then: {least_action: replace}}
  - {id: sour, source: E, when: [h2s is known, h2s], then: {least_action: protect}}
  - {id: worry, source: F, when: [urgency == watch], then: {survey_every_y: 1}}
  - {id: lax, source: G, then: {least_action: watch, survey_every_y: 10, reject_at_mm: 0.5}}
"""


def test_rules_may_read_the_result_that_they_tighten():
    found = judged(
        folder(rules__more=MORE),
        spot={"crossing": "water", "surveys": points(7, 3.9, 7, 7)},
        land={"surveys": points(7, 1.4, 7, 7)},
        short=wall(1.9),
        old={"commissioned": "1970-01-01", "steel": "fibreglass"},
        sour=wall(7.9, h2s=True),
        calm=wall(7.9),
    )
    assert [each.action for each in found.values()] == [
        *("replace", "repair", "measure", "replace", "protect", "watch")
    ]
    assert found["spot"].facts["work_length_m"] == 900
    assert found["calm"].facts["inspect_by"] == "2027-10-01"


def test_nothing_is_softened():
    lines = {
        f"{mm}-{size}-{on}": wall(mm, on, outer_diameter_mm=size, service=None)
        for mm in (0.4, 1.2, 1.6, 3, 7.9)
        for size in (None, 76, 219)
        for on in ("2019-01-01", TODAY)
    }
    before, after = judged(None, **lines), judged(folder(rules__more=MORE), **lines)
    for name in lines:
        assert ORDER.index(after[name].action) >= ORDER.index(before[name].action), name
        day = before[name].facts.get("inspect_by", "9")
        assert after[name].facts.get("inspect_by", "9") <= day, name


def test_a_valve_can_be_rejected_too():
    text = "when: [measured_wall_mm <= 2 * min_wall_mm], then: {least_action: replace}"
    own = folder(**rule(text, head="kind: component"))
    valve = {
        "id": "V",
        "type": "valve",
        "nominal_diameter_mm": 200,
        "pressure_mpa": 1,
        "seals_beyond_repair": False,
    }
    rows = [valve | {"measured_wall_mm": 6}, valve | {"id": "W", "measured_wall_mm": 20}]
    assert [r.action for r in assess({"components": rows}, own).results] == ["replace", "sound"]


def test_a_steel_is_found_by_its_label_after_the_word_for_steel():
    steel = "steels: {own: {label: 15ХМФ, yield_mpa: 300, tensile_mpa: 480}}"
    found = judged(folder(knowledge__catalogues=steel), A=wall(1.2, steel="сталь 15ХМФ"))["A"]
    assert (found.action, found.facts["tensile_strength_mpa"]) == ("replace", 480)


def test_a_weak_inhibitor_ranks_after_a_dearer_good_one():
    entry = "{}: {{name: {}, dose_g_m3: 20, efficiency_pct: {}, price_per_t: {}}}\n"
    own = folder(knowledge__reagents=entry.format("a", "A", 79, 1) + entry.format("b", "B", 80, 2))
    ranked = by_id(assess(LINES, own, as_of=TODAY))["WET"].facts["ranked_treatments"]
    assert ranked.index("b/continuous") == 0


def rule(text, name="own", head=""):
    return {"rules__own": f"ruleset: {name}\n{head}\nrules: [{{id: a, source: s, {text}}}]"}


def reagent(text, **more):
    return {"knowledge__reagents": f"n: {{name: N, {text}}}", **more}


WHOLE = "dose_g_m3: 20, efficiency_pct: 90, price_per_t: 5"
RIVER = "river: {type: flag, label: {en: River, ru: Река}, aliases: [Пересечение]}"
REFUSED = [
    (rule("then: {pipe_verdict: reject}"), "write `then: {least_action: replace}`"),
    (rule("then: {urgency: measure}"), "write `then: {least_action: measure}`"),
    (rule("then: {rejection_wall_mm: 2 * min_wall_mm}"), "{reject_at_mm: 2 * min_wall_mm}"),
    (rule("then: {survey_every_y: 24}"), "must be from 0.05 to 10"),
    (rule("then: {least_action: watch}", head="policy: first"), "with no `policy`"),
    (reagent("dose_g_m3: 20, efficiency_pct: 0.92"), "efficiency_pct must be from 5 to 100"),
    (reagent("price_per_t: 5"), "either a `dose_g_m3` or"),
]
NAMED = [
    ({"knowledge__parameters": "dry_water_cut: {value: 0.05}"}, "For 5 % write 5"),
    (rule("when: [water_cut_pct > 0.8]"), "For 80 % write 80"),
    ({"knowledge__facts": RIVER}, "takes the column «Пересечение» from crossing"),
    (reagent("dose_g_m3: 20"), "lacks: efficiency_pct, price_per_t"),
    (
        reagent(WHOLE, knowledge__prices="currency: USD\nlist: {n: 6}"),
        "price_per_t of n is not used",
    ),
    ({"knowledge__catalogues": "steels: {own: {yield: 300}}"}, "own needs a yield_mpa"),
    (
        rule("then: {least_action: watch}", name="leaks") | {"knowledge__folder": "release: 0.3.0"},
        "a shipped ruleset is called leaks too",
    ),
]
REMARKED = [
    (rule("when: [h2s], say: {en: Reject the pipe., ru: Нет.}"), "changes no action"),
    (rule("when: [h2s], then: {years_to_next_inspection: 2}"), "{survey_every_y: 2}"),
    (
        rule("when: [h2s], then: {pipe_verdict: keep}", "pipe_rejection", "amends: yes"),
        "may soften",
    ),
    ({"knowledge__parameters": "dry_water_cut: {value: 0.5, range: [0, 1]}"}, "No faults found"),
]


@pytest.mark.parametrize(("files", "words"), REFUSED)
def test_one_plain_error(files, words):
    outcome = cli("rules", "check", folder(**files))
    assert (outcome.code, words in outcome.out, "Faults: 1." in outcome.out) == (1, True, True)


@pytest.mark.parametrize(("files", "words"), NAMED)
def test_a_slip_fails_the_check_and_a_run_names_it(files, words):
    own = folder(**files)
    outcome = cli("rules", "check", own)
    assert (outcome.code, words in outcome.out) == (1, True)
    assert any(words in each.text for each in assess([{"id": "A", "ph": 7}], own).warnings)


@pytest.mark.parametrize(("files", "words"), REMARKED)
def test_a_remark(files, words):
    outcome = cli("rules", "check", folder(**files))
    assert (outcome.code, words in outcome.out + outcome.err) == (0, True)

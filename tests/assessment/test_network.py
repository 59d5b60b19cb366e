"""Trees of pads and segments: mixing, directions and faults."""

import copy

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import by_id, codes, fired

CASE = {
    "defaults": {
        "oil_density_kg_m3": 800,
        "water_density_kg_m3": 1000,
        "length_m": 1000,
        "calcium_mg_l": 300,
    },
    "pads": [
        {
            "id": "K1",
            "liquid_flow_t_day": 1000,
            "water_cut_pct": 20,
            "gas_oil_ratio_m3_m3": 100,
            "chloride_g_l": 10,
            "ph": 7,
            "ph_measured_in": "field",
            "h2s": False,
            "oxygen": False,
        },
        {
            "id": "K2",
            "liquid_flow_t_day": 500,
            "water_cut_pct": 80,
            "gas_oil_ratio_m3_m3": 10,
            "chloride_g_l": 19,
            "ph": 6,
            "h2s": True,
            "gas_lift_m3_day": 700,
        },
        {"id": "K3", "liquid_flow_t_day": 300, "water_cut_pct": 0, "gas_oil_ratio_m3_m3": 50},
    ],
    "segments": [
        {"id": "last", "from": "T2", "to": "DNS", "length_m": 700},
        {"id": "a", "from": "K1", "to": "T1", "length_m": 1500},
        {"id": "b", "from": "K2", "to": "T1"},
        {"id": "middle", "from": "T1", "to": "T2"},
        {"id": "c", "from": "K3", "to": "T2"},
    ],
}


def changed(**by_item):
    case = copy.deepcopy(CASE)
    for item in case["pads"] + case["segments"]:
        item.update(by_item.get(item["id"], {}))
    return case


def test_flows_sum_chemistry_mixes_by_water_and_gas_by_oil():
    middle, last = (by_id(assess(CASE))[name].facts for name in ("middle", "last"))
    assert (middle["liquid_flow_t_day"], middle["water_cut_pct"], middle["gas_lift_m3_day"]) == (
        1500,
        approx(40),
        700,
    )
    assert middle["chloride_g_l"] == approx((200 * 10 + 400 * 19) / 600)
    assert middle["lab_ph"] == approx((200 * 7.5 + 400 * 6) / 600)
    assert middle["gas_oil_ratio_m3_m3"] == approx((800 * 100 + 100 * 10) / 900)
    assert middle["h2s"] is True
    assert "oxygen" not in middle  # one pad says no, and the other does not say
    assert last["liquid_flow_t_day"] == 1800
    assert last["chloride_g_l"] == approx(16)  # a dry pad needs no analysis


def test_own_values_win_over_mixed_ones_and_those_over_defaults():
    found = by_id(
        assess(
            changed(
                K2={"calcium_mg_l": 600},
                middle={"chloride_g_l": 5, "ph": 8, "liquid_flow_t_day": 2000},
            )
        )
    )
    assert (found["middle"].facts["chloride_g_l"], found["middle"].facts["lab_ph"]) == (5, 8)
    assert found["middle"].facts["calcium_mg_l"] == approx(500)
    assert "checks.flow-balance" in codes(found["middle"])
    assert found["last"].facts["liquid_flow_t_day"] == 1800


def test_an_own_value_in_another_form_wins_over_defaults():
    case = {"defaults": {"pressure_mpa": 3, "water_cut_pct": 10, **CASE["defaults"]}}
    case["segments"] = [
        {"id": "A", "pressure_start_mpa": 1.2, "pressure_end_mpa": 1, "water_cut_volume_pct": 50}
    ]
    found = assess(case).results[0].facts
    assert (found["pressure_mpa"], found["water_cut_pct"]) == (approx(1.1), approx(500 / 9))


def test_directions_roles_and_branch_lengths():
    case = changed()
    case["pads"].append({"id": "K9", "liquid_flow_t_day": 100, "water_cut_pct": 0})
    case["segments"].append({"id": "alone", "from": "K9", "to": "DNS"})
    found = by_id(assess(case))
    first = found["DNS:last"].facts
    assert (
        first["branch_length_m"],
        first["farthest_pad"],
        first["pad_count"],
        first["segment_count"],
    ) == (3200, "K1", 3, 5)
    assert first["mean_pad_flow_m3_day"] == approx((1200 + 525 + 375) / 3)
    assert found["DNS:alone"].facts["branch_length_m"] == 1000
    roles = {
        name: (found[name].facts["role"], found[name].facts["next_to_collection_point"])
        for name in ("a", "middle", "last")
    }
    assert roles == {
        "a": ("flowline", False),
        "middle": ("collector", False),
        "last": ("collector", True),
    }
    assert "plan.control-point" in fired(found["DNS:last"])


def test_without_pads_a_measured_flow_is_passed_on():
    segments = [
        {"id": "a", "from": "A", "to": "B", "liquid_flow_t_day": 100},
        {"id": "b", "from": "B", "to": "C", "liquid_flow_t_day": 250},
        {"id": "c", "from": "C", "to": "D"},
    ]
    assert by_id(assess(segments))["c"].facts["liquid_flow_t_day"] == 250


def test_what_a_refused_pad_feeds_is_unknown_rather_than_understated():
    case = changed(K2={"ph": 77})
    case["defaults"]["liquid_flow_t_day"] = 5
    found = by_id(assess(case))
    assert found["a"].facts["liquid_flow_t_day"] == 1000
    for name in ("b", "middle", "last"):
        assert "liquid_flow_t_day" not in found[name].facts
        assert "checks.upstream-refused" in codes(found[name])


@pytest.mark.parametrize(
    ("edits", "extra", "words"),
    [
        ({"last": {"to": "T1"}}, None, ["loop", "T1 → T2"]),
        ({"middle": {"to": "T1"}}, None, ["loop", "T1 → T1"]),
        ({}, {"id": "d", "from": "T1", "to": "DNS"}, ["splits at T1", "middle, d"]),
        ({}, {"id": "a", "from": "K1", "to": "T1"}, ["duplicate id a"]),
        ({"a": {"from": "K11"}}, None, ["K11", "Did you mean K1?"]),
        ({"a": {"to": "Т1"}}, None, ["Т1", "Did you mean T1?"]),
        ({"a": {"to": "T11"}}, None, ["T11", "Did you mean T1?"]),
        ({"a": {"to": "TI"}}, None, ["TI"]),
        ({"c": {"to": "DSN"}}, None, ["DSN", "Did you mean DNS?"]),
        ({"c": {"to": None}}, None, ["only one of from and to"]),
    ],
)
def test_a_fault_in_the_shape_is_named(edits, extra, words):
    case = changed(**edits)
    case["segments"] += [extra] if extra else []
    assessment = assess(case)
    text = " ".join(error.text for error in assessment.errors)
    assert all(word in text for word in words), text
    assert "b" in by_id(assessment)


def test_a_misspelt_node_does_not_leave_a_wrong_flow_below_it():
    for edits in ({"a": {"from": "K11"}}, {"a": {"to": "T11"}}):
        assert "liquid_flow_t_day" not in by_id(assess(changed(**edits)))["last"].facts


def test_collection_points_can_be_declared():
    case = changed(c={"to": "T9"})
    assert assess(case).errors
    assert assess({**case, "collection_points": ["DNS", "T9"]}).errors == []
    assert assess(changed(c={"to": "KSP-2"})).errors == []
    assert (
        "KSP-2"
        in assess({**changed(c={"to": "KSP-2"}), "collection_points": ["DNS"]}).errors[0].text
    )


@pytest.mark.parametrize(
    ("ratios", "breaks"), [((0.5, 2, 2), []), ((2, 0.5, 2), ["a"]), ((0.5, 2, 0.5), ["middle"])]
)
def test_regimes_may_not_alternate(ratios, breaks):
    case = changed(
        **{
            name: {"regime_ratio": ratio}
            for name, ratio in zip(("a", "middle", "last"), ratios, strict=True)
        }
    )
    case["defaults"] |= {"stage": "design", "regime_ratio": 0.5}
    found = by_id(assess(case))["DNS:last"]
    assert found.facts["regime_breaks"] == breaks
    assert ("plan.regimes-alternate" in fired(found)) == bool(breaks)


def test_a_long_chain_needs_no_recursion():
    size = 20_000
    segments = [
        {"id": f"s{i}", "from": f"n{i}", "to": f"n{i + 1}", "length_m": 10} for i in range(size)
    ]
    assessment = assess(
        {
            "pads": [{"id": "n0", "liquid_flow_t_day": 7}, {"id": "n9", "liquid_flow_t_day": 1}],
            "segments": segments,
        }
    )
    assert assessment.result(f"s{size - 1}").facts["liquid_flow_t_day"] == 8
    assert assessment.result(f"n{size}:s{size - 1}").facts["branch_length_m"] == 10 * size


def chain(**middle):
    ends = (("a", "K1", "T1"), ("b", "T1", "T2"), ("c", "T2", "DNS"))
    segments = [{"id": name, "from": start, "to": end} for name, start, end in ends]
    segments[1] |= middle
    pad = {"id": "K1", "liquid_flow_t_day": 900, "ph": 7, "ph_measured_in": "field"}
    return by_id(assess({"defaults": {"oxygen": False}, "pads": [pad], "segments": segments}))


def test_air_that_gets_into_a_segment_goes_downstream():
    found = chain(oxygen=True)
    assert [found[name].facts["oxygen"] for name in "abc"] == [False, True, True]


@pytest.mark.parametrize(
    ("own", "warned"), [({"ph": 6}, "c"), ({"liquid_flow_t_day": 500}, "c"), ({"ph": 7}, "")]
)
def test_an_own_value_that_does_not_pass_down_is_named_below(own, warned):
    found = chain(**own)
    assert "".join(n for n in "abc" if "checks.own-values-upstream" in codes(found[n])) == warned


def test_a_mixed_field_ph_is_not_called_a_laboratory_one():
    found = chain()["c"].facts
    assert (found["ph"], found["lab_ph"], found.get("ph_measured_in")) == (7, 7.5, None)


@pytest.mark.parametrize(("ph", "warned"), [(7.0069, False), (7.007, False), (7.0071, True)])
def test_an_own_value_within_a_thousandth_of_the_mix_is_the_same(ph, warned):
    assert ("checks.own-values-upstream" in codes(chain(ph=ph)["c"])) == warned

"""A register's network as it is found, and whose water a sample is."""

import pytest
from pytest import approx

from corrosion_advisor import assess
from support import by_id, write


def register(*lines, **tables):
    """A line is `id from to`, and then its flow, its service and its status, if it has them."""
    rows = [",".join([*line.split(), "", "", ""][:6]).replace("?", "") for line in lines]
    head = "id,from,to,liquid_flow_t_day,service,status,outer_diameter_mm,measured_wall_mm,"
    text = f"{head}steel,water_cut_pct\n" + "\n".join(f"{row},219,1.5,20,50" for row in rows)
    return assess([write(f"{name}.csv", text) for name, text in {"pipes": text, **tables}.items()])


def water(**chlorides):
    rows = (f"{place.replace('_', ' ')};03.09.2026;{value}" for place, value in chlorides.items())
    return "Место отбора;Дата отбора;Cl, г/л\n" + "\n".join(rows)


def values(assessment, fact):
    return {r.id: r.facts.get(fact) for r in assessment.results if r.kind == "segment"}


def remarks(assessment):
    return " ".join(notice.text for notice in assessment.warnings if notice.code == "network")


@pytest.mark.parametrize(
    ("lines", "remark"),
    [
        (["a T1 T2", "b T2 T3", "c T3 T1"], "T1 → T2 → T3 → T1"),
        (["a K1 T1 5", "b T1 DNS", "c T1 KSP"], "splits at T1"),
        (["a K1 T1 5", "b T1 DNS", "c T1 DNS"], "side by side from T1"),
        (["a K1 ?", "b T1 DNS", "c T1 T1"], "only one end named"),
        (["a K1 T1", "b K2 T1", "c T1 DNS"], ""),
    ],
)
def test_every_line_gets_its_wall_verdict_whatever_the_shape(lines, remark):
    assessment = register(*lines)
    assert values(assessment, "pipe_verdict") == dict.fromkeys("abc", "reject")
    assert (assessment.errors, remark in remarks(assessment)) == ([], True)


def test_water_gas_and_idle_lines_neither_feed_nor_split_the_gathering_lines():
    assessment = register(
        "a K1 T1 100", "b T1 DNS", "w KNS K1 900 water", "g T1 GPZ ? gas", "i K2 T1 ? ? idle",
        water=water(K1=10, KNS=30),
    )  # fmt: skip
    assert values(assessment, "liquid_flow_t_day")["b"] == 100
    assert values(assessment, "chloride_g_l") == {"a": 10, "b": 10, "w": 30, "g": None, "i": None}
    assert not remarks(assessment)


@pytest.mark.parametrize(
    ("strings", "flows"),
    [
        (["s T1 T2", "t T1 T2"], [None, None, 300]),
        (["s T1 T2 250", "t T1 T2"], [250, None, 300]),
        (["s T1 T2", "t T1 T2 250"], [None, 250, 300]),
        (["s T1 T2 250", "t T1 T2 100"], [250, 100, 350]),
        (["s T1 T2", "t T1 KSP"], [None, None, None]),
        (["s T1 T2 250", "t T1 KSP"], [250, None, 250]),
    ],
)
def test_lines_out_of_one_node_share_its_water_and_never_each_take_its_whole_flow(strings, flows):
    assessment = register(
        "a K1 T1 100", "b K2 T1 200", *strings, "z T2 DNS", water=water(K1=10, K2=16)
    )
    assert [values(assessment, "liquid_flow_t_day")[name] for name in "stz"] == flows
    assert [values(assessment, "chloride_g_l")[name] for name in "st"] == approx([14, 14])


@pytest.mark.parametrize(
    ("samples", "expected"),
    [
        ({"куст_1": 10}, [10, None, None, None]),
        ({"1": 10, "2": 16}, [10, 16, 14, 14]),
        ({"T1": 12}, [None, None, 12, 12]),
        ({"DNS": 12}, [None, None, None, 12]),
        ({"вход_DNS": 12, "выход_DNS": 50}, [None, None, None, 12]),
        ({"устье_скв.7а,_к.2": 16, "АГЗУ_к.1": 10}, [10, 16, 14, 14]),
        ({"c": 9, "к.11": 50}, [None, None, 9, None]),
    ],
)
def test_a_sample_serves_the_lines_that_carry_its_water(samples, expected):
    lines = "a к.1 T1 100", "b к.2 T1 200", "c t-1 T2", "d T2 DNS"
    found = values(register(*lines, water=water(**samples)), "chloride_g_l")
    assert list(found.values()) == approx(expected)


def test_a_blend_at_the_collection_point_yields_to_nearer_samples():
    lines = "a K1 T1 100", "b T1 DNS", "c K2 DNS 200"
    assessment = register(*lines, water=water(K1=10, DNS=14))
    assert values(assessment, "chloride_g_l") == {"a": 10, "b": 10, "c": 14}
    assert "blended-sample" in [notice.code for notice in assessment.warnings]


def test_a_wells_sample_serves_its_pads_line():
    wells = "Номер скважины;Куст;Дебит жидкости, м3/сут\n101;1;50\n201;11;70"
    samples = "Скважина;Дата отбора;Cl, г/л\n101;03.09.2026;10"
    assessment = register("a к.1 DNS", "b к.11 DNS", wells=wells, samples=samples)
    assert values(assessment, "chloride_g_l") == {"a": 10, "b": None}
    assert by_id(assessment)["201"].facts["pad"] == "к.11"


def test_a_sample_of_a_listed_pad_is_mixed_with_the_pads_flow():
    pads = "Куст;Qж, т/сут;Обводненность, %\n1;100;50\n2;200;50"
    lines = "a к.1 T1", "b к.2 T1", "c T1 DNS"
    assessment = register(*lines, кусты=pads, water=water(к_1=10, к_2=16))
    found = by_id(assessment)["c"].facts
    assert (found["liquid_flow_t_day"], found["chloride_g_l"]) == (300, approx(14))


def test_a_typical_value_is_not_passed_down_as_a_given_one():
    found = by_id(register("a K1 T1 100", "b T1 DNS", water=water(K1=10)))["b"]
    assert "water_density_kg_m3" in [each.fact for each in found.assumptions]


def test_a_concentration_in_a_segment_goes_downstream():
    ends = (("a", "K1", "T1"), ("b", "T1", "T2"), ("c", "T2", "DNS"))
    segments = [{"id": name, "from": start, "to": end} for name, start, end in ends]
    segments[0]["oxygen_mg_l"], segments[1]["oxygen_mg_l"] = 0, 2
    assert values(assess(segments), "oxygen") == {"a": False, "b": True, "c": True}


def test_without_the_lines_flows_each_pad_yields_the_sum_of_its_wells():
    head = "Скважина;Куст;Дебит жидкости, т/сут;Обводненность, %;Газовый фактор, м3/м3\n"
    wells = head + "101;1;100;20;100\n102;1;300;80;30\n103;1;0;;\n201;2;50;50;40\n301;3;;50;40"
    lines = "a к.1 T1", "b к.2 T1", "c T1 DNS", "d к.3 DNS"
    assessment = register(*lines, wells=wells)
    assert list(values(assessment, "liquid_flow_t_day").values()) == [400, 50, 450, None]
    found = by_id(assessment)["к.1"].facts
    assert (found["water_cut_pct"], found["gas_oil_ratio_m3_m3"]) == approx((65, 70))
    own = register("a к.1 T1 90", "c T1 DNS", wells=wells)
    assert values(own, "liquid_flow_t_day") == {"a": 90, "c": 90}


def test_rows_of_a_register_and_a_case_file_that_says_it_is_one_may_have_a_loop():
    rows = [{"id": a, "from": a, "to": b} for a, b in ("AB", "BA")]
    assert len(assess(rows).errors) == 2
    assert assess([{**row, "commissioned": 2009} for row in rows]).errors == []
    assert assess({"register": True, "segments": rows}).errors == []

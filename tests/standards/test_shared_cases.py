"""Results computed apart from this code, and those printed in the sources."""

import pytest

from corrosion_advisor import assess
from support import CASES, by_id, rows_of


@pytest.mark.parametrize("name", ["segments", "rivulet"])
def test_every_expected_value_holds(name):
    results, expected = by_id(assess(CASES / f"{name}.csv")), rows_of(f"{name}.expected.csv")
    assert list(results) == [row["id"] for row in expected]
    for row in expected:
        for fact, text in list(row.items())[1:]:
            found = results[row["id"]].facts[fact]
            assert found == (
                text if isinstance(found, str) else pytest.approx(float(text), rel=1e-4)
            )


def test_the_legible_gas_flows_of_the_printed_control_run():
    results = by_id(assess(CASES / "rivulet.csv"))
    for name, printed in {"C1": 0.123, "C3": 0.271, "C4": 0.222, "C5": 0.109}.items():
        assert results[name].facts["rivulet_gas_m3_s"] == pytest.approx(printed, rel=0.02)


def test_the_papers_purge_losses():
    found = assess(CASES / "purge.yaml").results[0].facts
    printed = {"emptying": 19663, "subcritical": 16157, "critical": 543456, "total": 579276}
    for name, loss in printed.items():
        assert found[f"{name}_loss_m3"] == pytest.approx(loss, rel=0.001)

"""The standard's rate against what a field measured."""

import numpy as np
import pytest
from scipy import stats

from corrosion_advisor import assess
from support import by_id, segment


def lines(count):
    """Lines whose standard rates differ, and those rates."""
    rows = [segment(id=f"L{n}", bicarbonate_mg_l=300 + 90 * n) for n in range(count)]
    return rows, np.array([r.facts["standard_rate_mm_y"] for r in assess(rows).results])


def field(ratios, **unmeasured):
    rows, standard = lines(len(ratios))
    for row, rate in zip(rows, standard * ratios, strict=True):
        row["coupons"] = [{"date": "2025-01-01", "corrosion_rate_mm_y": rate}]
    found = assess({"segments": [*rows, segment(id="U", **unmeasured)]})
    return found, found.prepared.learnt.rates, standard


def test_the_figures_equal_a_calculation_apart():
    ratios = np.append(np.random.default_rng(1).lognormal(-1.2, 0.3, 11), 1.4)
    found, check, standard = field(ratios)
    logs = np.log(ratios)
    left_out = [each - np.median(np.delete(logs, n)) for n, each in enumerate(logs)]
    assert (check.lines, check.exceeded, check.adjusted) == (12, 1, True)
    assert check.median_ratio == pytest.approx(np.exp(np.median(logs)))
    assert check.adjusted_error == pytest.approx(np.exp(np.mean(np.abs(left_out))))
    assert check.rank_correlation == pytest.approx(stats.spearmanr(standard, standard * ratios)[0])
    facts = by_id(found)["U"].facts
    assert facts["field_rate_mm_y"] == pytest.approx(
        check.median_ratio * facts["standard_rate_mm_y"]
    )
    assert facts["field_rate_low_mm_y"] < facts["field_rate_mm_y"] < facts["field_rate_high_mm_y"]
    assert "field_rate_mm_y" not in by_id(found)["L0"].facts


def test_no_adjusted_rate_where_it_does_not_beat_the_standard():
    found, check, _ = field(np.array([0.5, 2, 0.8, 1.3, 0.9, 1.1, 0.6, 1.5, 0.7, 1]))
    assert not check.adjusted
    assert "field_rate_mm_y" not in by_id(found)["U"].facts
    assert "does not beat the standard's" in " ".join(each.text for each in found.warnings)


@pytest.mark.parametrize(("count", "outcome"), [(4, None), (5, False), (7, False), (8, True)])
def test_the_fewest_lines(count, outcome):
    check = field(np.full(count, 0.3))[1]
    assert (check and check.adjusted) is outcome


def test_a_standard_that_ranks_backwards_is_told():
    standard = lines(10)[1]
    assert field(0.2 * standard.min() / standard**2)[1].ranks == "no"
    assert field(np.full(10, 0.3))[1].ranks == "yes"


def test_an_adjusted_rate_never_clears_a_pipe():
    alone = assess([segment(id="U", years_in_service=30)]).results[0]
    among = by_id(field(np.full(10, 0.05), years_in_service=30)[0])["U"]
    assert alone.facts["pipe_verdict"] == "reject"
    assert "field_rate_mm_y" in among.facts
    assert {n: v for n, v in among.facts.items() if not n.startswith("field_rate")} == alone.facts


def test_inhibited_years_are_taken_into_account():
    rows, standard = lines(6)
    for row, rate in zip(rows, standard, strict=True):
        loss = 0.1 * rate * (4 + 0.3 * 6)  # a tenth of the standard's; inhibition leaves 0.3
        row |= {"years_in_service": 10, "years_inhibited": 6}
        row["measured_wall_mm"] = row["wall_mm"] - loss
    assert assess(rows).prepared.learnt.rates.median_ratio == pytest.approx(0.1)

"""The solver against brute force."""

import itertools

import numpy as np
import pytest
import scipy.optimize

from corrosion_advisor.programme.knapsack import Offers, best_choice


def value_of(offers, items, groups):
    """Cost and benefit, summed one by one."""
    cost = sum(c for c, on in zip(offers.group_cost, groups, strict=True) if on)
    benefit = sum(b for b, on in zip(offers.group_benefit, groups, strict=True) if on)
    for item in itertools.compress(range(len(items)), items):
        group = offers.group[item]
        cost += offers.cost[item]
        benefit += offers.benefit[item] - (group >= 0 and groups[group]) * offers.overlap[item]
    return cost, benefit


@pytest.mark.parametrize("seed", range(40))
def test_the_optimum_equals_brute_force(seed):
    random, size, count = np.random.default_rng(seed), 8, seed % 3
    scale = 10.0 ** random.integers(-2, 9)
    cost = scale * random.integers(0, 12, size)
    benefit = random.integers(0, 20, size) if seed % 2 else cost * random.uniform(1, 1.2, size)
    group, overlap = random.integers(-1, count, size), benefit * random.random(size)
    covered = np.array([overlap[group == g].sum() * random.uniform(1, 1.5) for g in range(count)])
    offers = Offers(
        cost, 1.0 * benefit, group, overlap, scale * random.integers(1, 9, count), covered
    )
    budget = scale * random.integers(0, 35)

    every = itertools.product((False, True), repeat=size + count)
    values = (value_of(offers, each[:size], each[size:]) for each in every)
    best = max(benefit for cost, benefit in values if cost <= budget * (1 + 1e-12))
    choice = best_choice(offers, budget, 10)
    spent, averted = value_of(offers, choice.items, choice.groups)
    assert spent <= budget * (1 + 1e-12)
    assert (averted, choice.gap) == (pytest.approx(best), 0)


def test_thousands_of_items_equal_dynamic_programming():
    random = np.random.default_rng(1)
    cost, budget = random.integers(20, 200, 3000), 9001
    benefit = cost * random.lognormal(0, 0.3, 3000)
    best = np.zeros(budget + 1)
    for c, b in zip(cost, benefit, strict=True):
        best[c:] = np.maximum(best[c:], best[:-c] + b)
    choice = best_choice(Offers.plain(1.0 * cost, benefit), budget, 30)
    assert cost[choice.items].sum() <= budget
    assert benefit[choice.items].sum() == pytest.approx(best[-1])


def test_a_kopeck_over_the_budget_does_not_fit():
    offers = Offers.plain(np.array([6e8, 5e8, 5e8 + 0.01]), np.array([12.0, 9, 9]))
    assert best_choice(offers, 1e9, 10).items.tolist() == [True, False, False]


def test_a_search_that_is_cut_short_states_a_true_gap():
    offers = Offers.plain(
        np.array([6.0, 5, 5] * 41), np.array([12.0, 9, 9] * 41) + np.arange(123) / 1e3
    )
    cut, whole = best_choice(offers, 100, 0), best_choice(offers, 100, 10)
    found, best = (offers.benefit[each.items].sum() for each in (cut, whole))
    assert whole.gap == 0
    assert found < best <= found * (1 + cut.gap)


@pytest.mark.parametrize("status", [2, 3, 4], ids=["infeasible", "unbounded", "other"])
def test_a_failed_solver_is_not_believed_and_the_gap_is_true(monkeypatch, status):
    def failed(gains, **_):
        return scipy.optimize.OptimizeResult(status=status, x=0 * gains, mip_dual_bound=0.0)

    monkeypatch.setattr(scipy.optimize, "milp", failed)
    offers = Offers.plain(np.array([6.0, 5, 5]), np.array([12.0, 9, 9]))
    choice = best_choice(offers, 10, 10)
    assert choice.items.tolist() == [True, False, False]
    assert 12 * (1 + choice.gap) >= 9 + 9

"""The two matchers give the same answers."""

import random
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given
from hypothesis import strategies as st

from corrosion_advisor import assess
from corrosion_advisor.assessment.assessment import Assessment
from corrosion_advisor.inference.evaluation import matching, verdicts
from corrosion_advisor.inference.evaluation.matching import BuiltInMatcher, DurableMatcher
from corrosion_advisor.inputs.sources import read_case
from corrosion_advisor.rulebook import loader
from support import CASES, cli

installable = sys.version_info < (3, 13) and sys.platform != "win32"
needs_durable = pytest.mark.skipif(not installable, reason="durable-rules does not run here")
conditions = st.lists(st.integers(0, 11), max_size=5).map(tuple)


def test_the_version_says_which_matcher_runs():
    assert f"matcher: {'durable-rules' if installable else 'built-in'}" in cli("--version").out


def test_a_rule_fires_when_all_its_conditions_hold():
    assert matching.matcher_class()(((0, 1), (1,), (), (0, 2))).fire({0, 1}) == {0, 1, 2}


@needs_durable
@given(
    st.lists(conditions, max_size=130).map(tuple), st.lists(st.sets(st.integers(0, 11)), max_size=6)
)
def test_the_matchers_agree(rows, patterns):
    durable, built_in = DurableMatcher(rows), BuiltInMatcher(rows)
    for holding in patterns * 2:
        assert durable.fire(holding) == built_in.fire(holding)


@needs_durable
@pytest.mark.parametrize(
    "rows",
    [
        ((0,),) * 300,
        tuple((i,) for i in range(300)),
        tuple(tuple(range(i, i + 40)) for i in range(0, 800, 40)),
    ],
    ids=["equal rules", "siblings", "many conditions"],
)
def test_durable_rules_is_kept_within_its_limits(rows):
    assert DurableMatcher(rows).fire(set(range(900))) == set(range(len(rows)))


@needs_durable
def test_threads_do_not_disturb_each_other():
    generator = random.Random(1)
    rows = tuple(tuple(generator.sample(range(8), 2)) for _ in range(90))
    patterns = [set(generator.sample(range(8), 5)) for _ in range(300)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(DurableMatcher(rows).fire, patterns)) == list(
            map(BuiltInMatcher(rows).fire, patterns)
        )


def test_a_whole_assessment_is_the_same_with_the_built_in_matcher(monkeypatch):
    usual = assess(CASES / "segments.csv").results
    monkeypatch.setattr(verdicts, "matcher_class", lambda: BuiltInMatcher)
    book = loader.shipped_rules.__wrapped__()
    assert Assessment(read_case(CASES / "segments.csv", book), book).results == usual

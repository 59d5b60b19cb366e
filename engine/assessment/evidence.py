"""A segment's surveys, coupons and failures. `knowledge/facts/records/` judges them."""

import numpy as np

from ..inference.evaluation.columns import Array
from ..inference.evaluation.sheet import Sheet
from ..inputs.case import Case
from .given_values import GivenValues

SURVEYS, COUPONS, FAILURES = "surveys", "coupons", "failures"


def take_evidence(givens: GivenValues, case: Case) -> None:
    """Tell the rules the one thing that no line's own entries show: that a log leaves it out."""
    if SURVEYS in givens.series:
        absent = np.bincount(givens.series[SURVEYS].owner, minlength=givens.size) == 0
        flags = {"absent_from_survey_log": np.where(absent, 1, -1)}
        givens.supply(flags, "explain.counted", "own:surveys")


def counting_failures(givens: GivenValues | Sheet) -> Array:
    """Which entries of the failure log count as internal corrosion."""
    series = givens.series[FAILURES]
    entries = Sheet(givens.model, len(series.owner), series.columns)
    return np.asarray(entries.numbers("failure_counts") == 1)

"""The standard's rate beside what the field measured, and the factor that would correct it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from ...common.messages import Message
from ...inference.evaluation.columns import Array, Column
from ...inference.evaluation.sheet import Sheet
from ..given_values import GivenValues
from .forecast import round_to

RATE_FACTS = ("field_rate_ratio", "field_rate_spread")
_MOST_LINES = 20_000  # of more, an even sample tells as much


@dataclass(frozen=True)
class RateCheck:
    """How the standard's rates compare with the measured ones.

    A ratio is the measured rate over the standard's. An error is the factor by which a rate is
    typically off. `ranks` (yes, no or unsure) says whether the standard puts the lines in the right
    order. `adjusted` says that the median ratio clearly lessens the error, and so is applied.
    """

    lines: int
    median_ratio: float
    low_ratio: float
    high_ratio: float
    exceeded: int
    rank_correlation: float
    ranks: str
    standard_error: float
    adjusted_error: float
    enough: bool
    adjusted: bool

    def findings(self) -> list[Message]:
        shown = {name: round_to(v, 2) for name, v in vars(self).items() if isinstance(v, float)}
        verdict = "adjusted" if self.adjusted else "unadjusted" if self.enough else "few_rates"
        return [
            Message("field.compared", lines=self.lines, exceeded=self.exceeded, **shown),
            Message(f"field.ranks_{self.ranks}", **shown),
            Message(f"field.{verdict}", **shown),
        ]


def take_rate_check(
    givens: GivenValues, sheet: Sheet, measured: Array, parameters: Mapping[str, float]
) -> RateCheck | None:
    """Compare the `measured` rows with the standard, and supply the field's factor if it helps."""
    own = sheet.take(measured[:: math.ceil(len(measured) / _MOST_LINES)])
    ratios, standard = own.numbers("measured_to_standard"), own.numbers("standard_rate_mm_y")
    known = ratios > 0
    if known.sum() < parameters["fewest_compared_lines"]:
        return None
    check, spread = compare(ratios[known], standard[known], parameters)
    if check.adjusted:
        columns = dict(zip(RATE_FACTS, (check.median_ratio, spread), strict=True))
        givens.underlay(
            {name: Column(np.full(1, each)) for name, each in columns.items()},
            lambda name, row: (
                check.findings()
                if name == RATE_FACTS[0]
                else [Message("field.spread", level=parameters["interval_level"])]
            ),
            "own:field rate",
        )
    return check


def compare(
    ratios: Array, standard: Array, parameters: Mapping[str, float]
) -> tuple[RateCheck, float]:
    """The comparison, and the factor to either side of an adjusted rate that bounds it."""
    count, logs = len(ratios), np.log(ratios)
    left_out = logs - _medians_of_the_others(logs)
    gains = np.abs(logs) - np.abs(left_out)
    plain, corrected = math.exp(np.abs(logs).mean()), math.exp(np.abs(left_out).mean())
    sure = NormalDist().inv_cdf((1 + parameters["interval_level"] / 100) / 2)
    enough = count >= parameters["fewest_adjusting_lines"]
    beats = gains.mean() > sure * gains.std(ddof=1) / math.sqrt(count)
    clearly = corrected < plain * (1 - parameters["least_rate_gain"] / 100)

    correlation = _rank_correlation(standard, ratios * standard)
    chance = sure / math.sqrt(count - 1)
    useful = parameters["useful_rank_correlation"]
    ranks = "unsure"
    if correlation >= max(chance, useful):
        ranks = "yes"
    elif correlation + chance < useful or (enough and correlation <= 0):
        ranks = "no"

    low, median, high = np.exp(np.quantile(logs, [0.1, 0.5, 0.9])).tolist()
    check = RateCheck(
        count,
        median,
        low,
        high,
        int((ratios > 1 + 1e-9).sum()),
        correlation,
        ranks,
        plain,
        corrected,
        enough,
        bool(enough and beats and clearly),
    )
    student = math.sqrt((count - 1) / max(count - 3, 1))  # few lines leave the scatter in doubt
    return check, math.exp(sure * student * math.sqrt(np.mean(left_out**2)))


def _medians_of_the_others(values: Array) -> Array:
    ordered, place = np.sort(values), np.argsort(np.argsort(values))
    middles = ((len(values) - 2) // 2, (len(values) - 1) // 2)
    return np.asarray(np.mean([ordered[middle + (place <= middle)] for middle in middles], axis=0))


def _rank_correlation(first: Array, second: Array) -> float:
    """Spearman's, with ties at their mean rank; 0 where either has one value throughout."""
    ranks = []
    for values in (first, second):
        values = np.round(np.log(values), 9)
        ordered = np.sort(values)
        ranks.append(np.searchsorted(ordered, values) + np.searchsorted(ordered, values, "right"))
    return (
        float(np.corrcoef(np.array(ranks, float))[0, 1])
        if all(np.ptp(each) for each in ranks)
        else 0.0
    )

"""How release 0.2.0 funded the rejected pipes, so that its recorded programmes replay."""

import numpy as np

from ..inference.evaluation.columns import Array
from ..programme.allocation import Funding, fund_duties
from ..programme.knapsack import Offers, best_choice
from ..programme.options import Options


def as_listed(ids: list[str]) -> Array:
    return np.arange(len(ids))


def fund_by_risk(options: Options, wanted: Array, budget: float) -> Funding:
    """Short money goes to the rejected pipes with the most risk, and to nothing else.

    An unknown risk counts as the greatest known one.
    """
    usual, duties = fund_duties(options, wanted, budget), options.duties
    if not usual.shortfall:
        return usual
    pipes = np.flatnonzero(duties.rejected & wanted)
    pipes = pipes[np.argsort(duties.line[pipes])]
    risk = options.lines["yearly_risk"][duties.line[pipes]]
    greatest = np.nan_to_num(risk).max() or 1
    weight = np.maximum(np.nan_to_num(risk, nan=greatest), greatest / 1000)
    seconds = options.assessment.book.parameters["solver_time_limit"].value
    choice = best_choice(Offers.plain(duties.cost[pipes], weight), budget, seconds)
    funded = wanted & (duties.cost == 0)
    funded[pipes] = choice.items
    return Funding(funded, usual.shortfall, choice.gap)

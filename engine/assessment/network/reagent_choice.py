"""One reagent for each direction: RD 39-0147323-339-89-R, Appendix 4 §1.3, §1.6 and §1.7.

The rules say what fits a segment and what makes one treatment better than another. Here their
answers are added up over each direction.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce

import numpy as np

from ...common.numbers import TOLERANCE
from ...inference.evaluation.columns import Array
from ...inference.evaluation.sheet import Sheet
from ...rulebook.methods.ranking import trial

TREATMENT, RANKED = "treatment", "ranked_treatments"
UNKNOWN_COST = 1e100  # so that what has no price comes after all that has

# From each segment's treatment to its figures, a row of them for each criterion; less is better.
Appraisal = Callable[[Array], Array]


@dataclass(frozen=True)
class TreatmentFits:
    """Table 6 for the segments to protect. Each array has a row for each treatment."""

    fits: Array
    provisional: Array
    cost_alone: Array
    by_reagent: list[Array]  # the numbers of each reagent's treatments


@dataclass(frozen=True)
class Candidate:
    """A treatment for each segment, and its figures for each direction: infinite if it fails."""

    treatment: Array
    figures: Array


def treatment_fits(part: Sheet) -> TreatmentFits:
    """§1.3: what fits each segment. One that names its own treatment takes no other."""
    catalogue = part.model.catalogues[part.model.facts[TREATMENT].catalogue]
    tried = [trial(part, part.model.formulas[RANKED][0], name) for name in catalogue]
    named = np.broadcast_to(part.given_column(TREATMENT).data, part.size)
    reagents = np.array([entry["reagent"] for entry in catalogue.values()])
    return TreatmentFits(
        np.array([np.where(named < 0, t.fits, named == i) for i, t in enumerate(tried)]),
        np.array([np.broadcast_to(t.provisional, part.size) for t in tried]),
        np.array([_cost_alone(t.sheet) for t in tried]),
        [np.flatnonzero(reagents == reagent) for reagent in dict.fromkeys(reagents)],
    )


def _cost_alone(sheet: Sheet) -> Array:
    """The yearly cost; where the flow is unknown, the cost per m³ puts the options in order."""
    yearly = sheet.numbers("reagent_cost_per_y")
    per_m3 = sheet.numbers("reagent_cost_per_m3") * UNKNOWN_COST**0.5
    return np.where(np.isnan(yearly), np.nan_to_num(per_m3, nan=UNKNOWN_COST), yearly)


@dataclass(frozen=True)
class ReagentChooser:
    """Chooses each direction's reagent. `direction` is the number of each segment's direction."""

    options: TreatmentFits
    direction: Array
    appraise: Appraisal
    one_technology_first: bool

    def choose(self) -> Array:
        """§1.7: each segment's treatment, of one reagent; −1 where none fits its direction."""
        offers = [offer for own in self.options.by_reagent for offer in self._offers(own)]
        if not offers:
            return np.full(len(self.direction), -1)
        best = reduce(self._better, offers)
        return np.where(np.isfinite(best.figures[0])[self.direction], best.treatment, -1)

    def _offers(self, own: Array) -> Iterator[Candidate]:
        """One reagent's candidates: each technology throughout, then the cheapest per segment."""
        fits, by_one = self.options.fits, np.zeros(len(self.direction), bool)
        for number in own:
            if (whole := self._throughout(fits[number])).any():
                yield self._offer(np.full(len(whole), number), whole)
                by_one |= whole
        mixable = self._throughout(np.asarray(fits[own].any(axis=0)))
        if self.one_technology_first:
            mixable &= ~by_one
        if mixable.any():
            costs = np.where(fits[own], self.options.cost_alone[own], np.inf)
            yield self._offer(own[costs.argmin(axis=0)], mixable)

    def _throughout(self, holds: Array) -> Array:
        """Marks the segments of each direction on all of whose segments `holds` is true."""
        return np.asarray(np.bincount(self.direction, ~holds) == 0)[self.direction]

    def _offer(self, treatment: Array, allowed: Array) -> Candidate:
        sums = np.array([np.bincount(self.direction, row) for row in self.appraise(treatment)])
        fails = np.bincount(self.direction, ~allowed, sums.shape[1]) > 0
        return Candidate(treatment, np.where(fails, np.inf, np.nan_to_num(sums, nan=UNKNOWN_COST)))

    def _better(self, first: Candidate, second: Candidate) -> Candidate:
        """§1.6: by the first criterion that tells them apart; on a tie, the earlier."""
        wins = np.zeros(first.figures.shape[1], bool)
        for ours, theirs in zip(first.figures[::-1], second.figures[::-1], strict=True):
            wins = np.where(np.isclose(ours, theirs, rtol=TOLERANCE, atol=0), wins, theirs < ours)
        return Candidate(
            np.where(wins[self.direction], second.treatment, first.treatment),
            np.where(wins, second.figures, first.figures),
        )


def blocking_segments(options: TreatmentFits, direction: Array) -> Array:
    """§1.7: the segments left out by the reagent that serves most of their direction."""
    served = np.array([options.fits[own].any(axis=0) for own in options.by_reagent])
    widest = np.array([np.bincount(direction, row) for row in served]).argmax(axis=0)
    return np.asarray(~served[widest[direction], np.arange(len(direction))])

"""All the work that could be done in a field, priced. No budget enters here."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..assessment.assessment import Assessment
from ..assessment.field.learning import CAPABILITY
from ..common.messages import Text
from ..inference.evaluation.columns import Array
from ..rulebook.capabilities import require
from ..rulebook.costs import costs_of, currencies_clash, reagent_currency
from .duties import Duties, duties_of
from .grounds import quoted_facts
from .inhibition import Supply, supplies_of
from .lines import Lines, lines_of
from .work import REPAIR, REPLACE


@dataclass(frozen=True)
class Options:
    """Make it once with `options_of`, and give it to `plan_for` with each budget."""

    assessment: Assessment
    lines: Lines
    duties: Duties
    supplies: list[Supply]
    currency: Text | None

    @cached_property
    def supply_of(self) -> Array:
        """Each line's place in `supplies`, or −1."""
        found = np.full(len(self.lines.ids), -1)
        for number, supply in enumerate(self.supplies):
            found[supply.lines] = number
        return found

    @cached_property
    def supply_cost(self) -> Array:
        return np.array([supply.cost for supply in self.supplies], float)

    @cached_property
    def savings(self) -> Array:
        """What a new supply averts on each line. It does not save a rejected pipe."""
        adds = np.array([*(supply.tonnes != 0 for supply in self.supplies), False])
        served = adds[self.supply_of] & ~self.lines.owed(REPLACE, REPAIR, "unbuilt")
        return np.where(served, np.nan_to_num(self.lines["inhibition_benefit"]), 0)

    def by_supply(self, values: Array) -> Array:
        return np.bincount(self.supply_of + 1, values, len(self.supplies) + 1)[1:]


def options_of(assessment: Assessment, years: float | None = None) -> Options:
    """`years` is the horizon of benefits."""
    book = assessment.book
    require(book, CAPABILITY)
    lines, reagents = lines_of(assessment, years, quoted_facts()), reagent_currency(book)
    supplies = supplies_of(assessment, lines, bool(reagents) and not currencies_clash(book))
    currency = costs_of(book).currency or reagents
    return Options(assessment, lines, duties_of(lines), supplies, currency)

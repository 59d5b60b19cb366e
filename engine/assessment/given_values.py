"""The given values of some items.

The first source that has a value wins: the item itself, its series, the network, the defaults.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ..common.messages import Message
from ..inference.evaluation.columns import EVERYWHERE, NOWHERE, Array, Column, constant, shrink
from ..inference.evaluation.sheet import Origin, Series, Sheet
from ..inference.language.model import Model
from ..inputs.case import Case, Places

Describe = Callable[[str, int], Sequence[Message]]


@dataclass
class GivenValues:
    model: Model
    size: int
    columns: dict[str, Column]
    series: Mapping[str, Series] = field(default_factory=dict)
    origins: dict[str, list[Origin]] = field(default_factory=dict)

    def copy(self) -> "GivenValues":
        return GivenValues(
            self.model, self.size, dict(self.columns), self.series, dict(self.origins)
        )

    def known(self, name: str) -> Array:
        return self.columns[name].known if name in self.columns else NOWHERE

    def cite(self, cited: Mapping[str, Array], places: Places) -> None:
        """Have explanations name the file and row of the item's own values and entries."""

        def describe(codes: Array, row: int) -> list[Message]:
            return [Message("joins.from", place=places.say(codes[row]))]

        def where(codes: Array, entry: int) -> Message:
            return places.say(codes[entry])

        series = dict(self.series)
        for name, codes in cited.items():
            if name in series:
                series[name] = replace(series[name], where=partial(where, codes))
            elif name in self.columns:
                self.origins[name] = [Origin(codes >= 0, partial(describe, codes))]
        self.series = series

    def underlay(
        self, lower: Mapping[str, Column], describe: Describe, source: str | None = None
    ) -> None:
        """Take `lower` where neither the fact nor one that stands in for it has a value yet.

        Without a `source`, each fact cites that of its `mix`.
        """
        taken = {name: self.known(name) for name in lower}
        for name, column in self.columns.items():
            for other in taken.keys() & set(self.model.scope.facts[name].alternatives):
                taken[other] = taken[other] | column.known
        for name, column in lower.items():
            rows = shrink(column.known & ~taken[name])
            if rows is not NOWHERE:
                new, mix = column.only(rows), self.model.facts[name].mix
                self.columns[name] = self.columns[name].over(new) if name in self.columns else new
                cited = source if source is not None else mix.source if mix else ""
                origin = Origin(rows, partial(describe, name), cited)
                self.origins[name] = [*self.origins.get(name, ()), origin]

    def supply(self, values: Mapping[str, Column | Array], key: str, source: str) -> None:
        """Facts that the program works out itself, explained by one message."""
        columns = {
            name: v if isinstance(v, Column) else self._column(name, v)
            for name, v in values.items()
        }
        self.underlay(columns, lambda name, row: [Message(key)], source)

    def _column(self, name: str, values: Array) -> Column:
        labels = self.model.facts[name].labels
        return Column(values.astype(float if labels is None else np.int32), labels)

    def take_defaults(self, case: Case, allowed: Mapping[str, Array] | None = None) -> None:
        """Fill gaps from the case's defaults. `allowed` limits a fact's default to some rows."""
        facts = self.model.facts
        columns = {
            name: constant(facts[name], value).only((allowed or {}).get(name, EVERYWHERE))
            for name, value in case.defaults.items()
            if name in facts
        }
        self.underlay(columns, lambda name, row: [Message("explain.from_defaults")], "")

    def sheet(self) -> Sheet:
        return Sheet(self.model, self.size, dict(self.columns), self.series, self.origins)

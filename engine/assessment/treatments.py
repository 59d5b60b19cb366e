"""The options of Table 6 for each segment: those that fit, cheapest first, then the excluded."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ..inference.evaluation.columns import NOWHERE, Array, both, either, rows_of, shrink, without
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.wording import Wording
from ..rulebook.methods.ranking import Trial, trials
from .advice import Made, RowTexts, by_row, places_of
from .network.reagent_choice import RANKED
from .results import Recommendation, Treatment, values_of


@dataclass(frozen=True)
class Option:
    """One treatment in the rows that list it. `reasons` are placed among these rows."""

    name: str
    places: list[int]
    statuses: list[str]
    tonnes: list[float | None]
    costs: list[float | None]
    hazards: list[int | None]
    flash_points: list[float | None]
    currency: str
    reasons: list[RowTexts]

    def treatments(self) -> list[Treatment]:
        reasons = by_row(
            self.reasons, len(self.places), lambda s, text: Recommendation(s.code, s.source, text)
        )
        columns = (self.statuses, self.tonnes, self.costs, self.hazards, self.flash_points, reasons)
        return [
            Treatment(self.name, status, tonnes, cost, self.currency, hazard, flash, why)
            for status, tonnes, cost, hazard, flash, why in zip(*columns, strict=True)
        ]


def offered(sheet: Sheet) -> list[tuple[Trial, Array]]:
    """Each treatment with the rows that list it: none where no reagent is to be chosen."""
    if RANKED not in sheet.model.formulas:
        return []
    needed = shrink(sheet.column("needs_reagent").holds(True))
    tried = trials(sheet, sheet.model.formulas[RANKED][0]) if needed is not NOWHERE else []
    return [(each, both(each.listed, needed)) for each in tried]


def treatments(
    sheet: Sheet, rows: Array, wording: Wording, make: Callable[[Option], Iterable[Made]]
) -> list[list[Made]]:
    """Each row's options in order. `make` gives one thing for each row of an option."""
    found: list[dict[str, Made]] = [{} for _ in range(len(rows))]
    for tried, listed in offered(sheet):
        if len(places := places_of(listed, rows)):
            option, name = _option(tried, places, rows[places], wording), tried.name
            for place, made in zip(option.places, make(option), strict=True):
                found[place][name] = made
    ranks = values_of(sheet.column(RANKED), rows) if any(found) else [None] * len(rows)
    return [
        [own.pop(name) for name in ranked or () if name in own] + [*own.values()] if own else []
        for own, ranked in zip(found, ranks, strict=True)
    ]


def _option(tried: Trial, places: Array, rows: Array, wording: Wording) -> Option:
    sheet, excluded, waiting = tried.sheet, NOWHERE, NOWHERE
    against, provisos = [], []
    for ruleset in sheet.model.deciders.get(tried.unless, ()):
        outcome = sheet.outcome(ruleset)
        fired = {rule for verdict in outcome.verdicts for rule in verdict.fired}
        open_ = {rule for verdict in outcome.verdicts for rule in verdict.open}
        for rule in (rule for rule in ruleset.rules if tried.unless in rule.then):
            if rule in fired:
                against.append((rule, rule.say, outcome.fires(rule)))
                excluded = either(excluded, against[-1][2])
            if rule in open_:
                provisos.append((rule, rule.provided, outcome.waits(rule)))
                waiting = either(waiting, provisos[-1][2])
    reasons = []
    for rule, text, mask in against + [(r, t, without(m, excluded)) for r, t, m in provisos]:
        if len(own := places_of(mask, rows)):
            texts = wording.texts(text, sheet, rows[own]) if text else [rule.id] * len(own)
            reasons.append(RowTexts(rule.id, rule.source, False, own.tolist(), texts))
    states = np.broadcast_to(rows_of(np.where(excluded, 2, waiting), rows), len(rows))
    statuses = np.array(["fits", "provisional", "excluded"], object)[states].tolist()
    return Option(
        tried.name,
        places.tolist(),
        statuses,
        values_of(sheet.column("reagent_t_y"), rows),
        values_of(sheet.column("reagent_cost_per_y"), rows),
        values_of(sheet.column("hazard_class"), rows, int),
        values_of(sheet.column("flash_point_c"), rows),
        wording.fact(sheet, "price_currency", rows[0]),
        reasons,
    )

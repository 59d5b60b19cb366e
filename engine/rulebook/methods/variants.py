"""A fact as it would be with other values. This is how a remedy is tried before it is advised."""

from functools import cache, partial

import numpy as np

from ...calc.rounding import at_least
from ...common.errors import fault
from ...inference.evaluation.columns import EVERYWHERE, NOWHERE, Array, Column, both, either
from ...inference.evaluation.dependencies import lacking
from ...inference.evaluation.sheet import Sheet
from ...inference.evaluation.shifts import at_ends
from ...inference.explanation.wording import Wording
from ...inference.language.model import Formula, Method, Model
from ...inference.language.tightening import UNTIGHTENED

_STEP = 1.04  # how finely a flow is searched for
_TRIED_TOGETHER = 4_000  # for fewer rows than this, several steps are tried on one sheet


@cache
def _behind(model: Model, name: str) -> set[str]:
    return model.upstream([name])


def _changes(formula: Formula) -> dict[str, str]:
    """Each fact in `set`, with the fact read that gives its value."""
    targets = formula.entry.options["set"]
    if len(targets) != len(formula.needs):
        raise fault("dosing.unpaired", formula.place)
    return dict(zip(targets, formula.needs, strict=True))


def _assuming(sheet: Sheet, formula: Formula) -> Column:
    """Only the rows that have every new value are worked out. Facts in `keep` stay as they are."""
    of, ready, void = formula.option("of"), EVERYWHERE, NOWHERE
    for column in map(sheet.column, formula.needs):
        ready, void = both(ready, column.known), either(void, column.void)
    if ready is NOWHERE:
        return sheet.given_column(formula.fact).only(NOWHERE).voided(void)
    rows = np.flatnonzero(np.broadcast_to(ready, sheet.size))
    given = {n: sheet.given[n].take(rows) for n in _behind(sheet.model, of) & sheet.given.keys()}
    sources = {name: name for name in formula.entry.options.get("keep", ())} | _changes(formula)
    changes = {name: sheet.column(source).take(rows) for name, source in sources.items()}
    found = Sheet(sheet.model, len(rows), given).vary(changes).column(of)
    data = np.full(sheet.size, np.nan if found.labels is None else -1, found.data.dtype)
    data[rows] = found.data
    return Column(data, found.labels, void)


def _describe(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    changes = "; ".join(
        f"{wording.label(name)} {wording.fact(sheet, source, row, digits=4)}"
        for name, source in _changes(formula).items()
    )
    name = wording.label(formula.option("of"))
    return [wording.say("dosing.assuming", name=name, changes=changes)]


def _diluted_until_clear(sheet: Sheet, formula: Formula) -> Column:
    """The first rounded flow, from the first fact read up to the second, at which `of` is clear.

    The flow `set` rises in steps, and the ratio `thin` falls in proportion. The answer is none
    if the flows run out, or the line leaves the scope of `of`.
    """
    of, flow, thin = (formula.option(name) for name in ("of", "set", "thin"))
    start = sheet.column(formula.needs[0])
    if start.known is NOWHERE:
        return start
    tried, most = (np.array(sheet.numbers(name)) for name in formula.needs)
    ready, found = ~np.isnan(tried + most), np.full(sheet.size, np.nan)
    rows, behind = np.flatnonzero(ready), _behind(sheet.model, of) & sheet.given.keys()
    amount = sheet.numbers(thin) * sheet.numbers(flow)
    while len(rows := rows[at_least(tried[rows]) <= most[rows]]):
        steps = [at_least(tried[rows])]
        while len(steps) * len(rows) < _TRIED_TOGETHER and (steps[-1] <= most[rows]).any():
            steps.append(at_least(steps[-1] * _STEP))
        flows, copies = np.array(steps), np.tile(rows, len(steps))
        given = {name: sheet.given[name].take(copies) for name in behind}
        changes = {flow: Column(flows.ravel()), thin: Column(amount[copies] / flows.ravel())}
        outcome = Sheet(sheet.model, len(copies), given).vary(changes).column(of)
        clear, outside = (
            np.broadcast_to(outcome.holds(label), len(copies)).reshape(flows.shape)
            for label in ("clear", "out_of_scope")
        )
        ended = clear | outside | (flows > most[rows])
        first = ended.argmax(axis=0), np.arange(len(rows))
        met = (clear & (flows <= most[rows]))[first]
        found[rows[met]] = flows[first][met]
        tried[rows] = flows[-1] * _STEP
        rows = rows[~ended[first]]
    return Column(found).voided(either(start.void, ready & np.isnan(found)))


def _describe_dilution(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    return [wording.say("dosing.diluted", ratio=wording.label(formula.option("thin")))]


def _over_spread(pick: np.ufunc, sheet: Sheet, formula: Formula) -> Column:
    """The extreme of the fact read, as each typical value behind it goes to either end."""
    name, facts = formula.needs[0], sheet.model.scope.facts
    column = sheet.column(name)
    if column.known is NOWHERE:
        return column
    values = column.data
    behind = _behind(sheet.model, name) & sheet.model.defaults.keys()
    for _, end in at_ends(sheet, name, (n for n in facts if n in behind and facts[n].spread)):
        values = pick(values, end.data)
    return Column(values).only(column.known).voided(column.void)


def _describe_spread(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    moved = sheet.value(formula.fact, row) != sheet.value(formula.needs[0], row)
    return [wording.say("dosing.over_spread")] if moved else []


def _before(sheet: Sheet, formula: Formula) -> Sheet:
    """The sheet without the bounds that read such earlier values. Any other bound stays."""
    names, formulas = formula.entry.options["without"], sheet.model.formulas
    if (key := (UNTIGHTENED, *names)) not in sheet.memo:
        earlier = {n for n, cases in formulas.items() if cases[0].entry.method == UNTIGHTENED}
        loose, kept = sheet.loosened(names), {}
        for name in names:
            plain = [c for c in formulas[name] if earlier.isdisjoint(r.name for r in c.reads)]
            kept[name] = loose.strictest(name, plain).column
        sheet.memo[key] = loose.vary(kept)
    found: Sheet = sheet.memo[key]
    return found


def _untightened(sheet: Sheet, formula: Formula) -> Column:
    return _before(sheet, formula).column(formula.option("of"))


def _untightened_lacks(sheet: Sheet, formula: Formula) -> dict[str, Array]:
    return lacking(_before(sheet, formula), [formula.option("of")])


def _describe_untightened(sheet: Sheet, formula: Formula, row: int, wording: Wording) -> list[str]:
    return [wording.say("tightening.without", name=wording.label(formula.option("of")))]


def _source_of(sheet: Sheet, formula: Formula) -> Column:
    """The source of the case that gave the fact read its value."""
    found = Column.of([None], ())
    for case, rows in sheet.working(formula.needs[0]).active.items():
        found = Column.of([case.source], ()).only(rows).over(found)
    return found


VARIANT_METHODS = {
    UNTIGHTENED: Method(_untightened, _describe_untightened, ("of", "without"), _untightened_lacks),
    "source_of": Method(_source_of, lambda sheet, formula, row, wording: []),
    "assuming": Method(_assuming, _describe, ("of", "set")),
    "diluted_until_clear": Method(_diluted_until_clear, _describe_dilution, ("of", "set", "thin")),
    "greatest_over_spread": Method(partial(_over_spread, np.fmax), _describe_spread),
    "least_over_spread": Method(partial(_over_spread, np.fmin), _describe_spread),
}

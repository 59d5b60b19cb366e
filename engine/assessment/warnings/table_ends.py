"""Look-ups past a table's end, and whether the table's trend would call for a graver action."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from ...common.messages import pick
from ...inference.evaluation.arithmetic import evaluate
from ...inference.evaluation.columns import NOWHERE, Array, Column, either, rows_of, shrink
from ...inference.evaluation.lookup import past_end
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.wording import Wording
from ...inference.language.expressions import Node, Scope
from ...inference.language.model import Model
from ...inference.language.schema import Table
from ..advice import places_of
from ..results import URGENCY
from .findings import Finding

_FAR = 100  # times a table's own span, to carry its trend past any real value


@dataclass(frozen=True)
class _End:
    fact: str
    expression: Node
    table: Table
    x: Array
    rows: Array


def table_ends(sheet: Sheet, used: Mapping[str, Array]) -> Finding:
    scope, ends, anywhere = sheet.model.scope, [], NOWHERE
    for name in filter(used.__contains__, sheet.model.facts):
        for formula, active in sheet.working(name).active.items():
            rows, expression = shrink(active & used[name]), formula.expression
            if not expression or rows is NOWHERE:
                continue
            for node in (node for node in expression.walk() if node.op == "lookup"):
                table = scope.tables[node.name]
                x = evaluate(node.operands[0], scope, lambda leaf: sheet.read(leaf).data)
                if (past := shrink(rows & past_end(table, x))) is not NOWHERE:
                    ends.append(_End(name, expression, table, x, past))
                    anywhere = either(anywhere, past)
    return Finding("table-end", anywhere, partial(_texts, ends), partial(_graver, sheet, ends))


def _texts(ends: list[_End], wording: Wording, rows: Array) -> list[str]:
    parts: list[dict[str, None]] = [{} for _ in range(len(rows))]
    for end in ends:
        table = end.table
        for key, edge, side in (("under", table.x[0], np.less), ("over", table.x[-1], np.greater)):
            if not len(places := places_of(end.rows & side(end.x, edge), rows)):
                continue
            values = np.broadcast_to(rows_of(end.x, rows[places]), len(places))
            limit = wording.quantity(edge, table.unit, 6)
            title = pick(table.title, wording.lang)
            for place, value in zip(places.tolist(), values.tolist(), strict=True):
                number = wording.quantity(value, table.unit, bare=True, apart_from=[edge])
                text = wording.say(f"warnings.{key}", title=title, value=number, edge=limit)
                parts[place][text] = None
    return [wording.say("warnings.table_end", parts="; ".join(own)) for own in parts]


def _graver(sheet: Sheet, ends: list[_End]) -> Array:
    """The rows whose action would be graver if the tables' trends went on past their ends."""
    if URGENCY not in sheet.model.facts:
        return NOWHERE
    scope, changes = _continued(sheet.model), dict[str, Column]()
    for end in ends:
        values = evaluate(end.expression, scope, lambda leaf: sheet.read(leaf).data)
        rows = shrink(end.rows & ~np.isclose(values, sheet.column(end.fact).data))
        if rows is not NOWHERE:
            moved = Column(np.maximum(values, 0)).only(rows)
            changes[end.fact] = moved.over(changes.get(end.fact, moved))
    if not changes:
        return NOWHERE
    after = sheet.vary(changes).column(URGENCY)
    return shrink(after.known & (after.data < sheet.column(URGENCY).data))


@cache
def _continued(model: Model) -> Scope:
    tables = {name: _continue(table) for name, table in model.scope.tables.items()}
    return replace(model.scope, tables=tables)


def _continue(table: Table) -> Table:
    x, reach = table.x, _FAR * (table.x[-1] - table.x[0])
    if table.open_ended or table.lookup != "linear":
        return table

    def longer(y: list[float]) -> list[float]:
        steady = y in (sorted(y), sorted(y, reverse=True))
        low, high = ((y[i + 1] - y[i]) / (x[i + 1] - x[i]) * reach * steady for i in (0, -2))
        return [y[0] - low, *y, y[-1] + high]

    continued = {
        "x": [x[0] - reach, *x, x[-1] + reach],
        "y": table.y and longer(table.y),
        "rows": {name: longer(y) for name, y in table.rows.items()},
    }
    return table.model_copy(update=continued)

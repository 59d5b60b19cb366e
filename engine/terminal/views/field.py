"""A field as a list: one row for each item, with its action, its date and one reason."""

from collections.abc import Sequence

from ...assessment.orders.rows import Row
from ...inference.explanation.wording import Wording
from ..screen import Draft, Screen

COLOURS = {
    "replace": "bold red",
    "repair": "bold red",
    "measure": "magenta",
    "protect": "red",
    "improve": "yellow",
    "watch": "cyan",
    "sound": "green",
}
_WIDEST_CELL = 24  # a longer name pushes its own row along, and not the whole column
_NARROWEST_REASON = 28
_REASON_LINES = 3


def draft_rows(screen: Screen, rows: Sequence[Row], wording: Wording) -> list[Draft]:
    """A draft for each row. Items that have no action follow the table as sentences."""
    listed = [row for row in rows if row.order.action]
    names = _widths([(row.item.id, row.size, row.length) for row in listed])
    now = wording.say("orders.now")
    # What is due now is aligned apart from what has a date, which leaves its reasons more room.
    widths = {
        urgent: _widths([order_cells(row) for row in listed if (row.when == now) == urgent])
        for urgent in (True, False)
    }
    drafts = [_draft_row(screen, row, [*names, *widths[row.when == now]]) for row in listed]
    for row in rows:
        if not row.order.action and (row.order.advice or not listed):
            kind = wording.render(wording.book.models[row.item.kind].entry.label)
            drafts.append(screen.draft().say(f"{kind} {row.item.id}: {row.reason}.", "•"))
    return drafts


def keys_to(rows: Sequence[Row], wording: Wording) -> list[str]:
    """What the marks in these rows mean."""
    listed = [row for row in rows if row.order.action]
    marks = {
        f"* {wording.say('terminal.borderline_key')}": any(r.order.borderline for r in listed),
        wording.say("rows.warning_key"): any(map(_warned, listed)),
        wording.say("rows.survey_key"): any(not r.due and r.order.survey_by for r in listed),
    }
    return [text for text, used in marks.items() if used]


def _warned(row: Row) -> bool:
    return any(notice.code not in row.rules for notice in row.order.warnings)


def _widths(rows: Sequence[Sequence[str]]) -> list[int]:
    lengths = ([len(cell) for cell in column] for column in zip(*rows, strict=True))
    return [max((n for n in column if n <= _WIDEST_CELL), default=0) for column in lengths]


def order_cells(row: Row) -> tuple[str, str]:
    """The action with its marks, and its date or else that of the next survey."""
    action = row.title + "*" * row.order.borderline + "!" * _warned(row)
    survey = f"({row.order.survey_by})" if row.order.survey_by else ""
    return action, row.when or survey


def _draft_row(screen: Screen, row: Row, widths: Sequence[int]) -> Draft:
    """The reason stands beside the cells if it has room there, and otherwise under them."""
    draft, style = screen.draft(), COLOURS.get(row.order.action, "")
    cells = row.item.id, row.size, row.length, *order_cells(row)
    lead = " ".join(c.ljust(width) for c, width in zip(cells, widths, strict=True) if width or c)
    room = screen.width - len(lead) - 2
    if room >= min(len(row.reason), _NARROWEST_REASON) and len(row.reason) <= 2 * room:
        return draft.say(row.reason, f"{lead} ", mark_style=style)
    draft.line(lead.rstrip(), style=style)
    return draft.say(row.reason, indent=4, most=_REASON_LINES)

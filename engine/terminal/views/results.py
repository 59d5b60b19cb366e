"""An assessment as text: the counts, the worst items, and what is said once, on one screen."""

import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...assessment.assessment import Assessment, Item
from ...assessment.orders import notes
from ...assessment.orders.order import Order
from ...assessment.orders.overruled import overruled
from ...assessment.orders.rows import rows_for, worst_items
from ...assessment.results import ACTION, Notice
from ...assessment.summary import assumptions, urgency_counts
from ..screen import Draft, Screen
from .field import draft_rows, keys_to
from .orders import draft_order
from .overrides import draft_overruled
from .reading_notes import ReadingNotes, note_style, reading_notes

_SCREEN_LINES = 58  # of 60; two are left for what goes to stderr
_DETAILED = 30  # items of each kind under --details
_ALL = sys.maxsize
_ERROR_LINES, _DECISION_LINES, _NOTE_LINES = 9, 7, 11  # what each keeps, however long the list
_PARAGRAPH = 4  # lines of one alert, error or note
_FRAME = 3  # a blank line, a title, and the count of what is left out
_FEW_COLUMNS = 8
_ROUTINE = ("few-failures", "log-start", "log-end", "field-rates")  # for --details
_UNUSED = "unknown-"  # the codes of notes on data that were not used


@dataclass
class _Section:
    """Parts under a title. `rest` is the message that counts those left out, and `more` others."""

    parts: list[Draft]
    rest: str
    title: str = ""
    least: int = 0
    more: int = 0


def show_summary(screen: Screen, assessment: Assessment) -> None:
    wording = assessment.wording
    plurals = {kind: wording.render(m.entry.plural) for kind, m in assessment.book.models.items()}
    sizes = [f"{plurals[kind].lower()}: {len(assessment.kept(kind))}" for kind in assessment.groups]
    if assessment.errors:
        refused = sum(int(group.refused.sum()) for group in assessment.groups.values())
        sizes.append(wording.say("terminal.refused_count", count=refused))
    sizes.append(wording.say("orders.as_of", date=assessment.as_of.isoformat()))
    screen.line(Path(assessment.case.name).name, style="bold", tail=", ".join(sizes), tail_style="")
    if counts := urgency_counts(assessment):
        screen.listing([f"{label}: {count}" for _, label, count in counts])


def show_assessment(
    screen: Screen,
    assessment: Assessment,
    limit: int | None = None,
    details: bool = False,
    named: Sequence[Item] = (),
    hint: str = "",
) -> None:
    """A field gets a list; a lone item, the `named` ones, or all with `details`, get bullets.

    It fits one screen, unless the reader asks for details, several items or a `limit`.
    A `hint` at what to run next stands in place of the usual one.
    """
    room = _SCREEN_LINES - screen.height
    cut = not details and limit is None and len(named) <= 1
    lone = sum(len(assessment.kept(kind)) for kind in assessment.groups if kind != "direction") <= 1
    as_list = not (details or named or lone)
    most = _PARAGRAPH if cut else None
    read = reading_notes(screen, assessment, as_list, details)
    head = screen.draft()
    for alert in [*read.alerts, *filter(notes.is_alert, notes.judging_notes(assessment))]:
        head.say(alert.text, "!", style="bold yellow")
    show_summary(head, assessment)

    each = _DETAILED if details and limit is None else limit
    items = named or worst_items(
        assessment, room if each is None else each or None, each is not None
    )
    rows = rows_for(assessment, items, with_treatments=details)
    orders, wording = [row.order for row in rows], assessment.wording
    common = notes.common_doubts(orders)
    if details:
        common |= {t: ids for t, ids in notes.minor_warnings(orders).items() if len(ids) > 1}
    hint = hint or wording.say("rows.next" if as_list else "terminal.next")
    foot = _footer(screen, assessment, keys_to(rows, wording) if as_list else [], hint)
    if as_list:
        head.blank()
        body = _Section(draft_rows(screen, rows, wording), "rows.rest")
        body.more = _unlisted(assessment, orders)
    else:
        parts = [part for o in orders for part in draft_order(screen, o, wording, details, common)]
        body = _Section(parts, "rows.rest_of_order" if cut else "rows.rest")
        body.more = 0 if named else len(assessment) - len(rows)

    others = []
    if not named:
        errors = assessment.errors[: room if cut else each or None]
        texts = (f"{e.id} ({e.where}): {e.text}".lstrip() for e in errors)
        drafts = [screen.draft().say(text, "✗", 2, "red", most) for text in texts]
        more = len(assessment.errors) - len(errors)
        others.append(_Section(drafts, "rows.rest", "reports.refused", _ERROR_LINES, more))
    if as_list:  # a softened line may be too far down the list to be shown
        drafts = draft_overruled(screen, overruled(assessment), wording, most)
        others.append(_Section(drafts, "overrides.rest", "overrides.title", _DECISION_LINES))
    view = _Notes(screen, assessment, orders, most)
    drafts = view.of_named(common) if named else view.weighty(common, read, as_list)
    least = min(_NOTE_LINES, _FRAME + sum(draft.height for draft in drafts))
    drafts += [] if named else view.routine(read, as_list, details)
    others.append(_Section(drafts, "rows.rest_of_notes", "terminal.notes", least))

    left = room - head.height - foot.height if cut else _ALL
    screen.put(head, *_fitted(screen, assessment, body, others, left), foot)


def _unlisted(assessment: Assessment, orders: Sequence[Order]) -> int:
    """How many items have no row, of the kinds with an action if the case has any."""
    models = assessment.book.models
    kinds = [kind for kind in assessment.groups if ACTION in models[kind].facts]
    kinds = kinds or list(assessment.groups)
    listed = sum(order.result.kind in kinds for order in orders)
    return sum(len(assessment.kept(kind)) for kind in kinds) - listed


def _fitted(
    screen: Screen, assessment: Assessment, body: _Section, others: Sequence[_Section], room: int
) -> list[Draft]:
    """The other sections keep their least, and then share the room that the body leaves."""
    say = assessment.wording.say

    def within(section: _Section, lines: int) -> Draft:
        draft = screen.draft()
        if section.title and section.parts:
            draft.heading(say(section.title))
        return draft.fill(section.parts, lines, lambda n: say(section.rest, count=n), section.more)

    drafts = [within(section, section.least) for section in others]
    room -= sum(draft.height for draft in drafts)
    main = within(body, room)
    room -= main.height
    for index, section in enumerate(others):
        grown = within(section, drafts[index].height + max(room, 0))
        room -= grown.height - drafts[index].height
        drafts[index] = grown
    return [main, *drafts]


@dataclass
class _Notes:
    """What is said once, the weightiest first. A note takes at `most` so many lines."""

    screen: Screen
    assessment: Assessment
    orders: Sequence[Order]
    most: int | None

    def of_named(self, common: Mapping[str, Sequence[str]]) -> list[Draft]:
        return [*self._shared(common), *self._unasked(), *self._assumed(typical=False)]

    def weighty(
        self, common: Mapping[str, Sequence[str]], read: ReadingNotes, as_list: bool
    ) -> list[Draft]:
        """What could change a verdict. A list has no bullets, so its items' doubts stand here."""
        listed = self.orders if as_list else ()
        own = notes.doubts(listed)
        return [
            *(self._note(note) for note in self._judged() if note.code.startswith(_UNUSED)),
            *(self._note(note) for note in read.others if read.cut or note.code != "joined"),
            *self._shared(common),
            *self._shared(notes.own_advice(listed, self.assessment.wording), "•"),
            *self._unasked(),
            *self._shared({text: ids for text, ids in own.items() if text not in common}),
        ]

    def routine(self, read: ReadingNotes, as_list: bool, details: bool) -> list[Draft]:
        judged = [note for note in self._judged() if not note.code.startswith(_UNUSED)]
        return [
            *(self._note(note) for note in judged if not (as_list and note.code in _ROUTINE)),
            *(self._note(note) for note in read.others if not read.cut and note.code == "joined"),
            *self._assumed(typical=as_list),
            *self._shared({} if as_list or details else notes.minor_warnings(self.orders)),
            *([] if read.cut else self._columns(details)),
        ]

    def _judged(self) -> list[Notice]:
        return [n for n in notes.judging_notes(self.assessment) if not notes.is_alert(n)]

    def _say(self, text: str, mark: str, style: str = "") -> Draft:
        return self.screen.draft().say(text, mark, 2, style, self.most)

    def _note(self, note: Notice) -> Draft:
        return self._say(note.text, *note_style(note))

    def _shared(self, texts: Mapping[str, Sequence[str]], mark: str = "!") -> list[Draft]:
        wording = self.assessment.wording
        return [self._say(f"{notes.named(ids, wording)}: {t}", mark) for t, ids in texts.items()]

    def _unasked(self) -> list[Draft]:
        return [self._say(t, "?") for t in notes.unasked(self.orders, self.assessment.wording)]

    def _assumed(self, typical: bool) -> list[Draft]:
        wording = self.assessment.wording
        values = assumptions((order.result for order in self.orders), wording, typical)
        text = wording.say(
            "orders.typical" if typical else "terminal.assumed", values="; ".join(values)
        )
        return [self.screen.draft().say(text, "•", 2)] if values else []

    def _columns(self, details: bool) -> list[Draft]:
        """How the headers were read, but for those that are a fact's own name or label."""
        wording = self.assessment.wording
        headings = self.assessment.case.headings
        read = {h.text: h.fact for h in headings if h.fact and h.text != h.fact}
        rows = [
            [text, "→", fact if wording.shows_names else wording.label(fact)]
            for text, fact in read.items()
            if not text.casefold().startswith(wording.label(fact).casefold())
        ]
        if not details and len(rows) > _FEW_COLUMNS:
            return [self._say(wording.say("terminal.columns_read", count=len(read)), "•")]
        draft = self._say(wording.say("terminal.columns"), "•")
        draft.table(["", "", ""], rows, indent=4)
        return [draft] if rows else []


def _footer(screen: Screen, assessment: Assessment, keys: Sequence[str], hint: str) -> Draft:
    wording, say, foot = assessment.wording, assessment.wording.say, screen.draft()
    foot.blank()
    if keys:
        foot.line("; ".join(keys) + ".", style="dim")
    chosen = [wording.reading(name, choice) for name, choice in assessment.readings.items()]
    own = assessment.book.documents.layers[-1].root
    parts = (
        hint,
        say("terminal.readings", values=chosen) if chosen else "",
        say("terminal.own_rules", folder=own) if own else "",
        say("terminal.run", run=assessment.run) if assessment.run else "",
    )
    return foot.say(" ".join(filter(None, parts)), style="dim")

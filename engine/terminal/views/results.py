"""An assessment as a work order: the gravest action first, then what is said once."""

from collections.abc import Container, Mapping, Sequence
from pathlib import Path

from ...assessment.assessment import Assessment
from ...assessment.orders import notes
from ...assessment.orders.order import Order, gravest_first, order_of
from ...assessment.orders.overruled import overruled
from ...assessment.results import Notice, Recommendation, Result
from ...assessment.summary import assumptions, headline, shown, urgency_counts
from ...inference.explanation.wording import Wording
from ..screen import Screen
from .digs import show_digs
from .overrides import show_overruled
from .reading_notes import reading_notes, show_note

SHOWN = 30
_BRIEF_DIGS = 8
_FEW = 3  # items, which are given all but their routine advice
_FEW_COLUMNS = 8
_FEW_DECISIONS = 5
_ROUTINE = ("few-failures", "log-start", "log-end")  # for --details
_COLOURS = {
    "replace": "bold red",
    "repair": "bold red",
    "measure": "magenta",
    "protect": "red",
    "improve": "yellow",
    "watch": "cyan",
    "sound": "green",
}
_TABLE = ("regime_ratio", "corrosion_rate_mm_y", "protection_case", "regime")

Line = tuple[str, str, str, str]  # mark, text, style and tail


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


def show_assessment(screen: Screen, assessment: Assessment, limit: int, details: bool) -> None:
    wording, brief = assessment.wording, not details and len(assessment) > _FEW
    read = reading_notes(screen, assessment, brief, details)
    judged = notes.judging_notes(assessment)
    for alert in [*read.alerts, *filter(notes.is_alert, judged)]:
        screen.line(alert.text, "!", style="bold yellow")
    show_summary(screen, assessment)
    orders = _orders(assessment, limit, details)
    segments = [order for order in orders if order.result.kind == "segment"]
    if details and len(segments) > 1:
        _overview(screen, segments, wording)
    _errors(screen, assessment, limit)
    if brief:  # a softened line may be too far down the list to be shown
        show_overruled(screen, overruled(assessment), wording, _FEW_DECISIONS if limit else None)
    common = notes.common_doubts(orders)
    if details:
        common |= {t: ids for t, ids in notes.minor_warnings(orders).items() if len(ids) > 1}
    if brief:
        _in_brief(screen, orders, wording, common)
    for order in () if brief else orders:
        _in_full(screen, order, wording, common, details)
    for kind in assessment.groups:
        if rest := len(assessment.kept(kind)) - sum(o.result.kind == kind for o in orders):
            screen.blank()
            plural = wording.render(assessment.book.models[kind].entry.plural)
            screen.line(wording.say("terminal.rest", kind=plural, count=rest), style="bold")
    if not brief and not details:
        common |= notes.minor_warnings(orders)
    others = [*read.others, *(note for note in judged if not notes.is_alert(note))]
    _notes(screen, assessment, orders, common, others, brief)
    if not read.cut:
        _columns(screen, assessment, brief)
    _footer(screen, assessment, brief)


def _orders(assessment: Assessment, limit: int, details: bool) -> list[Order]:
    """The worst items of each kind, in one list by action."""
    found = [
        order_of(result, assessment.wording, assessment.as_of)
        for kind in assessment.groups
        for _, result in assessment.worst(kind, limit or None, with_treatments=details)
    ]
    return gravest_first(found, assessment.book)


def _overview(screen: Screen, orders: Sequence[Order], wording: Wording) -> None:
    results = [order.result for order in orders]
    names = [name for name in _TABLE if any(name in result.facts for result in results)]
    header = [
        wording.render(wording.book.models["segment"].entry.label),
        *(wording.say(f"terminal.column_{n}") for n in names),
    ]
    rows = [
        [
            r.id,
            *(
                shown(wording, r.kind, n, r.facts[n], bare=True) if n in r.facts else "—"
                for n in names
            ),
        ]
        for r in results
    ]
    header.append(wording.say("terminal.column_urgency"))
    for row, order in zip(rows, orders, strict=True):
        row.append(order.title + "*" * order.borderline)
    screen.blank()
    screen.table(header, rows, [_COLOURS.get(order.action, "") for order in orders])


def _errors(screen: Screen, assessment: Assessment, limit: int) -> None:
    errors, say = assessment.errors, assessment.wording.say
    if errors:
        screen.heading(say("reports.refused"))
        for error in errors[: limit or None]:
            screen.line(f"{error.id} ({error.where}): {error.text}".lstrip(), "✗", 2, "red")
        if limit and len(errors) > limit:
            screen.line(say("wording.more", count=len(errors) - limit), indent=4)


def show_advice(screen: Screen, advice: Sequence[Recommendation], wording: Wording) -> None:
    for each in advice:
        source = wording.cite(each.source, short=True)
        screen.line(each.text, "•", 2, tail=f"[{source}]")


def show_warnings(screen: Screen, warnings: Sequence[Notice]) -> None:
    for each in warnings:
        screen.line(each.text, "!", 2, "dim" if each.detail else "yellow")


def _heading(screen: Screen, order: Order, wording: Wording) -> None:
    kind = wording.render(wording.book.models[order.result.kind].entry.label)
    title = ", ".join(filter(None, (f"{kind} {order.result.id}", order.particulars)))
    screen.line(title, style="bold", tail=order.heading, tail_style=_COLOURS.get(order.action, ""))


def _doubts(order: Order, warnings: Sequence[Notice], said: Container[str]) -> list[Line]:
    lines = [("?", text, "bold", "") for text in order.questions]
    lines += [("!", each.text, "dim" if each.detail else "yellow", "") for each in warnings]
    return [line for line in lines if line[1] not in said]


def _show(screen: Screen, lines: Sequence[Line]) -> None:
    for mark, text, style, tail in lines:
        screen.line(text, mark, 2, style, tail)


def _in_brief(
    screen: Screen, orders: Sequence[Order], wording: Wording, said: Container[str]
) -> None:
    """Print items with the same action and advice together, with a blank line between actions."""
    alike: dict[tuple[str, tuple[Line, ...]], list[Order]] = {}
    for order in orders:
        advice = [("•", r.text, "", f"[{wording.cite(r.source, True)}]") for r in order.advice]
        own = [("•", text, "", "") for text in headline(order.result, wording, only_own=True)]
        body = (*own, *advice, *_doubts(order, order.warnings, said))
        if body or order.action:
            alike.setdefault((order.action or order.result.kind, body), []).append(order)
    last = None
    # A heading with nothing under it goes last, or it would seem to share the next one's words.
    actions = list(dict.fromkeys(action for action, _ in alike))
    for action, body in sorted(alike, key=lambda key: (actions.index(key[0]), not key[1])):
        if action != last:
            screen.blank()
        for order in alike[action, body]:
            _heading(screen, order, wording)
        _show(screen, body)
        for order in alike[action, body]:
            show_digs(screen, order.result, wording, _BRIEF_DIGS)
        last = action


def _in_full(
    screen: Screen, order: Order, wording: Wording, said: Container[str], details: bool
) -> None:
    result = order.result
    advice = order.advice + [each for each in order.further if details or not each.detail]
    advice = advice or ([] if order.questions else result.recommendations[:1])
    doubts = _doubts(order, result.warnings if details else order.warnings, said)
    if not (advice or doubts or order.action or headline(result, wording, only_own=True)):
        return
    screen.blank()
    _heading(screen, order, wording)
    if main := headline(result, wording):
        screen.line("; ".join(main), indent=2, style="dim")
    show_advice(screen, advice, wording)
    show_digs(screen, result, wording)
    show_treatments(screen, result, wording, None if details else 0)
    _show(screen, doubts)


def show_treatments(screen: Screen, result: Result, wording: Wording, most: int | None) -> None:
    """The options in order of cost; with no limit, the excluded ones too."""
    say = wording.say
    options = (
        result.treatments
        if most is None
        else [t for t in result.treatments if t.status != "excluded"][:most]
    )
    if not options:
        return

    def figure(value: float | None, unit: str = "") -> str:
        return "—" if value is None else wording.quantity(value, unit, bare=True)

    header = [
        say(f"terminal.column_{key}") for key in ("treatment", "tonnes", "cost", "hazard", "flash")
    ]
    fitting = [t for t in options if t.status != "excluded"]
    rows = [
        [
            wording.treatment(t.name) + " *" * bool(t.reasons),
            figure(t.reagent_t_y, "t/y"),
            *map(figure, (t.cost_per_y, t.hazard_class)),
            figure(t.flash_point_c, "C"),
        ]
        for t in fitting
    ]
    if rows:
        screen.table(header, rows, indent=4)
        screen.line(say("terminal.costs_in", currency=options[0].currency), indent=4, style="dim")
    for each in (t for t in options if t.reasons):
        reasons = [reason.text for reason in each.reasons]
        name = wording.treatment(each.name)
        if each.status == "excluded":
            screen.line(f"{name}: {' '.join(reasons)}", "✗", 4, "dim")
        else:
            screen.line(
                say("explain.provided", text=name, provisos="; ".join(reasons)), "*", 4, "dim"
            )


def _notes(
    screen: Screen,
    assessment: Assessment,
    orders: Sequence[Order],
    common: Mapping[str, Sequence[str]],
    case_notes: Sequence[Notice],
    brief: bool,
) -> None:
    wording, say = assessment.wording, assessment.wording.say
    screen.heading(say("terminal.notes"))
    if any(order.borderline and order.action for order in orders):
        screen.line(say("terminal.borderline_key"), "*", 2)
    for text, ids in common.items():
        screen.line(f"{notes.named(ids, wording)}: {text}", "!", 2)
    for text in notes.unasked(orders, wording):
        screen.line(text, "?", 2)
    for notice in case_notes:
        if not (brief and notice.code in _ROUTINE):
            show_note(screen, notice)
    if assumed := assumptions((order.result for order in orders), wording, typical=brief):
        key = "orders.typical" if brief else "terminal.assumed"
        screen.line(say(key, values="; ".join(assumed)), "•", 2)
    if assessment.readings:
        chosen = [wording.reading(name, choice) for name, choice in assessment.readings.items()]
        screen.line(say("terminal.readings", values=chosen), "•", 2)


def _footer(screen: Screen, assessment: Assessment, brief: bool) -> None:
    say = assessment.wording.say
    own = assessment.book.documents.layers[-1].root
    rules = say("terminal.own_rules", folder=own) if own else ""
    run = say("terminal.run", run=assessment.run) if assessment.run else ""
    following = say("orders.brief" if brief else "terminal.next")
    screen.line(" ".join(filter(None, (following, rules, run))), style="dim")


def _columns(screen: Screen, assessment: Assessment, brief: bool) -> None:
    """How the headers were read, but for those that are a fact's own name or label."""
    wording = assessment.wording
    read = {h.text: h.fact for h in assessment.case.headings if h.fact and h.text != h.fact}
    rows = [
        [text, "→", fact if wording.shows_names else wording.label(fact)]
        for text, fact in read.items()
        if not text.casefold().startswith(wording.label(fact).casefold())
    ]
    if brief and len(rows) > _FEW_COLUMNS:
        screen.line(wording.say("terminal.columns_read", count=len(rows)), "•", 2)
    elif rows:
        screen.line(wording.say("terminal.columns"), "•", 2)
        screen.table(["", "", ""], rows, indent=4)

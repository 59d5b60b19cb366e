"""An assessment: the summary, the worst items first, then what it all rests on."""

from collections.abc import Sequence
from pathlib import Path

from ...assessment.assessment import URGENCY, Assessment
from ...assessment.results import Notice, Recommendation, Result
from ...assessment.summary import assumptions, headline, shown, undetermined, urgency_counts
from ...inference.explanation.wording import Wording
from ..screen import Screen

SHOWN = 30
_COLOURS = {
    "replace": "bold red",
    "measure": "magenta",
    "protect": "red",
    "improve": "yellow",
    "watch": "cyan",
    "sound": "green",
}
_TABLE = ("regime_ratio", "corrosion_rate_mm_y", "protection_case", "regime", URGENCY)


def show_summary(screen: Screen, assessment: Assessment) -> None:
    wording = assessment.wording
    plurals = {kind: wording.render(m.entry.plural) for kind, m in assessment.book.models.items()}
    sizes = [f"{plurals[kind].lower()}: {len(assessment.kept(kind))}" for kind in assessment.groups]
    if assessment.errors:
        refused = sum(int(group.refused.sum()) for group in assessment.groups.values())
        sizes.append(wording.say("terminal.refused_count", count=refused))
    screen.line(Path(assessment.case.name).name, style="bold", tail=", ".join(sizes), tail_style="")
    if counts := urgency_counts(assessment):
        screen.line(", ".join(f"{label}: {count}" for _, label, count in counts))


def show_assessment(screen: Screen, assessment: Assessment, limit: int, details: bool) -> None:
    wording, say = assessment.wording, assessment.wording.say
    show_summary(screen, assessment)
    results: dict[str, list[Result]] = {}
    for kind in assessment.groups:
        if worst := assessment.worst(kind, limit or None):
            results[kind] = [result for _, result in worst]
    if len(results.get("segment", ())) > 1:
        _overview(screen, results["segment"], wording)
    _errors(screen, assessment, limit)
    for kind, listed in results.items():
        for result in listed:
            show_result(screen, result, wording, details)
        if rest := len(assessment.kept(kind)) - len(listed):
            screen.blank()
            plural = wording.render(assessment.book.models[kind].entry.plural)
            screen.line(say("terminal.rest", kind=plural, count=rest), style="bold")
    _basis(
        screen, assessment, [result for listed in results.values() for result in listed], details
    )


def _overview(screen: Screen, results: Sequence[Result], wording: Wording) -> None:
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
    for row, result in zip(rows, results, strict=True):
        if any(notice.code == "borderline" for notice in result.warnings):
            row[-1] += " *"
    screen.blank()
    screen.table(
        header, rows, [_COLOURS.get(result.facts.get(URGENCY, ""), "") for result in results]
    )
    if any(row[-1].endswith("*") for row in rows):
        screen.line(wording.say("terminal.borderline_key"), "*", style="dim")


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
        screen.line(each.text, "!", 2, "dim" if each.code == "table-end" else "yellow")


def show_result(screen: Screen, result: Result, wording: Wording, details: bool) -> None:
    advice = [each for each in result.recommendations if details or not each.detail]
    open_ = undetermined(result, wording)
    advice = advice or ([] if open_ else result.recommendations[:1])
    warnings = [each for each in result.warnings if details or not each.detail]
    if not (advice or open_ or warnings or URGENCY in result.facts):
        return
    kind = wording.render(wording.book.models[result.kind].entry.label)
    urgency = result.facts.get(URGENCY, "")
    tail = shown(wording, result.kind, URGENCY, urgency) if urgency else ""
    screen.heading(f"{kind} {result.id}", tail, _COLOURS.get(urgency, ""))
    if main := headline(result, wording):
        screen.line("; ".join(main), indent=2, style="dim")
    show_advice(screen, advice, wording)
    show_treatments(screen, result, wording, None if details else 0)
    for line in open_:
        screen.line(line, "?", 2, "bold")
    show_warnings(screen, warnings)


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

    def figure(value: float | None) -> str:
        return "—" if value is None else wording.number(value)

    header = [
        say(f"terminal.column_{key}") for key in ("treatment", "tonnes", "cost", "hazard", "flash")
    ]
    fitting = [t for t in options if t.status != "excluded"]
    rows = [
        [
            t.name + " *" * bool(t.reasons),
            *map(figure, (t.reagent_t_y, t.cost_per_y, t.hazard_class, t.flash_point_c)),
        ]
        for t in fitting
    ]
    if rows:
        screen.table(header, rows, indent=4)
        screen.line(say("terminal.costs_in", currency=options[0].currency), indent=4, style="dim")
    for each in (t for t in options if t.reasons):
        reasons = [reason.text for reason in each.reasons]
        if each.status == "excluded":
            screen.line(f"{each.name}: {' '.join(reasons)}", "✗", 4, "dim")
        else:
            screen.line(
                say("explain.provided", text=each.name, provisos="; ".join(reasons)), "*", 4, "dim"
            )


def _basis(
    screen: Screen, assessment: Assessment, results: Sequence[Result], details: bool
) -> None:
    wording, say = assessment.wording, assessment.wording.say
    screen.heading(say("terminal.notes"))
    for notice in assessment.warnings:
        screen.line(notice.text, "!", 2, "yellow" if notice.code.startswith("unknown-") else "")
    if not details:
        by_code: dict[str, list[tuple[str, str]]] = {}
        for result in results:
            for notice in (n for n in result.warnings if n.detail):
                by_code.setdefault(notice.code, []).append((result.id, notice.text))
        for found in by_code.values():
            more = " " + say("wording.more", count=len(found) - 1) if len(found) > 1 else ""
            screen.line(f"{found[0][0]}{more}: {found[0][1]}", "!", 2)
    if assumed := assumptions(results, wording):
        screen.line(say("terminal.assumed", values="; ".join(assumed)), "•", 2)
    if assessment.readings:
        screen.line(
            say("terminal.readings", values=[f"{k}={v}" for k, v in assessment.readings.items()]),
            "•",
            2,
        )
    renamed = [h for h in dict.fromkeys(assessment.case.headings) if h.fact and h.text != h.fact]
    if renamed:
        screen.line(say("terminal.columns"), "•", 2)
        screen.table(["", "", ""], [[h.text, "→", h.fact] for h in renamed], indent=4)
    screen.blank()
    own = assessment.book.documents.layers[-1].root
    rules = say("terminal.own_rules", folder=own) if own else ""
    run = say("terminal.run", run=assessment.run) if assessment.run else ""
    screen.line(" ".join(filter(None, (say("terminal.next"), rules, run))), style="dim")

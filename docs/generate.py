"""Write the pages that come from `knowledge/`: `make docs`."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from corrosion_advisor.inference.explanation.wording import Wording
from corrosion_advisor.inference.language.model import Model
from corrosion_advisor.inference.language.schema import Fact
from corrosion_advisor.rulebook.loader import load_rules

Row = tuple[str, ...]

FACTS = """# Facts

Look up the name, unit and possible values of an input or a result here. A column's title may be the
name or either label. `rules show NAME` prints a fact's formulas and rules.

A value outside its range is refused, and an unusual one earns a warning. The error is that of an
ordinary measurement, and marks borderline verdicts. You may give a result in place of the computed
one, unless the network supplies it. Give a reagent and its technology as one `treatment`.

`make docs` generates this page from `knowledge/facts/`.
"""
READINGS = """# Readings

Look up here how a damaged or silent place in a source is read. What is printed is kept unless it is
provably wrong. `make docs` generates this page from `knowledge/readings.yaml`.

## Readings that you can switch

Use `--reading NAME=CHOICE`. The first choice is the default. A result warns when a rival would
change one of its decisions.
"""


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join(
        "| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |\n" for line in lines
    )


def _holds(fact: Fact, wording: Wording) -> str:
    """A fact's unit, its choices or its type."""
    if fact.type == "flag":
        return "yes/no"
    if fact.choices and not fact.catalogue:
        return ", ".join(fact.choices)
    return wording.unit(fact.unit) or ("" if fact.numeric and fact.type != "date" else fact.type)


def _accepts(name: str, model: Model, wording: Wording) -> str:
    fact = model.facts[name]
    possible, usual = (
        " to ".join(wording.number(end, 9) for end in ends or ())
        for ends in (fact.range, fact.usual)
    )
    parts = [f"{possible} {_holds(fact, wording)}".strip(), usual and f"usually {usual}"]
    if name in model.defaults:
        default = model.defaults[name]
        shown = default if fact.choices else wording.value(model, name, default, 6, bare=True)
        parts.append(f"default {shown}")
    if fact.error or fact.error_pct:
        parts.append(f"error ±{fact.error:g}" if fact.error else f"error ±{fact.error_pct:g}%")
    if fact.series:
        parts.append(f"only in {', '.join(fact.series)}")
    return "; ".join(filter(None, parts))


def _row(name: str, fact: Fact, values: str) -> Row:
    return f"`{name}`", fact.label["en"], fact.label["ru"], values


def _sections(model: Model, wording: Wording) -> Iterator[tuple[str, list[Row]]]:
    """The titles and rows of one kind: its inputs, its results, and the parts that they list."""
    title, every = wording.render(model.entry.plural), model.facts
    inputs = [
        name
        for name, fact in every.items()
        if model.entry.key and (model.is_input(name) or (fact.series and name in model.defaults))
    ]
    results = [n for n, fact in every.items() if not (n in inputs or fact.internal or fact.series)]
    yield f"{title}: inputs", [_row(n, every[n], _accepts(n, model, wording)) for n in inputs]
    yield f"{title}: results", [_row(n, every[n], _holds(every[n], wording)) for n in results]
    for name in ("places", "digs") if "places" in model.parts else ():
        part = model.parts[name]
        shows = part.declared.shows | {n: n for n, fact in part.facts.items() if not fact.internal}
        listed = {key: part.scope.facts[each] for key, each in shows.items()}
        yield f"{title}: {name}", [_row(n, f, _holds(f, wording)) for n, f in listed.items()]


def facts(wording: Wording) -> str:
    """A row that several kinds share is printed once, and only named under the others."""
    parts: list[str] = [FACTS]
    printed: set[Row] = set()
    for model in wording.book.models.values():
        for title, rows in _sections(model, wording):
            if rows:
                parts.append(f"## {title}\n")
            if shared := [row[0] for row in rows if row in printed]:
                parts.append(f"As above: {', '.join(shared)}.\n")
            if new := [row for row in rows if row not in printed]:
                parts.append(table(["Name", "Label", "Russian label", "Unit or values"], new))
            printed.update(rows)
    return "\n".join(parts)


def readings(wording: Wording) -> str:
    every, say = wording.book.readings, wording.render
    choices = (
        [f"`{name}={choice}`", say(text), "rival" * (choice in reading.rivals)]
        for name, reading in every.items()
        for choice, text in reading.choices.items()
    )
    rows = (
        [wording.cite(r.source, short=True), say(r.printed), say(r.used), say(r.why or "")]
        for r in every.values()
    )
    return "\n".join(
        [
            READINGS,
            table(["Option", "Means", ""], choices),
            "## All readings\n",
            table(["Place", "Printed", "Used", "Why"], rows),
        ]
    )


def pages() -> dict[str, str]:
    wording = Wording(load_rules(), "en")
    return {"reference/facts.md": facts(wording), "reference/readings.md": readings(wording)}


if __name__ == "__main__":
    for name, text in pages().items():
        (Path(__file__).parent / name).write_text(text, encoding="utf-8")

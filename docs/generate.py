"""Write the pages that come from `knowledge/`: `make docs`."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from corrosion_advisor.inference.explanation.wording import Wording
from corrosion_advisor.inference.language.model import Model
from corrosion_advisor.inputs.values.accepted import accepted
from corrosion_advisor.rulebook.loader import load_rules

FACTS = """# Facts

Generated from `knowledge/facts/` by `make docs`. A table's header may be the name or either label.

An input outside its possible range refuses its row. A result may be given instead of computed,
but for those that the network supplies; a reagent and its technology are given as one `treatment`.
`rules show NAME` gives a fact's formulas and rules.
"""
READINGS = """# Readings

Generated from `knowledge/readings.yaml` by `make docs`. The scans are damaged and the originals
have gaps. What is printed is kept unless it is provably wrong, and what is missing is not invented.
An explanation lists the readings that it rests on.

## Readings that you can switch

Use `--reading NAME=CHOICE`. The first choice is the default. A result warns when a rival would
change one of its decisions.
"""


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "".join(
        "| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |\n" for line in lines
    )


def _named(name: str, model: Model, wording: Wording) -> list[str]:
    fact = model.facts[name]
    return [f"`{name}`", fact.label["en"], fact.label["ru"], wording.unit(fact.unit)]


def _input(name: str, model: Model, wording: Wording) -> list[str]:
    fact = model.facts[name]
    possible = " to ".join(wording.number(end, 9) for end in fact.range or ())
    values = accepted(model, name, wording).removeprefix(possible).strip("; ")
    if fact.series:
        values = "; ".join(filter(None, (values, f"in {' or '.join(fact.series)} only")))
    error = f"± {fact.error:g}" if fact.error else fact.error_pct and f"± {fact.error_pct:g} %"
    return [*_named(name, model, wording), possible, values, error or ""]


def _result(name: str, model: Model, wording: Wording) -> list[str]:
    fact = model.facts[name]
    kind = "" if fact.numeric else fact.type
    values = " / ".join(fact.choices) if fact.choices and not fact.catalogue else kind
    sources = [fact.source, *(formula.source for formula in model.formulas.get(name, ()))]
    rules = (rule for ruleset in model.deciders.get(name, ()) for rule in ruleset.rules)
    sources += [rule.source for rule in rules if name in rule.then]
    cited = dict.fromkeys(wording.cite(source, short=True) for source in sources if source)
    return [*_named(name, model, wording), values, "; ".join(cited)]


def facts(wording: Wording) -> str:
    parts, header = [FACTS], ["Name", "Label", "Russian label", "Unit"]
    for model in wording.book.models.values():
        inputs = [name for name in model.facts if model.entry.key and model.is_input(name)]
        results = [
            name
            for name, fact in model.facts.items()
            if not (name in inputs or fact.internal or fact.series)
        ]
        title = wording.render(model.entry.plural)
        if inputs:
            rows = (_input(name, model, wording) for name in inputs)
            parts += [
                f"## {title}: inputs\n",
                table([*header, "Possible", "Values", "Error"], rows),
            ]
        rows = (_result(name, model, wording) for name in results)
        parts += [f"## {title}: results\n", table([*header, "Values", "Source"], rows)]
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

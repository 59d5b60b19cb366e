"""A blank to fill in, with labels, units and one synthetic example."""

import csv
import datetime
from pathlib import Path

from ...common.errors import fault
from ...common.files import replacing
from ...inference.explanation.wording import Wording
from ...inference.language.model import Model
from ...inference.language.schema import Fact
from ...inputs.case import FORMAT
from ...inputs.values.accepted import accepted
from ..workbook import Worksheet, new_workbook

_EXAMPLE_ID = "example-1"


def write_blank(path: Path, wording: Wording) -> None:
    writers = {".yaml": _yaml, ".yml": _yaml, ".csv": _csv, ".xlsx": _xlsx}
    if path.suffix.lower() not in writers:
        raise fault("reports.suffix", str(path), known=[".yaml", ".csv", ".xlsx"])
    if path.exists():
        raise fault("reports.exists", str(path))
    with replacing(path) as draft:
        writers[path.suffix.lower()](draft, wording)


def _models(wording: Wording) -> list[Model]:
    return [model for model in wording.book.models.values() if model.entry.key]


def _columns(model: Model, wording: Wording) -> dict[str, str]:
    """The kind's usual inputs with their example values, and the user's own inputs."""
    documents = wording.book.documents
    added = (
        n
        for n in model.facts
        if documents.base and n not in documents.base["facts"] and model.is_input(n)
    )
    return {**model.entry.blank, **dict.fromkeys(added, "")}


def _title(name: str, wording: Wording) -> str:
    return ", ".join(
        filter(None, (wording.label(name), wording.unit(wording.book.facts[name].unit)))
    )


def _yaml(path: Path, wording: Wording) -> None:
    lines = [f"# {line}" for line in wording.say("reports.blank_note").splitlines()]
    lines += [f"format: {FORMAT}", f"defaults: {{}}  # {wording.say('reports.defaults_note')}"]
    for index, model in enumerate(_models(wording)):
        off = "# " if index else ""
        lines += ["", f"{off}{model.entry.key}:", f"{off}  - id: {_EXAMPLE_ID}"]
        for name, value in _columns(model, wording).items():
            note = "; ".join(filter(None, (_title(name, wording), accepted(model, name, wording))))
            lines.append(f"{off}    {f'{name}: {value}':<34} # {note}")
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")


def _csv(path: Path, wording: Wording) -> None:
    russian, columns = wording.lang == "ru", _columns(_models(wording)[0], wording)
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        out = csv.writer(file, delimiter=";" if russian else ",")
        out.writerow(["id", *(_title(name, wording) for name in columns)])
        out.writerow(
            [_EXAMPLE_ID, *(v.replace(".", ",") if russian else v for v in columns.values())]
        )


def _cell(fact: Fact, text: str) -> object:
    if not text or not fact.numeric:
        return text or None
    return datetime.date.fromisoformat(text) if fact.type == "date" else float(text)


def _xlsx(path: Path, wording: Wording) -> None:
    say = wording.say
    with new_workbook(path, wording.lang) as book:
        for index, model in enumerate(_models(wording)):
            columns = _columns(model, wording)
            name = model.entry.key if wording.lang == "en" else wording.render(model.entry.plural)
            sheet = Worksheet(book, name, ["id", *(_title(fact, wording) for fact in columns)])
            sheet.sheet.set_column(0, 0, 16, book.add_format({"num_format": "@"}))
            if index == 0:
                cells = (_cell(model.facts[name], text) for name, text in columns.items())
                sheet.add([_EXAMPLE_ID, *cells])
        header = [say(f"reports.{key}") for key in ("kind", "label", "name", "accepts", "example")]
        guide = Worksheet(book, say("reports.help"), header, [14, 44, 30, 50, 12])
        guide.add([None, say("reports.blank_note")])
        for model in _models(wording):
            for name, value in _columns(model, wording).items():
                label = wording.render(model.entry.plural)
                guide.add(
                    [label, _title(name, wording), name, accepted(model, name, wording), value]
                )

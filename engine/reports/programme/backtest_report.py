"""The back-test as a page or a workbook."""

from pathlib import Path

from ...programme.backtest import Backtest, findings, scores
from ..paper.cover import Cover, Table
from ..paper.cover_sheet import add_cover
from ..paper.page import write_page
from ..provenance import provenance
from ..workbook import Worksheet, new_workbook


def write(test: Backtest, path: Path) -> None:
    wording = test.assessment.wording
    say, render = wording.say, wording.render
    header, rows = scores(test)
    said = [render(message) for message in findings(test)]
    alerts = [said.pop(1)] if test.disagrees else []
    cover = Cover(
        say("backtest.title"),
        [(say("cover.field"), Path(test.assessment.case.name).name)],
        [Table(say("backtest.table", share=test.share), header, [3, 1, 1], rows)],
        alerts + [render(note.message) for note in test.notes if note.code == "too-few"],
        [
            *said,
            *(render(note.message) for note in test.notes if note.code != "too-few"),
            "corrosion-advisor. " + "; ".join(map(": ".join, provenance(test.assessment)[1:4])),
        ],
    )
    if path.suffix.lower() == ".html":
        write_page(path, wording, cover, "page.html")
        return
    with new_workbook(path, wording.lang) as book:
        add_cover(book, cover, wording)
        Worksheet(book, say("reports.results"), header, [32]).extend(rows)
        about = Worksheet(book, say("reports.about"), [cover.title, ""], [36, 100])
        about.extend(provenance(test.assessment))

"""Tables of a web page, which reporting systems save as .xls."""

import email
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html.parser import HTMLParser

from ....common import limits
from ....common.errors import fault
from ..encodings import decode
from ..grid import check_size
from ..number_formats import GENERAL, literal
from .sheet import YEARS, SheetCells, TextRun

_STRUCK, _UNSEEN = ("s", "strike", "del"), ("script", "style", "title", "xml")
_FONTS = (*_STRUCK, "sup", "span", "font", "p", "div", "b", "i", "a")
_CLASS = re.compile(r"\.([\w-]+)\s*\{([^{}]*)\}")
_HIDDEN = re.compile(r"display\s*:\s*none|visibility\s*:\s*(hidden|collapse)")


def read_html(text: str, name: str) -> Iterator[SheetCells]:
    """A page is one sheet, with an empty row between its tables."""
    page = _PageParser(name)
    page.feed(text)
    page.close()
    page.end_cell()
    if page.sheet.empty:
        raise fault("formats.frames" if "<frameset" in text else "formats.no_table", name)
    yield page.sheet


def read_web_archive(raw: bytes, name: str) -> Iterator[SheetCells]:
    """A "single file web page" has a part for each sheet."""
    parts = (p for p in email.message_from_bytes(raw).walk() if p.get_content_type() == "text/html")
    bodies = (part.get_payload(decode=True) for part in parts)
    texts = [decode(body, name)[0] for body in bodies if isinstance(body, bytes)]
    pages = [text for text in texts if "<frameset" not in text and "<table" in text.lower()]
    for number, text in enumerate(pages, 1):
        for sheet in read_html(text, name):
            sheet.name = str(number) if len(pages) > 1 else ""
            yield sheet


@dataclass
class _OpenCell:
    column: int
    value: str | None  # the number in full, which Excel and LibreOffice keep beside its text
    fonts: list[tuple[str, TextRun]]  # the open tags
    runs: list[TextRun] = field(default_factory=list)


class _PageParser(HTMLParser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.sheet = SheetCells(name)
        self.row, self.column, self.row_struck = 0, 0, False
        self.covered: dict[int, int] = {}  # the last row that a cell from above takes, by column
        self.classes: dict[str, str] = {}
        self.cell: _OpenCell | None = None
        self.unseen = ""

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {key: value or "" for key, value in attrs}
        classes = (self.classes.get(each, "") for each in given.get("class", "").split())
        style = ";".join((*classes, given.get("style", ""))).lower()
        struck = tag in _STRUCK or "line-through" in style
        hidden = "hidden" in given or bool(_HIDDEN.search(style))
        if tag in _UNSEEN:
            self.unseen = tag
        elif tag in ("table", "tr", "caption"):
            self.end_cell()
            self.row += tag != "table" or self.row > 0
            self.column, self.row_struck = 0, struck
            if tag == "table":
                self.covered = {}
            elif tag == "caption":
                self._start_cell({}, struck)
            elif hidden:
                self.sheet.hidden_rows.append(range(self.row, self.row + 1))
        elif tag in ("td", "th"):
            self._start_cell(given, struck or self.row_struck)
            if hidden:
                self.sheet.hidden_columns.append(range(self.column - 1, self.column))
        elif self.cell:
            font = self.cell.fonts[-1][1]
            if tag in ("br", "p", "div"):
                self.cell.runs.append(TextRun(" "))
            if tag in _FONTS:
                raised = font.raised or tag == "sup" or "super" in style
                self.cell.fonts.append((tag, TextRun("", font.struck or struck, raised)))

    def handle_endtag(self, tag: str) -> None:
        if tag == self.unseen:
            self.unseen = ""
        elif tag in ("td", "th", "tr", "table", "caption"):
            self.end_cell()
        elif self.cell and tag in (tags := [each for each, _ in self.cell.fonts]):
            del self.cell.fonts[len(tags) - 1 - tags[::-1].index(tag) :]

    def handle_data(self, data: str) -> None:
        if self.unseen == "style":
            self.classes |= dict(_CLASS.findall(data))
        elif self.cell and not self.unseen:
            text = re.sub(r"[ \t\r\n]+", " ", data)
            self.cell.runs.append(self.cell.fonts[-1][1]._replace(text=text))

    def _start_cell(self, given: dict[str, str], struck: bool) -> None:
        self.end_cell()
        self.row = max(self.row, 1)
        while self.covered.get(self.column, 0) >= self.row:
            self.column += 1
        down, across = (_span(given.get(key, "")) for key in ("rowspan", "colspan"))
        across = min(across, limits.TABLE_COLUMNS)
        first, self.column = self.column, self.column + across
        check_size(self.sheet.file, self.row, 1)
        if down > 1:
            columns = range(first, min(self.column, limits.TABLE_COLUMNS))
            self.covered |= dict.fromkeys(columns, self.row + down - 1)
        if down > 1 or across > 1:
            self.sheet.merged.append((self.row, first, self.row + down - 1, self.column - 1))
        self.cell = _OpenCell(
            first, given.get("x:num") or given.get("sdval"), [("", TextRun("", struck))]
        )

    def end_cell(self) -> None:
        if not (cell := self.cell):
            return
        self.cell = None
        shown = "".join(run.text for run in cell.runs).strip()
        struck = any(run.struck for run in cell.runs)
        if cell.value and _shows(shown, cell.value):
            code = "0%" if "%" in shown else GENERAL if shown == cell.value else literal(shown)
            self.sheet.add(self.row, cell.column, cell.value, code, struck)
        elif cell.value and cell.value.isdecimal() and int(cell.value[:5]) in YEARS:
            self.sheet.add(self.row, cell.column, cell.value, struck=struck)  # shown as a date
        else:
            self.sheet.add_runs(self.row, cell.column, cell.runs)


def _shows(text: str, value: str) -> bool:
    """Whether the text is this number, rounded. A date has a number too, and "%" may be a label."""
    if not re.fullmatch(r"-?\d+(\.\d+)?([eE][-+]?\d+)?", value):
        return False
    digits = re.sub(r"\s|%$", "", text)
    number = float(value) * (100 if text.endswith("%") else 1)
    spellings = (digits.replace(",", "."), digits.replace(",", ""))
    return any(
        re.fullmatch(r"-?\d+(\.\d+)?", s) and abs(float(s) - number) <= 0.5 for s in spellings
    )


def _span(text: str) -> int:
    return max(int(text), 1) if re.fullmatch(r"[0-9]{1,7}", text.strip()) else 1

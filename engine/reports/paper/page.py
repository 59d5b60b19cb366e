"""One self-contained HTML page. A template extends `page.html`, which holds the cover."""

import datetime
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import jinja2

from ...common.controls import visible
from ...inference.explanation.wording import Wording
from .cover import BLANKS, SIGNERS, Cell, Cover

_TEMPLATES = Path(__file__).parent.parent / "templates"


def write_page(
    path: Path,
    wording: Wording,
    cover: Cover,
    template: str,
    folders: Sequence[Path] = (),
    **context: Any,
) -> None:
    """`folders` hold further templates. Each sees `w`, the wording, and `cell`."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader([*folders, _TEMPLATES]),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.globals.update(
        w=wording, cell=lambda value: cell_text(value, wording), signers=SIGNERS, blanks=BLANKS
    )
    page = environment.get_template(template).render(cover=cover, **context)
    path.write_text(visible(page), encoding="utf-8")


def cell_text(value: Cell, wording: Wording) -> str:
    if value is None or isinstance(value, str):
        return "—" if value is None else value
    if isinstance(value, datetime.date):
        return value.isoformat()
    if abs(value) >= 10_000:
        return f"{value:,.0f}".replace(",", "\u202f")
    return wording.number(value, 6)

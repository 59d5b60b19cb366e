"""The few widgets that every view is made of. All text reaches the screen through `plain`."""

import asyncio
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import ClassVar

from rich.cells import cell_len, set_cell_size
from rich.style import Style
from rich.text import Text
from textual import events
from textual.binding import BindingType
from textual.geometry import Region, Size
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip
from textual.widgets import Static

from ...common.controls import visible
from ..screen import Draft, Piece, Screen
from .desk import Desk
from .keys import Key, bindings

Line = Sequence[Piece]
Draw = Callable[[Draft], object]

_NARROWEST = 20
PAUSE_SECONDS = 0.15  # no slow page is begun for a row that the cursor only passes
_MOVES = (
    *(Key(key, "move(-1)") for key in ("up", "k")),
    *(Key(key, "move(1)") for key in ("down", "j")),
    Key("pageup", "leaf(-1)"),
    Key("pagedown", "leaf(1)"),
    Key("home", "jump(-1)"),
    Key("end", "jump(1)"),
)


def plain(line: Line) -> Text:
    """Pieces as one line of text that holds no markup and no control codes."""
    return Text.assemble(*((visible(text).replace("\n", "\\n"), style) for text, style in line))


def fitted(text: str, width: int) -> str:
    """Padded or cut to a column's width."""
    text = visible(text)
    return set_cell_size(text, width) if cell_len(text) <= width else text[: width - 1] + "…"


def drafted(draw: Draw, width: int) -> list[Line]:
    """What one of the terminal's text views would print at this width."""
    draft = Screen().draft()
    draft.width = max(width, _NARROWEST)
    draw(draft)
    lines: list[Line] = list(draft.lines)
    return lines[1:] if lines and not lines[0] else lines


class _Lines(ScrollView, can_focus=True, inherit_bindings=False):
    """Any number of lines, of which only those in sight are drawn."""

    BINDINGS: ClassVar[list[BindingType]] = bindings(_MOVES)
    count, _look = 0, (0, Style())

    @property
    def room(self) -> Size:
        return self.scrollable_content_region.size

    def set_count(self, count: int) -> None:
        self.count, self.virtual_size = count, Size(1, count)
        self.refresh()

    def line(self, index: int) -> Text:
        raise NotImplementedError

    def render_lines(self, crop: Region) -> list[Strip]:
        self._look = self.room.width, self.rich_style  # both are slow to ask for line by line
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        index, (width, style) = y + self.scroll_offset.y, self._look
        text = self.line(index) if index < self.count else Text()
        text.truncate(width, overflow="ellipsis", pad=True)
        style += Style.parse(str(text.style or "none"))
        return Strip(text.render(self.app.console), width).apply_style(style)

    def action_move(self, by: int) -> None:
        self.scroll_to(y=self.scroll_offset.y + by, animate=False, immediate=True)

    def action_leaf(self, way: int) -> None:
        self.action_move(way * max(self.room.height - 1, 1))

    def action_jump(self, way: int) -> None:
        self.action_move(way * self.count)


class Page(_Lines):
    """A text view that scrolls, and is laid out again when its room changes."""

    def __init__(self, desk: Desk, draw: Draw = lambda draft: None) -> None:
        super().__init__()
        self.desk, self._draw, self._slow = desk, draw, False
        self.lines: list[Line] = []

    def show(self, draw: Draw, slow: bool = False) -> None:
        """A `slow` view asks the engine, so it is drawn at the desk."""
        self._draw, self._slow = draw, slow
        self.scroll_to(y=0, animate=False, immediate=True)
        if slow:
            self._put([[(self.desk.say("browse.working") + "…", "dim")]])
        self.on_resize()

    def on_resize(self) -> None:
        self.workers.cancel_group(self, "draw")
        if self.room.width and self._slow:
            self.desk.start(self, self._draw_at_desk, "draw")
        elif self.room.width:
            self._put(drafted(self._draw, self.room.width))

    async def _draw_at_desk(self) -> None:
        await asyncio.sleep(PAUSE_SECONDS)
        draw, width = self._draw, self.room.width
        try:
            self._put(await self.desk.run(lambda: drafted(draw, width)))
        except Exception as error:
            cause = self.desk.cause(error)
            self._put(drafted(lambda draft: draft.line(cause, "!", style="yellow"), width))

    def _put(self, lines: list[Line]) -> None:
        self.lines = lines
        self.set_count(len(lines))

    def line(self, index: int) -> Text:
        return plain(self.lines[index])


class Listing(_Lines):
    """Rows with a cursor. `row` words one by its index, when it comes into sight."""

    BINDINGS: ClassVar[list[BindingType]] = bindings([Key("Enter", "choose")])

    class Moved(Message):
        """The cursor is on another row."""

    class Chosen(Message):
        """Enter, or a click on the row that has the cursor."""

    def __init__(self, row: Callable[[int], Line]) -> None:
        super().__init__()
        self.row, self.cursor = row, 0

    def fill(self, count: int, cursor: int = 0) -> None:
        self.set_count(count)
        self._place(cursor)
        self.call_after_refresh(lambda: self.bring_into_sight(self.cursor))

    def line(self, index: int) -> Text:
        text = plain(self.row(index))
        return Text(text.plain, "bold reverse") if index == self.cursor else text

    def _place(self, index: int) -> None:
        self.refresh_line(self.cursor)
        self.cursor = max(0, min(index, self.count - 1))
        self.refresh_line(self.cursor)
        self.bring_into_sight(self.cursor)

    def bring_into_sight(self, first: int, count: int = 1) -> None:
        rows = Region(0, first, 1, min(count, self.room.height))
        self.scroll_to_region(rows, animate=False, immediate=True, x_axis=False)

    def action_move(self, by: int) -> None:
        before = self.cursor
        self._place(before + by)
        if self.cursor != before:
            self.post_message(self.Moved())

    def action_choose(self) -> None:
        if self.count:
            self.post_message(self.Chosen())

    def on_click(self, event: events.Click) -> None:
        if (at := event.get_content_offset(self)) and at.y + self.scroll_offset.y < self.count:
            self.clicked(at.y + self.scroll_offset.y)

    def clicked(self, index: int) -> None:
        if index == self.cursor:
            self.action_choose()
        else:
            self.action_move(index - self.cursor)


@dataclass(frozen=True)
class Chip:
    """A word or two that can be clicked."""

    pieces: Line
    act: Callable[[], object]


def keyed(key: str, label: str, act: Callable[[], object], chosen: bool = False) -> Chip:
    """A label after the key that does the same."""
    return Chip([(key, "bold cyan"), (" ", ""), (label, "bold reverse" * chosen)], act)


class Chips(Static):
    """A bar of chips, wrapped only between them: the tabs, the counts, or the keys at the foot."""

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id, markup=False)
        self.chips: Sequence[Chip] = ()
        self._regions: list[Region] = []
        self._text = Text()

    def show(self, chips: Sequence[Chip]) -> None:
        self.chips = chips
        self.on_resize()

    def on_resize(self) -> None:
        text, x, y, self._regions = Text(), 0, 0, []
        for chip in self.chips:
            own = plain(chip.pieces)
            if x and x + 2 + own.cell_len > (self.size.width or self.app.size.width):
                text.append("\n")
                x, y = 0, y + 1
            elif x:
                text.append("  ")
                x += 2
            self._regions.append(Region(x, y, own.cell_len, 1))
            text.append(own)
            x += own.cell_len
        if text != self._text:
            self._text = text
            self.update(text)

    def on_click(self, event: events.Click) -> None:
        at = event.get_content_offset(self)
        for chip, region in zip(self.chips, self._regions, strict=True):
            if at and region.contains(*at):
                chip.act()
                return


class Remark(Static):
    """A paragraph that takes no room while it is empty."""

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id, markup=False)
        self.text, self.display = "", False

    def show(self, text: str, style: str = "") -> None:
        if text != self.text:
            self.text, self.display = text, bool(text)
            self.update(Text(visible(text), style))

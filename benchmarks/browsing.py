"""`browse` on a large field: a move to another line, and the screen during long work."""

import asyncio
import statistics
import time
from collections.abc import Awaitable, Callable, Iterator
from pathlib import Path

import programme
from textual import events
from timing import line

from corrosion_advisor import assess
from corrosion_advisor.terminal.browser.app import Browser, favour_the_screen
from corrosion_advisor.terminal.browser.field import Field
from corrosion_advisor.terminal.browser.source import Source

MOVES, BETWEEN_KEYS = 200, 0.05


async def _until(done: Callable[[], object]) -> None:
    while not done():
        await asyncio.sleep(0.004)


async def _press(app: Browser, key: str) -> float:
    """The milliseconds from a key until the next line's order is on the screen."""
    view, painted = app.lines, asyncio.Event()
    before, start = view.item, time.perf_counter()
    app.post_message(events.Key(key, None))

    def shown() -> bool:
        card = view.field.cards.get(view.item)
        titled = view.item != before and view.item.id in str(view.right.border_title)
        return titled and card and view.page.lines[0][-1][0] in card.row.order.heading

    await _until(shown)
    view.page.call_after_refresh(painted.set)
    await painted.wait()
    took = time.perf_counter() - start
    await asyncio.sleep(BETWEEN_KEYS)
    return 1000 * took


async def _longest_pause(work: Awaitable[object]) -> float:
    """The milliseconds for which the screen could not answer while the desk worked."""
    task, longest = asyncio.ensure_future(work), 0.0
    while not task.done():
        start = time.perf_counter()
        await asyncio.sleep(0.01)
        longest = max(longest, time.perf_counter() - start - 0.01)
    await task
    return 1000 * longest


async def _browse(records: Path, folder: Path) -> list[str]:
    field = Field(assess(records, as_of=programme.TODAY))
    source = Source([records], lambda: assess(records, as_of=programme.TODAY))
    app, size = Browser(source, field), f"{len(field.items):,} lines"
    favour_the_screen()
    async with app.run_test(size=(120, 40)):
        await _until(lambda: app.lines.item in field.cards)
        await asyncio.sleep(1)  # a user reads the first order
        start = time.thread_time()
        times = [await _press(app, "down") for _ in range(MOVES)]
        drawing = 1000 * (time.thread_time() - start) / MOVES
        assert app.lines.item == field.items[MOVES]
        jump = await _press(app, "end")
        writing = app.desk.run(lambda: source.write_report(folder / "out.html", field.assessment))
        pause = await _longest_pause(writing)
    app.desk.close()
    return [
        line(f"to the next of {size}, median", statistics.median(times), "ms", 100),
        line("the same, 95th percentile", statistics.quantiles(times, n=20)[-1], "ms", 100),
        line("the same, CPU time of the screen's thread", drawing, "ms", 100),
        line("to the last line, which is not yet in words", jump, "ms", 100),
        line("the screen's longest pause while a report is written", pause, "ms", 500),
    ]


def measure(rows: int, folder: Path) -> Iterator[str]:
    records = programme.field(max(rows // 100, 2 * MOVES), folder)[0]
    yield from asyncio.run(_browse(records, folder))

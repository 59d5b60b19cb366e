"""`browse`, driven through Textual's pilot. A start is slow, so each test is a whole visit."""

import asyncio
import json
import re
import threading
from functools import partial
from pathlib import Path

import pexpect
import pytest

from corrosion_advisor import assess
from corrosion_advisor.audit.differences import DecisionChange
from corrosion_advisor.terminal.browser import app as browser
from corrosion_advisor.terminal.browser import pages
from corrosion_advisor.terminal.browser.dialogs import Question, Reading
from corrosion_advisor.terminal.commands import browse as command
from support import COMMAND, cli, write

DAY = "2026-10-01"
MARKED = "[b]L9[/b]"
REGISTER = f"""\
id,outer_diameter_mm,wall_mm,length_m,commissioned,steel,pressure_mpa,replacement_cost,failure_cost,Xq
L10,219,8,1000,2010,20,1.6,5000,900,25
L2,219,8,1000,2010,20,1.6,4000,900,30
{MARKED},219,8,1000,2010,20,1.6,3000,900,35
К7-У7,219,8,1000,2010,20,1.6,2000,900,40
BAD,219,-8,1000,2010,20,1.6,2000,900,40
"""
# Table 8 rejects a pipe of 219 mm at 1.5 mm, so L2 and К7-У7 are rejected.
SURVEYS = f"""\
id,date,point,measured_wall_mm
L2,2020-06-01,1,4.5
L2,2026-06-01,1,1.0
К7-У7,2026-06-01,1,1.4
L10,2026-06-01,1,7.6
{MARKED},2026-06-01,1,7.5
"""
FAILURES = "id,date,cause\nL2,2025-03-01,corrosion\n"


@pytest.fixture
def field():
    for name, text in (("register", REGISTER), ("surveys", SURVEYS), ("failures", FAILURES)):
        write(f"field/{name}.csv", text)
    return "field"


class User:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    async def wait(self):
        """Until the desk is idle, and every task is done or waits for an answer."""
        for _ in range(3000):
            await self.pilot.pause(0.02)
            asking = isinstance(self.app.screen, Question) and not self.app.screen.taking
            tasks = [each for each in self.app.workers if not each.is_finished]
            if len(tasks) <= asking and not self.app.desk.doing:
                return await self.pilot.pause()
        raise TimeoutError

    async def press(self, *keys):
        for key in keys:
            await self.pilot.press(key)
            await self.wait()
        return self.text

    async def answer(self, text):
        self.app.screen.box.value = text
        await self.wait()
        return await self.press("enter")

    async def click(self, text):
        y, row = next((y, row) for y, row in enumerate(self.rows) if text in row)
        await self.pilot.click(offset=(row.index(text), y))
        await self.wait()
        return self.text

    @property
    def rows(self):
        """The screen as text: each widget is painted over its parent."""
        width, height = self.app.size
        rows = [" " * width] * height
        for x, y, strip in self.strips:
            rows[y] = rows[y][:x] + strip.text + rows[y][x + strip.cell_length :]
        return rows

    @property
    def strips(self):
        for widget in self.app.screen.query("*"):
            region = widget.region
            for y, strip in enumerate(widget.render_lines(region.reset_offset), region.y):
                yield region.x, y, strip

    @property
    def text(self):
        return "\n".join(self.rows)

    @property
    def page(self):
        """The whole of the page in front, whether or not it is scrolled into sight."""
        screen = self.app.screen
        lines = (screen if isinstance(screen, Reading) else self.app.view).page.lines
        return " ".join(" ".join("".join(text for text, _ in line) for line in lines).split())

    @property
    def listed(self):
        view = self.app.lines
        return [view.field.items[place].id for place in view.places]


@pytest.fixture
def visit(monkeypatch):
    """Runs the command as on a terminal, with a script in the user's place."""

    def run(script, size, app):
        async def drive():
            async with app.run_test(size=size) as pilot:
                await (user := User(pilot)).wait()
                await script(user)

        try:
            asyncio.run(drive())
        finally:
            app.desk.close()

    def start(script, *arguments, size=(80, 24)):
        monkeypatch.setattr(command, "on_terminal", lambda: True)
        monkeypatch.setattr(browser, "run_browser", partial(run, script, size))
        outcome = cli("browse", *arguments)
        assert outcome.code == 0, outcome.err

    return start


def test_the_list_and_the_pages_of_a_line(visit, field):
    async def script(user):
        assert user.listed[:2] == ["L2", "К7-У7"]
        for text in ("REPLACE now", "replace 2", "? help", "q quit", MARKED, "measure!"):
            assert text in user.text
        await user.press("n")
        assert "-8 mm is impossible" in user.page
        await user.press("escape", "2")
        for text in ("Wall by year", "▼", "× leak", "2020-06-01, 1: 4.5 mm surveys.csv, row 2"):
            assert text in user.page

        assert "surveys.csv, row 3" in await user.press("3")
        tree = user.app.lines.reasons

        def place_of(text):
            return next(n for n in range(tree.count) if text in tree.line(n).plain)

        await user.press("tab")
        tree.cursor, closed = place_of("► Limit at the worst place"), tree.count
        await user.press("enter")
        assert tree.count > closed and place_of("register.csv, row 3") > tree.cursor
        await user.press("right", "right")
        assert "▼ How it is worked out" in tree.line(tree.cursor).plain
        await user.press("left", "left", "left")
        assert tree.count == closed

        await user.press("escape", "1", "down")
        assert "1.4 mm left" in user.page
        await user.press("slash", *"k7", "enter")  # a Latin k finds the Cyrillic one
        assert user.listed == ["К7-У7"]
        assert "No line matches" in await user.press("slash", "z")
        await user.press("escape", "s")
        await user.answer("remaining_life_y")
        assert user.listed[2:] == [MARKED, "L10", "BAD"]  # BAD has no reading, so no life
        await user.press("s")
        await user.answer("name")
        assert user.listed == [MARKED, "BAD", "L2", "L10", "К7-У7"]
        await user.click("replace 2")
        assert user.listed == ["L2", "К7-У7"]
        await user.click("К7-У7")
        assert user.app.lines.item.id == "К7-У7"
        assert "Wall by year" in await user.click("History")
        assert "Undo the last value" in await user.click("? help")

    visit(script, field, "--as-of", DAY, "--no-record")


def test_a_value_is_tried_and_undone_and_a_verdict_questioned(visit, monkeypatch):
    case = "id,outer_diameter_mm,wall_mm,measured_wall_mm,years_in_service\n"
    case += "A\x1b[31m,219,8,1.2,20\nBAD,219,-8,5,20\n"
    source = write("one.csv", case)

    async def script(user):
        assert "\x1b" not in user.text and "Rows refused" in user.text
        assert "✗ BAD" in await user.press("n")
        await user.press("escape", "3")
        assert "one.csv, row 2" in user.text
        await user.press("e")
        await user.answer("measured_wall_mm")
        assert "«thick»" in await user.answer("thick")
        assert "What if (1)" in await user.answer("7")
        assert re.search(r"Pipe reject keep", user.page) and "1.2 mm 7 mm" in user.page
        assert user.page.startswith("replace → ")
        await user.press("e")
        await user.answer("outer_diameter_mm")
        await user.answer("273 by 10")
        assert "219 mm 273 mm" in user.page and "1.2 mm 7 mm" in user.page
        assert "What if (1)" in await user.press("u")
        assert "What if (1)" not in await user.press("u")
        assert "smallest changes" in user.page

        await user.press("w")
        await user.answer("pipe keep")
        assert "Why not Pipe: keep" in user.page and "[here 1.2 mm, 1.5 mm]" in user.page
        await user.press("escape", "w")
        await user.answer("ik-5m/batch")
        assert "ik-5m/batch" in user.page

        monkeypatch.delenv("CORROSION_ADVISOR_DEBUG")
        released = threading.Event()
        monkeypatch.setattr(pages, "search", lambda *_: released.wait(60) / 0)
        await user.press("escape")
        await user.pilot.press("4")
        while "░" not in user.text:  # the search shows its progress, and keys still work
            await user.pilot.pause(0.05)
        await user.pilot.press("question_mark")
        assert isinstance(user.app.screen, Reading) and user.app.desk.doing
        released.set()
        await user.press("escape")
        assert "fault in the program" in user.page and "ZeroDivisionError" in user.page

    visit(script, source, "--no-record", size=(120, 40))
    assert source.read_text() == case


def test_the_programme_a_decision_a_column_and_the_reports(visit, field, monkeypatch):
    async def script(user):
        assert "Programme: replace, 4000; funded" in user.page
        await user.pilot.resize_terminal(140, 36)
        await user.wait()
        assert "Wall by year" in user.text and "limit at the thinnest place" in user.text
        await user.pilot.resize_terminal(110, 30)
        assert "Spent 4000 of 4500" in await user.press("p")
        await user.press("b")
        assert "is not an amount" in await user.answer("much")
        text = await user.answer("6000")
        assert "1 in, 0 out" in " ".join(text.split()) and "+ К7-У7" in text
        assert "- К7-У7" in await user.press("minus")
        assert "does not pay is bought" in " ".join((await user.press("a")).split())
        assert user.app.programme.programme.plan.spend_all
        await user.press("a", "plus", "minus", "r")
        await user.answer("plan.json")
        await user.press("down", "down", "enter")
        assert (user.app.view, user.app.lines.item.id) == (user.app.lines, "К7-У7")

        await user.press("o")
        await user.answer("watch")
        assert "cannot be left empty" in await user.answer("")
        await user.answer("[red]The gauge was faulty")
        assert "would lapse at once" in await user.answer(DAY)
        for text in ("2026-10-02", "An engineer"):
            await user.answer(text)
        assert "replace 1" in user.text and user.app.lines.item.id == "К7-У7"
        assert "[red]The gauge was faulty" in user.page

        assert "? Xq" in await user.press("c")
        await user.press("enter")
        await user.answer("temperature_c")
        assert "Every column is read" in await user.press("enter")
        await user.press("l", "r")
        assert "field/register.csv" in await user.answer("field/register.csv")
        await user.answer("out.json")
        await user.press("r")
        assert "Replace it?" in await user.answer("plan.json")
        await user.press("enter")

    visit(script, field, "--as-of", DAY, "--budget", 4500, size=(110, 30))
    assert Path("field/register.csv").read_text("utf-8") == REGISTER
    plan, report = (json.loads(Path(name).read_text("utf-8")) for name in ("plan.json", "out.json"))
    assert (plan["budget"], plan["spent"]) == (5400, 4000)
    assert report["results"] == assess(field, as_of=DAY).to_dict()["results"]
    last = report["results"][3]
    assert (last["override"]["action"], last["facts"]["temperature_c"]) == ("watch", 40)
    assert cli("audit", "replay", report["run"]).code == 0

    async def reopen(user):
        assert "replace 2" in user.text and "decides otherwise" in user.text
        assert re.search("Before After L2 .*keep reject", user.page)
        await user.press("r")
        assert "is written again only" in await user.answer("again.html")
        await user.press("escape")
        assert "Spent 4000 of 5400" in await user.press("p")
        for key in "loc":
            assert ("cannot be changed" in await user.press(key)) == (key != "l")

    change = DecisionChange("L2", "pipe_verdict", "keep", "reject", "segment")
    monkeypatch.setattr(command, "changes_since", lambda *_: [change])
    visit(reopen, "--run", plan["run"], size=(110, 30))


def test_directions_are_counted_apart_from_the_lines(visit):
    rows = "".join(f"{a}{b},{a},{b},219,8,1000\n" for a, b in ("AB", "BC"))
    source = write("net.csv", f"id,from,to,outer_diameter_mm,wall_mm,length_m\n{rows}")

    async def script(user):
        assert "lines 2" in user.text and sorted(user.listed) == ["AB", "BC"]
        assert "1 of 1" in await user.click("directions 1")
        assert user.app.lines.item.kind == "direction"
        assert "1 of 2" in await user.press("escape")
        await user.press("slash", "C")
        assert len(user.listed) == 2  # BC, and the direction that ends with it

    visit(script, source, "--no-record")


def test_in_russian_on_a_russian_layout_without_colour(visit, field, monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")

    async def script(user):
        assert "ЗАМЕНИТЬ" in user.text and "q выход" in user.text
        styles = [each.style for _, _, strip in user.strips for each in strip if each.style]
        assert all(s.color is None or s.color.is_default for s in styles)
        assert any(style.reverse for style in styles)  # the cursor
        await user.press("о")  # j
        assert user.app.lines.item.id == "К7-У7"
        assert "Клавиши" in await user.press("comma")  # ?
        await user.press("й", "full_stop", "у", "7", "enter")  # q, /
        assert user.listed == ["К7-У7"]
        assert "Показать только" in await user.press("escape", "а")  # f
        await user.press("escape", "2")
        assert "0,05512 in" in user.page and " мм" not in user.page  # 1.4 mm
        await user.press("й")
        assert user.app.return_code == 0

    visit(script, field, "--as-of", DAY, "--no-record", "--lang", "ru", "--units", "us")


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["field"], "use `assess`"),
        ([], "either the files"),
        (["field", "--run", "last"], "either the files"),
        (["--run", "last", "--as-of", DAY], "its own rules"),
        (["field", "--budget", "much"], "is not an amount"),
    ],
)
def test_it_says_why_it_cannot_start(arguments, said):
    outcome = cli("browse", *arguments)
    assert (outcome.code, outcome.out) == (2, "") and said in outcome.err


def test_on_a_real_terminal_a_fault_of_the_screen_leaves_no_traceback(field, monkeypatch):
    monkeypatch.delenv("CORROSION_ADVISOR_DEBUG")
    code = (
        "from corrosion_advisor.terminal.browser.lines import LinesView as View\n"
        "from corrosion_advisor.terminal.main import main\n"
        "View.action_zoom = lambda self: 1 / 0\nmain()"
    )
    child = pexpect.spawn(COMMAND[0], ["-c", code, "browse", field, "--no-record"], timeout=120)
    child.expect("REPLACE")
    child.send("z")
    said = child.read().decode()
    assert child.wait() == 2
    assert "fault in the program" in said and "ZeroDivisionError" in said
    assert "Traceback" not in said

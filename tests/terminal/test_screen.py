"""Tables in the terminal."""

import re
import sys

from corrosion_advisor.terminal.screen import Screen

HEADER, ROWS = ["id", "why"], [["[red]К1[/red] :smile:", "[/]"], ["B\x1b[2J", "thin"]]


def test_a_piped_table_is_plain_and_its_text_is_never_markup(capsys, monkeypatch):
    monkeypatch.setenv("FORCE_COLOR", "1")
    Screen().table(HEADER, ROWS, ["red", ""], indent=2)
    out = capsys.readouterr().out
    assert out.splitlines()[:2] == ["  id" + " " * 21 + "why", "  [red]К1[/red] :smile:  [/]"]
    assert "\x1b" not in out


def test_a_terminal_gets_the_same_text_in_colour(capsys, monkeypatch):
    monkeypatch.delenv("NO_COLOR", raising=False)
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    Screen().table(HEADER, ROWS, ["red", ""])
    out = capsys.readouterr().out
    assert "\x1b[31m[red]К1[/red] :smile:" in out
    assert "\x1b" not in re.sub(r"\x1b\[\d+m", "", out)


def test_a_narrow_table_wraps_and_loses_nothing(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "30")
    Screen().table(["", ""], [["x" * 70, "one two three four five"]], indent=4)
    lines = capsys.readouterr().out.splitlines()
    assert max(map(len, lines)) <= 30
    assert "".join(lines).count("x") == 70
    assert re.findall("[a-w]+", " ".join(lines)) == ["one", "two", "three", "four", "five"]

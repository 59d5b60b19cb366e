"""Russian output has no raw names, and the help and usage errors are in Russian too."""

import re

import pytest
import typer

from corrosion_advisor.common.messages import catalogue
from corrosion_advisor.rulebook.loader import load_rules
from corrosion_advisor.terminal.app import build
from corrosion_advisor.terminal.help import commands_in, phrases
from support import EXAMPLES, cli, process

FIELD, NETWORK = EXAMPLES / "field.csv", EXAMPLES / "network.yaml"
ENGLISH = re.compile(r"(?<!-)\b(the|a|of|to|is|for|and|Usage|Options|Error|Try|required|default)\b")


def raw_names(text):
    book = load_rules()
    names = {*book.facts, *book.parameters, *book.facts["treatment"].choices} - {"id"}
    names |= {rule.id for m in book.models.values() for r in m.rulesets for rule in r.rules}
    text = re.sub(r"`[^`]+`", "", text)  # a command to type keeps its names
    return names & {word.strip(".") for word in re.findall(r"\b[a-z][\w./-]+", text)}


@pytest.mark.parametrize(
    "command",
    [
        ("assess", FIELD, "--details"),
        ("assess", NETWORK, "--details"),
        ("assess", EXAMPLES / "design.yaml", "--details"),
        ("assess", EXAMPLES / "purge.yaml", "--details"),
        ("explain", FIELD, "T4-T2"),
        ("explain", FIELD, "T9-DNS1"),
        ("explain", FIELD, "T4-T2", "--why-not", "ИК-5М"),
        ("explain", NETWORK, "201"),
        ("what-if", FIELD, "T4-T2"),
        ("what-if", FIELD, "T4-T2", "--set", "parallel_lines=2"),
    ],
    ids=lambda command: " ".join(getattr(word, "name", word) for word in command),
)
def test_no_raw_names(command):
    outcome = cli(*command, "--lang", "ru")
    assert (outcome.code, raw_names(outcome.out)) == (0, set())


def test_every_help_text_has_its_translation_and_no_other_is_kept():
    texts = set()
    for command in commands_in(typer.main.get_command(build())):
        texts |= {command.help, *(parameter.help for parameter in command.params)}
        marks = " ".join(parameter.metavar or "" for parameter in command.params)
        assert set(re.findall("[A-Z]{2,}", marks)) - phrases("ru").keys() <= {"ID"}
    texts = {" ".join(text.split()) for text in texts if text and not text.startswith("One of:")}
    kept = {each["en"] for key, each in catalogue("help").items() if not key.startswith("mark_")}
    assert texts == kept


@pytest.mark.parametrize("command", [(), ("assess",), ("plan",), ("rules",), ("audit", "list")])
def test_help_in_russian(command):
    for arguments in ((*command, "--help", "--lang", "ru"), ("--lang=ru", *command, "-h")):
        outcome = cli(*arguments)
        assert (outcome.code, outcome.out[:6], ENGLISH.findall(outcome.out)) == (0, "Вызов:", [])
        assert max(map(len, outcome.out.splitlines())) <= 80


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("assess", "Не хватает аргумента 'ФАЙЛ"),
        ("asess a.csv", "Нет команды 'asess'"),
        ("assess a.csv --limt 3", "Нет такого ключа: --limt"),
        ("assess a.csv --limit many", "целое число"),
        ("assess a.csv --format pdf", "допустимы 'text', 'json'"),
        ("assess a.csv --limit", "нужно значение"),
        ("template a.csv b.csv", "Лишни"),
        ("rules", "Команды:"),
    ],
)
def test_usage_errors_follow_the_locale(arguments, words, monkeypatch):
    monkeypatch.setenv("LC_ALL", "ru_RU.UTF-8")
    outcome = cli(*arguments.split())
    assert (outcome.code, words in outcome.err, ENGLISH.findall(outcome.err)) == (2, True, [])


def test_russian_help_on_a_console_without_russian_letters():
    outcome = process("assess", "-h", "--lang", "ru", env={"PYTHONIOENCODING": "ascii"})
    assert (outcome.code, outcome.out[:6]) == (0, "Vyzov:")

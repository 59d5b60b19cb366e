"""The commands, put together."""

import io
from collections.abc import Callable
from typing import Annotated, Any

import typer

from ..common.messages import LANGUAGES
from ..common.version import VERSION
from ..inference.evaluation.matching import matcher_class
from .commands import (
    advise,
    assess,
    audit,
    backtest,
    browse,
    columns,
    explain,
    override,
    plan,
    rules,
    what_if,
)
from .help import parser_words, translate
from .language import language_of
from .screen import complain

_NAME = "corrosion-advisor"
_PLAIN: dict[str, Any] = {
    "no_args_is_help": True,
    "rich_markup_mode": None,
    "pretty_exceptions_enable": False,
}
_COMMANDS: dict[str, Callable[..., None]] = {
    "assess": assess.assess,
    "browse": browse.browse,
    "explain": explain.explain,
    "what-if": what_if.what_if,
    "advise": advise.advise,
    "plan": plan.plan,
    "backtest": backtest.backtest,
    "override": override.override,
    "columns": columns.columns,
    "template": assess.template,
}
_GROUPS = {"rules": rules, "audit": audit}  # each module lists its commands in `COMMANDS`


def _version(wanted: bool) -> None:
    if wanted:
        print(f"corrosion-advisor {VERSION} (matcher: {matcher_class().name})")
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_version, is_eager=True, help="Show the version and the matcher."
        ),
    ] = False,
) -> None:
    """Advice on internal corrosion of oil gathering lines, with its clauses and its numbers.

    Start with `advise`, or with `template field.xlsx` and then `assess field.xlsx`.
    """


def build() -> typer.Typer:
    app = typer.Typer(
        add_completion=False, context_settings={"help_option_names": ["-h", "--help"]}, **_PLAIN
    )
    app.callback()(_root)
    for name, function in _COMMANDS.items():
        app.command(name)(function)
    for name, module in _GROUPS.items():
        group = typer.Typer(help=module.__doc__, **_PLAIN)
        for title, function in module.COMMANDS.items():
            group.command(title)(function)
        app.add_typer(group, name=name)
    return app


def dispatch(arguments: list[str]) -> int:
    lang = language_of(arguments)
    arguments = _language_last(arguments)
    command = typer.main.get_command(build())
    try:
        if lang != LANGUAGES[0]:
            return _in_language(command, arguments, lang)
        command.main(arguments, prog_name=_NAME)
    except SystemExit as leaving:
        if isinstance(leaving.__context__, BrokenPipeError):
            raise leaving.__context__ from None
        return leaving.code if isinstance(leaving.code, int) else 0
    return 0


def _language_last(arguments: list[str]) -> list[str]:
    """`--lang ru` may also stand before a command, or with the help of the program or a group."""
    words = [p for a in arguments for p in (a.split("=", 1) if a.startswith("--lang=") else [a])]
    place = words.index("--lang") if "--lang" in words else len(words)
    option, rest = words[place : place + 2], words[:place] + words[place + 2 :]
    names = [word for word in rest if not word.startswith("-")]
    depth = 2 if names[:1] and names[0] in _GROUPS else 1
    if len(option) < 2 or option[1] not in LANGUAGES:
        return arguments
    if len(names) < depth:
        return rest
    return arguments if place >= depth else [*rest[:depth], *option, *rest[depth:]]


def _in_language(command: Any, arguments: list[str], lang: str) -> int:
    translate(command, lang)
    try:
        code = command.main(arguments, prog_name=_NAME, standalone_mode=False)
    except typer.Abort:
        return 1
    except Exception as error:
        # The parser's errors have no public base class in every version of typer.
        if not hasattr(error, "exit_code") or not hasattr(error, "show"):
            raise
        error.show(text := io.StringIO())
        complain(parser_words(text.getvalue(), lang).rstrip())
        return int(error.exit_code)
    return code if isinstance(code, int) else 0

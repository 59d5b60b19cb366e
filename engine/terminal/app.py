"""The commands, put together."""

import importlib
from typing import Annotated, Any

import typer

from ..common.version import VERSION
from ..inference.evaluation.matching import matcher_class

_PLAIN: dict[str, Any] = {
    "no_args_is_help": True,
    "rich_markup_mode": None,
    "pretty_exceptions_enable": False,
}
# Each command with the module of `commands` that holds it, as a function or as a group.
_COMMANDS = {
    "assess": "assess",
    "explain": "explain",
    "what-if": "what_if",
    "advise": "advise",
    "plan": "plan",
    "backtest": "backtest",
    "columns": "columns",
    "template": "assess",
    "rules": "rules",
    "audit": "audit",
}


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


def build(wanted: str = "") -> typer.Typer:
    """Only the `wanted` command is loaded, where there is one of that name."""
    app = typer.Typer(
        add_completion=False, context_settings={"help_option_names": ["-h", "--help"]}, **_PLAIN
    )
    app.callback()(_root)
    for name in [wanted] if wanted in _COMMANDS else _COMMANDS:
        module = importlib.import_module(f".commands.{_COMMANDS[name]}", __package__)
        if hasattr(module, "COMMANDS"):
            group = typer.Typer(help=module.__doc__, **_PLAIN)
            for title, function in module.COMMANDS.items():
                group.command(title)(function)
            app.add_typer(group, name=name)
        else:
            app.command(name)(getattr(module, name.replace("-", "_")))
    return app


def dispatch(arguments: list[str]) -> int:
    try:
        typer.main.get_command(build(*arguments[:1])).main(arguments, prog_name="corrosion-advisor")
    except SystemExit as leaving:
        if isinstance(leaving.__context__, BrokenPipeError):
            raise leaving.__context__ from None
        return leaving.code if isinstance(leaving.code, int) else 0
    return 0

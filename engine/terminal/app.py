"""The commands, put together."""

from typing import Annotated, Any

import typer

from ..common.version import VERSION
from ..inference.matching import matcher_class
from .commands import advise, assess, audit, explain, rules, what_if

_PLAIN: dict[str, Any] = {
    "no_args_is_help": True,
    "rich_markup_mode": None,
    "pretty_exceptions_enable": False,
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


def build() -> typer.Typer:
    app = typer.Typer(
        add_completion=False, context_settings={"help_option_names": ["-h", "--help"]}, **_PLAIN
    )
    app.callback()(_root)
    for command in (
        assess.assess,
        explain.explain,
        what_if.what_if,
        advise.advise,
        assess.template,
    ):
        app.command()(command)
    for name, module in (("rules", rules), ("audit", audit)):
        group = typer.Typer(help=module.__doc__, **_PLAIN)
        for title, function in module.COMMANDS.items():
            group.command(title)(function)
        app.add_typer(group, name=name)
    return app


def dispatch(arguments: list[str]) -> int:
    try:
        typer.main.get_command(build()).main(arguments, prog_name="corrosion-advisor")
    except SystemExit as leaving:
        if isinstance(leaving.__context__, BrokenPipeError):
            raise leaving.__context__ from None
        return leaving.code if isinstance(leaving.code, int) else 0
    return 0

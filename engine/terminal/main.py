"""The entry point: whatever happens, the user gets a message and an exit code, not a traceback."""

import atexit
import gc
import importlib
import os
import sys
from contextlib import suppress
from pathlib import Path

REFUSED, FAILED = 1, 2
INTERRUPTED, PIPE_CLOSED = 130, 141  # as a shell reports the two signals


def main() -> None:
    _start_lean()
    try:
        code = run(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        code = INTERRUPTED
    except BrokenPipeError:
        code = PIPE_CLOSED
    except OSError:  # the last of the output could not be written
        code = FAILED
    if code in (PIPE_CLOSED, FAILED):
        _drop_unwritten()
    _leave(code)


def _leave(code: int) -> None:
    """Exit without taking the libraries apart, which is a tenth of a short run."""
    atexit._run_exitfuncs()
    with suppress(OSError, AttributeError):
        sys.stdout.flush()
        sys.stderr.flush()
    os._exit(code)


def _start_lean() -> None:
    """Skip what the libraries would set up for nothing; together it is a fifth of a short run."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # no matrices are multiplied
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    gc.set_threshold(400_000)  # start-up makes many objects and little garbage


def _drop_unwritten() -> None:
    """Python flushes stdout once more at exit, and would complain if that failed."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _dispatch(arguments: list[str]) -> int:
    """`assess` with nothing but files needs no parser, which takes a tenth of its run to set up."""
    command, *files = arguments or [""]
    if command != "assess" or not files or any(name.startswith("-") for name in files):
        from .app import dispatch

        return dispatch(arguments)
    import typer

    module = importlib.import_module(".commands.assess", __package__)
    try:
        module.assess([Path(name) for name in files])
    except typer.Exit as leaving:
        return leaving.exit_code
    return 0


def run(arguments: list[str]) -> int:
    from ..common.errors import AdvisorError
    from ..common.messages import say
    from .language import language_of
    from .screen import complain

    lang = language_of(arguments)
    try:
        return _dispatch(arguments)
    except AdvisorError as error:
        complain(error.render(lang))
    except MemoryError:
        complain(say("terminal.memory", lang))
    except BrokenPipeError:
        raise
    except OSError as error:
        complain(say("terminal.system", lang, cause=str(error)))
    except Exception as error:
        if os.environ.get("CORROSION_ADVISOR_DEBUG"):
            raise
        complain(say("terminal.internal", lang, cause=f"{type(error).__name__}: {error}"))
    return FAILED

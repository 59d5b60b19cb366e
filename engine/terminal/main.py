"""The entry point: whatever happens, the user gets a message and an exit code, not a traceback."""

import gc
import os
import sys

from ..common.errors import AdvisorError
from ..common.messages import say
from .exit_codes import FAILED, INTERRUPTED, PIPE_CLOSED
from .language import language_of
from .screen import complain


def main() -> None:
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
    gc.freeze()  # else Python's exit searches all the compiled rules for garbage, for 0.4 s
    sys.exit(code)


def _drop_unwritten() -> None:
    """Python flushes stdout once more at exit, and would complain if that failed."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def run(arguments: list[str]) -> int:
    """Run one command, and return its exit code."""
    lang = language_of(arguments)
    try:
        # Loading numpy and polars takes most of a short run; Ctrl+C must be caught meanwhile.
        from .app import dispatch

        return dispatch(arguments)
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

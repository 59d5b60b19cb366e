"""Which language to speak."""

import itertools
import locale
import os
import sys

from ..common.messages import LANGUAGES


def locale_language() -> str:
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    chosen = next(filter(None, names), "")
    if not chosen and sys.platform == "win32":
        chosen = locale.getlocale()[0] or ""
    return next((lang for lang in LANGUAGES if chosen.lower().startswith(lang)), LANGUAGES[0])


def language_of(arguments: list[str]) -> str:
    """`--lang` among the arguments, for errors that arise before a command reads it."""
    words = [part for argument in arguments for part in argument.split("=", 1)]
    chosen = [value for option, value in itertools.pairwise(words) if option == "--lang"]
    return chosen[-1] if chosen and chosen[-1] in LANGUAGES else locale_language()

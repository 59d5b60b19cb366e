"""Text as a given console can show it."""

import unicodedata
from typing import TextIO

from ..common.controls import visible

_RUSSIAN = "a b v g d e zh z i j k l m n o p r s t u f kh ts ch sh shch ' y ' e yu ya"
_STAND_INS = {
    **dict(zip("абвгдежзийклмнопрстуфхцчшщъыьэюя", _RUSSIAN.split(), strict=True)),
    **dict(
        zip(
            "αβγδεηλμνπρστψω",
            [
                "alpha",
                "beta",
                "gamma",
                "delta",
                "eps",
                "eta",
                "lambda",
                "mu",
                "nu",
                "pi",
                "rho",
                "sigma",
                "tau",
                "psi",
                "omega",
            ],
            strict=True,
        )
    ),
    **{
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "−": "-",
        "–": "-",
        "—": "-",
        "·": "*",
        "×": "x",
        "→": "->",
    },
    **{"«": '"', "»": '"', "′": "'", "″": "''", "•": "-", "✓": "+", "✗": "x", "§": "cl. ", "°": ""},
    **{"ё": "e", "№": "No", "─": "-", "⁻": "-", "…": "..."},
}


def printable(text: str, encoding: str) -> str:
    """Control characters become visible, and letters that the console lacks are spelt out."""
    text = visible(text)
    if text.isascii() or encoding.lower().startswith("utf"):
        return text
    return "".join(c if _fits(c, encoding) else _stand_in(c) for c in text)


def _fits(character: str, encoding: str) -> bool:
    return bool(character.encode(encoding, "ignore"))


def _stand_in(character: str) -> str:
    if (spelt := _STAND_INS.get(character.lower())) is not None:
        return spelt.capitalize() if character.isupper() else spelt
    return unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"


def encoding_of(stream: TextIO) -> str:
    return getattr(stream, "encoding", None) or "utf-8"

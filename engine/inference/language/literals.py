"""Values written in rule files, typed by their fact's declaration."""

import datetime
import math
import re
from contextlib import suppress

from ...common.errors import fault, nearest
from .schema import Fact

Value = float | bool | str | tuple[str, ...]

NONE = "none"  # the fact has no value here, whatever else is given
_FLAGS = {"yes": True, "true": True, "no": False, "false": False}


def literal(name: str, fact: Fact, text: str) -> Value:
    """One value of the fact; for a list, one item."""
    text = text.strip().strip("\"'")
    if fact.type == "date" and re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        with suppress(ValueError):
            return float(datetime.date.fromisoformat(text).toordinal())
    if fact.numeric:
        try:
            number = float(text)
        except ValueError:
            number = math.nan
        if not math.isfinite(number):
            raise fault("rules.not_number", name=name, found=text)
        return number
    if fact.type == "flag":
        if text.lower() not in _FLAGS:
            raise fault("rules.not_flag", name=name, found=text)
        return _FLAGS[text.lower()]
    if fact.choices and text not in fact.choices:
        hint = nearest(text, fact.choices)
        raise fault("rules.not_choice", name=name, found=text, known=list(fact.choices), hint=hint)
    return text

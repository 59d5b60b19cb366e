"""What `Wording` says of one row, for many rows at once. A test holds the two equal."""

import re
from functools import lru_cache

import numpy as np

from ...common.messages import Text, one_stop, pick
from ..evaluation.columns import NOWHERE, Array, group_rows, rows_of
from ..evaluation.regions import thresholds_of
from ..evaluation.sheet import Sheet
from ..language.templates import fill, names_in
from .wording import GIVEN_DIGITS, USUAL_DIGITS, Wording

_FEW = 8  # rows that are quicker one by one
_SLOT = re.compile("\0(\\d+)\0")


def rule_texts(wording: Wording, text: Text, sheet: Sheet, rows: Array) -> list[str]:
    """`Wording.text` of each row."""
    template = pick(text, wording.lang)
    facts = [name for name in names_in(template) if name not in wording.book.parameters]
    if len(rows) and all(wording.is_uniform(sheet, name) for name in facts):
        return [wording.text(text, sheet, rows[0])] * len(rows)
    if len(rows) < _FEW:
        return [wording.text(text, sheet, row) for row in rows.tolist()]
    absent = {name: rows_of(_absent(sheet, name), rows) for name in facts}
    group, samples = group_rows((mask, 2) for mask in absent.values())
    texts = np.empty(len(rows), object)
    for number, sample in enumerate(samples.tolist()):
        places = np.flatnonzero(np.broadcast_to(group == number, len(rows)))
        lacking = frozenset(n for n, mask in absent.items() if mask[sample % len(mask)])
        pattern, slots = _pattern(wording, template, lacking)
        values = [fact_texts(wording, sheet, name, rows[places], bare) for name, bare in slots]
        filled = map(pattern.format, *values) if slots else [pattern.format()] * len(places)
        texts[places] = list(map(one_stop, filled) if wording.lang == "ru" else filled)
    return list(texts.tolist())


def _absent(sheet: Sheet, name: str) -> Array:
    column = sheet.column(name)
    return ~column.known | column.holds(()) if column.labels else ~column.known


@lru_cache(maxsize=1024)
def _pattern(
    wording: Wording, template: str, absent: frozenset[str]
) -> tuple[str, list[tuple[str, bool]]]:
    """The template as a format string, with the fact for each of its slots."""
    slots: list[tuple[str, bool]] = []

    def show(name: str, bare: bool) -> str:
        if name in wording.book.parameters:
            return wording.parameter(name, bare)
        slots.append((name, bare))
        return f"\0{len(slots) - 1}\0"

    filled = fill(template, show, absent).replace("{", "{{").replace("}", "}}")
    return _SLOT.sub(r"{\1}", filled), slots


def fact_texts(
    wording: Wording, sheet: Sheet, name: str, rows: Array, bare: bool = False
) -> list[str]:
    """`Wording.fact` of each row, on one line."""
    column, fact = sheet.column(name), sheet.model.scope.facts[name]
    if wording.is_uniform(sheet, name):
        return [" ".join(wording.fact(sheet, name, 0, bare=bare).split())] * len(rows)
    values = np.broadcast_to(rows_of(column.data, rows), len(rows))
    if column.labels is not None or fact.type == "date":
        keys = np.where(rows_of(column.void, rows), -2, np.nan_to_num(values, nan=-1)).tolist()
        samples = dict(zip(keys, rows.tolist(), strict=True))
        words = {k: wording.fact(sheet, name, row, bare=bare) for k, row in samples.items()}
        words = {key: " ".join(text.split()) for key, text in words.items()}
        return [words[key] for key in keys]
    derived = NOWHERE
    for origin in reversed(sheet.origins.get(name, ())):
        derived = np.where(rows_of(origin.rows, rows), bool(origin.source), derived)
    typed = rows_of(sheet.given_column(name).known, rows) & ~derived
    digits = np.broadcast_to(np.where(typed, GIVEN_DIGITS, USUAL_DIGITS), len(rows))
    texts = number_texts(wording, values, digits)
    if not bare and fact.unit:
        unit = wording.with_unit("", fact.unit)
        texts = [text + unit for text in texts]
    odd = np.isnan(values) | rows_of(column.void, rows)
    for edge in thresholds_of(sheet.model).get(name, ()):
        odd = odd | (np.abs(values - edge) < np.abs(values) / 50)
    for place in np.flatnonzero(odd).tolist():
        texts[place] = wording.fact(sheet, name, rows[place], bare=bare)
    return texts


def number_texts(wording: Wording, values: Array, digits: Array | int = USUAL_DIGITS) -> list[str]:
    """`Wording.number` of each value."""
    size, digits = np.abs(values), np.broadcast_to(digits, len(values))
    pairs = zip(digits.tolist(), values.tolist(), strict=True)
    texts = list(map("%.*g".__mod__, pairs))
    for place in np.flatnonzero((size >= 10.0**digits - 1) | (size < 1e-4)).tolist():
        value = values.item(place)
        whole = 10.0 ** digits[place] <= abs(value) < 1e11
        texts[place] = f"{value:.0f}" if whole else wording.number(value, digits.item(place))
    return [text.replace(".", ",") for text in texts] if wording.lang == "ru" else texts

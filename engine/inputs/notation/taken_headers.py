"""Titles that a user's fact takes from a shipped one, whose rules then lose their column."""

from collections.abc import Iterator
from functools import cache

from ...common.errors import Problem
from ...common.messages import Message
from ...inference.language.rulebook import Rulebook
from .headers import Headers


@cache
def taken_headers(book: Rulebook) -> list[Problem]:
    return [problem for kind in book.models for problem in _taken_in(book, kind)]


def _taken_in(book: Rulebook, kind: str) -> Iterator[Problem]:
    model, documents = book.models[kind], book.documents
    added = [n for n in model.settable if n in model.own and not documents.shipped("facts", n)]
    for name in added:
        fact = model.facts[name]
        series = next(iter(fact.series), "")
        now, before = Headers(book, kind, series), Headers(book, kind, series, without=added)
        for title in (*now.labels.aliases[name], *fact.label.values(), name):
            ours, theirs = now.read(title), before.read(title)
            if ours and ours.fact == name and theirs and theirs.origin != "result":
                message = Message("check.header_taken", name=name, title=title, other=theirs.fact)
                yield Problem(message, documents.section("facts").places[name])
                break

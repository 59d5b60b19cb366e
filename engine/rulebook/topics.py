"""`knowledge/topics.yaml`: the questions that a consultation starts from."""

from functools import cache

from ..common.errors import fault, nearest
from ..common.yaml_text import place_of
from ..inference.language.conditions import parse_condition
from ..inference.language.literals import literal
from ..inference.language.model import Model
from ..inference.language.rulebook import Rulebook
from ..inference.language.rulesets import Ruleset
from ..inference.language.schema import Conditions, Entry, Names, Phrase
from ..inference.language.validation import Problems, parse_all


class Step(Entry):
    """One question of a topic that has a fixed list of them.

    With a `series`, the answer makes entries of it (`opens`) or gives `fact` to those just made.
    """

    fact: str = ""
    series: str = ""
    opens: bool = False
    takes: dict[str, str] = {}
    when: Conditions = []
    label: Phrase | None = None
    question: Phrase | None = None
    hint: Phrase | None = None
    why: Phrase | None = None


class StandIn(Entry):
    """Where its conditions hold, a fact is asked for in place `of` some others."""

    of: Names
    when: Conditions = []


class Topic(Entry):
    """A question that a user may bring, and the facts that answer it."""

    question: Phrase
    facts: Names
    kind: str = ""
    given: dict[str, str] = {}
    shows: Names = []
    offers: Names = []
    confirms: Names = []
    asks_first: dict[str, Conditions] = {}
    asks_last: dict[str, Conditions] = {}
    rulesets: Names = []
    compares: bool = False
    words: str = ""
    instead: dict[str, StandIn] = {}
    steps: dict[str, Step] = {}
    most_questions: int | None = None


@cache
def topics_of(book: Rulebook) -> dict[str, Topic]:
    problems, section = Problems(), book.documents.section("topics")
    topics = parse_all(Topic, section, problems)
    for name, topic in topics.items():
        topic.kind = topic.kind or next(iter(book.models))
        with problems.at(section.places[name]):
            if topic.kind not in book.models:
                raise fault(
                    "rules.unknown_name", name=topic.kind, hint=nearest(topic.kind, book.models)
                )
            _check(topic, book.models[topic.kind])
    for ruleset in (r for model in book.every_model for r in model.rulesets):
        for name in set(ruleset.entry.topics or ()) - topics.keys():
            place = place_of(book.documents.section("rules"), ruleset.name, "topics")
            problems.add("rules.unknown_name", place, name=name, hint=nearest(name, topics))
    problems.stop_if_any()
    return topics


def _check(topic: Topic, model: Model) -> None:
    """Every fact and series that the topic names exists, and its conditions parse."""
    names = topic.facts + topic.shows + topic.offers + topic.confirms
    asks = [*topic.asks_first.items(), *topic.asks_last.items()]
    for name, stand_in in topic.instead.items():
        names += stand_in.of
        asks.append((name, stand_in.when))
    for name, step in topic.steps.items():
        step.fact = step.fact or name
        names += [*step.takes, *step.takes.values()]
        asks.append((step.fact, step.when))
        if step.series and step.series not in model.entry.series:
            hint = nearest(step.series, model.entry.series)
            raise fault("rules.unknown_name", name=step.series, hint=hint)
    for name in names + [name for name, _ in asks]:
        model.scope.fact(name)
    for text in (text for _, when in asks for text in when):
        parse_condition(text, model.scope)
    for name, text in topic.given.items():
        literal(name, model.scope.fact(name), text)


def rulesets_of(book: Rulebook, name: str) -> list[Ruleset]:
    """The rulesets whose advice a topic shows."""
    topics = topics_of(book)
    model: Model = book.models[topics[name].kind]
    first = next(key for key, topic in topics.items() if topic.kind == model.kind)
    rulesets = (ruleset for each in model.with_parts for ruleset in each.rulesets)
    return [r for r in rulesets if name in ([first] if r.entry.topics is None else r.entry.topics)]

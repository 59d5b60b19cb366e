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
            scope = book.models[topic.kind].scope
            for fact in topic.facts + topic.shows + topic.offers + topic.confirms:
                scope.fact(fact)
            for fact, when in [*topic.asks_first.items(), *topic.asks_last.items()]:
                scope.fact(fact)
                for text in when:
                    parse_condition(text, scope)
            for fact, text in topic.given.items():
                literal(fact, scope.fact(fact), text)
    for ruleset in (r for model in book.every_model for r in model.rulesets):
        for name in set(ruleset.entry.topics or ()) - topics.keys():
            place = place_of(book.documents.section("rules"), ruleset.name, "topics")
            problems.add("rules.unknown_name", place, name=name, hint=nearest(name, topics))
    problems.stop_if_any()
    return topics


def rulesets_of(book: Rulebook, name: str) -> list[Ruleset]:
    """The rulesets whose advice a topic shows."""
    topics = topics_of(book)
    model: Model = book.models[topics[name].kind]
    first = next(key for key, topic in topics.items() if topic.kind == model.kind)
    rulesets = (ruleset for each in model.with_parts for ruleset in each.rulesets)
    return [r for r in rulesets if name in ([first] if r.entry.topics is None else r.entry.topics)]

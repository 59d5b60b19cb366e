"""A user's rules that set a least action: what they say, if their author wrote nothing."""

import re
from dataclasses import replace

from ..common.messages import LANGUAGES, Text, pick, say
from ..inference.language.model import Model
from ..inference.language.rulebook import Rulebook
from ..inference.language.rulesets import Rule

LEAST_ACTION = "least_action"


def action_of(rule: Rule) -> str:
    """The least action that the rule sets; empty if it sets none."""
    return next((str(bound.value) for bound in rule.bounds if bound.fact == LEAST_ACTION), "")


def word_actions(book: Rulebook) -> None:
    """An order needs its reason, so a silent rule says the values that it tested."""
    for model in book.models.values():
        for ruleset in model.rulesets if LEAST_ACTION in model.tightened else ():
            ruleset.rules = tuple(
                replace(rule, say=_reason(model, rule))
                if action_of(rule) and not rule.say
                else rule
                for rule in ruleset.rules
            )


def _reason(model: Model, rule: Rule) -> Text:
    tests = (test for condition in rule.when for test in condition.tests if not test.on_presence)
    names = dict.fromkeys(leaf.name for test in tests for leaf in test.leaves)
    texts = {}
    for lang in LANGUAGES:
        labels = {name: pick(model.scope.facts[name].label, lang) for name in names}
        values = [f"{re.sub(r'[][{}]', '', label)}: {{{name}}}" for name, label in labels.items()]
        listed = "".join(f"[[{'; ' * bool(i)}{value}]]" for i, value in enumerate(values))
        action = model.facts[LEAST_ACTION].choices[action_of(rule)]
        texts[lang] = (
            f"{listed}{'. ' * bool(listed)}{say('tightening.orders', lang, action=action)}"
        )
    return texts

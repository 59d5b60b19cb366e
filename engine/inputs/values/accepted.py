"""What an input accepts, in words."""

from collections.abc import Sequence

from ...inference.explanation.wording import Wording
from ...inference.language.model import Model


def accepted(model: Model, name: str, wording: Wording) -> str:
    """The fact's choices or its usual range, and its default."""
    fact, parts = model.facts[name], []

    def ends(bounds: Sequence[float]) -> dict[str, str]:
        low, high = (wording.quantity(end, name, 6, bare=True) for end in bounds)
        return {"low": low, "high": high}

    if fact.type == "flag":
        parts.append(f"{wording.say('common.yes')} / {wording.say('common.no')}")
    elif fact.choices and not fact.catalogue:
        shown = fact.choices if wording.lang == "en" else map(wording.render, fact.choices.values())
        parts.append(" / ".join(shown))
    elif fact.usual and fact.kinds[0] == model.kind:
        parts.append(wording.say("reports.usually", **ends(fact.usual)))
    elif fact.range:
        parts.append(wording.say("reports.within", **ends(fact.range)))
    if name in model.defaults:
        parts.append(
            wording.say(
                "reports.if_empty",
                value=wording.value(model, name, model.defaults[name], 6, bare=True),
            )
        )
    return "; ".join(parts)

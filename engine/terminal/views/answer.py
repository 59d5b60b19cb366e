"""The short answer of `explain`, which fits a screen."""

from ...assessment.assessment import Assessment, Item
from ...assessment.orders.notes import unasked
from ...assessment.orders.order import IMPROVE, PROTECT, Order
from ...consultation.answer import Answer, Ground, Record, answer
from ...consultation.explanation import own_changes
from ...inference.explanation.wording import Wording, fact_named
from ..screen import Draft, Screen
from .orders import draft_advice, draft_doubts, show_advice, show_heading
from .treatments import show_treatments

ANSWER_LINES = 39  # of 40; one is left for what goes to stderr
_ADVICE_LINES = 13  # what the advice keeps, however many the grounds
_RECORD_LINES = 3
_OWN_LINES = 5  # for the user's own rules and values
_COMPARED = 4
_REAGENT = ("reagent", "treatment", "ranked_treatments")


def show_short(
    screen: Screen, assessment: Assessment, item: Item, fact: str = "", room: int = ANSWER_LINES
) -> bool:
    """Why the action, or with a `fact` that names it, why the reagent. False for any other fact."""
    wording = assessment.wording
    if fact and fact_named(assessment.book.models[item.kind].facts, fact) not in _REAGENT:
        return False
    found = answer(assessment, item)
    if not fact:
        own = screen.draft()
        changes = [screen.draft().say(t, "!", 0, "magenta") for t in own_changes(assessment, item)]
        own.fill(changes, _OWN_LINES, lambda count: wording.say("answer.rest", count=count))
        screen.put(own)
        show_answer(screen, found, wording, room - own.height)
    elif found.order.result.treatments:
        _show_reagents(screen, found.order, wording)
    return not fact or bool(found.order.result.treatments)


def show_answer(screen: Screen, answer: Answer, wording: Wording, room: int = ANSWER_LINES) -> None:
    """The order, then the facts that decided it, then the reagents if there is room."""
    order, say = answer.order, wording.say
    top, why, reagents, foot = (screen.draft() for _ in range(4))
    show_heading(top, order, wording)
    example = wording.heading(answer.grounds[0].name) if answer.grounds else ""
    foot.blank()
    if ours := next((each for each in order.advice if each.source.startswith("own:")), None):
        source = wording.cite(ours.source, short=True)
        foot.line(say("answer.ours", source=source, rule=ours.rule), style="dim")
    foot.line(say("answer.more" if example else "answer.whole", fact=example), style="dim")
    room -= foot.height

    advice = draft_advice(screen, order.advice or order.further[:1], wording)
    advice[2:2] = draft_doubts(screen, order)  # a doubt matters more than the third step
    advice += [screen.draft().say(text, "?", 2) for text in unasked([order], wording)]
    least = min(top.height + sum(each.height for each in advice), _ADVICE_LINES)
    show_grounds(why, answer, wording, room - least)
    top.fill(advice, room - why.height, lambda count: say("answer.rest", count=count))
    if order.action in (PROTECT, IMPROVE) and order.result.facts.get("treatment"):
        reagents.heading(say("answer.reagents"))
        show_treatments(reagents, order.result, wording, _COMPARED - 1)
    fits = top.height + why.height + reagents.height <= room
    screen.put(top, why, *[reagents] * fits, foot)


def show_grounds(screen: Screen, answer: Answer, wording: Wording, room: int) -> None:
    """The facts that decided it, each with its records, in at most `room` lines."""
    if answer.grounds:
        why = screen.draft()
        why.heading(wording.say("answer.grounds"))
        drafts = [_draft_ground(screen, each) for each in answer.grounds]
        screen.put(why.fill(drafts, room, lambda count: wording.say("answer.rest", count=count)))


def _show_reagents(screen: Screen, order: Order, wording: Wording) -> None:
    """Why this reagent: the first few that fit, side by side."""
    result, say = order.result, wording.say
    show_heading(screen, order, wording)
    chosen = ("programme.choice", "programme.from-upstream", "programme.nothing-fits")
    show_advice(screen, [r for r in result.recommendations if r.rule in chosen], wording)
    fitting = [each.name for each in result.treatments if each.status != "excluded"]
    screen.blank()
    ranked = say("answer.ranked", listed=len(result.treatments), fitting=len(fitting))
    screen.line(f"{ranked} {say('answer.cheapest')}" if fitting[1:] else ranked)
    own = result.facts.get("treatment")
    if own in fitting[1:]:
        screen.line(say("advice.chosen_otherwise", name=wording.treatment(own)))
    show_treatments(screen, result, wording, _COMPARED)
    screen.blank()
    screen.line(say("answer.more_reagents"), style="dim")


def _draft_ground(screen: Screen, ground: Ground) -> Draft:
    draft = screen.draft()
    draft.line(ground.title, indent=2, tail=f"[{ground.source}]" if ground.source else "")
    bare = [record.place for record in ground.records if not record.text]
    for record in [*(r for r in ground.records if r.text), Record("; ".join(bare), "")]:
        text = ": ".join(filter(None, (record.place, record.text)))
        draft.say(text, indent=4, style="dim", most=_RECORD_LINES)
    return draft

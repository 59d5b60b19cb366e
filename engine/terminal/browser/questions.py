"""What the user can ask or decide about one item: a changed value, why not, an override."""

import datetime
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from textual.app import App

from ...assessment.assessment import Assessment, Item
from ...assessment.network.reagent_choice import RANKED, TREATMENT
from ...assessment.overrides import CAPABILITY, DECIDED
from ...assessment.results import URGENCY
from ...audit.author import author
from ...audit.overriding import record_override, withdraw_override
from ...common.errors import fault
from ...consultation.scenario import Scenario, scenario_with
from ...consultation.speech.values import ValueReader, Values, asked_as
from ...consultation.why_not import why_not
from ...inference.evaluation.sheet import Sheet
from ...inference.explanation.trace import Step
from ...inputs.notation.days import read_day
from ...inputs.notation.overrides import ACTIONS, WITHDRAWN
from ...inputs.values.accepted import accepted
from ...rulebook.capabilities import require
from ..views.explanation import show_steps
from .desk import Desk
from .dialogs import Question, Reading
from .field import Field
from .source import Source


@dataclass(frozen=True)
class Trial:
    """The values that are tried, and what they lead to."""

    values: Values
    scenario: Scenario


class Questions:
    """Each question ends with None if the user leaves it."""

    def __init__(self, app: App[Any], desk: Desk, field: Field, item: Item) -> None:
        self.app, self.desk, self.field, self.item = app, desk, field, item
        self.assessment, self.wording, self.say = field.assessment, desk.wording, desk.say
        self.model = self.assessment.book.models[item.kind]

    def _sheet(self) -> Sheet:
        return self.assessment.sheet(self.item)

    async def change(self, earlier: Values) -> Trial | None:
        """One more changed value, on top of the `earlier` ones."""
        if self.item.kind not in self.assessment.case.items:
            raise fault("advice.not_an_input", id=self.item.id)
        inputs, wording = cache(partial(self._inputs, earlier)), self.wording
        title = self.say("browse.ask_input", id=self.item.id)
        if not (name := await Question[str](self.desk, title, "", inputs).ask(self.app)):
            return None

        def tried(text: str) -> Trial:
            new = ValueReader(wording, self.item.kind, self.assessment.as_of).read(
                name, _filled(text)
            )
            displaced = {other for each in new for other in self.model.facts[each].alternatives}
            values = {n: value for n, value in earlier.items() if n not in displaced} | new
            return Trial(values, scenario_with(self.assessment, self.item, values))

        fact, asked = self.model.facts[name], asked_as(name, wording)
        choices = {value: wording.render(label) for value, label in fact.choices.items()}
        if fact.type == "flag":
            choices = {"yes": self.say("common.yes"), "no": self.say("common.no")}
        hints = [wording.unit_of(asked), accepted(self.model, name, wording) * (asked == name)]
        question = wording.render(fact.question) if fact.question else wording.label(name) + "?"
        if not choices and any(hints):
            question += f" ({'; '.join(filter(None, hints))})"
        return await Question(self.desk, inputs()[name], question, choices, tried).ask(self.app)

    def _inputs(self, earlier: Values) -> dict[str, str]:
        """What can be changed, with its present value. Numbers that are known come first."""
        model, sheet, wording = self.model, self._sheet(), self.wording
        names = [
            name
            for name, fact in model.settable.items()
            if model.is_input(name) and not fact.internal
            if not fact.series or name in model.carried
        ]
        names.sort(key=lambda n: (sheet.value(n) is None, not model.facts[n].numeric))
        return {
            name: f"{wording.label(name)}: {wording.fact(sheet, name, 0)}"
            + (f" → {wording.value(model, name, earlier[name], 6)}" if name in earlier else "")
            for name in names
        }

    async def why_not(self) -> None:
        def steps(text: str) -> list[Step]:
            return why_not(self.assessment, self.item, text)

        title = self.say("browse.ask_why_not", id=self.item.id)
        if found := await Question(self.desk, title, "", self._outcomes, steps).ask(self.app):
            draw = partial(show_steps, steps=found, wording=self.wording)
            self.app.push_screen(Reading(self.desk, title, draw))

    def _outcomes(self) -> dict[str, str]:
        """The verdicts that the item did not get, and the treatments, as `--why-not` takes them."""
        model, sheet, wording = self.model, self._sheet(), self.wording
        names = [name for name in (URGENCY, *model.decisions) if name in model.deciders]
        found = {
            f"{name}={value}": f"{wording.label(name)}: {wording.render(label)}"
            for name in names
            if model.facts[name].type == "choice" and not sheet.column(name).void[0]
            for value, label in model.facts[name].choices.items()
            if value != sheet.value(name)
        }
        treatments = model.facts[TREATMENT].choices if RANKED in model.formulas else ()
        return found | {name: wording.treatment(name) for name in treatments}

    async def override(self, source: Source) -> Assessment | None:
        """Record the engineer's decision, or withdraw it. Returns the field with it."""
        folder, item, say, desk = source.need_files()[0], self.item, self.say, self.desk
        require(self.assessment.book, CAPABILITY)
        if DECIDED not in self.model.facts:
            raise fault("overrides.no_action", id=item.id, kind=self.model.entry.label)
        labels = {name: self.wording.value(self.model, DECIDED, name) for name in ACTIONS}
        if any((each.kind, each.id) == (item.kind, item.id) for each in self.field.decisions):
            labels[WITHDRAWN] = say("browse.withdraw")
        title = say("browse.ask_override", id=item.id)
        action = await Question[str](desk, title, say("browse.override_note"), labels).ask(self.app)
        if not action:
            return None
        title = f"{item.id}: {labels[action]}"
        reason = await Question(desk, title, say("browse.ask_reason"), take=_filled).ask(self.app)
        if not reason:
            return None
        until: list[datetime.date | None] | None = [None]
        if action != WITHDRAWN:
            last_day = partial(_last_day, self.assessment.as_of)
            until = await Question(desk, title, say("browse.ask_until"), take=last_day).ask(
                self.app
            )
        if not until:
            return None

        def recorded(by: str) -> Assessment:
            name = f"{item.kind}:{item.id}"
            if action == WITHDRAWN:
                again = withdraw_override(self.assessment, folder, name, reason, _filled(by))
            else:
                decision = action, reason, _filled(by), until[0]
                again = record_override(self.assessment, folder, name, *decision)
            return source.read() if source.files[1:] else again  # other folders have their own

        question = Question(desk, title, say("browse.ask_by"), take=recorded, text=author())
        return await question.ask(self.app)


def _filled(text: str) -> str:
    if not text:
        raise fault("browse.not_empty")
    return text


def _last_day(today: datetime.date, text: str) -> list[datetime.date | None]:
    """In a list, since None alone would mean that the user has left."""
    if (day := read_day(text or None, "")) and day <= today:
        raise fault("browse.until_past", day=day.isoformat())
    return [day]

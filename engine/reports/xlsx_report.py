"""A workbook with sheets for results, actions, treatments, inputs and warnings."""

from pathlib import Path
from typing import Any

from ..assessment.assessment import Assessment
from ..assessment.results import Result
from ..inference.explanation.wording import Wording
from .provenance import provenance
from .workbook import Faint, Worksheet, new_workbook

_TEXT_WIDTH = 90


def write(assessment: Assessment, path: Path) -> None:
    with new_workbook(path) as book:
        _Report(assessment, book).fill()


class _Report:
    def __init__(self, assessment: Assessment, book: Any) -> None:
        self.assessment = assessment
        self.book = book
        self.wording: Wording = assessment.wording
        self.by_kind: dict[str, list[Result]] = {kind: [] for kind in assessment.groups}
        for result in assessment:
            self.by_kind[result.kind].append(result)
        self.results = [
            results[position]
            for kind, results in self.by_kind.items()
            for position in assessment.worst_first(kind)
        ]

    def sheet(self, name: str, *columns: tuple[str, int]) -> Worksheet:
        say = self.wording.say
        header = [say(f"reports.{key}") for key, _ in columns]
        return Worksheet(self.book, say(f"reports.{name}"), header, [width for _, width in columns])

    def fill(self) -> None:
        first, *others = self.by_kind
        self.facts(self.wording.say("reports.results"), first)
        self.actions()
        self.inputs()
        self.warnings()
        self.treatments()
        for kind in others:
            self.facts(self.wording.render(self.assessment.book.models[kind].entry.plural), kind)
        about = self.sheet("about", ("name", 24), ("value", _TEXT_WIDTH))
        for key, value in provenance(self.assessment):
            about.add([key, value])
        about.add([self.wording.say("reports.inputs"), self.wording.say("reports.faint")])
        about.add([None, self.wording.say("reports.caution")])

    def kind(self, name: str) -> str:
        return self.wording.render(self.assessment.book.models[name].entry.label)

    def cell(self, kind: str, name: str, value: Any) -> Any:
        """In English a choice keeps its name, as in JSON; in Russian it gets its label."""
        model = self.assessment.book.models[kind]
        if value is None or model.facts[name].numeric:
            return value
        if isinstance(value, list | tuple):
            return "; ".join(value)
        english = self.wording.lang == "en" and isinstance(value, str)
        return value if english else self.wording.value(model, name, value, bare=True)

    def title(self, name: str) -> str:
        unit = self.wording.unit(self.assessment.book.facts[name].unit)
        return (
            name
            if self.wording.lang == "en"
            else ", ".join(filter(None, (self.wording.label(name), unit)))
        )

    def facts(self, title: str, kind: str) -> None:
        model, results = self.assessment.book.models[kind], self.by_kind[kind]
        present = {name for result in results for name in result.facts}
        derived = (name for name in model.facts if not model.is_input(name))
        names = [
            n
            for n in dict.fromkeys(["urgency", *model.entry.headline, *model.decisions, *derived])
            if n in present
        ]
        sheet = Worksheet(
            self.book, title, ["id", *map(self.title, names), self.wording.say("reports.missing")]
        )
        for result in results:
            cells = (self.cell(kind, name, result.facts.get(name)) for name in names)
            sheet.add([result.id, *cells, ", ".join(result.missing) or None])

    def actions(self) -> None:
        sheet = self.sheet(
            "actions",
            ("id", 16),
            ("kind", 12),
            ("urgency", 16),
            ("action", _TEXT_WIDTH),
            ("source", 36),
            ("rule", 30),
        )
        for result in self.results:
            urgency = (
                self.cell(result.kind, "urgency", result.facts["urgency"])
                if "urgency" in result.facts
                else None
            )
            for each in result.recommendations:
                sheet.add(
                    [
                        result.id,
                        self.kind(result.kind),
                        urgency,
                        each.text,
                        self.wording.cite(each.source),
                        each.rule,
                    ]
                )

    def inputs(self) -> None:
        """What was given, and in grey italics what was assumed."""
        models = self.assessment.book.models
        given = {
            kind: [
                n
                for n in models[kind].facts
                if n in group.givens.columns and n not in models[kind].supplied
            ]
            for kind, group in self.assessment.groups.items()
            if models[kind].entry.key
        }
        assumed = (each.fact for result in self.results for each in result.assumptions)
        present = {*assumed, *(name for names in given.values() for name in names)}
        names = [name for name in self.assessment.book.facts if name in present]
        say = self.wording.say
        sheet = Worksheet(
            self.book, say("reports.inputs"), ["id", say("reports.kind"), *map(self.title, names)]
        )
        for kind, own in given.items():
            columns = self.assessment.groups[kind].givens.columns
            for result, row in zip(
                self.by_kind[kind], self.assessment.kept(kind).tolist(), strict=True
            ):
                defaults = {each.fact: each.value for each in result.assumptions}
                values = {name: columns[name].value(row) for name in own} | defaults
                cells = [self.cell(kind, name, values.get(name)) for name in names]
                cells = [
                    Faint(c) if n in defaults else c for n, c in zip(names, cells, strict=True)
                ]
                sheet.add([result.id, self.kind(kind), *cells])

    def warnings(self) -> None:
        sheet = self.sheet(
            "warnings", ("id", 16), ("kind", 12), ("code", 28), ("text", _TEXT_WIDTH)
        )
        for error in self.assessment.errors:
            sheet.add([error.id, self.kind(error.kind), "refused", f"{error.where}: {error.text}"])
        for notice in self.assessment.warnings:
            sheet.add([None, None, notice.code, notice.text])
        for result in self.results:
            for notice in result.warnings:
                sheet.add([result.id, self.kind(result.kind), notice.code, notice.text])

    def treatments(self) -> None:
        if not any(result.treatments for result in self.results):
            return
        columns = (
            ("status", 14),
            ("tonnes", 12),
            ("cost", 14),
            ("currency", 20),
            ("hazard", 10),
            ("flash", 10),
        )
        sheet = self.sheet(
            "treatments", ("id", 16), ("treatment", 28), *columns, ("reasons", _TEXT_WIDTH)
        )
        for result in self.results:
            for each in result.treatments:
                status = self.wording.say(f"reports.{each.status}")
                figures = (
                    each.reagent_t_y,
                    each.cost_per_y,
                    each.currency,
                    each.hazard_class,
                    each.flash_point_c,
                )
                sheet.add(
                    [
                        result.id,
                        each.name,
                        status,
                        *figures,
                        "; ".join(r.text for r in each.reasons) or None,
                    ]
                )

"""From a case to one sheet for each kind of item, with the network and its plan worked in."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..common.errors import nearest
from ..common.messages import LANGUAGES, Message
from ..inference.evaluation.columns import NOWHERE, Array, constant
from ..inference.evaluation.sheet import Sheet
from ..inference.explanation.wording import Wording
from ..inference.language.rulebook import Rulebook
from ..inputs.case import Case, Note, Refusal
from ..inputs.join.matching.nodes import outside_network
from ..inputs.join.report import listed
from ..inputs.notation.taken_headers import taken_headers
from ..rulebook.notices import run_notices
from ..rulebook.steps import step
from .field.learning import Learnt, learn
from .given_values import GivenValues
from .network.directions import describe_directions, find_directions, mark_uneven_flow, mark_wells
from .network.mixing import Mixer, Sources
from .network.plan import ProtectionPlan
from .network.topology import Network, build_network
from .overrides import take_overrides
from .series import FLOW, take_series
from .wells import named_pads, rank_wells

SEGMENT, PAD, WELL, DIRECTION = "segment", "pad", "well", "direction"


@dataclass
class Group:
    """The items of one kind. Refused ones keep their rows, but get no result."""

    kind: str
    ids: Sequence[str]
    givens: GivenValues
    refused: Array
    where: Callable[[int], Message | str] = str


@dataclass
class Prepared:
    groups: dict[str, Group] = field(default_factory=dict)
    refusals: list[Refusal] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    network: Network | None = None
    learnt: Learnt = field(default_factory=Learnt)


def prepare(case: Case, book: Rulebook, readings: Mapping[str, str]) -> Prepared:
    return _Preparer(case, book, readings).run()


class _Preparer:
    def __init__(self, case: Case, book: Rulebook, readings: Mapping[str, str]) -> None:
        self.case = case
        self.book = book
        self.readings = readings
        self.result = Prepared(refusals=list(case.refusals), notes=list(case.notes.values()))
        self.groups = self.result.groups

    def run(self) -> Prepared:
        notices = run_notices(self.book, taken_headers(self.book))
        self.result.notes += [Note(code, message) for code, message in notices]
        for kind, items in self.case.items.items():
            group = self.add(kind, items.ids)
            group.refused, group.where = items.refused.copy(), items.where
            group.givens.columns |= items.columns
            group.givens.series = items.series
            group.givens.cite(items.cited, self.case.places)
            take_series(group.givens, self.case, self.book)
            if kind != SEGMENT:
                group.givens.take_defaults(self.case)
                self.refuse_by_rules(group)
        pads = self.groups.get(PAD)
        self.rank_wells()
        if SEGMENT in self.groups:
            segments = self.groups[SEGMENT]
            self.segments(segments, pads)
            self.result.learnt = step(self.book, learn)(
                segments.givens, segments.refused, self.book
            )
            self.result.notes += self.result.learnt.notes
        givens = {kind: group.givens for kind, group in self.groups.items()}
        self.result.notes += take_overrides(givens, self.case, self.book)
        self.result.groups = {k: self.groups[k] for k in self.book.models if k in self.groups}
        return self.result

    def add(self, kind: str, ids: Sequence[str]) -> Group:
        model = self.book.models[kind]
        chosen = {name: constant(model.scope.facts[name], c) for name, c in self.readings.items()}
        group = Group(kind, ids, GivenValues(model, len(ids), chosen), np.zeros(len(ids), bool))
        return self.groups.setdefault(kind, group)

    def refuse(self, group: Group, row: int, message: Message) -> None:
        group.refused[row] = True
        self.result.refusals.append(Refusal(group.kind, group.ids[row], group.where(row), message))

    def refuse_by_rules(self, group: Group) -> None:
        sheet, already = group.givens.sheet(), group.refused.copy()
        wordings = [Wording(self.book, lang) for lang in LANGUAGES]
        for ruleset in sheet.model.rulesets:
            for rule in ruleset.rules:
                if rule.refuse:
                    rows = sheet.outcome(ruleset).fires(rule)
                    for row in np.flatnonzero(rows & ~already).tolist():
                        text = {w.lang: w.text(rule.refuse, sheet, row) for w in wordings}
                        self.refuse(group, row, Message("inputs.whole", row=text))

    def rank_wells(self) -> None:
        wells = self.groups.get(WELL)
        if wells is None or not (named := named_pads(sheet := wells.givens.sheet())):
            return
        pads = self.groups.get(PAD) or self.add(PAD, named)
        for name in sorted(set(named) - set(pads.ids))[:50]:
            message = Message("network.no_such_pad", id=name, hint=nearest(name, pads.ids))
            self.result.notes.append(Note("unknown-pad", message))
        rank_wells(sheet, wells.ids, wells.refused, pads.givens, pads.ids)

    def segments(self, segments: Group, pads: Group | None) -> None:
        givens = segments.givens
        alone = givens.copy()
        alone.take_defaults(self.case)
        sheet = alone.sheet()
        start, end = sheet.given_column("from"), sheet.given_column("to")
        if start.known is NOWHERE or end.known is NOWHERE:
            segments.givens = alone
            self.refuse_by_rules(segments)
            if pads:
                self.result.notes.append(Note("no-network", Message("network.no_links")))
            return
        has_flow = givens.known(FLOW) | givens.known("liquid_flow_m3_day")
        outside = outside_network(alone.columns, self.book)
        placed = self.groups.get(PAD) if self.case.from_records else pads
        network = build_network(
            self.case, start, end, has_flow, outside, placed.ids if placed else ()
        )
        self.result.network = network
        for key, names in network.remarks.items():
            message = Message(key, names=listed(list(dict.fromkeys(names))))
            self.result.notes.append(Note("network", message))
        for kind, row, message in network.faults:
            self.refuse(self.groups[kind], row, message)
        allowed = Mixer(network, self.sources(network, segments, sheet, pads), givens).mix()
        givens.take_defaults(self.case, allowed)
        self.refuse_by_rules(segments)
        self.directions(network, segments, placed)

    def sources(
        self, network: Network, segments: Group, sheet: Sheet, pads: Group | None
    ) -> list[Sources]:
        """What feeds the network: the segments with nothing upstream, and then the pads."""
        heads = network.linked & (network.forest.inflows == 0)
        joined = np.flatnonzero((network.pad_segment >= 0) & (pads is not None))
        heads[network.pad_segment[joined]] = False
        rows = np.flatnonzero(heads[network.lead])
        sources = [Sources(sheet, segments.ids, rows, rows, segments.refused)]
        if pads:
            entries = network.pad_segment[joined]
            sources.append(Sources(pads.givens.sheet(), pads.ids, joined, entries, pads.refused))
        return sources

    def directions(self, network: Network, segments: Group, pads: Group | None) -> None:
        givens, ids = segments.givens, segments.ids
        directions = find_directions(network, ids, givens)
        if not directions.ids:
            return
        own, sheet = self.add(DIRECTION, directions.ids).givens, givens.sheet()
        pad_sheet = pads.givens.sheet() if pads else None
        describe_directions(directions, own, sheet, ids, pad_sheet)
        mark_uneven_flow(directions, givens, sheet)
        if pad_sheet:
            mark_wells(directions, givens, pad_sheet)
        pad_givens, pad_ids = (pads.givens, pads.ids) if pads else (None, ())
        plan = step(self.book, ProtectionPlan)
        plan(directions, own, givens, ids, segments.refused, pad_givens, pad_ids).make()

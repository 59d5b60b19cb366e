"""How each column of some files is read, and what an unread one may be."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from rapidfuzz import fuzz, utils

from ..common.errors import AdvisorError, fault
from ..common.messages import Message, say
from ..inference.language.rulebook import Rulebook
from ..inputs.case import Case
from ..inputs.formats.contents import read_contents
from ..inputs.join.case_builder import CaseBuilder
from ..inputs.join.documents import is_case, read_document
from ..inputs.join.folders import list_files
from ..inputs.join.sheets import read_sheets
from ..inputs.join.table_kinds import Role, plain_role
from ..inputs.layout.blocks import find_blocks, header_score
from ..inputs.layout.raw_table import RawTable
from ..inputs.notation.headers import Header, name_in
from ..inputs.notation.profile import (
    UNUSED,
    Answer,
    profile_path,
    read_profile,
    with_profiles,
    write_profile,
)
from ..inputs.notation.spelling import fold
from ..inputs.sources import file_bytes
from ..inputs.values.cells import CellReader
from ..inputs.values.column_use import ColumnUse
from ..inputs.values.column_uses import column_uses
from ..inputs.values.date_order import day_first_in
from ..inputs.values.scalars import CellStyle
from ..rulebook.vocabulary import ID, listed, vocabulary_of

_GUESSES, _SAMPLES, _TRIED = 5, 3, 20
# A guess scores up to 100 for its spelling, and these beside.
_FOR_NOTIONS, _FOR_UNIT, _LEAST_SCORE = 80, 30, 55


@dataclass
class Reviewed:
    """One column of one file."""

    file: Path
    table: RawTable
    role: Role
    cells: CellReader
    use: ColumnUse

    @property
    def samples(self) -> list[str]:
        return [text[:40] for text in self.use.texts()[:_SAMPLES]]

    @property
    def is_open(self) -> bool:
        """Whether it is worth a question: unread, and not empty."""
        return self.use.status in ("unknown", "no_unit") and bool(self.samples)

    @property
    def is_guessed(self) -> bool:
        """Whether it is read on an assumption that the user has not confirmed."""
        use = self.use
        unsure = use.guessed or use.zeros or use.status == "assumed"
        return bool(use.header) and unsure and not self.cells.headers.profile.answer(use.title)

    @property
    def written_unit(self) -> str:
        return self.cells.headers.parse(self.use.title).unit

    def guesses(self) -> list[str]:
        """The inputs that it may be, likeliest first. Its cells must suit each."""
        if self.use.units:
            return list(dict.fromkeys(header.fact for header in self.use.units))
        scores = {name: self._score(name) for name in self.inputs()}
        ranked = sorted(scores, key=lambda name: -scores[name])
        likely = (name for name in ranked if scores[name] >= _LEAST_SCORE)
        return [name for name in likely if self.units_for(name)][:_GUESSES]

    def inputs(self) -> list[str]:
        """Every fact that a column of this table may give."""
        model, series = self.cells.headers.model, self.role.series
        terms = vocabulary_of(self.cells.book).columns.values()
        recorded = {name for term in terms for name in term.gives.split()[:1]}
        return [
            name
            for name, fact in self.cells.facts.items()
            if (model.is_input(name) or name in recorded) and not fact.internal
            if not fact.series or series in fact.series
        ]

    def _score(self, name: str) -> float:
        headers, title = self.cells.headers, self.use.title
        known = [name, *self.cells.facts[name].label.values(), *headers.labels.aliases[name]]
        spelling = max(
            fuzz.token_sort_ratio(title, each, processor=utils.default_process) for each in known
        )
        notions = headers.parse(title).notions
        needed = [
            needs.split()
            for term in vocabulary_of(self.cells.book).columns.values()
            if name in term.gives.split()
            for needs in listed(term.needs)
        ]
        shared = [len(notions.intersection(needs)) / len(needs) for needs in needed]
        fits = bool(self.written_unit and self.cells.units.scale(name, self.written_unit))
        # A unit alone speaks for no fact where the title names another quantity.
        named = headers.parse(name_in(title)).notions - headers.parse(self.written_unit).notions
        if named and not any(named.intersection(each) for each in needed):
            return spelling
        return spelling + _FOR_NOTIONS * max(shared, default=0) + _FOR_UNIT * fits

    def units_for(self, name: str) -> list[Header]:
        """The fact in each unit that the cells suit; only in the title's, where it has one."""
        fact, quantity, fit = (
            self.cells.facts[name],
            self.cells.quantity(name),
            self.cells.headers.fit,
        )
        if self.use.units and name == self.use.units[0].fact:
            return [h if h.unit else Header(name, unit=fact.unit) for h in self.use.units]
        if self.written_unit and (fact.unit or fit([name], self.written_unit)):
            headers = [fit([name], self.written_unit)]
        elif fact.unit:
            units = [fact.unit, *quantity.bare, *quantity.bare_in_latin]
            headers = [fit([name], unit) for unit in dict.fromkeys(units)]
        else:
            headers = [Header(name)]
        return [header for header in headers if header and not self.objection(header)]

    def needs_unit(self, name: str) -> bool:
        """Whether the user must name a unit for the column to be read as this fact."""
        if name in (ID, UNUSED) or not self.cells.facts[name].unit:
            return False
        return not (self.written_unit and self.cells.headers.fit([name], self.written_unit))

    def objection(self, header: Header) -> Message | None:
        """The first fault, where most of the cells are no values of this header."""
        texts, causes = self.use.texts()[:_TRIED], []
        style = CellStyle(".,", day_first=day_first_in(self.table) is not False)
        for text in texts:
            try:
                if self.cells.read(header, text, style).remark == "unknown_word":
                    causes.append(Message("columns.not_its_word", text=text[:60]))
            except AdvisorError as error:
                causes.append(error.problems[0].message)
        return causes[0] if 2 * len(causes) > len(texts) else None

    def fact_named(self, text: str) -> str:
        """A fact by its name or by any title that is read as it; also `id` and `unused`."""
        if text in (ID, UNUSED):
            return text
        if (header := self.cells.headers.read(text)) is None:
            raise fault("rules.unknown_name", name=text, hint=self.cells.headers.hint(text))
        return header.fact

    def answer(self, name: str, unit: str) -> Answer:
        """What the profile will say. It is tried on the column's cells first."""
        title = self.use.title
        if name in (ID, UNUSED):
            return Answer(title, name)
        own = self.cells.facts[name].unit
        if own and not (unit := unit or self.written_unit):
            raise fault("columns.needs_unit", title=title, name=name, unit=own)
        header = self.cells.headers.fit([name], unit) if unit else Header(name)
        if header is None:
            raise fault("columns.profile_unit", unit=unit, name=name)
        if why := self.objection(header):
            raise fault("columns.does_not_fit", title, why=why)
        return Answer(title, header.fact, unit)


class _Tables(CaseBuilder):
    """Gathers the tables as `assess` lays them out, but types none, so that no fault hides one."""

    def __init__(self, book: Rulebook, several: bool) -> None:
        super().__init__("", book, several)
        self.tables: list[tuple[RawTable, Role]] = []

    def add(self, table: RawTable, role: Role, title: str = "") -> None:
        self.tables.append((table, role))

    def add_defaults(self, kind: str, table: RawTable) -> None:
        self.add(table, plain_role(self.book, kind))


def review_columns(paths: Sequence[Path], book: Rulebook) -> list[Reviewed]:
    """Every column of the files and folders, read with the profiles beside them."""
    listing = list_files(paths)
    book, found = with_profiles(book, listing.files), []
    for path in listing.files:
        for table, role in _tables_of(path, book, len(listing.files) > 1, path in listing.found):
            cells = CellReader(book, role.kind, role.series)
            found += [Reviewed(path, table, role, cells, use) for use in column_uses(table, cells)]
    if not found:
        raise fault("inputs.no_items", ", ".join(map(str, paths)))
    return found


def save_answer(column: Reviewed, answer: Answer, book: Rulebook, lang: str) -> Path:
    """Put the answer in the profile beside the column's file, and return that profile's path."""
    path = profile_path(column.file)
    kept = [each for each in read_profile(path, book) if fold(each.title) != fold(answer.title)]
    write_profile(path, [*kept, answer], say("columns.profile_heading", lang))
    return path


def _tables_of(
    path: Path, book: Rulebook, several: bool, in_folder: bool
) -> list[tuple[RawTable, Role]]:
    contents = read_contents(file_bytes(path), str(path), header_score(book))
    gathered = _Tables(book, several)
    if not contents.grids:
        if not in_folder or is_case(contents.document, book):
            read_document(contents.document, str(path), gathered)
        return gathered.tables
    try:
        read_sheets(contents.grids, gathered)
    except AdvisorError as error:
        if error.problems[0].message.key not in ("inputs.no_header", "inputs.series_needs_id"):
            raise
    # A sheet with too few known titles is passed over by `assess`, and needs this most.
    taken = {table.sheet for table, _ in gathered.tables}
    kinds = [kind for kind, model in book.models.items() if model.entry.key]
    skipped = " ".join(n.message.render() for n in gathered.case.notes.values())
    for grid in contents.grids:
        if grid.sheet not in taken and (len(contents.grids) == 1 or grid.sheet in skipped):
            for block in find_blocks(grid, book, kinds):
                gathered.add(block.table(book, block.kind, Case("")), plain_role(book, block.kind))
    return gathered.tables

"""What a table lists, told from its columns and its title."""

import re
from dataclasses import dataclass, replace

import polars as pl

from ...inference.language.rulebook import Rulebook
from ...rulebook.records import TableKind, records_of
from ...rulebook.vocabulary import ID
from ..layout.calendars import by_period
from ..layout.raw_table import RawColumn, RawTable
from ..notation.headers import headers_of
from ..notation.spelling import words_of

SEGMENT, PAD, WELL = "segment", "pad", "well"
REGIME, _REGISTER = "regime", "register"
_DATE, _MEASURED_ON = "date", "measured_on"
_SAMPLED_ROWS = 2_000
_WITHOUT_VALUES = 1.5  # the most signs that count for a log whose own values were not found


@dataclass(frozen=True)
class Role:
    """What a table lists. `name` is a kind of `knowledge/records.yaml`; only a log has a `series`.

    `told` is true where the table's own signs showed it to be an operator's record.
    """

    name: str
    kind: str
    series: str = ""
    told: bool = False


def plain_role(book: Rulebook, kind: str, series: str = "") -> Role:
    """The role of a table whose sheet or key says what it holds."""
    tables = records_of(book).tables
    fitting = (
        name
        for name, table in tables.items()
        if table.series == series and (series or (table.kind == kind and not table.signs))
    )
    return Role(next(fitting, series or kind), kind, series)


def tell_parts(
    table: RawTable, kind: str, title: str, book: Rulebook, alone: bool
) -> list[tuple[RawTable, Role]]:
    """The table with its role; or its list and its log, where a list holds entries too.

    `kind` is the kind of item whose facts its headers name best. A table that is `alone` has
    nothing to join, so without dates it is a list of items.
    """
    signs = _Signs(table, [c for c in table.columns if _tells_something(c, book)], title, book)
    name, score = signs.best_log(alone)
    if not score and not signs.describes_lines():  # such as coupons that all read 0
        signs = _Signs(table, table.columns, title, book)
        name, score = signs.best_log(alone)
    if not (score > 1 or (score and kind in (SEGMENT, PAD))):
        if kind in (SEGMENT, PAD) and (other := signs.of_other_items()):
            kind = other
        if kind != SEGMENT:
            return [(table, plain_role(book, kind))]
        # A register's few failures count, however empty their column is.
        whole = _Signs(table, table.columns, title, book)
        name, score = whole.best_log(alone)
        if not (score > 1 and whole.is_list_beside(signs.tables[name])):
            return [(by_period(table, headers_of(book, SEGMENT)), signs.of_lines())]
        signs = whole
    log = signs.tables[name]
    role = Role(name, SEGMENT, log.series, told=True)
    return signs.split(role) if signs.is_list_beside(log) else [(table, role)]


def tell_lines(table: RawTable, title: str, book: Rulebook) -> Role:
    """The role of a table that is known to list lines: a register, a regime or a plain list."""
    return _Signs(table, table.columns, title, book).of_lines()


def _tells_something(column: RawColumn, book: Rulebook) -> bool:
    """False for a column of zeros or of nothing."""
    cells = column.cells.gather_every(len(column.cells) // _SAMPLED_ROWS + 1)
    filled = cells.filter(cells.str.contains(r"[^0\s.,]"))
    blanks = [
        text for text in filled.unique() if len(text) < 15 and words_of(book).is_unknown(text)
    ]
    return bool((~filled.is_in(blanks)).sum() > records_of(book).telling_share * len(cells))


class _Signs:
    """What some of a table's `columns`, and its title, say of its kind."""

    def __init__(
        self, table: RawTable, columns: list[RawColumn], title: str, book: Rulebook
    ) -> None:
        self.book, self.table, self.rules = book, table, records_of(book)
        self.tables, self.headers = self.rules.tables, headers_of(book, SEGMENT)
        self.title = re.sub(r"[\W_]+", " ", f" {title.casefold()}")
        self.titles = [column.title for column in columns]
        self.facts = self._facts("")
        self.tells = [self._log_of(title) for title in self.titles]

    def _facts(self, series: str) -> set[str]:
        headers = headers_of(self.book, SEGMENT, series)
        return {header.fact for header in map(headers.read, self.titles) if header} - {ID}

    def _log_of(self, title: str) -> str:
        """The log that a title speaks of. The cost of a failure is a line's, and speaks of none."""
        series, header = self.headers.tells(title), self.headers.read(title)
        entries = [name for t in self.tables.values() if t.series == series for name in t.entries]
        return "" if header and entries and header.fact not in entries else series

    def _named(self, kind: TableKind) -> bool:
        return any(f" {word.casefold()}" in self.title for word in kind.words)

    def describes_lines(self) -> bool:
        """Whether it holds more than the entries of logs do."""
        return bool(self.facts - {name for kind in self.tables.values() for name in kind.entries})

    def best_log(self, alone: bool) -> tuple[str, float]:
        """The kind of log with the most signs in the table, and their number."""
        series = self.book.models[SEGMENT].entry.series
        logs = {name: kind for name, kind in self.tables.items() if kind.series in series}
        scores = {name: self._weigh(kind, alone) for name, kind in logs.items()}
        for name, kind in logs.items():
            plainly = self._named(kind) or not self._facts(kind.series).isdisjoint(kind.signs)
            for rival in (
                each for each in kind.yields if scores[name] and scores.get(each, 0) >= 2
            ):
                marked = self._named(logs[rival]) or logs[rival].series in self.tells
                scores[rival if plainly and not marked else name] = 0
        return max(scores.items(), key=lambda found: found[1], default=("", 0))

    def _weigh(self, kind: TableKind, alone: bool) -> float:
        dates = self.facts & {_DATE, *(name for name in kind.entries if name == _MEASURED_ON)}
        facts = self._facts(kind.series)
        named = self._named(kind)
        by_title = self.table.day and (kind.dated or named)
        if by_title or ((kind.dated or kind.of_work) and _DATE in facts):
            dates.add(_DATE)
        columns = self.tells.count(kind.series) + 2 * len(self.facts.intersection(kind.signs))
        only = self._holds_only(kind) and bool(dates or not alone)
        if not (columns or named or dates or only) or (kind.dated and not dates):
            return 0
        lists_lines = not facts.isdisjoint(self.rules.of_lines)
        misnamed = not facts.isdisjoint(kind.may_mean) and not lists_lines and (columns or named)
        if misnamed and not (named or facts.intersection(kind.signs) or self._repeats()):
            misnamed = facts.isdisjoint(self.rules.nominal_beside)
        without_values = facts.isdisjoint(kind.needs) and not misnamed
        if without_values and (columns < 2 or self._is_register(kind)):
            return 0
        if not facts.isdisjoint(kind.unless) and not (columns > 1 and self._repeats()):
            return 0
        # A bare date is a sign of the log whose values, or whose title, the table has.
        values = set(kind.needs) - {_DATE}
        own_values = not self.facts.isdisjoint(values)
        # So is a title that means something only in this log, such as a bare "cause".
        hinted = bool(dates and kind.in_lists and (facts - self.facts) & values)
        dated = _DATE in dates and bool(columns or named or own_values or hinted)
        signs = columns + named + only + dated + hinted
        if facts.intersection(kind.needs, self.rules.depths):
            of_pipes = lists_lines or facts.intersection(self.rules.nominal_beside)
            signs += self._repeats() or not (self.table.columns_of(ID) or of_pipes)  # of defects
        if kind.may_mean and lists_lines and self._is_register(kind):
            return 0
        if signs > 1 or only:
            return min(signs, _WITHOUT_VALUES) if without_values else signs
        if _DATE not in dates and (lists_lines or (own_values and not self._is_survey(alone))):
            return 0
        return int(bool(dates) and bool(own_values or misnamed))

    def _holds_only(self, kind: TableKind) -> bool:
        """Whether it has just the facts that are enough `alone`, as ids and dates are for failures.

        Even an empty column of walls speaks against that, as do months or another log's title.
        """
        every = {column.header.fact for column in self.table.columns if column.header} - {ID}
        if not (self.facts and every.issubset(kind.alone)):
            return False
        dates = (self.headers.parse(column.title) for column in self.table.columns_of(_DATE))
        others = (each for each in self.tables.values() if each.series not in ("", kind.series))
        doubted = any("month" in each.notions for each in dates) or any(map(self._named, others))
        return not (kind.count and doubted)

    def is_list_beside(self, log: TableKind) -> bool:
        """Whether it is a register or a regime that has this log's columns too."""
        if not self.table.columns_of(ID) or not (log.in_lists or self.table.unfolded):
            return False
        if self.table.unfolded and not self.facts.isdisjoint(self.rules.of_lines):
            return True
        regime, register = (self.tables.get(name) for name in (REGIME, _REGISTER))
        if self._named(log) and not any(each and self._named(each) for each in (regime, register)):
            return False
        if log.dated and regime and not self.facts.isdisjoint(regime.needs):
            return True
        if register and self._named(register) and not (self._named(log) or self._repeats()):
            return True
        if log.of_work and not self._named(log) and self._facts(log.series).isdisjoint(log.signs):
            others = self.facts - {*log.of_work, *log.entries}
            acts = "repair" in self._facts(log.series) or self._repeats()
            return bool(others) or (self.describes_lines() and not acts)
        # A log may repeat all that a register says, but it has an entry in every row.
        filled = [column.cells.count() for column in self.table.columns_of(*log.needs)]
        return self._is_register(log) and (log.dated or max(filled, default=0) < self.table.size)

    def split(self, log: Role) -> list[tuple[RawTable, Role]]:
        """The list, and the rows that hold an entry of the log."""
        table, kind = self.table, self.tables[log.name]
        read = headers_of(self.book, SEGMENT, log.series).read
        entries = [c for c in table.columns if (h := read(c.title)) and h.fact in kind.entries]
        # A regime's date is that of its flows too.
        shared = table.columns_of(_DATE) if kind.dated or table.unfolded else []
        own = [c for c in table.columns if c not in entries or c in shared]
        lines = replace(table, columns=own)
        parts = [(lines, _Signs(lines, own, self.title, self.book).of_lines())]
        values = [c.cells.is_not_null() for c in entries if c not in shared]
        rows = pl.select(pl.any_horizontal(False, *values)).to_series().arg_true().to_list()
        logged = replace(table, columns=table.columns_of(ID, "from", "to") + entries, faults=[])
        return [*parts, (logged.take(rows), log)]

    def _is_register(self, log: TableKind) -> bool:
        """Whether it is a register, which may hold each line's last survey or failure too."""
        own = self.tables.get(_REGISTER)
        signs = len(self.facts.intersection(own.signs)) + self._named(own) if own else 0
        points = log.may_mean and not self.facts.isdisjoint(log.signs)
        titled = bool(own and self._named(own) and not self._named(log) and log.may_mean)
        titled &= not self.facts.isdisjoint(self.rules.of_lines)
        return (signs > 2 or titled) and not points and not self._repeats()

    def _is_survey(self, alone: bool) -> bool:
        """Whether lines with a measured wall and its date are a survey, and not a plain list."""
        if _MEASURED_ON in self.titles:
            return self._repeats(on_other_days=True)
        return not alone or self._repeats()

    def _repeats(self, on_other_days: bool = False) -> bool:
        """Whether an id stands in several rows."""
        read = [(c.header, c.cells) for c in self.table.columns if c.header]
        named = sorted((each for each in read if each[0].fact == ID), key=lambda e: e[0].rank)
        if not named:
            return False
        ids = named[0][1]
        days = next((cells for header, cells in read if header.fact == _MEASURED_ON), None)
        if on_other_days and days is not None:
            ids = pl.DataFrame({"id": ids, "day": days}).drop_nulls().unique()["id"]
        return ids.drop_nulls().n_unique() < ids.count()

    def of_other_items(self) -> str:
        """ "well" or "pad" if the id column says that the rows are these, or else nothing."""
        terms = set(map(self.headers.term, self.titles))
        if not self.tables or not self.facts.isdisjoint(("from", "to")) or terms & {"id", "name"}:
            return ""
        if WELL in terms:
            return WELL
        pads = self.book.models[PAD].settable.keys()
        return PAD if PAD in terms and self.facts <= pads else ""

    def of_lines(self) -> Role:
        scores = {
            name: len(self.facts.intersection(kind.signs)) + 2 * self._named(kind)
            for name, kind in self.tables.items()
            if kind.kind == SEGMENT and kind.signs and not kind.series
            if not kind.needs or not self.facts.isdisjoint(kind.needs)
        }
        name = max(scores, key=scores.__getitem__, default="")
        if name and scores[name]:
            return Role(name, SEGMENT, told=True)
        return plain_role(self.book, SEGMENT)

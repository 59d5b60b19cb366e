"""Tables kept by month or by year, each turned into rows with a date."""

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from ...rulebook.records import records_of
from ...rulebook.vocabulary import ID
from ..case import Case
from ..formats.grid import short
from ..notation.headers import Header, Headers, headers_of, name_in
from ..notation.spelling import words_of
from .periods import Period, only_period, split_period, with_year, year_in
from .raw_table import RawColumn, RawTable

DATE = "date"
_MOST_INDICATORS = 20
_FEW_ROWS = 2  # in so short a table a column of zeros may be true


@dataclass
class _PeriodColumn:
    """A column of one period; `quantity` is its title without the period."""

    column: RawColumn
    period: Period
    quantity: str


def date_column(cells: pl.Series) -> RawColumn:
    """A column of ISO dates that the table does not have in this form."""
    return RawColumn(DATE, Header(DATE, origin="exact"), cells)


def has_periods(titles: Sequence[str | None], headers: Headers) -> bool:
    """Whether a header has one quantity for several periods."""
    split = [split_period(title, words_of(headers.book).months) for title in titles if title]
    quantities = [quantity for period, quantity in dict.fromkeys(split) if period]
    return len(set(quantities)) < len(quantities)


def date_rows(table: RawTable, titles: Sequence[str], headers: Headers, case: Case) -> RawTable:
    """`titles` are those of the table itself: its caption, its sheet and its file."""
    if table.columns_of(DATE):
        _complete_months(table, titles, headers, case)
        return table
    return _Unfolding(table, titles, headers, case).run()


def by_period(table: RawTable, headers: Headers) -> RawTable:
    """In a regime, a column such as "Year" or "Period" that holds only periods is the date."""
    months, rules = words_of(headers.book).months, records_of(headers.book)
    if table.columns_of(DATE) or not table.columns_of(*rules.by_period):
        return table
    for index, column in enumerate(table.columns):
        exact = column.title in headers.facts  # `year` is that of a history or a profile
        if not exact and headers.parse(column.title).notions in ({"year"}, {"time"}):
            texts = column.cells.drop_nulls().unique().to_list()
            periods = [period for text in texts if (period := only_period(text, months))]
            if len(periods) == len(texts) > 1 and all(period.year for period in periods):
                days = column.cells.replace(texts, [each.start().isoformat() for each in periods])
                columns = [*table.columns[:index], date_column(days), *table.columns[index + 1 :]]
                return dataclasses.replace(table, columns=columns)
    return table


def _dated(periods: Sequence[Period], year: int, table: RawTable, case: Case) -> list[str]:
    """The ISO date on which each period starts."""
    bare = {period.month for period in periods if not period.year}
    days = [with_year(period, year, bare).start() for period in periods]
    if bare and not year:
        last = f"{max(days):%Y-%m}"
        case.note("assumed-year", "joins.assumed_year", table=short(table.name), last=last)
    return [day.isoformat() for day in days]


def _complete_months(table: RawTable, titles: Sequence[str], headers: Headers, case: Case) -> None:
    """A cell such as "October" takes its year from a column of years, or from a title."""
    months = words_of(headers.book).months
    for column in table.columns_of(DATE):
        texts = column.cells.drop_nulls().head(10_000).unique().head(24).to_list()
        periods = [p for text in texts if (p := only_period(text, months)) and not p.year]
        if not texts or len(periods) < len(texts):
            continue
        years = next((c for c in table.columns if headers.term(c.title) == "year"), None)
        if years:
            column.cells = column.cells + " " + years.cells.forward_fill()
            table.columns = [each for each in table.columns if each is not years]
        else:
            column.cells = column.cells.replace(
                texts, _dated(periods, year_in(titles), table, case)
            )


class _Unfolding:
    """A row with months across becomes a row for each month that has a value."""

    def __init__(self, table: RawTable, titles: Sequence[str], headers: Headers, case: Case):
        self.table, self.titles, self.headers, self.case = table, titles, headers, case
        # There a bare "actual" is a dose.
        self.in_dosing = headers_of(headers.book, headers.kind, "dosing")
        self.notes = Case("")  # kept only if the table is unfolded
        self.months, self.rules = words_of(headers.book).months, records_of(headers.book)

    def run(self) -> RawTable:
        across = self._across()
        fixed = [c for c in self.table.columns if not any(c is each.column for each in across)]
        indicator = self._indicator(fixed) if any(not each.quantity for each in across) else None
        fixed = [column for column in fixed if column is not indicator]
        cells = self._cells(across, indicator, fixed) if across else pl.DataFrame({"quantity": []})
        quantities = cells["quantity"].unique(maintain_order=True)
        titles = {quantity: self._title(quantity) for quantity in quantities}
        if "" in titles and not titles[""]:
            titles[""] = self._beside_plan(fixed, cells.filter(quantity="")["cell"])
        if not any(titles.values()):
            return self.table
        wide = cells.pivot(
            "quantity", index=["row", "day"], values="cell", aggregate_function="first"
        )
        # A line with no value in any period is still a line.
        rows = pl.DataFrame({"row": self._lines(indicator, fixed).unique()})
        wide = rows.join(wide, "row", "left").sort("row", "day")
        long = dataclasses.replace(self.table, columns=fixed).take(wide["row"].to_list())
        long.columns.append(date_column(wide["day"]))
        for quantity, title in titles.items():
            header = self.headers.read(title or quantity)
            long.columns.append(RawColumn(title or quantity or "?", header, wide[quantity]))
        long.unfolded = True
        self.case.notes |= self.notes.notes
        read = [f"«{title}»" for title in titles.values() if title]
        self.case.note("read-as", "joins.unfolded", table=short(self.table.name), titles=read)
        return long

    def _across(self) -> list[_PeriodColumn]:
        """The columns of each quantity that stands for several periods."""
        found: dict[str, list[_PeriodColumn]] = {}
        for column in self.table.columns:
            period, quantity = (
                (None, "") if column.header else split_period(column.title, self.months)
            )
            header = self.headers.read(quantity)
            if period and not (header and header.fact not in self.rules.by_period):
                found.setdefault(quantity, []).append(_PeriodColumn(column, period, quantity))
        return [each for group in found.values() if len(group) > 1 for each in group]

    def _indicator(self, fixed: list[RawColumn]) -> RawColumn | None:
        """A column that says which quantity each row holds, such as "plan" and "actual"."""
        for column in (column for column in fixed if not column.header):
            texts = column.cells.drop_nulls().unique()
            if len(texts) <= _MOST_INDICATORS and any(self._title(text) for text in texts):
                return column
        return None

    def _lines(self, indicator: RawColumn | None, fixed: list[RawColumn]) -> pl.Series:
        """For each row, the first row of its line: with an indicator, a line takes several."""
        row = pl.int_range(self.table.size)
        ids = [column.cells for column in fixed if column.header and column.header.fact == ID]
        if not (indicator and ids):
            return pl.select(row).to_series()
        frame = pl.DataFrame({"id": ids[0].forward_fill()}).with_columns(row=row)
        return frame.select(pl.col("row").min().over("id")).to_series()

    def _cells(
        self, across: list[_PeriodColumn], indicator: RawColumn | None, fixed: list[RawColumn]
    ) -> pl.DataFrame:
        """Every filled cell of these columns, with its row, day and quantity."""
        days = _dated(
            [each.period for each in across], year_in(self.titles), self.table, self.notes
        )
        rows = self._lines(indicator, fixed)
        parts = [
            pl.DataFrame({"row": rows, "cell": each.column.cells}).with_columns(
                day=pl.lit(day),
                quantity=indicator.cells if indicator else pl.lit(each.quantity),
            )
            for each, day in zip(across, days, strict=True)
        ]
        cells = pl.concat(parts).drop_nulls()
        if self.table.size > _FEW_ROWS:  # months still to come are often filled with zeros
            cells = cells.filter(pl.col("cell").str.contains("[1-9]").any().over("day"))
        return cells

    def _title(self, quantity: str) -> str:
        """The title under which a quantity is read. The table's caption may name it."""
        words = split_period(self.titles[0], self.months)[1].split()[-12:]
        endings = [" ".join(words[start:]) for start in range(len(words))]
        tried = [quantity]
        for ending in endings:
            name = name_in(ending)
            tried.append(f"{name} {quantity}".strip() + ending.removeprefix(name))
        for title in tried:
            header = self.headers.read(title) or self.in_dosing.read(title)
            if header and header.fact in self.rules.by_period:
                return title
        return ""

    def _beside_plan(self, fixed: list[RawColumn], cells: pl.Series) -> str:
        """Bare months beside a planned value hold the actual one, if they are of its order."""
        for column in fixed:
            header = column.header or self.in_dosing.read(column.title)
            if header and header.fact in self.rules.actual_of and header.unit:
                plan, actual = _greatest(column.cells), _greatest(cells)
                if plan / self.rules.far_from_plan <= actual <= plan * self.rules.far_from_plan:
                    return f"{self.rules.actual_of[header.fact]}, {header.unit}"
        return ""


def _greatest(cells: pl.Series) -> float:
    numbers = cells.str.replace(",", ".").cast(pl.Float64, strict=False).drop_nulls()
    return float(numbers.to_numpy().max(initial=0))

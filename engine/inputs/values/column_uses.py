"""What becomes of each column of a table, in the light of its neighbours and its cells."""

import re
from dataclasses import replace

from ...common.errors import AdvisorError
from ...common.messages import Message
from ...inference.evaluation.columns import Array
from ...rulebook.vocabulary import ID, vocabulary_of
from ..layout.raw_table import RawColumn, RawTable
from ..notation.headers import Header
from .bare_units import TableUnits, bare_numbers
from .blanks import is_empty, tells_nothing
from .cells import NOMINAL_SIZE, NPS, CellReader
from .column_use import ColumnUse
from .date_order import day_first_in
from .flow_balance import CUTS, WATER, as_liquid
from .scalars import OUTER, SIZE, CellStyle
from .survey_dates import DATE, MEASURED_ON, choose_dates
from .walls import DEPTHS, LEAST, MEASURED, settle_walls

EXPOSURE, COUPON_IN = "exposure_days", "coupon_in"
_SAMPLE_TEXTS = 50
_NOT_ITS_KIND = {f"inputs.not_{what}" for what in ("number", "date", "flag", "choice")}


def column_uses(table: RawTable, cells: CellReader) -> list[ColumnUse]:
    """A column under a fact's exact name is taken as it is. Any other is checked."""
    uses = [ColumnUse(column, header_of(column, cells)) for column in table.columns]
    loose = [use for use in uses if not use.header or use.header.origin != "exact"]
    if not loose:
        return uses
    style = CellStyle(day_first=day_first_in(table))  # 52,000 may be either number
    for use in loose:
        if use.header and use.header.fact != ID and not use.header.misfit:
            term = vocabulary_of(cells.book).columns.get(use.header.term)
            use.guessed = bool(term and term.guess)
            use.zeros = not table.keyed and _only_zeros(use, use.header, cells)
            _check_cells(use, use.header, cells, style)
    # A column of nothing says nothing of its neighbours either.
    filled = [use for use in uses if not (use.zeros or is_empty(use.column.cells))]
    _choose_units(filled, cells)
    _weigh_neighbours([use for use in filled if use in loose], filled, cells)
    choose_dates(filled, cells)
    for use in loose:
        _sort_unread(use, {each.fact for each in filled}, cells)
    return uses


def header_of(column: RawColumn, cells: CellReader) -> Header | None:
    """The layout's header, or the title read again as that of a series."""
    header, headers = column.header, cells.headers
    if headers.profile.answer(column.title):  # a title such as "#3" is given after the layout
        return headers.read(column.title)
    if column.preset:
        return header
    if header and column.position:
        return replace(header, term="clock_wall", origin="parsed")
    if not headers.series or (header and header.fact == ID):
        return header
    again = headers.read(column.title)
    if again and again.term == "row_number":
        return header
    return again if again or headers.match(column.title) else header


def _only_zeros(use: ColumnUse, header: Header, cells: CellReader) -> bool:
    vocabulary, texts = vocabulary_of(cells.book), use.column.cells
    if header.origin == "taught" or not cells.facts[header.fact].numeric:
        return False
    if cells.quantity(header.fact).absent and header.fact not in vocabulary.grounds:
        return False
    enough = vocabulary.least_zeros is not None and texts.count() >= vocabulary.least_zeros
    return enough and tells_nothing(texts) and not is_empty(texts)


def _check_cells(use: ColumnUse, header: Header, cells: CellReader, style: CellStyle) -> None:
    """The cells may show a flag to be an amount, or that the title misled."""
    fact, quantity = cells.facts[header.fact], cells.quantity(header.fact)
    guessed = header.origin in ("parsed", "result") or cells.phrases.is_open(header.fact)
    if use.zeros or not (guessed or quantity.amount):
        return
    texts = [text for text in use.texts() if not cells.words.is_unknown(text)]
    amounts = (any(map(str.isdigit, text)) and cells.words.flag(text) is None for text in texts)
    if header.limit is None and quantity.amount in cells.facts and any(amounts):
        use.header = header = replace(header, fact=quantity.amount, stated=False)
    if guessed and header.origin != "taught" and (why := _misled(header, texts, cells, style)):
        other = cells.headers.parsed(use.title) if header.origin == "result" else None
        if other and other.fact != ID:  # "Ингибирование" of yes and no is not the decision
            use.header = other
            return _check_cells(use, other, cells, style)
        match = cells.headers.match(use.title)
        use.why = why
        use.leave("unused" if match and match.term.spare and not fact.numeric else "unknown")


def _misled(
    header: Header, texts: list[str], cells: CellReader, style: CellStyle
) -> Message | None:
    """Why not one cell is a value of the fact. A result's label needs all of them to be."""
    if header.fact in ("from", "to") and 2 * sum(map(_is_fraction, texts)) > len(texts):
        return Message("columns.not_nodes")
    causes = []
    for text in texts[:_SAMPLE_TEXTS]:
        try:
            cell = cells.read(header, text, style)
            if cell.remark == "unknown_word":
                causes.append(Message("columns.not_its_word", text=text[:60]))
        except AdvisorError as error:
            cause = error.problems[0].message
            impossible = cause.key.startswith("inputs.impossible")
            impossible &= header.origin == "parsed" and header.stated
            causes += [cause] if impossible or cause.key in _NOT_ITS_KIND else []
    strict = header.origin == "result" and not cells.facts[header.fact].numeric
    return causes[0] if causes and (strict or len(causes) == len(texts[:_SAMPLE_TEXTS])) else None


def _is_fraction(text: str) -> bool:
    return bool(re.fullmatch(r"\d+,\d+", text))


def _choose_units(uses: list[ColumnUse], cells: CellReader) -> None:
    bare = [
        (use, header, bare_numbers([t for t in use.texts() if not cells.words.is_unknown(t)]))
        for use in uses
        if (header := use.header) and not header.stated and header.term != NPS
    ]
    if bare:
        columns = [replace(use.column, header=use.header) for use in uses]
        table_units = TableUnits(columns, [each[1:] for each in bare], cells)
        for use, header, numbers in bare:
            _choose_unit(use, header, numbers, table_units, cells)


def _choose_unit(
    use: ColumnUse, header: Header, numbers: Array, table_units: TableUnits, cells: CellReader
) -> None:
    units = table_units.readings(header, numbers, use.title.isascii())
    maybe_fraction = cells.facts[header.fact].unit == "%" and len(numbers) and numbers.max() <= 1
    if maybe_fraction and (other := cells.headers.fit([header.fact], "fraction")):
        units = [header, other]
    if (rival := cells.quantity(header.fact).or_else) in cells.facts and numbers.any():
        units = [header, Header(rival, unit=cells.facts[rival].unit)]
    station = "station" in cells.headers.parse(use.title).notions
    if not units:
        use.why = Message("columns.no_fitting_unit")
        use.leave("unknown")
    elif len(units) > 1 or (units[0].unit and not units[0].stated):
        use.units = units
        use.leave("no_unit")
    elif not len(numbers):
        return
    elif station and not any("+" in text for text in use.texts()):
        use.why = Message("columns.pickets")  # a plain 3 may be 3 m or the picket at 300 m
        use.leave("unknown")
    elif station and not table_units.systems and _may_be_feet(use):
        feet = cells.headers.fit([header.fact], cells.quantity(header.fact).us)
        use.units = [header, *filter(None, [feet])]
        use.leave("no_unit")
    elif not units[0].unit and all(map(SIZE.fullmatch, use.texts())):
        use.header = replace(units[0], stated=True)  # 159x6 leaves no doubt of its unit
    else:
        use.header, use.status = replace(units[0], stated=False), "assumed"


def _may_be_feet(use: ColumnUse) -> bool:
    """Station 4+00 is at 400 ft in America, and at 400 m where pickets are counted."""
    return use.title.isascii() and any(re.search(r"\+\s*\d\d(?!\d)", t) for t in use.texts())


def _weigh_neighbours(loose: list[ColumnUse], uses: list[ColumnUse], cells: CellReader) -> None:
    headers = cells.headers
    matches = [
        (use, headers.match(use.title)) for use in loose if use.header and not use.column.preset
    ]
    matches = [(u, match) for u, match in matches if u.header and u.header.origin != "taught"]

    def given_by_another(name: str, use: ColumnUse) -> bool:
        names = {name, *cells.facts[name].alternatives} if name in cells.facts else {name}
        return any(u is not use and u.header and u.header.fact in names for u in uses)

    for index, found in settle_walls([replace(u.column, header=u.header) for u in uses], cells):
        if isinstance(found, Header):
            uses[index].header, uses[index].guessed = found, True
        else:
            uses[index].why = found
            uses[index].leave("unknown")
    for use in (
        use for use in loose if use.status == "read" and not (use.header or use.column.preset)
    ):
        match = headers.match(use.title)
        sized = OUTER not in cells.facts or given_by_another(OUTER, use)
        if match and match.name == NOMINAL_SIZE and not sized:
            in_inches = TableUnits([each.column for each in uses], [], cells).only_us
            use.header = Header(OUTER, term=NPS if in_inches else NOMINAL_SIZE, origin="parsed")
            _check_cells(use, use.header, cells, CellStyle(".,"))
        elif match and match.name == WATER:
            _weigh_water(use, uses, cells)
    # A coupon's days in the line may be given only by its two dates.
    for use in loose if headers.series == "coupons" else ():
        placed = not use.header and headers.term(use.title) == COUPON_IN
        if placed and given_by_another(DATE, use) and not given_by_another(EXPOSURE, use):
            use.header = Header(EXPOSURE, term=COUPON_IN)
    for use, match in sorted(matches, key=lambda pair: -pair[1].order if pair[1] else 0):
        if not (match and use.header) or use.header.fact == ID:
            continue
        term, name = match.term, use.header.fact
        dated = given_by_another(DATE, use) or given_by_another(MEASURED_ON, use)
        use.guessed |= match.name == LEAST and not dated
        foreign = name == DATE and headers.series not in ("", term.table or headers.series)
        foreign &= headers.series not in term.within
        beside = any(given_by_another(each, use) for each in term.beside.split())
        lonely = term.beside and not headers.series and not beside
        yields = (term.spare or foreign) and given_by_another(name, use)
        if lonely or yields:
            use.leave("unused")


def _weigh_water(water: ColumnUse, uses: list[ColumnUse], cells: CellReader) -> None:
    """A flow of water counts where it gives the liquid's flow or the water cut."""
    given = {use.header.fact for use in uses if use.header}
    has_liquid, header = not given.isdisjoint(CUTS), as_liquid(water.title, cells)
    if not header or (has_liquid and not given.isdisjoint(CUTS.values())):
        return
    oils = (as_liquid(use.title, cells) for use in uses)
    with_oil = any(oil and oil.term != WATER and oil.fact == header.fact for oil in oils)
    if header.fact in given or (with_oil and not has_liquid):
        water.header = header


def _sort_unread(use: ColumnUse, given: set[str], cells: CellReader) -> None:
    """An unread column is one that nothing needs, or one to ask about."""
    headers = cells.headers
    if use.header or use.status == "unused":
        return
    if any(cells.quantity(each.fact).or_else and each.fact in given for each in use.units):
        use.status = "unused"  # another column gives it with a unit
    if use.status == "read":
        match = headers.match(use.title)
        known = headers.knows(use.title) or (
            match and not given.isdisjoint(match.term.beside.split())
        )
        known = known or (use.column.preset and not headers.profile.answer(use.title))
        use.status = "unused" if known else "unknown"
    if use.status != "unused" and any(not cells.words.is_unknown(text) for text in use.texts()):
        parsed = headers.parse(use.title)
        vital = any(
            each.fact in DEPTHS or cells.units.is_pressure(cells.facts[each.fact])
            for each in use.units
        )
        undated_wall = MEASURED in given and given.isdisjoint((DATE, MEASURED_ON))
        use.safety = parsed.safety or vital or (undated_wall and DATE in parsed.notions)

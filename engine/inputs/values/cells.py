"""Cells as operators write them: "<0,05", "н/о", "10^4", "Ду200", "Бездействующий"."""

import re

from ...common.errors import AdvisorError, fault
from ..notation.chainage import chainages_in, read_chainage, read_station
from ..notation.headers import Header
from ..notation.numbers import read_number
from ..notation.spelling import fold
from .scalars import NOMINAL, OUTER, Cell, CellStyle, PlainReader, shown

# Columns of the vocabulary whose cells are read in a way of their own.
NOMINAL_SIZE, NPS, WATER_BODY = "nominal_diameter", "nps", "water_body"
POINT, DISTANCE = "point", "distance_m"
_NPS_SIZE = re.compile(
    r'(?:nps)?\s*(\d+(?:[.,]\d+)?)(?:[\s-]+(\d)/([248]))?\s*(?:"|in\.?|inch)?', re.I
)
_WHOLE_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}")


class CellReader(PlainReader):
    def read(self, header: Header, text: str, style: CellStyle) -> Cell:
        """A text that is no plain value, and none of these either, keeps its plain fault."""
        if header.limit is not None:
            return self._above(header, header.limit, text.strip(), style)
        if header.term == NOMINAL_SIZE and header.fact == OUTER:
            return self._of_nominal_column(text.strip(), style)
        if header.fact == OUTER and (header.term == NPS or text.strip()[:3].casefold() == NPS):
            return self._of_nps(header, text.strip(), style)
        if header.term == WATER_BODY and not self.words.is_unknown(text):
            none = (
                self.phrases.meaning(header.fact, text) == "no_crossing" and len(text.split()) < 3
            )
            return Cell({header.fact: "no_crossing" if none or text.strip() == "0" else "water"})
        if (
            header.fact == POINT
            and DISTANCE in self.facts
            and len(found := chainages_in(text)) == 1
        ):
            return Cell({POINT: text.strip(), DISTANCE: found[0]})
        try:
            return super().read(header, text, style)
        except AdvisorError as error:
            too_long = error.problems[0].message.key == "inputs.cell_size"
            if too_long or (cell := self._loose(header, text.strip(), style)) is None:
                raise
            return cell

    def _above(self, header: Header, limit: float, text: str, style: CellStyle) -> Cell:
        """A content that cannot be converted: plainly there, nil, or else unknown."""
        name = header.fact
        if not any(map(str.isdigit, text)):
            return self.read(Header(name), text, style)
        sign, ends = self.phrases.bounds(text.removesuffix(header.unit).strip())
        values, rest = read_number(ends[-1], style.decimal) if ends else ([], "")
        if not values or rest or min(values) < 0:
            raise fault("inputs.not_number", text=shown(text))
        if max(values) == 0 or (sign == "less_than" and max(values) <= limit):
            return Cell({name: False})
        return Cell({name: True} if max(values) > limit and sign != "less_than" else {})

    def _of_nominal_column(self, text: str, style: CellStyle) -> Cell:
        """Outer diameters and whole sizes are written under "Ду" too."""
        size = self.phrases.nominal_size(text) or text
        if outer := self.phrases.outer_diameter(size):
            return Cell({OUTER: outer}, "nominal")
        try:
            cell = self.read(Header(OUTER), text, style)
        except AdvisorError:
            return Cell({}, "unknown_word")
        usual = cell.values.get(OUTER) in (None, *self.phrases.vocabulary.outer_diameters.values())
        return cell if usual or len(cell.values) > 1 else Cell({}, "unknown_word")

    def _of_nps(self, header: Header, text: str, style: CellStyle) -> Cell:
        """A number that is no listed size is the diameter itself, in inches."""
        size = _NPS_SIZE.fullmatch(text)
        if not size:
            return super().read(header, text, style)
        number = float(size[1].replace(",", ".")) + int(size[2] or 0) / int(size[3] or 1)
        inches = self.phrases.vocabulary.nps_diameters.get(f"{number:g}", number)
        return (
            Cell(self._number(Header(OUTER), f"{inches} in", CellStyle("."))) if number else Cell()
        )

    def _chainage(self, header: Header, text: str) -> Cell | None:
        if not self.quantity(header.fact).chainage:
            return None
        if (metres := read_chainage(text)) is None and (station := read_station(text)) is not None:
            metres = header.scale.one(station) if header.scale.factor <= 1 else station
        return None if metres is None else Cell({header.fact: metres})

    def _loose(self, header: Header, text: str, style: CellStyle) -> Cell | None:
        kind = self.facts[header.fact].type
        if self.phrases.says("not_measured", text):
            return Cell()
        if kind in ("flag", "choice"):
            return self._word(header.fact, text, style)
        is_zero = read_number(text, ".,") == ([0.0], "")
        if is_zero and self.quantity(header.fact).no_zero and header.origin != "exact":
            return Cell({}, "blank")
        if kind not in ("number", "integer"):
            return None
        if self._is_date(text):
            raise fault("formats.date_cell", text=shown(text))
        return (
            self._amount_in_words(header, text)
            or self._chainage(header, text)
            or self._nominal_size(header.fact, text)
            or self._rough_number(header, text, style)
        )

    def _is_date(self, text: str) -> bool:
        """As Excel shows a number that it took for a date: 01.02.2026, 01.фев, May-50."""
        parts = re.split(r"[./-]", text)
        words = [part for part in parts if not part.isdecimal()]
        by_month = len(parts) > 1 and len(words) == 1 and fold(words[0]) in self.words.months
        return by_month or bool(_WHOLE_DATE.fullmatch(text))

    def _word(self, name: str, text: str, style: CellStyle) -> Cell | None:
        fact, phrases, amount = self.facts[name], self.phrases, self.quantity(name).amount
        if amount and phrases.says("traces", text):
            return Cell({name: True}, "traces")
        if amount and phrases.says("not_detected", text):
            return Cell({name: False}, "not_detected")
        if amount in self.facts and style.typed and any(map(str.isdigit, text)):
            return self.read(Header(amount), text, style)
        meaning = phrases.meaning(name, text)
        if meaning is None and style.typed:
            meaning = phrases.despite_slip(fact, text)
        if meaning is not None:
            return Cell({name: meaning == "yes" if fact.type == "flag" else meaning})
        return Cell({}, "unknown_word") if phrases.is_open(name) and not style.typed else None

    def _amount_in_words(self, header: Header, text: str) -> Cell | None:
        name, phrases = header.fact, self.phrases
        quantity, flag = self.quantity(name), self.words.flag(text)
        undetected = phrases.says("not_detected", text)
        if quantity.absent and (undetected or flag is False):
            return Cell({name: 0.0}, "not_detected" if undetected else "")
        if quantity.flag in self.facts and (flag or phrases.says("traces", text)):
            return Cell({quantity.flag: True}, "" if flag else "traces")
        return Cell({}, "blank") if undetected else None

    def _nominal_size(self, name: str, text: str) -> Cell | None:
        size = self.phrases.nominal_size(text)
        outer = self.phrases.outer_diameter(size) if name == OUTER else None
        if not (outer or (size and name == NOMINAL)):
            return None
        values = self._number(Header(name), str(outer or size), CellStyle("."))
        return Cell(values, "nominal" if outer else "")

    def _rough_number(self, header: Header, text: str, style: CellStyle) -> Cell | None:
        """A number in words, a power of ten, a bound or a range."""
        name, quantity = header.fact, self.quantity(header.fact)
        sign, ends = self.phrases.bounds(self.phrases.count(text) or text)
        if ends in ([], [text]):
            return None
        read = [self._number(header, end, style) for end in ends]
        if sign == "less_than" and quantity.flag:
            return Cell({name: 0.0}, "undetected_below")
        if safe := {"less_than": "high", "more_than": "low"}.get(sign):
            # A bound is taken only where it errs on the safe side, or shows a substance present.
            return Cell(read[0], "bound") if quantity.worse == safe or quantity.flag else None
        if len(read) == 1:
            return Cell(read[0])
        low, high = (each.get(name) for each in read)
        if not (isinstance(low, float) and isinstance(high, float) and low < high):
            return None
        if quantity.worse:
            return Cell(read[quantity.worse == "high"], f"range_{quantity.worse}")
        return Cell({name: (low + high) / 2}, "range_middle") if quantity.middle else None

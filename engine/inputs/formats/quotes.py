"""The rows of a text table, whose quotation marks may be ditto marks or inches."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator

from ...common import limits
from ...common.errors import Place, fault
from .grid import check_size


def csv_rows(text: str, delimiter: str, strict: bool) -> Iterator[list[str]]:
    return csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=strict)


class Records:
    """Every line of the text ends in one of `rows`.

    A quoted cell runs over several lines only if those do not look like rows themselves.
    `doubtful` numbers the rows where it is hard to tell.
    """

    def __init__(self, text: str, name: str, delimiter: str) -> None:
        self.name, self.delimiter = name, delimiter
        self.rows: list[list[str]] = []
        self.doubtful: list[int] = []
        self._lines = text.removesuffix("\n").split("\n")
        plain = (line for line in self._lines[:1_000] if '"' not in line and delimiter in line)
        self._widths = Counter(line.count(delimiter) + 1 for line in plain)
        mark = re.escape(delimiter)
        self._lone = re.compile(rf'(?:^|{mark}) *" *(?={mark}|$)')
        quoted = r' *"(?:[^"]|"")*+'
        cell = rf'(?:{quoted}"[^{mark}]*+|(?! *")[^{mark}]*+)'
        self._opens = re.compile(rf"(?:{cell}{mark})*+{quoted}")  # a line that ends inside quotes
        self._closes = re.compile(rf'(?:[^"]|"")*+" *(?:{mark}|$)')
        try:
            self._read()
        except csv.Error:
            place = Place(name, len(self.rows) + 1)
            raise fault("inputs.cell_size", place, limit=limits.CELL_CHARACTERS) from None

    def _read(self) -> None:
        at = widest = 0
        while at < len(self._lines):
            line, taken = self._lines[at], 1
            if '"' in line:
                row, taken = self._quoted(at)
                self._widths[len(row)] += 1
            else:
                row = line.split(self.delimiter, limits.TABLE_COLUMNS)
                row = [cell.lstrip(" ") for cell in row] if " " in line else row
            if len(row) > widest:
                widest = len(row)
                check_size(self.name, len(self._lines), widest)
            self.rows.append(row)
            at += taken

    def _quoted(self, at: int) -> tuple[list[str], int]:
        """The row that starts at a line, and how many lines it takes."""
        line = self._lines[at]
        ditto = bool(self._lone.search(line))
        if not self._opens.fullmatch(line):
            row = self._cells(line)
            if ditto and not self._is_sound(line):
                return self._split(line), 1
            if ditto and len(row) < self._width() == len(self._split(line)):
                return self._split(line), 1  # two ditto marks, not a quoted delimiter
            return row, 1
        end = self._end(at)
        lines = self._lines[at : (end or at) + 1]
        widths = [each.count(self.delimiter) + 1 for each in lines]
        like_rows = sum(width >= self._width() for width in widths) > 1
        inch = set(widths) == {self._width()} and re.match(r'[^"]*\d"', lines[-1])
        if end is None and not ditto:
            raise fault("inputs.open_quote", Place(self.name, len(self.rows) + 1))
        if end is None or (like_rows and (ditto or inch) and self.rows):
            if not ditto:
                self.doubtful.append(len(self.rows) + 1)
            return self._split(line), 1
        if self.rows and any(self.delimiter in each.split('"')[0] for each in lines[1:]):
            self.doubtful.append(len(self.rows) + 1)
        return self._cells("\n".join(lines)), len(lines)

    def _end(self, at: int) -> int | None:
        """The line where the cells opened at this one are closed, as CSV closes them."""
        size = 0
        for index in range(at + 1, len(self._lines)):
            line = self._lines[index]
            if '"' in line.replace('""', ""):
                if not self._closes.match(line):
                    return None
                if not self._opens.fullmatch(f'"{line}'):
                    return index
                size = 0
            size += len(line) + 1
            if size > 4 * limits.CELL_CHARACTERS:
                break
        return None

    def _is_sound(self, line: str) -> bool:
        try:
            return bool(next(csv_rows(line, self.delimiter, strict=True)))
        except csv.Error:
            return False

    def _width(self) -> int:
        return max(self._widths, key=self._widths.__getitem__, default=1)

    def _cells(self, text: str) -> list[str]:
        return next(csv_rows(text, self.delimiter, strict=False), [])

    def _split(self, line: str) -> list[str]:
        """A line by itself, where a mark that opens no whole cell is plain text."""
        mark = re.escape(self.delimiter)
        whole = rf'"(?! *(?:{mark}|$))((?:[^"]|"")*)" *(?={mark}|$)'
        cells = re.findall(rf"(?:^|{mark}) *(?:{whole}|([^{mark}]*))", f" {line}")
        return [plain or quoted.replace('""', '"') for quoted, plain in cells]

"""Excel 97–2003 workbooks, through xlrd."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from ....common.errors import fault
from ..number_formats import BUILT_IN, GENERAL
from .sheet import SheetCells, TextRun

_SUPERSCRIPT = 1
_STRING_TABLE, _STRING_CELL = 0xFC, 0xFD  # the records SST and LABELSST


def read_xls(raw: bytes, name: str) -> Iterator[SheetCells]:
    try:
        book = _open(raw, name)
    except (AssertionError, IndexError, struct.error):
        book = _open(raw := _with_strings_recounted(raw), name)
    # Files older than Excel 97 often name no code page; Russian ones are the likeliest here.
    if book.biff_version < 80 and book.codepage is None:
        book = _open(raw, name, encoding_override="cp1251")
    for source in book.sheets():
        sheet = SheetCells(name, source.name, bool(source.visibility), bool(book.datemode))
        sheet.merged = [(a + 1, c, b, d - 1) for a, b, c, d in source.merged_cells]
        sheet.hidden_rows = [range(r + 1, r + 2) for r, i in source.rowinfo_map.items() if i.hidden]
        sheet.hidden_columns = [range(c, c + 1) for c, i in source.colinfo_map.items() if i.hidden]
        _read_cells(book, source, sheet)
        yield sheet


def _open(raw: bytes, name: str, **options: str) -> Any:
    try:
        return xlrd.open_workbook(
            file_contents=raw,
            formatting_info=True,
            ragged_rows=True,
            ignore_workbook_corruption=True,  # 1C's files break a rule that Excel does not check
            logfile=io.StringIO(),
            **options,
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise fault("formats.password", name) from None
        if "find workbook" in str(error):
            raise fault("inputs.binary", name) from None
        raise


def _with_strings_recounted(raw: bytes) -> bytes:
    """The workbook's records, with the count of shared strings set to what its cells use.

    Some exporters state a wrong count. Excel does not mind, but xlrd fails.
    """
    container = CompDoc(raw, logfile=io.StringIO(), ignore_workbook_corruption=True)
    records = bytearray(container.get_named_stream("Workbook"))
    start, tables, used = 0, [], 0
    while start + 4 <= len(records):
        kind, size = struct.unpack_from("<HH", records, start)
        if kind == _STRING_TABLE:
            tables.append(start)
        elif kind == _STRING_CELL:
            used = max(used, struct.unpack_from("<I", records, start + 10)[0] + 1)
        start += 4 + size
    struct.pack_into("<I", records, tables[0] + 8, used)
    return bytes(records)


def _read_cells(book: Any, source: Any, sheet: SheetCells) -> None:
    # A file may give the number of a built-in format to one of its own.
    codes = BUILT_IN | {each.format_key: each.format_str for each in book.format_list}
    fonts = {
        i: (bool(f.struck_out), f.escapement == _SUPERSCRIPT) for i, f in enumerate(book.font_list)
    }
    for row in range(source.nrows):
        for column, cell in enumerate(source.row(row)):
            if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                continue
            style = book.xf_list[cell.xf_index]
            struck = fonts.get(style.font_index, (False, False))[0]
            if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                code = codes.get(style.format_key) or GENERAL
                sheet.add(row + 1, column, repr(cell.value), code, struck)
            elif changes := source.rich_text_runlist_map.get((row, column)):
                starts = [(0, style.font_index), *changes]
                ends = [start for start, _ in changes] + [None]
                runs = (
                    TextRun(cell.value[start:end], *fonts.get(font, ()))
                    for (start, font), end in zip(starts, ends, strict=True)
                )
                sheet.add_runs(row + 1, column, runs)
            else:
                sheet.add(row + 1, column, _text(cell), struck=struck)


def _text(cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "yes" if cell.value else "no"
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    return str(cell.value)

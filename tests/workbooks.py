"""Small tables, written as text, saved in each format."""

import io
import json
from datetime import datetime

import xlwt
from openpyxl import Workbook
from openpyxl.utils.cell import range_boundaries

from advisor.batch import run_batch


def list_cells(text):
    """Yield row, column, value and number format. `7.5~0 "hp"` is a number with a format."""
    for row, line in enumerate(text.split("\n")):
        for column, cell in enumerate(line.split(",")):
            value, _, number_format = cell.replace("¸", ",").partition("~")
            if value[4:5] == "-" and value[:4].isdigit():
                yield row, column, datetime.fromisoformat(value), "yyyy-mm-dd"
            elif value:
                is_number = value.replace(".", "", 1).isdigit()
                yield row, column, float(value) if is_number else value, number_format or "General"


def xlsx(merged=(), **sheets):
    book, file = Workbook(), io.BytesIO()
    book.remove(book.active)
    for title, text in sheets.items():
        sheet = book.create_sheet(title)
        for row, column, value, number_format in list_cells(text):
            sheet.cell(row + 1, column + 1, value).number_format = number_format
        for block in merged:
            sheet.merge_cells(block)
    book.save(file)
    return file.getvalue()


def xls(merged=(), **sheets):
    book, file = xlwt.Workbook(), io.BytesIO()
    for title, text in sheets.items():
        sheet = book.add_sheet(title)
        for row, column, value, number_format in list_cells(text):
            sheet.write(row, column, value, xlwt.easyxf(num_format_str=number_format))
        for left, top, right, bottom in map(range_boundaries, merged):
            sheet.merge(top - 1, bottom - 1, left - 1, right - 1)
    book.save(file)
    return file.getvalue()


def as_text(merged=(), **sheets):
    return "".join(sheets.values()).encode()


def answers(data, **settings):
    return json.loads(run_batch(data, "plant", "json", **settings).data)

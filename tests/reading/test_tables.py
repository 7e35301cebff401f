import io
import os
import re
import zipfile
from datetime import datetime, time

import pytest
from openpyxl import Workbook

from advisor.errors import InputError
from advisor.files import sheets, tables
from advisor.files.cells import simplify_key
from advisor.files.choices import TableChoices
from advisor.files.headings import Headings
from advisor.files.tables import open_tables, stream_rows
from advisor.reading.quantities import split_number


def make_headings(names):
    return Headings(lambda text: simplify_key(re.split(r"[(\[]", text)[0]) in names, " or ".join(names))


HEADINGS = make_headings(["power", "speed", "chain"])
CLEAN = [{"tag": "Séchoir", "power": "7.5", "chain": '1/2"'}, {"tag": "B", "power": "3", "chain": "40"}]


def rows(data, **settings):
    return list(
        open_tables(data.encode() if isinstance(data, str) else data, "t", HEADINGS, TableChoices(**settings))
    )


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def sheet(*lines):
    book = Workbook()
    for line in lines:
        book.active.append(line)
    return book


def patched(data, old, new):
    source, file = zipfile.ZipFile(io.BytesIO(data)), io.BytesIO()
    assert any(old in source.read(name) for name in source.namelist())
    with zipfile.ZipFile(file, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name).replace(old, new))
    return file.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_any_saving_gives_the_clean_table(encoding, delimiter, ending):
    text = (
        'sep=|\nPower||\n\n tag | power|chain \nSéchoir| 7.5 |1/2"\n||\ntag|power|chain\n"B" |3|="40"\n\x1a'
    )
    found = rows(text.replace("|", delimiter).replace("\n", ending).encode(encoding))
    assert [(row.line, row.cells, row.fault) for row in found] == [(5, CLEAN[0], ""), (8, CLEAN[1], "")]


@pytest.mark.parametrize(
    ("other", "written", "value"),
    [
        ("7,5", "1.440", 1440),
        ("7,5", "9,525", 9.525),
        ("7.5", "1.440", 1.44),
        ("7.5", "1,440", 1440),
        ("7", "1.440", 1.44),
    ],
)
def test_the_table_tells_its_decimal_mark(other, written, value):
    number = split_number(rows(f"power;speed;version\n1;{written};1.2\n{other};1;3,4")[0].cells["speed"])
    assert number.value == value
    assert number.other_reading is not None


@pytest.mark.parametrize(
    ("line", "says"),
    [("A,7,5,1440,x", "5 cells"), ("A,7,5,1440,", "5 cells"), ('"A,7.5,1440,', "quotation mark")],
)
def test_a_shifted_row_is_faulted_alone(line, says):
    found = rows(f'tag,power,speed,note\nZ,1,2,\n{line}\nB,3,960,\nC,4,720,5"\n')
    assert says in found[1].fault
    assert [row.cells["tag"] for row in found if not row.fault] == ["Z", "B", "C"]


def test_a_short_row_is_told():
    assert "speed taken as empty" in rows("tag,power,speed\nA,1440\n")[0].notice


def test_a_cell_may_span_lines():
    found = rows('note,power,speed\n"one,\ntwo",1,2\nx,3,4')
    assert [(row.line, row.cells["note"]) for row in found] == [(2, "one,\ntwo"), (4, "x")]


def test_rows_under_another_header_are_not_read_by_the_first():
    found = rows("power,speed\n5,960\nspeed,power\n1440,7\n")
    assert [bool(row.fault) for row in found] == [False, True, True]


def test_own_columns_may_repeat():
    assert list(rows("note,power,note\na,1,b")[0].cells.values()) == ["a", "1", "b"]


@pytest.mark.parametrize(
    ("data", "says"),
    [
        (b"", "is empty"),
        (b"a,b\n1,2", "no header row"),
        (b"power,speed,power\n1,2,3", "given twice"),
        (b"power" + b",x" * 600, "limit of 500"),
        (b"power\n" + b"1" * 200_000, "limit of 100000"),
        (b"power\n" + b"1\n" * 600_000, "limit of 500000"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", r"\.xls"),
        (b"PK\x03\x04 cut short", "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusal_names_the_cause(data, says):
    with pytest.raises(InputError, match=says):
        rows(data)


def test_limits_of_a_workbook(monkeypatch):
    data = saved(sheet(["power"], [1], [2], [3]))
    monkeypatch.setattr(tables, "MAX_ROWS", 2)
    with pytest.raises(InputError, match="more rows"):
        rows(data)
    monkeypatch.setattr(sheets, "MAX_UNPACKED_BYTES", 1000)
    with pytest.raises(InputError, match="unpacks"):
        rows(data)


def test_a_stated_code_page():
    assert rows("tag;power\nŘetěz;1".encode("cp1250"), encoding="cp1250")[0].cells["tag"] == "Řetěz"
    with pytest.raises(InputError, match="unknown encoding"):
        rows("power\n1", encoding="hex")


def test_a_stream_gives_each_row_as_it_arrives():
    reading, writing = os.pipe()
    with os.fdopen(reading, "rb") as source, os.fdopen(writing, "wb", buffering=0) as sink:
        sink.write(b"Log\npower;speed\n1;2\n")
        stream = stream_rows(source, "pipe", HEADINGS)
        assert next(stream).cells == {"power": "1", "speed": "2"}
        sink.write(b"3;4\n")
        assert next(stream).line == 4


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (0.03, "0.0%", "3%"),
        (3, '0"%"', "3 %"),
        (10, '0.0 "hp"', "10 hp"),
        (15.75, '# ?/?\\"', '15.75 "'),
        (7.72, "[$€-407] #,##0.00;[Red]-0.00", "7.72 €"),
        (1440, "#,##0_);(#,##0)", "1440"),
        (7500, '0.0," kW"', "7.5 kW"),
        (7_500_000, '#,##0.0,,\\ "MW"', "7.5 MW"),
        (7500, "#,##0,", "7.5"),
        (7500, '[>=1000]0.0," kW";0" W"', "7.5 kW"),
        (750, '[>=1000]0.0," kW";0" W"', "750 W"),
        (7.46, 'General" hp"', "7.46 hp"),
        (1440, "0.00E+00", "1440"),
        (1440, "#\\ ##0", "1440"),
        (19, '"Z="0', "Z=19"),
        (40, "\\#0", "#40"),
        (40, '0"-2"', "40-2"),
        (402, '00"-"0', "40-2"),
        (8, '00"B-1"', "8B-1"),
        (3, '0":1"', "3:1"),
        (458, "\\Ø0", "458"),
        ("10", '@" hp"', "10 hp"),
        ("P_x000D_\n1", "General", "P\r\n1"),
        (0.1 + 0.2, "General", "0.3"),
        (datetime(1940, 2, 1), "mmm-yy", "1940-02-01"),
        (time(3, 1), "h:mm", "03:01:00"),
        ("=A1*2", "General", "=A1*2"),
        (False, "General", "false"),
    ],
)
def test_a_cell_is_read_as_it_is_shown(value, number_format, text):
    book = sheet(["power"], [value])
    book.active["A2"].number_format = number_format
    assert rows(saved(book))[0].cells == {"power": text}


def test_a_number_in_a_workbook_is_never_in_doubt():
    number = split_number(rows(saved(sheet(["power", "speed"], [1.125, "7,5"])))[0].cells["power"])
    assert (number.value, number.other_reading) == (1.125, None)


def test_a_formula_gives_its_saved_result():
    data = saved(sheet(["power", "speed"], ["=2*3", 1]))
    empty = (
        b"<v></v>"
        if b"<v></v>" in zipfile.ZipFile(io.BytesIO(data)).read("xl/worksheets/sheet1.xml")
        else b"<v />"
    )
    assert rows(patched(data, empty, b"<v>6</v>"))[0].cells["power"] == "6"
    # The zero that a program stores in place of a result.
    assert rows(patched(data, empty, b"<v>0</v>"))[0].cells["power"] == "=2*3"


def test_a_merged_cell_serves_all_its_rows():
    book = sheet(["speed", "power"], [1, 5], [2], [3])
    book.active.merge_cells("B2:B3")
    assert [row.cells.get("power") for row in rows(saved(book))] == ["5", "5", None]


def test_a_wrongly_stated_size_loses_no_row():
    assert len(rows(patched(saved(sheet(["power"], [1], [2])), b'ref="A1:A3"', b'ref="A1:A1"'))) == 2


def test_every_sheet_with_the_table_is_read_and_others_are_named():
    book = sheet(["Cover"], ["Power"])
    for title, power in (("North", 1), ("South", 2)):
        for line in ([], [None, "power", "speed"], [None, power, 9]):
            (book[title] if title in book else book.create_sheet(title)).append(line)
    table = open_tables(saved(book), "t", HEADINGS)
    assert [(row.sheet, row.line, row.cells["power"]) for row in table] == [
        ("North", 3, "1"),
        ("South", 3, "2"),
    ]
    assert table.notices == ["t: the sheets 'North' and 'South' were read, not 'Sheet'."]
    assert [row.cells["power"] for row in rows(saved(book), sheets=["south"])] == ["2"]
    with pytest.raises(InputError, match="no sheet 'Sooth'"):
        rows(saved(book), sheets=["North", "Sooth"])


@pytest.mark.parametrize("make", [lambda lines: "\n".join(lines), lambda lines: saved(sheet(*zip(lines)))])
def test_one_row_too_many_is_refused_before_any_is_answered(monkeypatch, make):
    monkeypatch.setattr(tables, "MAX_ROWS", 3)
    assert len(rows(make(["Title", "power", "1", "2", "3"]))) == 3
    data = make(["Title", "power", "1", "2", "3", "4"])
    with pytest.raises(InputError, match="limit of 3"):
        open_tables(data.encode() if isinstance(data, str) else data, "t", HEADINGS)

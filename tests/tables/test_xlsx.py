"""Workbooks."""

import io
import zipfile
from datetime import date, datetime, time

import openpyxl
import pytest
from openpyxl.utils.datetime import MAC_EPOCH

from rulebook.errors import RulebookError
from rulebook.tables.reading import ReadOptions, converters, limits, open_table


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def column(book, kind, **options):
    with open_table(saved(book), ["a"], ReadOptions(**options)) as table:
        convert = converters(table, {0: kind})[0]
        return [(line, convert(cells[0])) for line, cells in table]


@pytest.mark.parametrize(
    ("value", "shown_as", "kind", "expected"),
    [
        (96.125, "0.0", "number", "96.125"),
        (0.00001, "General", "number", "0.00001"),
        (0.0533, "0.00%", "number", "5.33%"),
        (0.05330000000000001, "0.0%", "number", "5.33%"),
        (1, "0%", "number", "100%"),
        (5.33, '0.00"%"', "number", "5.33"),
        (date(2024, 3, 4), "DD/MM/YYYY", "text", "2024-03-04"),
        (datetime(2024, 3, 4), "m/d/yy h:mm", "date", "2024-03-04"),
        (datetime(2024, 3, 4), "m/d/yy h:mm", "datetime", "2024-03-04T00:00:00"),
        (datetime(2024, 3, 4, 14, 5), "m/d/yy", "datetime", "2024-03-04T14:05:00"),
        (time(14, 5), "h:mm", "datetime", "14:05:00"),
        (45355, "General", "date", "2024-03-04"),
        (True, "General", "text", "true"),
        ("=1+1", "General", "number", "=1+1"),
    ],
)
def test_cells(value, shown_as, kind, expected):
    book = workbook(only=[["Title"], [], ["a"], [value]])
    book["only"]["A4"].number_format = shown_as
    assert column(book, kind) == [(4, expected)]


def test_serial_numbers_follow_the_workbooks_calendar():
    book = workbook(only=[["a"], [45355 - 1462]])
    book.epoch = MAC_EPOCH
    assert column(book, "date") == [(2, "2024-03-04")]


def test_choosing_a_sheet():
    book = workbook(cover=[["Read me"]], old=[["a"], [1]], new=[["a"], [2]])
    with pytest.raises(RulebookError, match=r"'old', 'new'\. Choose one with --sheet"):
        column(book, "number")
    with pytest.raises(RulebookError, match="Did you mean 'new'"):
        column(book, "number", sheet="news")
    assert column(book, "number", sheet="OLD") == [(2, "1")]
    book["old"].sheet_state = "hidden"
    assert column(book, "number") == [(2, "2")]


def test_a_workbook_that_unpacks_too_far_is_refused():
    file = io.BytesIO(saved(workbook(only=[["a"]])))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("padding", bytes(limits.FILE_BYTES))
    with pytest.raises(RulebookError, match="unpacks to") as caught, open_table(file.getvalue()):
        pass
    assert caught.value.code == "limit"


def test_formulas_give_their_saved_results():
    written = saved(workbook(only=[["a", "b", "c"], ["=1+1", '=""', "=2+2"]]))
    edits = {b"<f>1+1</f><v />": b"<f>1+1</f><v>2</v>", b'<c r="B2">': b'<c r="B2" t="str">'}
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(written)) as source, zipfile.ZipFile(file, "w") as copy:
        for name in source.namelist():
            part = source.read(name).replace(b"<v></v>", b"<v />").replace(b"<v/>", b"<v />")
            for old, new in edits.items():
                part = part.replace(old, new)
            copy.writestr(name, part)
    with open_table(file.getvalue()) as table:
        assert list(table) == [(2, ["2", "", "=2+2"])]

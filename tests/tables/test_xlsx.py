"""Workbooks."""

import io
import struct
import zipfile
from datetime import date, datetime, time

import openpyxl
import pytest
import xlsxwriter
import xlwt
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


def scripted(write, calculation="auto"):
    """A workbook from a library that can't calculate, and stores 0 for each formula."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        book.set_calc_mode(calculation)
        sheet = book.add_worksheet()
        sheet.write("A1", "a")
        write(sheet, book)
    return file.getvalue()


def outcomes(content, kind="number"):
    def outcome(cell):
        try:
            return convert(cell)
        except RulebookError as error:
            return "uncalculated" if "never calculated" in error.message else error

    with open_table(content, ["a"]) as table:
        convert = converters(table, {0: kind})[0]
        return [outcome(cells[0]) for _, cells in table]


@pytest.mark.parametrize("kind", ["number", "date", "text"])
def test_a_formula_with_no_result_is_refused(kind):
    assert outcomes(saved(workbook(only=[["a"], ["=1+1"]])), kind) == ["uncalculated"]


@pytest.mark.parametrize("calculation", ["auto", "manual"])
def test_a_zero_that_holds_a_formulas_place_is_refused(calculation):
    def write(sheet, book):
        sheet.write("A2", 0)
        sheet.write_formula("A3", "=95+1")
        sheet.write_formula("A4", "=95+1", None, 96)
        sheet.write_formula("A5", "=TODAY()", book.add_format({"num_format": "yyyy-mm-dd"}))
        sheet.write_array_formula("A6:A7", "{=A2:A3+1}")
        sheet.write("A8", 0)

    refused = "uncalculated"
    assert outcomes(scripted(write, calculation)) == ["0", refused, "96", refused, refused, refused, "0"]


def test_a_zero_that_was_calculated_is_read():
    written, file = scripted(lambda sheet, _: sheet.write_formula("A2", "=1-1")), io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(written)) as source, zipfile.ZipFile(file, "w") as copy:
        for name in source.namelist():
            copy.writestr(name, source.read(name).replace(b' fullCalcOnLoad="1"', b""))
    assert outcomes(file.getvalue()) == ["0"]


@pytest.mark.parametrize(
    ("value", "shown_as", "kind", "expected"),
    [
        (96.125, "0.0", "number", "96.125"),
        (10, "General", "text", "10"),
        (0.0533, "0.00%", "number", "5.33%"),
        (date(2024, 3, 4), "DD/MM/YYYY", "text", "2024-03-04"),
        (datetime(2024, 3, 4, 14, 5), "m/d/yy h:mm", "date", "2024-03-04T14:05:00"),
        (time(14, 5), "h:mm", "text", "14:05:00"),
        (True, "General", "text", "true"),
        ("café", "General", "text", "café"),
    ],
)
@pytest.mark.parametrize("from_1904", [False, True])
def test_cells_of_an_old_workbook(value, shown_as, kind, expected, from_1904):
    book = xlwt.Workbook()
    book.dates_1904 = from_1904
    book.add_sheet("cover").write(0, 0, "Read me")
    sheet = book.add_sheet("data")
    sheet.write(1, 0, "a")
    sheet.write(2, 0, value, xlwt.easyxf(num_format_str=shown_as))
    assert outcomes(saved(book), kind) == [expected]


@pytest.mark.parametrize(
    ("result", "flags", "expected"),
    [(None, 0, "uncalculated"), (0, 2, "uncalculated"), (0, 0, "0"), (96.5, 2, "96.5")],
)
def test_formulas_of_an_old_workbook(result, flags, expected):
    book = xlwt.Workbook()
    book.add_sheet("cover").write(1, 0, "Read me")
    sheet = book.add_sheet("data")
    sheet.write(0, 0, "a")
    sheet.write(1, 0, xlwt.Formula("95+1.5"))
    content, as_written = saved(book), struct.pack("<QH", 0xFFFF000000000003, 0)
    assert content.count(as_written) == 1
    if result is not None:
        content = content.replace(as_written, struct.pack("<dH", result, flags))
    assert outcomes(content) == [expected]

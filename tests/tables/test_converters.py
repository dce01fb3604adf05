"""Cells to canonical text, and the evidence that decides a column's conventions."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.errors import RulebookError
from rulebook.tables.reading import ReadOptions, converters, open_table
from rulebook.tables.reading.conventions import decimal_marks


def convert(kind, *rows, delimiter="\t", **options):
    """The first cell of the first row. A bar separates a row's cells, which are all of one kind."""
    content = "\n".join(["a|b", *rows]).replace("|", delimiter).encode()
    with open_table(content, ["a", "b"], ReadOptions(**options)) as table:
        return converters(table, {0: kind, 1: kind})[0](next(iter(table))[1][0])


@pytest.mark.parametrize(
    "cell",
    [
        *["2024/03/04", "2024.3.4", "20240304", "4-Mar-2024", "04MAR24", "March 4, 2024", "Mon, 4th March 2024"],
        *["2024-Mar-04", "2024-03-04 00:00:00", "2024-03-04T00:00:00.000Z", "Mar 4 2024 12:00AM", "45355", "45355.0"],
        "\u200e2024\u201103\u201104\xa0",
    ],
)
def test_date_spellings(cell):
    assert convert("date", cell) == "2024-03-04"


@pytest.mark.parametrize(
    ("kind", "cell", "expected"),
    [
        ("datetime", "3/13/2024 2:05 PM", "2024-03-13T14:05:00"),
        ("datetime", "2024-03-04 00:00", "2024-03-04T00:00:00"),
        ("datetime", "2024-03-04 09:30:10.250-0600", "2024-03-04T09:30:10.25-06:00"),
        ("datetime", "45355.75", "2024-03-04T18:00:00"),
        ("date", "2024-03-04 23:00Z", "2024-03-04T23:00:00+00:00"),
        ("date", "03/03/99", "1999-03-03"),
        ("number", "5,33\xa0%", "5.33%"),
        ("number", "\u22120.50", "-0.50"),
        ("number", "(1,234.50)", "-1234.50"),
        ("number", "1.234.567,8", "1234567.8"),
        ("number", "1\u202f234", "1234"),
        ("number", "+.5", "0.5"),
        ("number", "0,125", "0.125"),
        ("number", "2.5E-03", "0.0025"),
        ("number", "96.125", "96.125"),
    ],
)
def test_canonical_text(kind, cell, expected):
    assert convert(kind, cell) == expected


@pytest.mark.parametrize(
    ("kind", "cell"),
    [
        *(("number", cell) for cell in ["100-205", "100'205", "100-", "1/64", "5²", "1,2,3", "$25", "1e999", "(-5)"]),
        *(("date", cell) for cell in ["31/31/2024", "Mar 2024", "March 24", "2024", "30-Feb-2024", "2024-03-04 25:00"]),
        ("datetime", "14:00"),
    ],
)
def test_what_is_not_recognised_is_left(kind, cell):
    assert convert(kind, cell) == cell


@pytest.mark.parametrize(
    ("kind", "rows", "delimiter", "expected"),
    [
        ("date", ["03/04/2024"] * 5000 + ["13/04/2024"], "\t", "2024-04-03"),
        ("date", ["03/04/2024|04/13/2024"], "\t", "2024-03-04"),
        ("date", ["04.03.2024"], ";", "2024-03-04"),
        ("number", ["96,125", "96,5"], "\t", "96.125"),
        ("number", ["1,234", "2,000.5"], "\t", "1234"),
        ("number", ["1,234|0.04"], "\t", "1234"),
        ("number", ["1.500|0,04"], ";", "1500"),
        ("number", ["96.125", "96.5"], ";", "96.125"),
    ],
)
def test_evidence_decides(kind, rows, delimiter, expected):
    assert convert(kind, *rows, delimiter=delimiter) == expected


@pytest.mark.parametrize(
    ("kind", "rows", "delimiter", "cause"),
    [
        ("date", ["04.03.2024"], "\t", "--date-order"),
        ("date", ["13/04/2024", "04/13/2024"], "\t", "mixes dmy .* line 2.* mdy .* line 3"),
        ("date", ["24/03/04", "24/03/05"], "\t", "year may come first"),
        ("number", ["1,234"], "\t", r"1234 \(decimal point\) or 1.234 \(decimal comma\).*--decimal"),
        ("number", ["1.234"], ";", "--decimal"),
        ("number", ["5,315", "5.33"], "\t", "mixes"),
        ("number", ["96.125", "96,5"], ";", "mixes"),
        ("number", ["96.125|0,04"], "\t", "another column"),
    ],
)
def test_doubt_is_refused(kind, rows, delimiter, cause):
    with pytest.raises(RulebookError, match=cause):
        convert(kind, *rows, delimiter=delimiter)


def test_a_flag_decides_and_is_held_to():
    assert convert("number", "1.234", decimal="comma") == "1234"
    with pytest.raises(RulebookError, match="not a number with a decimal comma"):
        convert("number", "5.33", decimal="comma")
    with pytest.raises(RulebookError, match="not a date in the order mdy"):
        convert("date", "13/04/2024", date_order="mdy")


@given(
    st.lists(st.sampled_from(["96.125", "5.33", "1.234.567", "1,234", "5,33", "5\uff0c33", "1 234", "x"]), min_size=1),
    st.sampled_from(",;\t|"),
)
def test_the_quick_look_for_a_decimal_comma_agrees_with_the_full_scan(cells, delimiter):
    lines = "".join(f'"{cell}"{delimiter}1\n' if delimiter in cell else f"{cell}{delimiter}1\n" for cell in cells)
    with open_table(f"a{delimiter}b\n{lines}".encode(), ["a", "b"]) as table:
        quick = decimal_marks(table, [0, 1])
        table.has_only_points = lambda: False
        assert quick == decimal_marks(table, [0, 1])

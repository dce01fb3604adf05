"""Whatever the bytes, the reader gives well-formed rows or a RulebookError."""

import csv
import io
import zipfile
from datetime import date

import openpyxl
from hypothesis import given, settings
from hypothesis import strategies as st

from rulebook import File
from rulebook.errors import RulebookError
from rulebook.tables.reading import ReadOptions, open_table, read_input

COLUMNS = [("date", "date", ["date"]), ("rate", "number", ["rate"])]
PIECES = [
    *["date", "rate", "kind", "date,rate\n", "date;rate\n", "sep=", "Total", '{"date":', ',"rate":', "null", "\\ud800"],
    *[
        "2024-03-04",
        "03/04/24",
        "13.04.2024",
        "0000",
        "45355",
        "Mar",
        " 12:00",
        "PM",
        "1,234",
        "5.33",
        "e9",
        "²",
        "\u0663",
    ],
    *["</date>", "</b>", "</a>", '<b rate="1"/>', "&x;", "}]"],
    *',;\t|"\n\r\0 #%()-.:{}[]\ufeff\xa0\x1a',
]
texts = st.lists(st.sampled_from(PIECES), max_size=25).map("".join)
files = st.builds(
    lambda start, text, encoding, noise: (start + text).encode(encoding, "replace") + noise,
    st.sampled_from(
        [
            "",
            "date,rate\n",
            "date;rate;kind\n",
            '{"date":1,"rate":2}\n',
            '[{"date":1}',
            '{"a":[{"rate":2',
            "<a><b><date>",
        ]
    ),
    texts,
    st.sampled_from(["utf-8", "utf-8", "utf-16", "utf-16-be", "cp1252"]),
    st.just(b"") | st.binary(max_size=4),
)
options = st.just(ReadOptions()) | st.builds(
    ReadOptions,
    date_order=st.sampled_from([None, "mdy", "dmy"]),
    decimal=st.sampled_from([None, "point", "comma"]),
    encoding=st.sampled_from([None, "utf-16", "utf-32", "cp932", "idna", "punycode", "utf-7"]),
    delimiter=st.sampled_from([None, " ", "\\", "]"]),
    format=st.sampled_from([None, None, "csv", "tsv", "jsonl", "json", "xml", "xlsx", "xls", "parquet"]),
)
quick = settings(derandomize=True, max_examples=300, deadline=None, database=None)


def assert_rows_or_refusal(content, options):
    try:
        rows = read_input(File("f", content, *options), COLUMNS, {"kind": "rate"}, "rates").rows
    except RulebookError as error:
        assert error.code in ("bad_input", "limit")
    else:
        assert all(len(cells) == 2 for _, cells in rows)
        lines = [int(where.split()[-1]) for where, _ in rows]
        assert lines == sorted(set(lines))


@quick
@given(files, options)
def test_text_files(content, options):
    assert_rows_or_refusal(content, options)


@settings(quick, max_examples=60)
@given(st.data())
def test_damaged_workbooks(data):
    book, whole, damaged = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    book.active.append(["date", "rate"])
    book.active.append([date(2024, 3, 4), 5.31])
    book.save(whole)
    target = data.draw(st.sampled_from(["xl/worksheets/sheet1.xml", "xl/styles.xml", "xl/workbook.xml"]))
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(damaged, "w") as copy:
        for name in source.namelist():
            part = source.read(name)
            if name == target:
                at = data.draw(st.integers(0, len(part)))
                part = part[:at] + data.draw(st.sampled_from([b"", b"9", b"-", b"x"])) + part[at + 1 :]
            copy.writestr(name, part)
    assert_rows_or_refusal(damaged.getvalue(), ReadOptions())


@quick
@given(st.lists(st.lists(st.text('x1,;|\t"\r\né', max_size=6).map("v{}".format), min_size=2, max_size=2), max_size=6))
def test_what_the_csv_module_writes_comes_back(rows):
    file = io.StringIO()
    csv.writer(file).writerows([["a", "b"], *rows])
    with open_table(file.getvalue().encode(), ["a", "b"]) as table:
        assert [cells for _, cells in table] == rows

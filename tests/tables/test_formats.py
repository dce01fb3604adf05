"""Packed files, Parquet, JSON and XML give the rows of the plain file; what is not read is named."""

import bz2
import gzip
import io
import json
import lzma
import pickle
import tarfile
import tracemalloc
import zipfile
from datetime import date
from decimal import Decimal

import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.feather
import pyarrow.parquet
import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook import File, RulebookError
from rulebook.tables.reading import MalformedRow, converters, limits, open_table, read_input

COLUMNS = [("date", "date", ["date", "effective date"]), ("rate", "number", ["rate", "value", "percent rate"])]
CLEAN = b"date,rate\n2024-03-04,5.31\n2024-03-13,5.3\n"
VALUES = [("2024-03-04", "5.31"), ("2024-03-13", "5.3")]
RECORDS = [{"date": "2024-03-04", "rate": 5.31}, {"date": "2024-03-13", "rate": 5.3}]
ELEMENTS = "".join(
    f"<r><effectiveDate>{day}</effectiveDate><percentRate>{rate}</percentRate></r>\n" for day, rate in VALUES
)
ATTRIBUTES = "".join(f'<observation date="{day}" value="{rate}"/>' for day, rate in VALUES)


def written(write):
    file = io.BytesIO()
    write(file)
    return file.getvalue()


def parquet(**columns):
    return written(lambda file: pyarrow.parquet.write_table(pa.table(columns), file))


def zipped(*members):
    def write(file):
        with zipfile.ZipFile(file, "w") as archive:
            for member in members:
                archive.writestr(member, CLEAN)

    return written(write)


def tarred(file):
    with tarfile.open(fileobj=file, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("rates.csv"))


def values(content, **options):
    content = content.encode() if isinstance(content, str) else content
    return [row for _, row in read_input(File("f", content, **options), COLUMNS, {"type": "SOFR"}, "rates").rows]


def refusal(content, code="bad_input", **options):
    with pytest.raises(RulebookError) as caught:
        values(content, **options)
    assert caught.value.code == code
    return caught.value.message


def rows_of(content):
    with open_table(content, ["a"]) as table:
        return [cells for _, cells in table]


SAME = {
    "gzip": gzip.compress(CLEAN),
    "gzip in two members": gzip.compress(CLEAN[:15]) + gzip.compress(CLEAN[15:]),
    "gzip of utf-16 json": gzip.compress(json.dumps(RECORDS).encode("utf-16")),
    "array": json.dumps(RECORDS),
    "indented array": json.dumps(RECORDS, indent=2).replace("\n", "\r\n"),
    "a record a line": "[" + ",\n".join(map(json.dumps, RECORDS)) + "]",
    "wrapped": json.dumps({"count": 2, "observations": RECORDS, "links": [{"next": None}]}),
    "wrapped, a record a line": '{"rates": [\n' + ",\n".join(map(json.dumps, RECORDS)) + "\n]}",
    "wrapped twice": json.dumps({"date": "2025-01-01", "data": {"type": "SOFR", "rate": RECORDS}}, indent=1),
    "mixed types": json.dumps([each | {"type": kind} for each in RECORDS for kind in ("SOFR", "EFFR")]),
    "arrays": json.dumps([["date", "rate"], *VALUES]),
    "arrays with no header": json.dumps(VALUES),
    "elements": f'<?xml version="1.0" encoding="UTF-8"?>\n<refRates>\n{ELEMENTS}</refRates>',
    "elements, deeper": f"\n<a xmlns='urn:x'><made><by>me</by></made><rates>{ELEMENTS}</rates></a>",
    "elements with a prefix": f"<a>{ELEMENTS}</a>".replace("<", "<n:").replace("<n:/", "</n:"),
    "attributes": f'<?xml version="1.0" encoding="UTF-16"?><all units="lin">{ATTRIBUTES}</all>'.encode("utf-16"),
    "parquet": parquet(date=[date(2024, 3, 4), date(2024, 3, 13)], rate=[5.31, 5.3]),
    "parquet of float32": parquet(date=[20240304, 20240313], rate=pa.array([5.31, 5.3], pa.float32())),
    "parquet from pandas": pd.DataFrame(
        {"rate": [5.31, 5.3]}, pd.to_datetime(["2024-03-04", "2024-03-13"])
    ).to_parquet(),
    "parquet from polars": written(pl.DataFrame(RECORDS).write_parquet),
    "an index with no name": CLEAN.removeprefix(b"date"),
    "a title in brackets": b"[Rates]\n" + CLEAN,
    "a title in angle brackets": b"<Rates>\n" + CLEAN,
}


@pytest.mark.parametrize("form", SAME)
def test_reads_like_the_plain_file(form):
    assert values(SAME[form]) == VALUES


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (gzip.compress(CLEAN)[:-9], "f is not a readable gzip file"),
        (SAME["parquet"][:-9], "f is not a readable Parquet file"),
        (
            json.dumps(RECORDS, indent=1)[:-2],
            "line 9: this JSON can't be read: expecting ',' or ']', where the file ends",
        ),
        (json.dumps(RECORDS) + "]", "more after the end"),
        ('[{"date": 1, "rate": 2, "rate": 3}]', "'rate' is repeated"),
        (json.dumps([*RECORDS, 7]), "f, row 3: it is not an object"),
        ("[]", "f has no rows"),
        ('{"refRates": []}', "f has no rows"),
        (json.dumps({"sofr": RECORDS, "effr": RECORDS}), "any of 'sofr', 'effr'. Choose one with --sheet"),
        (json.dumps({"type": "EFFR", "rates": RECORDS}), "no row has 'SOFR' under 'type'. Found: 'EFFR'"),
        (f'<a type="EFFR">{ELEMENTS}</a>', "no row has 'SOFR'"),
        (f'<a><b type="EFFR">{ELEMENTS}</b><b type="SOFR"/></a>', "no row has 'SOFR'"),
        (f"<a>{ELEMENTS}</b>", "line 3: this XML can't be read: mismatched tag"),
        ("<a><r><date>1</date><rate>2</rate></r><r><rate>2</rate><rate>3</rate></r></a>", "row 2: it has 'rate' twice"),
        (f'<!DOCTYPE a [<!ENTITY x "5">]><a>{ELEMENTS}</a>', "entities are not read"),
        (bz2.compress(CLEAN), "f is a bzip2 file"),
        (lzma.compress(CLEAN), "f is an xz file"),
        (written(tarred), "f is a tar archive"),
        (zipped("rates.csv"), "f is a zip archive"),
        (zipped("mimetype", "content.xml"), "(ods)"),
        (zipped("[Content_Types].xml", "xl/workbook.bin"), "(xlsb)"),
        (b"%PDF-1.7\n", "f is a PDF"),
        (pickle.dumps(RECORDS), "f is a Python pickle"),
        (written(lambda file: pyarrow.feather.write_feather(pa.table({"a": [1]}), file)), "(Feather)"),
        ("<!DOCTYPE html>\n<title>Not found</title>", "f is a web page"),
    ],
    # An archive holds the time at which it was made, and each worker must collect the same names.
    ids=lambda each: "bytes" if isinstance(each, bytes) else str(each)[:20],
)
def test_refusals_say_why(content, cause):
    assert cause in refusal(content)


def test_a_field_that_is_nested_is_not_taken_for_an_empty_one():
    content = '<a><r><date>2024-03-04</date><rate unit="%" value="5"/></r></a>'
    assert values(content, sheet="r") == [("2024-03-04", '"(nested)"')]


def test_a_list_is_chosen_by_name():
    assert values(json.dumps({"old": RECORDS[:1], "new": RECORDS}), sheet="new") == VALUES


def test_limits_hold_after_unpacking():
    assert "unpacks to more than" in refusal(gzip.compress(b"\n" * (limits.FILE_BYTES + 1)), "limit")
    assert "a line longer" in refusal(gzip.compress(b"x" * (limits.LINE_LENGTH + 1) + b"\n"), "limit")
    assert "unpacks to more than" in refusal(parquet(date=["x" * 30_000] * 1_000, rate=[1] * 1_000), "limit")
    assert "row 1: a cell is longer" in refusal(parquet(date=["x" * 40_000], rate=[1]), "limit")
    assert "row is longer" in refusal(json.dumps([{"date": "x" * 3 * limits.LINE_LENGTH}]), "limit")
    assert "element is longer" in refusal(f"<a><b>1</b><c>{'x' * 2 * limits.LINE_LENGTH}</c></a>", "limit")
    assert "too deeply" in refusal('{"a": ' * 5_000 + "1" + "}" * 5_000)
    assert "too deeply" in refusal("<a>" * 100 + "</a>" * 100)


def test_a_streamed_gzip_file_is_bounded_too(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 1_000)
    with pytest.raises(RulebookError, match="unpacks to more than"):
        rows_of(gzip.compress(b"a\n" * 1_000_000))


def test_one_object_on_one_line_is_still_json_lines():
    with open_table(b'{"a": 1, "b": [{"c": 2}]}\n', ["a"]) as table:
        assert (table.format, list(table)) == ("jsonl", [(1, ["1", '[{"c": 2}]'])])
    assert rows_of(b'{\n "a": 1,\n "b": [{"c": 2}]\n}') == [["1", '[{"c": 2}]']]


def test_a_bad_item_of_an_array_stays_in_place():
    assert [isinstance(row, MalformedRow) for row in rows_of(b'[{"a": 1}, null, {"a": 2}]')] == [False, True, False]


@given(st.lists(st.text('x"\\,]}é\n', max_size=9).map("v{}".format), min_size=1), st.sampled_from([None, 0, 2]))
def test_what_the_json_module_writes_comes_back(texts, indent):
    content = json.dumps({"rows": [{"a": text} for text in texts]}, indent=indent)
    assert rows_of(content.encode()) == [[text] for text in texts]


def test_a_long_array_on_one_line_is_streamed():
    content = json.dumps([{"a": number, "b": "x" * 2_000} for number in range(10_000)]).encode()
    tracemalloc.start()
    try:
        with open_table(content, ["a"]) as table:
            assert all(cells[0] == str(number - 1) for number, cells in table)
        assert tracemalloc.get_traced_memory()[1] < len(content) * 0.6
    finally:
        tracemalloc.stop()


EVENING = 1_798_414_200 * 10**9  # 2026-12-27 23:30 UTC


@pytest.mark.parametrize(
    ("column", "kind", "expected"),
    [
        (pa.array([EVENING + 1], pa.timestamp("ns")), "date", "2026-12-27T23:30:00.000000001"),
        (pa.array([EVENING + 1], pa.timestamp("ns", "UTC")), "date", "2026-12-27T23:30:00.000000001+00:00"),
        (pa.array([EVENING], pa.timestamp("ns", "America/Chicago")), "date", "2026-12-27T17:30:00-06:00"),
        (pa.array([1_798_329_600], pa.timestamp("s")), "date", "2026-12-27"),
        (pa.array([96.0025], pa.float32()), "number", "96.0025"),
        (pa.array([1e-7]), "number", "0.0000001"),
        (pa.array([1.234]), "number", "1.234"),
        (pa.array([float("nan")]), "number", ""),
        (pa.array([None], pa.string()), "text", ""),
        (pa.array([Decimal("0.00000001")]), "number", "0.00000001"),
        (pa.array([[96.0025]], pa.list_(pa.float32())), "text", "[96.0025]"),
        (pa.array([True]), "text", "true"),
        (pa.array(["x"]).dictionary_encode(), "text", "x"),
        (pa.array([[date(2024, 3, 4)]]), "text", '["2024-03-04"]'),
        (pa.array([{"x": 1.5, "y": "z"}]), "text", '{"x": 1.5, "y": "z"}'),
    ],
)
def test_parquet_cells(column, kind, expected):
    with open_table(parquet(a=column, b=[1]), ["a"]) as table:
        assert [converters(table, {0: kind})[0](cells[0]) for _, cells in table] == [expected]


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("2026-12-27 18:00:00", "2026-12-27T18:00:00"),
        ("2026-12-27T23:30:00.123456789Z", "2026-12-27T23:30:00.123456789+00:00"),
        ("2026-12-27 00:00:00.000000001-0600", "2026-12-27T00:00:00.000000001-06:00"),
        ("20261227-23:30:00.120", "2026-12-27T23:30:00.12"),
        ("12/27/2026 6:00 PM", "2026-12-27T18:00:00"),
    ],
)
def test_a_timestamp_in_a_date_column_keeps_its_time(cell, expected):
    assert values(f"date,rate\n{cell},1") == [(expected, "1")]

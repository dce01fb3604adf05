"""Epoch times, and offsets at midnight. `date -u -d @1710945000` prints 14:30 on 20 March 2024."""

import csv
import io
from datetime import date
from decimal import Decimal

import numpy as np
import pandas as pd
import polars as pl
import pytest
from click.testing import CliRunner

import rulebook
from rulebook.frontends.cli.batch import command
from rulebook.tables.reading import converters, open_table
from rulebook.tables.reading.epochs import from_epoch

BOOK = rulebook.load()


def read(text, kind):
    with open_table(f"at;other\n{text};x\n".encode(), ["at"]) as table:
        return converters(table, {0: kind})[0](text)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("1710945000", "2024-03-20T14:30:00+00:00"),
        ("1710945000.25", "2024-03-20T14:30:00.25+00:00"),
        ("1710945000123", "2024-03-20T14:30:00.123+00:00"),
        ("1710945000123456", "2024-03-20T14:30:00.123456+00:00"),
        ("1710945000000000001", "2024-03-20T14:30:00.000000001+00:00"),
        ("1710892800000", "2024-03-20T00:00:00+00:00"),
        ("946684800000", "2000-01-01T00:00:00+00:00"),
        ("45371", "2024-03-20"),
        ("20240320", "2024-03-20"),
        ("20240320143000", "2024-03-20T14:30:00"),
    ],
)
def test_the_size_of_a_number_tells_what_it_is(text, meant):
    assert read(text, "datetime") == meant


@pytest.mark.parametrize(
    "text",
    ["0", "202403200", "202403201430", "200320241430", "20240320253000", "20240320143000123", "1.71093E+12", "9" * 19],
)
def test_other_numbers_are_left_to_be_refused(text):
    assert read(text, "datetime") == text


@pytest.mark.parametrize("text", ["2024032014", "2024032014300000"])
def test_digits_with_two_readings_are_refused(text):
    with pytest.raises(rulebook.RulebookError, match=r"epoch time 2034-.*, or a time on 2024-03-20"):
        read(text, "datetime")


@pytest.mark.parametrize("cell", [1710945000, np.int64(1710945000000), 1.710945e18, Decimal(1710945000), "1710945000"])
def test_a_frames_cell(cell):
    assert from_epoch(cell) == "2024-03-20T14:30:00+00:00"


def test_midnight_in_utc_is_a_tables_date():
    frame = pd.DataFrame({"date": [1710892800000], "rate": [5.33]})
    floats = pl.DataFrame({"date": [1710892800000.0], "rate": [5.33]})
    saved = io.BytesIO()
    floats.write_parquet(saved)
    offset = "date,rate\n2024-03-20T00:00:00+08:00,5.33\n"
    for given in (frame, floats, frame.to_json(orient="records"), saved.getvalue(), offset):
        source = rulebook.File("rates", given) if isinstance(given, str | bytes) else given
        assert dict(BOOK.table("fixings", source)) == {date(2024, 3, 20): Decimal("5.33")}


def test_a_batch_keeps_the_offset_of_midnight():
    moments = ["2026-12-11T16:00:00Z", "2026-12-12T00:00:00+08:00", "12 Dec 2026 00:00 +0800", "1797004800"]
    text = "contract,as_of,price\n" + "".join(f"SR3H27,{moment},96.005\n" for moment in moments)
    printed = CliRunner().invoke(command, ["valid_trade", "-", "--set", "quantity=1"], input=text).stdout
    assert [row["resolved_as_of"] for row in csv.DictReader(io.StringIO(printed))] == ["2026-12-11"] * 4

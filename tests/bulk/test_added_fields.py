"""A result field that a question gained after a release moves no column of a batch."""

import csv
import io
from datetime import date

import pandas as pd
import pytest

import rulebook
from support import cli, write

LAST = ["last_delivery", "rules", "notes", "error_code", "error_message", "first_notice"]


@pytest.fixture
def file(tmp_path):
    return write(tmp_path / "months.csv", "contract,as_of\nZNH27,2026-12-18\nnonsense,2026-12-18\n")


def test_delimited_text(file):
    header, answered, failed = csv.reader(io.StringIO(cli("batch", "delivery_dates", file).out))
    assert header[-6:] == LAST
    # March 2027 begins on a Monday, so notice starts on the Friday before.
    assert (answered[-6], answered[-1], failed[-3], failed[-1]) == ("2027-03-31", "2027-02-26", "unknown_contract", "")


@pytest.mark.parametrize(("suffix", "read"), [("parquet", pd.read_parquet), ("xlsx", pd.read_excel)])
def test_typed_files(file, suffix, read):
    cli("batch", "delivery_dates", file, "--output", file.with_suffix(f".{suffix}"))
    found = read(file.with_suffix(f".{suffix}"))
    assert list(found.columns[-6:]) == LAST
    assert pd.Timestamp(found["first_notice"][0]).date() == date(2027, 2, 26)


def test_a_frame_with_details(book, file):
    found = rulebook.ask_frame(book, "delivery_dates", pd.read_csv(file), details=True)
    assert list(found.columns[-4:]) == ["status", "caveats", "currency", "first_notice"]
    assert (found["status"][0], pd.Timestamp(found["first_notice"][0]).date()) == ("listed", date(2027, 2, 26))

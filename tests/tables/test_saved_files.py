"""Files as they arrive, asked about through the bundled rules. The right results come with the files."""

import csv
import io
from decimal import Decimal

import pandas as pd
import polars as pl
import pytest

from rulebook import File
from support import cli, failure


def price(book, fixings):
    return book.ask("settlement", "SR1N17", "2026-01-05", fixings=fixings).value["price"]


@pytest.mark.parametrize("name", ["nyfed.json", "nyfed.xml", "fred.json"])
def test_downloaded_fixings(book, shared, name):
    assert price(book, shared / "data/saved" / name) == Decimal("98.959")


@pytest.mark.parametrize(
    ("name", "cause"), [("uncalculated_fixings.xlsx", "never calculated"), ("nyfed_api_effr.csv", "Found: 'EFFR'")]
)
def test_fixings_that_would_be_misread(book, shared, name, cause):
    assert cause in failure(price, book, shared / "data/saved" / name).message


@pytest.mark.parametrize(
    ("name", "valid"),
    [
        ("uncalculated_formula.xlsx", [""]),
        ("formula_noise.xlsx", ["true", "true"]),
        ("trade_timestamps.csv", ["true", "true"]),
        *((f"trades.{suffix}", ["true", "false", "true", "false"]) for suffix in ("json", "csv.gz", "parquet")),
    ],
)
def test_trades(shared, name, valid):
    run = cli("batch", "valid_price", shared / "data/saved" / name, "--output-format", "csv")
    assert [row["valid"] for row in csv.DictReader(io.StringIO(run.out))] == valid


def test_frames_and_open_files_answer_as_the_file_does(book, shared):
    path = shared / "data/sofr.csv"
    frame = pd.read_csv(path, index_col=0, parse_dates=True).rename_axis(None)
    with path.open() as opened:
        forms = [frame, frame["rate"].astype("float32"), pl.read_csv(path, try_parse_dates=True), opened]
        answers = [book.ask("settlement", "SR3H23", fixings=each).value for each in forms]
    assert answers == [book.ask("settlement", "SR3H23", fixings=path).value] * len(forms)


def test_the_readers_notices_reach_the_answer(book, shared):
    titled = File("rates.csv", "Overnight rates\n" + (shared / "data/sofr.csv").read_text())
    assert any("the header is on line 2" in note for note in book.ask("settlement", "SR3H23", fixings=titled).notes)


def test_a_table_keyed_by_date_takes_no_time_of_day(book):
    assert "line 2" in failure(book.table, "fixings", File("f.csv", "date,rate\n2024-03-04 08:00,5.31")).message

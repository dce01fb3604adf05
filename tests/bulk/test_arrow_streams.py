"""`ask_frame` on Arrow sources. On 2024-03-20 the tick of SR3H27 is 0.005, by Rule 46002.C."""

import random
import subprocess
import sys
from datetime import UTC, date, datetime, timedelta
from decimal import Decimal

import duckdb
import polars as pl
import pyarrow as pa
import pytest

from rulebook import ask_frame
from support import failure

DAY = "2024-03-20"
TRADES = pa.table(
    {
        "contract": ["SR3H27", "SR3H27", "NOTHING", None, "SR3H27", "SR3H27"],
        "as_of": [date(2024, 3, 20)] * 6,
        "price": [96.005, 96.006, 96.0, 96.0, None, float("nan")],
    }
)
VALID = [True, False, None, None, None, None]
ERRORS = [None, None, "unknown_contract", "missing_input", "missing_input", "missing_input"]


class Stream:
    """It has the interface, and nothing else."""

    def __init__(self, table):
        self.table = table

    def __arrow_c_stream__(self, requested_schema=None):
        return self.table.__arrow_c_stream__(requested_schema)


SOURCES = {
    "table": lambda table: table,
    "chunks": lambda table: pa.concat_tables([table[:1], table[:0], table[1:]]),
    "batch": lambda table: pa.record_batch([each.combine_chunks() for each in table.columns], table.schema),
    "reader": lambda table: table.to_reader(2),
    "interface": Stream,
    "views": lambda table: Stream(pl.from_arrow(table)),
    "duckdb": duckdb.from_arrow,
}
each_source = pytest.mark.parametrize("make", SOURCES.values(), ids=SOURCES)


@each_source
def test_any_source_gives_a_table_and_errors_stay_in_their_rows(book, make):
    answered = ask_frame(book, "valid_price", make(TRADES))
    assert type(answered) is pa.Table
    assert answered["contract"].to_pylist() == TRADES["contract"].to_pylist()
    assert (answered["valid"].to_pylist(), answered["error_code"].to_pylist()) == (VALID, ERRORS)


@each_source
def test_an_empty_source_has_every_column(book, make):
    answered = ask_frame(book, "valid_price", make(TRADES[:0]))
    assert len(answered) == 0
    assert answered.schema == ask_frame(book, "valid_price", make(TRADES)).schema


@pytest.mark.parametrize("flat", [False, True])
def test_every_question_has_the_answers_of_polars_and_one_schema(book, flat):
    table = pa.table({"contract": ["SR3H20 C9850", "NOTHING"], "as_of": [datetime(2020, 3, 13, 9)] * 2})
    no_batches = pa.Table.from_batches([], table.schema)
    for question in (each["name"] for each in book.questions()):
        inputs = {"settle": "99"} if question in ("exercise", "strikes") else {}
        whole, failed, empty, polars = (
            ask_frame(book, question, part, inputs=inputs, details=True, flat=flat)
            for part in (table, table[1:], no_batches, pl.from_arrow(table))
        )
        assert whole.schema == failed.schema == empty.schema, question
        assert whole.to_pylist() == polars.to_dicts(), question


def test_each_chunk_may_have_its_own_dictionary(book):
    chunks = [
        pa.DictionaryArray.from_arrays([0, 1, None], ["SR3H27", "NOTHING"]),
        pa.DictionaryArray.from_arrays([0, 1, 2], ["NOTHING", None, "SR3H27"]),
    ]
    table = pa.table({"contract": pa.chunked_array(chunks)})
    answered = ask_frame(book, "tick", table, as_of=DAY)
    assert answered["size"].to_pylist() == [Decimal("0.005"), None, None, None, None, Decimal("0.005")]
    assert answered["contract"].equals(table["contract"])


@pytest.mark.parametrize("unit", ["s", "us", "ns"])
def test_grouped_rows_and_pieces_have_the_answers_of_ask(book, monkeypatch, unit):
    monkeypatch.setattr("rulebook.bulk.batch.arrow_frames._CHUNK_ROWS", 500)
    draw, start = random.Random(1), datetime(2024, 3, 21, 20, tzinfo=UTC)
    rows = [
        {
            "contract": draw.choice(["SR3H27", "SR3M24", "SR3Z24 C9500", "NOTHING"]),
            "as_of": start + timedelta(seconds=draw.randrange(30 * 3600)),
            "price": draw.choice([96.005, 96.0025, 0.05, None]),
            "quantity": draw.randrange(20),
        }
        for _ in range(1200)
    ]
    table = pa.Table.from_pylist(rows)
    table = table.set_column(1, "as_of", table["as_of"].cast(pa.timestamp(unit, "UTC")))
    answered = ask_frame(book, "valid_trade", table)
    for row, got in zip(rows, answered.to_pylist(), strict=True):
        if got["error_code"]:
            assert got["error_message"] == failure(book.ask, "valid_trade", **row).message
        else:
            asked = book.ask("valid_trade", **row)
            assert {name: got[name] for name in asked.value} == asked.value
            assert (got["resolved_as_of"], got["rules"], got["notes"]) == (asked.as_of, asked.rules, asked.notes)
    assert set(answered["valid"].to_pylist()) == {True, False, None}
    assert pa.concat_tables(ask_frame(book, "valid_trade", piece) for piece in table.to_reader(1100)).equals(answered)


def test_duckdb_lists_maps_and_decimals_are_inputs(book):
    relation = duckdb.sql("SELECT 'S0'::ENUM('S0') AS contract, 0.35::DECIMAL(9, 4) AS price")
    assert ask_frame(book, "price_value", relation, as_of=DAY)["amount"].to_pylist() == [875]  # Rule 460A01.C
    # A rate of 2 on each day of the month averages 2, and the price is 100 less that.
    relation = duckdb.sql(
        "SELECT 'SR1N19' AS contract, map(list(day::DATE), list(2.0)) AS fixings "
        "FROM range(DATE '2019-07-01', DATE '2019-08-01', INTERVAL 1 DAY) AS days(day) "
        "WHERE isodow(day) < 6 AND day <> DATE '2019-07-04'"
    )
    assert ask_frame(book, "settlement", relation, as_of="2019-08-01")["price"].to_pylist() == [98]


@pytest.mark.parametrize("kind", [pa.date32(), pa.timestamp("ns"), pa.timestamp("ns", "America/Chicago")])
def test_a_table_with_dates_is_never_answered_for_today_in_silence(book, kind):
    table = pa.table({"contract": ["SR3"] * 2, "price": [1, 1], "booked": pa.array([None, 19_001], kind)})
    with pytest.warns(UserWarning, match="'booked' holds their dates"):
        ask_frame(book, "price_value", table)


def test_a_stream_that_breaks_or_is_no_table_names_the_cause(book):
    def pieces():
        yield from TRADES.to_batches()
        raise OSError("The disk is gone.")

    broken = pa.RecordBatchReader.from_batches(TRADES.schema, pieces())
    assert "The disk is gone" in failure(ask_frame, book, "valid_price", broken).message
    relation = duckdb.sql("SELECT 'SR3H27' AS contract, text::DOUBLE AS price FROM (VALUES ('1'), ('x')) AS rows(text)")
    assert "Could not convert" in failure(ask_frame, book, "valid_price", relation).message
    assert "as a table" in failure(ask_frame, book, "tick", TRADES["contract"]).message


def test_a_mistaken_question_or_column_leaves_a_reader_its_rows(book):
    reader = TRADES.to_reader(2)
    assert failure(ask_frame, book, "valid_prise", reader).code == "unknown_question"
    assert "no column 'px'" in failure(ask_frame, book, "valid_price", reader, columns={"price": "px"}).message
    assert ask_frame(book, "valid_price", reader)["valid"].to_pylist() == VALID


def test_pyarrow_is_the_only_library_needed():
    # Just after midnight in UTC on a Saturday, it is still Friday in Chicago. Midnight itself is a date.
    code = """
import sys

class Absent:
    def find_spec(name, *_):
        if name in ("numpy", "pandas", "polars"):
            raise ModuleNotFoundError(name=name)

sys.meta_path.insert(0, Absent)
import pyarrow as pa, rulebook
moments = pa.array(["2020-01-11T00:00:00Z", "2020-01-11T00:00:00.000000001Z"]).cast(pa.timestamp("ns", "UTC"))
table = pa.table({"contract": ["SR3M20"] * 2, "as_of": moments})
print(*rulebook.ask_frame(rulebook.load(), "tick", table)["resolved_as_of"].to_pylist())
"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert done.stdout == "2020-01-11 2020-01-10\n", done.stderr

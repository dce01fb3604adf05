"""Each type that Arrow's writers make gives the same answers by every route."""

import csv
import io
from datetime import date, datetime
from decimal import Decimal
from uuid import UUID

import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from click.testing import CliRunner

import rulebook
from rulebook.frontends.cli.batch import command

BOOK = rulebook.load()
# On this day the tick of SR3H27 is 0.005, so only the first price is valid.
PLAIN = {"contract": ["SR3H27"] * 2, "as_of": ["2024-03-20"] * 2, "price": ["96.005", "96.006"]}
DECIMALS = [Decimal("96.005"), Decimal("96.006")]


def runs(values, kind):
    return pa.RunEndEncodedArray.from_arrays(list(range(1, len(values) + 1)), pa.array(values, kind))


def opaque(values, kind):
    return pa.ExtensionArray.from_storage(pa.opaque(kind, "name", "vendor"), pa.array(values, kind))


def texts(values):
    for kind in (pa.string(), pa.large_string(), pa.string_view()):
        yield pa.array(values, kind)
        yield pa.DictionaryArray.from_arrays(pa.array([0, 1], pa.int8()), pa.array(values, kind))
        yield runs(values, kind)
        yield opaque(values, kind)


INPUTS = [(name, column) for name, values in PLAIN.items() for column in texts(values)]
INPUTS += [
    ("price", pa.array(DECIMALS, kind))
    for kind in (pa.decimal32(9, 4), pa.decimal64(18, 9), pa.decimal128(38, 30), pa.decimal256(76, 50))
]
INPUTS += [
    ("price", pa.array([96.005, 96.006], pa.float32()).dictionary_encode()),
    ("price", runs([96.005, 96.006], pa.float32())),
    ("price", opaque([96.005, 96.006], pa.float32())),
    ("as_of", pa.array([date(2024, 3, 20)] * 2, pa.date64())),
    ("as_of", pa.array([datetime(2024, 3, 20, 15)] * 2, pa.timestamp("ns", "UTC")).dictionary_encode()),
]
OTHERS = [
    pa.nulls(2),
    pa.array([b"a", None], pa.binary_view()),
    pa.array([b"ab", None], pa.binary(2)),
    pa.array([["a"], None], pa.list_(pa.string_view())),
    pa.array([[1.5], None], pa.list_view(pa.float32())),
    pa.array([[1.5], []], pa.large_list_view(pa.float16())),
    pa.array([[1.5], [2.5]], pa.list_(pa.float32(), 1)),
    pa.array([{"a": "b"}, None], pa.struct({"a": pa.string_view()})),
    pa.array([[("a", 1.5)], None], pa.map_(pa.string(), pa.float32())),
    pa.array([1, None], pa.duration("ns")),
    pa.array([1000, None], pa.time64("ns")),
    pa.array([UUID(int=1).bytes, None], pa.uuid()),
    pa.array(["{}", None], pa.json_(pa.string_view())),
    pa.array([1, None], pa.bool8()),
]
COLUMNS = INPUTS + [("other", column) for column in OTHERS]
# Parquet can't store these.
NOT_STORED = ("run_end_encoded", "dictionary<values=string_view")
NOT_IN_POLARS = ("run_end_encoded", "decimal256", "list_view")


def each_of(columns):
    return pytest.mark.parametrize(("name", "column"), columns, ids=[f"{name}-{each.type}" for name, each in columns])


def batch(*arguments):
    result = CliRunner().invoke(command, ["valid_price", *map(str, arguments)], catch_exceptions=False)
    return list(csv.DictReader(io.StringIO(result.stdout)))


@each_of([(name, column) for name, column in COLUMNS if not str(column.type).startswith(NOT_STORED)])
def test_parquet_in_and_out(tmp_path, name, column):
    source, out = tmp_path / "in.parquet", tmp_path.with_suffix(".parquet")
    pq.write_table(pa.table(PLAIN | {name: column}), source)
    assert [row["valid"] for row in batch(source)] == ["true", "false"]
    for given in (source, tmp_path):
        batch(given, "-o", out)
        written = pq.ParquetFile(out).read()
        assert written["valid"].to_pylist() == [True, False]
        original = pq.ParquetFile(source).read()[name]
        assert written[name].to_pylist() == original.to_pylist()
        assert written[name].type == original.type or pa.types.is_nested(original.type)


@each_of(COLUMNS)
def test_pandas_columns_held_by_arrow(name, column):
    frame = pd.DataFrame(PLAIN | {name: pd.arrays.ArrowExtensionArray(column)})
    assert rulebook.ask_frame(BOOK, "valid_price", frame)["valid"].tolist() == [True, False]


@each_of([(name, column) for name, column in COLUMNS if not any(kind in str(column.type) for kind in NOT_IN_POLARS)])
def test_polars_columns_from_arrow(name, column):
    frame = pl.from_arrow(pa.table(PLAIN | {name: column}))
    assert rulebook.ask_frame(BOOK, "valid_price", frame)["valid"].to_list() == [True, False]


@each_of(COLUMNS)
def test_arrow_tables(name, column):
    table = pa.table(PLAIN | {name: column})
    answered = rulebook.ask_frame(BOOK, "valid_price", pa.concat_tables([table, table.slice(1)]))
    assert answered["valid"].to_pylist() == [True, False, False]
    assert answered[name].type == column.type


@pytest.mark.filterwarnings("error::UserWarning")
@each_of([("other", column) for column in OTHERS])
def test_a_column_of_any_type_is_searched_for_dates(name, column):
    table = pa.table({"contract": ["SR3"] * 2, name: column})
    assert len(rulebook.ask_frame(BOOK, "price_value", table, inputs={"price": 1})) == 2


def test_a_float16_is_its_shortest_text_by_every_route(tmp_path):
    # The nearest float16 to 96.2 is 96.1875, which is off the tick.
    table = pa.table(PLAIN | {"price": pa.array([96.2, 96.2], pa.float16())})
    pq.write_table(table, tmp_path / "in.parquet")
    assert [row["valid"] for row in batch(tmp_path / "in.parquet")] == ["true", "true"]
    for frame in (table.to_pandas(), table.to_pandas(types_mapper=pd.ArrowDtype), pl.from_arrow(table)):
        assert list(rulebook.ask_frame(BOOK, "valid_price", frame)["valid"]) == [True, True]
    assert rulebook.ask_frame(BOOK, "valid_price", table)["valid"].to_pylist() == [True, True]


FIXINGS = {"date": ["2024-03-19", "2024-03-20"], "rate": ["5.31", "5.33"]}
FIXING_COLUMNS = [(name, column) for name, values in FIXINGS.items() for column in texts(values)]
FIXING_COLUMNS += [("rate", runs([5.31, 5.33], pa.float32())), ("rate", pa.array([5.31, 5.33], pa.float16()))]
FIXING_COLUMNS += [("rate", pa.array([Decimal("5.31"), Decimal("5.33")], pa.decimal256(76, 50)))]


@each_of(FIXING_COLUMNS + [("other", column) for column in OTHERS])
def test_table_inputs(name, column):
    table = pa.table(FIXINGS | {name: column})
    frame = pd.DataFrame(FIXINGS | {name: pd.arrays.ArrowExtensionArray(column)})
    for given in (table, frame):
        fixings = dict(BOOK.table("fixings", given))
        assert fixings == {date(2024, 3, 19): Decimal("5.31"), date(2024, 3, 20): Decimal("5.33")}


def test_a_large_file_of_views_keeps_its_rows_around_blank_ones(tmp_path):
    ids = [None if at % 700 == 3 else f"a trade with a long name {at}" for at in range(3000)]
    columns = {
        "id": pa.array(ids, pa.string_view()),
        "contract": pa.array([each and "SR3H27" for each in ids], pa.string_view()),
        "record": pa.array([each and {"id": each} for each in ids], pa.struct({"id": pa.string_view()})),
    }
    pq.write_table(pa.table(columns), tmp_path / "in.parquet", write_batch_size=len(ids))
    batch(tmp_path / "in.parquet", "--set", "price=96", "--as-of", "2024-03-20", "-o", tmp_path / "out.parquet")
    written = pq.read_table(tmp_path / "out.parquet")
    assert written["id"].to_pylist() == [each for each in ids if each]
    assert written["record"].to_pylist() == [{"id": each} for each in ids if each]


def test_a_value_that_python_cannot_hold_names_its_column():
    table = pa.table({"date": pa.array([2**30], pa.date32()), "rate": [5.33]})
    with pytest.raises(rulebook.RulebookError, match=r"column 'date' has a value of the type date32"):
        BOOK.table("fixings", table)
    frame = table.to_pandas(types_mapper=pd.ArrowDtype).assign(contract="SR3H27")
    with pytest.raises(rulebook.RulebookError, match=r"column 'date' has a value of the type date32"):
        rulebook.ask_frame(BOOK, "tick", frame, columns={"as_of": "date"})
    assert len(rulebook.ask_frame(BOOK, "tick", frame, keep=["date"])) == 1


@pytest.mark.parametrize("kind", [str, Decimal])
@pytest.mark.parametrize(
    ("price", "is_valid"), [("96.005", True), ("96.", True), ("96.006", False), ("96.00500000000001", False)]
)
def test_padding_is_not_counted_as_digits(kind, price, is_valid):
    answer = BOOK.ask("valid_price", "SR3H27", "2024-03-20", price=kind(price + "0" * 30))
    assert answer.value["valid"] is is_valid


@pytest.mark.parametrize("price", ["96.005" + "0" * 26 + "1", "1" + "0" * 30 + ".0", Decimal("10e-999999999")])
def test_digits_that_are_not_padding_still_count(price):
    with pytest.raises(rulebook.RulebookError, match="at most 30 digits"):
        BOOK.ask("valid_price", "SR3H27", "2024-03-20", price=price)

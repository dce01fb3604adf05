"""A folder of Parquet files is one table."""

import csv
import io
from datetime import date
from decimal import Decimal

import dask.dataframe as dd
import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from click.testing import CliRunner

import rulebook
from rulebook.frontends.cli.batch import command
from rulebook.tables.reading import limits, open_table

TRADES = {"contract": ["SR3H27"] * 2, "as_of": ["2024-03-20", "2024-03-21"], "price": [96.005, 96.006]}


def write(path, **columns):
    path.parent.mkdir(parents=True, exist_ok=True)
    pq.write_table(pa.table(columns), path)


def rows(folder):
    with open_table(folder) as table:
        return [dict(zip(table.header, cells, strict=True)) for _, cells in table]


def batch(*arguments):
    return CliRunner().invoke(command, ["valid_price", *map(str, arguments)], catch_exceptions=False).stdout


def by_pyarrow(folder):
    pq.write_to_dataset(pa.table(TRADES), folder, partition_cols=["as_of", "contract"])


def by_dask(folder):
    dd.from_pandas(pd.DataFrame(TRADES), npartitions=2).to_parquet(folder, write_metadata_file=True)


def by_polars(folder):
    pl.DataFrame(TRADES).write_parquet(folder, partition_by="as_of")


def as_spark_does(folder):
    for day, price in zip(TRADES["as_of"], TRADES["price"], strict=True):
        write(folder / f"as_of={day}" / "part-00000.snappy.parquet", contract=["SR3H27"], price=[price])
        (folder / f"as_of={day}" / ".part-00000.snappy.parquet.crc").write_bytes(b"crc\0")
    (folder / "_SUCCESS").touch()
    (folder / "._SUCCESS.crc").write_bytes(b"crc\0")


@pytest.mark.parametrize("save", [by_pyarrow, by_dask, by_polars, as_spark_does])
def test_each_writers_folder_is_answered(tmp_path, save):
    save(tmp_path / "trades")
    answered = csv.DictReader(io.StringIO(batch(tmp_path / "trades")))
    found = [(row["resolved_as_of"], row["valid"]) for row in answered]
    assert found == [("2024-03-20", "true"), ("2024-03-21", "false")]
    batch(tmp_path / "trades", "-o", tmp_path / "out.parquet")
    assert pq.read_table(tmp_path / "out.parquet")["price"].to_pylist() == TRADES["price"]


def test_a_table_input_may_be_a_folder_within_the_limit(tmp_path, monkeypatch):
    write(tmp_path / "date=2024-03-19" / "0", rate=[5.31])
    write(tmp_path / "date=2024-03-20" / "0", rate=[5.33])
    fixings = dict(rulebook.load().table("fixings", tmp_path))
    assert fixings == {date(2024, 3, 19): Decimal("5.31"), date(2024, 3, 20): Decimal("5.33")}
    monkeypatch.setattr(limits, "FILE_BYTES", 10)
    with pytest.raises(rulebook.RulebookError, match="unpacks to more than the limit"):
        rulebook.load().table("fixings", tmp_path)


def test_parts_are_read_in_counting_order_whatever_their_widths(tmp_path):
    write(tmp_path / "part.10.parquet", id=pa.array(["c"], pa.string_view()), price=[96.01])
    write(tmp_path / "part.9.parquet", price=pa.array([96.005], pa.float32()), id=pa.array(["b"]).dictionary_encode())
    write(tmp_path / "part.1.parquet", id=["a"], price=[None])
    write(tmp_path / "part.0.parquet", id=pa.array([], pa.int8()))
    assert [(row["id"], row["price"]) for row in rows(tmp_path)] == [("a", ""), ("b", "96.005"), ("c", "96.01")]


def test_partitions_are_unescaped_and_links_are_followed(tmp_path):
    write(tmp_path / "all" / "contract=SR3H27%20C9600" / "0", id=[1])
    write(tmp_path / "elsewhere" / "0", id=[2])
    (tmp_path / "all" / "contract=__HIVE_DEFAULT_PARTITION__").symlink_to(tmp_path / "elsewhere")
    assert rows(tmp_path / "all") == [{"id": "1", "contract": "SR3H27 C9600"}, {"id": "2", "contract": ""}]


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda folder: (folder / "late.csv").write_text("id\n2\n"), "'late.csv' is not a Parquet file"),
        (lambda folder: (folder / "b.parquet").touch(), "'b.parquet' is not a Parquet file"),
        (lambda folder: (folder / "b.parquet").write_bytes(b"PAR1\0cut"), "b.parquet is not a readable Parquet"),
        (lambda folder: write(folder / "_late.parquet", id=[2]), "'_late.parquet' is hidden"),
        (lambda folder: (folder / "_delta_log").mkdir(), "'_delta_log' is hidden"),
        (lambda folder: (folder / "loop").symlink_to(folder), "is a link"),
        (lambda folder: write(folder / "b.parquet", id=[2], more=[3]), "only one has the column 'more'"),
        (lambda folder: write(folder / "b.parquet", id=["x"]), "'id' is string in .*b.parquet, but int64"),
        (lambda folder: (folder / "a.parquet").unlink(), "no Parquet files"),
    ],
)
def test_no_file_is_passed_over(tmp_path, spoil, cause):
    write(tmp_path / "a.parquet", id=[1])
    spoil(tmp_path)
    with pytest.raises(rulebook.RulebookError, match=cause):
        rows(tmp_path)


def test_the_output_may_not_go_into_the_folder(tmp_path):
    by_pyarrow(tmp_path)
    with pytest.raises(rulebook.RulebookError, match="part of the input"):
        batch(tmp_path, "-o", tmp_path / "out.parquet")

"""Batches and frames of data as it arrives, and results that save. Ticks are those of Rules 46002.C and 460A01.C."""

import csv
import io
import warnings
from datetime import date, datetime
from decimal import Decimal

import pandas as pd
import polars as pl
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from rulebook import ask_frame
from support import ROOT, cli, failure, write

DAY = "2020-01-06"
FIXINGS = ROOT / "examples/sofr_2017_hypothetical.csv"
each_library = pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame], ids=["pandas", "polars"])
pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def values(frame, name):
    return [None if value is pd.NA else value for value in frame[name].to_list()]


def column(run, name):
    return [row[name] for row in csv.DictReader(io.StringIO(run.out))]


# By the wall clock, each with its trade date in Chicago and in UTC. The session opens at 17:00 in Chicago.
MOMENTS = {
    "2020-01-07 00:00:00": (7, 7),
    "2020-01-07 16:59:59.999999999": (7, 7),
    "2020-01-07 17:00:00": (8, 7),
    "2020-01-07 17:00:00.000000001": (8, 7),
    "2020-01-07 22:59:59.999999999": (8, 7),
    "2020-01-07 23:00:00": (8, 8),
    # A Saturday. Only midnight itself is a date: just after it in UTC, it is still Friday in Chicago.
    "2020-01-11 00:00:00": (11, 11),
    "2020-01-11 00:00:00.000000001": (11, 10),
}


@pytest.mark.parametrize("zone", [None, "America/Chicago", "UTC"])
@pytest.mark.parametrize("kind", ["pandas", "arrow", "index", "objects", "polars", "table", "parquet"])
def test_timestamps_give_their_trade_dates(book, tmp_path, zone, kind):
    frame = pd.DataFrame(
        {"contract": "SR3M20", "as_of": pd.to_datetime(list(MOMENTS), format="ISO8601").tz_localize(zone)}
    )
    wanted = [date(2020, 1, days[zone == "UTC"]) for days in MOMENTS.values()]
    if kind == "parquet":
        frame.to_parquet(tmp_path / "in.parquet")
        assert column(cli("batch", "tick", tmp_path / "in.parquet"), "resolved_as_of") == list(map(str, wanted))
        return
    forms = {
        "arrow": lambda: frame.convert_dtypes(dtype_backend="pyarrow"),
        "index": lambda: frame.set_index("as_of"),
        "objects": lambda: frame.astype(object),
        "polars": lambda: pl.from_pandas(frame),
        "table": lambda: pa.table(frame),
    }
    answered = ask_frame(book, "tick", forms.get(kind, frame.copy)())
    assert values(answered.to_pandas() if kind == "table" else answered, "resolved_as_of") == wanted


@each_library
def test_a_timestamp_is_the_time_of_a_trade(book, make):
    times = [datetime(2020, 1, 7, 15, 59, 59), datetime(2020, 1, 7, 16, 0, 1)]
    frame = make({"contract": ["SR3M20"] * 2, "as_of": times, "price": [98.455] * 2})
    assert values(ask_frame(book, "valid_trade", frame), "valid") == [True, False]


@pytest.mark.parametrize(
    ("frame", "words"),
    [
        (pd.DataFrame({"contract": ["SR3"]}, pd.to_datetime([DAY])), "columns={'as_of': 'index'}"),
        (pd.DataFrame({"contract": ["SR3"]}, [date(2020, 1, 6)]), "'index' holds"),
        (pd.DataFrame({"contract": ["SR3"]}, pd.MultiIndex.from_tuples([(1, pd.Timestamp(DAY))])), "'level_1'"),
        (pd.DataFrame({"contract": ["SR3"], "timestamp": [1578300000]}), "'timestamp' holds"),
        (pl.DataFrame({"contract": ["SR3"], "ts_event": [datetime(2020, 1, 6, 9)]}), "'ts_event' holds"),
        (pl.DataFrame({"contract": ["SR3"], "BizDt": [DAY]}), "'BizDt' holds"),
        (pd.DataFrame({"contract": "SR3", "as_of": pd.to_datetime([DAY, None])}), "cells are empty"),
        (pl.DataFrame({"contract": "SR3", "as_of": [datetime(2020, 1, 6), None]}), "cells are empty"),
    ],
)
def test_a_frame_with_dates_is_never_answered_for_today_in_silence(book, frame, words):
    with pytest.warns(UserWarning, match="answered for today") as caught:
        ask_frame(book, "price_value", frame, inputs={"price": 1})
    assert words in str(caught[0].message)
    assert values(ask_frame(book, "price_value", frame, as_of=DAY, inputs={"price": 1}), "amount")[0] == 2500


def test_an_unnamed_index_may_be_read_and_a_frame_with_no_dates_means_today(book):
    frame = pd.DataFrame({"contract": ["SR3"], "price": 1}, pd.to_datetime([DAY]))
    answered = ask_frame(book, "price_value", frame, columns={"as_of": "index"})
    assert values(answered, "resolved_as_of") == [date(2020, 1, 6)]
    with warnings.catch_warnings(action="error"):
        assert values(ask_frame(book, "price_value", frame.reset_index(drop=True)), "amount") == [2500]


@pytest.mark.parametrize(
    "price",
    [
        pd.Series([95.00999999999999, None]),
        pd.Series([95.01, None], dtype="float32").astype("category"),
        pd.Series([95.01, None], dtype="float32[pyarrow]"),
        pd.Series([Decimal("95.01"), None], dtype=pd.ArrowDtype(pa.decimal128(6, 2))),
        pd.Series(["95.01", None], dtype="category"),
        pl.Series([95.00999999999999, float("nan")]),
        pl.Series([Decimal("95.01"), None]),
        pl.Series(["95.01", None], dtype=pl.Categorical),
        pl.Series([Decimal("95.01"), None], dtype=pl.Object),
    ],
    ids=lambda price: str(price.dtype),
)
def test_a_price_of_any_type_is_the_decimal_that_was_meant(book, price):
    frame = (pd if isinstance(price, pd.Series) else pl).DataFrame({"contract": ["SR3M20"] * 2, "price": price})
    answered = ask_frame(book, "valid_price", frame, as_of=DAY)
    assert (values(answered, "valid"), values(answered, "error_code")) == ([True, None], [None, "missing_input"])


def test_a_stored_decimal_is_never_taken_for_float_noise(tmp_path):
    noisy = "95.00999999999999"
    for price, valid in ((Decimal(noisy), "false"), (float(noisy), "true")):
        pq.write_table(pa.table({"contract": ["SR3M20"], "price": [price]}), tmp_path / "in.parquet")
        assert column(cli("batch", "valid_price", tmp_path / "in.parquet", "--as-of", DAY), "valid") == [valid]


PARTS = [
    ("SR3", "202006", "", "", "SR3M20"),
    ("SR3", "2020-06", "", "0", "SR3M20"),
    ("SR3", "M20", "1", "98.5", "SR3M20 C98.50"),
    ("SR3 option", "Jun-20", "put", "9812", "SR3M20 P98.125"),
    ("S0", "2020-03-01", "c", "98.25", "S0H20 C98.25"),
    ("SR3", "202006", "2", "98.5", "unknown_contract"),
    ("SR3", "202006", "", "98.5", "unknown_contract"),
    ("SR3", "202006", "C", "", "missing_input"),
    ("", "202006", "", "", "missing_input"),
]


def test_a_contract_may_come_in_parts(book, tmp_path):
    frame = pd.DataFrame([row[:4] for row in PARTS], columns=["product", "month", "right", "strike"])
    wanted = [row[4] for row in PARTS]
    answered = ask_frame(book, "expiry", frame, as_of=DAY)
    assert answered["resolved_contract"].fillna(answered["error_code"]).tolist() == wanted
    run = cli("batch", "expiry", write(tmp_path / "in.csv", frame.to_csv(index=False)), "--as-of", DAY)
    assert list(map(max, column(run, "resolved_contract"), column(run, "error_code"))) == wanted


@each_library
def test_parts_may_be_numbers_or_constants_and_columns_may_be_scaled(book, make):
    frame = make({"MMY": [202006] * 2, "cp": [None, 0.0], "K": [None, 98125.0], "price": [9845.5, 4.25]})
    answered = ask_frame(
        book,
        "valid_price",
        frame,
        as_of=DAY,
        inputs={"product": "SR3"},
        columns={"month": "MMY", "right": "cp", "strike": "K"},
        scale={"price": 0.01, "strike": "0.001"},
    )
    assert values(answered, "resolved_contract") == ["SR3M20", "SR3M20 P98.125"]
    assert [reason.split()[0] for reason in values(answered, "reason")] == ["98.455", "0.0425"]
    assert values(answered, "valid") == [True, True]


@pytest.mark.parametrize(
    ("keywords", "words"),
    [
        ({"columns": {"product": "Sym", "month": "MMY"}}, "'PutCall' looks like the input 'right'"),
        ({"columns": {"contract": "Sym", "month": "MMY"}}, "in place of 'contract'"),
        ({"columns": {"contract": "Sym"}, "scale": {"dollars": 2}}, "none supplies 'dollars'"),
        ({"columns": {"contract": "Sym"}, "scale": {"price": "-1"}}, "above zero"),
        ({"columns": {"contract": "Sym"}, "scale": 0.01}, "Name the input"),
    ],
)
def test_parts_and_scales_that_would_mislead_are_refused(book, keywords, words):
    frame = pd.DataFrame({"Sym": ["SR3"], "MMY": 202006, "PutCall": 1, "price": 1})
    assert words in failure(ask_frame, book, "valid_price", frame, as_of=DAY, **keywords).message


def test_the_exchanges_settlement_file_runs_as_downloaded(shared):
    path = shared / "data/cme_settle_2019-12-20_eurodollar.csv"
    parts = ("product=Sym", "month=MMY", "right=PutCall", "strike=StrkPx", "as_of=BizDt")
    flags = [word for part in parts for word in ("--map", part)]
    run = cli("batch", "expiry", path, *flags)
    differing = {pair for pair in zip(column(run, "LastTrdDt"), column(run, "date"), strict=True) if len(set(pair)) > 1}
    # The file predates the London holiday of 2022-09-19.
    assert (run.status, differing) == (0, {("2022-09-19", "2022-09-16")})
    run = cli("batch", "valid_price", path, *flags, "--map", "price=SettlePrice", "--set", "purpose=settlement")
    verdicts = set(zip([each == "9999999" for each in column(run, "SettlePrice")], column(run, "valid"), strict=True))
    assert verdicts == {(False, "true"), (True, "")}


@pytest.mark.parametrize(
    ("name", "wanted"),
    [
        *((f"trades.{suffix}", ["true", "false", "true", "false"]) for suffix in ("json", "csv.gz", "parquet")),
        ("formula_noise.xlsx", ["true", "true"]),
        ("trade_timestamps.csv", ["true", "true"]),
        ("uncalculated_formula.xlsx", [""]),
    ],
)
def test_saved_files(shared, name, wanted):
    assert (
        column(cli("batch", "valid_price", shared / "data/saved" / name, "--output-format", "csv"), "valid") == wanted
    )


@pytest.mark.parametrize("read", [pd.read_csv, pl.read_csv, open, lambda path: path.read_text()])
def test_a_constant_table_may_be_a_frame_or_an_open_file(book, read, tmp_path):
    frame = pd.DataFrame({"contract": ["SR3M17", "SR1N17"]})
    answered = ask_frame(book, "settlement", frame, as_of=DAY, inputs={"fixings": read(FIXINGS)})
    assert values(answered, "price") == [Decimal("98.9495"), Decimal("98.959")]
    # A table whose keys are contracts is read again for each date. Eight legs at 99 average 99.
    legs = [f"GE{month}{year},99" for year in (15, 16) for month in "HMUZ"]
    prices = read(write(tmp_path / "prices.csv", "\n".join(["contract,price", *legs])))
    frame = pd.DataFrame({"contract": "BU2H15", "as_of": ["2015-03-16", "2015-03-17"]})
    assert values(ask_frame(book, "settlement", frame, inputs={"prices": prices}), "price") == [99, 99]


@each_library
def test_details_are_added_when_asked_for_and_take_no_column_of_the_users(book, make):
    frame = make({"contract": ["SR3M20", "SR3F20", "NOTHING"], "status": ["filled"] * 3})
    assert list(ask_frame(book, "tick", frame, as_of=DAY).columns)[-1] == "error_message"
    with pytest.warns(UserWarning, match="'tick_status'"):
        answered = ask_frame(book, "tick", frame, as_of=DAY, details=True)
    assert values(answered, "tick_status") == ["listed", "not_listed", None]
    assert (values(answered, "status"), values(answered, "currency")) == (["filled"] * 3, ["USD", "USD", None])
    assert "not_listed" in values(answered, "caveats")[1]


def test_a_flat_result_saves(book, tmp_path):
    dd = pytest.importorskip("dask.dataframe")
    frame = pd.DataFrame({"contract": ["SR3H20 C9850", "NOTHING"] * 2, "settle": 98.625})

    def exercise(part):
        return ask_frame(book, "exercise", part, as_of="2020-03-13", flat=True, details=True)

    dd.from_pandas(frame, npartitions=4).map_partitions(exercise, meta=exercise(frame[:0])).to_parquet(
        tmp_path / "parts"
    )
    for saved in (
        pl.read_parquet(tmp_path / "parts"),
        pl.read_csv(exercise(pl.from_pandas(frame)).write_csv().encode()),
    ):
        assert saved["exercised"].to_list() == [True, None] * 2
        assert '"contract": "SR3H20", "price": "98.50"' in saved["positions"][0]
    tick = ask_frame(book, "tick", pd.DataFrame({"contract": ["S0H20"]}), as_of=DAY, flat=True)
    tick.to_parquet(tmp_path / "tick.parquet")
    assert pq.read_table(tmp_path / "tick.parquet").select(["size", "rules"]).to_pylist() == [
        {"size": Decimal("0.005"), "rules": "460A01.C.3"}
    ]


def test_a_batch_writes_parquet_and_keeps_a_parquet_files_types(tmp_path):
    rows = 25_000
    trades = pa.table({"id": range(rows), "contract": ["S0H20", "NOTHING"] * (rows // 2), "tags": [[1]] * rows})
    pq.write_table(trades, tmp_path / "in.parquet", row_group_size=7_000)
    run = cli("batch", "tick", tmp_path / "in.parquet", "--as-of", DAY, "--details", "-o", tmp_path / "out.parquet")
    assert "The first is on row 2" in run.err
    saved = pq.read_table(tmp_path / "out.parquet")
    assert saved.select(trades.column_names).to_pydict() == trades.to_pydict()
    last = saved.select(["size", "rules", "status", "error_code"]).slice(rows - 2).to_pylist()
    assert [list(row.values()) for row in last] == [
        [Decimal("0.005"), ["460A01.C.3"], "listed", None],
        [None, None, None, "unknown_contract"],
    ]
    cli(
        "batch",
        "tick",
        write(tmp_path / "in.csv", "id,contract\n007,S0H20\n"),
        "--as-of",
        DAY,
        "-o",
        tmp_path / "out.parquet",
    )
    assert pq.read_table(tmp_path / "out.parquet")["id"].to_pylist() == ["007"]

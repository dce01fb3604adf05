"""`ask_frame`, and a book shared between threads and processes."""

import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, date, datetime
from decimal import Decimal, localcontext

import pandas as pd
import polars as pl
import pytest

import rulebook
from rulebook import ask_frame
from support import ROOT, failure

DAY = "2020-01-06"
FIXINGS = ROOT / "examples/sofr_2017_hypothetical.csv"
each_library = pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame], ids=["pandas", "polars"])


def values(frame, name):
    return [None if value is pd.NA else value for value in frame[name].to_list()]


@each_library
def test_answers_are_exact_and_errors_stay_in_their_rows(book, make):
    frame = make({"contract": ["S0", "NOTHING", "S0", None], "price": [0.35, 1.0, float("nan"), 1.0]})
    with localcontext(prec=2):
        answered = ask_frame(book, "price_value", frame, as_of=DAY)
    assert values(answered, "amount") == [Decimal(875), None, None, None]  # Rule 460A01.C
    assert type(values(answered, "amount")[0]) is Decimal
    assert values(answered, "error_code") == [None, "unknown_contract", "missing_input", "missing_input"]
    assert list(frame.columns) == ["contract", "price"]


@each_library
def test_column_types_do_not_depend_on_the_rows(book, make):
    frame = make({"contract": ["SR3H20 C9850", "NOTHING"]})
    for question in (each["name"] for each in book.questions()):
        inputs = {"settle": "99"} if question in ("exercise", "strikes") else {}
        types = [
            list(ask_frame(book, question, part, as_of=DAY, inputs=inputs).dtypes)
            for part in (frame, frame[:0], frame[1:])
        ]
        assert types[0] == types[1] == types[2], question


@each_library
def test_results_are_native_values(book, make):
    frame = make({"Symbol": ["SR3H20 C9850"], "as_of": [datetime(2020, 3, 13)], "settle": [Decimal("98.625")]})
    answered = ask_frame(book, "exercise", frame, columns={"contract": "Symbol"})
    assert values(answered, "resolved_as_of") == [date(2020, 3, 13)]
    assert values(answered, "deadline") == [datetime(2020, 3, 13, 22, 30, tzinfo=UTC)]
    assert values(answered, "positions")[0][0] == {
        "holder": "buyer",
        "side": "long",
        "contract": "SR3H20",
        "price": Decimal("98.5"),
    }


@pytest.mark.parametrize(
    "price",
    [pd.Series([98.455], dtype=kind) for kind in ("float32", "Float32")] + [pl.Series([98.455], dtype=pl.Float32)],
)
def test_a_narrow_float_is_read_by_its_own_shortest_text(book, price):
    frame = (pd if isinstance(price, pd.Series) else pl).DataFrame({"contract": ["SR3M20"], "price": price})
    assert values(ask_frame(book, "valid_price", frame, as_of=DAY), "valid") == [True]


def test_polars_never_rounds_a_result(book):
    frame = pl.DataFrame({"contract": ["S0"], "price": ["0." + "0" * 24 + "1"]})
    assert values(ask_frame(book, "price_value", frame, as_of=DAY), "error_code") == ["limit"]


def test_the_index_is_kept_and_may_be_an_input(book):
    index = pd.DatetimeIndex(["2020-02-18", DAY, DAY], name="as_of")
    answered = ask_frame(book, "tick", pd.DataFrame({"contract": "SR3H20 C9850", "premium": 0.06}, index))
    assert answered.index.equals(index)
    assert values(answered, "size") == [Decimal("0.0025"), Decimal("0.005"), Decimal("0.005")]


@each_library
def test_no_column_is_overwritten_or_overlooked(book, make):
    frame = make({"contract": ["SR3M17"], "price": [1]})
    with pytest.warns(UserWarning, match="'settlement_price'"):
        answered = ask_frame(book, "settlement", frame, as_of=DAY, inputs={"fixings": FIXINGS})
    assert (values(answered, "price"), values(answered, "settlement_price")) == ([1], [Decimal("98.9495")])
    misspelt = make({"contract": ["SR3U20"], "purpse": ["settlement"]})
    assert "columns={'purpose': 'purpse'}" in failure(ask_frame, book, "tick", misspelt, as_of=DAY).message


@each_library
def test_a_cell_opens_a_file_only_when_allowed(book, make):
    frame = make({"contract": ["SR3M17"], "fixings": [str(FIXINGS)]})
    assert "allow_paths=True" in values(ask_frame(book, "settlement", frame, as_of=DAY), "error_message")[0]
    assert values(ask_frame(book, "settlement", frame, as_of=DAY, allow_paths=True), "price") == [Decimal("98.9495")]


@each_library
def test_the_frame_is_not_held_afterwards(book, make):
    frame = make({"contract": ["S0H20"]})
    holders = sys.getrefcount(frame)
    ask_frame(book, "tick", frame, as_of=DAY)
    assert sys.getrefcount(frame) == holders


def test_anything_else_is_refused(book):
    assert "lazy" in failure(ask_frame, book, "tick", pl.LazyFrame({"contract": ["S0H20"]})).message
    assert failure(ask_frame, book, "tik", pl.DataFrame()).code == "unknown_question"


def test_importing_the_package_leaves_frames_and_readers_alone():
    code = (
        "import rulebook, sys; print([m for m in ('pandas', 'polars', 'rulebook.tables.reading') if m in sys.modules])"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"


def test_threads_share_a_new_book(book):
    asked = [
        (question, f"{code}{month}2{year} option", f"2020-02-{day:02}")
        for day in range(1, 9)
        for code in ("SR3", "S0", "S2")
        for month in "HJMZ"
        for year in (0, 1)
        for question in ("tick", "expiry", "underlying")
    ]

    def answers(book):
        return [book.ask(*each, **{"premium": "0.04"} if each[0] == "tick" else {}).to_dict() for each in asked]

    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(6) as pool:
            together = list(pool.map(answers, [rulebook.load()] * 6))
    finally:
        sys.setswitchinterval(interval)
    assert together == [answers(book)] * 6


def test_a_pickled_book_needs_no_rule_files(rules_copy):
    book = rulebook.load(rules_copy)
    packed = pickle.dumps((book, book.table("fixings", FIXINGS)))
    rules_copy.rename(rules_copy.with_name("gone"))
    twin, fixings = pickle.loads(packed)
    assert twin.fingerprint == book.fingerprint
    assert twin.ask("settlement", "SR3M17", DAY, fixings=fixings).value["price"] == Decimal("98.9495")


def test_dask_partitions_in_separate_processes(book):
    dd, distributed = pytest.importorskip("dask.dataframe"), pytest.importorskip("distributed")
    frame = pd.DataFrame({"contract": ["SR3M17", "SR1N17", "NOTHING", "NOTHING", "GONE", "GONE", "SR3M17", "SR1N17"]})
    inputs = {"fixings": book.table("fixings", FIXINGS)}

    def settle(part):
        return ask_frame(book, "settlement", part, as_of=DAY, inputs=inputs)

    parts = dd.from_pandas(frame, npartitions=4)
    parts = parts[parts.contract != "GONE"]
    local = {
        "host": "127.0.0.1",
        "dashboard_address": None,
        "scheduler_kwargs": {"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    }
    with (
        distributed.LocalCluster(n_workers=2, threads_per_worker=1, processes=True, **local) as cluster,
        distributed.Client(cluster),
    ):
        answered = parts.map_partitions(settle, meta=settle(frame[:0])).compute()
    assert list(answered.index) == [0, 1, 2, 3, 6, 7]
    assert values(answered, "price") == [
        Decimal("98.9495"),
        Decimal("98.959"),
        None,
        None,
        Decimal("98.9495"),
        Decimal("98.959"),
    ]
    assert list(answered.dtypes)[1:] == list(settle(frame).dtypes)[1:]

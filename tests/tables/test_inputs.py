"""Whatever a caller gives for a table: text, an open file, a frame or a series."""

import gzip
import io
import pickle
from datetime import date
from decimal import Decimal

import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

from rulebook import File, RulebookError
from rulebook.tables.file import holds_table, names_path
from rulebook.tables.reading import read_input

COLUMNS = [("date", "date", ["date", "effective date"]), ("rate", "number", ["rate", "sofr"])]
TEXT = "date,rate\n2024-03-04,5.31\n2024-03-13,\n"
VALUES = [("2024-03-04", "5.31"), ("2024-03-13", "")]
DAYS, RATES = [date(2024, 3, 4), date(2024, 3, 13)], [5.31, None]
INDEX = pd.DatetimeIndex(DAYS)


def read(given):
    assert holds_table(given)
    return read_input(given, COLUMNS, {"type": "SOFR"}, "rates")


def values(given):
    return [row for _, row in read(given).rows]


GIVEN = {
    "text": lambda: File("f.csv", TEXT, encoding="utf-16"),
    "text with no name": lambda: File(content=TEXT),
    "text for a path": lambda: File(TEXT),
    "bytes for a path": lambda: File(TEXT.encode()),
    "bytearray": lambda: File("f.csv", bytearray(TEXT.encode())),
    "replaced content": lambda: File("f.csv")._replace(content=TEXT),
    "pickled": lambda: pickle.loads(pickle.dumps(File(io.StringIO(TEXT)))),
    "open text": lambda: io.StringIO(TEXT),
    "open bytes": lambda: File("f.csv", io.BytesIO(TEXT.encode("utf-16"))),
    "open gzip": lambda: gzip.open(io.BytesIO(gzip.compress(TEXT.encode())), "rt"),  # noqa: SIM115
    "pandas": lambda: pd.DataFrame({"note": [object(), 1], "Effective Date": INDEX, "SOFR": RATES}),
    "pandas, unnamed index": lambda: pd.DataFrame({"rate": RATES}, INDEX),
    "pandas, index of any name": lambda: pd.DataFrame({"rate": RATES}, INDEX.rename("when").tz_localize("Asia/Tokyo")),
    "pandas, index and column": lambda: pd.DataFrame({"date": DAYS, "rate": RATES}).set_index("date", drop=False),
    "pandas, no names": lambda: pd.DataFrame(zip(DAYS, RATES, strict=True)),
    "pandas, two levels": lambda: pd.DataFrame(
        {"type": ["SOFR", "SOFR", "EFFR"], "date": [*DAYS, DAYS[0]], "rate": [*RATES, 1]}
    ).set_index(["type", "date"]),
    "series": lambda: pd.Series(RATES, INDEX),
    "series by period": lambda: pd.Series(RATES, INDEX.to_period("D"), name="SOFR"),
    "series by text": lambda: pd.Series(["5,31", "NA"], ["04/03/2024", "13/03/2024"]),
    **{
        f"series of {kind}": lambda kind=kind: pd.Series(RATES, DAYS, kind)
        for kind in ("float32", "Float32", "Float64", "float32[pyarrow]", "object")
    },
    "polars": lambda: pl.DataFrame({"date": DAYS, "rate": pl.Series(RATES, dtype=pl.Float32)}),
    "polars, lazy": lambda: pl.LazyFrame({"date": INDEX.to_pydatetime().tolist(), "rate": RATES}),
    "arrow": lambda: pa.table({"date": DAYS, "rate": RATES}),
}


@pytest.mark.parametrize("form", GIVEN)
def test_each_gives_the_same_rows_every_time(form):
    given = GIVEN[form]()
    assert values(given) == values(given) == VALUES
    assert (read(given).notices, names_path(given)) == ([], None)


def test_a_file_outlives_the_open_file_and_has_its_name(tmp_path):
    (path := tmp_path / "f.csv").write_text(TEXT)
    with path.open() as opened:
        file = File(opened)
    assert read(file).rows[0] == (f"{path}, line 2", VALUES[0])
    with pytest.raises(RulebookError, match="closed file"):
        read(opened)


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        (lambda: File(5), "takes a path, bytes, text or an open file"),
        (lambda: File("f.csv", [TEXT]), "takes a path, bytes, text or an open file"),
        (lambda: File(None), "rates is empty"),
        (lambda: File("f.csv", TEXT, sheet=["a"]), "--sheet takes text"),
        (lambda: io.TextIOWrapper(io.BytesIO(b"\xff"), "utf-8"), "Open it as bytes"),
        (lambda: pd.DataFrame({"rate": RATES}), "rates: there is no date column"),
        (lambda: pd.DataFrame({"EFFR": RATES}, INDEX), "rates: there is no rate column"),
        (lambda: pd.DataFrame(), "there is no date column"),
        (lambda: pl.DataFrame({"date": DAYS, "rate": RATES, "type": "EFFR"}), "no row has 'SOFR'"),
        (lambda: pl.Series(RATES), "no index, so it has no date"),
        (lambda: pl.LazyFrame({"a": [1]}).select("b"), "The lazy frame given as rates failed"),
    ],
)
def test_refusals_say_why(given, cause):
    with pytest.raises(RulebookError, match=cause):
        read(given())


def test_a_decimal_stays_one_and_a_missing_date_is_no_value():
    exact = Decimal("5.310000000000001")
    assert read(pd.Series([exact], [pd.NaT])).rows == [("rates, row 1", ("", exact))]


def test_notices():
    assert "called 'EFFR'" in read(pd.Series(RATES, INDEX, name="EFFR")).notices[0]
    encoding, title = read(File("f.csv", f"Café\n{TEXT}".encode("cp1252"))).notices
    assert "Windows-1252" in encoding
    assert "the header is on line 2" in title

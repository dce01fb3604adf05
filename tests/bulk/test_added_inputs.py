"""An input that a question gained later never stops a file that ran without it. Advice runs as it is printed."""

import csv
import io
import re
import shlex

import pandas as pd
import polars as pl
import pytest

import rulebook
from support import cli, write

# By Rule 460A01.C.4, a spread trades in 0.0025 only if every leg is near dated, as June is and September is not.
OPTION, NEAR_LEG, FAR_LEG, DAY = "SR3M20 C9850", "SR3M20 C9875", "SR3U20 C9875", "2020-01-06"


def batch(tmp_path, question, header, *rows, flags=()):
    text = io.StringIO()
    csv.writer(text).writerows([header, *rows])
    run = cli("batch", question, write(tmp_path / "trades.csv", text.getvalue()), *flags)
    return run, list(csv.DictReader(io.StringIO(run.out)))


@pytest.mark.parametrize(
    ("column", "cell"),
    [("leg", "1"), ("legs", "2"), ("Legs", "front"), ("Num Legs", "2"), ("legs", "SR3Z4-SR3H5"), ("legs", "[1, 2]")],
)
def test_a_column_older_than_the_input_passes_through_with_a_note(tmp_path, column, cell):
    run, rows = batch(tmp_path, "valid_price", [column, "contract", "as_of", "price"], [cell, "SR3Z24", DAY, "96.005"])
    assert (run.status, rows[0][column], rows[0]["valid"]) == (0, cell, "true")
    assert f"The column '{column}' was not read as the input 'legs'" in run.err


def test_a_yes_or_no_input_that_was_added_leaves_a_column_of_numbers_alone(tmp_path):
    header = ["contract", "as_of", "strike", "fine_strikes"]
    run, rows = batch(tmp_path, "valid_strike", header, ["SR3M20 option", DAY, "98.5", "12"])
    assert (run.status, rows[0]["valid"]) == (0, "true")


def test_a_column_that_holds_the_input_is_read_and_a_mistyped_cell_fails_its_row(tmp_path):
    cells = ["SR3M2O C9875", NEAR_LEG, FAR_LEG]
    header, flags = ["contract", "as_of", "price", "legs"], ["--set", "purpose=intermonth"]
    run, rows = batch(tmp_path, "valid_price", header, *([OPTION, DAY, "0.0125", each] for each in cells), flags=flags)
    assert [(row["error_code"], row["valid"]) for row in rows] == [
        ("unknown_contract", ""),
        ("", "true"),
        ("", "false"),
    ]
    assert "was not read" not in run.err


def test_a_mapped_column_is_always_read(tmp_path):
    header, flags = ["contract", "as_of", "price", "legs"], ["--map", "legs=legs"]
    run, rows = batch(tmp_path, "valid_price", header, [OPTION, DAY, "0.01", "2"], flags=flags)
    assert (run.status, rows[0]["error_code"]) == (1, "unknown_contract")


@pytest.mark.parametrize("library", [pd, pl])
@pytest.mark.parametrize("column", ["leg", "legs"])
def test_a_frame_is_treated_as_a_file_is(book, library, column):
    frame = library.DataFrame({"contract": ["SR3Z24"], "as_of": [DAY], "price": [96.005], column: [2]})
    with pytest.warns(UserWarning, match="was not read as the input 'legs'"):
        assert list(rulebook.ask_frame(book, "valid_price", frame)["valid"]) == [True]


@pytest.mark.parametrize("column", ["Trade\nPrice", "Trader's Price", "Price in $ \\ `x`", 'The "Price"'])
def test_the_flags_that_an_error_suggests_run_as_printed(tmp_path, column):
    arguments = (tmp_path, "valid_price", ["contract", "as_of", column], ["SR3Z24", DAY, "96.005"])
    advice = re.search(r"pass (--map .*)\. If not, pass (--keep .*)\.$", batch(*arguments)[0].err.strip())
    assert batch(*arguments, flags=shlex.split(advice[1]))[1][0]["valid"] == "true"
    assert batch(*arguments, flags=shlex.split(advice[2]))[1][0]["error_code"] == "missing_input"

"""Headers of two rows, and headings that say more than a column's name."""

import pytest

from rulebook import File, RulebookError
from rulebook.tables.reading import open_table, read_input
from support import cli, failure

COLUMNS = [("date", "date", ["date"]), ("rate", "number", ["rate", "a"])]


def read(content):
    return read_input(File("f", content), COLUMNS, {"rate type": "X"}, "rates")


@pytest.mark.parametrize(
    "header", ["Date,Overnight\n,Rate", ",Rate\nDate,(%)", "Effective,Overnight\nDate,Level", "Date,Rate\nDay,Percent"]
)
def test_a_table_input_names_a_header_of_two_rows(header):
    assert "header of two rows, on lines 1 and 2" in failure(read, f"{header}\n2024-03-04,5.31\n").message


@pytest.mark.parametrize("header", ["Rates\nDate,Rate", "Unit,Percent\nDate,Rate", "Date,Rate\nDate,Rate"])
def test_a_title_or_a_repeat_is_no_second_row(header):
    found = read(f"{header}\n2024-03-04,5.31\n")
    assert len(found.rows) == 1
    assert "two rows" not in " ".join(found.notices)


def test_a_batch_is_refused_if_wanted_names_are_in_the_second_row(tmp_path):
    (tmp_path / "in.csv").write_text(",Issue,Maturity\nCoupon,Date,Date\n5,2023-05-15,2033-05-15\n")
    run = cli("batch", "conversion_factor", tmp_path / "in.csv", "--set", "contract=ZNH27")
    assert not run.out
    assert "header of two rows, on lines 1 and 2" in run.err


def test_an_error_about_the_columns_names_a_row_that_may_belong_to_the_header():
    content = b"Yearly,Final\nInterest,Maturity\n5,2033-05-15\n"
    with (
        open_table(content, ["coupon", "maturity"]) as table,
        pytest.raises(RulebookError, match=r"header of two rows.*No coupon"),
        table.explaining_header(),
    ):
        raise RulebookError("bad_input", "No coupon.")


@pytest.mark.parametrize(
    "content",
    [
        "Date,Daily overnight rate   [a] XYZ\n2024-03-04,5.31",
        "Rate set date,Rate Type,overnightRate,Rate source\n2024-03-04,X,5.31,Bank",
    ],
)
def test_a_name_among_other_words_is_found_with_a_notice(content):
    found = read(content)
    assert [cells for _, cells in found.rows] == [("2024-03-04", "5.31")]
    assert "no column is headed 'rate'" in found.notices[-1]


@pytest.mark.parametrize("headings", ["Low rate,High rate", "Close,Rate change"])
def test_it_is_not_taken_where_another_column_could_be_meant(headings):
    assert "More than one column could be meant" in failure(read, f"Date,{headings}\n2024-03-04,5.31,0.01").message


@pytest.mark.parametrize("heading", ["Corporate", "Index [a]"])
def test_a_part_of_a_word_or_a_footnote_mark_is_no_name(heading):
    assert "no rate column" in failure(read, f"Date,{heading}\n2024-03-04,5.31").message


def test_the_files_of_the_bank_of_england(shared):
    assert read((shared / "data/boe_sonia.csv").read_bytes()).rows[0][1] == ("2023-06-01", "4.4278")
    assert "no rate column" in failure(read, (shared / "data/boe_sonia_index.csv").read_bytes()).message

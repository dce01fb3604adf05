from datetime import UTC, date, datetime
from decimal import Decimal
from fractions import Fraction
from zoneinfo import ZoneInfo

import pytest

from invented import probe
from rulebook.query.arguments import scalars
from rulebook.query.book import without_paths
from support import failure, write

JULY_2017 = {date(2017, 7, day): "1.00" for day in range(1, 32)} | {date(2017, 6, 30): "1.00"}


@pytest.mark.parametrize(
    ("given", "read"),
    [
        (0.1, "0.1"),
        (3, "3"),
        ("-.50", "-0.50"),
        ("0.0", "0.0"),
        (" 0.250 ", "0.250"),
        (Decimal("1E+2"), "100"),
        ("1/64", "0.015625"),
        (Fraction(1, 4), "0.25"),
    ],
)
def test_numbers(given, read):
    assert probe("result: weight", weight=given).value["shown"] == read


@pytest.mark.parametrize(
    "given",
    ["cheap", "", "-", "1.2.3", "1-2", "1,5", "1_0", "\u0661", "NaN", float("inf"), Decimal("NaN"), True, [1], "5%"],
)
def test_what_is_no_number_is_refused(given):
    error = failure(probe, "result: weight", weight=given)
    assert error.code == "bad_input"
    assert error.message.startswith("The input 'weight' can't be")


@pytest.mark.parametrize("given", ["1e400", "9" * 31, 10**5000, Decimal("1E-999999")], ids=range(4))
def test_a_number_past_the_limit(given):
    assert failure(probe, "result: weight", weight=given).code == "limit"


def test_lists_choices_and_none():
    assert probe("result: storms", storms="2024-01-02, 2024-01-03").value["shown"] == "2024-01-02, 2024-01-03"
    assert probe("result: storms", storms=date(2024, 1, 2)).value["shown"] == "2024-01-02"
    assert probe("result: grade", grade=" ROUGH").value["shown"] == "rough"
    assert probe("result: grade", grade=None).value["shown"] == "fine"
    assert "The choices are: fine, rough" in failure(probe, "result: grade", grade="wet").message


def test_the_order_of_inputs_does_not_matter():
    for inputs in ({"weight": 1, "grade": "rough"}, {"grade": "rough", "weight": 1}):
        assert probe('result: {text: "{weight} {grade}"}', **inputs).value["shown"] == "1 rough"


def test_a_misspelt_input_is_refused_even_when_it_is_none():
    assert "Did you mean 'weight'?" in failure(probe, "result: 1", wieght=None).message


@pytest.mark.parametrize("as_of", ["01/02/2024", "2024-02-30", 20240102, "2024-01-02 25:00", ["2024-01-02"]])
def test_a_trade_date_is_never_guessed(as_of):
    assert failure(probe, "result: 1", as_of=as_of).code == "bad_input"


def test_today_is_the_chapter_s_own():
    before = datetime.now(ZoneInfo("Asia/Tokyo")).date()
    assert before <= probe("result: 1", as_of=None).as_of <= datetime.now(ZoneInfo("Asia/Tokyo")).date()


def test_an_instant_is_local_unless_it_has_an_offset():
    zone = ZoneInfo("America/Chicago")
    assert scalars.instant("2020-01-07 09:00", zone) == datetime(2020, 1, 7, 15, tzinfo=UTC)
    assert scalars.instant("2020-01-07T09:00Z", zone).hour == 3
    for unclear in ("2020-11-01T01:30", "2020-03-08T02:30", "2020-01-07"):
        with pytest.raises(ValueError, match="offset"):
            scalars.instant(unclear, zone)


def settle(book, fixings, contract="SR1N17", **inputs):
    return book.ask("settlement", contract, "2024-01-02", fixings=fixings, **inputs)


def test_a_gap_names_its_day_unless_the_caller_lists_it_as_unpublished(book):
    fixings = {day: rate for day, rate in JULY_2017.items() if day != date(2017, 7, 12)} | {date(2017, 7, 11): "2.55"}
    error = failure(settle, book, fixings)
    assert error.code == "missing_input"
    assert "no value for 2017-07-12" in error.message
    # Two days at 1.55 above the rest add 0.1 to the mean of 31.
    assert settle(book, fixings, unpublished="2017-07-12").value["price"] == Decimal("98.900")


def test_a_duplicate_is_an_error_only_when_it_conflicts(book, tmp_path):
    rows = "date,rate\n" + "".join(f"{day},{rate}\n" for day, rate in sorted(JULY_2017.items()))
    assert settle(book, write(tmp_path / "a.csv", rows + "2017-07-03,1.0\n")).value["price"] == 99
    message = failure(settle, book, write(tmp_path / "a.csv", rows + "2017-07-03,1.5\n")).message
    assert all(words in message for words in ("2017-07-03 twice", "line 5", "line 34"))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("DATE,SOFRINDEX\n2020-03-02,1.04085026\n", "line 1"),
        ("date,rate\n2020-03-02,1.04085026\n", "line 2: The input 'fixings' can't be '1.04085026'"),
        ("date,rate\n2020-03-02,158\n", "SOFR in percent"),
        ("date,rate\n2020-03-02,abc\n", "line 2"),
    ],
    ids=["the index by name", "the index by its digits", "basis points", "text"],
)
def test_the_wrong_series_is_refused(book, tmp_path, text, words):
    error = failure(settle, book, write(tmp_path / "rates.csv", text))
    assert error.code == "bad_input"
    assert words in error.message


def test_rates_written_as_fractions_of_one_are_refused(book):
    error = failure(settle, book, {day: Decimal("0.0533") for day in JULY_2017})
    assert error.code == "bad_input"
    assert "fractions of one" in error.message
    assert settle(book, dict.fromkeys(JULY_2017, "0.05")).value["price"] == Decimal("99.95")
    assert settle(book, dict.fromkeys(JULY_2017, "0.053%")).value["price"] == Decimal("99.947")


def test_a_blank_value_is_never_dropped_from_a_table_that_is_read_whole():
    error = failure(probe, "result: values(curve)", curve={"2024-01-01": 1, "2024-06-01": ""})
    assert (error.code, error.message) == ("bad_input", "Row 2 ('2024-06-01'): This row has no factor.")


def test_a_table_is_read_once_and_cannot_be_changed(book):
    table = book.table("fixings", JULY_2017)
    assert settle(book, table).value["price"] == 99
    with pytest.raises(TypeError):
        table[date(2017, 7, 3)] = 9
    assert "Did you mean 'fixings'?" in failure(book.table, "fixing", JULY_2017).message


def test_a_book_without_paths_opens_none(book, tmp_path):
    path = write(tmp_path / "rates.csv", "date,rate\n2017-06-30,1\n")
    assert "not as a path" in failure(settle, without_paths(book), str(path)).message


def test_a_table_may_be_typed_in_place_and_a_member_may_not_come_twice(book):
    def assign(shorts):
        return book.ask("assignment", "S0H20", "2020-03-13", shorts=shorts, quantity=15, seed=1).value["assignments"]

    assert assign("B=5,A:10") == [{"member": "A", "quantity": 10}, {"member": "B", "quantity": 5}]
    assert "has A twice" in failure(assign, "A=10,A=10").message

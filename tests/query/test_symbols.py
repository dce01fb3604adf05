from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rulebook.query.book import engine_of
from support import failure


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        *((typed, "SR3H24") for typed in ("SR3H24", "SR3H4", "SR3H2024", "SR3 2024-03", "SR3 Mar 2024")),
        *((typed, "SR3H24") for typed in ("SFRH4 Comdty", " sr3 h24 ", "SR3 March 2024", "SR3H24 future")),
        ("SR3H24 option", "SR3H24 option"),
        ("S0H24", "S0H24"),
        ("0QH4 Comdty", "S0H24"),
        ("S2 2024-03", "S2H24"),
        ("S23F24", "S23F24"),
        ("SRAH4 Comdty", "TS2H24"),
        ("SERH4 Comdty", "SR1H24"),
        *((typed, "SR3H24 C96.125") for typed in ("SR3H24 C9612", "SR3H24 C96.1250", "SFRH4C 96.125 Comdty")),
        ("SR3H24 P9606", "SR3H24 P96.0625"),
        ("SR3H24 P9618", "SR3H24 P96.1875"),
        ("SR3H24 C10012", "SR3H24 C100.125"),
        ("SR3H24 C97", "SR3H24 C97.00"),
        ("SR3H2090", "SR3H2090"),
    ],
)
def test_spellings(book, typed, printed):
    assert book.ask("expiry", typed, "2024-01-02").contract == printed


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("SRAH4", "SR3 futures on Reuters and the TS2 option on Bloomberg"),
        ("SR3A24", "After the code SR3 comes a month and a year"),
        ("SR3H024", "After the code SR3"),
        ("SR3 2024-13", "After the code SR3"),
        ("XR3H24", "Did you mean 'SR3'?"),
        ("SR3H24 C9613", "no multiple of 0.0625"),
        ("SR3H24 C96125", "not between 50 and 150"),
        ("S0H24 future", "S0 has none of the kind 'future'"),
        ("S02F24", "the monthly options expire on that Friday, 2024-01-12"),
        ("S05F24", "has only four Fridays"),
        ("", "not a contract"),
        (None, "not a contract symbol"),
        (["SR3H24"], "not a contract symbol"),
    ],
)
def test_refusals(book, typed, words):
    error = failure(book.ask, "expiry", typed, "2024-01-02")
    assert error.code == "unknown_contract"
    assert words in error.message


def test_a_one_digit_year_is_the_earliest_contract_that_has_not_expired(book):
    # SR3Z23 trades until 2024-03-19, and its option until 2023-12-15.
    days = ["2024-03-19", "2024-03-20", "2024-03-19", "2018-06-01"]
    assert [book.ask("expiry", "SR3Z3", day).contract for day in days] == ["SR3Z23", "SR3Z33", "SR3Z23", "SR3Z23"]
    assert book.ask("expiry", "SR3Z3 option", "2023-12-18").contract == "SR3Z33 option"


def test_a_weekly_that_does_not_exist_is_not_taken_for_one_ten_years_on(book):
    assert failure(book.ask, "expiry", "S02H0", "2020-01-06").code == "unknown_contract"


def test_a_bare_symbol_is_the_future_unless_only_the_option_answers(book):
    assert book.ask("expiry", "SR3H24", "2024-01-02").contract == "SR3H24"
    assert book.ask("underlying", "SR3H24", "2024-01-02").contract == "SR3H24 option"
    assert failure(book.ask, "underlying", "SR3H24 future", "2024-01-02").code == "unknown_question"


def test_a_question_says_which_part_of_the_symbol_it_lacks(book):
    assert "needs a contract month" in failure(book.ask, "expiry", "SR3", "2024-01-02").message
    assert "a call or a put" in failure(book.ask, "exercise", "S0H24", "2024-01-02", settle=96).message


@given(
    st.sampled_from(["SR3", "SR1", "S0", "S2", "TS2", "TS4"]),
    st.sampled_from("FGHJKMNQUVXZ"),
    st.integers(1970, 2110),
    st.sampled_from("CP"),
    st.integers(50 * 16, 150 * 16),
)
def test_a_printed_symbol_reads_back_as_itself(book, code, month, year, right, sixteenths):
    strike = Decimal(sixteenths) / 16
    for tail in ("", " option", f" {right}{strike}", f" {right}{int(strike * 100)}"):
        contract = engine_of(book).resolve(f"{code}{month}{year}{tail}", "2024-01-02")[0]
        again = engine_of(book).resolve(contract.symbol.lower(), "2031-05-05")[0]
        assert (again.symbol, again.chapter, again.month.year) == (contract.symbol, contract.chapter, year)
        assert again.strike == (strike if right in tail else None)

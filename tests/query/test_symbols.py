import csv
import json
import re
from decimal import Decimal

import polars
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
        *((typed, "SR3H24") for typed in ("SQH24", "SOFR3 202403", "SR3 MAR24", "SR3H24.CME", "SR3H4.GLBX")),
        *((typed, "SR3H24") for typed in ("CME:SR3H2024", "/SR3H24", "@SR3H24", "cme: sr3h24", "/SR3H24.CME")),
        *(
            (f"SFRH4 {typed}", "SR3H24 C95.4375")
            for typed in ("9543.75c", "9543c", "95.43 calls", "C95.437", "call 9543")
        ),
        *((f"SFRH4 {typed}", "SR3H24 P95.25") for typed in ("9525p", "95.25 puts", "9525P Comdty", "9525 put")),
        ("SR3H24.CME option", "SR3H24 option"),
        ("SLH24", "SR1H24"),
        ("SRRJ4 Comdty", "TS3J24"),
        ("SRWJ4", "TS4J24"),
        ("TTRJ21", "TE2J21"),
        *((f"{n}EH21", f"{code}H21") for n, code in enumerate(("GE0", "GE2", "GE3"), 1)),
        ("E21H21", "EE1H21"),
        ("E34H21", "EF4H21"),
        ("ZE JAN17", "GEF17 option"),
        ("CEH17 9875", "GEH17 C98.75"),
        ("PE MAR17 98.75", "GEH17 P98.75"),
        ("GE 202003", "GEH20"),
        ("BU2F15", "BU2F15 option"),
        ("SR1.c.1", "SR1G24"),
        ("CME:SR11!", "SR1F24"),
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
        ("SR3H24 C98.51", "The nearest strikes are 98.50 and 98.5625."),
        ("SR3H24 C95.9", "The nearest strikes are 95.875 and 95.9375."),
        ("SOH24", "Did you mean 'S0'? Check each O, 0, I and 1."),
        ("SR3H24 9525", "After the code SR3"),
        ("CEH17 P9875", "CE is a call"),
        ("SR3H4-SR1H4", "within one product"),
        ("SR3 2024-03-20", "named by its month"),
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
    # Once expired it is still meant, until the contract ten years on is listed in September 2024.
    days = ["2024-03-19", "2024-03-20", "2024-10-01", "2018-06-01"]
    assert [book.ask("expiry", "SR3Z3", day).contract for day in days] == ["SR3Z23", "SR3Z23", "SR3Z33", "SR3Z23"]
    days = ["2023-12-18", "2025-12-15", "2025-12-16"]
    assert [book.ask("expiry", "SR3Z3 option", day).contract[:6] for day in days] == ["SR3Z23", "SR3Z23", "SR3Z33"]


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


def test_a_note_names_the_option_where_that_was_plausibly_meant(book):
    def named(question, symbol, **inputs):
        caveats = book.ask(question, symbol, "2020-01-06", **inputs).caveats
        return [each["text"].split("'")[1] for each in caveats if each["code"] == "other_kind"]

    # Serial options were listed years before serial futures.
    assert named("expiry", "SR3G20") == ["SR3G20 option"]
    assert named("tick", "SR3H20", premium="0.04") == ["SR3H20 option"]
    assert named("expiry", "SR3H20") == named("expiry", "SR3G20 future") == []


def test_whatever_a_hint_suggests_is_a_contract(book):
    library, hinted = engine_of(book).library, 0
    for code in library.index["codes"]:
        message = failure(book.ask, "expiry", f"{code}??").message
        for symbol in re.findall(r"as in (.*)\.$", message):
            hinted += 1
            assert all(engine_of(book).resolve(each, None)[0].month for each in symbol.split(", "))
    assert hinted > 100
    # The nearest codes have no February, or need a suffix.
    assert "Did you mean" not in failure(book.ask, "expiry", "XIWG27").message
    assert "'SRA'" not in failure(book.ask, "expiry", "XRAH27").message


def test_every_vendor_s_code_means_a_product(book):
    index = engine_of(book).library.index
    for vendor in index["conventions"]["vendors"].values():
        for code, meaning in vendor.get("codes", {}).items():
            meant = index["codes"][f"{code} COMDTY" if "suffix" in vendor else code]
            assert {each.split()[0] for each in meaning.split(",")} <= {product for _, product, _ in meant}


def test_every_symbol_in_the_published_files_resolves_as_written(book, shared):
    data = shared / "data"
    for each in json.loads((data / "globex_books_2025-03-20.json").read_text()):
        answer = book.ask("expiry", each["symbol"], each["snapshot_time"] + "Z")
        assert (answer.status, re.sub(r"2(?=[0-9])", "", answer.contract)) == ("listed", each["symbol"])
    for each in polars.read_parquet(data / "bloomberg_20250615_SFRU5.parquet").iter_rows(named=True):
        answer = book.ask("expiry", each["ticker"], each["snapshot_ts"])
        assert (answer.value["date"], float(answer.contract[8:])) == (each["expiry_date"], each["opt_strike_px"])
    with (data / "cme_settle_2019-12-20_eurodollar.csv").open() as file:
        for each in csv.DictReader(file):
            strike = {"1": "C", "0": "P", "": ""}[each["PutCall"]] + each["StrkPx"]
            answer = book.ask("expiry", f"{each['Sym']} {each['MMY']} {strike}", each["BizDt"])
            assert answer.status == "listed", answer.contract

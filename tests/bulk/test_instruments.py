"""`rulebook instruments`, and business days. Terms are worked by hand from Rule 460A01 and CME's specifications."""

import csv
import io
from datetime import date
from decimal import Decimal

import openpyxl
import pandas as pd
import pytest
import QuantLib as ql

from rulebook import BusinessDays, instruments
from rulebook.query.book import engine_of
from support import cli, failure

DAY = "2020-01-06"


def by_contract(*arguments, **keywords):
    return {each.contract: each for each in instruments(*arguments, **keywords)}


def test_a_series_has_its_terms(book):
    found = by_contract(book, ["SR3 option", "S0"], as_of=DAY)
    # 16 quarterly and 4 serial months, and 5 and 4.
    assert len(found) == 29
    option = found["SR3J20 option"]
    assert (option.expiry, option.underlying, option.status) == (date(2020, 4, 9), "SR3M20", "listed")
    assert (option.tick, option.full_tick, option.point_value) == (Decimal("0.0025"), Decimal("0.005"), 2500)
    assert option.currency == "USD" and any("depends on the premium" in note for note in option.notes)
    assert (found["S0H20"].underlying, found["S0H20"].tick) == ("SR3H21", Decimal("0.005"))


def test_a_cycle_that_no_text_gives_is_not_passed_off_as_listed(book):
    found = instruments(book, "SR1 option", as_of="2020-06-01")
    assert {each.status for each in found} == {"unknown"} and "may not trade" in found[0].notes[0]


@pytest.mark.parametrize(
    ("style", "contract", "symbol"),
    [
        ("globex", "SR3H27", "SR3H7"),
        ("globex", "SR3H27 option", "SR3H7 option"),
        ("Bloomberg", "SR3H27", "SFRH7 Comdty"),
        ("bloomberg", "S0H27", "0QH7 Comdty"),
        ("bloomberg", "ZQH27", "FFH7 Comdty"),
        ("bloomberg", "YIEH27", None),
        ("barchart", "SR1H27", "SLH27"),
        ("interactive brokers", "SR3H27", "SOFR3 202703"),
        ("cme_reports", "ZQH27", "FF Mar27"),
    ],
)
def test_a_vendor_writes_it_in_its_own_way(book, style, contract, symbol):
    product = contract.replace("H27", "")
    assert by_contract(book, product, as_of="2026-12-18", style=style)[contract].symbol == symbol


def test_a_year_grows_where_one_digit_would_name_another_contract(book):
    found = by_contract(book, "GE", as_of="2019-12-20", style="globex") | by_contract(
        book, "SR3", as_of="2024-03-19", style="globex"
    )
    # December 2023 trades until 2024-03-19, so its digit is taken.
    assert (found["SR3Z23"].symbol, found["GEZ29"].symbol) == ("SR3Z3", "GEZ9")
    thirty_years = by_contract(book, "YIE", as_of="2031-01-06", style="globex")
    assert (thirty_years["YIEZ20"].symbol, thirty_years["YIEZ30"].symbol) == ("YIEZ0", "YIEZ30")


@pytest.mark.parametrize("day", ["2015-01-05", "2021-06-14", "2026-12-18"])
def test_every_style_reads_back_as_the_same_contract(book, day):
    vendors = engine_of(book).library.index["conventions"]["vendors"]
    for style in (name for name, vendor in vendors.items() if "writes" in vendor):
        written = [each for each in instruments(book, as_of=day, style=style) if each.symbol]
        assert [book.ask("expiry", each.symbol, day).contract for each in written] == [
            each.contract for each in written
        ]
    assert all(each.symbol for each in instruments(book, as_of=day, style="globex"))


def test_each_format_holds_the_same_rows(tmp_path):
    asked = ("instruments", "S0", "--as-of", DAY)
    rows = list(csv.DictReader(io.StringIO(cli(*asked, "--format", "csv").out)))
    assert (rows[0]["contract"], rows[0]["expiry"], rows[0]["tick"]) == ("S0F20", "2020-01-10", "0.005")
    contracts = [row["contract"] for row in rows]
    assert [each["contract"] for each in cli(*asked, "--json").json["instruments"]] == contracts
    assert [line.split()[0] for line in cli(*asked).out.splitlines()[1:10]] == contracts
    for name in ("out.parquet", "out.xlsx"):
        assert cli(*asked, "-o", tmp_path / name).status == 0
    assert pd.read_parquet(tmp_path / "out.parquet")["tick"].tolist() == [Decimal("0.005")] * 9
    assert [cell.value for cell in openpyxl.load_workbook(tmp_path / "out.xlsx").active["A"][1:]] == contracts


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("SR3", "--style", "blomberg"), "Did you mean 'bloomberg'"),
        (("SR3H27",), "Give the product alone"),
        (("S0", "--as-of", "2019-01-02"), "not in force"),
        (("SOFR",), "doesn't answer 'expiry'"),
    ],
)
def test_bad_requests_say_why(arguments, words):
    run = cli("instruments", *arguments)
    assert (run.status, run.out) == (2, "")
    assert words in run.err


def test_business_days_agree_with_quantlib(book):
    ours, theirs = BusinessDays(book, "sofr"), ql.UnitedStates(ql.UnitedStates.SOFR)
    days = theirs.businessDayList(ql.Date(1, 1, 2022), ql.Date(31, 12, 2024))
    assert ours.between("2022-01-01", "2025-01-01") == [day.to_date() for day in days]
    for day in (date(2024, 3, 28), date(2024, 3, 29), date(2024, 11, 30), date(2024, 7, 4)):
        peer = ql.Date.from_date(day)
        assert ours.is_open(day) == theirs.isBusinessDay(peer)
        assert [ours.add(day, count) for count in (-3, 2)] == [
            theirs.advance(peer, n, ql.Days).to_date() for n in (-3, 2)
        ]
        rolled = [theirs.adjust(peer, way).to_date() for way in (ql.Following, ql.Preceding, ql.ModifiedFollowing)]
        assert [ours.following(day), ours.preceding(day), ours.modified_following(day)] == rolled


def test_business_days_refuse_what_they_cannot_read(book):
    assert "Did you mean 'london'" in failure(BusinessDays, book, "londn").message
    days = BusinessDays(book, "cme")
    assert [failure(days.add, *each).code for each in [("soon", 1), (DAY, 1.5), (DAY, 10**9)]] == ["bad_input"] * 2 + [
        "limit"
    ]

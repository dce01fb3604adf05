"""The Treasury futures beside CME's published tables and QuantLib."""

import csv
import io
from datetime import date, timedelta
from decimal import Decimal

import pytest
import QuantLib as ql

import rulebook
from support import cli

FACE_VALUES = {"ZT": 200_000, "Z3N": 200_000} | dict.fromkeys(["ZF", "ZN", "TN", "TWE", "ZB", "UB"], 100_000)
QUARTERS = [(year, month) for year in range(2008, 2031) for month in (3, 6, 9, 12)]
HALF_CENT = 0.005 + 1e-9


@pytest.fixture(scope="module")
def baskets(shared):
    with (shared / "data/cme_conversion_factors_2025-06.csv").open() as file:
        return list(csv.DictReader(file))


def ask_of_row(book, question, row, **inputs):
    contract = f"{row['product']} {row['contract_month']}"
    return book.ask(question, contract, "2025-03-13", maturity=row["maturity_date"], **inputs).value


def bond(coupon, start, maturity):
    end = ql.Date.from_date(maturity)
    schedule = ql.MakeSchedule(
        ql.Date.from_date(start), end, ql.Period("6M"), backwards=True, endOfMonth=ql.Date.isEndOfMonth(end)
    )
    return ql.FixedRateBond(0, 100, schedule, [coupon / 100], ql.ActualActual(ql.ActualActual.Bond))


def test_every_published_factor_is_reproduced(book, baskets):
    published = [row for row in baskets if row["conversion_factor"]]
    for row in published:
        factor = ask_of_row(book, "conversion_factor", row, coupon=row["coupon_pct"])["factor"]
        assert str(factor) == row["conversion_factor"], row
    assert {row["product"] for row in published} == set(FACE_VALUES)


@pytest.mark.parametrize("with_issue_date", [True, False])
def test_a_security_is_deliverable_just_where_a_factor_is_published(book, baskets, with_issue_date):
    for row in baskets:
        inputs = {"issued": row["issue_date"]} if with_issue_date else {}
        assert ask_of_row(book, "deliverable", row, **inputs)["deliverable"] == bool(row["conversion_factor"]), row
    assert len(baskets) == 244


@pytest.mark.parametrize("months", range(50, 64))
def test_the_factor_is_quantlibs_clean_price_at_six_percent(book, months):
    start = ql.Date(1, 6, 2025)
    maturity = (start + ql.Period(months, ql.Months)).to_date()
    thirty_360 = ql.Thirty360(ql.Thirty360.BondBasis)
    schedule = ql.MakeSchedule(start - 400, ql.Date.from_date(maturity), ql.Period("6M"), backwards=True)
    note = ql.FixedRateBond(0, 100, schedule, [0.03625], thirty_360)
    price = ql.BondFunctions.cleanPrice(note, ql.InterestRate(0.06, thirty_360, ql.Compounded, ql.Semiannual), start)
    factor = book.ask("conversion_factor", "ZFM25", "2025-03-13", coupon="3.625", maturity=maturity).value["factor"]
    assert float(factor) == pytest.approx(price / 100, abs=0.00005)


@pytest.mark.parametrize("contract", ["ZTH24", "ZFU24", "Z3NZ24", "ZNH25", "UBM25"])
def test_accrued_interest_agrees_with_quantlib(book, contract):
    """For the middle and the last four days of every month, in a leap year and out of one."""
    firsts = [date(year, month, 1) for year in (2028, 2029) for month in range(1, 13)]
    maturities = [first - timedelta(back) for first in firsts for back in (1, 2, 3, 4, 16)]
    dates = book.ask("delivery_dates", contract, "2024-01-02").value
    invoice = book.prepare("invoice", contract, as_of="2024-01-02")
    for maturity in maturities:
        note = bond(4.375, date(2022, 1, 1), maturity)
        for day in (dates["first_delivery"], dates["last_intention"], dates["last_delivery"]):
            expected = note.accruedAmount(ql.Date.from_date(day)) / 100 * FACE_VALUES[contract[:-3]]
            found = invoice(price="100", coupon="4.375", maturity=maturity, delivery_date=day).value
            assert float(found["accrued"]) == pytest.approx(expected, abs=HALF_CENT), (maturity, day)
            assert found["amount"] == found["principal"] + found["accrued"]


def test_trading_and_delivery_days_agree_with_quantlibs_bond_calendar(book):
    """The Exchange differs from the bond market only on days that no delivery month's count reaches."""
    calendar = ql.UnitedStates(ql.UnitedStates.GovernmentBond)

    def moved(day, count):
        return calendar.advance(day, count, ql.Days).to_date()

    for year, month in QUARTERS:
        first = calendar.adjust(ql.Date(1, month, year))
        last = calendar.endOfMonth(first)
        for product, stops, delivers in (("ZT", 0, 3), ("ZB", -7, 0)):
            contract = f"{product} {year}-{month:02}"
            assert book.ask("expiry", contract, "2008-01-02").value["date"] == moved(last, stops), contract
            assert book.ask("delivery_dates", contract, "2008-01-02").value == {
                "first_intention": moved(first, -2),
                "first_delivery": first.to_date(),
                "last_intention": moved(last, delivers - 2),
                "last_delivery": moved(last, delivers),
                "first_notice": moved(first, -1),
            }, contract


@pytest.mark.parametrize(("product", "parts"), [("ZT", 256), ("Z3N", 256), ("ZF", 256), ("ZN", 128), ("UB", 128)])
def test_every_quote_is_read_back_as_its_price(book, product, parts):
    quote = book.prepare("quote", product, as_of="2026-12-18")
    for price in (sign * (110 + Decimal(n) / parts) for n in range(parts) for sign in (1, -1)):
        assert quote(price=quote(price=price).value["quote"]).value["price"] == price


@pytest.mark.parametrize("product", FACE_VALUES)
def test_what_is_listed_may_be_traded_and_says_that_it_is_secondary(book, product):
    contracts = book.ask("listed", product, "2026-12-18").value["contracts"]
    assert [str(each) for each in contracts] == [f"{product}{month}" for month in ("Z26", "H27", "M27")]
    for contract in contracts:
        answer = book.ask("valid_trade", str(contract), "2026-12-18", price="110-16")
        assert (answer.value["valid"], answer.status) == (True, "listed")
        assert [caveat["code"] for caveat in answer.caveats] == ["secondary_text", "text_unconfirmed"]


def codes(answer):
    return [caveat["code"] for caveat in answer.caveats]


@pytest.mark.parametrize(
    ("mapping", "expected"),
    [
        ([], [("true", True), ("true", True), ("false", False)]),
        (["--map", "inflation_indexed=tips"], [("true", False), ("false", False), ("false", False)]),
    ],
)
def test_a_list_of_auctions_is_read_with_its_columns_of_yes_and_no(tmp_path, mapping, expected):
    """The rows are a plain note, an inflation-indexed one and a floater. Only the floater's column is named as ours."""
    auctions = tmp_path / "auctions.csv"
    auctions.write_text(
        "maturity,tips,floatingRate\n2033-11-15,No,No\n2034-01-15,Yes,No\n2033-10-31,No,Yes\n", encoding="utf-8"
    )
    printed = cli("batch", "deliverable", auctions, "--set", "contract=ZNH27", "--as-of", "2026-10-08", *mapping).out
    rows = csv.DictReader(io.StringIO(printed))
    assert [(row["deliverable"], "'inflation_indexed'" in row["notes"]) for row in rows] == expected


def test_a_factor_and_an_invoice_say_nothing_of_the_checks_of_the_grade(book):
    """This maturity is that of a 7-year note issued on the last delivery day, of which `deliverable` has doubts."""
    note = {"coupon": "4", "maturity": "2034-03-31"}
    factor = book.ask("conversion_factor", "ZNH27", "2026-10-08", **note)
    invoice = book.ask("invoice", "ZNH27", "2026-10-08", price="110", delivery_date="2027-03-31", **note)
    assert codes(factor) == codes(invoice) == ["secondary_text"]


@pytest.mark.parametrize("product", ["ZT", "Z3N", "ZF", "ZN", "ZB", "UB", "ZQ"])
def test_terms_are_carried_back_until_the_table_of_changes_is_whole(book, product):
    assert "text_carried_back" in codes(book.ask("tick", f"{product}Z15", "2015-10-28"))
    assert codes(book.ask("tick", f"{product}Z15", "2015-10-29")) == ["secondary_text"]


FIRMS_CHAPTER = """
format: 1
chapter: "905"
exchange: Invented
title: Note Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: cme}
uses: [treasury_futures]
numbering: {hours_rule: "90501", levels_rule: "90502", limits_rule: "90503"}
version: {effective: 2021-01-04, source: Invented filing 1}
products:
  INF: {name: Note futures}
rules:
  twin: contract("19", "ZN", month)
  first_month: none
  most_months_from_issue: 120
  fewest_months_remaining: 60
  most_months_remaining: none
  months_in_a_term_step: 3
  face_value: 50000
  outright_tick: if twin.is_listed then 1/64 else 1/32
  calendar_spread_tick: none
  days_without_trading: 7
  delivery_days_after_month: 0
answers:
  block: {override: true, fields: {minimum: 10}}
  hours: {override: true, fields: {algorithm: {text: F}}}
  delivery_dates:
    override: true
    fields:
      first_intention: first_delivery_day
      first_delivery: first_delivery_day
      last_intention: last_delivery_day
      last_delivery: last_delivery_day
"""


def test_a_firms_chapter_keeps_its_own_blocks_hours_and_delivery_dates(tmp_path, bundle_only):
    bundle_only("19")
    (tmp_path / "book.yaml").write_text("format: 1\nextends: bundled\nname: firm\n", encoding="utf-8")
    (tmp_path / "905.yaml").write_text(FIRMS_CHAPTER, encoding="utf-8")
    firms = rulebook.load(tmp_path)
    assert firms.ask("block", "INF", "2024-05-01").value["minimum"] == 10
    assert firms.ask("hours", "INF", "2024-05-01").value["algorithm"] == "F"
    assert firms.ask("tick", "INFM24", "2024-05-01").value["size"] == Decimal("0.015625")
    dates = firms.ask("delivery_dates", "INFM24", "2024-05-01").value
    assert (dates["first_intention"], dates.get("first_notice")) == (date(2024, 6, 3), None)

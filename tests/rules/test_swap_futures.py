"""Eris and MAC swap futures against QuantLib."""

import csv
import random
from bisect import bisect_left
from datetime import date, timedelta
from decimal import Decimal
from itertools import pairwise

import pytest
import QuantLib as ql

import rulebook
from rulebook import limits
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.query.book import engine_of

ERIS = {"YIA": 1, "YIT": 2, "YIC": 3, "YID": 4, "YIW": 5, "YIB": 7}
ERIS |= {"YIY": 10, "YII": 12, "YIL": 15, "YIO": 20, "YIE": 30}
MAC = {"T1S": 2, "F1S": 5, "S1S": 7, "N1S": 10, "E1S": 20, "B1S": 30}
BOND_DAYS = ql.UnitedStates(ql.UnitedStates.GovernmentBond)
SOFR_DAYS = ql.UnitedStates(ql.UnitedStates.SOFR)
FED_DAYS = ql.UnitedStates(ql.UnitedStates.FederalReserve)
MONTHS = [(year, month) for year in range(2021, 2028) for month in (3, 6, 9, 12)]
START = date(2020, 12, 16)
COUPON = "2.75"


def symbol(code, year, month):
    return f"{code} {year}-{month:02}"


def third_wednesday(year, month):
    return ql.Date.nthWeekday(3, ql.Wednesday, month, year)


def schedule(effective, years, calendar):
    """Annual periods. QuantLib would adjust the first day too, which the chapters don't."""
    end, rule = effective + ql.Period(years, ql.Years), ql.ModifiedFollowing
    dates = ql.Schedule(effective, end, ql.Period(ql.Annual), calendar, rule, rule, ql.DateGeneration.Forward, False)
    return [effective, *list(dates)[1:]]


def open_days(calendar, start, end):
    return [day.to_date() for day in calendar.businessDayList(ql.Date.from_date(start), ql.Date.from_date(end))]


@pytest.fixture(scope="module")
def fixings():
    """Invented rates for 31 years."""
    draw = random.Random(62)
    return {day: Decimal(draw.randrange(1, 600)) / 100 for day in open_days(SOFR_DAYS, START, date(2051, 12, 31))}


@pytest.fixture(scope="module")
def fixings_table(book, fixings):
    return book.table("fixings", fixings)


@pytest.fixture
def quantlib_today():
    before = ql.Settings.instance().evaluationDate
    yield lambda day: setattr(ql.Settings.instance(), "evaluationDate", ql.Date.from_date(day))
    ql.Settings.instance().evaluationDate = before
    ql.IndexManager.instance().clearHistories()


def quantlib_swap(effective, years, fixings, today, curve):
    """A receiver swap of 100 points. A bond market day without SOFR takes the fixing before it."""
    index = ql.OvernightIndex("Eris", 0, ql.USDCurrency(), BOND_DAYS, ql.Actual360(), curve)
    rate = None
    for day in open_days(BOND_DAYS, effective, today - timedelta(1)):
        rate = fixings.get(day, rate)
        index.addFixing(ql.Date.from_date(day), float(rate) / 100, True)
    dates = ql.Schedule(schedule(ql.Date.from_date(effective), years, BOND_DAYS), BOND_DAYS, ql.Unadjusted)
    swap = ql.OvernightIndexedSwap(
        ql.Swap.Receiver, 100, dates, float(COUPON) / 100, ql.Actual360(), index, 0, 2, ql.Following, BOND_DAYS
    )
    swap.setPricingEngine(ql.DiscountingSwapEngine(curve, False))
    return swap


def paid_by(swap, day):
    fixed, floating = (sum(flow.amount() for flow in swap.leg(n) if flow.date().to_date() <= day) for n in (0, 1))
    return fixed - floating


@pytest.mark.parametrize(
    ("code", "years", "calendar", "lag"),
    [(*each, BOND_DAYS, 2) for each in ERIS.items()] + [(*each, FED_DAYS, 0) for each in MAC.items()],
    ids=[*ERIS, *MAC],
)
def test_the_schedule(book, code, years, calendar, lag):
    for year, month in MONTHS:
        dates = schedule(third_wednesday(year, month), years, calendar)
        expected = [
            (start.to_date(), end.to_date(), calendar.advance(end, lag, ql.Days).to_date())
            for start, end in pairwise(dates)
        ]
        swap = book.ask("swap", symbol(code, year, month), "2021-01-04").value
        assert [(each["start"], each["end"], each["payment_date"]) for each in swap["periods"]] == expected
        assert swap["maturity_date"] == expected[-1][2]


@pytest.mark.parametrize("code", ERIS)
@pytest.mark.parametrize(
    "today",
    # Before the start, in the first period, between its end and its payment, on that payment, and years later.
    [date(2020, 10, 5), date(2021, 6, 1), date(2021, 12, 17), date(2021, 12, 20), date(2024, 8, 1)],
    ids=str,
)
def test_a_and_b(book, fixings, fixings_table, quantlib_today, code, today):
    if today > book.ask("swap", f"{code}Z20", today).value["maturity_date"]:
        today = date(2021, 11, 1)
    quantlib_today(today)
    pillars = {today + timedelta(days): round(0.97 ** (days / 300) + 0.0001, 8) for days in (40, 400, 2000, 11500)}
    days = [ql.Date.from_date(day) for day in (today, *pillars)]
    curve = ql.YieldTermStructureHandle(ql.DiscountCurve(days, [1, *pillars.values()], ql.Actual360()))
    swap = quantlib_swap(START, ERIS[code], fixings, today, curve)
    inputs = {"coupon": COUPON, "fixings": fixings_table, "curve": pillars, "paa": 0}
    value = book.ask("daily_settlement", f"{code}Z20", today, **inputs).value
    assert float(value["a"]) == pytest.approx(swap.NPV(), abs=1e-8)
    assert float(value["b"]) == pytest.approx(paid_by(swap, today), abs=1e-8)


@pytest.mark.parametrize("code", ERIS)
def test_b_at_maturity(book, fixings, fixings_table, quantlib_today, code):
    after = date(2021 + ERIS[code], 1, 10)
    quantlib_today(after)
    swap = quantlib_swap(START, ERIS[code], fixings, after, ql.YieldTermStructureHandle())
    value = book.ask("settlement", f"{code}Z20", "2021-01-04", coupon=COUPON, fixings=fixings_table, paa=0).value
    assert float(value["b"]) == pytest.approx(paid_by(swap, after), abs=1e-8)


def test_b_from_published_sofr(book, shared, quantlib_today):
    path = shared / "data" / "sofr.csv"
    with path.open(encoding="utf-8") as file:
        published = {date.fromisoformat(row["date"]): row["rate"] for row in csv.DictReader(file)}
    today = date(2026, 1, 5)
    quantlib_today(today)
    swap = quantlib_swap(START, 5, published, today, ql.YieldTermStructureHandle())
    value = book.ask("settlement", "YIWZ20", today, coupon=COUPON, fixings=path, paa=0).value
    assert float(value["b"]) == pytest.approx(paid_by(swap, today), abs=1e-8)


def history(book, code, fixings):
    maturity = book.ask("swap", f"{code}Z20", START).value["maturity_date"]
    settlement_days = engine_of(book).library.calendar("cme").open_between(Evaluation(START, {}), START, maturity)
    npvs = {day: Decimal(day.toordinal() % 700 - 350) / 100 for day in settlement_days} | {maturity: Decimal(0)}
    return {"coupon": COUPON, "fixings": fixings, "npvs": npvs}


def test_a_30_year_history_matches_the_recurrence_and_ends_at_the_final_price(book, fixings):
    inputs = history(book, "YIE", fixings)
    days = book.ask("settlement_history", "YIEZ20", START, **inputs).value["days"]
    assert len(days) == len(inputs["npvs"]) > 7400
    c, rate = Decimal(0), None
    for before, day in pairwise(days):
        rate = fixings.get(before["date"], rate)
        c += (before["a"] - (day["b"] - before["b"])) * rate * (day["date"] - before["date"]).days
        assert abs(day["c"] - c / 36000) < Decimal("1e-9")
    assert days[-1]["price"] == book.ask("settlement", "YIEZ20", START, **inputs).value["price"]


def test_a_30_year_history_takes_no_more_steps_a_day_than_a_short_one(book, fixings, monkeypatch):
    def fits(code, steps_a_day):
        inputs = history(book, code, fixings)
        with monkeypatch.context() as patch:
            patch.setattr(limits, "STEPS", steps_a_day * len(inputs["npvs"]))
            try:
                # A new book, so that nothing is remembered from the attempt before.
                rulebook.load().ask("settlement_history", f"{code}Z20", START, **inputs)
            except rulebook.RulebookError as error:
                assert error.code == "limit"
                return False
        return True

    needed = bisect_left(range(512), True, lo=1, key=lambda steps: fits("YIT", steps))
    assert 1 < needed < 512
    assert fits("YIE", needed + needed // 10)

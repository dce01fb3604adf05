"""Bundles, 32nds and the benchmark methods on drawn inputs, against working that shares nothing with the rules."""

import math
import statistics
from decimal import Decimal
from fractions import Fraction

import pytest
import QuantLib as ql
from hypothesis import given, settings
from hypothesis import strategies as st

from support import failure, write

QUARTERS = [f"GE{code}{year}" for year in range(15, 20) for code in "HMUZ"]


@pytest.mark.parametrize(("code", "size", "largest_mark"), [("BU2", 8, "1"), ("BU3", 12, "1.5"), ("BU5", 20, "2.5")])
@settings(max_examples=40)
@given(steps=st.lists(st.integers(950_000, 999_999), min_size=20, max_size=20))
def test_a_bundles_legs_average_its_final_price(book, code, size, largest_mark, steps):
    prices = {name: Decimal(each).scaleb(-4) for name, each in zip(QUARTERS, steps, strict=True)}
    final = Decimal(math.ceil(Fraction(sum(steps[:size]), size) - Fraction(1, 2))).scaleb(-4)
    assert book.ask("settlement", f"{code}H15", "2015-03-16", prices=prices).value["price"] == final
    delivery = book.ask("delivery", f"{code}H15", "2015-03-16", prices=prices).value
    assert sum(leg["price"] for leg in delivery["legs"]) == size * final
    # Submission 14-217, Section 1, gives the largest mark.
    assert abs(delivery["mark"]) <= Decimal(largest_mark)


def test_every_quarter_of_a_32nd_is_read_back_from_its_quote(book):
    for price in (Decimal(n) / 128 for n in (*range(-130, 130), *range(12_700, 12_900))):
        quote = book.ask("quote", "N1S", "2020-10-05", price=price).value["quote"]
        assert book.ask("quote", "N1S", "2020-10-05", price=quote).value["price"] == price


def test_eurodollar_and_mac_expiries_follow_the_london_calendar(book):
    london = ql.UnitedKingdom()
    for year in range(2002, 2031):
        for month in range(1, 13):
            expected = london.advance(ql.Date.nthWeekday(3, ql.Wednesday, month, year), -2, ql.Days).to_date()
            for code in ("GE", "N1S") if month % 3 == 0 else ("GE",):
                assert book.ask("expiry", f"{code} {year}-{month:02}", "2020-10-05").value["date"] == expected


@given(
    st.lists(st.tuples(st.sampled_from(["dvp", "gcf", "tri_party"]), st.integers(0, 9), st.integers(1, 9)), min_size=1)
)
def test_sofr_is_the_median_of_the_units_that_are_kept(book, trades):
    dvp = sorted(rate for source, rate, volume in trades if source == "dvp" for _ in range(4 * volume))
    others = [rate for source, rate, volume in trades if source != "dvp" for _ in range(4 * volume)]
    expected = statistics.median_low(dvp[len(dvp) // 4 :] + others)
    assert book.ask("fixing", "SOFR", "2024-01-02", trades=trades).value["rate"] == expected


def test_sofr_from_a_file_of_many_trades(book, tmp_path):
    rows = "".join(f"{'DVP' if n % 2 else 'Tri-party'},{5 + n // 1000 / 100:.2f},10\n" for n in range(20_000))
    path = write(tmp_path / "trades.csv", f"Segment,Rate,Volume\n{rows}")
    # Each rate has 10,000. The DVP half of the lowest five goes, leaving 175,000, whose middle is in the 12th.
    assert book.ask("fixing", "SOFR", "2024-01-02", trades=path).value["rate"] == Decimal("5.11")


@settings(max_examples=40)
@given(st.lists(st.integers(0, 99_999), min_size=18, max_size=18))
def test_libor_is_the_mean_without_four_at_each_end(book, steps):
    rates = [Decimal(each).scaleb(-5) for each in steps]
    kept = list(rates)
    for _ in range(4):
        kept.remove(max(kept))
        kept.remove(min(kept))
    assert book.ask("fixing", "LIBOR", "2014-03-17", submissions=rates).value["rate"] == statistics.mean(kept)


def test_a_short_list_of_yesterdays_submissions_is_refused(book):
    error = failure(book.ask, "fixing", "LIBOR", "2014-03-17", submissions=[1] * 18, previous_submissions=[1] * 17)
    assert error.code == "bad_input"

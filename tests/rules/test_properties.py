"""The bundled rules on drawn inputs: against working that shares nothing with them, and against one another."""

import csv
import math
import random
import re
import statistics
from datetime import date, timedelta
from decimal import Decimal
from fractions import Fraction

import pytest
import QuantLib as ql
from hypothesis import given, settings
from hypothesis import strategies as st

from rulebook import RulebookError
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


# Where no text gives a cycle, the caller says how many expiries are listed.
COUNTS = {"months": 3, "quarters": 2, "serials": 2, "weeks": 5}
LAST_DAY = date(2026, 12, 18)
TREASURY_OPTIONS = {"18A", "19A", "20A", "21A", "26A", "40A"}


def listings(book, question):
    """For each product, on a drawn day of each version: its series, whether a text gives them, and their kind."""
    draw = random.Random(question)
    for chapter in book.chapters():
        if not {question, "listed"} <= set(chapter["questions"]):
            continue
        starts = [date.fromisoformat(version["effective"]) for version in chapter["versions"]]
        for product in chapter["products"]:
            symbol = f"{product['code']} {chapter['kind']}"
            for start, end in zip(starts, [*starts[1:], max(LAST_DAY, starts[-1] + timedelta(1))], strict=True):
                day = start + timedelta(draw.randrange((end - start).days))
                try:
                    answer = book.ask("listed", symbol, day)
                    is_known = all(caveat["code"] != "maybe_delisted" for caveat in answer.caveats)
                    yield day, answer.value["contracts"], is_known, chapter["kind"]
                except RulebookError as error:
                    assert error.code in ("missing_input", "not_in_force"), (symbol, day, error)
                    if error.code == "missing_input":
                        yield day, book.ask("listed", symbol, day, **COUNTS).value["contracts"], False, chapter["kind"]


def test_whatever_is_listed_is_accepted_back(book):
    seen = set()
    for day, contracts, is_known, _ in listings(book, "expiry"):
        for contract in contracts:
            answer = book.ask("expiry", contract, day)
            # No source gives ZB's cycle before 2010, but its nearest month was surely listed.
            is_listed = is_known or (contract.startswith("ZB") and contract == contracts[0])
            assert (answer.contract, answer.status) == (contract, "listed" if is_listed else "unknown"), day
            assert answer.value["date"] >= day, contract
            seen.add(contract)
    assert len(seen) > 1000


def test_whatever_strikes_gives_is_accepted_back(book):
    draw, seen = random.Random(1), 0
    for day, contracts, _, _ in listings(book, "strikes"):
        for contract in draw.sample(contracts, min(1, len(contracts))):
            settle, series = Decimal(draw.randrange(37_000, 40_000)) / 400, contract.removesuffix(" option")
            try:
                strikes = book.ask("strikes", contract, day, settle=settle, fine_strikes=True).value["strikes"]
            except RulebookError as error:
                assert re.match("No text held (gives the|says how many) strikes", error.message), (contract, day)
                continue
            for strike in (strikes[0], strikes[-1], *draw.sample(strikes, 6)):
                for written in (strike, int(strike * 100)):
                    answer = book.ask("valid_strike", f"{series} C{written}", day)
                    assert Decimal(answer.contract.rpartition(" C")[2]) == strike
                    assert answer.value["possible"] is True, (answer.contract, day)
                    seen += 1
    assert seen > 1000


def assert_rounding_agrees(book, contract, day, price, purpose):
    # Below one tick, the cabinet prices of a Treasury option depend on the venue.
    is_treasury_option = not TREASURY_OPTIONS.isdisjoint(book.ask("expiry", contract, day).versions)
    venue = {"venue": "clearport"} if is_treasury_option else {}
    valid_price = book.prepare("valid_price", contract, day, **venue)
    rounded = book.ask("round_price", contract, day, price=price, purpose=purpose, **venue).value
    below, above = rounded["below"], rounded["above"]
    assert (below is None or below <= price) and price <= above
    # Every tick is a whole number of one of these, so no valid price between the two is passed over.
    grids = (Decimal("0.0001"), Decimal(1) / 256) if purpose == "settlement" else (Decimal("0.0005"), Decimal(1) / 256)
    low = price - Decimal("0.01") if below is None else below
    between = {step * n for step in grids for n in range(math.ceil(low / step), math.floor(above / step) + 1)}
    ends = {below, above} - {None}
    valid = {each for each in {price, *between, *ends} if valid_price(price=each, purpose=purpose).value["valid"]}
    assert valid == ends, (contract, day, price, purpose)


def test_round_price_agrees_with_valid_price(book):
    draw, seen = random.Random(2), 0
    for day, contracts, _, kind in listings(book, "round_price"):
        for contract in draw.sample(contracts[:6], min(1, len(contracts))):
            if kind == "option":
                # About the cabinet price, the premium at which the tick changes, and beyond.
                prices = [draw.randrange(low, high) for low, high in ((-10, 80), (440, 560), (600, 30_000))]
            else:
                prices = [draw.randrange(940_000, 1_020_000) for _ in range(2)]
            for price in prices:
                purpose = draw.choice(["trade", "trade", "trade", "settlement"])
                try:
                    assert_rounding_agrees(book, contract, day, Decimal(price).scaleb(-4), purpose)
                    seen += 1
                except RulebookError as error:
                    assert error.code == "no_case", (contract, day, error)
                    assert failure(book.ask, "tick", contract, day, purpose=purpose).code == "no_case"
    assert seen > 500


@pytest.mark.parametrize("dollars", range(1, 11))
def test_a_cabinet_price_in_dollars_rounds_to_itself(book, dollars):
    asked = {"as_of": "2020-06-01", "venue": "open_outcry"}
    rounded = book.ask("round_price", "SR1N20 C9975", price=f"Cab{dollars}", **asked).value
    assert rounded["below"] == rounded["above"] == pytest.approx(Decimal(dollars) / 4167)
    assert book.ask("valid_price", "SR1N20 C9975", price=rounded["below"], **asked).value["valid"]


def test_every_option_in_a_settlement_report_is_listed_and_possible(book, shared):
    with (shared / "data/cme_settle_2019-12-20_eurodollar.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["SecTyp"] == "OOF"]
    assert len(rows) == 2760
    for row in rows:
        symbol = f"GE {row['MMY']} {'C' if row['PutCall'] == '1' else 'P'}{row['StrkPx']}"
        answer = book.ask("valid_strike", symbol, "2019-12-20")
        assert (answer.status, answer.value["possible"]) == ("listed", True), symbol
        if (price := row["SettlePrice"]) != "9999999":
            assert book.ask("valid_price", symbol, "2019-12-20", price=price, purpose="settlement").value["valid"]


def test_every_strike_of_a_vendors_chain_resolves_and_is_possible(book, shared):
    chain = pytest.importorskip("pandas").read_parquet(shared / "data/bloomberg_20250615_SFRU5.parquet")
    assert len(chain) == 181
    for ticker, strike in zip(chain["ticker"], chain["opt_strike_px"], strict=True):
        answer = book.ask("valid_strike", ticker, "2025-06-16")
        assert (float(answer.contract.split()[1][1:]), answer.value["possible"]) == (strike, True), ticker

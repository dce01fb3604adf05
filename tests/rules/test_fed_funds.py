"""Fed Funds futures beside the published rate, read from files as they are downloaded."""

import csv
from collections import defaultdict
from datetime import date
from decimal import ROUND_HALF_UP, Decimal

import pytest
import QuantLib as ql

import rulebook
from support import failure

DFF = "data/fred_DFF_2021_2026.csv"
MIXED = "data/nyfed_export_all_rates_2026.csv"
FEDERAL_RESERVE = ql.UnitedStates(ql.UnitedStates.FederalReserve)


@pytest.fixture(scope="module")
def daily(shared):
    """FRED's rate for every calendar day."""
    with (shared / DFF).open() as file:
        return {date.fromisoformat(row["observation_date"]): Decimal(row["DFF"]) for row in csv.DictReader(file)}


@pytest.fixture(scope="module")
def finals(daily):
    """Each whole month's price, from a plain mean that knows no calendar."""
    months = defaultdict(list)
    for day, rate in daily.items():
        months[f"{day:%Y-%m}"].append(rate)
    return {
        month: 100 - (sum(rates) / len(rates)).quantize(Decimal("0.001"), ROUND_HALF_UP)
        for month, rates in list(months.items())[1:-1]
    }


def is_published(day):
    return FEDERAL_RESERVE.isBusinessDay(ql.Date.from_date(day))


def settle(book, contract, fixings):
    return book.ask("settlement", contract, "2026-12-18", fixings=fixings)


def test_every_month_settles_at_the_plain_mean_of_freds_filled_series(book, shared, finals):
    for month, price in finals.items():
        answer = settle(book, f"ZQ {month}", shared / DFF)
        assert answer.value["price"] == price, month
        assert "stray_fixings" not in [caveat["code"] for caveat in answer.caveats], month
    assert len(finals) > 50


def test_freds_business_day_series_gives_the_same(book, daily, finals):
    rows = [f"{day},{rate if is_published(day) else ''}" for day, rate in daily.items() if day.weekday() < 5]
    saved = rulebook.File("EFFR.csv", "\n".join(["observation_date,EFFR", *rows]))
    assert {month: settle(book, f"ZQ {month}", saved).value["price"] for month in finals} == finals


def test_a_file_of_rates_near_zero_is_not_taken_for_fractions(book, daily, finals):
    rows = [f"{day},{rate}" for day, rate in daily.items() if day.year == 2021]
    saved = rulebook.File("DFF.csv", "\n".join(["DATE,DFF", *rows]))
    assert settle(book, "ZQU21", saved).value["price"] == finals["2021-09"]


def test_each_future_takes_its_own_rows_of_a_mixed_export(book, shared, finals):
    for mixed in (shared / MIXED, book.table("fixings", shared / MIXED)):
        assert settle(book, "ZQK26", mixed).value["price"] == finals["2026-05"]
        assert settle(book, "SR1K26", mixed).value == settle(book, "SR1K26", shared / "data/sofr.csv").value


@pytest.mark.parametrize(
    ("contract", "file"),
    [
        ("ZQK23", "fred_SOFR_observation_date_2018_2026.csv"),
        ("ZQK23", "fred_SOFR_DATE_2019_2024.csv"),
        ("ZQK23", "nyfed_export_sofr_2018_2025.xlsx"),
        ("ZQN17", "saved/nyfed.json"),
        ("ZQN17", "saved/nyfed.xml"),
        ("SR1K23", "fred_DFF_2021_2026.csv"),
        ("SR1N17", "saved/nyfed_api_effr.csv"),
    ],
)
def test_the_other_rate_is_refused(book, shared, contract, file):
    assert failure(settle, book, contract, shared / "data" / file).code == "bad_input"


def test_the_new_york_feds_api_file_is_read(book, shared):
    assert settle(book, "ZQN17", shared / "data/saved/nyfed_api_effr.csv").value["price"] == Decimal("98.840")


@pytest.mark.parametrize(
    ("file", "takes", "refuses"),
    [
        ("saved/nyfed_api_effr.csv", "ZQN17", "SR1N17"),
        ("fred_DFF_2021_2026.csv", "ZQK23", "SR1K23"),
        ("fred_SOFR_DATE_2019_2024.csv", "SR1K23", "ZQK23"),
    ],
)
def test_a_table_that_was_read_once_serves_only_its_own_rate(book, shared, file, takes, refuses):
    table = book.table("fixings", shared / "data" / file)
    assert settle(book, takes, table).value == settle(book, takes, shared / "data" / file).value
    assert failure(settle, book, refuses, table).code == "bad_input"


def test_a_projection_takes_fixings_before_the_day_and_assumed_rates_from_it(book, shared, daily):
    known = sum(daily[date(2024, 9, day)] for day in range(1, 19))
    rate = ((known + 12 * Decimal("4.5")) / 30).quantize(Decimal("0.001"), ROUND_HALF_UP)
    answer = book.ask("projected_settlement", "ZQU24", "2024-09-19", fixings=shared / DFF, assume={"2024-09-19": "4.5"})
    assert answer.value == {"price": 100 - rate, "rate": rate}


@pytest.mark.parametrize(("day", "is_carried_back"), [("2017-01-05", True), ("2017-01-06", False)])
def test_the_options_terms_are_carried_back_before_their_first_dated_evidence(book, day, is_carried_back):
    codes = [caveat["code"] for caveat in book.ask("tick", "OZQG17", day).caveats]
    assert ("text_carried_back" in codes) == is_carried_back

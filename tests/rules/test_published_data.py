"""The bundled rules beside independent sources: QuantLib and the New York Fed's series."""

import csv
from datetime import date, timedelta
from decimal import Decimal

import pytest
import QuantLib as ql

from rulebook.language.runtime.evaluation import Evaluation
from rulebook.query.book import engine_of
from rulebook.query.compiled.library import run
from support import cli

ORACLES = {
    "sofr": ql.UnitedStates(ql.UnitedStates.SOFR),
    "sifma": ql.UnitedStates(ql.UnitedStates.GovernmentBond),
    "new_york": ql.UnitedStates(ql.UnitedStates.FederalReserve),
    "london": ql.UnitedKingdom(ql.UnitedKingdom.Settlement),
}


def open_days(book, name, start, end):
    return set(engine_of(book).library.calendar(name).open_between(Evaluation(start, {}), start, end))


def rows(path):
    with path.open() as file:
        return list(csv.DictReader(file))


@pytest.mark.parametrize("name", ORACLES)
def test_a_calendar_agrees_with_quantlib_from_2010_to_2060(book, name):
    theirs = {day.to_date() for day in ORACLES[name].businessDayList(ql.Date(1, 1, 2010), ql.Date(31, 12, 2060))}
    assert open_days(book, name, date(2010, 1, 1), date(2061, 1, 1)) ^ theirs == set()


def test_the_exchange_differs_from_the_bond_market_only_on_columbus_and_veterans_days(book):
    span = date(2023, 1, 1), date(2026, 1, 1)
    assert open_days(book, "cme", *span) ^ open_days(book, "sifma", *span) == {
        *(date(2023, 10, 9), date(2024, 10, 14), date(2025, 10, 13)),
        *(date(2024, 11, 11), date(2025, 11, 11)),
    }


def test_sofr_days_are_the_days_with_a_published_rate(book, shared):
    published = {date.fromisoformat(row["date"]) for row in rows(shared / "data/sofr.csv")}
    assert open_days(book, "sofr", min(published), max(published) + timedelta(1)) == published


def test_compounding_reproduces_the_sofr_index(book, shared):
    contract, version, day = engine_of(book).resolve("SR3", "2026-11-20")
    inputs, growth = {"fixings": book.table("fixings", shared / "data/sofr.csv")}, version.unit.function("growth")
    index, start = Decimal(1), date(2018, 4, 2)
    published = rows(shared / "data/sofr_index_averages.csv")
    for row in published:
        end = date.fromisoformat(row["date"])
        index, start = index * run(growth, Evaluation(day, inputs), contract, start, end), end
        assert round(index, 8) == Decimal(row["sofr_index"]), end
    assert len(published) > 1500


def test_the_launch_day_lists_eighty_option_series(book):
    products = next(each["products"] for each in book.chapters() if each["chapter"] == "460A")
    products = [each for each in products if not each["name"].startswith("Monthly")]
    listed = [book.ask("listed", f"{each['code']} option", "2020-01-06").value["contracts"] for each in products]
    assert len(products) == 24
    assert len({symbol for symbols in listed for symbol in symbols}) == 80


def test_the_sofr_index_file_is_not_taken_for_fixings(shared):
    done = cli("ask", "settlement", "SR3H23", f"fixings={shared}/data/sofr_index_averages.csv")
    assert (done.status, done.out) == (2, "")
    assert "line 1" in done.err


def test_the_eurodollar_futures_of_a_settlement_file_are_those_listed_and_on_the_tick(book, shared):
    futures = [row for row in rows(shared / "data/cme_settle_2019-12-20_eurodollar.csv") if row["SecTyp"] == "FUT"]
    checked = [
        book.ask("valid_price", f"GE {row['MMY']}", row["BizDt"], price=row["SettlePrice"], purpose="settlement")
        for row in futures
    ]
    assert all(answer.value["valid"] and answer.status == "listed" for answer in checked)
    assert [answer.contract for answer in checked] == book.ask("listed", "GE", "2019-12-20").value["contracts"]


@pytest.mark.parametrize("symbol", ["SR3H24", "SR3M24", "SR1H24", "SR1U24"])
@pytest.mark.parametrize("as_of", ["2024-02-01", "2024-03-23", "2024-06-19", "2024-09-03", "2025-01-02"])
def test_a_projection_on_the_rates_that_came_out_is_the_settlement(book, shared, symbol, as_of):
    published = {row["date"]: row["rate"] for row in rows(shared / "data/sofr.csv") if row["date"].startswith("2024")}
    known = {day: rate for day, rate in published.items() if day < as_of}
    assumed = {day: rate for day, rate in published.items() if day >= as_of} or {as_of: "9"}
    projected = book.ask("projected_settlement", symbol, as_of, fixings=known, assume=assumed).value
    assert projected["price"] == book.ask("settlement", symbol, "2025-01-02", fixings=published).value["price"]

"""The bundled templates serve an exchange that is not CME, shown on a SONIA future in London."""

import csv
from datetime import date, datetime
from decimal import Decimal

import pytest

import rulebook
from support import cli, write

CALENDAR = """
format: 1
calendar: thames
title: Trade dates of the Thames Exchange
source: Invented
confirmed: {from: 1982-01-01, through: 2040-12-31, note: This rests on a projected holiday.}
weekend: [saturday, sunday]
includes: [london]
sessions: {zone: Europe/London, opens: 07:30, closes: 18:00}
"""

CHAPTER = """
format: 1
chapter: "80"
exchange: Thames
title: Three-Month SONIA Futures
kind: future
time_zone: Europe/London
currency: {code: GBP, sign: £}
instrument: {sessions: thames}
uses: [overnight_rate_futures]
numbering: {quote_rule: "8002", settlement_rule: "8004", hours_rule: "8005", levels_rule: "8006", limits_rule: "8007"}

version: {effective: 2018-06-01, source: Invented}

products:
  SO3: {name: Three-Month SONIA futures}

inputs:
  fixings:
    summary: SONIA in percent, by the day that it is for.
    value: {name: rate, headers: [sonia, IUDSOIA]}
    only_rows: {}
  venue: {choices: [screen, block, efrp], aliases: {}}

contents:
  "8001": {title: Trading unit and months, status: encoded}
  "8002": {title: Prices, status: encoded}
  "8003": {title: Last trading day, status: encoded}
  "8004": {title: Final settlement, status: encoded}
  "8005": {title: Hours, status: encoded}
  "8006": {title: Position levels, status: encoded}
  "8007": {title: Price limits, status: encoded}

rules:
  point_value: {cite: "8001", value: 2500}
  ever_listed: {cite: "8001", value: is_quarterly(month)}
  is_listed: {cite: "8001", value: month <= month_of(as_of) + 60}
  tick_size: {cite: "8002", value: 0.005}
  scheduled_last_day: {cite: "8003", value: "add_business_days(period_end, -1, trading_calendar)"}
  end_of_trading: {cite: "8003", value: "at(last_trading_day, 18:00)"}

  rate_calendar: london
  period_start: {cite: "8004", value: third_wednesday(month)}
  period_end: {cite: "8004", value: third_wednesday(month + 3)}
  period_rate:
    cite: "8004"
    let:
      growth: >-
        product(1 + rate_on(span.start) * (span.end - span.start) / 36500
        for span in spans(
        [period_start] + business_days(period_start + 1, period_end, publication_days) + [period_end]))
    value: (growth - 1) * 36500 / (period_end - period_start)
  settlement_rate: {cite: "8004", value: "round_to(period_rate, 0.0001, ties_up)"}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("thames")
    write(folder / "book.yaml", "format: 1\nextends: bundled\nname: thames\n")
    write(folder / "thames.yaml", CALENDAR)
    write(folder / "80.yaml", CHAPTER)
    return folder


@pytest.fixture(scope="module")
def thames(folder):
    return rulebook.load(folder)


def test_the_chapter_overrides_nothing_and_passes_check(folder):
    assert "override" not in CHAPTER
    assert cli("check", folder).status == 0


def test_every_quarter_settles_as_the_bank_of_englands_index_grew(thames, shared):
    with open(shared / "data/boe_sonia_index.csv", newline="", encoding="utf-8") as file:
        rows = list(csv.reader(file))[1:]
    index = {datetime.strptime(day, "%d %b %y").date(): Decimal(level) for day, level in rows}
    symbols = [f"SO3{code}{year}" for year in range(18, 23) for code in "HMUZ"][1:]
    assert len(symbols) == 19
    for symbol in symbols:
        period = thames.ask("reference_period", symbol, "2023-06-02").value
        published = (index[period["end"]] / index[period["start"]] - 1) * 36500 / period["days"]
        settled = thames.ask("settlement", symbol, "2023-06-02", fixings=shared / "data/boe_sonia.csv")
        # The index has eight places, which is about a ten-millionth of a percent over a quarter.
        assert abs(settled.value["unrounded_rate"] - published) < Decimal("1e-7")
        assert settled.value["price"] == 100 - round(published, 4)
        # The Bank's heading is a long one, so the answer says which column was read.
        assert [each["code"] for each in settled.to_dict()["caveats"]] == ["file_notice"]


def test_the_index_is_refused_as_fixings(thames, shared):
    with pytest.raises(rulebook.RulebookError, match="at most 50"):
        thames.ask("settlement", "SO3H22", "2023-06-02", fixings=shared / "data/boe_sonia_index.csv")


def test_it_keeps_londons_holidays_and_not_chicagos(thames):
    # The quarter ends on Wednesday 2029-06-20. The day before is Juneteenth, which is no holiday in London.
    assert thames.ask("expiry", "SO3H29", "2026-12-18").value["date"] == date(2029, 6, 19)
    assert thames.ask("expiry", "SR3H29", "2026-12-18").value["date"] == date(2029, 6, 18)
    assert thames.ask("valid_trade", "SO3H29", "2026-06-19T10:00", price="96").value["valid"] is True
    assert thames.ask("valid_trade", "SO3H29", "2026-08-31T10:00", price="96").value["valid"] is False


@pytest.mark.parametrize(
    ("time", "valid"), [("03:00", False), ("07:29", False), ("07:30", True), ("17:59", True), ("18:00", False)]
)
def test_it_trades_in_its_own_hours(thames, time, valid):
    answer = thames.ask("valid_trade", "SO3H29", f"2026-12-15T{time}", price="96")
    assert (answer.as_of, answer.value["valid"]) == (date(2026, 12, 15), valid)


def test_no_answer_names_anything_of_cmes(thames):
    inputs = {"valid_trade": {"price": "96", "venue": "block", "time": "2026-12-15T03:00"}}
    questions = ("valid_trade", "legs", "block", "review_range", "hours", "fee", "position_levels", "expiry", "tick")
    for question in questions:
        said = str(thames.ask(question, "SO3H29", "2026-12-15", **inputs.get(question, {})).to_dict())
        assert [
            word for word in ("CME", "Globex", "ClearPort", "526", "588") if word in said.split("'fingerprint'")[0]
        ] == []


def test_a_rule_of_the_firms_chapter_is_the_firms_although_a_bundled_template_cites_it(thames, shared):
    settled = thames.ask("settlement", "SO3H22", "2023-06-02", fixings=shared / "data/boe_sonia.csv")
    assert settled.books == {"8004": "thames"}
    assert thames.ask("quote", "SO3H29", "2026-12-15", price="96").books == {"8002": "thames"}

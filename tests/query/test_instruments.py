"""Life cycles, sessions, ranges, strike grids and caveats, on an invented market."""

from datetime import UTC, date, datetime
from decimal import Decimal

import numpy
import pandas
import pytest

import rulebook
from invented import SYMBOLS, chapter, load, probe
from support import failure

LIFE = """
    last_trading_day: preceding(last_day(month), harbour)
    is_listed: if as_of < 2021-01-01 then none else month <= month_of(as_of) + 5
    was_ever_listed: month >= 2020-03
    steps: [0.5]
    result: 1
"""
INSTRUMENT = "instrument: {listed: is_listed, ever_listed: was_ever_listed, strike_steps: steps, sessions: harbour}\n"
VENDORS = """
  vendors:
    quay:
      continuous: [{pattern: "#{n}", counts_from: 1}]
      spreads:
        - {pattern: "{code}{month}/{code}{month}", ratios: [1, -2]}
        - {pattern: "{code} STRIP {years} {month}", ratios: [1], every: 6}
"""


def codes(answer):
    return [each["code"] for each in answer.caveats]


@pytest.mark.parametrize(
    ("contract", "as_of", "status", "caveats"),
    [
        ("KLPM24", "2024-01-10", "listed", []),
        ("KLPN24", "2024-01-10", "not_listed", ["not_listed"]),
        ("KLPF24", "2024-01-31", "listed", []),
        ("KLPF24", "2024-02-01", "expired", []),
        ("KLPG20", "2024-01-10", "never_listed", ["never_listed"]),
        ("KLPZ20", "2020-06-01", "unknown", []),
        ("KLP", "2024-01-10", None, []),
    ],
)
def test_status(contract, as_of, status, caveats):
    answer = probe(LIFE, INSTRUMENT, as_of, contract)
    assert (answer.status, answer.to_dict()["status"], codes(answer)) == (status, status, caveats)


@pytest.mark.parametrize(
    ("typed", "as_of", "meant"),
    [
        ("KLPH4", "2024-01-10", "KLPH24"),
        ("KLPH2", "2024-03-31", "KLPH22"),
        ("KLPH2", "2024-04-01", "KLPH32"),
        ("KLPG0", "2021-01-10", "KLPG30"),
    ],
)
def test_one_digit_is_a_contract_that_expired_lately_unless_the_next_is_listed(typed, as_of, meant):
    assert probe(LIFE, INSTRUMENT, as_of, typed).contract == meant


@pytest.mark.parametrize(
    ("as_of", "day"),
    [
        ("2024-01-09T19:59:59.999999999", 9),
        ("2024-01-09 20:00", 10),
        ("2024-01-09T11:00:00Z", 10),
        ("2024-01-09 06:00:00 -05:00", 10),
        ("20240109 200000", 10),
        (datetime(2024, 1, 9, 11, tzinfo=UTC), 10),
        (pandas.Timestamp("2024-01-09 10:59:59.999999999", tz="UTC"), 9),
        (numpy.datetime64("2024-01-09T20:00:00.000000001"), 10),
        # Midnight is a date, whatever its zone, and a nanosecond later is not.
        ("2024-01-09T00:00:00-12:00", 9),
        ("2024-01-09T00:00:00.000000001-12:00", 10),
        (pandas.Timestamp("2024-01-09T00:00:00.000000001-12:00"), 10),
        # The harbour rests on Friday and Saturday, and was closed on Monday the 1st.
        ("2024-01-11 21:00", 11),
        ("2024-01-13 19:00", 13),
        ("2024-01-13 20:00", 14),
        ("2023-12-31 20:00", 2),
        ("2024-01-01 09:00", 2),
    ],
)
def test_a_timestamp_belongs_to_its_session_s_trade_date(as_of, day):
    assert probe(LIFE, INSTRUMENT, as_of).as_of == date(2024, 1, day)


def test_with_no_sessions_a_timestamp_keeps_its_day_in_the_chapter_s_zone():
    assert [probe("result: 1", as_of=f"2024-01-09T{hour}:00Z").as_of.day for hour in (14, 15)] == [9, 10]


@pytest.mark.parametrize("as_of", [pandas.NaT, numpy.datetime64("NaT"), 1704798000, "0001-01-01T01:00+09:00"])
def test_what_is_no_moment_is_refused(as_of):
    assert failure(probe, LIFE, INSTRUMENT, as_of).code == "bad_input"


@pytest.mark.parametrize(
    ("given", "read"),
    [
        (0.1 + 0.2, "0.3"),
        ("95.67500000000001", "95.675"),
        ("95.009999999999991", "95.01"),
        ("95.0100001", "95.0100001"),
        ("95.0000000000000001", "95.0000000000000001"),
        (Decimal("95.67500000000001"), "95.67500000000001"),
        (numpy.float32(95.675), "95.675"),
        (numpy.float64(95.67500000000001), "95.675"),
        ("1234567890123456", "1234567890123456"),
    ],
)
def test_float_noise_is_read_away(given, read):
    assert probe("result: weight", weight=given).value["shown"] == read


OWN_INPUTS = """
    inputs:
      weight:
        minimum: 50
        maximum: 150
        exceptions: [{when: {grade: rough}, above: -5, maximum: 5}]
        notation: {separators: ["-"], denominator: 64}
        words: {Par: 100, Scraps: {grade: rough}}
      tare: {type: number, default: 0, questions: [probe]}
"""


@pytest.mark.parametrize(
    ("inputs", "shown"),
    [
        ({"weight": "50"}, "50"),
        ({"weight": "100-16"}, "100.25"),
        ({"weight": "100-16.5"}, "100.2578125"),
        ({"weight": "100-16 1/2"}, "100.2578125"),
        ({"weight": " par "}, "100"),
        ({"weight": "-1", "grade": "rough"}, "-1"),
        ({"weight": 60, "tare": 2}, "58"),
    ],
)
def test_a_chapter_reads_inputs_in_its_own_way(inputs, shown):
    assert probe("result: weight - tare", OWN_INPUTS, **inputs).value["shown"] == shown


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"weight": "9577"}, "at most 150. It looks 100 times too large."),
        ({"weight": -96}, "at least 50."),
        ({"weight": 96, "grade": "rough"}, "at most 5."),
        ({"weight": -5, "grade": "rough"}, "above -5."),
        ({"weight": "100-165"}, "with no third"),
        ({"weight": "Half"}, "one of: Par, Scraps"),
        ({"weight": "Scraps", "grade": "fine"}, "stands for grade=rough"),
    ],
)
def test_a_number_out_of_its_range_is_refused(inputs, words):
    error = failure(probe, "result: weight", OWN_INPUTS, **inputs)
    assert (error.code, words in error.message) == ("bad_input", True), error.message


def test_a_price_sent_in_hundredths_is_named():
    error = failure(probe, "result: weight", "inputs: {weight: {minimum: 50, maximum: 150}}", weight=9577)
    assert "100 times too large: did you mean 95.77?" in error.message


def warrants(more=""):
    text = chapter(LIFE, INSTRUMENT + "strikes: {places: 1, code_places: 1, lowest: 10, highest: 99}\n" + more)
    return load(kelp=text.replace("kind: forward", "kind: warrant"))


def test_a_strike_that_any_version_allows_resolves_and_no_other():
    finer = warrants("amendments: [{effective: 2030-01-01, source: Later, rules: {steps: [0.5, 0.25]}}]")
    typed = ["C202", "C20.2", "C20.25", "C202.5", "C20", "C207"]
    meant = [finer.ask("probe", f"KLPH24 {each}", "2024-01-10").contract[7:] for each in typed]
    assert meant == ["C20.25", "C20.25", "C20.25", "C20.25", "C20.0", "C20.75"]
    error = failure(warrants().ask, "probe", "KLPH24 C20.25", "2024-01-10")
    assert (error.code, error.message.endswith("are 20.0 and 20.5.")) == ("unknown_contract", True)


def test_a_strike_of_one_month_is_not_taken_for_one_of_another(tmp_path, bundle_only):
    bundle_only("452", "454", "454A", "460")
    rule = "strike_step: {cite: 454A01.E.1, value: 'if month > 2031-01 then 0.35 else 0.25'}"
    amendment = f"{{effective: 2030-01-07, source: Notice 1, rules: {{{rule}}}}}"
    (tmp_path / "own.yaml").write_text(f"format: 1\nextends: bundled\namends: chapter 454A\namendments: [{amendment}]")
    book = rulebook.load(tmp_path)
    assert book.ask("expiry", "BU2H31 C99.05", "2030-01-07").contract == "BU2H31 C99.05"
    assert failure(book.ask, "expiry", "BU2Z30 C99.05", "2030-01-07").code == "unknown_contract"


def test_a_status_that_reads_the_strike_is_each_options_own(tmp_path, bundle_only):
    bundle_only("461", "461A")
    amendment = "{effective: 2030-01-07, source: Notice 1, rules: {is_listed: this.strike < 99}}"
    (tmp_path / "own.yaml").write_text(f"format: 1\nextends: bundled\namends: chapter 461A\namendments: [{amendment}]")
    book = rulebook.load(tmp_path)
    statuses = [book.ask("expiry", f"SR1M30 C{strike}", "2030-01-07").status for strike in (98, 100)]
    assert statuses == ["listed", "not_listed"]


def test_a_chapter_with_no_conventions_reads_a_strike_as_it_stands():
    book = load(kelp=chapter("result: this.strike").replace("kind: forward", "kind: warrant"))
    assert book.ask("probe", "KLPH24 C6000", "2024-01-10").value["shown"] == "6000"


@pytest.fixture(scope="module")
def quay():
    rules = LIFE.replace("result: 1", "result: 'leg.ratio * month_number(leg.contract.month) for leg in this.legs'")
    return load(symbols=SYMBOLS + VENDORS, kelp=chapter(rules, INSTRUMENT.replace("}", ", spreads: [probe]}")))


@pytest.mark.parametrize(
    ("typed", "printed", "shown", "status"),
    [
        ("KLP#1", "KLPF24", "nothing", "listed"),
        ("KLP#6", "KLPM24", "nothing", "listed"),
        ("KLPH4/KLPK4", "KLPH24/KLPK24", "3, -10", "listed"),
        ("klp strip 2 h4", "KLP STRIP 02 H24", "3, 9, 3, 9", "not_listed"),
    ],
)
def test_continuous_contracts_and_spreads(quay, typed, printed, shown, status):
    answer = quay.ask("probe", typed, "2024-01-10")
    assert (answer.contract, answer.value["shown"], answer.status) == (printed, shown, status)
    assert quay.ask("probe", printed, "2024-01-10").contract == printed


@pytest.mark.parametrize(
    ("typed", "as_of", "words"),
    [
        ("KLP#7", "2024-01-10", "has 6 contracts listed"),
        ("KLP#0", "2024-01-10", "starts at 1"),
        ("KLP#1", "2020-06-01", "No text held says which months"),
        ("KLPH4/KLPH4", "2024-01-10", "same month twice"),
        ("KLPZ1/KLPH2", "2024-01-10", "two digits"),
    ],
)
def test_those_that_name_nothing_are_refused(quay, typed, as_of, words):
    assert words in failure(quay.ask, "probe", typed, as_of).message


def test_a_projected_holiday_is_mentioned_only_where_it_decides():
    # Founders' Day 2032 is a Monday.
    rule = "result: as_of >= following(2032-03-01, harbour)"
    days = ["2032-02-26", "2032-03-01", "2032-03-02"]
    assert [codes(probe(rule, as_of=day)) for day in days] == [[], ["projected_holiday"], []]

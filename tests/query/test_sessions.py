"""Hours that change from a date, and several sessions in a trade date. Every expected value is worked by hand."""

from datetime import datetime, timedelta

import pandas as pd
import pytest

import rulebook
from diff_reports import days_of, effect_of, run_again
from support import copy_rules, write

CALENDAR = """\
format: 1
calendar: mill
title: Trade dates of the Mill Exchange
source: Invented
confirmed: {from: 2020-01-01, through: 2040-12-31, note: This rests on a projected holiday.}
weekend: [saturday, sunday]
closed: {2024-02-19: A holiday, 2024-04-01: A holiday}
early_closes: {2024-03-12: 12:00, 2024-03-13: 08:00, 2024-03-14: 06:00}
sessions: {zone: America/Chicago, opens: 07:00, closes: 18:00}
"""
CHANGES = """\
session_changes:
  - {effective: 2024-03-06, source: Notice 1, opens: 19:00, closes: 13:20, breaks: [{from: 07:45, to: 08:30}]}
  - effective: 2024-04-10
    source: Notice 2
    opens: 09:00
    closes: 15:00
    breaks: [{from: 10:15, to: 10:30}, {from: 11:30, to: 13:30}]
"""
CHAPTER = """\
format: 1
chapter: "81"
exchange: Mill
title: Flour Futures
kind: future
time_zone: America/Chicago
instrument: {sessions: mill}
uses: [trade_checks]
numbering: {hours_rule: "8101", levels_rule: "8101", limits_rule: "8101"}
version: {effective: 2020-01-02, source: Invented}
products:
  FLR: {name: Flour futures}
rules:
  ever_listed: true
  is_listed: month <= month_of(as_of) + 12
  last_trading_day: preceding(last_day(month), mill)
  end_of_trading: closes_at(last_trading_day, mill)
  price_verdict: {fields: {valid: true, reason: {text: any price will do}}}
answers:
  expiry: {fields: {date: last_trading_day, time: end_of_trading, scheduled_date: last_trading_day}}
"""


def mill(folder, changes=CHANGES, amendment=""):
    """Write a book of the bundled questions and templates, with one chapter and its calendar."""
    copy_rules(folder)
    write(folder / "mill.yaml", CALENDAR + changes)
    write(folder / "81.yaml", CHAPTER)
    if amendment:
        write(folder / "notice.yaml", f"format: 1\namends: calendar mill\n{amendment}")
    return folder


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return rulebook.load(mill(tmp_path_factory.mktemp("mill") / "rules"))


@pytest.mark.parametrize(
    ("moment", "trade_date", "valid"),
    [
        # A day market: before the open, after the close, on Friday night, on a Sunday and on a holiday.
        ("02-14T06:59", "02-14", False),
        ("02-14T07:00", "02-14", True),
        ("02-14T08:00", "02-14", True),
        ("02-14T18:00", "02-14", False),
        ("02-16T23:00", "02-16", False),
        ("02-18T20:00", "02-18", False),
        ("02-19T10:00", "02-20", False),
        # The last day session, and the first overnight one.
        ("03-04T19:30", "03-04", False),
        ("03-05T17:59", "03-05", True),
        ("03-05T18:30", "03-05", False),
        ("03-05T19:00", "03-06", True),
        ("03-06T07:44", "03-06", True),
        ("03-06T07:45", "03-06", False),
        ("03-06T08:30", "03-06", True),
        ("03-06T13:20", "03-06", False),
        ("03-08T19:30", "03-08", False),
        ("03-10T19:30", "03-11", True),
        # Early closes in the second session, in the break, and in the first session.
        ("03-12T08:00", "03-12", False),
        ("03-12T11:59", "03-12", True),
        ("03-12T12:00", "03-12", False),
        ("03-13T07:44", "03-13", True),
        ("03-13T07:50", "03-13", False),
        ("03-13T09:00", "03-13", False),
        ("03-14T06:00", "03-14", False),
        # The eve of a holiday, and its evening.
        ("03-31T20:00", "04-02", False),
        ("04-01T20:00", "04-02", True),
        # Back to a day market, with three sessions.
        ("04-08T20:00", "04-09", True),
        ("04-09T20:00", "04-09", False),
        ("04-10T10:20", "04-10", False),
        ("04-10T11:00", "04-10", True),
        ("04-10T12:00", "04-10", False),
        ("04-10T14:59", "04-10", True),
    ],
)
def test_a_moment_has_its_trade_date_and_its_verdict(book, moment, trade_date, valid):
    answer = book.ask("valid_trade", "FLRZ24", f"2024-{moment}", price=95)
    assert (str(answer.as_of), answer.value["valid"]) == (f"2024-{trade_date}", valid)


def test_a_close_is_early_only_by_the_hours_of_its_own_day(tmp_path):
    folder = mill(tmp_path / "rules")
    probe = 'time: "if is_early_close(as_of) then closes_at(as_of, mill) else end_of_trading"'
    write(folder / "81.yaml", CHAPTER.replace("time: end_of_trading", probe))
    book = rulebook.load(folder)
    closes = [book.ask("expiry", "FLRZ24", f"2024-03-{day:02}").value["time"] for day in range(4, 16)]
    assert [f"{each:%d %H:%M}" for each in closes if each.month == 3] == ["12 12:00", "13 07:45", "14 06:00"]


def test_a_frame_gives_what_ask_gives(book):
    starts = datetime(2024, 3, 3), datetime(2024, 3, 11), datetime(2024, 4, 8)
    moments = [start + timedelta(minutes=5 * step) for start in starts for step in range(1_100)]
    frame = pd.DataFrame({"contract": "FLRZ24", "as_of": moments, "price": 95})
    asked = [book.ask("valid_trade", "FLRZ24", each, price=95).value["valid"] for each in moments]
    assert list(rulebook.ask_frame(book, "valid_trade", frame)["valid"]) == asked


def change(hours, effective="2024-03-06"):
    return f"  - {{effective: {effective}, source: Notice, {hours}}}\n"


DAY = "opens: 09:00, closes: 15:00"


@pytest.mark.parametrize(
    ("changes", "line", "words"),
    [
        (change(f"{DAY}, breaks: [{{from: 08:00, to: 10:00}}]"), 11, "must lie inside the day's hours"),
        (change(f"{DAY}, breaks: [{{from: 12:00, to: 11:00}}]"), 11, "must end after it starts"),
        (change(f"{DAY}, breaks: [{{from: 10:00, to: 12:00}}, {{from: 11:00, to: 13:00}}]"), 11, "in order"),
        (change(f"{DAY}, breaks: [{{from: noon, to: 13:00}}]"), 11, "'noon' is not a time"),
        (change(f"{DAY}, breaks: [{{from: 12:00}}]"), 11, "'to'"),
        (change("opens: 09:00"), 11, "'closes'"),
        (change(DAY, "soon"), 11, "'soon' is not a date"),
        (change(DAY) + change(DAY), 12, "already change on 2024-03-06"),
        (change(DAY) + change(DAY, "2024-03-01"), 12, "oldest first"),
        (change("opens: 17:00, closes: 16:00"), 11, "before that day closes at 18:00"),
    ],
)
def test_bad_hours_are_refused_at_their_line(tmp_path, changes, line, words):
    write(tmp_path / "mill.yaml", f"{CALENDAR}session_changes:\n{changes}")
    with pytest.raises(rulebook.RulebookError) as caught:
        rulebook.load(tmp_path)
    [problem] = [each for each in caught.value.problems if each.file.endswith("mill.yaml")]
    assert problem.line == line
    assert words in problem.message


LUNCH = "session_changes:\n" + change("opens: 07:00, closes: 18:00, breaks: [{from: 12:00, to: 13:00}]")


def differing_days(report):
    entries = [each for each in report["impact"] if each["question"] == "valid_trade"]
    return sorted({str(day) for each in entries for day in days_of(*each["spans"])})


def test_a_diff_of_two_books_finds_a_break_from_its_first_day(tmp_path):
    old, new = mill(tmp_path / "old", ""), mill(tmp_path / "new", "", LUNCH)
    assert differing_days(rulebook.diff(old, new, "81", as_of="2024-03-05")) == []
    report = rulebook.diff(old, new, "81", as_of="2024-03-06")
    assert differing_days(report) == ["2024-03-06"]
    assert effect_of(report, "mill: hours from 2024-03-06")["verdict"] == "differs"


def test_a_diff_of_two_dates_finds_the_hours_that_began_between_them(tmp_path):
    folder = mill(tmp_path / "rules")
    effect = effect_of(rulebook.diff("2024-03-05", "2024-03-06", rules=folder), "mill: hours from 2024-03-06")
    assert effect["verdict"] == "differs"
    run_again(effect["witness"])
    assert not rulebook.diff("2024-03-06", "2024-03-07", rules=folder)["different"]


def test_a_history_lists_each_change_of_hours(book):
    versions = rulebook.history("mill", book)["versions"]
    assert [(each["effective"], each["changes"][0]["name"]) for each in versions if "Notice" in each["source"]] == [
        ("2024-03-06", "19:00 to 07:45 and 08:30 to 13:20"),
        ("2024-04-10", "09:00 to 10:15 and 10:30 to 11:30 and 13:30 to 15:00"),
    ]

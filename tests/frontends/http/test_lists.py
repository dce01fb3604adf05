"""The instrument list and the calendar, as a spreadsheet and a diary fetch them."""

import csv
import io
import re
from datetime import date, timedelta

import pytest

from rulebook.frontends.http import calls
from rulebook.query.book import engine_of
from serving import serving
from support import cli, edit

YEAR = "products=SR3&from=2024-01-01&to=2024-12-31"
PATHS = ["/v1/instruments", "/v1/instruments.csv", "/v1/calendar", "/v1/calendar.csv", "/v1/calendar.ics"]


def rows(reply):
    assert reply.headers["content-type"] == "text/csv; charset=utf-8"
    assert reply.content.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(reply.content.decode("utf-8-sig"))))


def events(reply):
    """Each event's properties, by its title."""
    assert reply.headers["content-type"] == "text/calendar; charset=utf-8"
    assert reply.text.startswith("BEGIN:VCALENDAR\r\n")
    assert reply.text.endswith("END:VCALENDAR\r\n")
    blocks = reply.text.replace("\r\n ", "").split("BEGIN:VEVENT\r\n")[1:]
    found = [dict(line.split(":", 1) for line in block.splitlines()) for block in blocks]
    return {each["SUMMARY"]: each for each in found}


def test_the_instruments_file_is_the_command_lines(bundled):
    reply = bundled.get("/v1/instruments.csv?products=SR1,SR3&as_of=2022-01-10&style=bloomberg")
    printed = cli("instruments", "SR1", "SR3", "--as-of=2022-01-10", "--style=bloomberg", "--format=csv").out
    assert reply.content.decode("utf-8-sig") == printed
    assert "SR1G22" in [each["contract"] for each in rows(reply)]
    assert reply.headers["content-disposition"] == 'attachment; filename="instruments.csv"'


def test_the_calendar_is_the_command_lines_in_each_form(bundled):
    command = ("calendar", "SR3", "--from=2024-01-01", "--to=2024-12-31", "--unlisted")
    query = f"{YEAR}&unlisted=true"
    assert bundled.get(f"/v1/calendar?{query}").json() == cli(*command, "--json").json
    assert bundled.get(f"/v1/calendar.csv?{query}").content.decode("utf-8-sig") == cli(*command, "--format=csv").out
    served, printed = bundled.get(f"/v1/calendar.ics?{query}").text, cli(*command, "--format=ics").out
    assert re.sub(r"DTSTAMP:\w+", "", served).splitlines() == re.sub(r"DTSTAMP:\w+", "", printed).splitlines()


def test_a_calendar_with_no_dates_moves_with_today(bundled, book):
    today = engine_of(book).day(None)
    fixed = f"from={today - timedelta(31)}&to={today + timedelta(366)}"
    moving = rows(bundled.get("/v1/calendar.csv?products=SR1"))
    assert moving == rows(bundled.get(f"/v1/calendar.csv?products=SR1&{fixed}"))
    assert min(each["date"] for each in moving) < str(today + timedelta(31)) < max(each["date"] for each in moving)


# SR1 ends on the last business day of its month: in 2024, on 31 January, 29 February and 28 March.
@pytest.mark.parametrize(
    ("query", "days"),
    [
        ("days_back=1&days_ahead=28", [date(2024, 1, 31), date(2024, 2, 29)]),
        ("days_back=0&days_ahead=27", []),
        ("from=2024-02-29&days_ahead=28", [date(2024, 2, 29)]),
        ("to=2024-02-28", [date(2024, 1, 31)]),
    ],
)
def test_each_end_is_a_date_or_a_count_of_days(bundled, query, days):
    found = rows(bundled.get(f"/v1/calendar.csv?products=SR1&as_of=2024-02-01&{query}"))
    assert [each["date"] for each in found] == list(map(str, days))


def test_an_event_keeps_its_uid_when_the_range_or_its_expiry_moves(bundled):
    address = "/v1/calendar.ics?products=S0&from=2020-03-01"
    usual = events(bundled.get(f"{address}&to=2020-03-31"))["S0H20 expires"]
    moved = events(bundled.get(f"{address}&to=2020-06-30&closed=2020-03-13"))["S0H20 expires"]
    # Under Rule 460A01.J, a closure puts the expiry off to the next business day.
    assert (usual["DTSTART"][:8], moved["DTSTART"][:8]) == ("20200313", "20200316")
    assert moved["UID"] == usual["UID"]
    assert int(moved["SEQUENCE"]) > int(usual["SEQUENCE"])


def test_a_name_stays_text_in_a_spreadsheet(rules_copy, book):
    name = engine_of(book).library.chapter("461").versions[-1].products["SR1"]["name"]
    edit(rules_copy / "cme/461.yaml", f"name: {name}", "name: '=SUM(1,2) café'")
    with serving(rules_copy) as client:
        for path in ("/v1/instruments.csv", "/v1/calendar.csv"):
            assert {each["name"] for each in rows(client.get(f"{path}?products=SR1"))} == {"'=SUM(1,2) café"}


@pytest.mark.parametrize("path", PATHS)
def test_work_past_the_time_limit_is_an_error_and_no_part_of_a_file(bundled, monkeypatch, path):
    # The clock gains 2 s at each reading, so the limit of 20 s passes after the first few contracts.
    readings = iter(range(0, 10**6, 2))
    monkeypatch.setattr(calls, "time", type("Clock", (), {"thread_time": readings.__next__}))
    reply = bundled.get(f"{path}?products=SR3&as_of=2024-01-02")
    assert (reply.status_code, reply.json()["error"]["code"]) == (413, "limit")
    assert "limit of 20 s" in reply.json()["error"]["message"]
    assert "content-disposition" not in reply.headers


@pytest.mark.parametrize(
    ("query", "status", "words"),
    [
        ("", 422, "needs 'products'"),
        ("products=,", 422, "needs a product"),
        ("products=NOPE", 404, "not a contract"),
        ("products=SR3&form=2024-01-01", 422, "'from'"),
        ("products=SR3&from=2024-01-01&days_back=3", 422, "not both"),
        ("products=SR3&days_ahead=-1", 422, "whole number of days"),
        ("products=SR3&days_ahead=99999", 422, "at most 100 years"),
        ("products=SR3&from=2024-02-01&to=2024-01-01", 422, "before it starts"),
        ("products=SR3&as_of=9999-12-01", 422, "9999"),
        ("products=SR3&unlisted=maybe", 422, "true or false"),
    ],
)
def test_a_bad_address_gets_its_cause(bundled, query, status, words):
    reply = bundled.get(f"/v1/calendar.ics?{query}")
    assert reply.status_code == status
    assert words in reply.json()["error"]["message"]

"""`rulebook calendar`. Dates are worked by hand from the rules."""

import csv
import io
import re

import pytest

from support import ROOT, cli, edit


def calendar(start, end, *arguments):
    return cli("calendar", *arguments, "--from", start, "--to", end)


def expiries(start, end, *arguments):
    rows = csv.DictReader(io.StringIO(calendar(start, end, *arguments, "--format", "csv").out))
    return {row["contract"]: row for row in rows}


def dates(start, end, *arguments):
    return [(contract, row["date"]) for contract, row in expiries(start, end, *arguments).items()]


def test_weeklies_fall_between_monthlies_and_both_ends_count():
    # The second Friday is the monthly's, and is Good Friday.
    assert dates("2020-04-03", "2020-04-24", "S0", "S01", "S02", "S03", "S04", "S05", "S0") == [
        ("S01J20", "2020-04-03"),
        ("S0J20", "2020-04-09"),
        ("S03J20", "2020-04-17"),
        ("S04J20", "2020-04-24"),
    ]


def test_a_chapter_stands_for_its_products():
    assert list(expiries("2020-04-03", "2020-04-03", "460a")) == ["S01J20", "S21J20", "S31J20"]


def test_a_product_that_came_later_is_not_taken_for_its_chapter():
    assert "1YH has no expiries before 2024-06-17" in calendar("2020-04-01", "2020-04-30", "1YH").err
    assert "no expiries" not in calendar("2020-04-03", "2020-04-03", "460A").err


def test_a_contract_is_found_decades_after_its_month():
    assert list(expiries("2050-12-01", "2050-12-31", "YIE")) == ["YIEZ20"]


def test_a_contract_that_is_cut_short_appears_once_on_its_real_last_day():
    cycle = ("GE", "--set", "quarters=4", "--set", "serials=0")
    cut = [(contract, "2023-04-14") for contract in ("GEU23", "GEZ23", "GEH24")]
    assert dates("2023-04-01", "2024-12-31", *cycle) == [*cut, ("GEM23", "2023-06-19")]
    assert expiries("2023-04-14", "2023-04-14", *cycle)["GEZ23"]["scheduled_date"] == "2023-12-18"
    assert dates("2023-07-01", "2023-12-31", *cycle) == []
    before = dates("2023-07-01", "2023-12-31", *cycle, "--as-of", "2021-02-26")
    assert before == [("GEU23", "2023-09-18"), ("GEZ23", "2023-12-18")]


def test_an_amendment_leaves_earlier_expiries_alone(rules_copy):
    moved = "      scheduled_last_day: {cite: 46002.G, value: 'add_business_days(period_end, -2, cme)'}\n"
    anchor = "      serials_listed: {cite: CME contract specifications, value: 6}\n"
    edit(rules_copy / "cme/460.yaml", anchor, anchor + moved)
    found = dict(dates("2022-12-01", "2023-09-30", "SR3", "--rules", rules_copy))
    assert (found["SR3U22"], found["SR3M23"]) == ("2022-12-20", "2023-09-18")


def test_a_month_that_was_not_listed_is_never_shown_as_if_it_were():
    assert list(expiries("2020-04-01", "2020-06-30", "SR3")) == ["SR3H20"]
    assert "not in the listing cycle: SR3F20, SR3G20" in calendar("2020-04-01", "2020-06-30", "SR3").err
    everything = expiries("2020-04-01", "2020-06-30", "SR3", "--unlisted")
    assert [row["listed"] for row in everything.values()] == ["no", "no", "yes"]
    assert expiries("2020-06-01", "2020-06-30", "SR1 option")["SR1M20 option"]["listed"] == "unknown"
    assert "(if listed)" in calendar("2020-06-01", "2020-06-30", "SR1 option", "--format", "ics").out


def test_json_holds_the_answers(book):
    [found] = calendar("2020-03-01", "2020-03-31", "S0", "--json").json["expiries"]
    assert found["answer"] == book.ask("expiry", "S0H20", "2020-03-13").to_dict()


def test_icalendar_is_folded_escaped_and_in_utc(rules_copy, tmp_path):
    edit(rules_copy / "cme/460A.yaml", "name: One-year mid-curve options,", f"name: 'a;b,c\\d {'é' * 80}',")
    calendar("2020-02-01", "2020-03-31", "S0", "--rules", rules_copy, "-o", tmp_path / "out.ics")
    lines = (tmp_path / "out.ics").read_bytes().split(b"\r\n")
    assert max(map(len, lines)) <= 75
    text = "\n".join(line.decode() for line in lines).replace("\n ", "")
    assert f"DESCRIPTION:a\\;b\\,c\\\\d {'é' * 80}\\nRules: 460A01.J.1" in text
    # 16:00 in Chicago, before and after the clocks change.
    assert re.findall("DTSTART:(.*)", text) == ["20200214T220000Z", "20200313T210000Z"]
    first, second = re.findall("UID:.*", text)
    moved = calendar("2020-03-01", "2020-03-31", "S0", "--set", "closed=2020-03-13", "--format", "ics").out
    assert second in moved and first not in moved and "DTSTART:20200316T210000Z" in moved


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("2020-02-01", "2020-01-01", "S0"), "before it starts"),
        (("2020-01-01", "soon", "S0"), "'soon'"),
        (("2020-01-01", "9999-01-01", "S0"), "at most 100 years"),
        (("2020-01-01", "2020-02-01", "SR3H20"), "Give the product alone: 'SR3'"),
        (("2020-01-01", "2020-02-01", "NOTHING"), "unknown_contract"),
        (("2020-01-01", "2020-02-01", "S0", "--set", "close=2020-01-10"), "Did you mean 'closed'"),
    ],
)
def test_bad_requests_say_why(arguments, words):
    run = calendar(*arguments)
    assert (run.status, run.out) == (2, "")
    assert words in run.err


def test_contracts_that_are_named_by_day_are_found(bundle_only):
    bundle_only("460", "461")
    # Good Friday and Easter Monday are holidays.
    found = dates("2027-03-24", "2027-03-31", "AID", "--rules", ROOT / "examples/acme")
    assert [day for _, day in found] == ["2027-03-24", "2027-03-25", "2027-03-30", "2027-03-31"]


def sequences(text):
    return dict(zip(re.findall(r"SUMMARY:(\w+)", text), map(int, re.findall(r"SEQUENCE:(\d+)", text)), strict=True))


def test_an_event_that_an_amendment_or_a_closure_moves_has_a_higher_sequence():
    def exported(*arguments):
        return sequences(calendar("2020-02-01", "2023-12-31", *arguments, "--format", "ics").out)

    before, after = exported("GE", "--as-of", "2021-02-26"), exported("GE")
    assert after["GEZ23"] > before["GEZ23"] == before["GEZ22"] == after["GEZ22"] == 0
    closed = exported("S0", "--set", "closed=2020-03-13")
    assert closed["S0H20"] > closed["S0G20"] == 0


def test_an_event_that_moved_since_the_file_was_written_has_a_higher_sequence(rules_copy, tmp_path):
    def exported():
        calendar("2020-02-01", "2020-03-31", "S0", "--rules", rules_copy, "-o", tmp_path / "out.ics")
        return sequences((tmp_path / "out.ics").read_text())

    assert exported() == {"S0G20": 0, "S0H20": 0}
    edit(rules_copy / "calendars/cme.yaml", "\nholidays:\n", "\nclosed: {2020-03-13: A made-up holiday}\nholidays:\n")
    assert exported() == exported() == {"S0G20": 0, "S0H20": 1}
    edit(tmp_path / "out.ics", "DTSTART:20200214T220000Z", "DTSTART:soon")
    assert exported() == {"S0G20": 1, "S0H20": 1}


@pytest.mark.parametrize("previous", [b"", b"date,time\n", b"\xff\x00", b"BEGIN:VCALENDAR\r\nBEGIN:VEVENT\r\nUID:1"])
def test_a_file_that_is_no_calendar_is_replaced(tmp_path, previous):
    (tmp_path / "out.ics").write_bytes(previous)
    assert calendar("2020-02-01", "2020-02-29", "S0", "-o", tmp_path / "out.ics").status == 0
    assert sequences((tmp_path / "out.ics").read_text()) == {"S0G20": 0}


def test_a_calendar_with_no_events_still_holds_a_component():
    text = calendar("2020-02-01", "2020-02-02", "S0", "--format", "ics").out
    assert re.findall(r"BEGIN:(\w+)", text) == ["VCALENDAR", "VTIMEZONE", "STANDARD"]

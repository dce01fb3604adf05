"""One instant gets one answer, however it is written. The dates are worked by hand from CME's sessions."""

import csv
import io
from datetime import UTC, date, datetime, timedelta, timezone

import pandas as pd
import polars as pl
import pytest

import rulebook
from support import cli, write

# 10:00 on a Friday in Chicago, when the market is open, is the first moment of Saturday in Singapore.
FRIDAY, SATURDAY = date(2026, 12, 11), date(2026, 12, 12)
MIDNIGHT = "2026-12-12T00:00:00+08:00"
SPELLINGS = ["2026-12-11T16:00:00Z", MIDNIGHT, datetime.fromisoformat(MIDNIGHT), pd.Timestamp(MIDNIGHT)]


def codes(answer):
    return [caveat["code"] for caveat in answer.caveats]


@pytest.mark.parametrize("as_of", SPELLINGS, ids=repr)
def test_a_question_that_reads_the_time_takes_it_as_a_moment(book, as_of):
    answer = book.ask("valid_trade", "SR3H27", as_of, price="96.005")
    assert (answer.value["valid"], answer.as_of) == (True, FRIDAY)
    assert book.prepare("valid_trade", "SR3H27", as_of)(price="96.005").to_dict() == answer.to_dict()
    assert book.ask("block", "SR3H27", as_of).value["session"] == "RTH"


@pytest.mark.parametrize("hours", range(-12, 15))
def test_every_zone_s_midnight_is_answered_as_the_same_instant_in_utc(book, hours):
    moment = datetime(2026, 12, 12, tzinfo=timezone(timedelta(hours=hours)))
    own, other = (book.ask("valid_trade", "SR3H27", each, price=96) for each in (moment, moment.astimezone(UTC)))
    assert own.to_dict() == other.to_dict()


def test_with_no_offset_midnight_is_a_date(book):
    answer = book.ask("valid_trade", "SR3H27", "2026-12-12T00:00:00", price="96.005")
    assert (answer.value["valid"], answer.as_of) == (False, SATURDAY)


def test_other_questions_take_it_as_a_date_and_name_the_other_trade_date(book):
    answer = book.ask("tick", "SR3H27", MIDNIGHT)
    assert (answer.as_of, "midnight_as_date" in codes(answer)) == (SATURDAY, True)
    assert any("belongs to the trade date 2026-12-11" in note for note in answer.notes)
    # Neither the plain date nor a midnight inside its own session has the caveat.
    for as_of in ("2026-12-12", "2026-12-11T00:00:00Z"):
        assert "midnight_as_date" not in codes(book.ask("tick", "SR3H27", as_of))


@pytest.mark.parametrize("question", ["valid_trade", "valid_price"])
def test_batches_and_frames_agree_with_ask(book, tmp_path, question):
    moments = [MIDNIGHT, "2026-12-11T00:00:00+08:00", "2026-12-12T00:00:01+08:00", "2026-12-10T00:00:00+08:00"]
    answers = [book.ask(question, "SR3H27", each, price="96.005") for each in moments]
    expected = [(str(each.as_of), each.value["valid"], each.notes) for each in answers]
    path = write(tmp_path / "t.csv", "contract,price,as_of\n" + "".join(f"SR3H27,96.005,{each}\n" for each in moments))
    rows = csv.DictReader(io.StringIO(cli("batch", question, path).out))
    assert [(row["resolved_as_of"], row["valid"] == "true", row["notes"].split(" | ")) for row in rows] == expected
    stamps = pd.to_datetime(moments).tz_convert("Asia/Singapore")
    frame = pd.DataFrame({"contract": "SR3H27", "price": "96.005", "as_of": stamps})
    for each in (frame, pl.from_pandas(frame)):
        out = rulebook.ask_frame(book, question, each)
        found = zip(map(str, out["resolved_as_of"]), out["valid"], map(list, out["notes"]), strict=True)
        assert list(found) == expected
    constant = rulebook.ask_frame(book, question, frame.drop(columns="as_of"), as_of=MIDNIGHT)
    assert constant["notes"][0] == answers[0].notes


@pytest.mark.parametrize("make", [pd.DataFrame, pl.DataFrame])
@pytest.mark.parametrize("per_second", [1, 10**3, 10**6, 10**9])
def test_a_frame_takes_epoch_times_as_moments(book, make, per_second):
    # The second moment is 17:30 on that Friday in Chicago, after the close.
    seconds = [int(datetime.fromisoformat(each).timestamp()) for each in (MIDNIGHT, "2026-12-11T23:30:00Z")]
    frame = make({"contract": ["SR3H27"] * 2, "price": [96.005] * 2, "as_of": [each * per_second for each in seconds]})
    assert list(rulebook.ask_frame(book, "valid_trade", frame)["valid"]) == [True, False]

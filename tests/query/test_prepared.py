import io
from datetime import UTC, datetime
from decimal import Decimal, localcontext

import pytest
from hypothesis import given
from hypothesis import strategies as st

import rulebook
from invented import chapter, load
from rulebook.query import engine
from support import ROOT, failure

NUMBERS = st.one_of(
    st.sampled_from(["0", "0.05", "0.050", "0.0025", "-1", "CAB", "Cab5", "x", None, "1e-7", 9577, float("nan")]),
    st.sampled_from(["NaN", "sNaN", "Infinity", "0." + "1" * 40, "1E+3"]).map(Decimal),
    st.decimals(-1, 1, places=4),
    st.decimals(90, 100, places=3).map(str),
    st.floats(0, 0.1),
)


@pytest.fixture(autouse=True, scope="module")
def intervals_at_once():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("rulebook.query.prepared._NUMBERS_BEFORE_INTERVALS", 0)
        yield


def outcome(function, *arguments, **inputs):
    try:
        answer = function(*arguments, **inputs)
    except rulebook.RulebookError as error:
        return error.code, error.message
    return repr(answer.value), answer.to_dict()


@pytest.mark.parametrize(
    ("question", "contract", "name", "fixed"),
    [
        ("tick", "SR3M22 C9700", "premium", {}),
        ("tick", "SR3M22 C9700", "premium", {"purpose": "settlement"}),
        ("tick", "SR3M21 C9700", "premium", {}),
        ("valid_price", "SR1H22 C9900", "price", {"venue": "globex"}),
        ("valid_price", "SR3M22", "price", {}),
        ("exercise", "SR3Z21 C9550", "settle", {}),
    ],
)
@given(values=st.lists(NUMBERS, min_size=8, max_size=20))
def test_it_gives_what_ask_gives(book, question, contract, name, fixed, values):
    prepared = book.prepare(question, contract, "2022-01-10", **fixed)
    for value in values * 2:
        asked = outcome(book.ask, question, contract, "2022-01-10", **fixed, **{name: value})
        with localcontext(prec=3):
            assert outcome(prepared, **{name: value}) == asked


@pytest.mark.parametrize(
    ("rule", "shown"),
    [
        ("if 1 < weight <= 3 then 7 else 8", ["8", "8", "7", "7", "7", "8"]),
        ("weight in [2, 4]", ["false", "false", "true", "false", "false", "true"]),
        ("min(weight, 2)", ["0.5", "1", "2", "2", "2", "2"]),
        ("weight * 2 > 4", ["false", "false", "false", "true", "true", "true"]),
        ("weight * 3 > 7", ["false", "false", "false", "true", "true", "true"]),
        ("if weight > 2 then weight else 0", ["0", "0", "0", "2.5", "3", "4"]),
    ],
)
def test_a_value_is_shared_only_between_numbers_that_the_rule_cannot_tell_apart(rule, shown):
    prepared = load(kelp=chapter(f"result: '{rule}'")).prepare("probe", "KLP", "2024-01-10")
    weights = [Decimal(each) for each in ("0.5", "1", "2", "2.5", "3", "4")]
    assert [prepared(weight=each).value["shown"] for each in weights + weights[::-1]] == shown + shown[::-1]


def test_an_interval_is_evaluated_once(book, monkeypatch):
    evaluated, follow = [], engine.Engine.follow
    monkeypatch.setattr(engine.Engine, "follow", lambda *arguments: evaluated.append(1) or follow(*arguments))
    prepared = book.prepare("tick", "SR3M22 C9700", "2022-01-10")
    # Rule 460A01.C.2: the tick is 0.0025 up to a premium of 0.05, and 0.005 above it.
    sizes = [prepared(premium=Decimal(n) / 1000).value["size"] for n in range(1, 101)]
    assert sizes == [Decimal("0.0025")] * 50 + [Decimal("0.005")] * 50
    assert len(evaluated) == 3


def test_each_value_is_the_caller_s_own_and_each_trace_its_own_number_s(book):
    prepared = book.prepare("tick", "SR3M20 C9850", "2020-01-06")
    for premium in ("0.01", "0.02", "0.03"):
        answer = prepared(premium=Decimal(premium))
        assert answer.value.pop("size") == Decimal("0.0025")
        assert f"premium = {premium}" in answer.explain()


def test_what_is_wrong_with_the_question_is_said_at_once(book):
    assert failure(book.prepare, "tick", "SR3A20").code == "unknown_contract"
    assert "Did you mean 'purpose'?" in failure(book.prepare, "tick", "SR3M30", purpos="trade").message


def test_an_open_file_is_read_once(book):
    fixings = io.BytesIO((ROOT / "examples/sofr_2017_hypothetical.csv").read_bytes())
    prepared = book.prepare("settlement", "SR3M17", "2020-01-06", fixings=fixings)
    assert [prepared().value["price"] for _ in range(2)] == [Decimal("98.9495")] * 2


def test_with_no_date_it_follows_the_clock(book, monkeypatch):
    class Clock(datetime):
        hour_now = 21

        @classmethod
        def now(cls, zone):
            return cls(2026, 12, 15, cls.hour_now, tzinfo=UTC)

    monkeypatch.setattr(engine, "datetime", Clock)
    prepared = book.prepare("tick", "SR3U26")
    assert prepared().value["size"] == Decimal("0.0025")
    Clock.hour_now = 23
    assert failure(prepared).code == "not_trading"

from decimal import ROUND_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal

import pandas as pd
import pytest

import rulebook
from support import cli, write

DAY = "2025-04-09"


def verdicts(book, contract, question="valid_price", **inputs):
    """Whether it is valid as it stands, whether it is called rounded, and whether it is valid with `rounded`."""
    plain, lenient = (book.ask(question, contract, DAY, **inputs, **more) for more in ({}, {"rounded": True}))
    assert "rounded_price" not in [each["code"] for each in lenient.caveats]
    return plain.value["valid"], "rounded_price" in [each["code"] for each in plain.caveats], lenient.value["valid"]


@pytest.mark.parametrize("question", ["valid_price", "valid_trade"])
@pytest.mark.parametrize(
    ("contract", "price"),
    [
        ("ZTM25", "104.0117188"),
        ("ZTM25", "104.0117187"),
        ("ZTM25", "104.011718800000000000"),
        ("ZTM25", 104.0117188),
        ("ZTM25", "104.668"),
        ("ZNM25", "110.297"),
        ("ZNM25-ZNU25", "-0.0078"),
        ("OZNM25 C110", "0.5781"),
        ("OZFM25 P108", "0.0859"),
    ],
)
def test_a_rounded_price(book, question, contract, price):
    assert verdicts(book, contract, question, price=price) == (False, True, True)


@pytest.mark.parametrize(
    ("contract", "price"),
    [
        ("ZTM25", "104.0117189"),
        ("ZNM25", "110.3000"),
        ("ZNM25", "110-162"),
        ("ZNM25-ZNU25", "-0.0079"),
        ("SR3M25", "95.0024999"),
        ("SR3Z25 C9600", "0.103"),
    ],
)
def test_an_ordinary_off_tick_price(book, contract, price):
    assert verdicts(book, contract, price=price) == (False, False, False)


@pytest.mark.parametrize(
    ("contract", "price"),
    [("ZTM25", "104.01"), ("ZTM25", "104.012"), ("ZNM25", "110.3"), ("ZNM25", "110.01"), ("SR3H25", "95.003")],
)
def test_a_short_price_is_taken_for_a_rounded_one_only_when_the_caller_says_so(book, contract, price):
    assert verdicts(book, contract, price=price) == (False, False, True)


def test_a_batch_tells_equal_numbers_apart_by_their_digits(tmp_path):
    file = write(tmp_path / "fills.csv", "price\n" + "110.3\n110.3000\n110.305\n" * 1000)
    run = cli("batch", "valid_price", file, "--set", "contract=ZNM25", "--set", "rounded=true", "--as-of", DAY)
    assert [line.split(",")[3] for line in run.out.splitlines()[1:]] == ["true", "false", "false"] * 1000


def test_an_options_price_in_dollars_is_rounded_as_dollars(book):
    # The tick is 0.0025 of $4,167, which is $10.4175.
    answers = [
        book.ask("valid_price", "OZQM17 C9900", "2017-01-06", dollars=each, rounded=True) for each in ("10.42", "10.43")
    ]
    assert [each.value["valid"] for each in answers] == [True, False]


@pytest.mark.parametrize("mode", [ROUND_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP])
def test_every_tick_of_a_point_at_every_length(book, mode):
    ask = book.prepare("valid_price", "ZTM25", DAY, rounded=True)
    for ticks in range(256):
        for places in range(4, 9):
            saved = (104 + Decimal(ticks) / 256).quantize(Decimal(10) ** -places, mode)
            assert ask(price=saved).value["valid"], saved


@pytest.mark.parametrize("rounded", [None, True])
def test_every_route_agrees(book, rounded):
    prices = [f"{104 + Decimal(ticks) / 768:.{places}f}" for ticks in range(400) for places in (2, 4, 7, 10)]
    asked = [book.ask("valid_price", "ZTM25", DAY, price=each, rounded=rounded) for each in prices]
    prepared = book.prepare("valid_price", "ZTM25", DAY, rounded=rounded)
    assert [prepared(price=each).to_dict() for each in prices] == [each.to_dict() for each in asked]
    for column in (prices, list(map(float, prices))):
        frame = pd.DataFrame({"contract": "ZTM25", "price": column})
        found = rulebook.ask_frame(book, "valid_price", frame, as_of=DAY, inputs={"rounded": rounded})
        assert found["valid"].tolist() == [each.value["valid"] for each in asked]
        assert found["notes"].tolist() == [each.notes for each in asked]


def test_an_older_file_with_another_rounded_column_still_runs(tmp_path):
    file = write(tmp_path / "fills.csv", "contract,price,rounded\nZTM25,104.0078125,104.01\n")
    result = cli("batch", "valid_price", str(file), "--as-of", DAY)
    assert "104.01,ZTM25,2025-04-09,true" in result.out

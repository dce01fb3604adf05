from decimal import Decimal

import pytest

from rulebook.query.arguments.scalars import scalar_reader
from support import failure

THIRTY_SECONDS = {
    "separators": ["-", "'", "^"],
    "denominator": "32",
    "last_digit": {"0": "0", "2": "0.25", "5": "0.5", "+": "0.5", "7": "0.75"},
}
SIXTY_FOURTHS = {"separators": ["-", "'"], "denominator": "64", "last_digit": {"5": "0.5"}}
EIGHTHS = {"separators": ["'"], "denominator": "8"}
POINTED_EIGHTHS = {"separators": ["."], "denominator": "8"}


def read(notation, written, **keys):
    return scalar_reader("price", {"kind": "number", "notation": notation, **keys}, None)(written)


@pytest.mark.parametrize(
    ("notation", "written", "value"),
    [
        (THIRTY_SECONDS, "117\u2019317", "117.9921875"),
        (THIRTY_SECONDS, "110-16¼", "110.5078125"),
        (THIRTY_SECONDS, "110-16 ⅜", "110.51171875"),
        (THIRTY_SECONDS, "110-16 1/4", "110.5078125"),
        (THIRTY_SECONDS, "110^165", "110.515625"),
        (THIRTY_SECONDS, "110 16/32", "110.5"),
        (THIRTY_SECONDS, "110 16.5/32", "110.515625"),
        (THIRTY_SECONDS, "151-25/32", "151.78125"),
        (THIRTY_SECONDS, "151-5/32", "151.15625"),
        (THIRTY_SECONDS, "-1-33/64", "-1.515625"),
        (THIRTY_SECONDS, "-'170", "-0.53125"),
        (THIRTY_SECONDS, "+'170", "0.53125"),
        (THIRTY_SECONDS, "-16", "-16"),
        (THIRTY_SECONDS, "-25/32", "-0.78125"),
        (SIXTY_FOURTHS, "'37", "0.578125"),
        (SIXTY_FOURTHS, "'055", "0.0859375"),
        (EIGHTHS, "450'2", "450.25"),
        (EIGHTHS, "450'02", "450.25"),
        (EIGHTHS, "450'2½", "450.3125"),
        (EIGHTHS, "450 1/4", "450.25"),
        (EIGHTHS, "-'6", "-0.75"),
        (POINTED_EIGHTHS, "450.02", "450.25"),
        (POINTED_EIGHTHS, "450.2", "450.2"),
        (POINTED_EIGHTHS, ".02", "0.02"),
        (THIRTY_SECONDS | {"last_digit": {"½": "0.25"}}, "1-00½", "1.0078125"),
    ],
)
def test_spellings(notation, written, value):
    assert read(notation, written) == Decimal(value)


@pytest.mark.parametrize(
    "written",
    [
        "110-5",
        "110-5+",
        "'5",
        "110-32",
        "110-164",
        "110-1/2",
        "110-161/2",
        "110 32/32",
        "-16+",
        "--16",
        "110-",
        "",
        "x",
    ],
)
def test_what_is_unclear_is_told_the_notation(written):
    with pytest.raises(ValueError, match=r"points and 32nds, such as 100-16 for 100\.5 or 100-165 for 100\.515625"):
        read(THIRTY_SECONDS, written)


@pytest.mark.parametrize("written", ["450'8", "450'24", "450'"])
def test_the_example_is_within_the_range(written):
    with pytest.raises(ValueError, match=r"points and 8ths, such as 200'4 for 200\.5"):
        read(EIGHTHS, written, minimum="200")


def test_a_wrong_word_is_told_the_notation_too():
    with pytest.raises(ValueError, match=r"64ths, such as 1-32 for 1\.5 .* or one of: CAB"):
        read(SIXTY_FOURTHS, "cub", maximum="20", words={"CAB": "0.001"})


def test_a_letter_with_a_value_is_not_ignored():
    notation = THIRTY_SECONDS | {"last_digit": {"A": "0.5"}}
    assert read(notation, "1-00A", ignored_suffixes=["A", "B"]) == Decimal("1.015625")
    assert read(notation, "1-00B", ignored_suffixes=["A", "B"]) == 1


@pytest.mark.parametrize(
    ("contract", "written", "amount"), [("ZFM17", "117'227B", "117710.9375"), ("GEH17", "98.9500A", "247375")]
)
def test_a_bid_or_an_ask_of_a_report(book, contract, written, amount):
    assert book.ask("price_value", contract, "2017-01-06", price=written).value["amount"] == Decimal(amount)


@pytest.mark.parametrize("written", ["98.95C", "98.95AB", "A", "98A.95"])
def test_other_letters_are_refused(book, written):
    assert failure(book.ask, "price_value", "GEH17", "2017-01-06", price=written).code == "bad_input"

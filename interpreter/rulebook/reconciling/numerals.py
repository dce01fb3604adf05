"""This module matches the ways in which English writes a number, and finds the exact value of each."""

import re
from fractions import Fraction
from math import prod

_SMALL = (
    *("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve"),
    *("thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen"),
)
_TENS = ("twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety")
_SCALES = {"hundred": 100, "thousand": 10**3, "million": 10**6, "billion": 10**9}
_CARDINALS = {word: value for value, word in enumerate(_SMALL)}
_CARDINALS |= {word: 20 + 10 * place for place, word in enumerate(_TENS)} | _SCALES
_IRREGULAR = {
    "one": "first",
    "two": "second",
    "three": "third",
    "five": "fifth",
    "eight": "eighth",
    "nine": "ninth",
    "twelve": "twelfth",
}
_ORDINALS = {_IRREGULAR.get(word, re.sub("y$", "ie", word) + "th"): value for word, value in _CARDINALS.items()}
_WORDS = _CARDINALS | _ORDINALS | {"a": 1, "an": 1, "half": 2, "halve": 2, "quarter": 4}

_JOIN = r"(?:-\s*|\s+)"
_SCALE = f"(?:{'|'.join(_SCALES)})"
_TEN = f"(?:{'|'.join(_TENS)})"
_BELOW_100 = rf"(?:{_TEN}(?:{_JOIN}(?:{'|'.join(_SMALL[1:10])})\b)?|{'|'.join(_SMALL)})\b"
_SCALED = rf"(?:{_JOIN}{_SCALE}\b)+"
_CARDINAL = rf"{_BELOW_100}(?:{_SCALED}(?:{_JOIN}(?:and\s+)?{_BELOW_100})?){{0,4}}"
_DIGITS = r"(?:(?:[0-9]{1,3}(?:,[0-9]{3}){1,9}(?![0-9])|[0-9]{1,30})(?:\.[0-9]{1,30})?|\.[0-9]{1,30})"
_ENDING = "(?:st|nd|rd|th)"
_ORDINAL_WORD = rf"(?:{_TEN}{_JOIN})?(?:{'|'.join(_ORDINALS)})"
ORDINAL = rf"(?:[0-9]{{1,9}}{_ENDING}|{_ORDINAL_WORD})\b"

_PART = (
    rf"(?!first|second|zeroth)(?:half|halve|quarter|[1-9][0-9]{{0,8}}{_ENDING}|(?:ten|hundred){_JOIN}thousandth"
    rf"|(?:(?:one{_JOIN})?hundred{_JOIN}(?:and\s+)?)?{_ORDINAL_WORD})"
)
# "A third" and "two quarters" are fractions only where the words around them say so.
_FRACTION = (
    rf"(?:{_DIGITS}\s?/\s?[1-9][0-9]{{0,8}}(?:{_ENDING}s?)?(?!\.?[0-9])"
    rf"|one{_JOIN}{_PART}\b"
    rf"|{_BELOW_100}(?:-\s*{_PART}s\b|\s+{_PART}s(?=\s+of\b))"
    rf"|(?:{_BELOW_100}|{_DIGITS})\s+(?!quarter){_PART}s\b"
    rf"|an?\s+{_PART}(?=\s+of\b)"
    rf"|an?\s+(?=[0-9]|{_TEN}-|half){_PART}\b(?!\s+(?:\w+\s+)?(?:day|month))"
    r"|half\b)"
)
_MIXED = rf"(?:{_CARDINAL}|{_DIGITS})(?:\s+and\s+(?:{_FRACTION}|an?\s+{_PART}\b)|[- ](?=[0-9]{{1,2}}/){_FRACTION})"
_PRODUCT = rf"{_FRACTION}(?:\s+(?:of\s+|(?=an?\s)){_FRACTION}){{0,3}}"
NUMBER = rf"(?:{_MIXED}|{_PRODUCT}|{ORDINAL}|{_DIGITS}(?:{_SCALED})?|{_CARDINAL})"

_IS_ORDINAL = re.compile(ORDINAL, re.IGNORECASE)
_FRACTIONS = re.compile(rf"{_FRACTION}|an?\s+{_PART}\b", re.IGNORECASE)
_IS_PRODUCT = re.compile(_PRODUCT, re.IGNORECASE)
_IS_MIXED = re.compile(rf"({_CARDINAL}|{_DIGITS})(?:\s+and\s+|[- ](?=[0-9]+/))(.+)", re.IGNORECASE)
_NUMERATOR = re.compile(rf"(?:an?\b|{_BELOW_100}|{_DIGITS})", re.IGNORECASE)
_TOKENS = re.compile(rf"({_DIGITS})(?:{_ENDING}s?)?|([a-z]+)")


def is_ordinal(text: str) -> bool:
    return bool(_IS_ORDINAL.fullmatch(text))


def value_of(text: str) -> Fraction:
    """Return the value of a text that matches NUMBER."""
    text = " ".join(text.casefold().split())
    if is_ordinal(text):
        return _whole(text)
    if (mixed := _IS_MIXED.fullmatch(text)) and _FRACTIONS.match(mixed[2]):
        return _whole(mixed[1]) + _fraction(mixed[2])
    # The "of" that made a fraction of "a quarter" may lie just beyond the text.
    if _IS_PRODUCT.match(f"{text} of"):
        return prod(map(_fraction, re.split(r" of | (?=an? )", text)), start=Fraction(1))
    return _whole(text)


def _fraction(text: str) -> Fraction:
    numerator = _NUMERATOR.match(text)
    if numerator is None:
        return Fraction(1, 2)
    return _whole(numerator[0]) / (_whole(text[numerator.end() :]) or 1)


def _whole(text: str) -> Fraction:
    total = group = Fraction(0)
    for digits, word in _TOKENS.findall(text):
        value = Fraction(digits.replace(",", "")) if digits else _WORDS.get(word.removesuffix("s"), 0)
        if digits or value < 100:
            group += value
        elif value == 100:
            group = (group or 1) * Fraction(value)
        else:
            total, group = total + (group or 1) * value, Fraction(0)
    return total + group

"""This module reads numbers written as points and a fraction, such as 100-205, in a rule file's notation."""

import re
import unicodedata
from decimal import Decimal
from functools import cached_property

from rulebook.language.runtime.literals import TooLong, read_number
from rulebook.language.runtime.values import ARITHMETIC, plain, trimmed
from rulebook.loading.output.shapes import Notation
from rulebook.query.arguments.ranges import Bounds

# Word processors and web pages put these in the place of a typed apostrophe.
_CURLY_APOSTROPHES = ("\u2019", "\u2018", "\u2032")
# With no points before it, one of these would be taken for a sign or for a decimal point.
_NEEDING_POINTS = ("-", "+", ".", ",")
_ONE_CHARACTER_FRACTION = re.compile(" ?([¼½¾⅛⅜⅝⅞])")
_FRACTION_SLASH = "\u2044"
_LARGEST_ONE_DIGIT_DENOMINATOR = 10
_POINTS_IN_EXAMPLES = (100, 1, 0)
_HALF = Decimal("0.5")


class FractionReader:
    """A reader serves one notation. `bounds` only keep the example in an error within the input's range."""

    def __init__(self, notation: Notation, bounds: Bounds) -> None:
        self._bounds = bounds
        self._denominator = int(notation["denominator"])
        self._takes_one_digit = self._denominator <= _LARGEST_ONE_DIGIT_DENOMINATOR
        self._last_digits = {mark: read_number(part) for mark, part in notation.get("last_digit", {}).items()}
        self._separators = list(notation["separators"])
        if "'" in self._separators:
            self._separators += _CURLY_APOSTROPHES
        separator = "|".join(map(re.escape, self._separators))
        start = rf"(?P<sign>[-+]?)(?P<points>[0-9]{{0,9}})(?P<separator>{separator})"
        self._with_numerator = re.compile(
            rf"{start}(?P<numerator>[0-9]{{1,2}})(?:(?P<part>\.[0-9]{{1,6}}| [1-7]/[248])|(?P<mark>.?))"
        )
        self._with_denominator = re.compile(
            rf"(?P<sign>[-+]?)(?P<points>[0-9]{{0,9}})(?P<separator>{separator}| )"
            r"(?P<numerator>[0-9]{1,3}(?:\.[0-9]{1,6})?)/(?P<denominator>[1-9][0-9]{0,2})"
        )

    def read(self, written: str) -> Decimal | None:
        """Return None for an ordinary number, and raise ValueError for a text that is neither that nor a fraction."""
        found = self._with_numerator.fullmatch(written)
        # This full form comes before an ordinary number, since a notation's separator may be the decimal point.
        if found and _is_in_full(found):
            return self._from_numerator(found)
        if _is_a_number(written):
            return None
        if not (found and found["mark"] in self._last_digits):
            written = _ONE_CHARACTER_FRACTION.sub(_spelt_out, written)
        if (found := self._with_numerator.fullmatch(written)) and _has_a_clear_start(found):
            return self._from_numerator(found)
        if (found := self._with_denominator.fullmatch(written)) and _has_a_clear_start(found):
            return self._from_denominator(found)
        raise ValueError(self._advice())

    def _from_numerator(self, found: re.Match[str]) -> Decimal:
        numerator, mark = found["numerator"], found["mark"]
        if len(numerator) == 1 and not self._takes_one_digit:
            raise ValueError(f"One digit after the points could be read in two ways, so give two. {self._advice()}")
        if found["part"]:
            extra: Decimal | None = read_number(found["part"].strip())
        else:
            extra = self._last_digits.get(mark) if mark else Decimal(0)
        if int(numerator) >= self._denominator or extra is None or extra >= 1:
            raise ValueError(f"{self._limits()} {self._advice()}")
        return _value(found, ARITHMETIC.add(int(numerator), extra), self._denominator)

    def _from_denominator(self, found: re.Match[str]) -> Decimal:
        numerator, denominator = Decimal(found["numerator"]), int(found["denominator"])
        # The half in 110-1/2 could be that of a point, or that of one of its parts.
        if numerator >= denominator or (found["separator"] != " " and denominator % self._denominator):
            raise ValueError(self._advice())
        return _value(found, numerator, denominator)

    def _limits(self) -> str:
        digits = "The number" if self._takes_one_digit else "The two digits"
        limit = f"{digits} after the points must be below {self._denominator}"
        if self._last_digits:
            return f"{limit}, and a third character one of: {' '.join(self._last_digits)}."
        return f"{limit}." if self._takes_one_digit else f"{limit}, with no third."

    def _advice(self) -> str:
        return f"Write {self.description}, or else a decimal."

    @cached_property
    def description(self) -> str:
        """Return the notation in words, with examples."""
        fitting = (each for each in _POINTS_IN_EXAMPLES if self._bounds.holds(each) and self._bounds.holds(each + 1))
        points = next(fitting, None)
        if points is None:
            points = int(self._bounds.low if self._bounds.low.is_finite() else self._bounds.high - 1)
        numerator, separator = self._denominator // 2, self._separators[0]
        digits = str(numerator) if self._takes_one_digit and separator != "." else f"{numerator:02}"
        examples = [self._example(points, digits, Decimal(numerator))]
        for mark, part in self._last_digits.items():
            if part == _HALF:
                examples.append(self._example(points, f"{numerator:02}{mark}", ARITHMETIC.add(numerator, part)))
                break
        return f"points and {_parts_name(self._denominator)}, such as {' or '.join(examples)}"

    def _example(self, points: int, digits: str, numerator: Decimal) -> str:
        size = ARITHMETIC.add(abs(points), ARITHMETIC.divide(numerator, self._denominator))
        return f"{points}{self._separators[0]}{digits} for {plain(trimmed(size.copy_sign(points), 0))}"


def _is_in_full(found: re.Match[str]) -> bool:
    has_both_numbers = bool(found["points"]) and len(found["numerator"]) == 2
    return has_both_numbers and found["sign"] != "+" and not _ONE_CHARACTER_FRACTION.fullmatch(found["mark"] or "")


def _is_a_number(written: str) -> bool:
    try:
        read_number(written)
    except ValueError as error:
        return isinstance(error, TooLong)
    return True


def _spelt_out(found: re.Match[str]) -> str:
    return " " + unicodedata.normalize("NFKC", found[1]).replace(_FRACTION_SLASH, "/")


def _has_a_clear_start(found: re.Match[str]) -> bool:
    return bool(found["points"]) or found["separator"] not in _NEEDING_POINTS


def _value(found: re.Match[str], numerator: Decimal, denominator: int) -> Decimal:
    parts = ARITHMETIC.add(int(found["points"] or 0) * denominator, numerator)
    return ARITHMETIC.divide(parts, -denominator if found["sign"] == "-" else denominator)


def _parts_name(denominator: int) -> str:
    if denominator == 2:
        return "halves"
    is_teen = denominator // 10 == 1
    ending = "th" if is_teen else {1: "st", 2: "nd", 3: "rd"}.get(denominator % 10, "th")
    return f"{denominator}{ending}s"

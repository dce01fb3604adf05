"""Finds the span of an input's values over which an answer is the same, by watching one evaluation."""

from decimal import Decimal
from typing import NoReturn

_ENDLESS = Decimal("Infinity")


class Watched:
    """Stands in for a number, and notes what it is compared with. Any other use of it is a TypeError.

    If evaluation ends, every number strictly between `low` and `high` would have taken the same path to the same value.
    """

    def __init__(self, number: Decimal) -> None:
        self._number = number
        self.low, self.high = -_ENDLESS, _ENDLESS

    def _beside(self, other: object) -> int:
        if not isinstance(other, Decimal | int):
            raise TypeError
        if other <= self._number:
            self.low = max(self.low, Decimal(other))
        if other >= self._number:
            self.high = min(self.high, Decimal(other))
        return (self._number > other) - (self._number < other)

    def __lt__(self, other: object) -> bool:
        return self._beside(other) < 0

    def __le__(self, other: object) -> bool:
        return self._beside(other) <= 0

    def __gt__(self, other: object) -> bool:
        return self._beside(other) > 0

    def __ge__(self, other: object) -> bool:
        return self._beside(other) >= 0

    def __eq__(self, other: object) -> bool:
        return self._beside(other) == 0

    def _refuse(self, *arguments: object) -> NoReturn:
        raise TypeError

    __bool__ = __hash__ = __repr__ = __str__ = __format__ = _refuse

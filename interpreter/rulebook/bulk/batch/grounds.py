"""The rules and notes of many answers, worked out once for all that share them."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from datetime import date
from itertools import repeat
from operator import attrgetter
from typing import Any, Generic, TypeVar

from rulebook import limits
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import Book

_T = TypeVar("_T")
_MARKS = attrgetter("asker", "cites", "notes")
_INPUTS, _DAY = attrgetter("inputs"), attrgetter("as_of")


class SharedGrounds(Generic[_T]):
    """Remembers a function that reads only an answer's `rules`, `versions` and `notes`."""

    def __init__(self, book: Book, render: Callable[[Answer], _T]) -> None:
        self._render = render
        self._known: dict[tuple[Any, ...], _T] = {}
        # The trade date changes the notes only as it passes a day through which some version is confirmed.
        days = {version["confirmed_through"] for chapter in book.chapters() for version in chapter["versions"]}
        self._cutoffs = sorted(date.fromisoformat(day) for day in days if day)

    def __call__(self, answers: Sequence[Answer]) -> list[_T]:
        bases = list(map(basis_of, answers))
        eras = map(bisect_left, repeat(self._cutoffs), map(_DAY, bases))
        keys = list(zip(map(_MARKS, bases), map(tuple, map(_INPUTS, bases)), eras, strict=True))
        known = self._known
        try:
            return list(map(known.__getitem__, keys))
        except KeyError:
            if len(known) > limits.CACHE_ENTRIES:
                known.clear()
        pairs = zip(keys, answers, strict=True)
        return [known[key] if key in known else known.setdefault(key, self._render(answer)) for key, answer in pairs]

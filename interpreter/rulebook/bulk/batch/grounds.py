"""The rules and notes of many answers, worked out once for all that share them."""

from collections.abc import Callable, Sequence
from typing import Any, Generic, TypeVar

from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import Book
from rulebook.query.caching import keep

_T = TypeVar("_T")


class SharedGrounds(Generic[_T]):
    """Remembers a function that reads only an answer's `rules`, `versions` and `notes`."""

    def __init__(self, book: Book, render: Callable[[Answer], _T]) -> None:
        self._render = render
        self._known: dict[tuple[Any, ...], _T] = {}

    def __call__(self, answers: Sequence[Answer]) -> list[_T]:
        return list(map(self._one, answers))

    def _one(self, answer: Answer) -> _T:
        asker, contract, as_of, inputs, cites, notes = basis = basis_of(answer)
        key = (asker, contract.series, as_of, tuple(inputs), cites, notes)
        if key in self._known:
            return self._known[key]
        return self._render(answer) if basis.caveats_read_values() else keep(self._known, key, self._render(answer))

"""A book with a method for each question. The stub beside this file, made from the bundled questions, types them."""

from collections.abc import Callable
from functools import partial

from rulebook.query.answers.answer import Answer
from rulebook.query.book import Book, engine_of


class TypedBook:
    """`TypedBook(book).NAME(contract, as_of, **inputs)` is `book.ask("NAME", contract, as_of, **inputs)`."""

    def __init__(self, book: Book) -> None:
        self._book = book

    def __dir__(self) -> list[str]:
        return list(engine_of(self._book).library.questions)

    def __getattr__(self, question: str) -> Callable[..., Answer]:
        if question.startswith("_") or question not in engine_of(self._book).library.questions:
            raise AttributeError(f"The book has no question called '{question}'.")
        return partial(self._book.ask, question)

"""A contract's specification sheet: every answer that needs no more input."""

from datetime import date
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.query.answer import Answer
from rulebook.query.book import Book, engine_of


class Sheet(NamedTuple):
    contract: str
    name: str
    chapter: str
    as_of: date
    answers: list[Answer]
    # The questions that have no answer yet, each with the reason.
    unanswered: dict[str, RulebookError]

    def to_dict(self) -> Json:
        return {
            "contract": self.contract,
            "name": self.name,
            "chapter": self.chapter,
            "as_of": self.as_of.isoformat(),
            "answers": {answer.question: answer.to_dict() for answer in self.answers},
            "unanswered": {question: error.to_dict()["error"] for question, error in self.unanswered.items()},
        }


def specification(book: Book, contract: str, as_of: date | str | None = None) -> Sheet:
    resolved, version, day = engine_of(book).resolve(contract, as_of)
    answers, unanswered = [], {}
    for question in engine_of(book).library.questions:
        if question in version.questions_of(resolved):
            try:
                answers.append(book.ask(question, resolved.symbol, as_of))
            except RulebookError as error:
                unanswered[question] = error
    return Sheet(
        resolved.symbol, version.products[resolved.product]["name"], resolved.chapter, day, answers, unanswered
    )

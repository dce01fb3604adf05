"""This module asks a question with native values, and treats an error as an outcome like any other."""

import json
from collections.abc import Callable
from datetime import date
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Record, show
from rulebook.probing.examples import Asked
from rulebook.query.answers.answer import Answer
from rulebook.query.book import Book, engine_of
from rulebook.tables.file import File

Reply = Answer | RulebookError


class Probe(NamedTuple):
    """A probe is one question that a tool puts to a book."""

    question: str
    contract: str
    as_of: date
    inputs: Record
    # This is the line of the user's file that asks the question, if there is one.
    line: int | None = None

    def taken(self, book: Book) -> Record:
        """Return the inputs that the book declares.

        One that only the other side knows is no reason for this one to refuse.
        """
        declared = engine_of(book).library.inputs_of(self.question)
        if self.inputs.keys() <= declared.keys():
            return self.inputs
        return {name: value for name, value in self.inputs.items() if name in declared}

    def ask(self, book: Book) -> Reply:
        try:
            return book.ask(self.question, self.contract, self.as_of, **self.taken(book))
        except RulebookError as error:
            return error.with_traceback(None)

    def with_fewest_inputs(self, shows: Callable[["Probe"], bool]) -> "Probe":
        """Drop each input in turn, if the probe still `shows` its point without it."""
        probe = self
        for name in self.inputs:
            fewer = probe._replace(inputs={key: each for key, each in probe.inputs.items() if key != name})
            probe = fewer if shows(fewer) else probe
        return probe

    def typed(self) -> Asked:
        """Return the probe with its values as text, as a user would type them."""
        return Asked(self.question, self.contract, str(self.as_of), _typed(self.inputs))


def as_arguments(inputs: Record) -> list[str]:
    """Return inputs that are in text as the NAME=VALUE arguments that a command takes."""

    def text(value: object) -> str:
        if isinstance(value, dict):
            return ",".join(f"{key}={each}" for key, each in value.items())
        if isinstance(value, list):
            return json.dumps(value) if any(isinstance(each, dict) for each in value) else ",".join(value)
        return str(value)

    return [f"{name}={text(value)}" for name, value in inputs.items()]


def _typed(record: Record) -> Record:
    def text(value: object) -> object:
        if isinstance(value, list):
            return list(map(text, value))
        if isinstance(value, File):
            return str(value.path)
        return _typed(value) if isinstance(value, dict) else show(value)

    return {show(name): text(value) for name, value in record.items()}

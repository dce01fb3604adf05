"""This module runs the examples that calendars carry: for a year, every day that is closed apart from the weekend."""

from collections.abc import Iterable, Iterator
from datetime import date

from rulebook.errors import Problem, RulebookError
from rulebook.language.builtins.dates import days
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.loading.parsing.documents import Document
from rulebook.query.book import Book, engine_of
from rulebook.query.compiled.library import run


def run_calendar_examples(book: Book, documents: Iterable[Document]) -> Iterator[list[Problem]]:
    """Yield a list for each example, with one problem for each way in which it fails."""
    for document in documents:
        if document.kind != "calendar":
            continue
        for example in document.root["examples"]:
            year, expected = int(example["year"].text), set(example["closed"].texts)
            try:
                closed = run(_closed_days, book, document.name, year)
            except RulebookError as error:
                yield [example.problem(f"The holidays of {year} can't be worked out. {error}")]
                continue
            yield [
                example.problem(f"Expected {year}-{day} to be {'closed' if day in expected else 'open'}, but it isn't.")
                for day in sorted(closed ^ expected)
            ]


def _closed_days(book: Book, name: str, year: int) -> set[str]:
    calendar, evaluation = engine_of(book).library.calendar(name), Evaluation(date(year, 1, 1), {})
    working = (
        day for day in days(evaluation, date(year, 1, 1), date(year + 1, 1, 1)) if day.weekday() not in calendar.weekend
    )
    return {f"{day.month:02}-{day.day:02}" for day in working if not calendar.is_open(evaluation, day)}

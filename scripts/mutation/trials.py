"""Tries one mutant against the examples, loading only the chapters that its file reaches."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple

from rulebook.authoring.testing.calendars import run_calendar_examples
from rulebook.errors import RulebookError
from rulebook.loading.finding.sources import Sources
from rulebook.probing.examples import Example, examples_in, run_examples
from rulebook.query.book import Book
from rulebook.query.opening import open_sources
from scripts.mutation.mutants import Mutant
from scripts.mutation.scopes import Scopes


class Outcome(NamedTuple):
    mutant: Mutant
    loads: bool
    caught_by_examples: bool = False


def share(caught: int, total: int) -> str:
    # Rounded down, so that a miss never prints as the target.
    return f"{caught} of {total} ({caught * 1000 // total / 10}%)"


def _all_pass(book: Book, examples: Iterable[Example]) -> bool:
    return not any(problems for _, problems in run_examples(book, examples))


class Trials:
    def __init__(self, sources: Sources) -> None:
        self._scopes = Scopes(sources)
        self.sources, self.build = sources, self._scopes.build
        self._examples = list(examples_in(self.build.documents))
        book = open_sources(sources, keep=False)
        if (
            not self._examples
            or any(run_calendar_examples(book, self.build.documents))
            or not _all_pass(book, self._examples)
        ):
            raise RulebookError("bad_rulebook", "The rules need examples that all pass first. Run 'rulebook test'.")
        self._needed = cache(self._sources_and_examples)

    def run(self, mutant: Mutant) -> Outcome:
        sources, examples = self._needed(mutant.file)
        try:
            book = open_sources(mutant.applied(sources), keep=False)
        except RulebookError:
            return Outcome(mutant, loads=False)
        mutated = [each for each in self.build.documents if each.file == mutant.file]
        return Outcome(mutant, True, any(run_calendar_examples(book, mutated)) or not _all_pass(book, examples))

    def _sources_and_examples(self, file: str) -> tuple[Sources, list[Example]]:
        scope = self._scopes.of(file)
        examples = [example for number in scope.reached for example in self._examples if example.chapter == number]
        # An example may name a contract of a chapter that no rule reads. Failing for that is no catch.
        return scope.sources if _all_pass(scope.book, examples) else self.sources, examples

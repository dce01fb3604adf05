"""Tries one mutant against the examples and the answer diff, loading only the chapters that its file reaches."""

from collections.abc import Iterable
from datetime import date
from typing import NamedTuple

from rulebook.authoring.checks.subject import Subject
from rulebook.authoring.testing.calendars import run_calendar_examples
from rulebook.errors import RulebookError
from rulebook.loading.loader import sound_build
from rulebook.loading.sources import Sources
from rulebook.probing.examples import Example, examples_in, run_examples
from rulebook.query.book import Book
from rulebook.query.opening import open_sources
from scripts.mutation.mutants import Mutant


class Outcome(NamedTuple):
    mutant: Mutant
    loads: bool
    caught_by_examples: bool = False
    caught_by_diff: bool = False


class _Scope(NamedTuple):
    """The part of a rulebook that one file can affect, with what that part needs."""

    sources: Sources
    book: Book
    examples: list[Example]
    dates: list[date]


def _all_pass(book: Book, examples: Iterable[Example]) -> bool:
    return not any(problems for _, problems in run_examples(book, examples))


def _closure(start: Iterable[str], links: dict[str, set[str]]) -> list[str]:
    found = list(start)
    for each in found:
        found += sorted(links[each] - set(found))
    return found


class Trials:
    def __init__(self, sources: Sources, with_diff: bool = True) -> None:
        self.sources = sources
        self.build = build = sound_build(sources, keep=False)
        self._with_diff = with_diff
        self._examples = list(examples_in(build.documents))
        subject = Subject(build, sources)
        calendars_fail = any(run_calendar_examples(subject.book, build.documents))
        if not self._examples or calendars_fail or not _all_pass(subject.book, self._examples):
            raise RulebookError("bad_rulebook", "The rules need examples that all pass first. Run 'rulebook test'.")
        includes = {name: set(each.root["includes"].texts) for name, each in build.calendars.items()}
        self._reads: dict[str, set[str]] = {}
        self._files: dict[str, set[str]] = {}
        for number, editions in subject.by_chapter.items():
            self._reads[number] = {other for edition in editions for other in edition.named("contract")}
            calendars = _closure({name for edition in editions for name in edition.named("calendar")}, includes)
            documents = [*build.chapters[number].layers, *(build.calendars[name] for name in calendars)]
            self._files[number] = {document.file for document in documents}
        self._scopes: dict[str, _Scope] = {}

    def run(self, mutant: Mutant) -> Outcome:
        scope = self._scopes.get(mutant.file) or self._scopes.setdefault(mutant.file, self._scope(mutant.file))
        try:
            book = open_sources(mutant.applied(scope.sources), keep=False)
        except RulebookError:
            return Outcome(mutant, loads=False)
        mutated = [each for each in self.build.documents if each.file == mutant.file]
        caught = any(run_calendar_examples(book, mutated)) or not _all_pass(book, scope.examples)
        return Outcome(mutant, True, caught, self._differs(scope, book, mutant))

    def _differs(self, scope: _Scope, book: Book, mutant: Mutant) -> bool:
        if not self._with_diff:
            return False
        from rulebook.comparing import answers_differ

        return any(answers_differ(scope.book, book, day) for day in scope.dates if day >= mutant.since)

    def _scope(self, file: str) -> _Scope:
        chapters = self.build.chapters
        readers = {number: {other for other in chapters if number in self._reads[other]} for number in chapters}
        reached = _closure((number for number in chapters if file in self._files[number]), readers)
        examples = [example for number in reached for example in self._examples if example.chapter == number]
        needless = {chapters[number].document.file for number in chapters.keys() - _closure(reached, self._reads)}
        sources: Sources = {path: content for path, content in self.sources.items() if path not in needless}
        book = open_sources(sources, keep=False)
        # An example may name a contract of a chapter that no rule reads. Failing for that is no catch.
        if not _all_pass(book, examples):
            sources, book = self.sources, open_sources(self.sources, keep=False)
        dates = {version.effective for number in reached for version in chapters[number].versions}
        return _Scope(sources, book, examples, sorted(dates, reverse=True))

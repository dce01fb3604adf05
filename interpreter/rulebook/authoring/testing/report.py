"""This module runs a folder's examples, and gives the report that `rulebook test` prints."""

from collections.abc import Sequence
from typing import NamedTuple

from rulebook.authoring.layers import base_name, base_of, has_proposals
from rulebook.authoring.testing.calendars import run_calendar_examples
from rulebook.authoring.testing.coverage import Coverage, measure, places_reached
from rulebook.errors import Json, Problem
from rulebook.loading.finding.books import book_of, with_proposed
from rulebook.loading.finding.locating import read_book
from rulebook.loading.finding.sources import Sources
from rulebook.loading.linking.build import Build
from rulebook.loading.loader import presented
from rulebook.loading.parsing.documents import Document
from rulebook.probing.examples import examples_in, run_examples
from rulebook.query.book import Book
from rulebook.query.opening import build_of, open_sources


class Inherited(NamedTuple):
    """These are the results of the extended book's examples. Breaking one is no failure, since that may be meant."""

    book: str
    total: int
    broken: int
    problems: list[Problem]


class ExamplesReport(NamedTuple):
    passed: int
    failed: int
    failures: list[Problem]
    coverage: Coverage | None
    inherited: Inherited | None

    @property
    def is_empty(self) -> bool:
        return not (self.passed or self.failed or (self.inherited and self.inherited.total))

    @property
    def clean(self) -> bool:
        """A run with no examples has shown nothing, so it is not clean."""
        return not (self.is_empty or self.failed or (self.coverage and self.coverage.unreached))

    def to_dict(self) -> Json:
        printed = {"ok": self.clean, "passed": self.passed, "failed": self.failed, "failures": _placed(self.failures)}
        if self.coverage:
            total, unreached = self.coverage
            printed["coverage"] = {"total": total, "reached": total - len(unreached), "unreached": _placed(unreached)}
        if self.inherited:
            printed["inherited"] = self.inherited._asdict() | {"problems": _placed(self.inherited.problems)}
        return printed


def _placed(problems: list[Problem]) -> list[Json]:
    return [{key: getattr(each, key) for key in ("file", "line", "column", "message")} for each in problems]


def outcomes(book: Book, documents: Sequence[Document]) -> list[list[Problem]]:
    """Return a list for each example in these files, with one problem for each way in which it fails."""
    asked = [problems for _, problems in run_examples(book, examples_in(documents))]
    return [*asked, *run_calendar_examples(book, documents)]


def run_folder(folder: str, with_coverage: bool = False) -> ExamplesReport:
    sources = read_book(folder)
    book = open_sources(sources, folder)
    builds = [build_of(book)]
    if has_proposals(builds[0]):
        builds.append(build_of(open_sources(with_proposed(sources), folder)))
    results = outcomes(book, [each for each in builds[0].documents if not book_of(each.file)])
    failing = [problems for problems in results if problems]
    failures = presented([problem for problems in failing for problem in problems], sources, folder)
    coverage = _coverage(book, builds, sources, folder) if with_coverage else None
    return ExamplesReport(
        len(results) - len(failing), len(failing), failures, coverage, _inherited(book, builds[0], sources)
    )


def _coverage(book: Book, builds: Sequence[Build], sources: Sources, folder: str) -> Coverage:
    examples = list(examples_in(each for each in builds[0].documents if not book_of(each.file)))
    reached = places_reached(book, (each for each in examples if not each.is_proposed))
    proposed = [each for each in examples if each.is_proposed]
    as_proposed = open_sources(with_proposed(sources)) if proposed or builds[1:] else book
    if proposed:
        reached |= places_reached(as_proposed, proposed)
    total, unreached = measure(zip(builds, (book, as_proposed), strict=False), reached)
    return Coverage(total, presented(unreached, sources, folder))


def _inherited(book: Book, build: Build, sources: Sources) -> Inherited | None:
    if not (base := base_of(sources)):
        return None
    documents = [each for each in build.documents if book_of(each.file)]
    results = outcomes(book, documents)
    alone = outcomes(open_sources(base), documents) if any(results) else results
    broken = [now for now, before in zip(results, alone, strict=True) if now and not before]
    problems = presented([problem for each in broken for problem in each], sources, "")
    return Inherited(base_name(build), len(results), len(broken), problems)

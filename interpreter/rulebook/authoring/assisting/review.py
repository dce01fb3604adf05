"""This module does what is too slow between keystrokes: the whole book's errors, the examples, and the checks."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from rulebook.authoring.assisting.worked import Worked, worked_out
from rulebook.authoring.assisting.workspace import EXAMPLE
from rulebook.authoring.checks import check_sources, lints
from rulebook.authoring.checks.findings import ERROR, Finding
from rulebook.authoring.testing.report import outcomes
from rulebook.errors import RulebookError
from rulebook.loading.caching.stored_documents import document_of
from rulebook.loading.finding.books import book_of, in_order
from rulebook.loading.finding.sources import Sources
from rulebook.loading.linking.build import Build
from rulebook.loading.loader import load_program
from rulebook.query.book import Book
from rulebook.query.engine import Engine


def fill_cache(saved: Sources) -> Iterator[None]:
    """Store a book's saved files in the disk cache, so that later work checks only the chapters that differ."""
    # A book with errors can't be stored, and the review reports them.
    with suppress(RulebookError):
        load_program(saved)
    yield None


def review(sources: Sources, open_files: Sequence[str]) -> Iterator[list[Finding] | Worked]:
    """Yield results as they are ready, the quickest first. Unsaved text is kept out of the disk cache."""
    # An extended book's open file is judged as part of its own book.
    own_files = [file for file in open_files if not book_of(file)]
    build = Build([document_of(file, sources[file], False) for file in in_order(sources)], only=own_files)
    yield [each for each in lints.findings(build, sources) if each.problem.file in own_files]
    try:
        book = Book(Engine(load_program(sources, keep=False), sources, opens_paths=False))
    except RulebookError as error:
        if not error.problems:
            raise
        yield [Finding(ERROR, problem) for problem in error.problems]
        return
    chapters = build.built_from(own_files)
    touched = {*own_files, *(each.file for number in chapters for each in build.files_of_chapters[number])}
    documents = [each for each in build.documents if each.file in touched and not book_of(each.file)]
    yield [Finding(EXAMPLE, problem) for problems in outcomes(book, documents) for problem in problems]
    # A template's rules are shown as its first chapter has them, and the rules after a dot as theirs does.
    shown = {number for file in own_files for number in build.built_from([file])[:1]}
    yield worked_out(build, book, sorted({each for number in shown for each in build.reached_from(number)}))
    # A file that isn't open may serve chapters that weren't searched, so a finding there needs a witness.
    found = check_sources(sources, keep=False, focus=chapters)
    yield [each for each in found if each.check == ERROR or each.witness or each.problem.file in own_files]

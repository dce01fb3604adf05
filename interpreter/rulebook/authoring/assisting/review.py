"""The work that is too slow to do between keystrokes: the whole book's errors, the examples, and the searches."""

from collections.abc import Collection, Iterator, Sequence

from rulebook.authoring.assisting.worked import Worked, worked_out
from rulebook.authoring.assisting.workspace import EXAMPLE
from rulebook.authoring.checks import _blamed, _findings, lints
from rulebook.authoring.checks.findings import ERROR, Finding
from rulebook.authoring.layers import base_of
from rulebook.authoring.testing.report import outcomes
from rulebook.loading.finding.books import book_of
from rulebook.loading.finding.sources import Sources
from rulebook.loading.linking.build import Build
from rulebook.loading.loader import build_sources
from rulebook.query.book import Book
from rulebook.query.engine import Engine


def review(sources: Sources, open_files: Sequence[str]) -> Iterator[list[Finding] | Worked]:
    """Yield results as they are ready, the quickest first. Unsaved text is kept out of the disk cache."""
    build = build_sources(sources, keep=False)
    # An extended book's open file is judged as part of its own book.
    own_files = [file for file in open_files if not book_of(file)]
    errors = [Finding(ERROR, problem) for problem in sorted(set(build.problems))]
    yield errors + [each for each in lints.findings(build, sources) if each.problem.file in own_files]
    if errors:
        return
    book = Book(Engine(build.program(), sources, opens_paths=False))
    chapters = build.built_from(own_files)
    touched = {*own_files, *(each.file for number in chapters for each in build.files_of_chapters[number])}
    documents = [each for each in build.documents if each.file in touched and not book_of(each.file)]
    yield [Finding(EXAMPLE, problem) for problems in outcomes(book, documents) for problem in problems]
    # A template's rules are shown as its first chapter has them, and the rules after a dot as theirs does.
    shown = {number for file in own_files for number in build.built_from([file])[:1]}
    yield worked_out(build, book, sorted({each for number in shown for each in build.reached_from(number)}))
    yield _searched(build, sources, chapters, own_files)


def _searched(build: Build, sources: Sources, chapters: Collection[str], own_files: Collection[str]) -> list[Finding]:
    """A file that isn't open may serve chapters that weren't searched, so a finding there needs a witness."""
    found = [
        each
        for each in _findings(build, sources, chapters, False)
        if each.check == ERROR or each.witness or each.problem.file in own_files
    ]
    if any(book_of(each.problem.file) and each.check != ERROR for each in found):
        base = base_of(sources)
        theirs = {each.problem for each in _findings(build_sources(base, keep=False), base, chapters, False)}
        found = [_blamed(each) for each in found if each.check == ERROR or each.problem not in theirs]
    return list({each.problem: each for each in reversed(found)}.values())

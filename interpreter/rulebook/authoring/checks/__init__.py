"""This package finds what is wrong with rule files. `_run_checks` lists the checks, each of which is one module.

The command, its JSON and the editor all report their findings, and every finding but `hidden` makes `rulebook check`
fail. docs/architecture.md has the steps for adding a check.

A check of a file's text alone is a lint, and goes in `lints.py`. Lints run even when the rules don't load.
"""

import os
from collections.abc import Collection, Iterator
from typing import TypedDict

from rulebook.authoring.checks import (
    citations,
    clashes,
    contents,
    exchanges,
    figures,
    gaps,
    hidden,
    lints,
    overlaps,
    statements,
    unreachable,
    unused,
)
from rulebook.authoring.checks.case_lists import case_lists_in
from rulebook.authoring.checks.checked_book import CheckedBook
from rulebook.authoring.checks.findings import ERROR, HIDDEN, Finding
from rulebook.authoring.checks.witnesses import Witnesses
from rulebook.authoring.layers import base_of, has_proposals
from rulebook.errors import Json
from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.solver import Solver
from rulebook.loading.finding.books import book_of, with_proposed
from rulebook.loading.finding.locating import read_book
from rulebook.loading.finding.sources import Sources
from rulebook.loading.linking.build import Build
from rulebook.loading.loader import build_sources, presented
from rulebook.query.compiled.library import language_context
from rulebook.query.opening import rules_folder

__all__ = ["ERROR", "Finding", "check", "check_folder", "check_sources", "summary"]


def _run_checks(checked_book: CheckedBook, has_every_amendment: bool) -> list[Finding]:
    """Run every check on a book that loads.

    `has_every_amendment` is false while the book's proposed amendments are left out. A check waits for them if a
    proposal could put its findings right, as by reading a rule that is otherwise unused.
    """
    found: list[Finding] = []
    # These checks need the solver, for a proof or a witness.
    with language_context():
        solver = Solver(Builder())
        case_lists = list(case_lists_in(checked_book, solver))
        witnesses = Witnesses(checked_book, solver)
        found += gaps.findings(case_lists, witnesses)
        found += overlaps.findings(case_lists, witnesses)
        if has_every_amendment:
            found += unreachable.findings(case_lists, witnesses)
        found += citations.findings(checked_book, witnesses)
    # These checks only read the book.
    found += figures.findings(checked_book)
    found += clashes.findings(checked_book)
    found += exchanges.findings(checked_book)
    found += hidden.findings(checked_book)
    found += statements.findings(checked_book)
    if has_every_amendment:
        found += unused.findings(checked_book)
        found += contents.findings(checked_book)
    return found


class CheckReport(TypedDict):
    ok: bool
    files: int
    findings: list[Json]


def check(rules: str | os.PathLike[str] | None = None) -> CheckReport:
    """Return what `rulebook check --json` prints, for the bundled rules, or those in a folder or at "git:REVISION".

    Rules that don't load are findings too. A folder that can't be read raises `bad_rulebook`.
    """
    return summary(*check_folder(rules_folder(rules)))


def summary(files: int, findings: list[Finding]) -> CheckReport:
    ok = all(each.check == HIDDEN for each in findings)
    return {"ok": ok, "files": files, "findings": [each.to_dict() for each in findings]}


def check_folder(folder: str) -> tuple[int, list[Finding]]:
    """Return the number of the book's own files, and the findings."""
    sources = read_book(folder)
    return len(sources) - len(base_of(sources)), [*lints.files_left_out(folder), *check_sources(sources, folder)]


def check_sources(
    sources: Sources, folder: str = "", keep: bool = True, focus: Collection[str] | None = None
) -> list[Finding]:
    """Return every finding, in the order of the files.

    `folder` is where findings say the files are, and `keep` stores work in the disk cache. `focus` names the chapters
    to search, which are otherwise all that have a file of the book's own. A finding in an extended book is given only
    if that book doesn't have it by itself.
    """
    build = build_sources(sources, keep)
    if focus is None:
        focus = [
            number
            for number, chapter in build.chapters.items()
            if not all(book_of(each.file) for each in chapter.files)
        ]
    found = [*lints.findings(build, sources), *_findings(build, sources, focus, keep)]
    if any(book_of(each.problem.file) and each.check != ERROR for each in found):
        base = base_of(sources)
        theirs = {each.problem for each in _findings(build_sources(base, keep), base, focus, keep)}
        found = [_with_advice_on_base(each) for each in found if each.check == ERROR or each.problem not in theirs]
    distinct = {finding.problem: finding for finding in reversed(found)}
    shown = presented(list(distinct), sources, folder)
    return [distinct[each]._replace(problem=problem) for each, problem in zip(sorted(distinct), shown, strict=True)]


def _with_advice_on_base(finding: Finding) -> Finding:
    if not book_of(finding.problem.file) or finding.check == ERROR:
        return finding
    return finding.adding("This comes of your book's files, so put it right there, by an amendment or an override.")


def _findings(build: Build, sources: Sources, focus: Collection[str], keep: bool) -> Iterator[Finding]:
    """Yield the findings for the rules in force, and then any more that come with the proposed amendments."""
    if build.problems or not has_proposals(build):
        yield from _errors_or_findings(build, sources, focus, has_every_amendment=True)
        return
    in_force = _errors_or_findings(build, sources, focus, has_every_amendment=False)
    yield from in_force
    places = {(each.check, each.problem[:3]) for each in in_force}
    proposed = with_proposed(sources)
    for finding in _errors_or_findings(build_sources(proposed, keep), proposed, focus, has_every_amendment=True):
        if (finding.check, finding.problem[:3]) not in places:
            yield finding.under_proposals() if finding.check == ERROR or finding.witness else finding


def _errors_or_findings(
    build: Build, sources: Sources, focus: Collection[str], has_every_amendment: bool
) -> list[Finding]:
    """Return only the errors of rules that don't load, since the checks would raise false alarms."""
    if build.problems:
        return [Finding(ERROR, problem) for problem in build.problems]
    return _run_checks(CheckedBook(build, sources, focus), has_every_amendment)

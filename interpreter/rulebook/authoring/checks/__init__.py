"""Finds what is wrong with rule files: first all that stops them loading, then one module for each further check."""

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
from rulebook.authoring.checks.decisions import decisions_in
from rulebook.authoring.checks.findings import ERROR, HIDDEN, Finding
from rulebook.authoring.checks.subject import CheckedBook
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

# What a proposal can put right, by reading a rule or citing a number, is judged with the proposals in force.
_LOOSE_ENDS = (unused, contents)
_FAULTS = (figures, clashes, exchanges, hidden, statements)


class CheckReport(TypedDict):
    ok: bool
    files: int
    findings: list[Json]


def check(rules: str | os.PathLike[str] | None = None) -> CheckReport:
    """What `rulebook check --json` prints, for the bundled rules, or those in a folder or at "git:REVISION".

    Rules that don't load are findings too. A folder that can't be read raises `bad_rulebook`.
    """
    return summary(*check_folder(rules_folder(rules)))


def summary(files: int, findings: list[Finding]) -> CheckReport:
    ok = all(each.check == HIDDEN for each in findings)
    return {"ok": ok, "files": files, "findings": [each.to_dict() for each in findings]}


def check_folder(folder: str) -> tuple[int, list[Finding]]:
    """The number of the book's own files, and the findings."""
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
        found = [_blamed(each) for each in found if each.check == ERROR or each.problem not in theirs]
    distinct = {finding.problem: finding for finding in reversed(found)}
    shown = presented(list(distinct), sources, folder)
    return [distinct[each]._replace(problem=problem) for each, problem in zip(sorted(distinct), shown, strict=True)]


def _blamed(finding: Finding) -> Finding:
    if not book_of(finding.problem.file) or finding.check == ERROR:
        return finding
    return finding.adding("This comes of your book's files, so put it right there, by an amendment or an override.")


def _findings(build: Build, sources: Sources, focus: Collection[str], keep: bool) -> Iterator[Finding]:
    """Rules that don't load give only their errors, since the other checks would raise false alarms."""
    is_final = bool(build.problems) or not has_proposals(build)
    in_force = list(_examined(build, sources, focus, with_loose_ends=is_final))
    yield from in_force
    if is_final:
        return
    places, proposed = {(each.check, each.problem[:3]) for each in in_force}, with_proposed(sources)
    for finding in _examined(build_sources(proposed, keep), proposed, focus, with_loose_ends=True):
        if (finding.check, finding.problem[:3]) not in places:
            yield finding.under_proposals() if finding.check == ERROR or finding.witness else finding


def _examined(build: Build, sources: Sources, focus: Collection[str], with_loose_ends: bool) -> Iterator[Finding]:
    if build.problems:
        yield from (Finding(ERROR, problem) for problem in build.problems)
        return
    subject = CheckedBook(build, sources, focus)
    yield from _searched(subject, with_loose_ends)
    searches = (*_FAULTS, *_LOOSE_ENDS) if with_loose_ends else _FAULTS
    for search in searches:
        yield from search.findings(subject)


def _searched(subject: CheckedBook, with_loose_ends: bool) -> list[Finding]:
    """The findings that take a proof or a witness."""
    with language_context():
        solver = Solver(Builder())
        decisions, witnesses = list(decisions_in(subject, solver)), Witnesses(subject, solver)
        found = [*gaps.findings(decisions, witnesses), *overlaps.findings(decisions, witnesses)]
        if with_loose_ends:
            found += unreachable.findings(decisions, witnesses)
        return [*found, *citations.findings(subject, witnesses)]

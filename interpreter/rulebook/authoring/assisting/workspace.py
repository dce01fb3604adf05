"""This module keeps the books of the files that are open, each as it stood when it was last read."""

import os
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from rulebook import limits
from rulebook.authoring.assisting.calls import unknown_functions
from rulebook.authoring.assisting.folders import BookFiles, read_files, root_of
from rulebook.authoring.assisting.texts import FileText, TextRange
from rulebook.authoring.checks.findings import ERROR, Finding
from rulebook.errors import Problem, RulebookError
from rulebook.loading.caching.stored_documents import document_of
from rulebook.loading.finding.books import book_of, in_order
from rulebook.loading.linking.build import Build
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.reader import read_with_tab_width

# This is the name of the finding for an example that fails.
EXAMPLE = "example"
_MOST_LINES_TRIED = 6
_MOST_ERRORS_REPEATED = 10


class FileState(NamedTuple):
    """A state is one file's content at one moment, with what was parsed from it."""

    content: bytes
    text: FileText
    document: Document
    tab_width: int

    def span(self, place: tuple[int, int], word: str = "") -> TextRange:
        return self.text.span(place, self.tab_width, word)


class PlacedFinding(NamedTuple):
    """A placed finding has its range in the editor's text."""

    span: TextRange
    check: str
    message: str
    # This text should stand in place of the span. It is empty if there is no fix.
    replacement: str = ""


class OpenBook:
    """An open book is a snapshot of a book's files.

    `states` and `findings` come from the text as it is. `known` and `build` come from the latest state of each file
    that could be built on, so that names still resolve while a file is broken.
    """

    def __init__(
        self, files: BookFiles, opened: Mapping[str, FileText], before: "OpenBook | None", progress: Callable[[], None]
    ) -> None:
        self.files = files
        self.open_files = [file for file, path in files.paths.items() if path in opened]
        self.states: dict[str, FileState] = {}
        for file in in_order(files.sources):
            earlier = before.states.get(file) if before else None
            if earlier and earlier.content == files.sources[file]:
                self.states[file] = earlier
            else:
                self.states[file] = _read(file, files.paths[file], files.sources[file], opened)
        progress()
        build = Build([each.document for each in self.states.values()], only=self.open_files, progress=progress)
        self.findings = self.placed(Finding(ERROR, problem) for problem in sorted(set(build.problems)))
        self.findings += self._unknown_functions(build)
        self.sound_build: Build | None = before.sound_build if before else None
        if not self.findings:
            self.sound_build = build
        self.known: dict[str, FileState] = {}
        for file, state in self.states.items():
            earlier = before.known.get(file) if before else None
            if _can_be_built_on(state.document, build):
                self.known[file] = state
            elif earlier and (earlier.document.usable or earlier is state):
                self.known[file] = earlier
            else:
                self.known[file] = _without_broken_line(state)
        self.build = build
        if any(self.known[file] is not state for file, state in self.states.items()):
            self.build = Build([each.document for each in self.known.values()], only=())

    def file_at(self, path: str) -> str | None:
        return next((file for file, each in self.files.paths.items() if each == path), None)

    def placed(self, findings: Iterable[Finding]) -> list[PlacedFinding]:
        if not self.open_files:
            return []
        listed = list(findings)
        return [*map(self._place, listed), *self._errors_out_of_sight(listed)]

    def _errors_out_of_sight(self, findings: list[Finding]) -> list[PlacedFinding]:
        """Repeat the errors of closed files on the first line of each open one, which would otherwise look sound."""
        by_message: dict[str, Problem] = {}
        for finding in findings:
            problem = finding.problem
            if finding.check == ERROR and problem.file in self.states and problem.file not in self.open_files:
                by_message.setdefault(problem.message, problem)
        return [
            PlacedFinding(
                self.states[file].text.whole_line(0), ERROR, f"{each.message} See {each.file}, line {each.line}."
            )
            for file in self.open_files
            for each in list(by_message.values())[:_MOST_ERRORS_REPEATED]
        ]

    def _unknown_functions(self, build: Build) -> list[PlacedFinding]:
        """Return findings for the misspelt functions that another error on their line hides from the checker."""
        marked, found = {finding.span for finding in self.findings}, []
        for file in self.open_files:
            text = self.states[file].text
            lines = sorted({span.line for span in marked if span.path == text.path})
            for span, problem in unknown_functions(build, file, text, lines):
                if span not in marked:
                    found.append(PlacedFinding(span, ERROR, problem.message, problem.suggestion.meant))
        return found

    def _place(self, finding: Finding) -> PlacedFinding:
        problem = finding.problem
        message = f"{problem.message}\n{finding.shown_by}".strip()
        if problem.file not in self.states:
            text = self.states[self.open_files[0]].text
            return PlacedFinding(text.whole_line(0), finding.check, f"{problem.file}: {message}")
        state, (written, meant) = self.states[problem.file], problem.suggestion
        span = state.span((problem.line, problem.column), written)
        if finding.check == EXAMPLE and span.text != written:
            span = state.text.whole_line(span.line)
        return PlacedFinding(span, finding.check, message, meant if span.text == written else "")


def _read(file: str, path: str, content: bytes, opened: Mapping[str, FileText]) -> FileState:
    text = opened.get(path) or FileText.of_file(path, content)
    # Each keystroke would leave an entry in the cache, which also doesn't keep the width of tabs.
    if path in opened or b"\t" in content:
        return FileState(content, text, *read_with_tab_width(file, content))
    return FileState(content, text, document_of(file, content, True), 0)


def _can_be_built_on(document: Document, build: Build) -> bool:
    return document.usable and all(name in build.template_index.by_name for name in document.root["uses"].texts)


def _without_broken_line(state: FileState) -> FileState:
    """Return what can be read of a file that has been broken ever since it was opened."""
    lines = state.text.lines
    if state.document.usable or len(state.content) > limits.RULE_FILE_BYTES:
        return state
    # YAML notices an open bracket or quote only some lines after it.
    last = min(min(state.document.problems).line, len(lines))
    for blanked in reversed(range(max(last - _MOST_LINES_TRIED, 0), last)):
        text = "\n".join([*lines[:blanked], "", *lines[blanked + 1 :]])
        document, tab_width = read_with_tab_width(state.document.file, text.encode(errors="replace"))
        if document.usable:
            return state._replace(document=document, tab_width=tab_width)
    return state


class Workspace(NamedTuple):
    """A workspace never changes, so that questions can be answered from one while the next is being read."""

    # The books are keyed by their folders.
    books: Mapping[str, OpenBook] = {}
    # This maps each open rule file to the folder of its book.
    roots: Mapping[str, str] = {}
    # These are the errors of books whose files can't be gathered. Such a book keeps any snapshot that it has.
    refusals: Mapping[str, list[PlacedFinding]] = {}

    def refreshed(self, opened: Mapping[str, FileText], progress: Callable[[], None]) -> "Workspace":
        """Read each book again. One whose files are as they were keeps its snapshot. `progress` may raise to stop."""
        roots = {path: root for path, text in opened.items() if (root := root_of(text, opened))}
        consulted = self._only_consulted(roots, opened)
        roots = {path: root for path, root in roots.items() if path not in consulted}
        rule_files = {path: opened[path] for path in roots}
        books, refusals = {}, {}
        for root in dict.fromkeys(roots.values()):
            before = self.books.get(root)
            try:
                files = read_files(root, rule_files)
            except RulebookError as error:
                refusals[root] = [_refusal(error, opened[path]) for path in roots if roots[path] == root]
                if before:
                    books[root] = before
                continue
            open_files = [file for file, path in files.paths.items() if path in rule_files]
            if before and before.files == files and before.open_files == open_files:
                books[root] = before
            else:
                books[root] = OpenBook(files, rule_files, before, progress)
        return Workspace(books, roots | consulted, refusals)

    def _only_consulted(self, roots: Mapping[str, str], opened: Mapping[str, FileText]) -> dict[str, str]:
        """Return the open files of extended books that are unedited, each with the folder of the book that extends it.

        Going to a definition opens such a file. Checking it would check every chapter that uses it, at each keystroke.
        """
        consulted = {}
        for root, book in self.books.items():
            if root not in roots.values():
                continue
            for path, own_root in roots.items():
                file = book.file_at(path)
                if not file or not book_of(file) or own_root in self.books:
                    continue
                if book.states[file].text.content == opened[path].content:
                    consulted[path] = root
        return consulted


def _refusal(error: RulebookError, text: FileText) -> PlacedFinding:
    for problem in error.problems:
        if os.path.normpath(problem.file) == text.path:
            return PlacedFinding(text.span((problem.line, problem.column), 0), ERROR, problem.message)
    return PlacedFinding(text.whole_line(0), ERROR, error.message)

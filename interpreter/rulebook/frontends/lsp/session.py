"""Keeps the open books read and checked as their files change, and publishes only what is true of the latest text."""

import asyncio
import logging
import os
from contextlib import aclosing, suppress

from lsprotocol import types
from pygls import uris
from pygls.lsp.server import LanguageServer

from rulebook.authoring.assisting.review import review
from rulebook.authoring.assisting.texts import Span, Text
from rulebook.authoring.assisting.workspace import EXAMPLE, Mark, Snapshot, Workspace
from rulebook.authoring.checks.findings import ERROR, HIDDEN
from rulebook.errors import RulebookError
from rulebook.frontends.lsp.background import results_of
from rulebook.frontends.lsp.positions import range_of

_SECONDS_BEFORE_READING = 0.05
_SECONDS_BEFORE_REVIEW = 0.4
# Not every client can watch files, and reading a book's bytes takes a few milliseconds.
_SECONDS_BETWEEN_LOOKS_AT_THE_DISK = 1.0
_SEVERITIES = {
    ERROR: types.DiagnosticSeverity.Error,
    EXAMPLE: types.DiagnosticSeverity.Error,
    HIDDEN: types.DiagnosticSeverity.Information,
}
_log = logging.getLogger(__name__)


def path_of(uri: str) -> str:
    """Return an empty path for a document that is not a file."""
    path = uris.to_fs_path(uri) if uri.startswith("file:") else None
    return os.path.normpath(path) if path else ""


class _Review:
    """The slow checks of one snapshot, and what they have found so far."""

    def __init__(self, book: Snapshot) -> None:
        self.book = book
        self.marks: list[Mark] = []
        self.task: asyncio.Task[None] | None = None


class Session:
    def __init__(self, server: LanguageServer) -> None:
        self._server = server
        self.workspace = Workspace()
        # Each of these is by path.
        self.texts: dict[str, Text] = {}
        self.marks: dict[str, list[Mark]] = {}
        self._uris: dict[str, str] = {}
        self._versions: dict[str, int] = {}
        self._published_versions: dict[str, int | None] = {}
        self._reviews: dict[str, _Review] = {}
        self._edited = asyncio.Event()
        self._settled = asyncio.Event()
        self._settled.set()
        self._reading: asyncio.Task[None] | None = None

    @property
    def encoding(self) -> str:
        return self._server.workspace.position_encoding or "utf-16"

    def uri_of(self, path: str) -> str:
        return self._uris.get(path) or uris.from_fs_path(path) or path

    def location_of(self, span: Span) -> types.Location:
        return types.Location(self.uri_of(span.path), range_of(span, self.encoding))

    def change(self, uri: str, text: str, version: int) -> None:
        if path := path_of(uri):
            self.texts[path], self._uris[path], self._versions[path] = Text(path, text), uri, version
            self._read_soon()

    def close(self, uri: str) -> None:
        if self.texts.pop(path_of(uri), None):
            del self._versions[path_of(uri)]
            self._read_soon()

    async def latest_book(self, path: str) -> Snapshot | None:
        """Wait until every edit has been read."""
        await self._settled.wait()
        return self.workspace.book_of(path)

    async def known_book(self, path: str) -> Snapshot | None:
        """Return the book as it was last read, and wait only if it never was."""
        return self.workspace.book_of(path) or await self.latest_book(path)

    def diagnostic(self, mark: Mark) -> types.Diagnostic:
        severity = _SEVERITIES.get(mark.check, types.DiagnosticSeverity.Warning)
        return types.Diagnostic(
            range=range_of(mark.span, self.encoding),
            message=mark.message,
            severity=severity,
            code=mark.check,
            source="rulebook",
        )

    def _read_soon(self) -> None:
        self._settled.clear()
        self._edited.set()
        self._reading = self._reading or asyncio.create_task(self._keep_reading())

    async def _keep_reading(self) -> None:
        while True:
            with suppress(TimeoutError):
                await asyncio.wait_for(self._edited.wait(), _SECONDS_BETWEEN_LOOKS_AT_THE_DISK)
                await asyncio.sleep(_SECONDS_BEFORE_READING)
            was_edited = self._edited.is_set()
            self._edited.clear()
            try:
                self.workspace = await asyncio.to_thread(self.workspace.refreshed, dict(self.texts))
            except Exception:
                # A fault of ours must not end the session. The next edit may well get past it.
                if was_edited:
                    _log.exception("The rules could not be read.")
                    self._warn("The rules could not be checked. The server's log says why.")
                self._settled.set()
                await self._edited.wait()
                continue
            self._review_again()
            if not self._edited.is_set():
                self._settled.set()
                self._publish()

    def _review_again(self) -> None:
        books = self.workspace.books
        for root, earlier in list(self._reviews.items()):
            if books.get(root) is not earlier.book and self._reviews.pop(root) and earlier.task:
                earlier.task.cancel()
        for root in books.keys() - self._reviews.keys():
            started = self._reviews[root] = _Review(books[root])
            started.task = asyncio.create_task(self._review(started))

    async def _review(self, state: _Review) -> None:
        await asyncio.sleep(_SECONDS_BEFORE_REVIEW)
        try:
            async with aclosing(results_of(review, state.book.files.sources, state.book.open_files)) as results:
                async for result in results:
                    state.marks += state.book.marks_of(result)
                    if self._settled.is_set():
                        self._publish()
        except (RulebookError, OSError) as error:
            self._warn(f"The slower checks did not finish. {error}")

    def _warn(self, message: str) -> None:
        self._server.window_show_message(types.ShowMessageParams(types.MessageType.Warning, message))

    def _publish(self) -> None:
        marks = [mark for refusal in self.workspace.refusals.values() for mark in refusal]
        for root, book in self.workspace.books.items():
            if root not in self.workspace.refusals:
                marks += [*book.marks, *self._reviews[root].marks]
        by_path: dict[str, list[Mark]] = {path: [] for path in self.workspace.roots}
        for mark in sorted(set(marks)):
            by_path.setdefault(mark.span.path, []).append(mark)
        for path in sorted(by_path.keys() | self.marks.keys()):
            found, version = by_path.get(path, []), self._versions.get(path)
            if found != self.marks.get(path) or version != self._published_versions.get(path):
                diagnostics = [self.diagnostic(each) for each in found]
                self._server.text_document_publish_diagnostics(
                    types.PublishDiagnosticsParams(uri=self.uri_of(path), diagnostics=diagnostics, version=version)
                )
        self.marks, self._published_versions = by_path, dict(self._versions)

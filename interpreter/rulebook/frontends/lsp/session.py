"""This module checks the open books as their files change, and publishes only what is true of the latest text."""

import asyncio
import logging
import os
from contextlib import aclosing, suppress
from operator import attrgetter
from typing import Any, NamedTuple

from lsprotocol import types
from pygls import uris
from pygls.lsp.server import LanguageServer

from rulebook.authoring.assisting.folders import read_files
from rulebook.authoring.assisting.names import NameIndex
from rulebook.authoring.assisting.review import fill_cache, review
from rulebook.authoring.assisting.texts import FileText, TextRange
from rulebook.authoring.assisting.worked import Worked
from rulebook.authoring.assisting.workspace import EXAMPLE, OpenBook, PlacedFinding, Workspace
from rulebook.authoring.checks.findings import ERROR, HIDDEN
from rulebook.errors import RulebookError
from rulebook.frontends.lsp.background import results_of
from rulebook.frontends.lsp.positions import range_of
from rulebook.loading.finding.sources import Sources

_SECONDS_BEFORE_READING = 0.03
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


class _Outdated(Exception):
    """The text that is being read has been edited again."""


class OpenFile(NamedTuple):
    names: NameIndex
    # This is the file's name within its book.
    file: str
    text: FileText


class _Review:
    """A review holds what has been found out about one snapshot so far."""

    def __init__(self, book: OpenBook, texts: dict[str, FileText], before: "_Review | None") -> None:
        self.book = book
        self.names: NameIndex = NameIndex(book, texts, before.names if before else None)
        self.findings: list[PlacedFinding] = []
        # An earlier snapshot's values stand in until this one's are ready.
        self.worked: Worked = before.worked if before else Worked({}, {})
        self.is_worked = False
        self.task: asyncio.Task[None] | None = None


class _SavedBook(NamedTuple):
    """This holds a book's files as they are on disk, and the task that stores them in the disk cache."""

    sources: Sources
    caching: asyncio.Task[None]


async def _cache(sources: Sources) -> None:
    # The cache only saves time, so a failure here is no news to the analyst.
    with suppress(RulebookError, OSError):
        async with aclosing(results_of(fill_cache, sources)) as results:
            await anext(results)


class Session:
    def __init__(self, server: LanguageServer) -> None:
        self._server = server
        self.workspace = Workspace()
        # The dictionaries of texts, findings, URIs and versions are keyed by path.
        self.texts: dict[str, FileText] = {}
        self.findings: dict[str, list[PlacedFinding]] = {}
        self._uris: dict[str, str] = {}
        self._versions: dict[str, int] = {}
        self._published_versions: dict[str, int | None] = {}
        self._reviews: dict[str, _Review] = {}
        self._saved: dict[str, _SavedBook] = {}
        self._edited = asyncio.Event()
        self._settled = asyncio.Event()
        self._settled.set()
        self._reading: asyncio.Task[None] | None = None

    @property
    def encoding(self) -> str:
        return self._server.workspace.position_encoding or "utf-16"

    def capability(self, path: str) -> Any:
        """Return what the client declared under a dotted name, or None."""
        try:
            return attrgetter(path)(self._server.client_capabilities)
        except AttributeError:
            return None

    def uri_of(self, path: str) -> str:
        return self._uris.get(path) or uris.from_fs_path(path) or path

    def location_of(self, span: TextRange) -> types.Location:
        return types.Location(self.uri_of(span.path), range_of(span, self.encoding))

    def change(self, uri: str, text: str, version: int) -> None:
        if path := path_of(uri):
            self.texts[path], self._uris[path], self._versions[path] = FileText(path, text), uri, version
            self._read_soon()

    def close(self, uri: str) -> None:
        if self.texts.pop(path_of(uri), None):
            del self._versions[path_of(uri)]
            self._read_soon()

    async def latest(self, uri: str) -> OpenFile | None:
        """Wait until every edit has been read. There is nothing to return unless this is an open rule file."""
        await self._settled.wait()
        return self._open_file(path_of(uri))

    async def known(self, uri: str) -> OpenFile | None:
        """Return the file in its book as that was last read, and wait only if it never was."""
        return self._open_file(path_of(uri)) or await self.latest(uri)

    def _open_file(self, path: str) -> OpenFile | None:
        state = self._reviews.get(self.workspace.roots.get(path, ""))
        file = state.book.file_at(path) if state else None
        return OpenFile(state.names, file, self.texts[path]) if state and file and path in self.texts else None

    def worked(self, opened: OpenFile) -> tuple[Worked, bool]:
        """Return the values for hovers, and whether they come of the latest text."""
        root = self.workspace.roots[opened.text.path]
        state = self._reviews[root]
        return state.worked, state.is_worked and self._settled.is_set() and root not in self.workspace.refusals

    async def cache_saved_files(self, root: str) -> Sources:
        """Wait until the disk cache has a book's saved files, and return them.

        An edit stops a review but not this work, or the cache would stay empty for as long as the analyst types.
        """
        try:
            sources = (await asyncio.to_thread(read_files, root, {})).sources
        except RulebookError:
            return {}
        saved = self._saved.get(root)
        if saved is None or saved.sources != sources:
            if saved:
                saved.caching.cancel()
            saved = self._saved[root] = _SavedBook(sources, asyncio.create_task(_cache(sources)))
        await asyncio.wait([saved.caching])
        return sources

    def diagnostic(self, finding: PlacedFinding) -> types.Diagnostic:
        severity = _SEVERITIES.get(finding.check, types.DiagnosticSeverity.Warning)
        return types.Diagnostic(
            range=range_of(finding.span, self.encoding),
            message=finding.message,
            severity=severity,
            code=finding.check,
            source="rulebook",
        )

    def _read_soon(self) -> None:
        self._settled.clear()
        self._edited.set()
        self._reading = self._reading or asyncio.create_task(self._keep_reading())

    async def _keep_reading(self) -> None:
        while True:
            # An edit that came during the last reading has waited long enough.
            if not self._edited.is_set():
                with suppress(TimeoutError):
                    await asyncio.wait_for(self._edited.wait(), _SECONDS_BETWEEN_LOOKS_AT_THE_DISK)
                    await asyncio.sleep(_SECONDS_BEFORE_READING)
            was_edited = self._edited.is_set()
            self._edited.clear()
            try:
                self.workspace = await asyncio.to_thread(
                    self.workspace.refreshed, dict(self.texts), self._stop_if_edited
                )
            except _Outdated:
                continue
            except Exception:
                # A fault of ours must neither end the session nor leave old findings. The next edit may get past it.
                if was_edited:
                    _log.exception("The rules could not be read.")
                    self._warn("The rules could not be checked. The server's log says why.")
                self.workspace = Workspace()
            self._review_again()
            if not self._edited.is_set():
                self._settled.set()
                self._publish()

    def _stop_if_edited(self) -> None:
        if self._edited.is_set():
            raise _Outdated

    def _review_again(self) -> None:
        before, self._reviews = self._reviews, {}
        for root, book in self.workspace.books.items():
            if root in before and before[root].book is book:
                self._reviews[root] = before.pop(root)
            else:
                state = self._reviews[root] = _Review(book, self.texts, before.get(root))
                state.task = asyncio.create_task(self._review(root, state))
        for outdated in before.values():
            if outdated.task:
                outdated.task.cancel()
        for root in self._saved.keys() - self._reviews.keys():
            self._saved.pop(root).caching.cancel()

    async def _review(self, root: str, state: _Review) -> None:
        await asyncio.sleep(_SECONDS_BEFORE_REVIEW)
        await self.cache_saved_files(root)
        try:
            async with aclosing(results_of(review, state.book.files.sources, state.book.open_files)) as results:
                async for result in results:
                    if isinstance(result, Worked):
                        state.worked, state.is_worked = result, True
                        continue
                    state.findings += state.book.placed(result)
                    if self._settled.is_set():
                        self._publish()
        except (RulebookError, OSError) as error:
            self._warn(f"The slower checks did not finish. {error}")

    def _warn(self, message: str) -> None:
        self._server.window_show_message(types.ShowMessageParams(types.MessageType.Warning, message))

    def _publish(self) -> None:
        findings = [finding for refusal in self.workspace.refusals.values() for finding in refusal]
        for root, book in self.workspace.books.items():
            if root not in self.workspace.refusals:
                findings += [*book.findings, *self._reviews[root].findings]
        by_path: dict[str, list[PlacedFinding]] = {path: [] for path in self.workspace.roots}
        for finding in sorted(set(findings)):
            by_path.setdefault(finding.span.path, []).append(finding)
        for path in sorted(by_path.keys() | self.findings.keys()):
            found, version = by_path.get(path, []), self._versions.get(path)
            if found != self.findings.get(path) or version != self._published_versions.get(path):
                diagnostics = [self.diagnostic(each) for each in found]
                self._server.text_document_publish_diagnostics(
                    types.PublishDiagnosticsParams(uri=self.uri_of(path), diagnostics=diagnostics, version=version)
                )
        self.findings, self._published_versions = by_path, dict(self._versions)

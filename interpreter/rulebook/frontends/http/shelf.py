"""The book that is being served, and its replacement when the rules change."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Thread
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.loading.books import with_proposed
from rulebook.loading.locating import read_book
from rulebook.loading.sources import Sources
from rulebook.query.book import Book, without_paths
from rulebook.query.opening import open_sources
from rulebook.resources import VERSION

_POLL_SECONDS = 0.4
_log = logging.getLogger("rulebook")


class Edition(NamedTuple):
    """Replaced whole, so that a request sees one state of the rules from start to end."""

    book: Book
    number: int = 1
    # Why the files on disk are not the ones being served. It names no path outside the rules folder.
    error: RulebookError | None = None


class Shelf:
    def __init__(self, folder: str, reload: bool = False, proposed: bool = False) -> None:
        self.reload = reload
        self._folder = folder
        self._proposed = proposed
        sources = self._read()
        self.edition = Edition(without_paths(open_sources(sources, folder)))
        self._seen: Sources | str = sources
        self._tried: Sources | str = sources

    def status(self) -> Json:
        book, number, error = self.edition
        return {
            "version": VERSION,
            "fingerprint": book.fingerprint,
            "reload": self.reload,
            "loads": number,
            "reload_error": error.to_dict()["error"] if error else None,
        }

    def poll(self) -> None:
        """Take up an edit once two polls have found the same files: a save or a checkout may be half done."""
        before = self._seen
        try:
            self._seen = self._read()
        except RulebookError as error:
            self._seen = error.message
        if self._seen == before and self._seen != self._tried:
            self._tried = self._seen
            self._take_up(self._seen)

    def _read(self) -> Sources:
        sources = read_book(self._folder)
        return with_proposed(sources) if self._proposed else sources

    def _take_up(self, found: Sources | str) -> None:
        if isinstance(found, str):
            self._keep(
                RulebookError("bad_rulebook", "The rules folder can't be read. The server's log says why."), found
            )
            return
        try:
            book = without_paths(open_sources(found, keep=False))
        except RulebookError as error:
            self._keep(error, error.message)
        except Exception as fault:
            # The watcher must outlive any edit, or the server would go stale without a word.
            self._keep(
                RulebookError("bad_rulebook", "The rules can't be loaded. The server's log says why."), repr(fault)
            )
        else:
            self.edition = Edition(book, self.edition.number + 1)
            _log.info("Reloaded the rules, fingerprint %s.", book.fingerprint)

    def _keep(self, error: RulebookError, cause: str) -> None:
        self.edition = self.edition._replace(error=error)
        _log.error("%s\n\nStill serving the last good rules, fingerprint %s.", cause, self.edition.book.fingerprint)

    @contextmanager
    def watching(self) -> Iterator[None]:
        stopped = Event()

        def watch() -> None:
            while not stopped.wait(_POLL_SECONDS):
                self.poll()

        if self.reload:
            Thread(target=watch, name="rulebook-reload", daemon=True).start()
        try:
            yield
        finally:
            stopped.set()

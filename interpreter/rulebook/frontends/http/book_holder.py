"""This module holds the book that is being served, and replaces it when the rules change."""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Event, Thread
from typing import NamedTuple, Protocol

from rulebook.errors import Json, RulebookError
from rulebook.loading.finding.books import with_proposed
from rulebook.loading.finding.locating import read_book
from rulebook.loading.finding.sources import Sources
from rulebook.query.book import Book, without_paths
from rulebook.query.opening import open_sources
from rulebook.resources import VERSION

_POLL_SECONDS = 0.4
_log = logging.getLogger("rulebook")


class ServedBook(NamedTuple):
    """This record is replaced whole, so that a request sees one state of the rules from start to end."""

    book: Book
    # This says whether the server picks up edits.
    reload: bool
    number: int = 1
    # This says why the files on disk are not the ones being served. It names no path outside the rules folder.
    error: RulebookError | None = None

    def status(self) -> Json:
        return {
            "version": VERSION,
            "fingerprint": self.book.fingerprint,
            "reload": self.reload,
            "loads": self.number,
            "reload_error": self.error.to_dict()["error"] if self.error else None,
        }


class BookSource(Protocol):
    """A request gets its rules from a source, which is the holder itself, or in a worker a subscriber to it."""

    @property
    def served(self) -> ServedBook: ...


class BookHolder:
    """A server has one holder, however many workers it has, and nothing else in it reads the rules folder."""

    def __init__(self, folder: str, reload: bool = False, proposed: bool = False) -> None:
        self._folder = folder
        self._proposed = proposed
        sources = self._read()
        self.served = ServedBook(without_paths(open_sources(sources, folder)), reload)
        self._listeners: list[Callable[[ServedBook], None]] = []
        self._seen: Sources | str = sources
        self._tried: Sources | str = sources

    def on_change(self, listener: Callable[[ServedBook], None]) -> None:
        """Have the listener called with each new `ServedBook`, before the log announces it."""
        self._listeners.append(listener)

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
            self._serve(ServedBook(book, self.served.reload, self.served.number + 1))
            _log.info("Reloaded the rules, fingerprint %s.", book.fingerprint)

    def _keep(self, error: RulebookError, cause: str) -> None:
        self._serve(self.served._replace(error=error))
        _log.error("%s\n\nStill serving the last good rules, fingerprint %s.", cause, self.served.book.fingerprint)

    def _serve(self, served: ServedBook) -> None:
        self.served = served
        for listener in self._listeners:
            listener(served)

    @contextmanager
    def watching(self) -> Iterator[None]:
        stopped = Event()

        def watch() -> None:
            while not stopped.wait(_POLL_SECONDS):
                self.poll()

        if self.served.reload:
            Thread(target=watch, name="rulebook-reload", daemon=True).start()
        try:
            yield
        finally:
            stopped.set()

"""This module carries the book being served from the supervisor, which alone reads the rules, to its workers.

The supervisor counts its publications in shared memory. A worker reads that count before each request, and fetches the
latest book through a pipe if it is behind. So no worker starts a request on rules that have been replaced, and a worker
that is stuck holds up nobody else. Nothing is written to a file.
"""

import ctypes
import multiprocessing
from contextlib import suppress
from multiprocessing.connection import Connection
from threading import Lock, Thread
from typing import NamedTuple

from rulebook.frontends.http.book_holder import BookHolder, ServedBook


class Publication(NamedTuple):
    serial: int
    served: ServedBook


class Feed(NamedTuple):
    """A worker is started with a feed."""

    first: Publication
    latest_serial: ctypes.c_uint64
    pipe: Connection


class Publisher:
    """The publisher runs in the supervisor, and publishes each book that the holder takes up."""

    def __init__(self, book_holder: BookHolder) -> None:
        self._latest = Publication(0, book_holder.served)
        self._latest_serial = multiprocessing.RawValue(ctypes.c_uint64, 0)
        book_holder.on_change(self._publish)

    def _publish(self, served: ServedBook) -> None:
        # The count moves last, so a worker that sees it move is given this book or a later one.
        self._latest = Publication(self._latest.serial + 1, served)
        self._latest_serial.value = self._latest.serial

    def new_feed(self) -> Feed:
        """The caller closes its copy of the feed's pipe once the worker has started."""
        ours, theirs = multiprocessing.Pipe()
        Thread(target=self._answer, args=(ours,), name="rulebook-publish", daemon=True).start()
        return Feed(self._latest, self._latest_serial, theirs)

    def _answer(self, pipe: Connection) -> None:
        # The pipe breaks when its worker ends.
        with pipe, suppress(EOFError, OSError):
            while True:
                pipe.recv()
                pipe.send(self._latest)


class Subscriber:
    """A subscriber runs in a worker, and stands in for the holder."""

    def __init__(self, feed: Feed) -> None:
        self._held, self._latest_serial, self._pipe = feed
        self._lock = Lock()

    @property
    def served(self) -> ServedBook:
        with self._lock:
            if self._held.serial < self._latest_serial.value:
                # The pipe breaks only if the supervisor was killed, and then this worker is ending too.
                with suppress(EOFError, OSError):
                    self._pipe.send(None)
                    self._held = self._pipe.recv()
            return self._held.served

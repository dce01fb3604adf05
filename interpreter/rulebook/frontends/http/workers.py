"""Several processes that answer on one port.

uvicorn's own supervisor won't do. Its workers keep the port after it is killed, it waits without limit for one that
won't stop, and it takes SIGHUP as an order to restart them.
"""

import logging
import multiprocessing
import os
import signal
import time
from collections.abc import Callable
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from threading import Thread

from rulebook.frontends.http import limits
from rulebook.frontends.http.book_holder import EditionSource
from rulebook.frontends.http.publishing import Feed, Publisher, Subscriber

_PAUSE_SECONDS = 1  # so that a worker that can't start doesn't take a whole core in trying
_log = logging.getLogger("rulebook")


def supervise(work: Callable[[EditionSource], None], publisher: Publisher, count: int) -> None:
    """Keep so many processes at the work, which must pickle, until this one is interrupted."""
    context = multiprocessing.get_context("spawn")
    workers: list[BaseProcess] = []
    try:
        while True:
            while len(workers) < count:
                feed = publisher.new_feed()
                worker = context.Process(target=_work_while_supervised, args=(work, feed))
                with feed.pipe:
                    worker.start()
                workers.append(worker)
            wait([each.sentinel for each in workers])
            time.sleep(_PAUSE_SECONDS)
            for ended in [each for each in workers if not each.is_alive()]:
                _log.error("Worker %s ended with status %s. Starting another.", ended.pid, ended.exitcode)
                workers.remove(ended)
    finally:
        for each in workers:
            each.terminate()
        deadline = time.monotonic() + 2 * limits.SHUTDOWN_SECONDS
        for each in workers:
            each.join(max(0, deadline - time.monotonic()))
            each.kill()


def _work_while_supervised(work: Callable[[EditionSource], None], feed: Feed) -> None:
    """A worker must not hold the port after its supervisor is killed."""

    def follow(parent: BaseProcess) -> None:
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)

    # Ctrl+C reaches every process of the terminal, and the supervisor passes it on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=follow, args=(multiprocessing.parent_process(),), daemon=True).start()
    work(Subscriber(feed))

"""This module runs several processes that answer on one port.

uvicorn's own supervisor can't be used, because its workers keep the port after it is killed, it waits without limit
for one that won't stop, and it starts every worker with the same arguments, while each of ours needs its own feed.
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
from rulebook.frontends.http.book_holder import BookSource
from rulebook.frontends.http.publishing import Feed, Publisher, Subscriber

# The pause keeps a worker that can't start from taking a whole core in trying.
_PAUSE_SECONDS = 1
_log = logging.getLogger("rulebook")


def supervise(work: Callable[[BookSource], None], publisher: Publisher, count: int) -> None:
    """Keep `count` processes running `work`, which must be picklable, until this process is interrupted."""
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


def _work_while_supervised(work: Callable[[BookSource], None], feed: Feed) -> None:
    """Run `work`, and stop it if the supervisor is killed, so that no worker is left holding the port."""

    def stop_after(parent: BaseProcess) -> None:
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)

    # Ctrl+C reaches every process of the terminal, and the supervisor passes it on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=stop_after, args=(multiprocessing.parent_process(),), daemon=True).start()
    work(Subscriber(feed))

"""Several processes that answer on one port."""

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

_PAUSE_SECONDS = 1  # so that a worker that can't start doesn't take a whole core in trying
_log = logging.getLogger("rulebook")


def supervise(work: Callable[[], None], count: int) -> None:
    """Keep so many processes at the work, which must pickle, until this one is interrupted."""
    context = multiprocessing.get_context("spawn")
    workers: list[BaseProcess] = []
    try:
        while True:
            while len(workers) < count:
                worker = context.Process(target=_work_while_supervised, args=(work,))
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


def _work_while_supervised(work: Callable[[], None]) -> None:
    """A worker must not hold the port after its supervisor is killed."""

    def follow(parent: BaseProcess) -> None:
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)

    # Ctrl+C reaches every process of the terminal, and the supervisor passes it on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=follow, args=(multiprocessing.parent_process(),), daemon=True).start()
    work()

"""Runs trials in worker processes, so that a mutant that loops or crashes is counted and doesn't end the run."""

import gc
import signal
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from functools import partial
from itertools import groupby

from rulebook.loading.finding.sources import Sources
from scripts.mutation.mutants import Mutant
from scripts.mutation.readers import Readers
from scripts.mutation.trials import Outcome, Result, Trials

# Each worker process sets this as it starts.
_trials: Trials


class _OutOfTime(BaseException):
    """This is not an Exception, so that no handler in the interpreter can take it for a rule's fault."""


def _raise_out_of_time(*_: object) -> None:
    raise _OutOfTime


def _start_worker(sources: Sources, readers: Readers) -> None:
    global _trials
    _trials = Trials(sources, readers)
    signal.signal(signal.SIGPROF, _raise_out_of_time)
    # The original book stays for good, so the garbage collector need not search it again for each mutant.
    gc.freeze()
    gc.set_threshold(100_000)


def _try(mutant: Mutant, limit: float) -> Outcome:
    try:
        signal.setitimer(signal.ITIMER_PROF, limit)
        try:
            return Outcome(mutant, _trials.run(mutant))
        finally:
            signal.setitimer(signal.ITIMER_PROF, 0)
    except _OutOfTime:
        return Outcome(mutant, Result.TIMED_OUT)
    except Exception as error:
        return Outcome(mutant, Result.CRASHED, repr(error))


def _try_each(mutants: Sequence[Mutant], limit: float) -> list[Outcome]:
    return [_try(each, limit) for each in mutants]


@contextmanager
def _pool(trials: Trials, jobs: int) -> Iterator[ProcessPoolExecutor]:
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(trials.sources, trials.readers))
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def _try_alone(trials: Trials, mutant: Mutant, limit: float) -> Outcome:
    with _pool(trials, 1) as pool:
        try:
            return pool.submit(_try, mutant, limit).result()
        except BrokenProcessPool:
            return Outcome(mutant, Result.CRASHED, "Its process died.")


def outcomes_of(trials: Trials, mutants: Sequence[Mutant], jobs: int, limit: float) -> Iterator[Outcome]:
    """Yield the outcomes in the order of the mutants. Each mutant has `limit` seconds of processor time."""
    # The mutants of one rule go to one worker, which remembers the examples that caught the last few.
    pending = deque(list(group) for _, group in groupby(mutants, key=lambda each: (each.file, each.path)))
    while pending:
        try:
            with _pool(trials, jobs) as pool:
                for outcomes in pool.map(partial(_try_each, limit=limit), list(pending)):
                    pending.popleft()
                    yield from outcomes
        except BrokenProcessPool:
            # The pool doesn't say which mutant killed a worker, so the earliest that are unfinished are tried alone.
            for mutant in pending.popleft():
                yield _try_alone(trials, mutant, limit)

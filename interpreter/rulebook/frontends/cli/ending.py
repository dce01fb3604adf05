"""This module decides how a command ends when it is told to stop, or its output can't be written."""

import io
import os
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

# A shell reports this status for a program that SIGPIPE ended.
_CLOSED_PIPE = 141


class Terminated(SystemExit):
    """This unwinds like any exit, so that temporary files are removed on the way."""


@contextmanager
def unwinding_on_signals() -> Iterator[None]:
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    # A signal that is ignored, as under nohup, stays ignored.
    numbers = [number for number in numbers if signal.getsignal(number) == signal.SIG_DFL]

    def handle(handler: Callable[[int, object], None] | signal.Handlers) -> None:
        with suppress(ValueError):  # outside the main thread
            for number in numbers:
                signal.signal(number, handler)

    def stop(number: int, _: object) -> None:
        # A second signal must not cut the cleaning up short.
        handle(lambda *_: None)
        ignore_leftovers()
        raise Terminated(128 + number)

    handle(stop)
    try:
        yield
    finally:
        handle(signal.SIG_DFL)


@contextmanager
def on_closed_pipe() -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        ignore_leftovers()
        drop_unwritable_output()
        sys.exit(_CLOSED_PIPE)


def ignore_leftovers() -> None:
    """Silence the traceback that a half-written file, such as a workbook, would print as it is collected."""
    sys.unraisablehook = lambda _: None


def drop_unwritable_output() -> None:
    """Python would otherwise complain again as it flushes at exit."""
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:
            with suppress(io.UnsupportedOperation):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())

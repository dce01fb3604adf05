"""This module runs slow work in a process of its own, where it holds up no request and can be stopped at once."""

import asyncio
import gc
import os
import pickle
import sys
import threading
from collections.abc import AsyncGenerator, Callable, Iterator
from contextlib import suppress
from typing import Any, TypeVar

from rulebook.errors import RulebookError

_Result = TypeVar("_Result")
_SIZE_BYTES = 8
_COLLECT_EVERY = 200_000
_NICENESS = 10


async def results_of(work: Callable[..., Iterator[_Result]], *arguments: Any) -> AsyncGenerator[_Result, None]:
    """Yield what `work` yields, and raise the error that it raises. Closing this generator ends the process."""
    # -P keeps the folder that the editor has open from supplying modules.
    process = await asyncio.create_subprocess_exec(
        sys.executable, "-P", "-m", __name__, stdin=asyncio.subprocess.PIPE, stdout=asyncio.subprocess.PIPE
    )
    assert process.stdin and process.stdout
    try:
        process.stdin.write(pickle.dumps((work, arguments)))
        while True:
            size = int.from_bytes(await process.stdout.readexactly(_SIZE_BYTES))
            if not size:
                return
            result = pickle.loads(await process.stdout.readexactly(size))
            if isinstance(result, RulebookError):
                raise result
            yield result
    except asyncio.IncompleteReadError:
        raise RulebookError("limit", "The work stopped before its end. The server's log may say why.") from None
    finally:
        with suppress(ProcessLookupError):
            process.kill()
        process.stdin.close()
        await process.wait()


def _work() -> None:
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    gc.set_threshold(_COLLECT_EVERY)
    work, arguments = pickle.load(sys.stdin.buffer)
    ending = threading.Thread(target=_end_with_the_server)
    ending.daemon = True
    ending.start()
    try:
        for result in work(*arguments):
            _send(pickle.dumps(result))
    except RulebookError as error:
        _send(pickle.dumps(error))
    _send(b"")
    ending.join()


def _send(message: bytes) -> None:
    sys.stdout.buffer.write(len(message).to_bytes(_SIZE_BYTES) + message)
    sys.stdout.buffer.flush()


def _end_with_the_server() -> None:
    """Exit when the pipe closes, which it does however the server ends, even if it is killed."""
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)


if __name__ == "__main__":
    _work()

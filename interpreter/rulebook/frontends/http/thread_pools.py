"""This module runs each request in a thread, so that a slow one holds up no other and ends when its client leaves."""

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Literal

from starlette.requests import Request
from starlette.responses import Response

from rulebook.frontends.http import limits
from rulebook.frontends.http.calls import Call
from rulebook.frontends.http.replies import Refusal, client_left, error_reply

Handler = Callable[[Call], Response]
PoolName = Literal["question", "batch", "comparison"]

_SHORT_BODY_BYTES = 8_192
_THREADS: dict[PoolName, int] = {"question": 16, "batch": 2, "comparison": 2}


class ThreadPools:
    """Each kind of request has threads of its own, so it can't take all those that another kind needs."""

    def __init__(self, seconds: float | None) -> None:
        self._seconds = seconds
        self._pools = {pool: ThreadPoolExecutor(threads, f"rulebook-{pool}") for pool, threads in _THREADS.items()}
        self._long_requests = 0

    async def run(self, handler: Handler, call: Call, pool: PoolName, request: Request) -> Response:
        loop = asyncio.get_running_loop()
        if pool == "question" and len(call.body) <= _SHORT_BODY_BYTES:
            return await loop.run_in_executor(self._pools[pool], handler, call)
        if self._long_requests >= limits.LONG_REQUESTS:
            raise Refusal(429, "limit", "Too many long requests are waiting. Try again soon.")
        seconds = self._seconds or (limits.COMPARISON_SECONDS if pool == "comparison" else limits.BATCH_SECONDS)

        def timed() -> Response:
            call.watch.start(seconds)
            return handler(call)

        self._long_requests += 1
        work = loop.run_in_executor(self._pools["batch" if pool == "question" else pool], timed)
        leaving = asyncio.ensure_future(_refusal_on_leaving(request))
        try:
            await asyncio.wait([work, leaving], return_when=asyncio.FIRST_COMPLETED)
            return (work if work.done() else leaving).result()
        finally:
            self._long_requests -= 1
            # Work that is still waiting never starts, and work that has started ends at its next check.
            work.cancel()
            call.watch.abandon()
            leaving.cancel()


async def _refusal_on_leaving(request: Request) -> Response:
    while (await request.receive())["type"] != "http.disconnect":
        pass
    return error_reply(client_left())

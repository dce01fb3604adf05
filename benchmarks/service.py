"""The HTTP service over loopback: a fixed number of tick questions from a few connections."""

import json
import socket
import statistics
import subprocess
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from http.client import HTTPConnection
from itertools import islice
from urllib.parse import urlencode

import rulebook
from benchmarks.measure import Row, require_same, sized
from benchmarks.processes import RULEBOOK
from benchmarks.ticks import option_trades

_HOST = "127.0.0.1"
_REQUESTS = sized(6_000, token=200)
_CONNECTIONS = 4


def _ask_all(port: int, questions: list[dict[str, str]]) -> list[tuple[float, bytes]]:
    connection, replies = HTTPConnection(_HOST, port, timeout=10), []
    for question in questions:
        start = time.perf_counter()
        connection.request("GET", f"/v1/ask/tick?{urlencode(question)}")
        body = connection.getresponse().read()
        replies.append((time.perf_counter() - start, body))
    connection.close()
    return replies


def _await_server(port: int, question: dict[str, str]) -> None:
    for _ in range(300):
        try:
            _ask_all(port, [question])
        except ConnectionError:
            time.sleep(0.1)
        else:
            return
    raise SystemExit("The service did not start.")


def rows() -> Iterator[Row]:
    trades = enumerate(islice(option_trades(3, days=250), _REQUESTS), 1)
    questions = [{"contract": symbol, "as_of": day, "premium": f"{n / 50_000:.5f}"} for n, (symbol, day, _) in trades]
    shares = [questions[start::_CONNECTIONS] for start in range(_CONNECTIONS)]
    with socket.create_server((_HOST, 0)) as free:
        port = free.getsockname()[1]
    server = subprocess.Popen([*RULEBOOK, "serve", "--port", str(port)], stderr=subprocess.DEVNULL)
    try:
        _await_server(port, questions[0])
        with ThreadPoolExecutor(_CONNECTIONS) as pool:
            start = time.perf_counter()
            replies = [reply for share in pool.map(partial(_ask_all, port), shares) for reply in share]
            taken = time.perf_counter() - start
    finally:
        server.terminate()
        server.wait()
    book = rulebook.load()
    expected = [book.ask("tick", **question).to_dict() for share in shares for question in share]
    require_same("HTTP", [json.loads(body) for _, body in replies], expected)
    p99 = statistics.quantiles([latency for latency, _ in replies], n=100)[-1]
    figures = f"{_REQUESTS / taken:,.0f} a second, p99 {p99 * 1e3:.1f} ms"
    yield Row(f"HTTP tick, {_REQUESTS:,} requests on {_CONNECTIONS} connections", figures, "", "", "no errors", True)

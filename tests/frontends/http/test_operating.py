"""Clients that leave, stall or come from elsewhere, and a server that is told to stop."""

import json
import logging
import re
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from threading import Event, Semaphore

import pytest

import rulebook
from rulebook.frontends.http import limits, reference
from serving import serve_command, serving, until
from support import cli

DAY = {"contract": "TEA", "as_of": "2021-03-04"}
ONE_ROW = {"rows": [DAY | {"inputs": {"price": 1}}]}
WORTH = "/v1/ask/worth?contract=TEA&as_of=2021-03-04&price=1"
DIFF = "/v1/diff?from=2021-01-01&to=2023-01-01"


def started(client, method, target, body=b"", length=None):
    """A connection on which a request has been sent, or only its start."""
    connection = socket.create_connection((client.base_url.host, client.base_url.port), timeout=30)
    head = f"{method} {target} HTTP/1.1\r\nhost: localhost\r\ncontent-length: {length or len(body)}\r\n\r\n"
    connection.sendall(head.encode() + body)
    return connection


@pytest.fixture
def endless(monkeypatch):
    """Comparisons go on until they are stopped. Gives the semaphores that count their starts and their ends."""
    starts, ends = Semaphore(0), Semaphore(0)

    def compare(call):
        starts.release()
        try:
            for _ in range(6_000):
                call.watch.check()
                time.sleep(0.01)
        finally:
            ends.release()

    monkeypatch.setattr(reference, "diff", compare)
    return starts, ends


def test_comparisons_hold_up_no_batch_and_end_with_their_clients(tea_folder, endless, monkeypatch):
    starts, ends = endless
    with serving(tea_folder) as client:
        connections = [started(client, "GET", DIFF) for _ in range(4)]
        assert [starts.acquire(timeout=30) for _ in range(2)] == [True, True]
        assert client.post("/v1/batch/worth", json=ONE_ROW).json()["failed"] == 0
        monkeypatch.setattr(limits, "LONG_REQUESTS", 1)
        refused = client.get(DIFF)
        assert (refused.status_code, refused.headers["retry-after"]) == (429, "5")
        assert client.get("/health").json() == {"status": "ok"}
        for connection in connections:
            connection.close()
        assert [ends.acquire(timeout=30) for _ in range(2)] == [True, True]
        until(lambda: client.post("/v1/batch/worth", json=ONE_ROW).status_code == 200)


def test_a_batch_ends_with_its_client(tea_folder, monkeypatch, caplog):
    asked, begun, release, ask = [], Event(), Event(), rulebook.Book.ask

    def held(*arguments, **inputs):
        asked.append(begun.set())
        release.wait(30)
        return ask(*arguments, **inputs)

    monkeypatch.setattr(rulebook.Book, "ask", held)
    caplog.set_level(logging.INFO, "rulebook.access")
    with serving(tea_folder, access_log=True) as client:
        with started(client, "POST", "/v1/batch/worth", json.dumps({"rows": [DAY] * 50}).encode()):
            assert begun.wait(30)
        until(lambda: " POST /v1/batch/worth 499 " in caplog.text)
        release.set()
    assert len(asked) == 1


def test_work_has_a_time_limit(tea_folder):
    with serving(tea_folder, seconds=1e-9) as client:
        for reply in (client.post("/v1/batch/worth", json=ONE_ROW), client.get(DIFF)):
            assert (reply.status_code, reply.json()["error"]["code"]) == (413, "limit")
        assert client.get(WORTH).status_code == 200


def test_a_stalled_request_is_cut_off(tea, monkeypatch):
    monkeypatch.setattr(limits, "STALL_SECONDS", 0.2)
    with started(tea, "POST", "/v1/ask/worth", b"{", length=100) as connection:
        assert connection.makefile("rb").read().startswith(b"HTTP/1.1 408 ")
    with socket.create_connection((tea.base_url.host, tea.base_url.port), timeout=30) as connection:
        connection.sendall(b"GET /health HT")
        assert connection.recv(1) == b""


def test_by_default_any_host_is_served_and_no_other_site(tea):
    reply = tea.get(WORTH, headers={"host": "rules.example.com", "origin": "https://desk.example.com"})
    assert reply.status_code == 200
    assert "access-control-allow-origin" not in reply.headers


def test_allowed_hosts(tea_folder):
    with serving(tea_folder, hosts=("Rules.example.com,*.desk.example",)) as client:
        hosts = ["rules.example.com:8443", "a.desk.example", "localhost:1", "[::1]:80", "example.com", "xdesk.example"]
        assert [client.get(WORTH, headers={"host": each}).status_code for each in hosts] == [200] * 4 + [400] * 2
        assert client.get(WORTH, headers={"host": "rules.example.com.:8443"}).status_code == 200
        assert client.get(WORTH, headers={"host": "example.com"}).json()["error"]["code"] == "bad_input"
        assert client.get("/health", headers={"host": "example.com"}).status_code == 200


def test_cors(tea_folder):
    site = "https://desk.example.com"
    with serving(tea_folder, origins=(f"{site}:443/",)) as client:
        asking = {
            "origin": site,
            "access-control-request-method": "POST",
            "access-control-request-headers": "content-type",
        }
        for reply in (
            client.options("/v1/ask/worth", headers=asking),
            client.get("/nothing", headers={"origin": site}),
        ):
            assert reply.headers["access-control-allow-origin"] == site
        assert "access-control-allow-origin" not in client.get(WORTH, headers={"origin": "https://example.com"}).headers


@pytest.mark.parametrize(("flag", "value"), [("--cors", "desk.example.com"), ("--allowed-host", "example.com:80")])
def test_a_setting_that_could_never_match_is_refused(flag, value):
    run = cli("serve", flag, value)
    assert (run.status, f"{flag} takes" in run.err) == (2, True)


def test_on_sigterm_the_requests_in_hand_are_answered(tea_folder):
    body = json.dumps(DAY | {"inputs": {"price": 1}}).encode()
    with serve_command(tea_folder, "--access-log") as (process, client):
        prompt, late = (started(client, "POST", "/v1/ask/worth", body[:1], len(body)) for _ in range(2))
        client.get("/health?a%0Ab")
        process.terminate()
        time.sleep(0.5)
        prompt.sendall(body[1:])
        with prompt, late, ThreadPoolExecutor() as pool:
            replies = list(pool.map(lambda each: each.makefile("rb").read(), [prompt, late]))
        log = process.communicate(timeout=30)[1]
    assert ([reply[9:12] for reply in replies], process.returncode) == ([b"200", b"503"], 0)
    assert re.match(r"\S+Z 127\.0\.0\.1 GET /health\?a%0Ab 200 \d+ms\n", log)
    assert "Traceback" not in log

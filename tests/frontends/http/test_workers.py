"""Several worker processes, which must all serve the same rules."""

import os
import signal
from contextlib import contextmanager

import httpx
import psutil
import pytest

from serving import serve_command, tea_rules, until
from support import edit

WORTH = "/v1/ask/worth?contract=TEA&as_of=2021-03-04&price=1"


def workers_of(process):
    def running():
        children = psutil.Process(process.pid).children()
        return [each for each in children if is_worker(each)]

    until(lambda: len(running()) == 2)
    return running()


def is_worker(child):
    try:
        return "spawn_main" in "".join(child.cmdline())
    except psutil.NoSuchProcess:
        return False


def get(client, target):
    """Each request has a connection of its own, so that any running worker may take it."""
    return httpx.get(client.base_url.join(target), trust_env=False, timeout=60).json()


def served(client):
    return get(client, WORTH)["value"]["amount"], get(client, "/v1/status")


@contextmanager
def paused(worker):
    """A paused worker accepts no connection, so the test knows that the other one answers."""
    worker.suspend()
    try:
        until(lambda: worker.status() == psutil.STATUS_STOPPED)
        yield
    finally:
        worker.resume()


def await_log(process, start):
    assert any(line.startswith(start) for line in process.stderr)


@pytest.mark.parametrize("then_broken", [False, True])
def test_a_replaced_worker_serves_what_its_sibling_does(tmp_path, then_broken):
    chapter = tea_rules(tmp_path) / "harbour/7.yaml"
    with serve_command(tmp_path, "--workers", "2", "--reload") as (process, client):
        doomed, sibling = workers_of(process)
        with paused(doomed):
            edit(chapter, "value: 40", "value: 41")
            await_log(process, "Reloaded")
            if then_broken:
                edit(chapter, "price * chest", "price * chets")
                await_log(process, "Still serving")
            amount, status = served(client)
        assert (amount, status["loads"], status["reload_error"] is not None) == ("41.00", 2, then_broken)
        with paused(sibling):
            doomed.kill()
            await_log(process, f"Worker {doomed.pid} ended")
            assert served(client) == (amount, status)


def test_a_worker_that_missed_a_good_edit_serves_it_after_a_broken_one(tmp_path):
    chapter = tea_rules(tmp_path) / "harbour/7.yaml"
    with serve_command(tmp_path, "--workers", "2", "--reload") as (process, client):
        late, sibling = workers_of(process)
        with paused(sibling):
            assert served(client)[0] == "40.00"
        with paused(late):
            edit(chapter, "value: 40", "value: 41")
            await_log(process, "Reloaded")
            edit(chapter, "price * chest", "price * chets")
            await_log(process, "Still serving")
            amount, status = served(client)
        with paused(sibling):
            assert served(client) == ("41.00", status) == (amount, status)
            edit(chapter, "price * chets", "2 * price * chest")
            await_log(process, "Reloaded")
            amount, status = served(client)
            assert (amount, status["loads"], status["reload_error"]) == ("82.00", 3, None)


def test_without_reload_a_replaced_worker_ignores_edits(tmp_path):
    with serve_command(tea_rules(tmp_path), "--workers", "2") as (process, client):
        doomed, sibling = workers_of(process)
        amount, status = served(client)
        edit(tmp_path / "harbour/7.yaml", "value: 40", "value: 41")
        with paused(sibling):
            doomed.kill()
            await_log(process, f"Worker {doomed.pid} ended")
            assert served(client) == ("40.00", status) == (amount, status)


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGKILL])
def test_workers_are_replaced_and_end_with_their_supervisor(tea_folder, stop):
    with serve_command(tea_folder, "--workers", "2") as (process, client):
        assert get(client, WORTH)["value"] == {"amount": "40.00"}
        first, _ = workers_of(process)
        first.kill()
        assert process.stderr.readline().startswith(f"Worker {first.pid} ended")
        assert first not in workers_of(process)
        assert get(client, WORTH)["value"] == {"amount": "40.00"}
        os.kill(process.pid, stop)
        # The pipe ends only when the last worker has.
        log = process.communicate(timeout=60)[1]
    assert stop == signal.SIGKILL or (log, process.returncode) == ("", 0)

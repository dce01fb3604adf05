import re
import signal
import socket
import subprocess
import sys

import httpx

from serving import tea_rules
from support import cli, edit


def test_it_serves_this_machine_and_reloads_until_stopped(tmp_path):
    command = [sys.executable, "-m", "rulebook", "serve", "--port", "0", "--reload", "--rules", tea_rules(tmp_path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = re.match(r"Serving (http://127\.0\.0\.1:\d+) ", process.stderr.readline())[1]
            edit(tmp_path / "harbour/7.yaml", "value: 50", "value: 60")
            assert process.stderr.readline().startswith("Reloaded")
            reply = httpx.get(f"{address}/v1/ask/worth?contract=TEA&price=1", trust_env=False)
            assert reply.json()["value"] == {"amount": "60.00"}
            process.send_signal(signal.SIGINT)
            assert (process.communicate(timeout=30), process.returncode) == (("", ""), 0)
        finally:
            process.kill()


def test_a_busy_port_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        run = cli("serve", "--port", port)
    assert (run.status, run.err) == (2, f"Error (bad_input): Port {port} is in use. Choose another with --port.\n")


def test_a_missing_extra_is_named():
    script = "import sys; sys.modules['uvicorn'] = None; from rulebook.frontends.cli import main; main(['serve'])"
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert done.returncode == 2
    assert 'pip install ".[serve]"' in done.stderr


def test_broken_rules_start_no_server(tmp_path):
    edit(tea_rules(tmp_path) / "harbour/7.yaml", "price * chest", "price *")
    run = cli("serve", "--port", "0", "--rules", tmp_path)
    assert run.status == 2
    assert "7.yaml:18:" in run.err

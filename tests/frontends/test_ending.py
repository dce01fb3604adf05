"""A command that is terminated, or whose output can't be written."""

import os
import subprocess
import sys
import time

import pytest

pytestmark = pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs signals and a device that is full")

COMMAND = [sys.executable, "-m", "rulebook"]


@pytest.fixture
def trades(tmp_path):
    (tmp_path / "trades.csv").write_text("contract,as_of,price\n" + "SR3M20,2020-01-06,98.455\n" * 2_000)
    return tmp_path


def run(arguments, folder, out):
    done = subprocess.run([*COMMAND, *arguments.split()], cwd=folder, stdout=out, stderr=subprocess.PIPE, text=True)
    return done.returncode, done.stderr


@pytest.mark.parametrize("output", ["out.xlsx", "out.csv"])
def test_termination_leaves_no_temporary_file(tmp_path, output):
    rows = "".join(f"SR3M20,2020-01-06,98.{number}\n" for number in range(1_000_000))
    (tmp_path / "trades.csv").write_text("contract,as_of,price\n" + rows)
    (tmp_path / output).write_text("as it was")
    arguments = [*COMMAND, "batch", "valid_price", "trades.csv", "-o", output]
    environment = os.environ | {"TMPDIR": str(tmp_path)}
    with subprocess.Popen(arguments, cwd=tmp_path, env=environment, stderr=subprocess.PIPE, text=True) as process:
        while not any(each.suffix == ".tmp" for each in tmp_path.iterdir()):
            assert process.poll() is None
            time.sleep(0.02)
        time.sleep(0.3)
        process.terminate()
        assert (process.communicate(timeout=60)[1], process.returncode) == ("", 143)
    assert sorted(os.listdir(tmp_path)) == [output, "trades.csv"]
    assert (tmp_path / output).read_text() == "as it was"


@pytest.mark.parametrize("arguments", ["batch valid_price trades.csv", "chapters", "--help", "ask x y --json"])
def test_a_closed_pipe_is_no_finding(trades, arguments):
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing) as closed:
        assert run(arguments, trades, closed) == (141, "")


@pytest.mark.parametrize(
    "arguments",
    [
        "chapters --json",
        "batch valid_price trades.csv",
        "batch valid_price trades.csv --output-format xlsx",
        "batch valid_price trades.csv -o /dev/full --output-format xlsx",
    ],
)
def test_a_full_disk_is_named(trades, arguments):
    with open("/dev/full", "w") as full:
        status, message = run(arguments, trades, full)
    assert (status, message.count("\n")) == (2, 1)
    assert "the disk is full" in message

"""Past each limit the refusal is clear, in a process that may use 1 GB and 10 seconds of processor time."""

import json
import subprocess
import sys

import pytest

from invented import chapter, sources
from rulebook import limits

resource = pytest.importorskip("resource")


def doubling(first, step, levels=35):
    return "\n".join(
        [f"r0: {first}", *(f"r{n + 1}: {step.format(f'r{n}')}" for n in range(levels)), f"result: r{levels}"]
    )


def fanning_out(levels=30):
    rules = ["r0: {takes: {x: number}, value: x}"]
    rules += [f"r{n + 1}: {{takes: {{x: number}}, value: r{n}(x) + r{n}(x + 1)}}" for n in range(levels)]
    return "\n".join([*rules, f"result: r{levels}(1)"])


def aliases():
    levels = [f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 9)}]" for n in range(12)]
    return "\n".join(["a0: &a0 [1]", *levels, "result: 1"])


CASES = {
    "file size": ("result: 1\n#" + "x" * limits.RULE_FILE_BYTES, "at most 1,000,000 bytes"),
    "YAML nesting": ("result: " + "[" * 400_000, "nested more than 40 deep"),
    "alias expansion": (aliases(), "With its aliases"),
    "expression length": ("result: " + "1 + " * 100_000 + "1", "longer than 2000 characters"),
    "expression depth": ("result: " + "-" * 1500 + "1", "nested more than 40 deep"),
    "rule depth": (doubling("1", "{0} + 1", 3000), "more than 40 deep"),
    "number size": (doubling("7", "{0} * {0}"), "grown past 30 digits"),
    "decimal size": (doubling("7.5", "{0} * {0}"), "left the range"),
    "list length": (doubling("range(1, 2)", "{0} + {0}"), "at most 200,000 items"),
    "text length": (doubling("{text: ab}", '{{text: "{{{0}}}{{{0}}}"}}'), "at most 10,000 characters"),
    "type size": (doubling("1", "{{fields: {{a: {0}, b: {0}}}}}"), "too many parts"),
    "steps in loops": ("result: count([a for a in range(1, 99999) for b in range(1, 99999)])", "steps"),
    "steps in calls": (fanning_out(), "steps"),
    "steps in functions": ("result: sum(exp(ln(n)) for n in range(1, 199999))", "steps"),
    "steps in calendars": ("result: add_business_days(as_of, 2500000, harbour)", "steps"),
    "steps in holidays": (
        "result: count([following(date(y, 3, 1), without(harbour, [as_of]))"
        " for n in range(1, 99) for y in range(1, 9999)])",
        "steps",
    ),
    "steps in draws": ("result: draw([1000000000], 100000000, 1)", "steps"),
    "steps in messages": (
        "result: count([wordy(n) for n in range(1, 199999) for m in [1, 2, 3, 4, 5]])\n"
        'wordy: {takes: {n: number}, text: "{days(as_of, as_of + 8)}"}',
        "steps",
    ),
}


def capped():
    resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))
    resource.setrlimit(resource.RLIMIT_CPU, (10, 10))


@pytest.mark.parametrize(("rules", "words"), CASES.values(), ids=CASES)
def test_a_limit(tmp_path, rules, words):
    for name, content in sources(kelp=chapter(rules)).items():
        (tmp_path / name).write_bytes(content)
    command = [sys.executable, "-m", "rulebook", "ask", "probe", "KLPH24", "--rules", tmp_path, "--json"]
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=capped)
    assert (done.returncode, done.stderr) == (2, "")
    error = json.loads(done.stdout)["error"]
    assert error["code"] == "limit"
    assert words in error["message"]

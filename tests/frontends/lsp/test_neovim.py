"""The server in a real Neovim, with the settings that `init` writes. Debian's 0.7.2 is the oldest that must pass."""

import json
import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from support import ROOT, cli, write

SESSION = Path(__file__).with_name("neovim_session.lua")
# One summary goes beyond ASCII because Neovim counts bytes, while the protocol counts UTF-16 units.
CHAPTER = """\
format: 1
chapter: "9"
exchange: Example Exchange
title: Kelp Futures
kind: future
time_zone: UTC
uses: [cycles]
version: {effective: 2026-01-02, source: Notice 1}
products:
  KLP: {name: Kelp futures}
rules:
  "901":
    title: Prices
    statement: A point is worth {point_value | dollars}, and the tick is {tick_size}.
  point_value: {cite: "901", value: 100}
  tick_size: {cite: "901", value: 0.25}
  "902":
    title: Last trading day
    statement: Trading ends on the third Wednesday, or on the business day before if that is a holiday.
  last_trading_day: {cite: "902", summary: Dernière séance 🌿, value: "preceding(third_wednesday(month), cme)"}
answers:
  tick:
    fields:
      size: tick_size
      value: tick_size * point_value
amendments:
  - effective: 2027-06-01
    source: Notice 2
    summary: The tick doubles.
    rules:
      tick_size: {cite: "901", value: 0.50}
examples:
  - {source: Worked by hand, question: tick, contract: KLPH27, as_of: 2027-01-04, expect: {value: 25}}
  - {source: Worked by hand, question: tick, contract: KLPZ27, as_of: 2027-06-01, expect: {value: 50}}
"""


def line_of(text):
    (number,) = (number for number, line in enumerate(CHAPTER.splitlines(), 1) if text in line)
    return number


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("neovim") / "my rules"
    assert cli("init", folder, "--extends", "bundled").status == 0
    write(folder / "chapters/9.yaml", CHAPTER)
    return folder


@pytest.fixture(scope="module")
def neovim(folder):
    """Open the chapter as the manual says to, away from the user's own settings."""
    if (nvim := shutil.which("nvim")) is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("there is no nvim on PATH")
    home = folder.parent
    launcher = write(home / "bin/rulebook", f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m rulebook "$@"\n')
    launcher.chmod(0o755)
    environment = os.environ | {f"XDG_{kind}_HOME": str(home / kind) for kind in ("CONFIG", "DATA", "STATE", "CACHE")}
    environment |= {"PATH": f"{launcher.parent}{os.pathsep}{os.environ['PATH']}", "SEEN": str(home / "seen.json")}

    def run(*arguments):
        command = [nvim, "--headless", "-n", "-S", ".nvim.lua", "chapters/9.yaml", *arguments]
        return subprocess.run(
            command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True, text=True, timeout=300
        )

    return run


def test_an_analyst_edits_a_chapter_without_saving(neovim, folder):
    """This is one test so that one session serves for all of it, even when tests run in several processes."""
    neovim("-S", SESSION)
    seen = json.loads((folder.parent / "seen.json").read_text(encoding="utf-8"))
    assert "problem" not in seen, seen["problem"]

    (misspelt,) = seen["misspelt"]
    assert (misspelt["line"], misspelt["text"]) == (line_of("preceding("), "preceeding")
    assert seen["fixed"] == CHAPTER.splitlines()[line_of("preceding(") - 1]

    # With a tick of 0.125, the first example gets 12.50 in place of 25.
    (failing,) = seen["failing"]
    assert failing["line"] == line_of("KLPH27")
    assert "12.5" in failing["message"]

    for words in ("number", "901", "A point is worth", "0.125", "KLPH27", "2027-01-04"):
        assert words in seen["hover"]

    uses = ("the tick is {tick_size}", "value: 0.25", "size: tick_size", "tick_size * point_value", "value: 0.50")
    assert sorted(entry["line"] for entry in seen["uses"]) == [line_of(text) for text in uses]

    headings = [entry["text"].partition("] ")[2].split()[0] for entry in seen["outline"]]
    assert headings[:5] == ["901", "point_value", "tick_size", "902", "last_trading_day"]

    assert Path(seen["definition"]["file"]) == ROOT / "rules/common/cycles.yaml"
    assert seen["definition"]["text"].startswith("  third_wednesday:")

    assert seen["completed"].endswith("preceding(third_wednesday")

    for words in ("31 May 2027", "1 June 2027", "The tick doubles", "0.25 becomes 0.50"):
        assert words in seen["diff"]

    assert (folder / "chapters/9.yaml").read_text(encoding="utf-8") == CHAPTER


def test_a_missing_command_is_named(neovim):
    done = neovim("--cmd", "let g:rulebook_path = 'nowhere/rulebook'", "-c", "qall!")
    assert "'nowhere/rulebook' was not found" in done.stderr

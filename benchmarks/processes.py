"""Whole processes: start-up beside importing QuantLib, and a book with ten times the chapters."""

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

import rulebook
from benchmarks.measure import Row, in_turn, require_same, sized, within
from rulebook.resources import RULES

RULEBOOK = [sys.executable, "-m", "rulebook"]
_ASK = [*RULEBOOK, "ask", "tick", "SR3M20 C9850", "premium=0.04", "--as-of", "2020-01-06"]
_ANSWER = "0.0025 ($6.25), Rule 460A01.C.2"


def process(command: list[str], cache: Path | None) -> Callable[[], str]:
    environment = os.environ | ({"RULEBOOK_CACHE_DIR": str(cache)} if cache else {"RULEBOOK_NO_CACHE": "1"})
    return lambda: subprocess.run(command, env=environment, capture_output=True, text=True, check=True).stdout


def _multiplied(folder: Path, times: int) -> Path:
    """The bundled rules with more copies of every chapter, as if of other exchanges."""
    shutil.copytree(RULES, folder)
    for file in (folder / chapter["file"] for chapter in rulebook.load().chapters()):
        text = file.read_text(encoding="utf-8")
        for number in range(1, times):
            copy = re.sub(r"(?m)^chapter: ", f"prefix: COPY{number}\nchapter: ", text)
            (folder / f"{number}-{file.name}").write_text(copy, encoding="utf-8")
    return folder


def rows() -> Iterator[Row]:
    with TemporaryDirectory() as scratch:
        cache, rules = Path(scratch, "cache"), shutil.copytree(RULES, Path(scratch, "rules"))
        ask, edits = process([*_ASK, "--rules", str(rules)], cache), count()
        large = _multiplied(Path(scratch, "large"), sized(10, token=2))
        ask_large = process([*_ASK, "--rules", str(large)], cache)

        def after_edit() -> Callable[[], str]:
            with (rules / "cme/460A.yaml").open("a") as chapter:
                chapter.write(f"# edit {next(edits)}\n")
            return ask

        ask_large()
        quantlib = process([sys.executable, "-c", "import QuantLib"], cache)
        edited, second, tenfold, peer = in_turn([after_edit, lambda: ask, lambda: ask_large, lambda: quantlib], 11)
        require_same("ask", [each[1].splitlines()[0] for each in (edited, second, tenfold)], [_ANSWER] * 3)
        yield within("rulebook ask, second run", second[0], peer[0], 1.5)
        yield within("rulebook ask, first run after an edit", edited[0], peer[0], 6)
        yield within("rulebook ask, ten times the chapters", tenfold[0], second[0], 1.2)

        def check(folder: Path) -> Callable[[], int]:
            command, environment = [*RULEBOOK, "check", str(folder)], os.environ | {"RULEBOOK_NO_CACHE": "1"}
            return lambda: subprocess.run(command, env=environment, capture_output=True).returncode

        big, small = in_turn([lambda: check(large), lambda: check(rules)], 1)
        require_same("check", [big[1] < 2, small[1]], [True, 0])
        yield within("rulebook check, ten times the chapters", big[0], small[0], 12)

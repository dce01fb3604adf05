"""Whole runs of `rulebook diff`, beside release 1.1 on the same amendments."""

import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from benchmarks.measure import IS_TOKEN, Row, Setup, faster, in_turn, require_same, sized
from benchmarks.processes import RULEBOOK
from benchmarks.releases import released_package
from rulebook.errors import Json

_ROUNDS = 3
_ROLL = "standard_last_day(month_of(as_of))"


class _Change(NamedTuple):
    title: str
    # What the file that makes the change holds.
    amendment: Json
    changes_an_answer: bool
    times_faster: float


def _of_a_rule(chapter: str, rule: str, cite: str, value: str) -> Json:
    amendment = {"effective": "2027-01-04", "source": "A benchmark", "rules": {rule: {"cite": cite, "value": value}}}
    return {"amends": f"chapter {chapter}", "amendments": [amendment]}


_ONE_SMALL_CHAPTER = _Change(
    "one chapter: 461, a finer rate from the January 2030 contract",
    _of_a_rule("461", "rate_step", "46103", "if month >= 2030-01 then 0.0001 else 0.001"),
    changes_an_answer=True,
    times_faster=1,
)
_CHANGES = [
    _Change(
        "a harmless rewrite: 460A, the nearest month's rule turned round",
        _of_a_rule(
            "460A", "nearest_month", "460A01.A", f"if as_of > {_ROLL} then month_of(as_of) + 1 else month_of(as_of)"
        ),
        changes_an_answer=False,
        times_faster=5,
    ),
    _ONE_SMALL_CHAPTER,
    _Change(
        "one chapter: 460A, the nearest month rolls on its expiry day",
        _of_a_rule(
            "460A", "nearest_month", "460A01.A", f"if as_of < {_ROLL} then month_of(as_of) else month_of(as_of) + 1"
        ),
        changes_an_answer=True,
        times_faster=1,
    ),
    _Change(
        "a new holiday",
        {"amends": "calendar cme", "closed": {"2027-03-12": "A day of mourning"}},
        changes_an_answer=True,
        times_faster=2,
    ),
]


def _book(folder: Path, content: Json) -> str:
    """A folder that extends the bundled rules, which are each side's own."""
    folder.mkdir()
    (folder / "book.yaml").write_text(json.dumps({"format": 1, "extends": "bundled", **content}), encoding="utf-8")
    return str(folder)


def _arguments(folder: Path, change: _Change) -> list[str]:
    """A calendar has no versions, so a change to one is compared as two folders and not as two dates."""
    folder.mkdir()
    new = _book(folder / "new", change.amendment)
    if "amendments" in change.amendment:
        return ["--from", "2027-01-03", "--to", "2027-01-04", "--rules", new]
    return ["--from", _book(folder / "old", {}), "--to", new]


def _diff(arguments: list[str], cache: Path, package: Path | None = None) -> Setup:
    """Gives whether an answer differs. To be measured, it first loads the rules, so that they are in the cache."""
    environment = os.environ | {"RULEBOOK_CACHE_DIR": str(cache)} | ({"PYTHONPATH": str(package)} if package else {})

    def output(*words: str) -> str:
        done = subprocess.run([*RULEBOOK, *words], env=environment, capture_output=True, text=True)
        if not done.stdout:
            sys.exit(f"'rulebook {' '.join(words)}' failed: {done.stderr}")
        return done.stdout

    def run() -> bool:
        return bool(json.loads(output("diff", *arguments, "--json"))["answers"])

    for folder in [] if IS_TOKEN else filter(os.path.isdir, arguments):
        output("chapters", "--rules", folder)
    return lambda: run


def rows() -> Iterator[Row]:
    with TemporaryDirectory() as scratch:
        cache, released = Path(scratch, "cache"), released_package(scratch)
        for place, change in enumerate(sized(_CHANGES, token=[_ONE_SMALL_CHAPTER])):
            arguments = _arguments(Path(scratch, str(place)), change)
            ours, theirs = in_turn([_diff(arguments, cache), _diff(arguments, cache, released)], _ROUNDS)
            require_same(f"diff of {change.title}", [ours[1], theirs[1]], [change.changes_an_answer] * 2)
            yield faster(f"diff, beside 1.1, of {change.title}", ours[0], theirs[0], change.times_faster)

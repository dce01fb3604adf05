"""Put cases to one copy of the code, and replay a release."""

import json
import os
import subprocess
import sys
from pathlib import Path

from compatibility.releases import BOOKS_FOLDER
from compatibility.replay import questions, tables
from compatibility.replay.differences import differences

PLAYER = Path(__file__).with_name("player.py")


def play(code, cases, scratch):
    """Return the outcome of each case under the code and rules in the folder `code`."""
    process = subprocess.run(
        [sys.executable, "-P", PLAYER],
        input=json.dumps(cases),
        cwd=scratch,
        env=os.environ | {"PYTHONPATH": str(code / "interpreter")},
        capture_output=True,
        text=True,
    )
    assert process.returncode == 0, process.stderr
    played = json.loads(process.stdout)
    # An installed copy that answered for both sides would make every comparison pass.
    assert Path(played["package"]).is_relative_to(code)
    return played["outcomes"]


def describe(code, scratch, firms_books=()):
    """Return the questions and chapters of the bundled book, and then those of each firm's book."""
    folders = [None, *(str(BOOKS_FOLDER / name) for name in firms_books)]
    books = play(code, [{"route": "describe", "folder": folder} for folder in folders], scratch)
    for book, folder in zip(books, folders, strict=True):
        assert "chapters" in book, book["message"]
        book["folder"] = folder
    return books


def all_cases(release, released_books, later_code, scratch):
    """The cases come from the release's own books. The later book gives only the names of its new inputs."""
    bundled, *firms = released_books
    [later] = describe(later_code, scratch)
    questions.write_tables(scratch)
    cases = questions.of_bundled_book(bundled)
    for book in firms:
        cases += questions.of_firms_book(book, bundled)
    return cases + tables.cases(release, bundled, later)


def compare(cases, released_code, later_code, scratch):
    """Return the release's outcomes, and every difference in the later code's."""
    before, after = (play(code, cases, scratch) for code in (released_code, later_code))
    found = [each for outcomes in zip(cases, before, after, strict=True) for each in differences(*outcomes)]
    return before, found

"""What many tests share."""

import contextlib
import io
import json
import shutil
from pathlib import Path
from textwrap import dedent
from typing import NamedTuple

import pytest

import rulebook
from rulebook.frontends.cli import main

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
CHAPTER_FOLDERS = ("cbot", "cme")


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def cli(*arguments):
    """Run the command in this process."""
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2))
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err), pytest.raises(SystemExit) as exited:
        main([str(argument) for argument in arguments])
    return Run(exited.value.code, out.buffer.getvalue().decode(), err.buffer.getvalue().decode())


def copy_rules(folder, *chapters):
    """Copy the bundled rules with only these chapters, which load and check many times faster than the whole book."""

    def other_chapters(directory, names):
        if Path(directory).name not in CHAPTER_FOLDERS:
            return []
        return [name for name in names if Path(name).stem not in chapters]

    return shutil.copytree(ROOT / "rules", folder, ignore=other_chapters)


def failure(function, *arguments, **keywords):
    """The RulebookError that a call must raise."""
    with pytest.raises(rulebook.RulebookError) as raised:
        function(*arguments, **keywords)
    return raised.value


def edit(path, old, new):
    """Replace text that must stand exactly once in a file."""
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1, f"{old!r} stands {text.count(old)} times in {path}"
    path.write_text(text.replace(old, new), encoding="utf-8")


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    return path

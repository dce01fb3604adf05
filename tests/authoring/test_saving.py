"""Neither amend nor fmt loses a file, whatever happens while it writes."""

import errno
import os
import shutil
import subprocess
import sys

import pytest

from rulebook import resources
from rulebook.authoring.editing.new_book import STARTER
from support import cli

AMEND = ["amend", "1", "--set", "full_tick=1", "--effective", "2025-01-06", "--source", "N"]
either_command = pytest.mark.parametrize("command", [AMEND, ["fmt"]], ids=["amend", "fmt"])


def untidy_book(folder):
    chapter = shutil.copytree(STARTER, folder) / "chapters/1.yaml"
    chapter.write_bytes(chapter.read_bytes() + b"\n\n")
    return chapter


@pytest.fixture
def chapter(tmp_path):
    return untidy_book(tmp_path / "book")


def run_after(preamble, command, chapter):
    script = f"{preamble}\nfrom rulebook.frontends.cli import main\nmain()"
    arguments = [sys.executable, "-B", "-c", script, *command, "--rules", chapter.parents[1]]
    return subprocess.run(arguments, capture_output=True, text=True)


@either_command
def test_a_crash_while_writing_loses_nothing(chapter, command):
    before = chapter.read_bytes()
    assert run_after("import os; os.fsync = lambda _: os._exit(9)", command, chapter).returncode == 9
    assert chapter.read_bytes() == before
    assert cli(*command, "--rules", chapter.parents[1]).status == 0
    assert chapter.read_bytes() != before


@pytest.mark.skipif(sys.platform == "win32", reason="it has no limit on a file's size")
@either_command
def test_a_write_that_the_system_cuts_short_loses_nothing(chapter, command):
    before = chapter.read_bytes()
    done = run_after("import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))", command, chapter)
    assert done.returncode == 2
    assert "File too large. It was left as it is." in done.stderr
    assert (chapter.read_bytes(), os.listdir(chapter.parent)) == (before, ["1.yaml"])


@either_command
def test_a_full_disk_loses_nothing(chapter, command, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    before = chapter.read_bytes()
    monkeypatch.setattr(os, "fsync", full)
    assert "No space left" in cli(*command, "--rules", chapter.parents[1]).err
    assert (chapter.read_bytes(), os.listdir(chapter.parent)) == (before, ["1.yaml"])


@either_command
def test_an_edit_made_meanwhile_is_not_overwritten(chapter, command, monkeypatch):
    theirs = chapter.read_bytes() + b"# theirs\n"
    monkeypatch.setattr(os, "fsync", lambda _: chapter.write_bytes(theirs))
    assert "changed by someone else" in cli(*command, "--rules", chapter.parents[1]).err
    assert chapter.read_bytes() == theirs


@either_command
def test_a_link_and_its_file_s_permissions_are_kept(chapter, command, tmp_path):
    real = chapter.rename(tmp_path / "real.yaml")
    chapter.symlink_to(real)
    before = real.read_bytes()
    real.chmod(0o440)
    assert "read-only" in cli(*command, "--rules", chapter.parents[1]).err
    real.chmod(0o640)
    assert cli(*command, "--rules", chapter.parents[1]).status == 0
    assert (chapter.is_symlink(), real.stat().st_mode & 0o777) == (True, 0o640)
    assert real.read_bytes() != before


@either_command
@pytest.mark.parametrize("way", ["by default", "by --rules", "through a link", "in another installation"])
def test_an_installed_package_is_never_written(command, way, tmp_path, monkeypatch):
    folder = tmp_path / ("rulebook/_data/rules" if way == "in another installation" else "package/rules")
    chapter = untidy_book(folder)
    before = chapter.read_bytes()
    for name, value in {"INSTALLED": True, "PACKAGE": str(tmp_path / "package"), "RULES": str(folder)}.items():
        monkeypatch.setattr(resources, name, value)
    if way == "through a link":
        link = untidy_book(folder := tmp_path / "mine")
        link.unlink()
        link.symlink_to(chapter)
    run = cli(*command, *([] if way == "by default" else ["--rules", folder]))
    assert run.status == 2
    assert "rulebook init" in run.err
    assert chapter.read_bytes() == before


@either_command
def test_a_checkout_edits_its_own_rules(chapter, command, monkeypatch):
    before = chapter.read_bytes()
    monkeypatch.setattr(resources, "RULES", str(chapter.parents[1]))
    assert cli(*command).status == 0
    assert chapter.read_bytes() != before

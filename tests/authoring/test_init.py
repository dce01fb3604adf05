import errno
import json
import os
import re
import sys
from functools import reduce
from operator import getitem
from pathlib import Path

import pytest

import rulebook
from rulebook import resources
from support import ROOT, cli, write

EDITOR_SETTINGS = [".nvim.lua", ".vscode/extensions.json", ".vscode/settings.json"]


@pytest.mark.parametrize("flags", [[], ["--starter"]])
def test_a_new_book_passes_its_examples_and_finds_its_schemas(tmp_path, flags, bundle_only):
    bundle_only("461")
    folder = tmp_path / "new/my rules"
    assert cli("init", folder, *flags).status == 0
    assert cli("test", folder).status == 0
    files = list(folder.rglob("*.yaml"))
    assert len(files) >= 4
    for file in files:
        schema = file.parent / re.match(r"# yaml-language-server: \$schema=(.*)", file.read_text(encoding="utf-8"))[1]
        assert schema.resolve().is_relative_to(folder)
        for other, pointer in re.findall(r'"\$ref": "(\w[^#]*)#/([^"]*)', schema.read_text(encoding="utf-8")):
            assert reduce(getitem, pointer.split("/"), json.loads((schema.parent / other).read_bytes()))
    assert os.listdir(tmp_path) == ["new"]


def test_the_copy_is_the_same_book(tmp_path, book):
    cli("init", tmp_path / "copy")
    assert rulebook.load(tmp_path / "copy").fingerprint == book.fingerprint


def test_rules_names_the_book_to_copy(tmp_path):
    cli("init", tmp_path / "one", "--starter")
    assert cli("init", tmp_path / "two", "--rules", tmp_path / "one").status == 0
    assert (tmp_path / "two/chapters/1.yaml").read_bytes() == (tmp_path / "one/chapters/1.yaml").read_bytes()
    assert cli("init", tmp_path / "three", "--starter", "--rules", tmp_path / "one").status == 2


def test_a_folder_with_only_hidden_entries_is_used(tmp_path, monkeypatch):
    write(tmp_path / ".gitignore", "mine")
    monkeypatch.chdir(tmp_path)
    assert cli("init", ".", "--starter").status == 0
    hidden = [".gitignore", ".nvim.lua", ".schemas", ".vscode"]
    assert sorted(os.listdir()) == [*hidden, "calendars", "chapters", "questions.yaml", "symbols.yaml"]


@pytest.mark.parametrize("flags", [["--starter"], ["--extends", "bundled"]])
def test_editor_settings_can_be_shared_and_are_no_part_of_the_rules(tmp_path, flags, bundle_only):
    bundle_only("461")
    assert cli("init", tmp_path, *flags).status == 0
    fingerprint = rulebook.load(tmp_path).fingerprint
    for name in EDITOR_SETTINGS:
        text = (tmp_path / name).read_text(encoding="utf-8")
        assert [path for path in (tmp_path, ROOT, sys.prefix) if str(path) in text] == []
        if name.endswith(".json"):
            assert json.loads(re.sub(r"(?m)^ *//.*", "", text))
        (tmp_path / name).unlink()
    assert rulebook.load(tmp_path).fingerprint == fingerprint


@pytest.mark.parametrize(
    ("mine", "written"),
    [
        (".nvim.lua", [".vscode/extensions.json", ".vscode/settings.json"]),
        (".exrc", [".vscode/extensions.json", ".vscode/settings.json"]),
        (".vscode/settings.json", [".nvim.lua", ".vscode/extensions.json"]),
        (".vscode", [".nvim.lua"]),
    ],
)
def test_the_settings_of_a_user_are_kept(tmp_path, mine, written):
    write(tmp_path / mine, "mine")
    run = cli("init", tmp_path, "--starter")
    assert (run.status, (tmp_path / mine).read_text()) == (0, "mine")
    assert [name for name in EDITOR_SETTINGS if name != mine and (tmp_path / name).exists()] == written
    assert f"Your {mine} was kept" in run.err


def test_nothing_is_written_through_a_link_to_shared_settings(tmp_path):
    for name in ("book", "settings"):
        (tmp_path / name).mkdir()
    (tmp_path / "book/.vscode").symlink_to(tmp_path / "settings")
    assert cli("init", tmp_path / "book", "--starter").status == 0
    assert os.listdir(tmp_path / "settings") == []


@pytest.mark.parametrize("target", ["", "symbols.yaml", "symbols.yaml/below"])
def test_nothing_is_overwritten(tmp_path, target):
    mine = write(tmp_path / "symbols.yaml", "mine")
    assert cli("init", tmp_path / target).status == 2
    assert (list(tmp_path.iterdir()), mine.read_text()) == ([mine], "mine")


@pytest.mark.parametrize(("step", "target"), [("write_bytes", "a/b"), ("write_bytes", ""), ("rename", "")])
def test_a_failure_part_way_leaves_nothing(tmp_path, monkeypatch, step, target):
    real, calls = getattr(Path, step), []

    def failing(*arguments):
        calls.append(arguments)
        if len(calls) == 3:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return real(*arguments)

    monkeypatch.setattr(Path, step, failing)
    run = cli("init", tmp_path / target, "--starter")
    assert run.status == 2
    assert "No space left" in run.err
    assert os.listdir(tmp_path) == []


def test_an_installed_package_gets_no_new_folder(tmp_path, monkeypatch):
    monkeypatch.setattr(resources, "INSTALLED", True)
    monkeypatch.setattr(resources, "PACKAGE", str(tmp_path))
    assert "installed package" in cli("init", tmp_path / "mine").err
    assert os.listdir(tmp_path) == []

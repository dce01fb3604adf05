"""Runs the examples in the README and the docs, each page in order in a scratch folder that holds `examples/`.

console         each `$ command` is run, and must print the lines under it; `...` stands for anything. Its exit status
                must be 0, unless it ends with `# exit N`
pycon           run as a doctest
LANGUAGE PATH   a fence such as ```yaml my-rules/x.yaml is written to that file first
"""

import doctest
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from support import ROOT, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^```(\w+)(?: (\S+))?\n(.*?)^```$", re.MULTILINE | re.DOTALL)
LOOSELY = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def runnable(page):
    blocks = FENCE.findall(page.read_text(encoding="utf-8"))
    return [(language, path, text) for language, path, text in blocks if path or language in ("console", "pycon")]


def run_console(text):
    for step in re.split(r"^\$ ", text.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        command, _, expected = step.partition("\n")
        status = re.search(r"# exit (\d)$", command)
        done = subprocess.run(command, shell=True, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        assert done.returncode == (int(status[1]) if status else 0), f"$ {command}\n{done.stdout}"
        assert doctest.OutputChecker().check_output(expected, done.stdout, LOOSELY), f"$ {command}\n{done.stdout}"


@pytest.mark.parametrize("page", [page for page in PAGES if runnable(page)], ids=lambda page: page.name)
def test_examples_run_as_shown(page, tmp_path, monkeypatch):
    launcher = write(tmp_path / ".bin/rulebook", f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m rulebook "$@"\n')
    launcher.chmod(0o755)
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.setenv("PATH", f"{launcher.parent}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "__main__"}
    for language, path, text in runnable(page):
        if path:
            (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / path).write_text(text, encoding="utf-8")
        elif language == "console":
            run_console(text)
        else:
            example = doctest.DocTestParser().get_doctest(text, names, page.name, str(page), 0)
            assert not doctest.DocTestRunner(optionflags=LOOSELY).run(example, clear_globs=False).failed
            names = example.globs


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = FENCE.sub("", page.read_text(encoding="utf-8"))
    targets = re.findall(r"\]\((?!https?:)([^)#\s]+)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []

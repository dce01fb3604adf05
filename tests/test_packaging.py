"""The package, built and installed as a user would, runs away from the checkout."""

import os
import shutil
import subprocess
import sys

import pytest

from support import ROOT

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation"]


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The working tree as a git repository of its own, so that changes not yet committed count."""
    if not shutil.which("git"):
        pytest.skip("git is not installed")
    copy = tmp_path_factory.mktemp("repository")
    for name in ("interpreter", "rules", "grammar", "schemas"):
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(ROOT / name, copy)
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for command in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Test"]):
        subprocess.run(["git", *command], cwd=copy, check=True)
    return copy


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_package_answers_and_is_never_written_to(repository, tmp_path, route):
    source = f"git+{repository.as_uri()}"
    if route == "wheel":
        subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, repository], check=True)
        source = next(tmp_path.glob("exchange_rulebook-*.whl"))
    subprocess.run([*PIP, "install", *OFFLINE, "--no-compile", "--target", tmp_path / "site", source], check=True)

    def rulebook(*arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
        command = [tmp_path / "site/bin/rulebook", *arguments]
        return subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)

    assert rulebook("ask", "underlying", "S0J20", "--as-of", "2020-01-06").stdout.startswith("SR3M21")
    refused = rulebook("amend", "460A", "fine_tick", "--effective", "2030-01-02", "--source", "Test")
    assert (refused.returncode, "rulebook init" in refused.stderr) == (2, True)
    assert rulebook("init", "starter", "--starter").returncode == 0
    assert rulebook("test", "starter").returncode == 0
    assert (tmp_path / "site/rulebook/frontends/web/index.html").is_file()

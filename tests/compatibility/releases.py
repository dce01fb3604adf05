"""The releases, and how a test gets one from git history."""

import os
import subprocess
from pathlib import Path

import pytest

from support import ROOT

COMMITS = {"1.0": "89eaebb", "1.1": "13849cc"}
# These frozen folders are firms' books that extend the bundled one. Each stands under the release it was written for.
FIRMS_BOOKS = {"1.0": [], "1.1": ["acme", "every-template"]}
BOOKS_FOLDER = Path(__file__).with_name("books")


def unpack(release, parent):
    """Put a release's code and rules in a new folder under `parent`, and return that folder."""
    command = ["git", "archive", COMMITS[release], "interpreter", "rules", "grammar", "schemas"]
    try:
        archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    except FileNotFoundError:
        _do_without(release, "git is not installed")
    except subprocess.CalledProcessError as error:
        _do_without(release, error.stderr.decode().strip())
    folder = parent / release
    folder.mkdir()
    subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
    return folder


def _do_without(release, cause):
    """A copy with no history may skip the test, but CI must never pass without it."""
    reason = f"release {release} ({COMMITS[release]}) can't be taken from git history: {cause}"
    if os.environ.get("CI") == "true":
        pytest.fail(reason, pytrace=False)
    pytest.skip(reason)

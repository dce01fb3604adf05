"""This module finds the book that a caller names."""

import os

from rulebook.loading.finding.books import extended
from rulebook.loading.finding.sources import read_folder

GIT = "git:"


def is_revision(rules: str) -> bool:
    return rules.startswith(GIT) and not os.path.isdir(rules)


def read_book(rules: str) -> dict[str, bytes]:
    """Return the files of the book at `rules`, which is a folder, git:REVISION or git:REVISION:FOLDER."""
    if not is_revision(rules):
        return extended(read_folder(rules), rules)
    from rulebook.loading.finding.revisions import read_named

    return read_named(rules.removeprefix(GIT))

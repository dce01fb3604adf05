"""This module holds the public calls: a diff and a history, as the JSON that their commands print."""

import os
from datetime import date
from typing import cast

from rulebook.comparing.comparison import Progress, compare
from rulebook.comparing.history.versions import history as history_of
from rulebook.comparing.impact.cases import read_cases
from rulebook.comparing.sides import SideArgument, open_sides
from rulebook.errors import Json, RulebookError, quote
from rulebook.query.book import Book, engine_of
from rulebook.query.opening import load, rules_folder

Folder = str | os.PathLike[str]


def diff(
    old: SideArgument,
    new: SideArgument,
    chapter: str | None = None,
    *,
    as_of: date | str | None = None,
    rules: Folder | None = None,
    cases: Folder | None = None,
    proposed: bool = False,
    progress: Progress | None = None,
) -> Json:
    """Return what `rulebook diff --json` prints. A side is a date of `rules`, a folder, a git revision or a loaded
    book.

    `progress` is called often with the parts done and the parts in all, and may raise to stop the comparison.
    """
    sides = open_sides(old, new, None if rules is None else rules_folder(rules), proposed)
    if cases is not None and not isinstance(cases, str | os.PathLike):
        raise RulebookError("bad_input", f"{quote(cases)} is not the path of a file of cases.")
    rows = None if cases is None else read_cases(os.fspath(cases), [each.book for each in sides], {})
    day = None if as_of is None else engine_of(sides[1].book).day(as_of)
    return cast(Json, compare(*sides, chapter, day, rows, progress).report)


def history(name: str, rules: Folder | Book | None = None) -> Json:
    """Return what `rulebook history --json` prints, of a chapter, a template or a calendar.

    A loaded book has no folder, and so no corrections.
    """
    if isinstance(rules, Book):
        return cast(Json, history_of(rules, name))
    return cast(Json, history_of(load(rules), name, rules_folder(rules)))

"""This module joins the files of a book with those of the book that it extends, and tells them apart."""

import os
import re
from collections.abc import Callable
from typing import TYPE_CHECKING

from rulebook import resources
from rulebook.errors import RulebookError, quote
from rulebook.loading.finding.sources import Sources, read_folder

if TYPE_CHECKING:
    from rulebook.loading.parsing.entries import Entry

BUNDLED, OWN_BOOK = "bundled", "own"
# Asking for proposals is one more file, so that it reaches every cache key, fingerprint and copy of the book.
_PROPOSED = {"(proposed)": b"format: 1\nextends:\nwith_proposed: true\n"}
_FROM_BASE = re.compile(r"\[(.+?)\]/")
_MAY_EXTEND = re.compile(rb"e\0*x\0*t\0*e\0*n\0*d\0*s[\0\s\"']*:")
_DEEPEST = 5


def book_of(file: str) -> str:
    """Return the extended book that a file came from, as in [bundled]/symbols.yaml, or "" for the book's own."""
    found = _FROM_BASE.match(file)
    return found[1] if found else ""


def with_proposed(sources: Sources) -> dict[str, bytes]:
    """Return the same book with its proposed amendments in force."""
    return {**sources, **_PROPOSED}


def in_order(sources: Sources) -> list[str]:
    """An extended book's files come first, so that a clash is reported in the file that the user can change."""
    return sorted(sources, key=lambda path: (not book_of(path), book_of(path) != BUNDLED, path))


def extended(
    own: Sources, folder: str, read: Callable[[str], Sources] = read_folder, depth: int = 0
) -> dict[str, bytes]:
    """Return a folder's files, with those of the book that it extends. `read` gives another folder's files."""
    # A folder of the book's own may be named in brackets too.
    own = {f"./{file}" if book_of(file) else file: content for file, content in own.items()}
    if (entry := _extends(own, folder)) is None:
        return dict(own)
    name = entry.text
    if depth >= _DEEPEST:
        raise _refused(entry, folder, f"Books extend each other in a circle, or over {_DEEPEST} deep.")
    path = resources.RULES if name == BUNDLED else os.path.join(folder, os.path.expanduser(name))
    try:
        files = read_folder(path) if name == BUNDLED else read(path)
    except RulebookError as error:
        raise _refused(entry, folder, f"{error} Write {BUNDLED}, or a folder's path from this book's.") from None
    base = extended(files, path, read, depth + 1)
    inside = os.path.relpath(path, folder).replace(os.sep, "/") + "/"
    kept = {file: content for file, content in own.items() if not file.startswith(inside)}
    return {file if book_of(file) else f"[{name}]/{file}": content for file, content in base.items()} | kept


def _extends(own: Sources, folder: str) -> "Entry | None":
    found: list[Entry] = []
    for path, content in own.items():
        if (b"extends" in content or b"\0" in content) and _MAY_EXTEND.search(content):
            from rulebook.loading.caching.stored_documents import document_of

            entry = document_of(path, content, True).root["extends"]
            if isinstance(entry.value, str):
                found.append(entry)
    # A book kept inside the one that extends it may itself extend a third.
    outer = [
        each for each in found if not any(each.file.startswith(f"{os.path.normpath(other.text)}/") for other in found)
    ]
    if not outer:
        return None
    first = outer[0]
    for other in outer:
        if other.text != first.text:
            raise _refused(other, folder, f"A book extends one other, and {first.where} names {quote(first.text)}.")
    return first


def _refused(entry: "Entry", folder: str, message: str) -> RulebookError:
    problem = entry.problem(message)._replace(file=os.path.join(folder, entry.file))
    return RulebookError("bad_rulebook", str(problem), [problem])

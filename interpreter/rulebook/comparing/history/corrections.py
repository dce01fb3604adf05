"""This module finds what was corrected in place: git's edits of a book's files, other than new amendments."""

import os
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from rulebook.comparing.shapes import Correction
from rulebook.errors import RulebookError
from rulebook.loading.finding.books import book_of
from rulebook.loading.finding.locating import GIT, is_revision
from rulebook.loading.finding.revisions import find_commit, git_output
from rulebook.loading.parsing.decoding import decode
from rulebook.loading.parsing.entries import Entry
from rulebook.loading.parsing.reader import as_yaml
from rulebook.loading.parsing.yaml_reader import Unreadable, read_yaml

_MOST_COMMITS = 200
_SECTIONS = {
    "rules": "",
    "answers": "answer to ",
    "products": "product ",
    "terms": "term ",
    "notes": "note ",
    "inputs": "input ",
    "contents": "contents ",
    "closed": "closed ",
    "open": "open ",
    "early_closes": "early close ",
}
_NO_CONTENT = ("examples", "format", "amendments", "holidays", "session_changes")
_SPACE_AROUND_SIGNS = re.compile(r"\s*([^\w\s])\s*")

# A file's parts are keyed by the effective date of the amendment that holds each, if any, and by name.
Parts = dict[tuple[str, str], object]


def corrections(rules: str, sources: Mapping[str, bytes], files: Sequence[str]) -> list[Correction] | None:
    """Return the corrections, the newest first, or None if git knows none of the files.

    Those of a book that is extended are left out.
    """
    revision, _, folder = rules.removeprefix(GIT).partition(":") if is_revision(rules) else ("HEAD", "", rules)
    if not (commit := find_commit(folder or ".", revision)):
        return None
    found: list[tuple[int, Correction]] = []
    known = False
    for file in (each for each in files if not book_of(each)):
        where = folder or "."
        path = f":(literal){file}" if folder else f":(top,glob)**/{file}"
        edits = list(_edits(where, commit, path))
        known = known or bool(edits)
        for moment, named, old, new in edits:
            found += [(moment, each) for each in _corrected(named, file, _stored(where, old), _stored(where, new))]
        if edits and not is_revision(rules):
            unsaved = _corrected(
                (None, None, "Not committed"), file, _stored(where, edits[0][3]), _parts(sources[file])
            )
            found += [(2**63, each) for each in unsaved]
    return [each for _, each in sorted(found, key=lambda pair: -pair[0])] if known else None


def _edits(folder: str, commit: str, path: str) -> Iterator[tuple[int, tuple[str, str, str], str, str]]:
    """Yield each commit that touched a file, with the names of the file's content before it and after."""
    follow = ["--follow"] if path.startswith(":(literal)") else []
    flags = ["--first-parent", "--diff-merges=first-parent", "--raw", "--no-abbrev", "--no-show-signature", *follow]
    log = git_output(folder, "log", *flags, f"-{_MOST_COMMITS}", "--format=%x00%ct %H %cs %s", commit, "--", path)
    for record in os.fsdecode(log).split("\0")[1:]:
        heading, *lines = record.split("\n")
        moment, name, day, subject = heading.split(" ", 3)
        if line := next((each for each in lines if each.startswith(":")), None):
            _, _, old, new, *_ = line.split()
            yield int(moment), (name, day, subject), old, new


def _corrected(
    commit: tuple[str | None, str | None, str], file: str, old: Parts | None, new: Parts | None
) -> Iterator[Correction]:
    if old is None or new is None:
        return
    amended = {effective for effective, _ in old}
    changes: list[dict[str, str | None]] = []
    for key in new | old:
        effective, name = key
        if old.get(key) == new.get(key) or effective not in amended:
            continue
        if key not in old:
            change = "added"
        elif key not in new:
            change = "removed"
        else:
            change = "changed"
        changes.append({"name": name, "amendment": effective or None, "change": change})
    if changes:
        yield {"commit": commit[0], "date": commit[1], "subject": commit[2], "file": file, "changes": changes}


@lru_cache(maxsize=64)
def _stored(folder: str, name: str) -> Parts | None:
    try:
        return None if not name.strip("0") else _parts(git_output(folder, "cat-file", "blob", name))
    except RulebookError:
        return None


def _parts(content: bytes) -> Parts | None:
    """Return a file's parts, or None if it can't be read."""
    try:
        root = read_yaml("", as_yaml(decode(content), 2), [])
    except Unreadable:
        return None
    found: Parts = {}
    for effective, holder in (("", root), *((each["effective"].text, each) for each in root["amendments"])):
        for key, entry in holder.items():
            if key in _SECTIONS:
                found |= {(effective, _SECTIONS[key] + name): _content(each) for name, each in entry.items()}
            elif key not in _NO_CONTENT:
                found[effective, key] = _content(entry)
    for change in root["session_changes"]:
        found["", f"hours from {change['effective'].text}"] = _content(change)
    for holiday in root["holidays"]:
        # Several entries may have one name, so each is chained to those before it.
        key = f"holiday {holiday['name'].text}"
        found["", key] = [found.get(("", key)), _content(holiday)]
    return found


def _content(entry: Entry) -> object:
    """Return an entry's content without its layout. A lone value is the same as a list of one."""
    if isinstance(entry.value, dict):
        return {key: _content(each) for key, each in entry.items()}
    if not isinstance(entry.value, list):
        return _SPACE_AROUND_SIGNS.sub(r"\1", entry.text)
    items = [_content(each) for each in entry]
    return items[0] if len(items) == 1 else items

"""This module reads a folder of rule files as bytes."""

import os
from collections.abc import Mapping

from rulebook import limits
from rulebook.errors import RulebookError

# Sources map each path within the rules folder, with forward slashes, to the file's content.
Sources = Mapping[str, bytes]


def is_rule_file(path: str) -> bool:
    return path.lower().endswith((".yaml", ".yml")) and not any(part.startswith(".") for part in path.split("/"))


def read_folder(folder: str) -> dict[str, bytes]:
    if not os.path.isdir(folder):
        what = "is a file. Give the folder that holds the rules" if os.path.exists(folder) else "doesn't exist"
        raise RulebookError("bad_rulebook", f"The rules folder '{folder}' {what}.")
    sources: dict[str, bytes] = {}
    try:
        _read_into(sources, folder, "", set())
    except OSError as error:
        raise RulebookError("bad_rulebook", f"Can't read '{error.filename}': {error.strerror}.") from None
    if not sources:
        raise RulebookError("bad_rulebook", f"The folder '{folder}' has no .yaml rule files.")
    return sources


def _read_into(sources: dict[str, bytes], folder: str, prefix: str, visited: set[str]) -> None:
    if (real := os.path.realpath(folder)) in visited:
        return
    visited.add(real)
    for entry in sorted(os.scandir(folder), key=lambda each: each.name):
        if len(sources) + len(visited) > limits.RULE_FILES:
            raise RulebookError("limit", f"A rules folder may hold at most {limits.RULE_FILES:,} files and folders.")
        if entry.is_dir() and not entry.name.startswith("."):
            _read_into(sources, entry.path, f"{prefix}{entry.name}/", visited)
        elif is_rule_file(entry.name):
            if not entry.is_file():
                raise RulebookError("bad_rulebook", f"'{entry.path}' is a broken link or not a regular file.")
            with open(entry.path, "rb") as file:
                # One byte past the limit is enough for the file to be refused later, with the book's other problems.
                sources[prefix + entry.name] = file.read(min(entry.stat().st_size, limits.RULE_FILE_BYTES) + 1)

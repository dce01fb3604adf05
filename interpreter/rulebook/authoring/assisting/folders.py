"""This module finds the book that a file belongs to, and reads it with the unsaved text in place of what is on disk."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from rulebook import limits, resources
from rulebook.authoring.assisting.texts import FileText
from rulebook.errors import RulebookError
from rulebook.loading.finding.books import BUNDLED, book_of, extended
from rulebook.loading.finding.sources import is_rule_file, read_folder
from rulebook.loading.parsing.documents import KINDS


def _top_level(key: str, value: str = "") -> re.Pattern[bytes]:
    """Return a pattern for a top-level key. It reads bytes and not YAML, so that a broken file is still recognized."""
    block, flow = r"^(?:\xef\xbb\xbf)?", r"(?:\A\s*\{|\A\s*\{[\s\S]*?,)\s*"
    return re.compile(rf"""(?:{block}|{flow})["']?(?:{key})["']? *:{value}""".encode(), re.MULTILINE)


_FORMAT = _top_level("format", r""" *["']?\d+\b(?!\.)""")
_KIND = _top_level("|".join(KINDS))
# Every book has one of these two keys, and only once. The file that has it is the book's main file.
_MAIN_FILE_KEY = _top_level("symbols|extends")
_CHAPTER_OR_AMENDMENT = _top_level("chapter|amends")
# 'rulebook init' puts this folder at the top of a book.
_SCHEMAS_FOLDER = ".schemas"


class BookFiles(NamedTuple):
    sources: dict[str, bytes]
    # This maps each source to its path on disk.
    paths: dict[str, str]


def root_of(text: FileText, opened: Mapping[str, FileText]) -> str | None:
    """Return the folder of the file's book, or None if it is no rule file. One that is in no book is its own root."""
    if not is_rule_file(os.path.basename(text.path)) or not _may_be_rules(text.content):
        return None
    folders = []
    for folder in Path(text.path).parents:
        folders.append(folder)
        # A book ignores its hidden folders, so none further up has this file.
        if folder.name.startswith("."):
            break
    for folder in folders:
        if _has_main_file(folder, opened):
            is_subfolder = folder.parent in folders and _holds_main_file_of_parent(folder, opened)
            return str(folder.parent if is_subfolder else folder)
    if not _is_surely_rules(text.content):
        return None
    # The main file may be in a subfolder beside the file's own.
    for folder in folders[:2]:
        for inner in _entries(folder):
            if inner.is_dir() and _has_main_file(inner, opened) and not _stands_alone(inner):
                return str(folder)
    return text.path


def _may_be_rules(content: bytes) -> bool:
    plain = content.replace(b"\0", b"").lstrip(b"\xff\xfe")
    return bool(_FORMAT.search(plain) or _KIND.search(plain))


def _is_surely_rules(content: bytes) -> bool:
    return bool(_FORMAT.search(content) and _KIND.search(content))


def _entries(folder: Path) -> list[Path]:
    try:
        return sorted(each for each in folder.iterdir() if not each.name.startswith(".") and os.access(each, os.R_OK))
    except OSError:
        return []


def _contents(folder: Path, opened: Mapping[str, FileText]) -> Iterator[bytes]:
    """Yield each file's saved and unsaved text, so that a book doesn't fall apart while its key is being retyped."""
    yield from (text.content for path, text in opened.items() if Path(path).parent == folder)
    for path in _entries(folder):
        with suppress(OSError):
            if is_rule_file(path.name) and path.is_file() and path.stat().st_size <= limits.RULE_FILE_BYTES:
                yield FileText.of_file(str(path), path.read_bytes()).content


def _has_main_file(folder: Path, opened: Mapping[str, FileText]) -> bool:
    return any(_MAIN_FILE_KEY.search(each) and _FORMAT.search(each) for each in _contents(folder, opened))


def _holds_main_file_of_parent(folder: Path, opened: Mapping[str, FileText]) -> bool:
    """Say whether the folder above has rule files, and no other main file that they could belong to."""
    if _stands_alone(folder):
        return False
    around = [folder.parent, *(each for each in _entries(folder.parent) if each != folder and each.is_dir())]
    if any(_has_main_file(each, opened) for each in around):
        return False
    return any(_is_surely_rules(content) for each in around for content in _contents(each, opened))


def _stands_alone(folder: Path) -> bool:
    """Say whether a folder that has a main file is plainly a whole book."""
    if (folder / _SCHEMAS_FOLDER).is_dir():
        return True
    try:
        return any(_CHAPTER_OR_AMENDMENT.search(each) for each in read_folder(str(folder)).values())
    except RulebookError:
        return False


def read_files(root: str, opened: Mapping[str, FileText]) -> BookFiles:
    """Return a book's files with those of the books that it extends. YAML of any other kind is left out."""
    if root in opened:
        return BookFiles({os.path.basename(root): opened[root].content}, {os.path.basename(root): root})
    folders_read = []

    def read(folder: str) -> dict[str, bytes]:
        folders_read.append(folder)
        files = read_folder(folder)
        for path, text in opened.items():
            if Path(path).is_relative_to(os.path.abspath(folder)):
                files[Path(path).relative_to(os.path.abspath(folder)).as_posix()] = text.content
        return {file: content for file, content in files.items() if is_rule_file(file) and _may_be_rules(content)}

    def path_of(file: str) -> str:
        if not (book := book_of(file)):
            return os.path.normpath(os.path.join(root, file))
        named = (each for each in folders_read[1:] if each.endswith(os.path.expanduser(book)))
        folder = resources.RULES if book == BUNDLED else next(named)
        return os.path.normpath(os.path.join(folder, file.removeprefix(f"[{book}]/")))

    sources = extended(read(root), root, read)
    paths = {file: path_of(file) for file in sources}
    return BookFiles(sources | {file: opened[path].content for file, path in paths.items() if path in opened}, paths)

"""This module makes an editable rules folder."""

import os
import re
import shutil
from contextlib import ExitStack
from pathlib import Path

from rulebook import resources
from rulebook.authoring.editing import rendering
from rulebook.authoring.editing.editor import Editor
from rulebook.authoring.editing.saving import refuse_unwritable
from rulebook.authoring.layers import own_files
from rulebook.errors import RulebookError
from rulebook.loading.finding.books import BUNDLED, OWN_BOOK
from rulebook.loading.finding.locating import is_revision, read_book
from rulebook.loading.finding.sources import Sources, read_folder
from rulebook.loading.parsing.reader import read_with_tab_width

_HERE = Path(os.path.abspath(__file__)).parent
STARTER = str(_HERE / "starter")
# This maps a path in a new book to the file that is copied there. Hidden paths are never taken for rule files.
_EDITOR_SETTINGS = {
    ".nvim.lua": _HERE / "editor_settings/nvim.lua",
    ".vscode/extensions.json": _HERE / "editor_settings/extensions.json",
    ".vscode/settings.json": _HERE / "editor_settings/settings.json",
}
_SCHEMAS = ".schemas"
_SCHEMA_KEY = "# yaml-language-server: $schema="
_BOOK_HEAD = f"""\
{_SCHEMA_KEY}extends.schema.json
# Put your own chapters, templates and calendars beside this file. 'rulebook amend' adds your amendments.
format: 1
"""
_SCHEMA_LINE = re.compile(rb"(# *yaml-language-server: *\$schema=)\S*?(\w+\.schema\.json)")


def copy_book(folder: str, original: str) -> int:
    """Copy a book's own files into a new or empty folder, and return their number."""
    files = own_files(original) if is_revision(original) else read_folder(original)
    sources = {name: _moved(name, content, original, folder) for name, content in files.items()}
    _create(folder, sources)
    return len(sources)


def extend_book(folder: str, base: str | None) -> None:
    """Start a book that extends the one in a folder, or else the bundled one."""
    if base is not None:
        if is_revision(base):
            raise RulebookError("bad_input", f"A book extends a folder or the bundled rules, and '{base}' is neither.")
        read_book(base)
    keys = {"extends": BUNDLED if base is None else _path_from(folder, base)}
    keys["name"] = os.path.basename(os.path.abspath(folder)).strip() or OWN_BOOK
    _create(folder, {"book.yaml": f"{_BOOK_HEAD}{rendering.block(keys)}\n".encode(errors="replace")})


def settings_in_the_way(folder: str) -> dict[str, str]:
    """Map each editor's settings file that a new book must go without to the user's file that is in its way."""
    found = {}
    for name in _EDITOR_SETTINGS:
        if name == ".nvim.lua":
            # Neovim reads only the first of these that it finds, so ours would switch the user's off.
            rivals = [name, ".nvimrc", ".exrc"]
        elif _is_real_folder(Path(folder, name).parent):
            rivals = [name]
        else:
            rivals = [os.path.dirname(name)]
        if held := [rival for rival in rivals if os.path.lexists(os.path.join(folder, rival))]:
            found[name] = held[0]
    return found


def schema_line(folder: str, file: str, kind: str) -> str:
    """Return the comment that names a new file's schema for an editor, if the folder has that schema."""
    schema = f"{_SCHEMAS}/{kind}.schema.json"
    return f"{_SCHEMA_KEY}{_way_up(file)}{schema}\n" if os.path.isfile(os.path.join(folder, schema)) else ""


def _way_up(file: str) -> str:
    return "../" * file.count("/") or "./"


def _path_from(folder: str, base: str) -> str:
    path = os.path.relpath(os.path.realpath(base), os.path.realpath(folder)).replace(os.sep, "/")
    if set(path.split("/")) <= {".", ".."}:
        raise RulebookError(
            "bad_input", f"'{folder}' lies within '{base}', which it extends. Name a folder outside it."
        )
    return path


def _moved(name: str, content: bytes, original: str, folder: str) -> bytes:
    """Return a file's content for its new folder. A path under `extends` must still lead to the same book."""
    if b"extends" not in content.replace(b"\0", b""):
        return content
    document, tab_width = read_with_tab_width(name, content)
    base = document.root["extends"]
    if not isinstance(base.value, str) or base.text == BUNDLED:
        return content
    if is_revision(original):
        raise RulebookError("bad_input", f"'{original}' extends {base.text}. Check it out, and copy the folder.")
    if not base.text.startswith(".."):
        return content
    editor = Editor(content, document.root.plain(), tab_width)
    editor.set(("extends",), _path_from(folder, os.path.join(original, base.text)))
    return editor.saved.content()


def _create(folder: str, sources: Sources) -> None:
    """Write the rule files, with the schemas and settings that editors read."""
    refuse_unwritable(folder)
    try:
        _refuse_occupied(folder)
        _write_all(Path(os.path.realpath(folder)), _with_schemas(sources) | _editor_settings(folder))
    except OSError as error:
        raise RulebookError("bad_input", f"Can't make '{folder}': {error.strerror}. Nothing was written.") from None


def _refuse_occupied(folder: str) -> None:
    if not folder:
        raise RulebookError("bad_input", "Name the folder to make.")
    if not os.path.lexists(folder):
        return
    if not os.path.isdir(folder):
        raise RulebookError("bad_input", f"'{folder}' exists and is not a folder. Name a new or empty folder.")
    # Hidden entries, such as a new repository's .git, are not in the way.
    if held := sorted(name for name in os.listdir(folder) if name == _SCHEMAS or not name.startswith(".")):
        raise RulebookError("bad_input", f"'{folder}' already holds '{held[0]}'. Name a new or empty folder.")


def _with_schemas(sources: Sources) -> dict[str, bytes]:
    files = {f"{_SCHEMAS}/{path.name}": path.read_bytes() for path in Path(resources.SCHEMAS).glob("*.schema.json")}
    for name, content in sources.items():
        files[name] = _SCHEMA_LINE.sub(rf"\1{_way_up(name)}{_SCHEMAS}/\2".encode(), content, count=1)
    return files


def _editor_settings(folder: str) -> dict[str, bytes]:
    left_out = settings_in_the_way(folder)
    return {name: original.read_bytes() for name, original in _EDITOR_SETTINGS.items() if name not in left_out}


def _is_real_folder(path: Path) -> bool:
    """Return whether a path is a folder and no link, since a link may lead to settings that other projects share."""
    return path.is_dir() and not path.is_symlink()


def _write_all(folder: Path, files: Sources) -> None:
    """Write out of sight, and then move into place. A failure takes back every step."""
    nearest = next(each for each in (folder, *folder.parents) if each.exists())
    staging = nearest / f".rulebook-{os.urandom(6).hex()}.tmp"
    try:
        for name, content in files.items():
            path = staging / folder.relative_to(nearest) / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        with ExitStack() as undo:
            _move_entries(staging, nearest, undo)
            undo.pop_all()
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _move_entries(staged: Path, destination: Path, undo: ExitStack) -> None:
    for entry in sorted(staged.iterdir()):
        target = destination / entry.name
        if entry.name == ".vscode" and _is_real_folder(target):
            _move_entries(entry, target, undo)
        elif os.path.lexists(target):
            raise RulebookError("bad_input", f"'{target}' appeared meanwhile. Nothing was written.")
        else:
            undo.callback(entry.rename(target).rename, entry)

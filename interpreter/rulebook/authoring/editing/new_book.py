"""Makes an editable rules folder."""

import os
import re
import shutil
from contextlib import ExitStack
from pathlib import Path

from rulebook import resources
from rulebook.authoring.editing.saving import refuse_installed
from rulebook.errors import RulebookError
from rulebook.loading.sources import Sources, read_folder

STARTER = os.path.join(os.path.dirname(os.path.abspath(__file__)), "starter")
_SCHEMAS = ".schemas"
_SCHEMA_LINE = re.compile(rb"(# *yaml-language-server: *\$schema=)\S*?(\w+\.schema\.json)")


def create_book(folder: str, original: str) -> int:
    """Copy a book into a new or empty folder, with the schemas that editors read. Returns the number of rule files."""
    refuse_installed(folder)
    sources = read_folder(original)
    try:
        _refuse_occupied(folder)
        _write_all(Path(os.path.realpath(folder)), _with_schemas(sources))
    except OSError as error:
        raise RulebookError("bad_input", f"Can't make '{folder}': {error.strerror}. Nothing was written.") from None
    return len(sources)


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
        way_up = "../" * name.count("/") or "./"
        files[name] = _SCHEMA_LINE.sub(rf"\1{way_up}{_SCHEMAS}/\2".encode(), content, count=1)
    return files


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
            for entry in sorted(staging.iterdir()):
                if os.path.lexists(target := nearest / entry.name):
                    raise RulebookError("bad_input", f"'{target}' appeared meanwhile. Nothing was written.")
                undo.callback(entry.rename(target).rename, entry)
            undo.pop_all()
    finally:
        shutil.rmtree(staging, ignore_errors=True)

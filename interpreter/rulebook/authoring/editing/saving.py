"""This module writes a user's rule file without losing anyone's work."""

import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from rulebook import resources
from rulebook.atomic import replacing
from rulebook.errors import RulebookError
from rulebook.loading.finding.locating import is_revision


def refuse_unwritable(rules: str) -> None:
    if is_revision(rules):
        raise RulebookError("bad_input", f"'{rules}' is a git revision, which can't be changed. Give a folder.")
    refuse_installed(rules)


def refuse_installed(path: str) -> None:
    """Refuse a path in any installed copy of the package, since an upgrade would wipe out the edit."""
    real = Path(os.path.realpath(path))
    in_this_one = resources.INSTALLED and real.is_relative_to(os.path.realpath(resources.PACKAGE))
    if in_this_one or "/rulebook/_data/rules/" in f"{real.as_posix()}/":
        advice = "Make a book of your own with 'rulebook init DIR --extends', and then give --rules DIR."
        raise RulebookError("bad_input", f"'{path}' is part of the installed package, which is never edited. {advice}")


def save(path: str, old: bytes, new: bytes) -> None:
    """Replace the file whole, provided that it still holds `old`."""
    refuse_installed(path)
    try:
        if not (os.stat(path).st_mode & stat.S_IWUSR and os.access(path, os.W_OK)):
            raise RulebookError("bad_input", f"'{path}' is read-only, so it was left as it is.")
        with _one_writer(path), replacing(path) as file:
            file.write(new)
            file.flush()
            # The slow step comes first, so that the comparison is the last thing before the swap.
            os.fsync(file.fileno())
            if Path(path).read_bytes() != old:
                message = f"'{path}' was changed by someone else meanwhile, so it was left as it is. Try again."
                raise RulebookError("bad_input", message)
    except OSError as error:
        raise RulebookError("bad_input", f"Can't write '{path}': {error.strerror}. It was left as it is.") from None


def create(path: str, content: bytes) -> None:
    refuse_installed(path)
    try:
        os.makedirs(os.path.dirname(path), exist_ok=True)
        with _one_writer(path), replacing(path) as file:
            file.write(content)
            if os.path.lexists(path):
                raise RulebookError("bad_input", f"'{path}' appeared meanwhile, so it was left as it is. Try again.")
    except OSError as error:
        raise RulebookError("bad_input", f"Can't write '{path}': {error.strerror}. Nothing was changed.") from None


@contextmanager
def _one_writer(path: str) -> Iterator[None]:
    """Keep two commands from both passing the comparison, where the system can lock a folder."""
    if sys.platform == "win32":
        yield
    else:
        import fcntl

        folder = os.open(os.path.dirname(os.path.realpath(path)), os.O_RDONLY)
        try:
            with suppress(OSError):
                fcntl.flock(folder, fcntl.LOCK_EX)
            yield
        finally:
            os.close(folder)

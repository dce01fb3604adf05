"""This module opens the destination of a command's output, and tells its format from its name."""

import os
import sys
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import IO

from rulebook.atomic import replacing
from rulebook.errors import RulebookError, quote


@contextmanager
def writing(path: str | None) -> Iterator[IO[bytes]]:
    """Open standard output, or a file that appears whole or not at all."""
    if path is None or path == "-":
        yield sys.stdout.buffer
    elif os.path.exists(path) and not os.path.isfile(path):
        # A pipe or a device is written to, not replaced.
        with open(path, "wb") as stream:
            yield stream
    elif not path or not os.access(os.path.dirname(os.path.realpath(path)), os.W_OK):
        raise RulebookError("bad_input", f"Can't write '{path}': its folder is missing or read-only.")
    else:
        with replacing(path) as file:
            yield file


def format_of(path: str | None, formats: Mapping[str, str], flag: str) -> str | None:
    """Return the format that a file's suffix stands for. A file is never given a suffix that belies its content."""
    suffix = os.path.splitext(path or "")[1].lower()
    if suffix not in ("", ".txt", *formats):
        message = f"{quote(suffix)} names no format that can be written. Use {', '.join(formats)}, or pass {flag}."
        raise RulebookError("bad_input", message)
    return formats.get(suffix)

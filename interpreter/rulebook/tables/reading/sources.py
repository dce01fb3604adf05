"""The first stage of reading turns a path, bytes or a stream into bytes that can be read more than once."""

import io
import os
import stat
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import IO, Any

from rulebook.atomic import NO_ROOM
from rulebook.errors import RulebookError, quote
from rulebook.tables.extras import require
from rulebook.tables.reading import limits

Source = str | os.PathLike[str] | bytes | IO[bytes]

_BLOCK_BYTES = 16_384
_SPOOL_MEMORY_BYTES = 4_000_000


def read_file(path: str | os.PathLike[str]) -> bytes:
    """Return the whole of a regular file or a pipe, or a folder of Parquet files as one file."""
    name = os.fspath(path)
    with reporting_os_errors(name), _open_path(name, limits.FILE_BYTES) as file:
        content = file.read(limits.FILE_BYTES + 1)
    check_size(content, name)
    return content


def rest_of(stream: IO[Any], name: str) -> object:
    """Return what is left of an open file. The file is put back where it was, if it can be, for the next question."""
    start = None
    with suppress(OSError, ValueError, AttributeError):
        start = stream.tell()
    try:
        with reporting_os_errors(name):
            held = part = stream.read(limits.FILE_BYTES + 1)
            # A pipe or a socket may give less than was asked for.
            while part and len(held) <= limits.FILE_BYTES:
                part = stream.read(limits.FILE_BYTES + 1 - len(held))
                held += part
    except UnicodeError:
        message = f"{name} is not text in the encoding that it was opened with. Open it as bytes, with 'rb'."
        raise RulebookError("bad_input", message) from None
    except RulebookError:
        raise
    except Exception as error:  # The file is closed, or is damaged under some wrapper that unpacks it.
        raise RulebookError("bad_input", f"{name} can't be read: {str(error).rstrip('.')}.") from error
    if start is not None:
        with suppress(OSError, ValueError, AttributeError):
            stream.seek(start)
    return b"" if held is None else held


def check_size(content: bytes, name: str) -> None:
    if len(content) > limits.FILE_BYTES:
        raise RulebookError("limit", f"{name} is larger than the limit of {limits.FILE_BYTES:,} bytes for a table.")


def open_seekable(source: Source, name: str, cleanup: ExitStack) -> IO[bytes]:
    """Return a file whose data starts at position 0. A caller's stream is left open."""
    if isinstance(source, bytes):
        return io.BytesIO(source)
    with reporting_os_errors(name):
        if isinstance(source, str | os.PathLike):
            source = cleanup.enter_context(_open_path(os.fspath(source)))
        if source.seekable() and source.tell() == 0:
            return source
        copy = cleanup.enter_context(open_spool())
        while block := source.read(_BLOCK_BYTES):
            copy.write(block)
        return copy


def unpacked(file: IO[bytes], name: str, most_bytes: int | None, cleanup: ExitStack) -> IO[bytes]:
    """Return a gzip file's content."""
    import gzip

    allowed = most_bytes or max(limits.UNPACKED_BYTES, file.seek(0, os.SEEK_END) * limits.EXPANSION)
    file.seek(0)
    copy = cleanup.enter_context(open_spool())
    with reporting_damage(name, "gzip file"), gzip.GzipFile(fileobj=file, mode="rb") as packed:
        while block := packed.read(_SPOOL_MEMORY_BYTES // 4):
            if copy.tell() + len(block) > allowed:
                raise too_large_unpacked(name, allowed)
            copy.write(block)
    return copy


def too_large_unpacked(name: str, allowed: int) -> RulebookError:
    return RulebookError("limit", f"{name} unpacks to more than the limit of {allowed:,} bytes.")


def fraction_read(file: IO[bytes]) -> float:
    return file.tell() / max(1, file.seek(0, os.SEEK_END))


def open_spool() -> IO[bytes]:
    """Return a temporary file that stays in memory while it is small."""
    from tempfile import SpooledTemporaryFile

    return SpooledTemporaryFile(_SPOOL_MEMORY_BYTES)


def blocks(file: IO[bytes], name: str) -> Iterator[bytes]:
    """Yield the file from its start.

    Each iterator keeps its own position, so a scan can run in the middle of a read.
    """
    position = 0
    with reporting_os_errors(name):
        while True:
            file.seek(position)
            if not (block := file.read(_BLOCK_BYTES)):
                return
            position += len(block)
            yield block


@contextmanager
def reporting_damage(name: str, what: str) -> Iterator[None]:
    """Report any exception as damage to the file, since a format's library may raise any kind for a damaged one."""
    try:
        yield
    except Exception as error:
        if isinstance(error, RulebookError) or getattr(error, "errno", None) in NO_ROOM:
            raise
        message = f"{name} is not a readable {what} ({quote(error)}). Save it again, or as CSV."
        raise RulebookError("bad_input", message) from error


@contextmanager
def reporting_os_errors(name: str) -> Iterator[None]:
    try:
        yield
    except FileNotFoundError:
        raise RulebookError("bad_input", f"There is no file {name!r}.") from None
    except OSError as error:
        if error.errno in NO_ROOM:
            raise RulebookError("bad_input", f"{name} can't be copied to a temporary file: the disk is full.") from None
        raise RulebookError("bad_input", f"{name} can't be read: {(error.strerror or str(error)).lower()}.") from None


def _open_path(path: str, most_bytes: int | None = None) -> IO[bytes]:
    """`most_bytes` bounds what a folder may unpack to."""
    try:
        mode = os.stat(path).st_mode
    except ValueError:  # The path has a NUL or a lone surrogate, which no file name has.
        raise FileNotFoundError from None
    if stat.S_ISDIR(mode):
        return _joined(path, most_bytes)
    if not stat.S_ISREG(mode) and not stat.S_ISFIFO(mode):
        raise RulebookError("bad_input", f"{path} is not a regular file or a pipe.")
    return open(path, "rb")


def _joined(folder: str, most_bytes: int | None) -> IO[bytes]:
    """Return a folder of Parquet files as one temporary file."""
    from rulebook.tables.reading.folders import parquet_parts

    parts = parquet_parts(folder)
    require("pyarrow.parquet", f"{folder} is a folder of Parquet files, and reading it")
    from rulebook.tables.reading.joining import join_parts

    with ExitStack() as on_failure:
        copy = on_failure.enter_context(open_spool())
        join_parts(parts, folder, copy, most_bytes)
        on_failure.pop_all()
    copy.seek(0)
    return copy

"""A file of the disk cache has named parts, each with a checksum, so that one can be read without the rest.

The first line has the key and a checksum of the second, which lists each part's name, size and checksum. The parts
follow.
"""

import json
import os
import weakref
import zlib
from collections.abc import Iterator, Mapping
from typing import BinaryIO

# Threads and forked processes can share an open file only by reading at a given place. Windows has no call for that,
# and would not let an open file be replaced or pruned.
CAN_BE_SHARED = hasattr(os, "pread")

_LONGEST_HEADER = 200
_LONGEST_LISTING = 20_000_000


def _header(key: str, listing: bytes) -> bytes:
    return b"%s %d\n" % (key.encode(), zlib.crc32(listing))


def write_parts(file: BinaryIO, key: str, parts: Mapping[str, bytes]) -> None:
    listing = json.dumps([[name, len(part), zlib.crc32(part)] for name, part in parts.items()]).encode() + b"\n"
    file.writelines([_header(key, listing), listing, *parts.values()])


class CacheFile:
    """A cache file stays open, so it can still be read after another process has replaced or pruned it.

    Damage raises ValueError.
    """

    def __init__(self, path: str, key: str) -> None:
        # This is a bare descriptor, because a file object warns if it is still open when the program ends.
        self._descriptor = os.open(path, os.O_RDONLY | getattr(os, "O_BINARY", 0))
        self._close = weakref.finalize(self, os.close, self._descriptor)
        # Other functions that run at exit may still ask questions.
        self._close.atexit = False
        with open(self._descriptor, "rb", closefd=False) as file:
            header, listing = file.readline(_LONGEST_HEADER), file.readline(_LONGEST_LISTING)
        if header != _header(key, listing):
            raise ValueError("The list of parts is damaged.")
        self._places: dict[str, tuple[int, int, int]] = {}
        self.size = len(header) + len(listing)
        for name, size, checksum in json.loads(listing):
            self._places[name] = self.size, size, checksum
            self.size += size
        if self.size != os.fstat(self._descriptor).st_size:
            raise ValueError("The file is not as long as its parts.")

    def __iter__(self) -> Iterator[str]:
        return iter(self._places)

    def read(self, name: str) -> bytes:
        start, size, checksum = self._places[name]
        if CAN_BE_SHARED:
            part = os.pread(self._descriptor, size, start)
        else:
            os.lseek(self._descriptor, start, os.SEEK_SET)
            part = os.read(self._descriptor, size)
        if len(part) != size or zlib.crc32(part) != checksum:
            raise ValueError(f"The part {name} is damaged.")
        return part

    def read_all(self) -> dict[str, bytes]:
        """Return every part, and close the file."""
        try:
            return {name: self.read(name) for name in self}
        finally:
            self._close()

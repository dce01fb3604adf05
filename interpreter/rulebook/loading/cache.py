"""The cache on disk. It holds data alone, keyed by content and by the engine, and any fault in it is a miss."""

import os
import zlib
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from hashlib import sha256

from rulebook import resources
from rulebook.atomic import replacing

_MOST_FILES = 2_000
_MOST_BYTES = 200_000_000
_SUFFIX = ".rulebook"


def _folder() -> str | None:
    if os.environ.get("RULEBOOK_NO_CACHE"):
        return None
    if chosen := os.environ.get("RULEBOOK_CACHE_DIR"):
        return chosen
    from platformdirs import user_cache_dir

    return user_cache_dir("rulebook", appauthor=False)


@cache
def _engine() -> bytes:
    """A digest of all that shapes a program, since a checkout's code changes while its version stands still."""
    digest = sha256(resources.VERSION.encode())
    paths = [resources.GRAMMAR, os.path.join(resources.PACKAGE, "limits.py")]
    for top in (
        os.path.join(resources.PACKAGE, "language"),
        os.path.join(resources.PACKAGE, "loading"),
        resources.SCHEMAS,
    ):
        for folder, folders, names in os.walk(top):
            folders[:] = sorted(set(folders) - {"__pycache__"})
            paths += [os.path.join(folder, name) for name in sorted(names) if name.endswith((".py", ".json"))]
    for path in paths:
        with open(path, "rb") as file:
            digest.update(file.read())
    return digest.digest()


def key_of(pieces: Iterable[bytes]) -> str:
    digest = sha256(_engine())
    for piece in pieces:
        digest.update(b"%d:" % len(piece))
        digest.update(piece)
    return digest.hexdigest()


def _seal(key: str, body: bytes) -> bytes:
    return b"%s %d %d" % (key.encode(), len(body), zlib.crc32(body))


def fetch(key: str) -> dict[str, bytes] | None:
    if (folder := _folder()) is None:
        return None
    try:
        with open(os.path.join(folder, key + _SUFFIX), "rb") as file:
            seal, body = file.readline(200).rstrip(), file.read(min(os.fstat(file.fileno()).st_size, _MOST_BYTES))
        if seal != _seal(key, body):
            return None
        lines = body.split(b"\n")
        return {name.decode(): part for name, part in zip(lines[::2], lines[1::2], strict=True)}
    except (OSError, ValueError):
        return None


def store(key: str, parts: Mapping[str, bytes]) -> None:
    """Keep named parts, none of which has a line break."""
    if (folder := _folder()) is None:
        return
    body = b"\n".join(line for name, part in parts.items() for line in (name.encode(), part))
    with suppress(OSError, ValueError):
        os.makedirs(folder, mode=0o700, exist_ok=True)
        with replacing(os.path.join(folder, key + _SUFFIX), durable=False) as file:
            file.write(_seal(key, body) + b"\n" + body)


def prune() -> None:
    """Drop the oldest entries once the cache is past its bounds."""
    if (folder := _folder()) is None:
        return
    with suppress(OSError, ValueError):
        entries = [entry for entry in os.scandir(folder) if entry.name.endswith(_SUFFIX)]
        size = 0
        for count, entry in enumerate(sorted(entries, key=lambda each: -each.stat().st_mtime)):
            size += entry.stat().st_size
            if count >= _MOST_FILES or size > _MOST_BYTES:
                os.unlink(entry.path)

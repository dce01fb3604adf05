"""The disk cache holds data alone, keyed by content and by the engine. Any fault in it counts as a miss."""

import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from hashlib import sha256
from weakref import WeakValueDictionary

from rulebook import resources
from rulebook.atomic import replacing
from rulebook.loading.caching.cache_file import CAN_BE_SHARED, CacheFile, write_parts

_MOST_FILES = 2_000
_MOST_BYTES = 200_000_000
# An entry this small is not worth holding a file open for.
_READ_WHOLE_BYTES = 1_000_000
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
    """Return a digest of the code that shapes a program, since a checkout changes while its version does not."""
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


class _PartsOnDemand(Mapping[str, bytes]):
    """Each part of this entry is read when first wanted. If one proves damaged, `remake` gives them all."""

    def __init__(self, file: CacheFile, remake: Callable[[], Mapping[str, bytes]]) -> None:
        self._file, self._remake = file, remake
        self._parts: dict[str, bytes | None] = dict.fromkeys(file)

    def __getitem__(self, name: str) -> bytes:
        if (part := self._parts[name]) is None:
            try:
                part = self._parts[name] = self._file.read(name)
            except (OSError, ValueError):
                remade = self._remake()
                self._parts.update(remade)
                part = remade[name]
        return part

    def __contains__(self, name: object) -> bool:
        return name in self._parts

    def __iter__(self) -> Iterator[str]:
        return iter(self._parts)

    def __len__(self) -> int:
        return len(self._parts)


# Open entries are shared by path, so that a program which loads the same book many times has one file open.
_in_use: WeakValueDictionary[str, _PartsOnDemand] = WeakValueDictionary()


def _mark_used(path: str) -> None:
    """Pruning goes by the time of a file, and must spare the entries that are still read."""
    with suppress(OSError):
        os.utime(path)


def fetch(key: str) -> dict[str, bytes] | None:
    if (folder := _folder()) is None:
        return None
    path = os.path.join(folder, key + _SUFFIX)
    _mark_used(path)
    try:
        return CacheFile(path, key).read_all()
    except (OSError, ValueError):
        return None


def fetch_on_demand(key: str, remake: Callable[[], Mapping[str, bytes]]) -> Mapping[str, bytes] | None:
    """Fetch an entry whose parts are read only when wanted. `remake` makes the same parts without this entry."""
    if (folder := _folder()) is None:
        return None
    path = os.path.join(folder, key + _SUFFIX)
    _mark_used(path)
    if shared := _in_use.get(path):
        return shared
    try:
        file = CacheFile(path, key)
        if file.size <= _READ_WHOLE_BYTES or not CAN_BE_SHARED:
            return file.read_all()
    except (OSError, ValueError):
        return None
    return _in_use.setdefault(path, _PartsOnDemand(file, remake))


def store(key: str, parts: Mapping[str, bytes]) -> None:
    if (folder := _folder()) is None:
        return
    with suppress(OSError, ValueError):
        os.makedirs(folder, mode=0o700, exist_ok=True)
        with replacing(os.path.join(folder, key + _SUFFIX), durable=False) as file:
            write_parts(file, key, parts)


def prune() -> None:
    """Drop the entries that were used least recently, once the cache is past its bounds."""
    if (folder := _folder()) is None:
        return
    with suppress(OSError, ValueError):
        entries = [entry for entry in os.scandir(folder) if entry.name.endswith(_SUFFIX)]
        size = 0
        for count, entry in enumerate(sorted(entries, key=lambda each: -each.stat().st_mtime)):
            size += entry.stat().st_size
            if count >= _MOST_FILES or size > _MOST_BYTES:
                os.unlink(entry.path)

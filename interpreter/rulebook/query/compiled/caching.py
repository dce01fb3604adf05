"""This module bounds a cache that is a plain dict, and pauses the garbage collector for work that only accumulates."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from rulebook import limits

_K = TypeVar("_K")
_V = TypeVar("_V")


def keep(cache: dict[_K, _V], key: _K, value: _V, capacity: int = limits.CACHE_ENTRIES) -> _V:
    """Put a value in a bounded cache. A full one starts again, which costs less than tracking what was used."""
    if len(cache) >= capacity:
        cache.clear()
    cache[key] = value
    return value


@contextmanager
def collections_paused() -> Iterator[None]:
    """Pause the garbage collector for work that keeps all that it makes, where the search for cycles is wasted."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()

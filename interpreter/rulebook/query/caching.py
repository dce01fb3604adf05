"""A bounded cache in a plain dict."""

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

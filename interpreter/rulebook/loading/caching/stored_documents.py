"""This module parses a rule file only if its document is neither in memory nor in the disk cache."""

from functools import lru_cache

from rulebook.loading.caching import cache
from rulebook.loading.parsing.documents import Document


@lru_cache(maxsize=256)
def document_of(path: str, content: bytes, keep: bool) -> Document:
    key = cache.key_of([content])
    if parts := cache.fetch(key):
        return Document.restore(path, parts["document"])
    from rulebook.loading.parsing.reader import read_document

    document = read_document(path, content)
    if keep and not document.problems:
        cache.store(key, {"document": document.dump()})
    return document

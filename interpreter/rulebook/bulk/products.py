"""This module finds the products that a user names: one by its symbol, or all of a chapter's by its number."""

from collections.abc import Iterable

from rulebook.errors import RulebookError, quote
from rulebook.query.compiled.chapters import Chapter
from rulebook.query.compiled.library import Library


def products_named(library: Library, texts: str | Iterable[str], question: str) -> list[tuple[Chapter, str]]:
    """Return each product once, in the order given. Their chapters must answer the question."""
    if not isinstance(texts, Iterable):
        raise RulebookError("bad_input", f"Give products or chapters as texts, and not {quote(texts)}.")
    named = [texts] if isinstance(texts, str) else texts
    return list(dict.fromkeys(product for text in named for product in _products(library, str(text), question)))


def _products(library: Library, text: str, question: str) -> list[tuple[Chapter, str]]:
    numbers = {number.upper(): number for number in library.index["chapters"]}
    if number := numbers.get(text.strip().upper()):
        chapter = library.chapter(number)
        codes = [code for version in chapter.versions for code in version.products]
    else:
        symbol = library.symbol(text)
        number, code, _ = symbol.candidates[0]
        chapter, codes = library.chapter(number), [code]
        if symbol.year is not None or symbol.spread or symbol.nth is not None:
            product = library.contract(number, code, None)
            raise RulebookError("bad_input", f"{quote(text)} names a month. Give the product alone: '{product}'.")
    if question not in chapter.questions:
        raise RulebookError("unknown_question", f"Chapter {number} doesn't answer '{question}' for {quote(text)}.")
    return [(chapter, code) for code in codes]

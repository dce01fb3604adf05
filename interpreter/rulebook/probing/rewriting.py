"""This module makes copies of a book whose rules are rewritten as they are first read."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache

from rulebook.language.checking.module import CheckedRule
from rulebook.loading.output.program import Program, stored_rule
from rulebook.loading.output.shapes import StoredRule
from rulebook.query.book import Book, engine_of
from rulebook.query.engine import Engine

# An edit takes a rule's chapter, the place of its version and its name, and then the rule itself.
Edit = Callable[[tuple[str, int, str], CheckedRule], CheckedRule]


class _Rules(Mapping[str, StoredRule]):
    def __init__(self, stored: Mapping[str, StoredRule], edit: Callable[[str, CheckedRule], CheckedRule]) -> None:
        self._stored = stored
        self._edited = cache(lambda name: edit(name, stored_rule(stored[name])))

    def __getitem__(self, name: str) -> StoredRule:
        return self._edited(name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._stored)

    def __len__(self) -> int:
        return len(self._stored)


class _Edited(Program):
    def __init__(self, program: Program, edit: Edit) -> None:
        super().__init__(program.parts)

        def rules(number: str, version: int) -> _Rules:
            return _Rules(program.rules(number, version), lambda name, rule: edit((number, version, name), rule))

        self._rules = cache(rules)

    def rules(self, number: str, version: int) -> Mapping[str, StoredRule]:
        return self._rules(number, version)


def edited(book: Book, edit: Edit) -> Book:
    library, sources = engine_of(book).library, engine_of(book).sources
    return Book(Engine(_Edited(library.program, edit), sources, library.rules_as_of, library.opens_paths))

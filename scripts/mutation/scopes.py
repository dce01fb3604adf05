"""The part of a rulebook that one file can affect, with what that part needs. A mutant loads faster in it."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from rulebook.authoring.checks.checked_book import CheckedBook
from rulebook.language.syntax.tree import CalendarRead, MakeContract
from rulebook.loading.finding.sources import Sources
from rulebook.loading.loader import sound_build
from rulebook.query.book import Book
from rulebook.query.opening import open_sources


class Scope(NamedTuple):
    sources: Sources
    book: Book
    # The chapters whose answers the file can change.
    reached: list[str]


def _closure(start: Iterable[str], links: dict[str, set[str]]) -> list[str]:
    found = list(start)
    for each in found:
        found += sorted(links[each] - set(found))
    return found


class Scopes:
    def __init__(self, sources: Sources) -> None:
        self.sources = sources
        self.build = build = sound_build(sources, keep=False)
        subject = CheckedBook(build, sources)
        includes = {name: set(each.root["includes"].texts) for name, each in build.calendars.items()}
        self._reads: dict[str, set[str]] = {}
        self._files: dict[str, set[str]] = {}
        for number, versions in subject.by_chapter.items():
            self._reads[number] = {made.chapter for version in versions for made in version.find(MakeContract)}
            calendars = _closure({read.name for version in versions for read in version.find(CalendarRead)}, includes)
            documents = [*build.chapters[number].files, *(build.calendars[name] for name in calendars)]
            self._files[number] = {document.file for document in documents}
        self.of = lru_cache(maxsize=4)(self._scope)

    def _scope(self, file: str) -> Scope:
        chapters = self.build.chapters
        readers = {number: {other for other in chapters if number in self._reads[other]} for number in chapters}
        reached = _closure((number for number in chapters if file in self._files[number]), readers)
        needless = {chapters[number].document.file for number in chapters.keys() - _closure(reached, self._reads)}
        sources: Sources = {path: content for path, content in self.sources.items() if path not in needless}
        return Scope(sources, open_sources(sources, keep=False), reached)

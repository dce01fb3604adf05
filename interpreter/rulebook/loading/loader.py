"""Rule files to a program, doing only the work that no cache has done already."""

import os
from functools import lru_cache
from typing import TYPE_CHECKING

from rulebook.errors import Problem, RulebookError
from rulebook.loading import cache
from rulebook.loading.program import Program
from rulebook.loading.sources import Sources

if TYPE_CHECKING:
    from rulebook.loading.build import Build
    from rulebook.loading.documents import Document

_PROBLEMS_SHOWN = 100


def load_program(sources: Sources, folder: str = "", keep: bool = True) -> Program:
    """The checked program. `folder` is where messages say the files are; `keep` stores the work on disk."""
    key = cache.key_of(piece for path in sorted(sources) for piece in (os.fsencode(path), sources[path]))
    if parts := cache.fetch(key):
        return Program(parts)
    program = sound_build(sources, folder, keep).program()
    if keep:
        cache.store(key, program.parts)
        cache.prune()
    return program


def build_sources(sources: Sources, keep: bool = True) -> "Build":
    """The files put together, with or without problems."""
    from rulebook.loading.build import Build

    return Build([_document(path, sources[path], keep) for path in sorted(sources)])


def sound_build(sources: Sources, folder: str = "", keep: bool = True) -> "Build":
    """The files put together, or an error that lists all their problems."""
    build = build_sources(sources, keep)
    if not build.problems:
        return build
    problems = presented(build.problems, sources, folder)
    code = "limit" if any(problem.code == "limit" for problem in problems) else "bad_rulebook"
    heading = f"The rules have {len(problems)} problem{'s' * (len(problems) > 1)}."
    if len(problems) > _PROBLEMS_SHOWN:
        heading += f" These are the first {_PROBLEMS_SHOWN}."
    raise RulebookError(code, "\n\n".join([heading, *map(str, problems[:_PROBLEMS_SHOWN])]), problems)


def presented(problems: list[Problem], sources: Sources, folder: str) -> list[Problem]:
    """Each problem once, in the order of the files, with its line of text and the path that the user knows."""
    from rulebook.loading.decoding import decode

    lines = {file: decode(sources.get(file, b"")).split("\n") for file in {problem.file for problem in problems}}
    shown = []
    for problem in sorted(set(problems)):
        line = "".join(lines[problem.file][problem.line - 1 : problem.line]).rstrip()
        printable = line if line.isprintable() else "".join(each if each.isprintable() else " " for each in line)
        shown.append(problem._replace(file=os.path.join(folder, problem.file), source_line=printable))
    return shown


@lru_cache(maxsize=256)
def _document(path: str, content: bytes, keep: bool) -> "Document":
    from rulebook.loading.documents import Document

    key = cache.key_of([content])
    if parts := cache.fetch(key):
        return Document.restore(path, parts["document"])
    from rulebook.loading.reader import read_document

    document = read_document(path, content)
    if keep and not document.problems:
        cache.store(key, {"document": document.dump()})
    return document

"""This module turns rule files into a program, and does only the work that no cache has done already."""

import os
from collections.abc import Mapping
from typing import TYPE_CHECKING

from rulebook.errors import Problem, RulebookError, plural
from rulebook.loading.caching import cache
from rulebook.loading.finding.books import book_of, in_order
from rulebook.loading.finding.sources import Sources
from rulebook.loading.output.program import Program, is_part_of

if TYPE_CHECKING:
    from rulebook.loading.linking.build import Build
    from rulebook.loading.parsing.documents import Document

_PROBLEMS_SHOWN = 100
# This part of a chapter's cache entry lists the keys of the chapters that it was checked against.
_READS = "reads"


def load_program(sources: Sources, folder: str = "", keep: bool = True) -> Program:
    """Return the checked program. `folder` is where messages say the files are. `keep` stores the work on disk."""
    # The key has every byte of every file, since a quick edit may leave a file's size and time as they were.
    key = cache.key_of(piece for path in sorted(sources) for piece in _path_and_content(path, sources))
    # A damaged part may come to light much later, and must then be made from these same bytes.
    as_loaded = dict(sources)

    def make() -> Mapping[str, bytes]:
        parts = _rebuilt(as_loaded, folder, keep).parts
        if keep:
            cache.store(key, parts)
            cache.prune()
        return parts

    return Program(cache.fetch_on_demand(key, make) or make())


def _rebuilt(sources: Sources, folder: str, keep: bool) -> Program:
    """Build the program. A chapter is checked again only if it, one that it reads, or a shared file changed."""
    from rulebook.loading.linking.build import Build
    from rulebook.loading.merging.hiding import rename_hidden

    documents, hidden = rename_hidden(_documents(sources, keep))
    pieces = [piece for each in documents if each.kind != "chapter" for piece in _path_and_content(each.file, sources)]
    # A name in one chapter's file may rename something that the other chapters read.
    pieces += [f"{each.theirs.kind} {each.theirs.name} {each.new_name}".encode() for each in hidden]
    shared = cache.key_of(pieces)
    keys = {
        each.name: cache.key_of([shared.encode(), *_path_and_content(each.file, sources)])
        for each in documents
        if each.kind == "chapter"
    }
    current = {key.encode() for key in keys.values()}
    reused = {}
    for number, key in keys.items():
        parts = cache.fetch(key)
        if parts and _READS in parts and current.issuperset(parts.pop(_READS).split()):
            reused[number] = parts
    build = _without_problems(Build(documents, reused), sources, folder)
    fresh = build.program().parts
    if keep:
        for number in keys.keys() - reused.keys():
            own = {name: part for name, part in fresh.items() if is_part_of(name, number)}
            keys_read = " ".join(keys[each] for each in build.reached_from(number))
            cache.store(keys[number], own | {_READS: keys_read.encode()})
    return Program({**fresh, **{name: part for parts in reused.values() for name, part in parts.items()}})


def _path_and_content(path: str, sources: Sources) -> tuple[bytes, bytes]:
    return os.fsencode(path), sources[path]


def _documents(sources: Sources, keep: bool) -> list["Document"]:
    from rulebook.loading.caching.stored_documents import document_of

    return [document_of(path, sources[path], keep) for path in in_order(sources)]


def build_sources(sources: Sources, keep: bool = True) -> "Build":
    """Put the files together, whether or not they have problems."""
    from rulebook.loading.linking.build import Build

    return Build(_documents(sources, keep))


def sound_build(sources: Sources, folder: str = "", keep: bool = True) -> "Build":
    """Put the files together, or raise an error that lists all their problems."""
    return _without_problems(build_sources(sources, keep), sources, folder)


def lazy_build(sources: Sources, program: Program) -> "Build":
    """Put a loaded program's files together again. They are valid, so a rule is checked only when it is read."""
    from rulebook.loading.linking.build import Build

    return Build(_documents(sources, keep=True), program.index["chapters"])


def _without_problems(build: "Build", sources: Sources, folder: str) -> "Build":
    if not build.problems:
        return build
    problems = presented(build.problems, sources, folder)
    code = "limit" if any(problem.code == "limit" for problem in problems) else "bad_rulebook"
    heading = f"The rules have {len(problems)} {plural('problem', len(problems))}."
    if len(problems) > _PROBLEMS_SHOWN:
        heading += f" These are the first {_PROBLEMS_SHOWN}."
    raise RulebookError(code, "\n\n".join([heading, *map(str, problems[:_PROBLEMS_SHOWN])]), problems)


def presented(problems: list[Problem], sources: Sources, folder: str) -> list[Problem]:
    """Return each problem once, in order, with its line of text and the path that the user knows."""
    from rulebook.loading.parsing.decoding import decode

    lines = {file: decode(sources.get(file, b"")).split("\n") for file in {problem.file for problem in problems}}
    shown = []
    for problem in sorted(set(problems)):
        line = "".join(lines[problem.file][problem.line - 1 : problem.line]).rstrip()
        printable = line if line.isprintable() else "".join(each if each.isprintable() else " " for each in line)
        path = problem.file if book_of(problem.file) else os.path.join(folder, problem.file)
        shown.append(problem._replace(file=path, source_line=printable))
    return shown

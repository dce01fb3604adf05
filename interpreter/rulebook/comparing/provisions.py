"""A book taken apart into provisions: the pieces that can be added, removed or changed one by one."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache, cached_property, lru_cache
from typing import Any, NamedTuple

from rulebook.errors import Json
from rulebook.language.syntax.tree import Node, meaning
from rulebook.loading.chapters import Chapter
from rulebook.loading.documents import Document
from rulebook.loading.entries import Entry
from rulebook.loading.loader import sound_build
from rulebook.loading.program import answer_rule
from rulebook.loading.written import Written
from rulebook.probing.examples import Asked, examples_in
from rulebook.query.book import Book, engine_of
from rulebook.wording import entries
from rulebook.wording.numbering import Numbering, cited_parts, in_order

# What a change may affect, from the weightiest down.
ASPECTS = ("value", "citation", "note", "wording")
_PROSE = ("summary", "title", "source", "name")
_HEADER = ("exchange", "title", "kind", "time_zone", "notation")
_FILING = ("effective", "source", "confirmed_through", "summary", "note")
_DECLARATIONS = {"questions": "question", "inputs": "input", "units": "unit"}
_CALENDAR_PARTS = ("holidays", "closed", "open", "format", "calendar")


class Provision(NamedTuple):
    kind: str
    name: str
    lines: list[str]
    # For each of ASPECTS, the content down to that aspect, in a form to compare.
    aspects: tuple[Any, ...]
    entry: Entry
    summary: str = ""
    cites: tuple[str, ...] = ()
    numbers: tuple[str, ...] = ()
    parts: Mapping[str, Any] = {}
    template: str | None = None


Provisions = dict[tuple[str, str], Provision]


def _keyed(provisions: Iterator[Provision]) -> Provisions:
    return {(each.kind, each.name): each for each in provisions}


def _without(tree: Node, *kinds: str) -> Node:
    if tree.kind in kinds:
        return _without(tree.children[-1], *kinds)
    return tree._replace(children=[_without(child, *kinds) for child in tree.children])


def _filled(tree: Node, cite: Callable[[str], str]) -> Node:
    value = cite(tree.value) if tree.kind == "cite" else tree.value
    return tree._replace(value=value, children=[_filled(child, cite) for child in tree.children])


def _rule(kind: str, name: str, written: Written, cite: Callable[[str], str]) -> Provision:
    entry, tree = written.entry, _filled(written.tree, cite)
    takes = [(parameter, each.text) for parameter, each in entry["takes"].items()]
    summary = entry["summary"].text
    value, cited = meaning(_without(tree, "cite", "note")), meaning(_without(tree, "note"))
    aspects = ([takes, value], cited, meaning(_without(tree, "cite")), summary)
    cites = tuple(in_order(map(cite, entry["cite"].texts)))
    return Provision(kind, name, entries.rule_lines(entry, cite), aspects, entry, summary, cites, (), cited_parts(tree))


def _bare(content: Any, dropped: tuple[str, ...]) -> Any:
    if isinstance(content, dict):
        kept = (key for key, each in content.items() if key not in dropped or isinstance(each, dict))
        return {key: _bare(content[key], dropped) for key in kept}
    return content


def _data(kind: str, name: str, entry: Entry, content: Any, lines: list[str] | None = None) -> Provision:
    """`content` is the entry's part of its document's meaning."""
    aspects = (_bare(content, (*_PROSE, "cite", "note")), _bare(content, (*_PROSE, "note")), _bare(content, _PROSE))
    return Provision(kind, name, entries.data_lines(entry) if lines is None else lines, (*aspects, content), entry)


def _prose(kind: str, name: str, entry: Entry, aspect: str, lines: list[str]) -> Provision:
    return Provision(kind, name, lines, tuple(lines if each == aspect else None for each in ASPECTS), entry)


def _picked(entry: Entry, keys: tuple[str, ...]) -> list[str]:
    return [line for key in keys if key in entry for line in entries.keyed_lines(key, entry[key])]


class Anatomy:
    """Everything that the tools which compare versions read from a book's files."""

    def __init__(self, book: Book) -> None:
        self.build = sound_build(engine_of(book).sources, keep=False)
        self.provisions = cache(self._provisions)
        self._meaning = cache(lambda file: next(each for each in self.build.documents if each.file == file).meaning())

    @cached_property
    def examples(self) -> dict[tuple[str, str], list[Asked]]:
        found: dict[tuple[str, str], list[Asked]] = {}
        for example in examples_in(self.build.documents):
            found.setdefault((example.chapter, example.text("question")), []).append(example.asked)
        return found

    def digests(self, number: str) -> tuple[str, ...]:
        """Of the files that a chapter is made from."""
        chapter = self.build.chapters.get(number)
        return tuple(each.digest for each in chapter.layers) if chapter else ()

    def _provisions(self, number: str, place: int | None) -> Provisions:
        """Those of one version of a chapter, with its templates and amendments applied."""
        return {} if place is None else _keyed(self._of_version(self.build.chapters[number], place))

    def _of_version(self, chapter: Chapter, place: int) -> Iterator[Provision]:
        version, root = chapter.versions[place], chapter.root
        checked = self.build.checkers[chapter.number][place].results
        numbering = Numbering({name: each.rule.tree for name, each in checked.items() if each})
        templates = {layer.file: layer.name for layer in chapter.layers if layer.kind == "template"}
        for kind, held in (("rule", version.rules), ("answer", version.answers)):
            for name, written in held.items():
                numbers = tuple(numbering.of(name if kind == "rule" else answer_rule(name)))
                template = templates.get(written.entry.file)
                yield _rule(kind, name, written, chapter.cite)._replace(numbers=numbers, template=template)
        for name, entry in chapter.terms.items():
            term = _data("term", name, entry, entry.plain())
            yield term._replace(numbers=tuple(numbering.of(name)), template=templates.get(entry.file))
        for code, given in version.products.items():
            yield _product(code, given, {name: numbering.of(name) for name in chapter.terms})
        for name, entry in chapter.notes.items():
            note = _prose("note", name, entry, "note", _picked(entry, ("text", "kind")))
            yield note._replace(template=templates.get(entry.file))
        for number, entry in root["contents"].items():
            yield _prose("contents", number, entry, "wording", entries.data_lines(entry))._replace(numbers=(number,))
        header = {key: value for key, value in self._meaning(root.file).items() if key in _HEADER}
        yield _data("chapter", chapter.number, root, header, _picked(root, _HEADER))
        yield _prose("version", "", version.entry, "citation", _picked(version.entry, _FILING))

    @cached_property
    def shared(self) -> dict[str, Provisions]:
        """What stands outside the chapters, by owner: calendar/NAME, question/NAME, template/NAME and so on."""
        found: dict[str, Provisions] = {}
        for document in self.build.documents:
            root, content = document.root, self._meaning(document.file)
            if document.kind == "calendar":
                found[f"calendar/{document.name}"] = _keyed(_calendar(document, content))
            elif document.kind == "template":
                found[f"template/{document.name}"] = _keyed(_template(document, content))
            elif document.kind == "symbols":
                conventions = root["symbols"].items()
                found["symbols"] = _keyed(_data("symbols", k, each, content["symbols"][k]) for k, each in conventions)
            elif document.kind == "questions":
                for section, kind in _DECLARATIONS.items():
                    for name, entry in root[section].items():
                        found[f"{kind}/{name}"] = {(kind, name): _data(kind, name, entry, content[section][name])}
        return found

    def with_dependencies(self, owners: set[str]) -> set[str]:
        """With the calendars that these include, and the units that they name."""
        pending = sorted(owners)
        for owner in pending:
            kind, _, name = owner.partition("/")
            named = []
            if kind == "calendar" and name in self.build.calendars:
                named = [f"calendar/{each}" for each in self.build.calendars[name].root["includes"].texts]
            elif kind in ("question", "input") and owner in self.shared:
                named = [f"unit/{each}" for each in _units(self.shared[owner][kind, name].entry)]
            pending += [each for each in named if each not in pending]
        return set(pending)


def _units(entry: Entry) -> Iterator[str]:
    for key, each in entry.items():
        yield from [each.text] if key == "unit" and isinstance(each.value, str) else _units(each)


def _product(code: str, given: Mapping[str, Entry], numbers: Mapping[str, list[str]]) -> Provision:
    lines = {key: entries.keyed_lines(key, given[key]) for key in sorted(given, key=lambda key: (key != "name", key))}
    parts: dict[str, list[Any]] = {}
    for term in numbers:
        for number in numbers[term]:
            parts.setdefault(number, []).append(lines.get(term))
    terms = {key: each for key, each in lines.items() if key != "name"}
    text = [line for each in lines.values() for line in each]
    return Provision("product", code, text, (terms, None, None, lines), given["name"], parts=parts)


def _calendar(document: Document, content: Json) -> Iterator[Provision]:
    root, name = document.root, document.name
    header = {key: value for key, value in content.items() if key not in _CALENDAR_PARTS}
    yield _data("calendar", name, root, header, entries.data_lines(root, _CALENDAR_PARTS))
    taken: list[str] = []
    for holiday, meant in zip(root["holidays"], content.get("holidays", ()), strict=True):
        taken.append(title := holiday["name"].text)
        repeat = f" ({taken.count(title)})" if taken.count(title) > 1 else ""
        yield _data("calendar", f"{name}: {title}{repeat}", holiday, meant, entries.data_lines(holiday, ["name"]))
    for state in ("closed", "open"):
        for day, reason in root[state].items():
            aspects = (state, None, None, reason.text)
            yield Provision("calendar", f"{name}: {day}", [f"{state}: {reason.text}"], aspects, reason)


def _template(document: Document, content: Json) -> Iterator[Provision]:
    root, name = document.root, document.name
    own = [_prose("template", name, root, "wording", _picked(root, ("title", "uses", "needs")))]
    for section, kind in (("rules", "rule"), ("answers", "answer")):
        own += [_rule(kind, key, Written(each, document.tree(each)), str) for key, each in root[section].items()]
    own += [_data("term", key, each, content["terms"][key]) for key, each in root["terms"].items()]
    own += [_prose("note", key, each, "note", _picked(each, ("text", "kind"))) for key, each in root["notes"].items()]
    return (each._replace(template=name, parts={}) for each in own)


anatomy = lru_cache(maxsize=4)(Anatomy)

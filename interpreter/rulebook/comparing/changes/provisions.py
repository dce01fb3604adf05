"""This module divides a book into provisions, the parts that can be added, removed or changed one by one."""

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache, cached_property, lru_cache, partial
from typing import Any, NamedTuple

from rulebook.comparing.changes import entries
from rulebook.comparing.changes.filings import amendments_in
from rulebook.comparing.changes.numbering import Numbering, cited_parts
from rulebook.errors import Json
from rulebook.language.checking.types import Type
from rulebook.language.syntax.tree import Cite, Node, Noted, NumberLiteral, RestsOn, meaning
from rulebook.loading.linking.inputs import laid_over
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.merging.written import Written
from rulebook.loading.output.program import answer_rule, stored_rule
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry
from rulebook.loading.parsing.paragraphs import WORDED
from rulebook.probing.examples import Asked, examples_in
from rulebook.query.book import Book, engine_of
from rulebook.query.opening import build_of
from rulebook.wording.chapter import vocabulary_of
from rulebook.wording.definitions import definition
from rulebook.wording.nodes import without
from rulebook.wording.numbering import in_order
from rulebook.wording.paragraph_rules import ParagraphRules, paragraph_rules
from rulebook.wording.text import Origin, Passage, flat_lines

# A change may affect these aspects, of which the first matters most.
ASPECTS = ("value", "citation", "note", "wording")
_PROSE = ("summary", "title", "source", "name")
_HEADER = ("exchange", "title", "kind", "time_zone", "notation", "prefix", "note")
# A template may set these too.
_SETTINGS = ("currency", "strikes")
_FILING = (
    "effective",
    "began_after",
    "proposed",
    "source",
    "confirmed_from",
    "confirmed_through",
    "summary",
    "note",
    "chapters",
)
_LAST_ZEROS = re.compile(r"(?<=\d)(\.\d*?)0+(?![\d.])")
_DECLARATIONS = {"questions": "question", "inputs": "input", "units": "unit"}
_CALENDAR_PARTS = (
    "holidays",
    "closed",
    "open",
    "early_closes",
    "session_changes",
    "format",
    "calendar",
    "amends",
    "extends",
    "examples",
)


class Provision(NamedTuple):
    kind: str
    name: str
    lines: list[str]
    # Each of ASPECTS has an item here, which is the content down to that aspect, in a form to compare.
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


def _without_last_zeros(tree: Node) -> Node:
    """Drop the zeros that end each figure, since they are only wording."""
    if isinstance(tree, NumberLiteral):
        return NumberLiteral(tree.place, _LAST_ZEROS.sub(r"\1", tree.text))
    return tree.map_children(_without_last_zeros)


def _with_cites_filled(tree: Node, cite: Callable[[str], str]) -> Node:
    """Fill in the rule numbers that a template's citations leave open."""
    if isinstance(tree, Cite):
        return Cite(tree.place, cite(tree.number), _with_cites_filled(tree.body, cite))
    return tree.with_children([_with_cites_filled(child, cite) for child in tree.children])


def _rule(kind: str, name: str, written: Written, cite: Callable[[str], str]) -> Provision:
    entry, tree = written.entry, _with_cites_filled(written.tree, cite)
    takes = [(parameter, each.text) for parameter, each in written.takes.items()]
    summary = entry["summary"].text
    trimmed = _without_last_zeros(tree)
    value = meaning(without(trimmed, Cite, RestsOn, Noted))
    cited = meaning(without(trimmed, Noted))
    noted = meaning(without(trimmed, Cite, RestsOn))
    aspects = ([takes, value], cited, noted, [summary, meaning(tree)])
    cites = tuple(in_order(map(cite, entry["cite"].texts)))
    return Provision(kind, name, entries.rule_lines(entry, cite), aspects, entry, summary, cites, (), cited_parts(tree))


def _without_keys(content: Any, dropped: tuple[str, ...]) -> Any:
    """Drop some keys at every depth, unless they hold a mapping, as a field of the same name does."""
    if isinstance(content, dict):
        kept = (key for key, each in content.items() if key not in dropped or isinstance(each, dict))
        return {key: _without_keys(content[key], dropped) for key in kept}
    return content


def _data(kind: str, name: str, entry: Entry, content: Any, lines: list[str] | None = None) -> Provision:
    """Make a provision of plain data. `content` is the entry's part of its document's meaning."""
    aspects = (
        _without_keys(content, (*_PROSE, "cite", "note")),
        _without_keys(content, (*_PROSE, "note")),
        _without_keys(content, _PROSE),
    )
    return Provision(kind, name, entries.data_lines(entry) if lines is None else lines, (*aspects, content), entry)


def _prose(kind: str, name: str, entry: Entry, aspect: str, lines: list[str]) -> Provision:
    return Provision(kind, name, lines, tuple(lines if each == aspect else None for each in ASPECTS), entry)


def _picked(entry: Entry, keys: tuple[str, ...]) -> list[str]:
    return [line for key in keys if key in entry for line in entries.keyed_lines(key, entry[key])]


class BookContents:
    """This class holds everything that the tools which compare versions read from a book's files."""

    def __init__(self, book: Book) -> None:
        self.build = build_of(book)
        library = engine_of(book).library
        self._library, self._program = library, library.program
        headers = (each for number in library.index["chapters"] for each in library.program.chapter(number)["versions"])
        self.has_proposals_in_force = any(each["proposed"] for each in headers)
        self.own_book = library.index["book"]
        self._vocabulary = cache(partial(vocabulary_of, self.build))
        self._rules: dict[tuple[str, int], Provision] = {}
        self.provisions = cache(self._provisions)

    @cached_property
    def examples(self) -> dict[tuple[str, str], list[Asked]]:
        found: dict[tuple[str, str], list[Asked]] = {}
        for example in examples_in(self.build.documents):
            found.setdefault((example.chapter, example.text("question")), []).append(example.asked)
        return found

    def digests(self, number: str) -> tuple[str, ...]:
        """Return the digests of the files that a chapter is made from."""
        chapter = self.build.chapters.get(number)
        return tuple(each.digest for each in chapter.files) if chapter else ()

    def paragraphs(self, number: str, place: int) -> ParagraphRules:
        return paragraph_rules(self.build, self._library, number, place)

    def words(self, number: str, place: int, provision: Provision) -> list[str]:
        """Word a provision as `rulebook read` does. Only this one rule is worded, since a whole chapter takes long."""
        if provision.kind == "statement":
            return [self.paragraphs(number, place).statements[provision.name].text]
        if provision.kind not in ("rule", "answer"):
            return provision.lines
        vocabulary, name = self._vocabulary(number, place), provision.name
        if provision.kind == "answer":
            name, label = answer_rule(name), f"answer to “{vocabulary.spelling.label(name)}”"
        else:
            label = vocabulary.wording(name)
        blocks = tuple(definition(vocabulary, name, label))
        origin = Origin(provision.entry.file, provision.entry.key_place[0], "", "", "")
        return flat_lines(Passage(name, provision.kind, label, provision.summary, blocks, provision.cites, origin))

    def signature(self, number: str, place: int | None, name: str) -> tuple[Type, ...] | None:
        """Return the types of a rule's parameters and then of its value, or None if the version has no such rule."""
        if place is None:
            return None
        checker = self.build.checkers(number)[place]
        if name not in checker.module.definitions:
            return None
        checked = checker.result(name)
        return checked and (*checker.module.definitions[name].parameters.values(), checked.type)

    def filings(self, number: str) -> Provisions:
        """Return a provision for each filing of a chapter, so that a new amendment shows as an addition."""
        chapter, found = self.build.chapters.get(number), Provisions()
        if not chapter:
            return found
        amendments = [(each.entry, each.template) for each in amendments_in(chapter)]
        for entry, template in [(chapter.root["version"], ""), *amendments]:
            name, lines = entry["effective"].text, _picked(entry, _FILING)
            while ("version", name) in found:
                name += "+"
            # What a proposal would change is in no version.
            content = [lines, entries.data_lines(entry) if entry["proposed"].is_true else None]
            found["version", name] = Provision(
                "version", name, lines, (None, content, None, None), entry, template=template or None
            )
        return found

    def _provisions(self, number: str, place: int | None) -> Provisions:
        """Return the provisions of one version of a chapter, with its templates and amendments applied."""
        return {} if place is None else _keyed(self._of_version(self.build.chapters[number], place))

    def _of_version(self, chapter: MergedChapter, place: int) -> Iterator[Provision]:
        version, root = chapter.versions[place], chapter.root
        checked = self._program.rules(chapter.number, place)
        numbering = Numbering({name: stored_rule(each).tree for name, each in checked.items()})
        templates = {layer.file: layer.name for layer in chapter.layers if layer.kind == "template"}
        templates |= {each.entry.file: each.template for each in amendments_in(chapter) if each.template}
        for kind, held in (("rule", version.rules), ("answer", version.answers)):
            for name, written in held.items():
                numbers = tuple(numbering.of(name if kind == "rule" else answer_rule(name)))
                template = templates.get(written.entry.file)
                # Most rules stand unchanged through many versions.
                key = chapter.number, id(written)
                if key not in self._rules:
                    self._rules[key] = _rule(kind, name, written, chapter.cite)
                yield self._rules[key]._replace(numbers=numbers, template=template)
        for number, entry, words in (each for each in version.paragraphs.values() if each.words):
            aspects = (None, None, None, {key: meaning(tree) for key, tree in words.items()})
            lines = [f"{key}: {entry[key].text}" for key in WORDED if key in words]
            statement = Provision("statement", number, lines, aspects, entry, numbers=(number,))
            yield statement._replace(template=templates.get(entry.file))
        for name, entry in chapter.terms.items():
            term = _data("term", name, entry, entry.plain())
            yield term._replace(numbers=tuple(numbering.of(name)), template=templates.get(entry.file))
        for code, given in version.products.items():
            yield _product(code, given, {name: numbering.of(name) for name in chapter.terms})
        for name, entry in chapter.notes.items():
            note = _prose("note", name, entry, "note", _picked(entry, ("text", "kind")))
            yield note._replace(template=templates.get(entry.file))
        for file in chapter.files:
            for number, entry in file.root["contents"].items():
                contents = _prose("contents", chapter.cite(number), entry, "wording", entries.data_lines(entry))
                yield contents._replace(numbers=(contents.name,), template=templates.get(entry.file))
            for name, entry in _inputs_in_force(file, chapter, place).items():
                own = _data("input", f"{name} ({file.name})", entry, entry.plain())
                yield own._replace(template=templates.get(entry.file))
        header = {name: sorted(root[name].texts) if name == "note" else root[name].plain() for name in _HEADER}
        yield _data("chapter", chapter.number, root, header, _picked(root, _HEADER))
        for name, entry in (chapter.instrument | {key: chapter.setting(key) for key in _SETTINGS}).items():
            if entry:
                yield _data("chapter", name, entry, entry.plain())._replace(template=templates.get(entry.file))

    @cached_property
    def shared(self) -> dict[str, Provisions]:
        """Return the provisions outside the chapters, by owner: calendar/NAME, question/NAME and so on."""
        found: dict[str, Provisions] = {}
        for document in (each for each in self.build.documents if each.kind not in ("chapter", "template")):
            root, content = document.root, document.meaning()
            if document.kind == "calendar" or document.name.startswith("calendar "):
                name = document.name.removeprefix("calendar ")
                found.setdefault(f"calendar/{name}", {}).update(_keyed(_calendar(name, root, content)))
            elif (document.kind, document.name) == ("amends", "symbols"):
                added = (
                    _data("symbols", f"added {key}", root[key], content[key])
                    for key in ("kinds", "vendors")
                    if key in root
                )
                found.setdefault("symbols", {}).update(_keyed(added))
            elif document.kind == "symbols":
                conventions = root["symbols"].items()
                found.setdefault("symbols", {}).update(
                    _keyed(_data("symbols", key, each, content["symbols"][key]) for key, each in conventions)
                )
            elif document.kind == "questions":
                for section, kind in _DECLARATIONS.items():
                    for name, entry in root[section].items():
                        found[f"{kind}/{name}"] = {(kind, name): _data(kind, name, entry, content[section][name])}
        return found

    def templates_unlike(self, other: "BookContents") -> dict[str, Provisions]:
        """Return, by owner, the provisions of each template that the other book lacks or has in another form."""
        theirs = {each.digest for each in other.build.templates.values()}
        own = (each for each in self.build.templates.values() if each.digest not in theirs)
        return {f"template/{each.name}": _keyed(_template(each, each.meaning())) for each in own}

    @cached_property
    def files(self) -> Provisions:
        """Return a provision for each whole file, to show a change of content that no finer provision holds."""
        named = (each for each in self.build.documents if each.name)
        return _keyed(
            _prose("file", f"{each.kind} {each.name}", each.root, "wording", [f"digest {each.digest[:16]}"])
            for each in named
        )

    def with_dependencies(self, owners: set[str]) -> set[str]:
        """Return the owners, with the calendars that they include and the units that they name."""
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


def _inputs_in_force(file: Document, chapter: MergedChapter, place: int) -> dict[str, Entry]:
    """Return what one file says of each input, with its own amendments applied up to a version."""
    inputs = dict(file.root["inputs"].items())
    amendments = (each for version in chapter.versions[: place + 1] for each in version.amendments)
    for amendment in (each for each in amendments if each.document is file):
        for name, entry in amendment.entry["inputs"].items():
            inputs[name] = laid_over(entry, inputs.get(name))
    return inputs


def _units(entry: Entry) -> Iterator[str]:
    for key, each in entry.items():
        if key == "unit" and isinstance(each.value, str):
            yield each.text
        else:
            yield from _units(each)


def _product(code: str, given: Mapping[str, Entry], numbers: Mapping[str, list[str]]) -> Provision:
    lines = {key: entries.keyed_lines(key, given[key]) for key in sorted(given, key=lambda key: (key != "name", key))}
    parts: dict[str, list[Any]] = {}
    for term in numbers:
        for number in numbers[term]:
            parts.setdefault(number, []).append(lines.get(term))
    terms = {key: _LAST_ZEROS.sub(r"\1", " ".join(each)) for key, each in lines.items() if key != "name"}
    text = [line for each in lines.values() for line in each]
    return Provision("product", code, text, (terms, None, None, lines), given["name"], parts=parts)


def _calendar(name: str, root: Entry, content: Json) -> Iterator[Provision]:
    header = {key: value for key, value in content.items() if key not in _CALENDAR_PARTS}
    if header:
        yield _data("calendar", name, root, header, entries.data_lines(root, _CALENDAR_PARTS))
    taken: list[str] = []
    for holiday, meant in zip(root["holidays"], content.get("holidays", ()), strict=True):
        title = holiday["name"].text
        taken.append(title)
        repeat = f" ({taken.count(title)})" if taken.count(title) > 1 else ""
        yield _data("calendar", f"{name}: {title}{repeat}", holiday, meant, entries.data_lines(holiday, ["name"]))
    for state in ("closed", "open"):
        for day, reason in root[state].items():
            aspects = (state, None, None, reason.text)
            yield Provision("calendar", f"{name}: {day}", [f"{state}: {reason.text}"], aspects, reason)
    for day, time in root["early_closes"].items():
        yield _data("calendar", f"{name}: early close on {day}", time, time.plain())
    for change in root["session_changes"]:
        hours = {key: each.plain() for key, each in change.items() if key != "source"}
        provision = _data("calendar", f"{name}: hours from {change['effective'].text}", change, hours)
        yield provision._replace(aspects=(*provision.aspects[:-1], change.plain()))


def _template(document: Document, content: Json) -> Iterator[Provision]:
    root, name = document.root, document.name
    own = [_prose("template", name, root, "wording", _picked(root, ("title", "aliases", "uses", "needs", "assumes")))]
    for section, kind in (("rules", "rule"), ("answers", "answer")):
        own += [_rule(kind, key, Written(each, document.tree(each)), str) for key, each in root[section].items()]
    own += [_data("term", key, each, content["terms"][key]) for key, each in root["terms"].items()]
    own += [_prose("note", key, each, "note", _picked(each, ("text", "kind"))) for key, each in root["notes"].items()]
    return (each._replace(template=name, parts={}) for each in own)


book_contents = lru_cache(maxsize=4)(BookContents)

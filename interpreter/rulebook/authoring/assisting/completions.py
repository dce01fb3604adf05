"""This module lists what may be written at the cursor."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from rulebook.authoring.assisting.cursor import Cursor
from rulebook.authoring.assisting.functions import functions
from rulebook.authoring.assisting.keys import keys_at
from rulebook.authoring.assisting.mentions import NameUse
from rulebook.authoring.assisting.names import NameIndex
from rulebook.authoring.assisting.roles import EXPRESSION
from rulebook.language.checking import names as built_in
from rulebook.language.syntax.tree import Name
from rulebook.loading.output.program import answer_rule
from rulebook.loading.parsing.entries import Entry
from rulebook.loading.parsing.paragraphs import is_paragraph_number

_READ_BY_NAME = ("rule", "term", "need", "input", "calendar")


class Completion(NamedTuple):
    name: str
    kind: str
    detail: str = ""
    doc: str = ""
    # Only a function, or a rule with `takes`, has parameters.
    parameters: tuple[str, ...] = ()


def completions(names: NameIndex, file: str, cursor: Cursor) -> list[Completion]:
    """Return each completion once, the nearest first. The editor picks those that fit what is typed."""
    found: dict[tuple[str, bool], Completion] = {}
    for each in _candidates(names, file, cursor):
        found.setdefault((each.name, bool(each.parameters)), each)
    return list(found.values())


def _candidates(names: NameIndex, file: str, cursor: Cursor) -> Iterator[Completion]:
    mention, role = names.mention_of(file, cursor), cursor.role
    for key, meaning in keys_at(names.document(file).kind, cursor).items():
        yield Completion(key, "key", doc=meaning)
    if role == EXPRESSION:
        if not cursor.is_in_quotes:
            yield from (
                _after_dot(names, mention, cursor) if mention.kind == "member" else _in_scope(names, mention, cursor)
            )
    elif cursor.is_at_key and cursor.keys == ("rules",) and mention.since:
        yield from (each._replace(parameters=()) for each in _defined(names, names.files_near(file), ("rule",)))
    elif cursor.is_at_key and cursor.keys in (("rules",), ("terms",)):
        yield from _unmet_needs(names, file)
    elif cursor.may_be_key and cursor.keys == ("numbering",):
        yield from _unnumbered(names, file)
    elif role == "template" and cursor.keys != ("template",):
        for name, template in sorted(names.build.templates.items()):
            yield Completion(name, role, template.root["title"].text, template.root["assumes"].text)
    elif role == "name":
        yield from _defined(names, names.files_near(file), ("rule", "term"))
    elif role in ("calendar", "note", "question", "input", "term"):
        yield from _defined(names, names.files_near(file), (role,))


def _offered(definition: NameUse) -> Completion:
    assert definition.entry is not None
    entry, takes = definition.entry, definition.entry["takes"].items()
    detail = definition.signature or entry["type"].text or definition.kind
    doc = entry.text if definition.kind == "need" else entry["summary"].text or entry["text"].text
    return Completion(definition.name, definition.kind, detail, doc, tuple(name for name, _ in takes))


def _defined(names: NameIndex, files: list[str], kinds: tuple[str, ...]) -> Iterator[Completion]:
    return (_offered(each) for each in names.defined_in(files) if each.kind in kinds and "." not in each.full_name)


def _within(names: NameIndex, file: str, rule: str) -> Iterator[Completion]:
    """Yield a rule's parameters, and the names under its `let`."""
    for each in names.defined_in(names.files_near(file)):
        if rule and each.rule == rule:
            yield _offered(each)


def _in_scope(names: NameIndex, mention: NameUse, cursor: Cursor) -> Iterator[Completion]:
    looped = [*re.findall(r"\bfor (\w+) in\b", cursor.word.line_text), *(each.variable for each in mention.loops)]
    yield from (Completion(name, "parameter") for name in looped)
    if cursor.keys[0] == "holidays":
        yield Completion("year", "parameter", "integer")
    else:
        yield from _within(names, mention.file, mention.rule)
        yield from _defined(names, _files_in_scope(names, mention.file), _READ_BY_NAME)
        yield from (Completion(name, "constant") for name in (*built_in.CONTEXT, built_in.SESSIONS))
    for name, function in sorted(functions().items()):
        yield Completion(name, "function", function.signatures[0], function.doc, tuple(function.parameters))
    yield from (Completion(name, "constant", kind) for name, kind in built_in.CONSTANTS.items())
    yield from (Completion(name, "keyword") for name in built_in.KEYWORDS)
    if cursor.keys[-1] == "when" and not cursor.typed:
        yield Completion("otherwise", "keyword")


def _files_in_scope(names: NameIndex, file: str) -> list[str]:
    """A template can't rely on a name that only some of its chapters have, unless it `needs` it."""
    document, near = names.document(file), names.files_near(file)
    if document.kind != "template":
        return near
    used = {each.file for each in names.build.files_with(document)}
    return [each for each in near if each in used or names.document(each).kind in ("questions", "calendar")]


def _after_dot(names: NameIndex, mention: NameUse, cursor: Cursor) -> Iterator[Completion]:
    for found in names.versions.receiver_types(mention, in_every_chapter=False):
        if found.kind == "record":
            yield from (Completion(name, "field", str(each)) for name, each in found.fields.items())
        elif found.kind == "contract":
            yield from _defined(names, names.files_after_dot(mention, in_every_chapter=False), ("rule", "term"))
            yield from (Completion(name, "field") for name in (*built_in.ATTRIBUTES, *built_in.LATER_ATTRIBUTES))
    # Only a statement's placeholder may read a name under another's `let`.
    is_placeholder = is_paragraph_number(cursor.keys[1])
    if is_placeholder and isinstance(mention.receiver, Name):
        for rule in (mention.receiver.name, answer_rule(mention.receiver.name)):
            yield from (each for each in _within(names, mention.file, rule) if each.kind == "rule")


def _unmet_needs(names: NameIndex, file: str) -> Iterator[Completion]:
    defined = list(names.defined_in([each.file for each in names.build.files_with(names.document(file))]))
    written = {each.name for each in defined if each.kind in ("rule", "term") and not each.since and not each.rule}
    for each in defined:
        if each.kind == "need" and each.name not in written and each.file != file:
            yield _offered(each)._replace(detail=f"needed by {names.document(each.file).name}")


def _unnumbered(names: NameIndex, file: str) -> Iterator[Completion]:
    """Yield the names in the citations of a file's templates that no `numbering` gives yet."""
    documents = names.build.files_with(names.document(file))
    numbered = {"chapter", *(name for each in documents for name, _ in each.root["numbering"].items())}
    for document in documents:
        for cite in _citations(document.root):
            for name in re.findall(r"<(\w+)>", cite):
                if name not in numbered:
                    yield Completion(name, "key", f"cited by {document.name}")


def _citations(entry: Entry) -> Iterator[str]:
    if isinstance(entry.value, list):
        for item in entry:
            yield from _citations(item)
    elif isinstance(entry.value, dict):
        yield from entry["cite"].texts
        for _, value in entry.items():
            yield from _citations(value)

"""This module finds a book's templates by name, and the layers that a chapter is built from."""

from collections.abc import Mapping
from typing import NamedTuple

from rulebook.errors import Problem, quote, suggest
from rulebook.loading.finding.books import book_of
from rulebook.loading.linking.questions import gather
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry

_DEEPEST = 10


class Layers(NamedTuple):
    # Each template comes after those that it uses, and the chapter comes last.
    documents: list[Document]
    # This is false if a template is missing or broken, which would make each of its rules look undefined.
    are_complete: bool


class Templates:
    def __init__(self, documents: Mapping[str, Document], problems: list[Problem]) -> None:
        self._problems = problems
        names = [(name, each.root["template"]) for name, each in documents.items()]
        names += [(alias.text, alias.key(alias.text)) for each in documents.values() for alias in each.root["aliases"]]
        gather(names, "template", problems)
        self.by_name = {alias: each for each in documents.values() for alias in each.root["aliases"].texts}
        self.by_name |= documents
        self._defaults: dict[str, list[Document]] = {}
        for document in sorted(documents.values(), key=lambda each: not book_of(each.file)):
            if "default_for" not in document.root:
                continue
            if host := self._find(document.root["default_for"]["template"]):
                self._defaults.setdefault(host.name, []).append(document)

    def layers_of(self, chapter: Document) -> Layers:
        """Return the templates that the chapter uses, each followed by the defaults of the chapter's exchange."""
        named: list[Document] = []
        are_complete = self._add(chapter, named, [])
        calendars = [each.root["instrument"]["sessions"].text for each in named]
        sessions = next(filter(None, reversed(calendars)), "")
        layers: list[Document] = []
        for document in named:
            for each in (document, *self._default_for(document, sessions)):
                are_complete &= each.usable
                if all(each is not layer for layer in layers):
                    layers.append(each)
        return Layers(layers, are_complete)

    def _default_for(self, document: Document, sessions: str) -> list[Document]:
        """Return a list of at most one template. A chapter that names no calendar takes the extended book's, if any."""
        defaults = self._defaults.get(document.name, []) if document.kind == "template" else []
        if not sessions:
            return defaults[:1]
        return [each for each in defaults if each.root["default_for"]["sessions"].text == sessions][:1]

    def _find(self, name: Entry) -> Document | None:
        if (template := self.by_name.get(name.text)) is None:
            advice = suggest(name.text, self.by_name)
            self._problems.append(name.problem(f"There is no template called {quote(name.text)}.", advice))
        return template

    def _add(self, document: Document, layers: list[Document], trail: list[str]) -> bool:
        """Add the document after all the templates that it uses, and return whether those all exist and are usable."""
        are_complete = True
        for used in document.root["uses"]:
            template = self._find(used)
            if template is None or not template.usable:
                are_complete = False
            elif template.name in trail or len(trail) > _DEEPEST:
                message = f"Templates use each other in a circle, or over {_DEEPEST} deep. Remove this."
                self._problems.append(used.problem(message))
            elif all(template is not layer for layer in layers):
                are_complete &= self._add(template, layers, [*trail, template.name])
        layers.append(document)
        return are_complete

"""This module works out what an amendment is of, which chapters it reaches, and the file that it goes in."""

import re
from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from rulebook.errors import RulebookError, quote, suggest
from rulebook.loading.finding.books import book_of
from rulebook.loading.linking.build import Build
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry


class AmendmentHeading(NamedTuple):
    """A heading is what an amendment says of itself."""

    effective: date
    source: str
    summary: str = ""
    began_after: date | None = None
    is_proposed: bool = False
    gives_way: bool = False
    # A template's amendment is for these chapters, or for all if none is given.
    chapters: Sequence[str] = ()


class AmendmentTarget:
    """A target is the chapter or template that is being amended."""

    def __init__(self, build: Build, word: str, heading: AmendmentHeading) -> None:
        self.build = build
        self.document = _named(build, word)
        self.is_template = self.document.kind == "template"
        # The name is written as the key `amends` has it.
        self.name = f"{self.document.kind} {self.document.name}"
        self.title = self.name[0].upper() + self.name[1:]
        self.chapters = self._chapters(heading)
        numbers = [each.number for each in self.chapters] if heading.chapters else []
        self.heading = heading._replace(chapters=numbers)
        # These are the chapter or template itself, and the files that amend it.
        self.documents = [self.document, *build.additions.get(self.name, ())]
        own = [each for each in self.documents if not book_of(each.file)]
        # The amendment goes in this file of the book's own, if there is one yet.
        self.home: Document | None = next((each for each in own if self.existing(each.root)), own[0] if own else None)
        self.file = self.home.file if self.home else self._new_file()

    def existing(self, root: Entry) -> Entry | None:
        """Return this amendment if a file has it already. Proposals of one day are told apart by their sources."""
        heading = self.heading
        for entry in root["amendments"]:
            is_alike = (
                entry["effective"].text == heading.effective.isoformat()
                and entry["proposed"].is_true == heading.is_proposed
                and set(entry["chapters"].texts) == set(heading.chapters)
            )
            if is_alike and (not heading.is_proposed or entry["source"].text == heading.source):
                return entry
        return None

    def place_in(self, chapter: MergedChapter) -> int:
        """Return the index of the version that the amendment starts from. It is 0 if the chapter begins later."""
        return sum(version.effective <= self.heading.effective for version in chapter.versions[1:])

    def _chapters(self, heading: AmendmentHeading) -> list[MergedChapter]:
        if not self.is_template:
            chapter = self.build.chapters[self.document.name]
            if heading.chapters:
                raise RulebookError("bad_input", f"--chapter goes with a template, and this is {self.title}.")
            if heading.effective <= (first := chapter.versions[0].effective):
                message = f"{self.title} begins on {first}, so an amendment must take effect after that."
                if not book_of(self.document.file):
                    message += f" To correct the first version, edit {self.document.file}."
                raise RulebookError("bad_input", message)
            return [chapter]
        users = {
            number.lower(): chapter
            for number, chapter in self.build.chapters.items()
            if any(layer is self.document for layer in chapter.layers)
        }
        if not users:
            raise RulebookError("bad_input", f"No chapter uses the {self.name}, so there is nothing to amend.")
        for number in heading.chapters:
            if number.lower() not in users:
                known = ", ".join(each.number for each in users.values())
                raise RulebookError("bad_input", f"No chapter {quote(number)} uses the {self.name}. These do: {known}.")
        return [users[number] for number in dict.fromkeys(map(str.lower, heading.chapters)) or users]

    def _new_file(self) -> str:
        stem, taken = re.sub(r"[^\w.-]", "-", self.document.name), {each.file.lower() for each in self.build.documents}
        name, count = f"amendments/{stem}.yaml", 1
        while name.lower() in taken:
            count += 1
            name = f"amendments/{stem}-{count}.yaml"
        return name


def _named(build: Build, word: str) -> Document:
    documents = {number: chapter.document for number, chapter in build.chapters.items()}
    templates = build.template_index.by_name
    known = templates | documents | {f"template {name}": each for name, each in templates.items()}
    known |= {f"chapter {number}": each for number, each in documents.items()}
    if found := known.get(word) or {name.lower(): each for name, each in known.items()}.get(word.lower()):
        return found
    advice = suggest(word, [*documents, *build.templates]) or f" The book has: {', '.join(documents) or 'none'}."
    raise RulebookError("bad_input", f"There is no chapter {quote(word)}, nor a template of that name.{advice}")

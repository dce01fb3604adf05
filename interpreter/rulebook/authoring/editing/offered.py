"""This module chooses the statements that an amendment is given to edit, beside the rules whose logic it may change."""

from collections.abc import Collection, Iterator, Mapping

from rulebook.authoring.editing.scope import AmendmentTarget
from rulebook.authoring.editing.selection import Selector, Target, is_within
from rulebook.language.syntax import parser
from rulebook.language.syntax.tree import ExpressionError, Name
from rulebook.loading.parsing.documents import place_key
from rulebook.loading.parsing.entries import Entry
from rulebook.query.compiled.library import Library
from rulebook.wording.paragraph_rules import ParagraphRules, is_fixed, paragraph_rules


class Statements:
    """These are the statements in force on an amendment's date, by the key under which it would write each."""

    def __init__(self, scope: AmendmentTarget, selector: Selector, library: Library) -> None:
        self._scope, self._selector = scope, selector
        self._versions = [
            paragraph_rules(scope.build, library, each.number, scope.place_in(each)) for each in scope.chapters
        ]
        self.entries: dict[str, Entry] = {}
        # An amendment of a template can't reword these paragraphs, since a chapter or another template words them.
        self.worded_elsewhere: dict[str, None] = {}
        self._keys_in_template = {
            (entry.file, place_key(entry)): key
            for document in scope.documents
            for holder in (document.root, *document.root["amendments"])
            for key, entry in holder["paragraphs"].items()
        }

    def has_any_under(self, number: str) -> bool:
        return any(self._under(version, number) for version in self._versions)

    def offer_under(self, number: str) -> None:
        """Offer the statement of a rule number, and those of its sub-paragraphs."""
        for version in self._versions:
            self._offer(version, self._under(version, number))

    def offer_for(self, changes: Mapping[Target, str | None]) -> None:
        """Offer the statements of the paragraphs whose logic these rules are. A figure that is shown needs none."""
        for version in self._versions:
            for target, value in changes.items():
                self._offer(version, list(self._paragraphs_of(version, target, value)))

    def _paragraphs_of(self, version: ParagraphRules, target: Target, value: str | None) -> Iterator[str]:
        if target.section == "products" or version.chapter.number in self._selector.replaced_in.get(target, ()):
            return
        for name in (each.full_name for each in (target, *self._selector.locals_of(target))):
            numbers = version.paragraphs_of(name)
            is_shown = name in version.shown_near(numbers) and is_fixed(version.rules[name])
            if not is_shown or (value is not None and not _is_figure(value)):
                yield from numbers

    def _under(self, version: ParagraphRules, number: str) -> list[str]:
        worded = [each for each, paragraph in version.version.paragraphs.items() if paragraph.words]
        return [each for each in worded if is_within(each, number) or is_within(self._key(version, each), number)]

    def _key(self, version: ParagraphRules, number: str) -> str:
        """Return a paragraph's key, with a template's placeholders kept.

        It is empty if the template doesn't word it.
        """
        if not self._scope.is_template:
            return number
        entry = version.version.paragraphs[number].entry
        return self._keys_in_template.get((entry.file, place_key(entry)), "")

    def _offer(self, version: ParagraphRules, numbers: Collection[str]) -> None:
        for number, paragraph in version.version.paragraphs.items():
            if number not in numbers or not paragraph.words:
                continue
            if key := self._key(version, number):
                self.entries.setdefault(key, paragraph.entry)
            else:
                self.worded_elsewhere[number] = None


def _is_figure(value: str) -> bool:
    """Tell whether an expression reads nothing. One that can't be read is refused when the amendment is checked."""
    try:
        return all(not isinstance(node, Name) for node in parser.parse(value).walk())
    except ExpressionError:
        return True

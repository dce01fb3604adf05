"""This module orders a chapter's amendments, which come from its file, its templates and extending books."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import combinations
from typing import NamedTuple

from rulebook.errors import Problem
from rulebook.loading.finding.books import book_of
from rulebook.loading.linking.specs import value_of
from rulebook.loading.merging.products import products_in
from rulebook.loading.merging.written import Written, names_read
from rulebook.loading.output.shapes import aspect_of
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry


class Amendment(NamedTuple):
    effective: date
    # This is the place, among the chapter's layers, of the template or chapter that is amended.
    layer: int
    entry: Entry
    document: Document
    # This names the template that is amended, or is empty.
    template: str

    @property
    def is_proposed(self) -> bool:
        return self.entry["proposed"].is_true

    @property
    def gives_way(self) -> bool:
        return self.entry["gives_way"].is_true

    def gives_way_to(self, earlier: "Amendment") -> bool:
        """Return whether this amendment leaves alone what an extending book's earlier amendment has changed."""
        is_another_books = earlier.document.kind == "amends" and book_of(earlier.entry.file) != book_of(self.entry.file)
        return self.gives_way and self.document.kind != "amends" and is_another_books and not earlier.gives_way


def effective_date(entry: Entry, problems: list[Problem]) -> date:
    effective: date = value_of(entry["effective"], "date", problems) or date.min
    since, confirmed, after = (
        entry[key] and value_of(entry[key], "date", problems)
        for key in ("confirmed_from", "confirmed_through", "began_after")
    )
    if since and since < effective:
        problems.append(entry["confirmed_from"].problem("This can't be before the effective date."))
    if since and confirmed and confirmed < since:
        problems.append(entry["confirmed_through"].problem("This can't be before 'confirmed_from'."))
    if confirmed and confirmed < (after or effective):
        problems.append(entry["confirmed_through"].problem("This can't be before the effective date."))
    if after and after >= effective > date.min:
        problems.append(entry["began_after"].problem("This must be before the effective date, by which it had begun."))
    return effective


def amendments_of(
    layers: Sequence[Document], additions: Mapping[str, Sequence[Document]], start: date, problems: list[Problem]
) -> list[Amendment]:
    """Return a chapter's amendments by date.

    On one day a template's come before the chapter's, and a book's before those of one that extends it. A file's
    proposals come after what it has adopted.
    """
    found, number = [], layers[-1].name
    for place, layer in enumerate(layers):
        template = layer.name if layer.kind == "template" else ""
        for document in (layer, *additions.get(f"{layer.kind} {layer.name}", ())):
            earliest = date.min if template else start
            latest = earliest
            for entry in sorted(document.root["amendments"], key=lambda each: each["proposed"].is_true):
                amendment = Amendment(effective_date(entry, problems), place, entry, document, template)
                if "chapters" in entry and not template:
                    problems.append(entry["chapters"].key_problem("'chapters' belongs only in a template's amendment."))
                elif "chapters" in entry and number not in entry["chapters"].texts:
                    continue
                before = earliest if amendment.is_proposed else latest
                if date.min < amendment.effective <= before:
                    message = f"This must be later than the version before it, {before}. Keep one a day, oldest first."
                    problems.append(entry["effective"].problem(message))
                if not amendment.is_proposed:
                    latest = amendment.effective
                found.append(amendment)
    return sorted(found, key=lambda each: (each.effective, each.layer))


def clashes(amendments: Sequence[Amendment]) -> Iterator[Problem]:
    """Yield a problem wherever a rival proposal, or an upgrade of the extended book, would undo an amendment."""
    for first, second in combinations((each for each in amendments if each.is_proposed), 2):
        if first.document is second.document and first.effective == second.effective:
            rivals = dict(_written(first.entry))
            for what, entry in (pair for pair in _written(second.entry) if pair[0] in rivals):
                yield entry.key_problem(f"{what} has another proposal for that day, in {rivals[what].where}. Keep one.")
    for own in (each for each in amendments if each.document.kind == "amends"):
        written = dict(_written(own.entry))
        for other in amendments:
            if other is own or other.effective < own.effective or other.layer < own.layer or other.gives_way_to(own):
                continue
            is_same_day = other.effective == own.effective
            if other.document is own.document or (
                book_of(other.entry.file) == book_of(own.entry.file) and not is_same_day
            ):
                continue
            if other.document.kind == "amends" and not book_of(other.entry.file) and book_of(own.entry.file):
                continue
            for what, theirs in _written(other.entry):
                if what not in written:
                    continue
                if is_same_day:
                    is_intended = written[what]["override"].is_true
                    advice = "Remove yours, or add 'override: true' to keep it."
                else:
                    is_intended = own.gives_way
                    advice = "Remove yours, or add 'gives_way: true' to your amendment to let that one take over."
                if not is_intended:
                    yield written[what].key_problem(
                        f"{what} is also amended from {other.effective}, in {theirs.where}. {advice}"
                    )


def helper_clashes(before: Mapping[str, Written], after: Mapping[str, Written]) -> Iterator[Problem]:
    """An amendment that writes a rule and starts to read it has added a helper. Another book may have that name."""
    rewritten = {name.partition(".")[0] for name, each in after.items() if each is not before.get(name)}

    def read(rules: Mapping[str, Written]) -> set[str]:
        return names_read(each for name, each in rules.items() if name.partition(".")[0] in rewritten)

    for name in sorted(rewritten & before.keys() & (read(after) - read(before))):
        own, theirs = after[name].entry, before[name].entry
        if book_of(own.file) != book_of(theirs.file) and not own["override"].is_true:
            advice = "Rename yours, or add 'override: true' to replace that one wherever it is read."
            yield own.key_problem(
                f"This adds a helper '{name}', and there is a rule of that name in {theirs.where}. {advice}"
            )


def _written(amendment: Entry) -> Iterator[tuple[str, Entry]]:
    for section, what in (("rules", "rule"), ("answers", "answer")):
        for name, entry in (*amendment[section].items(), *((each.text, each) for each in amendment["remove"][section])):
            yield f"The {what} '{name.partition('.')[0]}'", entry
    for name, entry in amendment["inputs"].items():
        aspects = dict.fromkeys(aspect_of(key) for key, _ in entry.items() if key != "override")
        yield from ((f"The {aspect} of the input '{name}'", entry) for aspect in aspects)
    for code, product in products_in(amendment, []):
        yield from ((f"The '{term}' of {code}", entry) for term, entry in product.items())

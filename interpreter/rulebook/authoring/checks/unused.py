"""This check finds definitions that no answer or statement reads.

A part of a template is used if any chapter uses it.
"""

from collections.abc import Iterator

from rulebook.authoring.checks.checked_book import CheckedBook
from rulebook.authoring.checks.findings import Finding
from rulebook.language.syntax.tree import Noted
from rulebook.loading.finding.books import book_of
from rulebook.loading.output.program import answer_rule
from rulebook.loading.parsing.entries import Entry
from rulebook.wording.paragraph_rules import names_in_placeholders


def findings(checked_book: CheckedBook) -> Iterator[Finding]:
    return (each for each in _all_unused(checked_book) if not book_of(each.problem.file))


def _all_unused(checked_book: CheckedBook) -> Iterator[Finding]:
    layers = {each.file: each for chapter in checked_book.build.chapters.values() for each in chapter.files}
    for name, template in checked_book.build.templates.items():
        if template.file not in layers and "default_for" not in template.root:
            yield _unused(template.root["template"], f"No chapter uses the template '{name}'.")
    used = _places_used(checked_book) | _places_with_defaults(checked_book)
    for root in (layer.root for layer in layers.values()):
        for holder in (root, *root["amendments"]):
            for section, fault in _FAULTS.items():
                for name, entry in holder[section].items():
                    if (entry.file, *entry.key_place) not in used:
                        yield _unused(entry, fault.format(name))
                        continue
                    for local, each in entry["let"].items():
                        if (each.file, *each.key_place) not in used:
                            yield _unused(each, f"'{name}' never reads its '{local}'.")
    yield from _unused_inputs(checked_book)


_FAULTS = {
    "rules": "No answer reads the rule '{}'.",
    "terms": "No answer reads the term '{}'.",
    "notes": "No rule or version carries the note '{}'.",
    "answers": "Every chapter overrides this answer to '{}'.",
}


def _unused(entry: Entry, fault: str) -> Finding:
    return Finding("unused", entry.key_problem(f"{fault} Use it or remove it."))


def _places_used(checked_book: CheckedBook) -> set[tuple[str, int, int]]:
    starts, used = [], set()
    for version in checked_book.all_versions:
        names = [*map(answer_rule, version.merged.answers), *version.chapter.roots(version.merged)]
        stated = names_in_placeholders(version.merged.paragraphs.values(), version.rules)
        starts += [(version, name) for name in (*names, *stated) if name in version.rules]
        starts += [rule for name in stated - version.rules.keys() for rule in checked_book.foreign(version, name)]
        carried = checked_book.program.chapter(version.chapter.number)["versions"][version.index]["notes"]
        for name in (*(note.name for note in version.find(Noted)), *carried):
            note = version.chapter.notes[name]
            used.add((note.file, *note.key_place))
    definitions = (version.checker.module.definitions[name] for version, name in checked_book.reach(starts))
    return used | {(each.file, each.line, each.column) for each in definitions}


def _places_with_defaults(checked_book: CheckedBook) -> set[tuple[str, int, int]]:
    """A rule that one exchange's defaults override is there for the chapters of other exchanges."""
    places = set()
    for template in checked_book.build.templates.values():
        if host := checked_book.build.template_index.by_name.get(template.root["default_for"]["template"].text):
            overridden = (each for name, each in host.root["rules"].items() if name in template.root["rules"])
            places |= {(each.file, *each.key_place) for each in overridden}
    return places


def _unused_inputs(checked_book: CheckedBook) -> Iterator[Finding]:
    """An input that only waits for a chapter to read it is no fault, as long as a question takes it."""
    used = {name for question in checked_book.build.questions.questions.values() for name in question["inputs"]}
    read = {name for version in checked_book.all_versions for rule in version.rules.values() for name in rule.inputs}
    used |= read
    for document in (each for each in checked_book.build.documents if each.kind == "questions"):
        for name, entry in document.root["inputs"].items():
            if name not in used:
                yield _unused(entry, f"No question takes the input '{name}'.")
    for document in (each for chapter in checked_book.build.chapters.values() for each in chapter.files):
        for name, entry in document.root["inputs"].items():
            if "type" in entry and name not in read:
                yield _unused(entry, f"No rule reads the input '{name}'.")

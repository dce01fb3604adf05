"""Definitions that no answer or statement can come to. A part of a template is used if any chapter uses it."""

from collections.abc import Iterator

from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.subject import CheckedBook
from rulebook.language.syntax.tree import Noted
from rulebook.loading.finding.books import book_of
from rulebook.loading.output.program import answer_rule
from rulebook.loading.parsing.entries import Entry
from rulebook.wording.paragraph_rules import names_in_placeholders


def findings(subject: CheckedBook) -> Iterator[Finding]:
    return (each for each in _all_unused(subject) if not book_of(each.problem.file))


def _all_unused(subject: CheckedBook) -> Iterator[Finding]:
    layers = {each.file: each for chapter in subject.build.chapters.values() for each in chapter.files}
    for name, template in subject.build.templates.items():
        if template.file not in layers and "default_for" not in template.root:
            yield _unused(template.root["template"], f"No chapter uses the template '{name}'.")
    used = _places_used(subject) | _places_with_defaults(subject)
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
    yield from _unused_inputs(subject)


_FAULTS = {
    "rules": "No answer reads the rule '{}'.",
    "terms": "No answer reads the term '{}'.",
    "notes": "No rule or version carries the note '{}'.",
    "answers": "Every chapter overrides this answer to '{}'.",
}


def _unused(entry: Entry, fault: str) -> Finding:
    return Finding("unused", entry.key_problem(f"{fault} Use it or remove it."))


def _places_used(subject: CheckedBook) -> set[tuple[str, int, int]]:
    starts, used = [], set()
    for edition in subject.every_edition:
        names = [*map(answer_rule, edition.version.answers), *edition.chapter.roots(edition.version)]
        stated = names_in_placeholders(edition.version.paragraphs.values(), edition.rules)
        starts += [(edition, name) for name in (*names, *stated) if name in edition.rules]
        starts += [rule for name in stated - edition.rules.keys() for rule in subject.foreign(edition, name)]
        carried = subject.program.chapter(edition.chapter.number)["versions"][edition.place]["notes"]
        for name in (*(note.name for note in edition.find(Noted)), *carried):
            note = edition.chapter.notes[name]
            used.add((note.file, *note.key_place))
    definitions = (edition.checker.module.definitions[name] for edition, name in subject.reach(starts))
    return used | {(each.file, each.line, each.column) for each in definitions}


def _places_with_defaults(subject: CheckedBook) -> set[tuple[str, int, int]]:
    """A rule that one exchange's defaults override is there for the chapters of other exchanges."""
    places = set()
    for template in subject.build.templates.values():
        if host := subject.build.template_index.by_name.get(template.root["default_for"]["template"].text):
            overridden = (each for name, each in host.root["rules"].items() if name in template.root["rules"])
            places |= {(each.file, *each.key_place) for each in overridden}
    return places


def _unused_inputs(subject: CheckedBook) -> Iterator[Finding]:
    """An input that only waits for a chapter to read it is no fault, as long as a question takes it."""
    used = {name for question in subject.build.questions.questions.values() for name in question["inputs"]}
    read = {name for edition in subject.every_edition for rule in edition.rules.values() for name in rule.inputs}
    used |= read
    for document in (each for each in subject.build.documents if each.kind == "questions"):
        for name, entry in document.root["inputs"].items():
            if name not in used:
                yield _unused(entry, f"No question takes the input '{name}'.")
    for document in (each for chapter in subject.build.chapters.values() for each in chapter.files):
        for name, entry in document.root["inputs"].items():
            if "type" in entry and name not in read:
                yield _unused(entry, f"No rule reads the input '{name}'.")

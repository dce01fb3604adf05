"""A chapter file with its templates and amendments applied: what each dated version holds."""

import re
from collections.abc import Mapping
from datetime import date
from typing import NamedTuple

from rulebook.errors import Problem, quote, suggest
from rulebook.language.syntax.tree import Node
from rulebook.loading.documents import Document
from rulebook.loading.entries import Entry
from rulebook.loading.questions import gather
from rulebook.loading.specs import value_of


class Written(NamedTuple):
    """A rule or an answer as its author wrote it."""

    entry: Entry
    tree: Node


class Version(NamedTuple):
    effective: date
    # The `version` or amendment entry, with the source.
    entry: Entry
    rules: dict[str, Written]
    answers: dict[str, Written]
    # Each product's name, aliases and terms.
    products: dict[str, dict[str, Entry]]


class Chapter:
    def __init__(self, document: Document, templates: Mapping[str, Document], problems: list[Problem]) -> None:
        self.document = document
        self.number = document.name
        self.root = document.root
        self.problems = problems
        # False when a template is missing or broken, which would make every rule of it look undefined.
        self.whole = True
        # Its templates, each after those that it uses, and then the chapter itself.
        self.layers: list[Document] = []
        self._add_layer(document, templates, [])
        self.notes = self._gathered("notes", "note")
        self.terms = self._gathered("terms", "term")
        self.numbering = {"chapter": self.number} | {name: each.text for name, each in self.root["numbering"].items()}
        self.versions = [self._first_version()]
        for amendment in self.root["amendments"]:
            self.versions.append(self._amended(self.versions[-1], amendment))

    def cite(self, written: str) -> str:
        """A citation with this chapter's numbers in place of <chapter> and its other placeholders."""

        def filled(found: re.Match[str]) -> str:
            if found[1] not in self.numbering:
                advice = suggest(found[1], self.numbering) or " Add it under the chapter's 'numbering'."
                raise ValueError(f"Chapter {self.number} doesn't say what {found[0]} stands for.{advice}")
            return self.numbering[found[1]]

        return re.sub(r"<(\w+)>", filled, written)

    def _add_layer(self, document: Document, templates: Mapping[str, Document], trail: list[str]) -> None:
        for used in document.root["uses"]:
            template = templates.get(used.text)
            if template is None:
                advice = suggest(used.text, templates)
                self.problems.append(used.problem(f"There is no template called {quote(used.text)}.{advice}"))
            elif used.text in trail or len(trail) > 10:
                self.problems.append(
                    used.problem("Templates use each other in a circle, or over 10 deep. Remove this.")
                )
                continue
            if template is None or not template.usable:
                self.whole = False
            elif all(template is not layer for layer in self.layers):
                self._add_layer(template, templates, [*trail, used.text])
        self.layers.append(document)

    def _gathered(self, section: str, what: str) -> dict[str, Entry]:
        return gather([pair for layer in self.layers for pair in layer.root[section].items()], what, self.problems)

    def _layered(self, section: str) -> dict[str, Written]:
        written: dict[str, Written] = {}
        for layer in self.layers:
            for name, entry in layer.root[section].items():
                if name in written and not entry["override"].is_true:
                    message = f"'{name}' is already in {written[name].entry.file}. Rename it, or add 'override: true'."
                    self.problems.append(entry.key_problem(message))
                elif name not in written and entry["override"].is_true and self.whole:
                    message = f"No template here has '{name}' to override.{suggest(name, written)}"
                    self.problems.append(entry["override"].key_problem(message))
                written[name] = Written(entry, layer.tree(entry))
        return written

    def _effective(self, entry: Entry) -> date:
        effective: date = value_of(entry["effective"], "date", self.problems) or date.min
        confirmed = entry["confirmed_through"] and value_of(entry["confirmed_through"], "date", self.problems)
        if confirmed and confirmed < effective:
            self.problems.append(entry["confirmed_through"].problem("This can't be before the effective date."))
        for note in entry["note"]:
            if note.text not in self.notes and self.whole:
                advice = suggest(note.text, self.notes) or " Add it under 'notes'."
                self.problems.append(note.problem(f"There is no note called {quote(note.text)}.{advice}"))
        return effective

    def _first_version(self) -> Version:
        rules = self._layered("rules")
        for layer in self.layers:
            for name, meaning in layer.root["needs"].items():
                if name not in rules and name not in self.terms:
                    message = f"The template '{layer.name}' needs the rule '{name}'. Add it. {meaning.text}"
                    self.problems.append(self.root["uses"].problem(message))
                    rules[name] = Written(meaning, Node("broken", *meaning.place))
        products = {code: dict(entry.items()) for code, entry in self.root["products"].items()}
        entry = self.root["version"]
        return Version(self._effective(entry), entry, rules, self._layered("answers"), products)

    def _amended(self, before: Version, amendment: Entry) -> Version:
        effective = self._effective(amendment)
        if date.min < effective <= before.effective:
            message = (
                f"This must be later than the version before it, {before.effective}. Keep one a day, oldest first."
            )
            self.problems.append(amendment["effective"].problem(message))
        after = Version(effective, amendment, dict(before.rules), dict(before.answers), dict(before.products))
        for section, held in (("rules", after.rules), ("answers", after.answers), ("products", after.products)):
            for name in amendment["remove"][section]:
                if held.pop(name.text, None) is None and self.whole:
                    message = f"The version before has no {quote(name.text)} to remove.{suggest(name.text, held)}"
                    self.problems.append(name.problem(message))
        for section, written in (("rules", after.rules), ("answers", after.answers)):
            written.update({name: Written(each, self.document.tree(each)) for name, each in amendment[section].items()})
        for code, entry in amendment["products"].items():
            after.products[code] = after.products.get(code, {}) | dict(entry.items())
        self._check_new_rules_are_read(before, after)
        return after

    def _check_new_rules_are_read(self, before: Version, after: Version) -> None:
        """A misspelt name would add a rule that nothing reads, and leave the old rule quietly in force."""
        if not (added := after.rules.keys() - before.rules.keys()) or not self.whole:
            return
        nodes = [node for each in (*after.rules.values(), *after.answers.values()) for node in each.tree.walk()]
        read = {node.value for node in nodes if node.kind in ("name", "call", "member", "method")}
        for name in sorted(added - read):
            if (advice := suggest(name, before.rules)) and all(node.kind != "broken" for node in nodes):
                message = f"This adds a new rule '{name}' that nothing in the chapter reads.{advice}"
                self.problems.append(after.rules[name].entry.key_problem(message))

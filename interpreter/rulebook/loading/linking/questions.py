"""This module reads the questions and inputs that a rulebook declares."""

import re
from collections.abc import Collection, Sequence
from copy import copy

from rulebook.errors import Problem, quote, suggest
from rulebook.language.checking import names
from rulebook.language.syntax.tree import Node
from rulebook.loading.linking.specs import constant_of, read_spec, value_of
from rulebook.loading.output.shapes import Question, Spec, Unit
from rulebook.loading.parsing.documents import Document
from rulebook.loading.parsing.entries import Entry

_TAKEN_BY_ASK = ("question", "contract", "self")


def gather(
    named: Sequence[tuple[str, Entry]], what: str, problems: list[Problem], advice: str = "Rename or remove one."
) -> dict[str, Entry]:
    """Return the entries by name, and report each name that is used twice."""
    found: dict[str, Entry] = {}
    for name, entry in named:
        if (first := found.setdefault(name, entry)) is not entry:
            problems.append(entry.key_problem(f"The {what} {quote(name)} is already in {first.where}. {advice}"))
    return found


class Questions:
    def __init__(self, documents: Sequence[Document], problems: list[Problem]) -> None:
        def section(key: str, what: str) -> dict[str, Entry]:
            return gather([pair for each in documents for pair in each.root[key].items()], what, problems)

        self.problems = problems
        self.units = {name: self._unit(name, entry) for name, entry in section("units", "unit").items()}
        self.inputs: dict[str, Spec] = {}
        self.defaults: dict[str, Node] = {}
        self.input_entries = section("inputs", "input")
        for name, entry in self.input_entries.items():
            self.inputs[name] = self.read_input(name, entry, self.defaults)
        self.questions = {name: self._question(entry) for name, entry in section("questions", "question").items()}

    def without(self, inputs: Collection[str]) -> "Questions":
        """Return the declarations as a chapter sees them that has its own meaning for these inputs' names."""
        if not inputs:
            return self
        seen = copy(self)
        seen.inputs = {name: each for name, each in self.inputs.items() if name not in inputs}
        seen.defaults = {name: each for name, each in self.defaults.items() if name not in inputs}
        seen.input_entries = {name: each for name, each in self.input_entries.items() if name not in inputs}
        seen.questions = {}
        for name, question in self.questions.items():
            taken = {each: meaning for each, meaning in question["inputs"].items() if each not in inputs}
            seen.questions[name] = question | {"inputs": taken}
        return seen

    def read_input(self, name: str, entry: Entry, defaults: dict[str, Node]) -> Spec:
        spec = read_spec(entry, self.units, self.problems)
        if name in (*_TAKEN_BY_ASK, *names.CONTEXT, *names.CONSTANTS):
            self.problems.append(entry.key_problem(f"'{name}' is a built-in name. Give the input another."))
        if "default" in entry:
            defaults[name] = constant_of(entry["default"], spec, self.problems)
        return spec

    def _unit(self, name: str, entry: Entry) -> Unit:
        places = value_of(entry["places"], "integer", self.problems) if entry["places"] else None
        return {
            "name": name,
            "places": places,
            "prefix": entry["prefix"].text,
            "suffix": entry["suffix"].text,
            "currency": entry["currency"].text,
        }

    def _question(self, entry: Entry) -> Question:
        inputs = {}
        for name, meaning in entry["inputs"].items():
            if name in self.inputs:
                inputs[name] = meaning.text or self.inputs[name].get("summary", "")
            else:
                advice = suggest(name, self.inputs) or " Declare it under 'inputs'."
                self.problems.append(meaning.key_problem(f"There is no input called {quote(name)}.", advice))
        fields = {name: read_spec(field, self.units, self.problems) for name, field in entry["result"].items()}
        for needed in (field["only_with"] for _, field in entry["result"].items()):
            if needed and needed.text not in inputs:
                message = f"The question has no input {quote(needed.text)}."
                self.problems.append(needed.problem(message, suggest(needed.text, inputs)))
        for added in entry["added_inputs"]:
            if added.text not in inputs:
                message = f"The question has no input {quote(added.text)}."
                self.problems.append(added.problem(message, suggest(added.text, inputs)))
        for added in entry["added_fields"]:
            if added.text not in fields:
                message = f"The result has no field {quote(added.text)}."
                self.problems.append(added.problem(message, suggest(added.text, fields)))
        for headline in entry["headline"]:
            for name in re.findall(r"\{(\w*)\}", headline.text):
                if name not in fields:
                    self.problems.append(headline.problem(f"The result has no field '{name}'.", suggest(name, fields)))
        return {
            "summary": entry["summary"].text,
            "about": entry["about"].text,
            "while_trading": entry["while_trading"].is_true,
            "headline": entry["headline"].texts,
            "inputs": inputs,
            "added_inputs": entry["added_inputs"].texts,
            "added_fields": entry["added_fields"].texts,
            "result": {"kind": "record", "fields": fields},
        }

"""The questions and inputs that a rulebook declares."""

import re
from collections.abc import Sequence

from rulebook.errors import Problem, quote, suggest
from rulebook.language.checking import names
from rulebook.language.checking.module import Input
from rulebook.language.syntax.tree import Node
from rulebook.loading.documents import Document
from rulebook.loading.entries import Entry
from rulebook.loading.shapes import Declarations, Question, Spec, Unit
from rulebook.loading.specs import constant_of, read_spec, type_of, value_of

_TAKEN_BY_ASK = ("question", "contract", "self")


def gather(named: Sequence[tuple[str, Entry]], what: str, problems: list[Problem]) -> dict[str, Entry]:
    """Entries by name, with a problem for each name that is used twice."""
    found: dict[str, Entry] = {}
    for name, entry in named:
        if (first := found.setdefault(name, entry)) is not entry:
            where = f"{first.file}, line {first.key_place[0]}"
            problems.append(entry.key_problem(f"The {what} {quote(name)} is already in {where}. Rename or remove one."))
    return found


class Questions:
    def __init__(self, documents: Sequence[Document], problems: list[Problem]) -> None:
        def section(key: str, what: str) -> dict[str, Entry]:
            return gather([pair for each in documents for pair in each.root[key].items()], what, problems)

        self.problems = problems
        self.units = {name: self._unit(name, entry) for name, entry in section("units", "unit").items()}
        self.inputs: dict[str, Spec] = {}
        self.defaults: dict[str, Node] = {}
        for name, entry in section("inputs", "input").items():
            self.inputs[name] = read_spec(entry, self.units, problems)
            if name in (*_TAKEN_BY_ASK, *names.CONTEXT, *names.CONSTANTS):
                problems.append(entry.key_problem(f"'{name}' is a built-in name. Give the input another."))
            if "default" in entry:
                self.defaults[name] = constant_of(entry["default"], self.inputs[name], problems)
        self.questions = {name: self._question(entry) for name, entry in section("questions", "question").items()}

    def _unit(self, name: str, entry: Entry) -> Unit:
        places = value_of(entry["places"], "integer", self.problems) if entry["places"] else None
        return {"name": name, "places": places, "prefix": entry["prefix"].text, "suffix": entry["suffix"].text}

    def _question(self, entry: Entry) -> Question:
        inputs = {}
        for name, meaning in entry["inputs"].items():
            if name in self.inputs:
                inputs[name] = meaning.text or self.inputs[name].get("summary", "")
            else:
                advice = suggest(name, self.inputs) or " Declare it under 'inputs'."
                self.problems.append(meaning.key_problem(f"There is no input called {quote(name)}.{advice}"))
        fields = {name: read_spec(field, self.units, self.problems) for name, field in entry["result"].items()}
        for needed in (field["only_with"] for _, field in entry["result"].items()):
            if needed and needed.text not in inputs:
                message = f"The question has no input {quote(needed.text)}.{suggest(needed.text, inputs)}"
                self.problems.append(needed.problem(message))
        for headline in entry["headline"]:
            for name in re.findall(r"\{(\w*)\}", headline.text):
                if name not in fields:
                    self.problems.append(headline.problem(f"The result has no field '{name}'.{suggest(name, fields)}"))
        return {
            "summary": entry["summary"].text,
            "about": entry["about"].text,
            "while_trading": entry["while_trading"].is_true,
            "headline": entry["headline"].texts,
            "inputs": inputs,
            "result": {"kind": "record", "fields": fields},
        }

    def inputs_of(self, chapter: str) -> dict[str, Input]:
        return {
            name: Input(type_of(spec, chapter), spec.get("summary", ""), self.defaults.get(name))
            for name, spec in self.inputs.items()
        }

    def part(self) -> Declarations:
        return {"questions": self.questions, "inputs": self.inputs}

"""This module gives a chapter's inputs: the book's, some read in the chapter's own way, and any that it adds."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rulebook.errors import Problem, quote, suggest
from rulebook.language.checking.module import Input
from rulebook.loading.linking.questions import Questions
from rulebook.loading.linking.specs import read_spec, reversed_bounds, type_of, value_of
from rulebook.loading.merging.amendments import Amendment
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.output.shapes import BOUNDS, Declarations, Question, Spec, aspect_of
from rulebook.loading.parsing.entries import Entry

_ONLY_FOR = {
    "number": (*BOUNDS, "notation", "ignored_suffixes", "words", "most_places"),
    "table": ("key", "value", "only_rows", "skip_blanks", "unique", "percent_guard"),
}


class _Rank(NamedTuple):
    """A rank says who wrote a key. An amendment leaves alone what a higher rank has written."""

    layer: int
    is_from_outside: bool


# Writers are keyed by the input's name and the aspect of it that they wrote.
_Writers = dict[tuple[str, str], _Rank]


class ChapterInputs:
    def __init__(self, chapter: MergedChapter | None, questions: Questions) -> None:
        self._questions = questions
        self._number = chapter.number if chapter else ""
        self._defaults = dict(questions.defaults)
        self.entries: dict[str, Entry] = {}
        # This has only the inputs that differ from the book's.
        self.own: dict[str, Spec] = {}
        if chapter:
            for file in chapter.files:
                for name, entry in file.root["inputs"].items():
                    self._add(name, entry)
        self.specs = questions.inputs | self.own
        # For each version, this has the inputs that amendments have changed by then.
        self.amended: list[dict[str, Spec]] = []
        if chapter:
            questions.problems += (
                each for entry in self.entries.values() for each in self._unknown_names(entry, chapter)
            )
            self.amended = list(self._amended_by_version(chapter))

    def _amended_by_version(self, chapter: MergedChapter) -> Iterator[dict[str, Spec]]:
        questions, writers = self._questions, _first_writers(chapter)
        entries, amended = questions.input_entries | self.entries, dict[str, Spec]()
        for version in chapter.versions:
            for amendment in version.amendments:
                for name, written in amendment.entry["inputs"].items():
                    if name not in entries:
                        advice = suggest(name, entries) or " An amendment can't add one: declare it under 'inputs'."
                        questions.problems.append(
                            written.key_problem(f"There is no input called {quote(name)}.", advice)
                        )
                        continue
                    change = self._change(name, written, amendment, writers)
                    entries[name] = laid_over(change, entries[name])
                    amended[name] = read_spec(entries[name], questions.units, questions.problems)
                    questions.problems += _declaration_problems(change, entries[name], amended[name])
                    questions.problems += _default_outside(change, entries[name])
                    questions.problems += self._unknown_names(change, chapter)
            yield dict(amended)

    def _change(self, name: str, written: Entry, amendment: Amendment, writers: _Writers) -> Entry:
        """Return the keys that no later layer has replaced, and record the amendment as their writer."""
        problems, rank = self._questions.problems, _Rank(amendment.layer, amendment.document.kind == "amends")
        if "began_after" in amendment.entry:
            message = "An input is read in one way on each day, so this can't go with 'began_after'. Amend it apart."
            problems.append(written.key_problem(message))
        taking_effect = {}
        for key, each in written.items():
            if writers.get((name, aspect_of(key)), rank) <= rank:
                taking_effect[key] = each.raw
                # Whether another book's amendment may follow this one is decided by `clashes`.
                writers[name, aspect_of(key)] = _Rank(amendment.layer, is_from_outside=False)
            elif "chapters" in amendment.entry:
                message = (
                    f"Chapter {self._number} has its own {aspect_of(key)} for '{name}', which this wouldn't change."
                )
                problems.append(each.key_problem(f"{message} Amend the chapter."))
        return written.holding(taking_effect)

    def _add(self, name: str, entry: Entry) -> None:
        questions = self._questions
        base = self.entries.get(name) or questions.input_entries.get(name)
        if base is None and "type" not in entry:
            advice = suggest(name, questions.inputs) or " To add one, give it a 'type' and its 'questions'."
            questions.problems.append(entry.key_problem(f"There is no input called {quote(name)}.", advice))
        elif base is not None and "type" in entry:
            message = (
                f"The input '{name}' is already in {base.where}. Rename yours, or leave out 'type' to adjust that one."
            )
            questions.problems.append(entry.key_problem(message))
        else:
            self.entries[name] = laid_over(entry, base)
            self.own[name] = questions.read_input(name, self.entries[name], self._defaults)
            questions.problems += _declaration_problems(entry, self.entries[name], self.own[name])

    def _unknown_names(self, entry: Entry, chapter: MergedChapter) -> Iterator[Problem]:
        """Yield a problem for each unknown name in an input's conditions, where it would quietly never match."""
        known = {name: spec.get("choices", []) for name, spec in self.specs.items() if "choices" in spec}
        known |= {"question": list(self._questions.questions), "spread": ["true", "false"]}
        known["product"] = [code for version in chapter.versions for code in version.products]
        conditions = [
            ("question", entry["questions"]),
            *(pair for each in entry["exceptions"] for pair in each["when"].items()),
        ]
        for name, values in conditions:
            if name not in known:
                yield values.key_problem(f"This must be one of: {', '.join(known)}.")
                continue
            for each in (each for each in values if each.text not in known[name]):
                yield each.problem(f"There is no {name} called {quote(each.text)}.", suggest(each.text, known[name]))
        for name, each in (pair for _, meaning in entry["words"].items() for pair in meaning.items()):
            if name not in self.specs:
                yield each.key_problem(f"There is no input called {quote(name)}.", suggest(name, self.specs))

    def taken_by(self, question: str) -> list[str]:
        added = (name for name, entry in self.entries.items() if question in entry["questions"].texts)
        return list(dict.fromkeys([*self._questions.questions[question]["inputs"], *added]))

    def typed(self) -> dict[str, Input]:
        return {
            name: Input(type_of(spec, self._number), spec.get("summary", ""), self._defaults.get(name))
            for name, spec in self.specs.items()
        }


def laid_over(entry: Entry, base: Entry | None) -> Entry:
    """Return the entry, with those keys of an earlier declaration that it doesn't replace."""
    replaced = set(map(aspect_of, entry.value))
    kept = {key: each.raw for key, each in (base.items() if base is not None else ()) if aspect_of(key) not in replaced}
    return entry.holding(kept | entry.value)


def _first_writers(chapter: MergedChapter) -> _Writers:
    writers, layer = _Writers(), -1
    for file in chapter.files:
        is_from_outside = file.kind == "amends"
        if not is_from_outside:
            layer += 1
        # An exchange's defaults count as part of the template that they fill in.
        rank = _Rank(layer - 1 if "default_for" in file.root else layer, is_from_outside)
        for name, entry in file.root["inputs"].items():
            writers |= {(name, aspect_of(key)): rank for key, _ in entry.items()}
    return writers


def _default_outside(change: Entry, whole: Entry) -> Iterator[Problem]:
    """An amendment can't change a default, so its range must still hold that."""
    if "minimum" in change:
        yield from reversed_bounds(whole, "minimum", "default")
    if "maximum" in change and any(reversed_bounds(whole, "default", "maximum")):
        yield change["maximum"].problem(f"This is below the input's default, {whole['default'].text}.")


def _declaration_problems(written: Entry, whole: Entry, spec: Spec) -> Iterator[Problem]:
    """Yield a problem for each key that has no effect or can't be meant. `whole` has the book's keys too."""
    kinds, leaf = {spec["kind"]}, spec
    while "item" in leaf:
        leaf = leaf["item"]
        kinds.add(leaf["kind"])
    if "integer" in kinds:
        kinds.add("number")
    elif "list" in kinds:
        kinds.add("table")
    if "never" not in kinds:
        for kind in _ONLY_FOR.keys() - kinds:
            for key in (each for each in _ONLY_FOR[kind] if each in written):
                yield written[key].key_problem(f"'{key}' goes only with a {kind}, and this input is {spec['type']}.")
    for each in (whole, *whole["exceptions"]):
        yield from (problem for low in ("minimum", "above") for problem in reversed_bounds(each, low, "maximum"))
    if "default" in written:
        yield from (*reversed_bounds(whole, "minimum", "default"), *reversed_bounds(whole, "default", "maximum"))
    for each in written["notation"]["separators"]:
        if any(character.isdigit() for character in each.text):
            yield each.problem("A separator can't have a digit in it.")
    for digit, each in written["notation"]["last_digit"].items():
        part = value_of(each, "number", [])
        if len(digit) != 1 or not 0 <= (part or 0) < 1:
            yield each.key_problem("Give one digit or sign, and the part of a step that it stands for, as in 5: 0.5.")


def declarations(questions: Questions, chapters: Iterable[ChapterInputs]) -> Declarations:
    """Return the book's questions and inputs with all that its chapters add, for use before a chapter is known."""
    inputs = dict(questions.inputs)
    asked: dict[str, Question] = {
        name: each | {"inputs": dict(each["inputs"])} for name, each in questions.questions.items()
    }
    first: dict[str, Entry] = {}
    for chapter in chapters:
        for name, entry in chapter.entries.items():
            spec, where = chapter.own[name], first.setdefault(name, entry).where
            if inputs.setdefault(name, spec)["type"] != spec["type"]:
                questions.problems.append(
                    entry.key_problem(f"The input '{name}' has another type in {where}. Rename one.")
                )
            for question in (each for each in entry["questions"].texts if each in asked):
                asked[question]["inputs"].setdefault(name, spec.get("summary", ""))
    return {"questions": asked, "inputs": inputs}

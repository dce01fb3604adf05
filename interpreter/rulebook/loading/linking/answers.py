"""This module checks a chapter version's answers against the questions that they answer."""

from collections.abc import Iterator

from rulebook.errors import Problem, quote, suggest, with_advice
from rulebook.language.checking import types
from rulebook.language.checking.checker import Checker
from rulebook.language.checking.scope import Checked
from rulebook.language.checking.types import Type
from rulebook.loading.linking.inputs import ChapterInputs
from rulebook.loading.linking.questions import Questions
from rulebook.loading.linking.specs import type_of
from rulebook.loading.merging.chapters import MergedChapter, MergedVersion
from rulebook.loading.output.program import CONTRACT_EXISTS, LAST_TRADING_DAY, ROLES, answer_rule


def check_answers(
    chapter: MergedChapter, version: MergedVersion, checker: Checker, questions: Questions, inputs: ChapterInputs
) -> dict[str, list[str]]:
    """Check the answers, and return the inputs that each of them may read, by question."""
    answered = {}
    for name, written in version.answers.items():
        question = questions.questions.get(name)
        if question is None:
            advice = suggest(name, questions.questions) or " Declare it in questions.yaml."
            chapter.problems.append(written.entry.key_problem(f"There is no question called {quote(name)}.", advice))
        elif checked := checker.result(answer_rule(name)):
            faults = [*_type_mismatches(checked.type, type_of(question["result"], chapter.number), "The answer")]
            faults += _unasked_inputs(checked, name, inputs)
            chapter.problems.extend(written.entry.key_problem(message) for message in faults)
            answered[name] = [each for each in inputs.taken_by(name) if each in checked.rule.inputs]
    chapter.problems.extend(_contract_rule_problems(chapter, version, checker, questions))
    return answered


def _unasked_inputs(checked: Checked, question: str, inputs: ChapterInputs) -> Iterator[str]:
    for name in sorted(checked.needs - set(inputs.taken_by(question))):
        if name not in inputs.specs or not inputs.specs[name].get("optional"):
            yield f"This reads the input '{name}', which '{question}' doesn't take. Add it to that question's inputs."


def _type_mismatches(actual: Type, wanted: Type, what: str) -> Iterator[str]:
    if wanted.kind == "optional":
        yield from _type_mismatches(types.optional(actual).parts[0], wanted.parts[0], what)
    elif actual.kind == wanted.kind == "list":
        yield from _type_mismatches(actual.parts[0], wanted.parts[0], f"An item of {what[0].lower()}{what[1:]}")
    elif actual.kind == wanted.kind == "record":
        for name in actual.names:
            if name not in wanted.names:
                advice = suggest(name, wanted.names) or " Add it to the question's result."
                yield with_advice(f"{what} has a field '{name}' that the question doesn't declare.", advice)
        for name, part in wanted.fields.items():
            if name in actual.names:
                yield from _type_mismatches(actual.fields[name], part, f"The field '{name}'")
            elif part.kind != "optional":
                yield f"{what} lacks the field '{name}'. Add it under 'fields'."
    elif not types.fits(actual, wanted):
        if actual.kind == wanted.kind == "text":
            yield f"{what} must be one of: {', '.join(wanted.names)}."
        else:
            yield f"{what} must be {wanted.described}, but it is {actual.described}."


def _contract_rule_problems(
    chapter: MergedChapter, version: MergedVersion, checker: Checker, questions: Questions
) -> Iterator[Problem]:
    dated = [
        name
        for name in version.answers
        if name in questions.questions and questions.questions[name]["about"] != "product"
    ]
    if dated and LAST_TRADING_DAY not in version.rules:
        message = f"A chapter that answers '{dated[0]}' needs the rule '{LAST_TRADING_DAY}'. Add it."
        yield chapter.root["rules"].key_problem(message)
    wanted_types = {LAST_TRADING_DAY: types.DATE, CONTRACT_EXISTS: types.BOOLEAN}
    for role, entry in ((role, chapter.instrument[role]) for role in ROLES if role in chapter.instrument):
        wanted_types[entry.text] = types.parse_type(ROLES[role], {})
        if all(entry.text not in each.rules for each in chapter.versions):
            yield entry.problem(f"There is no rule called {quote(entry.text)}.", suggest(entry.text, version.rules))
    for name, wanted in wanted_types.items():
        checked = checker.result(name) if name in version.rules else None
        if checked and (checked.rule.parameters or not types.fits(checked.type, wanted)):
            yield version.rules[name].entry.key_problem(f"'{name}' must be {wanted.described}, and take no arguments.")

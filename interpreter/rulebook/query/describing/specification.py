"""This module makes a contract's specification sheet: every answer that needs no more input."""

import re
from collections.abc import Collection
from datetime import date
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from rulebook.errors import Json, RulebookError, input_at_fault
from rulebook.loading.output.shapes import Notation
from rulebook.query.answers.answer import Answer
from rulebook.query.answers.gaps import gaps_in
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import Library, run
from rulebook.query.engine import Engine
from rulebook.query.partial.input_cases import InputCases, cases_of


class Specification(NamedTuple):
    contract: str
    name: str
    chapter: str
    as_of: date
    answers: list[Answer]
    # These questions have no answer yet, and each has the reason.
    unanswered: dict[str, RulebookError]
    # One number settles these unanswered questions, by the range that it is in.
    cases: dict[str, InputCases]
    # These questions have something to say. They are in the book's order.
    shown: list[str]
    # The texts held don't give these terms. Each is a question, or `question.field`.
    not_held: list[str]
    # These questions wait for an input. Each has the first that it needs, or None if the error names none.
    needs: dict[str, str | None]

    @property
    def status(self) -> str | None:
        return next((answer.status for answer in self.answers), None)

    def to_dict(self) -> Json:
        return {
            "contract": self.contract,
            "name": self.name,
            "chapter": self.chapter,
            "as_of": self.as_of.isoformat(),
            "status": self.status,
            "answers": {answer.question: answer.to_dict() for answer in self.answers},
            "unanswered": {question: error.to_dict()["error"] for question, error in self.unanswered.items()},
            "cases": {question: each.to_dict() for question, each in self.cases.items()},
            "shown": self.shown,
            "not_held": self.not_held,
            "needs": self.needs,
        }


def specification(engine: Engine, contract: str, as_of: date | str | None = None) -> Specification:
    resolved, version, day = engine.resolve(contract, as_of)
    answers, unanswered, cases = [], {}, {}

    def given(question: str, name: str, value: Decimal) -> Answer:
        return run(engine.answer, question, resolved.symbol, as_of, {name: value})

    for question in (each for each in engine.library.questions if each in version.questions_of(resolved)):
        try:
            answers.append(run(engine.answer, question, resolved.symbol, as_of, {}))
        except RulebookError as error:
            unanswered[question] = error
            if error.code == "missing_input":
                plan = engine.plan(question, resolved.symbol, as_of)
                if found := cases_of(plan, partial(given, question)):
                    cases[question] = found
    sheet = Specification(
        contract=resolved.symbol,
        name=version.products[resolved.product]["name"],
        chapter=resolved.chapter,
        as_of=day,
        answers=answers,
        unanswered=unanswered,
        cases=cases,
        shown=[],
        not_held=[],
        needs={},
    )
    answered = {answer.question: answer for answer in answers}
    for question, declared in engine.library.questions.items():
        if question in cases:
            sheet.shown.append(question)
        elif question in unanswered and unanswered[question].code in ("missing_input", "bad_input"):
            sheet.needs[question] = _input_needed(unanswered[question], declared["inputs"])
        # An outright is its own one leg, which is not worth a table.
        elif question in answered and (question != "legs" or resolved.legs):
            _place(answered[question], sheet)
    return sheet


def _input_needed(error: RulebookError, inputs: Collection[str]) -> str | None:
    if (name := input_at_fault(error)) in inputs:
        return name
    # A `require` in a rule file has only its author's sentence, which names an input by quoting it.
    return next((each for each in re.findall(r"'(\w+)'", error.message) if each in inputs), None)


def _place(answer: Answer, sheet: Specification) -> None:
    """List an answer as one to show, as one that waits for an input, or as one that is not held."""
    question, gaps = answer.question, gaps_in(answer)
    if gaps.waiting:
        sheet.needs[question] = next(iter(gaps.waiting.values()))
    if not gaps.is_empty:
        sheet.shown.append(question)
    if gaps.is_empty and not gaps.waiting:
        sheet.not_held.append(question)
    else:
        sheet.not_held.extend(f"{question}.{field}" for field in gaps.not_held)


def price_notation(library: Library, version: Version) -> Notation | None:
    """Return the notation in which a version quotes prices, and so its tick, if that is in fractions."""
    return version.notation_of("price") if "price" in library.inputs else None

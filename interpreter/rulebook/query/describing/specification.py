"""A contract's specification sheet: every answer that needs no more input."""

import re
from datetime import date
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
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
    # The questions that have no answer yet, each with the reason.
    unanswered: dict[str, RulebookError]
    # Those of them that one number settles, by the range that it is in.
    cases: dict[str, InputCases]
    # The questions that have something to say, in the book's order.
    shown: list[str]
    # The terms that the texts held don't give: each is a question, or `question.field`.
    not_held: list[str]
    # The questions that wait for an input, each with the first that it needs, or None if the error names none.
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
            if error.code == "missing_input" and (
                found := cases_of(engine.plan(question, resolved.symbol, as_of), partial(given, question))
            ):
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
            quoted = re.findall(r"'(\w+)'", unanswered[question].message)
            sheet.needs[question] = next((name for name in quoted if name in declared["inputs"]), None)
        # An outright is its own one leg, which is not worth a table.
        elif question in answered and (question != "legs" or resolved.legs):
            _place(answered[question], sheet)
    return sheet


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

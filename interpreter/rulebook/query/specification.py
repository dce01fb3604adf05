"""A contract's specification sheet: every answer that needs no more input."""

from datetime import date
from decimal import Decimal
from functools import partial
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.query.answer import Answer
from rulebook.query.engine import Engine
from rulebook.query.input_cases import Cases, cases_of
from rulebook.query.library import run


class Sheet(NamedTuple):
    contract: str
    name: str
    chapter: str
    as_of: date
    answers: list[Answer]
    # The questions that have no answer yet, each with the reason.
    unanswered: dict[str, RulebookError]
    # Those of them that one number settles, by the range that it is in.
    cases: dict[str, Cases]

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
        }


def specification(engine: Engine, contract: str, as_of: date | str | None = None) -> Sheet:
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
    name = version.products[resolved.product]["name"]
    return Sheet(resolved.symbol, name, resolved.chapter, day, answers, unanswered, cases)

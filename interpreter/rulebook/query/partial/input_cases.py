"""This module lists the few cases of an answer that only compares one number.

The cases cover every value of that number.
"""

from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.language.runtime.values import plain
from rulebook.query.answers.answer import Answer
from rulebook.query.compiled.library import run
from rulebook.query.compiled.question import ResolvedQuestion

_MOST_THRESHOLDS = 8


class InputCase(NamedTuple):
    # The bounds go by their names in a rule file, with `below` for an upper bound that is not included.
    bounds: dict[str, Decimal]
    answer: Answer

    @property
    def when(self) -> str:
        low, high = self.bounds.get("minimum"), self.bounds.get("maximum")
        if low is not None and low == high:
            return f"of {plain(low)}"
        words = {"minimum": "at least", "above": "above", "maximum": "at most", "below": "below"}
        return " and ".join(f"{words[name]} {plain(bound)}" for name, bound in self.bounds.items()) or "of any size"


class InputCases(NamedTuple):
    input: str
    cases: list[InputCase]

    def to_dict(self) -> Json:
        cases = [
            {
                "when": each.when,
                **{name: plain(at) for name, at in each.bounds.items()},
                "answer": each.answer.to_dict(),
            }
            for each in self.cases
        ]
        return {"input": self.input, "cases": cases}


def _regions(ordered: list[Decimal]) -> Iterator[tuple[Decimal, dict[str, Decimal]]]:
    """Yield each threshold and each stretch between them, with a number from it."""
    step = Decimal(1).scaleb(min(int(each.normalize().as_tuple().exponent) for each in (*ordered, Decimal(1))) - 1)
    yield ordered[0] - step, {"below": ordered[0]}
    for low, high in pairwise([*ordered, None]):
        assert low is not None
        yield low, {"minimum": low, "maximum": low}
        yield low + step, {"above": low} | ({} if high is None else {"below": high})


def _thresholds(resolved: ResolvedQuestion, name: str) -> list[Decimal]:
    """Return the values that the answer compares an input with.

    There are none if it does more with the input than that.
    """
    from rulebook.query.partial.residuals import intervals_of

    intervals = intervals_of(resolved, name, {})
    if intervals is None or not 0 < len(intervals.thresholds) <= _MOST_THRESHOLDS:
        return []
    is_stepwise = all(intervals.is_constant_around(value) for value, _ in _regions(intervals.thresholds))
    return intervals.thresholds if is_stepwise else []


def cases_of(resolved: ResolvedQuestion, ask: Callable[[str, Decimal], Answer]) -> InputCases | None:
    """Return the cases of the first number that settles the question, if any does.

    `ask` answers with one input given.
    """
    version = resolved.compiled_question.version
    for name in version.answers[resolved.compiled_question.question]:
        if version.input(name)["kind"] != "number" or not (thresholds := run(_thresholds, resolved, name)):
            continue
        if cases := _cases(thresholds, partial(ask, name)):
            return InputCases(name, cases)
    return None


def _cases(thresholds: list[Decimal], ask: Callable[[Decimal], Answer]) -> list[InputCase]:
    """Return a case for each run of values with one answer.

    Values that are refused have no case. There are no cases at all if some value needs more to be answered.
    """
    cases: list[InputCase] = []
    is_adjacent = False
    for value, bounds in _regions(thresholds):
        try:
            answer = ask(value)
        except RulebookError as error:
            if error.code != "bad_input":
                return []
            is_adjacent = False
            continue
        if is_adjacent and (cases[-1].answer.value, cases[-1].answer.rules) == (answer.value, answer.rules):
            last = cases.pop()
            bounds = _picked(last.bounds, "minimum", "above") | _picked(bounds, "maximum", "below")
            answer = max(last.answer, answer, key=lambda each: len(each.notes))
        cases.append(InputCase(bounds, answer))
        is_adjacent = True
    return cases


def _picked(bounds: dict[str, Decimal], *names: str) -> dict[str, Decimal]:
    return {name: bound for name, bound in bounds.items() if name in names}

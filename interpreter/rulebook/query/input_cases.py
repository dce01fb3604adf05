"""An answer that turns on one number only by comparing it, as a few cases that cover every value of that number."""

from collections.abc import Callable, Iterator
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.values import plain
from rulebook.loading.program import answer_rule
from rulebook.query.answer import Answer
from rulebook.query.asker import Plan
from rulebook.query.library import run

_MOST_THRESHOLDS = 8


class Case(NamedTuple):
    # By their names in a rule file, with `below` for a bound that is not included.
    bounds: dict[str, Decimal]
    answer: Answer

    @property
    def when(self) -> str:
        low, high = self.bounds.get("minimum"), self.bounds.get("maximum")
        if low is not None and low == high:
            return f"of {plain(low)}"
        words = {"minimum": "at least", "above": "above", "maximum": "at most", "below": "below"}
        return " and ".join(f"{words[name]} {plain(bound)}" for name, bound in self.bounds.items()) or "of any size"


class Cases(NamedTuple):
    input: str
    cases: list[Case]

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


class _Probe:
    """Stands for a number, and notes what it is compared with. Any other use of it raises."""

    def __init__(self, value: Decimal, met: Callable[[Decimal], None]) -> None:
        self._value, self._met = value, met

    def _against(self, other: object) -> Decimal:
        if not isinstance(other, Decimal | int):
            raise TypeError
        self._met(Decimal(other))
        return self._value.compare(other)

    def __neg__(self) -> "_Probe":
        return _Probe(-self._value, lambda threshold: self._met(-threshold))

    def __eq__(self, other: object) -> bool:
        return self._against(other) == 0

    def __lt__(self, other: object) -> bool:
        return self._against(other) < 0

    def __le__(self, other: object) -> bool:
        return self._against(other) <= 0

    def __gt__(self, other: object) -> bool:
        return self._against(other) > 0

    def __ge__(self, other: object) -> bool:
        return self._against(other) >= 0

    def __repr__(self) -> str:
        raise TypeError


def _regions(thresholds: set[Decimal]) -> Iterator[tuple[Decimal, dict[str, Decimal]]]:
    """Each threshold and each stretch between them, with a number from it."""
    ordered = sorted(thresholds)
    step = Decimal(1).scaleb(min(int(each.normalize().as_tuple().exponent) for each in (*ordered, Decimal(1))) - 1)
    if not ordered:
        yield Decimal(1), {}
        return
    yield ordered[0] - step, {"below": ordered[0]}
    for low, high in pairwise([*ordered, None]):
        assert low is not None
        yield low, {"minimum": low, "maximum": low}
        yield low + step, {"above": low} | ({} if high is None else {"below": high})


def _thresholds(plan: Plan, name: str) -> set[Decimal] | None:
    """None if the answer does more with the input than compare it, or needs another."""
    function = plan.asker.version.function(answer_rule(plan.asker.question))
    found: set[Decimal] = set()
    while len(known := set(found)) <= _MOST_THRESHOLDS:
        for value, _ in _regions(known):
            try:
                # Showing the result finds a probe that was passed through to it.
                repr(run(function, Evaluation(plan.as_of, {name: _Probe(value, found.add)}), plan.contract))
            except (TypeError, AttributeError):
                return None
            except RulebookError as error:
                if error.code != "bad_input":
                    return None
        if found == known:
            return found
    return None


def cases_of(plan: Plan, ask: Callable[[str, Decimal], Answer]) -> Cases | None:
    """`ask` answers with one input given. Values that are refused have no case."""
    version = plan.asker.version
    for name in version.answers[plan.asker.question]:
        if version.chapter.input(name)["kind"] != "number" or not (thresholds := _thresholds(plan, name)):
            continue
        cases: list[Case] = []
        is_adjacent = False
        for value, bounds in _regions(thresholds):
            try:
                answer = ask(name, value)
            except RulebookError:
                is_adjacent = False
                continue
            if is_adjacent and (cases[-1].answer.value, cases[-1].answer.rules) == (answer.value, answer.rules):
                last = cases.pop()
                bounds = _picked(last.bounds, "minimum", "above") | _picked(bounds, "maximum", "below")
                answer = max(last.answer, answer, key=lambda each: len(each.notes))
            cases.append(Case(bounds, answer))
            is_adjacent = True
        if cases:
            return Cases(name, cases)
    return None


def _picked(bounds: dict[str, Decimal], *names: str) -> dict[str, Decimal]:
    return {name: bound for name, bound in bounds.items() if name in names}

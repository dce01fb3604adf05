"""Finds the trade dates that a rule can't tell apart, so that one cached result serves them all.

Many rules read the date only through a few facts, such as the month that expires next.
"""

from collections.abc import Callable, Sequence
from datetime import date
from typing import Any

from rulebook import limits
from rulebook.errors import RulebookError
from rulebook.language.compiling.facts import NOT_VALUES, fact_key
from rulebook.language.compiling.specializer import Given, Special
from rulebook.language.runtime.evaluation import ARITHMETIC_FAULTS, Evaluation, Function
from rulebook.language.runtime.values import Month
from rulebook.language.syntax.tree import Node

# By their meaning. None where the date itself matters.
Facts = dict[str, Node] | None

_MOST_FACTS = 8
# A fact is worked out even if no question would reach it, so it has to be cheap.
_STEPS_A_FACT = 200
# Equal values of other types may still differ, as 1.0 and 1.00 do.
_COMPARABLE = (bool, int, str, date, Month)
_NOT_OF_THE_DATE_ALONE = ("this", "by_product", "local", "foreign_rule")


class DateFacts:
    """The largest expressions, in a rule and the rules that it calls, that read the trade date and nothing else."""

    def __init__(self, named: Callable[[str, Given], Special]) -> None:
        self._named = named
        self._of_rules: dict[tuple[str, Given], Facts] = {}

    def within(self, node: Node) -> Facts:
        if node.kind in ("as_of", "foreign_rule"):
            return None
        # An error is never cached, so its text may say what it likes.
        if node.kind == "refuse" or not any(map(self._reads_date, node.walk())):
            return {}
        if node.kind not in NOT_VALUES and self._reads_no_more(node):
            return {fact_key(node): node}
        parts = [self.within(child) for child in node.children]
        if node.kind == "rule":
            if node.value not in self._of_rules:
                self._of_rules[node.value] = self.within(self._named(*node.value).tree)
            parts.append(self._of_rules[node.value])
        facts = {key: fact for part in parts for key, fact in (part or {}).items()}
        return None if None in parts or len(facts) > _MOST_FACTS else facts

    def _reads_date(self, node: Node) -> bool:
        if node.kind == "rule":
            return "as_of" in self._named(*node.value).rule.reads
        return node.kind in ("as_of", "foreign_rule")

    def _reads_no_more(self, node: Node) -> bool:
        if node.kind != "rule":
            return node.kind not in _NOT_OF_THE_DATE_ALONE and all(map(self._reads_no_more, node.children))
        target, *arguments = node.children
        reads = self._named(*node.value).rule.reads
        return target.kind == "this" and set(reads) <= {"as_of"} and all(map(self._reads_no_more, arguments))


class Periods(dict[date, date]):
    """For each trade date, a date on which every fact has the same value, citations and notes."""

    def __init__(self, facts: Sequence[Function]) -> None:
        self._facts = facts
        self._first_with: dict[tuple[Any, ...], date] = {}

    def __missing__(self, day: date) -> date:
        if len(self) >= limits.CACHE_ENTRIES:
            self.clear()
            self._first_with.clear()
        outcomes = tuple(_outcome(fact, day) for fact in self._facts)
        return self.setdefault(day, day if None in outcomes else self._first_with.setdefault(outcomes, day))


def _outcome(fact: Function, day: date) -> tuple[Any, int, int] | None:
    evaluation = Evaluation(day, {})
    evaluation.steps_left = _STEPS_A_FACT
    try:
        value = fact(evaluation, None)
    except (RulebookError, *ARITHMETIC_FAULTS):
        return None
    return (value, evaluation.cites, evaluation.notes) if type(value) in _COMPARABLE else None

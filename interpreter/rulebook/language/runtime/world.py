"""`World` is all that compiled rules may ask of the book that holds them."""

from datetime import date
from decimal import Decimal
from typing import Protocol

from rulebook.language.runtime.calendars import Calendar
from rulebook.language.runtime.evaluation import Evaluation, Function, Marks
from rulebook.language.runtime.values import Contract, Month


class World(Protocol):
    marks: Marks

    def calendar(self, name: str) -> Calendar: ...

    def contract(self, chapter: str, product: str, when: Month | date | None) -> Contract: ...

    def option(self, series: Contract, right: str, strike: Decimal) -> Contract: ...

    def foreign_rule(
        self, evaluation: Evaluation, contract: Contract, name: str, given: tuple[str, ...]
    ) -> Function: ...

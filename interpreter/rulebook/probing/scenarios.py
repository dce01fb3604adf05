"""This module holds the inputs of a witness, kept so that they can be tried on other contracts and days."""

from collections.abc import Iterable
from datetime import date, datetime
from typing import Any, NamedTuple

from rulebook.language.builtins.dates import add_months
from rulebook.language.residuals.builder import Builder
from rulebook.language.residuals.formulas import FALSE, TRUE, UNDEFINED, Formula
from rulebook.language.runtime.values import Contract, Record
from rulebook.probing.probe import Probe
from rulebook.query.partial.formulas import RIGHT, STRIKE
from rulebook.query.symbols.printing import Printer

_DAYS_THAT_MOVE_ALONG = 7


class Scenario(NamedTuple):
    """A scenario is a contract, a day and inputs.

    Inputs that showed something once are likely to show it for other contracts and days.
    """

    contract: Contract
    as_of: date
    inputs: Record

    def moved(self, contract: Contract, as_of: date, printer: Printer, with_dates: bool = False) -> "Scenario":
        """Return the same inputs, with the contract's own options and the day's own times moved along."""
        months = (contract.month or 0) - (self.contract.month or 0) if contract.month and self.contract.month else 0

        def move(value: Any) -> Any:
            if type(value) is list:
                return list(map(move, value))
            if isinstance(value, Contract) and value.series == self.contract.series and contract.month:
                return printer.option(contract, value.right, value.strike) if value.right and value.strike else contract
            if isinstance(value, datetime):
                is_near = abs((value.date() - self.as_of).days) <= _DAYS_THAT_MOVE_ALONG
                return value + (as_of - self.as_of) if is_near else value
            return add_months(value, months) if with_dates and isinstance(value, date) else value

        return Scenario(contract, as_of, {name: move(value) for name, value in self.inputs.items()})

    def probe(self, question: str, printer: Printer) -> Probe:
        inputs, contract = dict(self.inputs), self.contract
        right, strike = inputs.pop(RIGHT, None), inputs.pop(STRIKE, None)
        if strike is not None and contract.month:
            contract = printer.option(contract, right or next(iter(printer.letters)), strike)
        return Probe(question, contract.symbol, self.as_of, inputs)

    def as_replacements(self, builder: Builder, variables: Iterable[Formula]) -> dict[Formula, Formula]:
        """Return what each variable of a formula becomes with these inputs."""
        found = {}
        for variable in variables:
            is_given = variable.value.name in self.inputs
            if variable.value.is_presence:
                found[variable] = TRUE if is_given else FALSE
            else:
                found[variable] = builder.constant(self.inputs[variable.value.name]) if is_given else UNDEFINED
        return found

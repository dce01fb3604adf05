"""This module checks a number's range, which may depend on the question, the contract and other inputs."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import Any

from rulebook.errors import input_error, quote
from rulebook.language.runtime.evaluation import Evaluation, Function
from rulebook.language.runtime.literals import read_number
from rulebook.language.runtime.values import ARITHMETIC, Contract, Record, plain, trimmed
from rulebook.loading.output.shapes import Spec, bounds_of

_ENDLESS = Decimal("Infinity")
_WORDS = {"minimum": "at least", "above": "above", "maximum": "at most"}
# Feeds often send prices as whole numbers of hundredths.
_SCALE = 100


class Bounds:
    def __init__(self, written: Mapping[str, str]) -> None:
        self._written = written
        self._above = read_number(written["above"]) if "above" in written else -_ENDLESS
        self.low = max(read_number(written["minimum"]) if "minimum" in written else -_ENDLESS, self._above)
        self.high = read_number(written["maximum"]) if "maximum" in written else _ENDLESS

    def holds(self, value: Decimal | int) -> bool:
        return self.low <= value <= self.high and value != self._above

    def advice(self, value: Decimal | int, spec: Spec) -> str:
        if value > self.high:
            key = "maximum"
        elif value <= self._above:
            key = "above"
        else:
            key = "minimum"
        text = f"It must be {_WORDS[key]} {self._written[key]}."
        if isinstance(value, Decimal) and value > self.high and self.holds(scaled := ARITHMETIC.divide(value, _SCALE)):
            # Where prices come in fractions, the last two digits need not be hundredths.
            meant = "." if "notation" in spec else f": did you mean {plain(trimmed(scaled, 0))}?"
            text += f" It looks {_SCALE} times too large{meant}"
        return f"{text} {spec.get('summary', '')}".strip()


def range_checked(function: Function, question: str, given: Sequence[str], spec_of: Callable[[str], Spec]) -> Function:
    """Wrap an answer's function so that it first checks the inputs whose range has exceptions.

    Readers check the other inputs.
    """
    for name in given:
        if spec_of(name).get("exceptions"):
            function = _checking(function, name, question, given, spec_of)
    return function


def bounds_for(name: str, question: str, spec_of: Callable[[str], Spec], inputs: Record, contract: Contract) -> Bounds:
    """Return the range of an input, for this question and contract, beside these other inputs."""
    facts = {"product": contract.product, "spread": "true" if contract.legs else "false"}
    return _chosen(spec_of(name), _defaults(name, question, spec_of) | inputs | facts)


def inputs_deciding(spec: Spec) -> set[str]:
    """Return the other inputs on which an input's range depends."""
    return {key for each in spec.get("exceptions", []) for key in each["when"]} - {"question", "product", "spread"}


def _defaults(name: str, question: str, spec_of: Callable[[str], Spec]) -> Record:
    defaults = {key: spec_of(key).get("default") for key in inputs_deciding(spec_of(name))}
    return {"question": question, "spread": "false", **defaults}


def _chosen(spec: Spec, facts: Mapping[str, Any]) -> Bounds:
    for each in spec.get("exceptions", []):
        if all(facts.get(key) in texts for key, texts in each["when"].items()):
            return _bounds(*each["bounds"].items())
    return _bounds(*bounds_of(spec).items())


@lru_cache(256)
def _bounds(*written: tuple[str, str]) -> Bounds:
    return Bounds(dict(written))


def _checking(
    function: Function, name: str, question: str, given: Sequence[str], spec_of: Callable[[str], Spec]
) -> Function:
    spec, defaults = spec_of(name), _defaults(name, question, spec_of)
    reads_product = any("product" in each["when"] for each in spec["exceptions"])
    # Most calls lie well inside a range that is known already.
    low = high = _ENDLESS
    if inputs_deciding(spec).isdisjoint(given) and not reads_product:
        usual = _chosen(spec, defaults)
        low, high = usual.low, usual.high

    def checked(evaluation: Evaluation, contract: Contract) -> Any:
        value = evaluation.inputs[name]
        if not low < value < high or contract.legs:
            facts = {"product": contract.product, "spread": "true" if contract.legs else "false"}
            bounds = _chosen(spec, defaults | evaluation.inputs | facts)
            if not bounds.holds(value):
                message = f"The input '{name}' can't be {quote(value)}. {bounds.advice(value, spec)}"
                raise input_error("bad_input", message, name)
        return function(evaluation, contract)

    return checked

"""One question as one version of one chapter answers it, and the plan for asking it of one contract on one date."""

from datetime import date
from typing import Any, NamedTuple

from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.evaluation import Evaluation
from rulebook.language.trace import Step
from rulebook.language.values import Contract
from rulebook.loading.program import LAST_TRADING_DAY, answer_rule
from rulebook.query.chapters import Version
from rulebook.query.files import FileAccess
from rulebook.query.grounds import cited_rules
from rulebook.query.inputs import InputReader, InputReaders
from rulebook.query.library import Library, keep, run
from rulebook.query.results import shaper


class Asker:
    def __init__(self, library: Library, version: Version, question: str, files: FileAccess) -> None:
        self.library = library
        self.version = version
        self.question = question
        self.declared: dict[str, Any] = library.questions[question]
        self.function = version.unit.function(answer_rule(question))
        self.shape = shaper(self.declared["result"]) or dict
        self.readers: dict[str, InputReader] = {}
        self._files = files
        self._rules: dict[int, list[str]] = {}
        self.while_trading: bool = self.declared["while_trading"] and version.has_rule(LAST_TRADING_DAY)
        # The inputs that can move the last trading day, and with it whether the question may be asked.
        self.movers = frozenset(version.rule(LAST_TRADING_DAY).inputs if self.while_trading else ())

    def reader(self, name: str) -> InputReader:
        taken = self.declared["inputs"]
        if name not in taken:
            advice = suggest(name, [*taken, "as_of"]) or f" It takes: {', '.join(taken) or 'none'}."
            raise RulebookError("bad_input", f"The question '{self.question}' has no input {quote(name)}.{advice}")
        self.readers[name] = InputReaders(name, self.library, self.version.chapter, self._files).reader()
        return self.readers[name]

    def last_day_if_over(self, contract: Contract, as_of: date, inputs: dict[str, Any]) -> date | None:
        if not self.while_trading or contract.month is None:
            return None
        last: date = self.version.unit.function(LAST_TRADING_DAY)(Evaluation(as_of, inputs), contract)
        return last if last < as_of else None

    def rules(self, bits: int) -> list[str]:
        if (known := self._rules.get(bits)) is None:
            known = keep(self._rules, bits, cited_rules(self.library, self.version.chapter.number, bits))
        return known


class Plan(NamedTuple):
    asker: Asker
    contract: Contract
    as_of: date
    # The last trading day, if the question needs a contract that trades and, with no inputs, this one doesn't.
    ended: date | None

    def require_trading(self, inputs: dict[str, Any]) -> None:
        asker, contract, as_of, ended = self
        if not asker.movers.isdisjoint(inputs):
            ended = asker.last_day_if_over(contract, as_of, inputs)
        if ended:
            raise RulebookError(
                "not_trading",
                f"{contract} stopped trading on {ended}, so '{asker.question}' has no answer on {as_of}. "
                f"Ask --as-of {ended} or an earlier date.",
            )

    def trace(self, inputs: dict[str, Any]) -> Step:
        """Evaluate again, recording every step."""
        root = Step("")
        function = self.asker.version.tracing_unit.function(answer_rule(self.asker.question))
        run(function, Evaluation(self.as_of, inputs, root), self.contract)
        return root.steps[0]

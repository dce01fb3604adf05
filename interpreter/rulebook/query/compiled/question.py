"""This module compiles a question for one version of a chapter, and binds it to a contract and a date."""

from datetime import date, timedelta
from typing import NamedTuple

from rulebook.errors import RulebookError, quote, suggest
from rulebook.language.runtime.evaluation import Evaluation, Function
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Contract, Record
from rulebook.loading.output.program import CONTRACT_EXISTS, LAST_TRADING_DAY, answer_rule
from rulebook.loading.output.shapes import NO_UNIT, Question, Spec
from rulebook.query.answers.marks import Note, cited_rules, notes_carried, versions_used
from rulebook.query.answers.results import result_converter
from rulebook.query.arguments.inputs import InputReaders
from rulebook.query.arguments.ranges import range_checked
from rulebook.query.arguments.table_inputs import InputReader
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import Library, run


class CompiledQuestion:
    """This is one question as one version of a chapter answers it, with its readers and compiled functions cached."""

    def __init__(self, library: Library, version: Version, question: str) -> None:
        self.library = library
        self.version = version
        self.question = question
        chapter, declared = version.chapter, library.questions[question]
        self.declared: Question = declared | {"result": chapter.in_own_currency(declared["result"])}
        self.currency = currency_of(self.declared["result"])
        # A timestamp that is given as `as_of` supplies these inputs.
        self.timed = [name for name in version.answers[question] if version.input(name).get("from_as_of")]
        self.shape = result_converter(self.declared["result"]) or dict
        self.readers: dict[str, InputReader] = {}
        self._compiled: dict[tuple[str, ...], Function] = {}
        self._rules: dict[int, list[str]] = {}
        self._versions: dict[int, dict[str, str]] = {}
        self._notes: dict[tuple[int, date, tuple[str, ...]], list[Note]] = {}
        self.while_trading: bool = self.declared["while_trading"] and version.has_rule(LAST_TRADING_DAY)
        # These inputs can move the last trading day, and with it whether the question may be asked.
        self.expiry_inputs = frozenset(version.rule(LAST_TRADING_DAY).inputs if self.while_trading else ())
        # This says whether the contract that a symbol names, and its last trading day, are the same on every trade
        # date.
        asked = [CONTRACT_EXISTS, LAST_TRADING_DAY] if self.while_trading else [CONTRACT_EXISTS]
        self.is_date_independent = not any(
            version.has_rule(name) and "as_of" in version.rule(name).reads for name in asked
        )
        # This marks an answer whose symbol could have meant another kind of contract.
        self.ambiguous_kind_mark = library.marks.bit("bare", "", "")
        # This caches the versions that may have begun already, by an answer's marks and the day.
        self.unsettled: dict[tuple[int, date], list[Version]] = {}
        self.entries: dict[tuple[str, ...], Function] = {}

    def reader(self, name: str) -> InputReader:
        taken = self.declared["inputs"]
        if name not in taken:
            advice = suggest(name, [*taken, "as_of"]) or f" It takes: {', '.join(taken) or 'none'}."
            raise RulebookError("bad_input", f"The question '{self.question}' has no input {quote(name)}.{advice}")
        self.readers[name] = InputReaders(name, self.library, self.version).reader()
        return self.readers[name]

    def entry(self, given: tuple[str, ...]) -> Function:
        """Return the answer's function for callers who give these inputs, in this order."""
        # Compiled code is never dropped, so each set of inputs is compiled once, whatever its order.
        ordered = tuple(sorted(given))
        if ordered not in self._compiled:
            function = self.version.unit.entry(answer_rule(self.question), ordered)
            self._compiled[ordered] = range_checked(function, self.question, ordered, self.version.input)
        return keep(self.entries, given, self._compiled[ordered])

    def last_day(self, contract: Contract, as_of: date, inputs: Record) -> date:
        """Return the last trade date on which the question may be asked of the contract."""
        if not self.while_trading or contract.month is None:
            return date.max
        version = self.version
        function = version.function(LAST_TRADING_DAY) if inputs else version.unit.specialized(LAST_TRADING_DAY)
        last: date = function(Evaluation(as_of, inputs), contract)
        if delisted := version.products[contract.product]["delisted"]:
            return min(last, date.fromisoformat(delisted) - timedelta(1))
        return last

    def rules(self, bits: int) -> list[str]:
        if (known := self._rules.get(bits)) is None:
            known = keep(self._rules, bits, cited_rules(self.library, self.version.chapter.number, bits))
        return known

    def versions(self, bits: int) -> dict[str, str]:
        if (known := self._versions.get(bits)) is None:
            used = versions_used(self.library, self.version, bits)
            known = keep(self._versions, bits, {each.chapter.number: each.header["effective"] for each in used})
        return known

    def notes(self, bits: int, as_of: date, given: tuple[str, ...]) -> list[Note]:
        if (known := self._notes.get((bits, as_of, given))) is None:
            read, chapter = self.version.answers[self.question], self.version.chapter.number
            known = [
                Note(
                    f"input {name} unread",
                    f"The input '{name}' plays no part in this answer under Chapter {chapter}.",
                    "input_unread",
                    "remark",
                )
                for name in sorted(given)
                if name not in read and name not in self.expiry_inputs
            ]
            known += notes_carried(self.library, self.version, bits, as_of)
            keep(self._notes, (bits, as_of, given), known)
        return known


def currency_of(spec: Spec) -> str | None:
    parts = [*spec.get("fields", {}).values(), *([spec["item"]] if "item" in spec else [])]
    return spec.get("unit", NO_UNIT)["currency"] or next(filter(None, map(currency_of, parts)), None)


class ResolvedQuestion(NamedTuple):
    """This is a compiled question whose contract and trade date are settled, so that only the inputs remain."""

    compiled_question: CompiledQuestion
    contract: Contract
    as_of: date

    def require_trading(self, inputs: Record) -> None:
        compiled, contract, as_of = self
        last = compiled.last_day(contract, as_of, inputs)
        if last >= as_of:
            return
        delisted = compiled.version.products[contract.product]["delisted"]
        if delisted == str(last + timedelta(1)):
            cause = f"{contract.product} is delisted from {delisted}"
        else:
            cause = f"{contract} stopped trading on {last}"
        message = f"{cause}, so '{compiled.question}' has no answer on {as_of}."
        if last >= compiled.version.chapter.versions[0].effective:
            message += f" Ask --as-of {last} or an earlier date."
        raise RulebookError("not_trading", message)

    def trace(self, inputs: Record) -> Step:
        """Evaluate again, recording every step."""
        root = Step("")
        function = self.compiled_question.version.tracing_unit.function(answer_rule(self.compiled_question.question))
        run(function, Evaluation(self.as_of, inputs, root), self.contract)
        return root.steps[0]

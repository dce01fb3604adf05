"""The record of an evaluation: which rules were read, which cases were taken, and what each gave."""

from typing import Any, NamedTuple

from rulebook.language.evaluation import Evaluation, Function
from rulebook.language.module import CheckedRule
from rulebook.language.values import Contract, show


class Taken(NamedTuple):
    """A case that matched: its condition as the author wrote it, and its place in the rule's file."""

    when: str
    line: int
    column: int


class Step:
    """One rule or input, as it was read. A rule read again with the same arguments is `repeated` and has no steps."""

    def __init__(self, name: str, chapter: str = "", file: str = "", line: int = 0, summary: str = "") -> None:
        self.name = name
        self.chapter = chapter
        self.file = file
        self.line = line
        self.summary = summary
        self.contract: Contract | None = None
        self.arguments: tuple[Any, ...] = ()
        self.value: Any = None
        self.cites: list[str] = []
        self.cases: list[Taken] = []
        self.steps: list[Step] = []
        self.repeated = False

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "arguments": [show(argument) for argument in self.arguments],
            "contract": self.contract.symbol if self.contract else None,
            "value": show(self.value),
            "rules": self.cites,
            "because": [case.when for case in self.cases if case.when],
            "summary": self.summary,
            "chapter": self.chapter,
            "file": self.file,
            "line": self.line,
            "repeated": self.repeated,
            "steps": [step.to_dict() for step in self.steps],
        }


def traced(body: Function, name: str, chapter: str, rule: CheckedRule) -> Function:
    """A rule's function that also records a Step. It shares nothing with other questions, so the trace is whole."""

    reads_contract, remember = bool(set(rule.reads) - {"as_of"}), rule.keyable

    def recording(evaluation: Evaluation, contract: Contract, *values: Any) -> Any:
        parent, step = evaluation.step, Step(name, chapter, rule.file, rule.line, rule.summary)
        arguments, inputs = values[: len(rule.parameters)], values[len(rule.parameters) :]
        assert parent is not None
        step.contract, step.arguments = contract if reads_contract else None, arguments
        parent.steps.append(step)
        evaluation.spend(1)
        key = (body, step.contract, arguments, *map(id, inputs))
        if remember and key in evaluation.memo:
            first, cites, notes, _ = evaluation.memo[key]
            step.value, step.cites, step.repeated = first.value, first.cites, True
        else:
            outer = evaluation.cites, evaluation.notes
            evaluation.step, evaluation.cites, evaluation.notes = step, 0, 0
            step.value = body(evaluation, contract, *values)
            cites, notes = evaluation.cites, evaluation.notes
            evaluation.step, (evaluation.cites, evaluation.notes) = parent, outer
            if remember:
                evaluation.memo[key] = step, cites, notes, inputs
        evaluation.cites |= cites
        evaluation.notes |= notes
        return step.value

    return recording


def record_input(parent: Step, name: str, value: Any) -> Any:
    if not any(step.name == name for step in parent.steps[:20]):
        step = Step(name)
        step.value = value
        parent.steps.append(step)
    return value

"""A trace records which rules were read, which cases were taken, and what each gave."""

from typing import Any, NamedTuple

from rulebook.errors import Json
from rulebook.language.runtime.values import Contract, show


class Taken(NamedTuple):
    """This case matched. `when` is its condition as the author wrote it, and its place is in the rule's file."""

    when: str
    line: int
    column: int


class Step:
    """A step is one read of a rule or an input. A repeat with the same arguments is `repeated` and has no steps."""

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

    def to_dict(self) -> Json:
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


def record_input(parent: Step, name: str, value: Any) -> Any:
    if not any(step.name == name for step in parent.steps[:20]):
        step = Step(name)
        step.value = value
        parent.steps.append(step)
    return value

"""What a check reports."""

import shlex
from typing import NamedTuple

from rulebook.errors import Json, Problem
from rulebook.probing.examples import Asked
from rulebook.probing.probe import as_arguments

# The rules don't load. Every other check is named after what it finds.
ERROR = "error"
# A name hides one of an extended book. An upgrade can bring this about, so it is told but is no fault.
HIDDEN = "hidden"


class Finding(NamedTuple):
    check: str
    problem: Problem
    # A question that shows it.
    witness: Asked | None = None
    # Whether it takes the proposed amendments to show it.
    proposed: bool = False

    def adding(self, sentence: str) -> "Finding":
        return self._replace(problem=self.problem._replace(message=f"{self.problem.message} {sentence}"))

    def under_proposals(self) -> "Finding":
        return self.adding("This is with the proposed amendments in force.")._replace(proposed=True)

    def __str__(self) -> str:
        text = str(self.problem._replace(message=f"{self.check}: {self.problem.message}"))
        flag = " --proposed" * self.proposed
        return f"{text}\n    Shown by: {_command(self.witness)}{flag}" if self.witness else text

    def to_dict(self) -> Json:
        place = {key: getattr(self.problem, key) for key in ("file", "line", "column", "message")}
        return {"check": self.check, **place, "witness": self.witness._asdict() if self.witness else None}


def _command(asked: Asked) -> str:
    inputs = as_arguments(asked.inputs)
    return shlex.join(["rulebook", "ask", asked.question, asked.contract, *inputs, "--as-of", asked.as_of])

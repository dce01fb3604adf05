"""What a check reports."""

import shlex
from typing import Any, NamedTuple

from rulebook.errors import Json, Problem
from rulebook.probing.examples import Asked

# The rules don't load. Every other check is named after what it finds.
ERROR = "error"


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
    inputs = [f"{name}={_typed(value)}" for name, value in asked.inputs.items()]
    return shlex.join(["rulebook", "ask", asked.question, asked.contract, *inputs, "--as-of", asked.as_of])


def _typed(value: Any) -> str:
    if isinstance(value, dict):
        return ",".join(f"{key}={each}" for key, each in value.items())
    if isinstance(value, list):
        # A list of records can't be typed. The JSON output has its rows.
        return ",".join(value) if all(isinstance(each, str) for each in value) else "FILE"
    return str(value)

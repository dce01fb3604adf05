"""This module defines what a check reports."""

import shlex
from typing import NamedTuple

from rulebook.errors import Json, Problem
from rulebook.probing.examples import Asked
from rulebook.probing.probe import as_arguments

# This finding says that the rules don't load. Every other is named after what it finds.
ERROR = "error"
# This finding says that a name hides one of an extended book. An upgrade can cause that, so it fails no run.
HIDDEN = "hidden"


class Finding(NamedTuple):
    # This is the name that users see, such as "gap". Several modules may report under one name.
    check: str
    problem: Problem
    # The witness is a question that shows the problem.
    witness: Asked | None = None
    # This is true if the problem shows only with the proposed amendments in force.
    proposed: bool = False

    def adding(self, sentence: str) -> "Finding":
        return self._replace(problem=self.problem._replace(message=f"{self.problem.message} {sentence}"))

    def under_proposals(self) -> "Finding":
        return self.adding("This is with the proposed amendments in force.")._replace(proposed=True)

    @property
    def shown_by(self) -> str:
        """The line gives the command that asks the witness. It is empty if there is no witness."""
        if not self.witness:
            return ""
        flag = " --proposed" if self.proposed else ""
        return f"Shown by: {_command(self.witness)}{flag}"

    def __str__(self) -> str:
        text = str(self.problem._replace(message=f"{self.check}: {self.problem.message}"))
        return f"{text}\n    {self.shown_by}" if self.witness else text

    def to_dict(self) -> Json:
        place = {key: getattr(self.problem, key) for key in ("file", "line", "column", "message")}
        return {"check": self.check, **place, "witness": self.witness._asdict() if self.witness else None}


def _command(asked: Asked) -> str:
    inputs = as_arguments(asked.inputs)
    return shlex.join(["rulebook", "ask", asked.question, asked.contract, *inputs, "--as-of", asked.as_of])

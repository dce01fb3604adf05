"""An answer, with what it rests on."""

from datetime import date
from typing import Any

from rulebook.language.evaluation import Evaluation
from rulebook.language.values import Contract
from rulebook.query.asker import Asker, Plan
from rulebook.query.grounds import Note
from rulebook.query.results import to_json


class Answer:
    """What `Book.ask` returns. `value` is a record of the question's result fields, and is the caller's to keep."""

    __slots__ = ("_as_of", "_asker", "_cites", "_contract", "_inputs", "_notes", "value")

    def __init__(self, value: dict[str, Any], asker: Asker, contract: Contract, evaluation: Evaluation) -> None:
        self.value = value
        self._asker = asker
        self._contract = contract
        self._as_of = evaluation.as_of
        self._inputs = evaluation.inputs
        self._cites = evaluation.cites
        self._notes = evaluation.notes

    @property
    def _plan(self) -> Plan:
        return Plan(self._asker, self._contract, self._as_of)

    @property
    def question(self) -> str:
        return self._asker.question

    @property
    def contract(self) -> str:
        """The contract that the symbol was taken to mean."""
        return self._contract.symbol

    @property
    def as_of(self) -> date:
        return self._as_of

    @property
    def rules(self) -> list[str]:
        """The rules that the value was built from."""
        return self._asker.rules(self._cites).copy()

    @property
    def versions(self) -> dict[str, str]:
        """Each chapter that was read, with the effective date of its version."""
        return self._asker.versions(self._notes).copy()

    @property
    def notes(self) -> list[str]:
        """Whatever is uncertain in what the answer rests on."""
        return [note.text for note in self._named_notes()]

    @property
    def fingerprint(self) -> str:
        """Identifies the content of the rules that gave this answer."""
        return str(self._asker.library.index["fingerprint"])

    def _named_notes(self) -> list[Note]:
        return self._asker.notes(self._notes, self._as_of, tuple(self._inputs))

    def explain(self) -> str:
        """The path that evaluation took, with each value and citation, as indented text."""
        from rulebook.query.explanation import outline

        return outline(self._plan.trace(self._inputs))

    def to_dict(self, explain: bool = False) -> dict[str, Any]:
        """Exactly what `--json` prints. With `explain`, the path taken is under `trace`."""
        printed = {
            "question": self.question,
            "contract": self.contract,
            "as_of": self.as_of.isoformat(),
            "value": to_json(self.value),
            "rules": self.rules,
            "versions": self.versions,
            "notes": self.notes,
            "fingerprint": self.fingerprint,
        }
        return printed | {"trace": self._plan.trace(self._inputs).to_dict()} if explain else printed

    def __repr__(self) -> str:
        return f"<Answer {self.question} {self.contract} as of {self.as_of}: {to_json(self.value)} {self.rules}>"

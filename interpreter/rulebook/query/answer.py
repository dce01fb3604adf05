"""An answer, with what it rests on."""

from datetime import date
from typing import Any

from rulebook.query.asker import Plan
from rulebook.query.grounds import Note, notes_carried, versions_used
from rulebook.query.results import to_json


class Answer:
    """What `Book.ask` returns. `value` is a record of the question's result fields, and is the caller's to keep."""

    __slots__ = ("_cites", "_inputs", "_notes", "_plan", "value")

    def __init__(self, value: dict[str, Any], plan: Plan, inputs: dict[str, Any], cites: int, notes: int) -> None:
        self.value = value
        self._plan = plan
        self._inputs = inputs
        self._cites = cites
        self._notes = notes

    @property
    def question(self) -> str:
        return self._plan.asker.question

    @property
    def contract(self) -> str:
        """The contract that the symbol was taken to mean."""
        return self._plan.contract.symbol

    @property
    def as_of(self) -> date:
        return self._plan.as_of

    @property
    def rules(self) -> list[str]:
        """The rules that the value was built from."""
        return self._plan.asker.rules(self._cites).copy()

    @property
    def versions(self) -> dict[str, str]:
        """Each chapter that was read, with the effective date of its version."""
        asker = self._plan.asker
        used = versions_used(asker.library, asker.version, self._notes)
        return {version.chapter.number: version.header["effective"] for version in used}

    @property
    def notes(self) -> list[str]:
        """Whatever is uncertain in what the answer rests on."""
        return list(dict.fromkeys(note.text for note in self._named_notes()))

    @property
    def fingerprint(self) -> str:
        """Identifies the content of the rules that gave this answer."""
        return str(self._plan.asker.library.index["fingerprint"])

    def _named_notes(self) -> list[Note]:
        asker = self._plan.asker
        read, chapter = asker.version.answers[asker.question], asker.version.chapter.number
        ignored = [
            Note(f"input {name} unread", f"The input '{name}' plays no part in this answer under Chapter {chapter}.")
            for name in sorted(self._inputs)
            if name not in read and name not in asker.movers
        ]
        return ignored + notes_carried(asker.library, asker.version, self._notes, self.as_of)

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

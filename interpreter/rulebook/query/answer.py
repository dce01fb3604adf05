"""An answer, with what it rests on."""

from datetime import date
from operator import attrgetter

from rulebook.errors import Json
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.values import Contract, Record
from rulebook.query.asker import Asker
from rulebook.query.basis import Basis
from rulebook.query.grounds import books_cited
from rulebook.query.results import to_json


class Answer:
    """What `Book.ask` returns. `value` is a record of the question's result fields, and is the caller's to keep."""

    __slots__ = ("_as_of", "_asker", "_cites", "_contract", "_inputs", "_notes", "value")

    def __init__(self, value: Record, asker: Asker, contract: Contract, evaluation: Evaluation) -> None:
        self.value = value
        self._asker = asker
        self._contract = contract
        self._as_of = evaluation.as_of
        self._inputs = evaluation.inputs
        self._cites = evaluation.cites
        self._notes = evaluation.notes

    @property
    def question(self) -> str:
        return self._asker.question

    @property
    def contract(self) -> str:
        """The contract that the symbol was taken to mean."""
        return self._contract.symbol

    @property
    def as_of(self) -> date:
        """The trade date."""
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
        return [note.text for note in basis_of(self).caveats()]

    @property
    def caveats(self) -> list[dict[str, str]]:
        """The notes as records, each with a `code` that never changes, a `kind` and its `text`."""
        return [{"code": note.code, "kind": note.kind, "text": note.text} for note in basis_of(self).caveats()]

    @property
    def status(self) -> str | None:
        """listed, not_listed, expired, never_listed or unknown, on the trade date. None for a product."""
        return basis_of(self).status()

    @property
    def currency(self) -> str | None:
        """The code of the currency that the value's money is in. None if it has no money."""
        return self._asker.currency

    @property
    def books(self) -> dict[str, str]:
        """In a book that extends another, the book that each cited rule came from. Otherwise empty."""
        return books_cited(self._asker.library, self._asker.version, self._cites, self._notes)

    @property
    def fingerprint(self) -> str:
        """Identifies the content of the rules that gave this answer."""
        return self._asker.library.index["fingerprint"]

    def explain(self) -> str:
        """The path that evaluation took, with each value and citation, as indented text."""
        from rulebook.query.explanation import outline

        return outline(basis_of(self).trace())

    def to_dict(self, explain: bool = False) -> Json:
        """Exactly what `--json` prints. With `explain`, the path taken is under `trace`."""
        caveats = self.caveats
        printed = {
            "question": self.question,
            "contract": self.contract,
            "as_of": self.as_of.isoformat(),
            "value": to_json(self.value),
            "rules": self.rules,
            "versions": self.versions,
            "notes": [each["text"] for each in caveats],
            "caveats": caveats,
            "status": self.status,
            "currency": self.currency,
            "books": self.books,
            "fingerprint": self.fingerprint,
        }
        return printed | {"trace": basis_of(self).trace().to_dict()} if explain else printed

    def __repr__(self) -> str:
        return f"<Answer {self.question} {self.contract} as of {self.as_of}: {to_json(self.value)} {self.rules}>"


_PARTS = attrgetter(*(f"_{name}" for name in Basis._fields))


def basis_of(answer: Answer) -> Basis:
    return tuple.__new__(Basis, _PARTS(answer))

"""This module defines an answer, which holds a value and what the value rests on."""

from datetime import date

from rulebook.errors import Json
from rulebook.language.runtime.values import Contract, Record
from rulebook.query.answers.marks import books_cited
from rulebook.query.answers.provenance import Provenance
from rulebook.query.answers.results import to_json
from rulebook.query.compiled.question import CompiledQuestion

# This holds the compiled question, the contract, the trade date, and the bits of the citations and of the notes.
AnswerContext = tuple[CompiledQuestion, Contract, date, int, int]


class Answer:
    """`Book.ask` returns an answer.

    Its `value` is a record of the question's result fields, and is the caller's to keep.
    """

    __slots__ = ("_context", "_inputs", "value")

    def __init__(self, value: Record, inputs: Record, context: AnswerContext) -> None:
        self.value = value
        self._inputs = inputs
        self._context = context

    @property
    def question(self) -> str:
        return self._context[0].question

    @property
    def contract(self) -> str:
        """Return the contract that the symbol was taken to mean."""
        return self._context[1].symbol

    @property
    def as_of(self) -> date:
        """Return the trade date."""
        return self._context[2]

    @property
    def rules(self) -> list[str]:
        """Return the rules that the value was built from."""
        compiled, _, _, cites, _ = self._context
        return compiled.rules(cites).copy()

    @property
    def versions(self) -> dict[str, str]:
        """Return each chapter that was read, with the effective date of its version."""
        compiled, *_, notes = self._context
        return compiled.versions(notes).copy()

    @property
    def notes(self) -> list[str]:
        """Return whatever is uncertain in what the answer rests on."""
        return [note.text for note in provenance_of(self).caveats()]

    @property
    def caveats(self) -> list[dict[str, str]]:
        """Return the notes as records, each with a `code` that never changes, a `kind` and its `text`."""
        return [{"code": note.code, "kind": note.kind, "text": note.text} for note in provenance_of(self).caveats()]

    @property
    def status(self) -> str | None:
        """Return listed, not_listed, expired, never_listed or unknown, on the trade date. A product has None."""
        return provenance_of(self).status()

    @property
    def currency(self) -> str | None:
        """Return the code of the currency that the value's money is in, or None if it has no money."""
        return self._context[0].currency

    @property
    def books(self) -> dict[str, str]:
        """Return the book that each cited rule came from. The result is empty unless this book extends another."""
        compiled, _, _, cites, notes = self._context
        return books_cited(compiled.library, compiled.version, cites, notes)

    @property
    def fingerprint(self) -> str:
        """Return the hash that identifies the content of the rules that gave this answer."""
        return self._context[0].library.index["fingerprint"]

    def explain(self) -> str:
        """Return the path that evaluation took, with each value and citation, as indented text."""
        from rulebook.query.answers.explanation import outline

        return outline(provenance_of(self).trace())

    def to_dict(self, explain: bool = False) -> Json:
        """Return exactly what `--json` prints. With `explain`, the path taken is under `trace`."""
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
        return printed | {"trace": provenance_of(self).trace().to_dict()} if explain else printed

    def __repr__(self) -> str:
        return f"<Answer {self.question} {self.contract} as of {self.as_of}: {to_json(self.value)} {self.rules}>"


class SharedAnswer(Answer):
    """This answer stands for many rows of a batch. Its provenance holds the values that its caveats would work out."""

    __slots__ = ("provenance",)

    def __init__(self, value: Record, provenance: Provenance) -> None:
        compiled, contract, as_of, inputs, cites, notes, _ = provenance
        super().__init__(value, inputs, (compiled, contract, as_of, cites, notes))
        self.provenance = provenance


def provenance_of(answer: Answer) -> Provenance:
    if isinstance(answer, SharedAnswer):
        return answer.provenance
    compiled, contract, as_of, cites, notes = answer._context  # noqa: SLF001
    return tuple.__new__(Provenance, (compiled, contract, as_of, answer._inputs, cites, notes, None))  # noqa: SLF001

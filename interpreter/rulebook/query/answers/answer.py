"""An answer, with what it rests on."""

from datetime import date

from rulebook.errors import Json
from rulebook.language.runtime.values import Contract, Record
from rulebook.query.answers.marks import books_cited
from rulebook.query.answers.provenance import Provenance
from rulebook.query.answers.results import to_json
from rulebook.query.compiled.question import CompiledQuestion

# Who answered, about what and on which trade date, and the bits of the citations and of the notes.
AnswerContext = tuple[CompiledQuestion, Contract, date, int, int]


class Answer:
    """What `Book.ask` returns. `value` is a record of the question's result fields, and is the caller's to keep."""

    __slots__ = ("_inputs", "_setting", "value")

    def __init__(self, value: Record, inputs: Record, setting: AnswerContext) -> None:
        self.value = value
        self._inputs = inputs
        self._setting = setting

    @property
    def question(self) -> str:
        return self._setting[0].question

    @property
    def contract(self) -> str:
        """The contract that the symbol was taken to mean."""
        return self._setting[1].symbol

    @property
    def as_of(self) -> date:
        """The trade date."""
        return self._setting[2]

    @property
    def rules(self) -> list[str]:
        """The rules that the value was built from."""
        compiled_question, _, _, cites, _ = self._setting
        return compiled_question.rules(cites).copy()

    @property
    def versions(self) -> dict[str, str]:
        """Each chapter that was read, with the effective date of its version."""
        compiled_question, *_, notes = self._setting
        return compiled_question.versions(notes).copy()

    @property
    def notes(self) -> list[str]:
        """Whatever is uncertain in what the answer rests on."""
        return [note.text for note in provenance_of(self).caveats()]

    @property
    def caveats(self) -> list[dict[str, str]]:
        """The notes as records, each with a `code` that never changes, a `kind` and its `text`."""
        return [{"code": note.code, "kind": note.kind, "text": note.text} for note in provenance_of(self).caveats()]

    @property
    def status(self) -> str | None:
        """listed, not_listed, expired, never_listed or unknown, on the trade date. None for a product."""
        return provenance_of(self).status()

    @property
    def currency(self) -> str | None:
        """The code of the currency that the value's money is in. None if it has no money."""
        return self._setting[0].currency

    @property
    def books(self) -> dict[str, str]:
        """In a book that extends another, the book that each cited rule came from. Otherwise empty."""
        compiled_question, _, _, cites, notes = self._setting
        return books_cited(compiled_question.library, compiled_question.version, cites, notes)

    @property
    def fingerprint(self) -> str:
        """Identifies the content of the rules that gave this answer."""
        return self._setting[0].library.index["fingerprint"]

    def explain(self) -> str:
        """The path that evaluation took, with each value and citation, as indented text."""
        from rulebook.query.answers.explanation import outline

        return outline(provenance_of(self).trace())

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
        return printed | {"trace": provenance_of(self).trace().to_dict()} if explain else printed

    def __repr__(self) -> str:
        return f"<Answer {self.question} {self.contract} as of {self.as_of}: {to_json(self.value)} {self.rules}>"


class SharedAnswer(Answer):
    """One that speaks for many rows of a batch. Its basis holds the values that its caveats would work out."""

    __slots__ = ("basis",)

    def __init__(self, value: Record, basis: Provenance) -> None:
        super().__init__(
            value, basis.inputs, (basis.compiled_question, basis.contract, basis.as_of, basis.cites, basis.notes)
        )
        self.basis = basis


def provenance_of(answer: Answer) -> Provenance:
    if isinstance(answer, SharedAnswer):
        return answer.basis
    compiled_question, contract, as_of, cites, notes = answer._setting  # noqa: SLF001
    return tuple.__new__(Provenance, (compiled_question, contract, as_of, answer._inputs, cites, notes, None))  # noqa: SLF001

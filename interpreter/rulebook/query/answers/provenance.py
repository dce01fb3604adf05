"""This module works out an answer's status and caveats from what it rests on, and only when they are read."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Contract, Record
from rulebook.query.answers.marks import PROJECTED_HOLIDAY, Note, notes_carried
from rulebook.query.answers.uncertainty import OTHER_HOLIDAYS, Uncertainty, books_around, unsettled
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import Library, run
from rulebook.query.compiled.question import CompiledQuestion, ResolvedQuestion
from rulebook.query.contracts import life_cycle
from rulebook.query.contracts.statuses import status_and_notes
from rulebook.query.symbols.printing import code_of


class Provenance(NamedTuple):
    """A provenance is what an answer rests on, as the package's tools see it.

    `cites` and `notes` are the bits of its marks.
    """

    compiled_question: CompiledQuestion
    contract: Contract
    as_of: date
    inputs: Record
    cites: int
    notes: int
    # This holds the value under the book and under each of its `suppositions`, if that has been worked out already.
    known: Mapping[Library, Record | None] | None = None

    def named_notes(self) -> list[Note]:
        """Return the notes that the rules attached, before `caveats` drops or adds any. The result is cached."""
        return self.compiled_question.notes(self.notes, self.as_of, tuple(self.inputs))

    def trace(self) -> Step:
        return ResolvedQuestion(self.compiled_question, self.contract, self.as_of).trace(self.inputs)

    def status(self) -> str | None:
        if self.contract.month is None:
            return None
        return self._status_and_notes(self.compiled_question.version, self.contract)[0]

    def listing_notes(self) -> list[Note]:
        """Return the notes that a series' status rests on."""
        bits = self._status_and_notes(self.compiled_question.version, self.contract)[1]
        notes = notes_carried(self.compiled_question.library, None, bits, self.as_of)
        return [each for each in notes if each.code != PROJECTED_HOLIDAY]

    def caveats(self) -> list[Note]:
        notes = self.named_notes()
        uncertainty = Uncertainty(self.compiled_question, self.contract, self.as_of, self.inputs, self.known)
        if any(note.code == PROJECTED_HOLIDAY for note in notes) and not uncertainty.turns_on_a_projection():
            notes = [note for note in notes if note.code != PROJECTED_HOLIDAY]
        notices = (
            each for value in self.inputs.values() if getattr(value, "reading", None) for each in value.reading.notices
        )
        added = [*self._life_cycle(), *self._other_kinds(), *uncertainty.about_amendments(self.notes)]
        added += [Note("file_notice", text, "file_notice", "remark") for text in notices]
        return list({note.text: note for note in (*added, *notes)}.values()) if added else notes

    def suppositions(self) -> list[Library]:
        """Return the books under which `caveats` works the value out again.

        Apart from that, `caveats` reads no input's value, except for a file's notices and the version's
        `status_inputs`.
        """
        compiled = self.compiled_question
        later_versions = unsettled(compiled, self.notes, self.as_of)
        supposed = [book for later in later_versions for book in books_around(later, compiled)]
        if any(note.code == PROJECTED_HOLIDAY for note in self.named_notes()):
            supposed.append(compiled.library.supposing(OTHER_HOLIDAYS))
        return supposed

    def _life_cycle(self) -> Iterator[Note]:
        version, contract = self.compiled_question.version, self.contract
        if delisted := version.products[contract.product]["delisted"]:
            yield Note("delisted", f"{contract.product} is delisted from {delisted}.", "delisted", "remark")
        elif contract.month is not None:
            status = self._status_and_notes(version, contract)[0]
            if status in (life_cycle.NOT_LISTED, life_cycle.NEVER_LISTED):
                when = f"is not listed on {self.as_of}" if status == life_cycle.NOT_LISTED else "was never listed"
                text = f"{contract.series} {when}. This is what the rules would give for it."
                yield Note(status, text, status, "remark")
                yield from self.listing_notes()

    def _other_kinds(self) -> Iterator[Note]:
        """Yield a note if the symbol may have meant another kind of contract with the same code.

        That is likely if only the other kind is listed, or if only it reads one of the inputs.
        """
        compiled, contract, as_of = self.compiled_question, self.contract, self.as_of
        if not self.notes & compiled.ambiguous_kind_mark or contract.month is None:
            return
        library, status = compiled.library, self.status()
        unread = self.inputs.keys() - set(compiled.version.answers[compiled.question])
        if not unread and status not in (life_cycle.NOT_LISTED, life_cycle.NEVER_LISTED):
            return
        for number, product, kind in library.index["codes"][code_of(contract.chapter, contract.product)]:
            try:
                version = library.version(library.chapter(number), product, as_of)
                other = library.contract(number, product, contract.day or contract.month)
                if number == contract.chapter or not run(life_cycle.exists, version, other, as_of):
                    continue
            except RulebookError:
                continue
            if (read := version.answers.get(compiled.question)) is None:
                continue
            if unread.intersection(read) or (
                not unread and self._status_and_notes(version, other)[0] == life_cycle.LISTED
            ):
                text = f"{contract} is the {compiled.version.chapter.header['kind']}. For the {kind}, write '{other}'."
                yield Note("other_kind", text, "other_kind", "remark")

    def _status_and_notes(self, version: Version, contract: Contract) -> tuple[str, int]:
        return status_and_notes(version, contract, self.as_of, self.inputs)

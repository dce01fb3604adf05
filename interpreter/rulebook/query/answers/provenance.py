"""What an answer rests on, and from that its status and its caveats, which are worked out only when they are read."""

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
from rulebook.query.contracts.statuses import standing
from rulebook.query.symbols.printing import code_of


class Provenance(NamedTuple):
    """What the package's tools may know of an answer. `cites` and `notes` are the bits of its marks."""

    compiled_question: CompiledQuestion
    contract: Contract
    as_of: date
    inputs: Record
    cites: int
    notes: int
    # The value under the book and under each of its `suppositions`, if that has been worked out already.
    known: Mapping[Library, Record | None] | None = None

    def named_notes(self) -> list[Note]:
        """Those that the rules attached, before any is weighed or added. This costs nothing to repeat."""
        return self.compiled_question.notes(self.notes, self.as_of, tuple(self.inputs))

    def trace(self) -> Step:
        return ResolvedQuestion(self.compiled_question, self.contract, self.as_of).trace(self.inputs)

    def status(self) -> str | None:
        return None if self.contract.month is None else self._standing(self.compiled_question.version, self.contract)[0]

    def listing_notes(self) -> list[Note]:
        """Those that a series' status rests on."""
        bits = self._standing(self.compiled_question.version, self.contract)[1]
        return [
            each
            for each in notes_carried(self.compiled_question.library, None, bits, self.as_of)
            if each.code != PROJECTED_HOLIDAY
        ]

    def caveats(self) -> list[Note]:
        notes, doubts = (
            self.named_notes(),
            Uncertainty(self.compiled_question, self.contract, self.as_of, self.inputs, self.known),
        )
        if any(note.code == PROJECTED_HOLIDAY for note in notes) and not doubts.turns_on_a_projection():
            notes = [note for note in notes if note.code != PROJECTED_HOLIDAY]
        notices = (
            each for value in self.inputs.values() if getattr(value, "reading", None) for each in value.reading.notices
        )
        added = [*self._life_cycle(), *self._other_kinds(), *doubts.about_amendments(self.notes)]
        added += [Note("file_notice", text, "file_notice", "remark") for text in notices]
        return list({note.text: note for note in (*added, *notes)}.values()) if added else notes

    def suppositions(self) -> list[Library]:
        """The books under which `caveats` works the value out again. It reads no input's value otherwise, except for
        a file's notices and the version's `standing_inputs`."""
        supposed = [
            book
            for later in unsettled(self.compiled_question, self.notes, self.as_of)
            for book in books_around(later, self.compiled_question)
        ]
        if any(note.code == PROJECTED_HOLIDAY for note in self.named_notes()):
            supposed.append(self.compiled_question.library.supposing(OTHER_HOLIDAYS))
        return supposed

    def _life_cycle(self) -> Iterator[Note]:
        version, contract = self.compiled_question.version, self.contract
        if delisted := version.products[contract.product]["delisted"]:
            yield Note("delisted", f"{contract.product} is delisted from {delisted}.", "delisted", "remark")
        elif contract.month is not None:
            status = self._standing(version, contract)[0]
            if status in (life_cycle.NOT_LISTED, life_cycle.NEVER_LISTED):
                when = f"is not listed on {self.as_of}" if status == life_cycle.NOT_LISTED else "was never listed"
                text = f"{contract.series} {when}. This is what the rules would give for it."
                yield Note(status, text, status, "remark")
                yield from self.listing_notes()

    def _other_kinds(self) -> Iterator[Note]:
        """Where the contract isn't listed and its namesake is, or an input is one that only the namesake reads."""
        compiled, contract, as_of = self.compiled_question, self.contract, self.as_of
        if not self.notes & compiled.bare or contract.month is None:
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
            if unread.intersection(read) or (not unread and self._standing(version, other)[0] == life_cycle.LISTED):
                text = f"{contract} is the {compiled.version.chapter.header['kind']}. For the {kind}, write '{other}'."
                yield Note("other_kind", text, "other_kind", "remark")

    def _standing(self, version: Version, contract: Contract) -> tuple[str, int]:
        return standing(version, contract, self.as_of, self.inputs)

"""This module finds whether an answer depends on an amendment's unknown day, or on a projected holiday."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.values import Contract, Record, show
from rulebook.loading.output.program import LAST_TRADING_DAY, answer_rule
from rulebook.loading.output.shapes import Spec
from rulebook.query.answers.marks import Note, versions_used
from rulebook.query.compiled.caching import keep
from rulebook.query.compiled.chapters import Version
from rulebook.query.compiled.library import Library, Supposing, run
from rulebook.query.compiled.question import CompiledQuestion
from rulebook.query.contracts.statuses import status_and_notes

OTHER_HOLIDAYS = Supposing(other_holidays=True)


def unsettled(compiled: CompiledQuestion, notes: int, as_of: date) -> list[Version]:
    """Return the later versions that may have begun already, for an answer with these bits of notes."""
    key = (notes, compiled.library.rules_as_of or as_of)
    if (known := compiled.unsettled.get(key)) is None:
        used = versions_used(compiled.library, compiled.version, notes)
        known = keep(compiled.unsettled, key, [later for each in used for later in each.chapter.unsettled_on(key[1])])
    return known


def books_around(later: Version, compiled: CompiledQuestion) -> list[Library]:
    """Return the books that hold a version's chapter just before it and at it.

    The list is empty if the version can't change the question's value.
    """
    if later.chapter is not compiled.version.chapter:
        may_change = bool(later.changes)
    else:
        may_change = answer_rule(compiled.question) in later.changes or (
            compiled.while_trading and later.changes_ending
        )
    if not may_change:
        return []
    return [compiled.library.supposing(Supposing((later.chapter.number, later.place - back))) for back in (1, 0)]


def has_stopped(version: Version, compiled: CompiledQuestion, contract: Contract, evaluation: Evaluation) -> bool:
    """Return whether the question would be refused, were that version in force. Call it through `run`."""
    if not compiled.while_trading or contract.month is None:
        return False
    if version.products[contract.product]["delisted"]:
        return True
    return bool(version.function(LAST_TRADING_DAY)(evaluation, contract) < evaluation.as_of)


class Uncertainty(NamedTuple):
    """This evaluates one question again with each uncertain thing taken the other way."""

    compiled_question: CompiledQuestion
    contract: Contract
    as_of: date
    inputs: Record
    # This holds the value under each book, if that has been worked out already.
    known: Mapping[Library, Record | None] | None = None

    def turns_on_a_projection(self) -> bool:
        library = self.compiled_question.library
        return bool(self._differences(self.value_under(library), self.value_under(library.supposing(OTHER_HOLIDAYS))))

    def about_amendments(self, notes: int) -> Iterator[Note]:
        """Yield a note for each amendment of unknown date that would change the answer.

        Each is compared with the version just before it, so that it isn't blamed for what earlier ones changed.
        """
        compiled, own = self.compiled_question, None
        for later in unsettled(compiled, notes, self.as_of):
            differences = []
            if books := books_around(later, compiled):
                own, after = own or self.value_under(compiled.library), self.value_under(books[1])
                differences = self._differences(own, after)
                is_next = later.place - 1 == compiled.version.place and later.chapter is compiled.version.chapter
                if differences and not is_next and not self._differences(self.value_under(books[0]), after):
                    differences = []
            if later.changes_status and (status := self._other_status(later)):
                differences.append(f"the status would be {status}")
            if differences:
                header = later.header
                text = (
                    f"Chapter {later.chapter.number} changed on an unknown day after {header['began_after']} and by "
                    f"{header['effective']} ({header['source']}). Under the new rule, {' and '.join(differences)}."
                )
                yield Note("may_have_changed", text, "may_have_changed", "unconfirmed")

    def _other_status(self, later: Version) -> str | None:
        compiled, contract, as_of, inputs, _ = self
        before = later.chapter.versions[later.place - 1]
        if later.chapter is not compiled.version.chapter or contract.month is None:
            return None
        if contract.product not in later.products or contract.product not in before.products:
            return None
        status = status_and_notes(later, contract, as_of, inputs)[0]
        if status == status_and_notes(compiled.version, contract, as_of, inputs)[0]:
            return None
        return None if status == status_and_notes(before, contract, as_of, inputs)[0] else status

    def value_under(self, library: Library) -> Record | None:
        """Return the answer's value under another book, or None if the question is then refused."""
        compiled, contract, as_of, inputs, known = self
        if known is not None:
            return known[library]
        try:
            version = library.version(library.chapter(contract.chapter), contract.product, as_of)
            evaluation = Evaluation(as_of, inputs)
            if compiled.question not in version.answers or run(has_stopped, version, compiled, contract, evaluation):
                return None
            value: Record = compiled.shape(run(version.function(answer_rule(compiled.question)), evaluation, contract))
        except RulebookError:
            return None
        return value

    def _differences(self, own: Record | None, other: Record | None) -> list[str]:
        if own is None or other is None:
            return [] if own is other else ["this question would have no answer as it is put"]
        fields = self.compiled_question.declared["result"]["fields"]
        # A reason may be worded differently while the answer stands.
        compared = [name for name, field in fields.items() if not _is_prose(field)] or list(fields)
        return [
            f"{name} would {_shown(other.get(name), own.get(name))}"
            for name in compared
            if own.get(name) != other.get(name)
        ]


def _is_prose(field: Spec) -> bool:
    return _is_prose(field["item"]) if "item" in field else field["kind"] == "text" and "choices" not in field


def _shown(value: object, own: object) -> str:
    if isinstance(value, list) and isinstance(own, list):
        only_gains = 0 < len(own) < len(value) and all(each in value for each in own)
        if only_gains:
            return f"also have {show([each for each in value if each not in own])}"
    return "not be in the texts held" if value is None else f"be {show(value)}"

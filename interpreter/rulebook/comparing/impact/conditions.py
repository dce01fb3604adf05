"""This module builds the condition under which two sides answer a question differently."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from enum import Enum
from typing import Any

from rulebook.comparing.impact.outcomes import reason_field
from rulebook.comparing.proofs.pieces import without_prose
from rulebook.language.residuals.builder import Builder, OutOfFuelError
from rulebook.language.residuals.differences import Differences, by_cases
from rulebook.language.residuals.formulas import FALSE, TRUE, Formula, Op
from rulebook.language.residuals.rewrites import fields, is_call
from rulebook.loading.output.shapes import BOUNDS, Spec
from rulebook.probing.samples import is_event, leaf, spellings
from rulebook.probing.snapshots import Snapshot
from rulebook.query.partial.formulas import STRIKE, AnswerFormulas, ChapterFormulas

_FUEL = 1_000_000
_MOST_DAYS_APART = 12
# A formula has these keys of a single number in full, and so they are no part of how it is read.
_IN_THE_FORMULA = (*BOUNDS, "exceptions", "default", "optional", "lowest", "highest")


class Aspect(Enum):
    """A question is compared in three passes, each on the days that the ones before it proved the same."""

    # This pass compares values, statuses and errors, where no event is supposed.
    EVERYDAY = "everyday"
    # This pass compares them given a date that a caller may leave out. Such a date stands for an event, as a market
    # closure does.
    EVENTS = "events"
    # This pass compares wording, citations and notes.
    PROVENANCE = "provenance"


class Conditions:
    """This builds the conditions for one chapter's questions."""

    def __init__(self, builder: Builder, sides: Sequence[Snapshot], chapter: str, with_marks: bool) -> None:
        self._builder = builder
        self.formulas = [ChapterFormulas(builder, side.rules, chapter, with_marks) for side in sides]
        self._differences = Differences(builder, counts_zeros=with_marks)

    def specs(self, question: str) -> dict[str, Spec]:
        """Return the inputs that either side takes, with an option's strike and right."""
        return {name: spec for each in self.formulas for name, spec in each.specs_with_strike(question).items()}

    def events(self, question: str) -> list[str]:
        return [name for name, spec in self.specs(question).items() if is_event(spec)]

    def spellings(self, question: str) -> dict[str, list[Any]]:
        """Return texts that may show a difference, for each input that the sides don't read alike."""
        old, new = (dict(self._ways_of_reading(each, question)) for each in self.formulas)
        unlike = [name for name in old if name in new and _as_read(old[name]) != _as_read(new[name])]
        return {name: list(dict.fromkeys([*spellings(old[name]), *spellings(new[name])])) for name in unlike}

    def _ways_of_reading(self, formulas: ChapterFormulas, question: str) -> Iterator[tuple[str, Any]]:
        if formulas.version is None:
            return
        chapter, notation = formulas.version.chapter, formulas.version.chapter.header["notation"]
        for name, spec in formulas.specs(question).items():
            own: dict[str, Any] = {"notation": notation} if notation and name in notation["inputs"] else {}
            if leaf(spec)["kind"] == "instant":
                own["zone"] = chapter.header["time_zone"]
            yield name, own | spec
        if formulas.has_strikes:
            yield STRIKE, {"kind": "number", **chapter.strikes}

    def difference_condition(self, question: str, aspect: Aspect, of_a_series: bool) -> Formula:
        """Return the condition under which the sides differ.

        Its first alternatives make the better witnesses: two answers, then one, and last two errors.
        """
        try:
            with self._builder.limited(_FUEL):
                return self._difference_condition(question, aspect, of_a_series)
        except (OutOfFuelError, RecursionError):
            return TRUE

    def _difference_condition(self, question: str, aspect: Aspect, of_a_series: bool) -> Formula:
        builder, between, events = self._builder, self._differences.between, self.events(question)
        if aspect is Aspect.EVENTS and not events:
            return FALSE
        absent = () if aspect is Aspect.EVENTS else events
        old, new = (self._answer(each, question, absent, of_a_series) for each in self.formulas)
        answered = [builder.succeeds(each.error) for each in (old, new)]
        if aspect is Aspect.PROVENANCE:
            in_provenance = [
                between(old.value, new.value),
                between(old.cites, new.cites),
                between(old.notes, new.notes),
            ]
            return self._with_days_apart(builder.all_of(builder.any_of(*in_provenance), *answered))
        values = (self._without_reason(each.value, question) for each in (old, new))
        in_answers = builder.any_of(
            between(*values), between(old.status, new.status), between(old.heading, new.heading)
        )
        in_errors = builder.any_of(between(old.error, new.error), *self._in_reading(question, absent, of_a_series))
        ways = [builder.all_of(in_answers, *answered), builder.all_of(in_errors, builder.any_of(*answered)), in_errors]
        if aspect is Aspect.EVERYDAY:
            return self._with_days_apart(builder.any_of(*ways))
        is_supposed = builder.any_of(*(builder.input(name, "").given for name in events))
        return builder.any_of(*(builder.all_of(each, is_supposed) for each in ways))

    def outcomes(self, question: str, aspect: Aspect, of_a_series: bool) -> list[Formula]:
        """Return what each side replies. It is empty if the formulas are too large to make."""
        absent = () if aspect is Aspect.EVENTS else self.events(question)
        with suppress(OutOfFuelError, RecursionError), self._builder.limited(_FUEL):
            answers = [self._answer(each, question, absent, of_a_series) for each in self.formulas]
            values = [self._without_reason(each.value, question) for each in answers]
            return [*values, *(part for each in answers for part in (each.error, each.status))]
        return []

    def _with_days_apart(self, condition: Formula) -> Formula:
        """A new holiday bears on a timestamp only if it falls on one of a few days, and those imply the trade date."""
        named = self._differences.days_named
        parts = condition.walk(lambda part: not part.is_fact) if named else ()
        tests = [each for each in parts if each in named and not each.is_fact and not each.items]
        tests = [each for each in tests if is_call(each.args[0], "date_of") and each.args[0].args[0].op is Op.VARIABLE]
        return by_cases(self._builder, condition, tests) if 0 < len(tests) <= _MOST_DAYS_APART else condition

    def _answer(
        self, formulas: ChapterFormulas, question: str, absent: Collection[str], of_a_series: bool
    ) -> AnswerFormulas:
        this = formulas.series_or_option() if of_a_series else self._builder.contract
        return formulas.answer(question, this, formulas.inputs(question, absent))

    def _in_reading(self, question: str, absent: Collection[str], of_a_series: bool) -> Iterator[Formula]:
        """No formula says how a text is read, so an input that the sides read differently is never proved the same."""
        builder = self._builder
        for name in self.spellings(question):
            if name not in absent and (of_a_series or name != STRIKE):
                yield builder.all_of(builder.input(name, "").given, builder.unknown(name, "boolean"))

    def _without_reason(self, value: Formula, question: str) -> Formula:
        builder = self._builder
        declared = [each.rules.world.questions.get(question) for each in self.formulas]
        reasons = {each and reason_field(each["result"]) for each in declared}
        if len(reasons) > 1 or not (reason := reasons.pop()):
            return value

        def without(formula: Formula) -> Formula:
            if formula.op is Op.CHOOSE:
                return builder.choose(formula.args[0], *map(without, formula.args[1:]))
            if (parts := fields(builder, formula)) is None or not _is_a_sentence(parts.get(reason)):
                return formula
            del parts[reason]
            return builder.make(Op.RECORD, tuple(parts), tuple(parts.values()))

        return without(value)


def _is_a_sentence(text: Formula | None) -> bool:
    if text is None:
        return False
    if text.op is Op.CONSTANT:
        return " " in str(text.value)
    if text.op is Op.CHOOSE:
        return all(map(_is_a_sentence, text.args[1:]))
    return is_call(text, "message") and any(map(_is_a_sentence, text.args))


def _as_read(spec: Any) -> Any:
    is_single = spec["kind"] in ("number", "integer")
    return {
        key: each
        for key, each in without_prose(spec).items()
        if key not in (_IN_THE_FORMULA if is_single else ("default", "optional"))
    }

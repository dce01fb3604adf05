"""This module proves that a changed rule equals the old one, for every contract, trade date and input."""

from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from datetime import date
from functools import cache, partial
from typing import NamedTuple

from rulebook.comparing.changes.provisions import book_contents
from rulebook.comparing.proofs.pieces import Piece
from rulebook.language.checking.module import CheckedRule
from rulebook.language.checking.types import Type
from rulebook.language.compiling.compiler import CompiledModule
from rulebook.language.compiling.folding import constant_value
from rulebook.language.residuals.builder import OutOfFuelError
from rulebook.language.residuals.differences import Differences
from rulebook.language.residuals.formulas import TRUE, Formula, Op, Outcome
from rulebook.language.residuals.solver import Solver
from rulebook.language.residuals.translation import Environment, Translator
from rulebook.language.runtime.values import Month
from rulebook.language.syntax.tree import Constant
from rulebook.probing.snapshots import Snapshot, SourceKey
from rulebook.query.partial.formulas import as_variable

_FUEL = 150_000
# A whole number in this range may be a year.
_YEARS = range(1980, 2200)


class Proof(NamedTuple):
    has_same_values: bool
    has_same_provenance: bool = False
    # These are the dates, and the first days of the months and years, on which the difference may turn.
    thresholds: frozenset[date] = frozenset()


def signature(snapshot: Snapshot, source: SourceKey) -> tuple[Type, ...] | None:
    _, number, name = source
    return book_contents(snapshot.whole).signature(number, snapshot.place(number), name)


def _shape(found: Type) -> object:
    """Return a type without the choices of its texts, since a text is held in the same way whatever they are."""
    return found.kind, () if found.kind == "text" else found.names, *map(_shape, found.parts)


class Prover:
    """A prover tries to prove that the pieces in which two snapshots differ make no difference to any answer."""

    def __init__(self, solver: Solver, old: Snapshot, new: Snapshot, changed: Collection[Piece]) -> None:
        self._solver = solver
        self._old = old
        self._new = new
        self._changed = changed
        self._changed_sources = {each.source for each in changed}
        self.proof = cache(self._proof)
        self.is_retyped = cache(self._is_retyped)

    def _is_retyped(self, source: SourceKey) -> bool:
        """Tell whether a rule that both sides have takes or gives other types, so that its readers change with it."""
        if source not in self._changed_sources or source[0] != "rule":
            return False
        before, after = signature(self._old, source), signature(self._new, source)
        if not before or not after:
            return False
        return list(map(_shape, before)) != list(map(_shape, after))

    def with_those_needed(self, pieces: Iterable[Piece]) -> set[Piece]:
        """Return the pieces, and the changed rules that must be undone with them for the rest to make sense."""
        found, pending = set[Piece](), list(pieces)
        while pending:
            piece = pending.pop()
            if piece in found:
                continue
            found.add(piece)
            if piece.source[0] == "rule":
                pending += [each for each in self._changed if self._is_tied(piece, each)]
        return found

    def _is_tied(self, piece: Piece, other: Piece) -> bool:
        """Tell whether undoing `piece` needs `other` to be undone too."""
        sides, source = (self._old, self._new), piece.source
        if any(source in each.named_in(other.source) for each in sides):
            return self.is_retyped(source) or any(each.rule(*source[1:]) is None for each in sides)
        is_near = other.source == source or any(other.source in each.named_in(source) for each in sides)
        return is_near and self.is_retyped(other.source)

    def _proof(self, piece: Piece) -> Proof:
        """Unchanged rules are first left opaque, which is quick, and are then written out. Changed ones stay opaque."""
        before, after = (each.rule(*piece.source[1:]) for each in (self._old, self._new))
        if before is None or after is None:
            return Proof(False, False, _thresholds_written(before or after))
        if any(map(self.is_retyped, {piece.source, *self._old.named_in(piece.source)})):
            return Proof(False, False, _thresholds_written(before, after))
        has_same_values, in_values = False, TRUE
        for is_deep in (False, True):
            with suppress(OutOfFuelError, RecursionError), self._solver.builder.limited(_FUEL):
                in_values, in_provenance = self._differences(piece.source, before, after, is_deep)
                has_same_values = has_same_values or not self._solver.is_possible(in_values)
                if has_same_values and not self._solver.is_possible(in_provenance):
                    return Proof(True, True)
        if has_same_values:
            return Proof(True)
        folded = _as_days(part.value for part in in_values.walk() if part.op is Op.CONSTANT)
        return Proof(False, False, frozenset(folded) | _thresholds_written(before, after))

    def _differences(
        self, source: SourceKey, before: CheckedRule, after: CheckedRule, is_deep: bool
    ) -> tuple[Formula, Formula]:
        """Return the conditions under which the two rules differ in a value or an error, and in anything else."""
        builder = self._solver.builder
        old, new = (self._outcome(source, rule, is_deep) for rule in (before, after))
        in_value, exactly = Differences(builder).between, Differences(builder, counts_zeros=True).between
        is_answered = builder.all_of(builder.succeeds(old.error), builder.succeeds(new.error))
        in_values = builder.any_of(
            in_value(old.error, new.error), builder.all_of(in_value(old.value, new.value), is_answered)
        )
        in_provenance = builder.any_of(
            exactly(old.value, new.value), exactly(old.cites, new.cites), exactly(old.notes, new.notes)
        )
        return in_values, builder.all_of(in_provenance, is_answered)

    def _outcome(self, source: SourceKey, rule: CheckedRule, is_deep: bool) -> Outcome:
        """Translate an old or new rule within the new book. Any rule that only the old book has is taken from there."""
        builder, (_, number, _), rules = self._solver.builder, source, self._new.rules
        rule_set, version = rules.rule_set(number), rules.version(number)
        assert rule_set
        assert version

        def either(name: str) -> CheckedRule:
            found = self._new.rule(number, name) or self._old.rule(number, name)
            assert found
            return found

        rule_set = rule_set._replace(module=CompiledModule(number, either, rules.world))
        inputs = {name: as_variable(builder, name, version.input(name)) for name in rules.world.inputs}
        types = (signature(self._new, source) or ())[:-1]
        names = {
            name: builder.unknown(label, _kind(each), each.names if each.kind == "text" else ())
            for name, label, each in zip(rule.parameters, either(source[2]).parameters, types, strict=True)
        }
        translator = Translator(
            builder, rules, builder.unknown("as_of", "date"), True, partial(self._opaque_kind, is_deep)
        )
        return translator.expression(
            rule.tree, Environment(rule_set, builder.unknown("this", "contract"), inputs, names)
        )

    def _opaque_kind(self, is_deep: bool, number: str, name: str) -> str | None:
        source = ("rule", number, name)
        if self._old.rule(number, name) is None or (types := signature(self._new, source)) is None:
            return None
        return _kind(types[-1]) if not is_deep or source in self._changed_sources else None


def _kind(found: Type) -> str:
    return "" if found.kind in ("optional", "never") else found.kind


def _thresholds_written(*rules: CheckedRule | None) -> frozenset[date]:
    constants = (node for rule in rules if rule for node in rule.tree.find(Constant))
    return frozenset(_as_days(map(constant_value, constants)))


def _as_days(values: Iterable[object]) -> Iterator[date]:
    for value in values:
        if type(value) is date:
            yield value
        elif type(value) is Month and 1 <= value.year <= date.max.year:
            yield date(value.year, value.number, 1)
        elif type(value) is int and value in _YEARS:
            yield from (date(value, 1, 1), date(value + 1, 1, 1))

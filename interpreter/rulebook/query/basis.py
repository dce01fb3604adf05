"""What an answer rests on, and from that its status and its caveats, which are worked out only when they are read."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.language.runtime.evaluation import Evaluation
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Contract, Record, show
from rulebook.loading.program import LAST_TRADING_DAY, answer_rule
from rulebook.loading.shapes import Spec
from rulebook.query import life_cycle
from rulebook.query.asker import Asker, Plan
from rulebook.query.caching import keep
from rulebook.query.chapters import Version
from rulebook.query.grounds import PROJECTED_HOLIDAY, Note, notes_carried, versions_used
from rulebook.query.library import Library, Supposing, run
from rulebook.query.symbols.printing import code_of

_STANDINGS_KEPT = 100_000


class Basis(NamedTuple):
    """What the package's tools may know of an answer. `cites` and `notes` are the bits of its marks."""

    asker: Asker
    contract: Contract
    as_of: date
    inputs: Record
    cites: int
    notes: int

    def named_notes(self) -> list[Note]:
        """Those that the rules attached, before any is weighed or added. This costs nothing to repeat."""
        return self.asker.notes(self.notes, self.as_of, tuple(self.inputs))

    def trace(self) -> Step:
        return Plan(self.asker, self.contract, self.as_of).trace(self.inputs)

    def status(self) -> str | None:
        return None if self.contract.month is None else _standing(self.asker.version, self.contract, self)[0]

    def listing_notes(self) -> list[Note]:
        """Those that a series' status rests on."""
        bits = _standing(self.asker.version, self.contract, self)[1]
        return [
            each for each in notes_carried(self.asker.library, None, bits, self.as_of) if each.code != PROJECTED_HOLIDAY
        ]

    def caveats(self) -> list[Note]:
        notes = self.named_notes()
        if any(note.code == PROJECTED_HOLIDAY for note in notes) and not self._turns_on_a_projection():
            notes = [note for note in notes if note.code != PROJECTED_HOLIDAY]
        notices = (
            each for value in self.inputs.values() if getattr(value, "reading", None) for each in value.reading.notices
        )
        added = [*self._life_cycle(), *self._other_kinds(), *self._unsettled()]
        added += [Note("file_notice", text, "file_notice", "remark") for text in notices]
        return list({note.text: note for note in (*added, *notes)}.values()) if added else notes

    def suppositions(self) -> list[Library]:
        """The books under which `caveats` works the value out again. It reads no input's value otherwise, except for
        a file's notices and the version's `standing_inputs`."""
        supposed = [
            Supposing((later.chapter.number, later.place - back))
            for later in self._unsettled_versions()
            if self._may_change_value(later)
            for back in (1, 0)
        ]
        if any(note.code == PROJECTED_HOLIDAY for note in self.named_notes()):
            supposed.append(Supposing(other_holidays=True))
        return list(map(self.asker.library.supposing, supposed))

    def _life_cycle(self) -> Iterator[Note]:
        version, contract = self.asker.version, self.contract
        if delisted := version.products[contract.product]["delisted"]:
            yield Note("delisted", f"{contract.product} is delisted from {delisted}.", "delisted", "remark")
        elif contract.month is not None:
            status = _standing(version, contract, self)[0]
            if status in (life_cycle.NOT_LISTED, life_cycle.NEVER_LISTED):
                when = f"is not listed on {self.as_of}" if status == life_cycle.NOT_LISTED else "was never listed"
                text = f"{contract.series} {when}. This is what the rules would give for it."
                yield Note(status, text, status, "remark")
                yield from self.listing_notes()

    def _other_kinds(self) -> Iterator[Note]:
        """Where the contract isn't listed and its namesake is, or an input is one that only the namesake reads."""
        asker, contract, as_of = self.asker, self.contract, self.as_of
        if not self.notes & asker.bare or contract.month is None:
            return
        library, status = asker.library, self.status()
        unread = self.inputs.keys() - set(asker.version.answers[asker.question])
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
            if (read := version.answers.get(asker.question)) is None:
                continue
            if unread.intersection(read) or (not unread and _standing(version, other, self)[0] == life_cycle.LISTED):
                text = f"{contract} is the {asker.version.chapter.header['kind']}. For the {kind}, write '{other}'."
                yield Note("other_kind", text, "other_kind", "remark")

    def _unsettled_versions(self) -> list[Version]:
        asker = self.asker
        key = (self.notes, asker.library.rules_as_of or self.as_of)
        if (known := asker.unsettled.get(key)) is None:
            used = versions_used(asker.library, asker.version, self.notes)
            known = keep(asker.unsettled, key, [later for each in used for later in each.chapter.unsettled_on(key[1])])
        return known

    def _may_change_value(self, later: Version) -> bool:
        changes, asker = later.changes, self.asker
        if later.chapter is not asker.version.chapter:
            return bool(changes)
        return answer_rule(asker.question) in changes or (asker.while_trading and LAST_TRADING_DAY in changes)

    def _unsettled(self) -> Iterator[Note]:
        """An amendment is judged beside the version before it, so that those between don't count against it."""
        asker, contract, own = self.asker, self.contract, None
        for later in self._unsettled_versions():
            chapter, header, differences = later.chapter, later.header, []
            if self._may_change_value(later):
                old, new = (asker.library.supposing(Supposing((chapter.number, later.place - back))) for back in (1, 0))
                after = self._value_under(new)
                own = own or self._value_under(asker.library)
                differences = self._differences(own, after)
                if (
                    differences
                    and later.place - 1 != asker.version.place
                    and not self._differences(self._value_under(old), after)
                ):
                    differences = []
            if later.changes_standing and chapter is asker.version.chapter and contract.month:
                before = chapter.versions[later.place - 1]
                if contract.product in later.products and contract.product in before.products:
                    status = _standing(later, contract, self)[0]
                    if status != self.status() and status != _standing(before, contract, self)[0]:
                        differences.append(f"the status is {status}")
            if differences:
                text = (
                    f"Chapter {chapter.number} changed on an unknown day after {header['began_after']} and by "
                    f"{header['effective']} ({header['source']}). Under the new rule, {' and '.join(differences)}."
                )
                yield Note("may_have_changed", text, "may_have_changed", "unconfirmed")

    def _turns_on_a_projection(self) -> bool:
        library = self.asker.library
        supposed = library.supposing(Supposing(other_holidays=True))
        return bool(self._differences(self._value_under(library), self._value_under(supposed)))

    def _value_under(self, library: Library) -> Record | None:
        """None if the question is then refused."""
        asker, contract = self.asker, self.contract
        try:
            version = library.version(library.chapter(contract.chapter), contract.product, self.as_of)
            if asker.question not in version.answers:
                return None
            evaluation = Evaluation(self.as_of, self.inputs)
            if (
                asker.while_trading
                and contract.month
                and run(version.function(LAST_TRADING_DAY), evaluation, contract) < self.as_of
            ):
                return None
            value: Record = asker.shape(run(version.function(answer_rule(asker.question)), evaluation, contract))
        except RulebookError:
            return None
        return value

    def _differences(self, own: Record | None, other: Record | None) -> list[str]:
        if own is None or other is None:
            return [] if own is other else ["this question has no answer as it is put"]
        fields = self.asker.declared["result"]["fields"]
        # A reason may be worded differently while the answer stands.
        compared = [name for name, field in fields.items() if not _is_prose(field)] or list(fields)
        return [
            f"{name} is {_shown(other.get(name), own.get(name))}"
            for name in compared
            if own.get(name) != other.get(name)
        ]


def _is_prose(field: Spec) -> bool:
    return _is_prose(field["item"]) if "item" in field else field["kind"] == "text" and "choices" not in field


def _shown(value: object, own: object) -> str:
    if (
        isinstance(value, list)
        and isinstance(own, list)
        and own
        and all(each in value for each in own)
        and len(value) > len(own)
    ):
        return f"the same with {show([each for each in value if each not in own])}"
    return "not in the texts held" if value is None else show(value)


def _standing(version: Version, contract: Contract, basis: Basis) -> tuple[str, int]:
    """The status, and the bits of the notes that it rests on."""
    key: tuple[object, ...] = (contract.series, basis.as_of)
    inputs: Record = {}
    if not version.standing_inputs.isdisjoint(basis.inputs):
        inputs = {name: value for name, value in basis.inputs.items() if name in version.standing_inputs}
        key += (repr(inputs),)
    if known := version.standings.get(key):
        return known
    evaluation = Evaluation(basis.as_of, inputs)
    found = run(life_cycle.status_of, version, contract, evaluation), evaluation.notes
    return keep(version.standings, key, found, _STANDINGS_KEPT)

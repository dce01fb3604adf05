"""Gathers the results of probes into spans, groups and counts, as plain data."""

from collections import Counter
from datetime import date
from typing import NamedTuple

from rulebook.comparing.inquiry import Found
from rulebook.comparing.outcomes import Grounds, Result, Weight, describe
from rulebook.comparing.report import Affected, Difference, GroundsChange, Group, Occasion, Probed
from rulebook.language.runtime.values import Contract, Record, Table, show
from rulebook.probing.contracts import contract_lists
from rulebook.query.answer import Answer, basis_of
from rulebook.tables.file import File
from rulebook.wording.numbering import in_order

# Made-up inputs can show one change many times over. They are all counted, and the clearest few are kept.
_KEPT_FOR_A_CONTRACT = 3
_STANDINGS = ("listed", "presumed", "listed_later", "unlisted", "products")


class When(NamedTuple):
    chapter: str
    as_of: date
    # The dates of the rules.
    old: date
    new: date
    is_later: bool = False

    def to_dict(self) -> Occasion:
        return Occasion(
            chapter=self.chapter, as_of=str(self.as_of), rules_of={"old": str(self.old), "new": str(self.new)}
        )


class _Span:
    """Days on which one contract differs in one way, for the same inputs."""

    def __init__(self, found: Found, inputs: dict[str, str]) -> None:
        self.result, self.always, self.inputs = found.result, found.always, inputs
        self.through = found.result.through
        self.varies = False

    def takes_in(self, result: Result, inputs: dict[str, str]) -> bool:
        if (
            result.probe.as_of.toordinal() - self.through.toordinal() != 1
            or result.probe.contract != self.result.probe.contract
        ):
            return False
        is_same = result.values == self.result.values
        if result.weight != self.result.weight or inputs.keys() != self.inputs.keys():
            return False
        if not is_same and (
            not (result.old.daily or result.new.daily) or self.result.only_in_prose > result.only_in_prose
        ):
            return False
        self.through, self.varies = result.through, self.varies or not is_same or inputs != self.inputs
        return True

    def holds(self, result: Result, inputs: dict[str, str]) -> bool:
        first = self.result.probe
        is_within = first.as_of <= result.probe.as_of and result.through <= self.through
        return is_within and (first.contract, self.inputs) == (result.probe.contract, inputs)

    def to_dict(self) -> Difference:
        return difference(self.result) | {"through": _day(self.through), "always": self.always, "varies": self.varies}


class _Tally:
    """What differs for one question on one occasion."""

    def __init__(self) -> None:
        self.count = 0
        # By the line of a case, the series and the right; and then by the probe that starts each.
        self.spans: dict[tuple[int, str, object], dict[str, _Span]] = {}


class Findings:
    def __init__(self) -> None:
        self.gaps: dict[str, None] = {}
        self._probed: dict[When, tuple[Probed, set[str]]] = {}
        self._tallies: dict[tuple[When, str, bool], _Tally] = {}
        self._grounds: dict[tuple[str, Grounds], Counter[str]] = {}
        self._affected: dict[str, dict[str, str]] = {}
        # Contracts are reported in the order in which they were first asked about.
        self._places: dict[str, int] = {}
        self._seen: dict[str, When] = {}

    def count(self, when: When, result: Result) -> tuple[Probed, set[str]]:
        """Only as one more probe."""
        if when not in self._probed:
            blank: Probed = {
                **when.to_dict(),
                "through": str(when.as_of),
                "contracts": 0,
                "probes": 0,
                "unanswered": 0,
                "questions": {},
            }
            self._probed[when] = blank, set()
        probed, contracts = self._probed[when]
        probed["questions"][result.probe.question] = probed["questions"].get(result.probe.question, 0) + 1
        probed["probes"] += 1
        probed["unanswered"] += result.unanswered
        return probed, contracts

    def add(self, when: When, through: date, found: Found) -> None:
        result, probe, series = found.result, found.result.probe, _series(found)
        probed, contracts = self.count(when, result)
        if series not in contracts and not result.unanswered:
            contracts.add(series)
            self._places.setdefault(series, len(self._places))
        probed["contracts"], probed["through"] = len(contracts), through.isoformat()
        if result.weight == Weight.GROUNDS:
            self._grounds.setdefault((when.chapter, result.grounds()), Counter())[probe.question] += 1
        elif result.weight and found.is_news:
            self._add_difference(when, found, series)

    def _add_difference(self, when: When, found: Found, series: str) -> None:
        result, probe = found.result, found.result.probe
        inputs = _inputs(result)
        # A difference that needs another contract among the inputs may be that one's doing.
        if result.differs and (probe.line or not _names_a_contract(probe.inputs)):
            self._affect(when, found, series)
        # Two periods may differ in the same way.
        identity = repr([probe.question, probe.contract, probe.as_of, probe.line, inputs])
        if self._seen.setdefault(identity, when) != when and self._repeats(identity, result):
            return
        tally = self._tallies.setdefault((when, probe.question, result.differs), _Tally())
        spans = tally.spans.setdefault((probe.line or 0, series, found.member and found.member.contract.right), {})
        latest = list(spans.values())[-2:]
        tally.count += identity not in spans
        if identity in spans and spans[identity].through >= result.through:
            return
        if probe.line or not any(each.takes_in(result, inputs) for each in reversed(latest)):
            spans[identity] = _Span(found, inputs)

    def _repeats(self, identity: str, result: Result) -> bool:
        tally = self._tallies.get((self._seen[identity], result.probe.question, result.differs), _Tally())
        spans = (each for spans in tally.spans.values() for each in spans.values())
        return any(each.holds(result, _inputs(result)) and each.result.values == result.values for each in spans)

    def _affect(self, when: When, found: Found, series: str) -> None:
        member, result = found.member, found.result
        standings = {series: "presumed" if result.probe.line else "unlisted"}
        if member and member.contract.month is None:
            coming = "listed" if result.probe.as_of == when.as_of and not when.is_later else "listed_later"
            old, new = _listed(result.old.outcome), _listed(result.new.outcome)
            lists = old is not None or new is not None
            standings = (
                dict.fromkeys(sorted((old or set()) ^ (new or set())), coming) if lists else {series: "products"}
            )
        elif member and member.standing in ("listed", "likely"):
            now = "listed" if member.standing == "listed" else "presumed"
            standings = {series: now if member.since == when.as_of and not when.is_later else "listed_later"}
        for name, standing in standings.items():
            known = self._affected.setdefault(when.chapter, {})
            known[name] = min(standing, known.get(name, standing), key=_STANDINGS.index)

    def affected(self) -> list[Affected]:
        def named(known: dict[str, str], standing: str) -> list[str]:
            return sorted((name for name in known if known[name] == standing), key=self._place)

        return [
            {
                "chapter": chapter,
                "listed": named(known, "listed"),
                "presumed": named(known, "presumed"),
                "listed_later": named(known, "listed_later"),
                "unlisted": named(known, "unlisted"),
                "products": named(known, "products"),
            }
            for chapter, known in sorted(self._affected.items())
        ]

    def groups(self, of_values: bool) -> list[Group]:
        """Those in which values differ, or those in which only the wording does."""
        found: list[Group] = []
        for (when, question, differs), tally in sorted(self._tallies.items(), key=lambda pair: pair[0][0].chapter):
            if differs == of_values:
                keys = sorted(tally.spans, key=lambda key: (key[0], self._place(key[1])))
                kept = [sorted(tally.spans[key].values(), key=_clearest)[: self._most(when, key[1])] for key in keys]
                differences = [span.to_dict() for spans in kept for span in spans]
                contracts = list(dict.fromkeys(_contract(spans[0].result) for spans in kept))
                found.append(
                    {
                        **when.to_dict(),
                        "question": question,
                        "count": tally.count,
                        "contracts": contracts,
                        "differences": differences,
                    }
                )
        return found

    def _most(self, when: When, series: str) -> int:
        return 1 if self._affected.get(when.chapter, {}).get(series) == "listed_later" else _KEPT_FOR_A_CONTRACT

    def _place(self, series: str) -> int:
        return self._places.get(series, len(self._places))

    def notes_and_citations(self) -> list[GroundsChange]:
        """One entry for each note that comes or goes, and for the citations that each chapter gains or loses."""
        merged: dict[tuple[str, str], tuple[set[str], set[str], Counter[str]]] = {}
        for (chapter, grounds), questions in self._grounds.items():
            for field, texts in grounds._asdict().items():
                is_note = field.startswith("notes")
                for key in texts if is_note else [chapter] * bool(texts):
                    chapters, named, counts = merged.setdefault((field, key), (set(), set(), Counter()))
                    chapters.add(chapter)
                    named.update([key] if is_note else texts)
                    counts.update(questions)
        return [
            {
                "kind": "note" if field.startswith("notes") else "citation",
                "change": field.partition("_")[2],
                "text": ", ".join(in_order(named)),
                "chapters": sorted(chapters),
                "questions": list(counts),
                "count": counts.total(),
            }
            for (field, _), (chapters, named, counts) in sorted(merged.items())
        ]

    def probed(self) -> list[Probed]:
        return [self._probed[key][0] for key in sorted(self._probed)]


def difference(result: Result) -> Difference:
    probe = result.probe
    return {
        "contract": _contract(result),
        "as_of": probe.as_of.isoformat(),
        "through": _day(result.through),
        "always": False,
        "varies": False,
        "inputs": _inputs(result),
        "line": probe.line,
        "old": describe(result.old),
        "new": describe(result.new),
    }


def _clearest(span: _Span) -> tuple[int, bool, bool, bool]:
    return -span.result.weight, span.result.only_in_prose, not span.always, span.through == span.result.probe.as_of


def _day(day: date) -> str | None:
    return None if day == date.max else day.isoformat()


def _listed(outcome: object) -> set[str] | None:
    """The contracts in an answer's lists, if it has such lists."""
    if isinstance(outcome, Answer) and (lists := contract_lists(basis_of(outcome).asker.declared)):
        return {each for name in lists for each in outcome.value.get(name) or ()}
    return None


def _names_a_contract(inputs: Record) -> bool:
    return any(isinstance(each, list) and each and isinstance(each[0], Contract) for each in inputs.values())


def _series(found: Found) -> str:
    if found.member:
        return found.member.contract.series
    answers = (each.outcome for each in (found.result.old, found.result.new) if isinstance(each.outcome, Answer))
    return next((basis_of(each).contract.series for each in answers), found.result.probe.contract)


def _contract(result: Result) -> str:
    named = (each.outcome.contract for each in (result.old, result.new) if isinstance(each.outcome, Answer))
    return next(named, result.probe.contract)


def _inputs(result: Result) -> dict[str, str]:
    return {name: _shown(value) for name, value in sorted(result.probe.inputs.items())}


def _shown(value: object) -> str:
    """An input as it would be typed, apart from a table, which is described."""
    if isinstance(value, Table):
        return f"({value.origin})"
    if isinstance(value, File):
        return str(value.path)
    if isinstance(value, dict):
        pairs = ",".join(f"{key}={each}" for key, each in value.items())
        return pairs if len(value) <= 6 else f"(an example's table of {len(value)} rows)"
    return ",".join(map(_shown, value)) if isinstance(value, list) else show(value)

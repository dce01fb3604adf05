"""Gathers the results of probes into groups and counts, as plain data."""

from collections import Counter
from collections.abc import Iterable
from datetime import date

from rulebook.comparing.outcomes import Grounds, Result, describe
from rulebook.comparing.report import Difference, GroundsChange, Group, Occasion, Probed
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Table, show
from rulebook.tables.file import File
from rulebook.wording.numbering import in_order

# Made-up inputs can show one change many times over. They are all counted, and the best few are kept.
_KEPT_FOR_A_CONTRACT = 3
# A chapter, a question, the trade date and the date of the new rules.
_Key = tuple[str, str, date, date]


class Findings:
    def __init__(self) -> None:
        self.gaps: dict[str, None] = {}
        self._probed: dict[tuple[str, date, date, date], tuple[Probed, set[str]]] = {}
        self._groups: dict[_Key, tuple[Group, Counter[str]]] = {}
        self._kept: dict[tuple[_Key, int | str], list[tuple[int, Difference]]] = {}
        self._grounds: dict[tuple[str, Grounds], Counter[str]] = {}
        # Contracts are reported in the order in which they were first asked about.
        self._places: dict[str, int] = {}
        self._seen: set[str] = set()

    def add(self, chapter: str, days: tuple[date, date], as_of: date, results: Iterable[Result]) -> None:
        """`days` are the dates of the old and the new rules."""
        when = Occasion(chapter=chapter, as_of=str(as_of), rules_of={"old": str(days[0]), "new": str(days[1])})
        blank: Probed = {**when, "contracts": 0, "probes": 0, "unanswered": 0, "questions": {}}
        probed, contracts = self._probed.setdefault((chapter, as_of, *days), (blank, set()))
        for result in results:
            probe = result.probe
            probed["questions"][probe.question] = probed["questions"].get(probe.question, 0) + 1
            probed["probes"] += 1
            probed["unanswered"] += result.unanswered
            if not result.unanswered:
                contracts.add(_contract(result))
                probed["contracts"] = len(contracts)
            self._places.setdefault(probe.contract, len(self._places))
            if result.value_differs:
                self._add_difference((chapter, probe.question, as_of, days[1]), when, result)
            elif grounds := result.grounds():
                self._grounds.setdefault((chapter, grounds), Counter())[probe.question] += 1

    def _add_difference(self, key: _Key, when: Occasion, result: Result) -> None:
        probe, contract = result.probe, _contract(result)
        inputs = {name: _shown(value) for name, value in sorted(probe.inputs.items())}
        # Two periods may differ in the same way.
        values = [each.code if isinstance(each, RulebookError) else each.value for each in (result.old, result.new)]
        identity = repr([probe.question, contract, probe.as_of, probe.line, inputs, values])
        if identity in self._seen:
            return
        self._seen.add(identity)
        blank: Group = {**when, "question": probe.question, "count": 0, "contracts": [], "differences": []}
        _, counts = self._groups.setdefault(key, (blank, Counter()))
        counts[contract] += 1
        kept = self._kept.setdefault((key, probe.line or contract), [])
        if sum(weight >= result.weight for weight, _ in kept) < _KEPT_FOR_A_CONTRACT:
            old, new, day = describe(result.old), describe(result.new), probe.as_of.isoformat()
            found = Difference(contract=contract, as_of=day, inputs=inputs, line=probe.line, old=old, new=new)
            kept.append((result.weight, found))

    def answers(self) -> list[Group]:
        for (key, _), kept in self._kept.items():
            best = sorted(kept, key=lambda pair: -pair[0])[:_KEPT_FOR_A_CONTRACT]
            self._groups[key][0]["differences"] += [difference for _, difference in best]
        for group, counts in self._groups.values():
            group["count"], group["contracts"] = counts.total(), sorted(counts, key=self._place)
            group["differences"].sort(key=lambda each: each["line"] or self._place(each["contract"]))
        return sorted((group for group, _ in self._groups.values()), key=lambda group: group["chapter"])

    def _place(self, contract: str) -> int:
        return self._places.get(contract, len(self._places))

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


def _contract(result: Result) -> str:
    named = (each.contract for each in (result.old, result.new) if not isinstance(each, RulebookError))
    return next(named, result.probe.contract)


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

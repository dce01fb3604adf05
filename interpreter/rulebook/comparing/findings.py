"""Gathers the results of probes into groups and counts, as plain data."""

from collections import Counter
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any

from rulebook.comparing.outcomes import Grounds, Result, describe
from rulebook.errors import RulebookError
from rulebook.language.runtime.values import Table, show
from rulebook.tables.file import File
from rulebook.wording.numbering import in_order

# Made-up inputs can show one change many times over. They are all counted, and the first few are kept.
_KEPT_FOR_A_CONTRACT = 3


class Findings:
    def __init__(self) -> None:
        self.gaps: dict[str, None] = {}
        self._probed: dict[tuple[str, date, date, date], dict[str, Any]] = {}
        self._groups: dict[tuple[str, str, date, date], dict[str, Any]] = {}
        self._grounds: dict[tuple[str, Grounds], Counter[str]] = {}
        # Contracts are reported in the order in which they were first asked about.
        self._places: dict[str, int] = {}
        self._seen: set[str] = set()

    def add(self, chapter: str, days: tuple[date, date], as_of: date, results: Iterable[Result]) -> None:
        """`days` are the dates of the old and the new rules."""
        probed = self._probed.setdefault(
            (chapter, as_of, *days), {"contracts": set(), "questions": Counter(), "unanswered": 0}
        )
        for result in results:
            probe = result.probe
            probed["questions"][probe.question] += 1
            probed["unanswered"] += result.unanswered
            if not result.unanswered:
                probed["contracts"].add(_contract(result))
            self._places.setdefault(probe.contract, len(self._places))
            if result.value_differs:
                self._add_difference((chapter, probe.question, as_of, days[1]), days, result)
            elif grounds := result.grounds():
                self._grounds.setdefault((chapter, grounds), Counter())[probe.question] += 1

    def _add_difference(self, key: tuple[str, str, date, date], days: tuple[date, date], result: Result) -> None:
        probe, contract = result.probe, _contract(result)
        inputs = {name: _shown(value) for name, value in sorted(probe.inputs.items())}
        # Two periods may differ in the same way.
        values = [each.code if isinstance(each, RulebookError) else each.value for each in (result.old, result.new)]
        identity = repr([probe.question, contract, probe.as_of, probe.line, inputs, values])
        if identity in self._seen:
            return
        self._seen.add(identity)
        group = self._groups.setdefault(key, {"days": days, "counts": Counter(), "kept": []})
        group["counts"][contract] += 1
        if probe.line or group["counts"][contract] <= _KEPT_FOR_A_CONTRACT:
            asked = {"contract": contract, "as_of": probe.as_of.isoformat(), "inputs": inputs, "line": probe.line}
            group["kept"].append(asked | {"old": describe(result.old), "new": describe(result.new)})

    def answers(self) -> list[dict[str, Any]]:
        return [
            {
                "chapter": chapter,
                "question": question,
                **_when(as_of, *group["days"]),
                "count": group["counts"].total(),
                "contracts": sorted(group["counts"], key=self._place),
                "differences": sorted(group["kept"], key=lambda each: each["line"] or self._place(each["contract"])),
            }
            for (chapter, question, as_of, _), group in sorted(self._groups.items(), key=lambda pair: pair[0][0])
        ]

    def _place(self, contract: str) -> int:
        return self._places.get(contract, len(self._places))

    def notes_and_citations(self) -> list[dict[str, Any]]:
        """One entry for each note that comes or goes, and for the citations that each chapter gains or loses."""
        merged: dict[tuple[str, str], dict[str, Any]] = {}
        for (chapter, grounds), questions in self._grounds.items():
            for field, texts in grounds._asdict().items():
                is_note = field.startswith("notes")
                for key in texts if is_note else [chapter] * bool(texts):
                    entry = merged.setdefault((field, key), {"chapters": set(), "texts": set(), "counts": Counter()})
                    entry["chapters"].add(chapter)
                    entry["texts"].update([key] if is_note else texts)
                    entry["counts"].update(questions)
        return [
            {
                "kind": "note" if field.startswith("notes") else "citation",
                "change": field.partition("_")[2],
                "text": ", ".join(in_order(entry["texts"])),
                "chapters": sorted(entry["chapters"]),
                "questions": list(entry["counts"]),
                "count": entry["counts"].total(),
            }
            for (field, _), entry in sorted(merged.items(), key=lambda pair: pair[0])
        ]

    def probed(self) -> Iterator[dict[str, Any]]:
        for (chapter, *when), each in sorted(self._probed.items()):
            yield {
                "chapter": chapter,
                **_when(*when),
                "contracts": len(each["contracts"]),
                "probes": each["questions"].total(),
                "unanswered": each["unanswered"],
                "questions": dict(each["questions"]),
            }


def _when(as_of: date, old: date, new: date) -> dict[str, Any]:
    return {"as_of": as_of.isoformat(), "rules_of": {"old": old.isoformat(), "new": new.isoformat()}}


def _contract(result: Result) -> str:
    named = (each.contract for each in (result.old, result.new) if not isinstance(each, RulebookError))
    return next(named, result.probe.contract)


def _shown(value: Any) -> str:
    """An input as it would be typed, apart from a table, which is described."""
    if isinstance(value, Table):
        return f"({value.origin})"
    if isinstance(value, File):
        return str(value.path)
    if isinstance(value, dict):
        pairs = ",".join(f"{key}={each}" for key, each in value.items())
        return pairs if len(value) <= 6 else f"(an example's table of {len(value)} rows)"
    return ",".join(map(_shown, value)) if isinstance(value, list) else show(value)

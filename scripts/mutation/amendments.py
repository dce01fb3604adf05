"""Mutants as amendments: the changed rule takes effect on a date, for all cases or only under some condition."""

import json
from collections.abc import Iterator
from datetime import date, timedelta
from decimal import Decimal
from random import Random
from typing import NamedTuple

from rulebook.language.runtime.values import Month
from rulebook.loading.build import Build
from rulebook.loading.documents import body_entries
from rulebook.loading.sources import Sources
from rulebook.loading.stored_documents import document_of
from scripts.mutation.mutants import Mutant

EFFECTIVE = date(2027, 1, 4)
KINDS = ("in place", "dated", "later date", "later month", "strike")


class Edit(NamedTuple):
    kind: str
    mutant: Mutant
    # The date, month or strike that its condition names.
    mark: date | Month | Decimal | None = None

    def applied(self, sources: Sources) -> dict[str, bytes]:
        edited = self.mutant.applied(sources)
        if self.kind == "in place":
            return edited
        document = document_of(self.mutant.file, edited[self.mutant.file], False)
        if not document.usable:
            return edited
        entry, path = next(pair for pair in body_entries(document.kind, document.root) if pair[1] == self.mutant.path)
        body = entry.plain()
        if isinstance(body, dict):
            body.pop("override", None)
        amendment = {"effective": str(EFFECTIVE), "source": "A mutant", path[-2]: {path[-1]: body}}
        file = {"format": 1, "amends": f"{document.kind} {document.name}", "amendments": [amendment]}
        return {**sources, "mutant.yaml": json.dumps(file, indent=1).encode()}

    def __str__(self) -> str:
        return f"{self.kind}: {self.mutant}"


def edits_of(kind: str, mutants: list[Mutant], build: Build, random: Random) -> Iterator[Edit]:
    """Only a rule that is in force can be amended, and only a number can be put under a condition."""
    latest = {number: chapter.versions[-1] for number, chapter in build.chapters.items()}
    chapters: dict[tuple[str, tuple[int, int]], list[str]] = {}
    for number, version in latest.items():
        for written in (*version.rules.values(), *version.answers.values()):
            chapters.setdefault((written.entry.file, written.entry.key_place), []).append(number)
    for mutant in mutants:
        users = chapters.get((mutant.file, mutant.rule_place), [])
        if kind == "in place" or (kind == "dated" and users):
            yield Edit(kind, mutant)
        elif users and mutant.is_number and (kind != "strike" or _have_strikes(build, users)):
            condition, mark = _CONDITIONS[kind](random)
            yield Edit(kind, mutant._replace(new=f"(if {condition} then {mutant.new} else {mutant.old})"), mark)


def _have_strikes(build: Build, numbers: list[str]) -> bool:
    return all("strikes" in build.chapters[each].root or build.chapters[each].setting("strikes") for each in numbers)


def _later_date(random: Random) -> tuple[str, date]:
    day = EFFECTIVE + timedelta(random.randint(1, random.choice([300, 3000])))
    forms = [f"as_of >= {day}", f"as_of > {day}", f"as_of == {day}", f"{day} <= as_of < {day} + 14"]
    return random.choice([*forms, f"month_of(as_of) == {day:%Y-%m}"]), day


def _later_month(random: Random) -> tuple[str, Month]:
    month = Month(Month.of(EFFECTIVE.year, 3) + 3 * random.randint(1, random.choice([8, 60])))
    forms = [f"month >= {month}", f"month > {month}", f"month == {month}", f"year_of(month) >= {month.year}"]
    return random.choice(forms), month


def _strike(random: Random) -> tuple[str, Decimal]:
    strike = Decimal(random.randint(360, 408)) / 4
    return f"this.strike {random.choice(['>=', '>', '<', '=='])} {strike}", strike


_CONDITIONS = {"later date": _later_date, "later month": _later_month, "strike": _strike}

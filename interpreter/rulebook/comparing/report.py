"""The shapes of a diff's report and of a chapter's history. docs/regulator.md gives the meaning of each field."""

from typing import TypedDict

from rulebook.errors import Json


class SideName(TypedDict):
    kind: str
    name: str
    commit: str | None
    fingerprint: str


class Filing(TypedDict):
    effective: str
    source: str


class SummedFiling(Filing):
    summary: str


Period = TypedDict("Period", {"from": str, "through": str | None})


class Text(TypedDict):
    value: str
    cites: list[str]
    summary: str
    file: str
    line: int


class Touch(TypedDict):
    rules: list[str]
    kind: str
    name: str
    change: str
    affects: str


class Change(Touch):
    template: str | None
    old: Text | None
    new: Text | None
    filing: Filing | None
    period: Period | None


class Section(TypedDict):
    chapter: str | None
    title: str
    change: str
    filings: list[SummedFiling]
    rule_titles: dict[str, str]
    changes: list[Change]


class Difference(TypedDict):
    contract: str
    as_of: str
    inputs: dict[str, str]
    line: int | None
    # An answer or an error, as `ask --json` prints it.
    old: Json
    new: Json


class Occasion(TypedDict):
    chapter: str
    as_of: str
    rules_of: dict[str, str]


class Group(Occasion):
    question: str
    count: int
    contracts: list[str]
    differences: list[Difference]


class Probed(Occasion):
    contracts: int
    probes: int
    unanswered: int
    questions: dict[str, int]


class GroundsChange(TypedDict):
    kind: str
    change: str
    text: str
    chapters: list[str]
    questions: list[str]
    count: int


class FailedRow(TypedDict):
    line: int
    contract: str
    error: dict[str, str]


class CaseFile(TypedDict):
    file: str
    rows: int
    failed: list[FailedRow]


_Sides = TypedDict("_Sides", {"from": SideName, "to": SideName})


class Report(_Sides):
    chapter: str | None
    as_of: str | None
    different: bool
    chapters: list[Section]
    answers: list[Group]
    notes_and_citations: list[GroundsChange]
    cases: CaseFile | None
    method: str
    probed: list[Probed]
    not_probed: list[str]
    caution: str


class VersionFiling(Filing):
    confirmed_through: str | None
    summary: str | None
    notes: list[str]


class VersionHistory(VersionFiling):
    rules: list[str]
    changes: list[Touch]


class Heading(TypedDict):
    chapter: str
    exchange: str
    title: str
    file: str
    fingerprint: str


class History(Heading):
    versions: list[VersionHistory]

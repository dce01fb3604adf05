"""This module types a diff's report and a chapter's history. docs/regulator.md gives the meaning of each field."""

from typing import Literal, TypedDict

from rulebook.errors import Json


class SideName(TypedDict):
    kind: str
    name: str
    commit: str | None
    fingerprint: str
    proposed: bool
    versions: dict[str, str]


class DatedSource(TypedDict):
    effective: str
    source: str


class Filing(DatedSource):
    summary: str
    began_after: str | None
    proposed: bool
    template: str | None
    book: str | None


Period = TypedDict("Period", {"from": str, "through": str | None})


class ProvisionText(TypedDict):
    value: str
    words: str
    cites: list[str]
    summary: str
    file: str
    line: int
    book: str | None


class Difference(TypedDict):
    contract: str
    as_of: str
    through: str | None
    always: bool
    varies: bool
    inputs: dict[str, str]
    line: int | None
    # Each side is an answer or an error, as `ask --json` prints it.
    old: Json
    new: Json


class Witness(Difference):
    chapter: str
    question: str
    shows: str
    command: str
    # This says what each of its inputs stands for, where the question says.
    input_summaries: dict[str, str]


Verdict = Literal["same", "same_in_scope", "differs", "undecided"]
# Both ends are included.
DaysJson = TypedDict("DaysJson", {"from": str, "through": str})


class AskedJson(TypedDict):
    contract: str
    as_of: str
    inputs: dict[str, str]


class Impact(TypedDict):
    chapter: str
    question: str
    contract: str
    verdict: Literal["differs", "undecided"]
    spans: list[DaysJson]
    witness: AskedJson | None
    # These are those of the spans' days that have no witness, and what must hold for the sides to part on them.
    undecided: list[DaysJson]
    condition: str | None
    # If those days are proved the same unless an event is supposed, these inputs stand for the event.
    events: list[str]


class Effect(TypedDict):
    outcome: Literal["witness", "no_difference", "not_reached"]
    reason: str | None
    witness: Witness | None
    verdict: Verdict


class Touch(TypedDict):
    rules: list[str]
    kind: str
    name: str
    change: str
    affects: str


class StatementChange(TypedDict):
    rule: str
    # Each side has its figures worked out, or is None if it has no such statement.
    old: str | None
    new: str | None
    reworded: bool
    # The logic of these rules changed under the statement, although its words did not.
    outdated_by: list[str]


class Change(Touch):
    template: str | None
    old: ProvisionText | None
    new: ProvisionText | None
    filing: DatedSource | None
    amendment: Filing | None
    period: Period | None
    effect: Effect | None
    statements: list[StatementChange]
    # This says whether the statements tell all of the change.
    stated: bool
    # This says whether the change is to a figure that only a statement reads.
    recorded: bool


class ChapterChanges(TypedDict):
    chapter: str | None
    title: str
    change: str
    filings: list[Filing]
    rule_titles: dict[str, str]
    changes: list[Change]


class Occasion(TypedDict):
    chapter: str
    as_of: str
    rules_of: dict[str, str]


class QuestionGroup(Occasion):
    question: str
    count: int
    contracts: list[str]
    differences: list[Difference]


class Probed(Occasion):
    through: str
    contracts: int
    probes: int
    unanswered: int
    questions: dict[str, int]


class Affected(TypedDict):
    chapter: str
    listed: list[str]
    presumed: list[str]
    listed_later: list[str]
    unlisted: list[str]
    products: list[str]
    as_of: str


class Summary(TypedDict):
    headline: str
    changes: int
    witnessed: int
    no_difference: int
    not_reached: int
    contracts: int
    reworded: int
    proposals: int
    verdicts: dict[Verdict, int]


class ProvenanceChange(TypedDict):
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
    summary: Summary
    chapters: list[ChapterChanges]
    affected: list[Affected]
    answers: list[QuestionGroup]
    wording: list[QuestionGroup]
    notes_and_citations: list[ProvenanceChange]
    cases: CaseFile | None
    method: str
    probed: list[Probed]
    not_probed: list[str]
    caution: str
    scope: DaysJson | None
    impact: list[Impact]


Status = Literal["superseded", "in force", "not yet in force", "proposed"]


class VersionFiling(TypedDict):
    effective: str | None
    source: str
    confirmed_through: str | None
    summary: str | None
    notes: list[str]


class VersionHistory(VersionFiling):
    status: Status
    filings: list[Filing]
    chapters: list[str]
    rules: list[str]
    changes: list[Touch]
    statements: list[StatementChange]


class Correction(TypedDict):
    commit: str | None
    date: str | None
    subject: str
    file: str
    changes: list[dict[str, str | None]]


class ChapterHeading(TypedDict):
    chapter: str | None
    exchange: str | None
    title: str
    file: str
    fingerprint: str


class History(ChapterHeading):
    kind: str
    name: str
    book: str | None
    versions: list[VersionHistory]
    corrections: list[Correction] | None

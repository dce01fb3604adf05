"""Chooses, from a chapter's examples, the few that show each paragraph at work."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date, time
from decimal import Decimal
from enum import IntEnum
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Contract
from rulebook.probing.examples import Asked, Example
from rulebook.query.answers.answer import Answer, provenance_of
from rulebook.query.book import Book, pinned, without_paths
from rulebook.query.contracts.life_cycle import NEVER_LISTED, NOT_LISTED
from rulebook.wording.example_lines import (
    ShownField,
    circumstances,
    columns_of,
    details,
    headline_of,
    is_said_in,
    is_too_long,
)
from rulebook.wording.names import capital, label
from rulebook.wording.placing import is_under
from rulebook.wording.text import CasePlace, ChapterText, ParagraphText

# A branch of a paragraph is one of its cases, or one of its citations.
ParagraphBranch = CasePlace | str
# A smaller whole number is too likely to be in an answer by chance.
_LEAST_DISTINCTIVE_NUMBER = 10
_LEAST_SHARED = 3
_MOST_UNPICKED = 3
# Once every branch is taken, examples that name a paragraph are added only up to this many.
_ENOUGH_NAMED = 3


class WorkedExample(NamedTuple):
    text: str
    # This is the question that was answered, with the inputs as the example writes them.
    asked: Asked

    def to_dict(self) -> Json:
        return {"text": self.text, **self.asked._asdict()}


class _Rank(IntEnum):
    """A paragraph shows examples of only the best rank that it has."""

    NAMED = 0
    NAMED_WITH_LONG_INPUT = 1
    FOUND = 2
    LONG_INPUT = 3
    UNLISTED = 4
    HYPOTHETICAL = 5


class _Visit(NamedTuple):
    """A visit is one step of a trace that belongs to a paragraph."""

    step: Step
    depth: int
    branches: set[ParagraphBranch]
    # This is true if the step cites another paragraph too, so that its value can't be put down to this one.
    is_shared: bool


class _Run(NamedTuple):
    """A run is one example, answered under the version that is being read."""

    example: Example
    answer: Answer
    # This is true if another version was in force on its date, and gave another answer.
    is_hypothetical: bool
    headline: str
    headline_fields: Sequence[str]
    circumstances: str
    # These are the steps under each heading, in the chapter's order.
    visits: Mapping[str, Sequence[_Visit]]


class _Penalties(NamedTuple):
    """These count against a candidate among those of its rank, the worst first."""

    # Its answer is zero or empty.
    is_an_edge: bool = False
    # This is the score from `_given_by`, negated so that the surest candidate sorts first.
    misfit: int = 0
    # The depth is how far below the answer the paragraph's rules lie, if the answer rests on other paragraphs too.
    depth: int = 0
    other_paragraphs: int = 0


class _Candidate(NamedTuple):
    """A candidate is one run, as it would be shown under one heading."""

    worked: WorkedExample
    branches: frozenset[ParagraphBranch]
    rank: _Rank
    penalties: _Penalties
    product: str


def worked_examples(
    book: Book,
    examples: Sequence[Example],
    text: ChapterText,
    day: date,
    heading_of: Callable[[str], str],
    fractions: Mapping[Decimal, str],
) -> dict[str, tuple[WorkedExample, ...]]:
    """Return the examples of each heading. `heading_of` gives the heading that a citation stands under, or empty."""
    actual = without_paths(book)
    pinned_book = pinned(actual, day)
    paragraphs = {each.number: each for each in text.paragraphs}
    candidates: dict[str, list[_Candidate]] = {}
    for example in (each for each in examples if not each.text("error")):
        try:
            answer, is_hypothetical = _answered(example, text, actual, pinned_book)
            visits = _visits_by_heading(provenance_of(answer).trace(), text, heading_of)
            asked = circumstances(pinned_book, answer, example.asked)
        except RulebookError:
            # This version lacks the example's product or question, or refuses it.
            continue
        run = _Run(example, answer, is_hypothetical, *headline_of(answer, fractions), asked, visits)
        named = set(map(heading_of, example.texts("cites")))
        for heading in visits:
            candidate = _named(run, heading) if heading in named else _found(run, paragraphs[heading], text, heading_of)
            if candidate:
                candidates.setdefault(heading, []).append(candidate)
    chosen = {heading: _chosen(each) for heading, each in candidates.items()}

    def is_shown_below(example: WorkedExample, heading: str) -> bool:
        return any(example in chosen[each] for each in chosen if each != heading and is_under(each, heading))

    return {heading: tuple(each for each in chosen[heading] if not is_shown_below(each, heading)) for heading in chosen}


def _answered(example: Example, text: ChapterText, actual: Book, pinned_book: Book) -> tuple[Answer, bool]:
    """Answer under the version being read, and say whether the version of the example's own date disagrees."""
    try:
        then = example.ask(actual)
    except RulebookError:
        return example.ask(pinned_book), True
    if then.versions.get(text.chapter) == text.effective:
        return then, False
    answer = example.ask(pinned_book)
    if answer.versions.get(text.chapter) != text.effective:
        raise RulebookError("bad_input", "The example is about another chapter.")
    return answer, answer.value != then.value


def _visits_by_heading(trace: Step, text: ChapterText, heading_of: Callable[[str], str]) -> dict[str, list[_Visit]]:
    found: dict[str, list[_Visit]] = {}
    for step, depth, around in _own_steps(trace, 0, ()):
        taken: list[tuple[str, ParagraphBranch]] = [(heading_of(cite), cite) for cite in step.cites]
        for place in (CasePlace(step.name, each.line, each.column) for each in step.cases):
            for number in text.cases.get(place, ()):
                # A helper that several sub-paragraphs share takes its case on behalf of the one that reads it.
                readers = [] if step.cites else [each for each in around if is_under(each, number)]
                taken += [(heading_of(each), place) for each in readers or [number]]
        headings = {each for each, _ in taken if each}
        for heading in headings:
            branches = {branch for each, branch in taken if each == heading}
            found.setdefault(heading, []).append(_Visit(step, depth, branches, is_shared=len(headings) > 1))
    return {each.number: found[each.number] for each in text.paragraphs if each.number in found}


def _own_steps(step: Step, depth: int, around: Sequence[str]) -> Iterator[tuple[Step, int, Sequence[str]]]:
    """Yield each step of the chapter, with its depth and the nearest citations above it."""
    yield step, depth, around
    for each in step.steps:
        if each.chapter == step.chapter:
            yield from _own_steps(each, depth + 1, step.cites or around)


def _named(run: _Run, heading: str) -> _Candidate | None:
    """Show what an example checks, since its author has said which paragraph it is for."""
    checked = [_contribution_to(each, run, heading) for each in columns_of(run.answer, run.example.expected)]
    has_headline = not checked or _is_in_headline(checked, run)
    return _candidate(run, heading, _result(run, checked, has_headline), _Penalties(), is_named=True)


def _found(
    run: _Run, paragraph: ParagraphText, text: ChapterText, heading_of: Callable[[str], str]
) -> _Candidate | None:
    """Show an answer that is about the paragraph, or else the fields that the paragraph's rules gave."""
    number, visits = paragraph.number, run.visits[paragraph.number]
    own = {each.number: heading_of(each.number) for each in text.paragraphs if each.is_own}
    related = [is_under(number, own[each] or each) for each in run.answer.rules if each in own]
    if not all(related) and any(each != number and is_under(each, number) for each in own.values()):
        # A paragraph that leads into others shows only an answer that rests on nothing still to be read.
        return None
    if _rank(run, is_named=False) == _Rank.LONG_INPUT and all(each.is_shared for each in visits):
        return None
    columns = columns_of(run.answer)
    given, fit = _given_by(paragraph, visits, columns)
    checked = [each for each in columns if each.field in run.example.expected]
    has_headline = (bool(related) and all(related)) or _is_in_headline(given, run)
    # A rule that gives the whole answer has too many fields to show, and the example's author has picked among them.
    picked = [each for each in given if each in checked] if len(given) > _MOST_UNPICKED else given
    if has_headline and not run.headline:
        picked = picked or checked
    leading = [each.value for each in columns if each in given or each.field in run.headline_fields]
    others = related.count(False)
    depth = min(each.depth for each in visits) if others else 0
    penalties = _Penalties(any(map(_is_nothing, leading)), -fit, depth, others)
    result = _result(run, [_contribution_to(each, run, number) for each in picked], has_headline)
    return _candidate(run, number, result, penalties, is_named=False)


def _is_in_headline(columns: Sequence[ShownField], run: _Run) -> bool:
    if any(each.field in run.headline_fields for each in columns):
        return True
    return bool(columns) and all(is_said_in(each, run.headline) for each in columns)


def _candidate(run: _Run, heading: str, result: str, penalties: _Penalties, is_named: bool) -> _Candidate | None:
    if not result:
        return None
    proviso = ", had this text been in force then" if run.is_hypothetical else ""
    line = f"{capital(label(run.answer.question))} for {run.circumstances}{proviso}: {result}."
    branches = frozenset(branch for each in run.visits[heading] for branch in each.branches)
    contract = run.visits[heading][0].step.contract
    product = contract.product if contract else ""
    return _Candidate(WorkedExample(line, run.example.asked), branches, _rank(run, is_named), penalties, product)


def _rank(run: _Run, is_named: bool) -> _Rank:
    if run.is_hypothetical:
        return _Rank.HYPOTHETICAL
    if run.answer.status in (NOT_LISTED, NEVER_LISTED):
        return _Rank.UNLISTED
    if any(map(is_too_long, run.example.inputs.values())):
        return _Rank.NAMED_WITH_LONG_INPUT if is_named else _Rank.LONG_INPUT
    return _Rank.NAMED if is_named else _Rank.FOUND


def _is_nothing(value: object) -> bool:
    return not value and not isinstance(value, bool)


def _given_by(
    paragraph: ParagraphText, visits: Sequence[_Visit], columns: Sequence[ShownField]
) -> tuple[list[ShownField], int]:
    """Return the columns that a paragraph gave, and a score for how surely it did.

    A trace has no record of where a value went. A column is taken to be the paragraph's if its title names it, or
    else if a rule that is the paragraph's alone gave the same value.
    """
    values = {leaf for each in visits if not each.is_shared for leaf in _leaves(each.step.value)}
    given = [each for each in columns if _comes_from(each, values)]
    title = _stems(paragraph.title)
    # A name of one word, such as "date", is in too many titles to count unless the paragraph's own record has it.
    fields = {name for each in visits if isinstance(each.step.value, dict) for name in each.step.value}
    titled = [each for each in columns if _stems(each.name) <= title and ("_" in each.name or each.name in fields)]
    if titled:
        return titled, 2
    return given, 1 if given else 0


def _stems(name: str) -> set[str]:
    return {each.removesuffix("s") for each in re.findall("[a-z]+", name.lower())}


def _leaves(value: object) -> Iterator[object]:
    """Yield the single values within a value, less those that could match another by chance."""
    if isinstance(value, list | dict):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _leaves(each)
    elif isinstance(value, Decimal | int):
        if value != int(value) or abs(int(value)) >= _LEAST_DISTINCTIVE_NUMBER:
            yield value
    elif isinstance(value, date | time | str | Contract):
        yield value


def _comes_from(column: ShownField, values: set[object]) -> bool:
    """Tell whether the paragraph's rules gave a column's values, or most of a list such as a ladder of strikes."""
    own = set(_leaves(column.value))
    shared = len(own & values)
    return bool(own) and (shared == len(own) or (column.field == column.name and shared >= _LEAST_SHARED))


def _contribution_to(column: ShownField, run: _Run, heading: str) -> ShownField:
    """Cut a list of numbers that several paragraphs build down to what one adds to those before it."""
    if not isinstance(column.value, list) or not all(isinstance(each, Decimal) for each in column.value):
        return column
    left = column.value
    for number, visits in run.visits.items():
        lists = (each.step.value for each in visits if isinstance(each.step.value, list))
        given = {item for each in lists for item in each if isinstance(item, Decimal)}
        contribution = [each for each in left if each in given]
        if number == heading and contribution and contribution != column.value:
            return column._replace(value=contribution, is_contribution=True)
        left = [each for each in left if each not in given]
    return column


def _result(run: _Run, columns: Sequence[ShownField], has_headline: bool) -> str:
    """Give the answer in a line. It is empty if there is nothing to give, or if that needs a table."""
    headline = run.headline if has_headline else ""
    if headline:
        columns = [each for each in columns if each.field not in run.headline_fields and not is_said_in(each, headline)]
    if any(each.needs_a_table for each in columns):
        return ""
    return "; ".join(filter(None, [headline, *details(columns)]))


def _chosen(candidates: Sequence[_Candidate]) -> tuple[WorkedExample, ...]:
    """Choose among those of the best rank, and keep the order in which the chapter has its examples."""
    rank = min(each.rank for each in candidates)
    best = [each for each in candidates if each.rank == rank]
    chosen = _in_turn(best) if rank < _Rank.FOUND else _covering(best)
    return tuple({each.worked.text: each.worked for each in best if each in chosen}.values())


def _in_turn(named: Sequence[_Candidate]) -> list[_Candidate]:
    """Take each example that is the first to take some branch, and then a few that ask something else."""
    chosen: list[_Candidate] = []
    for candidate in named:
        if candidate.branches.difference(*(each.branches for each in chosen)):
            chosen.append(candidate)

    def kind(each: _Candidate) -> object:
        return each.worked.asked.question, each.product, each.worked.asked.inputs.keys(), each.branches

    for candidate in named:
        if len(chosen) < _ENOUGH_NAMED and kind(candidate) not in map(kind, chosen):
            chosen.append(candidate)
    return chosen


def _covering(candidates: Sequence[_Candidate]) -> list[_Candidate]:
    """Choose greedily until every branch is taken."""
    wanted = set[ParagraphBranch]().union(*(each.branches for each in candidates))

    def preference(each: _Candidate) -> tuple[_Penalties, int, int]:
        return each.penalties, -len(each.branches & wanted), len(each.worked.asked.inputs)

    chosen = []
    while wanted:
        chosen.append(min((each for each in candidates if each.branches & wanted), key=preference))
        wanted -= chosen[-1].branches
    # A later choice may take all the branches of an earlier one. The first stays, since it is the most to the point.
    for candidate in reversed(chosen[1:]):
        others = [each for each in chosen if each is not candidate]
        if candidate.branches <= set[ParagraphBranch]().union(*(each.branches for each in others)):
            chosen = others
    return chosen

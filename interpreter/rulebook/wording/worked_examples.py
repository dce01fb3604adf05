"""Chooses, from a chapter's examples, the few that between them take each case of each paragraph."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date, time
from decimal import Decimal
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.language.runtime.trace import Step
from rulebook.language.runtime.values import Contract
from rulebook.probing.examples import Asked, Example
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import Book, pinned, without_paths
from rulebook.query.life_cycle import NEVER_LISTED, NOT_LISTED
from rulebook.wording.example_lines import Column, circumstances, columns_of, details, headline_of, shown
from rulebook.wording.names import capital, label
from rulebook.wording.placing import is_under
from rulebook.wording.text import CasePlace, ChapterText, Paragraph

# A way through a paragraph is one of its cases, or one of its citations.
Way = CasePlace | str
# A smaller whole number is too likely to be in an answer by chance.
_LEAST_TELLING_NUMBER = 10
_LEAST_SHARED = 3
_MOST_UNPICKED = 3


class WorkedExample(NamedTuple):
    text: str
    # The question that was answered, with the inputs as the example writes them.
    asked: Asked

    def to_dict(self) -> Json:
        return {"text": self.text, **self.asked._asdict()}


class _Run(NamedTuple):
    """One example, answered under the version that is being read."""

    example: Example
    answer: Answer
    # Whether another version was in force on its date, and gave another answer.
    is_supposed: bool
    headline: str
    headline_fields: Sequence[str]


class _Visit(NamedTuple):
    """One step of a trace that belongs to a paragraph."""

    step: Step
    depth: int
    ways: set[Way]


class _Demerits(NamedTuple):
    """What counts against a candidate, the worst first."""

    is_supposed: bool
    is_only_a_rule: bool
    # Its answer is zero or empty, or its contract isn't listed.
    is_an_edge: bool
    misfit: int = 0
    # How far below the answer the paragraph's rules lie, if the answer rests on other paragraphs too.
    depth: int = 0
    other_paragraphs: int = 0


class _Candidate(NamedTuple):
    """One way to show a run under one heading."""

    worked: WorkedExample
    ways: set[Way]
    demerits: _Demerits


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
    held = pinned(actual, day)
    paragraphs = {each.number: each for each in text.paragraphs}
    candidates: dict[str, list[_Candidate]] = {}
    for example in (each for each in examples if not each.text("error")):
        try:
            answer, is_supposed = _answered(example, text, actual, held)
            trace = basis_of(answer).trace()
        except RulebookError:
            # This version lacks the example's product or question, or refuses it.
            continue
        run = _Run(example, answer, is_supposed, *headline_of(answer, fractions))
        for heading, visits in _visits_by_heading(trace, text, heading_of).items():
            candidates.setdefault(heading, []).extend(_candidates(run, paragraphs[heading], visits, text))
    chosen = {heading: _chosen(each) for heading, each in candidates.items()}

    def is_shown_below(example: WorkedExample, heading: str) -> bool:
        return any(example in chosen[each] for each in chosen if each != heading and is_under(each, heading))

    return {heading: tuple(each for each in chosen[heading] if not is_shown_below(each, heading)) for heading in chosen}


def _answered(example: Example, text: ChapterText, actual: Book, held: Book) -> tuple[Answer, bool]:
    """Answer under the version being read, and say whether the version of the example's own date disagrees."""
    try:
        then = example.ask(actual)
    except RulebookError:
        return example.ask(held), True
    if then.versions.get(text.chapter) == text.effective:
        return then, False
    answer = example.ask(held)
    if answer.versions.get(text.chapter) != text.effective:
        raise RulebookError("bad_input", "The example is about another chapter.")
    return answer, answer.value != then.value


def _visits_by_heading(trace: Step, text: ChapterText, heading_of: Callable[[str], str]) -> dict[str, list[_Visit]]:
    found: dict[str, list[_Visit]] = {}
    for step, depth, around in _own_steps(trace, 0, ()):
        taken: list[tuple[str, Way]] = [(heading_of(cite), cite) for cite in step.cites]
        for place in (CasePlace(step.name, each.line, each.column) for each in step.cases):
            for number in text.cases.get(place, ()):
                # A helper that several sub-paragraphs share takes its case on behalf of the one that reads it.
                readers = [] if step.cites else [each for each in around if is_under(each, number)]
                taken += [(heading_of(each), place) for each in readers or [number]]
        for heading in {each for each, _ in taken if each}:
            found.setdefault(heading, []).append(_Visit(step, depth, {way for each, way in taken if each == heading}))
    return found


def _own_steps(step: Step, depth: int, around: Sequence[str]) -> Iterator[tuple[Step, int, Sequence[str]]]:
    """Yield each step of the chapter, with its depth and the nearest citations above it."""
    yield step, depth, around
    for each in step.steps:
        if each.chapter == step.chapter:
            yield from _own_steps(each, depth + 1, step.cites or around)


def _candidates(run: _Run, paragraph: Paragraph, visits: Sequence[_Visit], text: ChapterText) -> Iterator[_Candidate]:
    """Show the answer if it is about the paragraph. A case that no such answer takes is shown by its rule's value."""
    answer, example = run.answer, run.example
    own_rules = {each.number for each in text.paragraphs if each.is_own}
    related = [is_under(paragraph.number, each) for each in answer.rules if each in own_rules]
    is_named = any(is_under(paragraph.number, each) for each in example.texts("cites"))
    columns = columns_of(answer)
    given, fit = _given_by(paragraph, visits, columns)
    if result := _result(run, columns, given, is_about=is_named or (bool(related) and all(related))):
        asked = circumstances(answer, answer.contract, example.asked.as_of, example.inputs)
        subject = f"{label(answer.question)} for {asked}"
        leading = [each.value for each in columns if each in given or each.field in run.headline_fields]
        is_an_edge = example.text("status") in (NOT_LISTED, NEVER_LISTED) or any(map(_is_nothing, leading))
        others = related.count(False)
        depth = min(each.depth for each in visits) if others else 0
        demerits = _Demerits(run.is_supposed, False, is_an_edge, -fit, depth, others)
        yield _Candidate(_worked(run, subject, result), set[Way]().union(*(each.ways for each in visits)), demerits)
    # The version of the example's own date may differ on a rule's value, even where it gives the same answer.
    supposed = run._replace(is_supposed=not _is_of_the_version(run))
    for visit in visits:
        cases: set[Way] = {each for each in visit.ways if isinstance(each, CasePlace)}
        if cases and (line := _line_of_rule(supposed, visit.step, text)):
            yield _Candidate(line, cases, _Demerits(supposed.is_supposed, True, _is_nothing(visit.step.value)))


def _is_nothing(value: object) -> bool:
    return not value and not isinstance(value, bool)


def _given_by(paragraph: Paragraph, visits: Sequence[_Visit], columns: Sequence[Column]) -> tuple[list[Column], int]:
    """Return the columns that a paragraph gave, and a score for how surely it did.

    A trace has no record of where a value went. A column is taken to be the paragraph's if its title names it, or
    else if one of its rules gave the same value. A record that cites many paragraphs says nothing of any one.
    """
    specific = (each.step for each in visits if not isinstance(each.step.value, dict) or not each.step.cites[2:])
    values = {leaf for step in specific for leaf in _leaves(step.value)}
    given = [each for each in columns if _comes_from(each, values)]
    title = _stems(paragraph.title)
    # A name of one word, such as "date", is in too many titles to count unless the paragraph's own record has it.
    fields = {name for each in visits if isinstance(each.step.value, dict) for name in each.step.value}
    titled = [each for each in columns if _stems(each.name) <= title and ("_" in each.name or each.name in fields)]
    return (titled, 2) if titled else (given, int(bool(given)))


def _stems(name: str) -> set[str]:
    return {each.removesuffix("s") for each in re.findall("[a-z]+", name.lower())}


def _is_of_the_version(run: _Run) -> bool:
    version = basis_of(run.answer).asker.version
    return version.effective <= run.answer.as_of <= version.last_day


def _leaves(value: object) -> Iterator[object]:
    """Yield the single values within a value, less those that could match another by chance."""
    if isinstance(value, list | dict):
        for each in value.values() if isinstance(value, dict) else value:
            yield from _leaves(each)
    elif isinstance(value, Decimal | int):
        if value != int(value) or abs(int(value)) >= _LEAST_TELLING_NUMBER:
            yield value
    elif isinstance(value, date | time | str | Contract):
        yield value


def _comes_from(column: Column, values: set[object]) -> bool:
    """Whether the paragraph's rules gave a column's values, or most of a list such as a ladder of strikes."""
    own = set(_leaves(column.value))
    shared = len(own & values)
    return bool(own) and (shared == len(own) or (column.field == column.name and shared >= _LEAST_SHARED))


def _result(run: _Run, columns: Sequence[Column], given: Sequence[Column], is_about: bool) -> str:
    """Give the fields that the paragraph's rules gave. It is empty if the answer says nothing of the paragraph."""
    headline, in_headline = run.headline, run.headline_fields
    has_headline = is_about or any(each.field in in_headline for each in given)
    checked = [each for each in columns if each.field in run.example.expected]
    # A rule that gives the whole answer has too many fields to show, and the example's author has picked among them.
    picked = [each for each in given if each in checked] if given[_MOST_UNPICKED:] else given
    others = [each for each in picked if not has_headline or each.field not in in_headline]
    if has_headline and not headline:
        others = others or checked
    others = [each for each in others if not has_headline or shown(each.value, each.spec) not in headline]
    return "; ".join(filter(None, [headline if has_headline else "", *details(others)]))


def _line_of_rule(run: _Run, step: Step, text: ChapterText) -> WorkedExample | None:
    """Show what one rule gave. None if that needs a table, or if the rule may have been handed other inputs."""
    rule = basis_of(run.answer).asker.version.rule(step.name)
    items = step.value if isinstance(step.value, list) else [step.value]
    if any(each is None or isinstance(each, dict | list) for each in (*items, *step.arguments)):
        return None
    if not step.contract or step.name not in text.passages or not text.rebound.isdisjoint(rule.inputs):
        return None
    inputs = {name: each for name, each in run.example.inputs.items() if name in rule.inputs}
    arguments = zip(rule.parameters, step.arguments, strict=True)
    taking = ", ".join(f"{label(name)} {shown(each)}" for name, each in arguments)
    name = text.passages[step.name].label + (f" ({taking})" if taking else "")
    subject = f"{name} for {circumstances(run.answer, str(step.contract), run.example.asked.as_of, inputs)}"
    return _worked(run, subject, shown(step.value))


def _worked(run: _Run, subject: str, result: str) -> WorkedExample:
    proviso = ", under this version" if run.is_supposed else ""
    return WorkedExample(f"{capital(subject)}{proviso}: {result}.", run.example.asked)


def _chosen(candidates: Sequence[_Candidate]) -> tuple[WorkedExample, ...]:
    """Choose greedily until every way is taken, and keep the order in which the chapter has its examples."""
    wanted = set[Way]().union(*(each.ways for each in candidates))

    def preference(each: _Candidate) -> tuple[_Demerits, int, int]:
        return each.demerits, -len(each.ways & wanted), len(each.worked.asked.inputs)

    chosen = []
    while wanted:
        chosen.append(min((each for each in candidates if each.ways & wanted), key=preference))
        wanted -= chosen[-1].ways
    # A later choice may take all the ways of an earlier one. The first stays, since it is the most to the point.
    for candidate in chosen[:0:-1]:
        others = [each for each in chosen if each is not candidate]
        if candidate.ways <= set[Way]().union(*(each.ways for each in others)):
            chosen = others
    return tuple({each.worked.text: each.worked for each in candidates if each in chosen}.values())

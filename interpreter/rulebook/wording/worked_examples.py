"""Chooses, from a chapter's examples, the few that between them take each case of each paragraph."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from typing import NamedTuple

from rulebook.errors import Json, RulebookError
from rulebook.language.runtime.trace import Step
from rulebook.probing.examples import Example
from rulebook.query.answer import Answer, basis_of
from rulebook.query.book import Book, pinned, without_paths
from rulebook.query.life_cycle import NEVER_LISTED, NOT_LISTED
from rulebook.wording.example_lines import question_of, result_of
from rulebook.wording.placing import is_under
from rulebook.wording.text import CasePlace, ChapterText

# A way through a paragraph is one of its cases, or one of its citations.
Way = CasePlace | str


class WorkedExample(NamedTuple):
    text: str
    answer: Answer
    # The inputs, as the example writes them.
    inputs: Json

    def to_dict(self) -> Json:
        asked = self.answer.to_dict()
        return {
            "text": self.text,
            **{key: asked[key] for key in ("question", "contract", "as_of", "value", "rules")},
        } | {"inputs": self.inputs}


class _Candidate(NamedTuple):
    worked: WorkedExample
    # For each paragraph, the ways that the answer took through it.
    ways: Mapping[str, set[Way]]
    # The paragraphs that the answer reaches for their own sake, and not on behalf of another.
    subjects: set[str]
    # Whether another version was in force on its date, and gave another answer.
    is_supposed: bool
    # Whether its author wrote it to show the contract's status, or an edge of the listing.
    is_about_status: bool


def worked_examples(
    book: Book, examples: Sequence[Example], text: ChapterText, day: date, heading_of: Callable[[str], str]
) -> dict[str, tuple[WorkedExample, ...]]:
    """Return the examples of each heading. `heading_of` gives the heading that a citation stands under, or empty."""
    actual = without_paths(book)
    held = pinned(actual, day)
    candidates = []
    for example in (each for each in examples if not each.text("error")):
        try:
            answer, is_supposed = _answered(example, text, actual, held)
            trace = basis_of(answer).trace()
        except RulebookError:
            # This version lacks the example's product or question, or refuses it.
            continue
        if result := result_of(answer, example.expected):
            asked = question_of(answer, example.inputs)
            line = f"{asked}, had this version been in force: {result}." if is_supposed else f"{asked}: {result}."
            ways, subjects = _ways_taken(trace, text, heading_of)
            worked = WorkedExample(line, answer, example.inputs)
            is_about_status = example.text("status") in (NOT_LISTED, NEVER_LISTED) or not example.expected
            candidates.append(_Candidate(worked, ways, subjects, is_supposed, is_about_status))
    headings = {heading for each in candidates for heading in each.ways}
    return {heading: tuple(each.worked for each in _chosen(heading, candidates)) for heading in headings}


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


def _ways_taken(
    trace: Step, text: ChapterText, heading_of: Callable[[str], str]
) -> tuple[dict[str, set[Way]], set[str]]:
    ways: dict[str, set[Way]] = {}
    subjects = set[str]()
    for step, above in _steps(trace, ()):
        if step.chapter != text.chapter:
            continue
        places = [CasePlace(step.name, each.line, each.column) for each in step.cases]
        taken: list[tuple[str, Way]] = [(cite, cite) for cite in step.cites]
        taken += [(number, place) for place in places for number in text.cases.get(place, ())]
        for number, way in taken:
            if heading := heading_of(number):
                ways.setdefault(heading, set()).add(way)
                if not above or any(is_under(heading, each) or is_under(each, heading) for each in above):
                    subjects.add(heading)
    return ways, subjects


def _steps(step: Step, above: Sequence[str]) -> Iterator[tuple[Step, Sequence[str]]]:
    """Yield each step, with the citations of the outermost cited step above it."""
    yield step, above
    for each in step.steps:
        yield from _steps(each, above or step.cites)


def _chosen(heading: str, candidates: Sequence[_Candidate]) -> list[_Candidate]:
    """Choose greedily, and from the question that strays least into other paragraphs before any other."""
    reaching = [each for each in candidates if heading in each.ways]
    pool = [each for each in reaching if heading in each.subjects] or reaching
    straying: dict[str, int] = {}
    for each in pool:
        question = each.worked.answer.question
        straying[question] = min(straying.get(question, len(each.ways)), len(each.ways))
    wanted = {way for each in pool for way in each.ways[heading]}

    def preference(each: _Candidate) -> tuple[bool, bool, int, int, int]:
        gain = len(each.ways[heading] & wanted)
        strays = straying[each.worked.answer.question]
        return each.is_about_status, each.is_supposed, strays, -gain, len(each.worked.text)

    chosen = []
    while wanted:
        chosen.append(min((each for each in pool if each.ways[heading] & wanted), key=preference))
        wanted -= chosen[-1].ways[heading]
    # A later choice may take all the ways of an earlier one. The first stays, since it is the most to the point.
    for candidate in chosen[:0:-1]:
        others = {way for each in chosen if each is not candidate for way in each.ways[heading]}
        if candidate.ways[heading] <= others:
            chosen = [each for each in chosen if each is not candidate]
    return [each for each in pool if any(each is one for one in chosen)]

"""This module finds a chapter in a filing, and splits it by rule number."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from rulebook.errors import RulebookError
from rulebook.reconciling.filing import FiledText

Rank = tuple[tuple[int, str], ...]

# A line that ends so goes on in the next one, where a number is then a reference or a figure, and no heading.
_UNFINISHED = re.compile(r"(?:\b(?:[Rr]ules?|[Pp]aragraphs?|[Ss]ee|through|of|in|to|by|than|least|under|per|the)|\()$")
_LIST_OF_RULES = re.compile(r"[0-9A-Z]\.?(?:,|,? (?:and|or|and/or))$")
_END = re.compile(
    r"\(?End (?:of )?Chapter\b|(?:Appendix|Exhibit|Attachment|Annex) \w{1,3}\b(?!,| [a-z])"
    r"|(?-i:(?:[A-Z]\w* ){0,3})Chapter [0-9]\w*(?:$| (?-i:[^a-z]))",
    re.IGNORECASE,
)
_MARKER = re.compile(r"(?:[-•] )?(?:\((\w{1,4})\)|([0-9]{1,2}|[A-Za-z])[.)])(?: |$)")
_BULLET = re.compile(r"[-•] ")


class FiledParagraph(NamedTuple):
    """This is the text under one rule number."""

    number: str
    text: str
    # This says how the paragraph was found, if the text doesn't give its number.
    note: str = ""


class _Heading(NamedTuple):
    line: int
    number: str
    # This is the last number of a range such as 101.H.-I., or else the same as `number`.
    last: str
    # This is what follows the number on its line.
    rest: str


@lru_cache(maxsize=4096)
def labels(number: str) -> tuple[str, ...]:
    """Return a number's parts. A range has those of its first number."""
    return tuple(re.findall(r"\w+", number.partition("-")[0]))


def rank(number: str) -> Rank:
    return tuple((len(each), each) for each in labels(number))


def is_strictly_under(number: str, parent: str) -> bool:
    return len(labels(number)) > len(labels(parent)) and labels(number)[: len(labels(parent))] == labels(parent)


def split(filing: FiledText, chapter: str, titles: Mapping[str, str]) -> tuple[list[FiledParagraph], list[str]]:
    """Return the chapter's passages, and notes on how it was found. `titles` has each of our paragraphs by number."""
    stem = _stem_pattern(chapter, titles)
    # A conversion may have run several reserved rules together on one line.
    lines = re.sub(rf"(?<=\]) (?={stem}\.)", "\n", "\n".join(filing.lines)).split("\n")
    copies = [_in_order(each) for each in _copies(list(_headings(lines, stem)))]
    ours = {rank(each)[:1] for each in titles}
    copies = [copy for copy in copies if any(rank(each.number)[:1] in ours for each in copy)]
    if not copies:
        raise RulebookError(
            "bad_input",
            f"{filing.name} has none of the rule numbers of Chapter {chapter}. "
            f"No line starts with one as a heading, such as {next(iter(titles))}.",
        )
    headings = max(reversed(copies), key=lambda copy: _size(copy, lines))
    notes = []
    if len(copies) > 1:
        notes.append(
            f"The chapter's rule numbers run {len(copies)} times in the file. Run {copies.index(headings) + 1} was "
            "compared, as the fullest or the last. To compare another, give it in a file of its own."
        )
    ends = [each.line for each in headings[1:]] + [_end(lines, headings[-1].line, stem)]
    by_rank = {rank(each): each for each in titles}
    headed = {rank(each.number) for each in headings}
    unheaded = {number: title for number, title in titles.items() if rank(number) not in headed}
    passages: list[FiledParagraph] = []
    for heading, end in zip(headings, ends, strict=True):
        span = rank(heading.number), rank(heading.last)
        covered = [number for place, number in by_rank.items() if span[0] <= place <= span[1]]
        for number in covered or [heading.number]:
            passages += _divided(
                FiledParagraph(number, "\n".join([heading.rest, *lines[heading.line + 1 : end]])), unheaded
            )
    return passages, notes


def _stem_pattern(chapter: str, numbers: Mapping[str, str]) -> str:
    """Match the first part of any number that is shaped like one of ours, so that a new rule is found too."""
    shapes = set()
    for stem in (labels(each)[0] for each in numbers):
        prefix = chapter if stem.startswith(chapter) else ""
        shapes.add(re.escape(prefix) + re.sub("[0-9]", "[0-9]", stem.removeprefix(prefix)))
    return f"(?:{'|'.join(sorted(shapes))})"


def _line_before(lines: list[str], place: int) -> str:
    return next((lines[each] for each in range(place - 1, -1, -1) if lines[each]), "")


def _headings(lines: list[str], stem: str) -> Iterator[_Heading]:
    pattern = re.compile(
        rf"(?:[-•] )?(?P<word>(?:Rule|RULE) )?(?P<number>{stem}(?:\. ?[A-Z](?=\.)|\.[A-Z]\b|\.[0-9]{{1,2}}\b|\.[a-z]\b"
        r"|\.?\(\w{1,4}\))*)(?:\.? ?- ?(?P<last>[0-9][0-9A-Z.]*[0-9A-Z]|[0-9A-Z])(?=\.| \[))?"
        r"(?:[.:]? *$|(?:[.:] ?| )(?:[-—] )?(?P<rest>[A-Z\[“\"].*|\(Reserved\)))"
    )
    for place, line in enumerate(lines):
        found = pattern.fullmatch(line)
        if not found:
            continue
        before = _line_before(lines, place)
        if _UNFINISHED.search(before) or _LIST_OF_RULES.search(before):
            continue
        # A sentence that is broken just before "Rule" has a line that ends in a small word or a comma.
        if found["word"] and re.search(r"(?:\b[a-z]+|,|\b[A-Z]{3,4})$", lines[place - 1] if place else ""):
            continue
        number, last = found["number"].replace(" ", ""), found["last"] or ""
        yield _Heading(place, number, number[: max(0, len(number) - len(last))] + last, found["rest"] or "")


def _copies(headings: list[_Heading]) -> list[list[_Heading]]:
    """The numbers start again after a table of contents, a letter that quotes a rule, or a marked copy."""
    copies: list[list[_Heading]] = []
    for heading in headings:
        if not copies or rank(heading.number) <= rank(copies[-1][0].number):
            copies.append([])
        copies[-1].append(heading)
    return copies


def _in_order(headings: list[_Heading]) -> list[_Heading]:
    """Keep the longest run of rising numbers. What falls outside it is a reference that looks like a heading."""
    ranks = [rank(each.number) for each in headings]
    runs: list[list[_Heading]] = []
    for place, heading in enumerate(headings):
        earlier = (run for run, last in zip(runs, ranks, strict=False) if last < ranks[place])
        runs.append([*max(earlier, key=len, default=[]), heading])
    return max(runs, key=len)


def _size(headings: list[_Heading], lines: list[str]) -> int:
    """Count the headings that have text under them, since those of a table of contents have none."""
    return sum(any(lines[one.line + 1 : other.line]) for one, other in pairwise(headings))


def _end(lines: list[str], last_heading: int, stem: str) -> int:
    """The chapter ends where the text says so, or where an appendix, another chapter or another copy starts."""
    any_rule = re.compile(rf"(?:{stem}|[0-9]{{2,3}}[A-Z]?[0-9]{{2,3}})\.(?:[A-Z]\.?)? [A-Z\[]")
    for place in range(last_heading + 1, len(lines)):
        if (_END.match(lines[place]) or any_rule.match(lines[place])) and not _UNFINISHED.search(
            _line_before(lines, place)
        ):
            return place
    return len(lines)


def _divided(passage: FiledParagraph, titles: Mapping[str, str]) -> list[FiledParagraph]:
    """Split a passage into the sub-paragraphs that our chapter numbers, and any more that carry on their list."""
    depth = len(labels(passage.number))
    children = {
        labels(each)[depth]: each for each in sorted(titles, key=rank) if is_strictly_under(each, passage.number)
    }
    if not children:
        return [passage]
    numbers = {label: f"{passage.number}.{label}" for label in children}
    numbers |= {labels(each)[-1]: each for each in titles if labels(each)[:-1] == labels(passage.number)}
    text = passage.text
    for one, other in pairwise(numbers):
        # A conversion may have run an item on from the one before, as in "5. Size: 100.6. Days: all".
        if not re.search(rf"(?m)^(?:[-•] )?{other}\. ", text):
            text = re.sub(rf"(?m)^((?:[-•] )?{one}\. .*?[.;:]) ?(?={other}\. [A-Z])", "\\1\n", text, count=1)
    lines = text.split("\n")
    starts = _marked_starts(lines, passage.number, numbers)
    starts |= _unmarked_starts(lines, starts, {number: titles.get(number, "") for number in numbers.values()})
    places = sorted(starts)
    passages = [passage._replace(text="\n".join(lines[: places[0] if places else len(lines)]))]
    for start, end in pairwise([*places, len(lines)]):
        own = starts[start]
        passages += _divided(own._replace(text="\n".join([own.text, *lines[start + 1 : end]])), titles)
    return passages


def _successor(label: str) -> str:
    if label.isdecimal():
        return str(int(label) + 1)
    return chr(ord(label) + 1) if len(label) == 1 else ""


def _marked_starts(lines: list[str], parent: str, numbers: Mapping[str, str]) -> dict[int, FiledParagraph]:
    """Return the first line of each item that has its number, by the line's place."""
    starts: dict[int, FiledParagraph] = {}
    waiting, last = list(numbers), ""
    for place, line in enumerate(lines):
        marker = _MARKER.match(line)
        if not marker or _UNFINISHED.search(_line_before(lines, place)):
            continue
        label = marker[1] or marker[2]
        if label in waiting or label == _successor(last):
            waiting = waiting[waiting.index(label) + 1 :] if label in waiting else waiting
            starts[place] = FiledParagraph(numbers.get(label, f"{parent}.{label}"), line[marker.end() :])
            last = label
    return starts


def _unmarked_starts(
    lines: list[str], marked: Mapping[int, FiledParagraph], titles: Mapping[str, str]
) -> dict[int, FiledParagraph]:
    """Find the items whose numbers a conversion has lost, between those that have theirs."""
    found: dict[int, FiledParagraph] = {}
    bounds = [(0, ""), *((place, each.number) for place, each in marked.items()), (len(lines), "")]
    for (start, before), (end, after) in pairwise(bounds):
        lost = [each for each in titles if rank(before) < rank(each) and (not after or rank(each) < rank(after))]
        gap = range(start + 1, end)
        bullets = [place for place in gap if _BULLET.match(lines[place]) and not _MARKER.match(lines[place])]
        if len(bullets) == len(lost):
            note = "The text doesn't number this item. It was found by its place in the list."
            found |= {
                place: FiledParagraph(each, lines[place][2:], note) for place, each in zip(bullets, lost, strict=True)
            }
            continue
        for number in filter(titles.get, lost):
            title = re.compile(rf"(?:[-•] )?(?:\w\. )?(?={re.escape(titles[number])}s?(?::|\.|$))", re.IGNORECASE)
            for place in gap:
                if opening := title.match(lines[place]):
                    note = "The text doesn't number this item. It was found by its title."
                    found[place] = FiledParagraph(number, lines[place][opening.end() :], note)
                    gap = range(place + 1, end)
                    break
    return found

"""This check finds where a chapter's `contents` and the citations disagree."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from rulebook.authoring.checks.checked_book import CheckedBook
from rulebook.authoring.checks.findings import Finding
from rulebook.errors import Problem, suggest
from rulebook.language.syntax.tree import Cite
from rulebook.loading.merging.chapters import MergedChapter
from rulebook.loading.parsing.entries import Entry
from rulebook.wording.paragraph_rules import with_parents

_OWN_NUMBER = "<chapter>"


def contents_of(chapter: MergedChapter, problems: list[Problem]) -> dict[str, Entry]:
    """Return a chapter's numbered rules, with those that its templates list. The chapter has the last word."""
    listed = {}
    for written, entry in (pair for each in chapter.files for pair in each.root["contents"].items()):
        try:
            listed[chapter.cite(written)] = entry
        except ValueError as error:
            problems.append(entry.key_problem(str(error)))
    # A paragraph with neither a title nor a status is in no file's `contents`.
    return {number: each.entry for number, each in chapter.versions[-1].paragraphs.items()} | listed


class _Citation(NamedTuple):
    number: str
    # This is the number as it was written, with any placeholders still in it.
    written: str
    place: Problem


def findings(checked_book: CheckedBook) -> Iterator[Finding]:
    cited = {
        each
        for version in checked_book.all_versions
        for cite in version.find(Cite)
        for each in with_parents(cite.number)
    }
    problems: list[Problem] = []
    contents = {number: contents_of(chapter, problems) for number, chapter in checked_book.build.chapters.items()}
    for number, chapter in checked_book.build.chapters.items():
        for rule, entry in contents[number].items():
            if entry["status"].text == "encoded" and rule not in cited:
                message = f"Rule {rule} is marked encoded, but nothing cites it. Cite it, or change its status."
                problems.append(entry.key_problem(message))
        citations = list(_citations(checked_book, chapter))
        if invented := _misnumbered(chapter, citations):
            problems.append(invented)
            continue
        for citation in citations:
            owner = _owner(citation, chapter, checked_book.build.chapters, contents)
            if owner and (fault := _fault(citation.number, owner, contents[owner])):
                problems.append(_placed(citation, fault, chapter))
    return (Finding("citation", problem) for problem in problems)


def _head(rule: str) -> str:
    return with_parents(rule)[0]


def _citations(checked_book: CheckedBook, chapter: MergedChapter) -> Iterator[_Citation]:
    versions = checked_book.by_chapter[chapter.number]
    for definition in (each for version in versions for each in version.checker.module.definitions.values()):
        for node in definition.body.find(Cite):
            yield _Citation(
                chapter.cite(node.number), node.number, Problem(definition.file, node.line, node.column, "")
            )


def _is_of(rule: str, chapter: MergedChapter, listed: Iterable[str] = ()) -> bool:
    """Return whether a rule number belongs to the chapter.

    It does if it is the chapter's number and two or three digits, or a paragraph of that or of a listed rule.
    """
    own = rf"{re.escape(chapter.root['chapter'].text)}(?:[0-9]{{2,3}}(?![0-9A-Za-z])|\.)"
    return bool(re.match(own, rule, re.IGNORECASE)) or _head(rule) in {_head(each) for each in listed if "." in each}


def _misnumbered(chapter: MergedChapter, citations: list[_Citation]) -> Problem | None:
    """Return a problem if a template numbers its rules unlike the chapter.

    A template's <chapter>02 is wrong for a chapter whose own numbers are of another length, listed or not.
    """
    spelt_out = [key for key, _ in chapter.root["contents"].items()]
    spelt_out += [each.written for each in citations if each.place.file == chapter.document.file]
    if not (own := [_head(each) for each in spelt_out if _is_of(each, chapter)]):
        return None
    for each in citations:
        head = _head(each.number)
        if each.written.startswith(_OWN_NUMBER) and all(len(other) != len(head) for other in own):
            stem = own[0][: len(chapter.numbering["chapter"]) + len(own[0]) - len(head)]
            fault = (
                f"Rule {each.number} is not in Chapter {chapter.number}, whose rules are numbered like {own[0]}. "
                f"Say what {_OWN_NUMBER} stands for, as in 'numbering: {{chapter: \"{stem}\"}}', or override the rule."
            )
            return _placed(each, fault, chapter)
    return None


def _owner(
    citation: _Citation,
    chapter: MergedChapter,
    chapters: Mapping[str, MergedChapter],
    contents: Mapping[str, Mapping[str, Entry]],
) -> str:
    """Return the chapter whose contents should hold a citation. It is empty for the title or number of another text."""
    rule, listed = citation.number, contents[chapter.number]
    if rule in listed or citation.written.startswith(_OWN_NUMBER):
        return chapter.number
    peers = [each for each in chapters.values() if each.root["prefix"].text == chapter.root["prefix"].text]
    holders = [each for each in peers if rule in contents[each.number] and _is_of(rule, each)]
    for each in (*holders, chapter):
        if _is_of(rule, each, listed):
            return each.number
    # Another chapter's rule has a number as long as those in its contents.
    for each in peers:
        if _is_of(rule, each) and any(len(_head(other)) == len(_head(rule)) for other in contents[each.number]):
            return each.number
    lost_a_digit = (each[:cut] + each[cut + 1 :] for each in listed for cut in range(len(each)) if each[cut].isdigit())
    return chapter.number if "." in rule and rule in lost_a_digit else ""


def _fault(rule: str, number: str, listed: Mapping[str, Entry]) -> str:
    """Return what is wrong with a cited number, if anything.

    A paragraph need not be listed, unless others beside it are.
    """
    headings = {parent for each in listed for parent in with_parents(each)[:-1]}
    nearest = next((each for each in reversed(with_parents(rule)) if each in listed or each in headings), "")
    if nearest in listed and listed[nearest]["status"].text == "reserved":
        return f"The contents of Chapter {number} say that Rule {nearest} is reserved. Correct one of them."
    if listed and nearest != rule and (not nearest or nearest in headings):
        advice = suggest(rule, listed)
        return f"Rule {rule} is not in the contents of Chapter {number}.{advice} Add it, or correct the number."
    return ""


def _placed(citation: _Citation, fault: str, chapter: MergedChapter) -> Problem:
    """A number that a template makes up is the fault of the chapter that uses it."""
    if citation.written == citation.number or citation.place.file == chapter.document.file:
        return citation.place._replace(message=fault)
    origin = f"It comes from '{citation.written}' in {citation.place.file}, line {citation.place.line}."
    return chapter.root["uses"].problem(f"{fault} {origin}")

"""Where a chapter's `contents` and its citations disagree."""

import re
from collections.abc import Iterator

from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.subject import Subject
from rulebook.errors import Problem
from rulebook.loading.chapters import Chapter
from rulebook.loading.entries import Entry


def contents_of(chapter: Chapter, problems: list[Problem]) -> dict[str, Entry]:
    """A chapter's numbered rules, with those that its templates list. The chapter has the last word."""
    listed = {}
    for written, entry in (pair for layer in chapter.layers for pair in layer.root["contents"].items()):
        try:
            listed[chapter.cite(written)] = entry
        except ValueError as error:
            problems.append(entry.key_problem(str(error)))
    return listed


def _with_parents(rule: str) -> set[str]:
    return {rule, *(rule[: found.start()] for found in re.finditer(r"[.(]", rule))}


def findings(subject: Subject) -> Iterator[Finding]:
    cited = {each for edition in subject.editions for rule in edition.named("cite") for each in _with_parents(rule)}
    problems: list[Problem] = []
    for number, chapter in subject.build.chapters.items():
        if not (listed := contents_of(chapter, problems)):
            continue
        for rule, entry in listed.items():
            if entry["status"].text == "encoded" and rule not in cited:
                message = f"Rule {rule} is marked encoded, but nothing cites it. Cite it, or change its status."
                problems.append(entry.key_problem(message))
        own = re.compile(rf"{re.escape(number)}(?:[0-9]{{2}}(?![0-9A-Za-z])|\.)")
        headings = {parent for rule in listed for parent in _with_parents(rule)}
        for edition in subject.by_chapter[number]:
            for name, node in ((name, node) for name, nodes in edition.nodes.items() for node in nodes):
                if node.kind != "cite" or not own.match(rule := node.value):
                    continue
                here = Problem(edition.rules[name].file, node.line, node.column, "")
                if rule not in headings and not _with_parents(rule) & listed.keys():
                    message = f"Rule {rule} is not in the contents of Chapter {number}. Add it, or correct the number."
                    problems.append(here._replace(message=message))
                elif rule in listed and listed[rule]["status"].text == "reserved":
                    message = f"The contents of Chapter {number} say that Rule {rule} is reserved. Correct one of them."
                    problems.append(here._replace(message=message))
    return (Finding("citation", problem) for problem in problems)

"""This check finds where a paragraph's statement and its rules may have come apart."""

from collections.abc import Iterator, Sequence

from rulebook.authoring.checks.checked_book import CheckedBook
from rulebook.authoring.checks.findings import Finding
from rulebook.authoring.checks.rule_figures import inline_figures, is_named_figure
from rulebook.authoring.checks.typed_figures import typed_figures
from rulebook.errors import Problem, quote
from rulebook.language.syntax.tree import Prose
from rulebook.loading.finding.books import book_of
from rulebook.loading.finding.sources import Sources
from rulebook.loading.linking.build import Build
from rulebook.loading.parsing.decoding import decode
from rulebook.loading.parsing.paragraphs import worded_entries
from rulebook.query.book import engine_of
from rulebook.wording.figures import in_series
from rulebook.wording.paragraph_rules import LogicNode, ParagraphRules, paragraph_rules


def findings(checked_book: CheckedBook) -> Iterator[Finding]:
    if not _has_own_statements(checked_book.build):
        return
    engine = engine_of(checked_book.book)
    for version in checked_book.searched_versions:
        paragraphs = paragraph_rules(checked_book.build, engine.library, version.chapter.number, version.index)
        yield from (Finding("statement", problem) for problem in problems_in(paragraphs, engine.sources))


def _has_own_statements(build: Build) -> bool:
    """A book with no statements is not held to those of the book that it extends, which an upgrade may bring."""
    own = [each for each in build.documents if not book_of(each.file)] or build.documents
    return any(True for each in own for _ in worded_entries(each.root))


def problems_in(version: ParagraphRules, sources: Sources) -> Iterator[Problem]:
    if not version.statements:
        return
    for statement in version.statements.values():
        yield from statement.problems
    yield from _typed_figure_problems(version, sources)
    yield from _figures_not_shown(version)
    yield from _outdated_statements(version)


def _typed_figure_problems(version: ParagraphRules, sources: Sources) -> Iterator[Problem]:
    paragraphs = version.version.paragraphs
    names = [version.chapter.root["title"].text, *(each for each in paragraphs if len(each) > 3)]
    names += [product["name"].text for product in version.version.products.values()]
    for paragraph in paragraphs.values():
        file = paragraph.entry.file
        for words in (node for tree in paragraph.words.values() for node in tree.find(Prose)):
            for offset, figure in typed_figures(words.text, names):
                place = _place_in(decode(sources[file]).split("\n"), words, offset)
                advice = "Name it in a rule, and write {that_name} here, so that an amendment can't leave it behind."
                yield Problem(file, *place, f"The figure {quote(figure)} is typed into a statement. {advice}")


def _place_in(lines: Sequence[str], words: Prose, offset: int) -> tuple[int, int]:
    """Find a character of a statement in its file, where the words may be folded over several lines."""
    written = (
        (character, line, column)
        for line in range(words.line, len(lines) + 1)
        for column, character in enumerate(lines[line - 1], 1)
        if (line, column) >= (words.line, words.column)
    )
    place = words.line, words.column
    for wanted in words.text[: offset + 1].replace(" ", ""):
        place = next(((line, column) for character, line, column in written if character == wanted), place)
    return place


def _figures_not_shown(version: ParagraphRules) -> Iterator[Problem]:
    """Yield the figures, of the rules that cite a paragraph and of their `let`, that no placeholder near it reads."""
    shown: dict[tuple[str, ...], set[str]] = {}
    for name in version.logic:
        rule = version.rules[name]
        is_named = is_named_figure(rule.tree)
        for figure, cites in version.parts(name)[:1] if is_named else _inline_figures(version, name):
            if not cites and name.rpartition(".")[0] not in version.rules:
                continue
            numbers = tuple(each for each in version.paragraphs_at(name, cites) if each in version.statements)
            if numbers not in shown:
                shown[numbers] = version.shown_near(numbers)
            if not numbers or name in shown[numbers]:
                continue
            if is_named:
                # A name under an answer's `let` is written with the question alone before it.
                fault = f"this figure. Write {{{name.rpartition(' ')[2]}}} in it."
            else:
                fault = f"this figure of '{name}'. Give it a name under 'let', and show that in a placeholder."
            message = f"The statement of {' or '.join(numbers)} lacks {fault}"
            yield Problem(rule.file, figure.line, figure.column, message)


def _inline_figures(version: ParagraphRules, name: str) -> list[LogicNode]:
    """Return the figures within a rule, but for those that may come from another text which is cited beside them."""
    rule = version.rules[name]
    notations = filter(None, map(version.loaded.notation_of, rule.inputs))
    figures = list(inline_figures(rule.tree, version.chapter.terms, [int(each["denominator"]) for each in notations]))
    parts = (part for part in version.parts(name) if any(part.node is each for each in figures))
    return [part for part in parts if all(version.paragraphs_at(name, (cite,)) for cite in part.cites)]


def _outdated_statements(version: ParagraphRules) -> Iterator[Problem]:
    amendments, written = version.version.amendments, version.version.written
    for number, names in version.changed_by_amendment.items():
        # A helper that only fell out of use stands in an earlier version, so the finding is not placed at it.
        amended = [
            written[name].entry
            for name in names
            if name in written and any(_holds(each.entry.raw, written[name].entry.raw) for each in amendments)
        ]
        message = (
            f"The amendment of {version.version.effective} changes the logic of {number}, in "
            f"{in_series([quote(each) for each in names])}, but not its statement. Write the statement anew, under "
            "the amendment's 'rules'."
        )
        yield amended[0].key_problem(message) if amended else amendments[-1].entry["effective"].problem(message)


def _holds(outer: list[object], inner: list[object]) -> bool:
    value = outer[0]
    return outer is inner or (isinstance(value, dict) and any(_holds(each, inner) for each in value.values()))

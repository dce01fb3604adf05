"""This check finds figures with no citation.

A rule that is nothing but a figure needs a citation of its own. A figure within a rule or under its `let`, or a term
that is a number, may rest on the citation of a rule that reads it. Whole numbers within an expression are taken for
arithmetic.
"""

from collections.abc import Iterator, Sequence

from rulebook.authoring.checks.checked_book import CheckedBook, CheckedVersion
from rulebook.authoring.checks.findings import Finding
from rulebook.errors import Problem
from rulebook.language.syntax.tree import (
    ByProduct,
    Case,
    Cite,
    Constant,
    ListExpression,
    Node,
    Noted,
    Operation,
    RecordExpression,
    Refuse,
    RuleRead,
)
from rulebook.loading.output.program import answer_rule
from rulebook.wording.paragraph_rules import names_in_placeholders

_FIGURES = ("integer", "number", "time", "date", "month")
_HOLDERS = (Case, RecordExpression, Noted)


def findings(checked_book: CheckedBook) -> Iterator[Finding]:
    stated = _places_stated(checked_book)
    for version in checked_book.searched_versions:
        for name, (entry, _, owner) in version.merged.rules.items():
            if (entry.file, *entry.key_place) in stated:
                continue
            tree = version.rules[name].tree
            while isinstance(tree, Noted):
                tree = tree.body
            if _is_figure(tree) and not (owner and any(map(_is_cite, version.nodes[name.rpartition(".")[0]]))):
                yield _uncited(Problem(entry.file, tree.line, tree.column, ""))
        yield from map(_uncited, _outside_citations(version))


def _places_stated(checked_book: CheckedBook) -> set[tuple[str, int, int]]:
    """Return the places of the rules that a statement shows.

    A figure that some chapter's statement shows needs no citation of its own, since that says where it stands.
    """
    places = set()
    for version in checked_book.all_versions:
        rules = version.merged.rules
        for name in names_in_placeholders(version.merged.paragraphs.values(), rules) & rules.keys():
            places.add((rules[name].entry.file, *rules[name].entry.key_place))
    return places


def _is_cite(node: Node) -> bool:
    return isinstance(node, Cite)


def _uncited(place: Problem) -> Finding:
    return Finding("citation", place._replace(message="This figure has no citation. Add 'cite' to its rule or term."))


def _is_figure(node: Node) -> bool:
    """Tell whether a node is a literal other than zero, or arithmetic on literals such as 1/64."""
    if isinstance(node, Constant):
        return node.type in _FIGURES and node.text != "0"
    return isinstance(node, Operation | ListExpression) and bool(node.children) and all(map(_is_figure, node.children))


def _outside_citations(version: CheckedVersion) -> Iterator[Problem]:
    """Yield the figures that an answer can get to without passing a citation."""
    names = list(map(answer_rule, version.merged.answers))
    for name in names:
        file, pending = version.rules[name].file, [(version.rules[name].tree, False)]
        for node, is_whole_value in pending:
            if isinstance(node, ByProduct):
                if any(each.type in ("number", "time") for each in node.find(Constant)):
                    yield Problem(file, node.line, node.column, "")
            elif _is_figure(node) and (is_whole_value or _is_measure(node)):
                yield Problem(file, node.line, node.column, "")
            elif not isinstance(node, Cite | Refuse):
                if isinstance(node, RuleRead) and node.name not in names:
                    names.append(node.name)
                pending += [(child, isinstance(node, _HOLDERS)) for child in _uncited_parts(node)]


def _is_measure(figure: Node) -> bool:
    return any(not each.text.isdecimal() and each.type in ("number", "time") for each in figure.find(Constant))


def _uncited_parts(node: Node) -> Sequence[Node]:
    """Return the children to search.

    A case's citation stands for its condition too, and a note's condition decides no value.
    """
    match node:
        case Case(body=Cite()):
            return []
        case Noted():
            return [node.body]
    return node.children
